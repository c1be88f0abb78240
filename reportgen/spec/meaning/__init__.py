"""One vocabulary for keys, headers and choices, in each language."""

from reportgen.spec.words.terms import choice_for, key_for

__all__ = ["choice_for", "key_for"]
