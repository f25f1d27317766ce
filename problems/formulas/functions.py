"""The constants and the ordinary functions that any formula may use."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

CONSTANTS = {"pi": math.pi, "deg": math.pi / 180}


@dataclass(frozen=True)
class Function:
    """An ordinary function. `name` is the one that the function's other spellings stand for."""

    name: str
    apply: Callable[..., Any]
    arity: int = 1


def _round(value: Any) -> Any:
    """Rounds halves away from zero, as at school."""
    return np.copysign(np.floor(np.abs(value) + 0.5), value)


_SPELLINGS = [
    (Function("sin", np.sin), ""),
    (Function("cos", np.cos), ""),
    (Function("tan", np.tan), "tg"),
    (Function("cot", lambda x: np.cos(x) / np.sin(x)), "ctg"),
    (Function("asin", np.arcsin), "arcsin"),
    (Function("acos", np.arccos), "arccos"),
    (Function("atan", np.arctan), "arctan arctg"),
    (Function("acot", lambda x: np.pi / 2 - np.arctan(x)), "arccot arcctg"),
    (Function("atan2", np.arctan2, 2), ""),
    (Function("sinh", np.sinh), "sh"),
    (Function("cosh", np.cosh), "ch"),
    (Function("tanh", np.tanh), "th"),
    (Function("exp", np.exp), ""),
    (Function("ln", np.log), "log"),
    (Function("log10", np.log10), "lg"),
    (Function("log2", np.log2), ""),
    (Function("sqrt", np.sqrt), ""),
    (Function("cbrt", np.cbrt), ""),
    (Function("hypot", np.hypot, 2), ""),
    (Function("abs", np.abs), ""),
    (Function("sign", np.sign), "sgn"),
    (Function("min", np.minimum, 2), ""),
    (Function("max", np.maximum, 2), ""),
    (Function("floor", np.floor), ""),
    (Function("ceil", np.ceil), ""),
    (Function("round", _round), ""),
]

FUNCTIONS = {name: function for function, others in _SPELLINGS for name in (function.name, *others.split())}

ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
}
