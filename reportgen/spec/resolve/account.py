"""Closes the ledger, and adds what the documents say of their figures: doubts, and the author's own words."""

from collections.abc import Iterator, Sequence
from functools import partial

from reportgen.spec.account import Account
from reportgen.spec.meaning.translation import words_read
from reportgen.spec.resolve import doubts
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, file_of
from reportgen.spec.resolve.reservations import acceptances, carried_doubts
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.values import Given


def close_account(
    ledger: Ledger, documents: Sequence[Document], layers: Layers, duties: Sequence[Duty], catalogue: Catalogue
) -> Account:
    read_as, inputs = words_read(documents), layers.blocks("inputs")
    read_as |= {field: read_as[given.field] for field, given in _by_case(duties) if given.field in read_as}
    ledger.doubts += [
        *doubts.of_the_documents(documents, ledger),
        *carried_doubts(ledger.reading, layers, {duty.case.name for duty in duties}),
        *doubts.half_angles(documents, duties),
        *doubts.limits_taken_for_duty(read_as, inputs, duties),
        *doubts.shared_temperatures(duties),
        *doubts.lost_cold_ends(inputs, duties),
        *doubts.of_another_size(inputs, duties),
        *doubts.of_a_larger_ring(ledger, inputs),
        *doubts.inherited_tension(duties),
        *(doubts.thousands_points(duties) if ledger.reading.german else ()),
    ]
    account = ledger.close()
    inherited = {field: file_of(given) for field, given in _by_case(duties) if given.level}
    accepted = list(acceptances(ledger, layers, partial(catalogue.library_of, layers)))
    return account._replace(
        inherited={**account.inherited, **inherited},
        read_as=read_as | ledger.read_as,
        accepted=tuple(each for each, change in accepted if not change),
        lapsed=tuple((each, change) for each, change in accepted if change),
    )


def _by_case(duties: Sequence[Duty]) -> Iterator[tuple[str, Given]]:
    """Each figure of a load case under the case's own field, also where it takes the shared one."""
    for number, (case, figures) in enumerate(duties, 1):
        if case.name is not None:
            yield from ((f"inputs.cases[{number}].{key}", given) for key, given in figures.items())
