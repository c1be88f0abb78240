"""The part of a history that lies between `from` and `to`."""

from collections.abc import Sequence

import numpy as np

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.histories.motion import unwrapped
from reportgen.spec.histories.numbers import Array

_NEGLIGIBLE = 0.01  # of the span
_ROUNDING = 1e-14


def between(
    columns: Sequence[Array], second: float, start: float | None, end: float | None, angle: tuple[int, float] | None
) -> tuple[list[Array], slice]:
    """The columns, of which the time is the first, and the rows that they come from. `second` is the time's unit in s.

    Where a bound cuts a long step, the piece within is kept, on the straight line between that step's samples.
    `angle` is the index of a column that may wrap, and its unit in degrees. No line is drawn through a wrap.
    """
    time = columns[0] * second
    start = time[0] if start is None else max(start, time[0])
    end = time[-1] if end is None else min(end, time[-1])
    first = int(time.searchsorted(start - abs(start) * _ROUNDING))
    last = int(time.searchsorted(end + abs(end) * _ROUNDING, "right")) - 1

    def cuts(bound: float, inner: int, outer: int) -> bool:
        if start >= end or abs(time[inner] - bound) <= _NEGLIGIBLE * (end - start):
            return False
        if angle is None:
            return True
        degrees = columns[angle[0]] * angle[1]
        added = unwrapped(degrees, np.diff(time))[0] - degrees
        return bool(abs(added[inner] - added[outer]) < 1)

    ends = [(0, start, first, first - 1), (-1, end, last, last + 1)]
    cut = {at: (bound, inner, outer) for at, bound, inner, outer in ends if cuts(bound, inner, outer)}
    rows = slice(first - (0 in cut), last + 1 + (-1 in cut))
    kept = [column[rows].copy() if cut else column[rows] for column in columns]
    for at, (bound, inner, outer) in cut.items():
        share = (bound - time[inner]) / (time[outer] - time[inner])
        for own, column in zip(kept, columns, strict=True):
            own[at] = column[inner] + share * (column[outer] - column[inner])
        kept[0][at] = bound / second
    if len(kept[0]) < 2 or kept[0][0] == kept[0][-1]:
        raise Refusal(Message("history-empty-span", first=f"{time[0]:.12g}", last=f"{time[-1]:.12g}"))
    return kept, rows
