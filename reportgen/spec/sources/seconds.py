"""Sets aside a row's cell that would give an input a second time, or that only says more about the part.

A spec refuses such a pair. A parts list has columns for the drawing and the buyer too, so there the cell is unread
text. One that would make the rating worse is never set aside: it stays, and is refused as a contradiction.
"""

from collections.abc import Sequence

from reportgen.spec.sources.named_columns import Named
from reportgen.spec.sources.surroundings import Cell
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.numbers import DASHES, NUMBER, value_of
from reportgen.spec.units import Kind
from reportgen.spec.words.terms import read_choice

_CLEARANCE = 1.02  # a bore up to this much wider than the shaft is the same size
_BUSHES = {"sleeve", "flanged_bush", "spherical"}
_RESULTS = (
    ("p", "pressure", Kind.PRESSURE, "load", Kind.FORCE),
    ("v", "velocity", Kind.VELOCITY, "speed", Kind.SPEED),
    ("v", "velocity", Kind.VELOCITY, "frequency", Kind.FREQUENCY),
)


def without_seconds(cells: Sequence[Cell]) -> tuple[list[Cell], list[Statement]]:
    kept, stated = [], []
    for cell in cells:
        if result := _result_in(cell, cells):
            stated.append(Statement(cell.column.term.word, cell.figure, cell.place, Sort.RESULT, result))
        elif isinstance(cell.column.header, Named) or not (sort := _sort_as_a_second(cell, cells)):
            kept.append(cell)
        elif cell.text not in DASHES:
            stated.append(cell.stated(sort))
    return kept, stated


def _result_in(cell: Cell, cells: Sequence[Cell]) -> str:
    """p or v, if the cell is the sheet's own result: the row also has the load or motion that it follows from."""
    term = cell.column.term
    for result, key, kind, given, its_kind in () if any(each.if_alone for each in term.meanings) else _RESULTS:
        is_given = key in term.keys and any(given in each.column.term.keys and _value(each, its_kind) for each in cells)
        if is_given and _value(cell, kind) is not None:
            return result
    return ""


def _sort_as_a_second(cell: Cell, cells: Sequence[Cell]) -> Sort | None:
    """A rival if it may be the figure that counts, and a repeat if it agrees. None for a cell to rate."""
    column, keys = cell.column, {each.column.key for each in cells}
    by_key = {key_of(each.column.term.word): each for each in cells if each.column.block == "inputs"}
    if "diameter" in column.term.keys and "diameter" in by_key:
        bore, shaft = _value(cell, Kind.LENGTH), _value(by_key["diameter"], Kind.LENGTH)
        if bore and shaft and bore > shaft:
            return Sort.REPEAT if bore / shaft <= _CLEARANCE else Sort.RIVAL  # a wider one may be the housing's
    if column.key == "size" and len(numbers := NUMBER.findall(cell.text)) == 2 and {"diameter", "length"} <= keys:
        own = {number for other in cells if other is not cell for number in NUMBER.findall(other.text)}
        return Sort.REPEAT if own >= {*numbers} else Sort.RIVAL
    if column.key == "ambient_temperature" and "cooling_area" not in keys:
        running = next((_value(each, Kind.TEMPERATURE) for each in cells if each.column.key == "temperature"), None)
        air = _value(cell, Kind.TEMPERATURE)
        return Sort.REPEAT if running is not None and air is not None and air <= running else None
    if column.key == "shaft_material" and not read_choice(cell.text, column.term.meanings[0].field.choices):
        return Sort.RIVAL
    is_a_torque = column.key == "torque" and keys & {"load", "pressure"}
    return Sort.RIVAL if is_a_torque or ({"diameter", "length"} <= by_key.keys() and _is_of_no_bush(cell)) else None


def _is_of_no_bush(cell: Cell) -> bool:
    """Whether it is a length that only other part types have, such as a plate's height."""
    meanings = [meaning for meaning in cell.column.term.meanings if not meaning.if_alone]
    of_other_parts = all(each.part_types and not each.part_types & _BUSHES for each in meanings)
    return cell.column.term.kinds == {Kind.LENGTH} and bool(meanings) and of_other_parts and not cell.column.restated


def _value(cell: Cell, kind: Kind) -> float | None:
    return None if cell.fault else value_of(cell.figure, kind)
