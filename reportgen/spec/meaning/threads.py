"""Restates a thread that is given by its figures, or with figures that only repeat its designation."""

import math
from collections.abc import Callable, Iterator, Mapping

from reportgen.spec.meaning.typed import Restated, Typed, figure
from reportgen.spec.text.numbers import THREAD_WITHOUT_PITCH
from reportgen.spec.units import Kind
from reportgen.spec.words.terms import read_choice

SpeltOut = Callable[[str], Mapping[str, float]]  # a designation's figures in mm. It raises Refusal.

_INCH = 25.4
_FORMS = {"trapezoidal_form": "Tr{}x{}", "square_form": "Sq {}x{}", "acme_form": "{}-{} ACME"}
_REPEATS = ("major_diameter", "pitch", "tpi", "pitch_diameter")
_ROUNDING = 0.002


def thread_of(typed: Typed, spelt_out: SpeltOut) -> Iterator[Restated]:
    """A designation from a form, a diameter and a pitch. It has one start unless more are given."""
    text = typed.text("thread")
    form = read_choice(typed.text("thread_form") or text, tuple(_FORMS))
    if "major_diameter" in typed and form and ("thread_form" not in typed or "thread" not in typed):
        major, used = typed.read("major_diameter", Kind.LENGTH).value, ("major_diameter", "thread_form", "thread")
        yield from _from_figures(typed, form.name, major, used)
    elif (size := THREAD_WITHOUT_PITCH.fullmatch(text)) and "pitch" in typed:
        yield from _from_figures(typed, "trapezoidal_form", float(size[2]), ("thread",))
    elif size and size[2] == "8" and "lead" in typed and "starts" not in typed:
        yield typed.restated("thread", f"T8x{typed.read('lead', Kind.LENGTH).value:g}", "thread", "lead")
    elif text:
        yield from _without_repeats(typed, spelt_out(text))


def _from_figures(typed: Typed, form: str, major: float, used: tuple[str, ...]) -> Iterator[Restated]:
    given = [each for each in ("pitch", "tpi") if each in typed]
    starts = typed.read("starts", Kind.NUMBER).value if "starts" in typed else None
    lead = typed.read("lead", Kind.LENGTH).value if "lead" in typed else None
    pitch = _pitch(typed, given[0]) if len(given) == 1 else lead / starts if lead and starts and not given else 0
    if lead and not (given or starts) and form == "trapezoidal_form":  # its designation is diameter and lead
        pitch = lead
    if pitch <= 0:
        return
    starts = starts or (round(lead / pitch) if lead else 1)
    if lead is not None and not _agree(lead, starts * pitch):
        return
    if form == "acme_form":
        text = _FORMS[form].format(f"{major / _INCH:g}", f"{_INCH / pitch:g}") + f" {starts:g} start" * (starts != 1)
    else:
        text = _FORMS[form].format(f"{major:g}", f"{pitch:g}" if starts == 1 else f"{pitch * starts:g}(P{pitch:g})")
    yield typed.restated("thread", text, *used, *given, "lead")
    yield from _nut_length(typed, pitch)


def _without_repeats(typed: Typed, own: Mapping[str, float]) -> Iterator[Restated]:
    """Drops the figures that agree with the designation. A lead gives an inch thread its starts."""
    text, pitch = typed.text("thread"), own["pitch"]
    agreeing = [each for each in _REPEATS if each in typed and _agree(_length(typed, each), own.get(each, pitch))]
    if "lead" in typed:
        lead = typed.read("lead", Kind.LENGTH).value
        starts = round(lead / pitch)
        if starts >= 1 and _agree(lead, own.get("lead", starts * pitch)):
            agreeing.append("lead")
            text += f" {starts} start" * ("lead" not in own)
    if agreeing:
        yield typed.restated("thread", text, "thread", *agreeing)
    yield from _nut_length(typed, pitch)


def _nut_length(typed: Typed, pitch: float) -> Iterator[Restated]:
    if "engaged_threads" in typed and "nut_length" not in typed:
        length = pitch * typed.read("engaged_threads", Kind.NUMBER).value
        yield typed.restated("nut_length", figure(length, "mm"), "engaged_threads")


def _length(typed: Typed, name: str) -> float:
    return _pitch(typed, name) if name == "tpi" else typed.read(name, Kind.LENGTH).value


def _pitch(typed: Typed, name: str) -> float:
    if name == "pitch":
        return typed.read(name, Kind.LENGTH).value
    per_inch = typed.read(name, Kind.NUMBER).value
    return _INCH / per_inch if per_inch > 0 else 0


def _agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDING)
