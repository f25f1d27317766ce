// Sets the nodes made by problems/richtext/print_tree.py.

#import "maths.typ": maths

#let wrappers = (
  paragraph: body => parbreak() + body + parbreak(),
  heading: body => block(sticky: true, strong(body)),
  blockquote: pad.with(left: 1.5em),
  strong: strong,
  em: emph,
)

#let sides = (left: left, center: center, right: right)

// Shrinks what is wider than the line, so that nothing runs off the page.
#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
})

#let ends-in-colon(node) = {
  if type(node) == str { return node.trim().ends-with(":") }
  if type(node) == array {
    let parts = node.filter(part => part != "")
    return parts != () and ends-in-colon(parts.last())
  }
  node.kind in wrappers and ends-in-colon(node.body)
}

#let rich(node) = {
  if type(node) == str { return [#node] }
  if type(node) == array { return [] + for part in node { rich(part) } }
  let kind = node.kind
  if kind == "paragraph" and ends-in-colon(node) {
    // A lead-in stays on the page of what it introduces.
    block(sticky: true, width: 100%, rich(node.body))
  } else if kind in wrappers {
    wrappers.at(kind)(rich(node.body))
  } else if kind == "math" {
    let equation = math.equation(block: node.display, maths(node.body))
    if node.display { align(center, fitted(equation)) } else { equation }
  } else if kind == "code" {
    raw(node.text, block: node.at("block", default: false))
  } else if kind == "hardbreak" {
    linebreak()
  } else if kind == "hr" {
    line(length: 100%, stroke: 0.4pt)
  } else if kind == "bullet_list" {
    list(..node.items.map(rich))
  } else if kind == "ordered_list" {
    enum(start: node.start, ..node.items.map(rich))
  } else if kind == "table" {
    let (head, ..rows) = node.rows.map(row => row.map(rich))
    set par(justify: false)
    let whole = table(
      columns: head.len(),
      align: node.align.map(side => sides.at(side) + horizon),
      stroke: 0.4pt,
      table.header(..head.map(strong)),
      ..rows.flatten(),
    )
    // A short table stays on one page, unless its cells make it tall.
    layout(room => block(breakable: measure(whole, width: room.width).height > 60mm, width: 100%, whole))
  }
}
