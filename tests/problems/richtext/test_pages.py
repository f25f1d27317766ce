import re
from xml.etree.ElementTree import tostring

import pytest

from problems.richtext import Substitute, check, math_to_html, to_html
from problems.richtext.latex import to_mathml


@pytest.mark.parametrize(
    "typed",
    [
        "<script>alert(1)</script>",
        r"$\text{<script>alert(1)</script>}$",
        r"$\unknown <script>$",
        r"$\operatorname{<img src=x>}$",
        r"$\eqref{x}$",
        "[link](javascript:alert(1))",
        "![picture](/picture.png)",
        "```\n<script>\n```",
    ],
)
def test_markup_that_was_typed_stays_text(typed):
    assert not re.search(r'<script|<img|href="(javascript|#)', to_html(typed))


@pytest.mark.parametrize(
    ("latex", "mathml"),
    [
        ("9{,}81", "<mn>9,81</mn>"),
        ("9,81", "<mn>9,81</mn>"),
        ("1, 2", "<mn>1</mn><mo>,</mo><mn>2</mn>"),
        (r"30^\circ", '<mn>30</mn><mi mathvariant="normal">°</mi>'),
        (r"\arctg x", "<mi>arctg</mi>"),
        (r"5% + x", "<mi>x</mi>"),
        (r"a \\ b", "</mtr><mtr>"),
        (r"\hspace{99999em}", 'width="10em"'),
    ],
)
def test_maths_is_set_as_a_lecturer_means_it(latex, mathml):
    assert mathml in math_to_html(latex)


def test_a_modulus_does_not_split_a_table_cell():
    html = to_html("| a | b |\n|---|---|\n| $|x|$ | last |")
    assert html.count("<math>") == 1
    assert "<td>last</td>" in html


def test_a_substituted_value_is_never_read_as_markup():
    values = {"a_1": Substitute("7", "*<b>*")}
    assert to_html("{{ a_1 }}, {{ 2 + 2 }}", values) == "<p>*&lt;b&gt;*, {{ 2 + 2 }}</p>\n"


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\frac{1", "a closing } is missing"),
        (r"\omgea", r"\omgea is unknown"),
        ("a^b^c", "two indices"),
        (r"\def\a{\a\a}\a", r"\def is not allowed"),
        ("{" * 900 + "x" + "}" * 900, "nested too deeply"),
        (r"\sqrt" * 700 + " x", "nested too deeply"),
        ("x+" * 3000, "longer than 4000"),
    ],
    ids=lambda text: text[:12],
)
def test_bad_latex_is_explained_with_its_line_and_still_shown(latex, cause):
    markdown = f"Fine: $x$.\n\nFirst line,\nthen ${latex}$."
    (fault,) = check(markdown)
    assert fault.line == 4
    assert cause in fault.message.text("en")
    assert latex in to_html(markdown)


def test_a_placeholder_with_no_parameter_is_reported():
    faults = check(r"{{ R }} {{ r }} $\frac{{a}}{b} = {{ q }}$", {"R": Substitute("1", "1")})
    assert [fault.source for fault in faults] == ["{{ r }}", "{{ q }}"]


@pytest.mark.parametrize("number", ["0", "7", "-12", "007", "2.50", "-9{,}81", "0{,}0"])
@pytest.mark.parametrize(
    "rest",
    ["", r"\,\text{м/с²}", r" \cdot 10^{0}\,\text{\%}", r"{}^{\circ}", r"\,000", r"\,x \over 0", "{}^0_2 C"],
)
def test_numbers_that_share_a_conversion_keep_their_own_digits(number, rest):
    whole = tostring(to_mathml(number + rest), encoding="unicode", short_empty_elements=False)
    assert math_to_html(number + rest) == whole
