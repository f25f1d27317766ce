import json
from xml.etree import ElementTree

import pytest
from django.core.management import call_command

from problems.resources import LIBRARY
from tests.support.pdf import pdf_text
from tests.support.wheel import WHEEL


@pytest.fixture
def wheel(tmp_path):
    path = tmp_path / "wheel.yaml"
    path.write_text(WHEEL, encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("ru", "радиусом0,73мвращается.Дано:ω=12рад/с.Искомыевеличины:v(м/с)."),
        ("en", "radius0.73mturns.Given:ω=12rad/s."),
    ],
)
def test_a_sheet_gives_all_the_data_and_no_answer(wheel, tmp_path, language, expected):
    output = tmp_path / "sheet.pdf"
    call_command("sheet", wheel, "--row", "2", "--lang", language, "--output", str(output))
    text = pdf_text(output.read_bytes())
    assert expected in text
    assert "76" not in text


def test_the_figure_alone_is_written_as_svg(tmp_path):
    call_command("sheet", str(LIBRARY / "crank-slider.yaml"), "--output", str(tmp_path / "figure.svg"))
    assert ElementTree.parse(tmp_path / "figure.svg").getroot().tag == "{http://www.w3.org/2000/svg}svg"


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a.docx", ".pdf, .svg"), ("a.svg", "no figure"), ("missing/a.pdf", "cannot be written")],
)
def test_an_output_that_cannot_be_made_is_explained(wheel, tmp_path, capsys, name, cause):
    with pytest.raises(SystemExit):
        call_command("sheet", wheel, "--json", "--lang", "en", "--output", str(tmp_path / name))
    assert cause in json.loads(capsys.readouterr().out)["error"]["message"]
    assert not (tmp_path / name).exists()
