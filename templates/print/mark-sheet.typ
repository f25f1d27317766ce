#import "document.typ": data, paper

#show: paper.with(margin: (left: 22mm, right: 12mm, y: 14mm), size: 10pt)
#set par(justify: false, spacing: 0.7em)

#let blank(body) = box(width: 1fr, stroke: (bottom: 0.4pt), outset: (bottom: 2.5pt), body)
#let filled((label, value)) = if value.clusters().len() > 70 [#label: #value] else [#label: #blank(value)]
#let wide-facts = 4

#let mark-sheet(sheet) = {
  align(center, {
    for line in sheet.institution { par(line) }
    v(0.5em)
    par(text(size: 1.2em, strong(sheet.title)))
    [(#sheet.occasion)]
  })
  grid(
    columns: (1fr, 1fr), column-gutter: 6mm, row-gutter: 0.85em,
    ..sheet.facts.slice(0, wide-facts).map(fact => grid.cell(colspan: 2, filled(fact))),
    ..sheet.facts.slice(wide-facts).map(filled),
  )
  v(0.5em)
  let marks(rows) = table(
    columns: (9mm, 1fr, 23mm, 13mm, 16mm, 37mm, 23mm),
    stroke: 0.4pt,
    inset: (x: 0.3em, y: 0.48em),
    align: (x, y) => horizon + if x == 1 and y > 0 { left } else { center },
    table.header(..sheet.columns.map(text.with(size: 0.85em))),
    ..rows.flatten().map(cell => table.cell(breakable: false, text(size: 0.95em, cell))),
  )
  marks(sheet.rows)
  block(breakable: false, above: 1.2em, {
    grid(columns: (1fr, 1fr, 1fr), column-gutter: 6mm, row-gutter: 0.85em, ..sheet.totals.map(filled))
    v(1.2em)
    grid(
      columns: (auto, 45mm, 65mm), column-gutter: 4mm, row-gutter: 1.8em,
      ..sheet.signatures.map(((post, name)) => (post, blank(hide[X]), [\/ #blank(name) \/])).flatten(),
    )
  })
}

#for sheet in data.sheets {
  // A sheet's later pages must be told from another group's.
  page(footer: context align(right, text(size: 0.8em)[#sheet.group, #counter(page).display()]), counter(page).update(1) + mark-sheet(sheet))
}
