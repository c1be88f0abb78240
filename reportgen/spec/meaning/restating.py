"""Restates figures that have no key, but give one by plain arithmetic: a radius, L/D, a thread's figures, a range."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from reportgen.errors import Refusal
from reportgen.spec.fields import INPUTS
from reportgen.spec.forms import PartForm
from reportgen.spec.meaning.entries import MOST_KEYS, text_of
from reportgen.spec.meaning.threads import thread_of
from reportgen.spec.meaning.typed import Restated, Typed, figure
from reportgen.spec.text.nodes import Entry, Remark
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import is_figure, kinds_of_value
from reportgen.spec.words.terms import read_choice

_RANGE = re.compile(r"([-−+]?\d+) ?(°? ?[CF])? ?(?:to|bis|\.{2,3}|…|~|/|[-–]) ?([-−+]?\d+) ?(°? ?[CF])")
_TWO_MAXIMA = re.compile(r"\+?[1-9].*/")  # 100/140 °C is a data sheet's long-term and short-term limit
_SHAFT_MATERIALS = INPUTS["shaft_material"].choices
_GROUPED = re.compile(r"([1-9]\d?),(\d{3})(?![\d.,])")

Step = Callable[[Typed], Iterator[Restated]]


class Restatement(NamedTuple):
    entries: dict[str, Entry]
    words: dict[str, str]  # what the author wrote for each restated key
    remarks: list[Remark]


def restate(entries: Mapping[str, Entry], block: str, form: PartForm, *, inherited: bool) -> Restatement:
    """What cannot be restated stays, to be refused."""
    result = Restatement(dict(entries), {}, [])
    if len(entries) > MOST_KEYS:
        return result
    typed = Typed(entries, block, form.name)
    for ratio in ("length_ratio", "engaged_threads") if inherited else ():
        typed.names.pop(ratio, None)  # a nearer file may change the size, and would keep the length that it gives
    for step in _steps(block, form, is_a_row=any(entry.place.cell for entry in entries.values())):
        with suppress(Refusal):
            for key, text, names, unrated in list(step(typed)):
                used = [result.entries.pop(name, entries[name]) for name in names]
                if unrated or not key:
                    result.remarks.append(Remark(used[0].typed_key, typed.texts[names[0]], used[0].place, unrated))
                if key:
                    entry = Entry(key, used[0].place, used[0].node._replace(value=text))
                    result.entries[f"{key} again" if key in result.entries else key] = entry
                    result.words[key] = ", ".join(f"{each.typed_key}: {text_of(each.node)}" for each in used)
    return result


def is_a_range(text: str) -> bool:
    return _range(text) is not None


def _steps(block: str, form: PartForm, *, is_a_row: bool) -> list[Step]:
    if block == "material":
        return [] if is_a_row else [_temperature_limits]
    of_a_nut: list[Step] = [partial(thread_of, spelt_out=form.spelt_out), _nuts_travel] if form.spelt_out else []
    return of_a_nut if is_a_row else [*of_a_nut, _radii, _bush, _shaft, _speed, _cycle_time, _highest_temperature]


def _radii(typed: Typed) -> Iterator[Restated]:
    for side in ("inner", "outer") if typed.part_type == "thrust_washer" else ():
        if f"{side}_radius" in typed and f"{side}_diameter" not in typed:
            radius = typed.read(f"{side}_radius", Kind.LENGTH)
            yield typed.restated(f"{side}_diameter", figure(2 * radius.number, radius.unit), f"{side}_radius")


def _bush(typed: Typed) -> Iterator[Restated]:
    given = next((each for each in ("radius", "diameter", "shaft") if each in typed), None)
    if given is None or typed.part_type not in ("sleeve", "flanged_bush"):
        return
    shaft = typed.read(given, Kind.LENGTH)
    diameter = shaft.number * (2 if given == "radius" else 1)
    if given == "radius" and "diameter" not in typed:
        yield typed.restated("diameter", figure(diameter, shaft.unit), "radius")
    if "length_ratio" in typed and "length" not in typed:
        length = diameter * typed.read("length_ratio", Kind.NUMBER).value
        yield typed.restated("length", figure(length, shaft.unit), "length_ratio")


def _nuts_travel(typed: Typed) -> Iterator[Restated]:
    """Beside a speed, no check needs it."""
    if "stroke" in typed and "frequency" not in typed and ("speed" in typed or "travel_speed" in typed):
        yield typed.restated("", "", "stroke")


def _shaft(typed: Typed) -> Iterator[Restated]:
    """`shaft: C45` is its material, and so may be words that name none of the choices."""
    text = typed.text("shaft")
    is_in_words = re.search(r"[^\W\d_]{4}", text) and not re.search(r'\d ?(mm|in|zoll|")|[Øø⌀]', text, re.IGNORECASE)
    if not text or kinds_of_value(text) or (is_figure(text) and not is_in_words and "diameter" not in typed):
        return
    if read_choice(text, _SHAFT_MATERIALS):
        yield typed.restated("shaft_material", text, "shaft")
    elif is_in_words:
        yield typed.restated("", "", "shaft", unrated="required_life" in typed)


def _speed(typed: Typed) -> Iterator[Restated]:
    """Who gives the load in pounds and writes no decimal comma means 1750 rpm by 1,750 rpm."""
    text = typed.text("speed")
    has_a_comma = any(re.search(r"\d,(?!\d{3}\b)\d|\b0,\d", each) for each in typed.texts.values())
    if _GROUPED.match(text) and "load" in typed and typed.read("load", Kind.FORCE).us and not has_a_comma:
        yield typed.restated("speed", read_quantity(text.replace(",", "", 1), Kind.SPEED).typed, "speed")


def _cycle_time(typed: Typed) -> Iterator[Restated]:
    """As a rate for each hour it is a reservation, and rightly so: the cycle may include a rest."""
    if "cycle_time" in typed and "frequency" not in typed:
        hours = typed.read("cycle_time", Kind.TIME).value / read_quantity("1 h", Kind.TIME).value
        if hours > 0:
            yield typed.restated("frequency", figure(1 / hours, "cycles/h"), "cycle_time")


def _range(text: str) -> tuple[str, str] | None:
    ends = _RANGE.fullmatch(text)
    return (f"{ends[1]} {ends[2] or ends[4]}", f"{ends[3]} {ends[4]}") if ends and not _TWO_MAXIMA.match(text) else None


def _temperature_limits(typed: Typed) -> Iterator[Restated]:
    for key, end in zip(
        ("temperature_min", "temperature_max"), _range(typed.text("temperature_range")) or (), strict=False
    ):
        yield typed.restated(key, end, "temperature_range")


def _highest_temperature(typed: Typed) -> Iterator[Restated]:
    """One duty has one temperature, so the cold end is left to the signer."""
    given = "temperature_range" if "temperature_range" in typed else "temperature"
    if ends := _range(typed.text(given)):
        low, high = (read_quantity(end, Kind.TEMPERATURE).value for end in ends)
        if low < high:
            yield typed.restated("temperature", ends[1], given, unrated=True)
