"""Where a signer's key is kept, and whether `verify` would accept what it signs."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Protocol

from pyhanko.sign.signers import Signer, SimpleSigner

from reportgen import limits
from reportgen.errors import Problem, ReportgenError
from reportgen.files import read_bytes
from reportgen.messages import Message
from reportgen.signoff.certificates import chain_of, out_of_date, unfit_for_signing, weakness

AskSecret = Callable[[str], str]  # given what is to be unlocked, it returns the passphrase or PIN


class Key(Protocol):
    @property
    def name(self) -> str: ...

    def unlocked(self, ask: AskSecret) -> AbstractContextManager[Signer]: ...


@dataclass(frozen=True)
class KeyFile:
    """A PKCS#12 file."""

    path: Path

    @property
    def name(self) -> str:
        return str(self.path)

    @contextmanager
    def unlocked(self, ask: AskSecret) -> Iterator[Signer]:
        data = read_bytes(self.path, limits.MB, ReportgenError)
        secret = ask(self.name).encode(errors="surrogateescape") or None
        try:
            signer = SimpleSigner.load_pkcs12_data(data, other_certs=[], passphrase=secret)
        except (ValueError, TypeError, AttributeError):
            signer = None
        if signer is None:
            message = Message("passphrase-wrong")
            raise ReportgenError(Problem(self.name, Message("key-unopened", cause=message)))
        yield signer


def check_fit(signer: Signer, key_name: str) -> None:
    """All that can be told without knowing which authorities a reader will trust."""
    certificate, now = signer.signing_cert, datetime.now(UTC)
    assert certificate is not None
    if out_of_date(certificate, now):
        period = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        state = Message("certificate-expired") if now > certificate.not_valid_after else Message("certificate-early")
        raise ReportgenError(Problem(key_name, Message("key-out-of-date", state=state, period=period)))
    faults = [unfit_for_signing(certificate)]
    for each in chain_of(certificate, list(signer.cert_registry)):
        # A root may have been renewed since the key file was made.
        faults += [weakness(each, each.self_issued), None if each.self_issued else out_of_date(each, now)]
    if fault := next(filter(None, faults), None):
        message = Message("key-untrusted", fault=fault)
        raise ReportgenError(Problem(key_name, message))
