"""What the report must say about a rating life, or about the lack of one."""

import re
from collections.abc import Sequence

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Note, Verbatim
from reportgen.engine.life.case_life import CaseLives, SurfaceLife, life_symbol
from reportgen.engine.life.envelope import hold_envelope
from reportgen.engine.life.like_part import note_like_part
from reportgen.engine.life.models import MODELS
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.life_fields import LIFE_DUTY, LIFE_SERVICE, keys_read
from reportgen.spec.model import Material, Spec

_WITH_A_PLACE = ("life-too-high", "life-too-low", "life-too-slow")


def remark_on_life(s: Worksheet, cases: Sequence[CaseLives], life: Figure | None) -> None:
    """`life` is the rating life, or else its lower bound."""
    spec, required = s.spec, s.has("required_life")
    hold_envelope(s)
    note_like_part(s)
    if unread := _unread(spec):
        s.reserve("life_inputs_unread", keys=unread)
    wears = any(case.surfaces for case in cases)
    if required and not wears:
        s.reserve("life_nothing_wears" if spec.material.life_model else "life_no_model")
    if life and life.symbol == life_symbol("") and not required:
        s.reserve("life_not_required", life=life)
    if life and any(each.id == "rating_life" for each in s.unrated):
        s.reserve("life_bound_too_short", life=life)
    if wears and not _names_the_product(spec.material):
        s.reserve("life_renamed", id=Verbatim(spec.material.origin.id if spec.material.origin else ""))
    # A calculated life is a reservation even where none is required, so leaving out one of its inputs is one too.
    is_begun = s.corrected(Correction.LIFE_INPUTS) and _given(spec) & keys_read(s.material.life_model, spec.part.type)
    said = set()
    for number, case in enumerate(cases, 1):
        for surface in case.surfaces:
            for note in surface.caveats:
                # Each cause is told for the first case that meets it, so that the reservations stay few.
                cause = note.code, note.details.get("quantity"), note.details.get("keys")
                if cause not in said:
                    said.add(cause)
                    reserved = required or note.reserved or (note.code == "life-needs" and bool(is_begun))
                    s.notes.append(_placed(note, spec, number, surface)._replace(reserved=reserved))


def _names_the_product(material: Material) -> bool:
    """A library entry under another name may stand for a like material, which its model is not for."""
    return not set(re.findall(r"\w+", material.name.lower())).isdisjoint(MODELS[material.life_model].marks)


def _placed(note: Note, spec: Spec, number: int, surface: SurfaceLife) -> Note:
    if note.code not in _WITH_A_PLACE:
        return note
    details = {**note.details, "surface": f"life_on_{surface.surface or 'part_'}".rstrip("_")}
    details["subject"] = note.details.get("quantity", "life_v")
    if not spec.has_cases:
        return Note(note.code, details)
    return Note(f"{note.code}-in-case", details | {"case": Verbatim(number)})


def _given(spec: Spec) -> set[str]:
    """The keys of the inputs, without a choice that only restates its default."""
    given = {*spec.inputs, *(key for case in spec.cases for key in case.inputs)}
    given |= {key for key, word in spec.choices.items() if (key, word) != ("turning", "shaft")}
    return given | {"load_direction" for case in spec.cases if case.load_direction not in ("", "steady")}


def _unread(spec: Spec) -> tuple[str, ...]:
    """The inputs of a life model that this material's does not read."""
    read = keys_read(spec.material.life_model, spec.part.type) | {"required_life"}
    has_an_eye = spec.part.type == "spherical" and "static_load_rating" in spec.inputs
    if has_an_eye:
        read |= {"load_direction", "load_min"}  # either says that the eye tires
    if any(case.screw_loading == "tension" for case in spec.cases):
        read |= {"load_direction"}
    unread = _given(spec) - read
    return tuple(key for key in LIFE_DUTY | LIFE_SERVICE if key in unread)
