// Sets the nodes made by problems/richtext/print_maths.py. They are data: nothing is ever evaluated.

#let align-point = $&$.body

#let wrappers = (
  display: math.display,
  inline: math.inline,
  script: math.script,
  upright: math.upright,
  fenced: math.lr,
  overline: math.overline,
  underline: math.underline,
  overbrace: math.overbrace,
  underbrace: math.underbrace,
  overbracket: math.overbracket,
  underbracket: math.underbracket,
  cancel: math.cancel,
  phantom: hide,
  box: body => box(stroke: 0.5pt, inset: 0.3em, {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    math.equation(math.display(body))
  }),
)

#let words(node) = {
  if node.bold or node.italic {
    let (weight, style) = (if node.bold { "bold" } else { "regular" }, if node.italic { "italic" } else { "normal" })
    box(text(font: "New Computer Modern", weight: weight, style: style, node.text))
  } else {
    math.upright(text(node.text))
  }
}

// Loops rather than `map`: each closure would count against Typst's limit on the depth of calls.
#let maths(node) = {
  if type(node) == str { return [#symbol(node)] }
  if type(node) == array { return [] + for part in node { maths(part) } }
  let kind = node.kind
  let body = if "body" in node { maths(node.body) }
  if kind in wrappers {
    wrappers.at(kind)(body)
  } else if kind == "text" {
    words(node)
  } else if kind == "space" {
    h(node.em * 1em)
  } else if kind == "primes" {
    math.primes(node.count)
  } else if kind == "stretch" {
    math.stretch(body, size: node.em * 1em)
  } else if kind == "accent" {
    math.accent(body, node.sign)
  } else if kind == "fraction" {
    math.frac(maths(node.above), maths(node.below))
  } else if kind == "stack" {
    math.vec(delim: none, maths(node.above), maths(node.below))
  } else if kind == "root" {
    math.root(if "index" in node { maths(node.index) }, body)
  } else if kind == "attach" {
    let scripts = (:)
    for (place, script) in node.scripts { scripts.insert(place, maths(script)) }
    math.attach(if node.limits { math.limits(body) } else { body }, ..scripts)
  } else if kind == "matrix" {
    let size = wrappers.at(node.size)
    let rows = for row in node.rows {
      (for cell in row { (for part in cell { (size(maths(part)),) }.join(align-point),) },)
    }
    let lines = (hline: node.hline, vline: node.vline)
    math.mat(delim: none, row-gap: if node.size == "script" { 0.1em } else { 0.5em }, column-gap: 1em, augment: lines, ..rows)
  }
}
