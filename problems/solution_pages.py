"""A worked solution as HTML. It is styled by the static file problems/maths.css."""

from problems.richtext import to_html, to_inline_html
from problems.solutions.document import Block, Section, Solution


def solution_html(solution: Solution) -> str:
    sections = "".join(_section(number, section) for number, section in enumerate(solution.sections, 1))
    return f'<div class="prose solution">{sections}</div>'


def _section(number: int, section: Section) -> str:
    blocks = "".join(map(_block, section.blocks))
    return f"<section><h3>{number}. {to_inline_html(section.title)}</h3>{blocks}</section>"


def _block(block: Block) -> str:
    if isinstance(block, str):
        return f'<div class="step">{to_html(block)}</div>'
    return f"<figure>{block.figure.svg}<figcaption>{to_inline_html(block.caption)}</figcaption></figure>"
