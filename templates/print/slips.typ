// Sign-in slips, two across, with dashed lines to cut along.

#import "document.typ": data, paper

#show: paper.with(margin: 10mm, size: 9.5pt)
#set par(justify: false, leading: 0.45em)

#let entry(key, value, size: 9pt) = stack(
  spacing: 1.3mm,
  text(size: 7.5pt, fill: luma(70), data.labels.at(key)),
  text(font: "DejaVu Sans Mono", size: size, value),
)

// An address has no spaces to break at, so a long one is set smaller.
#let fitted(value, size) = calc.min(size, 51mm / (0.61 * value.clusters().len()))

#let slip(each) = stack(
  spacing: 2.6mm,
  text(size: 11.5pt, weight: "bold", each.name),
  text(size: 8.5pt, each.place),
  grid(
    columns: (1fr, 27mm),
    column-gutter: 4mm,
    stack(
      spacing: 2.6mm,
      entry("address", link(each.link, each.address), size: fitted(each.address, 9pt)),
      entry("username", each.username, size: fitted(each.username, 11pt)),
      entry("code", strong(each.code), size: 11.5pt),
    ),
    image(bytes(each.qr), format: "svg", width: 27mm),
  ),
  text(size: 8pt, each.advice),
)

#grid(
  columns: (1fr, 1fr),
  inset: (x: 5mm, y: 3.8mm),
  stroke: (paint: luma(120), thickness: 0.4pt, dash: "dashed"),
  ..data.slips.map(each => grid.cell(breakable: false, slip(each))),
)
