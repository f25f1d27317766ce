"""Finds the numbers that begin no question: those of topics, and those that a paste has torn off."""

import re
from dataclasses import replace
from itertools import groupby, pairwise

from django.utils.translation import gettext as _

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from grader.exams.importing.markers import Marker, marker_of

_BARE_NUMBER = re.compile(r"(\d{1,4})([.)]?)")
_TOPIC_WORDS = 6


def with_detached_numbers(lines: list[Line]) -> list[Line]:
    """The lines with each number that stands alone put back before its question.

    A paste from a table has each number on a line of its own; one from a PDF may have them all first.
    """
    lines = list(lines)
    bare = [None if line.entry else _BARE_NUMBER.fullmatch(line.text) for line in lines]
    numbers = {index: int(match[1]) for index, match in enumerate(bare) if match}
    is_counted = all(after in (1, before + 1) for before, after in pairwise([0, *numbers.values()]))
    is_only_numbering = len(numbers) > sum(bool(marker_of(line.text)) for line in lines) + 1
    for is_bare, group in groupby(range(len(lines)), numbers.__contains__):
        run = list(group)
        if not is_bare:
            continue
        has_stops = all(lines[index].text[-1] in ".)" for index in run)
        if (has_stops and len(run) > 1) or (not has_stops and is_counted and is_only_numbering):
            _attach(lines, run)
    return lines


def _attach(lines: list[Line], run: list[int]) -> None:
    """Puts each number of the run before the line below that most likely begins its question."""
    end = start = run[-1] + 1
    while end < len(lines) and not marker_of(lines[end].text) and not _is_run_start(lines, end, run):
        end += 1
    starts = [index for index in range(start + 1, end) if phrases.first_letter(lines[index].text).isupper()]
    if start == end or len(starts) + 1 < len(run):
        return
    width = max(len(line.text) for line in lines[start:end])
    starts.sort(
        key=lambda at: (
            len(lines[at - 1].text) / width - (0.5 if phrases.is_finished(lines[at - 1].text) else 0)
        )
    )
    for number, index in zip(run, sorted([start, *starts[: len(run) - 1]]), strict=True):
        if lines[index].role in ("", roles.QUESTION):
            text = f"{lines[number].text.rstrip('.)')}{lines[number].text[-1:].strip('0123456789') or '.'}"
            lines[index] = replace(lines[index], text=f"{text} {lines[index].text}")
        lines[number] = replace(lines[number], role=lines[number].role or roles.NUMBER, is_skipped=True)
    if len(run) > 1 and len(starts) + 1 > len(run):
        doubt = _("the numbers stand apart from their questions. Check where each question begins.")
        lines[run[0]] = replace(lines[run[0]], doubt=doubt)


def _is_run_start(lines: list[Line], index: int, run: list[int]) -> bool:
    return lines[index].text.isdecimal() and lines[run[0]].text.isdecimal()


def with_numbered_topics(lines: list[Line]) -> list[Line]:
    """The lines with 1., 2., … made headings, where each of those leads to a list of its own."""
    items = [
        (index, marker_of(line.text))
        for index, line in enumerate(lines)
        if line.role in ("", roles.TOPIC, roles.QUESTION) and not line.is_heading
    ]
    first = next(((lines[index], marker) for index, marker in items if marker), None)
    if not first or first[1].style == ")":
        return lines
    tops = {
        index: marker
        for index, marker in items
        if marker
        and (len(marker.number), marker.style) == (len(first[1].number), first[1].style)
        and lines[index].indent < first[0].indent + 2
    }
    if not all(_leads_list(lines, index, top, len(tops)) for index, top in tops.items()):
        tops = _subjects(lines, tops)
    return [replace(line, is_heading=True) if index in tops else line for index, line in enumerate(lines)]


def _leads_list(lines: list[Line], index: int, top: Marker, count: int) -> bool:
    if index + 1 == len(lines) or top.text.endswith("?"):
        return False
    line, following = lines[index], lines[index + 1]
    child = marker_of(following.text)
    if child and child.number == (*top.number, 1):
        return not top.text.endswith(":") or phrases.is_subject(top.text)
    is_nested = following.indent >= line.indent + 2 or not child or child.style != top.style
    is_item = bool(child or markers.BULLET.match(following.text))
    is_question = phrases.first_letter(markers.without_marker(following.text)).isupper()
    is_name = len(top.text.split()) <= _TOPIC_WORDS and not top.text.endswith((":", ".")) and count > 1
    return is_nested and is_item and is_question and (is_name or phrases.is_subject(top.text))


def _subjects(lines: list[Line], tops: dict[int, Marker]) -> dict[int, Marker]:
    """Topics numbered just as their questions are: “1. Statics”, then “1.” again."""
    found = {
        index: top
        for index, top in tops.items()
        if (phrases.is_subject(top.text) or phrases.is_in_capitals(top.text))
        and index + 1 in tops
        and not phrases.is_in_capitals(lines[index + 1].text)
    }
    first = next(iter(tops))
    return found if first in found and tops[first + 1].number == tops[first].number else {}
