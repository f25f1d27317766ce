"""Plain text as the bank's Markdown: formulas stay formulas, and no other sign becomes markup."""

import re

from grader.courses.search import fold

_MATHS = re.compile(r"((?<!\\)\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$)")
_BRACKETED = re.compile(r"\\\((.+?)\\\)|\\\[(.+?)\\\]")
_MARKUP = re.compile(r"[*`]|\\(?![\w$])|(?<![^\W_])_|_(?![^\W_])|\](?=\()|<(?=\S+>)|&(?=#?\w+;)")
_BLOCK = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[#>+~|-]))")


def to_markdown(text: str) -> str:
    text = _BRACKETED.sub(lambda match: f"${(match[1] or match[2]).strip()}$", text)
    return "  \n".join(_line(line) for line in text.split("\n") if line)


def _line(line: str) -> str:
    pieces = _MATHS.split(line)
    pieces[::2] = [_MARKUP.sub(r"\\\g<0>", piece) for piece in pieces[::2]]
    return _BLOCK.sub(r"\1\\", "".join(pieces))


def without_maths(text: str) -> str:
    return _MATHS.sub("", text)


def identity(text: str) -> str:
    """Equal for two spellings of one question. Case counts in formulas, where ω is not Ω."""
    pieces = _MATHS.split(text)
    pieces[::2] = [fold(piece).replace("\\", "") for piece in pieces[::2]]
    return "".join("".join(pieces).split()).rstrip(".;")
