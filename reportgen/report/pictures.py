"""A logo or an author's figure, as plain RGB on white: that is valid in PDF/A whatever the file's colour space."""

import hashlib
import io
import math
import warnings
import zlib
from functools import lru_cache
from typing import Any, NamedTuple

from reportgen import limits
from reportgen.errors import Refusal
from reportgen.messages import Message

_JPEG_QUALITY = 92


class Image(NamedTuple):
    name: str  # equal for equal pictures
    width: int
    height: int
    data: bytes
    is_jpeg: bool  # else deflated


@lru_cache(maxsize=8)
def read_image(data: bytes, longest_side: int) -> Image:
    """Scaled down to `longest_side` pixels. A photograph stays a JPEG, which is a tenth of the size."""
    from PIL import Image as Pillow
    from PIL import ImageOps

    too_large = Refusal(Message("picture-too-large", limit=limits.PICTURE_PIXELS))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            picture = Pillow.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        if picture.width * picture.height > limits.PICTURE_PIXELS:  # a JPEG can be decoded at a half to an eighth
            scale = longest_side / max(picture.size)
            picture.draft(None, (math.ceil(scale * picture.width), math.ceil(scale * picture.height)))
        if picture.width * picture.height > limits.PICTURE_PIXELS:
            raise too_large
        colour = _in_colour(ImageOps.exif_transpose(picture) or picture)
        colour.thumbnail((longest_side, longest_side))
        flat = Pillow.alpha_composite(Pillow.new("RGBA", colour.size, "white"), colour).convert("RGB")
    except Pillow.DecompressionBombError:
        raise too_large from None
    except Refusal:
        raise
    except (OSError, ValueError, SyntaxError):
        raise Refusal(Message("picture-unreadable")) from None
    is_jpeg = picture.format != "PNG"
    if is_jpeg:
        flat.save(file := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY, subsampling=0)
    packed = file.getvalue() if is_jpeg else zlib.compress(flat.tobytes())
    name = hashlib.sha256(b"%d %s" % (flat.width, packed)).hexdigest()[:32]
    return Image(f"Im{name}", flat.width, flat.height, packed, is_jpeg)


def _in_colour(picture: Any) -> Any:
    """Pillow clips 16-bit grey at 255 when it converts it, which turns all but the blackest tones white."""
    if not picture.mode.startswith("I"):
        return picture.convert("RGBA")
    deep, levels = picture.convert("I"), range(65536)
    grey = deep.point([level >> 8 for level in levels], "L")
    grey.info.clear()
    clear = picture.info.get("transparency")
    colour = grey.convert("RGBA")
    colour.putalpha(deep.point([0 if level == clear else 255 for level in levels], "L"))
    return colour
