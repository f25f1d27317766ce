import re

import pytest
from django.core.management import call_command

from problems.figures import draw
from problems.solution_pages import solution_html
from problems.solutions import Picture, Section, Solution
from tests.support.coursework import CRANK
from tests.support.pdf import pdf_text
from tests.support.samples import sample


@pytest.mark.parametrize("options", [[], ["--solution"]])
def test_a_sheet_holds_the_solution_only_if_asked(tmp_path, options):
    source, output = tmp_path / "crank.yaml", tmp_path / "crank.pdf"
    source.write_text(CRANK, encoding="utf-8")
    call_command("sheet", str(source), "--row", "7", "--lang", "en", "--output", str(output), *options)
    assert ("7.11" in pdf_text(output.read_bytes())) == bool(options)


def test_a_solutions_words_stay_text_on_the_page():
    picture = Picture(draw(sample("crank-slider").variant(), "en"), "<script>")
    html = solution_html(Solution([Section("<script>", ["<script> $v_A$", picture])], {}))
    assert html.count("&lt;script&gt;") == 3
    assert "<math" in html
    assert "<svg" in html


@pytest.mark.parametrize(
    "latex", ["v = a (b + c) - d = -2", r"\begin{gathered}v = a (b + c) - {} \\ {} - d = -2\end{gathered}"]
)
def test_a_long_step_can_wrap_at_its_signs_but_never_within_brackets(latex):
    html = solution_html(Solution([Section("Speed", [f"$${latex}$$"])], {}))
    links = [re.sub("<.*?>", "", link) for link in re.findall("<math.*?</math>", html)]
    assert links == ["v", "=a(b+c)", "−d", "=−2"]


def test_a_decimal_comma_in_a_functions_argument_stays_within_its_number():
    html = solution_html(Solution([Section("Angle", [r"$\sin 84{,}26^\circ$"])], {}))
    assert "<mn>84,26</mn>" in html
