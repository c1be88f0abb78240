"""Moves entries to their block, where a spec puts them in a place that leaves no doubt."""

from collections.abc import Mapping
from typing import NamedTuple

from reportgen.spec.field import Field
from reportgen.spec.fields import MOTIONS
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.meaning.entries import MOST_KEYS, TOP, VERBATIM, entries_of, is_an_input, keys_in, text_of
from reportgen.spec.meaning.unwrapping import Found, is_a_maximum, unwrapped
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.stock import looks_like_part_number
from reportgen.spec.text.nodes import Entry, Node, key_of
from reportgen.spec.text.numbers import is_figure
from reportgen.spec.words.labels import sort_under
from reportgen.spec.words.layout_words import is_among, listed, words_in
from reportgen.spec.words.terms import RUNNING_LIMITS, read_choice, read_term
from reportgen.spec.words.vocabulary import Use, vocabulary

_BLOCKS = ("project", "part", "inputs", "material", "report")
# What means the same wherever it stands. A temperature does not: it may be the duty or the limit.
_FREE_TO_MOVE = {
    "inputs": {"lubrication", "cases"},
    "material": {*RUNNING_LIMITS, "p_static_allow", "friction", "wear_factor", "base"},
    "part": {"designation", "position", "drawing", "description"},
    "report": {"notes"},
}


class Layout(NamedTuple):
    root: Node
    statements: tuple[Statement, ...] = ()  # what it says besides its entries
    is_own: bool = False  # it does not follow the manual's blocks, so it need not name its project and part
    part_blocks: tuple[Entry, ...] = ()  # those whose names say what the part is


def lay_out(root: Node, fields: Mapping[str, Field]) -> Layout:
    blocks = (root, *(entry.node for entry in entries_of(root).values()))
    is_placed = conventions_at(root.place).has_headers
    if is_placed or any(len(entries_of(block)) > MOST_KEYS for block in blocks) or _is_in_order(root, fields):
        return Layout(root)
    return _Sorter(root, fields).run()


def _is_in_order(root: Node, fields: Mapping[str, Field]) -> bool:
    """Whether it has only keys, each in its own block. Then the vocabulary need not be loaded."""
    inner = ((block, name, entry) for block in _BLOCKS for name, entry in entries_of(root.child(block)).items())
    return entries_of(root).keys() <= fields.keys() and all(
        name in fields[block].fields and not (block == "inputs" and name not in VERBATIM and entries_of(entry.node))
        for block, name, entry in inner
    )


