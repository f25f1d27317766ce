// A ticket's heading and signatures, from the words of grader/exams/documents/heading.py.

#let blank(width) = box(width: width, line(length: 100%, stroke: 0.4pt))

#let signature(name) = [#blank(5em)~/~#if name == "" { blank(7em) } else { name }~/]

#let approval-box(words) = block(width: 100%, stroke: 0.4pt, inset: 0.5em, text(size: 0.9em, {
  (strong(words.approved), words.head.post, signature(words.head.name), words.approved_on).join(linebreak())
}))

#let head(ticket, words, code-size, low: false) = {
  set par(justify: false, spacing: 0.6em, leading: 0.5em)
  set align(center)
  let institution = text(size: 0.9em, words.institution.join(if low { ". " } else { linebreak() }))
  let rule = line(length: 100%, stroke: 0.6pt)
  let name = {
    block(above: 0.9em, below: 0.7em, text(size: 1.35em, strong(ticket.title)))
    par((words.subject, words.when).filter(part => part != "").join(if low { ". " } else { linebreak() }))
    if ticket.student != "" { par(strong(ticket.student)) }
  }
  let code = image(bytes(ticket.code), format: "svg", width: code-size, alt: words.code)
  let on-top = words.approval == "top"
  if not low { institution + rule }
  block(above: 2.5mm, below: 1.1em, grid(
    columns: (code-size, 1fr, if on-top { 15em } else { code-size }),
    gutter: 3mm,
    align: center + horizon,
    code,
    if low { institution + rule + name } else { name },
    if on-top { approval-box(words) },
  ))
}

#let foot(words) = {
  set text(size: 0.9em)
  set par(justify: false)
  let signed(person) = [#person.post #signature(person.name)]
  if words.approval == "foot" {
    block(below: 1.3em, words.meeting)
    grid(columns: (1fr, 1fr), gutter: 1em, align: (left, right), signed(words.head), signed(words.examiner))
  } else {
    signed(words.examiner)
  }
}
