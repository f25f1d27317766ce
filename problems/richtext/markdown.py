"""Parses and checks our Markdown, which has no HTML and no pictures, but maths, tables and `{{ name }}`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from problems.i18n.language import Message
from problems.richtext.latex import BadLatex, to_mathml

MATHS = ("math_inline", "math_inline_double", "math_block")

_PLACEHOLDER = re.compile(r"\{\{\s*(\w+)\s*\}\}")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufdd0\ufffe\uffff]")
# A table would split $|x|$ into cells, so there the bar goes through the parser in disguise.
_BAR = "\ufdd0"
_TABLE_ROW = re.compile(r"^ *\|.*", re.MULTILINE)
_TIGHT_MATHS = re.compile(r"\$[^$\s](?:[^$]*[^$\s])?\$")


@dataclass(frozen=True)
class Substitute:
    """What `{{ name }}` prints: `latex` within maths, and elsewhere `text` if there is any."""

    latex: str
    text: str = ""


Values = Mapping[str, Substitute]


@dataclass(frozen=True)
class Fault:
    """A fault in a text.

    `line` counts from 1 within the text, and `source` is the piece at fault as it was typed.
    """

    line: int
    source: str
    message: Message


def _placeholder(state: StateInline, silent: bool) -> bool:
    match = _PLACEHOLDER.match(state.src, state.pos, state.posMax)
    if match and not silent:
        state.push("placeholder", "", 0).content = match[0]
    state.pos = match.end() if match else state.pos
    return bool(match)


def make_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 12}).enable("table")
    # The last three would swallow or restyle what looks like plain text to its author.
    parser.disable(["image", "code", "reference", "lheading"])
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    parser.inline.ruler.push("placeholder", _placeholder)
    return parser


_PARSER = make_parser()


def parse(markdown: str, values: Values | None = None, *, inline: bool = False) -> list[Token]:
    """The text's tokens. Values go in after parsing, so none of them can turn into markup."""
    tokens = _read(markdown, inline=inline)
    for _, token in _walk(tokens):
        _substitute(token, values or {})
    return tokens


def check(markdown: str, values: Values | None = None) -> list[Fault]:
    """The faults that would make the text print badly. Placeholders are checked only if `values` is given."""
    faults = []
    for line, token in _walk(_read(markdown)):
        source = token.content.strip()
        _substitute(token, values or {})
        if token.type in MATHS and (message := check_latex(token.content)):
            faults.append(Fault(line, source, message))
        if values is not None and token.type in ("text", *MATHS):
            faults += [Fault(line, match[0], _unknown(match[1])) for match in _left_unfilled(token)]
    return faults


def check_latex(latex: str) -> Message | None:
    try:
        to_mathml(latex, display=True)
    except BadLatex as error:
        shown = " ".join(latex.split())
        shown = shown if len(shown) <= 60 else shown[:60] + "…"
        return Message("the formula ${latex}$ cannot be set: {cause}", latex=shown, cause=error.cause)
    return None


def placeholders(markdown: str) -> set[str]:
    return set(_PLACEHOLDER.findall(markdown))


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def _left_unfilled(token: Token) -> list[re.Match[str]]:
    """The placeholders that got no value. Doubled braces with no space are ordinary LaTeX."""
    return [
        match for match in _PLACEHOLDER.finditer(token.content) if token.type == "text" or " " in match[0]
    ]


def _unknown(name: str) -> Message:
    return Message("the text prints “{name}”, but there is no such parameter.", name=name)


def _read(markdown: str, *, inline: bool = False) -> list[Token]:
    def disguise_bars(row: re.Match[str]) -> str:
        return _TIGHT_MATHS.sub(lambda maths: maths[0].replace("|", _BAR), row[0])

    source = _TABLE_ROW.sub(disguise_bars, printable(markdown))
    tokens = _PARSER.parseInline(source) if inline else _PARSER.parse(source)
    for _, token in _walk(tokens):
        token.content = token.content.replace(_BAR, "|")
    return tokens


def _walk(tokens: list[Token]) -> Iterator[tuple[int, Token]]:
    line = 1
    for token in tokens:
        line = token.map[0] + 1 if token.map else line
        yield line, token
        for child in token.children or ():
            breaks = child.content.count("\n") + (1 if child.type.endswith("break") else 0)
            yield line, child
            line += breaks


def _substitute(token: Token, values: Values) -> None:
    def in_maths(match: re.Match[str]) -> str:
        return f"{{{values[match[1]].latex}}}" if match[1] in values else match[0]

    if token.type in MATHS:
        token.content = _PLACEHOLDER.sub(in_maths, token.content)
    elif token.type == "placeholder":
        value = values.get(token.content.strip("{}").strip(), Substitute("", token.content))
        token.type, token.content = ("text", value.text) if value.text else ("math_inline", value.latex)
