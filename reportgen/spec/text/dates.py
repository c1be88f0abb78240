"""Reads a date as people type it, and finds the date of a report that names none."""

import os
import re
from datetime import UTC, date, datetime

from reportgen.errors import Problem, Refusal, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.text.phrases import either

# Spelt out here because strptime's month names follow the machine's locale.
_MONTHS = (
    "january januar jänner",
    "february februar",
    "march märz mrz",
    "april",
    "may mai",
    "june juni",
    "july juli",
    "august",
    "september",
    "october oktober",
    "november",
    "december dezember",
)
_TIME_OF_DAY = re.compile(r"[ t]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[-+]\d\d:?\d\d)?$")
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")


def read_date(typed: str) -> date:
    text = _WEEKDAY.sub("", _TIME_OF_DAY.sub("", typed.lower()))
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    parts = re.findall(r"[^\s,./-]+", text)
    words = [part for part in parts if not part.isdecimal()]
    numbers = [part for part in parts if part.isdecimal()]
    try:
        if len(parts) != 3 or not any(len(number) == 4 for number in numbers):
            raise ValueError
        if words:
            (word,), (day, year) = words, sorted(numbers, key=len)
            return date(int(year), _month(word), int(day))
        first, second, third = map(int, numbers)
        if len(numbers[0]) == 4:
            return date(first, second, third)
        if len(numbers[2]) != 4:
            raise ValueError
        if "." in text or first > 12 or first == second:
            return date(third, second, first)
        if second > 12:
            return date(third, first, second)
        readings = either(str(date(third, first, second)), str(date(third, second, first)))
    except (ValueError, OverflowError):
        raise Refusal(Message("no-date", typed=quoted(typed))) from None
    raise Refusal(Message("date-with-two-readings", typed=quoted(typed), readings=readings))


def _month(word: str) -> int:
    for number, names in enumerate(_MONTHS, 1):
        if len(word) >= 3 and any(name.startswith(word) for name in names.split()):
            return number
    raise ValueError(word)


def default_date() -> date:
    """SOURCE_DATE_EPOCH as a day in UTC, else today."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not epoch:
        return date.today()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    except (ValueError, OverflowError, OSError):
        message = Message("no-epoch", typed=quoted(epoch))
        raise SpecError(Problem("SOURCE_DATE_EPOCH", message)) from None
