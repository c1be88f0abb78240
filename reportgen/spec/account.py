"""What became of the typed figures, and the doubts that reading them left."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from reportgen.errors import Place
from reportgen.spec.text.quantity import Quantity, plain_number


class Displaced(NamedTuple):
    """An inherited figure that gave way to a nearer one, which may rate milder."""

    field: str  # inputs.starts, material.p_allow
    typed: str
    file: str  # its name without folders, or a library id
    by: str  # the nearer figure's field


class Otherwise(NamedTuple):
    """What one input, or one figure of the material, would be in a doubt's other reading."""

    key: str
    value: Quantity | str | tuple[float, float] | None  # the pair is a friction; None if it would not be given
    case: str | None = None  # None for every load case

    def stored(self) -> dict[str, Any]:
        """A figure is written as a number with its unit, even if it came from a formula."""
        value = self.value.times(1).restated() if isinstance(self.value, Quantity) else self.value
        if isinstance(value, tuple):
            value = " to ".join(map(plain_number, dict.fromkeys(value)))
        return self._asdict() | {"value": value}


class Doubt(NamedTuple):
    """A reservation that arises in reading. Its wording is the note with this code, which may name the subject.

    One that names an alternative is rated both ways, and is only a note if that rates no worse.
    """

    code: str
    subject: str = ""
    otherwise: tuple[Otherwise, ...] = ()

    def stored(self) -> dict[str, Any]:
        return self._asdict() | {"otherwise": [change.stored() for change in self.otherwise]}


class Acceptance(NamedTuple):
    """A person's word that a reservation has been weighed."""

    code: str
    reason: str
    by: str
    subject: str = ""  # what the reservation quotes
    place: Place | None = None  # only if it stands in the part's own file, or has lapsed

    def stored(self) -> dict[str, Any]:
        return {"code": self.code, "subject": self.subject, "reason": self.reason, "by": self.by}


class Account(NamedTuple):
    """What became of the typed figures. Fields are written as inputs.load, or inputs.cases[2].load."""

    inherited: Mapping[str, str] = {}  # the file's name, for each field that comes from another file
    read_as: Mapping[str, str] = {}  # the author's own word, for each field that was not named by its key
    displaced: tuple[Displaced, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    unread: tuple[str, ...] = ()  # what was typed about the part and is not rated, as typed
    ignored_columns: tuple[str, ...] = ()  # the headers that a base sets aside under `columns`
    accepted: tuple[Acceptance, ...] = ()
    lapsed: tuple[tuple[Acceptance, str], ...] = ()  # inherited ones that do not hold, each with the field that changed

    def alternatives(self, code: str) -> list[Otherwise]:
        """Those of all the doubts of one kind."""
        return [change for doubt in self.doubts if doubt.code == code for change in doubt.otherwise]
