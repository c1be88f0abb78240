"""Looks words up in layout.yaml."""

from functools import cache
from pathlib import Path

from reportgen.spec.words import substances
from reportgen.spec.words.spelling import load_words
from reportgen.spec.words.vocabulary import vocabulary

_LONGEST = 100


@cache
def _groups() -> dict[str, list[str]]:
    """By a group's name, such as owners.screw."""
    groups: dict[str, list[str]] = {}
    lubricants = {"lubricants": load_words(substances.FILE)["lubricants"]}
    for name, listed in (load_words(Path(__file__).with_name("layout.yaml")) | lubricants).items():
        inner = (
            {f"{name}.{key}": words for key, words in listed.items()} if isinstance(listed, dict) else {name: listed}
        )
        groups |= {key: ["".join(words_in(word)) for word in words] for key, words in inner.items()}
    return groups


def words_in(text: str) -> list[str]:
    return vocabulary().written_out(text[:_LONGEST])


def listed(group: str) -> list[str]:
    return _groups()[group]


def is_among(group: str, text: str) -> bool:
    return len(text) <= _LONGEST and "".join(words_in(text)) in listed(group)


def has_one_of(group: str, text: str) -> bool:
    return any(word in listed(group) for word in words_in(text))


def begins_a_word(group: str, text: str) -> bool:
    return any(word.startswith(tuple(listed(group))) for word in words_in(text))


def is_a_peak(text: str) -> bool:
    return begins_a_word("peaks", text)


def is_a_section(text: str) -> bool:
    """Whether a block of this name holds inputs."""
    words = words_in(text)
    return is_among("sections", text) or (bool(words) and all(word in listed("sections") for word in words))
