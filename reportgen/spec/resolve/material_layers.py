"""Which of the layers' material figures still hold: those given for this material, and for no better lubrication."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import starmap
from typing import Any

from reportgen.errors import SpecError
from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.derating import ROOM_TEMPERATURE, curve_span
from reportgen.spec.field import Worse
from reportgen.spec.fields import FIGURES, LIMITS_BY_MOTION, LUBRICATIONS, MATERIAL
from reportgen.spec.library import Library, entries_meant, identity_of, is_a_label, named_entry
from reportgen.spec.model import Curve, Proviso
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, as_typed, covers
from reportgen.spec.resolve.stack import Stack
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading, values_of
from reportgen.spec.units import Kind
from reportgen.spec.words.lubricants import lubrication_in

# Each limit, and the most that can be said without it
_WITHOUT = {
    **dict.fromkeys(("p_allow", "p_static_allow", "v_allow", *LIMITS_BY_MOTION, "pv_allow")),
    **dict.fromkeys(("p_derating", "pv_derating", "wear_factor")),
    "temperature_min": Quantity(ROOM_TEMPERATURE[0], Kind.TEMPERATURE, number=ROOM_TEMPERATURE[0], unit="°C"),
    "temperature_max": Quantity(ROOM_TEMPERATURE[1], Kind.TEMPERATURE, number=ROOM_TEMPERATURE[1], unit="°C"),
}
# The limit that serves where an entry lacks this one.
_SERVES_WITHOUT = {"p_allow": "p_static_allow", "p_static_allow": "p_allow"} | dict.fromkeys(
    LIMITS_BY_MOTION, "v_allow"
)


def merge_material(ledger: Ledger, layers: Sequence[Block], library: Library) -> Block:
    """A layer that names another material starts afresh, so that two materials' limits never mix."""
    stack = Stack(ledger, MATERIAL)
    for layer in layers:
        layer, below = dict(layer), stack.figures
        if "base" in layer and _repeats_the_name(layer["base"], below, library):
            ledger.displace(layer["base"], layer.pop("base"), MATERIAL["base"])
        elif other := _other_material(layer, below, library):
            for key in list(below):
                stack.displace(key, other)
        elif "base" in layer and "base" in below:  # the same entry, perhaps by another of its names
            ledger.idle(below.pop("base"))
        stack.lay(layer)
    return stack.figures


def other_material_than_at(level: int, layers: Sequence[Block], load: Callable[[], Library]) -> Given | None:
    """The key by which a nearer file names another material than the one that the file at that level knew."""
    named = [[layer[key] for key in ("base", "name") if key in layer][:1] for layer in layers]
    known = [given for found in named for given in found if given.level >= level]
    if not known or not (nearer := [n for n, found in enumerate(named) if found and found[0].level < level]):
        return None
    try:
        library = load()
    except SpecError:  # the material's step reports it
        return None
    for n in reversed(nearer):
        below = merge_material(Ledger(Reading(), ()), layers[:n], library)  # off the books
        is_own_name = "base" in layers[n] and _repeats_the_name(layers[n]["base"], below, library)
        other = None if is_own_name else _other_material(layers[n], below, library)
        if other and _identity(other, library) != _identity(known[-1], library):
            return other
    return None


def _identity(given: Given | None, library: Library) -> str:
    return identity_of(library, given.value or "" if given else "")


def _repeats_the_name(base: Given, below: Block, library: Library) -> bool:
    """`material: House bronze` over a material that has this name, which is then no library id."""
    same_name = "name" in below and key_of(base.value or "") == key_of(below["name"].value or "")
    return same_name and _identity(base, library) != _identity(below.get("base"), library)


def _other_material(layer: Block, below: Block, library: Library) -> Given | None:
    """The key by which a layer names another material. Beside the same base, a name is only for display."""
    known = [_identity(below["base"], library)] if "base" in below else []
    known += [_own_identity(below["name"], library)] if "name" in below else []
    if "base" in layer:
        same = "base" in below and _identity(layer["base"], library) == known[0]
        return layer["base"] if known and not same else None
    if "name" in layer and has_all_limits(layer) and _is_another_name(layer["name"], below, library):
        return layer["name"]
    if "name" not in layer or not known or _own_identity(layer["name"], library) in known:
        return None
    describes_the_base = "base" in below and _identity(layer["name"], library) == known[0]
    return None if describes_the_base and not has_a_pressure_limit(layer) else layer["name"]


def _is_another_name(name: Given, below: Block, library: Library) -> bool:
    """Whether a whole data sheet goes by another name than the bare library entry below it, and so replaces that."""
    entry = library.get(_identity(below["base"], library)) if below.keys() == {"base"} else None
    if entry is None:
        return False
    return key_of(name.value or "") not in map(key_of, (below["base"].value or "", entry.id, entry.name))


def _own_identity(name: Given, library: Library) -> str:
    """The library entry that has exactly this name, or else the name. A description ties own limits to no entry."""
    entry = named_entry(library, name.value or "")
    return key_of(entry.id if entry else name.value or "")


def has_a_pressure_limit(material: Block) -> bool:
    return "p_allow" in material or "p_static_allow" in material


def has_all_limits(material: Block) -> bool:
    return has_a_pressure_limit(material) and "v_allow" in material and "pv_allow" in material


