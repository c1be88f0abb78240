"""The keys that a word stands for, where that can be told only once the part has been resolved."""

from collections.abc import Collection

from reportgen.spec.text.nodes import key_of
from reportgen.spec.words import sizes
from reportgen.spec.words.terms import read_term


def key_among(typed: str, keys: Collection[str]) -> str | None:
    """The key itself, or the only one of these that the word fits."""
    if (key := key_of(_bare(typed))) in keys:
        return key
    meant = meanings_of(typed) & set(keys)
    return min(meant) if len(meant) == 1 else None


def sizes_named(typed: str, part_type: str) -> Collection[str]:
    """The dimensions that a word for the whole size stands for."""
    return sizes.keys_of(part_type) if "size" in meanings_of(typed) else ()


def meanings_of(typed: str) -> frozenset[str]:
    word = _bare(typed)
    found = read_term(word, "inputs").keys | read_term(word, "material").keys
    return found | (read_term(word, "part").keys & {"designation"}) | (read_term(word, "").keys & {"material"})


def may_name_a_temperature_limit(word: str) -> bool:
    """One with a bracket after it was named under `columns`, which settles what it means."""
    return "(" not in word and bool(read_term(word, "material").keys & {"temperature_max", "temperature_min"})


def _bare(typed: str) -> str:
    return typed.removeprefix("inputs.").removeprefix("material.").removeprefix("part.")
