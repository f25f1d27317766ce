"""Reads YAML into dicts, lists and strings that remember their lines.

Every scalar stays text until the schema says what it is, so `NO` is a name and `010` is ten.
"""

import codecs
import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from problems.errors import ProblemError
from problems.i18n.language import Message

MAX_BYTES = 500_000
MAX_DEPTH = 20
MAX_VALUES = 100_000

UNSTORABLE = re.compile("[\0\ud800-\udfff]")

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

# What double quotes make of \alpha, \beta, \frac, \vec, \eta, \Phi, \Lambda, \theta, \rho and \nu.
_EATEN_LATEX = re.compile("[\a\b\f\v\x1b\u2028\u2029][a-z]|\t(heta|au|ext|imes|an|g\\b)|\r(ho|ight|m)|\nu\\b")


class Scalar(str):
    line: int | None

    def __new__(cls, text: str, line: int | None = None) -> "Scalar":
        scalar = super().__new__(cls, text)
        scalar.line = line
        return scalar


class Items(list[Any]):
    line: int


class Entries(dict[str, Any]):
    line: int


def line_of(value: object) -> int | None:
    """The line that a name or a formula was read from, so that a later check can still point at it."""
    return getattr(value, "line", None)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(2 * MAX_BYTES + 4))
    except OSError as error:
        raise ProblemError(Message("cannot open the file: {cause}.", cause=error.strerror)) from None


def decode(content: bytes) -> str:
    """The text, in UTF-8 or as a byte-order mark says. Other code pages cannot be told apart safely."""
    if len(content) > 2 * MAX_BYTES:
        raise _too_large()
    encoding = "utf-8-sig"
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        raise ProblemError(
            Message("the file is not in UTF-8. Save it again with the UTF-8 encoding."),
            line=content.count(b"\n", 0, error.start) + 1,
        ) from None


def _too_large() -> ProblemError:
    return ProblemError(Message("a problem file may be at most {limit} kB.", limit=MAX_BYTES // 1000))


def read_yaml(text: str) -> Any:
    if len(text.encode("utf-8", "replace")) > MAX_BYTES:
        raise _too_large()
    if unfit := re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text):
        raise ProblemError(
            Message("the control character U+{code} is not allowed.", code=f"{ord(unfit[0]):04X}"),
            line=text.count("\n", 0, unfit.start()) + 1,
        )
    try:
        return _Builder(yaml.parse(text, _Loader)).document()
    except yaml.MarkedYAMLError as error:
        raise _explain(error, text) from None


def unstorable_escape(text: str) -> ProblemError | None:
    """The first escape, such as "\\0", that gives a character which a database cannot hold.

    Reading lets it pass, since a revision that is stored with one must still open. `text` is valid YAML.
    """
    if not re.search(r"\\[0xuU]", text):
        return None
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.ScalarEvent) and (found := UNSTORABLE.search(event.value)):
            cause = Message(
                "a backslash between double quotes gives U+{code}, which cannot be stored. "
                "Take it out, or put the text in single quotes.",
                code=f"{ord(found[0]):04X}",
            )
            return _fault(cause, event)
    return None


def _explain(error: yaml.MarkedYAMLError, text: str) -> ProblemError:
    unclosed = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    lines = text.splitlines() or [""]
    line = min(mark.line + 1 if mark else 1, len(lines))
    if "\t" in lines[line - 1][: len(lines[line - 1]) - len(lines[line - 1].lstrip())]:
        return ProblemError(Message("the line is indented with a tab. Use spaces."), line=line)
    for number in (line, max(line - 1, 1)):
        if re.search("(^ *|[:-])\xa0", lines[number - 1]):
            return ProblemError(_no_break_space(), line=number)
    if re.search("escape|hex", error.problem or ""):
        return ProblemError(_backslash(), line=line)
    if lines[line - 1].startswith("```"):
        return ProblemError(Message("take out the lines of ``` around the problem."), line=line)
    return ProblemError(
        Message(
            "this is not valid YAML ({cause}). Check the indents, brackets and quotes.", cause=error.problem
        ),
        line=line,
    )


