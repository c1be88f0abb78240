"""What may be appended to a report: a signature in its field, an unseen timestamp, and validation data.

pyHanko's difference analysis does not serve here. It lets the title change and a visible field be added, it does not
look at what came before the first signature, and it holds every object of the file in memory for each signature.
"""

import re
from collections.abc import Iterator, Set
from functools import cached_property
from itertools import pairwise
from typing import Any

from reportgen.checksum import is_sealed
from reportgen.messages import Message
from reportgen.report.document.tree import ROLES
from reportgen.signoff.comparing import Comparison
from reportgen.signoff.fields import SET_BY_SIGNING, Field, field_faults, form_fields
from reportgen.signoff.metadata import description
from reportgen.signoff.objects import Revision
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.syntax import Ambiguous, Entries, Reference
from reportgen.signoff.update_syntax import check_update, check_whole

_AS_WRITTEN = b"ReportLab Generated PDF"  # in the header, until another program saves the file anew
_SET_IN_CATALOG = frozenset({"/AcroForm", "/DSS", "/Extensions", "/Metadata", "/Perms", "/Version"})
_END = re.compile(rb"startxref\s+\d+\s+%%EOF(\r\n|\r|\n)?")


class History:
    """A report's first revision, and each update that was appended to it."""

    def __init__(self, report: ReportFile) -> None:
        self.report, xrefs = report, report.reader.xrefs
        self._places = [xrefs.get_xref_container_info(index) for index in range(xrefs.total_revisions)]
        starts = [place.start_location for place in self._places]
        # A linearised file is written with two sections, of which the later stands at its head.
        linearised = b"/Linearized" in report.data[:1024] and len(starts) > 1 and starts[1] < starts[0]
        self.first = int(linearised)
        self.revisions = [
            *map(report.latest.earlier, range(self.first, len(starts) - 1)),
            report.latest,
        ]

    def end(self, index: int) -> int:
        """Where a revision's bytes end."""
        found = _END.search(self.report.data, max(place.end_location for place in self._places[: index + 1]))
        if not found:
            raise ValueError("a revision has no end")
        return found.end()

    @cached_property
    def as_built(self) -> bool:
        """Whether the first revision is, byte for byte, what reportgen wrote."""
        return not self.first and is_sealed(self.report.data, self.end(0))

    def faults(self, signed: Set[int]) -> Iterator[tuple[int, str]]:
        """Each with the index of the revision that has it. `signed` are the revisions that add a signature."""
        data, last = self.report.data, self.report.latest
        appended = len(data) > self.end(last.index)
        if _AS_WRITTEN in data[:100] and (not self.as_built or (appended and not signed)):
            yield self.first, Message("changed-after-building")
        elif not self.as_built:
            try:
                check_whole(data, self._last_byte(self.first), self.revisions[0], self.report.file_streams)
            except Ambiguous as unclear:
                yield self.first, Message("unclear-file", position=unclear.position)
        if self.report.reader.xrefs.hybrid_xrefs_present:
            yield self.first, Message("two-object-tables")
        if len(self.revisions) > 1:
            fixed, changeable = self._fixed(), self._changeable()
            for old, new in pairwise(self.revisions):
                for fault in self._update_faults(old, new, fixed, changeable):
                    yield new.index, fault
        if not signed and len(self.revisions) > 1:
            yield last.index, Message("changed-after-building")
        elif signed and (appended or (last.index not in signed and "/DSS" not in last.catalog)):
            yield last.index + appended, Message("appended-after-signing")
        for position in sorted(last.unclear)[:1]:
            if position < self.end(self.first):  # a later one is the fault of its update
                yield self.first, Message("unclear-file", position=position)

    def _last_byte(self, index: int) -> int:
        return len(self.report.data) if index == self.report.latest.index else self.end(index)

    def _fixed(self) -> set[int]:
        """The objects that draw the pages or hold the embedded files. No other use makes one of them changeable."""
        last = self.report.latest
        fields = {field.reference for field in form_fields(last)}
        fixed = last.reach(last.catalog, _SET_IN_CATALOG | {"/Pages", "/StructTreeRoot", "/Outlines"})
        for reference, entries in self.report.page_tree:
            last.reach(entries, {"/Kids", "/Annots"}, fixed)
            notes = last.get(entries, "/Annots") or []
            last.reach([note for note in notes if not (isinstance(note, Reference) and note in fields)], found=fixed)
            if "/Kids" in entries:
                fixed |= _numbers(reference, entries["/Kids"])
        return fixed

    def _changeable(self) -> set[int]:
        """The objects of the first revision that signing rewrites. What becomes of each is checked by its value."""
        first = self.revisions[0]
        catalog, form = first.catalog, first.get(first.catalog, "/AcroForm") or {}
        numbers = _numbers(first.trailer["/Root"], first.trailer.get("/Info"), form.get("/Fields"))
        numbers |= first.reach([catalog.get(key) for key in _SET_IN_CATALOG])
        for reference, entries in self.report.pages:
            numbers |= _numbers(reference, entries.get("/Annots"))
        return numbers

    def _update_faults(self, old: Revision, new: Revision, fixed: set[int], changeable: set[int]) -> Iterator[str]:
        try:
            check_update(self.report.data, self.end(old.index), self.end(new.index), old, new)
        except Ambiguous as fault:
            yield Message("unclear-update", position=fault.position)
        comparison, fields = Comparison(old, new), form_fields(new)
        changed = {number for number in new.numbers() if not comparison.same_object(number)}
        in_catalog = comparison.difference(old.catalog, new.catalog, _SET_IN_CATALOG)
        in_pages = list(self._changed_pages(comparison, [field.reference for field in fields]))
        in_fields = list(_changed_fields(comparison, fields, changed))
        if comparison.numbered:
            old.reach(old.catalog["/Pages"])  # raises if a page was already waiting for one of those numbers
        xrefs = self.report.reader.xrefs
        containers = {number for index in range(new.index) for number in xrefs.get_xref_data(index).obj_streams_used}
        for number in sorted(changed - comparison.numbered):
            if (
                number in fixed
                or number in containers
                or (number not in changeable and self.revisions[0].in_force(number))
            ):
                yield Message("update-content", number=number)
                return
        if in_catalog:
            yield Message("update-catalog", in_catalog=in_catalog)
        if not comparison.same(*(each.get(each.catalog, "/Perms") for each in (old, new))) and _signers(
            old
        ) == _signers(new):
            yield Message("update-permissions")  # only a signer may certify it
        before, after = description(self.report, old), description(self.report, new)
        if key := comparison.difference(before, after):
            yield Message("update-catalog", in_catalog=key.rpartition("}")[2].lower())
        yield from field_faults(self.report, new)
        yield from in_fields
        yield from in_pages

    def _changed_pages(self, comparison: Comparison, fields: list[Reference]) -> Iterator[str]:
        old, new = comparison.old, comparison.new
        rewritten = {number for revision in self.revisions[1:] for number in revision.numbers()}
        for number, (reference, entries) in enumerate(self.report.pages, 1):
            if not _numbers(reference, entries.get("/Annots")) & rewritten:
                continue
            was, now = (self._as_a_viewer_takes(revision.get(reference)) for revision in (old, new))
            if key := comparison.difference(was, now, {"/Annots"}):
                yield Message("update-page", number=number, key=key)
            before, after = (revision.get(reference, "/Annots") or [] for revision in (old, new))
            if any(note not in after for note in before) or any(note not in before + fields for note in after):
                yield Message("update-annotations", number=number)

    def _as_a_viewer_takes(self, page: Entries) -> Entries:
        """A program that writes a page again may spell out its crop box, which is the whole paper by default."""
        inherited = any("/Kids" in node and "/CropBox" in node for _, node in self.report.page_tree)
        return page if inherited else {"/CropBox": page.get("/MediaBox")} | page


def _changed_fields(comparison: Comparison, fields: list[Field], changed: set[int]) -> Iterator[str]:
    new, now = comparison.new, {field.reference: field for field in fields}
    for before in form_fields(comparison.old):
        after = now.get(before.reference)
        if after is None:
            yield Message("update-field-removed", name=before.name)
        elif before.signature is None and after.signature is not None:
            differs = comparison.difference(before.entries, after.entries, SET_BY_SIGNING)
            if differs or new.reach(after.entries, SET_BY_SIGNING) & changed - comparison.numbered:
                yield Message("update-field-moved", name=before.name)
        elif new.reach(after.reference) & changed - comparison.numbered:
            signed = before.signature and before.name in ROLES
            yield Message("update-stamp" if signed else "update-field", name=before.name)


def _signers(revision: Revision) -> set[str]:
    return {field.name for field in form_fields(revision) if field.signature and field.name in ROLES}


def _numbers(*values: Any) -> set[int]:
    return {value.number for value in values if isinstance(value, Reference)}
