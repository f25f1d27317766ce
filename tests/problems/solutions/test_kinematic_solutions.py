import ast
import math
import random
import re
from pathlib import Path

import pytest

import problems
from problems.figures import overlaps
from problems.richtext.latex import to_mathml
from problems.solutions import Picture, solution_of
from problems.solutions.kinematics.centres import Centres
from problems.solutions.kinematics.laws import given_motion
from problems.solutions.kinematics.layout import Layout
from problems.solutions.kinematics.terms import VELOCITY
from problems.solutions.notation import Notation
from tests.support.mechanics import rigs
from tests.support.samples import SAMPLES, answers, problem, sample

FILES = [
    *sorted(SAMPLES.glob("*.yaml")),
    *sorted((Path(problems.__file__).parent / "library").glob("*.yaml")),
]
NUMBER = r"-?\d+(?:\.\d+)?"


def blocks_of(solution):
    return [block for section in solution.sections for block in section.blocks]


def text_of(solution):
    return "\n".join(block for block in blocks_of(solution) if isinstance(block, str))


def arithmetic(latex):
    """The value of LaTeX that holds only numbers, or None."""
    text = re.sub(
        r"\\(sin|cos)\\,\{([\d.]+)\}\^\\circ",
        lambda m: f"*({getattr(math, m[1])(math.radians(float(m[2])))})",
        latex,
    )
    text = (
        re.sub(r"\^\{(-?\d+)\}", r"**(\1)", text).replace("^", "**").replace(r"\cdot", "*").replace("{*", "{")
    )
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"\\sqrt\{([^{}]*)\}", r"(\1)**0.5", text)
    if not re.fullmatch(r"[-+*/()\d.e ]+", text) or re.search(r"[\d)] *\(|\) *\d", text):
        return None

    def value(node):
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.UnaryOp):
            return -value(node.operand)
        a, b = value(node.left), value(node.right)
        signs = {
            ast.Add: "__add__",
            ast.Sub: "__sub__",
            ast.Mult: "__mul__",
            ast.Div: "__truediv__",
            ast.Pow: "__pow__",
        }
        return getattr(float(a), signs[type(node.op)])(b)

    return value(ast.parse(text.strip(), mode="eval").body)


def sums_in(solution):
    """Each printed calculation with the printed result that follows it."""
    text = re.sub(r" [-+=] \{\} \\\\ \{\}", "", text_of(solution))
    for numbers, result in re.findall(rf" = ([^=$]+) = ({NUMBER})\\ \\text", text):
        if (value := arithmetic(numbers)) is not None:
            yield numbers, value, float(result)


def assert_sound(variant, solution):
    key = {name: value for name, value in answers(variant).items() if name in solution.results}
    assert solution.results == pytest.approx(key, rel=1e-7, abs=1e-8)
    assert key.keys() == {n for n, a in variant.scheme.answers.items() if a.kind in ("number", "integer")}
    for formula in re.findall(r"\$\$?([^$]+)\$", text_of(solution).replace("$$\n", "$\n")):
        to_mathml(formula)


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_the_steps_arrive_at_the_key_and_the_pictures_are_clear(file):
    loaded = problems.load(file)
    for label, scheme in loaded.schemes.items():
        if scheme.coordinates:
            continue
        variant = loaded.variant(label, scheme.rows[-1])
        solution = solution_of(variant, "en")
        assert_sound(variant, solution)
        for figure in (block.figure for block in blocks_of(solution) if isinstance(block, Picture)):
            assert overlaps(figure.drawing) == []
            assert figure.width_mm < 175
            assert figure.height_mm < 200


