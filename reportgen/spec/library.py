"""An entry of the material library, and how a typed name finds it. Another grade is never taken for a misspelling."""

import re
from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any, NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.described import holds, says_only, words_of
from reportgen.spec.fields import LUBRICATIONS
from reportgen.spec.model import Origin, Proviso, TextbookWear
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.words.substances import materials_in

_SPELT_OUT = 3  # a family of no more is listed with its names, since an id does not say how special a grade is
# They say whose limits these are, and name no material.
_LABELS = ("standard", "house", "project", "company", "derated", "limits", "werksnorm", "projekt", "grenzwerte")
_FILLERS = ("filled", "glass filled", "MoS2", "carbon", "graphite", "oil-impregnated")  # each makes another grade


class LibraryEntry(NamedTuple):
    id: str
    name: str
    source: str
    ratings: Mapping[str, Mapping[str, Any]]  # all figures, for each lubrication
    family: str = ""
    remark: str = ""
    cautions: tuple[str, ...] = ()
    other_names: tuple[str, ...] = ()  # each selects this entry
    family_names: tuple[str, ...] = ()  # each lists this entry among others
    forbids: tuple[str, ...] = ()  # lubrications
    life_model: str = ""
    since: str = ""  # the method that added it to the built-in library, if not the first; a company may have its id
    described_as: tuple[str, ...] = ()  # each is true of it, and may stand beside one of its names
    provisos: tuple[Proviso, ...] = ()
    wear: TextbookWear | None = None
    part_types: tuple[str, ...] = ()  # as in Origin
    specific_load: Quantity | None = None

    def serves(self, lubrication: str) -> bool:
        sure_of = LUBRICATIONS[: LUBRICATIONS.index(lubrication) + 1]
        return lubrication not in self.forbids and any(condition in self.ratings for condition in sure_of)

    def provisos_for(self, rated_for: str) -> list[Proviso]:
        return [each for each in self.provisos if rated_for in (each.lubrications or (rated_for,))]

    def rated_for(self, lubrication: str) -> str:
        """The best lubrication that the entry is rated for and that the part is sure to get."""
        if lubrication in self.forbids:
            raise Refusal(Message("lubrication-ruled-out", id=self.id, lubrication=lubrication))
        for condition in reversed(LUBRICATIONS[: LUBRICATIONS.index(lubrication) + 1]):
            if condition in self.ratings:
                return condition
        given = Message("dry-by-default") if lubrication == "dry" else lubrication
        raise Refusal(Message("needs-lubricant", id=self.id, rated=", ".join(self.ratings), lubrication=given))


Library = Mapping[str, LibraryEntry]  # by key_of(id)


class LazyLibrary(Library):
    """One that reads an entry's figures only when that entry is asked for."""

    without_figures: Sequence[LibraryEntry]


def names_in(library: Library) -> Iterable[LibraryEntry]:
    """Every entry, to search by its names. Its figures may be left out: take those from the library by its id."""
    return library.without_figures if isinstance(library, LazyLibrary) else library.values()


def is_textbook_family(entry: LibraryEntry | Origin) -> bool:
    """Whether it holds design values for a kind of material, and not the rating of a grade."""
    return bool(entry.since) and entry.id.startswith("textbook-")


def entry_of(library: Library, origin: Origin | None) -> LibraryEntry | None:
    """The entry that a resolved spec's figures came from, and not another that has the same id."""
    entry = library.get(key_of(origin.id)) if origin else None
    return entry if origin and entry and entry.since == origin.since else None


def find_entry(library: Library, wanted: str) -> LibraryEntry:
    """A family's name and an unknown grade are refused, and the message offers the family's textbook entry."""
    if entry := selected_entry(library, wanted):
        return entry
    bare, grades = _bare(wanted), [entry for entry in names_in(library) if not is_textbook_family(entry)]
    members = [e for e in grades if bare in map(_bare, (*_families(e), *e.other_names))]
    members = members or [e for e in grades if _describes(wanted, e, _families(e))]
    meant = next(
        (e.id for e in names_in(library) if any(_is_misspelt(wanted, n) for n in (e.id, *e.other_names))), None
    )
    if meant and not members:
        raise Refusal(Message("material-misspelt", typed=quoted(wanted), meant=meant))
    start = _to_start_with(library, wanted)
    if members:
        listed = ", ".join(map(_with_name, members) if len(members) <= _SPELT_OUT else (e.id for e in members))
        raise Refusal(Message("material-is-a-family", typed=quoted(wanted), members=listed, start=start))
    where = Message("library-listed")
    if 0 < len(namesakes := _namesakes(grades, wanted)) <= _SPELT_OUT:
        where = Message("library-has-namesakes", entries=", ".join(map(_with_name, namesakes)))
    elif family := _family_in(grades, wanted):
        where = Message("library-has-family", family=family)
    raise Refusal(Message("material-unknown", typed=quoted(wanted), where=where, start=start))


