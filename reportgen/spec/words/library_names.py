"""Finds the library's names and families in a part's name or a title, as in "C93200 bush" and "Cast iron bush"."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from reportgen.spec.described import Words, says_only, words_of
from reportgen.spec.library import (
    Library,
    LibraryEntry,
    is_textbook_family,
    is_true_of,
    names_in,
    says_another_material,
)
from reportgen.spec.words.layout_words import is_among
from reportgen.spec.words.substances import is_a_material

_SHORT = 3  # signs. Such a grade may as well be a tag or an abbreviation: P10, 660, DS


def library_names_in(library: Library, text: str) -> Iterator[tuple[str, LibraryEntry]]:
    """Each name that the text gives as the part's material, with an entry that it may mean.

    Of "E40-B", only the whole counts. Words such as bronze are left to `materials_in`.
    """
    entries = {entry.id: entry for entry in names_in(library)}
    index = _by_first_word(tuple((entry.id, _all_names(entry)) for entry in entries.values()))
    for number, clause in enumerate(re.split(r"[,;:()]| - ", text)):
        words, end = words_of(clause), 0
        for at, word in enumerate(words):
            found = [each for each in index.get(word, ()) if words[at : at + len(each[0])] == each[0]]
            longest = max((len(spelt) for spelt, _, _ in found), default=0)
            if at + longest > end and found:
                end = at + longest
                for spelt, name, entry_id in found:
                    if len(spelt) == longest and _is_the_parts(name, words[:at], words[end:], is_added=number > 0):
                        yield name, entries[entry_id]


def stands_for(library: Library, entry: LibraryEntry, name: str, named: LibraryEntry) -> bool:
    """Whether a name of the entry `named` is true of this one. A textbook family stands for any of its grades."""
    if is_textbook_family(entry):
        return entry.family == named.family or not says_another_material(library, entry, name)
    return is_true_of(entry, name)


def _all_names(entry: LibraryEntry) -> tuple[str, ...]:
    return entry.id, entry.name, *entry.other_names, entry.family, *entry.family_names


@lru_cache(maxsize=8)
def _by_first_word(names: tuple[tuple[str, tuple[str, ...]], ...]) -> dict[str, list[tuple[Words, str, str]]]:
    index = defaultdict(list)
    for entry_id, its_names in names:
        for name in its_names:
            if (spelt := words_of(name)) and not is_a_material("".join(spelt)):
                index[spelt[0]].append((spelt, name, entry_id))
    return index


def _is_the_parts(name: str, before: Words, after: Words, *, is_added: bool) -> bool:
    """An everyday word or a short grade must stand beside a word for the part: "Steel bush", but not "Steel roller".

    Any other name counts, unless it is that of a shaft or a housing.
    """
    spelt = words_of(name)
    bare = "".join(spelt)
    if len(bare) > _SHORT and not (len(spelt) == 1 and name.islower()):
        return not (after and is_among("owners.other_part", after[0]))
    if after:
        return names_the_part(after[0])
    is_a_tag = bare.isdigit() or len(bare) < _SHORT  # Bush 660, Bush DS
    return not is_a_tag and (names_the_part(before[-1]) if before else is_added)


def names_the_part(word: str) -> bool:
    """Whether it is such as bush, nut or Lager."""
    return bool(word) and says_only((word,), (), "")
