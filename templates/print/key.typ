#import "document.typ": data, paper, rich, task-text

#show: paper.with(margin: 18mm, size: 10pt)
#set page(numbering: "1")

#align(center, {
  set par(justify: false)
  text(size: 1.5em, strong(data.title))
  par((data.heading.subject, data.heading.when).join(linebreak()))
})

#let answers(ticket) = {
  block(sticky: true, strong(ticket.title))
  enum(tight: false, ..ticket.items.map(item => {
    task-text(item)
    if item.outline != () { block(inset: (left: 0.8em, y: 0.2em), stroke: (left: 0.4pt), rich(item.outline)) }
  }))
}

// Answers cut off from their ticket's number could be read for the wrong one.
#for ticket in data.tickets {
  let body = answers(ticket)
  context block(above: 1.6em, breakable: measure(width: 174mm, body).height > 200mm, body)
}
