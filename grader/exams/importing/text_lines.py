"""Turns a paste, a text file or a Markdown file into the lines of a question list."""

import re
import unicodedata
from dataclasses import replace
from itertools import pairwise

from django.utils.translation import gettext as _

from grader.exams.importing import markers
from grader.exams.importing.entries import BOLD_LEVEL, Line
from grader.exams.importing.wording import has_emphasis, with_dollars
from problems.tables.grid import tidy
from problems.tables.roles import LEFT_OUT

_LINE_END = re.compile("\r*\n|[\r\v\x85\u2028\u2029]|(?<=[^\n\r\f])(?=\f)")
_HEADING = re.compile(r"(#{1,6}) (.+?)(?: #+| \{#[\w-]+\})?")
_BOLD = re.compile(r"(\*\*|__)([^*_](?:(?!\1).)*)\1([.:]?)")
_BOLD_NUMBER = re.compile(r"^\*\*((?:[^\W\d]+ ?)?№? ?\d[\d.]*[.):]?)\*\*")
_RULE = re.compile(r"```[\w+-]*|([-=_*])(?: ?\1){2,}")
# What PDF viewers and Word put at the end of a line for a hyphen.
_LINE_END_HYPHEN = re.compile("(?<=\\w)[\xad\u2010\u2011¬\x02\ufffe]\\s*$")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_SIMPLIFIED = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^(?:> ?)+", ""),
        (r"^(\d+)\\([.)])", r"\1\2"),
        (r"^([-*+]|\d+[.)]) \[[ xX]\] ", r"\1 "),
        (r"^[-*+] (?=\d+[.)] )", ""),
        (r"\[\[(?:[^][|]*\|)?([^][]+)\]\]", r"\1"),
        (r"!\[[^][]*\]\([^()]*\)", "[…]"),
        (r"\[([^][]+)\]\((?!https?://)[^()]*\)", r"\1"),
        (r"</?(?:b|strong)>", "**"),
        (r"</?(?:i|em)>", "*"),
        (r"<br ?/?>|</?(?:a|u|span|p|div|details|summary)(?: [^<>]*)?>|(?<!\\)\\$", " "),
        (r"([A-Za-zα-ω])<sub>(\w+)</sub>", r"$\1_{\2}$"),
        (r"([A-Za-zα-ω])<sup>(\w+)</sup>", r"$\1^{\2}$"),
    )
]


def split_rows(text: str) -> list[str]:
    return _LINE_END.split(text)


def text_lines(rows: list[str], name: str = "") -> list[Line]:
    """One line for each row, empty ones too. Markdown is known by the file's `name` or by its marks."""
    lines = [_plain(row, number) for number, row in enumerate(rows, 1)]
    is_markdown = name.lower().endswith((".md", ".markdown")) or any(
        _HEADING.fullmatch(line.text) or has_emphasis(line.text) for line in lines
    )
    if is_markdown:
        lines = [markdown_line(line) for line in _with_underlined_headings(_without_hidden(lines))]
    return [replace(line, text="") if _RULE.fullmatch(line.text) else line for line in lines]


def _plain(row: str, number: int) -> Line:
    text = _LIGATURE.sub(
        lambda match: unicodedata.normalize("NFKC", match[0]), _LINE_END_HYPHEN.sub("-", row)
    )
    spaced = row.lstrip("\f\ufeff").expandtabs(4)
    place, indent = _("line %(number)s") % {"number": number}, len(spaced) - len(spaced.lstrip())
    return Line(tidy(text), place, indent, starts_page=row.startswith("\f"))


def _without_hidden(lines: list[Line]) -> list[Line]:
    """Leaves out the front matter and the comments, which Markdown does not show."""
    texts = [line.text for line in lines]
    has_front = texts[0] == "---" and "---" in texts[2:] and re.match(r"[\w-]+:", texts[1])
    front = texts.index("---", 2) if has_front else -1
    shown, in_comment = [], False
    for index, line in enumerate(lines):
        text = re.sub("<!--.{0,500}?-->", "", line.text).strip()
        in_comment = in_comment or text.startswith("<!--")
        is_hidden = index <= front or in_comment or (line.text and not text)
        shown.append(replace(line, role=LEFT_OUT, is_skipped=True) if is_hidden else replace(line, text=text))
        in_comment = in_comment and "-->" not in text
    return shown


def _with_underlined_headings(lines: list[Line]) -> list[Line]:
    lines = list(lines)
    for index, (line, below) in enumerate(pairwise(lines)):
        is_alone = not index or not lines[index - 1].text
        is_item = markers.marker_of(line.text) or markers.SUB_ITEM.match(line.text)
        if line.text and is_alone and not is_item and re.fullmatch("={3,}|-{3,}", below.text):
            lines[index] = replace(line, is_heading=True, level=1 if "=" in below.text else 2)
    return lines


def markdown_line(line: Line) -> Line:
    """The line without the marks of its block, and with only such inline marks as the bank keeps."""
    if line.role or _RULE.fullmatch(line.text):
        return line
    text = line.text
    for pattern, replacement in _SIMPLIFIED:
        text = pattern.sub(replacement, text)
    text = tidy(re.sub(r"\\\[(\d+|[^\W\d_]{3}[\w ]*)\\\]", r"[\1]", text))
    text, level = _BOLD_NUMBER.sub(r"\1", with_dollars(text)), line.level
    if heading := _HEADING.fullmatch(text):
        text, level = _BOLD_NUMBER.sub(r"\1", heading[2]), len(heading[1])
    if (bold := _BOLD.fullmatch(text)) and not markers.ANSWER.match(text):
        text, level = bold[2] + bold[3], level or BOLD_LEVEL
    return replace(line, text=text, is_heading=bool(level), level=level, is_markdown=True)
