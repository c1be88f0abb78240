"""What makes the file PDF/A-3a and PDF/UA-1: metadata, output intent and embedded files."""

import datetime
from collections.abc import Sequence
from functools import cache
from html import escape
from pathlib import Path
from typing import NamedTuple

from reportgen.pdf.internals import PdfFile, stream, string
from reportgen.report.record.attachments import Attachment
from reportgen.version import VERSION

_PROGRAM = f"reportgen {VERSION}"
_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>{creator}
<xmp:CreatorTool>{program}</xmp:CreatorTool><xmp:CreateDate>{date}</xmp:CreateDate><xmp:ModifyDate>{date}</xmp:ModifyDate>
<pdf:Producer>ReportLab</pdf:Producer>
<pdfaid:part>3</pdfaid:part><pdfaid:conformance>A</pdfaid:conformance><pdfuaid:part>1</pdfuaid:part>
</rdf:Description>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name><pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
</rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""


class Metadata(NamedTuple):
    title: str
    author: str
    date: datetime.date
    language: str

    @property
    def pdf_date(self) -> str:
        return f"(D:{self.date.isoformat().replace('-', '')}000000Z)"

    def information(self) -> str:
        author = f"/Author{string(self.author)}" if self.author else ""
        dates = f"/CreationDate{self.pdf_date}/ModDate{self.pdf_date}"
        return f"<</Title{string(self.title)}{author}/Creator({_PROGRAM})/Producer(ReportLab){dates}>>"

    def xmp(self) -> bytes:
        creator = f"<dc:creator><rdf:Seq><rdf:li>{escape(self.author)}</rdf:li></rdf:Seq></dc:creator>"
        creator, date = creator * bool(self.author), f"{self.date}T00:00:00Z"
        return _XMP.format(title=escape(self.title), creator=creator, program=_PROGRAM, date=date).encode()


@cache
def _colour_profile() -> bytes:
    return stream("/N 3", (Path(__file__).with_name("colour") / "sRGB.icc").read_bytes())


def catalog_entries(file: PdfFile, metadata: Metadata, attachments: Sequence[Attachment]) -> dict[str, str]:
    profile = file.add(_colour_profile())
    intent = f"<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/DestOutputProfile {profile}>>"
    files = sorted((string(each.name), _embed(file, each, metadata)) for each in attachments)
    return {
        "Lang": f"({metadata.language})",
        "MarkInfo": "<</Marked true>>",
        "ViewerPreferences": "<</DisplayDocTitle true>>",
        "Metadata": file.add(stream("/Type/Metadata/Subtype/XML", metadata.xmp(), deflate=False)),
        "OutputIntents": f"[{file.add(intent)}]",  # some signing programs would rewrite one that has no number
        "Names": f"<</EmbeddedFiles<</Names[{' '.join(f'{name} {reference}' for name, reference in files)}]>>>>",
        "AF": f"[{' '.join(reference for _, reference in files)}]",
    }


def _embed(file: PdfFile, attachment: Attachment, metadata: Metadata) -> str:
    entries = (
        f"/Type/EmbeddedFile/Subtype/{attachment.media_type.replace('/', '#2F')}"
        f"/Params<</Size {len(attachment.data)}/ModDate{metadata.pdf_date}>>"
    )
    # A large file is a multi-document spec, which every report from it embeds.
    content = file.add(stream(entries, attachment.data, repeated=len(attachment.data) > 20_000))
    name = string(attachment.name)
    return file.add(
        f"<</Type/Filespec/F{name}/UF{name}/Desc{string(attachment.description)}"
        f"/AFRelationship/{attachment.relationship}/EF<</F {content}/UF {content}>>>>"
    )
