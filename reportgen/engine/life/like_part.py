"""SKF's life of a greased bearing needs charts that reportgen lacks. The like Schaeffler part's is a guide."""

from dataclasses import replace

from reportgen.engine.calculation import Calculation
from reportgen.engine.findings import Verbatim
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.model import Spec
from reportgen.spec.stock import StockPart, same_size
from reportgen.spec.text.quantity import Quantity

_LIKE = {  # the library id of Schaeffler's like pairing, and its life model
    "skf-spherical-steel-steel": ("schaeffler-spherical-steel-steel", "ina-steel-steel"),
    "skf-spherical-steel-bronze": ("schaeffler-spherical-steel-bronze", "ina-steel-bronze"),
}
_NEAR_RATING = 0.1  # the two makers round the load rating of one size differently


def note_like_part(s: Worksheet) -> None:
    """It is only a note, and rates nothing."""
    spec, origin = s.spec, s.material.origin
    if not origin or origin.id not in _LIKE or origin.life_model:
        return
    material, model = _LIKE[origin.id]
    part = _like_part(spec, material)
    inputs = {key: given for key, given in spec.inputs.items() if key != "required_life"}
    if part and isinstance(rating := part.inputs["load_rating"], Quantity):
        inputs["load_rating"] = rating
    like = replace(spec, inputs=inputs, material=spec.material._replace(origin=origin._replace(life_model=model)))
    sheets = Calculation(like).sheets
    found = {result.id: result.figure for sheet in sheets for result in sheet.results.values() if result.case is None}
    for bound in ("", "_at_least", "_at_most"):
        if life := found.get(f"rating_life{bound}"):
            named = Verbatim(f" {part.designation}" if part else "")
            s.note("life_of_like_part", designation=named, bound=f"life_is{bound}", life=life)
            return


def _like_part(spec: Spec, material: str) -> StockPart | None:
    """The stock part with the same sphere, and nearly the same load rating."""
    sphere, rating = spec.inputs.get("sphere_diameter"), spec.inputs.get("load_rating")
    if not (spec.stock and sphere and rating):
        return None
    for part in spec.stock.of("spherical", material):
        its_sphere, its_rating = part.inputs.get("sphere_diameter"), part.inputs.get("load_rating")
        if not (isinstance(its_sphere, Quantity) and isinstance(its_rating, Quantity)):
            continue
        if same_size(its_sphere.value, sphere.value) and abs(its_rating.value / rating.value - 1) <= _NEAR_RATING:
            return part
    return None
