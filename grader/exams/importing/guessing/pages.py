"""Finds the page numbers and running heads that a paste from a PDF brings into a list."""

import re
from collections import Counter
from dataclasses import replace

from grader.exams.importing import markers
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from problems.tables.roles import LEFT_OUT

_PAGE_NUMBER = re.compile(
    r"[-–—~\[ ]*(?:(?:страница|стр|с|лист|page|p)\.? ?)?\d{1,3}(?: ?(?:/|из|of) ?\d{1,3})?[-–—~\] ]*"
    r"|(?-i:i{2,3}|iv|vi{1,3})|\d{1,3} \| ?(?:p ?a ?g ?e|страница)"
    r"|[-–— ]*(?:page break|разрыв страницы)[-–— ]*",
    re.I,
)
_WITH_PAGE_NUMBER = re.compile(
    r"\b(?:страница|стр\.|page) \d{1,3}(?: (?:из|of) \d{1,3})?$|^(?:страница|стр\.|page) \d{1,3}\b"
    r"|^(?:https?|file)://\S+ \d+/\d+$|^\d\d?[./]\d\d?[./]\d{2,4},? \d\d?:\d\d|^продолжение на|^continued on",
    re.I,
)
_NUMBER_AT_EDGE = re.compile(r"^\d{1,3} (?=\D)|(?<=\D) \d{1,3}$")
_CONTINUED = re.compile(r" ?\((?:продолжение|окончание|continued|cont\.?)\)$", re.I)
# A line of more characters that comes again with another number is a running head.
_LONG_HEAD = 15


def with_page_marks(lines: list[Line]) -> list[Line]:
    breaks = {index for index in range(len(lines)) if _is_page_number(lines, index)}
    if (first := next((index for index, line in enumerate(lines) if _is_item(line)), None)) is not None:
        # A head or foot may take two lines, of which one alone touches the page number.
        breaks |= _running_heads(lines, first, breaks)
        breaks |= _running_heads(lines, first, breaks)
        heads = {_stem(lines[index].text) for index in breaks} - {""}
        breaks |= {
            at for at, line in enumerate(lines) if _stem(line.text) in heads and _is_head(line, at, first)
        }
    return [
        replace(line, role=LEFT_OUT, is_skipped=True)
        if index in breaks
        # The empty lines around a page's end set nothing apart.
        else replace(line, after_gap=line.after_gap and index - 1 not in breaks and not line.starts_page)
        for index, line in enumerate(lines)
    ]


def _running_heads(lines: list[Line], first: int, breaks: set[int]) -> set[int]:
    """The indexes of the running heads and feet.

    `first` is the index of the first question, and `breaks` are the lines known to stand between pages.
    """
    stems = [_stem(line.text) for line in lines]
    counts, spellings = Counter(stems), Counter(line.text for line in lines)
    # The line just above the first question is usually a topic, and a topic may come again.
    titles = {stems[at] for at in range(first) if at < first - 1 or phrases.is_title(lines[at].text)}
    found = set()
    for index in range(first, len(lines)):
        line, stem = lines[index], stems[index]
        if line.role or line.entry or _is_item(line) or not _is_head_like(line.text):
            continue
        is_repeated = counts[stem] > 1 and not markers.NAMED_TOPIC.match(line.text)
        if _is_at_break(lines, index, breaks):
            is_head = is_repeated or _is_lone_head(lines, index, breaks)
        else:
            is_head = is_repeated and spellings[line.text] == 1 and len(stem) > _LONG_HEAD
        if (is_head or stem in titles) and not _begins_list(lines, index):
            found.add(index)
    return found


def _begins_list(lines: list[Line], index: int) -> bool:
    """Whether the numbers start again below the line, as they do below a heading."""
    marker = markers.marker_of(lines[index + 1].text) if index + 1 < len(lines) else None
    return bool(marker and marker.style and marker.number[-1] == 1)


def _is_head(line: Line, index: int, first: int) -> bool:
    """Whether a line that reads as a running head does elsewhere is one too, and not the first topic."""
    is_first_topic = index == first - 1 and not _NUMBER_AT_EDGE.search(line.text)
    return not line.role and not line.entry and not _is_item(line) and not is_first_topic


def _is_item(line: Line) -> bool:
    marker = markers.marker_of(line.text)
    return bool(line.entry or (marker and marker.style) or markers.SUB_ITEM.match(line.text))


def _is_page_number(lines: list[Line], index: int) -> bool:
    line = lines[index]
    if line.role or line.entry:
        return False
    if _PAGE_NUMBER.fullmatch(line.text):
        ends_formula = (
            index and not line.after_gap and lines[index - 1].text.endswith(("=", "равно", "равна"))
        )
        return not ends_formula
    if (bare := markers.marker_of(line.text)) and not bare.text and bare.style != "№":
        # “2.” alone is a page's number if a question with its text has had that number just before.
        above = (markers.marker_of(each.text) for each in reversed(lines[max(index - 20, 0) : index]))
        last = next((marker for marker in above if marker), None)
        return bool(last and last.text and bare.number != (1,) and bare.number <= last.number)
    is_capital = not phrases.first_letter(line.text).islower() or line.text.startswith(
        ("http", "file", "стр")
    )
    return is_capital and not _is_item(line) and bool(_WITH_PAGE_NUMBER.search(line.text))


def _stem(text: str) -> str:
    """The text without the page number that a running head may carry."""
    return _NUMBER_AT_EDGE.sub("", _CONTINUED.sub("", text)).casefold().strip(" .|–—-")


def _is_at_break(lines: list[Line], index: int, breaks: set[int]) -> bool:
    ends_page = index + 1 < len(lines) and lines[index + 1].starts_page
    return lines[index].starts_page or ends_page or index - 1 in breaks or index + 1 in breaks


def _is_head_like(text: str) -> bool:
    is_worded = re.search(r"[^\W\d]{3}", text) and not phrases.first_letter(text).islower()
    return bool(is_worded) and not phrases.opens_no_heading(text) and not markers.LITERATURE.fullmatch(text)


def _is_lone_head(lines: list[Line], index: int, breaks: set[int]) -> bool:
    """Whether a line that stands once, at a page's edge, names the list or breaks into a sentence."""
    line = lines[index]
    before = next((lines[at] for at in range(index - 1, max(index - 5, -1), -1) if at not in breaks), None)
    after = next((lines[at] for at in range(index + 1, min(index + 5, len(lines))) if at not in breaks), None)
    if line.is_heading or not before or not after:
        return False
    if phrases.is_title(line.text) and not phrases.is_dangling(line.text):
        return True
    goes_on = phrases.first_letter(after.text).islower() and not markers.SUB_ITEM.match(after.text)
    is_apart = after.after_gap or after.starts_page or index + 1 in breaks
    stands_alone = is_apart and (line.after_gap or line.starts_page or index - 1 in breaks)
    return goes_on and (
        stands_alone or (bool(re.search(r"\w-$", before.text)) and not line.text.endswith("-"))
    )
