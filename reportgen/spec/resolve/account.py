"""Closes the ledger, and adds what the documents say of their figures: doubts, and the author's own words."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.spec.account import Account, Doubt, Otherwise
from reportgen.spec.meaning.translation import words_read
from reportgen.spec.resolve.doubts import cold_beside_hot, is_moot, thousands_points
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, as_typed, file_of
from reportgen.spec.resolve.reservations import acceptances, carried_doubts
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.values import Given
from reportgen.spec.words.named_keys import may_name_a_temperature_limit


def close_account(ledger: Ledger, documents: Sequence[Document], layers: Layers, duties: Sequence[Duty]) -> Account:
    ledger.doubts += [doubt for document in documents for doubt in document.doubts if not is_moot(doubt, ledger)]
    ledger.doubts += carried_doubts(ledger.reading, layers)
    halves = _swings_that_may_be_halves(documents, duties)
    for name, swing in halves.items():
        twice = (Otherwise("swing", swing.value.times(2), name),) if swing.value else ()
        ledger.doubts.append(Doubt("angle-as-swing", as_typed(swing), twice))
    read_as = words_read(documents)
    read_as |= {field: read_as[given.field] for field, given in _by_case(duties) if given.field in read_as}
    ledger.doubts += _may_be_limits(read_as, duties)
    ledger.doubts += cold_beside_hot(duties)
    ledger.doubts += thousands_points(duties) if ledger.reading.german else ()
    account = ledger.close()
    inherited = {field: file_of(given) for field, given in _by_case(duties) if given.level}
    return account._replace(
        inherited={**account.inherited, **inherited},
        read_as=read_as | ledger.read_as,
        may_swing_twice=tuple(halves),
        accepted=tuple(acceptances(ledger.reading, layers)),
    )


def _swings_that_may_be_halves(documents: Sequence[Document], duties: Sequence[Duty]) -> dict[str | None, Given]:
    places = [place for document in documents for place in document.may_be_halves]
    swings = {case.name: figures["swing"] for case, figures in duties if "swing" in figures}
    return {name: swing for name, swing in swings.items() if swing.place in places}


def _may_be_limits(read_as: Mapping[str, str], duties: Sequence[Duty]) -> Iterator[Doubt]:
    """A temperature under a word that also names a limit. If that was meant, the part's own is not given."""
    for _, figures in duties:
        word = read_as.get(figures["temperature"].field, "").partition(":")[0] if "temperature" in figures else ""
        if word and may_name_a_temperature_limit(word):
            yield Doubt("limit-or-duty", f"{word}: {as_typed(figures['temperature'])}")


def _by_case(duties: Sequence[Duty]) -> Iterator[tuple[str, Given]]:
    """Each figure of a load case under the case's own field, also where it takes the shared one."""
    for number, (case, figures) in enumerate(duties, 1):
        if case.name is not None:
            yield from ((f"inputs.cases[{number}].{key}", given) for key, given in figures.items())
