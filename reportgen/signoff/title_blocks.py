"""What a report says of each part's project and of the part itself, and who signed it. None of it is checked."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml
from asn1crypto.cms import ContentInfo
from pyhanko.sign.general import extract_certificate_info

from reportgen.report.document.tree import ROLES
from reportgen.signoff.certificates import name_of
from reportgen.signoff.fields import form_fields
from reportgen.signoff.report_file import ReportFile

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BLOCKS = re.compile(rb"^(?:project|part):\n(?: .*\n)*+", re.MULTILINE)  # as a resolved spec is written


class TitleBlock(NamedTuple):
    project: dict[str, Any]
    part: dict[str, Any]


def title_blocks(report: ReportFile) -> Iterator[TitleBlock]:
    for names in report.results()["specs"]:
        text = b"".join(_BLOCKS.findall(report.files.get(names["resolved"], b"")))
        try:
            blocks = yaml.load(text, _LOADER) or {}
        except yaml.YAMLError:  # recalculating finds that too, and says where
            blocks = {}
        yield TitleBlock(blocks.get("project") or {}, blocks.get("part") or {})


def signer_names(report: ReportFile) -> Iterator[tuple[str, str]]:
    """The names in their certificates. A signature stands in the gap between the bytes that it covers."""
    for field in form_fields(report.latest):
        if field.signature and field.name in ROLES:
            _, start, end, _ = report.latest.items(field.signature, "/ByteRange")
            signed = ContentInfo.load(bytes.fromhex(report.data[start + 1 : end - 1].decode()))["content"]
            yield field.name, name_of(extract_certificate_info(signed).signer_cert)
