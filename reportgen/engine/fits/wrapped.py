"""The wall of a metric wrapped bush: Schaeffler TPI 211, pp. 21-28, and SKF composite plain bearings, pp. 15-18.

Both follow ISO 3547, which was not opened. Series B is the wall of a PTFE-lined bush, and D of a POM-lined one.
"""

from bisect import bisect_left
from typing import NamedTuple

from reportgen.engine.fits.iso286 import Zone
from reportgen.errors import Refusal
from reportgen.messages import Message


class Wall(NamedTuple):
    from_bore: float
    thickness: float
    series: dict[str, Zone]  # deviations of the thickness, in µm


WALLS = (
    Wall(0, 0.75, {"B": Zone(-20, 0)}),
    Wall(5, 1, {"B": Zone(-20, 5), "D": Zone(-45, -20)}),
    Wall(20, 1.5, {"B": Zone(-25, 5), "D": Zone(-55, -25)}),
    Wall(28, 2, {"B": Zone(-30, 5), "D": Zone(-65, -30)}),
    Wall(45, 2.5, {"B": Zone(-40, 5), "D": Zone(-85, -40)}),
    Wall(80, 2.5, {"B": Zone(-60, -10), "D": Zone(-85, -40)}),
    Wall(120, 2.5, {"B": Zone(-85, -35), "D": Zone(-85, -40)}),
)
BORES = {"B": (2, 300), "D": (8, 300)}
WARM_LOSS = {"B": 0.0016, "D": 0.005}  # mm of clearance for each 20 K above room temperature (SKF)
# The least that a steel-backed bush is larger than its nominal outside diameter, in µm.
_OUTSIDE_UP_TO = (10, 18, 30, 50, 80, 120, 180)
_OVERSIZE = (25, 30, 35, 45, 55, 70, 100, 125)


def usual_outside(bore: float) -> float:
    sixteenths = round(bore / 25.4 * 16, 4)
    if sixteenths % 1 == 0 and round(bore, 4) % 1 != 0:
        raise Refusal(Message("inch-bush-fit"))
    return bore + 2 * [wall for wall in WALLS if wall.from_bore <= round(bore, 6)][-1].thickness


def wall_zone(series: str, bore: float, outside: float) -> Zone:
    """The actual wall chooses the row: SKF's 37 × 40 bush has the tolerance of 1.5 mm."""
    bore, thickness = round(bore, 6), round((outside - bore) / 2, 6)
    smallest, largest = BORES[series]
    if not smallest <= bore <= largest:
        raise Refusal(Message("beyond-wall-series", series=series, smallest=smallest, largest=largest))
    walls = [wall for wall in WALLS if wall.thickness == thickness and series in wall.series]
    if not walls:
        made = ", ".join(dict.fromkeys(f"{wall.thickness:g}" for wall in WALLS if series in wall.series))
        raise Refusal(Message("wall-not-in-series", wall=f"{thickness:.4g}", series=series, made=made))
    return ([wall for wall in walls if wall.from_bore <= bore] or walls[:1])[-1].series[series]


def least_oversize(outside: float) -> int:
    return _OVERSIZE[bisect_left(_OUTSIDE_UP_TO, round(outside, 6))]
