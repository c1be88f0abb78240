"""Commands that help to write a spec: `init`, `materials`, `select`, `diff` and `schema`."""

from pathlib import Path

import click

from reportgen.cli import options
from reportgen.cli.terminal import print_json, report_problems
from reportgen.errors import Problem, Refusal, ReportgenError
from reportgen.version import FORMAT


@click.command(short_help="Write a commented starter spec.")
@click.argument("part_type", metavar="[TYPE]", default="sleeve")
@click.option("--output", "-o", metavar="FILE", type=options.PATH, help="Default: TYPE.yaml; - prints it.")
def init(part_type: str, output: Path | None) -> None:
    """Write a commented starter spec that builds as it is.

    TYPE is sleeve (the default), thrust_washer, flanged_bush, slide_plate, spherical or lead_screw.

    \b
    Example:
      reportgen init lead_screw -o nut.yaml
    """
    from reportgen.engine.parts import PART_TYPES
    from reportgen.files import write_atomically
    from reportgen.spec.starter import starter_spec
    from reportgen.spec.text.nodes import key_of

    if (name := key_of(part_type)) not in PART_TYPES:
        raise click.BadParameter(f"{part_type!r} is not one of {', '.join(PART_TYPES)}", param_hint="TYPE")
    path = Path(f"{name}.yaml") if output is None or str(output) == "-" else output
    text = starter_spec(PART_TYPES[name].form, path.name)
    if str(output) == "-":
        click.echo(text.encode(), nl=False)
        return
    if path.exists():
        raise ReportgenError(Problem(str(path), "exists already; choose another name with -o"))
    write_atomically(path, text.encode())
    click.echo(f"Wrote {path}. Put in your figures, then run: reportgen build {path}")


@click.command(short_help="List the material library, or show one entry.")
@click.argument("id", required=False)
@options.library
def materials(id: str | None, library: str | None) -> None:
    """List the material library, or show one entry with its source.

    \b
    Examples:
      reportgen materials
      reportgen materials ggb-du
    """
    from reportgen.cli.library_tables import print_entry, print_library
    from reportgen.materials.library import load_library
    from reportgen.spec.library import find_entry

    entries = load_library(library)
    if id is None:
        print_library(entries)
        return
    try:
        print_entry(find_entry(entries, id))
    except Refusal as refusal:
        raise click.BadParameter(refusal.message, param_hint="ID") from None


@click.command(short_help="Rank the library's materials for a duty.")
@click.argument("spec", type=options.PATH)
@options.library
@options.as_json
def select(spec: Path, library: str | None, as_json: bool) -> None:
    """Rank the library's materials for the duty in SPEC, and show what governs each. SPEC needs no material.

    \b
    Example:
      reportgen select idler.yaml
    """
    from reportgen.cli.library_tables import print_selection
    from reportgen.report.record.results import to_json
    from reportgen.review import selection

    found = selection.select(spec, library)
    if as_json:
        ranked = []
        for id, assessment in found.ranked.items():
            check = selection.deciding(assessment)
            ranked.append(
                {
                    "id": id,
                    **to_json(assessment),
                    "rating": selection.rating_of(assessment),
                    "ranked_by": {"id": check.id, "case": check.case},
                }
            )
        refused = [{"id": id, "reason": reason} for id, reason in found.refused.items()]
        print_json({"format": FORMAT, "materials": ranked, "refused": refused})
    else:
        print_selection(found)


@click.command(short_help="Show what changed between two specs or reports.")
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.base
@options.library
@click.option("--all", "in_full", is_flag=True, help="List every result, also where several parts differ.")
@options.as_json
def diff(old: Path, new: Path, base: str | None, library: str | None, in_full: bool, as_json: bool) -> None:
    """Show changed verdicts, inputs, results and reservations between specs, lists, folders, reports or dossiers.

    \b
    Examples:
      reportgen diff archive/idler.pdf specs/idler.yaml
      reportgen diff review-A.pdf review-B.pdf
    """
    from reportgen.cli.differences import print_differences
    from reportgen.report.record.results import problem_json
    from reportgen.review.comparison import compare, standings
    from reportgen.review.sides import load_side

    before, after = load_side(old, base, library), load_side(new, base, library)
    differences, problems = list(compare(before, after)), dict.fromkeys(before.problems + after.problems)
    warnings = dict.fromkeys(before.warnings + after.warnings)
    report_problems(problems)
    report_problems(warnings, "warning: ")
    if as_json:
        changes = [difference._asdict() for difference in differences]
        said = {"errors": [*map(problem_json, problems)], "warnings": [*map(problem_json, warnings)]}
        print_json({"format": FORMAT, "changes": changes, **said})
    else:
        print_differences(differences, standings(before, after), in_full)
    raise click.exceptions.Exit(2 if problems else 0)


@click.command(short_help="Print the spec's JSON Schema.")
@options.library
def schema(library: str | None) -> None:
    """Print the spec's JSON Schema, for completion in an editor.

    \b
    Example:
      reportgen schema > reportgen.schema.json
    and as the first line of a spec:
      # yaml-language-server: $schema=reportgen.schema.json
    """
    from reportgen.engine.parts import PART_TYPES
    from reportgen.materials.library import load_library
    from reportgen.spec.schema import json_schema

    print_json(json_schema(tuple(PART_TYPES), [entry.id for entry in load_library(library).values()]))
