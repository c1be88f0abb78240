"""The command line. Commands import what they need only when they run, so that --help is quick."""

import atexit
import gc
import sys
from contextlib import suppress
from typing import Any, NoReturn

import click

from reportgen.cli import archive, authoring, calculating, console, serving, sizing
from reportgen.cli.terminal import report_problems
from reportgen.cli.wildcards import expand_paths
from reportgen.errors import NotVerified, Problem, ReportgenError
from reportgen.files import machine_fault
from reportgen.spec.text.decoding import guessed_code_pages
from reportgen.version import VERSION

_INTERRUPTED = 130
atexit.register(gc.freeze)  # or Python would search all that is loaded for garbage, just before it ends


def _stop_for(fault: OSError | MemoryError) -> NoReturn:
    if not isinstance(fault, BrokenPipeError):  # a reader such as `head` has only seen enough
        with suppress(OSError):
            report_problems([Problem("reportgen", machine_fault(fault))])
    console.drop_unwritten_output()
    sys.exit(2)


class _Commands(click.Group):
    """Exceptions become messages and exit statuses here, and nowhere else."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def main(self, *arguments: Any, **options: Any) -> Any:
        console.prepare_streams()
        if not console.shows_colour():
            options["color"] = False
        options["windows_expand_args"] = False  # resolve_command does that, for paths alone
        try:
            return super().main(*arguments, **options)
        except (OSError, MemoryError) as fault:  # while help or another message was being printed
            _stop_for(fault)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        return name, command, expand_paths(command, rest) if command and console.is_windows() else rest

    def invoke(self, ctx: click.Context) -> Any:
        gc.set_threshold(50_000)  # at the default of 700, collecting takes a tenth of a run
        try:
            guesses = ctx.with_resource(guessed_code_pages())
            ctx.call_on_close(lambda: report_problems(dict.fromkeys(guesses), "warning: "))
            return super().invoke(ctx)
        except ReportgenError as error:
            report_problems(error.problems)
            ctx.exit(1 if isinstance(error, NotVerified) else 2)
        except (OSError, MemoryError) as fault:  # click would end a broken pipe with 1, as if the design failed
            _stop_for(fault)
        except KeyboardInterrupt:
            click.echo("\nInterrupted. Every file that was written is whole.", err=True)
            ctx.exit(_INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(VERSION, prog_name="reportgen", message="%(prog)s %(version)s")
def main() -> None:
    """Calculation reports for plain bearings and lead-screw nuts.

    \b
    Examples:
      reportgen init                   write a starter spec, sleeve.yaml
      reportgen check sleeve.yaml      rate it in the terminal
      reportgen build sleeve.yaml      write output/sleeve.pdf
      reportgen serve                  do all that in the browser

    \b
    Exit status:
      0  done
      1  a design is at or past --fail-on, or a report does not verify
      2  bad input or usage, or a fault of the machine
    """


for _command in (
    calculating.build,
    calculating.check,
    serving.serve,
    authoring.init,
    authoring.materials,
    authoring.select,
    sizing.size,
    authoring.diff,
    authoring.schema,
    archive.sign,
    archive.timestamp,
    archive.verify,
    archive.index,
    archive.extract,
):
    main.add_command(_command)
