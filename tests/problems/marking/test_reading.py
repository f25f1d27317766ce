import math

import pytest

from problems.definition.schema import Answer
from problems.marking import Unreadable, read_answer

SPELLINGS = [
    ("", 2.5, r"2,5|2.5|+2.5|2,5.|２，５|2½|2 1/2|5/2|5:2|25e-1|25 Е−1|250%|\frac{5}{2}|$2{,}5$|5 sin 30°"),
    (
        "",
        2.5,
        "v = 2,5|≈2,5|~2,5|v₁ ≈ 2,5|v_{B}=2,5|V(B) = 2.5|Ответ: 2,5|\u200e2,5\u200b|10·sin²30°|2,5·10⁰",
    ),
    ("", -4.2, "−4,2|–4.2|—4,2|‑4,2|－4,2|- 4.2|минус 4,2|ω = -4,2|2*-2,1|-(4,2)"),
    ("", 1250.5, "1 250,5|1\xa0250.5|1\u202f250,5|1,250.5|1.250,5|1 250½|1 250,500 0"),
    ("", 0.00279, "2,79·10⁻³|2,79*10^-3|2,79×10^(-3)|2,79х10-³|2.79x10**-3|2,79 10^-3|0,002 79|,00279"),
    ("", math.sqrt(3) / 2, r"√3/2|sqrt(3)/2|cos(π/6)|cos 30°|3^0,5/2|\frac{\sqrt{3}}{2}|корень из 3/2"),
    ("", math.tau, r"2π|2pi|2 пи|2*PI|2\pi|8arctg(1)"),
    ("", -4, "-2^2|-2²|2-2*3|-2^3^0*2"),
    ("m/s", 2.5, r"2,5м/с|2,5 м/c|2,5 М/С|2,5 (м/с)|(2,5 м/с)|2,5 [м/с]|2,5, м/сек|2,5*м/с|2,5 м\с|9 Km/h"),
    ("m/s", 2.5, r"2,5 метра в секунду|2.5 metres per second|2.5 ms^-1|2,5 м·с⁻¹|250 см/с|2.5\,\text{m/s}"),
    ("m/s^2", 5, "5 м/с2|5 м/с²|5 м/с 2|5 м/с/с|5 м/(с*с)|5 m s⁻²|5 м/с в квадрате"),
    ("rad/s", math.tau, "60 об/мин|60 об./мин.|60 RPM|1 об/с|360°/с|2π 1/с|2π/с|2π с-1|2π с −1|2π (1/с)"),
    ("rad/s", 6.283, "6,283 1/с|6.283*1/s|6,283 pад/c"),
    ("rpm", 60, "60 мин⁻¹|60 1/мин|2π rad/s"),
    ("1/s", 5, "5 рад/с|5 с⁻¹"),
    ("Hz", 1000, "1 кГц|1000 гц|1000 1/s"),
    ("N", 1500, "1,5 кН|1,5 kH|1,5 KN|1,5 кн|1500 H|1500 ньютонов|1500 kg*m/s^2"),
    (
        "N*m",
        5,
        "5 Нм|5 нм|5 Hм|5 N m|5 Н-м|5 Н.м|5 Н х м|5000 Нмм|5 кг·м2/с2|5 ньютонметров|5 ньютон на метр",
    ),
    ("m", 1.6002, "5 ft 3 in|5'3\"|63 дюйма|5¼ ft|1 м 600,2 мм|160,02 CM"),
    ("deg", -30.25, "-30,25°|-30,25⁰|-30,25º|-30°15′|-30°14'60''|-30 град 15 мин|-30,25 градуса"),
    ("deg", 30, r"30|π/6 рад|30^\circ|arcsin 0,5 рад"),
    ("s", 90, "1 мин 30 с|1,5 min|90 c"),
]

