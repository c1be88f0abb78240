"""Finds the stock parts that pass a duty."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen import limits
from reportgen.engine.assessment import rating_only
from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Assessment, Result
from reportgen.engine.objections import worse_as_half_angle
from reportgen.engine.stock_sizes import if_fitting, lacks_life, sizes_only, with_part
from reportgen.errors import Problem, SpecError
from reportgen.files import read_bytes
from reportgen.loading import catalogue
from reportgen.messages import Message
from reportgen.review.selection import outside_envelope
from reportgen.spec.forms import PartForm
from reportgen.spec.library import Library, selected_entry
from reportgen.spec.model import Original
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.designation import is_spelt_out
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.material_layers import has_a_pressure_limit
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.stock import BORE_KEYS, SIZE_KEYS, StockPart, kind_of, part_key, same_size
from reportgen.spec.text.nodes import Document, read_document
from reportgen.spec.text.values import Given, values_of


class Candidate(NamedTuple):
    """A part that was tried. Its assessment has no headroom.

    To put it into a spec, remove the inputs of SIZE_KEYS; then set part.designation, or without one, its `inputs`.
    """

    part: StockPart
    assessment: Assessment

    @property
    def life(self) -> Result | None:
        """The rating life, or its lower bound."""
        ids = ("rating_life", "rating_life_at_least")
        return next((result for result in self.assessment.results if result.id in ids and result.case is None), None)


class Sizing(NamedTuple):
    passing: list[Candidate]  # the smallest first
    tried: int
    refused: dict[str, str]  # why the parts of a material cannot be rated for this duty
    wanting: tuple[str, ...] = ()  # the inputs for want of which a required life is not rated
    nearest: Candidate | None = None  # where none passes, the part that misses by least


def size(path: Path, library: str | None = None) -> Sizing:
    data = read_bytes(path, limits.SPEC_BYTES)
    return size_for(read_document(data, str(path)), Original(path.name, data), library)


def size_for(document: Document, original: Original, library: str | None = None) -> Sizing:
    """For a spec that need not be saved."""
    known = catalogue(library)
    read = partial(read_spec, document, original, known)
    search = _Search(known)
    try:
        read(edit=search.look_at)
    except SpecError:  # it may well lack its sizes and its material
        if not search.parts:
            raise

    passing: list[Candidate] = []
    unreadable: list[tuple[Problem, ...]] = []
    refused: dict[str, str] = {}
    wanting: dict[str, None] = {}
    nearest: tuple[tuple[int, float], StockPart, Calculation] | None = None
    families = _families(search.parts)
    for family in families:
        material = family[0].material
        try:
            spec = read(edit=partial(_make_room_for, family[0], known.forms[family[0].type]))
        except SpecError as error:
            unreadable.append(error.problems)
            refused[material] = f"{error.problems[0].field}: {error.problems[0].message.split(';')[0]}"
            continue
        if search.pressure and any("pressure" in case.inputs for case in spec.cases):
            message = Message("size-needs-load")
            raise SpecError(search.pressure.key_place.problem(search.pressure.field, message))
        for part in family:
            sized = with_part(spec, part)
            if not (calculation := if_fitting(sized)):
                continue
            if not calculation.passes:
                miss = calculation.overall.severity, max(check.strain for check in calculation.checks)
                if not nearest or miss < nearest[0]:
                    nearest = miss, part, calculation
            elif not any(worse_as_half_angle(sized)):
                candidate = Candidate(part, rating_only(calculation))
                if reason := _unproven(candidate, search.keeps_material):
                    refused[material] = reason
                    wanting |= dict.fromkeys(_wanted_inputs(candidate.assessment))
                else:
                    passing.append(candidate)
    if len(unreadable) == len(families):
        common = [problem for problem in unreadable[0] if all(problem in others for others in unreadable)]
        raise SpecError(common or unreadable[0])
    listed = {candidate.part.material for candidate in passing}
    passing.sort(key=lambda candidate: candidate.part.rank)
    left_out = {id: why for id, why in refused.items() if id not in listed}
    missing = Candidate(nearest[1], rating_only(nearest[2])) if nearest and not passing else None
    return Sizing(passing, len(search.parts), left_out, tuple(wanting), missing)


def _families(parts: list[StockPart]) -> list[list[StockPart]]:
    """Parts that differ only in their sizes share one reading of the spec."""
    families: dict[object, list[StockPart]] = {}
    for part in parts:
        families.setdefault((part.material, *part.limits.items(), *part.inputs), []).append(part)
    return list(families.values())


def _make_room_for(part: StockPart, form: PartForm, layers: Layers) -> StockPart:
    """A size of another part type stays, for the reader to refuse: most often part.type was left out."""
    for block in layers.blocks("inputs"):
        for key in filter(form.takes, SIZE_KEYS):
            block.pop(key, None)
    for block in layers.blocks("part"):
        block.pop("designation", None)
    return part


def _unproven(candidate: Candidate, material_is_given: bool) -> str:
    """Why a part that nothing fails is still not offered: a missing limit must not win the comparison."""
    if reason := outside_envelope(candidate.assessment.spec):
        return reason
    if lacks_life(candidate.assessment.spec, candidate.assessment.checks):
        if keys := _wanted_inputs(candidate.assessment):
            return Message("size-life-needs", keys=", ".join(keys))
        return Message("size-life-not-rated" if candidate.assessment.spec.material.life_model else "size-no-life-model")
    unrated = dict.fromkeys(each.id.removeprefix("flange_") for each in candidate.assessment.unrated)
    if any(check.id == "p_at_v" for check in candidate.assessment.checks):
        unrated.pop("pv", None)
    if unrated and not material_is_given and candidate.life is None:
        return Message("size-no-limit", limits=" / ".join(unrated))
    return ""


def _wanted_inputs(assessment: Assessment) -> list[str]:
    """Those that the life model needs and the spec lacks, where a life is required."""
    notes = (note for note in assessment.notes if note.code == "life-needs")
    if "required_life" not in assessment.spec.inputs:
        return []
    return [key for note in notes if isinstance(keys := note.details["keys"], tuple) for key in keys]


class _Search:
    """The stock parts that agree with what the spec fixes: its part type, its bore and its material."""

    def __init__(self, known: Catalogue) -> None:
        self.known = known
        self.parts: list[StockPart] = []
        self.keeps_material = False
        self.pressure: Given | None = None  # where the spec may give one

    def look_at(self, layers: Layers) -> None:
        library, about = layers.nearest("library"), layers.merged("part")
        file = library.value if library else None
        stock, named = self.known.stock(file), about.get("designation")
        present = stock.find(named.value or "") if named else None
        is_unknown = named and not present and not is_spelt_out(layers, named, self.known.forms)
        if is_unknown or ("type" in about and not about["type"].value):
            return  # the reader says what is wrong with it

        def nearer(typed: Given | None) -> Given | None:
            return typed if typed and not (named and named.level < typed.level) else None

        typed_type = nearer(about.get("type"))
        part_type = typed_type.value if typed_type else present.type if present else "sleeve"
        where = layers.where("inputs")
        kind = kind_of(part_type, {**values_of(layers.merged("inputs")), **(present.inputs if present else {})})
        kind = kind if part_type == "spherical" else part_type
        parts = [part for part in stock.of(kind) if part.designation]
        if not parts:
            message = Message("size-no-stock", part_type=part_type)
            raise SpecError(layers.where("part").key_place.problem("part.type", message))

        material = _material_id(layers, self.known.library(file)) if nearer(layers.nearest("material")) else None
        if present and not material:
            material = present.material
        if material is not None:
            self.keeps_material = True
            parts = [part for part in parts if part.material == material] or sizes_only(stock.of(kind))
            if not parts:
                message = Message("size-no-stock-of-material", part_type=part_type)
                raise SpecError(layers.where("material").key_place.problem("material", message))

        inputs = layers.merged("inputs")
        self.pressure = inputs.get("pressure") or inputs.get("cases")
        bore = nearer(inputs.get(BORE_KEYS[part_type == "thrust_washer"]))
        thread = nearer(inputs.get("thread"))
        if part_type == "lead_screw":
            kept = thread.value if thread else present and present.inputs.get("thread")
            fitting = [p for p in parts if not kept or part_key(str(p.inputs.get("thread"))) == part_key(str(kept))]
        elif bore and bore.value is None:
            return
        else:
            wanted = bore.value.value if bore else present.bore if present else 0
            fitting = [part for part in parts if not wanted or not part.bore or same_size(part.bore, wanted)]
        if not fitting:
            typed = thread or bore or named or where
            raise SpecError(typed.place.problem(typed.field, _none_of_this_bore(parts, bore)))
        self.parts = fitting


def _material_id(layers: Layers, library: Library) -> str:
    """The library id of the spec's material; empty for one that the spec describes itself."""
    for block in reversed(layers.blocks("material")):
        given = values_of(block)
        name = given.get("base") or values_of(given.get("origin", {})).get("id") or given.get("name")
        if name:
            entry, merged = selected_entry(library, name), layers.merged("material")
            described = "base" not in merged and "origin" not in given and has_a_pressure_limit(merged)
            return entry.id if entry and not described else ""
    return ""


def _none_of_this_bore(parts: list[StockPart], bore: Given | None) -> str:
    if bore and bore.value:
        by_bore = {part.bore: part.size.split()[0] + " " + part.size.split()[-1] for part in parts}
        nearest = sorted(sorted(by_bore, key=lambda size: abs(size - bore.value.value))[:2])
        if len(nearest) == 1:
            return Message("size-near-one", only=by_bore[nearest[0]])
        return Message("size-near-two", smaller=by_bore[nearest[0]], larger=by_bore[nearest[1]])
    return Message("size-not-in-stock")
