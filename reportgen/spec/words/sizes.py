"""Reads a size such as 25x28x30 mm or Ø40/44 x 30 mm into its dimensions."""

import re

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text import numbers
from reportgen.spec.text.numbers import kinds_of_value
from reportgen.spec.text.quantity import has_unit, read_quantity, tidy
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import pieces

_BUSH = ("diameter", "outer_diameter", "length")
_ORDER: dict[str, tuple[str, ...]] = {
    "sleeve": _BUSH,
    "flanged_bush": _BUSH,
    "thrust_washer": ("inner_diameter", "outer_diameter", "thickness"),
    "spherical": ("diameter", "outer_diameter", "width"),
    "slide_plate": ("length", "width", "thickness"),
}
_LABELS = {"diameter": "id", "inner_diameter": "id", "outer_diameter": "od", "length": "l|lg|long", "width": "w|wide"}
_SAMPLES = {2: "25x30 mm", 3: "25x28x30 mm"}
_TIMES = re.compile(r" ?[x×*] ?", re.IGNORECASE)
# The labels of a header such as "Size ID x OD x L"
_ROLES = {
    "bore": "d id di d1 bore innen inner",
    "outside": "od da do d2 aussen outer",
    "length": "l b1 length lg laenge",
    "width": "b w width breite",
    "height": "h height hoehe",
    "thickness": "t s thk thickness dicke",
}
_ROLE_OF = {label: role for role, labels in _ROLES.items() for label in labels.split()}
_BEFORE_THE_LABELS = {"size", "sizes", "dimension", "dimensions", "dim", "dims", "abmessung", "abmessungen", "abm"}
_BEFORE_THE_LABELS |= {"masse", "groesse", "bush", "bushing", "bearing", "washer", "pad", "plate", "buchse", "nominal"}
_OF_A_BUSH = {"bore": "diameter", "outside": "outer_diameter", **dict.fromkeys(("length", "width", "height"), "length")}
_KEY_OF = {
    "sleeve": _OF_A_BUSH,
    "flanged_bush": _OF_A_BUSH,
    "thrust_washer": dict.fromkeys(_ROLES, "thickness") | {"bore": "inner_diameter", "outside": "outer_diameter"},
    "spherical": {"bore": "diameter", "outside": "outer_diameter", "width": "width", "length": "width"},
    "slide_plate": {"length": "length", "width": "width", "height": "thickness", "thickness": "thickness"},
}


def order_in(header: str) -> tuple[str, ...]:
    """What each figure is, by a header such as "Abmessung d x D x L". Empty for any other header."""
    words = [word for word in re.findall(r"[^\W_]+", re.sub("[Øø⌀∅]", "", header)) if word not in "xX"]
    while words and "".join(pieces(words[0])) in _BEFORE_THE_LABELS:
        del words[0]
    joined_by_x = len(words) == 1 or re.search(r"(?<![^\W_])[xX](?![^\W_])|×", header)
    labels = re.split("[xX]", words[0]) if len(words) == 1 else words
    roles = ["outside" if label == "D" else _ROLE_OF.get("".join(pieces(label)), "") for label in labels]
    if labels[:2] == ["D", "D"]:  # in capitals
        roles[0] = "bore"
    is_a_size = len(roles) == 3 or (len(roles) == 2 and joined_by_x)  # unlike L/D
    is_settled = "" not in roles and len(set(roles)) == len(roles) and ("bore" in roles or "outside" not in roles)
    return tuple(roles) if is_a_size and is_settled else ()


def dimensions(text: str, part_type: str, unit: str = "", header: str = "") -> dict[str, str]:
    """Each dimension as the text of a length. `unit` is a header's. Without any unit, the numbers stay bare."""
    if part_type not in _ORDER:
        raise Refusal(Message("size.none", type=part_type))
    order, roles = _ORDER[part_type], order_in(header)
    figures = (
        re.split(" ?/ ?", tidy(text)) if numbers.SLASHED_SIZE.fullmatch(text[:100]) else _TIMES.split(tidy(text[:100]))
    )
    pair = numbers.BORE_AND_OUTSIDE.fullmatch(figures[0])
    if pair and len(figures) == 2 and part_type != "slide_plate" and not _may_be_a_fraction(figures, unit):
        figures = [pair[1], pair[2], figures[1]]
    least = 2 if order[2] == "thickness" else 3  # two figures of a bush may be bore and length, or bore and outside
    is_usual = roles[:2] == ("bore", "outside") and (roles[2:] not in ((), ("thickness",)) or least == 2)
    if roles and not is_usual:
        order, least = tuple(_KEY_OF[part_type].get(role, "") for role in roles), len(roles)
        if "" in order or len(set(order)) < len(order):
            raise Refusal(Message("size.of-another-type", order=" x ".join(roles), type=part_type))
    if not least <= len(figures) <= len(order) or not all(map(numbers.DIGIT.search, figures)):
        raise Refusal(Message("size.form", text=quoted(text), order=" x ".join(order), sample=_SAMPLES[len(order)]))
    named = {key: _without_label(figure, key) for key, figure in zip(order, figures, strict=False)}
    *_, last = named.values()
    units = {read_quantity(figure, Kind.LENGTH).us for figure in named.values() if _is_length(figure)}
    if len(units) > 1 and not all(map(has_unit, named.values())):
        raise Refusal(Message("size.mixed-units", text=quoted(text)))
    unit = read_quantity(last, Kind.LENGTH).unit if has_unit(last) else unit
    return {key: figure if has_unit(figure) else f"{figure} {unit}".strip() for key, figure in named.items()}


def _is_length(figure: str) -> bool:
    return Kind.LENGTH in kinds_of_value(figure)


def _may_be_a_fraction(figures: list[str], unit: str) -> bool:
    return bool(numbers.INCH_FRACTION.search(figures[0])) and "mm" not in f"{figures[1]} {unit}"


def _without_label(figure: str, key: str) -> str:
    """A label in the wrong place stays, and is then refused as a unit."""
    label = _LABELS.get(key, "t|thick|thk")
    return re.sub(rf"^({label})\b ?| ({label})$", "", figure, flags=re.IGNORECASE)


def keys_of(part_type: str) -> tuple[str, ...]:
    return _ORDER.get(part_type, ())
