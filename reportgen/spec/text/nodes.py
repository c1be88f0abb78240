"""Reads YAML as nodes of text, so that what was typed and where it stands both survive."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from unicodedata import normalize

import yaml

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.statement import Statement
from reportgen.spec.text.decoding import decode
from reportgen.spec.text.quantity import tidy

LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PATH_KEYS = ("extends", "library", "template", "theme", "logo")
_BEFORE_A_NUMBER = re.compile(r"(.* )?(dwg|drg|drawing|part|item|order|job|po|no|nr)\.?", re.IGNORECASE)


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Entry]"
    place: Place
    cut_at_hash: bool = False  # the line goes on with "#3", which YAML takes for a comment
    reported: bool = False  # a fault in it has been reported, so it is neither read nor missed

    def child(self, key: str) -> "Node | None":
        entry = self.value.get(key) if isinstance(self.value, dict) else None
        return entry.node if entry else None

    def text(self, key: str) -> str:
        child = self.child(key)
        return child.value.strip() if child and isinstance(child.value, str) else ""


class Entry(NamedTuple):
    typed_key: str
    place: Place
    node: Node


@dataclass
class Document:
    root: Node
    problems: list[Problem] = field(default_factory=list)
    decimal_comma: bool = False  # known from outside the document, as from a table's other rows
    doubts: list[Doubt] = field(default_factory=list)
    spare_names: dict[str, str] = field(default_factory=dict)  # for the project and the part, if no layer names them
    part_number: "Entry | None" = None  # a list's; it is the part's designation if the stock list knows it
    needs_part_number: bool = False  # the row gives no size, so a mistyped number must not fall back on the base
    read_as: dict[str, str] = field(default_factory=dict)  # the author's own word for each field; empty for its key
    may_be_halves: list[Place] = field(default_factory=list)  # of swings whose word some use for the half angle
    german: bool = False  # it has German keys
    statements: list[Statement] = field(default_factory=list)  # all that it says besides its entries
    text: str = ""  # its own lines of a YAML file


def key_of(text: str) -> str:
    """Keys and choices match without regard to case; space, - and _ are alike."""
    if text.isascii() and text.isalpha():
        return text.lower()
    return re.sub(r"[ _-]+", "_", normalize("NFKC", tidy(text)).lower())


def read_documents(data: bytes, source: str) -> list[Document]:
    """The documents of a YAML file that are not empty."""
    text = decode(data, source)
    try:
        return _Builder(text, source).documents()
    except yaml.MarkedYAMLError as error:
        raise SpecError(_syntax_problem(error, text, source)) from None
    except (yaml.YAMLError, ValueError):
        odd = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        before = text[: odd.start() if odd else 0]
        place = Place(source, before.count("\n") + 1, len(before) - before.rfind("\n"))
        what = Message("a-control-character", code=f"{ord(odd[0]):04X}") if odd else Message("a-forbidden-character")
        raise SpecError(place.problem(None, Message("character-in-file", what=what))) from None


def read_document(data: bytes, source: str) -> Document:
    documents = read_documents(data, source)
    if not documents:
        raise SpecError(Place(source).problem(None, Message("empty-file")))
    if len(documents) > 1:
        raise SpecError(Place(source).problem(None, Message("several-documents", count=len(documents))))
    return documents[0]


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, source: str) -> Problem:
    unfinished = error.context_mark and re.search("simple key|quoted scalar|flow", error.context or "")
    mark = error.context_mark if unfinished else error.problem_mark
    place = Place(source, mark.line + 1, mark.column + 1) if mark else Place(source)
    *before, line = ["", *text.split("\n")[: place.line]]
    if glued := re.match(r"( *)(\w+):\S", before[-1]):  # YAML only stumbles on the line after
        at = Place(source, place.line - 1, len(glued[1]) + 1)
        return at.problem(glued[2], Message("no-space-after-colon"))
    if "nesting" in (error.problem or ""):  # the parser looks ahead, and may reach its own limit first
        return place.problem(None, Message("nested-too-deep", most=limits.NESTING))
    if re.match(r" *\t", line):
        remedy = Message("indent-with-spaces")
    elif "escape" in (error.problem or "") or "hex" in (error.problem or ""):
        remedy = Message("backslash-in-quotes")
    elif line.lstrip().startswith("```"):
        remedy = Message("remove-fences")
    elif re.search(r":\s+(.*: |[@`%*&!|>{\[\"'])", line):
        remedy = Message("quote-the-text")
    else:
        remedy = Message("check-indentation")
    key = re.match(r"[\s-]*(\w+):", line)
    return place.problem(key and key[1], Message("invalid-yaml", cause=error.problem, remedy=remedy))


def is_cut(value: str, after: str) -> bool:
    """Whether the # after a value starts a number such as #3 or #A-1204, unlike "# a comment" and "#todo"."""
    if re.match(r" #(\d|[A-Z]{1,4}[-./_]?\d)", after):
        return True
    return bool(re.match(r" #(\S| \S*\d\S*\s*$)", after) and _BEFORE_A_NUMBER.fullmatch(value[-60:]))


