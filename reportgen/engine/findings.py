"""What an assessment consists of."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.expression import Figure, Term
from reportgen.engine.rating import Rating, worst
from reportgen.spec.account import Acceptance, Otherwise
from reportgen.spec.model import Spec
from reportgen.spec.stock import StockPart
from reportgen.spec.units import Kind


class Result(NamedTuple):
    """A calculated figure. `value` and `unit` are those of the JSON results."""

    id: str
    case: str | None
    figure: Figure
    formula: Term | None  # None for headroom, which is found by search
    reference: str = ""  # the phrase that cites its formula, where that is not the one under its id

    @property
    def value(self) -> float:
        return self.figure.kind.in_json_unit(self.figure.value)

    @property
    def unit(self) -> str:
        return self.figure.kind.json_unit


class Check(NamedTuple):
    """One criterion in one case. A temperature has no utilisation."""

    id: str
    case: str | None
    demand: Figure
    capacity: Figure
    utilisation: float | None
    marginal_above: float
    rating: Rating

    @property
    def value(self) -> float:
        return self.demand.kind.in_json_unit(self.demand.value)

    @property
    def limit(self) -> float:
        return self.capacity.kind.in_json_unit(self.capacity.value)

    @property
    def unit(self) -> str:
        return self.demand.kind.json_unit

    @property
    def strain(self) -> float:
        """At most 1 where the check passes."""
        if self.utilisation is None:
            return 0.0 if self.rating is Rating.PASS else 2.0
        return self.utilisation / self.marginal_above


class Unrated(NamedTuple):
    """A criterion in one case whose limit the material's source does not give."""

    id: str
    case: str | None
    demand: Figure
    limit: str  # its key, such as v_allow


class Verbatim(str):
    """A detail of a note that is printed as it is. Any other word is a choice, and is translated."""

    __slots__ = ()


class Note(NamedTuple):
    """Something that the reader must know. Its wording is in the language files, under its code."""

    code: str
    details: Mapping[str, Figure | str | tuple[str, ...]] = {}
    reserved: bool = False  # a signer must know it before relying on the rating
    otherwise: tuple[Otherwise, ...] = ()  # a doubt's alternative
    worse: Check | None = None  # what governs in that alternative, if it rates worse
    accepted: Acceptance | None = None

    @property
    def subject(self) -> str:
        """The author's text that it quotes, which an acceptance must repeat."""
        quotes = (self.details.get(name) for name in ("subject", "typed"))
        return next((str(quote) for quote in quotes if isinstance(quote, Verbatim)), "")


class Change(NamedTuple):
    key: str
    case: str | None
    kind: Kind
    old: float
    new: float
    follows: bool = False  # it is no choice, but comes with the first change of its remedy


class Remedy(NamedTuple):
    """Changes that together make the whole design pass."""

    changes: tuple[Change, ...]
    caveats: tuple[Note, ...] = ()
    stock: StockPart | None = None  # the next one that passes, where a size changes


@dataclass(frozen=True)
class Assessment:
    spec: Spec
    results: tuple[Result, ...]
    checks: tuple[Check, ...]
    notes: tuple[Note, ...]
    remedies: tuple[Remedy, ...]
    unrated: tuple[Unrated, ...] = ()
    unlimited: frozenset[tuple[str, str | None]] = frozenset()  # key and case of each input that no check bounds

    @property
    def overall(self) -> Rating:
        return worst(check.rating for check in self.checks)

    @property
    def governing(self) -> Check:
        return governing(self.checks)

    @property
    def reservations(self) -> tuple[Note, ...]:
        return tuple(note for note in self.notes if note.reserved)

    @property
    def accepted_count(self) -> int:
        return sum(note.accepted is not None for note in self.notes)


def governing(checks: tuple[Check, ...] | list[Check]) -> Check:
    """The worst check: in a passing design, the one closest to turning marginal."""

    def badness(check: Check) -> tuple[int, float]:
        closeness = check.strain if check.rating is Rating.PASS else check.utilisation or 1.0
        return check.rating.severity, closeness if check.utilisation is not None else closeness - 1e-9

    return max(checks, key=badness)
