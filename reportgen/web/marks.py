"""Finds an open part again among those of its file, which may have been sorted, added to or edited meanwhile."""

from collections.abc import Callable
from typing import NamedTuple
from zlib import crc32


class Parts(NamedTuple):
    """Those of one file, by their numbers from 1."""

    total: int
    title: Callable[[int], str]  # its position and name
    content: Callable[[int], str]

    def mark(self, number: int) -> str:
        return f"{_short(self.title(number))}-{_short(self.content(number))}-{self.total}"

    def find(self, number: int, mark: str) -> int | None:
        """The part that is unchanged, or else the one of that title. None where that leaves a doubt."""
        if mark.count("-") != 2:
            return number if 1 <= number <= self.total else None
        title, content, total = mark.split("-")
        nearest_first = sorted(range(1, self.total + 1), key=lambda each: abs(each - number))
        if unchanged := next((each for each in nearest_first if _short(self.content(each)) == content), None):
            return unchanged
        namesakes = [each for each in nearest_first if _short(self.title(each)) == title]
        if total == str(self.total) and (self.total == 1 or number in namesakes):
            return nearest_first[0]
        return namesakes[0] if len(namesakes) == 1 else None


def _short(text: str) -> str:
    return f"{crc32(text.encode(errors='replace')):x}"