class _Builder:
    def __init__(self, text: str, source: str) -> None:
        self.source = source
        self.lines = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, LOADER)
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.size = 0  # of the text with every alias written out
        self.problems: list[Problem] = []

    def documents(self) -> list[Document]:
        documents: list[Document] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                self.problems, self.anchors = [], {}
                root = self.node(next(self.events), "", 0)
                first, end = event.start_mark.line if documents and event.start_mark else 0, next(self.events).end_mark
                if root.value != "":
                    own = self.lines[first : end.line + bool(end.column)]
                    documents.append(Document(root, self.problems, text="\n".join([*own, ""])))
        return documents

    def node(self, event: Any, path: str, depth: int) -> Node:
        place = Place(self.source, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place, path)
        size_before = self.size
        self.size += 1
        if event.tag and not event.tag.startswith("tag:yaml.org,2002:"):
            self.problems.append(place.problem(path, Message("yaml-tag")))
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, place, path)
        elif depth >= limits.NESTING:
            raise SpecError(place.problem(None, Message("nested-too-deep", most=limits.NESTING)))
        elif isinstance(event, yaml.SequenceStartEvent):
            items: list[Node] = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                items.append(self.node(item, f"{path}[{len(items) + 1}]", depth + 1))
            node = Node(items, place)
        else:
            node = Node(self.mapping(path, depth), place)
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - size_before
        return node

    def scalar(self, event: Any, place: Place, path: str) -> Node:
        self.size += len(event.value)
        if event.style == '"' and not event.value.isprintable():  # "C:\temp" is valid YAML, with a tab in it
            typed = "".join(self.lines[place.line - 1 : place.line])[place.column :]
            if path.endswith(_PATH_KEYS) or re.match(r"[A-Za-z]:\\[^\\]", typed):
                raise SpecError(place.problem(path, Message("backslash-in-quotes")))
        if event.style:
            return Node(event.value, place)
        end = event.end_mark
        after = self.lines[end.line][end.column : end.column + 60] if end.line < len(self.lines) else ""
        return Node("" if event.value in ("~", "null") else event.value, place, is_cut(event.value, after))

    def alias(self, anchor: str, place: Place, path: str) -> Node:
        if anchor not in self.anchors:
            message = Message("unknown-anchor", typed=quoted(f"*{anchor}"))
            raise SpecError(place.problem(path, message))
        node, size = self.anchors[anchor]
        self.size += size
        if self.size > limits.SPEC_BYTES:
            message = Message("aliases-too-large", most=limits.SPEC_BYTES // limits.MB)
            raise SpecError(place.problem(path, message))
        return node

    def mapping(self, path: str, depth: int) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        merged: dict[str, Entry] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, path, depth + 1)
            typed = key.value if isinstance(key.value, str) else ""
            name = key_of(typed)
            if name in entries and typed[:1].swapcase() == entries[name].typed_key[:1] and not typed[1:2].isalpha():
                name = f"{name} as {typed[:1]}"  # the symbols d and D
            if name in entries and path == "variables" and len(typed) <= 4 and typed != entries[name].typed_key:
                name = f"{name} as {typed}"  # Da and da; a longer name in another case is a slip
            here = f"{path}.{name[:60]}".lstrip(".")
            node = self.node(next(self.events), here, depth + 1)
            if not isinstance(key.value, str):
                self.problems.append(key.place.problem(path, Message("braces-as-key")))
            elif typed == "<<":
                for block in node.value if isinstance(node.value, list) else [node]:
                    if isinstance(block.value, dict):
                        merged = block.value | merged
                    else:
                        self.problems.append(key.place.problem(path, Message("merge-of-no-block")))
            elif name in entries:
                message = Message("key-repeated", line=entries[name].place.line)
                self.problems.append(key.place.problem(here, message))
            else:
                entries[name] = Entry(typed, key.place, node)
        return merged | entries
