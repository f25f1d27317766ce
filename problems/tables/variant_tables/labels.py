"""Finds the column that numbers the variants, and the rows that are variants rather than notes."""

import re
import unicodedata
from collections.abc import Collection

from problems.definition.fields import MAX_NAME
from problems.i18n.language import Message
from problems.tables.conventions import counts_from_one
from problems.tables.variant_tables.headings import unit_in
from problems.tables.variant_tables.layout import Layout, holds_figures, is_unit_row
from problems.tables.variant_tables.numbers import read_number

_VARIANT = re.compile(
    r"\bвар(?:иант|\b)|\bв-н?т\b|списк|журнал|шифр|услови|цифр|строк|зач[её]т|\b(?:variant|var\b|row|digit|case)",
    re.I,
)
_NUMBER = re.compile(r"(?:№|#|no?|nr|номер|number|label|id)\.?\s*(?:п[/.]?\s?п\.?|задани.|задачи)?", re.I)
_PREFIX = re.compile(r"^(?:(?:вариант|вар|variant|var|row|no|№|#)\.?\s*)+(?=\d)", re.IGNORECASE)
_FIGURE = re.compile("рис|схем|fig|scheme", re.IGNORECASE)
_TOTAL = re.compile(r"итого|всего|сумма|среднее|total|sum\b|average", re.IGNORECASE)


def find_label_column(
    layout: Layout, taken: Collection[int], among: Collection[int] | None = None
) -> int | None:
    """The column of the variants' labels, if there is one.

    `taken` are the parameters' columns. `among` narrows the search to some of the others.
    """
    free = {
        column: [
            text for row, text in layout.levels(column) if not is_unit_row(layout, row) or _names_labels(text)
        ]
        for column in layout.filled
        if column not in taken and (among is None or column in among)
    }
    named = [column for column, texts in free.items() if texts and _names_variants(texts[-1])]
    named = named or [column for column, texts in free.items() if any(map(_names_variants, texts))][:1]
    for other in named[1:]:
        if any(layout.rows[row][other] != layout.rows[row][named[0]] for row in layout.body):
            cause = Message(
                "the variants are numbered both here and at {place}. Keep one numbering.",
                place=layout.place(layout.header[-1], named[0]),
            )
            raise layout.error(layout.header[-1], other, cause)
    numbered = [column for column, texts in free.items() if any(map(_NUMBER.fullmatch, texts))]
    leading = [
        column
        for column, texts in free.items()
        if column < min(taken) and _may_be_labels(layout, column, texts, taken)
    ]
    return next(iter(named + numbered + leading), None)


def _names_labels(text: str) -> bool:
    return _names_variants(text) or bool(_NUMBER.fullmatch(text))


def _names_variants(text: str) -> bool:
    return bool(_VARIANT.search(text)) and not _FIGURE.search(text)


def _may_be_labels(layout: Layout, column: int, header: list[str], taken: Collection[int]) -> bool:
    cells = [
        _cleaned(layout.rows[row][column])
        for row in layout.body
        if any(read_number(layout.rows[row][each]) for each in taken)
    ]
    if any(unit_in(text) not in ("", text) for text in header) or not any(cells):
        return False
    if not header or re.search("параметр|величин|обознач|parameter|quantity", " ".join(header), re.I):
        return len(set(cells)) > 1 or len(cells) == 1
    starts = [0, 1]
    if len(cells) > 2 and re.fullmatch("[0-9]{1,4}", cells[0]) and not _FIGURE.search(" ".join(header)):
        starts.append(int(cells[0]))
    counts = [{str(number) for number in range(start, start + len(cells))} for start in starts]
    return {cell.lstrip("0") or "0" for cell in cells} in counts


def variant_rows(layout: Layout, columns: Collection[int], labels: int | None) -> list[int]:
    """The rows that may be variants. A doubtful one is kept, so that its faults are reported."""
    numbering = numbering_rows(layout, columns, labels)
    return [row for row in _rows_of_data(layout, columns, labels) if row not in numbering]


