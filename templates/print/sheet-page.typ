#import "document.typ": picture, task-text
#import "solution.typ": solution-text

#let sheet-page(sheet) = {
  pagebreak(weak: true)
  if sheet.at("heading", default: ()) != () {
    set par(justify: false)
    block(width: 100%, stroke: (bottom: 0.4pt), inset: (bottom: 0.6em), below: 1.4em, text(size: 0.85em, {
      grid(columns: (1fr,) * (sheet.heading.len() - 1) + (auto,), gutter: 1.5em, ..sheet.heading)
    }))
  }
  align(center, {
    set par(justify: false)
    text(size: 1.3em, strong(sheet.title))
    parbreak()
    sheet.variant
  })
  v(0.6em)
  task-text(sheet.task)
  if sheet.task.figure != none {
    v(1em)
    align(center, picture(sheet.task.figure, 170mm, 140mm, zoom: 1.2))
  }
  if sheet.source != "" {
    v(1em)
    text(size: 0.8em, sheet.source)
  }
  if sheet.at("solution", default: none) != none { solution-text(sheet.solution) }
}
