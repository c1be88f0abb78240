"""Puts a spec's material together: a library entry, and over it the figures that the spec's layers give."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from reportgen.errors import Place, Refusal
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.fields import FIGURES, LIMITS_BY_MOTION, LUBRICATIONS, NOT_RATED
from reportgen.spec.library import (
    Library,
    LibraryEntry,
    entry_of,
    find_entry,
    named_entry,
    says_another_material,
    selected_entry,
)
from reportgen.spec.model import UNNAMED, Friction, Material, Motion, Origin
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, as_typed, covers, is_same
from reportgen.spec.resolve.limits import missing_limits
from reportgen.spec.resolve.material_layers import (
    drop_better_lubricated,
    drop_generous_defaults,
    has_a_pressure_limit,
    has_all_limits,
    restore_under_other_names,
)
from reportgen.spec.resolve.origin import read_origin, settle_library_wear, with_entrys_knowledge
from reportgen.spec.resolve.stack import Stack
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading, values_of

_LIBRARY_LEVEL = 1000  # farther than any file
_FALL_BACK = ("p_static_allow", *LIMITS_BY_MOTION)  # without one of these, its sister serves


def is_short_of_limits(typed: Block, layers: Layers, duties: Sequence[Duty]) -> bool:
    """Whether a material that has only a name, and no base, lacks a limit that the duty needs."""
    if "base" in typed or "origin" in typed or not values_of(typed).get("name"):
        return False
    holding = dict(typed)
    if not _is_at_rest(duties):
        drop_better_lubricated(Ledger(Reading(), ()), holding, _lubrications(layers), {})  # on trial, so off the books
    own = _material("", "", values_of(holding), None)
    return not _has_a_limit(typed) or bool(missing_limits(own, holding, duties))


def take_name_as_base(typed: Block, library: Library, layers: Layers) -> None:
    """A name that selects a library entry supplies the limits that the spec lacks.

    It stays a mere label where the spec has limits and no entry fits it, or none for this lubrication.
    """
    if _has_a_limit(typed):
        entry = selected_entry(library, typed["name"].value)
        if not entry or (has_all_limits(typed) and not entry.serves(_in_force(_lubrications(layers)))):
            return
    typed["base"] = typed.pop("name")


def _has_a_limit(typed: Block) -> bool:
    return any(key in typed for key in ("p_allow", "v_allow", "pv_allow", *_FALL_BACK))


def _has_its_own_limits(base: Given, duties: Sequence[Duty], layer: Block) -> bool:
    """Whether a layer is a whole data sheet, which a typed `base` replaces. A name as base only fills its gaps."""
    is_whole = has_a_pressure_limit if _is_at_rest(duties) else has_all_limits
    return base.field != "material.name" and is_whole(layer)


def _lubrications(layers: Layers) -> list[Given]:
    return [inputs["lubrication"] for inputs in layers.blocks("inputs") if "lubrication" in inputs]


def _in_force(lubrications: Sequence[Given]) -> str:
    """The nearest, or dry. One that could not be read has been reported, and counts as oil, which adds no error."""
    return lubrications[-1].value or "oil" if lubrications else "dry"


def _is_at_rest(duties: Sequence[Duty]) -> bool:
    return bool(duties) and all(duty.case.motion is Motion.STATIC for duty in duties)


def read_material(
    ledger: Ledger, typed: Block, library: Library, layers: Layers, duties: Sequence[Duty]
) -> Material | None:
    """`typed` holds the merged figures of the layers, and loses those that do not hold."""
    lubrications = _lubrications(layers)
    lubrication = _in_force(lubrications)
    about = values_of(typed)
    name, source = about.get("name", ""), about.get("source", "")
    origin = read_origin(ledger.reading, about["origin"]) if "origin" in about else None
    if origin and not _origin_holds(ledger, origin, typed, lubrication, lubrications):
        return None
    if "base" in typed and "base" not in about:
        return None

    try:
        entry = find_entry(library, about["base"]) if "base" in about else entry_of(library, origin)
        rated_for = entry.rated_for(lubrication) if entry else ""
    except Refusal as refusal:
        named = typed.get("base") or typed["origin"]
        ledger.reading.refuse(named.place, named.field, refusal.message)
        return None

    published = entry.ratings[rated_for] if entry and "base" in typed else {}
    if entry and "base" in typed:
        is_own = partial(_has_its_own_limits, typed["base"], duties)
        restore_under_other_names(typed, layers.blocks("material"), library, published, is_own)
    if not _is_at_rest(duties):
        drop_better_lubricated(ledger, typed, lubrications, published)
    if entry and says_another_material(library, entry, name):
        ledger.doubts.append(Doubt("name-of-another-material", f"{name} ({entry.id})"))
    if entry and "base" in typed:
        drop_generous_defaults(ledger, typed, layers.blocks("material"), published, entry.provisos_for(rated_for))
        figures = _over_library(ledger, typed, entry, rated_for)
        overridden = tuple(key for key in FIGURES if key in typed)
        origin = Origin(entry.id, rated_for, entry.cautions, overridden, entry.remark, entry.life_model, entry.since)
        if typed["base"].field == "material.name" or not named_entry(library, about["base"]):
            ledger.read_as["material.name"] = about["base"]
        name, source = name or entry.name, "; ".join(filter(None, (entry.source, source)))
    else:
        if origin and origin.life_model not in ("", entry and entry.life_model) and not ledger.stored:
            ledger.refuse(typed["origin"], Message("life-model-of-another", model=origin.life_model))
        if origin:
            origin = _account_for_edits(ledger, typed, origin, entry.ratings.get(origin.rated_for, {}) if entry else {})
        if "name" not in typed and not _has_a_limit(typed):
            ledger.missing(layers.where("material"), "name", Message("material-missing"))
            return None
        name = name if "name" in typed else UNNAMED
        figures = values_of(typed)
    if origin and entry:
        origin = with_entrys_knowledge(origin, entry)
    origin, figures = settle_library_wear(ledger, typed, origin, figures)
    ledger.use(*typed.values())
    return _material(name, source, figures, origin)


def _material(name: str, source: str, figures: Mapping[str, Any], origin: Origin | None) -> Material:
    friction = figures.get("friction")
    return Material(
        name=name,
        figures={key: figures[key] for key in FIGURES if isinstance(figures.get(key), Quantity)},
        source=source,
        friction=Friction(friction.value, friction.value) if isinstance(friction, Quantity) else friction,
        wear_guide=figures.get("wear_factor") == "guide",
        p_derating=figures.get("p_derating", ()),
        pv_derating=figures.get("pv_derating", ()),
        origin=origin,
        not_rated=frozenset(key for key in FIGURES if figures.get(key) == NOT_RATED and key not in _FALL_BACK),
        wall_series=figures.get("wall_series", ""),
    )


def _over_library(ledger: Ledger, typed: Block, entry: LibraryEntry, rated_for: str) -> dict[str, Any]:
    place, own = Place(entry.id), {key: given for key, given in typed.items() if key in FIGURES}
    published = entry.ratings[rated_for]
    if not own:
        return dict(published)
    stack = Stack(ledger, FIGURES)
    stack.figures = {k: Given(value, f"material.{k}", place, place, _LIBRARY_LEVEL) for k, value in published.items()}
    for key, given in own.items():
        if given.value == NOT_RATED and published.get(key, NOT_RATED) != NOT_RATED:
            ledger.refuse(given, Message("rated-by-library", figure=as_typed(stack.figures[key])))
    for key in LIMITS_BY_MOTION:  # a velocity limit in the spec replaces the library's for every motion
        if "v_allow" in own and key in stack.figures:
            ledger.displace(stack.figures.pop(key), own["v_allow"], FIGURES[key])
    stack.lay(own)
    return values_of(stack.figures)


def _origin_holds(ledger: Ledger, origin: Origin, typed: Block, lubrication: str, named: Sequence[Given]) -> bool:
    """A resolved spec spells out the library's figures, so an edit can leave them standing for something else."""
    if "base" in typed and key_of(typed["base"].value or "") != key_of(origin.id):
        ledger.refuse(typed["base"], Message("base-beside-origin", id=origin.id))
    elif LUBRICATIONS.index(origin.rated_for) > LUBRICATIONS.index(lubrication) and not ledger.stored:
        message = Message("figures-of-another-lubrication", rated=origin.rated_for, now=lubrication, id=origin.id)
        ledger.refuse(named[-1] if named else typed["origin"], message)
    else:
        return True
    return False


