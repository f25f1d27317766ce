#import "document.typ": data, paper, rich, task-text

#show: paper.with(margin: 18mm, size: 10pt)
#set page(numbering: "1")

#align(center, {
  set par(justify: false)
  text(size: 1.5em, strong(data.title))
  par((data.heading.subject, data.heading.when).join(linebreak()))
})

#for ticket in data.tickets {
  block(sticky: true, above: 1.6em, strong(ticket.title))
  enum(tight: false, ..ticket.items.map(item => {
    task-text(item)
    if item.outline != () { block(inset: (left: 0.8em, y: 0.2em), stroke: (left: 0.4pt), rich(item.outline)) }
  }))
}
