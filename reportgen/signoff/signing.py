"""Adds a PAdES signature in its cell of the sign-off table."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path

from pyhanko.pdf_utils.layout import AxisAlignment, SimpleBoxLayoutRule
from pyhanko.sign import fields, signers
from pyhanko.stamp import StaticStampStyle

from reportgen.errors import Problem, ReportgenError
from reportgen.files import is_signed, same_file
from reportgen.messages import Message
from reportgen.pdf.stamp import signature_stamp
from reportgen.report.wording import Wording
from reportgen.resources import LANGUAGES
from reportgen.signoff.appending import save, update_of, verified
from reportgen.signoff.certificates import name_of, same_person
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.signing_keys import AskSecret, Key, check_fit
from reportgen.signoff.timestamp_server import TimestampServer
from reportgen.signoff.trust import Trust
from reportgen.signoff.verification import Verification, needs_reason


class UnusableKey(ReportgenError):
    """It ends a run over many reports: a card locks after a few wrong PINs."""


class Signing(ExitStack):
    """One person signs any number of reports. The key is unlocked once, when the first is found fit for signing."""

    def __init__(
        self,
        role: str,
        key: Key,
        ask: AskSecret,
        reason: str,
        timestamp_url: str | None,
        trust: Trust,
        independent: bool,
    ) -> None:
        super().__init__()
        self._role, self._key, self._ask, self._reason = role, key, ask, " ".join(reason.split())
        self._server = None if timestamp_url is None else TimestampServer(timestamp_url)
        self._trust, self._independent = trust, independent

    @cached_property
    def _signer(self) -> signers.Signer:
        try:
            signer = self.enter_context(self._key.unlocked(self._ask))
            check_fit(signer, self._key.name)
        except ReportgenError as error:
            raise UnusableKey(error.problems) from None
        return signer

    def sign(self, pdf: Path, target: Path) -> Verification:
        report, role = ReportFile.open(pdf), self._role
        state = verified(report, self._trust, "is not signed, because it does not verify", self._independent)
        _check_turn(state, role, self._reason)
        if not same_file(target, pdf) and is_signed(target):
            raise ReportgenError(Problem(str(target), Message("target-is-signed")))
        signer, preparer = self._signer, state.signature("prepared")
        if role == "checked" and preparer and same_person(preparer.certificate, signer.signing_cert):
            raise ReportgenError(Problem(self._key.name, Message("checker-is-preparer", report=str(pdf))))
        signed = _signed(report, role, signer, self._reason, self._server, self._trust)
        return save(report, pdf, signed, target, self._trust, "signed", self._independent)


def _check_turn(state: Verification, role: str, reason: str) -> None:
    if role not in state.missing:
        message = Message("already-signed", role=role)
    elif role != state.missing[0]:
        message = Message("out-of-turn", role=state.missing[0])
    elif state.worse_today and not reason:
        headline, *causes = next(each for each in state.reratings if each.worse).lines()
        why = "".join(f" {cause.rstrip('.')}." for cause in causes)
        message = Message("worse-today", headline=headline, why=why)
    elif role == "approved" and needs_reason(state.overall) and not reason:
        message = Message("approval-needs-reason", rating=state.overall)
    else:
        return
    raise ReportgenError(Problem(state.source, message))


def _signed(
    report: ReportFile, role: str, signer: signers.Signer, reason: str, server: TimestampServer | None, trust: Trust
) -> bytes:
    name = name_of(signer.signing_cert)
    metadata = signers.PdfSignatureMetadata(
        field_name=role, name=name, reason=reason or None, subfilter=fields.SigSeedSubFilter.PADES
    )
    with _stamp(report, role, name, reason) as stamp:
        try:
            pdf_signer = signers.PdfSigner(metadata, signer, timestamper=server, stamp_style=stamp)
            signed = pdf_signer.sign_pdf(update_of(report, trust), existing_fields_only=True)
        except ReportgenError:
            raise
        except Exception as error:  # pyHanko passes on whatever a card's library and its own parsers raise
            cause = " ".join(str(error).split())[:200] or type(error).__name__
            raise ReportgenError(Problem(report.source, Message("not-signed", cause=cause))) from None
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
    lines = words.text("signoff.signed"), name, f"{words.date(now)} {now:%H:%M} UTC"
    why = (words.text("signoff.reason", reason=reason), words.text("signoff.reason_in_full")) if reason else None
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "stamp.pdf")
            path.write_bytes(signature_stamp((right - left, top - bottom), *lines, why))
            whole_field = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
            yield StaticStampStyle.from_pdf_file(str(path), border_width=0, background_layout=whole_field)
    except OSError as cause:
        raise ReportgenError(Problem(report.source, Message("temporary-folder", cause=cause.strerror))) from None
