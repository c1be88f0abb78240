"""Whether the bytes that another program wrote, as an update or as the whole file, can be read in only one way.

They are read from the first to the last, and may hold nothing but objects, their table and its end. A viewer that
follows the table, one that distrusts it and searches the bytes, and pyHanko must all find the same objects. Nor may
they give a viewer cause to distrust the table: a search would also find what an attached file or a picture holds.
"""

import re
from collections.abc import Iterator, Sequence, Set
from typing import Any

from reportgen.signoff.object_tables import (
    FREE,
    IN_FILE,
    PACKED,
    TABLE_START,
    PackedObjects,
    Row,
    Table,
    read_table,
    table_in,
)
from reportgen.signoff.objects import Revision
from reportgen.signoff.syntax import OBJECT_START, SPACE, Ambiguous, Entries, Reference, Stream, expect, read_object

_HEADER = re.compile(rb"%PDF-[12]\.\d *[\r\n]")
_SPACES = re.compile(SPACE + rb"*+")
# Programs leave their name in a comment between the objects.
_BETWEEN = re.compile(rb"(?:%b|%%(?![^\r\n]*(?:obj|xref|trailer|stream|EOF|PDF-\d))[ -~\x80-\xff]*+[\r\n])*+" % SPACE)
# Viewers look for the table's position only in the last kilobyte, and read only a few bytes after the word.
_END = re.compile(rb"startxref%b{1,4}(\d{1,10})%b{1,16}%%%%EOF" % (SPACE, SPACE))
_MOST_AFTER_THE_END = 100  # bytes
# What a search would take for an object, a trailer or a stream's end, even inside a string or a stream.
_GAP = rb"(?:[\s\0\x80\xff]|%[^\r\n]*+)"
_NUMBER = rb"[-+.\d]"  # viewers also take +3, 3.0 and 0003 for an object's number
_LOOKALIKE = re.compile(
    rb"(?<!%b)%b++%b++%b++%b*+obj(?![A-Za-z])|trailer%b*+<<|endstream" % (_NUMBER, _NUMBER, _GAP, _NUMBER, _GAP, _GAP)
)
_SPARE_NUMBERS = 100_000  # viewers refuse a table that claims room for millions of objects
_LAST_GENERATION = 65536  # one more than PDF allows, as some programs write it


def check_update(data: bytes, start: int, end: int, old: Revision, new: Revision) -> None:
    """Raises `Ambiguous`. `start` and `end` enclose the update's bytes."""
    written = _Written(data, start, end, new)
    if len(written.tables) != 1 or len(written.ends) != 1:
        raise Ambiguous(start)
    (table,), before = written.tables, old.reader.xrefs.get_xref_container_info(old.index)
    written.check_tables([new], before.size, old.reader.xrefs.get_xref_container_info(0).size)
    previous = re.findall(rb"startxref\s+(\d+)", data[max(0, start - 200) : start])
    if [table.trailer.get("/Prev")] != [int(each) for each in previous[-1:]]:
        raise Ambiguous(table.position)
    for reference in written.objects:  # some viewers keep the highest generation, and some the latest
        if reference.generation < (old.in_force(reference.number) or reference).generation:
            raise Ambiguous(written.objects[reference])
        if reference.number not in new.numbers() and old.in_force(reference.number):
            raise Ambiguous(table.position)  # a table that does not list itself still takes that number, in one viewer
    taken_away = {was for number in new.numbers() if (was := old.in_force(number)) and was != new.in_force(number)}
    if taken_away and any(not taken_away.isdisjoint(_references(each)) for each in new.objects()):
        raise Ambiguous(table.position)


def check_whole(data: bytes, end: int, revision: Revision, embedded: Set[Reference]) -> None:
    """Of a file that was saved anew. An `embedded` file has its own checksum, and may well be a PDF itself."""
    written = _Written(data, expect(_HEADER, data, 0).end(), end, revision, embedded)
    # A linearised file has two tables. The one at its head counts as the later, and may have an end of its own.
    sections = [revision.earlier(index) for index in range(revision.index, -1, -1)]
    if len(written.tables) != len(sections) or written.ends[:-1] not in ([], [0] * revision.index):
        raise Ambiguous(0)
    written.check_tables(sections, 0, len(written.objects) + len(written.packed))
    if "/Prev" in written.tables[-1].trailer:
        raise Ambiguous(written.tables[-1].position)
    # A viewer may find a linearised file's pages by its hints, and not by the list of pages.
    pages = [page.reference for page in revision.page_tree() if "/Kids" not in page.entries]
    for hints in written.hints:
        told = hints.get("/O"), hints.get("/N"), hints.get("/P", 0)
        if told != (pages[0].number, len(pages), 0) or written.pages != len(pages):
            raise Ambiguous(0)


def hidden_object(data: bytes, revision: Revision) -> int | None:
    """Where a viewer that searches the bytes would find an object or a trailer that belongs to no table.

    An update holds none, but an attached file or a picture may. Without one, a search can find no other pages.
    """
    xrefs, starts, trailers = revision.reader.xrefs, set(), set()
    for index in range(revision.index + 1):
        table = expect(_SPACES, data, xrefs.get_xref_container_info(index).start_location).end()
        starts |= {table, *(at for _, at in xrefs.get_xref_data(index).standard_xrefs.values())}
        if not OBJECT_START.match(data, table):  # so its trailer follows it
            trailers.add(data.find(b"trailer", table))
    listed = trailers | {expect(_SPACES, data, at).end() for at in starts}
    found = (each.start() for each in _LOOKALIKE.finditer(data) if each[0] != b"endstream")
    return next((at for at in found if at not in listed), None)


