"""What a spec takes from other files, kept so that its report can embed it. Nothing is kept of other parts."""

import os
import posixpath
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import yaml

from reportgen import limits
from reportgen.errors import SpecError
from reportgen.files import read_bytes, recording_reads
from reportgen.spec.stock import StockList, part_key
from reportgen.spec.text.nodes import Document, Node, key_of, read_document

if TYPE_CHECKING:
    from reportgen.spec.text.values import Given

DEFAULT_BASE = "_base.yaml"  # beside a bearing list


class Base(NamedTuple):
    source: str
    data: bytes


class CompanyLibrary(NamedTuple):
    """The entries that one part uses, each as YAML."""

    source: str
    named_in: str  # the file that names it; empty where it is an option of the run
    materials: tuple[str, ...]
    stock: tuple[str, ...]


class Inherited(NamedTuple):
    bases: tuple[Base, ...] = ()  # the nearest first
    library: CompanyLibrary | None = None
    beside_a_list: int | None = None  # which of the bases no file extends


def inherited_by(
    documents: Sequence[Document],
    base: str | Document | None,
    library: "Given | None",
    stock: Callable[[str | None], StockList],
    uses: tuple[str, str],
) -> Inherited:
    """`documents` are the spec's own and its bases, as typed. It `uses` a library id and a designation."""
    files = [each.root.place.source for each in documents[1:] if each is not base]
    bases = tuple(_shared(Base(source, read_bytes(source, limits.SPEC_BYTES))) for source in files)
    unnamed = (index for index, each in enumerate(documents[: len(bases)]) if not each.root.text("extends"))
    file, named_in = (library.value, library.place.source) if library else (None, "")
    return Inherited(bases, _library_entries(lambda: stock(file), named_in, *uses), next(unnamed, None))


def _library_entries(
    load: Callable[[], StockList], named_in: str, material: str, designation: str
) -> CompanyLibrary | None:
    """`load` reads the company's file, if there is one. It alone knows which, since that may be an option."""
    try:
        with recording_reads() as read:
            stock = load()
        if not read:
            return None
        source, part = str(next(iter(read))), stock.find(designation) if designation else None
        ids = frozenset(map(key_of, (material, part.material if part else "")))
        materials, parts = _entries(read_bytes(source, limits.SPEC_BYTES), source, ids, part_key(designation))
    except SpecError:  # the part was read without it, so it does not need it
        return None
    return CompanyLibrary(source, named_in, materials, parts) if named_in or materials or parts else None


def library_text(libraries: Sequence[CompanyLibrary]) -> bytes:
    """One library file for all the parts that use the same."""
    text = "# Only the entries that this report uses.\n"
    materials = "".join(dict.fromkeys(entry for each in libraries for entry in each.materials))
    stock = "".join(dict.fromkeys(entry for each in libraries for entry in each.stock))
    text += f"materials:\n{materials}" if materials else "materials: []\n"
    return (text + f"stock:\n{stock}" * bool(stock)).encode()


class Places:
    """Where the files that a spec needs lay, as seen from its folder. An absolute path has no such place."""

    def __init__(self, source: str, data: bytes, inherited: Inherited) -> None:
        self._texts: Mapping[str, bytes] = {source: data, **dict(inherited.bases)}
        self._places: dict[str, str | None] = {source: ""}
        self.of_bases: list[str | None] = []
        for index, base in enumerate(inherited.bases):
            if index != inherited.beside_a_list:
                place = self.of(base.source, source)
            else:  # a list finds it under the usual name, unless another of its bases has that
                later = (os.path.basename(each.source) for each in inherited.bases[index + 1 :])  # noqa: PTH119
                place = None if DEFAULT_BASE in later else DEFAULT_BASE
            self._places[source := base.source] = place
            self.of_bases.append(place)

    def of(self, path: str, named_in: str) -> str | None:
        start, text = self._places.get(named_in), self._texts.get(named_in, b"").replace(b"\\", b"/")
        if start is None or (os.path.isabs(path) and os.fsencode(path).replace(b"\\", b"/") in text):  # noqa: PTH117
            return None
        try:
            step = os.path.relpath(path, os.path.dirname(named_in) or ".")  # noqa: PTH120
        except ValueError:  # it is on another drive
            return None
        return posixpath.normpath(posixpath.join(posixpath.dirname(start), step.replace(os.sep, "/")))


@lru_cache(maxsize=32)
def _shared(base: Base) -> Base:
    """The thousands of parts in a dossier then hold one copy."""
    return base


@lru_cache(maxsize=64)
def _entries(data: bytes, source: str, ids: frozenset[str], number: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    root = read_document(data, source).root

    def listed(key: str, is_used: Callable[[Node], bool]) -> tuple[str, ...]:
        entries = root.child(key)
        used = filter(is_used, entries.value) if entries and isinstance(entries.value, list) else ()
        return tuple(yaml.safe_dump([_as_typed(each)], allow_unicode=True, sort_keys=False) for each in used)

    return (
        listed("materials", lambda entry: key_of(entry.text("id")) in ids),
        listed("stock", lambda entry: part_key(entry.text("designation")) == number),
    )


def _as_typed(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {entry.typed_key: _as_typed(entry.node) for entry in node.value.values()}
    return [*map(_as_typed, node.value)] if isinstance(node.value, list) else node.value
