"""The doubts that the figures in force leave, each with the alternative that is rated too."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.fields import LOADS
from reportgen.spec.fit_fields import FITS
from reportgen.spec.model import Motion
from reportgen.spec.resolve.another_part import changed_size
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.ledger import Ledger, as_typed, is_same
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block
from reportgen.spec.units import Kind
from reportgen.spec.words.named_keys import may_name_a_temperature_limit

_WEAKEST_ENDS = "fixed-free"
_TEMPERATURES = ("temperature", "ambient_temperature")
# The power of each size that a figure goes with, at the same load and speed. None where it is no simple power.
_GOES_WITH: dict[str, dict[str, int | None]] = {
    "pressure": {
        **dict.fromkeys(("diameter", "length", "width", "nut_length", "pitch_diameter"), -1),
        **dict.fromkeys(("inner_diameter", "thread")),
    },
    "velocity": {"diameter": 1, "inner_diameter": 1, "pitch_diameter": 1, "thread": None},
}
# The largest units of which there may be thousands: the tonne, the daN·m and the bar, in internal units
_LARGEST_IN_THOUSANDS = {Kind.FORCE: 10_000, Kind.TORQUE: 10_000, Kind.PRESSURE: 0.101}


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


def half_angles(documents: Sequence[Document], duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A swing under a word that some makers use for its half is tried at twice the angle."""
    places = [place for document in documents for place in document.may_be_halves]
    for case, figures in duties:
        if "swing" in case.inputs and figures["swing"].place in places:
            swing = case.inputs["swing"]
            yield Doubt("angle-as-swing", swing.typed, (Otherwise("swing", swing.times(2), case.name),))


def limits_taken_for_duty(
    read_as: Mapping[str, str], layers: Sequence[Block], duties: Sequence[Duty]
) -> Iterator[Doubt]:
    """A temperature under a word that also names a limit is tried as the limit, against the one that it displaced.

    Where it displaced none, the part's own temperature may not be given at all, so the doubt stands.
    """
    for case, figures in duties:
        given = figures.get("temperature")
        word = read_as.get(given.field, "").partition(":")[0] if given else ""
        if given and word and may_name_a_temperature_limit(word):
            duty = _known_beyond(given.level, layers, "temperature").get("temperature")
            otherwise = duty and (
                Otherwise("temperature", duty.value, case.name),
                Otherwise("temperature_max", given.value, case.name),
            )
            yield Doubt("limit-or-duty", f"{word}: {as_typed(given)}", otherwise or ())


def shared_temperatures(duties: Sequence[Duty]) -> Iterator[Doubt]:
    """Marks the cases that only take the shared temperature beside others that have their own.

    That counts as no temperature of their own if they stand, or if it comes from a farther file than the others'.
    The engine knows the hottest case, and tries them at its temperature.
    """
    given = [(duty, duty.figures[key]) for duty in duties for key in _TEMPERATURES if key in duty.figures]
    if levels := [each.level for _, each in given if ".cases[" in each.field]:
        otherwise = tuple(
            Otherwise("temperature", None, duty.case.name)
            for duty, each in given
            if each.field == "inputs.temperature" and (duty.stands or each.level > min(levels))
        )
        yield from [Doubt("case-rated-cold", "", otherwise)] * bool(otherwise)


def lost_cold_ends(layers: Sequence[Block], duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A part that runs warmer than an inherited range may still start at that range's cold end."""
    for case, figures in duties:
        warm = next((figures[key] for key in _TEMPERATURES if key in case.inputs and key in figures), None)
        known = _known_beyond(warm.level, layers, *_TEMPERATURES) if warm else {}
        if not (warm and (cold := known.get("temperature_from"))) or "temperature_from" in figures:
            continue
        if all(known[key].value.value <= warm.value.value for key in _TEMPERATURES if key in known):
            yield Doubt("cold-end-displaced", as_typed(cold), (Otherwise("temperature_from", cold.value, case.name),))


def _known_beyond(level: int, layers: Sequence[Block], *keys: str) -> Block:
    """The readable figures of the nearest file beyond that level which gives one of the keys."""
    for layer in reversed(layers):
        if any(key in layer and layer[key].level > level for key in keys):
            return {key: given for key, given in layer.items() if given.value}
    return {}


def of_another_size(layers: Sequence[Block], duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A typed pressure or velocity was worked out for the sizes that its file knew.

    Where a nearer file changes them, it is tried for the same load or speed on the new ones.
    """
    for case, figures in duties:
        for key, powers in _GOES_WITH.items():
            typed = case.inputs.get(key)
            if not typed or typed.formula or key not in figures or not figures[key].level:
                continue
            if key == "velocity" and case.motion is Motion.RECIPROCATING:
                continue
            factors = [_factor(size, powers[size], figures[key].level, layers) for size in powers]
            if None in factors:
                yield Doubt("of-another-size", typed.typed)
            elif (factor := math.prod(filter(None, factors))) > 1:
                yield Doubt("of-another-size", typed.typed, (Otherwise(key, typed.times(factor), case.name),))


def _factor(size: str, power: int | None, level: int, layers: Sequence[Block]) -> float | None:
    """By how much the change of one size since that level raises a figure. None if no power tells that."""
    then, now = changed_size(level, layers, (size,)) or (None, None)
    if not (then and now and then.value and now.value):
        return 1.0
    return power and float((now.value.value / then.value.value) ** power)


def of_a_larger_ring(ledger: Ledger, layers: Sequence[Block]) -> Iterator[Doubt]:
    """A washer's or flange's outside that is inherited past a smaller bore is tried in its old proportion."""
    for key, bore in (("outer_diameter", "inner_diameter"), ("flange_diameter", "outer_diameter")):
        outside = ledger.in_use(f"inputs.{key}")
        if not (outside and outside.value and ledger.in_use(f"inputs.{bore}")) or outside.value.formula:
            continue
        if (factor := _factor(bore, 1, outside.level, layers)) and factor < 1:
            scaled = {key: outside, "fillet_radius": ledger.in_use("inputs.fillet_radius")}
            otherwise = (Otherwise(k, each.value.times(factor)) for k, each in scaled.items() if each and each.value)
            yield Doubt("of-another-size", f"{key}: {as_typed(outside)}", tuple(otherwise))


def inherited_tension(duties: Sequence[Duty]) -> Iterator[Doubt]:
    """Tension spares a screw the check of buckling, but a nearer file's load may push."""
    otherwise = tuple(
        Otherwise("screw_loading", "compression", case.name)
        for case, figures in duties
        if case.screw_loading == "tension"
        and any(figures[key].level < figures["screw_loading"].level for key in LOADS if key in figures)
    )
    yield from [Doubt("direction-inherited", "screw_loading: tension", otherwise)] * bool(otherwise)


def of_the_documents(documents: Sequence[Document], ledger: Ledger) -> Iterator[Doubt]:
    """Those that arose in reading the words, unless their whole alternative is moot."""
    for level, document in enumerate(documents):
        for doubt in document.doubts:
            if not (doubt.otherwise and all(_is_moot(change, level, ledger) for change in doubt.otherwise)):
                yield doubt


def _is_moot(change: Otherwise, level: int, ledger: Ledger) -> bool:
    """It is what is rated anyway, or a fit that a nearer file settles, or a fit where no clearance is rated."""
    given = ledger.in_use(f"inputs.{change.key}")
    if change.key in FITS and (given is None or given.level < level):
        return True
    return change.case is None and (is_same(given, given._replace(value=change.value)) if given else not change.value)
