"""What the methods ask of a whole spec, its material included. The reader reports each objection at its key."""

from collections.abc import Iterator, Sequence

from reportgen.engine import heat
from reportgen.engine.calculation import Calculation
from reportgen.engine.fits import clearance
from reportgen.engine.screw.designation import read_designation
from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.account import Otherwise
from reportgen.spec.forms import Objection
from reportgen.spec.model import Spec
from reportgen.spec.otherwise import read_otherwise

_PLAIN_LENGTH = ("length", "len", "lg", "lgth", "länge", "laenge")
_LONGEST_NUT = 3  # in thread diameters


def objections(spec: Spec) -> list[Objection]:
    return list(_cannot_be_rated(spec)) or [*_hidden_by_inherited_cases(spec), *worse_as_half_angle(spec)]


def results_by_id(spec: Spec) -> dict[str, list[float]]:
    """Each result in each load case, in internal units."""
    found: dict[str, list[float]] = {}
    for sheet in Calculation(spec).cases:
        for result in sheet.results.values():
            found.setdefault(result.id, []).append(result.figure.value)
    return found


def _hidden_by_inherited_cases(spec: Spec) -> Iterator[Objection]:
    """An inherited case may keep a milder figure than a nearer file's, but only where the rating is the same."""
    if _rates_worse(spec, changes := spec.account.alternatives("case-not-raised")):
        key, nearer, case = changes[0]
        typed = getattr(nearer, "typed", nearer)
        yield key, Message("case-hides-worse-figure", case=quoted(case or ""), nearer=typed)


def worse_as_half_angle(spec: Spec) -> Iterator[Objection]:
    """A word such as "oscillation angle" is read as the swing only where its other reading rates no worse."""
    if _rates_worse(spec, spec.account.alternatives("angle-as-swing")):
        yield "swing", Message("swing-or-half-decides")


def _rates_worse(spec: Spec, changes: Sequence[Otherwise]) -> bool:
    if not changes:
        return False
    return Calculation(read_otherwise(spec, changes)).overall.severity > Calculation(spec).overall.severity


def _cannot_be_rated(spec: Spec) -> Iterator[Objection]:
    yield from clearance.objections(spec)
    yield from heat.objections(spec)
    yield from _screw_taken_for_nut(spec)
    if spec.material.friction is None and any("torque" in case.inputs for case in spec.cases):
        yield "torque", Message("torque-needs-friction")


def _screw_taken_for_nut(spec: Spec) -> Iterator[Objection]:
    """A plain "length" is read as the nut's only while it can be that of a nut."""
    if spec.account.read_as.get("inputs.nut_length", "").lower() not in _PLAIN_LENGTH:
        return
    thread = spec.choices.get("thread")
    diameter = read_designation(thread).major_diameter if thread else spec.inputs["pitch_diameter"].value
    if spec.inputs["nut_length"].value > _LONGEST_NUT * diameter:
        yield "nut_length", Message("nut-as-long-as-screw")
