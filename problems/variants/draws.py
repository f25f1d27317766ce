"""Random parameters that depend on nothing but the seed.

A hash stands in for a generator, because no library promises its stream for ever. Each parameter is
drawn by its own name, so adding or reordering parameters leaves the others as they were.
"""

from decimal import Decimal
from hashlib import sha256

from problems.definition.schema import Parameter
from problems.definition.scheme import Scheme

MAX_ATTEMPTS = 1000


def random_bits(*words: object) -> int:
    return int.from_bytes(sha256("/".join(map(str, words)).encode()).digest()[:16], "big")


def draw(scheme: Scheme, seed: int, attempt: int) -> dict[str, float]:
    drawn = {name: parameter for name, parameter in scheme.parameters.items() if parameter.is_drawn}
    return {name: _pick(parameter, random_bits(seed, attempt, name)) for name, parameter in drawn.items()}


def count_choices(parameter: Parameter) -> int:
    if parameter.choices:
        return len(parameter.choices)
    low, high, step = _grid(parameter)
    return int((high - low) / step) + 1


def _pick(parameter: Parameter, bits: int) -> float:
    index = bits % count_choices(parameter)
    if parameter.choices:
        return parameter.choices[index]
    low, _, step = _grid(parameter)
    return float(low + index * step)


def _grid(parameter: Parameter) -> list[Decimal]:
    """In decimals, so that 0.1 + 2·0.1 is 0.3."""
    assert parameter.range
    return [Decimal(repr(number)) for number in (*parameter.range, parameter.step)]
