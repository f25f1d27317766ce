import json

import pytest
from django.core.management import call_command

import problems
from problems.editor.forms import EXAMPLE
from problems.vetting import vet
from tests.support.samples import HEAD, SAMPLES, problem, sample, sample_text

FOUR_BAR = str(SAMPLES / "four-bar-table.yaml")
FLAWED_SAMPLES = {"four-bar-table", "crank-slider-table", "shaper"}


def found(loaded, in_full=100):
    return [(each.fault.code, each.place.scheme, each.place.row) for each in vet(loaded, in_full).findings]


def table(cells, answers="{y: {formula: x}}", rest=""):
    rows = ", ".join(f"{row}: [{cell}]" for row, cell in enumerate(cells))
    return problem(
        f"parameters: {{x: {{}}}}\ntable: {{columns: [x], rows: {{{rows}}}}}\nanswers: {answers}\n{rest}"
    )


def drawn(source, rest="", answer="{formula: x}"):
    return problem(f"parameters: {{x: {{{source}}}}}\nanswers: {{y: {answer}}}\n{rest}")


def test_rows_next_to_a_dead_position_are_fragile(capsys):
    call_command("vet", FOUR_BAR, "--json", "--lang", "en")
    (report,) = json.loads(capsys.readouterr().out)["problems"]
    assert (report["slug"], report["variants"], report["errors"]) == ("four-bar-table", 10, [])
    fragile = {each["row"]: each["message"] for each in report["warnings"] if each["code"] == "fragile"}
    assert {"4", "5"} <= fragile.keys()
    assert "2" not in fragile
    assert "0.1 % in O1O2 moves aC" in fragile["4"]


@pytest.mark.parametrize("name", sorted({path.stem for path in SAMPLES.glob("*.yaml")} - FLAWED_SAMPLES))
def test_a_sound_problem_gets_no_warning(name):
    assert found(sample(name)) == []


def test_a_file_that_does_not_load_leaves_the_others_vetted(capsys, tmp_path):
    (tmp_path / "bad.yaml").write_text(HEAD + "answers: {y: {formula: z}}")
    for options in (["--json"], ["--lang", "en"]):
        with pytest.raises(SystemExit, match="1"):
            call_command("vet", tmp_path / "bad.yaml", FOUR_BAR, *options)
    as_json, *lines = capsys.readouterr().out.splitlines()
    bad, good = json.loads(as_json)["problems"]
    assert "line 4: there is no parameter “z”" in bad["errors"][0]["message"]
    assert good["variants"] == 10
    assert lines[-1].startswith("Problems: 2, schemes: 1, variants: 10, errors: 1")


def test_an_error_names_the_point_the_numbers_and_the_row():
    (error,) = vet(sample("four-bar-table", ("4: [0.28, 40, 150]", "4: [0.2, 40, 180]"))).errors
    assert (error.fault.code, error.place.row) == ("cannot-assemble", "4")
    assert "point B: AB = 0.6 m and BO2 = 0.3 m cannot span 0.92 m" in str(error.fault)


def test_a_dead_position_is_an_error():
    changes = ("1.2*AB", "3.5*O1A"), ("4: [0.28, 40, 150]", "4: [0.2, 40, 180]")
    assert ("dead-position", "", "4") in found(sample("four-bar-table", *changes))


@pytest.mark.parametrize(
    ("answers", "rest", "code"),
    [
        ("{y: {formula: x}}", "require: x != 3", "require-not-met"),
        ("{y: {formula: 1/(x - 3)}}", "", "no-value"),
        ("{y: {formula: x/2, kind: integer}}", "", "no-value"),
    ],
)
def test_one_bad_row_spoils_no_other(answers, rest, code):
    assert found(table([2, 3, 6], answers, rest)) == [(code, "", "1")]


def test_repeats_of_one_fault_are_summarised():
    errors = vet(table(range(50), rest="require: x < 0"), in_full=2).errors
    assert len(errors) == 3
    assert str(errors[2].fault).startswith("the same in 48 more: row 2, row 3")


def test_a_key_that_is_zero_by_design_is_not_fragile_but_a_small_one_is():
    body = "parameters: {p: {unit: deg, value: %s}}\nanswers: {y: {formula: cos(p)}}"
    assert found(problem(body % 90)) == []
    assert found(problem(body % 89)) == [("fragile", "", "")]


def test_a_direction_of_half_a_turn_is_not_fragile():
    answers = """answers: {y: {formula: 'atan2(sin(p), cos(p))', unit: deg}}"""
    assert found(problem("parameters: {p: {unit: deg, value: 180}}\n" + answers)) == []


def test_rows_share_answers_when_their_tolerances_overlap():
    assert found(table([100, 200, 103, 209])) == [("same-answers", "", "2")]
    assert found(table([100, 103], "{y: {formula: x}, z: {formula: x^4}}")) == []


def test_answers_are_compared_across_schemes():
    schemes = "schemes: {a: {}, b: {answers: {y: {formula: 2*x}}}}"
    assert found(table([1, 2], rest=schemes)) == [("same-answers", "b", "0")]


@pytest.mark.parametrize(("formula", "rows"), [("x*q = x", ["1"]), ("x*q = 1", [])])
def test_equations_that_differ_by_a_factor_are_the_same_answer(formula, rows):
    loaded = problem(
        "parameters: {x: {}, q: {symbolic: true, range: [1, 2]}}\n"
        "table: {columns: [x], rows: {0: [2], 1: [3]}}\n"
        f"answers: {{y: {{kind: equation, formula: {formula}}}}}"
    )
    assert found(loaded) == [("same-answers", "", row) for row in rows]


