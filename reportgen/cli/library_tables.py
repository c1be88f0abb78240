"""The material library in the terminal."""

from collections.abc import Mapping
from typing import Any

import click

from reportgen.cli.tables import MARKS, criterion, reservations_in_short
from reportgen.cli.terminal import print_table, printable, rating_word
from reportgen.report.wording import Wording
from reportgen.review.selection import Selection, deciding, depends_on_material, rating_of
from reportgen.spec.fields import FIGURES
from reportgen.spec.library import Library, LibraryEntry
from reportgen.spec.model import Friction
from reportgen.spec.text.quantity import Quantity

_WORDS = Wording("en", "si")
_MIND = ("low-load-velocity", "no-margin")


def print_library(library: Library) -> None:
    def number(figures: Mapping[str, Any], key: str) -> str:
        given = figures.get(key)
        return _WORDS.number(_WORDS.shown(given.kind, given.value), 3) if isinstance(given, Quantity) else "–"

    rows = [["Id", "Lubrication", "p", "p static", "v", "p·v", "T max", "Name"]]
    for entry in library.values():
        name = entry.name + " *" * ("indicative" in entry.cautions)
        for index, (lubrication, figures) in enumerate(entry.ratings.items()):
            keys = ("p_allow", "p_static_allow", "v_allow", "pv_allow", "temperature_max")
            rows.append(
                [entry.id * (not index), lubrication, *(number(figures, key) for key in keys), name * (not index)]
            )
    print_table(rows, right=range(2, 7))
    click.echo(
        "\np in N/mm², v in m/s, p·v in N/mm²·m/s, T in °C; * indicative only.\n"
        '"reportgen materials ID" gives the source.'
    )


def print_entry(entry: LibraryEntry) -> None:
    click.secho(printable(f"{entry.id}: {entry.name}"), bold=True)
    rows = [["", *entry.ratings]]
    for key in FIGURES:
        if any(key in figures for figures in entry.ratings.values()):
            rows.append([key, *(_as_published(figures.get(key)) for figures in entry.ratings.values())])
    print_table(rows, indent="  ")
    cautions = [_WORDS.text(f"note.{caution.replace('_', '-')}") for caution in entry.cautions]
    wear = entry.wear and f"Wear factor, by Shigley's method: {entry.wear.factor.typed}, up to {entry.wear.up_to.typed}"
    provisos = (proviso.remark for proviso in entry.provisos)
    for line in filter(None, (wear, f"Source: {entry.source}", entry.remark, *provisos, *cautions)):
        click.echo(printable(line))


def _as_published(figure: Any) -> str:
    if isinstance(figure, Quantity):
        return figure.typed
    if isinstance(figure, Friction):
        return " to ".join(f"{end:g}" for end in dict.fromkeys(figure))
    if isinstance(figure, tuple):
        return ", ".join(f"{at.typed}: {factor:g}" for at, factor in figure)
    return str(figure or "–").replace("_", " ")


def print_selection(selection: Selection) -> None:
    rows = [["Id", "Rating", "Utilisation", "Passes to", "Governed by", "Reservations", "Mind"]]
    for id, assessment in selection.ranked.items():
        check = deciding(assessment)
        marks = [MARKS[note.code] for note in assessment.notes if note.code in _MIND and not note.reserved]
        threshold = "–" if check.utilisation is None else _WORDS.percent(check.marginal_above)
        governs = [_WORDS.utilisation(check), threshold, criterion(check, _WORDS)]
        rows.append([id, rating_of(assessment), *governs, reservations_in_short(assessment, _WORDS), "; ".join(marks)])
    print_table(rows, right=(2, 3))
    click.echo("\nWithin a rating, materials with fewer reservations come first. Wear is not part of this ranking.")
    best = next(iter(selection.ranked.values()), None)
    for check in best.checks if best else ():
        if check.rating.severity and not depends_on_material(check):
            used = f"{criterion(check, _WORDS)} is at {_WORDS.utilisation(check)}"
            click.echo(f"{rating_word(check.rating)}  {printable(used)}, whatever the material.")
    if selection.refused:
        click.echo("\nCannot be rated for this duty:")
        print_table([["Id", "Why"], *map(list, selection.refused.items())])
