"""The command `size`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from reportgen.cli import options
from reportgen.cli.terminal import print_json, print_table, printable
from reportgen.version import FORMAT

if TYPE_CHECKING:
    from reportgen.review.sizing import Candidate, Sizing


@click.command(short_help="List the stock parts that pass a duty.")
@click.argument("spec", type=options.PATH)
@options.library
@options.as_json
def size(spec: Path, library: str | None, as_json: bool) -> None:
    """List the stock parts that pass the duty in SPEC, the smallest first. Exits with 1 if none does.

    The spec's bore and material are kept. Leave either out to search it.

    \b
    Example:
      reportgen size idler.yaml
    """
    from reportgen.review import sizing

    found = sizing.size(spec, library)
    if as_json:
        refused = [{"id": id, "reason": reason} for id, reason in found.refused.items()]
        parts = [_as_json(candidate) for candidate in found.passing]
        why_none = {"wanting": found.wanting, "nearest": found.nearest and _as_json(found.nearest)}
        print_json({"format": FORMAT, "parts": parts, "tried": found.tried, "refused": refused, **why_none})
    else:
        _print(found)
    raise click.exceptions.Exit(0 if found.passing else 1)


def _as_json(candidate: Candidate) -> dict[str, Any]:
    from reportgen.report.record.results import stock_json, to_json

    report, life = to_json(candidate.assessment), candidate.life
    return {
        **stock_json(candidate.part),
        "id": candidate.part.material or None,
        **{key: report[key] for key in ("type", "material", "overall", "governing")},
        "utilisation": candidate.assessment.governing.utilisation,
        **{id: life.value if life and life.id == id else None for id in ("rating_life", "rating_life_at_least")},
        **{key: report[key] for key in ("checks", "reservations")},
    }


def _print(found: Sizing) -> None:
    if found.passing:
        head = ["Designation", "Size", "Material", "Governed by", "Utilisation", "Life in h", "Reservations"]
        print_table([head, *map(_row, found.passing)], right=(4, 5))
        smallest = found.passing[0].part
        named = printable(smallest.designation or smallest.size)
        click.echo(f"\n{len(found.passing)} of {found.tried} stock parts pass. The smallest is {named}.")
        if not smallest.designation:
            click.echo("There is no stock of this material, so these are usual sizes. Ask whether they are made in it.")
    elif found.wanting:
        wanting = " and ".join(found.wanting)
        click.echo(f"None of {found.tried} stock parts is shown to reach required_life. Add {wanting} to the inputs.")
    else:
        click.echo(f"None of {found.tried} stock parts passes. {_why_none(found.nearest)}")
    if found.refused:
        click.echo("\nLeft out:")
        print_table([["Material", "Why"], *([id or "–", why] for id, why in found.refused.items())])


def _why_none(nearest: Candidate | None) -> str:
    advice = "To search wider, leave out the bore or the material."
    if nearest is None:
        return advice
    designation, size, _, criterion, utilisation, *_ = _row(nearest)
    if nearest.assessment.governing.id == "binding":
        advice = "Lengthen the span, bring the drive nearer, or lower the friction."
    named = printable(designation if nearest.part.designation else size)
    return f"The nearest is {named}. {printable(criterion)}: {utilisation}.\n{advice}"


def _row(candidate: Candidate) -> list[str]:
    from reportgen.cli.tables import criterion, reservations_in_short
    from reportgen.report.numbers import known_to
    from reportgen.report.wording import Wording

    (part, assessment), life, words = candidate, candidate.life, Wording("en", "si")
    at_least = "≥ " if life and life.id != "rating_life" else ""
    return [
        part.designation or "–",
        part.size,
        part.material or assessment.spec.material.name,
        criterion(assessment.governing, words),
        words.utilisation(assessment.governing),
        at_least + words.number(known_to(life.value, life.figure.digits)) if life else "–",
        reservations_in_short(assessment, words),
    ]
