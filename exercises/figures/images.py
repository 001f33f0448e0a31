"""A picture inside the exercise file. Only raster formats are taken, since SVG can hold script."""

import base64
import binascii
import io
import re
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING

from exercises.document import IMAGE
from solver.errors import ExerciseError
from solver.messages import Message

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_UPLOAD = 10_000_000
MAX_UPLOAD_PIXELS = 25_000_000
MAX_BYTES = 150_000
MAX_SIDE = 1600
_NO_PICTURE = Message("this is not a PNG, JPEG or WebP image")


@dataclass(frozen=True)
class Picture:
    address: str  # a data: URL
    width: int
    height: int

    def as_html(self, title: str, most_width: float, most_height: float) -> str:
        scale = min(1, most_width / self.width, most_height / self.height)
        size = f'width="{max(1, round(self.width * scale))}" height="{max(1, round(self.height * scale))}"'
        return f'<img class="drawing" src="{self.address}" alt="{escape(title)}" {size}>'


def _open(data: bytes) -> "Image":
    """Reads the header alone."""
    from PIL import Image

    try:
        return Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "WEBP"))
    except Image.DecompressionBombError:
        raise ExerciseError(
            Message("an image may have at most %(limit)s megapixels", limit=MAX_UPLOAD_PIXELS // 10**6)
        ) from None
    except (OSError, ValueError):
        raise ExerciseError(_NO_PICTURE) from None


def read_picture(address: object) -> Picture:
    if not isinstance(address, str) or not re.fullmatch(IMAGE, address):
        raise ExerciseError(_NO_PICTURE)
    try:
        data = base64.b64decode(address.partition(",")[2], validate=True)
    except binascii.Error:
        raise ExerciseError(_NO_PICTURE) from None
    width, height = _open(data).size
    if len(data) > MAX_BYTES or max(width, height) > MAX_SIDE:
        raise ExerciseError(
            Message(
                "an image in the file may have at most %(limit)s kB and %(side)s px a side",
                limit=MAX_BYTES // 1000,
                side=MAX_SIDE,
            )
        )
    return Picture(address, width, height)


def encode_picture(data: bytes) -> str:
    """An upload drawn afresh, so that nothing but its pixels is kept, and small enough to stand in the file."""
    from PIL import Image, ImageOps

    if len(data) > MAX_UPLOAD:
        raise ExerciseError(Message("an image may have at most %(limit)s MB", limit=MAX_UPLOAD // 10**6))
    opened = _open(data)
    if opened.width * opened.height > MAX_UPLOAD_PIXELS:
        raise ExerciseError(Message("an image may have at most %(limit)s megapixels", limit=MAX_UPLOAD_PIXELS // 10**6))
    try:
        upright = ImageOps.exif_transpose(opened)
        # Converting 16-bit grey would clip it to white.
        pixels = (upright.point(lambda grey: grey / 257) if upright.mode == "I;16" else upright).convert("RGBA")
    except (OSError, ValueError, SyntaxError):
        raise ExerciseError(_NO_PICTURE) from None
    side = MAX_SIDE
    while True:
        pixels.thumbnail((side, side))
        paper = Image.new("RGB", pixels.size, "white")
        paper.paste(pixels, mask=pixels)
        paper.save(written := io.BytesIO(), "WEBP", quality=85)
        if written.tell() <= MAX_BYTES:
            return f"data:image/webp;base64,{base64.b64encode(written.getvalue()).decode()}"
        side = int(max(pixels.size) * 0.75)
