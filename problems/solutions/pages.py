"""A worked solution as HTML. It is styled by the static file problems/maths.css."""

import re
from xml.etree.ElementTree import Element, fromstring, tostring

from problems.richtext import to_html, to_inline_html
from problems.solutions.document import Block, Section, Solution

_DISPLAYED = re.compile(r'<math display="block">.*?</math>', re.DOTALL)
_JOINING, _OPENING, _CLOSING = frozenset("=≈⇒+−"), frozenset("([{"), frozenset(")]}")


def solution_html(solution: Solution) -> str:
    sections = "".join(_section(number, section) for number, section in enumerate(solution.sections, 1))
    return f'<div class="prose solution">{sections}</div>'


def _section(number: int, section: Section) -> str:
    blocks = "".join(map(_block, section.blocks))
    return f"<section><h3>{number}. {to_inline_html(section.title)}</h3>{blocks}</section>"


def _block(block: Block) -> str:
    if isinstance(block, str):
        return f'<div class="step">{_DISPLAYED.sub(_as_chains, to_html(block))}</div>'
    return f"<figure>{block.figure.svg}<figcaption>{to_inline_html(block.caption)}</figcaption></figure>"


def _as_chains(match: re.Match[str]) -> str:
    return "".join(map(_chain, _formulas(fromstring(match[0]))))


def _formulas(math: Element) -> list[list[Element]]:
    """The formulas of a display, joined again where they were broken for paper at a repeated operator."""
    if len(math) != 1 or math[0].tag != "mtable" or any(len(row) != 1 for row in math[0]):
        return [list(math)]
    formulas: list[list[Element]] = []
    for row in math[0]:
        parts = [part for part in row[0] if part.tag != "mrow" or len(part)]
        before = formulas[-1] if formulas else []
        if before and parts and before[-1].tag == "mo" and before[-1].text == parts[0].text:
            before[-1:] = parts
        else:
            formulas.append(parts)
    return formulas


def _chain(parts: list[Element]) -> str:
    """A formula, cut where a phone may break it: at its outermost operators, and after wide spaces."""
    links, depth = [Element("math", displaystyle="true")], 0
    for part in parts:
        operator = (part.text or "") if part.tag == "mo" else ""
        depth += 1 if operator in _OPENING else -1 if operator in _CLOSING else 0
        last = links[-1][-1] if len(links[-1]) else None
        if last is not None and not depth and (last.tag == "mspace" or _joins(operator, last)):
            links.append(Element("math", displaystyle="true"))
            if last.tag != "mspace":
                part.set("form", "infix")
        links[-1].append(part)
    markup = "".join(tostring(link, encoding="unicode", short_empty_elements=False) for link in links)
    return f'<span class="chain">{markup}</span>'


def _joins(operator: str, before: Element) -> bool:
    """Whether the operator joins two terms. A minus after another operator belongs to its number."""
    return operator in _JOINING and (before.tag != "mo" or before.text in _CLOSING)
