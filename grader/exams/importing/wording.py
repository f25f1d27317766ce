"""Converts plain text to the bank's Markdown: formulas stay formulas, and nothing else becomes markup."""

import re

from grader.courses.search import fold

_MATHS = re.compile(r"((?<!\\)\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$)")
_BRACKETED = re.compile(r"\\\((.{1,4000}?)\\\)|\\\[(.{1,4000}?)\\\]")
_MARKUP = re.compile(r"[*`]|\\(?![\w$])|(?<![^\W_])_|_(?![^\W_])|\](?=\()|<(?=\S+>)|&(?=#?\w+;)")
_EMPHASIS = re.compile(r"(?<![^\W_])(?<![*_])(\*{1,3}|_{1,3})(?![\s*_])(.{1,500}?)(?<![\s*_])\1(?![^\W_])")
_LINK = re.compile(r"\[([^][]{1,500})\]\(https?://[^\s)]{1,2000}\)")
_VERBATIM = re.compile(r"\\[!-/:-@[-`{-~]|`[^`]+`|\]\(https?://[^\s)]{1,2000}\)|&#?\w{1,30};")
# Stands for each character that must not be escaped.
_MASK = "\ufffc"
_BLOCK = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[#>+~|-]))")


def to_markdown(text: str, is_markdown: bool = False) -> str:
    """The text as Markdown.

    If the text `is_markdown` already, its emphasis, code, links and escapes are kept.
    """
    if not is_markdown:
        text = with_dollars(text)
    return "  \n".join(_line(line, is_markdown) for line in text.split("\n") if line)


def with_dollars(text: str) -> str:
    r"""`\(x\)` and `\[x\]` as `$x$`."""
    return _BRACKETED.sub(lambda match: f"${(match[1] or match[2]).strip()}$", text)


def _line(line: str, is_markdown: bool) -> str:
    masked = _MATHS.sub(_masked, line)
    if is_markdown:
        masked = _VERBATIM.sub(_masked, masked)
        for _depth in range(2):
            masked = _EMPHASIS.sub(
                lambda match: _MASK * len(match[1]) + match[2] + _MASK * len(match[1]), masked
            )
    to_escape = {match.start() for match in _MARKUP.finditer(masked)}
    return _BLOCK.sub(
        r"\1\\", "".join(f"\\{char}" if at in to_escape else char for at, char in enumerate(line))
    )


def _masked(match: re.Match[str]) -> str:
    return _MASK * len(match[0])


def has_emphasis(text: str) -> bool:
    """Whether words stand between asterisks. Underscores alone prove nothing: they also mark indices."""
    return any(match[1][0] == "*" for match in _EMPHASIS.finditer(_MATHS.sub(_masked, text)))


def without_markup(markdown: str) -> str:
    text = _LINK.sub(r"\1", markdown)
    for _depth in range(2):
        text = _EMPHASIS.sub(r"\2", text)
    pieces = _MATHS.split(text)
    pieces[::2] = [re.sub(r"\\([^\w\s]|_)|`", r"\1", piece) for piece in pieces[::2]]
    return "".join(pieces)


def without_maths(text: str) -> str:
    return _MATHS.sub("", text)


def identity(text: str) -> str:
    """A key that is equal for two spellings of a question. Case counts in formulas, where ω is not Ω."""
    pieces = _MATHS.split(text)
    pieces[::2] = [re.sub(r"\\(\*)|[\\*]", r"\1", fold(piece)) for piece in pieces[::2]]
    return "".join("".join(pieces).split()).rstrip(".;")
