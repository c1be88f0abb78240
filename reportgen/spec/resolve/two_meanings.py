"""Settles the entries of a list that have two meanings until the part and its material are known.

Each was read in its first meaning. Here that stands, is doubted, is taken back or is refused.
"""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.fields import FIGURES
from reportgen.spec.library import LibraryEntry, entry_of
from reportgen.spec.model import Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.values import Reading

_DRAWING_FITS = ("shaft_fit", "housing_fit")


def settle_two_meanings(
    spec: Spec, documents: Sequence[Document], layers: Layers, catalogue: Catalogue, reading: Reading
) -> Spec:
    statements = documents[0].statements
    if any(each.sort is Sort.DRAWING_FIT for each in statements):
        spec = _without_idle_fits(spec, catalogue)
    for stated in statements:
        if stated.sort in (Sort.LIMIT_OR_DUTY, Sort.LIMIT_FOR_ALL) and stated.key in spec.material.figures:
            lifts = _lifts_the_limit(spec, stated.key, layers, catalogue)
            spec = (_limit_or_duty if stated.sort is Sort.LIMIT_OR_DUTY else _for_all)(spec, stated, lifts, reading)
    return spec


def entry_in_use(spec: Spec, layers: Layers, catalogue: Catalogue) -> LibraryEntry | None:
    return entry_of(catalogue.library_of(layers), spec.material.origin) if spec.material.origin else None


def _without_idle_fits(spec: Spec, catalogue: Catalogue) -> Spec:
    """A list's fits are rated where they give a clearance. Else they only repeat the drawing, and are unread."""
    if not any(key in _DRAWING_FITS for key, _ in catalogue.objections(spec)):
        return spec
    return replace(spec, choices={key: text for key, text in spec.choices.items() if key not in _DRAWING_FITS})


def _lifts_the_limit(spec: Spec, key: str, layers: Layers, catalogue: Catalogue) -> bool:
    """Whether the figure is more generous than the material's own, or stands where the library has none."""
    if any(each.field == f"material.{key}" for each in spec.account.displaced):
        return True
    origin, entry = spec.material.origin, entry_in_use(spec, layers, catalogue)
    return bool(origin and entry and key not in entry.ratings[origin.rated_for])


def _limit_or_duty(spec: Spec, stated: Statement, lifts: bool, reading: Reading) -> Spec:
    """ "Temperature max" is the limit only if the part has a temperature, and it would pass as the duty too."""
    would_pass = not (lifts or spec.material.p_derating or spec.material.pv_derating)
    is_the_key = stated.label.lower().startswith(stated.key)
    if not all("temperature" in case.inputs for case in spec.cases) or not (would_pass or is_the_key):
        reading.refuse(stated.place, f"material.{stated.key}", Message("list.limit-or-duty", key=stated.key))
    if would_pass and is_the_key:
        return spec
    doubts = (*spec.account.doubts, Doubt("list-limit-or-duty", str(stated)))
    return replace(spec, account=spec.account._replace(doubts=doubts))


def _for_all(spec: Spec, stated: Statement, lifts: bool, reading: Reading) -> Spec:
    """A limit above the header may tighten that of a row's own material, as a base may, but never lift it."""
    if lifts and FIGURES[stated.key].choices and stated.key != "wear_factor":
        message = Message("list.limit-for-all", material=quoted(spec.material.name))
        reading.refuse(stated.place, f"material.{stated.key}", message)
    return spec