def restore_under_other_names(
    typed: Block,
    layers: Sequence[Block],
    library: Library,
    in_library: Mapping[str, Any],
    is_own: Callable[[Block], bool],
) -> None:
    """A farther `name` of the same entry is no other material, so its figures stay unless they lift a limit."""
    if not any("name" in layer for layer in layers):
        return

    def with_base(layer: Block) -> Block:
        is_a_name = "name" in layer and "base" not in layer and "origin" not in layer and not is_own(layer)
        if is_a_name and _is_named_so(layer["name"], typed["base"], library):
            return {key: given for key, given in layer.items() if key != "name"} | {"base": typed["base"]}
        return layer

    serving = _serving(in_library)
    merged = merge_material(Ledger(Reading(), ()), [with_base(layer) for layer in layers], library)  # off the books
    for key, given in merged.items():
        if key in FIGURES and (key not in serving or _is_as_strict(key, given, serving)):
            typed.setdefault(key, given)


def _is_named_so(name: Given, base: Given, library: Library) -> bool:
    """Whether a name is that of the base's entry, perhaps with a lubrication after it: "SAE 660 greased"."""
    text = name.value or ""
    grades = (text[: gap.start()] for gap in re.finditer("[ ,(/-]+", text[:100]) if lubrication_in(text[gap.end() :]))
    return any(identity_of(library, each) == _identity(base, library) for each in (text, *grades))


def drop_better_lubricated(
    ledger: Ledger, typed: Block, lubrications: Sequence[Given], in_library: Mapping[str, Any]
) -> None:
    """A figure holds for the lubrication of its own file, or a better one. Stricter than the library's, it stays."""
    if not lubrications or not all(each.value for each in lubrications):
        return
    in_force = lubrications[-1]
    for key, given in list(typed.items()):
        then = next((each for each in reversed(lubrications) if each.level >= given.level), None)
        if not then or "lubrication" not in MATERIAL[key].belongs_to or isinstance(given.value, str):
            continue
        lesser = LUBRICATIONS.index(in_force.value) < LUBRICATIONS.index(then.value)
        if lesser and not _is_as_strict(key, given, in_library):
            ledger.displace(typed.pop(key), in_force)


def drop_generous_defaults(
    ledger: Ledger, typed: Block, layers: Sequence[Block], in_library: Mapping[str, Any], provisos: Sequence[Proviso]
) -> None:
    """A limit in a file that knows of no material can only tighten that of the entry which a nearer file names.

    One that the entry lacks is rated, but is in doubt, as nothing says that it holds for this material. So is one that
    would answer a proviso, and so are a curve, a wear factor and a friction.
    """
    first_named = max(layer[key].level for layer in layers for key in ("base", "name") if key in layer)
    serving = _serving(in_library)

    def doubt(key: str, otherwise: Any) -> None:
        ledger.doubts.append(
            Doubt("limit-of-no-material", f"{key}: {as_typed(typed[key])}", (Otherwise(key, otherwise),))
        )

    for key, given in list(typed.items()):
        if given.level <= first_named or not given.value or isinstance(given.value, str):
            continue
        if key in _WITHOUT and key not in serving:
            doubt(key, _WITHOUT[key])
        elif key == "friction":
            if serving.get(key, given.value) != given.value:
                doubt(key, serving[key])
        elif key in serving and not _is_as_strict(key, given, serving):
            ledger.displace(typed.pop(key), typed["base"])
        elif stricter := [at for each in provisos for own, at in each.limits if own == key]:
            least = min(stricter, key=lambda limit: limit.value)
            if least.value < given.value.value:
                doubt(key, least)


def doubt_defaults_under_a_name(ledger: Ledger, typed: Block, layers: Layers, load: Callable[[], Library]) -> None:
    """Limits from a file that knows of no material are in doubt where a nearer file names one, and no entry is rated.

    They are tried at the library's figures for that name or its family, and without those that it lacks.
    """
    names = [layer["name"] for layer in layers.blocks("material") if "name" in layer]
    part = values_of(layers.merged("part"))
    if not names or not (name := names[-1].value) or is_a_label(name, part.get("name", "")):
        return
    defaults = {
        key: given
        for key, given in typed.items()
        if key in _WITHOUT and given.level > names[0].level and given.value and not isinstance(given.value, str)
    }
    lubrication = values_of(layers.merged("inputs")).get("lubrication", "dry")
    entries = entries_meant(load(), name, part.get("type", "sleeve")) if defaults else []
    sheets = [_serving(e.ratings[e.rated_for(lubrication)]) if e.serves(lubrication) else {} for e in entries] or [{}]
    otherwise = {}
    for key, given in defaults.items():
        if all(_is_as_strict(key, given, sheet) for sheet in sheets):
            continue
        published = [sheet[key] for sheet in sheets if isinstance(sheet.get(key), Quantity)]
        strictest = max if MATERIAL[key].worse is Worse.HIGHER else min
        is_known = len(published) == len(sheets)
        otherwise[key] = strictest(published, key=lambda figure: figure.value) if is_known else _WITHOUT[key]
    if otherwise:
        subject = f"{name}: " + ", ".join(f"{key} {as_typed(typed[key])}" for key in otherwise)
        ledger.doubts.append(Doubt("limit-of-no-material", subject, tuple(starmap(Otherwise, otherwise.items()))))


def _serving(in_library: Mapping[str, Any]) -> dict[str, Any]:
    sisters = {key: in_library[sister] for key, sister in _SERVES_WITHOUT.items() if sister in in_library}
    return sisters | dict(in_library)


def _is_as_strict(key: str, given: Given, in_library: Mapping[str, Any]) -> bool:
    published = in_library.get(key)
    if key.endswith("_derating") and published:
        points = [at.value for at, _ in (*given.value, *published)]
        return all(_factor_at(given.value, at) <= _factor_at(published, at) for at in points)
    return isinstance(published, Quantity) and covers(given, given._replace(value=published), MATERIAL[key])


def _factor_at(curve: Curve, temperature: float) -> float:
    span = curve_span(curve, temperature)
    (cold, first), (warm, last) = span[0], span[-1]
    return first if len(span) == 1 else first + (last - first) * (temperature - cold.value) / (warm.value - cold.value)
