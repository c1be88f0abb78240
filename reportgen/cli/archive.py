"""Commands for a finished report: `sign`, `timestamp`, `verify`, `index` and `extract`."""

import os
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from reportgen.cli import options, signoff_text
from reportgen.cli.terminal import print_json, report_problems
from reportgen.errors import NotVerified, Problem, ReportgenError
from reportgen.messages import Message
from reportgen.version import FORMAT

if TYPE_CHECKING:
    from reportgen.signoff.trust import Trust
    from reportgen.signoff.verification import Verification

_Files = tuple[str, ...]
_ROLE = click.Choice(("prepared", "checked", "approved"), case_sensitive=False)
_PASSPHRASE = "REPORTGEN_KEY_PASSPHRASE"
_reports = click.argument("pdfs", metavar="PDF...", nargs=-1, required=True, type=options.PATH)
_independent = click.option(
    "--independent", is_flag=True, help="Fail if the approver is the preparer, or the spec names another signer."
)


def _trust_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for name, metavar, meaning in (
        ("--crl", "FILE", "An authority's revocation list."),
        ("--trust-timestamps", "CA.pem", "An authority to trust for timestamps alone."),
        ("--trust", "CA.pem", "A certificate authority to trust."),
    ):
        command = click.option(name, metavar=metavar, multiple=True, help=f"{meaning} May be repeated.")(command)
    return command


def _trust(roots: _Files, timestamp_roots: _Files, revocation_lists: _Files) -> "Trust":
    from reportgen.signoff.trust import Trust

    trust = Trust.from_files(roots, timestamp_roots, revocation_lists)
    if revocation_lists and not roots:
        raise click.UsageError("--crl needs --trust, to check that the list comes from the signer's authority.")
    return trust


@click.command(short_help="Sign reports as prepared, checked or approved.")
@_reports
@click.option("--role", type=_ROLE, required=True, help="In this order; the checker is not the preparer.")
@click.option("--key", metavar="FILE.p12", help="Your key and certificate. With --pkcs11, the key's label.")
@click.option("--pkcs11", metavar="FILE", help="Sign with a smart card or token, through this library of its maker.")
@click.option("--token", metavar="LABEL", help="Which card or token, where several are plugged in.")
@click.option(
    "--output", "-o", metavar="PATH", type=options.PATH, help="A PDF, or a folder for many. Default: in place."
)
@click.option("--reason", default="", help="Recorded in the signature. Approving a failing design needs one.")
@click.option("--timestamp", metavar="URL", help="An RFC 3161 timestamp server. Without it, no network is used.")
@_independent
@_trust_options
def sign(
    pdfs: tuple[Path, ...],
    role: str,
    key: str | None,
    pkcs11: str | None,
    token: str | None,
    output: Path | None,
    reason: str,
    timestamp: str | None,
    independent: bool,
    trust: _Files,
    trust_timestamps: _Files,
    crl: _Files,
) -> None:
    """Add a digital signature to reports, or to all in a folder.

    The passphrase or PIN is asked for once, or comes from REPORTGEN_KEY_PASSPHRASE. With --trust, a signature is added
    only if `verify` would then trust every signer.

    \b
    Examples:
      reportgen sign output/idler.pdf --role prepared --key preparer.p12
      reportgen sign output --role checked --pkcs11 opensc-pkcs11.so
    """
    from reportgen.signoff import signing
    from reportgen.signoff.signing_keys import Key, KeyFile
    from reportgen.signoff.smart_cards import CardKey

    source: Key
    if pkcs11:
        source = CardKey(pkcs11, token, key)
    elif key and not token:
        source = KeyFile(Path(key))
    else:
        raise click.UsageError(
            "--token needs --pkcs11." if token else "Missing option '--key', or '--pkcs11' for a card."
        )

    def ask(what: str) -> str:
        if _PASSPHRASE in os.environ:
            return os.environ[_PASSPHRASE]
        secret = "PIN" if pkcs11 else "Passphrase"
        try:
            return str(click.prompt(f"{secret} for {what}", hide_input=True, default="", show_default=False, err=True))
        except click.Abort:
            if sys.stdin.isatty():
                raise KeyboardInterrupt from None
            message = Message("secret-missing", secret="PIN" if pkcs11 else "passphrase", variable=_PASSPHRASE)
            raise ReportgenError(Problem(what, message)) from None

    trusted = _trust(trust, trust_timestamps, crl)
    url = timestamp or None  # a script's unset variable
    states: list[Verification] = []

    def sign_one(pdf: Path) -> None:
        states.append(signer.sign(pdf, _target(pdf, pdfs, output)))
        signoff_text.print_signed(states[-1], trusted)

    with signing.Signing(role, source, ask, reason, url, trusted, independent) as signer:
        problems, status = _for_each(pdfs, sign_one, stop_at=(signing.UnusableKey,))
    signoff_text.print_signed_totals(states, bool(problems), with_timestamp=url is not None)
    raise click.exceptions.Exit(status)


