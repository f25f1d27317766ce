"""Finds faults in a problem's texts, which would not stop it being solved but which a student would see."""

from collections.abc import Iterator

from problems.definition.reader import unstorable_escape
from problems.errors import ProblemError
from problems.i18n.language import LANGUAGES, Message
from problems.richtext import Substitute, check
from problems.richtext.markdown import check_latex, placeholders
from problems.variants.problem import Problem


def proofread(problem: Problem) -> list[ProblemError]:
    if escape := unstorable_escape(problem.definition):
        return [escape.at(file=problem.file)]
    faults = dict(_faults(problem))
    return [
        ProblemError(message, file=problem.file, line=_line(source, problem.definition))
        for source, message in faults.items()
    ]


def _faults(problem: Problem) -> Iterator[tuple[str, Message]]:
    schemes = problem.schemes.values()
    answers = [answer for scheme in schemes for answer in scheme.answers.values()]
    texts = [*(scheme.statement for scheme in schemes), *(answer.label for answer in answers)]
    for markdown in dict.fromkeys(text.text(language) for text in texts for language in LANGUAGES):
        # Loading has refused any placeholder that names no parameter.
        values = dict.fromkeys(placeholders(markdown), Substitute(r"\text{1}", "1"))
        yield from ((fault.source, fault.message) for fault in check(markdown, values))
    symbols = [parameter.symbol for scheme in schemes for parameter in scheme.parameters.values()]
    for symbol in dict.fromkeys([*symbols, *(answer.symbol for answer in answers)]):
        if symbol and (message := check_latex(symbol)):
            yield symbol, message


def _line(source: str, definition: str) -> int | None:
    start = source.partition("\n")[0]
    found = (position for piece in (f"${start}$", start) if (position := definition.find(piece)) >= 0)
    return next((definition.count("\n", 0, position) + 1 for position in found), None)
