"""Printing: results to standard output, problems to standard error."""

import json
from collections.abc import Iterable, Sequence

import click

from reportgen.errors import Problem

_COLOURS = {"pass": "green", "marginal": "yellow", "fail": "red", "error": "red"}


def printable(text: str) -> str:
    """Text from a file must not steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def rating_word(rating: str, width: int = 0) -> str:
    return click.style(rating.upper().ljust(width), fg=_COLOURS.get(rating), bold=True)


def report_problems(problems: Iterable[Problem], prefix: str = "") -> None:
    for problem in problems:
        click.echo(prefix + printable(str(problem)), err=True)


def print_json(value: object) -> None:
    click.echo(json.dumps(value, allow_nan=False, indent=2))


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """The first row is the head. A cell that is a rating is coloured; `right` lists the columns of numbers."""
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rated = rows[0].index("Rating") if "Rating" in rows[0] else -1
    for number, row in enumerate(rows):
        cells = [cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)]
        if number and rated >= 0:
            cells[rated] = rating_word(row[rated], widths[rated] * (rated < len(row) - 1))
        line = indent + "  ".join(cells).rstrip()
        click.echo(click.style(line, dim=True) if number == 0 else line)
