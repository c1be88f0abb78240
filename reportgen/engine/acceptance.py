"""Reservations that a person has accepted. They stay beside the verdict, and no rating changes."""

from collections.abc import Iterable, Iterator

from reportgen.engine.findings import Assessment, Note
from reportgen.errors import Problem, quoted
from reportgen.messages import Message
from reportgen.spec.account import Acceptance
from reportgen.spec.model import Spec


def with_acceptances(spec: Spec, notes: Iterable[Note]) -> tuple[Note, ...]:
    """Where several files accept one reservation, the nearest is named."""
    if not spec.account.accepted:
        return tuple(notes)
    return tuple(
        note._replace(accepted=next((each for each in spec.account.accepted if _covers(each, note)), None))
        for note in notes
    )


def unmatched(assessment: Assessment) -> Iterator[Problem]:
    """A warning for each acceptance in the part's own file that closes nothing. A base's may be for other parts.

    So that is named only where it has lapsed, and would have closed a reservation that is now open.
    """
    reservations = assessment.reservations
    for each, field in assessment.spec.account.lapsed:
        if each.place and any(_covers(each, note) and not note.accepted for note in reservations):
            message = Message("acceptance-lapsed", code=each.code, part=quoted(assessment.spec.part.name), field=field)
            yield each.place.problem("accepted", message)
    for each in assessment.spec.account.accepted:
        if each.place and not any(_covers(each, note) for note in reservations):
            codes = ", ".join(dict.fromkeys(note.code for note in reservations))
            if subjects := [f'"{note.subject}"' for note in reservations if note.code == each.code and note.subject]:
                message = Message("accepts-another-subject", code=each.code, subjects=", ".join(subjects))
            elif any(note.code == each.code for note in reservations):
                message = Message("accepts-with-needless-subject", code=each.code)
            elif codes:
                message = Message("accepts-another-code", code=each.code, codes=codes)
            else:
                message = Message("accepts-nothing", code=each.code)
            yield each.place.problem("accepted", message)


def _covers(acceptance: Acceptance, note: Note) -> bool:
    """The subject must be all of what is quoted, with or without the label before it.

    A part would not do: "runs dry" must not cover "runs dry for a whole shift".
    """
    quotes = [note.subject, *note.subject.split(": ", 1)[1:]]
    return note.reserved and note.code == acceptance.code and _plain(acceptance.subject) in map(_plain, quotes)


def _plain(text: str) -> str:
    return " ".join(text.casefold().split()).strip('"“”„.')