def _with_name(entry: LibraryEntry) -> str:
    return f"{entry.id} for {quoted(entry.name)}"


def _to_start_with(library: Library, wanted: str) -> Message:
    """A family that the words name outright, as "sintered bronze" does, goes before one that they only fit."""
    named, typed = _families_named(library, wanted), words_of(wanted)
    outright = [entry for entry in named if holds(typed, [entry.family])]
    lines = ", ".join(f'"material: {entry.id}"' for entry in outright or named)
    return Message("textbook-entry", lines=lines) if lines else Message("textbook-entries")


def _families_named(library: Library, wanted: str) -> list[LibraryEntry]:
    """The textbook entries of the families that the words name, or to which a grade named among them belongs."""
    typed = words_of(wanted)
    kin = {entry.family for entry in names_in(library) if holds(typed, (*entry.other_names, entry.family))}
    families = [entry for entry in names_in(library) if is_textbook_family(entry)]
    return [library[key_of(entry.id)] for entry in families if entry.family in kin or holds(typed, _families(entry))]


def named_entry(library: Library, wanted: str) -> LibraryEntry | None:
    """The one entry that has this id or name, alone or beside its own family's, as in "bronze SAE 660"."""
    if key_of(wanted) in library:
        return library[key_of(wanted)]
    if not (bare := _bare(wanted)):
        return None
    found = [entry for entry in names_in(library) if bare in map(_bare, _names(entry))]
    found = found or [entry for entry in names_in(library) if _is_beside_its_family(bare, entry)]
    return library[key_of(found[0].id)] if len(found) == 1 and not _is_a_family(library, wanted) else None


def selected_entry(library: Library, wanted: str) -> LibraryEntry | None:
    """The one entry that has this name, or one of whose names stands there among words that are true of it."""
    if entry := named_entry(library, wanted):
        return entry
    if _is_a_family(library, wanted):
        return None
    found = [entry for entry in names_in(library) if _describes(wanted, entry, _own_names(entry))]
    return library[key_of(found[0].id)] if len(found) == 1 else None


def identity_of(library: Library, name: str) -> str:
    """The same for all names of one material."""
    entry = selected_entry(library, name)
    return key_of(entry.id if entry else name)


def _is_a_family(library: Library, wanted: str) -> bool:
    return any(_bare(wanted) in map(_bare, _families(entry)) for entry in names_in(library))


def _describes(wanted: str, entry: LibraryEntry, by: Iterable[str]) -> bool:
    return holds(words_of(wanted), by) and is_true_of(entry, wanted)


def is_true_of(entry: LibraryEntry, text: str) -> bool:
    """The brackets of an entry's name do not count: they list its layers, and "DU bronze" is another grade."""
    typed = words_of(text)
    in_its_name = (word for word in words_of(entry.name.partition("(")[0]) if word.isalpha() and len(word) > 2)
    return says_only(typed, (*_names(entry), *_families(entry), *entry.described_as, *in_its_name), entry.family)


def says_another_material(library: Library, entry: LibraryEntry, name: str) -> bool:
    """Whether a name that is printed over this entry's limits may mean something else.

    It is harmless if all its words are true of the entry or a mere label. A remark with a label may follow, as in
    "DU, derated by rule 7", unless it names a material or starts like a grade, as in "Delrin (AF, derated)". Any other
    word, as in "DU equivalent" or "DU (or equal)", makes it another material.
    """
    rest = [word for word in _pieces(name) if not is_true_of(entry, word) and word.casefold() not in _LABELS]
    unlabelled = " ".join(word for word in _pieces(name) if word.casefold() not in _LABELS)
    if not rest or is_true_of(entry, name) or is_true_of(entry, unlabelled):
        return False
    typed = words_of(name)
    if is_textbook_family(entry):  # it stands for any grade of its family
        return entry not in _families_named(library, name)
    if not holds(words_of(_title(name)), _own_names(entry)):
        return True
    title = _pieces(_title(name))
    remark = _pieces(name)[len(title) :]
    if any(word in rest for word in remark) and not any(word.casefold() in _LABELS for word in remark):
        return True
    materials = {each for other in names_in(library) for each in (*_families(other), *other.other_names)}
    if holds(typed, (each for each in (*materials, *_FILLERS) if not is_true_of(entry, each))):
        return True
    own = {word for each in _own_names(entry) if holds(typed, [each]) for word in words_of(each)}
    grade = [word for word in remark[:1] if _looks_like_a_grade(word)]
    return any(word in rest and not own >= {*words_of(word)} for word in (*title, *grade))


