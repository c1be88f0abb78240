"""What an unsaved change to a shared file does to the parts that inherit from it."""

from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from reportgen.web.draft import Draft
from reportgen.web.overview import Listed, Overview, Unfinished


class Effects(NamedTuple):
    parts: list[Listed]  # all that inherit from it, those that turn worse first

    @property
    def worse(self) -> list[Listed]:
        return [part for part in self.parts if part.turns_worse]

    @property
    def mark(self) -> str:
        """Of those that turn worse, and how. The file is saved only from a page that has shown just these."""
        worse = sorted((part.file, part.number, part.rated.rating.value if part.rated else "") for part in self.worse)
        return f"{crc32(ascii(worse).encode()):x}" if worse else ""


def effects_of(draft: Draft, overview: Overview, seconds: float) -> Effects | Unfinished:
    if not (draft.opened.is_shared and draft.is_changed) or draft.outcome.problems:
        return Effects([])
    return effects_if(draft.opened.file, draft.edited.data, overview, seconds)


def effects_if(file: Path, data: bytes, overview: Overview, seconds: float) -> Effects | Unfinished:
    """If that file held these bytes."""
    listing = overview.trial(file, data, seconds)
    if isinstance(listing, Unfinished):
        return listing
    return Effects(sorted((part for part in listing.parts if part.before), key=lambda part: not part.turns_worse))