def _rows_of_data(layout: Layout, columns: Collection[int], labels: int | None) -> list[int]:
    headers = [layout.rows[row] for row in layout.header]
    body = [row for row in layout.body if layout.rows[row] not in headers]
    numeric = [row for row in body if any(read_number(layout.rows[row][column]) for column in columns)]
    last = max(numeric, default=-1)
    return [row for row in body if not _is_note(layout.rows[row], columns, labels, is_below=row > last)]


def _is_note(cells: list[str], columns: Collection[int], labels: int | None, *, is_below: bool) -> bool:
    label = "" if labels is None else _cleaned(cells[labels])
    values = [cells[column] for column in columns]
    if _TOTAL.match(label) or (len(label) > 1 and unit_in(label) and not any(values)):
        return True
    if (
        (label and len(label) <= 3 and label[0].isalnum())
        or label.isdecimal()
        or any(map(read_number, values))
    ):
        return False
    texts = {label, *values} - {""}
    is_prose = not texts or any(re.search(r"[^\W\d]{4}", text) for text in texts)
    return is_prose and (is_below or len(texts) <= 1)


def numbering_rows(layout: Layout, columns: Collection[int], labels: int | None) -> list[int]:
    """The rows 1, 2, 3… that number the columns, under the header and after a page break."""
    rows = _rows_of_data(layout, columns, labels)
    counting = [row for row in rows if _counts_up(layout.rows[row])]
    if not counting or len(counting) == len(rows):
        return []
    is_bracketed = any(cell.endswith((")", "]", ".")) for cell in layout.rows[counting[0]][1:])
    if len(counting) > 1 or is_bracketed:
        return counting
    cells, others = layout.rows[counting[0]], [layout.rows[row] for row in rows if row not in counting]
    if labels is None:
        pairs = [(read_number(cells[column]), read_number(others[0][column])) for column in columns]
        is_alike = all(one and other and 1 / 4 <= other.value / one.value <= 4 for one, other in pairs)
        return counting if counting[0] == rows[0] and not is_alike else []
    numbers = [_cleaned(each[labels]).lstrip("0") for each in others]
    is_in_sequence = cells[labels].isdecimal() and str(int(cells[labels]) + 1) in numbers
    is_first = counting[0] == rows[0]
    return counting if cells[labels] in numbers or (is_first and not (is_in_sequence and numbers[0])) else []


def _counts_up(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return len(filled) > 2 and counts_from_one(filled)


def read_labels(layout: Layout, rows: list[int], column: int | None) -> dict[str, int]:
    """Each label with its row. Without a column of labels, the variants count from 1."""
    if column is None:
        return {str(number): row for number, row in enumerate(rows, 1)}
    texts = [_cleaned(layout.rows[row][column]) for row in rows]
    numbers = [read_number(text) for text in texts]
    if all(number and number.value.is_integer() and not number.unit for number in numbers):
        texts = [
            f"{number.value:.0f}" if number and not text.isdecimal() else text
            for text, number in zip(texts, numbers, strict=True)
        ]
    are_numbers = 2 * sum(map(str.isdecimal, texts)) >= len(texts)
    labels: dict[str, int] = {}
    for row, label in zip(rows, texts, strict=True):
        if cause := layout.grid.date_fault(*layout.position(row, column)) or _fault(label, are_numbers):
            raise layout.error(row, column, cause)
        if labels.setdefault(label, row) != row:
            cause = Message(
                "variant {label} comes a second time; the first is at {place}.",
                label=label,
                place=layout.place(labels[label], column),
            )
            raise layout.error(row, column, cause)
    return labels


def _fault(label: str, among_numbers: bool) -> Message | None:
    if not label:
        return Message("the variant's number is missing.")
    if len(label) > MAX_NAME:
        return Message("a label has from 1 to {limit} characters.", limit=MAX_NAME)
    if among_numbers and not re.fullmatch(r"\d+(?:[-–,;. ]+\d+)*[^\W\d]?", label):
        return Message("“{text}” is not a variant's number.", text=label)
    return None


def _cleaned(label: str) -> str:
    label = _PREFIX.sub("", unicodedata.normalize("NFKC", label).strip("$'"))
    return label.rstrip(".)") if holds_figures(label) else label
