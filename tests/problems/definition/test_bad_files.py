import random

import pytest

import problems
from tests.support.samples import HEAD, SAMPLES, answers, problem, sample, sample_text

MISTAKES = [
    ("format: 1", "format: 2", "reads format 1"),
    ("slug: crank-slider", "slug: a/b", "letters, digits and hyphens"),
    ("parameters:", "parametres:", "Did you mean “parameters”"),
    ("OA: {unit: m,", "OA: {unti: m,", "Did you mean “unit”"),
    ("guide: ground,", "giude: ground,", "Did you mean “guide”"),
    ("value: 0.2}", "value: 0,2}", "“0,2” reads as two values"),
    ("value: 0.2}", "value: 0.2, symbol: f(x, y)}", "Put the whole value in quotes"),
    ("value: 0.2}", "value: 0x10}", "not a decimal number"),
    ("value: 0.2}", "value: .nan}", "not a decimal number"),
    ("value: 0.2}", "value: }", None),
    ("value: 0.2}", "value: 0.2, formula: AB}", "several sources"),
    ("value: 0.2}", "range: [1, 2]}", "“step”"),
    ("unit: m, value: 0.2", "unit: parsec, value: 0.2", "parsec"),
    ("formula: AB/2", "formula: AC/2", "in a circle"),
    ("formula: AB/2", "formula: АВ/2", "Russian letters"),
    ("formula: AB/2", "formula: 2AB", "a sign such as * is missing"),
    ("formula: AB/2", "formula: AB + w", "cannot be added"),
    ("formula: AB/2", "formula: \"__import__('os')\"", "has no meaning"),
    ("polar(A, AB, alpha)", "polar(C, AB, alpha)", "put C above it"),
    ("polar(A, AB, alpha)", "polr(A, AB, alpha)", "Did you mean “polar”"),
    ("polar(A, AB, alpha)", "polar(A, AB)", "polar(point, length, angle)"),
    ("polar(A, AB, alpha)", "polar(A, alpha, AB)", "does not fit m"),
    ("AB: [A, B, C]", "AB: [A, B, Z]", "no point “Z”"),
    ("guide: ground", "guide: frame", "no link “frame”"),
    ("{slider: block,", "{slide: block,", "needs one of the keys"),
    ("    - {link: OA,", "\t- {link: OA,", "tab"),
    ("{link: OA, omega: w, epsilon: -eps}", "{link: OA}", "either “omega”"),
    ("formula: v(B), unit: m/s", "formula: v(B), unit: m", "gives m/s"),
    ("formula: v(B)", "formula: v(AB)", "no point “AB”"),
    ("formula: v(B)", "formula: speed(B)", "no function “speed”"),
    ("formula: v(B)", "formula: v_relative(B, AB)", "in quotes"),
    ("abs(omega(AB)), unit: rad/s", "abs(omega(AB)), unit: Hz", "not hertz"),
    ("  vB: {", "  vA: {", "given twice"),
    ("{{ AC }}", "{{ CA }}", "“CA”, which is no parameter"),
    ("relative: 0.02", "relative: 2", "must be < 1"),
    ("unit: m, value: 0.2", "unit: m, choices: [0,2, 0,4]", "“0,2” reads as two values"),
    ("along(A, B, AC)", "along(A, B, 0,5*AB)", "Decimal numbers take a point"),
    *(
        ("unit: m, value: 0.2", f'unit: m, value: 0.2, symbol: "\\{word}"', "single quotes")
        for word in ("vec v", "alpha", "theta", "rho", "nu", "Phi", "omega", "xi")
    ),
]


@pytest.mark.parametrize(("old", "new", "cause"), MISTAKES)
def test_an_error_names_the_file_the_line_and_the_cause(old, new, cause):
    text = sample_text("crank-slider")
    line = text.count("\n", 0, text.index(old)) + 1
    with pytest.raises(problems.ProblemError) as error:
        sample("crank-slider", (old, new)).variant()
    assert error.value.code == "invalid-problem"
    assert str(error.value).startswith(f"crank-slider.yaml, line {line}: ")
    assert (cause or "needs a value") in str(error.value)
    assert f"строка {line}" in error.value.text("ru")


def test_a_list_with_no_spaces_and_an_escaped_line_break_mean_what_they_say():
    loaded = problem('statement: "a\\nunit"\nparameters: {x: {choices: [1,2,3]}}\nanswers: {y: {formula: x}}')
    assert loaded.variant().scheme.parameters["x"].choices == (1, 2, 3)


def test_a_missing_joint_is_told_by_the_mobility():
    with pytest.raises(problems.ProblemError, match="W = 3·3 − 2·3 − 0 = 3, but the number of drives is 1"):
        sample("crank-slider", ("    - {slider: block, guide: ground, angle: 90*deg}\n", ""))


def test_a_failure_names_the_point_the_numbers_and_the_row():
    with pytest.raises(problems.ProblemError) as error:
        sample("four-bar-table", ("4: [0.28, 40, 150]", "4: [0.2, 40, 180]")).variant(row="4")
    assert "line 31: point B: AB = 0.6 m and BO2 = 0.3 m cannot span 0.92 m" in str(error.value)
    assert "(row 4)" in str(error.value)


def test_names_stay_names_whatever_yaml_or_python_would_make_of_them():
    names = ["NO", "on", "null", "lambda", "E", "I", "S", "a", "e", "sin", "φ"]
    parameters = "".join(f"  {name}: {{value: 010}}\n" for name in names)
    loaded = problem(f"parameters:\n{parameters}answers:\n  yes: {{formula: {' + '.join(names)}}}\n")
    assert answers(loaded.variant()) == {"yes": 10 * len(names)}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "p.yaml").write_text(sample_text("crank-slider"), encoding=encoding, newline="\r\n")
    assert problems.load(tmp_path / "p.yaml").title.ru == "Кривошипно-шатунный механизм"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        ("title: Задача".encode("cp1251"), "not in UTF-8"),
        (b"- 1", "format: 1"),
        (b"a: !!python/object:os.system x", "no tags"),
        (b"a: " + b"[" * 5000, "nest"),
        (b"#" * 600_000, "at most 500 kB"),
        (
            "a0: &a0 x\n".join(["", ""]).encode()
            + b"".join(b"a%d: &a%d [%s]\n" % (i + 1, i + 1, b"*a%d," % i * 9) for i in range(9)),
            "values",
        ),
        (HEAD.encode(), "“answers” is missing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_problem_file_is_refused(tmp_path, content, cause):
    (tmp_path / "p.yaml").write_bytes(content)
    with pytest.raises(problems.ProblemError, match=f"p.yaml.*{cause}"):
        problems.load(tmp_path / "p.yaml")


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_any_slip_of_the_keyboard_gives_a_key_or_a_plain_error(path):
    text, chance, refused = path.read_text(), random.Random(path.stem), 0
    words = [*set(text.replace(",", " ").split()), "", "[]", "{}", "~", "0", "-1", "ground", "\n"]
    for _ in range(40):
        old = chance.choice(sorted(words))
        try:
            problems.loads(text.replace(old, chance.choice(sorted(words)), 1)).variant().key()
        except problems.ProblemError as error:
            refused += bool(error.text("ru"))
    assert refused > 10
