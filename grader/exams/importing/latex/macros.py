"""Replaces a LaTeX file's own commands by their definitions. Only text is substituted; nothing is run."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from grader.exams.importing.entries import UnreadableList

_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand|providecommand"
    r"|(?P<operator>DeclareMathOperator))\*?\s*\{?\s*\\(?P<name>[^\W\d_]+)\s*\}?"
    r"\s*(?:\[(?P<count>\d)\])?\s*(?:\[(?P<default>[^][]*)\])?"
    r"|\\def\s*\\(?P<plain>[^\W\d_]+)(?P<places>(?:#\d)*)"
)
_COMMAND = re.compile(r"\\([^\W\d_]+|.)", re.S)
_SINGLE = re.compile(r"\s*(\{|\\[^\W\d_]+|\\.|.|$)", re.S)
_BRACE = re.compile(r"\\.|[{}]", re.S)
OPTION = re.compile(r"[ \t]*\[([^][]{0,300})\]")
# These shape the list, whatever the file makes them look like.
_STRUCTURAL = re.compile(r"item|question|(?:sub)*section|chapter|part|paragraph|begin|end")
MAX_NESTING = 10
MAX_GROWTH = 1_000_000


@dataclass(frozen=True)
class _Macro:
    body: str
    count: int
    default: str | None


def argument(source: str, start: int) -> tuple[str, int]:
    """The group in braces, or the single character or command, at `start`, and where it ends."""
    first = _SINGLE.match(source, start)
    assert first
    if first[1] != "{":
        return first[1], first.end()
    depth = 0
    for brace in _BRACE.finditer(source, first.start(1)):
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if not depth:
            return source[first.end() : brace.start()], brace.end()
    cause = _("A brace is never closed: “%(text)s…”.")
    raise UnreadableList(cause % {"text": " ".join(source[first.start(1) : first.end() + 40].split())})


def expanded(source: str) -> str:
    """The source without its definitions. Raises UnreadableList if they never come to an end."""
    macros: dict[str, _Macro] = {}
    pieces, position = [], 0
    while found := _DEFINITION.search(source, position):
        pieces.append(source[position : found.start()])
        body, position = argument(source, found.end())
        name, count = found["name"] or found["plain"], int(found["count"] or len(found["places"] or "") // 2)
        if not _STRUCTURAL.fullmatch(name) or (r"\item" in body and name != "item"):
            macros[name] = _Macro(
                rf"\operatorname{{{body}}}" if found["operator"] else body, count, found["default"]
            )
    source = "".join([*pieces, source[position:]])
    # A command defined through its own former meaning keeps that meaning.
    macros = {name: macro for name, macro in macros.items() if name not in _COMMAND.findall(macro.body)}
    limit = len(source) + MAX_GROWTH
    for _depth in range(MAX_NESTING):
        before, source = source, _substituted(source, macros, limit)
        if source == before:
            return source
    raise _endless()


def _substituted(source: str, macros: dict[str, _Macro], limit: int) -> str:
    pieces, position, size = [], 0, 0
    for found in _COMMAND.finditer(source):
        if found.start() < position or not (macro := macros.get(found[1])):
            continue
        pieces.append(source[position : found.start()])
        values, position = [], found.end()
        if macro.default is not None:
            option = OPTION.match(source, position)
            values, position = [option[1] if option else macro.default], option.end() if option else position
        while len(values) < macro.count:
            value, position = argument(source, position)
            values.append(value)
        parts = re.split(r"#([1-9])", macro.body)
        parts[1::2] = ["".join(values[int(number) - 1 : int(number)]) for number in parts[1::2]]
        size += len(pieces[-1]) + sum(map(len, parts))
        if size > limit:
            raise _endless()
        pieces += parts
    return "".join([*pieces, source[position:]])


def _endless() -> UnreadableList:
    return UnreadableList(_("The file's own LaTeX commands are nested too deeply. Write them out."))
