"""A part that can be bought, and how its part number is found."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple, Protocol

from reportgen.spec.joint_fields import EYE
from reportgen.spec.text.quantity import Quantity

BORE_KEYS = ("diameter", "inner_diameter")
# The inputs that a stock part may give, and that choosing another part replaces.
SIZE_KEYS = (
    *BORE_KEYS,
    *(
        "length",
        "width",
        "thickness",
        "wall_thickness",
        "outer_diameter",
        "flange_diameter",
        "flange_thickness",
        "fillet_radius",
    ),
    *("sphere_diameter", "load_rating", "specific_load", "thread", "starts", "nut_length", "rated_load"),
    *EYE,
)
_MAKER = re.compile(r"^\s*(SKF|INA|SCHAEFFLER)\b|[\s.(]+(SKF|INA|SCHAEFFLER)\)?\s*$")
_OTHER_MAKER = re.compile(r"\b(IGUS|IGLIDUR|IGLIDE|GGB|GLACIER)\b")
# Numbers that spell their size, as without_maker leaves them: GSM-1618-15 and 2020DU.
IGUS_NUMBER = re.compile(
    r"(?P<grade>[GHJ]|(?:[AHJLPT]|HSD)\d{1,3})(?P<form>[SFT])M-?(?P<diameters>\d{4,6})-(?P<last>\d{2,4})"
)
GGB_NUMBER = re.compile(r"(?P<bore>\d\d)(?P<length>\d\d)-?DU")
_SERIES = re.compile(
    r"(EGBZ?|EGF|EGW|ZWB|PCM[FW]?|PCZ)\d|GEH?\d+(DO|UK|E)"
    r"|G[IA][HKPFSNRL]{1,4}\d+(DO|UK|LO|P[BWS])|S[IA]L?(A|J|QG|R|KAC|KB)?\d+(ES|TX|[ECMF]$)"  # rod ends
)
# As part_key leaves them: Permaglide's, GGB's metric and inch numbers, and SKF's solid and sintered bushes.
_UNREAD_SERIES = re.compile(
    r"(PERMAGLIDE)?PA[PFW]Z?\d{2,7}P\d{2,3}"
    r"|((BB|MB|PM)?\d{4,6}|WC\d\d)(DUB?|DX|DP4B?|DP11)|\d\d(DU|DX)\d\d"
    r"|P[SBRPW]MF?\d{6,9}([AM]\w{1,3})?"
)


class StockPart(NamedTuple):
    """One row of a catalogue. A row without designation and material is a size that is usual in many materials."""

    designation: str
    type: str
    material: str  # a library id
    inputs: Mapping[str, Quantity | str]  # what it puts into a spec
    envelope: tuple[float, float, float]  # bore, outside and length in mm; 0 where the catalogue has none
    limits: Mapping[str, Quantity] = {}  # where it is narrower than its material, as a seal is
    inch: bool = False
    spelt: bool = False  # it was read from its number, and not found in a catalogue

    @property
    def kind(self) -> str:
        return kind_of(self.type, self.inputs)

    @property
    def bore(self) -> float:
        return self.envelope[0]

    @property
    def size(self) -> str:
        """As a drawing names it: 25 × 28 × 30 mm."""
        unit, scale = ("in", 25.4) if self.inch else ("mm", 1)
        sizes = " × ".join(f"{size / scale:.6g}" for size in self.envelope if size)
        return f"{sizes} {unit}" if sizes else str(self.inputs.get("thread", ""))

    @property
    def rank(self) -> tuple[float, float, float, str]:
        """The smallest first: by bore, then by length, then by outside diameter."""
        bore, outside, length = self.envelope
        return (
            (bore, length, outside, self.designation)
            if self.type != "spherical"
            else (*self.envelope, self.designation)
        )


class StockList(Protocol):
    def find(self, designation: str) -> StockPart | None: ...

    def of(self, kind: str | None = None, material: str | None = None) -> list[StockPart]: ...


def kind_of(part_type: str, inputs: Mapping[str, object]) -> str:
    """What the stock lists it as: its part type, or rod_end, since a bare bearing cannot stand in for one."""
    return "rod_end" if inputs.get("spherical_form") == "rod_end" or "eye_factor" in inputs else part_type


def part_key(designation: str) -> str:
    """A part number without what people type differently: case, spaces, dashes, slashes and the maker's name."""
    text = unicodedata.normalize("NFKC", designation).upper().replace(",", ".")
    return re.sub(r"[\s_/\-‐‑–—−]", "", _MAKER.sub("", text))


def without_maker(designation: str) -> str:
    """In capitals, with one dash wherever its groups are set apart."""
    text = unicodedata.normalize("NFKC", re.sub("[®™]", " ", designation[:100])).upper()
    return re.sub(r"[\s_\-‐‑–—−]+", "-", _OTHER_MAKER.sub("", text).strip(" ,()"))


def looks_like_part_number(text: str) -> bool:
    """It stands for a size and a material, whether or not they can be read from it."""
    return is_of_a_known_series(text) or _UNREAD_SERIES.fullmatch(part_key(without_maker(text))) is not None


def is_of_a_known_series(text: str) -> bool:
    """In the form of one of the makers' series, whether or not that size is made."""
    if any(series.fullmatch(without_maker(text)) for series in (IGUS_NUMBER, GGB_NUMBER)):
        return True
    return _SERIES.match(part_key(text)) is not None


def same_size(first: float, second: float) -> bool:
    """Equal, but for the rounding of a figure that was typed in the other unit system."""
    return abs(first - second) <= 2e-4 * max(first, second)