class _Written:
    """All that a stretch of bytes holds."""

    def __init__(
        self, data: bytes, start: int, end: int, revision: Revision, embedded: Set[Reference] = frozenset()
    ) -> None:
        self._data, self._revision, self._embedded = data, revision, embedded
        self.objects: dict[Reference, int] = {}  # with their positions
        self.packed: list[Row] = []
        self.tables: list[Table] = []
        self.ends: list[int] = []  # where each says that the table is
        self.hints: list[Entries] = []
        self.pages = 0
        position = expect(_BETWEEN, data, start).end()
        while True:
            if found := _END.match(data, position):
                self.ends.append(int(found[1]))
                position = found.end()
                if self._skipped(position) >= end:
                    if end - position > _MOST_AFTER_THE_END:
                        raise Ambiguous(position)
                    return
            elif TABLE_START.match(data, position):
                table, position = read_table(data, position)
                self.tables.append(table)
                self._check_value(table.trailer, table.position)
                self._check_for_lookalikes(data.index(b"trailer", table.position) + 1, position)
            else:
                position = self._add_object(position)
            position = expect(_BETWEEN, data, position).end()
            if position >= end:
                raise Ambiguous(end)

    def _add_object(self, start: int) -> int:
        reference, value, end = read_object(self._data, start, self._revision.resolve)
        if self.objects.setdefault(reference, start) != start:
            raise Ambiguous(start)
        self._check_value(value, start)
        body_end = self._data.rindex(b"endstream" if isinstance(value, Stream) else b"endobj", start, end)
        if isinstance(value, Stream) and reference in self._embedded:
            body_end -= len(value.packed)
        self._check_for_lookalikes(expect(OBJECT_START, self._data, start).end(), body_end)
        kind = self._revision.get(value, "/Type") if isinstance(value, Stream) else None
        if kind == "/XRef":
            self.tables.append(table_in(value, start))
        elif kind == "/ObjStm":
            if reference.generation:  # a row names it by its number alone
                raise Ambiguous(start)
            packed = PackedObjects(value, start)
            for place, number in enumerate(packed.numbers):
                self.packed.append(Row(number, PACKED, reference.number, place))
                self._check_value(packed.value(place), start)
        return end

    def _check_value(self, value: Any, position: int) -> None:
        """A reference that leads nowhere makes some viewers distrust the table."""
        if isinstance(value, dict):
            self.hints += [value] * ("/Linearized" in value)
            self.pages += value.get("/Type") == "/Page"
        if any(self._revision.in_force(each.number) != each for each in _references(value)):
            raise Ambiguous(position)

    def _check_for_lookalikes(self, start: int, end: int) -> None:
        if any(self._data.find(word, start, end) >= 0 for word in (b"obj", b"trailer", b"endstream")) and (
            found := _LOOKALIKE.search(self._data, start, end)
        ):
            raise Ambiguous(found.start())

    def _skipped(self, position: int) -> int:
        return expect(_SPACES, self._data, min(position, len(self._data))).end()

    def check_tables(self, sections: Sequence[Revision], earlier_size: int, first_size: int) -> None:
        """One row for each object, and no other. `sections` are the same tables as pyHanko has read them.

        All updates together have only the spare numbers above the file's `first_size`.
        """
        head, rows = self.tables[0], [row for table in self.tables for row in table.rows]
        if any(row.kind != FREE and (row.kind not in (IN_FILE, PACKED) or not row.number) for row in rows):
            raise Ambiguous(head.position)
        listed = {Reference(row.number, row.detail): self._skipped(row.place) for row in rows if row.kind == IN_FILE}
        for table in self.tables:  # a table that is an object need not list itself
            listed |= {each: at for each, at in self.objects.items() if at == table.position and each not in listed}
        numbers = [row.number for row in rows if row.number]
        size, needed = head.trailer.get("/Size"), max(earlier_size, max(numbers, default=0) + 1)
        if not (
            listed == self.objects
            and len(set(numbers)) == len(numbers)
            and len({each.number for each in listed} | {row.number for row in self.packed})
            == len(listed) + len(self.packed)
            and sorted(row for row in rows if row.kind == PACKED) == sorted(self.packed)
            and type(size) is int
            and needed <= size <= first_size + _SPARE_NUMBERS
            and all(each.number <= size for each in listed)
            and all(row.place <= size and row.detail <= _LAST_GENERATION for row in rows if row.kind == FREE)
            and self._skipped(self.ends[-1]) == head.position
            and all(head.trailer.get(key) == self._revision.trailer.get(key) for key in ("/Root", "/Info"))
        ):
            raise Ambiguous(head.position)
        for table, section in zip(self.tables, sections, strict=True):
            if table.trailer.keys() & {"/XRefStm", "/Encrypt"} or not _agree(table, section, bool(earlier_size)):
                raise Ambiguous(table.position)


def _agree(table: Table, revision: Revision, is_update: bool) -> bool:
    """In an update, a free row takes an object away. pyHanko passes over some that a viewer would heed."""
    section = revision.section
    theirs = {
        *(Row(number, IN_FILE, at, generation) for number, (generation, at) in section.standard_xrefs.items()),
        *(Row(n, PACKED, at.obj_stream_id, at.ix_in_stream) for n, at in section.xrefs_in_objstm.items()),
    }
    freed = {row.number for row in table.rows if row.kind == FREE} - {0}
    return theirs == {row for row in table.rows if row.kind != FREE} and (
        not is_update or freed == section.freed.keys() - {0}
    )


def _references(value: Any) -> Iterator[Reference]:
    if isinstance(value, Reference):
        yield value
    elif isinstance(value, Stream):
        yield from _references(value.entries)
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _references(each)
