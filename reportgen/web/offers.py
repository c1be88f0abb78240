"""What `select` and `size` find for the form's duty."""

from typing import NamedTuple

from reportgen.engine.findings import Assessment, Check
from reportgen.errors import SpecError
from reportgen.report.numbers import known_to
from reportgen.report.wording import Wording
from reportgen.review.selection import deciding, rating_of, select_for
from reportgen.review.sizing import Candidate, size_for
from reportgen.spec.stock import StockPart
from reportgen.web.displacing import wear_of_any_material
from reportgen.web.draft import Draft

_MOST_STOCK_PARTS = 60


class Offer(NamedTuple):
    id: str
    name: str
    about: str
    assessment: Assessment
    check: Check  # the one that it is ranked by

    @property
    def rating(self) -> str:
        return rating_of(self.assessment).replace("not rated", "none")


class Offers(NamedTuple):
    offers: list[Offer]
    remarks: list[str]


def materials(draft: Draft, words: Wording) -> Offers:
    selection = select_for(draft.edited.document, draft.original)
    offers = [
        Offer(id, words.material_name(each.spec.material.name), id, each, deciding(each))
        for id, each in selection.ranked.items()
    ]
    own_wear = draft.in_force("inputs.wear_allow") and wear_of_any_material(draft).lower() != "guide"
    remarks = [words.text("web.offers.wear")] if own_wear else []
    return Offers(offers, remarks + _unrated(len(selection.refused), words))


def stock_parts(draft: Draft, words: Wording) -> Offers:
    sizing = size_for(draft.edited.document, draft.original)
    offers = [
        Offer(_name(each.part), _name(each.part), _about(each, words), each.assessment, each.assessment.governing)
        for each in sizing.passing[:_MOST_STOCK_PARTS]
    ]
    found = words.text("web.offers.found", shown=len(offers), passing=len(sizing.passing), tried=sizing.tried)
    return Offers(offers, [found, words.text("web.offers.wider"), *_unrated(len(sizing.refused), words)])


def stock_part(draft: Draft, name: str) -> StockPart | None:
    """The one that was offered under this name, if it still passes."""
    try:
        passing = size_for(draft.edited.document, draft.original).passing
    except SpecError:
        return None
    return next((each.part for each in passing if _name(each.part) == name), None)


def _name(part: StockPart) -> str:
    return part.designation or part.size


def _about(candidate: Candidate, words: Wording) -> str:
    about = [
        candidate.part.size * bool(candidate.part.designation),
        words.material_name(candidate.assessment.spec.material.name),
    ]
    if candidate.life:
        life = candidate.life.figure
        hours = words.number(known_to(words.shown(life.kind, life.value), life.digits))
        about.append(f"{words.text(f'result.{candidate.life.id}')} {hours} {words.unit(life.kind)}")
    return " · ".join(filter(None, about))


def _unrated(count: int, words: Wording) -> list[str]:
    return [words.text("web.offers.unrated", count=count)] if count else []