def _no_break_space() -> Message:
    return Message("a no-break space stands for a plain one here, as after pasting. Type the spaces again.")


def _backslash() -> Message:
    return Message("between double quotes a backslash is lost. Put a text with LaTeX in single quotes.")


def _check_commas(events: list[yaml.Event]) -> None:
    """Refuses a decimal comma in a list.

    YAML reads `[0,5, 2]` as three numbers. A list with no space after any comma means just that.
    """
    scalars = [event for event in events if isinstance(event, yaml.ScalarEvent) and event.value]
    pairs = [
        (a, b, b.start_mark.column - a.end_mark.column)
        for a, b in pairwise(scalars)
        if a.end_mark and b.start_mark and _line(a) == _line(b)
    ]
    if any(gap > 1 for _, _, gap in pairs):
        for a, b, gap in pairs:
            if gap == 1 and re.fullmatch(r"-?[0-9]+", a.value) and b.value[0].isdigit():
                cause = Message(
                    "“{text}” reads as two values. Decimal numbers take a point, and a comma takes a space.",
                    text=f"{a.value},{b.value}"[:60],
                )
                raise _fault(cause, a)


class _Builder:
    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (value := self._value(event, 0)) is not None:
                documents.append(value)
                if len(documents) > 1:
                    raise _fault(Message("a file holds one problem, and a second starts here."), event)
        if not documents:
            raise ProblemError(Message("the file is empty."), line=1)
        return documents[0]

    def _value(self, event: yaml.Event, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise _fault(Message("entries may be nested at most {limit} deep.", limit=MAX_DEPTH), event)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if (tag := getattr(event, "tag", None)) not in (None, "!", "tag:yaml.org,2002:str"):
            raise _fault(Message("a problem file has no tags such as {tag}.", tag=tag[:60]), event)
        before = self._count
        self._spend(1, event)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            self._spend(len(event.value) // 20, event)
            if event.style == '"' and _EATEN_LATEX.search(event.value):
                raise _fault(_backslash(), event)
            value = (
                None if not event.style and event.value in ("", "~") else Scalar(event.value, _line(event))
            )
        else:
            value = self._items(depth) if isinstance(event, yaml.SequenceStartEvent) else self._entries(depth)
            value.line = _line(event)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = (value, self._count - before)
        return value

    def _alias(self, event: yaml.AliasEvent) -> Any:
        if event.anchor not in self._anchors:
            raise _fault(Message("nothing above is marked &{name}.", name=event.anchor), event)
        value, size = self._anchors[event.anchor]
        self._spend(size, event)
        return value

    def _spend(self, values: int, event: yaml.Event) -> None:
        """An alias counts as all that it stands for, so a short file cannot unfold into a huge one."""
        self._count += values
        if self._count > MAX_VALUES:
            raise _fault(Message("a file may hold at most {limit} values.", limit=MAX_VALUES), event)

    def _items(self, depth: int) -> Items:
        items, events = Items(), []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._value(event, depth + 1))
            events.append(event)
        _check_commas(events)
        return items

    def _entries(self, depth: int) -> Entries:
        entries, merged = Entries(), Entries()
        events: list[yaml.Event] = []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._value(event, depth + 1)
            if not isinstance(key, Scalar):
                raise _fault(
                    Message("a key must be a name. Put a text that starts with {{ in quotes."), event
                )
            if key.startswith("\xa0") or ":\xa0" in key:
                raise _fault(_no_break_space(), event)
            if key in entries:
                raise _fault(Message("“{key}” is given twice.", key=key[:60]), event)
            events += [event, next(self._events)]
            value = self._value(events[-1], depth + 1)
            parts = value if isinstance(value, Items) else [value]
            if key == "<<" and all(isinstance(part, Entries) for part in parts):
                for part in parts:
                    merged.update({name: item for name, item in part.items() if name not in merged})
            else:
                entries[key] = value
        _check_commas(events)
        merged.update(entries)
        return merged


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _fault(cause: Message, event: yaml.Event) -> ProblemError:
    return ProblemError(cause, line=_line(event))
