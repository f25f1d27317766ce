"""Follow-through: whether a wrong answer is right, given the student's own earlier wrong ones."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, product
from typing import Any

import numpy as np

from problems.definition.schema import Answer
from problems.formulas.program import Array
from problems.formulas.tree import Call, Name
from problems.marking.diagnoses.outcomes import inputs_at
from problems.marking.kinds import Reading, kind_of
from problems.marking.numbers.quantity import Quantity
from problems.solver.carrying import asked_by, told
from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant

_MAX_COMBINATIONS = 64
# A slip between centimetres and metres is still an attempt; a value chosen to vanish is not.
_FARTHEST = 120
_MAGNITUDES = ("abs", "v", "a", "v_relative", "v_transport", "a_relative", "a_transport", "a_coriolis")

# The central difference of the sixth order, which leaves about eleven digits when taken twice.
_STEP = 0.005
_OFFSETS = np.array([-3, -2, -1, 1, 2, 3]) * _STEP
_WEIGHTS = np.array([-1, 9, -45, 45, -9, 1]) / (60 * _STEP)

Points = Mapping[str, Any]


def carried_from(
    variant: Variant,
    key: Key,
    name: str,
    answer: Answer,
    reading: Reading,
    wrong: Mapping[str, Sequence[Reading]],
) -> list[str]:
    """The answers whose errors explain this one. `wrong` holds each source's wrong readings, newest first."""
    if isinstance(reading, Quantity) and not reading.value and answer.kind != "integer":
        return []
    choices = {
        source: [None, *(each for each in readings if _is_earnest(each, variant, source, key[source]))]
        for source, readings in wrong.items()
    }
    for chosen in islice(product(*choices.values()), 1, _MAX_COMBINATIONS):
        beliefs = {source: each for source, each in zip(choices, chosen, strict=True) if each is not None}
        for values in _consequences(variant, key, name, beliefs):
            if _is_answered(reading, answer, key[name], values):
                return list(beliefs)
    return []


def _is_answered(reading: Reading, answer: Answer, key: AnswerKey, values: Array) -> bool:
    if not np.isfinite(values).all() or not (values.any() or answer.kind == "integer"):
        return False
    if key.samples:
        return kind_of(answer).matches(reading, answer, replace(key, samples=values.tolist()))
    value = float(values[0]) / answer.unit.factor
    if answer.kind == "integer" and abs(value - round(value)) > 1e-9:
        return False
    return kind_of(answer).matches(reading, answer, AnswerKey(value))


def _is_earnest(reading: Reading, variant: Variant, source: str, key: AnswerKey) -> bool:
    """Zeros and the like make the next step trivial, so they earn nothing."""
    tree = variant.scheme.answers[source].formula.tree
    if isinstance(reading, Quantity):
        value, size = float(reading.value), abs(key.value) or key.largest
        if value < 0 and isinstance(tree, Call) and tree.function in _MAGNITUDES:
            return False
        return bool(value) and (not size or size / _FARTHEST <= abs(value) <= size * _FARTHEST)
    needed = set(re.findall(r"\w+", key.formula)) & set(key.points) or set(key.points)
    used = _symbols_used(reading.at, key) & needed
    if asked_by(tree)[0] == "kinetic_energy":
        return 2 * len(used) > len(needed) and not used.isdisjoint(variant.scheme.rates)
    return bool(used)


def _symbols_used(at: Callable[[Points], Array], key: AnswerKey) -> set[str]:
    """Those whose change changes the value, so that `0*m` and `m/m` use none."""
    symbols = list(key.points)
    nudges = 1 + 0.01 * np.eye(len(symbols), len(symbols) + 1)
    points = {symbol: key.points[symbol][0] * row for symbol, row in zip(symbols, nudges, strict=True)}
    *nudged, value = np.broadcast_to(at(points), len(symbols) + 1)
    if not abs(value) > 1e-6 * abs(key.samples[0]):
        return set()
    return {s for s, other in zip(symbols, nudged, strict=True) if abs(other - value) > 1e-7 * abs(value)}


def _consequences(variant: Variant, key: Key, name: str, beliefs: Mapping[str, Reading]) -> Iterator[Array]:
    """In SI, at the points of the answer's key."""
    plan, own = variant.plan, key[name]
    consequence = plan.consequences[name]
    points = {symbol: np.array(column) for symbol, column in own.points.items()}
    size = len(own.samples) or 1
    values = {
        s: _value_of(beliefs.get(s), plan.scheme.answers[s], key[s], points) for s in consequence.sources
    }
    inputs = inputs_at(plan, variant.given, points) | {told(s): value for s, value in values.items()}
    if consequence.routes:
        for row in plan.program(("follows", name), lambda: consequence.routes).run(inputs):
            yield np.broadcast_to(row, size)
    if consequence.energy in beliefs or consequence.force in beliefs:
        coordinate = asked_by(plan.scheme.answers[name].formula.tree)[1]
        if consequence.force:
            right = _value_of(None, plan.scheme.answers[consequence.force], key[consequence.force], points)
            force = values[consequence.force]
        else:
            call = Call("generalized_force", (Name(coordinate),))
            force = right = plan.program(("force", coordinate), lambda: [plan.model.call(call)]).run(inputs)[
                0
            ]
        energy = beliefs.get(consequence.energy or "")
        if energy is None or isinstance(energy, Quantity):
            yield np.array(own.samples) + right - force
        else:
            yield _lagrange(energy.at, coordinate, variant.scheme.coordinates, points) - force


def _value_of(belief: Reading | None, answer: Answer, key: AnswerKey, points: Points) -> Any:
    if belief is None:
        return np.array(key.samples) if key.samples else key.value * answer.unit.factor
    return float(belief.value) * answer.unit.factor if isinstance(belief, Quantity) else belief.at(points)


def _lagrange(energy: Callable[[Points], Array], own: str, coordinates: list[str], points: Points) -> Array:
    """d/dt ∂T/∂q̇ − ∂T/∂q"""
    flow = {q: points[f"{q}_dot"] for q in coordinates} | {
        f"{q}_dot": points[f"{q}_ddot"] for q in coordinates
    }
    momentum = _derivative(_on_any_shape(energy), {f"{own}_dot": 1})
    return _derivative(momentum, flow)(points) - _derivative(_on_any_shape(energy), {own: 1})(points)


def _on_any_shape(function: Callable[[Points], Array]) -> Callable[[Points], Array]:
    def flattened(points: Points) -> Array:
        columns = np.broadcast_arrays(*points.values())
        values = function({symbol: column.ravel() for symbol, column in zip(points, columns, strict=True)})
        return np.broadcast_to(values, columns[0].size).reshape(columns[0].shape)

    return flattened


def _derivative(function: Callable[[Points], Array], way: Points) -> Callable[[Points], Array]:
    def derived(points: Points) -> Array:
        offsets = _OFFSETS.reshape(-1, *[1] * max(np.ndim(column) for column in points.values()))
        moved = {symbol: column + offsets * way.get(symbol, 0) for symbol, column in points.items()}
        values = function(moved)
        return (_WEIGHTS @ values.reshape(_WEIGHTS.size, -1)).reshape(values.shape[1:])

    return derived
