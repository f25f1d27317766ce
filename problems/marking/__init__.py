"""Marks typed answers: reads each, compares it with its key, and gives a verdict."""

from problems.marking.expressions.vocabulary import Symbol
from problems.marking.kinds import Reading, describe_rule, read_answer, symbols_for
from problems.marking.marks import mark
from problems.marking.verdicts import Ambiguous, Mark, Unreadable, Verdict

__all__ = [
    "Ambiguous",
    "Mark",
    "Reading",
    "Symbol",
    "Unreadable",
    "Verdict",
    "describe_rule",
    "mark",
    "read_answer",
    "symbols_for",
]
