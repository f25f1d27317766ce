"""Reads text whose cells are separated by a character or by spaces: .csv, .tsv, .txt and pastes."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from problems.i18n.language import Message
from problems.tables.conventions import is_ditto
from problems.tables.files.collecting import Collector
from problems.tables.grid import Grid, refusal
from problems.tables.limits import MAX_CELLS, too_many_cells

_SAMPLE_LINES = 200
_MOST_ALIGNED_COLUMNS = 30
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t ]*\n', re.IGNORECASE)
_NUMBER = re.compile(r"[-−–+]?\d+(?:[.,]\d+)?°?")
_WIDE_GAP, _GAP = re.compile(r"\s{2,}"), re.compile(r"(?<![,\s])\s+(?![\s(\[])")
# Excel reads ="007" as the text 007, so programs write leading zeros that way.
_KEPT_AS_TEXT = re.compile(r'^="(.*)"$')


def read_delimited(text: str) -> list[Grid]:
    if text.count("\n") > MAX_CELLS:
        raise too_many_cells()
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    if isinstance(separator, str) and text.count(separator) > 4 * MAX_CELLS:
        raise too_many_cells()
    rows = list(_split(text, separator))
    collector = Collector()
    collector.put_rows([_KEPT_AS_TEXT.sub(r"\1", cell) if cell else "" for cell in row] for row in rows)
    collector.close(widths=tuple(map(len, rows)) if separator == "," else ())
    return collector.grids


def _split(text: str, separator: str | re.Pattern[str]) -> Iterator[list[str]]:
    if not isinstance(separator, str):
        yield from _split_at_gaps(text.split("\n"), separator)
        return
    # A quote that is never closed swallows the last line too, which is how it is found.
    lines = io.StringIO(_with_ditto_marks_quoted(text, separator) + "\n\0")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if row == ["\0"]:
                return
            if row and row[-1].endswith("\0"):
                break
            yield row
            line = reader.line_num + 1
    except (csv.Error, ValueError):
        pass
    cause = Message("a quotation mark is never closed, or a cell is too long. Mend this line.")
    raise refusal(cause).at(line=line)


def _with_ditto_marks_quoted(text: str, separator: str) -> str:
    """The text with each lone " quoted, where that is a ditto mark and opens no quoted cell.

    That holds if its line then has as many cells as the one above, and no other quote is left unpaired.
    """
    char = re.escape(separator)
    if separator in ' "' or not re.search(rf'(?:^|{char}) ?" ?(?:$|{char})', text, re.MULTILINE):
        return text
    cell = re.compile(rf'(?:^|{char})( *+"(?: *+|(?:[^"]|"")*+" *+)(?={char}|$)|[^{char}]*)')
    lines, width = [], 0
    for line in text.split("\n"):
        cells = cell.findall(line if line[:1] != separator else " " + line)
        marks = [each.strip() == '"' for each in cells]
        is_unpaired = any(each.count('"') % 2 and not is_ditto(each.strip()) for each in cells)
        if is_unpaired or (any(marks) and len(cells) != width):
            return text
        quoted = ('""""' if is_mark else each for each, is_mark in zip(cells, marks, strict=True))
        lines.append(separator.join(quoted) if any(marks) else line)
        width = len(cells) if line.strip() else width
    return "\n".join(lines)


def _split_at_gaps(lines: list[str], gap: re.Pattern[str]) -> Iterator[list[str]]:
    """The cells of each line. In aligned text, a line that lacks some has the rest put by position."""
    rows = [gap.split(line.strip(), MAX_CELLS) for line in lines]
    width = max(map(len, rows))
    starts: list[int] = []
    for line, cells in zip(lines, rows, strict=True):
        if gap is _WIDE_GAP and len(cells) == width <= _MOST_ALIGNED_COLUMNS:
            starts = _starts(line)
        elif starts and line.strip():
            own = _starts(line)
            places = [min(range(width), key=lambda each: abs(starts[each] - start)) for start in own]
            is_aligned = all(abs(starts[at] - start) <= 2 for at, start in zip(places, own, strict=True))
            if is_aligned and len(set(places)) == len(cells):
                placed = dict(zip(places, cells, strict=True))
                cells = [placed.get(column, "") for column in range(width)]
        yield cells


def _starts(line: str) -> list[int]:
    indent = len(line) - len(line.lstrip())
    return [indent, *(indent + gap.end() for gap in _WIDE_GAP.finditer(line.strip()))]


def _separator(text: str) -> str | re.Pattern[str]:
    lines = list(islice(filter(str.strip, text.split("\n")), _SAMPLE_LINES))
    bare = [re.sub('"[^"]*"', "x", line[:5000]) for line in lines]
    counts = {char: sum(char in line for line in bare) for char in "\t;|"}
    commas = [line.count(",") for line in bare if "," in line]
    best = max(counts, key=counts.__getitem__)
    # Commas also stand in numbers and before units, so any other separator in as many as half the lines wins.
    if counts[best] and 2 * counts[best] >= len(commas):
        return best
    numeric = [line for line in bare if _is_spaced_numbers(line)]
    gaps = [len(_WIDE_GAP.findall(line.strip())) for line in bare]
    # A line that starts far from the margin has left its first columns empty.
    full = [gap for gap, line in zip(gaps, bare, strict=True) if not line.startswith(" " * 8)] or gaps
    is_aligned = any(full) and 3 * _agreement([gap for gap in full if gap]) > 2 * len(full)
    if 2 * len(numeric) > len(bare):
        return _WIDE_GAP if is_aligned else _GAP
    if 2 * _agreement(commas) >= len(bare) or 3 * len(commas) > 2 * len(bare):
        return ","
    return _WIDE_GAP if is_aligned else "," if _agreement(commas) > 1 else "\t"


def _is_spaced_numbers(line: str) -> bool:
    words = line.split()
    numbers = sum(bool(_NUMBER.fullmatch(word)) for word in words)
    return numbers >= 2 and 2 * numbers > len(words) and "," not in words


def _agreement(counts: list[int]) -> int:
    return max(Counter(counts).values(), default=0)
