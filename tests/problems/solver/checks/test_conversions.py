import pytest

from problems.vetting import vet
from tests.support.samples import problem


@pytest.mark.parametrize(
    ("source", "table"),
    [
        ("{range: [1, %s], step: 1}", ""),
        ("{choices: [1, -%s]}", ""),
        ("{}", "table: {columns: [k], rows: {0: [1], 1: [%s]}}"),
    ],
    ids=["range", "choices", "table"],
)
@pytest.mark.parametrize(("largest", "errors"), [(6, []), (7, [True])])
def test_an_angle_with_no_unit_is_an_error_if_it_can_exceed_a_turn(source, table, largest, errors):
    loaded = problem(f"parameters: {{k: {source}}}\n{table}\nanswers: {{y: {{formula: sin(k)}}}}" % largest)
    assert ["k has no unit" in str(error.fault) for error in vet(loaded).errors] == errors


def test_a_factor_of_zero_is_no_conversion():
    loaded = problem("parameters: {l: {unit: cm, value: 30}}\nanswers: {y: {formula: 0*l, unit: cm}}")
    assert not vet(loaded).errors
