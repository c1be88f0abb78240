"""Reads "p max", "v max" and "pv max" as the material's limits, where a list gives all three beside its loads."""

from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.spec.sources.named_columns import Named, term_of
from reportgen.spec.text.numbers import DASHES, NUMBER, kinds_of_unit, kinds_of_value
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.text.rows import Row
from reportgen.spec.units import Kind
from reportgen.spec.words.terms import RUNNING_LIMITS, Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

_SIZES = {"diameter", "length", "width", "nut_length"}
_ROUNDING = 1.05  # peaks within this of each other may be written as one figure


def limits_among(headers: Sequence[str], cells: Sequence[Sequence[str]]) -> dict[int, Term]:
    """The limit that each such column gives, by its index. `cells` holds each column's distinct texts."""
    terms = [term_of(header) for header in headers]
    plain = {key for term in terms for key in term.keys & RUNNING_LIMITS}
    maxima = {
        index: term
        for index, header in enumerate(headers)
        if not terms[index].keys & RUNNING_LIMITS and (term := _as_a_limit(header, cells[index]))
    }
    keys = [*plain, *(key for term in maxima.values() for key in term.keys)]
    has_loads = any(term.keys & {"load", "pressure"} for at, term in enumerate(terms) if at not in maxima)
    return maxima if has_loads and sorted(keys) == sorted(RUNNING_LIMITS) else {}


def may_be_peaks(terms: Sequence[Term], maxima: Sequence[int], parts: Sequence[Row]) -> bool:
    """Whether the columns `maxima` may be peaks. They are not if they are equal in rows whose pressures differ."""
    rows = [row for row in parts if any(row.text(index) not in ("", *DASHES) for index in maxima)]
    if len({tuple(map(row.text, maxima)) for row in rows}) > 1:
        return True
    pressures = [each for row in rows if (each := _load_over_size(terms, row))]
    return not pressures or max(pressures) <= min(pressures) * _ROUNDING


def _load_over_size(terms: Sequence[Term], row: Row) -> float:
    """A number that rises and falls with the row's pressure. 0 if it has no load, or a figure cannot be read."""
    load, area = 0.0, 1.0
    for index, term in enumerate(terms):
        if (text := row.text(index).replace(",", ".")) in ("", *DASHES):
            continue
        try:
            if "size" in term.keys:
                numbers = [float(each) for each in NUMBER.findall(text[:100])] or [0.0]
                area *= numbers[0] * numbers[-1]
            elif term.keys & _SIZES:
                area *= read_quantity(term.with_unit(text), Kind.LENGTH).value
            elif "load" in term.keys:
                load = read_quantity(term.with_unit(text), Kind.FORCE).value
            elif "pressure" in term.keys and not load:
                return read_quantity(term.with_unit(text), Kind.PRESSURE).value
        except Refusal:
            return 0
    return load / area if area else 0


def _as_a_limit(header: str, values: Sequence[str]) -> Term | None:
    term = read_term(header, "material")
    kinds = kinds_of_unit(term.unit).union(*map(kinds_of_value, values))
    is_a_result = header.startswith("#") or isinstance(header, Named) or vocabulary().result_named(term.word)
    return term if term.keys & RUNNING_LIMITS and term.kinds & kinds and not is_a_result else None
