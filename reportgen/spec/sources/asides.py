"""Holds what a row says aside, in its notes, its name and its own results, against the part as it was read."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress

from reportgen.errors import Refusal, SpecError, quoted
from reportgen.spec.account import Doubt
from reportgen.spec.derating import ROOM_TEMPERATURE
from reportgen.spec.model import Spec
from reportgen.spec.sources import prose
from reportgen.spec.sources.part_numbers import contradicts, families_of
from reportgen.spec.text.nodes import Aside
from reportgen.spec.text.quantity import Quantity, has_unit, read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words import advice
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.vocabulary import vocabulary

Results = Mapping[str, Sequence[float]]  # p, v and pv in each load case

_FIGURE = re.compile(r"(?<![\w.,])(-?\d+(?:[.,' ]\d{3})*(?:[.,]\d+)?) ?((?:1/|deg ?|° )?[°/a-zA-Z][^\s,;)]*)")
_RIVALS: dict[Kind, tuple[str, ...]] = {
    Kind.FORCE: ("load", "axial_load"),
    Kind.SPEED: ("speed", "frequency"),
    Kind.VELOCITY: ("velocity", "travel_speed"),
    Kind.TEMPERATURE: ("temperature", "ambient_temperature"),
}
_RESULTS = {
    "p": (Kind.PRESSURE, "p_allow", ("MPa", "psi")),
    "v": (Kind.VELOCITY, "v_allow", ("m/s", "ft/min", "m/min")),
    "pv": (Kind.PV, "pv_allow", ("MPa*m/s", "psi*ft/min", "MPa*m/min")),
}
_ROUNDING = 0.02
_SERVES = re.compile(r" (?:for|on|at|für|an|am) ", re.IGNORECASE)
_A_HALF_ANGLE = re.compile(
    r"half[ -](angle|swing)|amplitude|(each|either|per) (side|way|direction)|(±|\+/-)(?! ?\d)"
    r"|halber|halbwinkel|je (seite|richtung)|beiden seiten",
    re.IGNORECASE,
)
_COMPOUND = 5  # letters of a material that may start a German word


def doubts_in(asides: Sequence[Aside], spec: Spec, family: str, results_of: Callable[[Spec], Results]) -> list[Doubt]:
    """`family` is that of the part's material, if the library knows it."""
    results = results_of(spec) if any(aside.role in _RESULTS for aside in asides) else {}
    doubts = []
    for aside in asides:
        if aside.role in _RESULTS:
            if not _agrees(aside, spec, results.get(aside.role, ())):
                doubts.append(prose.passed_over(f"{aside.header}: {aside.text}"))
        elif _is_at_odds(aside, spec, family):
            doubts.append(prose.passed_over(aside.text))
    return doubts


def _is_at_odds(aside: Aside, spec: Spec, family: str) -> bool:
    """A place such as "Nylon roller" says nothing of the part's material, unless the part goes by it."""
    if aside.role == "number":
        return contradicts(aside.text, spec.inputs)
    if aside.role in ("name", "place"):
        is_its_name = aside.role == "name" or aside.text == spec.part.name
        return is_its_name and _names_another_family(aside.text, spec, family)
    is_of_a_swing = aside.role == "note" and any("swing" in case.inputs for case in spec.cases)
    return _exceeds(aside, spec) or (is_of_a_swing and _A_HALF_ANGLE.search(aside.text[:500]) is not None)


def _exceeds(aside: Aside, spec: Spec) -> bool:
    """A mass counts only in a note: a name may hold the machine's size."""
    for clause in re.split(r"[;,] ", aside.text[:500]):
        for figure in _figures(clause):
            keys = _RIVALS[figure.kind]
            is_axial = figure.kind is Kind.FORCE and advice.hinted_at(clause) == "axial_load"
            if figure.kind is Kind.FORCE and spec.part.type not in ("thrust_washer", "lead_screw"):
                keys = ("axial_load",) if is_axial else ("load",)
            own = [case.inputs[key].value for case in spec.cases for key in keys if key in case.inputs]
            if figure.kind is Kind.TEMPERATURE:
                if not min([*own, ROOM_TEMPERATURE[0]]) <= figure.value <= max([*own, ROOM_TEMPERATURE[1]]):
                    return True
            elif abs(figure.value) > max(own, default=0) * 1.001 and (aside.role == "note" or not figure.weight):
                return True
    return False


def _figures(text: str) -> Iterator[Quantity]:
    """Of 1,500 N and 1.500 N, the higher reading. A bin 45C or a grade 10 K is no temperature."""
    for found in _FIGURE.finditer(text):
        number, unit = (
            re.sub(r"(?<=[1-9])[.,](?=\d{3}\b)|(?<=\d0)[.,](?=\d{3}\b)", "", found[1]),
            found[2].rstrip(".!:"),
        )
        if unit == "K" or (unit in ("C", "F") and " " not in found[0] and advice.hinted_at(text) != "temperature"):
            continue
        for kind in _RIVALS:
            with suppress(Refusal):
                yield read_quantity(f"{number} {unit}", kind)


def _names_another_family(name: str, spec: Spec, family: str) -> bool:
    """A "Bush for nylon roller" is not of nylon. A material outside the library is known by the words of its name."""
    known = {each for families in vocabulary().families.values() for each in families}
    ours = {family} if family in known else _families(spec.material.name)
    named = families_of(name) or _families(_SERVES.split(name)[0])
    return bool(named and ours) and not named & ours


def _families(name: str) -> set[str]:
    return {
        family
        for piece in pieces(name[:200])
        for word, families in vocabulary().families.items()
        if word in (piece, piece.rstrip("0123456789")) or (len(word) >= _COMPOUND and piece.startswith(word))
        for family in families
    }


def _agrees(aside: Aside, spec: Spec, ours: Sequence[float]) -> bool:
    """With or without the service factor. A higher p or v is refused, since it may be the duty that counts."""
    kind, limit, usual_units = _RESULTS[aside.role]
    texts = [aside.text] if has_unit(aside.text) else [f"{aside.text} {unit}" for unit in usual_units]
    factors = {1.0, *(given["service_factor"].value for given in _all_inputs(spec) if "service_factor" in given)}
    for text in texts:
        try:
            theirs = read_quantity(text, kind)
        except Refusal:
            continue
        decimals = re.match(r"\d*(?:[.,](\d+))?", text)
        last_digit = theirs.value / (theirs.number or 1) / 10 ** len((decimals and decimals[1]) or "")
        slack = min(last_digit / 2, theirs.value / 4)
        if any(math.isclose(theirs.value, o / f, rel_tol=_ROUNDING, abs_tol=slack) for o in ours for f in factors):
            return True
        if aside.role != "pv" and len(texts) == 1 and theirs.value > max(ours, default=0):
            message = (
                f"{quoted(text)} is more than this row's load, size and motion give; correct them, or give it in "
                f"their place. If it is the material's limit, head the column {limit}"
            )
            raise SpecError(aside.place.problem(None, message))
    return False


def _all_inputs(spec: Spec) -> list[Mapping[str, Quantity]]:
    return [spec.inputs, *(case.inputs for case in spec.cases)]
