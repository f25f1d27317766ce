"""Measures how much of one variant's answers is given away by knowing another's."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Generic, TypeVar

import numpy as np

from problems import Problem
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.definition.tolerance import Tolerance
from problems.formulas.graph import inputs_of
from problems.formulas.program import Array
from problems.models import Revision
from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant
from problems.vetting.fresh_variants import CLEARANCE

# An overlap is the share of the answers that would pass. From HALF it is avoided, and above HALF reported.
HALF = 0.5
# The overlap of two variants with the same data, or with a formula answer in common.
SAME = 2.0

Owner = TypeVar("Owner")


@dataclass(frozen=True)
class Setting:
    """One scheme of one revision of the stored problem `problem_id`."""

    problem_id: int
    problem: Problem
    label: str

    @property
    def scheme(self) -> Scheme:
        return self.problem.schemes[self.label]


@dataclass(frozen=True)
class Solved:
    """A variant's numbers and key, and the tolerance that overrides its problem's own."""

    parameters: Mapping[str, float]
    key: Key
    tolerance: Tolerance | None = None


class Family(Generic[Owner]):
    """Known variants of one setting, each with its owner. They are loaded when first compared."""

    def __init__(self, setting: Setting, load: Callable[[], Iterable[tuple[Solved, Owner]]]) -> None:
        self.setting, self._load = setting, load
        self._formulas: dict[str, list[tuple[AnswerKey, list[int], Array]]] = {}

    @cached_property
    def members(self) -> list[tuple[Solved, Owner]]:
        return list(self._load())

    def overlaps(self, setting: Setting, solved: Solved) -> Array:
        """The overlap with each member, or an empty array if the problems have nothing in common."""
        if not (may_overlap(setting, self.setting) and self.members):
            return np.zeros(0)
        pairs = _paired_answers(setting, self.setting)
        has_same_data = self._with_data.get(_data(setting.scheme, solved.parameters), [])
        names, found = _varying_answers(setting), np.zeros(len(self.members))
        if not pairs:
            # Perhaps a copy under other names: only equal data with equal answers tell that from chance.
            for index in has_same_data:
                theirs = _values(self.setting.scheme, self.members[index][0].key).values()
                own = _values(setting.scheme, solved.key)
                found[index] = sum(any(math.isclose(own[name], v) for v in theirs) for name in names)
            return found / len(names)
        for name, other in pairs.items():
            answer = setting.scheme.answers[name]
            if answer.is_formula:
                found[self._with_formula(setting, solved, name, other)] += SAME * len(names)
            elif name in names:
                found += self._passing(answer, solved, name, other)
        for index in has_same_data:
            if _is_alike(setting, solved, self.setting, self.members[index][0]):
                found[index] = SAME * len(names)
        return np.minimum(found / len(names), SAME)

    @cached_property
    def _with_data(self) -> Mapping[tuple[float, ...], list[int]]:
        indices = defaultdict(list)
        for index, (solved, _owner) in enumerate(self.members):
            indices[_data(self.setting.scheme, solved.parameters)].append(index)
        return indices

    @cached_property
    def _numbers(self) -> dict[str, Array]:
        """By answer: a row of the members' keys and a row of their margins, in SI."""
        return {
            name: np.array([_key_and_margin(answer, solved, name) for solved, _owner in self.members]).T
            for name, answer in self.setting.scheme.answers.items()
            if not answer.is_formula
        }

    def _passing(self, answer: Answer, solved: Solved, name: str, other: str) -> Array:
        value, margin = _key_and_margin(answer, solved, name)
        values, margins = self._numbers[other]
        return np.asarray(np.abs(values - value) <= CLEARANCE * np.maximum(margins, margin), dtype=float)

    def _with_formula(self, setting: Setting, solved: Solved, name: str, other: str) -> list[int]:
        """The members whose answer `other` is the same function. An equation may differ by a factor."""
        if other not in self._formulas:
            self._formulas[other] = _by_points([member.key[other] for member, _owner in self.members])
        found: list[int] = []
        for key, indices, samples in self._formulas[other]:
            own = _samples_at(key.points, setting, solved, name)
            if own is None:
                continue
            expected = own[None, :]
            if setting.scheme.answers[name].kind == "equation" and own.any():
                expected = np.outer(samples @ own / (own @ own), own)
            is_equal = np.isclose(samples, expected, rtol=1e-6, atol=1e-9 * np.abs(samples).max()).all(axis=1)
            found += [indices[row] for row in np.flatnonzero(is_equal)]
        return found


class Known(Generic[Owner]):
    """Variants whose answers somebody knows, or must not learn."""

    def __init__(self, families: Iterable[Family[Owner]]) -> None:
        self._families = list(families)

    def __bool__(self) -> bool:
        return bool(self._families)

    def overlap(self, setting: Setting, solved: Solved) -> float:
        """The greatest overlap with any one of the known variants."""
        return max((float(f.overlaps(setting, solved).max(initial=0)) for f in self._families), default=0)

    def owners(self, setting: Setting, solved: Solved) -> list[Owner]:
        """The owners of the variants that give more than half of this one away, the closest first."""
        found = []
        for family in self._families:
            shares = family.overlaps(setting, solved)
            found += [(shares[index], family.members[index][1]) for index in np.flatnonzero(shares > HALF)]
        return [owner for _share, owner in sorted(found, key=lambda pair: -pair[0])]


