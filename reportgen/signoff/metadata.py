"""What a report says of itself, such as its title and author, apart from what any program that saves it updates."""

from typing import Any
from xml.etree import ElementTree

from reportgen.signoff.objects import Revision
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.syntax import Text

_UPDATED_ON_SAVING = {"/ModDate", "/Producer", "/CreationDate"}  # the last is only written another way
_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_KEPT = (_DUBLIN_CORE, "{http://www.aiim.org/pdfa/ns/id/}", "{http://ns.adobe.com/pdf/1.3/}Keywords")


def description(report: ReportFile, revision: Revision) -> dict[str, Any]:
    """From the information dictionary and from the XMP stream: viewers show either."""
    information = revision.get(revision.trailer, "/Info") or {}
    found = {key[1:]: revision.resolve(value) for key, value in information.items() if key not in _UPDATED_ON_SAVING}
    found = {key: _words(value.text) if isinstance(value, Text) else value for key, value in found.items()}
    created = revision.get(information, "/CreationDate")
    found["CreationDate"] = created and created.text.removeprefix("D:")[:8]
    if "/Metadata" in revision.catalog:
        parser = ElementTree.XMLParser(target=_WithoutEntities())
        for element in ElementTree.fromstring(report.unpack(revision.catalog["/Metadata"], revision), parser).iter():
            # XMP allows a property as an element or as an attribute.
            for name, text in (*element.attrib.items(), (element.tag, " ".join(element.itertext()))):
                if name.startswith(_KEPT) and name != f"{_DUBLIN_CORE}format" and text.strip():
                    found.setdefault(name, []).append(_words(text))
    return {key: value for key, value in found.items() if value}


def _words(text: str) -> str:
    return " ".join(text.split())


class _WithoutEntities(ElementTree.TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ValueError("its metadata declares entities")
