import pint
import pytest

from problems.errors import ProblemError
from problems.formulas.units import ONE, parse_unit, si_unit
from problems.formulas.units.table import NAMED_UNITS

IN_PINT = {"°": "degree", "′": "arcminute", "″": "arcsecond", "rev": "turn", "%": "percent"}
IN_PINT |= {"PS": "metric_horsepower"}


def test_every_named_unit_has_the_size_and_kind_that_pint_gives_it():
    registry = pint.UnitRegistry()
    bases = ["meter", "kilogram", "second", "radian", "ampere", "kelvin", "mole", "candela"]
    for unit in NAMED_UNITS:
        base = registry.Quantity(1.0, IN_PINT.get(unit.en, unit.en)).to_base_units()
        powers = dict(base.unit_items())
        assert unit.factor == pytest.approx(base.magnitude, rel=1e-12, abs=0), unit.en
        assert list(unit.dimension.powers) == [powers.get(name, 0) for name in bases], unit.en


def test_every_unit_that_is_printed_can_be_declared():
    for unit in NAMED_UNITS:
        for sign in {unit.en, unit.ru} - {"′", "″"}:
            declared = parse_unit(sign)
            assert declared.dimension == unit.dimension, sign
            assert declared.factor == pytest.approx(unit.factor, rel=1e-12, abs=0), sign


@pytest.mark.parametrize(
    ("text", "english", "russian"),
    [
        ("m/s^2", "m/s²", "м/с²"),
        ("кН*м", "kN·m", "кН·м"),
        ("H*м", "N·m", "Н·м"),
        ("kg*m^2", "kg·m²", "кг·м²"),
        ("1/s", "s⁻¹", "с⁻¹"),
        ("deg", "°", "°"),
        ("deg/s", "deg/s", "град/с"),
        ("rpm", "rpm", "об/мин"),
        ("J/(kg*K)", "J/(kg·K)", "Дж/(кг·К)"),
        ("", "", ""),
    ],
)
def test_a_unit_is_printed_in_the_readers_language(text, english, russian):
    assert [parse_unit(text).spell(language) for language in ("en", "ru")] == [english, russian]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("parrots", "not a known unit"),
        ("m/", "cannot read"),
        ("m^99", "cannot read"),
        ("(m", "cannot read"),
        ("m*" * 100, "cannot read"),
        ("J/kg*K", "unclear"),
        ("mn", "unclear"),
        ("1/min", "revolutions"),
        ("°C", "kelvins"),
    ],
)
def test_an_authors_unit_must_have_one_meaning(text, cause):
    with pytest.raises(ProblemError, match=cause):
        parse_unit(text)


def test_angular_velocity_is_not_frequency():
    assert parse_unit("rad/s").dimension == parse_unit("rpm").dimension != parse_unit("Hz").dimension


@pytest.mark.parametrize(("text", "si"), [("kN*cm", "N·m"), ("km/h", "m/s"), ("rpm", "rad/s"), ("%", "")])
def test_each_kind_of_quantity_has_its_si_unit(text, si):
    unit = si_unit(parse_unit(text).dimension)
    assert (unit.spell("en"), unit.factor) == (si, ONE.factor)
