"""Reduces a word to what counts in it."""

import re
import unicodedata
from pathlib import Path
from typing import Any

import yaml

from reportgen.spec.text.quantity import tidy

_PLAIN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "⌀": "ø", "∅": "ø", "·": "", "'": "", "’": "", "×": " x "})
_TEXT_ONLY: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_words(path: Path) -> dict[str, Any]:
    data: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), _TEXT_ONLY)
    return data


def pieces(text: str) -> list[str]:
    """The words of a name, in lower case and without punctuation."""
    plain = unicodedata.normalize("NFKC", tidy(text)).casefold().translate(_PLAIN)
    return re.findall(r"[ø#%]|[^\W_ø]+", plain)


def one_slip_apart(typed: str, word: str) -> bool:
    """Whether one letter was dropped, added, changed, or swapped with its neighbour."""
    if typed == word or abs(len(typed) - len(word)) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b), min(len(typed), len(word)))
    ours, theirs = typed[at:], word[at:]
    swapped = ours[1::-1] + ours[2:]
    return ours[1:] in (theirs, theirs[1:]) or theirs in (swapped, theirs[:1] + ours)
