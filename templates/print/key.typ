// Sets the examiner's key, as grader/exams/documents/examiner_key.py prepares it.

#import "document.typ": data, paper, picture, rich, task-text
#import "exam-title.typ": exam-title
#import "solution.typ": solution-text

#show: paper.with(margin: 18mm, size: 10pt)

#set page(numbering: "1")
#counter(page).update(data.first_page)

#if data.first_page == 1 { exam-title(data.title, data.heading) }

#let name(ticket) = (ticket.title, ticket.student).filter(part => part != "").join(". ")

#let answers(ticket) = {
  block(sticky: true, strong(name(ticket)))
  enum(tight: false, ..ticket.items.map(item => {
    task-text(item)
    if item.outline != () { block(inset: (left: 0.8em, y: 0.2em), stroke: (left: 0.4pt), rich(item.outline)) }
  }))
}

// Answers cut off from their ticket's number could be read for the wrong one.
#let together(ticket) = {
  let body = answers(ticket)
  context block(above: 1.6em, breakable: measure(width: 174mm, body).height > 200mm, body)
}

#for ticket in data.tickets {
  if data.solutions {
    together(ticket)
    for item in ticket.items.filter(item => "solution" in item) {
      if item.figure != none { align(center, picture(item.figure, 170mm, 80mm)) }
      solution-text(item.solution)
    }
    pagebreak(weak: true)
  } else {
    together(ticket)
  }
}
