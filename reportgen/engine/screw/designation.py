"""Reads a thread's designation: trapezoidal, ACME, square, metric, unified, and the T8 screws of 3D printers."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text.quantity import mixed_number, read_quantity
from reportgen.spec.units import Kind

INCH = 25.4


class Profile(NamedTuple):
    angle: float  # included
    depth: float  # of engagement, in pitches
    to_pitch_diameter: float  # from the major diameter, in pitches


_V_HEIGHT = math.sqrt(3) / 2  # of a sharp 60° thread, in pitches
TRAPEZOIDAL = Profile(30, 0.5, 0.5)
ACME = Profile(29, 0.5, 0.5)
STUB_ACME = Profile(29, 0.3, 0.3)
SQUARE = Profile(0, 0.5, 0.5)
V_THREAD = Profile(60, round(5 / 8 * _V_HEIGHT, 4), round(3 / 4 * _V_HEIGHT, 4))
V_ROOT = round(17 / 12 * _V_HEIGHT, 4)  # from the major diameter to the rounded root, in pitches

# Checked from M3 to M24 against Tameson's chart (tameson.com/pages/metric-thread-chart); the standard was not opened.
_COARSE_PITCH = {2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2}
_COARSE_PITCH |= {18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5}
_T8_PITCH, _T8_LEADS = 2.0, (2, 4, 8)  # Klipper's documentation, "Rotation distance"
# A numbered unified size, such as 10-32, and its threads per inch. Its diameter is 0.060 in + 0.013 in × the number.
_NUMBERED = {0: (80,), 1: (64, 72), 2: (56, 64), 3: (48, 56), 4: (40, 48), 5: (40, 44), 6: (32, 40), 8: (32, 36)}
_NUMBERED |= {10: (24, 32), 12: (24, 28, 32)}
_SMALLEST_METRIC = 6  # a bare size of a power screw below this is in inches

_SIZE = r"(\d{1,3}(?:[.,]\d{1,2})?)"
_BY = r" ?(?:mm)? ?[x×*-] ?"
_PITCH = rf"(?: ?\(? ?p ?{_SIZE} ?\)?)?"
_CLASS = r"(?: ?mm)?(?:[ -]*\d[hgec](?:/\d[gec])?)?"
_TRAPEZOIDAL = re.compile(rf"(tr|t) ?{_SIZE}{_BY}{_SIZE}{_PITCH}{_CLASS}")
_SQUARE = re.compile(rf"(?:(?:sq|square) ?)?{_SIZE}{_BY}{_SIZE}{_PITCH}(?: ?mm)?(?: square)?")
_METRIC = re.compile(rf"m ?{_SIZE}(?:{_BY}{_SIZE})?{_CLASS}")
_INCH = re.compile(rf"([\d./ ¼-¾⅐-⅞-]{{1,12}}?) ?(?:\"|″|”|in)? ?[-–x×] ?{_SIZE}(?: ?tpi)?(?:[ -]*[1-4][gab])?")
_INCH_FORM = re.compile(r"[ -]*(stub|acme|un[cf]?\b|square|sq\b)")
_BY_NUMBER = re.compile(r"(?:#|no\.?)? ?(\d\d?) ?[-–x×] ?(\d\d)(?:[ -]*un[cf]?)?(?:[ -]*[1-3][ab])?")
_COUNTS = {"single": 1, "one": 1, "double": 2, "two": 2, "triple": 3, "three": 3, "four": 4, "five": 5, "six": 6}
_STARTS = re.compile(rf"[ ,(]+(\d\d?|{'|'.join(_COUNTS)})[ -]?(?:starts?|gängig)\b\)?")
_PASSED_OVER = re.compile(
    r"[ ,-]*(?:[lr]h\b|\b(?:left|right)[ -]hand(?:ed)?|\b(?:links|rechts)(?:gängig|gewinde)?\b"
    r"|\bthread(?:ed rod)?\b|\b(?:lead ?)?screw\b|\(?\b(?:din ?10?3|iso ?290[1-4])\b\)?)"
)


class Designation(NamedTuple):
    major_diameter: float
    pitch: float
    starts: int | None  # an inch size need not say
    profile: Profile
    printer_screw: bool = False  # its pitch is the usual one of a T8, and was not typed
    second_reading: str = ""  # why a new spec must write it otherwise


@lru_cache(maxsize=256)
def read_designation(typed: str) -> Designation:
    text = _PASSED_OVER.sub("", typed.lower())
    counted = _STARTS.search(text)
    found = _read(typed, _STARTS.sub("", text, 1).strip(" ,-"))
    if not found.pitch or found.pitch > found.major_diameter / 2:
        raise Refusal(Message("thread-too-coarse", typed=quoted(typed)))
    if counted is None:
        return found
    starts = _COUNTS.get(counted[1]) or int(counted[1])
    if not starts or found.starts not in (None, starts):
        raise Refusal(Message("thread-contradicts-itself", typed=quoted(typed), remedy=with_starts(found, starts or 1)))
    return found._replace(starts=starts, second_reading="" if found.starts else found.second_reading)


def with_starts(found: Designation, starts: int) -> str:
    """How to write the thread if it has this many starts. Screws are sold under their pitch and under their lead."""
    if found.profile not in (TRAPEZOIDAL, SQUARE) or found.starts != 1:
        return Message("keep-right-starts")
    size = f"{'Tr' if found.profile is TRAPEZOIDAL else 'Sq'}{found.major_diameter:g}"
    remedy = Message(
        "if-the-pitch", pitch=f"{found.pitch:g}", thread=f"{size}x{found.pitch * starts:g}(P{found.pitch:g})"
    )
    pitch = found.pitch / starts
    if pitch >= 1 and (2 * pitch).is_integer():
        return Message("if-the-lead", first=remedy, thread=f"{size}x{found.pitch:g}(P{pitch:g})")
    return remedy


def _read(typed: str, text: str) -> Designation:
    if found := _TRAPEZOIDAL.fullmatch(text):
        return _trapezoidal(typed, found[1], _number(found[2]), _number(found[3]), found[4])
    if "sq" in text and (found := _SQUARE.fullmatch(text)) and _number(found[1]) >= _SMALLEST_METRIC:
        return _by_lead(typed, _number(found[1]), _number(found[2]), _number(found[3] or found[2]), SQUARE)
    if found := _METRIC.fullmatch(text):
        diameter = _number(found[1])
        pitch = _number(found[2]) if found[2] else _COARSE_PITCH.get(diameter)
        if pitch is None or pitch > _COARSE_PITCH.get(diameter, diameter / 4):  # M8x30 is a bolt and its length
            raise Refusal(Message("thread-without-pitch", typed=quoted(typed)))
        return Designation(diameter, pitch, 1, V_THREAD)
    if (found := _BY_NUMBER.fullmatch(text)) and int(found[2]) in _NUMBERED.get(int(found[1]), ()):
        return Designation(INCH * (0.060 + 0.013 * int(found[1])), INCH / int(found[2]), 1, V_THREAD)
    if found := _INCH.fullmatch(_INCH_FORM.sub("", text).strip()):
        return _in_inches(typed, found[1], _number(found[2]), _inch_profile(typed, text))
    if re.fullmatch(r"tr? ?8", text):
        raise Refusal(Message("thread-several-leads", typed=quoted(typed)))
    raise Refusal(Message("thread-unknown", typed=quoted(typed)))


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _trapezoidal(typed: str, letters: str, diameter: float, lead: float, pitch: str | None) -> Designation:
    if pitch:
        return _by_lead(typed, diameter, lead, _number(pitch), TRAPEZOIDAL)
    if diameter == 8 and lead in _T8_LEADS and (letters, lead) != ("tr", 4):
        return _by_lead(typed, diameter, lead, _T8_PITCH, TRAPEZOIDAL)._replace(printer_screw=lead > _T8_PITCH)
    if letters == "t" and lead > _T8_PITCH:
        raise Refusal(Message("thread-lead-alone", typed=quoted(typed), thread=f"Tr{diameter:g}x{lead:g}"))
    found = _by_lead(typed, diameter, lead, lead, TRAPEZOIDAL)
    if (diameter, lead) == (8, 4):
        return found._replace(second_reading=Message("thread-usually-two-starts"))
    return found


def _by_lead(typed: str, diameter: float, lead: float, pitch: float, profile: Profile) -> Designation:
    starts = lead / pitch if pitch else 0
    if round(starts) < 1 or abs(starts - round(starts)) > 1e-9:
        raise Refusal(Message("thread-lead-no-multiple", typed=quoted(typed)))
    return Designation(diameter, pitch, round(starts), profile)


def _inch_profile(typed: str, text: str) -> Profile:
    if "acme" in text:
        return STUB_ACME if "stub" in text else ACME
    if "sq" in text and "mm" not in text and "x" not in text:
        return SQUARE
    if re.search(r"un[cf]?\b", text):
        return V_THREAD
    raise Refusal(Message("thread-form-unknown", typed=quoted(typed)))


def _may_be_metric(typed: str, size: str, per_inch: float) -> str:
    """Sellers call a trapezoidal screw "16x4 ACME". An inch screw of that size would be a giant with a fine thread."""
    if not size.strip().isdecimal() or int(size) < _SMALLEST_METRIC or re.search(r'["″”]|in\b', typed.lower()):
        return ""
    if "x" not in typed.lower().replace("×", "x") and int(size) * per_inch < 16:
        return ""
    return Message("thread-may-be-metric", size=size.strip(), per_inch=f"{per_inch:g}")


def _in_inches(typed: str, size: str, per_inch: float, profile: Profile) -> Designation:
    fraction = re.fullmatch(r"(\d+) ?/ ?(2|4|8|16|32|64)", size.strip())
    try:
        if fraction and (mixed := mixed_number(int(fraction[1]), int(fraction[2]))):
            inches = int(fraction[1]) / int(fraction[2])
            doubt: str = Message("thread-two-diameters", mixed=mixed, inches=f"{inches:g}")
            return Designation(INCH * inches, INCH / per_inch, None, profile, second_reading=doubt)
        diameter = read_quantity(f"{size} in", Kind.LENGTH).value
        starts, doubt = 1 if profile is V_THREAD else None, _may_be_metric(typed, size, per_inch)
        return Designation(diameter, INCH / per_inch, starts, profile, second_reading=doubt)
    except (Refusal, ZeroDivisionError):
        raise Refusal(Message("thread-size-unread", typed=quoted(typed))) from None
