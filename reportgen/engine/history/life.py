"""The rating life over a history, 1/L = Σ(share/L_i) over its classes of like duty, as over load cases."""

import math
from collections.abc import Iterator

from reportgen.engine.expression import Figure, constant
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.life.case_life import Bound, CaseLives, SurfaceLife, case_lives, life_figure, life_symbol
from reportgen.engine.life.chart import HOUR
from reportgen.engine.life.equivalent_load import rate_peak
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind

_PERIOD = 1000 * HOUR
Classes = list[tuple[float, SurfaceLife]]  # each with its share of the time


def lives_of(s: Worksheet) -> CaseLives:
    """Of a load case, with or without a history."""
    if not isinstance(s, HistorySheet):
        return case_lives(s)
    rate_peak(s)
    share = s["share"].value if s.has("share") else float(not s.spec.has_cases)
    by_surface: dict[str, Classes] = {}
    for own_share, sheet in s.classes if s.material.life_model and s.moving and share else ():
        sheet.notes = []  # the instants have given all but those on the life
        for life in case_lives(sheet).surfaces:
            by_surface.setdefault(life.surface, []).append((own_share, life))
        s.notes += sheet.notes
        known = {check.id for check in s.checks}
        s.checks += [check for check in sheet.checks if check.id.endswith("life_range") and check.id not in known]
    return CaseLives(share, [life for surface, own in by_surface.items() for life in _summed(s, surface, own)])


def _summed(s: Worksheet, surface: str, classes: Classes) -> Iterator[SurfaceLife]:
    """Where some classes have only a bound or no life, the others still give the most that the life can be."""
    lives = [life for _, life in classes]
    caveats = tuple(sorted((note for life in lives for note in life.caveats), key=lambda note: not note.reserved))
    unrated, pieces = any(life.unrated for life in lives), (frozenset(life.pieces for life in lives),)
    bounds = {life.bound if life.life else None for life in lives}
    if bounds == {Bound.EXACT}:
        sides = [Bound.EXACT]
    else:
        sides = [Bound.AT_LEAST] * (bounds <= {Bound.EXACT, Bound.AT_LEAST})
        sides += [Bound.AT_MOST] * bool(bounds & {Bound.EXACT, Bound.AT_MOST})
    for side in sides:
        yield SurfaceLife(surface, _life(s, surface, classes, side), caveats, unrated, pieces, side)
    if not sides:
        yield SurfaceLife(surface, None, caveats, unrated, pieces)


def _life(s: Worksheet, surface: str, classes: Classes, bound: Bound) -> Figure:
    counting = ((share, each.life) for share, each in classes if each.bound in (Bound.EXACT, bound))
    used = Figure("", Kind.NUMBER, math.fsum(q * _PERIOD / life.value for q, life in counting if life), True, True)
    id, symbol = f"{surface}life_used", life_symbol(surface).replace("L", "u")
    if bound is Bound.AT_LEAST:
        id, symbol = f"{id}_at_most", f"{symbol},max"
    used = s.result(id, symbol, Kind.NUMBER, used, "history_classes")
    return life_figure(s, surface, constant(_PERIOD, Kind.TIME) / used, bound)
