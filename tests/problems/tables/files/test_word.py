"""Word files: what a document shows is what tables, rosters and lists of questions all get."""

import io

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from problems.tables import read_tables
from problems.tables.files.word.document import read_document
from problems.tables.files.word.text import plain_text, text_with_latex

SPACES = nsdecls("w", "m") + ' xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
RAISED, SYMBOL = '<w:vertAlign w:val="superscript"/>', '<w:rFonts w:ascii="Symbol"/>'
FROM_ONE = '<w:start w:val="1"/>'


def run(text, settings=""):
    return f"<w:r><w:rPr>{settings}</w:rPr>{text if text[0] == '<' else f'<w:t>{text}</w:t>'}</w:r>"


def item(text="", depth=0):
    number = f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="70"/></w:numPr>'
    return f"<w:p><w:pPr>{number}</w:pPr>{text and run(text)}</w:p>"


def paragraph(text):
    return f"<w:p>{run(text)}</w:p>"


def table(*cells):
    """One column. A cell is its XML."""
    return "<w:tbl>" + "".join(f"<w:tr><w:tc>{cell}</w:tc></w:tr>" for cell in cells) + "</w:tbl>"


def word(body, *levels):
    """`levels` are the settings of each level of the list that `item` belongs to."""
    document, file = docx.Document(), io.BytesIO()
    document.element.body[:0] = list(parse_xml(f"<w:body {SPACES}>{body}</w:body>"))
    own = "".join(f'<w:lvl w:ilvl="{depth}">{level}</w:lvl>' for depth, level in enumerate(levels))
    lists = (
        f'<w:abstractNum w:abstractNumId="70">{own}</w:abstractNum>'
        '<w:num w:numId="70"><w:abstractNumId w:val="70"/></w:num>'
    )
    document.part.numbering_part.element.extend(parse_xml(f"<w:numbering {SPACES}>{lists}</w:numbering>"))
    document.save(file)
    return file.getvalue()


def column(content):
    [grid] = read_tables(content, with_text=True)
    return [row[0] for row in grid.rows]


@pytest.mark.parametrize(
    ("runs", "plain", "latex"),
    [
        (run("с") + run("<w:noBreakHyphen/><w:t>1</w:t>", RAISED), "с⁻¹", r"$\text{с}^{-1}$"),
        (run("30") + run("∘", RAISED), "30°", "30°"),
        (run("30") + run("o", RAISED + SYMBOL), "30°", "30°"),
        (run("W\xb3\uf077", SYMBOL), "Ω≥ω", "Ω≥ω"),
        (run('<w:sym w:font="Symbol" w:char="F06A"/>'), "φ", "φ"),
        (run("\uf0b7"), "\uf0b7", "[…]"),
        (
            run("a") + run("b", "<w:vanish/>") + f"<w:del>{run('c')}</w:del><w:ins>{run('d')}</w:ins>",
            "ad",
            "ad",
        ),
        (run("a") + run("<w:footnoteReference/>") + run("<w:drawing/>"), "a", "a[…]"),
        (
            "<m:oMath><m:f><m:num><m:r><m:t>м</m:t></m:r></m:num><m:den><m:sSup><m:e><m:r><m:t>с</m:t></m:r>"
            "</m:e><m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup></m:den></m:f></m:oMath>",
            "м/с²",
            r"$\frac{\text{м}}{{\text{с}}^{2}}$",
        ),
    ],
)
def test_a_paragraph_is_given_as_plain_text_and_with_latex(runs, plain, latex):
    [found] = read_document(word(f"<w:p>{runs}</w:p>"))
    assert (plain_text(found.pieces), text_with_latex(found.pieces, [])) == (plain, latex)


def test_each_level_of_a_list_has_its_own_count():
    inner = f'{FROM_ONE}<w:lvlText w:val="%1.%2"/>'
    content = word(item("A") + item("a", 1) + item("b", 1) + item("B") + item("c", 1), FROM_ONE, inner)
    assert [each.label for each in read_document(content)] == ["1.", "1.1.", "1.2.", "2.", "2.1."]
    assert column(content) == ["1. A", "1. a", "2. b", "2. B", "1. c"]


def test_a_list_is_numbered_by_its_style_too():
    document, file = docx.Document(), io.BytesIO()
    for text, style in [("Ким Юлия", "List Number"), ("Цой Ян", "List Number"), ("Всего 2", "List Bullet")]:
        document.add_paragraph(text, style)
    document.save(file)
    assert column(file.getvalue()) == ["1. Ким Юлия", "2. Цой Ян", "Всего 2"]


def test_variants_may_count_from_zero_and_a_merged_cell_counts_once():
    merged = '<w:tcPr><w:vMerge w:val="restart"/></w:tcPr>', "<w:tcPr><w:vMerge/></w:tcPr>"
    cells = [merged[0] + item(), merged[1] + item(), item(), item("0,5")]
    assert column(word(table(*cells), "")) == ["0", "0", "1", "0,5"]


def test_tables_within_cells_and_text_boxes_are_read_once():
    box = f"<w:txbxContent>{paragraph('Caption')}{table(paragraph('boxed'))}</w:txbxContent>"
    twice = f"<mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
    twice += f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback>"
    body = table(paragraph("outer") + table(paragraph("inner")))
    grids = read_tables(word(body + paragraph(f"<mc:AlternateContent>{twice}</mc:AlternateContent>")))
    assert [(grid.above, grid.rows) for grid in grids] == [
        ((), [["outer"]]),
        ((), [["inner"]]),
        (("Caption",), [["boxed"]]),
    ]
