"""`--set` and `--largest` in the terminal."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from reportgen.cli.terminal import printable

if TYPE_CHECKING:
    from reportgen.review.largest import Largest


def read_settings(_context: click.Context, _option: click.Parameter, typed: Sequence[str]) -> dict[str, str]:
    tried: dict[str, str] = {}
    for setting in typed:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise click.BadParameter(f'{setting!r} is not NAME=VALUE; write it like --set "payload=900 kg"')
        if name in tried:
            raise click.BadParameter(f"{name} is set twice; keep one")
        tried[name] = value
    return tried


def print_largest(found: "Largest", language: str) -> None:
    from reportgen.cli.tables import criterion
    from reportgen.report.wording import Wording

    name, value, obstacle = found
    if obstacle is None:
        click.echo(f"Largest {name}: no limit was found; all parts pass up to a million times its value")
        return
    if obstacle.check:
        why = criterion(obstacle.check, Wording(language, "si"))
    else:
        why = str(obstacle.problem.in_language(language)) if obstacle.problem else "a criterion is no longer rated"
    answer = f"{value.restated()}. Limited by" if value else "no lower value passes. Not passed by"
    click.secho(printable(f"Largest {name}: {answer} {obstacle.part}: {why}"), bold=True)
