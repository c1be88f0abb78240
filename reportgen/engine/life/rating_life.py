"""The rating life over all load cases, 1/L = Σ(share/L_i), and its check against the required life.

Where some lives are only bounds, so is their sum. A lower bound can pass a design but never fail it, and an upper bound
can fail it but never pass it.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from reportgen.engine.expression import Figure, Term, constant, smallest, total
from reportgen.engine.findings import Unrated
from reportgen.engine.life.case_life import Bound, CaseLives, SurfaceLife, life_figure, life_symbol
from reportgen.engine.life.chart import HOUR
from reportgen.engine.rating import Rating, rate
from reportgen.engine.wear import sum_of_shares
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.units import Kind

_PERIOD = constant(1000 * HOUR, Kind.TIME)


class Usage(NamedTuple):
    """Σ(share/L) of some load cases, for each surface: the least and the most that it can be."""

    shares: float = 0.0
    least: Mapping[str, float] = {}
    most: Mapping[str, float] = {}
    is_open: bool = False  # a surface wears, and nothing says how fast at most

    @staticmethod
    def of(case: CaseLives) -> "Usage":
        def used(side: Bound) -> dict[str, float]:
            return {each.surface: case.share / life.value for each, life in _counting(case, side)}

        most = used(Bound.AT_LEAST)
        return Usage(case.share, used(Bound.AT_MOST), most, any(each.surface not in most for each in case.surfaces))

    def plus(self, other: "Usage") -> "Usage":
        def summed(mine: Mapping[str, float], theirs: Mapping[str, float]) -> dict[str, float]:
            return {surface: mine.get(surface, 0) + theirs.get(surface, 0) for surface in {*mine, *theirs}}

        least, most = summed(self.least, other.least), summed(self.most, other.most)
        return Usage(self.shares + other.shares, least, most, self.is_open or other.is_open)

    @property
    def shortest_life(self) -> float | None:
        return self.shares / max(self.most.values()) if self.most and not self.is_open else None

    @property
    def longest_life(self) -> float | None:
        return self.shares / max(self.least.values()) if self.least else None

    @property
    def is_exact(self) -> bool:
        """It also is where a flange has only a lower bound, but outlasts the sleeve even so."""
        return self.shortest_life is not None and self.shortest_life == self.longest_life


def rate_life(s: Worksheet, cases: Sequence[CaseLives], usage: Usage) -> Figure | None:
    """Prints and checks the life or its bounds. Returns the life, or else its lower bound."""
    life = None
    if usage.shortest_life:
        life = _printed(s, cases, Bound.EXACT if usage.is_exact else Bound.AT_LEAST)
        if s.has("required_life") and (usage.is_exact or passes(s, life.value)):
            s.check("rating_life", s["required_life"], life)
        if usage.is_exact or not s.has("required_life") or passes(s, life.value):
            return life
    if usage.longest_life:
        at_most = _printed(s, cases, Bound.AT_MOST)
        if s.has("required_life") and not passes(s, at_most.value):
            s.check("rating_life", s["required_life"], at_most)
    return life


def rate_life_unprinted(s: Worksheet, usage: Usage) -> None:
    """The same check with no formulas, for the many trials of a search. An author's check may name the life."""
    if s.spec.checks and usage.shortest_life:
        bound = Bound.EXACT if usage.is_exact else Bound.AT_LEAST
        life_figure(s, "", Figure("", Kind.TIME, usage.shortest_life), bound)
    if not s.has("required_life"):
        return
    for life, rates_if_passing in ((usage.shortest_life, True), (usage.longest_life, False)):
        if life and passes(s, life) == rates_if_passing:
            s.check("rating_life", s["required_life"], Figure("", Kind.TIME, life))
            return


def passes(s: Worksheet, life: float) -> bool:
    return rate(s["required_life"].value / life, s.spec.criteria.marginal_above) is Rating.PASS


def leave_life_unrated(s: Worksheet, sheets: Sequence[Worksheet]) -> None:
    """A required life that no check passes or fails."""
    ids = {check.id.removeprefix("flange_") for sheet in sheets for check in sheet.checks}
    if s.has("required_life") and ids.isdisjoint(("rating_life", "life_range")):
        s.unrated.append(Unrated("rating_life", None, s["required_life"], "life_model"))


def _counting(case: CaseLives, side: Bound) -> Iterator[tuple[SurfaceLife, Figure]]:
    """The lives that are exact, or bounds on this side."""
    return ((each, each.life) for each in case.surfaces if each.life and each.bound in (Bound.EXACT, side))


def _printed(s: Worksheet, cases: Sequence[CaseLives], bound: Bound) -> Figure:
    """Each surface wears on its own, and the one that wears out first ends the part's life."""
    life, *others = _lives_by_surface(s, cases, Bound.AT_MOST if bound is Bound.AT_MOST else Bound.AT_LEAST)
    if s.spec.part.type != "flanged_bush":
        return life
    return life_figure(s, "", smallest(life, *others) if others else life, bound)


def _lives_by_surface(s: Worksheet, cases: Sequence[CaseLives], side: Bound) -> Iterator[Figure]:
    if not s.spec.has_cases:
        yield from (life for _, life in _counting(cases[0], side))
        return
    parts: dict[str, list[Term]] = {}
    bounded = set()
    for number, case in enumerate(cases, 1):
        for each, life in _counting(case, side):
            numbered = Figure(f"{life.symbol},{number}", Kind.TIME, life.value, calculated=True)
            numbered.digits = life.digits
            share = Figure(f"q_{number}", Kind.SHARE, case.share)
            parts.setdefault(each.surface, []).append(share * (_PERIOD / numbered))
            if Bound.EXACT is not each.bound or side is Bound.AT_MOST:
                bounded.add(each.surface)
    whole = sum_of_shares(s)
    for surface, terms in parts.items():
        bound = side if surface in bounded else Bound.EXACT
        formula = total(terms) if whole == 1 else total(terms) / constant(whole)
        id, symbol = f"{surface}life_used", life_symbol(surface).replace("L", "u")
        if bound is Bound.AT_LEAST:
            id, symbol = f"{id}_at_most", f"{symbol},max"
        used = s.result(id, symbol, Kind.NUMBER, formula, reference=f"life_model.{s.material.life_model}")
        yield life_figure(s, surface, _PERIOD / used, bound)
