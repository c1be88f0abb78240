"""Load cases: each is laid over the inputs that all of them share, and no shared figure may get lost under them."""

from collections.abc import Sequence

from reportgen import limits
from reportgen.errors import quoted
from reportgen.spec.account import Doubt, Unraised
from reportgen.spec.fields import CASE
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
        ledger.refuse(listed, f"has {len(listed.value)} cases; give 1 to {limits.CASES}")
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
        lost = _account_for_shared(ledger, layers, shared.figures, listed, replaced, found) if listed else []
        for given, motion in reader.unused:
            if not ledger.is_used(given) and given not in lost:
                ledger.idle(given, f"is not used in {motion} service; correct the motion, or rate it in a load case")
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


def _account_for_shared(
    ledger: Ledger,
    layers: Sequence[Block],
    shared: Block,
    listed: Given,
    replaced: Sequence[Replaced],
    duties: Sequence[Duty],
) -> list[Given]:
    """Refuses and returns the figures, typed beside the cases or nearer, that the cases would hide."""
    lost = []
    for key, given in shared.items():
        if given.level > listed.level or given.value is None or (key == "motion" and given.level == listed.level):
            continue
        overrides = [each for each in replaced if each.old is given]
        if any(each.new.value is None for each in overrides):
            continue  # a case's figure could not be read, which has been reported
        milder = [each.new for each in overrides if not each.no_milder]
        nearer = given.level < listed.level
        if nearer and milder:
            former = _shared_beside(listed, layers, key)
            running = (duty.figures[key] for duty in duties if key in duty.figures and not duty.stands)
            runs_with_it = any(is_same(given, each) for each in running)
            if runs_with_it and all(_is_meant_milder(each, former, key) for each in milder):
                if former is None or not covers(former, given, CASE[key]):
                    _doubt_raised(ledger, key, given, milder, duties)
                continue
            message = (
                f"is overridden by {as_typed(milder[0])} in an inherited case ({file_of(milder[0])}, line "
                f"{milder[0].place.line}); give the cases in this file, each with its own figures"
            )
        elif ledger.is_used(given) or any(each.no_milder and each.no_worse for each in overrides):
            continue
        elif nearer:
            message = "is not used, because every inherited case overrides it; give the cases in this file"
        elif milder or not overrides:
            message = "is used by no load case, and only the cases are rated; give this duty a case of its own"
        else:
            continue
        ledger.refuse(given, message)
        lost.append(given)
    return lost


def _shared_beside(listed: Given, layers: Sequence[Block], key: str) -> Given | None:
    """The shared figure that the author of the cases saw."""
    return next((layer[key] for layer in reversed(layers) if key in layer and layer[key].level >= listed.level), None)


def _is_meant_milder(own: Given, former: Given | None, key: str) -> bool:
    """As idling is: below its own file's shared figure, or beside cases that leave a needed one to a nearer file."""
    if former is None:
        return key in ("load", "pair_load", "pressure", *MOTION_FIGURES)
    return own.field.endswith(f".{key}") and covers(former, own, CASE[key]) and not is_same(former, own)


def _doubt_raised(ledger: Ledger, key: str, given: Given, milder: Sequence[Given], duties: Sequence[Duty]) -> None:
    """The milder cases keep their figures, though these might have to rise with the shared one."""
    ledger.doubts.append(Doubt("case-not-raised", f"{', '.join(map(as_typed, milder))} ({as_typed(given)})"))
    cases = (case for case, figures in duties if figures.get(key) in milder)
    ledger.unraised += [Unraised(case.name or "", key, given.value) for case in cases]


def _doubt_inherited_running(ledger: Ledger, shared: Block, duties: Sequence[Duty]) -> None:
    """Cases that only stand, added to a file with a whole running duty, were likely meant to go beside it."""
    load = shared.get("load") or shared.get("pair_load") or shared.get("pressure")
    moving = [shared[key] for key in MOTION_FIGURES if key in shared]
    if load and not all(map(ledger.is_used, moving)) and all(duty.stands for duty in duties):
        ledger.doubts.append(Doubt("duty-in-no-case", ", ".join(map(as_typed, (load, *moving)))))


def _check_names(reading: Reading, listed: Given) -> None:
    seen = set()
    for item in listed.value:
        name = item.value.get("name")
        if name is None or name.value == "":
            reading.refuse(item.place, f"{item.field}.name", "is missing; give each case a name")
        elif name.value in seen:
            reading.refuse(name.place, name.field, f"{quoted(name.value)} names two cases; rename one")
        elif name.value:
            seen.add(name.value)


def _check_shares(reading: Reading, listed: Given, duties: Sequence[Duty]) -> None:
    complete = True
    for item, (case, figures) in zip(listed.value, duties, strict=True):
        if "share" not in figures and case.motion is not Motion.STATIC:
            reading.refuse(item.place, f"{item.field}.share", "is missing; give its part of the time, such as 40 %")
        complete &= "share" in case.inputs or ("share" not in figures and case.motion is Motion.STATIC)
    shares = [case.inputs["share"].value for case, _ in duties if "share" in case.inputs]
    if complete and shares and abs(sum(shares) - 1) > _SHARE_ROUNDING:
        message = f"the shares add up to {100 * sum(shares):.6g} %; make them add up to 100 %"
        reading.refuse(listed.key_place, listed.field, message)
