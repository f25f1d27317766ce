"""Turns a LaTeX file into a question list's lines, in Markdown: one for each item, heading and paragraph."""

import re

from grader.exams.importing.entries import Line, Remarks
from grader.exams.importing.latex.commands import Interpreter
from grader.exams.importing.latex.document import Document
from grader.exams.importing.latex.macros import argument, expanded

_IS_LATEX = re.compile(
    r"\\documentclass\b|\\begin\{(?:document|enumerate|itemize|questions)\}"
    r"|^[ \t]*\\(?:item|(?:sub)*section)\b",
    re.M,
)
_COMMENT = re.compile(r"(\\.)|%.*(?:\n[ \t]*(?=\S))?")
_TITLE = re.compile(r"\\(?:title|author|date)(?=\{)")


def is_latex(text: str, name: str = "") -> bool:
    return name.lower().endswith(".tex") or bool(_IS_LATEX.search(text))


def latex_lines(source: str, remarks: Remarks) -> list[Line]:
    """The lines that the source would print. Raises UnreadableList."""
    source = expanded(_COMMENT.sub(lambda match: match[1] or "", re.sub("\r+\n|\r", "\n", source)))
    preamble, begins, body = source.partition(r"\begin{document}")
    if begins:
        titles = [f"{each[0]}{{{argument(preamble, each.end())[0]}}}" for each in _TITLE.finditer(preamble)]
        source = "".join(titles) + body.partition(r"\end{document}")[0]
    document = Document(remarks)
    Interpreter(document, remarks).write(source)
    document.end_line()
    return document.lines
