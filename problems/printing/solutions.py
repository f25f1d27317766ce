"""Prepares a worked solution as the data that the templates' `solution-text` takes."""

from typing import Any

from problems.i18n.language import Message
from problems.printing.tasks import figure_data
from problems.richtext import to_tree
from problems.solutions.document import Block, Solution


def solution_data(solution: Solution, language: str) -> dict[str, Any]:
    sections = [
        {"title": to_tree(section.title, inline=True), "blocks": [_block(block) for block in section.blocks]}
        for section in solution.sections
    ]
    return {"title": Message("Worked solution").text(language), "sections": sections}


def _block(block: Block) -> dict[str, Any]:
    if isinstance(block, str):
        return {"text": to_tree(block)}
    return {"figure": figure_data(block.figure), "caption": to_tree(block.caption, inline=True)}
