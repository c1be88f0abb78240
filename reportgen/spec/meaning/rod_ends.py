"""A rod end is rated as a spherical bearing with an eye, so the word for it must not get lost with the part type."""

import re
from collections.abc import Sequence

_ROD_END = re.compile(r"rod[ _-]?end|gelenkk(o|ö|oe)pf", re.IGNORECASE)


def level_of_a_rod_end(types: Sequence[Sequence[str]], numbered: Sequence[bool], name: str) -> int | None:
    """The file that calls the part a rod end, by the nearest type or else by its name. None if none does.

    `types` and `numbered` are by file, the nearest first: the type as typed, and whether it gives a part number.
    """
    for level, (typed, has_a_number) in enumerate(zip(types, numbered, strict=True)):
        if any(_ROD_END.search(text[:100]) for text in typed):
            return level
        if has_a_number:
            return None  # a bare bearing may well sit at a cylinder's rod end
        if typed:
            break
    return 0 if _ROD_END.search(name[:100]) else None
