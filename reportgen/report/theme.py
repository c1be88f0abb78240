"""A company's name, logo, colours, font and footer."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Problem, Refusal, RenderError, SpecError
from reportgen.files import read_bytes
from reportgen.messages import Message
from reportgen.report.pictures import Image, read_image
from reportgen.spec.field import Field, Form
from reportgen.spec.text.nodes import read_document
from reportgen.spec.text.values import Reading, values_of

COLOURS = {"accent": "#1d3f66", "text": "#1a1f26", "pass": "#1e7a46", "marginal": "#b26a00", "fail": "#b3261e"}
FACES = ("regular", "bold", "italic")
_FIELDS = {
    "company": Field(Form.TEXT, "Company name"),
    "logo": Field(Form.PATH, "A PNG or JPEG file"),
    "footer": Field(Form.TEXT, "A line at the foot of every page"),
    "colours": Field(Form.BLOCK, "Colours", fields={name: Field(Form.TEXT, "As #rrggbb") for name in COLOURS}),
    "font": Field(
        Form.BLOCK,
        "TrueType files",
        fields={name: Field(Form.PATH, "A TrueType file") for name in (*FACES, "fallback")},
        shorthand="regular",
    ),
}
_LONGEST_SIDE = 1200  # pixels; about 600 dpi at the logo's printed size


class Theme(NamedTuple):
    company: str = ""
    footer: str = ""
    logo: Image | None = None
    colours: Mapping[str, str] = COLOURS
    fonts: Mapping[str, str] = {}


def load_theme(path: str) -> Theme:
    if not path:
        return Theme()
    try:
        theme, logo = _read(read_bytes(path, limits.SPEC_BYTES), path)
        return theme._replace(logo=read_image(read_bytes(logo, limits.PICTURE_BYTES), _LONGEST_SIDE)) if logo else theme
    except Refusal as refusal:
        raise RenderError(Problem(logo, refusal.message)) from None
    except SpecError as error:
        raise RenderError(error.problems) from None


@lru_cache(maxsize=8)
def _read(data: bytes, source: str) -> tuple[Theme, str]:
    document = read_document(data, source)
    reading = Reading(document.problems)
    values = values_of(reading.document(document.root, _FIELDS))
    colours = dict(COLOURS)
    typed = document.root.child("colours")
    for name in COLOURS:
        # Read from the node, because an unquoted #1d3f66 is a comment and leaves the key empty.
        if typed and (node := typed.child(name)):
            if digits := re.fullmatch("#?([0-9a-fA-F]{6}|[0-9a-fA-F]{3})", typed.text(name)):
                colours[name] = "#" + "".join(digit * (6 // len(digits[1])) for digit in digits[1])
            else:
                reading.refuse(node.place, f"colours.{name}", Message("no-colour"))
    reading.finish()
    theme = Theme(values.get("company", ""), values.get("footer", ""), None, colours, values_of(values.get("font", {})))
    return theme, values.get("logo", "")