@pytest.mark.parametrize(
    ("source", "rest", "codes"),
    [
        ("range: [1, 1000], step: 1", "require: x < 300", []),
        ("range: [1, 1000], step: 1", "require: x < 0", ["require-not-met"]),
        ("range: [1, 1000], step: 1", "require: x = 7", ["require-not-met"]),
        ("choices: [1, 2, 3]", "", ["same-answers"]),
        ("range: [1000, 1010], step: 0.001", "", ["same-answers"]),
    ],
)
def test_draws_are_judged_as_a_pool(source, rest, codes):
    report = vet(drawn(source, rest))
    assert [finding.fault.code for finding in report.findings] == codes
    assert report.variants == 1000


def test_the_example_in_the_admin_is_clean():
    assert found(problems.loads(EXAMPLE)) == []


def test_a_pool_of_fragile_draws_is_a_warning():
    loaded = drawn("unit: deg, range: [88, 89.9], step: 0.01", answer="{formula: tan(x)}")
    assert found(loaded) == [("fragile", "", "")]


def test_each_row_of_a_partly_drawn_problem_must_have_draws():
    loaded = problem(
        "parameters: {a: {}, x: {range: [1, 500], step: 1}}\nrequire: x > a\n"
        "table: {columns: [a], rows: {0: [2], 1: [600]}}\nanswers: {y: {formula: a*x}}"
    )
    assert found(loaded) == [("require-not-met", "", "1")]


@pytest.mark.parametrize(
    ("formula", "unit", "fits"),
    [
        ("2*R", "m/s", False),
        ("m*v^2/2", "N", False),
        ("0.5*m*v", "J", False),
        ("2*v + R", "m", False),
        ("R*t", "m/s", False),
        ("v*t/2", "m/s", False),
        ("m*v^2/2", "kJ", True),
        ("9.81*m", "N", True),
        ("10*m", "N", True),
        ("40*(t - 2*t^3)", "cm", True),
        ("pi*R*t^2/3", "m", True),
        ("2*R*t^2", "m", True),
        ("R*t^3", "m", True),
        ("R + 3*t", "m", True),
    ],
)
def test_plain_factors_hide_no_unit(formula, unit, fits):
    loaded = problem(
        "parameters: {R: {unit: m, value: 3}, m: {unit: kg, value: 2}, v: {unit: m/s, value: 5}, "
        f"t: {{unit: s, value: 1}}}}\nanswers: {{y: {{formula: {formula}, unit: {unit}}}}}"
    )
    assert found(loaded) == ([] if fits else [("invalid-problem", "", "")])


@pytest.mark.parametrize(
    ("formula", "unit", "cause"),
    [
        ("l*cos(60)", "m", "write 60*deg"),
        ("l*tg(180 - alpha)", "m", "write 180*deg"),
        ("l*sin((90 - alpha)/2)", "m", "write 90*deg"),
        ("90 - alpha/2", "deg", "write 90*deg"),
        ("l*sin(k)", "m", "k has no unit"),
        ("l*sin(alpha*deg)", "m", "alpha is converted from °"),
        ("pi*l*alpha/180", "m", "alpha is converted from °"),
        ("pi*n/30", "rad/s", "n is converted from rpm"),
        ("(2*3.14*n/60)^2*l", "m/s^2", "n is converted from rpm"),
        ("pi*l*n/60", "m/s", "n is converted from rpm"),
        ("(l/100)^2", "m^2", "l is converted from cm"),
        ("l*F*1000", "N*m", "F is converted from kN"),
        ("atan(k)*180/pi", "deg", "converted from SI to °"),
        ("30*w/pi", "rpm", "converted from SI to rpm"),
        ("k*F/1000", "kN", "converted from SI to kN"),
        ("l*cos(60*deg - alpha)", "cm", ""),
        ("l*sin(k*deg) + l*sin(2)", "m", ""),
        ("alpha/deg + 10", "''", ""),
        ("10 + 2*k", "rad", ""),
        ("n*l/2", "m/s", ""),
        ("l/100*50", "cm", ""),
    ],
)
def test_a_formula_that_forgets_that_it_works_in_si_is_an_error(formula, unit, cause):
    loaded = problem(
        "parameters: {l: {unit: cm, value: 30}, alpha: {unit: deg, value: 20}, k: {value: 45}, "
        "n: {unit: rpm, value: 90}, w: {unit: rad/s, value: 3}, F: {unit: kN, value: 2}}\n"
        f"answers: {{y: {{formula: {formula}, unit: {unit}}}}}"
    )
    assert [cause in str(error.fault) for error in vet(loaded).errors] == [True] * bool(cause)


@pytest.mark.parametrize(
    "slip", [("angle: 90*deg", "angle: 90"), ("polar(A, AB, alpha)", "polar(A, AB, 90)")], ids=str
)
def test_degrees_without_deg_in_a_mechanism_are_an_error_with_its_line(slip):
    text = sample_text("crank-slider", slip)
    error = vet(problems.loads(text)).errors[0].fault
    assert "write 90*deg" in str(error)
    assert slip[1] in text.splitlines()[error.line - 1]


def test_latex_that_cannot_be_set_is_an_error_with_its_line():
    text = sample_text("four-bar-table", (r"\omega_1", r"\omgea_1"))
    (error,) = vet(problems.loads(text)).errors
    assert (error.fault.line, "omgea" in str(error.fault)) == (6, True)
