"""A PDF's identifier as a checksum of the whole file, which shows that it is exactly as it was built."""

import hashlib

BLANK_IDENTIFIER = b"[<%s><%s>]" % (b"0" * 32, b"0" * 32)


def sealed(pdf: bytes) -> bytes:
    """Puts a checksum of the whole file in the place of its blank identifier."""
    head, _, tail = pdf.rpartition(BLANK_IDENTIFIER)
    checksum = hashlib.sha256(pdf).hexdigest()[:32].encode()
    return b"%s[<%s><%s>]%s" % (head, checksum, checksum, tail)


def is_sealed(pdf: bytes) -> bool:
    head, found, tail = pdf.rpartition(b"/ID ")
    return pdf == sealed(head + found + BLANK_IDENTIFIER + tail[len(BLANK_IDENTIFIER) :])
