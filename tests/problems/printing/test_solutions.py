import re

import pytest
from django.core.management import call_command

from problems.figures import draw
from problems.printing.sheets import bind_sheets, sheet_data
from problems.printing.solutions import solution_data
from problems.solutions import Picture, Section, Solution
from problems.solutions.pages import solution_html
from tests.support.coursework import CRANK
from tests.support.pdf import pdf_pages, pdf_text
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


@pytest.mark.parametrize(
    "blocks",
    [["Start", "$$x = 12345$$"], ["| Start |\n| --- |\n| 1 |\n| 2 |\n| 12345 |"]],
    ids=["lead-in", "table"],
)
def test_a_page_never_ends_after_a_lead_in_or_within_a_short_table(blocks):
    sheet = sheet_data(sample("crank-slider").variant(), "en")
    # One line more each time, so that the foot of a page falls at every place in the blocks.
    solutions = [Solution([Section("Speed", ["A line, $v$."] * lines + blocks)], {}) for lines in range(45)]
    sheets = [sheet | {"solution": solution_data(solution, "en")} for solution in solutions]
    assert all(("Start" in page) == ("12345" in page) for page in pdf_pages(bind_sheets(sheets, "", "en")))


def test_a_table_longer_than_a_page_goes_on_to_the_next():
    table = "| Head |\n| --- |\n" + "".join(f"| row{number}x |\n" for number in range(90))
    solution = solution_data(Solution([Section("Speed", [table])], {}), "en")
    sheet = sheet_data(sample("crank-slider").variant(), "en") | {"solution": solution}
    pages = pdf_pages(bind_sheets([sheet], "", "en"))
    assert "row0x" in pages[0]
    assert "row89x" in pages[-1]
    assert len(pages) > 2
