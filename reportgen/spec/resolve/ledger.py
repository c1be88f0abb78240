"""The account of a spec: every typed figure ends as used, displaced or an idle default. Anything else is an error."""

import math
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from reportgen.messages import Message
from reportgen.spec.account import Account, Displaced, Doubt
from reportgen.spec.field import Field, Worse
from reportgen.spec.model import Friction
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading

_ROOM = 20.0  # °C
_LONGEST_SUBJECT = 1000  # characters


_Id = tuple[int, str]  # the level and the field


def _id(given: Given) -> _Id:
    return given.level, given.field


def _name(given: Given) -> str:
    return "material.base" if given.field == "material" else given.field  # as in "material: ggb-du"


class Ledger:
    def __init__(
        self, reading: Reading, blocks: Iterable[Block], *, archived: bool = False, stored: bool = False
    ) -> None:
        """`blocks` hold all that must be accounted for.

        An `archived` spec was resolved by an earlier run, and may have been edited since. A `stored` one is still
        inside its report.
        """
        self.reading, self.archived, self.stored = reading, archived, stored
        self.doubts: list[Doubt] = []
        self.read_as: dict[str, str] = {}  # the author's words, where the report prints others
        self._open = {_id(given): given for block in blocks for given in figures_of(block)}
        self._used: dict[_Id, Given] = {}
        self._shown: dict[_Id, Displaced] = {}
        self._changes: list[tuple[Given, Given]] = []  # a figure, and a nearer one that may rate worse
        while archived and reading.newly_refused:
            self._doubt_refused(*reading.newly_refused.pop(0)[1:])

    def use(self, *figures: Given) -> None:
        for given in figures:
            self._open.pop(_id(given), None)
            self._used[_id(given)] = given

    def is_used(self, given: Given) -> bool:
        return _id(given) in self._used

    def in_use(self, field: str) -> Given | None:
        return next((given for given in self._used.values() if given.field == field), None)

    def still_open(self, key: str) -> list[Given]:
        return [given for given in self._open.values() if given.field.endswith(f".{key}")]

    def lost(self, field: str) -> Displaced | None:
        """The nearest figure of that field that was displaced."""
        return min((item for item in self._shown.items() if item[1].field == field), default=(None, None))[1]

    def displace(self, given: Given, by: Given, field: Field | None = None) -> None:
        """A farther figure gives way to a nearer one. The report shows it, unless a load case uses it after all.

        If both are of one `field`, it is not shown where the nearer one is at least as severe.
        """
        self._open.pop(_id(given), None)
        if not (field and covers(given, by, field)):
            self._changes.append((given, by))
        if given.value is not None and not (field and covers(by, given, field)):
            self._shown.setdefault(_id(given), Displaced(_name(given), as_typed(given), file_of(given), _name(by)))

    def changed_since(self, level: int) -> set[str]:
        """The fields that the file at that level knew, and that a nearer file has changed, perhaps for the worse."""
        return {_name(given) for given, by in self._changes if given.level >= level > by.level}

    def idle(self, given: Given, message: str = "") -> None:
        """A figure that this part has no use for: an idle default if it is inherited, else an error."""
        if given.level > 0 or given.value is None:
            self._open.pop(_id(given), None)
        else:
            self.refuse(given, message)

    def withdraw(self, given: Given, message: str) -> None:
        """A figure that was taken as used turns out to be idle, now that the material is known."""
        self._used.pop(_id(given), None)
        self.idle(given, message)

    def refuse(self, given: Given, message: str) -> None:
        self._open.pop(_id(given), None)
        self.reading.refuse(given.key_place, given.field, message)

    def refuse_unless_archived(self, given: Given, message: str) -> None:
        """An error in a new spec, but a reservation in a resolved one: an earlier release took it, so it must open."""
        if self.archived:
            self._doubt_refused(given.field, message)
        else:
            self.refuse(given, message)

    def _doubt_refused(self, field: str, message: str) -> None:
        self.doubts.append(Doubt("refused-today", f"{field} {message.partition(';')[0]}"))

    def missing(self, where: Given, key: str, remedy: str) -> None:
        """Reports a missing key. If an inherited figure of it was displaced, the message says so."""
        field = f"{where.field}.{key}"
        if lost := self.lost(field):
            remedy = Message("missing-as-displaced", message=remedy, typed=lost.typed, file=lost.file, by=lost.by)
        self.reading.refuse(where.key_place, field, remedy)

    def close(self) -> Account:
        """Refuses each figure that no step accounted for, unless another error kept the steps from reaching it."""
        if not self.reading.problems:
            for given in list(self._open.values()):
                self.refuse(given, Message("not-used"))
        return Account(
            inherited={_name(given): file_of(given) for given in self._used.values() if given.level > 0},
            displaced=tuple(shown for id, shown in self._shown.items() if id not in self._used),
            doubts=tuple(dict.fromkeys(map(_in_one_line, self.doubts))),
        )


def _in_one_line(doubt: Doubt) -> Doubt:
    """Its subject as one printable line of bounded length, so that it reads back from the resolved spec."""
    line = " ".join("".join(sign if sign.isprintable() else " " for sign in doubt.subject).split())
    return doubt._replace(subject=line if len(line) <= _LONGEST_SUBJECT else f"{line[: _LONGEST_SUBJECT - 1]}…")


def figures_of(block: Block) -> Iterator[Given]:
    """The figures of a block, and of its load cases."""
    for key, given in block.items():
        if key != "cases":
            yield given
            continue
        for case in given.value or ():
            yield from (figure for name, figure in case.value.items() if name != "name")


def covers(one: Given, other: Given, field: Field) -> bool:
    """Whether rating with `one` is sure to be at least as severe as rating with `other`."""
    if is_same(one, other):
        return True
    if not (isinstance(one.value, Quantity) and isinstance(other.value, Quantity)):
        return False
    if one.value.kind is not other.value.kind:  # hours against cycles
        return False
    mine, theirs = one.value.value, other.value.value
    match field.worse:
        case Worse.HIGHER:
            return mine > theirs
        case Worse.LOWER:
            return mine < theirs
        case Worse.AWAY_FROM_ROOM:
            return min(mine, _ROOM) <= theirs <= max(mine, _ROOM)
        case Worse.EITHER:
            return False


def is_same(one: Given, other: Given) -> bool:
    """The same quantity in any unit, or the same word however it is spaced."""
    if isinstance(one.value, Quantity) and isinstance(other.value, Quantity):
        return one.value.kind is other.value.kind and math.isclose(one.value.value, other.value.value, rel_tol=1e-9)
    return _bare(as_typed(one)) == _bare(as_typed(other))


def _bare(text: str) -> str:
    return text.lower().replace(" ", "").replace("×", "x")


def as_typed(given: Given) -> str:
    match given.value:
        case Quantity():
            return given.value.typed
        case {"file": Given(value=str(path))}:  # a history that has not been read
            return PurePath(path).name
        case Friction():
            return " to ".join(f"{end:g}" for end in dict.fromkeys(given.value))
        case ((Quantity(), _), *_):
            return ", ".join(f"{at.typed}: {factor:g}" for at, factor in given.value)
    return str(given.value)


def file_of(given: Given) -> str:
    return PurePath(given.place.source).name
