"""The tag tree that makes a PDF readable by assistive software, with the links and signature fields that hang in it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.pdf.internals import PdfFile, stream, string

Rectangle = tuple[float, float, float, float]


class Tag:
    __slots__ = ("attributes", "children", "name", "reference")

    def __init__(self, name: str, parent: Tag | None = None, attributes: str = "") -> None:
        self.name, self.attributes, self.reference = name, attributes, ""
        self.children: list[Tag | tuple[int, int] | str] = []  # tags, marked content as page and id, or annotations
        if parent:
            parent.children.append(self)


class Annotation(NamedTuple):
    tag: Tag
    page: int
    rectangle: Rectangle
    description: str
    target: int | str  # the page that a link leads to, or a signature field's name


class Structure(NamedTuple):
    root: str
    fields: list[str]
    page_entries: list[dict[str, str]]


def write_structure(
    file: PdfFile, document: Tag, pages: Sequence[str], marked: Sequence[list[Tag]], annotations: Sequence[Annotation]
) -> Structure:
    """`marked` lists, for each page, the tag of each piece of marked content."""
    root = file.reserve()
    on_page: list[list[str]] = [[] for _ in pages]
    fields = []
    for key, annotation in enumerate(annotations, len(pages)):
        reference = _add_annotation(file, annotation, key, pages)
        annotation.tag.children.append(f"<</Type/OBJR/Obj {reference}/Pg {pages[annotation.page]}>>")
        on_page[annotation.page].append(reference)
        if isinstance(annotation.target, str):
            fields.append(reference)
    _write_tag(file, document, root, pages)

    parents = [f"[{' '.join([tag.reference for tag in tags])}]" for tags in marked]
    parents += [annotation.tag.reference for annotation in annotations]
    tree = file.add(f"<</Nums[{' '.join(f'{key} {parent}' for key, parent in enumerate(parents))}]>>")
    file.fill(
        root, f"<</Type/StructTreeRoot/K {document.reference}/ParentTree {tree}/ParentTreeNextKey {len(parents)}>>"
    )
    entries = [
        {"StructParents": str(index), "Tabs": "/S", **({"Annots": f"[{' '.join(own)}]"} if own else {})}
        for index, own in enumerate(on_page)
    ]
    return Structure(root, fields, entries)


def _write_tag(file: PdfFile, tag: Tag, parent: str, pages: Sequence[str]) -> str:
    reference = tag.reference = file.reserve()
    page, children = None, []
    for child in tag.children:
        if isinstance(child, Tag):
            children.append(_write_tag(file, child, reference, pages))
        elif isinstance(child, str):
            children.append(child)
        elif page is None or page == child[0]:
            page = child[0]
            children.append(str(child[1]))
        else:
            children.append(f"<</Type/MCR/Pg {pages[child[0]]}/MCID {child[1]}>>")
    # A lone child stands without an array: in one, each new signature would invalidate the earlier ones.
    content = f" {children[0]}" if len(children) == 1 else f"[{' '.join(children)}]"
    on_page = "" if page is None else f"/Pg {pages[page]}"
    file.fill(reference, f"<</Type/StructElem/S/{tag.name}/P {parent}{on_page}{tag.attributes}/K{content}>>")
    return reference


def _add_annotation(file: PdfFile, annotation: Annotation, key: int, pages: Sequence[str]) -> str:
    left, bottom, right, top = annotation.rectangle
    common = (
        f"/Type/Annot/F 4/Rect[{left:.2f} {bottom:.2f} {right:.2f} {top:.2f}]"
        f"/P {pages[annotation.page]}/StructParent {key}"
    )
    text = string(annotation.description)
    if isinstance(annotation.target, int):
        return file.add(f"<<{common}/Subtype/Link/Border[0 0 0]/Contents{text}/Dest[{pages[annotation.target]}/Fit]>>")
    blank = file.add(stream(f"/Type/XObject/Subtype/Form/BBox[0 0 {right - left:.2f} {top - bottom:.2f}]", b""))
    return file.add(f"<<{common}/Subtype/Widget/FT/Sig/T({annotation.target})/TU{text}/AP<</N {blank}>>>>")
