"""Closes the ledger, and adds what the documents say of their figures: doubts, and the author's own words."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.spec.account import Account, Doubt, Otherwise
from reportgen.spec.meaning.translation import words_read
from reportgen.spec.resolve.doubts import cold_beside_hot, is_moot, thousands_points
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, as_typed, file_of
from reportgen.spec.resolve.reservations import acceptances, carried_doubts
from reportgen.spec.sources import prose
from reportgen.spec.text.nodes import Document, key_of
from reportgen.spec.text.values import Given
from reportgen.spec.words.terms import read_term
from reportgen.spec.words.vocabulary import vocabulary


def close_account(ledger: Ledger, documents: Sequence[Document], layers: Layers, duties: Sequence[Duty]) -> Account:
    ledger.doubts += [doubt for doubt in _doubts(documents, ledger.inherits_a_figure) if not is_moot(doubt, ledger)]
    ledger.doubts += carried_doubts(ledger.reading, layers)
    halves = _swings_that_may_be_halves(documents, duties)
    for name, swing in halves.items():
        twice = (Otherwise("swing", swing.value.times(2), name),) if swing.value else ()
        ledger.doubts.append(Doubt("angle-as-swing", as_typed(swing), twice))
    read_as = _read_as(documents, duties)
    ledger.doubts += _may_be_limits(read_as, duties)
    ledger.doubts += cold_beside_hot(duties)
    ledger.doubts += thousands_points(duties) if ledger.reading.german else ()
    account = ledger.close()
    return account._replace(
        inherited={**account.inherited, **_inherited_by_case(duties)},
        read_as=read_as | ledger.read_as,
        may_swing_twice=tuple(halves),
        accepted=tuple(acceptances(ledger.reading, layers)),
    )


def read_remarks(ledger: Ledger, documents: Sequence[Document]) -> list[str]:
    """As notes. Of two on one subject, the nearer holds. One that states a duty stays, and is a reservation."""
    nearest = {key_of(each.word): document for document in reversed(documents) for each in document.remarks}
    notes = []
    for document in reversed(documents):
        for word, text, place, unrated, is_a_name in document.remarks:
            is_a_duty = prose.states_a_duty(text)
            holds = nearest[key_of(word)] is document or vocabulary().opens_a_note(word)
            if (is_a_duty or (holds and not is_a_name)) and (
                note := ledger.reading.text(f"{word}: {text}", word, place)
            ):
                notes.append(note)
                if unrated or is_a_duty:
                    ledger.doubts.append(Doubt("stated-not-rated", note))
    return list(dict.fromkeys(notes))


def _doubts(documents: Sequence[Document], inherits_a_figure: bool) -> list[Doubt]:
    """Those of a list's row, and those that a resolved spec carries."""
    doubts = [doubt for document in documents for doubt in document.doubts]
    if documents[0].unread and inherits_a_figure:
        doubts.append(Doubt("column-not-read", ", ".join(documents[0].unread)))
    return doubts


def _swings_that_may_be_halves(documents: Sequence[Document], duties: Sequence[Duty]) -> dict[str | None, Given]:
    places = [place for document in documents for place in document.may_be_halves]
    swings = {case.name: figures["swing"] for case, figures in duties if "swing" in figures}
    return {name: swing for name, swing in swings.items() if swing.place in places}


def _may_be_limits(read_as: Mapping[str, str], duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A temperature under a word that also names a limit. If that was meant, the part's own is not given."""
    for _, figures in duties:
        word = read_as.get(figures["temperature"].field, "").partition(":")[0] if "temperature" in figures else ""
        if word and "(" not in word and read_term(word, "material").keys & {"temperature_max", "temperature_min"}:
            yield Doubt("limit-or-duty", f"{word}: {as_typed(figures['temperature'])}")


def _inherited_by_case(duties: Sequence[Duty]) -> dict[str, str]:
    """A case's figure is entered under the case, also where it takes the shared one."""
    return {
        f"inputs.cases[{number}].{key}": file_of(given)
        for number, (case, figures) in enumerate(duties, 1)
        for key, given in figures.items()
        if case.name is not None and given.level > 0
    }


def _read_as(documents: Sequence[Document], duties: Sequence[Duty]) -> dict[str, str]:
    words = words_read(documents)
    return words | {
        f"inputs.cases[{number}].{key}": words[given.field]
        for number, (case, figures) in enumerate(duties, 1)
        for key, given in figures.items()
        if case.name is not None and given.field in words
    }
