"""The life of each sliding surface in one load case, by the model that came with the material."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from reportgen.engine.expression import Figure, Term, constant
from reportgen.engine.findings import Check, Note
from reportgen.engine.life.envelope import beyond_ranges, is_same_k
from reportgen.engine.life.equivalent_load import rate_peak
from reportgen.engine.life.models import MODELS
from reportgen.engine.life.running import DIGITS, LifeModel, NoLife, Running
from reportgen.engine.rating import Rating
from reportgen.engine.wear import duty_cycle
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind


class Bound(Enum):
    """What a figure says of the true life. The ends of its result's id, and of its symbol."""

    EXACT = "", ""
    AT_LEAST = "_at_least", ",least"
    AT_MOST = "_at_most", ",max"


class SurfaceLife(NamedTuple):
    surface: str  # "", or "sleeve_" and "flange_" on a flanged bush
    life: Figure | None  # in operating time
    caveats: tuple[Note, ...]  # why there is no life, or what stands against relying on it
    unrated: bool  # nothing shows that it lasts, for another reason than too severe a duty
    pieces: tuple[object, ...]  # as long as these stay the same, a harder duty never gives a longer life
    bound: Bound = Bound.EXACT


class CaseLives(NamedTuple):
    share: float
    surfaces: Sequence[SurfaceLife]


def case_lives(s: Worksheet) -> CaseLives:
    """A surface that carries no load, stands still or has no share of the time uses up no life, and is left out."""
    rate_peak(s)
    model = MODELS.get(s.material.life_model)
    share = s["share"].value if s.has("share") else float(not s.spec.has_cases)
    if model is None or share == 0:
        return CaseLives(share, ())
    wearing = [surface for surface, pv in s.wearing.items() if pv.value > 0]
    return CaseLives(share, [_surface_life(model, Running(s, surface)) for surface in wearing])


def rate_in_place_of_pv(s: Worksheet) -> None:
    """Else a part could pass at its highest pressure and its highest velocity at once."""
    model = MODELS.get(s.material.life_model)
    if model and model.in_place_of_pv and "pv_allow" not in s.material.figures:
        for surface in s.wearing:
            model.in_place_of_pv(Running(s, surface))


def life_figure(s: Worksheet, surface: str, formula: Term, bound: Bound) -> Figure:
    id, symbol = f"{surface}rating_life{bound.value[0]}", life_symbol(surface) + bound.value[1]
    figure = s.result(id, symbol, Kind.TIME, formula, reference=f"life_model.{s.material.life_model}")
    figure.digits, figure.calculated = DIGITS, True
    return figure


def _surface_life(model: LifeModel, r: Running) -> SurfaceLife:
    s = r.sheet
    surface = r.surface or "sleeve_" * (s.spec.part.type == "flanged_bush")
    try:
        _demand_conditions(model, s)
        hours = model.life(r)
    except NoLife as gap:
        return _no_life(model, r, surface, gap)
    if duty := duty_cycle(s):
        hours /= duty
    bound = Bound.AT_MOST if r.at_most else Bound.AT_LEAST if r.too_light else Bound.EXACT
    life = life_figure(s, surface, hours, bound)
    caveats = list(r.doubts)
    if r.at_most:
        caveats.append(Note("life-too-slow", {"value": r.v, "bound": constant(1, Kind.VELOCITY)}))
    for why in r.too_light:
        s.note("life_at_start", subject=why.details["quantity"], bound=why.details["bound"])
    if not s.has("temperature"):
        caveats.append(Note("life-room-temperature", {"temperature": r.temperature}))
    return SurfaceLife(surface, life, tuple(caveats), r.at_most, (bound, len(r.too_light), *r.pieces), bound)


def _no_life(model: LifeModel, r: Running, surface: str, gap: NoLife) -> SurfaceLife:
    """Whatever else keeps the model from giving a life, a duty that is too severe for it is found."""
    s, gaps = r.sheet, [gap]
    if not gap.overstep and gap.why.code != "life-too-axial" and (severe := beyond_ranges(model, r)):
        gaps.append(gap := severe)
    # With a life required, a duty beyond the model fails: else more load would turn a failure into a pass.
    if gap.overstep and s.has("required_life"):
        s.checks.append(Check(f"{r.surface}life_range", s.case.name, *gap.overstep, None, 1.0, Rating.FAIL))
    where = gap.why.code, gap.why.details.get("quantity"), *r.pieces
    whys = tuple(each.why._replace(reserved=bool(each.overstep)) for each in gaps)
    first = gaps[0]  # a remedy can cure what is too severe, but is not asked to supply what is missing
    return SurfaceLife(surface, None, whys, not first.overstep and first.why.code != "life-too-axial", where)


def life_symbol(surface: str) -> str:
    return {"": "L_R", "sleeve_": "L_R,s", "flange_": "L_R,f"}[surface]


def _demand_conditions(model: LifeModel, s: Worksheet) -> None:
    if s.spec.part.type not in model.part_types:
        raise NoLife(Note("life-part-type"))
    if s.spec.choices["lubrication"] not in model.lubrications:
        details = {"given": s.spec.choices["lubrication"], "wanted": model.lubrications[0]}
        raise NoLife(Note("life-lubrication", details))
    if s.case.motion is Motion.SLIDING:
        raise NoLife(Note("life-needs", {"keys": ("motion",)}))
    if s.case.motion not in model.motions:
        raise NoLife(Note("life-motion", {"motion": s.case.motion.value}))
    wanted = model.specific_load
    if wanted and s.has("specific_load") and not is_same_k(s["specific_load"].value, wanted):
        raise NoLife(Note("life-specific-load", {"wanted": constant(wanted, Kind.PRESSURE)}))