def _account_for_edits(ledger: Ledger, typed: Block, origin: Origin, published: Mapping[str, Any]) -> Origin:
    """Of a resolved spec's figures, a lowered or added one is an override. One above today's library is in doubt."""
    edited, generous = {}, []
    for key, field in FIGURES.items():
        given, in_library = typed.get(key), published.get(key)
        added = published and in_library is None and key not in origin.overridden
        if given and (added or given.level < typed["origin"].level):
            edited[key] = given
        elif key in origin.overridden or not isinstance(in_library, Quantity):
            continue
        elif given is None:
            if key == "p_allow" and "p_static_allow" not in origin.overridden:
                generous.append(f"{key} {in_library.typed}")
        elif not covers(given, given._replace(value=in_library), field):
            generous.append(f"{key} {in_library.typed}")
        elif not is_same(given, given._replace(value=in_library)):
            edited[key] = given
    if generous:
        ledger.doubts.append(Doubt("not-the-library-figure", ", ".join(generous)))
    stack = Stack(ledger, FIGURES)
    stack.figures = {key: typed.pop(key) for key in FIGURES if key in typed and key not in edited}
    stack.lay(edited)
    typed.update(stack.figures)
    return origin._replace(overridden=tuple(key for key in FIGURES if key in edited or key in origin.overridden))
