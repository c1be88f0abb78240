"""The commands `build` and `check`."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from reportgen.cli import options
from reportgen.cli.variables import read_settings
from reportgen.resources import LANGUAGES

_Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def _batch_options(fail_on: str) -> _Decorator:
    shared: list[_Decorator] = [
        click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=options.PATH),
        options.base,
        options.library,
        click.option(
            "--language",
            type=click.Choice(LANGUAGES, case_sensitive=False),
            help="Overrides the spec's; also for errors.",
        ),
        click.option("--units", type=click.Choice(("si", "us"), case_sensitive=False), help="Overrides the spec's."),
        click.option(
            "--set",
            "tried",
            metavar="NAME=VALUE",
            multiple=True,
            callback=read_settings,
            help="Try another value for a variable.",
        ),
        click.option(
            "--summary", metavar="FILE", type=options.PATH, help="Also write a table of all parts: .csv or .xlsx."
        ),
        click.option(
            "--fail-on",
            type=click.Choice(("reservation", "marginal", "fail", "never"), case_sensitive=False),
            default=fail_on,
            show_default=True,
            help="Exit with 1 if a design is rated this or worse. reservation: anything but a clean pass.",
        ),
        click.option(
            "--jobs",
            "-j",
            type=click.IntRange(1),
            metavar="N",
            help="Processes. Default: all cores for 40 specs or more.",
        ),
        options.as_json,
        click.option("--watch", is_flag=True, help="Run again whenever a spec, list, template or theme is saved."),
    ]

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(shared):
            command = option(command)
        return command

    return decorate


@click.command(short_help="Write a PDF report for each spec.")
@click.option("--output", "-o", metavar="DIR", type=options.PATH, default=Path("output"), help="Default: output.")
@click.option("--template", metavar="NAME|FILE", help="report, summary, or a template file.")
@click.option("--theme", metavar="FILE", help="Company name, logo, colours, font and footer.")
@click.option("--dossier", metavar="FILE.pdf", type=options.PATH, help="Also write all reports as one document.")
@click.option(
    "--compare", metavar="OLD", type=options.PATH, help="Print what changed since OLD: a report, dossier, spec or list."
)
@_batch_options(fail_on="never")
def build(**arguments: Any) -> None:
    """Write a PDF report for each spec. PATH is a YAML spec, a CSV or XLSX bearing list, or a folder.

    \b
    Examples:
      reportgen build specs
      reportgen build idler.yaml --template summary --language de
      reportgen build idler.yaml --compare archive/idler.pdf
      reportgen build bearings.xlsx --base project.yaml --summary results.xlsx --dossier review.pdf
    """
    _run(arguments)


@click.command(short_help="Rate specs without writing a report.")
@click.option("--largest", metavar="NAME", help="Find the greatest value of a variable up to which all parts pass.")
@_batch_options(fail_on="fail")
def check(**arguments: Any) -> None:
    """Rate specs without writing a report. PATH is a YAML spec, a CSV or XLSX bearing list, or a folder.

    \b
    Examples:
      reportgen check idler.yaml
      reportgen check specs --json --fail-on marginal
      reportgen check lift --set "payload=900 kg"
      reportgen check lift --largest payload
    """
    _run(arguments)


def _run(arguments: dict[str, Any]) -> None:
    from reportgen.cli.run import Request, run

    request = Request(**arguments)
    if request.watch:
        from reportgen.cli.watching import watch

        watch(request)
    else:
        raise click.exceptions.Exit(run(request).status)
