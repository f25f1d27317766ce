import datetime
import io
import zipfile

import docx
import openpyxl
import pytest
import xlwt
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from problems.errors import ProblemError
from problems.tables import MAX_BYTES, read_tables

ROSTER = [["ФИО", "Группа", "Шифр"], ["Алёшина-Ким Юлия", "С-11-25", "0025143"]]
SHEET = [["", "", ""], ["Список", "Список", ""], ["0025107", "0.125", "01.05.2025"]]
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def archive(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in members.items():
            zipped.writestr(name, content)
    return file.getvalue()


def xlsx(far_cell=None):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Лист"
    sheet["A2"] = "Список"
    sheet.merge_cells("A2:B2")
    sheet.append([25107, 0.125, datetime.date(2025, 5, 1)])
    sheet["A3"].number_format, sheet["B3"].number_format = "0000000", "0.0"
    sheet["Z900"].number_format = "0.00"
    if far_cell:
        sheet[far_cell] = 1
    hidden = book.create_sheet()
    hidden["A1"], hidden.sheet_state = "old", "hidden"
    book.create_sheet("Empty")
    return saved(book)


def xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Лист")
    sheet.write_merge(1, 1, 0, 1, "Список")
    cells = [(25107, "0000000"), (0.125, "0.0"), (datetime.date(2025, 5, 1), "DD.MMM")]
    for column, (value, number_format) in enumerate(cells):
        sheet.write(2, column, value, xlwt.easyxf(num_format_str=number_format))
    return saved(book)


def ods(repeats=1):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = f"""<office:document-content {spaces}><office:body><office:spreadsheet>
    <table:table table:name="Лист"><table:table-row><table:table-cell/></table:table-row>
    <table:table-row><table:table-cell table:number-columns-spanned="2"><text:p>Список</text:p>
      </table:table-cell><table:covered-table-cell/></table:table-row>
    <table:table-row table:number-rows-repeated="{repeats}">
      <table:table-cell office:value-type="float" office:value="25107"><text:p>0025107</text:p>
      </table:table-cell><table:table-cell office:value-type="float" office:value="0.125"><text:p>0,1</text:p>
      </table:table-cell><table:table-cell office:value-type="date" office:date-value="2025-05-01"/>
    </table:table-row><table:table-row table:number-rows-repeated="1048573">
      <table:table-cell table:number-columns-repeated="16384"/></table:table-row>
    </table:table></office:spreadsheet></office:body></office:document-content>"""
    return archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


@pytest.mark.parametrize("make", [xlsx, xls, ods])
def test_a_spreadsheet_keeps_its_zeros_digits_and_merged_cells_whatever_its_name(make):
    [grid] = read_tables(make(), "list.csv")
    assert grid.rows == SHEET
    assert str(grid.place(2, 1)) == "sheet “Лист”, row 3, column B"
    assert "is a date" in str(grid.date_fault(2, 2))


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (21047, r"00\-0000", "02-1047"),
        (0.07, "0%", "7%"),
        (200, '0" мм"', "200 мм"),
        ("#DIV/0!", "General", "#DIV/0!"),
        (0.1 + 0.2, "General", "0.3"),
    ],
)
def test_a_number_is_read_with_what_its_format_adds(value, number_format, text):
    book = openpyxl.Workbook()
    book.active["A1"] = value
    book.active["A1"].number_format = number_format
    assert read_tables(saved(book))[0].rows == [[text]]


