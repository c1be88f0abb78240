"""A load history among the layers of a duty. Its peaks stand in for the inputs that its columns give."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import PurePath
from typing import TYPE_CHECKING

from reportgen import limits
from reportgen.errors import Refusal, SpecError, quoted, within
from reportgen.files import is_there, read_bytes
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.fields import DUTY
from reportgen.spec.forms import PartForm
from reportgen.spec.histories.embedded import files_at_hand
from reportgen.spec.history_fields import COLUMN_KINDS, LOAD_COLUMNS, MOTION_COLUMNS
from reportgen.spec.model import Case, Motion
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.stack import Replaced, Stack
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, values_of
from reportgen.spec.units import Kind

if TYPE_CHECKING:
    from reportgen.spec.histories.history import History, Request

_LOADS = ("load", "pair_load", "pressure", "torque", "load_min")
_MOTIONS = ("speed", "travel_speed", "velocity", "swing", "half_angle", "stroke", "frequency")
# For each column, the inputs that cannot stand beside it
_RIVALS = {
    **dict.fromkeys(("load", "pair_load"), _LOADS),
    "axial_load": ("axial_load",),
    **dict.fromkeys(MOTION_COLUMNS, _MOTIONS),
    "temperature": ("temperature", "ambient_temperature", "temperature_from"),
}
_NEVER_MISSED = ("axial_load", "temperature")  # a duty is complete without them
_TURNING = (Motion.ROTATING, Motion.OSCILLATING)
_ONE_TURN = 360.0
_DRIFT = 0.05  # of the peak; a load that reverses by less does not count as alternating


def lay_history(form: PartForm, stack: Stack, layer: Block) -> list[Replaced]:
    """Before a layer is laid: a history displaces the figures that its columns give, and they displace all of it."""
    replaced, ledger = [], stack.ledger
    if (below := stack.figures.get("history")) and (
        cause := layer.get("history") or next((layer[key] for key in _rivals(form, below, layer)), None)
    ):
        replaced.append(Replaced(below, cause))
        stack.displace("history", cause)
        kept = {*layer, *_columns(layer.get("history"))}
        for column in _NEVER_MISSED:
            if column in _columns(below) and kept.isdisjoint(_RIVALS[column]) and cause.value is not None:
                ledger.refuse(cause, Message("history-column-lost", key=column))
    if history := layer.get("history"):
        for key in _rivals(form, history, layer):
            ledger.refuse(layer.pop(key), Message("history-has-it"))
        for key in _rivals(form, history, stack.figures):
            replaced.append(Replaced(stack.figures[key], history))
            stack.displace(key, history)
    return replaced


def _columns(history: Given | None) -> list[str]:
    return [key for key in _RIVALS if history and key in (history.value or ())]


def _rivals(form: PartForm, history: Given, figures: Block) -> list[str]:
    columns = _columns(history)
    keys = [key for column in columns for key in _RIVALS[column] if key in figures]
    if (named := figures.get("motion")) and named.value:
        keys += [
            "motion" for column in columns if column in MOTION_COLUMNS and named.value not in _motions(form, column)
        ]
    return list(dict.fromkeys(keys))


def _motions(form: PartForm, column: str) -> list[Motion]:
    """Those that a column can describe on a part of this type."""
    is_nut = form.takes("travel_speed")
    possible = {
        **dict.fromkeys(("angle", "speed"), _TURNING),
        "position": _TURNING if is_nut else (Motion.RECIPROCATING,),
        "travel_speed": _TURNING if is_nut else (),
        "velocity": (*_TURNING, Motion.RECIPROCATING),
    }
    return [motion for motion in form.motions if motion in possible[column]]


def open_history(ledger: Ledger, form: PartForm, figures: Block) -> bool:
    """Reads the file, and puts its peaks among the figures. False if it could not be read.

    Until `with_history`, the peak of the motion stands as a velocity, which every motion takes and which needs no more.
    """
    given = figures["history"]
    ledger.use(given)
    named = figures["motion"].value if "motion" in figures else ""
    request = _request(ledger, form, given, named or "")
    history = request and _read(ledger, given, request)
    if not history:
        return False
    figures["history"], samples = given._replace(value=history), history.samples
    ledger.doubts += [Doubt("history-unit-unknown", unit) for unit in history.unknown_units]

    def add(key: str, value: object) -> None:
        figures[key] = given._replace(value=value, field=f"{given.field.removesuffix('history')}{key}")

    for key, peak in samples.peaks.items():
        kind = DUTY[key].form
        assert isinstance(kind, Kind)
        quantity = Quantity(peak, kind, number=kind.si.express(peak), unit=kind.si.label)
        if key == "velocity" and key in given.value:  # on a nut, its unit may raise a doubt
            unit, size, _ = history.scales[history.names(key)[0]]
            quantity = quantity._replace(number=peak / size, unit=unit)
        add("velocity" if key == samples.rate_key else key, quantity)
    if samples.rate_key == "speed" and not (named == Motion.OSCILLATING or form.takes("travel_speed")):
        add("motion", Motion.OSCILLATING if samples.mostly_swings else Motion.ROTATING)
    elif "position" in given.value or samples.rate_key in ("speed", "travel_speed"):
        add("motion", named or _motions(form, "position")[0])
    return True


def with_history(case: Case, figures: Block) -> Case:
    if "history" not in figures:
        return case
    history: History = figures["history"].value
    inputs = dict(case.inputs)
    if key := history.samples.rate_key:
        figures[key], inputs[key] = figures.pop("velocity"), inputs.pop("velocity")
    reversal = _reversal(history)
    direction = "alternating" if reversal > _DRIFT else _direction(history)
    return case._replace(inputs=inputs, history=history, recorded_direction=direction, recorded_reversal=reversal)


def _reversal(history: History) -> float:
    """The greatest load against the direction of the peak, over that peak. Components keep their signs for this."""
    names = dict(history.request.columns).get("load")
    if not (names and (peak := history.samples.peaks["load"])):
        return 0.0
    at_peak = history.samples.figures["load"].argmax()
    components = [history.columns[name] * (history.scales[name].size / peak) for name in names]
    along = [each * each[at_peak] for each in components]
    return max(0.0, -float(sum(along[1:], along[0]).min()))


def _direction(history: History) -> str:
    """A history is taken to repeat, so a load pulsates if it falls by a quarter of its peak even once."""
    samples = history.samples
    swells = any(samples.least[key] < 0.75 * samples.peaks[key] for key in samples.loads)
    return "alternating" if samples.alternates else "pulsating" if swells else ""


def _request(ledger: Ledger, form: PartForm, given: Given, named: str) -> Request | None:
    from reportgen.spec.histories.history import Request

    block: Block | None = given.value
    if block is None or any(each.value is None for each in (*block.values(), *_units(block).values())):
        return None
    values, found = values_of(block), len(ledger.reading.problems)
    columns = {
        key: (values[key],) if isinstance(values[key], str) else values[key] for key in COLUMN_KINDS if key in block
    }
    for key in ("file", "time"):
        if not values.get(key):
            ledger.missing(given, key, Message(f"history-needs.{key}"))
    if not columns.keys() - {"time"}:
        ledger.refuse(given, Message("history-needs.columns"))
    _check_columns(ledger, form, block, columns)
    if len(ledger.reading.problems) > found:
        return None
    column = next((key for key in MOTION_COLUMNS if key in columns), "")
    is_nut = form.takes("travel_speed")
    rate_key = {"angle": "speed", "position": "travel_speed" if is_nut else "velocity"}.get(column, column)
    motions = [named] if named else _motions(form, column) if column else []
    if rate_key == "speed" and not is_nut:
        swings_below = math.inf if named == Motion.OSCILLATING else _ONE_TURN
    else:
        swings_below = math.inf if rate_key and motions == [Motion.RECIPROCATING] else 0.0
    return Request(
        columns=tuple(columns.items()),
        units=tuple((name, unit.value) for name, unit in _units(block).items()),
        start=values.get("from"),
        end=values.get("to"),
        header_line=int(values["header_line"].value) if "header_line" in values else None,
        decimal=values.get("decimal", ""),
        rate_key=rate_key,
        motion=named,
        swings_below=swings_below,
    )


def _units(block: Block) -> Block:
    return (block["units"].value or {}) if "units" in block else {}


def _check_columns(ledger: Ledger, form: PartForm, block: Block, columns: dict[str, tuple[str, ...]]) -> None:
    names = [name for own in columns.values() for name in own]
    for key, own in columns.items():
        if not 0 < len(own) <= 3 or not all(own):
            ledger.refuse(block[key], Message("history-components"))
        elif any(names.count(name) > 1 for name in own):
            ledger.refuse(block[key], Message("history-column-twice"))
        elif (key in LOAD_COLUMNS and not form.takes(key)) or (key in MOTION_COLUMNS and not _motions(form, key)):
            usable = [each for each in MOTION_COLUMNS if _motions(form, each)]
            usable = [*filter(form.takes, LOAD_COLUMNS), *usable, "temperature"]
            ledger.refuse(block[key], Message("history-not-for-part", type=form.name, keys=", ".join(usable)))
    for alternatives in (MOTION_COLUMNS, ("load", "pair_load")):
        first, *others = [key for key in alternatives if key in columns] or [""]
        for key in others:
            ledger.refuse(block[key], Message("history-alternatives", other=first))
    for name, unit in _units(block).items():
        if name not in names:
            ledger.refuse(unit, Message("history-unit-unused", names=", ".join(map(quoted, names))))


def _from_the_disk(file: Given, request: Request) -> History:
    """Only where the file is missing do the samples serve that were extracted from a report."""
    from reportgen.spec.histories.history import read_history

    path, stand_in = file.value, request.stand_in_for(file.value)
    if not is_there(path) and is_there(stand_in):
        path, request = stand_in, request._replace(units=(), header_line=None, decimal="")
    history = read_history(read_bytes(path, limits.HISTORY_BYTES), path, request)
    return replace(history, stand_in=stand_in, named_in=file.place.source, path=file.value)


def _read(ledger: Ledger, given: Given, request: Request) -> History | None:
    from reportgen.spec.histories.history import read_history

    file: Given = given.value["file"]
    name, embedded = PurePath(file.value).name, files_at_hand()
    if (ledger.stored or embedded is not None) and name not in (embedded or ()):
        ledger.refuse(file, Message("history-not-embedded", name=quoted(name)))
        return None
    try:
        history = read_history(embedded[name], file.value, request) if embedded else _from_the_disk(file, request)
    except Refusal as refusal:
        ledger.refuse(given, refusal.message)
        return None
    except SpecError as error:
        for problem in error.problems:  # one without a line is about the file as a whole, which the spec chose
            whole = file.place.problem(file.field, within(file.value, problem.message), (file.value,))
            ledger.reading.problems.append(replace(problem, field=given.field) if problem.line else whole)
        return None
    if "origin" not in given.value:
        return history
    origin = values_of(given.value["origin"].value)
    if origin.get("samples") != history.digest or len(origin) < 3:
        ledger.refuse(given.value["origin"], Message("history-other-samples"))
        return None
    return replace(history, file=origin["file"], sha256=origin["sha256"])