def random_variant(kind, monkeypatch):
    rig = rigs.Rig(random.Random(kind))
    rigs.BUILDERS[kind](rig)
    formulas = ["mobility()"]
    if rig.drive:
        point, frame, last = rig.point(rig.moving[-1]), rig.moving[0], rig.moving[-1]
        formulas += [f"{f}({link})" for link in rig.moving for f in ("omega", "epsilon")]
        formulas += [
            f"{f}({p})" for link in rig.moving for p in rig.links[link][:2] for f in ("v", "vx", "ay")
        ]
        formulas += [
            f"{f}({point}, {frame})" for f in ("v_relative", "a_relative", "a_coriolis", "a_transport")
        ]
        formulas += [
            f"a_normal({point})",
            f"a_tangential({point})",
            f"a({point}, {last})",
            "mechanism_class()",
        ]
        formulas += [f"a_slide({joint['slider']})" for joint in rig.joints if "slider" in joint]
    loaded = []
    monkeypatch.setattr(rigs, "problem", lambda body: loaded.append(problem(body)) or loaded[0])
    rig.solve(list(dict.fromkeys(formulas)))
    return loaded[0].variant()


@pytest.mark.parametrize("kind", rigs.BUILDERS)
def test_any_mechanism_gets_a_true_solution(kind, monkeypatch):
    variant = random_variant(kind, monkeypatch)
    assert_sound(variant, solution_of(variant, "ru"))
    if variant.scheme.mechanism.drive:
        layout, rates = Layout(Notation(variant, "en")), {}
        given_motion(layout, [VELOCITY], rates)
        omegas = Centres(layout, rates, set(layout.at)).omegas
        assert omegas == pytest.approx({link: variant.evaluate(f"omega({link})") for link in omegas})


@pytest.mark.parametrize(
    "name", ["crank-slider", "slotted-link", "stepped-wheel", "planet", "four-bar-table"]
)
def test_the_printed_numbers_add_up_on_a_calculator(name):
    sums = list(sums_in(solution_of(sample(name).variant(), "en")))
    assert len(sums) > 3
    for numbers, value, result in sums:
        assert value == pytest.approx(
            result, abs=2e-3 * max(abs(result), *map(float, re.findall(r"\d+\.\d+|$", numbers)[:-1]), 0)
        )


def test_the_crank_and_slider_is_solved_as_the_book_solves_it():
    solution = solution_of(sample("crank-slider").variant(), "ru")
    assert [section.title for section in solution.sections][1:3] == [
        "Скорости: мгновенные центры скоростей",
        "Скорости: векторные уравнения",
    ]
    assert r"\vec{v}_{B} = \vec{v}_{A} + \vec{v}_{BA}" in text_of(solution)
    assert r"AP_{AB} = AB" in text_of(solution)
    book = {"vB": 1.732, "aA": 5.385, "aB": 21.536, "aC": 13.306, "eAB": 33.30}
    assert {name: solution.results[name] for name in book} == pytest.approx(book, rel=2e-4)


@pytest.mark.parametrize(
    ("angle", "words"), [("0", "instantaneous translation"), ("0.5*deg", "off the figure")]
)
def test_a_centre_at_infinity_or_far_away_is_explained(angle, words):
    variant = sample("crank-slider", ("angle: 90*deg}", f"angle: {angle}}}")).variant()
    solution = solution_of(variant, "en")
    assert_sound(variant, solution)
    assert any(words in getattr(block, "caption", block) for block in blocks_of(solution))


def test_a_solution_has_only_the_sections_that_its_answers_need():
    titles = [section.title for section in solution_of(sample("planet").variant(), "en").sections]
    assert titles == ["Structure", "Position and given motion", "Velocities", "Accelerations", "Answers"]


@pytest.mark.parametrize(
    "change",
    [
        ("value: 5,", "value: 0,"),
        ("{unit: deg, value: 30}", "{unit: deg, value: 0.1}"),
        ("polar(O, OA, 90*deg)", "polar(O, OA, alpha)"),
        ("polar(O, OA, 90*deg)", "polar(O, OA, 0)"),
        ("{link: OA, omega: w, epsilon: -eps}", "{slider: block, v: w*OA}"),
        ("{link: OA, omega: w, epsilon: -eps}", "{link: AB, omega: w}"),
        ("v(C), unit: m/s}", "'instant_radius(C, AB)', unit: cm}"),
        ("v(C), unit: m/s}", "instant_centre_y(AB), unit: m}"),
        ("v(C), unit: m/s}", "instant_centre_x(AB), unit: m}"),
    ],
)
def test_special_positions_and_other_drives_are_solved_too(change):
    variant = sample("crank-slider", change).variant()
    assert_sound(variant, solution_of(variant, "en"))
