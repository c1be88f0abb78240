"""The corrections to the method. Each is switched at the one place where it acts, so that a stored report can be
recalculated as it was made.

To change a result, a check or a reservation: raise METHOD, add a member with that number, ask `Worksheet.corrected`
where it acts, and add its row to docs/corrections.md.
"""

from enum import Enum

FIRST_METHOD = 1  # that of a report which records none
METHOD = 3


class Correction(Enum):
    """The method that brought it, and what it does."""

    OTHER_READING = 3, "a doubt is rated both ways, and is a reservation only if its alternative rates worse"
    LOAD_RATING = 2, "a moving load is held against the catalogue's load rating"
    CURVE_END = 2, "where a material has no highest temperature, its derating curve's last point is the limit"
    CREST_CLEARANCE = 2, "a screw's root is estimated with the crest clearance of its own thread form and pitch"
    STATIC_LIMIT = 2, "a library's static pressure limit passes a running check only up to 30 %"
    COLD_LIMIT = 2, "near its highest temperature, a library's limit with no derating curve passes only up to 16 %"
    PAUSES = 2, "where a standing case has a share of the time, duty_cycle does not discount the pauses again"
    ENVELOPE = 3, "a material's part types, K and life model's ranges are held against whatever inputs there are"
    LIFE_BOUND = 3, "below a life model's range, the life at its start is a lower bound that can pass a required life"
    LIFE_INPUTS = 3, "a life that lacks an input is a reservation, also where none is required"
    ALTERNATING_LOAD = 3, "Schaeffler's steel on steel bears 100 N/mm² under an alternating load"
    ROOT_STRESS = 3, "a screw's typed yield strength also limits the stress at its thread's root"
    EYE = 3, "a rod end whose eye is not rated has a reservation"
    NUT_DOUBTS = 3, "a failure on the default contact factor, and an ACME size that may count turns, are reservations"

    def __init__(self, method: int, effect: str) -> None:
        self.method, self.effect = method, effect

    @property
    def id(self) -> str:
        return self.name.lower().replace("_", "-")


LeftOut = frozenset[Correction]


def later_than(method: int) -> LeftOut:
    return frozenset(correction for correction in Correction if correction.method > method)
