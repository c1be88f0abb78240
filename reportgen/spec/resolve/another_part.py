"""An inherited figure holds only for the size or the material that it was given for, as the field table says."""

from collections.abc import Callable, Sequence

from reportgen.spec.field import ITS_MATERIAL, Owner
from reportgen.spec.fields import GEOMETRY, INPUTS
from reportgen.spec.library import Library
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, is_same
from reportgen.spec.resolve.material_layers import other_material_than_at
from reportgen.spec.stock import part_key
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given

_OWNED = [(key, owner) for key, field in INPUTS.items() for owner in field.given_for]


def displace_another_parts_figures(
    ledger: Ledger, layers: Layers, part_type: str, library: Callable[[], Library] = dict
) -> None:
    """A figure from a file that knows of no such size or material is a default for all parts, and stays."""
    blocks = layers.blocks("inputs")
    _displace_another_numbers_figures(ledger, layers)
    for key, owner in _OWNED:
        if owner.part_type not in ("", part_type) or (owner.beside and owner.beside not in layers.merged("inputs")):
            continue
        for block in (block for block in blocks if key in block and block[key].level):
            if owner is ITS_MATERIAL:
                other = other_material_than_at(block[key].level, layers.blocks("material"), library)
            else:
                other = _other_size_than_at(block[key].level, blocks, owner)
            if other:
                ledger.displace(block.pop(key), other)


def _displace_another_numbers_figures(ledger: Ledger, layers: Layers) -> None:
    """Only the nearest part number is written out into sizes, so the numbers themselves are compared."""
    for block in layers.blocks("inputs"):
        for key in [key for key in block if key in GEOMETRY and GEOMETRY[key].belongs_to]:
            numbers = changed_size(block[key].level, layers.blocks("part"), ("designation",))
            if numbers and len({part_key(each.value or "") for each in numbers}) > 1:
                ledger.displace(block.pop(key), numbers[1])


def changed_size(level: int, blocks: Sequence[Block], keys: Sequence[str]) -> tuple[Given, Given] | None:
    """The size that the file at that level knew, and the one in force, if they differ."""
    sizes = [block[key] for block in blocks for key in keys if key in block]
    known = [size for size in sizes if size.level >= level]
    return (known[-1], sizes[-1]) if known and not is_same(known[-1], sizes[-1]) else None


def _other_size_than_at(level: int, blocks: Sequence[Block], owner: Owner) -> Given | None:
    if not (changed := changed_size(level, blocks, owner.keys)):
        return None
    then, now = changed
    is_smaller = all(isinstance(each.value, Quantity) for each in changed) and now.value.value < then.value.value
    return now if is_smaller or not owner.only_if_smaller else None
