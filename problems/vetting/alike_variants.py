"""Finds variants that one set of answers would pass."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from problems.formulas.program import Array
from problems.variants.batch import SAMPLES, Batch
from problems.variants.margins import margins, numeric_answers
from problems.vetting.findings import Place

_NOISE = 1e-9
_POOL_SAMPLE = 400
_EVERY_FIFTH = slice(None, None, 5)


@dataclass(frozen=True, eq=False)
class AcceptedRanges:
    """The range from `low` to `high` that a variant accepts for each answer.

    Only those of one `form` can be compared.
    """

    place: Place
    form: Hashable
    low: Array
    high: Array


def accepted_ranges(batch: Batch, places: Sequence[Place]) -> list[AcceptedRanges]:
    answers = batch.plan.scheme.answers
    form = (frozenset((n, a.kind, a.unit.factor) for n, a in answers.items()), frozenset(batch.start.symbols))
    spans = [span for part in batch.parts(SAMPLES if batch.start.symbols else 1) for span in _spans(part)]
    return [AcceptedRanges(place, form, *span) for place, span in zip(places, spans, strict=True)]


def alike_pairs(variants: Sequence[AcceptedRanges]) -> Iterator[tuple[Place, Place]]:
    """Each variant that shares answers with an earlier one, and the first of those."""
    for group, low, high in _by_form(variants):
        for index, variant in enumerate(group):
            if (other := _first_overlap(low, high, index)) is not None:
                yield variant.place, group[other].place


def chance_of_sharing(variants: Sequence[AcceptedRanges]) -> float:
    """The chance that two students who are given these at random can hand in the same answers."""
    if len(variants) < 2:
        return 0
    sample = variants[:: -(-len(variants) // _POOL_SAMPLE)]
    pairs = 0
    for _, low, high in _by_form(sample):
        for index in range(1, low.shape[1]):
            pairs += int(_overlaps(low, high, index, slice(index)).sum())
    return 2 * pairs / (len(sample) * (len(sample) - 1))


def _spans(batch: Batch) -> Iterator[tuple[Array, Array]]:
    plan, names = batch.plan, sorted(numeric_answers(batch.plan))
    numbers = plan.solve(batch.values, names)
    formulas = [_samples(batch, name) for name in sorted(plan.answers) if name not in names]
    keys = np.vstack([numbers, *formulas])
    margin = _NOISE * np.abs(keys)
    margin[: len(names)] += margins(plan, batch.values, names, numbers)
    return zip((keys - margin).T, (keys + margin).T, strict=True)


def _samples(batch: Batch, name: str) -> Array:
    samples = np.nan_to_num(batch.plan.solve(batch.samples, [name]).reshape(-1, batch.size)[_EVERY_FIFTH])
    if batch.plan.scheme.answers[name].kind == "equation":
        # An equation stays the same when both sides are multiplied.
        peak = samples[np.abs(samples).argmax(axis=0), np.arange(batch.size)]
        samples /= np.where(peak == 0, 1, peak)
    return samples


def _by_form(variants: Sequence[AcceptedRanges]) -> Iterator[tuple[list[AcceptedRanges], Array, Array]]:
    """A row for each answer that tells any variants apart, and a column for each variant."""
    groups: dict[Hashable, list[AcceptedRanges]] = {}
    for variant in variants:
        groups.setdefault(variant.form, []).append(variant)
    for group in groups.values():
        low, high = np.array([each.low for each in group]).T, np.array([each.high for each in group]).T
        telling = low.max(axis=1) > high.min(axis=1)
        yield group, low[telling], high[telling]


def _overlaps(low: Array, high: Array, index: int, others: Any) -> Any:
    """For each of the `others`, whether its ranges meet those of variant `index` in every answer."""
    return ((low[:, others] <= high[:, [index]]) & (low[:, [index]] <= high[:, others])).all(axis=0)


def _first_overlap(low: Array, high: Array, index: int) -> int | None:
    others = np.arange(index)
    for lows, highs in zip(low, high, strict=True):
        others = others[(lows[others] <= highs[index]) & (lows[index] <= highs[others])]
        if not others.size or _overlaps(low, high, index, others[:1])[0]:
            break
    return int(others[0]) if others.size else None
