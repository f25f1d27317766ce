import pytest

from problems.figures import overlaps
from problems.figures.drawing import Canvas, Layer
from problems.figures.labels import Label
from problems.figures.lettering import typeset
from problems.figures.shapes import Line, Pen


def bar_with(*labels):
    canvas = Canvas()
    canvas.add(Layer.BARS, Line((-30 + 0j, 30 + 0j), Pen.BAR))
    for label in labels:
        canvas.label(label)
    return canvas.finish()


def test_a_crowd_of_labels_on_one_point_keeps_apart():
    drawing = bar_with(*(Label(f"A_{{{number}}}", (0j,)) for number in range(15)))
    assert len(drawing.labels) == 15
    assert overlaps(drawing) == []


def test_a_label_nudged_onto_a_line_is_reported():
    assert overlaps(bar_with(Label("A", (0j,), 1j, shift=-2.5j))) == ["A touches a line"]


def test_a_label_nudged_onto_another_is_reported():
    assert overlaps(bar_with(Label("A", (0j,), 1j), Label("B", (20 + 0j,), 1j, shift=-20))) == ["A touches B"]


def test_a_subscript_is_smaller_and_lower():
    letter, index = typeset(r"\omega_1").glyphs
    assert index.scale < letter.scale
    assert index.at.imag < letter.at.imag


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\vec{F}_{тр}", "Fтр"),
        (r"\frac{a}{2}", "a/2"),
        (r"\varphi_{O_1A}", "φO1A"),
        ("x^", "x"),
        ("{{a", "a"),
    ],
)
def test_a_symbol_is_set_from_latex_even_if_unfinished(latex, text):
    assert typeset(latex).text == text
