"""Puts an uploaded picture into a problem file, and shows it as a figure."""

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, cast

import yaml

from problems.definition.fields import Mistake
from problems.definition.loading import read_problem_file
from problems.definition.picture import MAX_KEPT_BYTES, MAX_KEPT_SIDE, Picture, address_of, opened
from problems.definition.scheme import schemes_of
from problems.errors import ProblemError
from problems.figures.drawing import Drawing
from problems.figures.shapes import Box
from problems.figures.svg import Figure, framed
from problems.i18n.language import Message

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_UPLOAD_BYTES = 10_000_000
MAX_UPLOAD_PIXELS = 25_000_000

LARGEST_SIZE = 110 + 80j
SCREEN_PIXEL_MM = 25.4 / 96


def picture_figure(picture: Picture, description: str) -> Figure:
    scale = min(SCREEN_PIXEL_MM, LARGEST_SIZE.real / picture.width, LARGEST_SIZE.imag / picture.height)
    width, height = (max(round(side * scale, 1), 1) for side in (picture.width, picture.height))
    markup = f'<image width="{width}" height="{height}" href="{picture.address}"/>'
    return framed(markup, Drawing((), (), Box(complex(0, -height), complex(width, 0))), description)


def with_picture(definition: str, content: bytes) -> str:
    """The problem file with this picture in place of any earlier one. The rest of its text is untouched."""
    if len(content) > MAX_UPLOAD_BYTES:
        raise ProblemError(Message("a picture may be at most {limit} MB.", limit=MAX_UPLOAD_BYTES // 10**6))
    read_problem_file(definition)
    try:
        image = _on_white(opened(content, MAX_UPLOAD_PIXELS))
    except Mistake as mistake:
        raise ProblemError(mistake.message) from None
    kept = next(encoded for encoded in _encodings(image) if len(encoded) <= MAX_KEPT_BYTES)
    changed = _inserted(definition, f'"{address_of(kept)}"')
    if not any(scheme.figure.picture for scheme in schemes_of(read_problem_file(changed)).values()):
        raise ProblemError(Message("every scheme has its own “figure”, so none would show the picture."))
    return changed


def _on_white(image: "Image") -> "Image":
    """The image upright, opaque and with no metadata, such as where a photograph was taken."""
    from PIL import Image, ImageOps

    with suppress(OSError, SyntaxError, ValueError, TypeError, struct.error):
        ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256)
    image = image.convert("RGBA")
    image.thumbnail((MAX_KEPT_SIDE, MAX_KEPT_SIDE))
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image)
    return paper


def _encodings(image: "Image") -> Iterator[bytes]:
    """The encodings, from best to smallest: PNG keeps a drawing sharp, JPEG a photograph small."""
    output = io.BytesIO()
    image.save(output, "PNG")
    yield output.getvalue()
    while True:
        for quality in (85, 70):
            output = io.BytesIO()
            image.save(output, "JPEG", quality=quality)
            yield output.getvalue()
        side = max(image.size) * 4 // 5
        image.thumbnail((side, side))


def _inserted(text: str, value: str) -> str:
    root = cast(yaml.MappingNode, yaml.compose(text, yaml.SafeLoader))
    figure = _value_of(root, "figure")
    if figure is None and not root.flow_style:
        end, indent = root.end_mark.index, " " * root.value[0][0].start_mark.column
        head = text[:end].removesuffix("\n")
        return f"{head}\n{indent}figure:\n{indent}  picture: {value}\n{text[end:]}"
    if figure is None:
        return _with_entry(text, root, f'"figure": {{"picture": {value}}}')
    if not isinstance(figure, yaml.MappingNode):
        return _replaced(text, figure, f"{{picture: {value}}}")
    if old := _value_of(figure, "picture"):
        return _replaced(text, old, value)
    return _with_entry(text, figure, f"picture: {value}")


def _value_of(mapping: yaml.MappingNode, key: str) -> yaml.Node | None:
    return next((value for name, value in mapping.value if name.value == key), None)


def _replaced(text: str, node: yaml.Node, value: str) -> str:
    start = node.start_mark.index
    end = start + len(text[start : node.end_mark.index].rstrip())
    return f"{text[:start].rstrip(' ')} {value}{text[end:]}"


def _with_entry(text: str, mapping: yaml.MappingNode, entry: str) -> str:
    if not mapping.value:
        return _replaced(text, mapping, f"{{{entry}}}")
    first = mapping.value[0][0].start_mark
    gap = ", " if mapping.flow_style else "\n" + " " * first.column
    return f"{text[: first.index]}{entry}{gap}{text[first.index :]}"
