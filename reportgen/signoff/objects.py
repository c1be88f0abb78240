"""A PDF's objects as plain Python values, as they stood in any one of its revisions.

pyHanko finds them, and `syntax` reads them. Only a few are kept, and no stream, so a dossier takes little memory.
"""

import io
from collections.abc import Iterator, Set
from decimal import Decimal
from typing import Any, NamedTuple

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.misc import PdfReadError
from pyhanko.pdf_utils.reader import PdfFileReader

from reportgen.signoff.object_tables import PackedObjects
from reportgen.signoff.syntax import Ambiguous, Entries, Reference, Stream, Text, Truth, read_object

_INHERITED = ("/Resources", "/MediaBox", "/CropBox", "/Rotate")
_KEPT = 200  # objects: parsing is slow, and the same few are asked for again and again
_UPWARDS = ("/P", "/Parent", "/Dest", "/Data")  # these lead back to a page or the catalog


class Page(NamedTuple):
    reference: Reference
    entries: Entries  # with those that it inherits


def parse(data: bytes) -> PdfFileReader:
    try:
        return PdfFileReader(io.BytesIO(data))
    except PdfReadError as error:
        # Poppler's signer reuses the number of a field's blank appearance without freeing it first.
        if "orphaned generation" not in str(error):
            raise
    reader = PdfFileReader(io.BytesIO(data), strict=False)
    reader.strict = True
    return reader


def plain(value: Any) -> Any:
    if isinstance(value, generic.IndirectObject):
        return Reference(value.idnum, value.generation)
    if isinstance(value, dict):
        entries = {str(key): plain(each) for key, each in dict.items(value)}
        entries = {key: each for key, each in entries.items() if each is not None}
        return Stream(entries, value.encoded_data) if isinstance(value, generic.StreamObject) else entries
    if isinstance(value, list):
        return [plain(each) for each in list.__iter__(value)]
    if isinstance(value, generic.NameObject):
        return str(value)
    if isinstance(value, str | bytes):
        return Text(str(value) if isinstance(value, str) else value.decode("latin-1"))
    if isinstance(value, int | Decimal):
        return int(value) if isinstance(value, int) else float(value)
    return (Truth.TRUE if value else Truth.FALSE) if isinstance(value, generic.BooleanObject) else None


