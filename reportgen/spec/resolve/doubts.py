"""The doubts that the figures in force leave, each with the alternative that is rated too."""

from collections.abc import Iterator, Sequence

from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.fit_fields import FITS
from reportgen.spec.model import Motion
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger, as_typed, is_same
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block
from reportgen.spec.units import Kind

_WEAKEST_ENDS = "fixed-free"
_LARGEST_IN_THOUSANDS = {Kind.FORCE: 10_000, Kind.TORQUE: 10_000}  # internal units: the tonne and the daN·m


def doubt_stroke(ledger: Ledger, sizes: Block, duties: Sequence[Duty]) -> None:
    """No formula of a nut needs its stroke, but the screw must be free over at least that length."""
    strokes = ledger.still_open("stroke")
    if not (readable := [each for each in strokes if each.value]):
        return
    stroke = max(readable, key=lambda each: (-each.level, each.value.value))
    for each in strokes:
        if each.level > stroke.level:
            ledger.displace(each, stroke)
        else:
            ledger.use(each)
    lengths = (each.value for each in (stroke, sizes.get("unsupported_length")) if each and each.value)
    free = max(lengths, key=lambda length: length.value * (1000 if length.second_reading else 1))
    ends = sizes["end_fixing"].value if "end_fixing" in sizes else _WEAKEST_ENDS
    otherwise = (
        Otherwise("unsupported_length", free.times(1000 if free.second_reading else 1)),
        Otherwise("end_fixing", ends),
    )
    has_a_load = not any("pressure" in duty.figures for duty in duties)  # without it, neither check can be made
    ledger.doubts.append(Doubt("stroke-unchecked", as_typed(stroke), otherwise * has_a_load))


def thousands_points(duties: Sequence[Duty]) -> Iterator[Doubt]:
    """In German a point groups thousands, also in units of which thousands are rare, such as the kilonewton."""
    found: dict[Quantity, list[Otherwise]] = {}
    for case, _ in duties:
        for key, typed in case.inputs.items():
            if typed.dot_may_group and typed.value <= typed.number * _LARGEST_IN_THOUSANDS.get(typed.kind, -1):
                found.setdefault(typed, []).append(Otherwise(key, typed.times(1000), case.name))
    return (Doubt("thousands-point", typed.typed, tuple(otherwise)) for typed, otherwise in found.items())


def cold_beside_hot(duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A part that stands may still be as hot as it ran, though the temperature that all cases share is lower."""
    given = [(case, figures["temperature"]) for case, figures in duties if "temperature" in case.inputs]
    running = [each for case, each in given if case.motion is not Motion.STATIC]
    if hottest := max(running, key=lambda each: each.value.value, default=None):
        otherwise = tuple(
            Otherwise("temperature", hottest.value, case.name)
            for case, each in given
            if case.motion is Motion.STATIC and ".cases[" not in each.field and each.value.value < hottest.value.value
        )
        yield from [Doubt("case-rated-cold", as_typed(hottest), otherwise)] * bool(otherwise)


def is_moot(doubt: Doubt, ledger: Ledger) -> bool:
    """Whether its alternative is what is rated anyway, or concerns a fit of a part whose clearance is not rated."""

    def changes_nothing(change: Otherwise) -> bool:
        if given := ledger.in_use(f"inputs.{change.key}"):
            return change.case is None and is_same(given, given._replace(value=change.value))
        return change.key in FITS or (change.value is None and change.case is None)

    return bool(doubt.otherwise) and all(map(changes_nothing, doubt.otherwise))
