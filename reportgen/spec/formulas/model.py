"""The author's variables and checks: their keys in a spec, what is kept of them, and how they are written back."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from reportgen.spec.field import Field, Form
from reportgen.spec.text.quantity import Quantity

AUTHORS = "author:"  # starts the id of each check of the author's, so that none can take the place of one of ours
PLACE = "formula:"  # starts the key of an objection to a variable or a check

_SOURCE = Field(Form.TEXT, "Where it comes from")
VARIABLE = {
    "value": Field(Form.TEXT, "A number with its unit, or a formula"),
    "label": Field(Form.TEXT, "What it is"),
    "source": _SOURCE,
    "in_place_of": Field(Form.TEXT, "Written by reportgen into a resolved spec"),
}
OWN_CHECK = {
    "name": Field(Form.TEXT, "Name of the criterion"),
    "value": Field(Form.TEXT, "A formula for what must not exceed the limit"),
    "limit": Field(Form.TEXT, "A number with its unit, or a formula"),
    "source": _SOURCE,
}

Stated = Quantity | str  # a typed quantity, or a formula with its "="


class Variable(NamedTuple):
    name: str
    quantity: Quantity | None  # None where it has a formula
    formula: str = ""
    label: str = ""
    source: str = ""
    in_place_of: str = ""  # what the file says, where another value is being tried
    of_a_case: str = ""  # the name for which it stands in one load case

    @property
    def stated(self) -> Stated:
        return self.quantity or self.formula


class OwnCheck(NamedTuple):
    name: str
    value: Stated
    limit: Stated
    source: str = ""

    @property
    def id(self) -> str:
        return AUTHORS + self.name


def written_out(variables: Mapping[str, Variable], checks: Iterable[OwnCheck]) -> dict[str, Any]:
    """The two blocks of a resolved spec."""
    return {
        "variables": {
            name: {"value": each.stated, "label": each.label, "source": each.source, "in_place_of": each.in_place_of}
            for name, each in variables.items()
        },
        "checks": [check._asdict() for check in checks],
    }
