"""Whether an update left a value as it was. Programs also write again, in their own way, what they have not changed."""

from collections.abc import Set
from typing import Any

from reportgen.signoff.objects import Revision
from reportgen.signoff.syntax import Entries, Reference, Stream


class Comparison:
    """Values are the same only if their types are, but 5 is 5.0: `syntax` refuses a fraction where that matters.

    A dictionary or an array is still the same once it has been made a new object, with a number of its own.
    """

    def __init__(self, old: Revision, new: Revision) -> None:
        self.old, self.new = old, new
        self.numbered: set[int] = set()  # the new objects of that kind, in all that was found to be the same

    def same_object(self, number: int) -> bool:
        reference = self.new.in_force(number)
        return reference == self.old.in_force(number) and self.same(
            *(r.resolve(reference) for r in (self.old, self.new))
        )

    def same(self, before: Any, after: Any) -> bool:
        if isinstance(before, dict | list) and isinstance(after, Reference):
            if self.old.in_force(after.number) or not self.same(before, self.new.resolve(after)):
                return False
            self.numbered.add(after.number)
            return True
        if isinstance(before, Stream) and isinstance(after, Stream):
            return before.packed == after.packed and self.same(before.entries, after.entries)
        if isinstance(before, dict) and isinstance(after, dict):
            return self.difference(before, after) is None
        if isinstance(before, list) and isinstance(after, list):
            return len(before) == len(after) and all(map(self.same, before, after))
        return bool(before == after)

    def difference(self, before: Entries, after: Entries, but: Set[str] = frozenset()) -> str | None:
        """The first key whose value is not the same."""
        keys = sorted({*before, *after} - set(but))
        return next((key for key in keys if not self.same(before.get(key), after.get(key))), None)
