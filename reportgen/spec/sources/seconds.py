"""Weighs the cells that stand beside a row's own size, load or temperature, and only say more about it."""

import re
from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.spec.account import Doubt
from reportgen.spec.sources import prose
from reportgen.spec.sources.surroundings import Cell
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import DASHES

_CLEARANCE = 1.02  # a bore up to this much wider than the shaft is the same size
_BUSHES = {"sleeve", "flanged_bush", "spherical"}
_RESULTS = (
    ("p", "pressure", Kind.PRESSURE, "load", Kind.FORCE),
    ("v", "velocity", Kind.VELOCITY, "speed", Kind.SPEED),
    ("v", "velocity", Kind.VELOCITY, "frequency", Kind.FREQUENCY),
)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def without_seconds(cells: Sequence[Cell]) -> tuple[list[Cell], list[Doubt]]:
    """One that would make the rating worse stays, to be refused as a contradiction."""
    by_key = {key_of(cell.column.term.word): cell for cell in cells if cell.column.block == "inputs"}
    keys = {cell.column.key for cell in cells}
    kept, doubts = [], []
    for cell in cells:
        term = cell.column.term
        if "diameter" in term.keys and (ratio := _over(cell, by_key.get("diameter"), Kind.LENGTH)) and ratio > 1:
            is_harmless = ratio <= _CLEARANCE  # a wider one may be the housing's
        elif cell.column.key == "size" and len(_NUMBER.findall(cell.text)) == 2 and {"diameter", "length"} <= keys:
            own = [number for other in cells if other is not cell for number in _NUMBER.findall(other.text)]
            is_harmless = set(_NUMBER.findall(cell.text)) <= set(own)
        elif cell.column.key == "torque" and keys & {"load", "pressure"}:
            is_harmless = False
        elif {"diameter", "length"} <= by_key.keys() and _is_no_size_of_a_bush(cell):
            is_harmless = cell.text in DASHES
        elif cell.column.key == "ambient_temperature" and _is_cooler(cell, cells) and "cooling_area" not in keys:
            is_harmless = True
        else:
            kept.append(cell)
            continue
        doubts += [] if is_harmless else [prose.passed_over(f"{cell.column.header}: {cell.text}")]
    return kept, doubts


def result_beside(cell: Cell, cells: Sequence[Cell]) -> str:
    """p or v, if the cell is what the author's sheet made of the row's own load or rotational speed."""
    for role, key, kind, given, its_kind in _RESULTS:
        is_given = any(given in other.column.term.keys and _value(other, its_kind) for other in cells)
        if key in cell.column.term.keys and _value(cell, kind) is not None and is_given and not _is_a_lone_word(cell):
            return role
    return ""


def _is_a_lone_word(cell: Cell) -> bool:
    """A rod's speed is not what its rotation gives."""
    return any(meaning.if_alone for meaning in cell.column.term.meanings)


def _is_no_size_of_a_bush(cell: Cell) -> bool:
    """As its height is not."""
    meanings = [meaning for meaning in cell.column.term.meanings if not meaning.if_alone]
    of_other_parts = all(each.part_types and not each.part_types & _BUSHES for each in meanings)
    return cell.column.term.kinds == {Kind.LENGTH} and bool(meanings) and of_other_parts


def _is_cooler(ambient: Cell, cells: Sequence[Cell]) -> bool:
    running = next((_value(cell, Kind.TEMPERATURE) for cell in cells if cell.column.key == "temperature"), None)
    around = _value(ambient, Kind.TEMPERATURE)
    return running is not None and around is not None and around <= running


def _over(cell: Cell, other: Cell | None, kind: Kind) -> float | None:
    ours, theirs = _value(cell, kind), other and _value(other, kind)
    return ours / theirs if ours and theirs else None


def _value(cell: Cell, kind: Kind) -> float | None:
    try:
        return None if cell.fault else read_quantity(cell.column.term.with_unit(cell.text), kind).value
    except Refusal:
        return None
