"""Typed answer + key -> verdict."""

from problems.marking.kinds import Reading, describe_rule, read_answer
from problems.marking.marks import mark
from problems.marking.verdicts import Mark, Unreadable, Verdict

__all__ = ["Mark", "Reading", "Unreadable", "Verdict", "describe_rule", "mark", "read_answer"]