class _Sorter:
    """Puts each entry into its block. One that has no place stays where it is, to be refused there."""

    def __init__(self, root: Node, fields: Mapping[str, Field]) -> None:
        self.root, self.fields = root, fields
        self.holders: dict[str, Entry] = {}  # the author's own entry for a block
        self.blocks: dict[str, list[Entry]] = {block: [] for block in (TOP, *_BLOCKS)}
        self.remarks: list[Entry] = []
        self.titles: list[Entry] = []  # those of the remarks that serve as a name
        self.notes: list[Statement] = []  # those that were typed outside the report block
        self.may_have_slipped = False  # out of the inputs or a load case, to the top level

    def run(self) -> Layout:
        found = self._all_entries()
        has_cases = any("cases" in keys_in("inputs", each.entry) for each in found)
        self.may_have_slipped = has_cases or self.root.child("inputs") is not None
        for each in found:
            self._put(self._renamed(each))
        is_named = [self._name_by_a_title(block) for block in ("part", "project")]
        blocks = {block: entry for block in _BLOCKS if (entry := self._assembled(block))}
        statements = (*self.notes, *(each for remark in self.remarks for each in self._stated(remark)))
        part_blocks = {each.part_block.typed_key: each.part_block for each in found if each.part_block}
        root = self.root._replace(value=_by_name(self.blocks[TOP]) | blocks)
        return Layout(root, statements, any(is_named) or self.root.child("inputs") is None, tuple(part_blocks.values()))

    def _stated(self, remark: Entry) -> list[Statement]:
        """A remark is printed among the notes, and is weighed as unread text."""
        label, text = remark.typed_key, text_of(remark.node)
        if remark in self.titles:
            return [Statement(label, text, remark.place, Sort.TITLE)] * is_among("names.project", label)
        note = Statement(label, text, remark.place, Sort.NOTE)
        return [note] if _is_a_lighter_duty(remark) else [note, note._replace(sort=sort_under(label))]

    def _all_entries(self) -> list[Found]:
        """Every entry with made-up blocks opened, those of the spec's own blocks first."""
        held: list[Found] = []
        loose: list[Found] = []
        for name, entry in sorted(entries_of(self.root).items(), key=lambda item: item[0] not in self.fields):
            if block := self._block_held_by(name, entry):
                self.holders[block] = entry
                for inner_name, inner in entries_of(entry.node).items():
                    is_a_key = inner_name in self.fields[block].fields and block != "inputs"
                    held += [Found(inner, block)] if is_a_key or block == "report" else unwrapped(inner, block)
            else:
                loose += [Found(entry, TOP)] if name in self.fields else unwrapped(entry, TOP)
        return held + loose

    def _block_held_by(self, name: str, entry: Entry) -> str:
        block = next(iter(({name} if name in self.fields else keys_in(TOP, entry)) & {*_BLOCKS}), "")
        if block in self.holders:
            return ""
        if name != block == "inputs" and text_of(entry.node):  # as "duty: intermittent"
            return ""
        supplies_all = looks_like_part_number(text_of(entry.node)) and not self.root.child("material")
        return "" if name != block == "part" and supplies_all else block

    def _renamed(self, found: Found) -> Found:
        """A word that only its value or its place settles, as in "type: oscillating" and "bearing: GE25-DO"."""
        entry, block = found.entry, found.block
        text, keys = text_of(entry.node), keys_in(TOP, entry)
        home, _, key = key_of(entry.typed_key).partition(".")
        if home in _BLOCKS and key in self.fields[home].fields:  # as the messages name it: material.friction
            return Found(entry._replace(typed_key=key), home)
        if block in ("project", "report") or not text:
            return found
        if is_among("kinds", entry.typed_key) and block != "material":
            if block != "part" and read_choice(text, MOTIONS):
                return Found(entry._replace(typed_key="motion"), "inputs")
            return Found(entry if keys_in("part", entry) else entry._replace(typed_key="type"), "part")
        if "material" in keys and not keys_in("material", entry):
            return Found(entry._replace(typed_key="base"), "material")
        is_a_number = vocabulary().passed_over_as(entry.typed_key) == "part_numbers" or _spelt(entry) == "number"
        if ("part" in keys or is_a_number) and block != "material" and looks_like_part_number(text):
            return Found(entry._replace(typed_key="designation"), "part")
        if "part" in keys and block != "material" and read_choice(text, self.fields["part"].fields["type"].choices):
            return Found(entry._replace(typed_key="type"), "part")
        return found

    def _put(self, found: Found) -> None:
        entry, block = found.entry, found.block
        home = block if self._is_at_home(entry, block) else self._home_of(entry, block)
        if home == "report" != block and "notes" in keys_in("report", entry):
            texts = entry.node.value if isinstance(entry.node.value, list) else [entry.node]
            self.notes += [Statement(entry.typed_key, text_of(each), each.place) for each in texts if text_of(each)]
        if home is None and _is_a_remark(entry):
            self.remarks.append(entry)
        elif home is None and block == TOP and is_figure(text_of(entry.node)) and not self.may_have_slipped:
            self.blocks[TOP if keys_in("material", entry) else "inputs"].append(entry)  # for the better advice
        else:
            self.blocks[home or block].append(entry)

    def _is_at_home(self, entry: Entry, block: str) -> bool:
        if block == TOP:
            return bool(({key_of(entry.typed_key)} | keys_in(TOP, entry)) & self.fields.keys() - {"material", "inputs"})
        return key_of(entry.typed_key) in self.fields[block].fields or bool(keys_in(block, entry))

    def _home_of(self, entry: Entry, block: str) -> str | None:
        if block in ("project", "report"):
            return None
        for home, keys in _FREE_TO_MOVE.items():
            if _plain_keys(home, entry) & keys and not (block == "material" and home == "part"):
                return home
        if is_an_input(entry):
            is_free = not is_a_maximum(entry) if block == "part" else block == TOP and not self.may_have_slipped
            return "inputs" if is_free else None
        if block != TOP or is_among("names.part", entry.typed_key):
            return None
        homes = [each for each in ("project", "part", "report") if keys_in(each, entry) - {"number", "units"}]
        homes = homes or ["project"] * ("number" in _plain_keys("project", entry))
        return homes[0] if len(homes) == 1 else None

    def _name_by_a_title(self, block: str) -> bool:
        """A title names a part that has no name, and a machine a project. An inherited project stays."""
        holder = self.holders.get(block)
        if (holder and text_of(holder.node)) or any("name" in keys_in(block, each) for each in self.blocks[block]):
            return False
        among = [*self.remarks, *(each for each in self.blocks[TOP] if text_of(each.node))]
        titles = [each for word in listed(f"names.{block}") for each in among if _spelt(each) == word]
        if not titles or (block == "project" and self.root.child("extends")):
            return False
        self.titles.append(titles[0])
        self.blocks[TOP] = [each for each in self.blocks[TOP] if each != titles[0]]
        self.blocks[block].append(titles[0]._replace(typed_key="name"))
        return True

    def _assembled(self, block: str) -> Entry | None:
        holder, entries, shorthand = self.holders.get(block), self.blocks[block], self.fields[block].shorthand
        if not entries:
            return (
                holder._replace(node=holder.node._replace(value={})) if holder and entries_of(holder.node) else holder
            )
        holder = holder or Entry(block, entries[0].place, Node({}, entries[0].place))
        if text_of(holder.node) and shorthand:
            entries = [holder._replace(typed_key=shorthand), *entries]
        elif holder.node.value and not entries_of(holder.node):
            return holder  # it is no block, and is refused
        if block == "material" and "base" not in entries_of(holder.node):
            entries = _with_own_name(entries)
        return holder._replace(node=holder.node._replace(value=_by_name(entries)))


