"""Opens the blocks that an author made up, such as geometry, shaft or limits."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reportgen.spec.fields import GEOMETRY, INPUTS
from reportgen.spec.meaning.entries import (
    MOST_KEYS,
    TOP,
    VERBATIM,
    entries_of,
    is_an_input,
    keys_in,
    text_of,
    with_text,
)
from reportgen.spec.text.nodes import Entry
from reportgen.spec.text.numbers import is_figure, kinds_of_value
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import has_one_of, is_a_section, is_among, words_in
from reportgen.spec.words.terms import read_choice, read_term

_NOT_THE_NUTS = {"length", "nut_length", "thickness"}  # under screw
_TO_AND_FRO = {"swing", "half_angle", "stroke"}
_OF_A_DRIVE = {"thread", "lead", "starts"}


class Found(NamedTuple):
    entry: Entry
    block: str  # the field table's block that its surroundings stand for
    part_block: Entry | None = None  # the one around it that says what the part is, as washer does


def unwrapped(entry: Entry, block: str, part_block: Entry | None = None) -> Iterator[Found]:
    """The entry itself, or all that it holds."""
    entry = with_its_unit(entry)
    inner = list(entries_of(entry.node).values())
    may_open = 0 < len(inner) <= MOST_KEYS and block != "project" and keys_in("inputs", entry).isdisjoint(VERBATIM)
    opened = _opened(entry.typed_key, inner, block) if may_open else []
    if not opened:
        yield Found(entry, block, part_block)
    elif is_among("owners.this_part", entry.typed_key):
        part_block = entry
    for each in opened:
        yield from unwrapped(each.entry, each.block, part_block)


def is_a_maximum(entry: Entry) -> bool:
    """Whether it is an input with "max" in its label. Among a bearing's data, that may be the catalogue's figure."""
    return any(word.startswith(("max", "hoechst")) for word in words_in(entry.typed_key)) and is_an_input(entry)


def with_its_unit(entry: Entry) -> Entry:
    """`load: {value: 2, unit: kN}` is 2 kN."""
    inner = entries_of(entry.node).values()
    if len(inner) != 2:
        return entry
    texts = [text_of(each.node) for group in ("values", "units") for each in inner if is_among(group, each.typed_key)]
    if len(texts) == 2 and is_figure(texts[0]) and texts[1] and not is_figure(texts[1]):
        return with_text(entry, " ".join(texts))
    return entry


def _opened(word: str, inner: list[Entry], block: str) -> list[Found]:
    """The entries of a made-up block, each with the block that it belongs in. Empty if its name does not say."""
    name = inner[0]._replace(typed_key=word)
    if figures := _a_materials(word, inner, block):
        return [Found(each, "material") for each in figures]
    if block == "material":
        return []
    if "material" in keys_in(TOP, name):
        return [Found(each, "material") for each in inner]
    if "part" in keys_in(TOP, name) or is_among("owners.this_part", word):
        return [Found(_if_known(word, each) if not keys_in("part", each) else each, "part") for each in inner]
    if "inputs" in keys_in(TOP, name) or is_a_section(word):
        if has_one_of("of_the_bearing", word) and any(map(is_a_maximum, inner)):
            return []
        return [Found(_in_a_section(word, each, inner), "inputs") for each in inner]
    if is_among("owners.screw", word):
        return [Found(_of_a_screw(word, each), "inputs") for each in inner]
    if is_among("owners.other_part", word) or is_an_input(name):
        return [Found(_after(word, each), "inputs") for each in inner]
    return []


def _in_a_section(word: str, entry: Entry, beside: list[Entry]) -> Entry:
    """A key that the section's topic puts in doubt keeps that word beside it, and is then refused as unknown."""
    for topic, changed in (("surroundings", _of_the_surroundings), ("load", _of_a_load), ("motion", _of_a_motion)):
        if has_one_of(f"topics.{topic}", word) and (found := changed(word, entry, beside)):
            return found
    return entry if is_an_input(entry) else _if_known(word, entry)


def _of_the_surroundings(word: str, entry: Entry, _: list[Entry]) -> Entry | None:
    term = read_term(entry.typed_key, "inputs")
    figure = term.with_unit(text_of(entry.node))
    if "temperature" in term.keys and not re.search("bearing|lager", entry.typed_key, re.IGNORECASE):
        return with_text(entry, figure)._replace(typed_key="ambient_temperature")
    may_be_a_fluids = _is_bare(entry) and kinds_of_value(figure) & {Kind.PRESSURE, Kind.VELOCITY}
    return _after(word, entry) if may_be_a_fluids else None


def _of_a_load(word: str, entry: Entry, beside: list[Entry]) -> Entry | None:
    text, holds_the_motion_too = text_of(entry.node), has_one_of("topics.motion", word)
    if is_among("kinds", entry.typed_key):
        if read_choice(text, INPUTS["load_direction"].choices):
            return entry._replace(typed_key="load_direction")
        return None if holds_the_motion_too and not read_choice(text, ("static",)) else _after(word, entry)
    holds_the_motion_too |= any(keys_in("inputs", each) & _TO_AND_FRO for each in beside)
    if _is_bare(entry) and "frequency" in keys_in("inputs", entry) and not holds_the_motion_too:
        return entry._replace(typed_key=f"{entry.typed_key} under {word}")
    return None


def _of_a_motion(word: str, entry: Entry, _: list[Entry]) -> Entry | None:
    keys = keys_in("inputs", entry)
    is_a_size = keys and keys <= GEOMETRY.keys() - _OF_A_DRIVE
    return _after(word, entry) if is_a_size and not has_one_of("topics.size", word) else None


def _is_bare(entry: Entry) -> bool:
    """Whether the label is one word, and so does not say whose figure it is, as "bearing pressure" does."""
    return len([each for each in words_in(read_term(entry.typed_key, "inputs").word) if each != "max"]) == 1


def _a_materials(word: str, inner: list[Entry], block: str) -> list[Entry]:
    """The entries of a block of limits. Empty if it has no limit of p or p·v, since it may then hold the duty."""
    if is_among("limits", word):
        inner = [each if keys_in("material", each) else _after("allowable", each) for each in inner]
    elif not is_among("data_sheets", word) or (is_a_section(word) and block != "material"):
        return []
    has_a_limit = any(keys_in("material", each) & {"p_allow", "pv_allow"} for each in inner)
    return inner if block == "material" or has_a_limit else []


def _after(first_word: str, entry: Entry) -> Entry:
    return entry._replace(typed_key=f"{first_word} {entry.typed_key}")


def _if_known(first_word: str, entry: Entry) -> Entry:
    """The entry after its owner's name, if the two make a known word: under nut, a length is the nut length."""
    both = _after(first_word, entry)
    return both if keys_in("inputs", both) else entry


def _of_a_screw(word: str, entry: Entry) -> Entry:
    if is_among("kinds", entry.typed_key):
        return entry._replace(typed_key="thread form")
    both = _after(word, entry)
    is_the_threads = is_an_input(entry) and not keys_in("inputs", entry) & _NOT_THE_NUTS
    return entry if is_the_threads and not is_an_input(both) else both
