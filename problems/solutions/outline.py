"""Which sections a solution has, and in what order."""

from problems.language import Message
from problems.solutions.document import Section, Solution
from problems.solutions.notation import Notation
from problems.variants.variant import Variant


def solution_of(variant: Variant, language: str) -> Solution:
    notation, answers = Notation(variant, language), variant.scheme.answers
    results = {name: key.value for name, key in variant.key(closed_forms=False).items() if not key.samples}
    lines = [notation.step(notation.answer(n), value=v, unit=answers[n].unit) for n, v in results.items()]
    return Solution([Section(notation.say(Message("Answers")), [*lines])], results)