def _target(pdf: Path, named: tuple[Path, ...], output: Path | None) -> Path:
    """Many reports keep their names, and their places below a folder that was named."""
    if output is None or (named == (pdf,) and not output.is_dir()):
        return output or pdf
    if output.suffix.lower() == ".pdf" and not output.is_dir():
        raise click.BadParameter("name a folder for several reports", param_hint="--output")
    return output / next((pdf.relative_to(each) for each in named if each in pdf.parents), Path(pdf.name))


@click.command(short_help="Add or renew a timestamp, so that signatures outlive their certificates.")
@_reports
@click.option("--url", metavar="URL", required=True, help="An RFC 3161 timestamp server.")
@_trust_options
def timestamp(pdfs: tuple[Path, ...], url: str, trust: _Files, trust_timestamps: _Files, crl: _Files) -> None:
    """Add a document timestamp to reports, or to all in a folder. Lists given with --crl are stored in each.

    \b
    Example:
      reportgen timestamp archive --url https://timestamps.example.com
    """
    from reportgen.signoff import timestamping
    from reportgen.signoff.timestamp_server import TimestampServer

    server, trusted = TimestampServer(url), _trust(trust, trust_timestamps, crl)
    _, status = _for_each(
        pdfs, lambda pdf: signoff_text.print_stamped(timestamping.timestamp(pdf, server, trusted), trusted)
    )
    raise click.exceptions.Exit(status)


@click.command(short_help="Recalculate a report and check its signatures.")
@_reports
@_trust_options
@click.option("--require", type=_ROLE, help="Insist on intact, trusted signatures up to this role.")
@click.option("--current", is_flag=True, help="Also exit with 1 if today's method rates a report worse.")
@_independent
@options.as_json
def verify(
    pdfs: tuple[Path, ...],
    trust: _Files,
    trust_timestamps: _Files,
    crl: _Files,
    require: str | None,
    current: bool,
    independent: bool,
    as_json: bool,
) -> None:
    """Recalculate from the embedded spec, and check the pages and each signature. A folder stands for all its PDFs.

    \b
    Example:
      reportgen verify archive --trust company-ca.pem --require approved
    """
    from reportgen.report.record.results import problem_json
    from reportgen.signoff import verification
    from reportgen.signoff.report_file import ReportFile

    trusted = _trust(trust, trust_timestamps, crl)
    states: list[Verification] = []

    def check(pdf: Path) -> None:
        states.append(state := verification.verify(ReportFile.open(pdf), trusted, require, independent))
        if not as_json:
            signoff_text.print_verification(state)

    problems, status = _for_each(pdfs, check, repeats=True)  # scripts count on an answer for each name
    if as_json:
        reports = [state.to_json() for state in states]
        print_json({"format": FORMAT, "reports": reports, "errors": [*map(problem_json, problems)]})
    else:
        signoff_text.print_totals(states, len({problem.source for problem in problems}))
    failed = any(state.failures or (current and state.worse_today) for state in states)
    raise click.exceptions.Exit(max(status, int(failed)))


