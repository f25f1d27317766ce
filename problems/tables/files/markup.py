"""Reads tables in Markdown and in HTML, which a dean's office often saves under the name .xls."""

import html
import re
from itertools import groupby
from typing import Any

from problems.tables.files.collecting import Collector
from problems.tables.grid import Grid, Position
from problems.tables.limits import MAX_CELLS, too_many_cells

_RULE = re.compile(r"[\s|:+]*-[-\s|:+]*")
_BAR = re.compile(r"(?<!\\)\|")
_EMPHASIS = re.compile(r"(\*\*|__|`)(.+?)\1|^([*_])(.+)\3$")
_BLOCKS = {"p", "div", "br", "li", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6"}


def read_markdown(text: str) -> list[Grid]:
    """A grid for each table, with the lines above it. The last has those below it too."""
    if "|" not in text:
        return []
    if text.count("\n") + text.count("|") > 2 * MAX_CELLS:
        raise too_many_cells()
    lines = text.split("\n")
    runs = [list(run) for _, run in groupby(range(len(lines)), lambda index: "|" in lines[index])]
    ends = [run[-1] + 1 for run in runs if any(_is_rule(lines[index]) for index in run)]
    collector = Collector()
    for start, end in zip([0, *ends], [*ends[:-1], len(lines)] if ends else [], strict=False):
        collector.put_rows(map(_markdown_cells, lines[start:end]))
        collector.close(first_row=start + 1)
    return collector.grids


def _is_rule(line: str) -> bool:
    return "|" in line and bool(_RULE.fullmatch(line)) and line.count("-") > 1


def _markdown_cells(line: str) -> list[str]:
    if _is_rule(line):
        return []
    cells = _BAR.split(line.strip().removeprefix("|"))
    return [_unmarked(cell.strip()) if len(cell) < 1000 else cell for cell in cells]


def _unmarked(cell: str) -> str:
    cell = _EMPHASIS.sub(lambda match: match[2] or match[4], cell)
    cell = re.sub("</?(?:sub|sup|b|i|em|strong)>", "", re.sub("<br */?>", " ", cell.replace("<sup>", "^")))
    return html.unescape(re.sub(r"\\([|*_.-])", r"\1", cell))


def read_html(text: str, *, with_lists: bool = False) -> list[Grid]:
    from lxml import etree

    if text.count("<") > 5 * MAX_CELLS:
        raise too_many_cells()
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, no_network=True)
    page = etree.fromstring(text.encode("utf-8", "replace"), parser)
    if page is None:
        return []
    etree.strip_elements(page, "script", "style", with_tail=False)
    for element in page.iter("br", "p", "div", "sup"):
        element.text = ("^" if element.tag == "sup" else " ") + (element.text or "")
    collector = Collector()
    text = ""
    walk = etree.iterwalk(page, events=("start", "end"))
    for event, element in walk:
        text += "\n" if element.tag in _BLOCKS else ""
        if event == "end":
            text += (element.tail or "").replace("\n", " ")
        elif element.tag == "head":
            walk.skip_subtree()
        elif element.tag == "table" and element.find(".//table") is None:
            captions = (" ".join("".join(each.itertext()).split()) for each in element.iter("caption"))
            collector.put_paragraph("\n".join([text, *captions]))
            text = ""
            _put_html_table(element, collector)
            collector.close()
            walk.skip_subtree()
        else:
            text += (element.text or "").replace("\n", " ")
    collector.put_paragraph(text)
    return collector.document(with_lists=with_lists)


def _put_html_table(table: Any, collector: Collector) -> None:
    covered: set[Position] = set()
    lines = list(table.iter("tr"))
    for row, line in enumerate(lines):
        column = 0
        for cell in line.iter("td", "th"):
            while (row, column) in covered:
                column += 1
            height, width = min(_span(cell.get("rowspan")), len(lines) - row), _span(cell.get("colspan"))
            collector.check_room(1, len(covered) + height * width)
            covered.update(
                (row + down, column + across) for down in range(1, height) for across in range(width)
            )
            collector.put_merged(row, column, "".join(cell.itertext()), height, width)
            column += width


def _span(text: str | None) -> int:
    return max(int(text), 1) if text and re.fullmatch(r"\s*[0-9]{1,6}\s*", text) else 1
