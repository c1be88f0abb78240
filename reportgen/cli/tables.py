"""An assessment in the terminal."""

import shutil
import textwrap

import click

from reportgen.cli.terminal import print_table, printable, rating_word
from reportgen.engine.findings import Assessment, Check
from reportgen.report.wording import Wording, wording_for


def criterion(check: Check, words: Wording) -> str:
    return words.text(f"check.{check.id}") + (f" ({check.case})" if check.case else "")


def print_assessment(assessment: Assessment) -> None:
    spec, words = assessment.spec, wording_for(assessment.spec)
    name = click.style(printable(spec.part.label), bold=True)
    click.echo(f"{rating_word(assessment.overall)}  {name}  {printable(f'({spec.source}; {spec.material.name})')}")
    rows = [["Criterion", "Value", "Limit", "Unit", "Utilisation", "Rating"]]
    for check in assessment.checks:
        figures = [*words.comparison(check), words.unit(check.demand.kind), words.utilisation(check)]
        rows.append([criterion(check, words), *figures, check.rating.value])
    print_table(rows, right=(1, 2, 4), indent="  ")
    for remedy in assessment.remedies:
        _wrapped("To pass: " + "; ".join(words.change(change, spec.part.type) for change in remedy.changes))
    if assessment.overall.severity and not assessment.remedies:
        _wrapped(words.text("remedy.none"))
    for note in assessment.notes:
        _wrapped("Note: " + words.note(note, spec.part.type))
    click.echo()


def _wrapped(text: str) -> None:
    width = max(40, shutil.get_terminal_size((120, 24)).columns - 1)
    click.echo(textwrap.fill(printable(text), width, initial_indent="  ", subsequent_indent="    "))
