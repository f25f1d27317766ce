// What every printed document shares.

#import "richtext.typ": rich

#let data = json(bytes(sys.inputs.data))

#let paper(margin: 20mm, size: 11pt, body) = {
  // With no date in it, a reprint is the same byte for byte.
  set document(title: data.title, date: none)
  set page(paper: "a4", margin: margin)
  // A hyphenated word could not be searched for.
  set text(font: "New Computer Modern", size: size, lang: data.language, hyphenate: false)
  set par(justify: true, leading: 0.6em, spacing: 0.85em)
  set list(marker: [--])
  // A unit such as m/s stays on one line.
  show regex("\\p{L}{1,4}/\\p{L}{1,3}[²³]?"): box
  // A word too long for a column may break anywhere, or it would run off the page.
  show regex("[^\\s]{36,}"): word => word.text.clusters().map(box).join()
  show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern"))
  body
}

#let picture(figure, width, height, zoom: 1) = {
  let factor = calc.min(zoom, width / (figure.width * 1mm), height / (figure.height * 1mm))
  image(bytes(figure.svg), format: "svg", width: factor * figure.width * 1mm, alt: figure.description)
}

// A problem's statement, its data and what is asked, as problems/printing/tasks.py prepares them.
#let task-text(task) = {
  rich(task.statement)
  for line in task.lines {
    set par(leading: 1.3em) if line.at("tall", default: false)
    par(justify: false)[#strong(line.heading) #line.items.map(rich).join("; ").]
  }
}
