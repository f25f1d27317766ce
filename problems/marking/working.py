"""Splits an answer that shows its working, such as `v = ω·OA = 2,5`, into its steps."""

import re

from problems.formulas.functions import FUNCTIONS

NAME = r"\|?\\?[^\W\d](?:[\w'\"\\\u0300-\u036f\u20d7]|\( ?[\w',.;= ]+\)| (?:[A-ZА-Я0-9]|max|min))*+\*?\|?"

_HEADING = re.compile(r"(?i:ответ|отв\.|answer|ans\b)(?: ?: ?| (?!-)|(?==))")
_CONSEQUENCE = re.compile(r".*(?:=>|->|[⇒→⟹])(?=[^=]*=)")
# Not the one in a name such as v(t=1).
_EQUALS = re.compile(r"[=≈](?! ?[0-9.,]+ ?\w?\))")
_WORD = re.compile(r"[^\W\d_][\w']*")
_CONDITIONS = "или|либо|и|не|при|если|где|когда|or|and|not|at|if|for|when|where"
_NO_STEP = re.compile(rf"[<>≤≥≠!;±]|, |(?:^| )(?:{_CONDITIONS}) |[-+/^]$| (?:в|in) \S+$", re.IGNORECASE)
# The middle of `a = 1 м/с b = 2`, but not of `v = 2 ω R = 5`.
_VALUE_AND_NAME = re.compile(rf"-?[0-9][0-9.,]*(?: ?(?:[А-я][^ *]*|\w+/[^ *]+))? (?![α-ω]){NAME}")


def steps_of(text: str) -> list[str]:
    """The texts between the signs of equality, after the last arrow. The last one may be empty.

    >>> steps_of("Ответ: v^2 = 4 => v = 4/2 ≈ 2")
    ['v', '4/2', '2']
    """
    for lead in (_HEADING, _CONSEQUENCE):
        if found := lead.match(text):
            text = text[found.end() :]
    *working, last = (step.strip() for step in _EQUALS.split(text))
    return [*filter(None, working), last]


def is_name(step: str) -> bool:
    return re.fullmatch(NAME, step) is not None


def may_be_skipped(step: str, *, is_first: bool, symbol: str = "") -> bool:
    """Whether a step that has no value of its own leaves the last step as the answer.

    It does not in `2v = 5`, `v² = 4`, `v >= 2` and `a = 1, b = 2`. `symbol` is the answer's own.
    """
    if is_name(step) or (symbol and _bare(step) == _bare(symbol)):
        return True
    if step.count("(") != step.count(")"):
        return False
    if _NO_STEP.search(re.sub(r"\([^()]*\)", "()", step)) or _VALUE_AND_NAME.fullmatch(step):
        return False
    return not is_first or len({word for word in _WORD.findall(step) if word not in FUNCTIONS}) > 1


def _bare(symbol: str) -> str:
    return re.sub(r"[\\ _(){}]", "", symbol)
