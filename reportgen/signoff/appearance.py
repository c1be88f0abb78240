"""Checks all that decides what a page shows, besides its content: a file may hold only what reportgen writes."""

from collections.abc import Iterator
from typing import Any

from reportgen.messages import Message
from reportgen.pdf import fingerprint
from reportgen.report.document.tree import ROLES
from reportgen.report.record.attachments import sha256
from reportgen.signoff.fields import Field, field_faults, form_fields
from reportgen.signoff.first_release import layout_faults
from reportgen.signoff.objects import Page
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.resources import ResourceDigests
from reportgen.signoff.syntax import Entries, Reference

_CATALOG_KEYS = {
    *("/Type", "/Pages", "/AF", "/AcroForm", "/Lang", "/MarkInfo", "/Metadata", "/Names", "/Outlines", "/PageMode"),
    *("/OutputIntents", "/StructTreeRoot", "/ViewerPreferences"),
    *("/DSS", "/Extensions", "/Perms", "/Version", "/PageLayout", "/PageLabels", "/PieceInfo"),  # from other programs
}
_BOXES = ("/CropBox", "/BleedBox", "/TrimBox", "/ArtBox")
_TREE_KEYS = {"/Type", "/Parent", "/Resources", "/MediaBox", "/Rotate", *_BOXES}
_PAGE_KEYS = _TREE_KEYS | {
    "/Contents",
    "/Annots",
    "/StructParents",
    "/Tabs",
    "/UserUnit",
    "/LastModified",
    "/PieceInfo",
}
_LINK_KEYS = {"/Type", "/Subtype", "/F", "/Rect", "/P", "/StructParent", "/Border", "/Contents", "/Dest"}
_MEANINGS = {"/OCProperties": "layers-added", "/OpenAction": "opening-action-added", "/AA": "actions-added"}
_SRGB_SHA256 = "2a92d4bae450b76d8b0aa42193df974d75f62738ecebf74f01c5e75b12a95796"


def records_layout(report: ReportFile) -> bool:
    return "layout" in report.results()["sha256"]


def appearance_faults(report: ReportFile, as_built: bool) -> Iterator[str]:
    fields = form_fields(report.latest)
    faults = [*_document_faults(report), *_attachment_faults(report), *field_faults(report, report.latest)]
    for number, page in enumerate(report.pages, 1):
        faults += [Message("page-changed", number=number, fault=fault) for fault in _page_faults(report, page, fields)]
    placed = [note for page in report.pages for note in report.latest.get(page.entries, "/Annots") or []]
    for field in fields:
        if field.name in ROLES and placed.count(field.reference) != 1:
            faults.append(Message("field-off-its-page", name=field.name))
    yield from faults
    if faults:  # the layout would differ too, and say less
        return
    if not records_layout(report):
        yield from () if as_built else layout_faults(report, fields)
    elif fingerprint.layout_sha256(_prints(report, fields)) != report.results()["sha256"]["layout"]:
        yield Message("layout-changed")


def _document_faults(report: ReportFile) -> Iterator[str]:
    pdf, catalog = report.latest, report.latest.catalog
    added = {*(catalog.keys() - _CATALOG_KEYS), *(pdf.get(catalog, "/Names").keys() - {"/EmbeddedFiles"})}
    if isinstance(pdf.get(catalog, "/OpenAction"), list):  # only a page to open at
        added.remove("/OpenAction")
    for key in sorted(added):
        yield Message("document-changed", fault=_added(key))
    if _bookmarks_act(report):
        yield Message("bookmark-acts")
    profiles = [intent.get("/DestOutputProfile") for intent in pdf.items(catalog, "/OutputIntents")]
    if [profile and sha256(report.unpack(profile)) for profile in profiles] != [_SRGB_SHA256]:
        yield Message("colour-profile-changed")
    # A viewer goes by the counts to find a page, and by the parents for what a page inherits.
    counts, nodes = {page.reference: 1 for page in report.pages}, dict(report.page_tree)
    for reference, node in reversed(report.page_tree):
        if "/Kids" in node:
            kids = pdf.get(node, "/Kids")
            counts[reference] = sum(counts[kid] for kid in kids)
            in_order = all(nodes[kid].get("/Parent") == reference for kid in kids) and node.get("/Type") == "/Pages"
            if (
                not in_order
                or pdf.get(node, "/Count") != counts[reference]
                or node.keys() - _TREE_KEYS - {"/Kids", "/Count"}
            ):
                yield Message("page-list-changed")
    if "/Parent" in report.page_tree[0].entries:
        yield Message("page-list-changed")


