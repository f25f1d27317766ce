// Sets what grader/exams/documents/tickets.py prepares: one, two or three tickets to a page.

#import "document.typ": data, paper, task-text
#import "ticket-frame.typ": foot, head

#let by-layout(..values) = values.at(data.per_page - 1)
#let pitch = 297mm / data.per_page
#let margin = (x: 15mm, y: by-layout(15mm, 9mm, 7mm))
#let room = (width: 210mm - 2 * margin.x, height: pitch - 2 * margin.y)
#let code-size = by-layout(20mm, 16mm, 14mm)
#let largest-figure = by-layout((width: 160mm, height: 125mm), (width: 80mm, height: 70mm), (width: 70mm, height: 50mm))
// Below this a figure's letters cannot be read.
#let least-zoom = 0.55
// The type size and the figure's share of its largest size, tried in turn.
#let steps = by-layout(
  ((12pt, 1), (12pt, 0.8), (11pt, 0.7), (10pt, 0.6), (9pt, 0.5), (8pt, 0)),
  ((10pt, 1), (10pt, 0.85), (9.5pt, 0.8), (9pt, 0.7), (8.5pt, 0.6), (8pt, 0)),
  ((9pt, 1), (8.5pt, 0.9), (8pt, 0.85), (8pt, 0.7), (7.5pt, 0), (7pt, 0)),
)

#show: paper.with(margin: 0mm)

#let zoom(figure, share) = {
  let (width, height) = (figure.width * 1mm, figure.height * 1mm)
  let largest = calc.min(by-layout(1.2, 1, 1), largest-figure.width / width, largest-figure.height / height)
  calc.max(largest * share, calc.min(least-zoom, 110mm / width))
}

#let drawing(figure, share) = image(
  bytes(figure.svg),
  format: "svg",
  width: zoom(figure, share) * figure.width * 1mm,
  alt: figure.description,
)

// A formula wider than its column gets a line of its own and is shrunk to it.
#let within(width, body) = {
  show math.equation.where(block: false): formula => context {
    let wanted = measure(formula).width
    if wanted <= width { formula } else {
      box(scale(width / wanted * 100%, reflow: true, box(width: wanted, formula)))
    }
  }
  body
}

#let numbered(items) = enum(tight: false, numbering: number => strong[#number.], ..items)
#let indent = 8mm
#let gap = 4mm

#let beside(figure, share, width, words) = {
  let left = width - gap - zoom(figure, share) * figure.width * 1mm
  grid(columns: (1fr, auto), gutter: gap, within(left - indent, words), drawing(figure, share))
}

#let item(task, share) = {
  if task.figure != none and data.per_page > 1 {
    return beside(task.figure, share, room.width - indent, task-text(task))
  }
  within(room.width - indent, task-text(task))
  if task.figure != none { align(center, drawing(task.figure, share)) }
}

// A low ticket's only figure stands beside all its text, and so may be taller than the problem's.
#let contents(items, share) = {
  let figures = items.map(task => task.figure).filter(figure => figure != none)
  if data.per_page == 3 and figures.len() == 1 {
    beside(figures.first(), share, room.width, numbered(items.map(task-text)))
  } else {
    numbered(items.map(task => item(task, share)))
  }
}

// The ticket at the first step that fits, or none.
#let fit(ticket) = {
  for (size, share) in steps {
    let part(body) = block(width: room.width, spacing: 0pt, text(size: size, body))
    let upper = part({
      head(ticket, data.heading, code-size, low: data.per_page == 3)
      contents(ticket.items, share)
    })
    let lower = part(foot(data.heading))
    if measure(upper).height + 1.2 * size + measure(lower).height <= room.height {
      return block(..room, place(top, upper) + place(bottom, lower))
    }
  }
}

#let cut-line = line(length: 100%, stroke: (thickness: 0.3pt, dash: "dashed"))

#context {
  let set-tickets = data.tickets.map(fit)
  let too-long = data.tickets.zip(set-tickets).filter(pair => pair.last() == none)
  if too-long.len() > 0 { panic("overflow: " + too-long.map(pair => str(pair.first().number)).join(" ")) }
  for sheet in set-tickets.chunks(data.per_page) {
    page(for (index, ticket) in sheet.enumerate() {
      place(dx: margin.x, dy: index * pitch + margin.y, ticket)
      if index + 1 < data.per_page { place(dy: (index + 1) * pitch, cut-line) }
    })
  }
}
