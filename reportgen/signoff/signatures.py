"""Judges each signature of a report. Nothing is fetched from the network, and only the given roots are trusted."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from reportgen import limits
from reportgen.errors import Problem, ReportgenError
from reportgen.files import read_bytes
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.revisions import LATER_CHANGES

# Other programs sign with certificates that carry either usage.
SIGNING_USAGES = {"non_repudiation", "digital_signature"}
TIMESTAMP = "document timestamp"


class Signature(NamedTuple):
    role: str
    certificate: Any
    time: datetime | None
    timestamped: bool  # a trusted authority vouches for the time
    reason: str
    intact: bool
    trusted: bool
    ends_the_file: bool

    @property
    def signer(self) -> str:
        return name_of(self.certificate)


def name_of(certificate: Any) -> str:
    name = certificate.subject.native.get("common_name")
    return name if isinstance(name, str) else str(certificate.subject.human_friendly)


def same_person(one: Any, other: Any) -> bool:
    return bool(one.subject == other.subject or one.public_key.dump() == other.public_key.dump())


def load_roots(paths: Iterable[str]) -> list[Any]:
    roots = []
    for path in paths:
        try:
            found = list(load_certs_from_pemder_data(read_bytes(path, 10 * limits.MB, ReportgenError)))
            readable = found and all(certificate.subject.native for certificate in found)
        except (ValueError, TypeError, KeyError):
            readable = False
        if not readable:
            raise ReportgenError(Problem(path, "holds no certificate; give your authority's certificate as PEM or DER"))
        roots += found
    return roots


def read_signatures(report: ReportFile, roots: Sequence[Any]) -> list[Signature]:
    """In the order in which they were made."""
    return [_judge(embedded, roots) for embedded in report.reader.embedded_signatures]


def _judge(embedded: Any, roots: Sequence[Any]) -> Signature:
    def context(moment: datetime | None) -> ValidationContext:
        return ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)

    def validate(moment: datetime | None) -> Any:
        usage = KeyUsageConstraints(key_usage=SIGNING_USAGES)
        return validate_pdf_signature(embedded, context(moment), context(moment), LATER_CHANGES, usage)

    if embedded.sig_object_type == "/DocTimeStamp":
        status: Any = validate_pdf_timestamp(embedded, context(None), LATER_CHANGES)
        role, time, timestamped = TIMESTAMP, status.timestamp, status.trusted
    else:
        status = validate(None)
        role, time, timestamped = embedded.field_name, status.signer_reported_dt, False
        if stamp := status.timestamp_validity:
            # Certificates expire. What counts is that they were good at the time that a trusted authority attests.
            then = validate(stamp.timestamp)
            if then.timestamp_validity.trusted:
                status, time, timestamped = then, stamp.timestamp, True
    stamp = getattr(status, "timestamp_validity", None)
    # `status.intact` alone stays true when a page or an attachment is changed in a later revision.
    covered = status.coverage in (SignatureCoverageLevel.ENTIRE_FILE, SignatureCoverageLevel.ENTIRE_REVISION)
    unchanged = status.modification_level is not None and status.modification_level <= ModificationLevel.FORM_FILLING
    allowed = status.docmdp_ok is not False and (stamp is None or (stamp.intact and stamp.valid))
    intact = bool(status.intact and status.valid and covered and unchanged and allowed)
    return Signature(
        role=role,
        certificate=embedded.signer_cert,
        time=time.astimezone(UTC) if time else None,
        timestamped=timestamped,
        reason=str(embedded.sig_object.get("/Reason", "")).strip(),
        intact=intact,
        trusted=intact and bool(status.trusted),
        ends_the_file=status.coverage is SignatureCoverageLevel.ENTIRE_FILE,
    )
