"""Converts rich text to a JSON tree, never Typst source, for `rich` in templates/print/richtext.typ."""

import re

from markdown_it.tree import SyntaxTreeNode

from problems.richtext.latex import BadLatex, to_mathml
from problems.richtext.markdown import MATHS, Values, parse, printable
from problems.richtext.print_maths import Node, convert

_CONTAINERS = ("paragraph", "heading", "blockquote", "strong", "em")
_MAX_DEPTH = 16


def to_tree(markdown: str, values: Values | None = None, *, inline: bool = False) -> Node:
    return _children(SyntaxTreeNode(parse(markdown, values, inline=inline)), 0)


def math_to_tree(latex: str, *, display: bool = False) -> Node:
    """A formula as a node. LaTeX that cannot be read is printed as it was typed."""
    try:
        return {"kind": "math", "display": display, "body": convert(to_mathml(latex, display=display))}
    except BadLatex:
        return {"kind": "code", "text": printable(latex)}


def _children(parent: SyntaxTreeNode, depth: int) -> list[Node]:
    return [_node(child, depth + 1) for child in parent.children]


def _node(node: SyntaxTreeNode, depth: int) -> Node:
    if node.type in MATHS:
        return math_to_tree(node.content, display=node.type != "math_inline")
    if depth > _MAX_DEPTH:
        return "".join(token.content for token in node.to_tokens())
    if node.type == "paragraph" and node.hidden:
        return _children(node, depth)
    if node.type in _CONTAINERS:
        return {"kind": node.type, "body": _children(node, depth)}
    match node.type:
        case "text":
            return node.content
        case "softbreak":
            return " "
        case "hardbreak" | "hr":
            return {"kind": node.type}
        case "code_inline" | "fence":
            return {"kind": "code", "text": node.content.rstrip("\n"), "block": node.type == "fence"}
        case "bullet_list" | "ordered_list":
            return {"kind": node.type, "start": node.attrs.get("start", 1), "items": _children(node, depth)}
        case "table":
            return _table(node, depth)
        case "link":
            return _link(node, depth)
    return _children(node, depth)


def _table(table: SyntaxTreeNode, depth: int) -> Node:
    rows = [row for section in table.children for row in section.children]
    sides = [str(cell.attrs.get("style", "left")).rpartition(":")[2] for cell in rows[0].children]
    return {"kind": "table", "align": sides, "rows": [_children(row, depth) for row in rows]}


def _link(link: SyntaxTreeNode, depth: int) -> Node:
    """A link's words with its address after them, since paper cannot be clicked."""
    words, address = _children(link, depth), str(link.attrs["href"])
    return [*words, f" ({address})"] if re.match("https?:", address) and words != [address] else words
