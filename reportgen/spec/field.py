"""How a spec key is described: the form of its value, its bounds, and what it belongs to."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from reportgen.spec.units import Kind


class Form(Enum):
    """How a value is written, where it is not a quantity."""

    TEXT = auto()
    TEXTS = auto()  # one text or a list
    PATH = auto()  # relative to the file that names it
    CHOICE = auto()
    DATE = auto()
    FRICTION = auto()
    CURVE = auto()
    REMARKS = auto()  # a text for each of some other keys
    BLOCK = auto()
    BLOCKS = auto()
    NAMED = auto()  # a block under each of the author's own names


class Bound(Enum):
    POSITIVE = "above zero"
    NOT_NEGATIVE = "zero or more"
    FRACTION = "above 0 and at most 1 (100 %)"
    SHARE = "from 0 to 100 %"
    AT_LEAST_ONE = "1 or more"
    WHOLE = "a whole number from 1"
    ABOVE_ABSOLUTE_ZERO = "above absolute zero"
    ANY = "any number"

    def admits(self, value: float) -> bool:
        match self:
            case Bound.POSITIVE:
                return value > 0
            case Bound.NOT_NEGATIVE:
                return value >= 0
            case Bound.FRACTION:
                return 0 < value <= 1
            case Bound.SHARE:
                return 0 <= value <= 1
            case Bound.AT_LEAST_ONE:
                return value >= 1
            case Bound.WHOLE:
                return value >= 1 and value == int(value)
            case Bound.ABOVE_ABSOLUTE_ZERO:
                return value >= -273.15
            case Bound.ANY:
                return True


class Worse(Enum):
    """Which way a figure must move to rate a design worse."""

    HIGHER = auto()
    LOWER = auto()
    AWAY_FROM_ROOM = auto()  # a temperature
    EITHER = auto()  # a larger shaft lowers p, but raises v


class Owner(NamedTuple):
    """What an input was given for. It is not inherited past a file that changes this."""

    keys: tuple[str, ...]  # inputs that give one size; of several in a file, the last counts
    only_if_smaller: bool = False
    part_type: str = ""  # the only one that this holds for
    beside: str = ""  # an input without which it does not matter


ITS_MATERIAL = Owner(("material",))
BORE = ("sphere_diameter", "diameter", "inner_diameter")


class Field(NamedTuple):
    form: Form | Kind
    help: str
    symbol: str = ""  # "_" starts the subscript
    bound: Bound = Bound.POSITIVE
    choices: tuple[str, ...] = ()  # of a CHOICE, or words that may stand in place of the value
    fields: Mapping[str, "Field"] = {}  # of a BLOCK or BLOCKS
    shorthand: str = ""  # the key that a BLOCK written as one text stands for
    worse: Worse = Worse.EITHER
    belongs_to: tuple[str, ...] = ()  # inputs; it is not inherited past a file that changes one of them for the worse
    given_for: tuple[Owner, ...] = ()  # the same across blocks and part types
    if_lost: str = ""  # the reservation that arises where it is displaced and none is given in its place
    printed_unless: str = ""  # the input without which no formula needs it
    cold_end: str = ""  # the key that takes the lower end, where a range may be given
    instead_of: tuple[str, ...] = ()  # keys that cannot stand beside it
    sisters: tuple[str, ...] = ()  # inherited limits that must not stay more generous than this one
    metres_in_mm: bool = False  # a length for which 1.200 mm may mean 1200 mm
