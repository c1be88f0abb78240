"""What to say about a word that cannot be read. Following the advice must never make a result wrong.

So a key is offered only for a slip of the finger or for a word that names it, and never for its unit alone.
"""

from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.field import Field
from reportgen.spec.text.nodes import Entry, key_of
from reportgen.spec.text.numbers import LIST_INDEX, kinds_of_unit, kinds_of_value
from reportgen.spec.words.hints import drops_a_sign, hinted_at, misspelt
from reportgen.spec.words.layout_words import is_a_peak, is_a_section
from reportgen.spec.words.spelling import load_words, one_slip_apart, pieces
from reportgen.spec.words.terms import Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

_LISTED = 12  # the most keys that a message lists


class _Unknown(NamedTuple):
    typed: str
    value: str
    block: str
    fields: Mapping[str, Field]  # of its block

    @property
    def term(self) -> Term:
        return read_term(self.typed, self.block)

    def suits(self, key: str) -> bool:
        """Whether the block has the key, and the key takes the value's unit."""
        kinds, field = kinds_of_value(self.value), self.fields.get(key)
        return field is not None and (not kinds or field.form in kinds or key in ("size", "friction"))


def unknown_key(entry: Entry, fields: Mapping[str, Field], root: Mapping[str, Field], path: str) -> tuple[str, str]:
    """The key that was plainly meant, if any, and the message. `root` holds the keys of the top level."""
    value = entry.node.value if isinstance(entry.node.value, str) else ""
    unknown = _Unknown(entry.typed_key, value, LIST_INDEX.sub("", path), fields)
    if unknown.block.endswith(".history"):  # the vocabulary's words are those of figures, and these name columns
        return "", Message(
            "unknown-key", key=quoted(entry.typed_key), remedy=Message("advice.these-keys", keys=", ".join(fields))
        )
    if remedy := _misplaced(unknown, root, is_a_block=isinstance(entry.node.value, dict)):
        meant = ""
    elif meant := _slip(unknown):
        remedy = Message("advice.did-you-mean", key=meant)
    elif remedy := on_its_topic(unknown.term, value, unknown.block.partition(".")[0], fields):
        meant = "swing" if remedy.code == "advice.two-angles" and "swing" in fields else ""
    else:
        meant, remedy = _offer(unknown)
    return meant, Message("unknown-key", key=quoted(entry.typed_key), remedy=remedy)


def _misplaced(unknown: _Unknown, root: Mapping[str, Field], *, is_a_block: bool) -> Message | None:
    """For a key that is known, but in another block."""
    typed, block = unknown.typed, unknown.block
    homes = [name for name, field in root.items() if name != block and _is_among(typed, name, field.fields)]
    if typed[:1].isdigit():
        return Message("advice.comma-in-braces")
    if block.startswith("inputs") and _is_among(typed, "material", ("temperature_min", "temperature_max")):
        return Message("advice.duty-or-limit")
    if block == "material" and _is_among(typed, "inputs", ["temperature"]):
        return Message("advice.duty-or-limit")
    if not block and is_a_block and is_a_section(typed):
        return Message("advice.duty-or-data-sheet")
    if block == "material" and homes and (limit := _named_key(unknown)):
        return Message("advice.limit-or-duty", key=limit, blocks=either(homes))
    if homes in (["inputs"], ["material"]) and is_a_peak(unknown.term.word):
        return Message("advice.peak-or-rating" if homes == ["inputs"] else "advice.peak-or-limit")
    if homes:
        return Message("advice.other-block", blocks=either(homes))
    if block == "inputs" and unknown.value and read_term(typed, "").keys == {"part"}:
        return Message("advice.designation")
    is_a_duty = block == "inputs" and key_of(typed) == "duty" and unknown.value
    return Message("advice.top-level") if block and _is_among(typed, "", root) and not is_a_duty else None


def _is_among(typed: str, block: str, keys: Collection[str]) -> bool:
    return key_of(typed) in keys or any(key in keys for key in read_term(typed, block).keys)


def _slip(unknown: _Unknown) -> str:
    """The key that it misspells. Weight is no slip for height, since its unit does not suit."""
    word, key = unknown.term.word, key_of(unknown.typed)[:60]
    near = [misspelt(word, [unknown.block]), *get_close_matches(key, unknown.fields, 1, 0.85)]
    near += [each for each in unknown.fields if one_slip_apart(key, each)]
    return "" if drops_a_sign(word) else next(filter(unknown.suits, near), "")


def _named_key(unknown: _Unknown) -> str:
    """The key that one of its words names. Under material, a pressure or a speed is the allowable one."""
    word = unknown.term.word
    keys = read_term(f"allowable {word}", "material").keys if unknown.block == "material" else {hinted_at(word)}
    return next(filter(unknown.suits, sorted(keys)), "")


def _offer(unknown: _Unknown) -> tuple[str, Message]:
    if key := _named_key(unknown):
        return key, Message("advice.named-key", key=key)
    if len(unknown.fields) <= _LISTED:
        return "", Message("advice.these-keys", keys=", ".join(unknown.fields))
    return "", Message("advice.see-reference")


@cache
def _topics() -> Any:
    return load_words(Path(__file__).with_name("advice.yaml"))


def on_its_topic(term: Term, value: str, block: str, keys: Collection[str]) -> Message | None:
    """Advice on a figure that has no key, from advice.yaml. `keys` are those that the part has."""
    if drops_a_sign(term.word):
        return Message("advice.sign")
    words, hint = {*vocabulary().written_out(term.word), *pieces(term.unit)}, hinted_at(term.word)
    kinds = {kind.name.lower() for kind in kinds_of_value(value) or kinds_of_unit(term.unit)}
    for topic in _topics():
        groups = [group.split() for group in topic.get("words", ())]
        if (
            topic.get("block", "inputs") == block
            and topic.get("hint", hint) == hint
            and ("kind" not in topic or topic["kind"] in kinds)
            and ("beside" not in topic or topic["beside"] in keys)
            and all(any(fnmatchcase(word, wanted) for word in words for wanted in group) for group in groups)
            and words.isdisjoint(topic.get("unless", "").split())
            and ("only" not in topic or len(pieces(term.word)) == len(groups))
        ):
            return Message(f"advice.{topic['advice']}")
    return None


def either(names: Iterable[str]) -> str:
    *first, last = names
    return Message("advice.either", first=", ".join(first), last=last) if first else last


def not_alone(word: str, key: str) -> Message:
    """For a word that is read only while no other gives its input."""
    if is_a_peak(word):
        return Message("advice.peak-not-alone", key=key)
    return Message("advice.part-of-a-load" if key in ("load", "axial_load") else "advice.another-figure", key=key)


def wrong_part_type(term: Term, part_type: str) -> Message:
    """For a word that only other part types have."""
    word, types = quoted(term.word), either(sorted({name for each in term.meanings for name in each.part_types}))
    if term.keys <= {"load", "axial_load"}:
        return Message("load-of-another-type", word=word, type=part_type, types=types)
    if part_type == "lead_screw" and "diameter" in term.keys:
        return Message("diameter-of-a-screw", word=word, remedy=Message("advice.thread"))
    if part_type == "thrust_washer" and "diameter" in term.keys:
        return Message("shaft-of-a-washer", word=word)
    return Message("word-of-another-type", word=word, type=part_type, keys=either(sorted(term.keys)), types=types)
