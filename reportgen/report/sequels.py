"""What follows the wording of a reservation or a doubt: its other reading, and how it is or can be closed."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from reportgen.engine.findings import Check, Note

if TYPE_CHECKING:
    from reportgen.report.wording import Wording

_AT_A_FIFTH = ("room-temperature-limits", "static-pressure-limit", "dry-limits", "lesser-lubrication")


# Their line beside the verdict says all that their longer note does.
_SAID_IN_FULL = (
    *("bushing-rating", "indicative", "material-proviso", "limit-not-rated", "room-temperature-limits"),
    *("lesser-lubrication", "wear-not-rated", "no-wear-factor", "above-dynamic-rating", "pauses-given-twice"),
    *("second-reading", "eye-side-load", "eye-load-kind", "eye-or-bare"),
)


def repeats_its_reservation(note: Note, words: "Wording") -> bool:
    return note.reserved and (note.code in _SAID_IN_FULL or f"reservation.{note.code}" not in words.phrases)


def after_reservation(note: Note, words: "Wording") -> str:
    return standing(note, words) + cure(note, words)


def standing(note: Note, words: "Wording") -> str:
    """For any reader: what the other reading would give, and who has accepted it."""
    return "".join(f" {sentence}" for sentence in _sentences(note, words))


def cure(note: Note, words: "Wording") -> str:
    """For the author of an open one. One that has no cure of its own under `clear` is cleared by accepting it."""
    if note.accepted:
        return ""
    if f"clear.{note.code}" in words.phrases:
        return f" {words.text(f'clear.{note.code}')}"
    return f" {words.text('sequel.accept_quoted' if note.subject else 'sequel.accept', code=note.code)}"


def after_note(note: Note, words: "Wording") -> str:
    """Why a doubt is no reservation."""
    return f" {words.text(f'sequel.harmless{_kind(note)}')}" if note.otherwise and not note.reserved else ""


def _sentences(note: Note, words: "Wording") -> Iterator[str]:
    if check := note.worse:
        yield words.text(
            "sequel.worse_jointly" if "jointly" in note.details else f"sequel.worse{_kind(note)}",
            criterion=_criterion(check, words),
            figure=words.figure(check.demand) if check.utilisation is None else words.utilisation(check),
            rating=words.text(f"sequel.{check.rating.value}"),
        )
    elif note.otherwise:
        yield words.text("sequel.unproven")
    if note.accepted:
        yield words.text("sequel.accepted", by=note.accepted.by, reason=" ".join(note.accepted.reason.split()))


def _kind(note: Note) -> str:
    return "_at_a_fifth" if note.code in _AT_A_FIFTH else ""


def _criterion(check: Check, words: "Wording") -> str:
    name = words.in_sentence(words.check_name(check.id))
    return words.text("verdict.in_case", criterion=name, case=check.case) if check.case else name