def is_a_label(name: str, part: str) -> bool:
    """Whether a name says only whose limits these are, as "House standard 7" does. Any other word may be a material."""
    typed = words_of(name)
    small = [word for word in _pieces(name) if word.isdecimal() or (word.islower() and len(word) < 4)]  # "as per"
    between = small if holds(typed, _LABELS) else []
    return not materials_in(name) and says_only(typed, (*_LABELS, *between, part), "")


def entries_meant(library: Library, name: str, part_type: str) -> list[LibraryEntry]:
    """The entry that a name selects, or else the textbook entries of its family for this type of part."""
    if entry := selected_entry(library, name):
        return [entry]
    return [entry for entry in _families_named(library, name) if part_type in (entry.part_types or (part_type,))]


def _title(name: str) -> str:
    """Without the remark that may follow it."""
    return re.split(r"[,;:(]| [-–—] | (?:with|mit) ", name)[0]


def _pieces(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name[:200])


def _looks_like_a_grade(word: str) -> bool:
    return word[0].isalpha() and (word.isupper() or not word.isalpha())


def _own_names(entry: LibraryEntry) -> Iterable[str]:
    """Without one that is its family's too, such as PTFE."""
    return (name for name in _names(entry) if _bare(name) not in map(_bare, _families(entry)))


def _names(entry: LibraryEntry) -> Iterable[str]:
    return entry.id, entry.name, *entry.other_names


def _families(entry: LibraryEntry) -> Iterable[str]:
    return entry.family, *entry.family_names


def _is_beside_its_family(bare: str, entry: LibraryEntry) -> bool:
    rests = {rest for kin in map(_bare, _families(entry)) for rest in (bare.removeprefix(kin), bare.removesuffix(kin))}
    return len(rests) > 1 and any(name and name in rests for name in map(_bare, _names(entry)))


def _namesakes(grades: Iterable[LibraryEntry], wanted: str) -> list[LibraryEntry]:
    """The entries whose names hold these words and end alike, as a maker's "oil-impregnated maple" does."""
    typed = words_of(wanted)
    names = ((entry, words_of(entry.name.partition("(")[0])) for entry in grades)
    return [entry for entry, name in names if len(typed) > 1 and name[-1:] == typed[-1:] and {*typed} <= {*name}]


def _family_in(grades: Iterable[LibraryEntry], wanted: str) -> str:
    """The family that a grade's name begins or ends with, as POM in POM-C and PA in PA66."""
    words = re.findall(r"[^\W\d_]+", wanted[:60].lower())
    ends = {"".join(part) for count in (1, 2) for part in (words[:count], words[-count:])} - {""}
    families = [family for entry in grades for family in _families(entry) if _bare(family) in ends]
    return max(families, key=len, default="")


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+|\+", name.lower())


@lru_cache(maxsize=2048)  # every search goes through all of the library's names
def _bare(name: str) -> str:
    return "".join(_words(name))


def _is_misspelt(typed: str, name: str) -> bool:
    """A slip in the first word, which is the maker or the polymer. The later words, and any digits, are the grade."""
    (first, *grade), (meant, *its_grade) = _words(typed[:60]) or [""], _words(name) or [""]
    if grade != its_grade or not (first + meant).isalpha() or abs(len(first) - len(meant)) > 1:
        return False
    if not grade and (len(meant) < 6 or first.startswith(meant)):  # DX is no slip for DU, nor TeflonS for Teflon
        return False
    return first[0] == meant[0] and SequenceMatcher(None, first, meant).ratio() >= (0.66 if grade else 0.8)
