#import "document.typ": data, paper, picture, task-text

#let words = data.heading
#let margin = (x: 15mm, y: (15mm, 9mm, 7mm).at(data.per_page - 1))
#let room = (width: 210mm - 2 * margin.x, height: 297mm / data.per_page - 2 * margin.y)
#let largest-figure = ((150mm, 120mm), (74mm, 66mm), (56mm, 38mm)).at(data.per_page - 1)

#show: paper.with(margin: 0mm, size: (12pt, 10pt, 8.5pt).at(data.per_page - 1))

#let signature(person) = {
  let blank(width) = box(width: width, line(length: 100%, stroke: 0.4pt))
  [#person.post #box[#blank(5em) / #if person.name == "" { blank(7em) } else { person.name } /]]
}

#let top(ticket) = {
  set par(justify: false, spacing: 0.6em)
  set align(center)
  text(size: 0.9em, words.institution.join(linebreak()))
  line(length: 100%, stroke: 0.6pt)
  let name = {
    v(0.3em)
    text(size: 1.35em, strong(ticket.title))
    v(0.3em)
    par((words.subject, words.when).filter(part => part != "").join(linebreak()))
  }
  if words.approval == "top" {
    let approval = (words.approved, words.head.post, signature((..words.head, post: "")), words.approved_on)
    grid(columns: (1fr, 15em), gutter: 1em, align: center + horizon, name, text(size: 0.9em, approval.join(linebreak())))
  } else {
    name
  }
}

#let foot = {
  set text(size: 0.9em)
  set par(justify: false)
  if words.approval == "foot" {
    par(words.meeting)
    v(0.4em)
    grid(columns: (1fr, auto), gutter: 1em, signature(words.head), signature(words.examiner))
  } else {
    signature(words.examiner)
  }
}

#let item(task) = {
  if task.figure == none { return task-text(task) }
  let figure = picture(task.figure, ..largest-figure, zoom: if data.per_page == 1 { 1.2 } else { 1 })
  if data.per_page == 1 {
    task-text(task)
    align(center, figure)
  } else {
    grid(columns: (1fr, auto), gutter: 4mm, task-text(task), figure)
  }
}

#let body(ticket) = {
  top(ticket)
  v(0.5em)
  enum(tight: false, numbering: number => strong[#number.], ..ticket.items.map(item))
  v(0.5em)
}

#context {
  let too-long = data.tickets.filter(ticket => measure(width: room.width, body(ticket) + foot).height > room.height)
  if too-long.len() > 0 { panic("overflow: " + too-long.map(ticket => str(ticket.number)).join(" ")) }
}

#for sheet in data.tickets.chunks(data.per_page) {
  page(for (index, ticket) in sheet.enumerate() {
    let offset = index * 297mm / data.per_page
    place(dx: margin.x, dy: offset + margin.y, block(..room, body(ticket) + place(bottom, foot)))
    if index + 1 < data.per_page {
      place(dy: offset + 297mm / data.per_page, line(length: 100%, stroke: (thickness: 0.3pt, dash: "dashed")))
    }
  })
}
