"""The command line. Commands import what they need only when they run, so that --help is quick."""

import gc
import io
import sys
from typing import Any

import click

from reportgen.cli import archive, authoring, calculating
from reportgen.cli.terminal import report_problems
from reportgen.errors import NotVerified, ReportgenError
from reportgen.version import VERSION

_INTERRUPTED = 130


class _Commands(click.Group):
    """Exceptions become messages and exit statuses here, and nowhere else."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # a console without a character must not end the run
                stream.reconfigure(errors="backslashreplace")
        gc.set_threshold(50_000)  # at the default of 700, collecting takes a tenth of a run
        try:
            return super().invoke(ctx)
        except ReportgenError as error:
            report_problems(error.problems)
            ctx.exit(1 if isinstance(error, NotVerified) else 2)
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

    \b
    Exit status:
      0  done
      1  a design is at or past --fail-on, or a report does not verify
      2  bad input or usage
    """


for _command in (
    calculating.build,
    calculating.check,
    authoring.init,
    authoring.materials,
    authoring.select,
    authoring.diff,
    authoring.schema,
    archive.sign,
    archive.verify,
    archive.extract,
):
    main.add_command(_command)
