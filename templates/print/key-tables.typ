#import "document.typ": data, paper, rich
#import "richtext.typ": fitted
#import "sheet-page.typ": sheet-page

#show: paper.with(margin: 18mm, size: 12pt)
#set page(numbering: "1")

#let quantities(items) = items.map(item => box(rich(item))).join([; ])

#{
  set text(size: 9pt)
  set par(justify: false)
  align(center, text(size: 1.5em, strong(data.title)))
  for (heading, rows) in data.tables {
    let problems = rows.map(row => row.problem).dedup()
    // A problem in letters alone has no data, and its formulas need the room.
    let has-data = rows.any(row => row.given.len() > 0)
    let kept(columns) = if has-data { columns } else { (columns.first(), columns.last()) }
    let share(part) = {
      let count = calc.max(..rows.map(row => row.at(part).len()))
      if count == 0 { auto } else { calc.sqrt(count) * 1fr }
    }
    let cells(row) = (
      {
        row.student
        linebreak()
        text(size: 0.85em, if problems.len() > 1 [#row.problem. ] + row.variant)
      },
      quantities(row.given),
      if row.has_formulas { stack(spacing: 0.9em, ..row.answers.map(item => fitted(rich(item)))) } else { quantities(row.answers) },
    )
    block(sticky: true, above: 1.6em, text(size: 1.15em, strong(if problems.len() == 1 [#heading. #problems.first()] else { heading })))
    set table.cell(breakable: false)
    table(
      columns: kept((46mm, share("given"), share("answers"))),
      stroke: 0.4pt,
      inset: (x: 0.5em, y: if rows.any(row => row.has_formulas) { 0.9em } else { 0.6em }),
      table.header(..kept(data.columns).map(strong)),
      ..rows.map(cells).map(kept).flatten(),
    )
  }
}

#for sheet in data.sheets { sheet-page(sheet) }
