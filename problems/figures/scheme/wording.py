"""Directions in words, for a figure's description."""

from problems.i18n.language import Message

_LEVEL = 1e-6


def slope_in_words(way: complex) -> Message:
    if abs(way.imag) < _LEVEL:
        return Message("horizontally")
    return Message("vertically") if abs(way.real) < _LEVEL else Message("on a slope")


def heading(way: complex) -> Message:
    across = Message("to the right") if way.real > 0 else Message("to the left")
    upright = Message("upwards") if way.imag > 0 else Message("downwards")
    if abs(way.imag) < _LEVEL:
        return across
    return (
        upright
        if abs(way.real) < _LEVEL
        else Message("{upright} and {across}", upright=upright, across=across)
    )


def sense(sign: float) -> Message:
    return Message("counter-clockwise") if sign > 0 else Message("clockwise")
