"""Release 0.1's call for a practice variant gives one, or None."""

from problems.variants.fresh import fresh_variant

from tests.support.samples import problem


def doubled(source):
    return problem(f"parameters: {{x: {{unit: m, {source}}}}}\nanswers: {{y: {{formula: 2*x, unit: m}}}}\n")


def test_a_fresh_variant_lies_between_the_steps_of_a_range():
    assert fresh_variant(doubled("range: [7, 9], step: 1"), "", 0, []).parameters["x"] in (7.5, 8.5)
    assert fresh_variant(doubled("value: 7"), "", 0, []) is None
