"""What a material takes from its library entry besides limits: its provisos and, on request, its wear factor."""

from typing import Any

from reportgen.messages import Message
from reportgen.spec.library import LibraryEntry
from reportgen.spec.model import Origin, Proviso, TextbookWear
from reportgen.spec.origin_fields import STRICTER, WEAR
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.values import Block, Reading, values_of


def read_origin(reading: Reading, block: Block) -> Origin:
    """As a resolved spec has it."""
    return Origin(**{"id": "", **values_of(block), **read_beyond_limits(reading, block)})


def read_beyond_limits(reading: Reading, block: Block) -> dict[str, Any]:
    """The `provisos` and the `wear` of a library entry or an origin. One that is incomplete is refused."""
    values, provisos, wear = values_of(block), [], None
    for item in values.get("provisos", ()):
        typed = values_of(item.value)
        limits = tuple((key, typed[key]) for key in STRICTER if key in typed)
        if not (limits and typed.get("remark")):
            reading.refuse(item.place, item.field, Message("proviso-incomplete", keys=", ".join(STRICTER)))
        provisos.append(Proviso(typed.get("remark", ""), limits, tuple(typed.get("lubrications", ()))))
    if "wear" in values and values_of(values["wear"]).keys() == WEAR.keys():
        wear = TextbookWear(**values_of(values["wear"]))
    elif "wear" in values:
        reading.refuse(block["wear"].key_place, block["wear"].field, Message("wear-incomplete"))
    return {"provisos": tuple(provisos), "wear": wear}


def with_entrys_knowledge(origin: Origin, entry: LibraryEntry) -> Origin:
    """Today's entry counts, also where a resolved spec was written before it had these, or has been edited."""
    provisos = tuple(each._replace(lubrications=()) for each in entry.provisos_for(origin.rated_for))
    return origin._replace(
        provisos=provisos, wear=entry.wear, part_types=entry.part_types, specific_load=entry.specific_load
    )


def settle_library_wear(
    ledger: Ledger, typed: Block, origin: Origin | None, figures: dict[str, Any]
) -> tuple[Origin | None, dict[str, Any]]:
    """`wear_factor: library` becomes the entry's figure. Without it, the origin keeps no wear factor."""
    if figures.get("wear_factor") != "library":
        return origin and origin._replace(wear=None), figures
    if origin and origin.wear:
        return origin, figures | {"wear_factor": origin.wear.factor}
    ledger.refuse(typed.get("wear_factor") or typed["base"], Message("no-library-wear-factor"))
    return origin, figures
