"""Reads a unit as people type it. The text is looked up, never evaluated."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text.phrases import bare_noun_for, either
from reportgen.spec.units import Kind, Powers, in_base_units, powers

_SPELLINGS: dict[str, dict[str, int]] = {
    "mm millimeter millimetre": {"millimetre": 1},
    "cm centimeter centimetre": {"centimetre": 1},
    "m meter metre": {"metre": 1},
    "μm um micron micrometer micrometre": {"micrometre": 1},
    'in inch inches zoll "': {"inch": 1},
    "ft foot feet '": {"foot": 1},
    "mil thou": {"mil": 1},
    "n newton": {"newton": 1},
    "dan": {"decanewton": 1},
    "kn kilonewton": {"kilonewton": 1},
    "kgf kp kg kilogram": {"kilogram_force": 1},
    "tf t tonne": {"tonne_force": 1},
    "lbf lb lbs pound": {"pound_force": 1},
    "ozf oz": {"ounce_force": 1},
    "kip klbf": {"kip": 1},
    "nm": {"newton": 1, "metre": 1},
    "pa": {"pascal": 1},
    "kpa": {"kilopascal": 1},
    "mpa megapascal": {"megapascal": 1},
    "gpa": {"gigapascal": 1},
    "bar": {"bar": 1},
    "psi": {"pound_force": 1, "inch": -2},
    "ksi kpsi": {"kip": 1, "inch": -2},
    "s sec sek second sekunde sekunden": {"second": 1},
    "min minute minuten": {"minute": 1},
    "h hr hrs hour std stunde stunden": {"hour": 1},
    "d day tag tage": {"day": 1},
    "week woche wochen": {"week": 1},
    "yr year jahr jahre": {"year": 1},
    "fpm sfm sfpm": {"foot": 1, "minute": -1},
    "fps": {"foot": 1, "second": -1},
    "ipm": {"inch": 1, "minute": -1},
    "ips": {"inch": 1, "second": -1},
    "w watt": {"watt": 1},
    "kw": {"kilowatt": 1},
    "btu": {"btu": 1},
    "kelvin": {"kelvin": 1},
    "rankine": {"rankine": 1},
    "° deg degree grad": {"degree": 1},
    "rad radian": {"radian": 1},
    "rev revolution turn u r tr umdrehungen": {"turn": 1},
    "rpm upm": {"turn": 1, "minute": -1},
    "rps": {"turn": 1, "second": -1},
    "hz hertz cps": {"second": -1},
    "cpm": {"minute": -1},
    "cph": {"hour": -1},
    "1 cycle cyc oscillation zyklen takte lastspiele dh doppelhübe": {},
}
_NAMES = {name: unit for names, unit in _SPELLINGS.items() for name in names.split()}
SHORT_TIMES = {  # only in a recording or a variable: in a list, MS is brass
    **dict.fromkeys(("ms", "msec", "millisecond", "milliseconds"), "millisecond"),
    **dict.fromkeys(("μs", "us", "microsecond", "microseconds"), "microsecond"),
}
_CASE_MATTERS = {"MN": {"meganewton": 1}, "mN": {"millinewton": 1}}
_AMBIGUOUS = {
    **dict.fromkeys(("ton", "tons", "tonf", "tonsf"), "which-ton"),
    **dict.fromkeys(("stroke", "strokes", "spm", "hub", "hübe"), "which-stroke"),
    "mn": "which-mn",
    "mPa": "millipascal",
}
_WEIGHTS = {"kg", "kgs", "kilogram", "kilograms", "t", "tonne", "tonnes"}
_US = {"inch", "foot", "mil", "pound_force", "ounce_force", "kip"}
_FORCES = {
    "millinewton",
    "newton",
    "decanewton",
    "kilonewton",
    "meganewton",
    "kilogram_force",
    "pound_force",
    "ounce_force",
}
_LEVERS = {"millimetre", "centimetre", "metre", "inch", "foot"}
_RATES = (Kind.SPEED, Kind.FREQUENCY, Kind.VELOCITY, Kind.TRAVEL)
_LONG_TIMES = {"hour", "day", "week", "year"}
_TEMPERATURES = {
    **dict.fromkeys(("c", "celsius"), "celsius"),
    **dict.fromkeys(("f", "fahrenheit"), "fahrenheit"),
    **dict.fromkeys(("k", "kelvin"), "kelvin"),
}
PER_TURN = re.compile(r"\s*/\s*(rev|turn|u)$", re.IGNORECASE)
_PER_RANKINE = re.compile(r"(?:(?:°|deg_?) ?|(?<![a-z]))[fr]\b", re.IGNORECASE)
_PER_KELVIN = re.compile(r"(?:(?:°|deg_?) ?|(?<![a-z]))[kc]\b", re.IGNORECASE)
_DANGLING = re.compile(r"""/[\s(]*(?:[*·⋅∙•×.)-]|$)""")
_LONE_X = re.compile(r"^x\b|\bx$", re.IGNORECASE)
_LOOKALIKES = str.maketrans({"″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "º": "°", "˚": "°"})
_TOKEN = re.compile(
    r"""(?P<name>[^\W\d_]+|[°"']|1(?=\s*/)) \.? (?:\s*(?:\^|\*\*)\s*\(?(?P<raised>[-+]?\d)\)? | (?P<power>-?\d))?
      | (?P<sign>[/()]) | (?P<times>\s*[*·⋅∙•×.-](?![\s*·⋅∙•×.-]*[*·⋅∙•×./-])\s*|\s+)""",
    re.VERBOSE,
)


class DanglingSlash(Refusal):
    """A unit such as "kg/x", in which nothing is divided by. Earlier releases passed over the slash."""


class TypedUnit(NamedTuple):
    size: float  # in internal units
    us: bool = False
    weight: bool = False  # a mass that stands for its weight
    mean_rate: bool = False  # for each hour or longer


@lru_cache(maxsize=1024)
def read_unit(text: str, kind: Kind, lenient: bool = False) -> TypedUnit:
    clean = _normalise(text)
    if kind is Kind.RECORDED_TIME and clean in SHORT_TIMES:
        return TypedUnit(in_base_units(((SHORT_TIMES[clean], 1),))[0])
    if kind is Kind.LENGTH:  # a lead is often given per revolution
        clean = PER_TURN.sub("", clean)
    if kind is Kind.HEAT_TRANSFER:
        clean = _per_degree(clean)
    wanted = in_base_units(kind.si.powers)[1]
    # "N/mm²·m/s" reads from left to right, but in "mm³/N·m" all that follows the slash divides.
    # Only one of the two readings has the right dimension.
    for slash_holds in (False, True):
        unit = _multiply_out(clean, slash_holds)
        size, base = in_base_units(unit)
        mean_rate = kind in _RATES and any(name in _LONG_TIMES and power < 0 for name, power in unit)
        is_turning = kind in (Kind.SPEED, Kind.FREQUENCY) and base == (("degree", 1), ("second", -1))
        if (is_turning or base == wanted) and (_DANGLING.search(clean) or _LONE_X.search(text)) and not lenient:
            raise DanglingSlash(Message("unreadable-unit", unit=quoted(text)))
        if is_turning:
            if kind is Kind.FREQUENCY and "degree" in dict(unit):
                raise Refusal(Message("angular-velocity", unit=quoted(text)))
            return TypedUnit(size / 360, mean_rate=mean_rate)
        if base == wanted:
            return TypedUnit(size, any(name in _US for name, _ in unit), clean.lower() in _WEIGHTS, mean_rate)
    raise Refusal(
        Message("unit-of-another-kind", unit=quoted(text), kind=bare_noun_for(kind), units=suggest_units(kind))
    )


def readings_of(text: str, own_meaning: Callable[[str], dict[str, int] | None]) -> list[Powers]:
    """What a unit may be where no kind is asked for. `own_meaning` comes before the usual one of each word."""

    def look_up(name: str) -> dict[str, int]:
        return own_meaning(name) or _look_up(name)

    clean = _normalise(text)
    if not re.search(r"^r\b|/ ?r$", clean, re.IGNORECASE):  # in r/min and mm/r it is a revolution
        clean = _per_degree(clean).strip()
    return list(dict.fromkeys(_multiply_out(clean, holds, look_up) for holds in (False, True)))


def _per_degree(text: str) -> str:
    """Of difference, on either scale."""
    return _PER_KELVIN.sub(" kelvin", _PER_RANKINE.sub(" rankine", text)).replace("/ ", "/")


def is_ambiguous(word: str) -> bool:
    """A unit that has more than one size, as the ton has."""
    return word.lower() in _AMBIGUOUS


def read_temperature_scale(text: str) -> str:
    name = re.sub(r"^(°|degrees?|deg|grad)[\s._]*", "", _normalise(text).lower())
    if name not in _TEMPERATURES:
        raise Refusal(Message("no-temperature-scale", unit=quoted(text)))
    return _TEMPERATURES[name]


def suggest_units(kind: Kind) -> str:
    special = {Kind.SPEED: ["rpm"], Kind.FREQUENCY: ["cycles/min", "Hz"], Kind.ANGLE: ["deg", "rad"]}
    special |= {Kind.COOLING_AREA: ["cm², m²", "in²"], Kind.HEAT_TRANSFER: ["W/(m²·K)", "Btu/(h·ft²·°F)"]}
    return either(*special.get(kind) or dict.fromkeys((kind.si.label, kind.us.label)))


def _normalise(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).replace("''", '"')
    text = re.sub("[−–‐‑]", "-", text).replace("[", "(").replace("]", ")").strip()
    text = re.sub(r"\bdouble[ -]strokes?\b", "cycles", text, flags=re.IGNORECASE)
    text = re.sub(r"\b(pounds?|lbs?)[ _-]?f(orce)?\b", "lbf", text, flags=re.IGNORECASE)
    text = re.sub(r"\br\. ?p\. ?m\b\.?", "rpm", text, flags=re.IGNORECASE)
    text = re.sub(r"\bsq\.? ?(in|ft|mm|cm|m)\b", r"\g<1>2", text, flags=re.IGNORECASE)
    text = re.sub(r"(?<=\d)x(?=[a-z])|\bx\b", "*", text, flags=re.IGNORECASE)
    return re.sub(r"\b(per|pro)\b", "/", text, flags=re.IGNORECASE)


def _look_up(name: str) -> dict[str, int]:
    if code := None if name in _CASE_MATTERS else _AMBIGUOUS.get(name) or _AMBIGUOUS.get(name.lower()):
        raise Refusal(Message(code))
    found = _spelt(name)
    if found is None and (found := _force_times_length(name)) is None:
        raise Refusal(Message("unknown-unit", unit=quoted(name)))
    return found


def _spelt(name: str) -> dict[str, int] | None:
    lower = name.lower()
    singular = lower.removesuffix("s") if len(lower) > 2 else lower
    return _CASE_MATTERS.get(name) or _NAMES.get(lower, _NAMES.get(singular))


def _force_times_length(name: str) -> dict[str, int] | None:
    """A torque is written without a sign between its two units, in either order: Ncm, mNm, kNm, ozin, ftlb."""
    is_without_case = name.isupper() and name.startswith("MN")  # milli or mega
    for cut in () if is_without_case else range(1, min(len(name), 6)):
        units = [unit for half in (name[:cut], name[cut:]) for unit in _spelt(half) or ("", "")]
        if len(units) == 2 and _FORCES.intersection(units) and _LEVERS.intersection(units):
            return dict.fromkeys(units, 1)
    return None


def _multiply_out(text: str, slash_holds: bool, look_up: Callable[[str], dict[str, int]] = _look_up) -> Powers:
    total: Counter[str] = Counter()
    groups = [1]  # the sign of each open bracket
    sign, position = 1, 0
    resume = [1]  # the sign that follows each bracket's next factor
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None or (token["sign"] == ")" and len(groups) == 1) or (token["sign"] == "/" and sign < resume[-1]):
            raise Refusal(Message("unreadable-unit", unit=quoted(text)))
        position = token.end()
        if token["name"]:
            power = int(token["raised"] or token["power"] or 1)
            for name, exponent in look_up(token["name"]).items():
                total[name] += exponent * power * sign * groups[-1]
            sign = resume[-1]
        elif token["sign"] == "/":
            sign = -1
            resume[-1] = -1 if slash_holds else 1
        elif token["sign"] == "(":
            groups.append(groups[-1] * sign)
            resume.append(1)
            sign = 1
        elif token["sign"] == ")":
            groups.pop()
            resume.pop()
            sign = resume[-1]
    if len(groups) > 1 or text.endswith("/") or any(abs(power) > 4 for power in total.values()):
        raise Refusal(Message("unreadable-unit", unit=quoted(text)))
    return powers(total)
