import json
import random
from decimal import Decimal

import pint
import pytest

from problems.definition.schema import Answer
from problems.marking import Unreadable, read_answer
from problems.marking.marks import judge
from problems.variants.key import AnswerKey

# For each kind of quantity: a unit as pint and an author write it, and the ways that students do.
KINDS = [
    {
        "m": "м|m|метров|metres",
        "cm": "см|cм|CM",
        "mm": "мм|mm",
        "km": "км",
        "inch": "in|дюйма",
        "ft": "ft|feet",
    },
    {"m/s": "м/с|m/c|м·с⁻¹|m s-1", "km/hour": "км/ч|km/h|километров в час", "ft/s": "ft/sec"},
    {"m/s^2": "м/с2|м/с²|m/s^2|m/s/s", "cm/s^2": "см/с^2|cm*s**-2"},
    {"rad/s": "рад/с|rad/sec", "rpm": "об/мин|rpm|rev/min", "deg/s": "град/с|°/s"},
    {"rad": "рад|radians", "deg": "°|град|degrees", "turn": "об"},
    {"N": "Н|H|ньютона|кг·м/с²", "kN": "кН|kH|кн", "kgf": "кгс", "lbf": "lbf"},
    {"N*m": "Нм|Н·м|N m|kg*m^2/s^2", "kN*m": "кНм|kN·m", "N*mm": "Н·мм"},
    {"J": "Дж|дж|joules", "kJ": "кДж", "kW*hour": "кВт·ч|kWh"},
    {"W": "Вт|Bт|Дж/с", "kW": "кВт|квт|kW"},
    {"Pa": "Па|Н/м2", "MPa": "МПа|Мпа|Mpa|Н/мм²", "bar": "бар", "psi": "psi", "atm": "атм"},
    {"kg": "кг|Kg", "g": "г|граммов", "tonne": "т", "lb": "lb"},
    {"kg*m^2": "кг·м²|кгм2|kg m^2", "g*cm^2": "г·см2"},
    {"N/m": "Н/м|кг/с²", "kN/cm": "кН/см"},
    {"s": "с|c|сек", "ms": "мс", "minute": "мин|min", "hour": "ч|hours"},
    {"Hz": "Гц|Hz|с⁻¹", "kHz": "кГц"},
]
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
FULL_WIDTH = str.maketrans("0123456789.,", "０１２３４５６７８９．，")
PIECES = [
    *"0123456789" * 3,
    *"+-*/^().,:=≈ %°'\"|\\{}$_eеxπ√²⁻⁰½₁\0\n\ud800😀",
    *[
        "sin",
        "tg",
        "ln",
        "exp",
        "arcsin",
        "\\frac",
        "10^",
        "м",
        "с",
        "кН",
        "об/мин",
        "rad",
        " в ",
        "1/",
        "Hz",
        "e9",
    ],
]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def spell(value, chance):
    size = abs(value)
    mantissa = size.scaleb(-size.adjusted())
    text = chance.choice(
        [
            f"{size:f}",
            f"{size:,f}".replace(",", chance.choice(" \xa0\u2009")),
            f"{mantissa:f}{chance.choice('eEе')}{size.adjusted()}",
            f"{mantissa:f}{chance.choice(['*', ' × ', 'x'])}10^{size.adjusted()}",
            f"{mantissa:f}·10{str(size.adjusted()).translate(RAISED)}",
            f"{size * 4:f}/4",
        ]
    )
    text = text.replace(".", chance.choice(".,")).translate(chance.choice([{}, {}, FULL_WIDTH]))
    sign = chance.choice(["-", "−", "–", "— "] if value < 0 else ["", "+"])
    return chance.choice(["", " ", "v = ", "≈", "ω₂ ≈ "]) + sign + text


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_any_spelling_is_correct_within_the_tolerance_and_wrong_just_past_it(seed, registry):
    chance, units = random.Random(seed), KINDS[seed]
    for _ in range(60):
        asked, typed = chance.choice(list(units)), chance.choice(list(units))
        key = chance.choice([-1, 1]) * 10 ** chance.uniform(-6, 7)
        converted = registry.Quantity(key, asked).to(typed).magnitude
        answer = Answer(formula="1", unit=asked)
        for share, verdict in {0: "correct", 0.01999999: "correct", 0.02000001: "wrong"}.items():
            value = Decimal(f"{converted * (1 + chance.choice([-share, share])):.12g}")
            text = spell(value, chance) + chance.choice(["", " "]) + chance.choice(units[typed].split("|"))
            assert judge(text, answer, AnswerKey(key, 0.0), "ru", None)[0].verdict == verdict, (
                text,
                key,
                asked,
            )


def test_the_boundary_is_correct_whatever_binary_rounding_does():
    chance = random.Random(1)
    for _ in range(1000):
        key = Decimal(chance.randint(-99999, 99999)).scaleb(chance.randint(-9, 4))
        relative = Decimal(chance.randint(0, 100)) / 1000
        absolute = Decimal(chance.randint(0, 9)).scaleb(key.adjusted() - chance.randint(0, 5))
        typed = key + chance.choice([-1, 1]) * max(relative * abs(key), absolute)
        answer = Answer(
            formula="1", unit="m", tolerance={"relative": str(relative), "absolute": str(absolute)}
        )
        text = f"{typed * 1000} mm"
        assert judge(text, answer, AnswerKey(float(key), 0.0), "en", None)[0].verdict == "correct", (
            text,
            key,
        )


@pytest.mark.parametrize(("unit", "language"), [("", "en"), ("rad/s", "ru"), ("deg", "en"), ("N*m", "ru")])
def test_any_text_gets_a_verdict_that_can_be_stored(unit, language):
    chance, answer = random.Random(unit), Answer(formula="1", unit=unit)
    for _ in range(2000):
        pieces = chance.choices(PIECES, k=chance.choice([1, 2, 3, 4, 6, 10, 60]))
        if chance.random() < 0.2:
            pieces.insert(chance.randrange(len(pieces)), chr(chance.randrange(0x11000)))
        mark, _ = judge("".join(pieces), answer, AnswerKey(1.0, 0.0), language, None)
        assert bool(mark.message) == (mark.verdict == "unreadable")
        assert b"\\u0000" not in json.dumps(mark.message.ru, ensure_ascii=False).encode()


@pytest.mark.parametrize("language", ["ru", "en"])
def test_a_bare_number_reads_as_it_does_after_an_equals_sign(language):
    def outcome(text):
        try:
            return read_answer(text, Answer(formula="1", unit="m"), language).value
        except Unreadable as error:
            return error.message.text("en")

    chance = random.Random(8)
    for _ in range(3000):
        whole, fraction = ("".join(chance.choices("00123459", k=chance.choice([1, 2, 3, 15]))) for _ in "ab")
        text = chance.choice(["", "-"]) + whole + chance.choice(["", f".{fraction}", f",{fraction}"])
        assert outcome(text) == outcome(f"x = {text}"), text
