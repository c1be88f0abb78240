"""Small questions about a spec's entries, whatever words they are typed in."""

from collections.abc import Mapping
from itertools import islice

from reportgen.spec.field import Field
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.text.nodes import Entry, Node
from reportgen.spec.words.terms import LIST, Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

TOP = ""  # in place of a block's name
VERBATIM = ("history", "accepted", "reservations", "unread", "checks")  # blocks that hold no words to translate
MOST_KEYS = 200  # a block with more is refused for its errors anyway


def entries_of(node: Node | None) -> dict[str, Entry]:
    return node.value if node and isinstance(node.value, dict) else {}


def text_of(node: Node | None) -> str:
    return node.value.strip() if node and isinstance(node.value, str) else ""


def with_text(entry: Entry, text: str) -> Entry:
    return entry._replace(node=entry.node._replace(value=text))


def term_of(entry: Entry, block: str) -> Term:
    """What its label may mean. A header that the source put under material is read as that block's word."""
    term = read_term(entry.typed_key, LIST if conventions_at(entry.place).has_headers and block else block)
    is_a_settled_limit = block == "material" and not any(meaning.block == block for meaning in term.meanings)
    return read_term(entry.typed_key, block) if is_a_settled_limit else term


def keys_in(block: str, entry: Entry) -> frozenset[str]:
    """The keys that its word may stand for there."""
    return read_term(entry.typed_key, block).keys


def is_an_input(entry: Entry) -> bool:
    """Whether its label is an input's, or that of a figure which gives one, such as a radius."""
    term = read_term(entry.typed_key, "inputs")
    return bool(term.meanings or vocabulary().restated_as(term.word) or vocabulary().is_an_angle(term.word))


def name_of(node: Node | None, block: str, key: str, fields: Mapping[str, Field]) -> str | None:
    """Under which name a block holds a key, in any of its words."""
    if key in entries_of(node):
        return key
    for name, entry in islice(entries_of(node).items(), MOST_KEYS):
        if name not in fields and not conventions_at(entry.place).has_headers and key in keys_in(block, entry):
            return name
    return None


def with_entry(root: Node, block: str, entry: Entry) -> Node:
    """The root with one more entry in a block. A block that was only a name keeps that name."""
    holder = entries_of(root).get(block) or Entry(block, root.place, Node({}, root.place))
    inner = {"name": holder._replace(typed_key="name")} if text_of(holder.node) else entries_of(holder.node)
    holder = holder._replace(node=holder.node._replace(value=inner | {entry.typed_key: entry}))
    return root._replace(value=entries_of(root) | {block: holder})
