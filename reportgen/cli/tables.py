"""An assessment in the terminal."""

import shutil
import textwrap
from collections.abc import Iterable

import click

from reportgen.cli.terminal import print_table, printable, rating_word
from reportgen.engine.findings import Assessment, Check, Unrated
from reportgen.report.answers import answers
from reportgen.report.sequels import repeats_its_reservation
from reportgen.report.wording import Wording, wording_for

# For a table's cell. A reservation that is not here is rare, and stands there as its sentence.
MARKS = {
    "room-temperature-limits": "limits are for room temperature",
    "bushing-rating": "limits are a bushing's",
    "static-pressure-limit": "p limit is static",
    "dry-limits": "limits are for dry running",
    "lesser-lubrication": "limits are for less lubricant",
    "indicative": "limits are only indicative",
    "nut-limits": "limits are not for a catalogue nut",
    "low-load-velocity": "v at low load",
    "no-margin": "p has no margin",
    "cold-clearance": "clearance is for room temperature",
    "thrust-unknown": "thrust may be higher",
    "no-wear-factor": "no wear factor",
    "life-no-model": "no life model",
    "life-inputs-unread": "life inputs not used",
    "life-not-required": "no required life given",
    "life-needs": "life lacks an input",
    "life-room-temperature": "life is for 20 °C",
    "life-roughness-converted": "roughness converted between Ra and Rz",
    "life-regreased-late": "regreased too late",
    "life-part-type": "no life for this part type",
    "life-motion": "no life for this motion",
    "life-lubrication": "no life for this lubrication",
    "life-steel-only": "no life on this shaft",
    "life-specific-load": "no life for this load rating",
    **dict.fromkeys(("life-too-high", "life-too-low", "life-too-slow"), "outside the life model's range"),
}


def reservations_in_short(assessment: Assessment, words: Wording) -> str:
    said = [f"{words.in_sentence(words.text(f'check.{each.id}'))} not rated" for each in assessment.unrated]
    for note in assessment.reservations:
        if note.code != "limit-not-rated" or not assessment.unrated:
            mark = MARKS.get(note.code.removesuffix("-in-case"))
            said.append(mark or words.reservation(note, assessment.spec.part.type).rstrip("."))
    return "; ".join(dict.fromkeys(said))


def criterion(check: Check | Unrated, words: Wording) -> str:
    return words.check_name(check.id) + (f" ({check.case})" if check.case else "")


def print_assessment(assessment: Assessment) -> None:
    spec, words = assessment.spec, wording_for(assessment.spec)
    name = click.style(printable(spec.part.label), bold=True)
    verdict = rating_word(assessment.overall) + with_reservations(
        len(assessment.reservations), assessment.accepted_count
    )
    click.echo(f"{verdict}  {name}  {printable(f'({spec.source}; {spec.material.name})')}")
    print_reservations(words.reservation(note, spec.part.type) for note in assessment.reservations)
    rows = [["Criterion", "Value", "Limit", "Unit", "Utilisation", "Rating"]]
    for check in assessment.checks:
        figures = [*words.comparison(check), words.unit(check.demand.kind), words.utilisation(check)]
        rows.append([criterion(check, words), *figures, check.rating.value])
    for each in assessment.unrated:
        value = words.number(words.shown(each.demand.kind, each.demand.value))
        rows.append([criterion(each, words), value, "–", words.unit(each.demand.kind), "–", "not rated"])
    print_table(rows, right=(1, 2, 4), indent="  ")
    if found := [
        f"{each.name} {each.figure}" + (f" ({each.case})" if each.case else "") for each in answers(assessment, words)
    ]:
        _wrapped("Results: " + "; ".join(found))
    for remedy in assessment.remedies:
        changes = "; ".join(words.change(change, spec.part.type) for change in remedy.changes)
        caveats = " ".join(words.note(note, spec.part.type) for note in remedy.caveats)
        _wrapped(f"To pass: {changes}" + f". {caveats}" * bool(caveats))
    if assessment.overall.severity and not assessment.remedies:
        _wrapped(words.text("remedy.none"))
    for note in assessment.notes:
        text = words.note(note, spec.part.type)
        if not repeats_its_reservation(note, words):
            _wrapped(f"Note: {text}")
    quoted = {note.subject for note in assessment.reservations}
    for text in (text for text in spec.account.unread if text not in quoted):
        _wrapped(f"Not rated: {text}")
    for old in spec.account.displaced:
        _wrapped(f"Displaced: {old.field} of {old.file} ({old.typed}) gives way to {old.by}")
    click.echo()


def with_reservations(count: int, accepted: int = 0) -> str:
    """What follows a rating."""
    return (
        f", with {count} reservation{'s' * (count > 1)}" + f" ({accepted} accepted)" * bool(accepted) if count else ""
    )


def print_reservations(texts: Iterable[str]) -> None:
    for text in texts:
        _wrapped(f"Reservation: {text}")


def _wrapped(text: str) -> None:
    width = max(40, shutil.get_terminal_size((120, 24)).columns - 1)
    lines = textwrap.fill(text, width, initial_indent="  ", subsequent_indent="    ").splitlines()
    click.echo("\n".join(map(printable, lines)))
