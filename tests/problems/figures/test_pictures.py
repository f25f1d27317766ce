import base64
import io
import random

import pytest
import typst
from PIL import Image

import problems
from problems import ProblemError
from problems.figures import draw, with_picture
from tests.support.samples import HEAD, sample_text

PLAIN = HEAD + "# Ответ\nanswers: {x: {formula: '2'}}\n"


def encoded(image, kind="PNG", **options):
    output = io.BytesIO()
    image.save(output, kind, **options)
    return output.getvalue()


RED = encoded(Image.new("RGB", (40, 20), "red"))


def shown(text):
    return draw(problems.loads(text).variant(), "en")


def kept(text):
    address = problems.loads(text).variant().scheme.figure.picture.address
    return Image.open(io.BytesIO(base64.b64decode(address.split(",")[1])))


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        PLAIN.rstrip(),
        PLAIN.replace("\n", "\r\n"),
        "---\n" + PLAIN + "...\n",
        PLAIN + "statement: |\n  Text",
        PLAIN + "figure:\nstatement: Text\n",
        PLAIN + "figure: {}\n",
        PLAIN + "figure: {description: A beam}\n",
        PLAIN + "figure:\n    # Ответ\n    description: A beam\n",
        '{"format": 1, "slug": "a", "title": "Ответ", "answers": {"x": {"formula": "2"}}}',
    ],
)
def test_a_picture_joins_any_layout_of_file_and_the_next_replaces_it(text):
    first = with_picture(text, encoded(Image.new("RGB", (9, 9), "blue")))
    second = with_picture(first, RED)
    assert kept(second).getpixel((0, 0)) == (255, 0, 0)
    assert second.count("data:image") == 1
    assert second.count("Ответ") == text.count("Ответ")
    assert shown(second).description == ("A beam" if "A beam" in text else "Picture for the problem.")


def test_a_photograph_is_turned_upright_scaled_down_and_loses_its_metadata():
    noise, exif = Image.frombytes("RGB", (2000, 1000), random.Random(1).randbytes(6_000_000)), Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Camera"})
    text = with_picture(PLAIN, encoded(noise, "JPEG", exif=exif))
    image = kept(text)
    assert len(text) < 270_000
    assert not image.getexif()
    assert image.height <= 1400
    assert image.height == pytest.approx(2 * image.width, abs=4)


@pytest.mark.parametrize(
    ("mode", "colour", "level"),
    [("RGBA", (0, 0, 0, 0), 255), ("I;16", 0x8000, 128), ("1", 0, 0), ("LA", (9, 255), 9)],
)
def test_any_kind_of_png_looks_as_it_would_on_paper(mode, colour, level):
    assert (
        kept(with_picture(PLAIN, encoded(Image.new(mode, (5, 5), colour)))).getpixel((0, 0)) == (level,) * 3
    )


def test_the_picture_prints(tmp_path):
    (tmp_path / "a.svg").write_text(shown(with_picture(PLAIN, RED)).svg)
    (tmp_path / "a.typ").write_text('#set page(width: auto, height: auto, margin: 0pt)\n#image("a.svg")')
    page = Image.open(io.BytesIO(typst.compile(str(tmp_path / "a.typ"), format="png"))).convert("RGB")
    assert page.getpixel((page.width // 2, page.height // 2)) == (255, 0, 0)


@pytest.mark.parametrize(
    ("text", "content", "cause"),
    [
        (PLAIN, b"", "PNG or JPEG"),
        (PLAIN, b"<svg xmlns='http://www.w3.org/2000/svg'/>", "PNG or JPEG"),
        (PLAIN, RED[:50], "damaged"),
        (PLAIN, RED + bytes(10_000_000), "10 MB"),
        (PLAIN, encoded(Image.new("1", (6000, 5000))), "25 million"),
        (sample_text("shaper"), RED, "drawn by itself"),
        (PLAIN + "schemes: {a: {figure: {hide: true}}}", RED, "none would show"),
        ("title: [", RED, "not valid YAML"),
    ],
    ids=range(8),
)
def test_an_unfit_upload_is_refused_with_the_cause(text, content, cause):
    with pytest.raises(ProblemError, match=cause):
        with_picture(text, content)


@pytest.mark.parametrize(
    "value", ["beam.png", "[a]", "'data:image/png;base64,AAAA'", "'data:image/png;base64,A'"]
)
def test_a_picture_written_by_hand_is_checked_too(value):
    with pytest.raises(ProblemError, match=r"line 6: figure\.picture"):
        problems.loads(PLAIN + f"figure: {{picture: {value}}}")
