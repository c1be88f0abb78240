"""A load history as it was read: the columns that the author named, and where they came from."""

import csv
import hashlib
import io
import json
import threading
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen.errors import Refusal, quoted
from reportgen.files import safe_name
from reportgen.messages import Message
from reportgen.spec.histories import cells
from reportgen.spec.histories.column_units import Scale, column_scale, unknown_units
from reportgen.spec.histories.headers import Header, find_headers, several_tables
from reportgen.spec.histories.motion import TURN
from reportgen.spec.histories.numbers import GAP, Array, Numbers, read_numbers
from reportgen.spec.histories.pages import pages_of
from reportgen.spec.histories.samples import Movement, Samples
from reportgen.spec.histories.spans import between
from reportgen.spec.history_fields import COLUMN_KINDS, LOAD_COLUMNS, MOTION_COLUMNS
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.units import Kind

_ROWS_AT_ONCE = 50_000
_KEPT = 2  # histories; `select`, `size` and the workbench read one spec again and again
_RECENT: dict[Hashable, "History"] = {}
_LOCK = threading.Lock()


class Request(NamedTuple):
    """What the spec asks of a file."""

    columns: tuple[tuple[str, tuple[str, ...]], ...]  # each key with the names of its columns, the time first
    units: tuple[tuple[str, str], ...] = ()
    start: Quantity | None = None
    end: Quantity | None = None
    header_line: int | None = None
    decimal: str = ""
    rate_key: str = ""  # the input that the column of motion stands for
    motion: str = ""  # as the spec names it
    swings_below: float = 0.0  # a shorter move is a swing or a stroke

    def stand_in_for(self, path: str) -> str:
        """Where `extract` puts the samples that were taken from a file. They answer this request and no other."""
        span = [f"{each.value:.12g}" if each else None for each in (self.start, self.end)]
        asked = json.dumps([PurePath(path).name, sorted(self.columns), sorted(self.units), span, self.header_line])
        key = hashlib.sha256(f"{asked}{self.decimal}".encode()).hexdigest()[:12]
        return str(PurePath(path).parent / f"_{safe_name(PurePath(path).stem, 'run', 60)}-{key}.samples.csv")


@dataclass(frozen=True, eq=False)
class History:
    file: str  # its name alone
    sha256: str
    request: Request
    scales: Mapping[str, Scale]  # by the column's name
    columns: Mapping[str, Array] = field(repr=False)  # in the file's units
    samples: Samples = field(repr=False)
    unknown_units: tuple[str, ...] = ()  # of the file, for which the author's stand in
    stand_in: str = ""  # the path at which its samples would serve in place of the file
    named_in: str = ""  # the spec or base that names the file
    path: str = ""  # as that names it

    def __str__(self) -> str:
        return self.file

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, History) and self.resolved() == other.resolved())

    def __hash__(self) -> int:
        return hash(self.sha256)

    @cached_property
    def digest(self) -> str:
        """Of the samples that are used, however the file wrote them."""
        found = hashlib.sha256()
        for name, column in self.columns.items():
            found.update(f"{name}\n{self.scales[name].unit}\n".encode())
            found.update((column + 0.0).astype("<f8").tobytes())
        return found.hexdigest()

    @property
    def embedded_name(self) -> str:
        return f"{safe_name(PurePath(self.file).stem, 'run', 60)}-{self.digest[:12]}.history.csv"

    def as_csv(self) -> bytes:
        """The samples that are used. Each number reads back exactly."""
        head = io.StringIO()
        for row in (self.columns, [scale.unit for scale in self.scales.values()]):
            csv.writer(head, lineterminator="\n").writerow("'" * (text[0] in "=+-@#%/'") + text for text in row)
        parts = [head.getvalue().encode()]
        for start in range(0, len(self.samples.time), _ROWS_AT_ONCE):
            texts = (map(repr, column[start : start + _ROWS_AT_ONCE].tolist()) for column in self.columns.values())
            parts.append("\n".join(map(",".join, zip(*texts, strict=True))).encode() + b"\n")
        return b"".join(parts)

    def resolved(self) -> dict[str, Any]:
        """Its block in a resolved spec, which names the embedded samples in place of the author's file."""
        named = {key: names if key in LOAD_COLUMNS else names[0] for key, names in self.request.columns}
        origin = {"file": self.file, "sha256": self.sha256, "samples": self.digest}
        span = {"from": self.request.start, "to": self.request.end}
        return {"file": self.embedded_name, **named, **span, "origin": origin}

    def names(self, key: str) -> tuple[str, ...]:
        """Of the columns that give an input."""
        return next(names for own, names in self.request.columns if key == own or self._is_rate(own, key))

    def _is_rate(self, column_key: str, key: str) -> bool:
        return column_key in MOTION_COLUMNS and key == self.request.rate_key