def _plain_keys(block: str, entry: Entry) -> set[str]:
    """The keys that the word stands for even outside their block. "max pressure" stands for none."""
    return {each.key for each in read_term(entry.typed_key, block).meanings if each.use is Use.ANYWHERE}


def _with_own_name(material: list[Entry]) -> list[Entry]:
    """Beside all three limits, a material's name need not be one of the library's."""
    keys = {key for each in material for key in keys_in("material", each)}
    if "name" in keys or not keys >= RUNNING_LIMITS:
        return material
    return [each._replace(typed_key="name") if "base" in keys_in("material", each) else each for each in material]


def _spelt(entry: Entry) -> str:
    return "".join(words_in(entry.typed_key))


def _is_a_remark(entry: Entry) -> bool:
    is_listed = is_among("remarks", entry.typed_key) or is_among("unrated", entry.typed_key)
    return bool(text_of(entry.node)) and not entry.node.cut_at_hash and (is_listed or _is_a_lighter_duty(entry))


def _is_a_lighter_duty(entry: Entry) -> bool:
    """Whether it names a duty that is no harder than the continuous running that is rated, as intermittent is."""
    return _spelt(entry) == "duty" and is_among("duties", text_of(entry.node))


def _by_name(entries: list[Entry]) -> dict[str, Entry]:
    """A key that is taken gets a number, and is refused later as a repeat."""
    named: dict[str, Entry] = {}
    for number, entry in enumerate(entries):
        name = key_of(entry.typed_key)
        named[f"{name} {number}" if name in named else name] = entry
    return named
