"""A line as cells, and a cell as a number, a time of day, or a name with its unit."""

import csv
import re
import unicodedata
from datetime import date
from typing import NamedTuple

SPACES = " "
SEPARATORS = ("\t", ";", ",", "|", SPACES)  # in the order in which they are tried
NUMBER = re.compile(r"[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eEdD][-+−]?\d+)?", re.ASCII)
_AS_PYTHON_WRITES = str.maketrans("−,dD", "-.ee")
CLOCK = re.compile(
    r"(?:(?P<y>\d{4})[-/](?P<m>\d\d)[-/](?P<d>\d\d)[T ]|(?P<day>\d\d)\.(?P<month>\d\d)\.(?P<year>\d{4}) )?"
    r"(?P<hours>\d{1,4}):(?P<minutes>[0-5]\d):(?P<seconds>[0-5]\d(?:[.,]\d+)?)"
    r"(?:Z|(?P<zone>[-+]\d\d):?(?P<zone_minutes>[0-5]\d))?",
    re.ASCII,
)
_SECONDS = (" sec", " s")  # as MATLAB writes a timetable
_WORD = re.compile(r'"[^"]*"|\S+')
_WORD_AND_UNIT = re.compile(r'"[^"]*"|\S+(?: [(\[][^()\[\]]*[)\]])?')
_WITH_UNIT = (
    re.compile(r"(.+?)[ _]?\[([^\[\]]*)\]"),
    re.compile(r"(.+?)[ _]?\(([^()]*)\)"),
    re.compile(r"(.+?)(?: in |, | ?/ ?)(\S+)"),
)


class Heading(NamedTuple):
    name: str
    unit: str = ""


def split(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return [word.strip('"') for word in _WORD.findall(line)]
    if '"' in line:
        try:
            return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
        except csv.Error:
            return [line]
    return [cell.strip() for cell in line.split(separator)]


def header_splits(line: str, separator: str) -> list[list[str]]:
    """Between spaces a name may hold spaces of its own, so there is more than one way to part a header."""
    line = line.lstrip("#%/ ")  # a header is often written as a comment
    if line.startswith('("'):  # or as a list of quoted names
        line = line[1:].rstrip().removesuffix(")")
    if separator != SPACES:
        ways = [split(line, separator)]
    else:
        ways = [re.split(r"\s{2,}|\t", line.strip()), _WORD_AND_UNIT.findall(line), _WORD.findall(line)]
    return [[plain(cell.strip('"')) for cell in way] for way in ways]


def plain(name: str) -> str:
    """A spreadsheet's apostrophe, which keeps a text from being a formula, is no part of it."""
    return unicodedata.normalize("NFC", " ".join(name.split())).removeprefix("'")


def heading(cell: str) -> Heading:
    """From F [kN], F (kN), F in kN or F/kN."""
    found = next(filter(None, (pattern.fullmatch(cell) for pattern in _WITH_UNIT)), None)
    return Heading(found[1], found[2].strip()) if found else Heading(cell)


def without_brackets(unit: str) -> str:
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("()", "[]") else unit


def number(cell: str) -> float:
    """Of a cell that NUMBER matches."""
    return float(cell.translate(_AS_PYTHON_WRITES))


def clock_time(cell: str) -> tuple[int, float] | None:
    """The day and the seconds since its start, from 14:05:09.5 with or without a date, or from 2.5 sec."""
    if cell.endswith(_SECONDS) and NUMBER.fullmatch(seconds := cell.rpartition(" ")[0]):
        return 0, number(seconds)
    found = CLOCK.fullmatch(cell)
    if not found:
        return None
    written = found.group("y", "m", "d") if found["y"] else found.group("year", "month", "day")
    try:
        day = date(*map(int, written)).toordinal() if written[0] else 0
    except ValueError:
        return None
    zone = found["zone"] or "+0"
    hours, minutes = (
        int(found["hours"]) - int(zone),
        int(found["minutes"]) - int(zone[0] + (found["zone_minutes"] or "0")),
    )
    return day, 3600 * hours + 60 * minutes + number(found["seconds"])


def clock_start(cell: str) -> tuple[int, float] | None:
    """From where such times count, if this is the first."""
    start = clock_time(cell)
    return (0, 0.0) if start and cell.endswith(_SECONDS) else start


def is_time(cell: str) -> bool:
    return bool(NUMBER.fullmatch(cell) or clock_time(cell))
