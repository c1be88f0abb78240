"""A key on a smart card or token, reached through its maker's PKCS#11 library. The key never leaves the card."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple

from asn1crypto import x509
from pyhanko.sign.signers import Signer

from reportgen.errors import Problem, ReportgenError
from reportgen.messages import Message
from reportgen.signoff.certificates import Certificate, chain_of, name_of, out_of_date, unfit_for_signing
from reportgen.signoff.signing_keys import AskSecret

_CAUSES = {
    "PinIncorrect": "the PIN is wrong; mind that a card locks after a few wrong tries",
    "PinLenRange": "the PIN is wrong: it is too short or too long",
    "PinInvalid": "the PIN is wrong: it has characters that the card does not take",
    "PinLocked": "the card is locked; have its PIN reset",
    "PinExpired": "the PIN has expired; set a new one with the card's own program",
    "TokenNotPresent": "the card was taken out; put it back and sign again",
    "DeviceRemoved": "the card was taken out; put it back and sign again",
}


class _Pair(NamedTuple):
    """A private key and its certificate."""

    label: str
    key_id: bytes
    certificate: Certificate


@dataclass(frozen=True)
class CardKey:
    library: str
    token: str | None = None  # its label or serial number; needed only where several are plugged in
    label: str | None = None  # the key's label or id; needed only where the card holds several that can sign

    @property
    def name(self) -> str:
        return f"token {self.token!r}" if self.token else self.library

    @contextmanager
    def unlocked(self, ask: AskSecret) -> Iterator[Signer]:
        try:
            import pkcs11
            from pyhanko.sign.pkcs11 import PKCS11Signer
        except ImportError:
            raise self._error(Message("card-needs-extra")) from None
        try:
            library = pkcs11.lib(self.library)
        except (pkcs11.PKCS11Error, RuntimeError, OSError) as error:
            message = Message("card-library", error=error)
            raise ReportgenError(Problem(self.library, message)) from None
        try:
            library.reinitialize()  # it would not see a card that was put in since it was first loaded
            tokens = [slot.get_token() for slot in library.get_slots(token_present=True)]
            token = self._token([each for each in tokens if each.flags & pkcs11.TokenFlag.TOKEN_INITIALIZED])
            has_pin_pad = token.flags & pkcs11.TokenFlag.PROTECTED_AUTHENTICATION_PATH
            pin = pkcs11.PROTECTED_AUTH if has_pin_pad else ask(f"token {token.label!r}")
            if not pin:  # an empty one would use up a try
                raise self._error(Message("card-needs-pin"))
            with token.open(user_pin=pin) as session:
                pairs, certificates = _contents(session)
                pair = self._pair(pairs)
                yield PKCS11Signer(
                    session,
                    signing_cert=pair.certificate,
                    ca_chain=chain_of(pair.certificate, certificates)[1:],
                    key_id=pair.key_id or None,
                    key_label=None if pair.key_id else pair.label,
                    use_raw_mechanism=pair.certificate.public_key.algorithm == "ec",  # few cards hash for ECDSA
                )
        except pkcs11.PKCS11Error as error:
            kind = type(error).__name__
            raise self._error(_CAUSES.get(kind, f"the card failed ({str(error) or kind})")) from None

    def _token(self, tokens: Sequence[Any]) -> Any:
        chosen = [each for each in tokens if self.token in (None, each.label, each.serial.decode(errors="replace"))]
        if len(chosen) == 1:
            return chosen[0]
        if not tokens:
            raise self._error(Message("card-missing"))
        names = ", ".join(f"{each.label!r} (serial {each.serial.decode(errors='replace')})" for each in tokens)
        raise self._error(
            Message("card-choose-token", problem="several tokens fit" if chosen else "was not found", names=names)
        )

    def _pair(self, pairs: Sequence[_Pair]) -> _Pair:
        chosen = [each for each in pairs if self.label in (None, each.label, each.key_id.hex())]
        if len(chosen) > 1:  # a card often holds keys for logging in and for mail too, and expired ones
            now = datetime.now(UTC)
            fit = [c for c in chosen if not (unfit_for_signing(c.certificate) or out_of_date(c.certificate, now))]
            chosen = fit or chosen
        if len(chosen) == 1:
            return chosen[0]
        if not pairs:
            raise self._error(Message("card-without-key"))
        names = ", ".join(f"{each.label!r} (id {each.key_id.hex()}, {name_of(each.certificate)})" for each in pairs)
        problem = "holds several keys" if chosen else f"holds no key {self.label!r}"
        raise self._error(Message("card-choose-key", problem=problem, names=names))

    def _error(self, message: str) -> ReportgenError:
        return ReportgenError(Problem(self.name, message))


def _contents(session: Any) -> tuple[list[_Pair], list[Certificate]]:
    """A key and its certificate share an id or, on a card that gives none, a label."""
    from pkcs11 import Attribute, ObjectClass

    def tie(item: Any) -> bytes | str:
        return bytes(item[Attribute.ID]) or str(item[Attribute.LABEL])

    stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
    certificates = [(tie(each), x509.Certificate.load(each[Attribute.VALUE])) for each in stored]
    keys = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True}))
    pairs = [
        _Pair(key[Attribute.LABEL], bytes(key[Attribute.ID]), certificate)
        for key in keys
        for owner, certificate in certificates
        if owner == tie(key) and not (certificate.ca and not certificate.self_issued)
    ]
    return pairs, [certificate for _, certificate in certificates]
