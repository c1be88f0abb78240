"""Rates a stored report as today's reader, library and method do, and says why that differs from what it stores."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from reportgen.engine.assessment import rating_only
from reportgen.engine.calculation import Calculation
from reportgen.engine.causes import deciding_corrections, figures_of
from reportgen.engine.corrections import FIRST_METHOD, METHOD, later_than
from reportgen.engine.rating import Rating
from reportgen.errors import SpecError, within
from reportgen.messages import Message
from reportgen.report.wording import Wording
from reportgen.rereading import reread, reread_whole
from reportgen.signoff.recalculation import embedded_specs, method_of
from reportgen.signoff.report_file import ReportFile
from reportgen.spec.flat import changed, fields_of
from reportgen.spec.histories.embedded import embedded_files
from reportgen.spec.model import Original, Spec

REFUSED = "refused"
_ONLY_WORDS = ("material.name", "material.source", "material.remark", "material.origin")


class Cause(NamedTuple):
    correction: str  # its id in the manual's list
    text: str


@dataclass(frozen=True)
class Rerating:
    """One part on which today's method does not agree with the report, or which it could not read in full."""

    part: str
    old: str  # a rating
    new: str  # a rating, or "refused"
    causes: tuple[Cause, ...]
    reservations: tuple[str, ...] = ()  # those that the report lacks
    unread: str = ""  # says so where its original could not be read again

    @property
    def differs(self) -> bool:
        return bool(self.causes or self.reservations) or self.new != self.old

    @property
    def worse(self) -> bool:
        return self.new == REFUSED or Rating(self.new).severity > Rating(self.old).severity

    def lines(self) -> list[str]:
        """A headline, then one line for each cause and each new reservation."""
        old, new = self.old.upper(), self.new.upper()
        if self.new == REFUSED:
            headline = f"was rated {old}, but its spec is refused today"
        elif new != old:
            headline = f"was rated {old}, but today's method rates it {new}"
        else:
            headline = f"is still rated {old} today, but with {'other figures' if self.causes else 'a reservation'}"
        return [
            f"{self.part!r} {headline}",
            *(f"Correction {cause.correction}: {cause.text}" for cause in self.causes),
            *(f"Reservation: {text}" for text in self.reservations),
        ]

    def to_json(self) -> dict[str, Any]:
        return {
            "part": self.part,
            "old": self.old,
            "new": self.new,
            "worse": self.worse,
            "causes": [cause._asdict() for cause in self.causes],
            "reservations": list(self.reservations),
        }


def reratings(report: ReportFile) -> list[Rerating]:
    """Empty where today's method agrees on every part. Only for a report with no discrepancies."""
    with report.reading():
        method = method_of(report)
        parts = zip(
            embedded_specs(report), report.results()["specs"], strict=True
        )  # one by one: there may be thousands
    found = (_rerate(spec, stored, names, report.files, method) for (spec, stored), names in parts)
    return [each for each in found if each]


def _as_read_today(spec: Spec, names: Mapping[str, Any], files: Mapping[str, bytes], method: int) -> tuple[Spec, str]:
    """With the cause, where the resolved spec has to stand in for a whole original."""
    cause = ""
    try:
        if "extends" in names:
            if today := reread_whole(spec, names, files):
                return today, ""
            cause = Message("original-lacks-a-file")
    except SpecError as error:  # today's method has read this row, so it is refused only for lack of its list
        if method < METHOD or not names["original"].endswith(".csv"):
            raise
        cause = Message("row-refused-alone", problem=error.problems[0].message)
    original = Original(names["original"], files[names["original"]])
    with embedded_files(files):
        return reread(spec, original, accounted=method > FIRST_METHOD), cause


def _rerate(
    spec: Spec, stored: Mapping[str, Any], names: Mapping[str, Any], files: Mapping[str, bytes], method: int
) -> Rerating | None:
    part, old = spec.part.label, stored["overall"]
    try:
        now, cause = _as_read_today(spec, names, files, method)
    except SpecError as error:
        refusals = (Cause("reading", within(each.field or each.source, each.message)) for each in error.problems)
        return Rerating(part, old, REFUSED, (*refusals, *_corrections(spec, method)))
    today = rating_only(Calculation(now))
    causes = (*_other_figures(spec, now), *_corrections(now, method))
    known = {each["code"] for each in stored.get("reservations", ())}
    words = Wording("en", spec.report.units)
    added = tuple(words.reservation(note, spec.part.type) for note in today.reservations if note.code not in known)
    unread = cause and Message("unproven-original", part=part, cause=cause)
    found = Rerating(part, old, today.overall.value, causes, added, unread)
    return found if found.differs or unread else None


def _corrections(spec: Spec, method: int) -> Iterator[Cause]:
    return (Cause(each.id, each.effect) for each in deciding_corrections(spec, later_than(method)))


def _other_figures(stored: Spec, now: Spec) -> Iterator[Cause]:
    """What today's library gives, or today's reader reads, otherwise: if that changes a result or a check."""
    changes = [
        change
        for change in changed(fields_of(stored), fields_of(now))
        if change.name.startswith(("inputs.", "material.", "criteria.")) and not change.name.startswith(_ONLY_WORDS)
    ]
    if not changes or figures_of(Calculation(stored)) == figures_of(Calculation(now)):
        return
    for name, old, new in changes:
        key = name.removeprefix("material.").partition("[")[0]
        origins = [spec.material.origin for spec in (stored, now)]
        librarys = name.startswith("material.") and all(each and key not in each.overridden for each in origins)
        librarys &= all(each.field != name for each in now.account.displaced)
        none = Message("figure-not-given")
        text = Message("figure-read-otherwise", name=name, old=old or none, new=new or none)
        yield Cause("library" if librarys else "reading", text)
