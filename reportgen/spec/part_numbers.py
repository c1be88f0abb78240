"""What a maker's part number says by its form alone, to hold against a part that was not rated by it."""

import re
from collections.abc import Mapping

from reportgen.spec.stock import BORE_KEYS, GGB_NUMBER, IGUS_NUMBER, looks_like_part_number, part_key, without_maker
from reportgen.spec.text.quantity import Quantity

_METRIC_BUSH = re.compile(r"(?:EGB|ZWB|PCM)(\d{4,})")
_BORE_FIRST = re.compile(r"(?:EGF|EGW|PCM[FW]|GEH?)(\d+)")
_OF_IGUS_FORM = re.compile(r"\w{1,4}[SFT][MI]-(\d{4,6})-\d+")  # in a grade that the stock does not have
_METAL_POLYMER = re.compile(r"(?:EG[BFW]|PC[MZ])[A-Z]?\d")


def numbers_in(name: str) -> list[str]:
    """The name itself if it is a maker's number, or else those of its words that are."""
    candidates = [each for each in (name, *name.split()[:20]) if len(each) <= 40 and not each.isalpha()]
    return [
        each
        for each in candidates
        if any(map(str.isdigit, each)) and (_digits(each)[0] or looks_like_part_number(each))
    ]


def contradicts(number: str, inputs: Mapping[str, Quantity]) -> bool:
    """Whether it gives another bore or length. It starts with the one and ends with the other: EGB2530-E40."""
    first, last = _digits(number[:40])
    bore, length = next((inputs[key] for key in BORE_KEYS if key in inputs), None), inputs.get("length")
    other_bore = first and bore and not first.lstrip("0").startswith(_spelt(bore))
    return bool(other_bore or (last and length and not last.endswith(_spelt(length))))


def families_of(number: str) -> set[str]:
    """Those of the library that its material may belong to. Empty if the number does not tell."""
    text = without_maker(number)
    if (igus := IGUS_NUMBER.fullmatch(text)) and igus["grade"] != "P":  # SKF's sintered bushes begin with PSM too
        return {"tribo-polymer"}
    return {"metal-polymer"} if GGB_NUMBER.fullmatch(text) or _METAL_POLYMER.match(part_key(number[:40])) else set()


def _digits(number: str) -> tuple[str, str]:
    """Those that start with the bore, and those that end with the length."""
    if found := IGUS_NUMBER.fullmatch(without_maker(number)):
        return found["diameters"], found["last"] * (found["form"] != "T" and len(found["last"]) == 2)
    if found := GGB_NUMBER.fullmatch(without_maker(number)):
        return found["bore"], found["length"]
    if found := _METRIC_BUSH.match(part_key(number)):
        return found[1], found[1]
    found = _BORE_FIRST.match(part_key(number)) or _OF_IGUS_FORM.fullmatch(number)
    return found[1] if found else "", ""


def _spelt(size: Quantity) -> str:
    return f"{round(size.value, 1):g}".replace(".", "")
