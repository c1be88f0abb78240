"""Load cases: each is laid over the inputs that all of them share, and no shared figure may get lost under them."""

from collections.abc import Sequence

from reportgen import limits
from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt, Otherwise
from reportgen.spec.fields import CASE, LOADS
from reportgen.spec.forms import PartForm
from reportgen.spec.model import Motion
from reportgen.spec.resolve.duty import MOTION_FIGURES, Duty, DutyReader
from reportgen.spec.resolve.ledger import Ledger, as_typed, covers, figures_of, file_of, is_same
from reportgen.spec.resolve.stack import Replaced
from reportgen.spec.text.values import Block, Given, Reading, values_of

_SHARE_ROUNDING = 0.00101  # three times 33.3 % is meant as the whole


def read_cases(ledger: Ledger, form: PartForm, layers: Sequence[Block], inputs: Given) -> list[Duty]:
    """Every duty that could be worked out. `layers` hold the inputs, the farthest file first."""
    reader = DutyReader(ledger, form)
    shared = reader.new_stack()
    for layer in layers:
        reader.lay(shared, layer)

    listed = _nearest_list(ledger, layers)
    if listed is None:
        duties = [reader.finish(None, shared, inputs)]
    elif listed.value is None:
        return []
    elif not 0 < len(listed.value) <= limits.CASES:
        ledger.refuse(listed, Message("count-of-cases", count=len(listed.value), most=limits.CASES))
        return []
    else:
        duties, replaced = [], []
        for item in listed.value:
            stack = shared.copy()
            replaced += reader.lay(stack, item.value)
            duties.append(reader.finish(values_of(item.value).get("name", ""), stack, item))
        _check_names(ledger.reading, listed)

    found = [duty for duty in duties if duty]
    if len(found) == len(duties):
        lost = _refuse_hidden(ledger, layers, shared.figures, listed, replaced, found) if listed else []
        for given, motion in reader.unused:
            if not ledger.is_used(given) and given not in lost:
                ledger.idle(given, Message("not-used-in-motion", motion=motion))
        if listed:
            _check_shares(ledger.reading, listed, found)
            _doubt_inherited_running(ledger, shared.figures, found)
    return found


def _nearest_list(ledger: Ledger, layers: Sequence[Block]) -> Given | None:
    """A list of cases replaces an inherited one whole."""
    lists = [layer["cases"] for layer in layers if "cases" in layer]
    for farther in lists[:-1]:
        for given in figures_of({"cases": farther}):
            ledger.displace(given, lists[-1])
    return lists[-1] if lists else None


def _refuse_hidden(
    ledger: Ledger,
    layers: Sequence[Block],
    shared: Block,
    listed: Given,
    replaced: Sequence[Replaced],
    duties: Sequence[Duty],
) -> list[Given]:
    """Refuses and returns the shared figures that the cases would hide.

    A figure from a farther file than the cases is a default. Any other must be rated: by a case that takes it, or by
    cases whose own figures are no milder. One from a nearer file must also reach each case that was meant to follow it.
    """
    hidden = []
    for key, given in shared.items():
        overrides = [each for each in replaced if each.old is given]
        is_default = given.level > listed.level or (key == "motion" and given.level == listed.level)
        if is_default or any(each.value is None for each in (given, *(each.new for each in overrides))):
            continue
        milder, is_nearer = [each.new for each in overrides if not each.no_milder], given.level < listed.level
        is_rated = ledger.is_used(given) or any(each.no_milder and each.no_worse for each in overrides)
        if is_nearer and milder:
            known = [layer[key] for layer in layers if key in layer and layer[key].level >= listed.level]
            if _may_stay_milder(ledger, key, given, known[-1] if known else None, milder, duties):
                continue
            own = milder[0]
            ledger.refuse(
                given, Message("overridden-in-case", typed=as_typed(own), file=file_of(own), line=own.place.line)
            )
        elif not is_rated and (is_nearer or milder or not overrides):
            ledger.refuse(given, Message("overridden-in-all-cases" if is_nearer else "in-no-case"))
        else:
            continue
        hidden.append(given)
    return hidden


def _may_stay_milder(
    ledger: Ledger, key: str, given: Given, former: Given | None, milder: Sequence[Given], duties: Sequence[Duty]
) -> bool:
    """Whether inherited cases, such as idling, were meant to lie below a figure that a running case is rated with.

    They were if they lay below the `former` shared figure, or if their file leaves the load or motion to a nearer one.
    They might have to rise with a raised figure, which is a doubt.
    """
    field = CASE[key]
    if former:
        is_meant = all(
            own.field.endswith(f".{key}") and covers(former, own, field) and not is_same(former, own) for own in milder
        )
    else:
        is_meant = key in (*LOADS, *MOTION_FIGURES)
    running = (duty.figures[key] for duty in duties if key in duty.figures and not duty.stands)
    if not (is_meant and any(is_same(given, each) for each in running)):
        return False
    if not (former and covers(former, given, field)):
        names = [case.name or "" for case, figures in duties if figures.get(key) in milder]
        subject = f"{', '.join(map(as_typed, milder))} ({as_typed(given)})"
        ledger.doubts.append(Doubt("case-not-raised", subject, tuple(Otherwise(key, given.value, n) for n in names)))
    return True


def _doubt_inherited_running(ledger: Ledger, shared: Block, duties: Sequence[Duty]) -> None:
    """Cases that only stand, added to a file with a whole running duty, were likely meant to go beside it."""
    load = next((shared[key] for key in (*LOADS, "history") if key in shared), None)
    moving = [shared[key] for key in (*MOTION_FIGURES, "history") if key in shared]
    if load and not all(map(ledger.is_used, moving)) and all(duty.stands for duty in duties):
        ledger.doubts.append(Doubt("duty-in-no-case", ", ".join(dict.fromkeys(map(as_typed, (load, *moving))))))


def _check_names(reading: Reading, listed: Given) -> None:
    seen = set()
    for item in listed.value:
        name = item.value.get("name")
        if name is None or name.value == "":
            reading.refuse(item.place, f"{item.field}.name", Message("missing-case-name"))
        elif name.value in seen:
            reading.refuse(name.place, name.field, Message("case-name-twice", name=quoted(name.value)))
        elif name.value:
            seen.add(name.value)


def _check_shares(reading: Reading, listed: Given, duties: Sequence[Duty]) -> None:
    complete = True
    for item, (case, figures) in zip(listed.value, duties, strict=True):
        if "share" not in figures and case.motion is not Motion.STATIC:
            reading.refuse(item.place, f"{item.field}.share", Message("missing-share"))
        complete &= "share" in case.inputs or ("share" not in figures and case.motion is Motion.STATIC)
    shares = [case.inputs["share"].value for case, _ in duties if "share" in case.inputs]
    if complete and shares and abs(sum(shares) - 1) > _SHARE_ROUNDING:
        message = Message("shares-not-whole", sum=f"{100 * sum(shares):.6g}")
        reading.refuse(listed.key_place, listed.field, message)
