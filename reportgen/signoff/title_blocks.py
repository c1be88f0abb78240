"""What a report says of each part's project and of the part itself, and who signed it. None of it is checked."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from asn1crypto.cms import ContentInfo
from pyhanko.sign.general import extract_certificate_info

from reportgen import limits
from reportgen.engine.rating import Rating
from reportgen.errors import ReportgenError
from reportgen.files import read_bytes
from reportgen.report.document.tree import ROLES
from reportgen.report.record.attachments import RESULTS_SUFFIX
from reportgen.signoff.certificates import name_of
from reportgen.signoff.fields import form_fields
from reportgen.signoff.glance import glance
from reportgen.signoff.report_file import ReportFile
from reportgen.version import FORMAT

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BLOCKS = re.compile(rb"^(?:project|part):\n(?: .*\n)*+", re.MULTILINE)  # as a resolved spec is written


class TitleBlock(NamedTuple):
    project: dict[str, Any]
    part: dict[str, Any]


class Rated(NamedTuple):
    source: str
    project: str
    material: str
    overall: str
    reservations: int  # those that nobody has accepted


class Stored(NamedTuple):
    reports: list[Rated]
    blocks: list[TitleBlock]  # one for each of them
    signers: dict[str, str]  # the name in each role's certificate


def stored_in(pdf: Path) -> Stored:
    data = read_bytes(pdf, limits.PDF_BYTES, ReportgenError)
    if seen := glance(data):
        with suppress(ValueError, TypeError, KeyError):  # opening it properly says what is wrong
            (results,) = (json.loads(text) for name, text in seen.files.items() if name.endswith(RESULTS_SUFFIX))
            if results["format"] <= FORMAT:
                return _stored(data, results, seen.files, seen.ranges)
    report = ReportFile(str(pdf), data)
    with report.reading():
        signed = (field for field in form_fields(report.latest) if field.signature)
        ranges = {field.name: report.latest.items(field.signature, "/ByteRange") for field in signed}
        return _stored(data, report.results(), report.files, ranges)


def _stored(data: bytes, results: dict[str, Any], files: Mapping[str, bytes], ranges: Mapping[str, Any]) -> Stored:
    reports = [
        Rated(
            str(each["source"]),
            str(each["project"]),
            str(each["material"]),
            Rating(each["overall"]).value,
            sum(not note.get("accepted") for note in each.get("reservations", ())),
        )
        for each, _ in zip(results["reports"], results["specs"], strict=True)
    ]
    signers = {role: _signer(data, ranges[role]) for role in ROLES if role in ranges}
    return Stored(reports, list(title_blocks(results, files)), signers)


def _signer(data: bytes, covered: list[int]) -> str:
    """A signature stands in the gap between the bytes that it covers."""
    _, start, end, _ = covered
    signed = ContentInfo.load(bytes.fromhex(data[start + 1 : end - 1].decode()))["content"]
    return name_of(extract_certificate_info(signed).signer_cert)


def title_blocks(results: Mapping[str, Any], files: Mapping[str, bytes]) -> Iterator[TitleBlock]:
    for names in results["specs"]:
        text = b"".join(_BLOCKS.findall(files.get(names["resolved"], b"")))
        try:
            blocks = yaml.load(text, _LOADER) or {}
        except yaml.YAMLError:  # recalculating finds that too, and says where
            blocks = {}
        yield TitleBlock(blocks.get("project") or {}, blocks.get("part") or {})
