import io
import json
from collections import defaultdict

import pytest
from django.core.management import call_command
from pypdf import PdfReader

from problems.figures import lettering
from problems.figures.system_fonts import unprinted_characters
from problems.printing.typesetting import typeset
from problems.richtext import to_tree
from tests.support.coursework import CRANK

OTHERS = "Пётр Әлімжан Nguyễn ✓ ★ `code` $x_1 + \\omega$"


def printed(markdown):
    task = {"statement": to_tree(markdown), "lines": [], "figure": None}
    sheet = {"title": "", "variant": "", "source": "", "task": task}
    with unprinted_characters() as missing:
        return typeset("sheet.typ", "Sheet", "ru", {"sheets": [sheet]}), missing


def characters_by_font(pdf):
    found = defaultdict(set)

    def note(text, _matrix, _place, font, _size):
        if text.strip():
            found[font["/BaseFont"].partition("+")[2]].update("".join(text.split()))

    PdfReader(io.BytesIO(pdf)).pages[0].extract_text(visitor_text=note)
    return dict(found)


@pytest.mark.parametrize("family", ["Brush", "New Computer Modern", "DejaVu Sans Mono", "Libertinus Serif"])
@pytest.mark.parametrize("name", ["王明", "**王明**", "`王明`", r"$F_{\text{王明}}$"])
def test_an_installed_font_prints_only_what_the_built_in_ones_lack(install_font, family, name):
    plain, _ = printed(OTHERS)
    before = characters_by_font(printed(f"{OTHERS} {name.replace('王明', '')}")[0])
    install_font(family, "王明" + OTHERS)
    pdf, missing = printed(f"{OTHERS} {name}")
    after = characters_by_font(pdf)
    assert (after.pop("Installed0"), missing) == ({"王", "明"}, set())
    assert all(before[font] >= characters for font, characters in after.items())
    assert printed(OTHERS) == (plain, set())
    assert printed(f"{OTHERS} {name}")[0] == pdf


def test_only_characters_that_no_usable_font_has_are_reported(install_font):
    install_font("Brush", "王")
    install_font("Hangul", "김")
    install_font("LastResort", "明สม")
    install_font("Not for embedding", "明", licence=2)
    damaged = install_font("Damaged", "明")
    damaged.write_bytes(damaged.read_bytes().replace(b"cmap", b"junk"))
    assert printed(f"王明 김 สม {OTHERS}\u200b\u2009\u200d\ufe0f")[1] == {"明", "ส", "ม"}


def test_a_name_keeps_to_one_font_where_one_has_it_all(install_font):
    install_font("A Serif", "王")
    install_font("B", "王明")
    assert characters_by_font(printed("王明")[0])["Installed1"] == {"王", "明"}


def test_a_figures_label_takes_its_outline_from_an_installed_font(install_font):
    assert lettering.typeset("F_王").missing == {"王"}
    assert lettering.typeset("王").glyphs[0].outline == lettering.typeset("?").glyphs[0].outline
    install_font("Brush", "王F")
    label = lettering.typeset("王")
    assert (label.corners, label.missing) == ((0j, 800 + 700j), set())
    assert lettering.typeset("F").corners != label.corners


@pytest.mark.parametrize("output", ["sheet.pdf", "figure.svg"])
def test_the_command_warns_until_a_font_is_installed(install_font, tmp_path, output):
    def run(*options):
        said = io.StringIO()
        call_command("sheet", file, "--output", tmp_path / output, "--lang", "en", *options, stdout=said)
        return said.getvalue()

    file = tmp_path / "crank.yaml"
    file.write_text(CRANK.replace("w: {unit", "w: {symbol: 'w_{王}', unit"), encoding="utf-8")
    assert "no font for these characters: 王 (U+738B)" in run()
    assert [warning["code"] for warning in json.loads(run("--json"))["warnings"]] == ["no-font"]
    install_font("Brush", "王")
    assert "warnings" not in json.loads(run("--json"))
