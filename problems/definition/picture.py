"""A PNG or JPEG picture that is kept inside a problem file, as a `data:` address."""

import base64
import io
import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Annotated

from pydantic import PlainValidator

from problems.definition.fields import Mistake
from problems.definition.reader import line_of
from problems.i18n.language import Message

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_KEPT_BYTES = 200_000
MAX_KEPT_SIDE = 1400

_ADDRESS = re.compile(r"data:image/(?:png|jpeg);base64,([A-Za-z0-9+/]+={0,2})")


@dataclass(frozen=True)
class Picture:
    address: str = field(repr=False)
    width: int
    height: int
    line: int | None = None


def opened(content: bytes, max_pixels: int) -> "Image":
    """The picture, whose size is checked before any pixel is unpacked."""
    # Few problems have a picture, so the rest do not wait for Pillow to load.
    from PIL import JpegImagePlugin, PngImagePlugin

    readers = {b"\x89PN": PngImagePlugin.PngImageFile, b"\xff\xd8\xff": JpegImagePlugin.JpegImageFile}
    if content[:3] not in readers:
        raise Mistake(Message("the picture must be a PNG or JPEG file."))
    try:
        image = readers[content[:3]](io.BytesIO(content))
        if image.width * image.height <= max_pixels:
            image.load()
            return image
    except (OSError, SyntaxError, ValueError, EOFError):
        raise Mistake(Message("the picture is damaged. Save it again as PNG or JPEG.")) from None
    raise Mistake(Message("a picture may have at most {limit} million pixels.", limit=max_pixels / 1e6))


def address_of(content: bytes) -> str:
    kind = "png" if content.startswith(b"\x89PNG") else "jpeg"
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def _picture(value: object) -> Picture:
    match = _ADDRESS.fullmatch("".join(value.split())) if isinstance(value, str) else None
    if not match or len(match[1]) % 4:
        raise Mistake(
            Message("upload the picture on the problem’s page, or write it as data:image/png;base64,…")
        )
    content = base64.b64decode(match[1])
    if len(content) > MAX_KEPT_BYTES:
        raise Mistake(
            Message(
                "a picture inside the file may be at most {limit} kB. An uploaded one is scaled down to fit.",
                limit=MAX_KEPT_BYTES // 1000,
            )
        )
    image = opened(content, 2_000_000)
    return Picture(address_of(content), image.width, image.height, line_of(value))


PictureField = Annotated[Picture, PlainValidator(_picture)]