REFUSALS = [
    ("", "| |\u200b", "Nothing is typed"),
    ("", "два|nan|inf|①|__import__('os')|2+x|log(10)", "number in digits is expected|out of place"),
    ("", "2,5 2,6|12 34|10⁻³5|1 2345", "sign is missing"),
    ("", "2, 5, 7|2,5±0,1|2;3|+-2", "one value only"),
    ("", "5/2 = 3|-v = 2,5|2v = 5|v^2 = 4|x в см = 25", "final value only"),
    ("", "2.5.1|1,50,000", "more than one decimal mark"),
    ("", "--2|2)|()|1_000|2₁|<2|2*/3", "out of place"),
    ("", "(2|√(3", "not closed"),
    ("", "2+|2^|√", "breaks off"),
    ("", "1/0|1/(2-2)|1/sin(π)", "division by zero"),
    ("", "√(-1)|0^0|0^-1|ln(0)|tg 90°|arcsin(2)|(-8)^0,5", "no real value"),
    ("", "9^9^9|1e101|1e-101|exp(1000)|0,1^999|1e99999999999999999999|1e99*1e99", "too large or too small"),
    ("", "1" * 41, "at most 40 significant"),
    ("", "1+" * 100 + "1|" + "9" * 1_000_000, "at most 200 characters"),
    ("", "(" * 21 + "1" + ")" * 21 + "|" + "√" * 99 + "2|" + "1^" * 99 + "1", "at most 20 deep"),
    ("", "1/2π|1/2(3)|1/2√3", "under the fraction line"),
    ("", "√2π|sin π/6", "Where does the root"),
    ("", "sin(30)|cos 60", "in degrees"),
    ("", "2e|2e^-3|2*e-3", "power of ten or the constant"),
    ("", "2,79·10-3", "a power of ten"),
    ("", "0,(3)|2,5(3)", "recurring"),
    ("", "0x10", "decimal digits"),
    ("", "Ответ - 2", "number in digits"),
    ("", "2 м|2 рад", "has no unit"),
    ("m/s", "2,5 м|2,5 ms|2,5 м/с²", "another kind.*in m/s"),
    ("m/s", "2,5 попугая|2,5 м/|2,5 м/с^99", "not a known unit.*in m/s"),
    ("m", "5 Нм|5 Nm", "another kind"),
    ("N", "5 кг|5 kg", "another kind"),
    ("deg", "30%", "another kind"),
    ("N", "5 мн|5 mn", "Which unit.*mN, MN"),
    ("m", "5 Mm", "Which unit"),
    ("rad/s", "1 Hz|1 Гц", "Frequency and angular velocity"),
    ("Hz", "1 rad/s|60 rpm", "Frequency and angular velocity"),
    ("rad/s", "60 мин⁻¹", "radians or revolutions"),
    ("rpm", "1 с⁻¹", "radians or revolutions"),
    ("1/s", "1 Hz|60 rpm", "radians or revolutions"),
]


def read(text, unit="", language="ru"):
    return read_answer(text, Answer(formula="1", unit=unit), language)


@pytest.mark.parametrize(
    ("unit", "value", "text"), [(*case, text) for *case, texts in SPELLINGS for text in texts.split("|")]
)
def test_a_number_is_read_however_it_is_spelled(unit, value, text):
    assert float(read(text, unit).value) == pytest.approx(value, rel=1e-13)


@pytest.mark.parametrize(
    ("unit", "text", "cause"),
    [(unit, text, cause) for unit, texts, cause in REFUSALS for text in texts.split("|")],
    ids=lambda value: value[:20],
)
def test_what_has_no_one_meaning_is_refused_with_its_cause(unit, text, cause):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(text, unit)
    assert refusal.value.message.text("ru") != refusal.value.message.text("en")


@pytest.mark.parametrize("text", ["1,500", "-12,500 N", "3*1,500"])
def test_a_comma_before_three_digits_gets_a_question_on_an_english_page(text):
    with pytest.raises(Unreadable, match=r"\.500 or 12?500"):
        read(text, "N", "en")


@pytest.mark.parametrize(
    ("text", "language", "value"),
    [
        ("1,500", "ru", 1.5),
        ("0,500", "en", 0.5),
        ("1,50", "en", 1.5),
        ("1234,500", "en", 1234.5),
        ("1,500,000", "en", 1_500_000),
        ("1,500·10³", "en", 1500),
    ],
)
def test_any_other_comma_needs_no_question(text, language, value):
    assert read(text, language=language).value == value


def test_two_spellings_of_one_quantity_are_the_same_reading():
    assert read("250 см/с", "m/s") == read("5/2", "m/s")
    assert read("250 cm/s", "m/s").text("ru") == "2,5 м/с"
