"""Which key an unknown word comes near. A hint decides what is refused and what is said, never what is rated."""

import re
from collections.abc import Iterable
from functools import lru_cache

from reportgen.spec.fields import INPUTS
from reportgen.spec.text.numbers import FACTOR, ONLY_A_FACTOR, PLUS_MINUS, SYMBOL_AND_SUBSCRIPT, WORD_AND_NUMBER
from reportgen.spec.words.layout_words import is_among
from reportgen.spec.words.spelling import one_slip_apart, pieces
from reportgen.spec.words.substances import has_a_lubricant, lubrications_in, materials_in
from reportgen.spec.words.terms import read_term
from reportgen.spec.words.vocabulary import vocabulary

_SAY_NOTHING = ("name", "source", "base", "origin", "cases", "history")  # keys that are no duty, size or material
_GROUPS = ("unrated", "halves", "lubricated", "self_lubricating", "steady_oil", "peaks")  # of layout.yaml
_ENDINGS = ("", "s", "d", "ed", "ing")
_ENGLISH_LAST = re.compile(r"\blast(s|ed|ing|ly)?\b")  # the German noun has a capital
_DUTIES = ("load", "axial_load", "speed", "temperature", "service_factor")


def hinted_at(word: str) -> str:
    """The key that a part of the word hints at, as speed in "Start-up speed". Empty if none does."""
    words = vocabulary()
    parts = words.written_out(word)
    english, german = words.telling["en"], words.telling["de"]
    hints = [english[part] for part in parts if part in english]
    hints += [key for part in parts for ending, key in german.items() if part.endswith(ending)]
    hints += [key for part in parts for known, key in english.items() if len(known) > 5 and one_slip_apart(part, known)]
    symbol = SYMBOL_AND_SUBSCRIPT.fullmatch(word)
    hints += [meaning.key for meaning in words.symbol(symbol[1])[:1]] if symbol else []
    return next((key for key in ("moment", "service_factor", "axial_load") if key in hints), hints[-1] if hints else "")


def misspelt(word: str, blocks: Iterable[str]) -> str:
    """The key of a known word that is one slip of the finger away. Empty if there is none."""
    typed = "".join(vocabulary().written_out(word))
    for spelling, meanings in vocabulary().spellings() if len(typed) > 2 else ():
        is_another_symbol = typed[1:] == spelling[1:] == "max"  # Tmax is no slip for Pmax
        if len(spelling) > 3 and one_slip_apart(typed, spelling) and not is_another_symbol:
            for meaning in meanings:
                if meaning.block in blocks:
                    return meaning.key
    return ""


def drops_a_sign(word: str) -> bool:
    """Whether it would be an input without its ±."""
    return bool(PLUS_MINUS.search(word) and read_term(PLUS_MINUS.sub("", word), "inputs").kinds)


def scales_a_duty(text: str) -> bool:
    """Whether it puts a bare number or a factor to a duty, as "Temperature up to 90" and "Double all loads" do."""
    hint = hinted_at(text)
    if hint == "service_factor" and any(word.endswith(("factor", "faktor")) for word in pieces(text)):
        return True
    is_numbered = any(hinted_at(word) in _DUTIES for word in WORD_AND_NUMBER.findall(text))
    return is_numbered or bool(ONLY_A_FACTOR.fullmatch(text) or (hint in _DUTIES and FACTOR.search(text)))


def has_a_plain_word(text: str, *, at_a_start: bool = False) -> bool:
    """Whether it has one of the plainest words for a duty or a size, such as load, speed and stroke.

    It counts with an English ending and at the end of a German compound. `at_a_start` adds such as Lastspitzen.
    """
    words = vocabulary()
    english, german = words.telling["en"], tuple(words.telling["de"])
    parts = [part for part in pieces(_ENGLISH_LAST.sub("", text[:2000])) if not is_among("sourced", part)]
    stems = words.written_out(" ".join(part.removesuffix(ending) for part in parts for ending in _ENDINGS if part[3:]))
    stems += words.written_out(" ".join(parts))
    return any(stem in english or stem.endswith(german) or (at_a_start and stem.startswith(german)) for stem in stems)


@lru_cache(maxsize=4096)
def has_a_telling_word(text: str) -> bool:
    """Whether it has any word that the vocabulary knows for a duty, a size, a lubrication or a material."""
    parts = vocabulary().written_out(_ENGLISH_LAST.sub("", text[:2000]))
    if len(text) > 2000 or has_a_plain_word(text, at_a_start=True) or PLUS_MINUS.search(text) or materials_in(text):
        return True
    if any(map(has_a_lubricant, parts)) or any(lubrications_in(text)):
        return True
    phrases = (" ".join(parts[start : start + count]) for start in range(len(parts)) for count in (1, 2, 3))
    return any(len(phrase) > 1 and not is_among("ticks", phrase) and _is_telling(phrase) for phrase in phrases)


def _is_telling(phrase: str) -> bool:
    words = vocabulary()
    keys = {each.key for each in words.meanings(phrase) if each.block in ("inputs", "material")}
    is_a_choice = any(choice.name in field.choices for choice in words.choices(phrase) for field in INPUTS.values())
    is_listed = any(is_among(group, phrase) for group in _GROUPS)
    return bool(keys.difference(_SAY_NOTHING) or is_a_choice or is_listed or words.is_an_angle(phrase))
