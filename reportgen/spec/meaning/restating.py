"""Restates figures that have no key, but give one by plain arithmetic: a radius, L/D, a thread's figures, a range."""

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
from reportgen.spec.statement import Statement
from reportgen.spec.text.nodes import Entry
from reportgen.spec.text.numbers import LENGTH_IN_WORDS, LETTERS, is_figure, kinds_of_value
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.text.ranges import ends_of
from reportgen.spec.units import Kind
from reportgen.spec.words.terms import read_choice

_SHAFT_MATERIALS = INPUTS["shaft_material"].choices

Step = Callable[[Typed], Iterator[Restated]]


class Restatement(NamedTuple):
    entries: dict[str, Entry]
    words: dict[str, str]  # what the author wrote for each restated key
    unread: list[Statement]


def restate(entries: Mapping[str, Entry], block: str, form: PartForm, *, inherited: bool) -> Restatement:
    """The entries with keys in place of the figures that give them. What cannot be restated stays, to be refused."""
    result = Restatement(dict(entries), {}, [])
    if len(entries) > MOST_KEYS:
        return result
    typed = Typed(entries, block, form.name)
    for ratio in ("length_ratio", "engaged_threads") if inherited else ():
        typed.names.pop(ratio, None)  # a nearer file may change the size, and would keep the length that it gives
    for step in _steps(block, form):
        with suppress(Refusal):
            for key, text, names, is_unread in list(step(typed)):
                used = [result.entries.pop(name, entries[name]) for name in names]
                if is_unread:
                    result.unread.append(Statement(used[0].typed_key, text_of(used[0].node), used[0].place))
                if key:
                    entry = Entry(key, used[0].place, used[0].node._replace(value=text))
                    result.entries[f"{key} again" if key in result.entries else key] = entry
                    result.words[key] = ", ".join(f"{each.typed_key}: {text_of(each.node)}" for each in used)
    return result


def _steps(block: str, form: PartForm) -> list[Step]:
    if block == "material":
        return [_temperature_limits]
    of_a_nut: list[Step] = [partial(thread_of, spelt_out=form.spelt_out)] if form.spelt_out else []
    return [*of_a_nut, _radii, _bush, _shaft, _cycle_time, _temperature_range]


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


def _shaft(typed: Typed) -> Iterator[Restated]:
    """A "shaft" that is no size is the shaft's material, or else unread text."""
    text = typed.text("shaft")
    is_in_words = any(len(word) > 3 for word in LETTERS.findall(text)) and not LENGTH_IN_WORDS.search(text)
    if not text or kinds_of_value(text) or (is_figure(text) and not is_in_words and "diameter" not in typed):
        return
    if read_choice(text, _SHAFT_MATERIALS):
        yield typed.restated("shaft_material", text, "shaft")
    elif is_in_words:
        yield typed.restated("", "", "shaft", is_unread=True)


def _cycle_time(typed: Typed) -> Iterator[Restated]:
    """A cycle may include a rest, so it becomes a rate for each hour, which is reserved as a mean."""
    if "cycle_time" in typed and "frequency" not in typed:
        hours = typed.read("cycle_time", Kind.TIME).value / read_quantity("1 h", Kind.TIME).value
        if hours > 0:
            yield typed.restated("frequency", figure(1 / hours, "cycles/h"), "cycle_time")


def _temperature_limits(typed: Typed) -> Iterator[Restated]:
    ends = ends_of(typed.text("temperature_range")) or ()
    for key, end in zip(("temperature_min", "temperature_max"), ends, strict=False):
        yield typed.restated(key, end, "temperature_range")


def _temperature_range(typed: Typed) -> Iterator[Restated]:
    if ends_of(text := typed.text("temperature_range")):
        yield typed.restated("temperature", text, "temperature_range")