class Revision:
    """The file as a viewer shows it once everything after the `index`th cross-reference section is cut off."""

    def __init__(self, reader: PdfFileReader, data: bytes, index: int, later: "Revision | None" = None) -> None:
        self.reader, self._data, self.index = reader, data, index
        self.section = reader.xrefs.get_xref_data(index)
        self.trailer: Entries = plain(reader.trailer.flatten(index))
        self.unclear: set[int] = later.unclear if later else set()  # positions at which the strict syntax was broken
        self._parsed: dict[Any, Entries] = later._parsed if later else {}  # by their place in the file
        self._object_streams: dict[int, PackedObjects] = {}

    def earlier(self, index: int) -> "Revision":
        return Revision(self.reader, self._data, index, self)

    def numbers(self) -> set[int]:
        """The objects that this revision itself writes or frees."""
        return {*self.section.standard_xrefs, *self.section.xrefs_in_objstm, *self.section.freed}

    def objects(self) -> Iterator[Any]:
        """The value of each one that is in force."""
        numbers = {number for index in range(self.index + 1) for number in self.earlier(index).numbers()}
        return map(self.resolve, filter(None, map(self.in_force, numbers - {0})))

    def in_force(self, number: int) -> Reference | None:
        """Viewers go by an object's number, whatever generation a reference to it names."""
        for index in range(self.index, -1, -1):
            section = self.reader.xrefs.get_xref_data(index)
            if number in section.freed:
                return None
            if number in section.xrefs_in_objstm:
                return Reference(number)
            if number in section.standard_xrefs:
                return Reference(number, section.standard_xrefs[number][0])
        return None

    def resolve(self, value: Any) -> Any:
        if not isinstance(value, Reference):
            return value
        if self.in_force(value.number) != value:
            raise ValueError(f"object {value.number} was replaced or removed")
        reference = generic.Reference(value.number, value.generation, self.reader)
        place = self.reader.xrefs.get_historical_ref(reference, self.index)
        try:
            if place is None or isinstance(place, int):
                found = self._at(place or 0, value)
            else:
                found = self._from_object_stream(value, place.obj_stream_id, place.ix_in_stream)
        except Ambiguous as fault:  # such a file does not verify, but what it embeds can still be got out
            self.unclear.add(place if isinstance(place, int) else fault.position)
            found = plain(self.reader.get_object(reference, self.index))
        if isinstance(found, Reference):
            raise ValueError(f"object {value.number} only points to another")
        return found

    def _at(self, offset: int, reference: Reference) -> Any:
        key = offset, reference
        if (found := self._parsed.pop(key, None)) is None:
            own, found, _ = read_object(self._data, offset, self.resolve)
            if own != reference:
                raise Ambiguous(offset)
        if isinstance(found, dict):
            self._parsed[key] = found
            if len(self._parsed) > _KEPT:
                del self._parsed[next(iter(self._parsed))]  # the one that has gone unused longest
        return found

    def _from_object_stream(self, reference: Reference, container: int, place: int) -> Any:
        if container not in self._object_streams:
            position = self.reader.xrefs.get_historical_ref(generic.Reference(container, 0, self.reader), self.index)
            if not isinstance(position, int):
                raise ValueError(f"object {reference.number} is not where it is listed")
            self._object_streams[container] = PackedObjects(self.resolve(Reference(container)), position)
        if self._object_streams[container].numbers[place] != reference.number:
            raise ValueError(f"object {reference.number} is not where it is listed")
        return self._object_streams[container].value(place)

    def get(self, start: Any, *keys: str) -> Any:
        """The value at the end of a path of keys, or None."""
        value = self.resolve(start)
        for key in keys:
            if value is not None:
                value = self.resolve((value.entries if isinstance(value, Stream) else value).get(key))
        return value

    def items(self, start: Any, *keys: str) -> list[Any]:
        """An array's values. Where PDF allows one value in place of an array, that is an array of one."""
        value = self.get(start, *keys)
        return [] if value is None else [*map(self.resolve, value)] if isinstance(value, list) else [value]

    @property
    def catalog(self) -> Entries:
        catalog: Entries = self.resolve(self.trailer["/Root"])
        return catalog

    def reach(self, value: Any, but: Set[str] = frozenset(), found: set[int] | None = None) -> set[int]:
        """The numbers of all objects that a value is made of, but for those under some keys of its own."""
        found = set() if found is None else found
        if isinstance(value, Reference):
            if value.number not in found:
                found.add(value.number)
                self.reach(self.resolve(value), but, found)
        elif isinstance(value, Stream):
            self.reach(value.entries, but, found)
        elif isinstance(value, dict):
            for key, each in value.items():
                # Among resources, a key is only a name, and P as good a name as any.
                if key not in but and not (key in _UPWARDS and self._leads_up(each)):
                    self.reach(each, found=found)
        elif isinstance(value, list):
            for each in value:
                self.reach(each, found=found)
        return found

    def _leads_up(self, value: Any) -> bool:
        target = self.resolve(value[0] if isinstance(value, list) and value else value)
        return isinstance(target, dict) and target.get("/Type") in ("/Page", "/Pages", "/Catalog")

    def page_tree(self) -> Iterator[Page]:
        """Every node, from the root down and in the order of the pages. Those with /Kids are no pages."""
        waiting, seen = [Page(self.catalog["/Pages"], {})], set()
        while waiting:
            reference, inherited = waiting.pop()
            if reference.number in seen:
                raise ValueError("a page is listed twice")
            seen.add(reference.number)
            yield Page(reference, entries := inherited | self.resolve(reference))
            handed_down = {key: entries[key] for key in _INHERITED if key in entries}
            waiting += [Page(kid, handed_down) for kid in reversed(self.get(entries, "/Kids") or [])]
