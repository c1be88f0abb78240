"""Finds the words for materials and lubricants in a text, without loading the whole vocabulary."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from reportgen.spec.words.spelling import load_words, pieces

FILE = Path(__file__).with_name("substances.yaml")
_DENIALS = ("no", "not", "non", "none", "without", "kein", "keine", "nicht", "ohne")
_WITHOUT = re.compile("(less|free|frei)$")  # oilless, oil-free
_LUBRICATION = ("lub", "schmier", "geschmiert")
_AFTER_A_LUBRICANT = ("lubricated", "lubrication", "bath", "running", "only")
_SAID_OF_IT = ("ed", "gefettet", "geoelt", "schmiert", "schmierung", "lauf")  # greased, Trockenlauf
_COMPOUND = 5  # letters of a material that may start a German word


@cache
def _words(section: str) -> dict[str, str]:
    """Each word of a section, and the title that it stands under."""
    listed = _file()[section]
    groups = listed if isinstance(listed, dict) else {"": listed}
    return {pieces(word)[0]: title for title, words in groups.items() for word in words}


@cache
def _file() -> dict[str, list[str] | dict[str, list[str]]]:
    return load_words(FILE)


def is_a_material(word: str) -> bool:
    return word in _words("materials")


def materials_in(text: str, *, everyday_words: bool = True) -> dict[str, set[str]]:
    """Each word for a material, and the library's families that it may mean. `everyday_words` are such as wood."""
    families, found = _words("families"), dict[str, set[str]]()
    for piece in pieces(text):
        stems = [word for word in families if len(word) >= _COMPOUND and piece.startswith(word)]
        for word in (piece, piece.rstrip("0123456789"), *stems):
            is_known = is_a_material(word) or (everyday_words and word in families)
            if is_known and (len(word) > 2 or word.upper() in text):  # "du" is also French and German
                found[word] = set(families.get(word, "").split())
    return found


def all_families() -> set[str]:
    return {family for families in _words("families").values() for family in families.split()}


def has_a_lubricant(word: str) -> bool:
    """Whether a word starts or ends with one, as Ölmangel and underwater do. Coil and foundry do not count."""
    known = [each for each in (*_words("lubricants"), *_LUBRICATION) if each not in _DENIALS]
    return any(word.startswith(each) or (len(each) > 3 and word.endswith(each)) for each in known)


def lubrications_in(text: str) -> Iterator[tuple[str, bool]]:
    """Each of grease, oil, dry and water that it names, and False where that only starts a name, as in "oil pump"."""
    for clause in re.split(r"[,;:()/]| - ", text):
        words = pieces(clause)
        for before, word, following in zip([None, *words], words, [*words[1:], None], strict=False):
            lubricant = "" if word in _DENIALS else _words("lubricants").get(word, "")
            stem = _WITHOUT.sub("", word)
            is_denied = before in _DENIALS or stem != word or bool(_WITHOUT.fullmatch(following or ""))
            if is_denied and (_words("lubricants").get(stem) in ("grease", "oil") or word.startswith(_LUBRICATION)):
                yield "dry", True
            elif word.startswith("trocken") and not lubricant:
                yield "dry", word.startswith("trockenlauf")
            elif lubricant:
                yield lubricant, following in (None, *_AFTER_A_LUBRICANT) or word.endswith(_SAID_OF_IT)
