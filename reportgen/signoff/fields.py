"""The form fields that a report may have: one for each role, which draws only inside its box, and unseen timestamps."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from reportgen.messages import Message
from reportgen.report.document.tree import ROLES
from reportgen.signoff.objects import Revision
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.syntax import Entries, Reference, Stream

# What a signing program may set on the field that it signs.
SET_BY_SIGNING = frozenset({"/V", "/AP", "/AS", "/F", "/Ff", "/DA", "/DR", "/Q", "/M", "/MK", "/Lock", "/Type"})
_FIELD_KEYS = SET_BY_SIGNING | {"/Subtype", "/FT", "/T", "/TU", "/Rect", "/P", "/StructParent", "/Contents", "/NM"}
_UNSEEN_FIELD_KEYS = _FIELD_KEYS | {"/Border", "/BS", "/H", "/SV"}
_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR", "/Q", "/NeedAppearances"}
_NO_ZOOM, _NO_ROTATE = 8, 16  # annotation flags under which a viewer draws outside the box
_SMALLEST, _LARGEST = 0.01, 1e5  # beyond these, viewers differ in how they fit an appearance into its box


class Field(NamedTuple):
    reference: Reference
    entries: Entries
    name: str
    box: list[float]
    signature: Entries | None

    @property
    def seen(self) -> bool:
        return not (_are_plain_numbers(self.box) and self.box[:2] == self.box[2:])

    @property
    def is_timestamp(self) -> bool:
        return self.signature is not None and self.signature.get("/Type") == "/DocTimeStamp"


def form_fields(revision: Revision) -> list[Field]:
    fields = []
    for reference in revision.get(revision.catalog, "/AcroForm", "/Fields") or []:
        entries = revision.resolve(reference)
        name = revision.get(entries, "/T")
        box = revision.items(entries, "/Rect") or [0, 0, 0, 0]
        fields.append(Field(reference, entries, name.text if name else "", box, revision.get(entries, "/V")))
    return fields


def field_faults(report: ReportFile, revision: Revision) -> Iterator[str]:
    form, fields = revision.get(revision.catalog, "/AcroForm") or {}, form_fields(revision)
    for key in sorted(form.keys() - _FORM_KEYS):
        yield Message("form-entry-added", key=key)
    if revision.get(form, "/NeedAppearances"):
        yield Message("form-drawn-anew")
    for role in ROLES:
        if (count := [field.name for field in fields].count(role)) != 1:
            yield Message("field-doubled" if count else "field-removed", role=role)
    for field in fields:
        if fault := _fault(report, revision, field):
            yield Message("field-fault", name=field.name, fault=fault)


def _fault(report: ReportFile, revision: Revision, field: Field) -> str | None:
    kinds = ("/Widget",) if field.seen else ("/Widget", None)  # an unseen field need not be on a page at all
    is_signature = revision.get(field.entries, "/FT") == "/Sig" and revision.get(field.entries, "/Subtype") in kinds
    if field.name not in ROLES:
        # A program may add a timestamp's field in one revision and fill it in the next.
        left_empty = field.signature is None and revision.index == report.latest.index
        if field.seen or left_empty or not is_signature:
            return Message("field-added")
    elif not is_signature:
        return Message("field-not-for-signing")
    elif field.is_timestamp:
        return Message("field-holds-timestamp")
    if unknown := field.entries.keys() - (_FIELD_KEYS if field.seen else _UNSEEN_FIELD_KEYS):
        return Message("field-entry-added", key=min(unknown))
    if field.seen and (revision.get(field.entries, "/F") or 0) & (_NO_ZOOM | _NO_ROTATE):
        return Message("field-drawn-outside")
    appearances = (revision.get(field.entries, "/AP") or {}).values()
    drawn = [each for each in appearances if not _is_blank(report, revision, each)]
    if field.signature is None and (drawn or (field.seen and revision.get(field.entries, "/MK"))):
        return Message("field-stamp-unsigned")
    if not all(_stays_inside(revision, each, field.seen) for each in drawn):
        return Message("field-can-draw-outside")
    if field.seen and revision.get(field.entries, "/MK") and revision.get(field.entries, "/AP", "/N") is None:
        return Message("field-left-to-viewer")
    return None


def _is_blank(report: ReportFile, revision: Revision, appearance: Any) -> bool:
    if not isinstance(revision.resolve(appearance), Stream):
        return False
    return not re.sub(rb"%[^\r\n]*", b"", report.unpack(appearance, revision)).strip()


def _stays_inside(revision: Revision, appearance: Any, seen: bool) -> bool:
    """A viewer clips an appearance to its /BBox, turns that by /Matrix, and fits it into the field's box."""
    bounds, matrix = revision.items(appearance, "/BBox"), revision.items(appearance, "/Matrix") or [1, 0, 0, 1, 0, 0]
    # In place of a stream, a dictionary would offer several to choose from, each with a box of its own.
    is_form = isinstance(revision.resolve(appearance), Stream) and revision.get(appearance, "/Subtype") == "/Form"
    if not is_form or len(bounds) != 4 or len(matrix) != 6 or not _are_plain_numbers([*bounds, *matrix]):
        return False
    width, height = abs(bounds[2] - bounds[0]), abs(bounds[3] - bounds[1])
    if not seen:
        return not (width or height)
    a, b, c, d = map(abs, matrix[:4])
    sides = (a * width, d * height) if b == c == 0 else (b * width, c * height) if a == d == 0 else (0, 0)
    return bool(min(sides) > _SMALLEST and max(sides) < _LARGEST)


def _are_plain_numbers(values: list[Any]) -> bool:
    """For anything else, and for a number that overflows, each viewer puts in a value of its own."""
    return all(type(value) in (int, float) and abs(value) < _LARGEST for value in values)
