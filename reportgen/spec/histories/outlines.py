"""Many samples to a few points that draw the same picture."""

import numpy as np

from reportgen.spec.histories.samples import Point, Samples

Pair = tuple[float, float]


def trace(samples: Samples, key: str, slices: int) -> list[Pair]:
    """Time and value. Each slice of the time keeps its least and its greatest sample, so no peak is lost."""
    time, values = samples.time, samples.figures[key]
    kept = list(range(min(len(time), 2 * slices + 1)))
    if len(time) > 2 * slices:
        starts = np.unique(time.searchsorted(np.linspace(time[0], time[-1], slices, endpoint=False))).tolist()
        pieces = zip(starts, np.split(values, starts[1:]), strict=True)
        ends = {start + int(end) for start, piece in pieces for end in (piece.argmin(), piece.argmax())}
        kept = sorted({0, *ends, len(time) - 1})
    return list(zip(time[kept].tolist(), values[kept].tolist(), strict=True))


def cloud(samples: Samples, load: str, cells_in_a_decade: int, decades: int) -> list[Point]:
    """One sample for each cell that holds any, in a logarithmic grid of rate and load below their peaks."""
    flat = np.ones_like(samples.time)
    parts = [samples.figures.get(key, flat) / (samples.peaks.get(key) or 1.0) for key in (samples.rate_key, load)]
    shown = np.flatnonzero(np.minimum(*parts) > 10.0**-decades)
    across, down = ((-np.log10(part[shown]) * cells_in_a_decade).astype(np.int64) for part in parts)
    kept = shown[np.unique(across * (cells_in_a_decade * decades + 1) + down, return_index=True)[1]]
    return [samples.point(index) for index in kept.tolist()]
