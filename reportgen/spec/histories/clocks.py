"""A column of clock times at once. Cells that have their digits in the same places are read alike."""

import re
from datetime import date

import numpy as np
from numpy.typing import NDArray

from reportgen.spec.histories import cells

CELL = np.dtype("S40")
_DAY = 86_400
_MOST_LAYOUTS = 40
_MOST_DECIMALS = 12
_IN_SECONDS = re.compile(r"(?P<seconds>\d+(?:\.\d+)?) s(?:ec)?")

Array = NDArray[np.float64]
Moment = tuple[int, float]  # the day, and the seconds since its start


def since(start: Moment, day: Array | int, seconds: Array | float) -> Array:
    """In whole nanoseconds, so that equal stamps give equal times."""
    return np.rint(((day - start[0]) * _DAY + seconds - start[1]) * 1e9) / 1e9


def clock_times(texts: NDArray[np.bytes_], start: Moment) -> Array:
    """Raises ValueError where any cell is out of the ordinary."""
    signs = np.ascontiguousarray(texts).view(np.uint8).reshape(len(texts), -1)
    if signs[:, -1].any():
        raise ValueError("a cell may have been cut short")
    digits = signs - np.uint8(ord("0"))
    layouts = (signs - digits * (digits <= 9)).view(CELL)[:, 0]
    times, left = np.empty(len(texts)), np.ones(len(texts), bool)
    for _ in range(_MOST_LAYOUTS):
        first = int(left.argmax())
        alike = layouts == layouts[first]
        text = texts[first].decode("latin-1").replace("?", ".")  # beside decimal commas, a point was made a "?"
        times[alike] = since(start, *_moments(text, digits[alike]))
        if not (left := left & ~alike).any():
            return times
    raise ValueError("too many layouts")


def _moments(text: str, digits: NDArray[np.uint8]) -> tuple[Array | int, Array]:
    """Of all the cells that are laid out like this text."""
    pattern = _IN_SECONDS if "s" in text else cells.CLOCK
    found = pattern.fullmatch(text, len(text) - len(text.lstrip()), len(text.rstrip()))
    if not found:
        raise ValueError("no clock time")

    def read(group: str) -> Array:
        whole, _, decimals = (found[group] or "").replace(",", ".").partition(".")
        decimals, value = decimals[:_MOST_DECIMALS], np.zeros(len(digits))
        for place, sign in enumerate(f"{whole}.{decimals}", found.start(group)):
            if sign.isdigit():
                value = 10 * value + digits[:, place]
        return value / 10.0 ** len(decimals)

    seconds = read("seconds")
    if pattern is _IN_SECONDS:
        return 0, seconds
    hours, minutes = read("hours"), read("minutes")
    if max(minutes.max(), seconds.max()) >= 60:
        raise ValueError("no clock time")
    if zone := found["zone"]:
        ahead = -1 if zone[0] == "-" else 1
        hours, minutes = hours - ahead * read("zone"), minutes - ahead * read("zone_minutes")
    seconds += 3600 * hours + 60 * minutes
    year, month, day = ("y", "m", "d") if found["y"] else ("year", "month", "day")
    if not found[year]:
        return 0, seconds
    dates, each = np.unique((10_000 * read(year) + 100 * read(month) + read(day)).astype(int), return_inverse=True)
    days = [date(at // 10_000, at // 100 % 100, at % 100).toordinal() for at in dates.tolist()]
    return np.array(days, float)[each], seconds