def setting_of(revision: Revision, scheme: str) -> Setting:
    return Setting(revision.problem_id, revision.load(), scheme)


def comparable(revision: Revision, drawn: Variant) -> tuple[Setting, Solved]:
    """The arguments with which `Known` is asked about a variant that has just been drawn."""
    return setting_of(revision, drawn.scheme.label), Solved(drawn.parameters, drawn.key(closed_forms=False))


def may_overlap(one: Setting, other: Setting) -> bool:
    return bool(_paired_answers(one, other)) or _dimensions(one) == _dimensions(other)


@lru_cache(maxsize=4096)
def _paired_answers(one: Setting, other: Setting) -> Mapping[str, str]:
    """Each answer's name in the other, if the two are revisions or copies of one problem."""
    ours, theirs = one.scheme, other.scheme
    is_named_alike = one.problem.slug == other.problem.slug or one.problem.title == other.problem.title
    is_copy = is_named_alike and ours.parameters.keys() == theirs.parameters.keys()
    is_revision = one.label == other.label and (one.problem_id == other.problem_id or is_copy)
    if not is_revision and ours.mechanism != theirs.mechanism:
        return {}
    pairs: dict[str, str] = {}
    for name, answer in ours.answers.items():
        alike = [n for n, each in theirs.answers.items() if each.formula.tree == answer.formula.tree]
        for match in [*alike, name] if is_revision and name in theirs.answers else alike:
            their = theirs.answers[match]
            if (their.is_formula, their.unit.dimension) == (answer.is_formula, answer.unit.dimension):
                pairs.setdefault(name, match)
    return pairs


@lru_cache(maxsize=1024)
def _varying_answers(setting: Setting) -> Sequence[str]:
    """The answers that differ between variants.

    One that does not, such as the mobility, counts only if none does.
    """
    scheme, plan = setting.scheme, setting.problem.plan(setting.label)
    varied = {name for name, parameter in scheme.parameters.items() if parameter.is_drawn}
    if scheme.table:
        cells = zip(scheme.table.columns, zip(*scheme.table.rows.values(), strict=True), strict=True)
        varied |= {name for name, values in cells if len(set(values)) > 1}
    return [name for name, node in plan.answers.items() if varied & inputs_of(node)] or list(scheme.answers)


@lru_cache(maxsize=1024)
def _dimensions(setting: Setting) -> Sequence[str]:
    given = (entry for entry in setting.scheme.parameters.values() if not entry.formula)
    return sorted(repr(entry.unit.dimension) for entry in given)


def _data(scheme: Scheme, parameters: Mapping[str, float]) -> tuple[float, ...]:
    """The given numbers in SI, without their names."""
    return tuple(sorted(_given(scheme, parameters).values()))


def _given(scheme: Scheme, parameters: Mapping[str, float]) -> dict[str, float]:
    return {
        name: float(f"{parameters[name] * entry.unit.factor:.9g}")
        for name, entry in scheme.parameters.items()
        if name in parameters and not entry.formula
    }


def _is_alike(setting: Setting, solved: Solved, other: Setting, theirs: Solved) -> bool:
    """Whether equal numbers also stand under the same names."""
    return _given(setting.scheme, solved.parameters) == _given(other.scheme, theirs.parameters)


def _values(scheme: Scheme, key: Key) -> dict[str, float]:
    return {
        name: key[name].value * (1 if answer.is_formula else answer.unit.factor)
        for name, answer in scheme.answers.items()
    }


def _key_and_margin(answer: Answer, solved: Solved, name: str) -> tuple[float, float]:
    key, rules = solved.key[name], [answer.tolerance]
    if solved.tolerance:
        rules.append(solved.tolerance.over(answer.tolerance))
    margin = 0 if answer.kind == "integer" else max(rule.margin(key.value, key.largest) for rule in rules)
    return key.value * answer.unit.factor, margin * answer.unit.factor


def _by_points(keys: Sequence[AnswerKey]) -> list[tuple[AnswerKey, list[int], Array]]:
    """For each set of sample points: one key that has it, the indices of all that do, and their samples."""
    groups = defaultdict(list)
    for index, key in enumerate(keys):
        groups[len(key.samples), *((name, *column) for name, column in sorted(key.points.items()))].append(
            index
        )
    return [(keys[group[0]], group, np.array([keys[i].samples for i in group])) for group in groups.values()]


def _samples_at(
    points: Mapping[str, list[float]], setting: Setting, solved: Solved, name: str
) -> Array | None:
    """A formula answer at another key's points, or None if that key has other letters."""
    key = solved.key[name]
    if key.points == points:
        return np.array(key.samples)
    if key.points.keys() != points.keys():
        return None
    variant = setting.problem.restore(setting.label, "", solved.parameters)
    factors = {letter: entry.unit.factor for letter, entry in setting.scheme.parameters.items()}
    letters = {letter: np.array(column) / factors.get(letter, 1) for letter, column in points.items()}
    return variant.plan.solve({**variant.given, **letters}, [name]).reshape(-1)
