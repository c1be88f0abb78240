"""Adds a PAdES signature in its cell of the sign-off table."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, SimpleBoxLayoutRule
from pyhanko.sign import fields, signers, timestamps
from pyhanko.stamp import StaticStampStyle

from reportgen import limits
from reportgen.errors import NotVerified, Problem, ReportgenError
from reportgen.files import is_signed, read_bytes, why_unwritable, write_atomically
from reportgen.pdf.stamp import signature_stamp
from reportgen.report.wording import Wording
from reportgen.resources import LANGUAGES
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.revisions import parse
from reportgen.signoff.signatures import SIGNING_USAGES, name_of, same_person
from reportgen.signoff.verification import Verification, needs_reason, verify


def sign(
    pdf: Path,
    role: str,
    key: Path,
    passphrase: Callable[[], str],
    *,
    output: Path | None = None,
    reason: str = "",
    timestamp_url: str | None = None,
) -> Verification:
    """The passphrase is asked for only once the report is known to be fit for signing."""
    report, target, reason = ReportFile.open(pdf), output or pdf, " ".join(reason.split())
    state = _verified(report, "is not signed, because it does not verify")
    _check_turn(state, role, reason)
    if target.resolve() != pdf.resolve() and is_signed(target):
        raise ReportgenError(Problem(str(target), "is a signed report, so it is not overwritten; choose another name"))
    signer = _load_key(key, passphrase)
    if role == "checked" and same_person(state.signatures[0].certificate, signer.signing_cert):
        message = "belongs to the preparer, and the checker must be someone else; use the checker's key"
        raise ReportgenError(Problem(str(key), message))

    signed = _signed(report, role, signer, reason, timestamp_url)
    state = _verified(ReportFile(str(target), signed), "is left as it was, because it would not verify once signed")
    if read_bytes(pdf, limits.PDF_BYTES, ReportgenError) != report.data:
        raise ReportgenError(Problem(str(pdf), "was changed while it was being signed; sign it again"))
    write_atomically(target, signed, durable=True)
    return state


def _verified(report: ReportFile, consequence: str) -> Verification:
    state = verify(report)
    if state.failures:
        raise NotVerified(Problem(report.source, f"{consequence}: {failure}") for failure in state.failures)
    return state


def _check_turn(state: Verification, role: str, reason: str) -> None:
    if role not in state.missing:
        message = f"is already signed as {role}"
    elif role != state.missing[0]:
        message = f"must be signed as {state.missing[0]} first; the order is prepared, checked, approved"
    elif role == "approved" and needs_reason(state.overall) and not reason:
        message = f'has the overall rating {state.overall}; to approve it all the same, give --reason "..."'
    else:
        return
    raise ReportgenError(Problem(state.source, message))


def _load_key(path: Path, passphrase: Callable[[], str]) -> Any:
    data = read_bytes(path, limits.MB, ReportgenError)
    secret = passphrase().encode(errors="surrogateescape") or None
    try:
        signer = signers.SimpleSigner.load_pkcs12_data(data, other_certs=[], passphrase=secret)
    except (ValueError, TypeError, AttributeError):
        signer = None
    if signer is None:
        message = (
            "cannot be opened: the passphrase is wrong, or it is not a PKCS#12 file with a key and its certificate"
        )
        raise ReportgenError(Problem(str(path), message))
    certificate, usage = signer.signing_cert, signer.signing_cert.key_usage_value
    if not certificate.not_valid_before <= datetime.now(UTC) <= certificate.not_valid_after:
        period = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        raise ReportgenError(Problem(str(path), f"its certificate is valid only from {period}; use a current one"))
    if usage is None or not usage.native & SIGNING_USAGES:
        raise ReportgenError(
            Problem(str(path), "its certificate is not for signing; it needs the nonRepudiation usage")
        )
    return signer


def _signed(report: ReportFile, role: str, signer: Any, reason: str, timestamp_url: str | None) -> bytes:
    name = name_of(signer.signing_cert)
    metadata = signers.PdfSignatureMetadata(
        field_name=role, name=name, reason=reason or None, subfilter=fields.SigSeedSubFilter.PADES
    )
    timestamper = timestamps.HTTPTimeStamper(timestamp_url, timeout=20) if timestamp_url else None
    # A fresh reader: one that has compared revisions holds the XMP as a plain stream, which pyHanko would discard.
    writer = IncrementalPdfFileWriter.from_reader(parse(report.data))
    with _stamp(report, role, name, reason) as stamp:
        try:
            pdf_signer = signers.PdfSigner(metadata, signer, timestamper=timestamper, stamp_style=stamp)
            signed = pdf_signer.sign_pdf(writer, existing_fields_only=True)
        except Exception as error:  # pyHanko passes on whatever its HTTP client and its parsers raise
            cause = " ".join(str(error).split())[:200] or type(error).__name__
            advice = f"; check that {timestamp_url} is an RFC 3161 timestamp server" if timestamp_url else ""
            raise ReportgenError(Problem(report.source, f"is not signed ({cause}){advice}")) from None
    return bytes(signed.getvalue())


@contextmanager
def _stamp(report: ReportFile, role: str, name: str, reason: str) -> Iterator[StaticStampStyle | None]:
    """pyHanko's own text stamps use a font that is not embedded, which breaks PDF/A."""
    with report.reading():
        ((_, _, field),) = fields.enumerate_sig_fields(report.reader, with_name=role)
        left, bottom, right, top = map(float, field.get_object()["/Rect"])
        language = str(report.reader.root.get("/Lang"))
    if right == left:
        yield None
        return
    words = Wording(language if language in LANGUAGES else "en", "si")
    now = datetime.now(UTC)
    details = [f"{words.date(now)} {now:%H:%M} UTC", *([words.text("signoff.reason", reason=reason)] if reason else [])]
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "stamp.pdf")
            path.write_bytes(signature_stamp((right - left, top - bottom), words.text("signoff.signed"), name, details))
            whole_field = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
            yield StaticStampStyle.from_pdf_file(str(path), border_width=0, background_layout=whole_field)
    except OSError as cause:
        raise ReportgenError(Problem("the folder for temporary files", why_unwritable(cause))) from None
