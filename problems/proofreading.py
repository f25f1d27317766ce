"""Faults in a problem's texts. They would not stop it being solved, but a student would see them."""

from collections.abc import Iterator

from problems.errors import ProblemError
from problems.language import LANGUAGES, Message
from problems.richtext import Substitute, check
from problems.richtext.markdown import check_latex
from problems.variants.problem import Problem


def proofread(problem: Problem) -> list[ProblemError]:
    faults = dict(_faults(problem))
    return [
        ProblemError(message, file=problem.file, line=_line(source, problem.definition))
        for source, message in faults.items()
    ]


def _faults(problem: Problem) -> Iterator[tuple[str, Message]]:
    for scheme in problem.schemes.values():
        values = dict.fromkeys(scheme.parameters, Substitute(r"\text{1}", "1"))
        texts = [scheme.statement, *(answer.label for answer in scheme.answers.values())]
        for markdown in dict.fromkeys(text.text(language) for text in texts for language in LANGUAGES):
            yield from ((fault.source, fault.message) for fault in check(markdown, values))
        symbols = [entry.symbol for entry in scheme.parameters.values()]
        for symbol in [*symbols, *(answer.symbol for answer in scheme.answers.values())]:
            if symbol and (message := check_latex(symbol)):
                yield symbol, message


def _line(source: str, definition: str) -> int | None:
    start = source.partition("\n")[0]
    found = (position for piece in (f"${start}$", start) if (position := definition.find(piece)) >= 0)
    return next((definition.count("\n", 0, position) + 1 for position in found), None)
