"""Numbers as students type and paste them: one sensible reading is taken, and two get a question."""

import math
import re

import pytest

from problems.definition.schema import Answer
from problems.marking import Unreadable, read_answer
from problems.marking.verdicts import Ambiguous

ARCTAN = math.degrees(math.atan(0.75))

TAKEN = {
    "radians for an answer in degrees": [
        (
            "deg",
            30,
            r"π/6 ¦ pi/6 ¦ п/6 ¦ Пи/6 ¦ PI()/6 ¦ \frac{\pi}{6} ¦ arctg(1/√3) ¦ arcsin 0,5 ¦ ArcSin[1/2]",
        ),
        ("deg", 30, "sin^-1(0.5) ¦ sin⁻¹ 0,5 ¦ π/2 - arccos(1/2) ¦ arcsin(0,5)° ¦ 30π/180 ¦ арксинус 0,5"),
        ("deg", 30, "90° - 60° ¦ 90° - arccos(0,5) ¦ 90 - arccos(0,5) ¦ 360°/12 ¦ 15° + 15 ¦ φ = π/6 = 30°"),
        ("deg", ARCTAN, "atan(3/4) ¦ arctg(3/4)*180/π ¦ =ГРАДУСЫ(ATAN(3/4)) ¦ math.degrees(math.atan(0.75))"),
        ("deg", 57.3 * math.atan(0.75), "57,3 arctg(3/4)"),
        ("deg", 180 / 3.14 * math.atan(0.75), "arctg(3/4)·180/3,14"),
        ("deg", 90 / math.pi, "0,5*180/π ¦ 90/π"),
        ("deg", 30, "60 sin(π/6) ¦ 60 sin 30° ¦ 30° (π/6) ¦ π/6 (30°)"),
        ("rad", math.pi / 6, "п/6 ¦ П/6 ¦ Π/6 ¦ %pi/6 ¦ np.pi/6 ¦ radians(30) ¦ arcsin(0,5)° ¦ 90° - 60°"),
        ("rpm", 150 / math.pi, "30·5/π"),
    ],
    "degree signs": [
        ("deg", 30, "30^0 ¦ 30^o ¦ 30^о ¦ 30о ¦ 30o ¦ 30^(0) ¦ 30^{0} ¦ 30^{o} ¦ 30 ^o ¦ 30 гр. ¦ 3·10^0·10"),
        ("deg", 10.25, "10^0 15' ¦ 10,25^0 ¦ 10о15' ¦ 10°15"),
        ("rad", math.pi / 4, "45^0 ¦ 45^o"),
        ("deg/s", 30, "30^0/с"),
        ("", 2.5, "5 sin 30^0 ¦ 5cos(60^o) ¦ 2,5·10^0 ¦ 5*SIN(РАДИАНЫ(30)) ¦ 5 sind(30) ¦ 5 Sin[30 Degree]"),
    ],
    "pastes": [
        ("", 0.045, r"4,5·〖10〗^(-2) ¦ 〖4,5∙10〗^(-2) ¦ 4.5*^-2 ¦ 4.5ᴇ-2 ¦ 4.5×10<sup>-2</sup> ¦ 4.5 e-2"),
        ("", 2, r"√(3&8) ¦ \sqrt[3]{8} ¦ 4^1/2 ¦ 8^1/3 ¦ pow(4, 0.5) ¦ СТЕПЕНЬ(4;0,5) ¦ =КОРЕНЬ(4) ¦ |-2|"),
        ("", 2, "sec 60° ¦ cosec(π/6) ¦ csc 30° ¦ sec²45° ¦ cos^-2(45°) ¦ log10(100) ¦ Math.sqrt(4) ¦ 4^½"),
        ("m/s", 2.5, r"\boxed{2.5} ¦ $\boxed{2{,}5\ \text{м/с}}$ ¦ \(2.5\) ¦ \[2.5\] ¦ **2,5** ¦ «2,5»"),
        ("m/s", 2.5, r"2.5~\mathrm{m/s} ¦ \SI{2.5}{m/s} ¦ 2.5\frac{m}{s} ¦ v:=2.5; ¦ \tfrac52 ¦ 2,5 м⁄с"),
        ("m/s^2", 2.5, r"2.5\,\mathrm{m/s^{2}} ¦ 2,5 м/с^2 ¦ 2.5 m/sec^2 ¦ 2,5 \frac{\text{м}}{\text{с}^2}"),
    ],
    "slips and words": [
        (
            "m/s",
            2.5,
            "2, 5 ¦ 2 ,5 ¦ 2 , 5 м/с ¦ 2. 5 ¦ 2ю5 ¦ 2б5 ¦ approx. 2.5 ¦ v: 2,5 ¦ Ответ 2,5 ¦ Ans = 2.5",
        ),
        ("m/s", 2.5, "скорость равна 2,5 м/с ¦ Скорость точки B = 2,5 ¦ the speed is 2.5 m/s ¦ 9 kmh"),
        ("", 0.5, "О,5 ¦ 0,5 раза ¦ в 0,5 раза"),
        ("N", 12500, "12,5 тыс. Н ¦ 1,25·10^4 ¦ 125*100 ¦ 12,5*1000"),
        ("s", 5, "5 sec ¦ 5 sec."),
        ("W", 745.6998715822702, "1 hp ¦ 1 horsepower"),
        ("W", 735.49875, "1 л.с. ¦ 1 л. с. ¦ 1 лс ¦ 1 лошадиная сила"),
        ("N", 4448.2216152605, "1000 lb ¦ 1 kip ¦ 1000 pounds"),
        ("N*m", 1.3558179483314004, "1 ft-lb ¦ 1 lb·ft"),
    ],
    "working": [
        ("m/s", 2.5, "v = 2 ω R = 2,5 ¦ v(t = 1 с) = 2,5 ¦ v max = 2,5 ¦ v=10 рад/с·0,25 м=2,5м/с"),
        ("m/s", 2.5, "v_B = ω·OA = 2,5 м/с ¦ 5/2=2,5 ¦ v = ωR = 10·0,25 = 2,5 м/с ¦ ω·OA = 2,5"),
        ("m/s", 2.5, "250 см/с = 2,5 м/с ¦ 5·50 = 250 см/с ¦ 1,73·1,44 ≈ 2,5 ¦ v² = 6,25 => v = 2,5"),
        ("m/s", 2.5, "2,5 м/с (9 км/ч) ¦ v = 10 рад/с · 0,25 м = 2,5 м/с ¦ v (м/с) = 2,5 ¦ 2,54 ≈ 2,5"),
        ("m/s", 2.5, "v = √(vx² + vy²) = √(1,5² + 2²) = 2,5 ¦ v(1) = 2,5 ¦ v = ≈ 2,5"),
    ],
}
COUNTS = {
    0: "0 ¦ ноль ¦ zero",
    1: "I ¦ W = 3n - 2p5 - p4 = 3·5 − 2·7 = 1 ¦ 1 степень свободы ¦ 1 DOF ¦ одна ¦ 1st ¦ 1 degree of freedom",
    2: "II ¦ ii ¦ Ⅱ ¦ ІІ ¦ ll ¦ II класс ¦ II кл. ¦ 2 класса ¦ 2-й класс ¦ 2-го класса ¦ 2ой ¦ класс II"
    " ¦ class 2 ¦ 2nd class ¦ второй ¦ второго класса ¦ механизм II класса ¦ два ¦ две группы Ассура",
    3: "III ¦ 3 шт ¦ 3шт. ¦ 3 штуки ¦ 3 звена ¦ 3 подвижных звена ¦ 3 links ¦ three ¦ n = 3 (шт) ¦ 3 pcs",
    14: "XIV ¦ 14 пар ¦ 14 низших пар",
}
# Each text with the values of its readings.
ASKED = [
    ("N", "1,25·104 Н", [12500, 130]),
    ("N", "1.5 × 103", [1500, 154.5]),
    ("N", "-2,4x103", [-2400, -247.2]),
    ("Pa", "2·1011", [2e11, 2022]),
    ("N", "1,250 103", [1250, 1.250103]),
    ("m", "2·10 -3", [0.002, 17]),
    ("m", "10-3 м", [0.001, 7]),
    ("m", "2*10+3", [2000, 23]),
    ("m", "2*10(-3)", [0.002, -60]),
    ("m", "2*10e3", [2000, 20000]),
    ("", "2e^-3", [0.002, 2 * math.exp(-3)]),
    ("", "4^3/2", [8, 32]),
    ("", "30^0", [30, 1]),
    ("", "1/2π", [1 / math.tau, math.pi / 2]),
    ("", "√2π", [math.sqrt(math.tau), math.sqrt(2) * math.pi]),
    ("", "sin 30", [0.5, math.sin(30)]),
    ("", "cos(90-30)", [0.5, math.cos(60)]),
    ("", "sin^-1(0,5)", [math.pi / 6, 1 / math.sin(0.5)]),
    ("", "2,5(3)", [2.5333333, 7.5]),
    ("deg", "10π", [1800, 10 * math.pi]),
    ("deg", "π/6 град", [30, math.pi / 6]),
    ("deg", "3,14/6", [math.degrees(3.14 / 6), 3.14 / 6]),
    ("deg", "30:15", [30.25, 2]),
    ("deg/s", "π/6", [30, math.pi / 6]),
    ("rpm", "2π", [60, math.tau]),
    ("s", "2:30", [150, 2 / 30]),
    ("m", "x (см) = 25", [0.25, 25]),
    ("m", "x, мм = 25", [0.025, 25]),
]
REFUSED = [
    (
        "2+2=2,5 ¦ 2,6 = 2,5 ¦ v = 3 = 2,5 ¦ 5/2 = 3 ¦ -2,5 = 2,5 ¦ 25 см/с = 2,5 м/с ¦ 2,5 м/с (3 м/с)",
        "differ",
    ),
    ("2v = 5 ¦ v² = 2,5 ¦ v >= 2,5 ¦ v != 2,5 ¦ a = 1, v = 2,5 ¦ v = 2 или v = 2,5", "final value only"),
    ("a = 1 v = 2,5 ¦ a = 1 м/с v = 2,5 ¦ v/2 = ωR = 2,5 ¦ v -= 2,5 ¦ 2,5 м/с при t=1", "final value only"),
    ("2,5, 2,6 ¦ 2, 5, 7", "one value only"),
    ("два ¦ II ¦ v = 2,5 = ωR", "number in digits"),
    ("2,5 шт ¦ 2,5 или 3", "not a known unit"),
    ("2,5 м/с влево", "by the sign"),
]


