"""The spec keys of a load history, and the input that each of its columns stands for."""

from reportgen.spec.field import Bound, Field, Form
from reportgen.spec.units import Kind

LOAD_COLUMNS = ("load", "pair_load", "axial_load")
MOTION_COLUMNS = {
    "angle": Kind.ANGLE,
    "speed": Kind.SPEED,
    "position": Kind.LENGTH,
    "velocity": Kind.VELOCITY,
    "travel_speed": Kind.TRAVEL,
}
COLUMN_KINDS = {
    "time": Kind.RECORDED_TIME,
    **dict.fromkeys(LOAD_COLUMNS, Kind.FORCE),
    **MOTION_COLUMNS,
    "temperature": Kind.TEMPERATURE,
}
_ORIGIN = {
    "file": Field(Form.TEXT, "Name of the file that the columns were taken from"),
    "sha256": Field(Form.TEXT, "Digest of that file"),
    "samples": Field(Form.TEXT, "Digest of the samples that were taken"),
}
_HISTORY = {
    "file": Field(Form.PATH, "A table of samples, as text or a workbook"),
    "time": Field(Form.TEXT, "Name of the column of times"),
    "load": Field(Form.TEXTS, "One column, or components at right angles"),
    "pair_load": Field(Form.TEXTS, "The same for the load on two like bushes"),
    "axial_load": Field(Form.TEXTS, "The same for the axial load"),
    "angle": Field(Form.TEXT, "Column of the angle turned"),
    "speed": Field(Form.TEXT, "Column of the rotational speed"),
    "position": Field(Form.TEXT, "Column of the position of a slide or nut"),
    "velocity": Field(Form.TEXT, "Column of the sliding velocity"),
    "travel_speed": Field(Form.TEXT, "Column of a nut's speed"),
    "temperature": Field(Form.TEXT, "Column of the temperature at the bearing"),
    "units": Field(Form.REMARKS, "The unit of each column for which the file has none"),
    "from": Field(Kind.RECORDED_TIME, "Leaves out earlier samples", bound=Bound.ANY),
    "to": Field(Kind.RECORDED_TIME, "Leaves out later samples", bound=Bound.ANY),
    "header_line": Field(Kind.NUMBER, "Chooses one of several tables", bound=Bound.WHOLE),
    "decimal": Field(Form.CHOICE, "The decimal mark, where the numbers leave it open", choices=("point", "comma")),
    "origin": Field(Form.BLOCK, "Written by reportgen into a resolved spec", fields=_ORIGIN),
}
HISTORY = {"history": Field(Form.BLOCK, "Load and motion over time, from a file", fields=_HISTORY)}
