#import "document.typ": data, paper, picture, rich, task-text

#show: paper.with(size: 12pt)

#for sheet in data.sheets {
  pagebreak(weak: true)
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
}
