"""Thread geometry, from a designation or as given."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from reportgen.engine.corrections import Correction
from reportgen.engine.expression import Figure
from reportgen.engine.screw.designation import ACME, STUB_ACME, TRAPEZOIDAL, read_designation, with_starts
from reportgen.engine.worksheet import Worksheet
from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.forms import Objection, clearly_above
from reportgen.spec.units import Kind

USUAL_ANGLE = 30.0
COARSEST = 0.37  # pitch / diameter; Tr22x8 is below it, and Tr20x8 is sold with two starts


class Thread(NamedTuple):
    pitch_diameter: Figure
    lead: Figure
    starts: Figure
    engagement_depth: Figure
    angle: Figure

    @property
    def major_diameter(self) -> float:
        return self.pitch_diameter.value + self.engagement_depth.value


def objections(sizes: Mapping[str, float], words: Mapping[str, str]) -> Iterator[Objection]:
    if "thread" in words:
        try:
            named = read_designation(words["thread"])
            if named.starts and sizes.get("starts", named.starts) != named.starts:
                remedy = with_starts(named, int(sizes["starts"]))
                yield "starts", Message("starts-contradict-thread", starts=named.starts, remedy=remedy)
        except Refusal as refusal:
            yield "thread", refusal.message
        if "thread_angle" in sizes:
            yield "thread_angle", Message("angle-beside-thread")
    elif sizes.keys() >= {"pitch_diameter", "lead", "starts", "engagement_depth"}:
        pitch = sizes["lead"] / sizes["starts"]
        if not clearly_above(min(pitch, sizes["pitch_diameter"] / 2), sizes["engagement_depth"]):
            yield "engagement_depth", Message("engagement-too-deep")
        if sizes.get("thread_angle", 0) > 90:
            yield "thread_angle", Message("thread-angle-too-wide")


def ambiguities(sizes: Mapping[str, float], words: Mapping[str, str]) -> Iterator[Objection]:
    with suppress(Refusal):  # it is one of the objections
        named = read_designation(words.get("thread", ""))
        if named.second_reading and not (named.profile is TRAPEZOIDAL and "starts" in sizes):
            yield "thread", Message("thread-in-doubt", typed=quoted(words["thread"]), doubt=named.second_reading)


def spelt_out(designation: str) -> dict[str, float]:
    """An inch size need not give its lead."""
    named = read_designation(designation)
    if named.second_reading:
        raise Refusal(named.second_reading)
    pitch_diameter = named.major_diameter - named.profile.to_pitch_diameter * named.pitch
    lengths = {"major_diameter": named.major_diameter, "pitch": named.pitch, "pitch_diameter": pitch_diameter}
    return lengths | ({"lead": named.starts * named.pitch} if named.starts else {})


def figures(s: Worksheet) -> Thread:
    if s["contact_factor"].value == 1 if s.has("contact_factor") else s.material.bears_on_whole_flank:
        s.note("whole_flank")
    if "thread" not in s.spec.choices:
        angle = s["thread_angle"] if s.has("thread_angle") else Figure("α", Kind.ANGLE, USUAL_ANGLE)
        lead = s.result("lead", "P_h", Kind.LENGTH, s["lead"])
        return Thread(s["pitch_diameter"], lead, s["starts"], s["engagement_depth"], angle)
    named = read_designation(s.spec.choices["thread"])
    major = s.result("major_diameter", "d", Kind.LENGTH, Figure("", Kind.LENGTH, named.major_diameter))
    pitch = s.result("pitch", "P", Kind.LENGTH, Figure("", Kind.LENGTH, named.pitch))
    if named.printer_screw:
        s.note("printer_screw", pitch=pitch)
    starts = s["starts"] if s.has("starts") else Figure("z", Kind.NUMBER, named.starts or 1)
    if named.pitch > COARSEST * named.major_diameter:
        if named.starts == 1 and named.profile is TRAPEZOIDAL:
            s.reserve("lead_as_pitch", pitch=pitch)
        elif named.profile in (ACME, STUB_ACME) and s.corrected(Correction.NUT_DOUBTS):
            s.reserve("turns_per_inch", pitch=pitch)
    return Thread(
        lead=s.result("lead", "P_h", Kind.LENGTH, starts * pitch),
        pitch_diameter=s.result("pitch_diameter", "d_2", Kind.LENGTH, major - named.profile.to_pitch_diameter * pitch),
        engagement_depth=s.result("engagement_depth", "H_1", Kind.LENGTH, named.profile.depth * pitch),
        starts=starts,
        angle=Figure("α", Kind.ANGLE, named.profile.angle),
    )
