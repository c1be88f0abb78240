"""Reads a number with its unit as people type it, and refuses what could mean two things."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Refusal, quoted, within
from reportgen.messages import Message
from reportgen.spec.text.phrases import either, noun_for
from reportgen.spec.text.unit_text import TypedUnit, read_temperature_scale, read_unit, suggest_units
from reportgen.spec.units import Kind, convert_temperature


class Quantity(NamedTuple):
    value: float  # in internal units
    kind: Kind
    typed: str = ""  # empty for a default
    number: float = 0.0  # as typed, in `unit`
    unit: str = ""
    us: bool = False
    weight: bool = False
    plus_minus: bool = False
    decimal_comma: bool = False
    dot_may_group: bool = False  # "12.000" is twelve thousand to someone who writes decimal commas
    second_reading: bool = False  # and thousands of this unit are everyday, so it may be 1000 times the value
    comma_groups: bool = False  # "1,500 lbf" was read as 1500 lbf
    mean_rate: bool = False  # a rate for each hour or day, which is a mean over the pauses
    formula: str = ""  # with its "=", where the value was worked out; there is no number or unit then

    def restated(self) -> str:
        """Text that reads back as exactly this value, and keeps a second reading that it has."""
        if self.formula:
            return self.formula
        number = f"{self.number:.3f}" if self.second_reading else plain_number(self.number)
        return f"{'±' * self.plus_minus}{number} {self.unit}".strip()

    def times(self, factor: float) -> "Quantity":
        """A multiple of it, in the same unit. Not for a temperature."""
        if self.formula:
            number = self.kind.si.express(factor * self.value)
            return Quantity(factor * self.value, self.kind, number=number, unit=self.kind.si.label)
        return self._replace(value=factor * self.value, number=factor * self.number, typed="", second_reading=False)

    @property
    def german(self) -> bool:
        return _GERMAN_UNIT.search(self.unit) is not None


class CommaInDoubt(Refusal):
    """A time or a rate such as "20,000 h", whose comma groups thousands if the rest of the spec is in US units."""


def plain_number(number: float) -> str:
    text = repr(float(number)).removesuffix(".0")
    return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_SIGNS = str.maketrans("−–—‐‑⁄，．" + "０１２３４５６７８９", "-----/,." + "0123456789")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(
    r"""(?P<mark>[Øø⌀∅φΦ]|dia\.?)?\ ?(?P<sign>±|\+/?-|[-+])?\ ?
    (?: (?:(?P<whole>\d+)(?:\ ?-\ ?|\ ))? (?P<top>\d+)\ ?/\ ?(?P<bottom>\d+)
      | (?P<digits> \d{1,3}(?:[\ '’]\d{3})+(?!\d)(?:[.,]\d+)? | \d+(?:[.,]\d+)*(?:\.(?!\d))? | [.,]\d+ )
        (?: [eE](?P<e>[-+]?\d+)
          | \ ?[×x*·⋅]\ ?10\ ?(?:(?:\^|\*\*)\ ?\(?(?P<ten>[-+]?\d+)\)? | (?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)) )?
    )(?P<rest>.*)""",
    re.VERBOSE | re.ASCII,
)
_OTHER_END = re.compile(r" ?(?:(?:to|bis|\.{2,3}|…|~|-) ?[-+]? ?\d+(?:[.,]\d+)?)?")
_COMMA_GROUPS_IN_US = (Kind.FORCE, Kind.PRESSURE, Kind.VELOCITY, Kind.TRAVEL, Kind.PV)
_THREE_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GERMAN_UNIT = re.compile(
    r"\b(u ?/|upm|umdr|std|stunde|sek|minuten|tag|woche|jahr|zyklen|doppelh|dh|zoll|pro |kp\b)", re.I
)
# The largest unit of each kind of which thousands are everyday: kg and daN, psi, rpm, mm/min and the hour.
_THOUSANDS_UP_TO = {
    Kind.FORCE: 10,
    Kind.PRESSURE: 0.007,
    **dict.fromkeys((Kind.SPEED, Kind.FREQUENCY, Kind.TRAVEL, Kind.VELOCITY), 1 / 59),
    Kind.TIME: 3600,
}


def tidy(text: str) -> str:
    """Text without invisible characters, and with one plain space for each run of any white space."""
    return " ".join(text.translate(_INVISIBLE).split())


def number_and_unit(text: str) -> tuple[str, str] | None:
    """The two as they were typed. None where the text does not start with a number."""
    match = _NUMBER.fullmatch(_prepare(text))
    return match and (match.string[: match.start("rest")], match["rest"].strip())


def has_unit(text: str) -> bool:
    """Whether anything but a number, or a range of two, was typed."""
    match = _NUMBER.fullmatch(_prepare(text))
    return match is None or not _OTHER_END.fullmatch(match["rest"])


@lru_cache(maxsize=4096)
def read_quantity(typed: str, kind: Kind, lenient: bool = False) -> Quantity:
    """A `lenient` reading passes over a dangling slash in the unit, as earlier releases did."""
    typed = tidy(typed)
    match = _NUMBER.fullmatch(_prepare(typed[:100]))
    if len(typed) > 100 or (match and len(match["rest"].strip()) > 60):
        raise Refusal(Message("quantity-too-long", typed=quoted(typed)))
    if match is None:
        raise Refusal(Message("no-number", typed=quoted(typed), form=_form_of(kind)))
    unit = match["rest"].strip()
    _refuse_more_than_one_number(typed, match, kind)
    measure = _measure(typed, unit, kind, lenient)
    number, decimal_comma = _read_number(typed, match, unit, kind, measure)
    plus_minus = match["sign"] in ("±", "+/-", "+-")
    if (plus_minus and kind is not Kind.ANGLE) or (match["mark"] and kind is not Kind.LENGTH):
        raise Refusal(Message("no-plain-value", typed=quoted(typed)))
    if kind is Kind.SHARE and not unit and number > 1:
        raise Refusal(Message("share-without-percent", typed=quoted(typed), number=typed))
    if kind is Kind.TEMPERATURE:
        value = convert_temperature(number, read_temperature_scale(unit), "celsius")
    else:
        value = number / 100 if unit == "%" else number * measure.size
    digits = match["digits"] or ""
    three_decimals = bool(unit and _THREE_DECIMALS.fullmatch(digits))
    dot_may_group = three_decimals and "." in digits
    plain = not (match["e"] or match["ten"] or match["raised"])
    return Quantity(
        *(value, kind, typed, number, unit, measure.us, measure.weight, plus_minus, decimal_comma, dot_may_group),
        second_reading=dot_may_group and plain and measure.size <= _THOUSANDS_UP_TO.get(kind, 0),
        comma_groups=three_decimals and "," in digits,
        mean_rate=measure.mean_rate,
    )


def _prepare(typed: str) -> str:
    text = tidy(typed).translate(_SIGNS)
    if text[:1] in ("“", "„", "‘") and text[-1:] in ("”", "“", "’"):  # a word processor's quotes
        text = text[1:-1]
    text = re.sub("[¼-¾⅐-⅞]", lambda fraction: " " + unicodedata.normalize("NFKC", fraction[0]), text)
    return tidy(text.replace("⁄", "/"))


def _form_of(kind: Kind) -> str:
    if kind in (Kind.NUMBER, Kind.SHARE):
        return noun_for(kind)
    return Message("number-and-unit", units=suggest_units(kind))


def _refuse_more_than_one_number(typed: str, match: re.Match[str], kind: Kind) -> None:
    rest = match["rest"]
    if re.search(r"±|\+", rest):
        raise Refusal(Message("tolerance-or-sum", typed=quoted(typed)))
    if re.match(r"[^\d]{0,8}?(-|\.\.|…|~|\bto\b|\bbis\b) ?[.,]?\d", rest) and not re.search(r"[a-zA-Z^*(]-\d\b", rest):
        raise Refusal(Message("range-for-a-value", typed=quoted(typed)))
    if rest.startswith("/") and (match["digits"] or "").endswith("1") and kind in (Kind.SPEED, Kind.FREQUENCY):
        raise Refusal(Message("one-in-the-unit", typed=quoted(typed), rest=rest))


def _measure(typed: str, unit: str, kind: Kind, lenient: bool) -> TypedUnit:
    if kind in (Kind.NUMBER, Kind.SHARE):
        if unit not in ("", "%"):
            raise Refusal(Message("needless-unit", typed=quoted(typed), kind=noun_for(kind), unit=quoted(unit)))
        return TypedUnit(1.0)
    if not unit:
        raise Refusal(Message("no-unit", typed=quoted(typed), units=suggest_units(kind)))
    if kind is Kind.TEMPERATURE:
        return TypedUnit(1.0, us=read_temperature_scale(unit) == "fahrenheit")
    try:
        return read_unit(unit, kind, lenient)
    except Refusal as refusal:
        cause = refusal.message
        message = cause if ";" in cause else Message("unit-not-read", cause=cause, form=_form_of(kind))
        raise type(refusal)(within(quoted(typed), message)) from None


def _read_number(typed: str, match: re.Match[str], unit: str, kind: Kind, measure: TypedUnit) -> tuple[float, bool]:
    decimal_comma, us = False, measure.us
    if match["bottom"]:
        top, bottom = int(match["top"]), int(match["bottom"])
        # "20/25 mm" or "2/3 kN" are two values more often than one fraction.
        usual = (us and kind is Kind.LENGTH and bottom in (2, 4, 8, 16, 32, 64)) or not unit or "/" not in typed
        if not usual or bottom == 0 or (top >= bottom and match["whole"]):
            raise Refusal(Message("no-inch-fraction", typed=quoted(typed)))
        if mixed := mixed_number(top, bottom):
            raise Refusal(
                Message("two-readings", typed=quoted(typed), readings=either(mixed, f"{top / bottom:g} {unit}"))
            )
        number, zero = int(match["whole"] or 0) + top / bottom, False
    else:
        exponent = match["e"] or match["ten"] or (match["raised"] or "").translate(_RAISED)
        in_ksi = kind in (Kind.PRESSURE, Kind.PV) and unit.lower().startswith("k")  # no bearing takes 1450 ksi
        comma_groups = us and kind in _COMMA_GROUPS_IN_US and not exponent and not in_ksi
        is_everyday = kind in (Kind.TIME, Kind.SPEED, Kind.FREQUENCY) and measure.size <= _THOUSANDS_UP_TO[kind]
        if is_everyday and not exponent and "," in match["digits"] and _THREE_DECIMALS.fullmatch(match["digits"]):
            raise CommaInDoubt(two_readings(typed, match["digits"], unit))
        digits, decimal_comma = _without_grouping(typed, match["digits"], unit, comma_groups)
        number, zero = float(f"{digits}e{exponent or 0}"), not digits.strip("0.")
    if not zero and not limits.SMALLEST <= number <= limits.LARGEST:
        raise Refusal(Message("number-out-of-range", typed=quoted(typed), least=limits.SMALLEST, most=limits.LARGEST))
    return (-number if match["sign"] == "-" and number else number), decimal_comma


def mixed_number(top: int, bottom: int) -> str | None:
    """The whole number and fraction that an improper fraction may be: pasted from a catalogue, 1¼ becomes 11/4."""
    digits = str(top)
    for cut in range(1, len(digits)) if top > bottom else ():
        if digits[cut] != "0" and int(digits[cut:]) < bottom:
            return f"{digits[:cut]}-{digits[cut:]}/{bottom}"
    return None


def _without_grouping(typed: str, digits: str, unit: str, comma_groups: bool) -> tuple[str, bool]:
    """The digits with a decimal point and no group separators, and whether a decimal comma was typed."""
    if re.search("[ '’]", digits):
        return re.sub("[ '’]", "", digits).replace(",", "."), "," in digits
    if "," in digits and _THREE_DECIMALS.fullmatch(digits):
        if not comma_groups:
            raise Refusal(two_readings(typed, digits, unit))
        return digits.replace(",", ""), False
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", "."), "," in digits
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        return digits.replace(",", ""), False
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?", digits):
        return digits.replace(".", "").replace(",", "."), True
    raise Refusal(Message("unreadable-number", typed=quoted(typed)))


def two_readings(typed: str, digits: str, unit: str) -> str:
    small = plain_number(float(digits.replace(",", ".")))
    large = re.sub("[.,]", "", digits)
    readings = either(*(f"{number} {unit}".strip() for number in (small, large)))
    return Message("two-readings", typed=quoted(typed), readings=readings)
