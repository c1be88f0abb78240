"""The blocks about reservations: those that a resolved spec carries, and those that a person has accepted."""

from collections.abc import Collection, Iterator

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.account import Acceptance, Doubt, Otherwise
from reportgen.spec.fields import CASE, FIGURES, INPUTS, LOADS
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.nodes import Node, key_of
from reportgen.spec.text.values import Given, Reading, values_of

_AT_ANY_DUTY = ("indicative", "bushing-rating")  # they concern the source of the limits alone


def carried_doubts(reading: Reading, layers: Layers, cases: Collection[str | None]) -> Iterator[Doubt]:
    """An alternative for a case that is no longer among the `cases`, as after renaming it, is tried in all of them."""
    for item in _items(layers.nearest("reservations")):
        if "code" in (given := values_of(item.value)):
            otherwise = (_otherwise(reading, each, cases) for each in given.get("otherwise", ()))
            yield Doubt(given["code"], given.get("subject", ""), tuple(filter(None, otherwise)))


def _otherwise(reading: Reading, item: Given, cases: Collection[str | None]) -> Otherwise | None:
    """Its value is read as that of the key which it names."""
    given = values_of(item.value)
    try:
        if (field := (INPUTS | CASE | FIGURES).get(given.get("key", ""))) is None:
            raise Refusal(Message("alternative-without-key"))
        name = f"{item.field}.{given['key']}"
        value = reading.value(Node(given["value"], item.place), field, name) if "value" in given else None
    except Refusal as refusal:
        reading.refuse(item.place, item.field, refusal.message)
        return None
    return Otherwise(given["key"], value, given.get("case") if given.get("case") in cases else None)


def acceptances(ledger: Ledger, layers: Layers) -> Iterator[Acceptance]:
    """Those of all files that hold for this part, the nearest first. Each needs a reason and a name."""
    for file in reversed(layers.files):
        for item in _items(file.get("accepted")):
            given = values_of(item.value)
            missing = [key for key in ("code", "reason", "by") if not given.get(key)]
            for key in (key for key in missing if key not in item.value or key in given):
                ledger.reading.refuse(item.place, f"{item.field}.{key}", Message("acceptance-incomplete"))
            code, place = key_of(given.get("code", "")).replace("_", "-"), None if item.level else item.place
            if not missing and _still_holds(code, item.level, ledger, layers):
                yield Acceptance(code, given["reason"], given["by"], given.get("subject", ""), place)


def _still_holds(code: str, level: int, ledger: Ledger, layers: Layers) -> bool:
    """A person weighed the material and the figures that their file knew, and not what a nearer file makes of them.

    A file with no load of its own speaks for any duty that leaves its figures as they are.
    """
    changed = ledger.changed_since(level)
    if changed & {"material.base", "material.name", "inputs.lubrication"}:
        return False
    known, nearer = _keys_around(level, layers, "inputs")
    adds_to_a_duty = known & {*LOADS, "cases", "history"} and nearer - known
    sets_a_variable = set.intersection(*_keys_around(level, layers, "variables"))
    is_harder = adds_to_a_duty or sets_a_variable or any(field.startswith("inputs.") for field in changed)
    return code in _AT_ANY_DUTY or not is_harder


def _keys_around(level: int, layers: Layers, block: str) -> tuple[set[str], set[str]]:
    """The keys of a block that the file at that level knew, and those that nearer files give."""
    nearest_first = layers.blocks(block)[::-1]
    return set().union(*nearest_first[level:]), set().union(*nearest_first[:level])


def _items(listed: Given | None) -> list[Given]:
    return (listed and listed.value) or []
