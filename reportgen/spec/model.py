"""A spec once it has been read: complete, checked and frozen."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from reportgen.errors import Place, Problem
from reportgen.spec.account import Account
from reportgen.spec.formulas.model import OwnCheck, Variable
from reportgen.spec.inherited import Inherited
from reportgen.spec.stock import StockList
from reportgen.spec.text.quantity import Quantity

if TYPE_CHECKING:
    from reportgen.spec.histories.history import History


class Motion(StrEnum):
    ROTATING = "rotating"
    OSCILLATING = "oscillating"
    RECIPROCATING = "reciprocating"
    STATIC = "static"
    SLIDING = "sliding"  # only a velocity was given


class Revision(NamedTuple):
    revision: str = ""
    date: datetime.date | None = None
    by: str = ""
    change: str = ""


class Project(NamedTuple):
    name: str
    date: datetime.date
    number: str = ""
    client: str = ""
    revision: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    revisions: tuple[Revision, ...] = ()


class Part(NamedTuple):
    name: str
    type: str = "sleeve"
    position: str = ""
    drawing: str = ""
    description: str = ""
    designation: str = ""

    @property
    def label(self) -> str:
        return f"{self.position} {self.name}".strip()


class Case(NamedTuple):
    """One duty. A spec without `cases` has a single one, whose name is None."""

    name: str | None
    motion: Motion
    inputs: Mapping[str, Quantity]  # load, motion, temperature and share
    load_direction: str = ""  # steady, pulsating or alternating, where the spec says so
    history: History | None = None  # the inputs that its columns give are its peaks
    recorded_direction: str = ""  # pulsating or alternating, where the history's load does that
    screw_loading: str = ""  # compression or tension, where the spec says so
    recorded_reversal: float = 0.0  # the history's greatest load against the direction of its peak, over that peak


class Friction(NamedTuple):
    low: float
    high: float


Curve = tuple[tuple[Quantity, float], ...]  # temperature and factor, coldest first


class Proviso(NamedTuple):
    """A library's remark that casts doubt on its limits, and the stricter ones that it implies."""

    remark: str
    limits: tuple[tuple[str, Quantity], ...]
    lubrications: tuple[str, ...] = ()  # those that it is about, if not all


class TextbookWear(NamedTuple):
    """A wear factor for Shigley's method, and the p·v up to which it is published."""

    factor: Quantity
    up_to: Quantity


class Origin(NamedTuple):
    """Which library entry a material's figures came from, and what the report must say about them."""

    id: str
    rated_for: str = "dry"
    cautions: tuple[str, ...] = ()
    overridden: tuple[str, ...] = ()
    remark: str = ""
    life_model: str = ""
    since: str = ""  # as in its library entry
    provisos: tuple[Proviso, ...] = ()
    wear: TextbookWear | None = None  # only where the spec asks for the library's wear factor
    part_types: tuple[str, ...] = ()  # those that it is made as, if not all
    specific_load: Quantity | None = None  # the K of its maker's load ratings, where no life model states it


UNNAMED = "As specified"  # the name of a material that has limits of its own and no name


class Material(NamedTuple):
    name: str
    figures: Mapping[str, Quantity]
    source: str = ""
    friction: Friction | None = None
    wear_guide: bool = False
    p_derating: Curve = ()
    pv_derating: Curve = ()
    origin: Origin | None = None
    not_rated: frozenset[str] = frozenset()  # the limits that the source does not give
    wall_series: str = ""  # of a wrapped bush

    @property
    def remark(self) -> str:
        return self.origin.remark if self.origin else ""

    @property
    def life_model(self) -> str:
        """It comes with a library entry, and in no other way."""
        return self.origin.life_model if self.origin else ""

    @property
    def textbook_wear(self) -> TextbookWear | None:
        return self.origin.wear if self.origin else None

    @property
    def bears_on_whole_flank(self) -> bool:
        """Whether its limits are a nut's, which a textbook gives for the whole flank."""
        return self.origin is not None and "whole_flank" in self.origin.cautions

    def pressure_limit(self, motion: Motion) -> str | None:
        """The key of the figure that limits pressure. Only a library's static figure may serve a running check."""
        if motion is Motion.STATIC:
            keys = ["p_static_allow", "p_allow"]
        else:
            keys = ["p_allow", "p_static_allow"] if self.origin else ["p_allow"]
        return next((key for key in keys if key in self.figures), None)

    def velocity_limit(self, motion: Motion) -> str | None:
        """The key of the figure that limits velocity: the lowest one where the motion is not named."""
        by_motion = {Motion.OSCILLATING: "v_allow_oscillating", Motion.RECIPROCATING: "v_allow_reciprocating"}
        if motion is Motion.SLIDING and "v_allow" in self.figures:
            keys = [key for key in ("v_allow", *by_motion.values()) if key in self.figures]
            return min(keys, key=lambda key: self.figures[key].value)
        return next((key for key in (by_motion.get(motion), "v_allow") if key in self.figures), None)


class Criteria(NamedTuple):
    marginal_above: float
    pv_marginal_above: float
    pv_follows: bool = False  # it is what marginal_above and the part type give by themselves


class NamedFile(NamedTuple):
    """A figure or an attachment. It is read only when the report is built."""

    path: str
    text: str  # its caption or description
    field: str
    place: Place

    def problem(self, message: str) -> Problem:
        return self.place.problem(self.field, f"{self.path}: {message}", (self.path,))


class ReportOptions(NamedTuple):
    units: str
    template: str = "report"  # a built-in name or a path
    theme: str = ""
    language: str = "en"
    paper: str = "a4"
    notes: tuple[str, ...] = ()
    figures: tuple[NamedFile, ...] = ()
    attachments: tuple[NamedFile, ...] = ()
    sources: tuple[tuple[str, str], ...] = ()  # an input's key, and where its value comes from


class Original(NamedTuple):
    """The spec as its author saved it."""

    name: str
    data: bytes


@dataclass(frozen=True)
class Spec:
    """One part, ready to be rated."""

    source: str
    project: Project
    part: Part
    inputs: Mapping[str, Quantity]  # those that all cases share
    choices: Mapping[str, str]  # the inputs that are words
    cases: tuple[Case, ...]
    material: Material
    criteria: Criteria
    report: ReportOptions
    original: Original
    texts: tuple[tuple[str, Place, str], ...]  # field, place and text, to locate a character that cannot be printed
    account: Account = Account()  # noqa: RUF009 (it is frozen)
    stock: StockList | None = field(default=None, compare=False, repr=False)  # for a remedy to choose from
    variables: Mapping[str, Variable] = field(default_factory=dict)  # those that its formulas use
    checks: tuple[OwnCheck, ...] = ()  # the author's own
    has_formulas: bool = False  # or checks of the author's
    inherited: Inherited = field(default=Inherited(), compare=False, repr=False)  # for its report to embed

    @property
    def has_cases(self) -> bool:
        return self.cases[0].name is not None