def test_a_word_table_keeps_merged_cells_powers_greek_and_automatic_numbers():
    document = docx.Document()
    table = document.add_table(4, 3)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "№"
    table.cell(0, 1).merge(table.cell(0, 2)).text = "Дано"
    paragraph = table.cell(1, 1).paragraphs[0]
    paragraph.add_run("w").font.name = "Symbol"
    paragraph.add_run(", с")
    paragraph.add_run("-1").font.superscript = True
    formula = f"<m:oMath {nsdecls('m')}><m:r><m:t>φ</m:t></m:r></m:oMath>"
    table.cell(1, 2).paragraphs[0]._p.append(parse_xml(formula))
    for row in (2, 3):
        number = f'<w:pPr {nsdecls("w")}><w:numPr><w:numId w:val="5"/></w:numPr></w:pPr>'
        table.cell(row, 0).paragraphs[0]._p.append(parse_xml(number))
    document.add_table(1, 1).cell(0, 0).text = "Подпись"
    first, second = read_tables(saved(document))
    assert first.rows == [["№", "Дано", "Дано"], ["№", "ω, с⁻¹", "φ"], ["1", "", ""], ["2", "", ""]]
    assert str(second.place(0, 0)) == "table 2, row 1, column 1"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp1251", "koi8-r", "cp866", "utf-16", "utf-16-le", "utf-16-be"]
)
def test_text_is_read_in_any_usual_encoding_and_with_any_separator(encoding):
    for separator in (";", ",", "\t", "|", "   "):
        text = "\r\n".join(map(separator.join, ROSTER))
        assert read_tables(text.encode(encoding))[0].rows == ROSTER
    for short in ("Ким Ян", "ИВАНОВ ИВАН", "l, мм", "Цой Юлия"):
        assert read_tables(f"1;{short}".encode(encoding))[0].rows == [["1", short]]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("sep=:\na:b\n1,5:2", [["a", "b"], ["1,5", "2"]]),
        ('"l, м",b\n"1,5",="007"', [["l, м", "b"], ["1,5", "007"]]),
        ('"l,\nм"\tb\n1,5\t2\n', [["l, м", "b"], ["1,5", "2"]]),
        ("N l, м b\n1 0,5 2\n2 0,7 3", [["N", "l, м", "b"], ["1", "0,5", "2"], ["2", "0,7", "3"]]),
        (
            "1  Ким Ян    3  Цой Юлия\n2  Пак Лев   4  Ли Ия\n             5  Ян Ада",
            [["1", "Ким Ян", "3", "Цой Юлия"], ["2", "Пак Лев", "4", "Ли Ия"], ["", "", "5", "Ян Ада"]],
        ),
        ("Ким Ян\nЦой Юлия", [["Ким Ян"], ["Цой Юлия"]]),
        ("| **a** | b |\n|:--|--:|\n| 1 | 2 |", [["a", "b"], ["", ""], ["1", "2"]]),
        (
            "<table><tr><td rowspan=2>a<td>с<sup>-1</sup><tr><td>007&nbsp;</table>",
            [["a", "с^-1"], ["a", "007"]],
        ),
    ],
)
def test_a_paste_is_split_into_its_cells(text, rows):
    assert read_tables(text)[0].rows == rows


@pytest.mark.parametrize(
    ("make", "advice"),
    [
        (lambda: b"", "empty"),
        (lambda: ";".join(ROSTER[1]).encode("gbk"), "encoding is unknown"),
        (lambda: b"%PDF-1.7", "PDF"),
        (lambda: b"{\\rtf1", "Save it as .docx"),
        (lambda: COMPOUND + "WordDocument".encode("utf-16-le"), "Save it as .docx"),
        (lambda: COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: archive({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        (lambda: xlsx()[:900], "damaged"),
        (lambda: xls()[:900], "damaged"),
        (lambda: archive({"photo.jpg": ""}), "cannot be read"),
        (lambda: b'a;b\n"1;2\n3;4', "line 2: a quotation mark"),
        (lambda: bytes(MAX_BYTES + 1), "larger than 10 MB"),
        (lambda: archive({"xl/workbook.xml": bytes(41 * 2**20)}), "unpacks to more than 40 MB"),
        (lambda: xlsx(far_cell="XFD1048576"), "300000 cells"),
        (lambda: ods(repeats=10**6), "300000 cells"),
        (lambda: b"<table><tr><td colspan=999999>a", "300000 cells"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_advice(make, advice):
    with pytest.raises(ProblemError, match=f"^list.xlsx.*{advice}") as caught:
        read_tables(make(), "list.xlsx")
    assert caught.value.code == "invalid-file"


def test_the_text_around_a_table_is_kept_beside_it_and_can_be_had_as_rows():
    document = docx.Document()
    document.add_paragraph("Группа ТМ-21")
    table = document.add_table(2, 2)
    table.cell(0, 0).merge(table.cell(1, 1)).text = "Ким"
    document.add_paragraph("Декан\nСекретарь")
    page = (
        "<html><head><title>Отчёт</title></head><h1>Группа <b>ТМ-21</b></h1>"
        "<table><tr><td rowspan=2 colspan=2>Ким<tr></table><p>Декан<br>Секретарь"
    )
    for content in (saved(document), page):
        [plain], [grid] = read_tables(content), read_tables(content, with_text=True)
        assert (plain.above, plain.rows, plain.below) == (
            ("Группа ТМ-21",),
            [["Ким", "Ким"], ["Ким", "Ким"]],
            ("Декан", "Секретарь"),
        )
        assert [cells[0] for cells in grid.rows] == ["Группа ТМ-21", "Ким", "Ким", "Декан", "Секретарь"]
        assert grid.merged == {(1, 1): (1, 0), (2, 0): (1, 0), (2, 1): (1, 0)}
        assert [str(grid.place(row, 0)) for row in (0, 1, 4)] == [
            "paragraph 1 above the table",
            "row 1, column 1",
            "paragraph 2 below the table",
        ]


def test_a_document_with_no_table_is_a_list_where_text_is_wanted():
    document = docx.Document()
    document.add_paragraph("Группа ТМ-21")
    document.add_paragraph("Ким Ян\t\t0025")
    assert read_tables(saved(document), with_text=True)[0].rows == [["Группа ТМ-21", ""], ["Ким Ян", "0025"]]
    with pytest.raises(ProblemError, match="no table"):
        read_tables(saved(document))
