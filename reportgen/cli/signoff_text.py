"""What `sign`, `timestamp`, `verify` and `index` print."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from reportgen.cli.terminal import print_table, printable, rating_word

if TYPE_CHECKING:
    from reportgen.review.archive_index import StoredPart
    from reportgen.signoff.trust import Trust
    from reportgen.signoff.verification import Verification


def print_signed(state: "Verification", trust: "Trust") -> None:
    signature = state.signatures[-1]
    rest = f"Still missing: {', '.join(state.missing)}." if state.missing else "The sign-off is complete."
    click.echo(printable(f"Signed {state.source} as {signature.role} by {signature.signer}. {rest}"))
    for finding in state.not_independent:
        click.secho(printable(f"  Warning: not independent: {finding}."), fg="yellow")
    _print_doubt(state, trust)


def print_signed_totals(states: Sequence["Verification"], with_problems: bool, with_timestamp: bool) -> None:
    if len(states) + with_problems > 1:
        click.echo(f"Signed: {len(states)}." + " The others are as they were; see above." * with_problems)
    if states and not with_timestamp:
        click.echo(
            f"Without a timestamp, this signature stops verifying on {states[0].signatures[-1].expires:%Y-%m-%d}, "
            "when its certificate expires. Run `reportgen timestamp` before then."
        )


def print_stamped(state: "Verification", trust: "Trust") -> None:
    *earlier, stamp = state.signatures
    when, renewal = f"{stamp.time:%Y-%m-%d %H:%M} UTC", f"Renew it before {stamp.expires:%Y-%m-%d}."
    click.echo(printable(f"Timestamped {state.source} at {when} by {stamp.signer}. {renewal}"))
    for each in earlier:
        if not each.is_timestamp and each.first_stamped and each.expires < each.first_stamped:
            late = f"the certificate of {each.signer!r} ({each.role}) expired on {each.expires:%Y-%m-%d}"
            click.secho(printable(f"  Warning: {late}, before the signature had any timestamp."), fg="yellow")
    _print_doubt(state, trust)


def _print_doubt(state: "Verification", trust: "Trust") -> None:
    doubt = state.signatures[-1].timestamp_distrust
    if doubt and (trust.roots or trust.timestamp_roots):
        click.secho(printable(f"  Warning: {doubt}."), fg="yellow")


def print_verification(state: "Verification") -> None:
    word, colour = ("DOES NOT VERIFY", "red") if state.failures else ("VERIFIES", "green")
    click.echo(f"{click.style(word, fg=colour, bold=True)}  {printable(state.source)}")
    if state.recalculated:
        what = "The results follow from the embedded spec" + f"s of all {state.parts} parts" * (state.parts > 1)
        click.echo(
            f"  {what}. Overall rating: {rating_word(state.overall)}. Built by reportgen {printable(state.built_by)}."
        )
    for rerating in state.reratings:
        headline, *causes = map(printable, rerating.lines())
        click.secho(f"  {headline}", fg="red" if rerating.worse else "yellow", bold=rerating.worse)
        for cause in causes:
            click.echo(f"    {cause}")
    rows = [["Role", "Signer", "Issuer", "Time", "Intact", "Trusted", "Reason"]]
    for each in state.signatures:
        time = f"{each.time:%Y-%m-%d %H:%M} UTC" + " (timestamp)" * each.timestamped if each.time else "not given"
        marks = ("yes" if holds else "NO" for holds in (each.intact, each.trusted))
        rows.append([each.role, each.signer, each.issuer, time, *marks, each.reason])
    if state.signatures:
        print_table(rows, indent="  ")
    if state.missing:
        click.echo(f"  Signatures still missing: {', '.join(state.missing)}")
    for finding in state.not_independent:
        if finding not in state.failures:
            click.secho(printable(f"  Not independent: {finding}"), fg="yellow")
    for failure in state.failures:
        click.secho(printable(f"  Failure: {failure}"), fg="red")
    for limit in state.unproven:
        click.echo(printable(f"  Not proven: {limit}"))


def print_totals(states: Sequence["Verification"], unreadable: int) -> None:
    if len(states) + unreadable < 2:
        return
    failed, worse = sum(bool(state.failures) for state in states), sum(state.worse_today for state in states)
    counts = {
        "Verified": len(states) - failed,
        "Not verified": failed,
        "Not read": unreadable,
        "Rated worse today": worse,
        "Not independent": sum(bool(state.not_independent) for state in states),
    }
    click.echo("\n" + " ".join(f"{what}: {count}." for what, count in counts.items() if count or what == "Verified"))


def print_index(parts: Sequence["StoredPart"], stored: int) -> None:
    rows = [["Project", "Revision", "Later", "Position", "Part", "Number", "Material", "Rating", "Signers", "Report"]]
    for each in parts:
        project, signers = f"{each.project_number} {each.project}".strip(), ", ".join(each.signers.values())
        later = each.later_revision or (each.later_project_revision and f"(project: {each.later_project_revision})")
        part = each.position, each.part, each.designation or each.drawing, each.material
        rows.append([project, each.revision or each.date, later or "", *part, each.overall, signers, each.source])
    if parts:
        print_table(rows)
    count = f"{len(parts)} of {stored}" if len(parts) < stored else stored
    click.echo(f"Parts: {count}. Not verified: this is what the files say. `reportgen verify` checks them.")
