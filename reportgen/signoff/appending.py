"""What signing and timestamping share: only a report that verifies is added to, and only one that verifies is saved."""

from pathlib import Path

from asn1crypto import crl
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.validation import DocumentSecurityStore

from reportgen import limits
from reportgen.errors import NotVerified, Problem, ReportgenError
from reportgen.files import read_bytes, write_atomically
from reportgen.messages import Message
from reportgen.signoff.objects import parse
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.trust import Trust
from reportgen.signoff.verification import Verification, verify


def verified(report: ReportFile, trust: Trust, consequence: str, independent: bool = False) -> Verification:
    state = verify(report, trust, independent=independent)
    if state.failures:
        raise NotVerified(
            Problem(report.source, Message("does-not-verify", consequence=consequence, failure=failure))
            for failure in state.failures
        )
    return state


def update_of(report: ReportFile, trust: Trust) -> IncrementalPdfFileWriter:
    """The revocation lists at hand go into the file: in twenty years, the authority may no longer offer them."""
    writer = IncrementalPdfFileWriter.from_reader(parse(report.data))
    if trust.revocation_lists:
        lists = [crl.CertificateList.load(each.public_bytes(Encoding.DER)) for each in trust.revocation_lists]
        DocumentSecurityStore.supply_dss_in_writer(writer, None, crls=lists)
    return writer


def save(
    report: ReportFile, pdf: Path, updated: bytes, target: Path, trust: Trust, done: str, independent: bool = False
) -> Verification:
    consequence = f"is left as it was, because it would not verify once {done}"
    state = verified(ReportFile(str(target), updated), trust, consequence, independent)
    if read_bytes(pdf, limits.PDF_BYTES, ReportgenError) != report.data:
        raise ReportgenError(Problem(str(pdf), Message("changed-meanwhile", done=done)))
    write_atomically(target.resolve() if target.is_symlink() else target, updated, durable=True)
    return state
