"""Finds a part's type: as it is declared, or as figures imply that no sleeve can have."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from reportgen.errors import Refusal
from reportgen.spec.field import Field
from reportgen.spec.fields import GEOMETRY, INPUTS
from reportgen.spec.forms import PartForm
from reportgen.spec.meaning.entries import MOST_KEYS, entries_of, name_of, term_of, text_of
from reportgen.spec.text.nodes import Entry, Node, key_of
from reportgen.spec.text.numbers import DASHES, FASTENING_THREAD, LETTERS, THREAD, is_zero, looks_like_a_size
from reportgen.spec.words import sizes
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.terms import read_choice
from reportgen.spec.words.vocabulary import vocabulary

USUAL_TYPE = "sleeve"
# Every word for a type but the sleeve has one of these in it. Any other name spares loading the vocabulary.
STEM_OF_A_TYPE = re.compile(
    "flan|bund|thrust|washer|scheibe|nut|mutter|screw|spindel|spherical|gelenk|rod|plat|pad|strip|leiste|stueck"
    "|hat|collar|liner|slid|gib|gewinde|schraube"
)
_END_OF_A_NAME = re.compile(r",| \(| (?:for|of|in|at|für) ", re.IGNORECASE)
_ALSO_WHAT_A_BUSH_CARRIES = ("screw", "plate", "spindel", "bearing", "lager", "pivot", "pin", "shaft", "roller")
_TELLING = {*GEOMETRY, "size", "load", "axial_load", "pressure"}
_ONLY_OF = {
    "lead_screw": {"thread", "nut_length", "lead", "starts"},
    "flanged_bush": {"flange_diameter", "flange_thickness"},
    "spherical": {"sphere_diameter"},
}
_CALLED_A_BUSH_TOO = ("flanged_bush", "spherical")
_NO_PLACE = ""


class Implied(NamedTuple):
    type: str
    level: int  # of the farthest file that it takes
    words: tuple[str, ...]  # that show it


def part_texts(root: Node, fields: Mapping[str, Field], *keys: str) -> list[str]:
    """Those that the part has under these keys, in any of their words."""
    part = root.child("part")
    texts = (text_of(part and part.child(name_of(part, "part", key, fields["part"].fields) or "")) for key in keys)
    return list(filter(None, (text_of(part) * ("name" in keys), *texts)))


def declared_type(root: Node, fields: Mapping[str, Field], type_in_stock: Callable[[str], str | None]) -> str | None:
    for text in part_texts(root, fields, "type"):
        if choice := read_choice(text, fields["part"].fields["type"].choices):
            return choice.name
    return next(map(type_in_stock, part_texts(root, fields, "designation")), None)


def type_called(name: str, part_types: tuple[str, ...]) -> str | None:
    """The part type that a name gives by its last word: a "Washer pump bush" is a bush."""
    words = LETTERS.findall(_END_OF_A_NAME.split(name[:100])[0].casefold())
    for end in range(len(words), 0, -1):
        for phrase in (" ".join(words[max(end - count, 0) : end]) for count in (3, 2, 1)):
            if phrase in _ALSO_WHAT_A_BUSH_CARRIES and len(words) > 1:
                return None
            if choice := read_choice(phrase, part_types):
                return choice.name
    return None


def names_another_type(name: str, part_types: tuple[str, ...]) -> bool:
    may_name_one = STEM_OF_A_TYPE.search("".join(pieces(name[:100])))
    return bool(may_name_one) and type_called(name, part_types) not in (None, USUAL_TYPE)


def implied_type(roots: Sequence[Node], names: Sequence[str], forms: Mapping[str, PartForm]) -> Implied | None:
    """The one other type that the figures show, where they do not make a sleeve.

    `roots` are the spec's files, the nearest first, and `names` what the part is called.
    """
    layers = [_telling_entries(root) for root in roots]
    sleeve = forms[USUAL_TYPE]
    all_as_sleeve = {_key(entry, sleeve) for layer in layers for entry in layer}
    is_whole = bool(all_as_sleeve & {"size", "pressure", "load_rating"} or all_as_sleeve >= {"diameter", "length"})
    is_a_sleeve = is_whole and _fits(layers[0], sleeve)
    if is_a_sleeve and not any(map(_is_a_flat_ring, layers[0])):
        return None
    called = next(filter(None, (type_called(name, tuple(forms)) for name in names)), None)
    if (is_a_sleeve and called != "thrust_washer") or (is_whole and called != "lead_screw" and _is_bolted(layers[0])):
        return None
    for level in range(1 if is_whole else len(layers)):
        entries = [entry for layer in layers[: level + 1] for entry in layer]
        shown = {name: _signs(form, entries, sleeve, called, all_as_sleeve) for name, form in forms.items()}
        possible = [name for name in shown if shown[name] and _may_be_called(name, called)]
        if len(possible) > 1:
            possible = [name for name in possible if _fits(layers[level], forms[name])]
        if len(possible) == 1:
            return Implied(possible[0], level, tuple(dict.fromkeys(shown[possible[0]])))
    return None


def _is_a_flat_ring(entry: Entry) -> bool:
    """Whether it is a size, such as 20x60x5 mm, that is shorter than its two walls are thick."""
    if not looks_like_a_size(text_of(entry.node)):
        return False
    with suppress(Refusal, ValueError):
        figures = sizes.dimensions(text_of(entry.node), USUAL_TYPE, header=_word(entry))
        bore, outside, length = (float(each.split()[0].lstrip("Ø").replace(",", ".")) for each in figures.values())
        return length < outside - bore
    return False


def _is_bolted(entries: list[Entry]) -> bool:
    """Whether its thread may be that of a bolt on which a bush turns: one such as M12, with no nut length."""
    has_a_nut = any(term_of(each, "inputs").keys == {"nut_length"} for each in entries)
    return not has_a_nut and any(FASTENING_THREAD.match(text_of(each.node)) for each in entries)


def _may_be_called(part_type: str, called: str | None) -> bool:
    return called in (None, part_type) or (called == USUAL_TYPE and part_type in _CALLED_A_BUSH_TOO)


def _signs(
    form: PartForm, entries: list[Entry], sleeve: PartForm, called: str | None, as_sleeve: set[str]
) -> list[str]:
    """The words that show the part to be of this type. Empty if they do not."""
    words = {_key(entry, form): _word(entry) for entry in reversed(entries)}
    foreign = {_key(entry, form): _word(entry) for entry in entries if _key(entry, sleeve) == _NO_PLACE}
    is_called_so = called == form.name
    if form.name in _ONLY_OF:
        own = _ONLY_OF[form.name] | ({"axial_load"} if is_called_so else set())
        return [word for key, word in foreign.items() if key in own]
    shape = ["size"] if "size" in words and is_called_so else list(form.area)
    if form is sleeve or _NO_PLACE in words or not words.keys() >= {*shape}:
        return []
    # A ring with an axial load and no length is a washer, and a length and a width with no bore are a plate's.
    is_a_ring = form.name == "thrust_washer" and "load" in foreign and not as_sleeve & {"length", "load"}
    is_flat = form.name == "slide_plate" and not as_sleeve & {"diameter", "size"}
    is_shown = is_called_so or is_a_ring or is_flat
    return [words[key] for key in (*shape, *["load"] * ("load" in foreign))] if is_shown else []


def _telling_entries(root: Node) -> list[Entry]:
    """The sizes and loads that are filled in."""
    entries = list(entries_of(root.child("inputs")).values())[:MOST_KEYS]
    filled = (each for each in entries if text_of(each.node) not in ("", *DASHES) and not is_zero(text_of(each.node)))
    return [
        each
        for each in filled
        if key_of(each.typed_key) in _TELLING
        or (key_of(each.typed_key) not in INPUTS and (term_of(each, "inputs").keys & _TELLING or _is_a_pitch(each)))
    ]


def _is_a_pitch(entry: Entry) -> bool:
    return vocabulary().restated_as(term_of(entry, "inputs").word) in ("pitch", "tpi")


def _word(entry: Entry) -> str:
    return term_of(entry, "inputs").word


def _fits(entries: list[Entry], form: PartForm) -> bool:
    keys = [_key(entry, form) for entry in entries]
    return _NO_PLACE not in keys and keys.count("length") < 2


def _key(entry: Entry, form: PartForm) -> str:
    """What a part of this type reads the entry as."""
    key, text = key_of(entry.typed_key), text_of(entry.node)
    if key in _TELLING - {"size"} and form.takes(key):
        return key
    if _is_a_pitch(entry):
        return "thread" if form.takes("thread") else _NO_PLACE
    term = term_of(entry, "inputs")
    key = next((each.key for each in term.settled(form.name, text) if form.takes(each.key)), _NO_PLACE)
    if "size" in term.keys and key == "thread":
        return key if THREAD.match(text) else _NO_PLACE
    return key if key != "size" or _is_its_size(text, term.word, form) else _NO_PLACE


def _is_its_size(text: str, header: str, form: PartForm) -> bool:
    with suppress(Refusal):
        figures = sizes.dimensions(text, form.name, header=header)
        with suppress(KeyError, ValueError):  # 200 x 40 x 10 is no bush
            return float(figures["outer_diameter"].split()[0]) > float(figures["diameter"].split()[0])
        return True
    return False
