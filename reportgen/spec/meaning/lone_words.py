"""Refuses a word that has one meaning only while no other word gives the same input.

A side load is a bush's load where it is the only one. Beside another, in any layer, it may be a part of the load.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.fields import DUTY
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.meaning.entries import entries_of, text_of
from reportgen.spec.text.nodes import Document, Entry, key_of
from reportgen.spec.text.quantity import read_quantity
from reportgen.spec.units import Kind
from reportgen.spec.words import advice
from reportgen.spec.words.layout_words import has_one_of, is_a_peak
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.terms import LIST, read_term, rivals_of


class _Given(NamedTuple):
    key: str
    entry: Entry
    word: str
    must_be_alone: bool


def must_be_alone(entry: Entry, key: str, part_type: str) -> bool:
    term = read_term(entry.typed_key, LIST if conventions_at(entry.place).has_headers else "inputs")
    meanings = [each for each in term.meanings if each.key == key and part_type in (each.part_types or {part_type})]
    return bool(term.meanings) and all(meaning.if_alone for meaning in meanings or term.meanings)


def refuse_words_not_alone(documents: Sequence[Document], part_type: str) -> None:
    """`documents` are translated, and gain the problems. The same word in two layers is the same figure."""
    if not any(word for document in documents for word in document.read_as.values()):
        return  # spares loading the vocabulary
    given = [list(_inputs(document, part_type)) for document in documents]
    for document, own in zip(documents, given, strict=True):
        for lone in (each for each in own if each.must_be_alone):
            keys = rivals_of(lone.key)
            rivals = (other for layer in given for other in layer if other.key in keys and other.word != lone.word)
            if rival := next(rivals, None):
                place = rival.entry.place
                other = quoted(rival.entry.typed_key)
                if place.source != lone.entry.place.source:
                    other = Message("word-in-file", word=other, file=place.source)
                word, remedy = quoted(lone.entry.typed_key), advice.not_alone(lone.entry.typed_key, lone.key)
                message = Message("word-not-alone", word=word, key=lone.key, other=other, remedy=remedy)
                document.problems.append(lone.entry.place.problem(f"inputs.{lone.key}", message))


def refuse_other_figures(documents: Sequence[Document], part_type: str) -> None:
    """Refuses a word that would replace an inherited figure of another sort. Only the key itself may do that.

    A milder working load is not the base's peak load, and a shock factor is not its safety factor.
    """
    for level, document in enumerate(documents[:-1]):
        for new in _inputs(document, part_type) if any(document.read_as.values()) else ():
            shared = (entries_of(each.root.child("inputs")).get(new.key) for each in documents[level + 1 :])
            old = next(filter(None, shared), None)
            if (
                old
                and not _is_kept_by_a_case(document, new.key)
                and new.word != "".join(pieces(new.key))
                and _is_another_figure(old, new.entry, new.key)
            ):
                word, other = quoted(new.entry.typed_key), quoted(old.typed_key)
                message = Message("may-be-another-figure", word=word, other=other, file=old.place.source, key=new.key)
                document.problems.append(new.entry.place.problem(f"inputs.{new.key}", message))


def _is_kept_by_a_case(document: Document, key: str) -> bool:
    inputs = document.root.child("inputs")
    cases = inputs.child("cases") if inputs and key not in entries_of(inputs) else None
    return bool(cases and isinstance(cases.value, list) and any(key not in entries_of(case) for case in cases.value))


def _is_another_figure(old: Entry, new: Entry, key: str) -> bool:
    if key == "service_factor":
        return key_of(old.typed_key) != key and has_one_of("safety", old.typed_key) != has_one_of(
            "safety", new.typed_key
        )
    kind = DUTY[key].form if key in DUTY else None
    if not (isinstance(kind, Kind) and is_a_peak(old.typed_key)) or is_a_peak(new.typed_key):
        return False
    with suppress(Refusal):
        return read_quantity(text_of(new.node), kind).value < read_quantity(text_of(old.node), kind).value
    return False


def _inputs(document: Document, part_type: str) -> Iterator[_Given]:
    inputs = document.root.child("inputs")
    cases = inputs.child("cases") if inputs else None
    for block in (inputs, *(cases.value if cases and isinstance(cases.value, list) else ())):
        for key, entry in entries_of(block).items():
            if not entry.node.reported:
                word = "".join(pieces(read_term(entry.typed_key, LIST).word))
                yield _Given(key, entry, word, must_be_alone(entry, key, part_type))
