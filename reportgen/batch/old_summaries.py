"""Tells a summary of an earlier run from a bearing list that was begun from one, by what the file holds now."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum
from pathlib import Path

from reportgen import limits
from reportgen.batch.summary import is_summary
from reportgen.errors import SpecError
from reportgen.files import read_bytes
from reportgen.spec.sources.sheets import SUFFIXES, read_sheets
from reportgen.spec.text.decoding import guessed_code_pages
from reportgen.spec.text.rows import TITLE_ROWS, Sheet

_FIRST = ["source", "project", "position", "part", "type", "material", "rating"]
_OTHERS = ("governing", "governing case", "utilisation [%]", "reservations", "report", "errors")
_RATINGS = ("pass", "marginal", "fail", "error")
_LIMIT = re.compile(r"(?P<id>\w+|author:.+) limit (?P<unit>\[.*])")


class Likeness(Enum):
    SUMMARY = "as it was written"
    ANNOTATED = "with remarks of a reader's, which must not be lost"
    OTHER = "a bearing list, or any other file"


def likeness(path: Path) -> Likeness:
    if path.suffix.lower() not in SUFFIXES or not is_summary(path):  # the quick look spares reading each list twice
        return Likeness.OTHER
    try:
        with guessed_code_pages():
            sheets, _ = read_sheets(read_bytes(path, limits.TABLE_BYTES), str(path), len)
    except SpecError:
        return Likeness.OTHER
    filled = [sheet for sheet in sheets if sheet.rows]
    summary = next((sheet for sheet in filled if sheet.rows[0].cells[: len(_FIRST)] == _FIRST), None)
    if summary is None:
        return Likeness.OTHER
    header, *rows = summary.rows
    added = _added_columns(header.cells)
    other_sheets = [sheet for sheet in filled if sheet is not summary]
    if _known_columns(added) or any("[" in name for name in added) or any(map(_has_header, other_sheets)):
        return Likeness.OTHER
    if any(row.text(_FIRST.index("rating")) not in _RATINGS and row.text(_FIRST.index("part")) for row in rows):
        return Likeness.OTHER  # a part was added
    remarks = any(
        len(row.cells) > len(header.cells) or row.text(_FIRST.index("rating")) not in _RATINGS for row in rows
    )
    return Likeness.ANNOTATED if added or other_sheets or remarks else Likeness.SUMMARY


def _added_columns(header: list[str]) -> list[str]:
    """A criterion's columns are known by the limit among them."""
    own = Counter([*_FIRST, *_OTHERS])
    for found in filter(None, map(_LIMIT.fullmatch, header)):
        own.update([found[0], f"{found['id']} {found['unit']}", f"{found['id']} utilisation [%]"])
    return list(Counter(header) - own)


def _has_header(sheet: Sheet) -> bool:
    return any(_known_columns(row.cells) >= 2 for row in sheet.rows[:TITLE_ROWS])


def _known_columns(cells: Sequence[str]) -> int:
    from reportgen.spec.sources.columns import known_columns  # a run of specs alone starts sooner without it

    return known_columns(cells)
