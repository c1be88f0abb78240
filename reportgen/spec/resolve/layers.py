"""Follows `extends`, and reads the files that it passes as layers."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Place, Problem, SpecError, within
from reportgen.files import read_bytes, same_file
from reportgen.messages import Message
from reportgen.spec.field import Field
from reportgen.spec.text.nodes import Document, read_document
from reportgen.spec.text.values import Block, Given, Reading, path_beside
from reportgen.version import FORMAT

_read_shared = lru_cache(maxsize=32)(read_document)  # a batch extends the same few files again and again


class Layers(NamedTuple):
    files: list[Block]  # the top-level keys of each, the farthest file first
    start: Place  # of the spec itself

    def blocks(self, key: str) -> list[Block]:
        """One block from each layer, empty where the layer has none."""
        return [file[key].value or {} if key in file else {} for file in self.files]

    def merged(self, key: str) -> Block:
        """For a block of texts, of which the nearest simply wins."""
        return {name: given for block in self.blocks(key) for name, given in block.items()}

    def nearest(self, key: str) -> Given | None:
        return next((file[key] for file in reversed(self.files) if key in file), None)

    def readable(self, key: str) -> bool:
        given = self.nearest(key)
        return given is not None and given.value is not None

    def where(self, key: str) -> Given:
        """Where to report what a block lacks: in the spec itself."""
        return self.files[-1].get(key) or Given({}, key, self.start, self.start)


def documents_of(document: Document, base: str | Document | None) -> list[Document]:
    """A document and all that it inherits from, the nearest first. `base` lies under the last."""
    documents = [document]
    while True:
        _refuse_newer_format(document)
        node, start = document.root.child("extends"), document.root.place
        if node and (named := document.root.text("extends")):
            document = _follow(path_beside(node.place, named), node.place, "extends", documents)
        elif isinstance(base, str):
            document, base = _follow(base, start, "base", documents), None
        elif base:
            document, base = base, None
        else:
            return documents
        documents.append(document)


def read_layers(reading: Reading, documents: Sequence[Document], fields: Mapping[str, Field]) -> Layers:
    files = []
    for level, document in enumerate(documents):
        reading.problems += document.problems[: limits.PROBLEMS_PER_SPEC]
        if len(reading.problems) >= limits.PROBLEMS_PER_SPEC:
            reading.stop(document.root.place)
        reading.decimal_comma |= document.decimal_comma
        reading.german |= document.german
        files.append(reading.document(document.root, fields, level))
    reading.settle_commas()
    return Layers(files[::-1], documents[0].root.place)


def _follow(path: str, place: Place, field: str, documents: Sequence[Document]) -> Document:
    chain = [document.root.place.source for document in documents]

    def refusal(message: str) -> SpecError:
        found = (problem for document in documents for problem in document.problems[: limits.PROBLEMS_PER_SPEC])
        return SpecError([*found, place.problem(field, message, (path, *chain))])

    try:
        data = read_bytes(path, limits.SPEC_BYTES)
    except SpecError as error:
        raise refusal(within(error.problems[0].source, error.problems[0].message)) from None
    if any(same_file(path, source) for source in chain):
        raise refusal(Message("extends-in-a-loop", files=" → ".join([*chain, path])))
    if len(chain) > limits.EXTENDS_DEPTH:
        raise refusal(Message("extends-too-deep", most=limits.EXTENDS_DEPTH))
    return _read_shared(data, path)


def _refuse_newer_format(document: Document) -> None:
    """A file of a newer format is refused whole, since its keys would only give misleading errors."""
    node, typed = document.root.child("format"), document.root.text("format")
    if node and typed.isdecimal() and float(typed) > FORMAT:
        message = Message("newer-format", typed=typed[:20], known=FORMAT)
        raise SpecError(node.place.problem("format", message))


def located_in(source: str, problems: tuple[Problem, ...]) -> list[Problem]:
    """Problems of a spec, with a line for the spec itself where all of them lie in files that it uses."""
    if any(problem.source == source for problem in problems):
        return list(problems)
    other = problems[0].source
    return [*problems, Problem(source, Message("errors-in-another-file", file=other), paths=(other,))]