def read(text, unit="", formula="1", kind="number"):
    return float(read_answer(text, Answer(formula=formula, unit=unit, kind=kind), "ru").value)


def outcome(text, *arguments, **options):
    try:
        return read(text, *arguments, **options)
    except Unreadable as refusal:
        return refusal.message.text("en")


@pytest.mark.parametrize("kind", TAKEN)
def test_a_number_with_one_sensible_reading_is_taken(kind):
    found = {
        (unit, t): (outcome(t, unit), value) for unit, value, texts in TAKEN[kind] for t in texts.split(" ¦ ")
    }
    assert {case: got for case, (got, value) in found.items() if got != pytest.approx(value, rel=1e-12)} == {}


@pytest.mark.parametrize("count", COUNTS)
def test_a_count_may_be_a_roman_numeral_or_a_word_and_have_its_noun(count):
    found = {text: outcome(text, kind="integer") for text in COUNTS[count].split(" ¦ ")}
    assert {text: got for text, got in found.items() if got != count} == {}


@pytest.mark.parametrize(
    "text", ["2, 5", "IIII", "x", "v", "II класс 2 порядок", "3 м", "100 = 101", "2 или 3"]
)
def test_what_is_not_one_count_is_refused(text):
    with pytest.raises(Unreadable):
        read(text, kind="integer")


@pytest.mark.parametrize(("unit", "text", "values"), ASKED)
def test_a_question_shows_how_to_type_each_reading(unit, text, values):
    with pytest.raises(Ambiguous) as doubt:
        read(text, unit)
    assert [read(each, unit) for each in doubt.value.texts] == pytest.approx(values, rel=1e-5)
    assert doubt.value.message.text("ru") != doubt.value.message.text("en")


@pytest.mark.parametrize(("texts", "cause"), REFUSED)
def test_nothing_that_changes_the_meaning_is_dropped(texts, cause):
    found = {text: str(outcome(text, "m/s")) for text in texts.split(" ¦ ")}
    assert {text: got for text, got in found.items() if not re.search(cause, got)} == {}


def test_a_direction_in_words_gives_a_rotations_sign_and_leaves_a_magnitude_alone():
    assert read("2 рад/с по часовой стрелке", "rad/s", "omega(AB)") == -2
    assert read("-2 (clockwise)", "rad/s", "omega(AB)") == -2
    assert read("2 с⁻¹, против часовой", "rad/s", "omega(AB)") == 2
    assert "by the sign" in outcome("-2 ccw", "rad/s", "omega(AB)")
    assert read("2 м/с (влево)", "m/s", "v(B)") == 2
