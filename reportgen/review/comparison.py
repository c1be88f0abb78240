"""What changed between two specs, reports, lists or dossiers."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from reportgen.engine.causes import acting_corrections
from reportgen.engine.corrections import FIRST_METHOD, later_than
from reportgen.report.wording import Wording
from reportgen.review.sides import Rated, Side
from reportgen.spec.flat import SAME_RESULT, Value, changed, fields_of

UNRATED = "unrated"
VARIABLE = "variables."
_WORDS = Wording("en", "si")


class Difference(NamedTuple):
    kind: str  # part, error, input, result, rating, reservation or correction
    part: str
    name: str
    old: str | None
    new: str | None


class Standing(NamedTuple):
    """A part's verdict, and its governing criterion, on each side."""

    part: str
    old: str
    new: str
    old_governing: str
    new_governing: str


def standings(old: Side, new: Side) -> list[Standing]:
    """Of each part that both sides rate."""
    before, after = paired(old, new)
    pairs = ((part, before[part], now) for part, now in after.items() if part in before)
    return [Standing(part, _verdict(was), _verdict(now), _governing(was), _governing(now)) for part, was, now in pairs]


def _verdict(rated: Rated) -> str:
    reserved = rated.results["overall"] == "pass" and rated.reservations
    return "pass with reservations" if reserved else str(rated.results["overall"])


def _governing(rated: Rated) -> str:
    named = rated.results["governing"]
    row = next(each for each in rated.results["checks"] if (each["id"], each["case"]) == (named["id"], named["case"]))
    return _named(row) + ("" if row["utilisation"] is None else f" {100 * row['utilisation']:.1f} %")


def paired(old: Side, new: Side) -> tuple[dict[str, Rated], dict[str, Rated]]:
    """Each side's parts, by position and name. Two single parts get the same key whatever their names."""
    before, after = _by_name(old.rated), _by_name(new.rated)
    if len(before) == len(after) == 1 and not old.unrated and not new.unrated:
        before = dict(zip(after, old.rated, strict=True))
    return _with_new_positions(before, after), after


def _with_new_positions(before: dict[str, Rated], after: dict[str, Rated]) -> dict[str, Rated]:
    """A part that had no position is the one new part of its name."""
    come = {key: rated.spec.part.name for key, rated in after.items() if key not in before}
    counts = Counter(come.values())
    today = {name: key for key, name in come.items() if counts[name] == 1}
    return {key if key in after else today.get(key, key): rated for key, rated in before.items()}


def compare(old: Side, new: Side) -> Iterator[Difference]:
    before, after = paired(old, new)
    gone = {part: rated for part, rated in before.items() if part not in after}
    come = {part: rated for part, rated in after.items() if part not in before}
    for part in before | after:
        if rated := gone.get(part):
            yield from _one_sided(part, rated, gone, new, lost=True)
        elif rated := come.get(part):
            yield from _one_sided(part, rated, come, old, lost=False)
        else:
            yield from _changes(part, before[part], after[part])
    for each in new.unrated:
        was_rated = any(each.may_be(rated) for rated in gone.values())
        if not was_rated and each.label not in (earlier.label for earlier in old.unrated):
            yield Difference("part", each.label, "added", None, UNRATED)
            yield Difference("error", each.label, each.source, None, each.why)
    for each in old.unrated:
        is_rated = any(each.may_be(rated) for rated in come.values())
        if not is_rated and each.label not in (later.label for later in new.unrated):
            yield Difference("part", each.label, "removed", UNRATED, None)


def _one_sided(part: str, rated: Rated, alike: Mapping[str, Rated], other: Side, lost: bool) -> Iterator[Difference]:
    """A part that only one side rates. The other side lacks it, or could not rate it."""
    rating = rated.results["overall"]
    errors = [each for each in other.unrated if each.may_be(rated)]
    if not errors and lost:
        yield Difference("part", part, "removed", rating, None)
    elif not errors:
        yield Difference("part", part, "added", None, rating)
    elif not lost:
        yield Difference("part", part, "rated", UNRATED, rating)
    else:
        # A dossier names only the file of an error, and a list holds many parts.
        certain = sum(errors[0].may_be(each) for each in alike.values()) == 1
        yield Difference("part", part, UNRATED if certain else f"{UNRATED} or removed", rating, UNRATED)
        yield from (Difference("error", part, each.source, None, each.why) for each in errors)


def _changes(part: str, old: Rated, new: Rated) -> Iterator[Difference]:
    """The variables come first, since all else may follow from them."""
    changes = changed(fields_of(old.spec), fields_of(new.spec))
    for change in sorted(changes, key=lambda change: not change.name.startswith(VARIABLE)):
        if change.name != "material.origin.remark" or FIRST_METHOD not in (old.method, new.method):  # it stored none
            yield Difference(
                "input", part, change.name.removesuffix(".value" * change.name.startswith(VARIABLE)), *change[1:]
            )
    for kind, values_of in (("result", _results), ("rating", _ratings), ("reservation", _reservations)):
        for change in changed(dict(values_of(old)), dict(values_of(new)), SAME_RESULT):
            yield Difference(kind, part, *change)
    earlier = min(old, new, key=lambda rated: rated.method)
    if old.method != new.method:
        for correction in acting_corrections(earlier.spec, later_than(earlier.method)):
            sides = (None if side is earlier else correction.effect for side in (old, new))
            yield Difference("correction", part, correction.id, *sides)


def _by_name(parts: list[Rated]) -> dict[str, Rated]:
    named: dict[str, Rated] = {}
    for rated in parts:
        name = rated.spec.part.label
        named[f"{name} ({len(named) + 1})" if name in named else name] = rated
    return named


def _named(row: Mapping[str, Any]) -> str:
    return f"{row['id']} [{row['case']}]" if row["case"] else str(row["id"])


def _results(rated: Rated) -> Iterator[tuple[str, Value]]:
    variables = rated.results.get("variables", ())
    worked_out = [row | {"id": VARIABLE + row["name"]} for row in variables if row["formula"]]
    for row in (*worked_out, *rated.results["results"]):
        yield _named(row), Value(f"{row['value']:.6g} {row['unit']}".removesuffix(" 1"), row["value"])
    for row in rated.results["checks"]:
        if row["utilisation"] is not None:
            yield f"{_named(row)} utilisation", Value(f"{100 * row['utilisation']:.6g} %", row["utilisation"])


def _ratings(rated: Rated) -> Iterator[tuple[str, Value]]:
    for row in rated.results["checks"]:
        yield _named(row), Value(row["rating"])
    for row in rated.results.get("not_rated", ()):
        yield _named(row), Value("not rated")
    yield "overall", Value(rated.results["overall"])


def _reservations(rated: Rated) -> Iterator[tuple[str, Value]]:
    """In one language, because the report's language is no change."""
    texts: dict[str, list[str]] = {}
    for note in rated.reservations:
        texts.setdefault(note.code, []).append(_WORDS.reservation(note, rated.spec.part.type))
    return ((code, Value(" ".join(lines))) for code, lines in texts.items())