def read_history(data: bytes, source: str, request: Request) -> History:
    """Raises SpecError for a fault in the file, and Refusal for one in the request."""
    name, digest = PurePath(source).name, hashlib.sha256(data).hexdigest()
    with _LOCK:
        history = _RECENT.pop((name, digest, request), None)
    history = history or History(name, digest, request, *_read(data, source, request))
    with _LOCK:
        _RECENT[name, digest, request] = history
        if len(_RECENT) > _KEPT:
            del _RECENT[next(iter(_RECENT))]
    return history


def _read(
    data: bytes, source: str, request: Request
) -> tuple[dict[str, Scale], dict[str, Array], Samples, tuple[str, ...]]:
    kinds = {name: COLUMN_KINDS[key] for key, names in request.columns for name in names}
    wanted, typed = [cells.plain(name) for name in kinds], dict(request.units)
    headers = find_headers(pages_of(data, source), wanted, request.header_line)
    header = headers[0]
    if len({places[0] for places in header.columns}) < len(wanted):
        raise Refusal(Message("history-column-twice"))
    decimal = "." if header.page.sheet else {"point": ".", "comma": ",", "": ""}[request.decimal]
    numbers = read_numbers(headers, wanted, decimal, request.header_line is not None)
    scales = {}
    for index, (name, kind) in enumerate(kinds.items()):
        if numbers.by_the_clock and index == 0:
            scales[name] = Scale("s", 1.0)
            continue
        scales[name], *repeated = (column_scale(each, index, name, kind, typed.get(name, "")) for each in headers)
        if not all(map(scales[name].agrees_with, repeated)):
            raise several_tables(headers)
    _refuse_disordered_times(header, numbers)
    second = next(iter(scales.values())).size
    start, end = (each and each.value for each in (request.start, request.end))
    angles = ((index, scales[name].size) for index, (name, kind) in enumerate(kinds.items()) if kind is Kind.ANGLE)
    kept, used = between(numbers.columns, second, start, end, next(angles, None))
    columns = dict(zip(kinds, kept, strict=True))

    def internal(names: tuple[str, ...]) -> Array:
        first, *others = (columns[name] * scales[name].size + scales[name].zero for name in names)
        return np.sqrt(sum((each * each for each in others), first * first)) if others else first

    figures = {key: internal(names) for key, names in request.columns[1:]}
    key = next((key for key in MOTION_COLUMNS if key in figures), "")
    samples = Samples(kept[0] * second, figures, _movement(key, figures.pop(key), request) if key else None)
    _refuse_a_gap(header, numbers.lines[used], samples)
    if "temperature" in figures and samples.least["temperature"] < -273.15:
        line, name = int(numbers.lines[used][figures["temperature"].argmin()]), dict(request.columns)["temperature"][0]
        raise header.page.refusal(line, Message("history-too-cold", name=quoted(name)))
    return scales, columns, samples, tuple(unknown_units(header, kinds, typed))


def _movement(key: str, values: Array, request: Request) -> Movement:
    is_position = key in ("angle", "position")
    lone_move_swings = (is_position and request.motion != "rotating") or request.motion == "oscillating"
    values = values * TURN if key == "speed" else values
    return Movement(request.rate_key, values, is_position, request.swings_below, lone_move_swings)


def _refuse_disordered_times(header: Header, numbers: Numbers) -> None:
    """Time must not run backwards anywhere, or a span would be two."""
    time = numbers.columns[0]
    if (backwards := time[1:] < time[:-1]).any():
        at = int(backwards.argmax())
        message = Message("history-backwards", earlier=f"{time[at]:.12g}", later=f"{time[at + 1]:.12g}")
        raise header.page.refusal(int(numbers.lines[at + 1]), message, header.columns[0][0])
    if time[0] == time[-1]:
        raise header.page.refusal(header.first.number, Message("history-too-short"))


def _refuse_a_gap(header: Header, lines: NDArray[np.int64], samples: Samples) -> None:
    """Where samples come at a steady rate, a long step is a loss of data, unless the part stands still across it."""
    steps = samples.steps[samples.steps > 0]
    if len(steps) < 20 or steps.max() <= GAP * steps.min():
        return
    usual = float(np.median(steps))
    gaps = samples.steps > GAP * usual
    if samples.movement:
        gaps &= samples.travel.path > 0
    if gaps.any() and (np.abs(steps - usual) < 0.1 * usual).mean() >= 0.95:
        at = int(gaps.argmax())
        times = {"earlier": samples.time[at], "later": samples.time[at + 1], "usual": usual}
        message = Message("history-gap", **{name: f"{value:.8g}" for name, value in times.items()})
        raise header.page.refusal(int(lines[at + 1]), message, header.columns[0][0])