def _added(key: str) -> Message:
    return Message(_MEANINGS[key]) if key in _MEANINGS else Message("entry-added", key=key)


def _bookmarks_act(report: ReportFile) -> bool:
    """As built, they only lead to a page. An action can run a script."""
    waiting = [report.latest.catalog.get("/Outlines")]
    seen: set[Reference] = set()
    while waiting:
        bookmark = report.latest.get(waiting.pop()) or {}
        if "/A" in bookmark:
            return True
        following = {bookmark[key] for key in ("/First", "/Next") if key in bookmark} - seen
        seen |= following
        waiting += following
    return False


def _attachment_faults(report: ReportFile) -> Iterator[str]:
    """A viewer may take another name and another stream of an embedded file than those that are checked."""
    pdf = report.latest
    for name, specification in report.file_specifications.items():
        entries = pdf.resolve(specification)
        streams = set(pdf.get(entries, "/EF").values())
        shown = pdf.get(entries, "/UF")
        if (shown and shown.text != name) or (len(streams) > 1 and len(set(map(report.unpack, streams))) > 1):
            yield Message("embedded-changed", name=name)
    listed = {each for each in report.file_specifications.values() if isinstance(each, Reference)}
    for specification in pdf.get(pdf.catalog, "/AF") or []:
        if not (isinstance(specification, Reference) and specification in listed):
            name = pdf.get(specification, "/F").text
            if report.files.get(name) != report.unpack(pdf.get(specification, "/EF")["/F"]):
                yield Message("embedded-added", name=name)


def _page_faults(report: ReportFile, page: Page, fields: list[Field]) -> Iterator[str]:
    pdf, entries = report.latest, page.entries
    for key in sorted(entries.keys() - _PAGE_KEYS):
        yield _added(key)
    paper = pdf.items(entries, "/MediaBox")
    if len(paper) != 4 or paper[:2] != [0, 0] or any(pdf.items(entries, box) not in ([], paper) for box in _BOXES):
        yield Message("page-cropped")
    if pdf.get(entries, "/Rotate") not in (None, 0) or pdf.get(entries, "/UserUnit") not in (None, 1):
        yield Message("page-turned")
    if entries.get("/Type") != "/Page":
        yield Message("page-unmarked")
    widgets = [field.reference for field in fields]
    for note in pdf.get(entries, "/Annots") or []:
        if note not in widgets and not _is_plain_link(report, pdf.resolve(note)):
            yield Message("annotation-added", kind=str(pdf.get(note, "/Subtype")).lstrip("/"))


def _is_plain_link(report: ReportFile, note: Entries) -> bool:
    """One that draws nothing and leads to a page of the report."""
    borderless = report.latest.items(note, "/Border") == [0, 0, 0]
    return note.get("/Subtype") == "/Link" and note.keys() <= _LINK_KEYS and "/Dest" in note and borderless


def _prints(report: ReportFile, fields: list[Field]) -> Iterator[fingerprint.PagePrint]:
    pdf, digests = report.latest, ResourceDigests(report)
    indices = {page.reference: index for index, page in enumerate(report.pages)}
    by_reference = {field.reference: field for field in fields}

    def boxes(notes: list[Any]) -> Iterator[tuple[int | str, list[float]]]:
        for note in notes:
            if not (field := by_reference.get(note) if isinstance(note, Reference) else None):
                yield indices.get(pdf.get(note, "/Dest")[0], -1), pdf.items(note, "/Rect")
            elif field.name in ROLES:
                yield field.name, field.box

    for page in report.pages:
        size, resources = pdf.items(page.entries, "/MediaBox")[2:], digests.of_page(page)
        yield fingerprint.PagePrint(
            size, len(report.content(page)), resources, boxes(pdf.get(page.entries, "/Annots") or [])
        )
