"""The blocks about reservations: those that a resolved spec carries, and those that a person has accepted."""

from collections.abc import Callable, Collection, Iterator

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.spec.account import Acceptance, Doubt, Otherwise
from reportgen.spec.fields import CASE, FIGURES, INPUTS, LOADS
from reportgen.spec.library import Library
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.material_layers import other_material_than_at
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


def acceptances(ledger: Ledger, layers: Layers, library: Callable[[], Library]) -> Iterator[tuple[Acceptance, str]]:
    """Those of all files, the nearest first, each with the field whose change ends it, if any."""
    for file in reversed(layers.files):
        for item in _items(file.get("accepted")):
            given = values_of(item.value)
            missing = [key for key in ("code", "reason", "by") if not given.get(key)]
            for key in (key for key in missing if key not in item.value or key in given):
                ledger.reading.refuse(item.place, f"{item.field}.{key}", Message("acceptance-incomplete"))
            if not missing:
                code = key_of(given["code"]).replace("_", "-")
                change = _ended_by(code, item.level, ledger, layers, library)
                place = item.place if change or not item.level else None
                yield Acceptance(code, given["reason"], given["by"], given.get("subject", ""), place), change


def _ended_by(code: str, level: int, ledger: Ledger, layers: Layers, library: Callable[[], Library]) -> str:
    """A person weighed the material and the figures that their file knew, and not what a nearer file makes of them.

    A file with no load of its own speaks for any duty that leaves its figures as they are. One that describes no part
    speaks for a remark at any duty, as it can only be meant for the parts that extend it.
    """
    changed = ledger.changed_since(level)
    if other_material_than_at(level, layers.blocks("material"), library):
        return "material"
    if "inputs.lubrication" in changed:
        return "inputs.lubrication"
    if code in _AT_ANY_DUTY or (code == "stated-not-rated" and "name" not in _keys_around(level, layers, "part")[0]):
        return ""
    known, nearer = _keys_around(level, layers, "inputs")
    added = nearer - known if known & {*LOADS, "cases", "history"} else set()
    harder = sorted(field for field in changed if field.startswith("inputs."))
    harder += sorted(f"inputs.{key}" for key in added)
    harder += sorted(f"variables.{key}" for key in set.intersection(*_keys_around(level, layers, "variables")))
    return next(iter(harder), "")


def _keys_around(level: int, layers: Layers, block: str) -> tuple[set[str], set[str]]:
    """The keys of a block that the file at that level knew, and those that nearer files give."""
    nearest_first = layers.blocks(block)[::-1]
    return set().union(*nearest_first[level:]), set().union(*nearest_first[:level])


def _items(listed: Given | None) -> list[Given]:
    return (listed and listed.value) or []
