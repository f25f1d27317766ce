"""Brings derivatives by time, as books and algebra systems write them, to primes."""

import re
from collections.abc import Callable
from functools import partial

_NAME = r"(?P<name>[^\W\d_]\w{0,20}?'?)"
_OF_TIME = rf"{_NAME}(?: ?\(t\))?"
_OPERAND = rf" ?(?P<open>\()? ?{_OF_TIME} ?(?(open)\)|(?![\w']))"
_TWO = r"(?:\^?2|\^\(2\)|\^\{2\})"
_TWICE = r"(?:t ?[,$] ?(?:t|2)|[({]t, ?2[)}])"

# Each spelling with the order of its derivative. Brackets keep the rate apart from its neighbours.
_SPELLINGS = [
    (rf"frac ?\{{ ?d{_TWO}{_OPERAND}\}} ?\{{ ?d ?t{_TWO} ?\}}", 2),
    (rf"frac ?\{{ ?d{_OPERAND}\}} ?\{{ ?d ?t ?\}}", 1),
    (rf"frac ?\{{ ?d{_TWO} ?\}} ?\{{ ?d ?t{_TWO} ?\}}{_OPERAND}", 2),
    (rf"frac ?\{{ ?d ?\}} ?\{{ ?d ?t ?\}}{_OPERAND}", 1),
    (rf"\(d{_TWO}{_OPERAND}\)/\(d ?t{_TWO} ?\)", 2),
    (rf"d{_TWO}{_OPERAND}/ ?(?:d ?t{_TWO}|\(d ?t{_TWO} ?\))", 2),
    (rf"d{_TWO} ?/ ?dt{_TWO}{_OPERAND}", 2),
    (rf"d ?/ ?dt{_OPERAND}", 1),
    (rf"d{_OPERAND}/ ?d ?t(?![\w^])", 1),
    (rf"'?(?:[dD]iff|Derivative|D)\({_OPERAND}, ?{_TWICE}\)", 2),
    (rf"'?(?:[dD]iff|Derivative|D)\({_OPERAND}(?:, ?t(?:, ?1)?)?\)(?:\(t\))?", 1),
    (rf"(?<!\w){_OF_TIME}\.diff\({_TWICE}\)", 2),
    (rf"(?<!\w){_OF_TIME}\.diff\(t?\)", 1),
    (rf"(?:Derivative\(2\)|\(D@@2\))\({_NAME}\)(?:\(t\))?", 2),
    (rf"Derivative\(1\)\({_NAME}\)(?:\(t\))?", 1),
]
_PATTERNS = [(re.compile(written), order) for written, order in _SPELLINGS]
_HAS_DERIVATIVE = re.compile(r"d ?t|iff\(|D[(@]|Derivative")
_ARGUMENT = re.compile(r"(?<![\w'])([\w']+)\(t\)")


def with_primes(text: str, is_rate: Callable[[str], bool], is_of_time: Callable[[str], bool]) -> str:
    """The text with dφ/dt as φ′ if `is_rate("φ'")`, and φ(t) as φ if `is_of_time("φ")`.

    >>> with_primes("diff(x(t), t$2) + sin(t)", lambda rate: True, "x".__eq__)
    " x''  + sin(t)"
    """
    # A derivative of a derivative takes a second round.
    for _ in range(2):
        for pattern, order in _PATTERNS if _HAS_DERIVATIVE.search(text) else ():
            text = pattern.sub(partial(_primed, order=order, is_rate=is_rate), text)
    if "(t)" not in text:
        return text
    return _ARGUMENT.sub(lambda call: f"{call[1]} " if is_of_time(call[1]) else call[0], text)


def _primed(derivative: re.Match[str], order: int, is_rate: Callable[[str], bool]) -> str:
    rate = derivative["name"] + "'" * order
    return f" {rate} " if is_rate(rate) else derivative[0]
