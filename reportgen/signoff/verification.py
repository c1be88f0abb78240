"""Verifies a report: its calculation, its pages, its signatures and the rules of sign-off."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import reduce
from typing import Any

from reportgen.engine.rating import Rating, worst
from reportgen.messages import Message
from reportgen.report.document.tree import ROLES
from reportgen.signoff.appearance import appearance_faults, records_layout
from reportgen.signoff.certificates import same_person
from reportgen.signoff.fields import form_fields
from reportgen.signoff.independence import lack_of_independence
from reportgen.signoff.recalculation import discrepancies
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.rerating import Rerating, reratings
from reportgen.signoff.revisions import History
from reportgen.signoff.signatures import Signature, Signatures
from reportgen.signoff.trust import Trust
from reportgen.signoff.update_syntax import hidden_object

INCOMPLETE = "incomplete"


@dataclass(frozen=True)
class Verification:
    source: str
    overall: str  # a rating, or "incomplete" for a dossier that lists unrated specs
    parts: int
    built_by: str
    recalculated: bool
    signatures: Sequence[Signature]
    failures: Sequence[str]
    unproven: Sequence[str]
    reratings: Sequence[Rerating] = ()  # the parts on which today's method does not agree
    not_independent: Sequence[str] = ()

    @property
    def missing(self) -> list[str]:
        return [role for role in ROLES if self.signature(role) is None]

    @property
    def worse_today(self) -> bool:
        return any(each.worse for each in self.reratings)

    def signature(self, role: str) -> Signature | None:
        return next((each for each in self.signatures if each.role == role), None)

    def to_json(self) -> dict[str, Any]:
        signatures = [
            {
                "role": signature.role,
                "signer": signature.signer,
                "issuer": signature.issuer,
                "time": signature.time and signature.time.isoformat(),
                "timestamped": signature.timestamped,
                "expires": signature.expires.isoformat(),
                "reason": signature.reason,
                "intact": signature.intact,
                "trusted": signature.trusted,
                "distrust": signature.distrust,
                "revocation_checked": signature.trusted and not signature.unchecked,
            }
            for signature in self.signatures
        ]
        return {
            "source": self.source,
            "verified": not self.failures,
            "overall": self.overall,
            "recalculated": self.recalculated,
            "worse_today": self.worse_today,
            "reratings": [each.to_json() for each in self.reratings],
            "signatures": signatures,
            "not_independent": list(self.not_independent),
            "missing": self.missing,
            "failures": list(self.failures),
            "unproven": list(self.unproven),
        }


def needs_reason(overall: str) -> bool:
    return overall in (Rating.FAIL, INCOMPLETE)


def verify(
    report: ReportFile, trust: Trust | None = None, require: str | None = None, independent: bool = False
) -> Verification:
    """Raises a ReportgenError for a file that cannot be read as a report; all else is in the answer."""
    trust = trust or Trust()
    with report.reading():
        results = report.results()
        calculation = list(discrepancies(report))
        history = History(report)
        found = Signatures(history)
        changes = list(history.faults(found.revisions))
        signatures = found.judge(trust, min(max((index for index, _ in changes), default=-1), report.latest.index))
        rating = worst(Rating(each["overall"]) for each in results["reports"])
        overall = INCOMPLETE if results["errors"] and rating is not Rating.FAIL else rating.value
        people = {each.role: each.certificate for each in signatures if each.role in ROLES}
        not_independent = list(lack_of_independence(report, people))
        failures = [
            *calculation,
            *_broken_rules(signatures, overall),
            *appearance_faults(report, history.as_built),
            *(change for _, change in changes),
            *_broken_signatures(report, signatures, found.fields),
            *_lack_of_trust(signatures, trust, require),
            *(not_independent if independent else ()),
        ]
        unproven = list(_unproven(signatures, trust))
        if not history.as_built and not records_layout(report):
            unproven.append(Message("unproven-theme"))
        if signatures and not failures and (position := hidden_object(report.data, report.latest)) is not None:
            unproven.append(Message("unproven-repair", position=position))
        today = () if calculation else reratings(report)
        unproven += [each.unread for each in today if each.unread]
        return Verification(
            source=report.source,
            overall=overall,
            parts=len(results["reports"]),
            built_by=str(results["program"]["version"]),
            recalculated=not calculation,
            signatures=signatures,
            failures=list(dict.fromkeys(failures)),
            unproven=list(dict.fromkeys(unproven)),
            reratings=[each for each in today if each.differs],
            not_independent=not_independent,
        )


def _broken_signatures(report: ReportFile, signatures: Sequence[Signature], judged: Sequence[str]) -> Iterator[str]:
    for signature in signatures:
        if not signature.intact:
            yield Message("signature-not-intact", role=signature.role)
    for field in form_fields(report.latest):
        if field.signature is not None and field.name not in judged:
            yield Message("signature-field-changed", name=field.name)


def _broken_rules(signatures: Sequence[Signature], overall: str) -> Iterator[str]:
    """Another PDF program enforces none of these."""
    by_role = {signature.role: signature for signature in signatures if not signature.is_timestamp}
    for role in by_role.keys() - set(ROLES):
        yield Message("signature-outside-table", role=role)
    order = [role for role in by_role if role in ROLES]
    if order != list(ROLES[: len(order)]):
        yield Message("signed-out-of-order", order=reduce(_then, order))
    if {"prepared", "checked"} <= by_role.keys() and same_person(
        by_role["prepared"].certificate, by_role["checked"].certificate
    ):
        yield Message("checker-prepared-it")
    if "approved" in by_role and needs_reason(overall) and not by_role["approved"].reason:
        yield Message("approved-without-reason", overall=overall)


def _then(first: str, second: str) -> str:
    return Message("one-role-then-another", first=first, second=second)


def _lack_of_trust(signatures: Sequence[Signature], trust: Trust, require: str | None) -> Iterator[str]:
    required = ROLES[: ROLES.index(require) + 1] if require else ()
    for role in required:
        if all(signature.role != role for signature in signatures):
            yield f"the required signature {role!r} is missing"
    for signature in signatures:
        judged = signature.role in required or (trust.roots and not signature.is_timestamp)
        if judged and signature.intact and not signature.trusted:
            cause = signature.distrust if trust.roots else "name its authority with --trust"
            yield f"the certificate of {signature.signer!r} ({signature.role}) is not trusted; {cause}"


def _unproven(signatures: Sequence[Signature], trust: Trust) -> Iterator[str]:
    people = [signature for signature in signatures if not signature.is_timestamp]
    if not people:
        yield Message("unproven-unsigned")
    elif not trust.roots:
        yield Message("unproven-signer")
    yield from _unproven_times(signatures, trust)
    if not people:
        return
    if all(signature.role != ROLES[-1] for signature in people):
        yield Message("unproven-last")
    if unchecked := dict.fromkeys(name for each in signatures for name in each.unchecked):
        names = ", ".join(map(repr, unchecked))
        yield f"That no certificate was revoked: no revocation list covers {names}. Give a current one with --crl."
    elif not trust.roots:
        yield Message("unproven-revocation")
    for signature in people:
        for revocation in signature.revoked_later:
            yield f"That the key of {signature.signer!r} was still safe when it signed: {revocation}, which is later."


def _unproven_times(signatures: Sequence[Signature], trust: Trust) -> Iterator[str]:
    if not all(signature.timestamped for signature in signatures):
        yield Message("unproven-time")
    for signature in signatures:
        if signature.timestamp_distrust and (trust.roots or trust.timestamp_roots):
            yield f"When: {signature.timestamp_distrust}. Name a timestamp authority's root with --trust-timestamps."
    last = signatures[-1] if signatures else None
    if last and last.is_timestamp and last.trusted and last.expires < datetime.now(UTC):
        yield (
            f"That the key of {last.signer!r} has stayed safe since its certificate expired on "
            f"{last.expires:%Y-%m-%d}. Renew the timestamp with `reportgen timestamp`."
        )
