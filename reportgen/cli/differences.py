"""A comparison in the terminal: the verdicts that changed, then the inputs, then what follows for each part."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

import click

from reportgen.cli.terminal import print_table, printable
from reportgen.review.comparison import VARIABLE, Difference, Standing

_ROOM = 60  # characters, for each side
_CONTEXT = 15
_SENTENCES = ("error", "reservation", "correction")  # too long for a column, and never cut


def print_differences(
    differences: Sequence[Difference], standings: Sequence[Standing] = (), in_full: bool = False
) -> None:
    """Where several parts differ, their results are left out unless they are asked for `in_full`."""
    if not differences:
        click.echo("No changes.")
        return
    parts = {each.part for each in differences}
    _print_verdicts(differences, standings, parts)
    _print_inputs([each for each in differences if each.kind == "input"], name_parts=len(parts) > 1)
    kinds = ("rating", *_SENTENCES, *["result"] * (in_full or len(parts) == 1))
    for part, group in groupby(differences, lambda difference: difference.part):
        _print_part(part, [each for each in group if each.kind in kinds and each.name != "overall"])
    if "result" not in kinds and (count := sum(each.kind == "result" for each in differences)):
        click.echo(f"\nResults that changed: {count}. --all lists them.")


def _print_verdicts(differences: Sequence[Difference], standings: Sequence[Standing], parts: set[str]) -> None:
    one_sided = [each for each in differences if each.kind == "part"]
    rows = [[each.part, each.old or "–", each.new or "–", each.name] for each in one_sided]
    rows += [[each.part, each.old, each.new, _governing(each)] for each in standings if each.old != each.new]
    total = len(standings) + len(one_sided)
    click.secho(f"Verdicts that changed: {len(rows)} of {total}. Parts that differ: {len(parts)}.", bold=True)
    if rows:
        print_table([["Part", "Old", "New", "Why"], *rows], indent="  ")
    same = [each for each in standings if each.old == each.new and each.old_governing != each.new_governing]
    if same:
        click.secho("\nSame verdict, other utilisation", bold=True)
        print_table([["Part", "Verdict", "Governing"], *([e.part, e.new, _governing(e)] for e in same)], indent="  ")


def _governing(standing: Standing) -> str:
    return " → ".join(dict.fromkeys((standing.old_governing, standing.new_governing)))


def _print_inputs(inputs: Sequence[Difference], name_parts: bool) -> None:
    """A change that several parts share stands once. The variables come first."""
    parts = defaultdict(list)
    for each in sorted(inputs, key=lambda each: not each.name.startswith(VARIABLE)):
        parts[each.name, each.old or "–", each.new or "–"].append(each.part)
    rows = [
        [name, *excerpts(old, new), *[names[0] if len(names) == 1 else f"{len(names)} parts"] * name_parts]
        for (name, old, new), names in parts.items()
    ]
    if rows:
        click.secho("\nInputs", bold=True)
        print_table([["", "Old", "New", *["Part"] * name_parts], *rows], indent="  ")


def _print_part(part: str, changes: Sequence[Difference]) -> None:
    if changes:
        click.secho(f"\n{printable(part)}", bold=True)
    rows = [[e.kind, e.name, *excerpts(e.old or "–", e.new or "–")] for e in changes if e.kind not in _SENTENCES]
    if rows:
        print_table([["", "", "Old", "New"], *rows], indent="  ")
    for each in changes:
        for side, text in (("Old", each.old), ("New", each.new)) if each.kind in _SENTENCES else ():
            if text:
                click.echo(printable(f"  {side} {each.kind} ({each.name}): {text}"))


def excerpts(old: str, new: str) -> tuple[str, str]:
    """Of two long texts, all from the first change to the last, with a little of what stands around it."""
    if max(len(old), len(new)) <= _ROOM:
        return old, new
    same_start = _shared_start(old, new)
    same_end = _shared_start(old[same_start:][::-1], new[same_start:][::-1])
    start, end = max(0, same_start - _CONTEXT), max(0, same_end - _CONTEXT)

    def excerpt(text: str) -> str:
        return "…" * bool(start) + text[start : len(text) - end] + "…" * bool(end)

    return excerpt(old), excerpt(new)


def _shared_start(old: str, new: str) -> int:
    unlike = (index for index, (was, now) in enumerate(zip(old, new, strict=False)) if was != now)
    return next(unlike, min(len(old), len(new)))
