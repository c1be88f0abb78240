"""Rates stock parts in the place of a spec's own part."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Check, Note, Remedy, Verbatim
from reportgen.engine.objections import objections
from reportgen.engine.parts import PART_TYPES
from reportgen.spec.model import Spec
from reportgen.spec.stock import BORE_KEYS, SIZE_KEYS, StockPart, kind_of, same_size
from reportgen.spec.text.quantity import Quantity

_LARGEST_BORE = 1.5  # times the given one; beyond that it is another design
_OF_ONE_SIZE = ("load_rating", "specific_load", "rated_load", "nut_length", "wall_thickness", "static_load_rating")


def with_part(spec: Spec, part: StockPart) -> Spec:
    """The spec with the part's sizes in place of its own. The material stays, as far as the part's seal allows."""
    sizes = {key: size for key, size in part.inputs.items() if isinstance(size, Quantity)}
    words = {key: word for key, word in part.inputs.items() if isinstance(word, str)}
    named = spec.part._replace(designation=part.designation)
    kept = {key: given for key, given in spec.inputs.items() if key not in _OF_ONE_SIZE}
    figures = dict(spec.material.figures)
    for key, seal in part.limits.items():
        narrower = min if key == "temperature_max" else max
        figures[key] = narrower(figures.get(key, seal), seal, key=lambda limit: limit.value)
    material = spec.material._replace(figures=figures)
    return replace(spec, part=named, inputs=kept | sizes, choices={**spec.choices, **words}, material=material)


def if_fitting(spec: Spec) -> Calculation | None:
    """None if the reader would refuse these sizes."""
    rules = PART_TYPES[spec.part.type].form.rules
    sizes = {key: quantity.value for key, quantity in spec.inputs.items()}
    if (rules and any(rules(sizes, spec.choices))) or any(objections(spec)):
        return None
    return Calculation(spec)


def lacks_life(spec: Spec, checks: Iterable[Check]) -> bool:
    """Such a part passes with a reservation, but is not one to recommend."""
    return "required_life" in spec.inputs and not any(check.id == "rating_life" for check in checks)


def _will_do(spec: Spec) -> bool:
    calculation = if_fitting(spec)
    return calculation is not None and calculation.passes and not lacks_life(spec, calculation.checks)


def sizes_only(parts: Iterable[StockPart], with_outside: bool = True) -> list[StockPart]:
    """The sizes of these parts, once each, for a material of which there is no stock."""
    found = {}
    for part in parts:
        bore, outside, length = part.envelope
        keep = with_outside or part.type != "sleeve"
        envelope = bore, outside * keep, length
        if envelope not in found and part.type != "spherical":  # its load rating belongs to its maker's material
            inputs = {key: size for key, size in part.inputs.items() if keep or key != "outer_diameter"}
            found[envelope] = StockPart("", part.type, "", inputs, envelope, inch=part.inch)
    return list(found.values())


def name_stock(spec: Spec, remedies: Iterable[Remedy]) -> Iterator[Remedy]:
    """A remedy that changes a size also names the next stock size that passes."""
    remedies = list(remedies)
    keys = {remedy.changes[0].key for remedy in remedies} & set(SIZE_KEYS)
    candidates = sorted(_next_sizes(spec), key=lambda part: not _resized(spec, part, keys)) if keys else []
    found = next((part for part in candidates if _will_do(with_part(spec, part))), None)
    if found:  # a longer bush is no example of a thicker shaft
        keys = _resized(spec, found, keys) or keys
    for remedy in remedies:
        if candidates and remedy.changes[0].key in keys:
            remedy = remedy._replace(stock=found, caveats=(*remedy.caveats, _stock_note(spec, found)))
        yield remedy


def _resized(spec: Spec, part: StockPart, keys: set[str]) -> set[str]:
    """Those of the sizes in which the part differs from the spec's own."""
    sizes = {key: size for key, size in part.inputs.items() if isinstance(size, Quantity) and key in spec.inputs}
    return {key for key in keys & set(sizes) if not same_size(sizes[key].value, spec.inputs[key].value)}


def _next_sizes(spec: Spec) -> list[StockPart]:
    """Those of the same bore first. A larger bore stays in the spec's unit system."""
    bore = next((spec.inputs[key] for key in BORE_KEYS if key in spec.inputs), None)
    if bore is None or spec.stock is None:
        return []
    origin, outside = spec.material.origin, spec.inputs.get("outer_diameter")
    kind = kind_of(spec.part.type, {**spec.inputs, **spec.choices})
    made = spec.stock.of(kind, origin.id) if origin else []
    if kind == "rod_end":  # the first two letters say whether its thread is male or female
        made = [part for part in made if part.designation[:2] == spec.part.designation[:2]] or made
    # A typed velocity is that of this bore.
    largest = bore.value * (1 if any("velocity" in case.inputs for case in spec.cases) else _LARGEST_BORE)
    least, most = 0.99 * bore.value, 1.01 * largest  # a quick first sieve, as the stock has thousands of parts
    near = [
        part
        for part in made or spec.stock.of(kind)
        if least < part.envelope[0] < most
        and (same_size(part.bore, bore.value) or (bore.value < part.bore <= largest and part.inch == bore.us))
    ]

    def nearness(part: StockPart) -> tuple[object, ...]:
        return part.bore, bool(outside and not same_size(part.envelope[1], outside.value)), part.rank

    return sorted(near if made else sizes_only(near, with_outside=outside is not None), key=nearness)


def _stock_note(spec: Spec, part: StockPart | None) -> Note:
    if part is None:
        return Note("no-stock")
    size = Verbatim(part.size if spec.report.language == "en" else part.size.replace(".", ","))
    if part.designation:
        return Note("stock-part", {"designation": Verbatim(part.designation), "size": size})
    return Note("stock-size", {"size": size})
