"""Reads certificates and revocation lists in the forms in which authorities hand them out, and Windows saves them."""

import base64
import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from asn1crypto import cms
from asn1crypto import x509 as asn1_x509
from cryptography import x509

from reportgen import limits
from reportgen.errors import Problem, ReportgenError
from reportgen.files import read_bytes
from reportgen.messages import Message
from reportgen.signoff.certificates import Certificate

_Item = TypeVar("_Item")
_ARMOURED = re.compile(rb"-----BEGIN ([A-Z0-9 #]+)-----(.*?)-----END \1-----", re.DOTALL)
_UNREADABLE = (ValueError, TypeError, KeyError, x509.InvalidVersion)


def load_certificates(paths: Iterable[str | Path]) -> list[Certificate]:
    return _load(paths, _certificates, "certificate")


def load_revocation_lists(paths: Iterable[str | Path]) -> list[x509.CertificateRevocationList]:
    return _load(paths, _revocation_lists, "revocation list")


def _load(paths: Iterable[str | Path], read: Callable[[bytes], Iterable[_Item]], what: str) -> list[_Item]:
    items = []
    for path in paths:
        found = [each for block in _blocks(path) for each in read(block)]
        if not found:
            message = Message("trust-file-empty", what=what)
            raise ReportgenError(Problem(str(path), message))
        items += found
    return items


def _blocks(path: str | Path) -> list[bytes]:
    data = read_bytes(path, 50 * limits.MB, ReportgenError)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", errors="replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8)
    texts = [text for _, text in _ARMOURED.findall(data)]
    if not texts and not data.isascii():
        return [data]
    try:
        if len(texts) != data.count(b"-----BEGIN "):
            raise ValueError
        return [base64.b64decode(text) for text in texts or [data]]
    except ValueError:
        if b"-----BEGIN " not in data:
            return []
        raise ReportgenError(Problem(str(path), Message("trust-file-damaged"))) from None


def _certificates(block: bytes) -> list[Certificate]:
    with suppress(*_UNREADABLE):
        certificate = asn1_x509.Certificate.load(block)
        if certificate.subject.native and certificate.not_valid_after:
            return [certificate]
    return [asn1_x509.Certificate.load(each) for each in _bundled(block, "certificates", "certificate")]


def _revocation_lists(block: bytes) -> Iterator[x509.CertificateRevocationList]:
    for each in [block, *_bundled(block, "crls", "crl")]:
        with suppress(*_UNREADABLE):
            yield x509.load_der_x509_crl(each)


def _bundled(block: bytes, part: str, kind: str) -> list[bytes]:
    """From a PKCS#7 file."""
    try:
        return [each.chosen.dump() for each in cms.ContentInfo.load(block)["content"][part] if each.name == kind]
    except _UNREADABLE:
        return []
