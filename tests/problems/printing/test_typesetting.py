import pytest

from problems.printing.typesetting import typeset
from problems.richtext import check, to_tree
from tests.support.pdf import pdf_text, squeezed


def printed(markdown):
    task = {"statement": to_tree(markdown), "lines": [], "figure": None}
    sheet = {"title": "", "variant": "", "source": "", "task": task}
    return pdf_text(typeset("sheet.typ", "Sheet", "ru", {"sheets": [sheet]}))


@pytest.mark.parametrize(
    "typed", ['#read("sheet.typ") #panic()', "<b>x</b> <label> @name", "a // b /* c", r"\input{x} ~ ] 5% & $"]
)
def test_special_characters_are_printed_as_typed(typed):
    assert printed(typed) == squeezed(typed)


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        (r"g = 9{,}81\,\text{м/с}^2", "g=9,81м/с2"),
        (r"\tg 30^\circ + \ctg x - \arctg y", "tg30°+ctgx−arctgy"),
        (r"\frac{a+1}{b} \sqrt[3]{x}", "a+1b3√x"),
        (r"\dot\varphi_1 \ddot q \vec v \bar a \overline{AB} f''", "AB"),
        (r"\sum_{i=1}^n \int_0^1 x\,dx", "xdx"),
        (r"\begin{pmatrix} a & b \\ c & d \end{pmatrix}", "(acbd)"),
        (r"\begin{cases} 1 & \text{если } x > 0 \\ 0 \end{cases}", "еслиx>0"),
        (r"\begin{aligned} a &= b \\ &= c \end{aligned}", "a=b=c"),
        (r"\begin{array}{l|r} a & b \\ \hline c \end{array} \begin{matrix}\end{matrix}", "c"),
        (r"\boxed{x} \cancel{y} \underbrace{z}_{k} \binom12 \left. u \right|_0 \tag{3}", "(3)"),
        (r"\text{\#panic(1)}", "#panic(1)"),
        (r"\frac{1}{" * 20 + "x" + "}" * 20, "x"),
    ],
    ids=lambda text: text[:16],
)
def test_the_maths_of_mechanics_is_printed_as_real_text(latex, expected):
    assert check(f"$${latex}$$") == []
    assert expected in printed(f"$${latex}$$")


def test_lists_tables_and_bad_latex_lose_nothing():
    markdown = "3. один\n4. два\n   - три\n\n| a | b |\n|--|--:|\n| 1 | 2 |\n\n$\\omgea$"
    assert printed(markdown) == "3.один4.два–триab12\\omgea"


def test_deep_nesting_still_prints():
    assert "x" in printed(
        "> " * 9 + "*a **b " * 9 + "$" + r"\sqrt{" * 20 + "x" + "}" * 20 + "$" + " b** a*" * 9
    )
