"""Pieces of messages that have a wording of their own in each language."""

from functools import reduce

from reportgen.messages import Message, wordings
from reportgen.spec.units import Kind


def either(*choices: str) -> str:
    return reduce(lambda first, second: Message("one-or-other", first=first, second=second), choices)


def both(*things: str) -> str:
    return reduce(lambda first, second: Message("one-and-other", first=first, second=second), things)


def noun_for(kind: Kind) -> str:
    """With its article, as in "a force"."""
    return _worded(f"a-kind.{kind.name.lower()}", kind.noun)


def bare_noun_for(kind: Kind) -> str:
    return _worded(f"kind.{kind.name.lower()}", kind.noun.split(" ", 1)[1])


def _worded(code: str, in_english: str) -> str:
    """A kind that nobody types has no wording."""
    return Message(code) if code in wordings("en") else in_english
