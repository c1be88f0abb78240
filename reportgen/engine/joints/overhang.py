"""A bush, or a pair of bushes, under a load that tilts the shaft. All of it is the statics of a rigid shaft.

The moment F·e + M is held by a couple F_M over the span l, which is a pair's spacing or a single bush's length.

    pair:         the worse bush carries F/2 + F_M
    single bush:  p_edge = (F + 6·F_M)/A, which is p·(1 + 6·e/L) for an offset alone
    guide:        a drive F_A at the offset a adds F_A·a/l to the couple, so it binds where 2·μ·a/l reaches 1
"""

from collections.abc import Iterator, Mapping

from reportgen.engine.borrowed import lowered_for_heat
from reportgen.engine.expression import Figure, Term, constant, largest, total
from reportgen.engine.findings import Check
from reportgen.engine.rating import Rating, rate
from reportgen.engine.surface import high_friction
from reportgen.engine.temperature import derated
from reportgen.engine.worksheet import Worksheet
from reportgen.messages import Message
from reportgen.spec.forms import Objection, clearly_above
from reportgen.spec.model import Motion
from reportgen.spec.units import Kind

LEVERS = ("load_offset", "moment", "drive_offset")
MAKERS_RATIO = 2  # the most that PBC and igus allow for a drive's offset over the span
MAKERS_FRICTION = Figure("μ", Kind.NUMBER, 0.25)  # at which that ratio just binds


def objections(sizes: Mapping[str, float]) -> Iterator[Objection]:
    if "pair_spacing" in sizes and clearly_above(sizes.get("length", 0), sizes["pair_spacing"]):
        yield "pair_spacing", Message("pair-overlaps")


def share_pair_load(s: Worksheet) -> None:
    """Lets the load on the worse bush of a pair serve as the load."""
    if not s.has("pair_load"):
        return
    load = s["pair_load"]
    couple, half = _couple(s, load, s["pair_spacing"]), load / 2
    s.work_out("load", s.result("bush_load", "F_1", Kind.FORCE, half + couple))
    s.result("other_bush_load", "F_2", Kind.FORCE, couple - half if couple.value > half.value else half - couple)


def rate_edge(s: Worksheet, design_load: Figure | None, area: Figure | None, length: Term | None) -> None:
    """The pressure at the end of a single bush, against the limit at rest."""
    if s.has("pair_load") or not any(map(s.has, LEVERS)):
        return
    assert design_load and area and length, "the spec reader demands the load and the length beside a lever"
    couple = _couple(s, s["load"], length)
    tilting = 6 * couple
    if s.has("service_factor") and s["service_factor"].value != 1:
        tilting *= s["service_factor"]
    edge = s.result("edge_p", "p_edge", Kind.PRESSURE, (design_load + tilting) / area)
    if limit := s.material.pressure_limit(Motion.STATIC):
        threshold = lowered_for_heat(s, limit, s.material.p_derating, s.spec.criteria.marginal_above)
        s.check("edge_p", edge, _derated_at_rest(s, limit), threshold)
    else:
        s.leave_unrated("edge_p", edge, "p_static_allow")
    if couple.value > 0:
        s.reserve("edge_pressure")


def _derated_at_rest(s: Worksheet, limit: str) -> Figure:
    """A running case has derated another limit, whose step must stay."""
    if "p_derating" not in s.results or limit == s.material.pressure_limit(s.case.motion):
        return derated(s, limit, "p_derating")
    return s.result("edge_p_derated", f"{s[limit].symbol},T", Kind.PRESSURE, s.results["p_derating"].figure * s[limit])


def _couple(s: Worksheet, load: Figure, span: Term) -> Figure:
    """Each of the two opposed forces, a span apart, that hold all that tilts the shaft."""
    parts: list[Term] = [load * s["load_offset"] / span] if s.has("load_offset") else []
    if s.has("moment"):
        of_moment = s["moment"] / span
        parts.append(s.result("moment_force", "F_0", Kind.FORCE, of_moment) if parts else of_moment)
    couple = s.result("couple_force", "F_M", Kind.FORCE, total(parts)) if parts else None
    if s.has("drive_offset") and (drive := _drive_force(s, load, couple, span)):
        of_drive = drive * s["drive_offset"] / span
        return s.result("driven_couple_force", "F_M,A", Kind.FORCE, couple + of_drive if couple else of_drive)
    return couple or constant(0, Kind.FORCE)


def _drive_force(s: Worksheet, load: Figure, couple: Figure | None, span: Term) -> Figure | None:
    """What moves the guide against its friction. No force moves one that binds."""
    mu, offset = high_friction(s) or MAKERS_FRICTION, s["drive_offset"]
    binding = s.result("binding", "k_b", Kind.NUMBER, 2 * mu * offset / span)
    moves, threshold = clearly_above(1, binding.value), s.spec.criteria.marginal_above
    rating = rate(binding.value, threshold) if moves else Rating.FAIL
    s.checks.append(Check("binding", s.case.name, binding, constant(1), binding.value, threshold, rating))
    if mu is MAKERS_FRICTION and offset.value > 0:
        s.reserve("binding_without_friction", friction=mu)
    if not moves:
        return None
    if clearly_above(ratio := offset.value / span.value, MAKERS_RATIO):
        s.reserve("beyond_two_to_one", ratio=constant(ratio), friction=constant(1 / (2 * ratio)))
    rubbing = largest(load, 2 * couple) if couple else load  # the two reactions together, whatever their directions
    return s.result("drive_force", "F_A", Kind.FORCE, mu * rubbing / (1 - binding))