@click.command(short_help="List the parts in an archive, with their revisions and signers.")
@click.argument("folders", metavar="FOLDER...", nargs=-1, required=True, type=options.PATH)
@click.option("--find", metavar="TEXT", help="Only rows with this in their project, part, number, material or signers.")
@click.option("--summary", metavar="FILE", type=options.PATH, help="Also write the rows as a table: .csv or .xlsx.")
@options.as_json
def index(folders: tuple[Path, ...], find: str | None, summary: Path | None, as_json: bool) -> None:
    """List each stored part, and whether a later revision is there. It is quick because it verifies nothing.

    \b
    Example:
      reportgen index archive --find 2530DU
    """
    from reportgen.batch.summary import SUFFIXES
    from reportgen.report.record.results import problem_json
    from reportgen.review import archive_index

    if summary and summary.suffix.lower() not in SUFFIXES:
        raise click.BadParameter("name a .csv or .xlsx file", param_hint="--summary")
    if summary:
        archive_index.refuse_to_overwrite(summary)
    stored: list[archive_index.StoredPart] = []
    problems, status = _for_each(folders, lambda pdf: stored.extend(archive_index.stored_parts(pdf)))
    parts = [each for each in archive_index.with_later_revisions(stored) if not find or each.mentions(find)]
    if as_json:
        rows, errors = [each.to_json() for each in parts], [*map(problem_json, problems)]
        print_json({"format": FORMAT, "verified": False, "parts": rows, "errors": errors})
    else:
        signoff_text.print_index(parts, len(stored))
    if summary:
        archive_index.write_index(summary, parts)
        click.echo(f"Wrote {summary}", err=as_json)
    raise click.exceptions.Exit(status)


def _for_each(
    paths: Iterable[Path], act: Callable[[Path], None], repeats: bool = False, stop_at: tuple[type, ...] = ()
) -> tuple[list[Problem], int]:
    """One bad file does not end the run. Returns the problems, which have been printed, and the exit status."""
    from reportgen.signoff.folders import reports_in
    from reportgen.signoff.timestamp_server import NoTimestamp

    problems: list[Problem] = []
    status = 0
    for found in list(reports_in(paths, repeats)):  # before any is written
        try:
            if isinstance(found, Problem):
                raise ReportgenError(found)
            act(found)
        except NoTimestamp as error:
            stopped = Problem(str(found), Message("run-stopped"))
            raise ReportgenError([*error.problems, stopped]) from None
        except ReportgenError as error:
            if isinstance(error, stop_at):
                raise
            report_problems(error.problems)
            problems += error.problems
            status = max(status, 1 if isinstance(error, NotVerified) else 2)
    return problems, status


@click.command(short_help="Recover the files that a report embeds.")
@click.argument("pdf", type=options.PATH)
@click.option("--output", "-o", metavar="DIR", type=options.PATH, help="Default: a new folder named after the PDF.")
def extract(pdf: Path, output: Path | None) -> None:
    """Recover the spec with all that it extends, the resolved spec and the JSON results. Nothing is overwritten.

    \b
    Example:
      reportgen extract archive/idler.pdf -o recovered
    """
    from reportgen.signoff import extraction
    from reportgen.signoff.recalculation import changed_files
    from reportgen.signoff.report_file import ReportFile

    report = ReportFile.open(pdf)
    extracted = extraction.extract(report, output or Path(f"{pdf.stem}-files"))
    for path in extracted.files:
        click.echo(path)
    report_problems(extracted.hints, "note: ")
    try:
        with report.reading():
            report_problems([Problem(str(pdf), change) for change in changed_files(report)], "warning: ")
    except ReportgenError as error:  # the files of a damaged report are still worth recovering
        report_problems(error.problems, "warning: ")
