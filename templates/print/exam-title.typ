// The top of a document that goes with an exam's tickets.

#let exam-title(title, words) = align(center, {
  set par(justify: false)
  text(size: 0.9em, words.institution.join(linebreak()))
  line(length: 100%, stroke: 0.6pt)
  block(above: 1.2em, text(size: 1.5em, strong(title)))
  par((words.subject, words.when).filter(part => part != "").join(linebreak()))
})
