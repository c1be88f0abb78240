"""A part number, written out into its layer as if the part's type, sizes and material had been typed there.

So they displace those of farther files in the usual way. In the same file or a nearer one, a figure must agree.
"""

import re
from collections.abc import Callable, Mapping
from difflib import get_close_matches
from functools import reduce

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.fields import FIGURES, NOT_RATED
from reportgen.spec.forms import PartForm
from reportgen.spec.joint_fields import EYE
from reportgen.spec.library import Library, identity_of, is_true_of, selected_entry
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import as_typed, covers, is_same
from reportgen.spec.stock import StockList, StockPart, part_key, same_size
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading, values_of


def is_spelt_out(layers: Layers, named: Given, forms: Mapping[str, PartForm]) -> bool:
    """Whether size and material stand beside a number. Those of a farther file were given for another part."""
    part_type = layers.merged("part").get("type")
    form = forms.get(part_type.value if part_type else "sleeve")
    if not form or not any(layers.blocks("material")[-1 - named.level :]):
        return False
    inputs = layers.merged("inputs")
    if "load_rating" in form.area and "load" in inputs and "load_rating" not in inputs:
        return False  # the author counts on the number for it
    needed = {*form.always, *form.area, *form.sliding, *form.instead[1]}
    sizes = [given for key, given in inputs.items() if key in needed]
    material = [given for key, given in layers.merged("material").items() if key in ("base", "name")]
    nearest = min((given.level for given in material), default=named.level)
    return bool(sizes) and all(level <= named.level for level in (nearest, *(size.level for size in sizes)))


def refuse_unknown(reading: Reading, named: Given, stock: StockList) -> None:
    known = {part_key(each.designation): each.designation for each in stock.of() if each.designation}
    typed = part_key(named.value[:40])
    but_for_suffix = [key for key in known if key.startswith(typed) and not key[len(typed)].isdigit()]
    of_its_series = [key for key in known if _series(key) == _series(typed)]
    near = [known[key] for key in but_for_suffix[:4] or get_close_matches(typed, of_its_series, 3, 0.75)]
    message = Message("part-number-unknown", number=quoted(named.value))
    if near:
        either = reduce(lambda first, second: Message("part-number-or", first=first, second=second), near)
        message = Message("part-number-near", number=quoted(named.value), near=either)
    reading.refuse(named.place, named.field, message)
    reading.finish()  # all that it should have supplied would be reported as missing


def _series(key: str) -> str:
    """A part number without its size. The letters after the size stay, as they say the material: GE8E, GE8C."""
    return re.sub(r"\d+", "", key, count=1)


class PartNumber:
    def __init__(self, reading: Reading, layers: Layers, named: Given, part: StockPart) -> None:
        self.reading, self.layers, self.named, self.part = reading, layers, named, part
        self.confirms_the_material = True

    def write_out(self, form: PartForm, library: Library) -> None:
        self._supply("part", "type", self.part.type)
        if self.part.designation:
            self._own("part")["designation"] = self.named._replace(value=self.part.designation)
        self.reading.finish()  # the sizes of another part type would only give misleading errors
        if self.part.kind == "rod_end" and self._is_described_otherwise(form, library):
            self._supply_only_the_eye()
            return
        for key, figure in self.part.inputs.items():
            self._supply("inputs", key, figure)
        self._refuse_another_way_to_give_the_size(form)
        if self.part.spelt:
            self._drop_another_parts_flange()
        if self.part.material and not self._keeps_its_own_material(library):
            self._supply_material(library)

    def _is_described_otherwise(self, form: PartForm, library: Library) -> bool:
        """Its whole size and material are typed, but not as listed: other makers and editions use the same numbers."""
        if not is_spelt_out(self.layers, self.named, {form.name: form}):
            return False
        inputs, material = self.layers.merged("inputs"), values_of(self.layers.merged("material"))
        if not all(key in inputs for key in (*form.area, *form.sliding)):
            return False
        typed = {key: inputs[key] for key in self.part.inputs if key in inputs and key not in EYE}
        name = values_of(material.get("origin", {})).get("id") or material.get("base") or material.get("name") or ""
        entry = library.get(key_of(self.part.material))
        is_its_material = identity_of(library, name) == key_of(self.part.material) or bool(
            entry and name and not selected_entry(library, name) and is_true_of(entry, name)
        )
        stated = {key: self._given("inputs", key, self.part.inputs[key]) for key in typed}
        return not (is_its_material and all(_agrees(typed[key], stated[key]) for key in typed))

    def _supply_only_the_eye(self) -> None:
        self.confirms_the_material = False
        for key in EYE:
            if key in self.part.inputs and not any(key in block for block in self._as_near("inputs")):
                self._supply("inputs", key, self.part.inputs[key])

    def _keeps_its_own_material(self, library: Library) -> bool:
        """A number that no catalogue backs gives way to a named data sheet, unless it is another entry's."""
        block = {key: given for block in self._as_near("material") for key, given in block.items()}
        is_whole = all(key in block for key in ("name", "p_allow", "v_allow", "pv_allow"))
        if not self.part.spelt or not is_whole or "base" in block or "origin" in block:
            return False
        entry = selected_entry(library, block["name"].value or "")
        self.confirms_the_material = bool(entry)
        return not entry or entry.id == self.part.material

    def _drop_another_parts_flange(self) -> None:
        """A flange that was inherited for another part is dropped. The number gives none, so it is then asked for."""
        is_another = False
        farther = slice(-1 - self.named.level)
        for part, inputs in zip(
            self.layers.blocks("part")[farther], self.layers.blocks("inputs")[farther], strict=True
        ):
            if bore := inputs.get("diameter"):
                is_another = not (bore.value and same_size(bore.value.value, self.part.bore))
            elif number := part.get("designation"):
                is_another = part_key(number.value or "") != part_key(self.named.value)
            for key in ("flange_diameter", "flange_thickness") if is_another else ():
                inputs.pop(key, None)

    def _own(self, name: str) -> Block:
        """A block of the layer that names the part."""
        file = self.layers.files[-1 - self.named.level]
        if name not in file or file[name].value is None:
            file[name] = self.named._replace(value={}, field=name)
        block: Block = file[name].value
        return block

    def _as_near(self, name: str) -> list[Block]:
        return self.layers.blocks(name)[-1 - self.named.level :]

    def _given(self, name: str, key: str, value: object) -> Given:
        return self.named._replace(value=value, field=f"{name}.{key}")

    def _contradicts(self, typed: Given, stated: str) -> None:
        message = Message("contradicts-part", typed=quoted(as_typed(typed)), number=self.part.designation, has=stated)
        self.reading.refuse(typed.place, typed.field, message)

    def _supply(self, name: str, key: str, value: Quantity | str) -> None:
        stated = self._given(name, key, value)
        for block in self._as_near(name):
            typed = block.pop(key, None)
            if typed and typed.value is not None and not _agrees(typed, stated):
                has = as_typed(stated)
                of_a_ring = key == "width" and self.part.type == "spherical"
                self._contradicts(typed, Message("has-inner-ring", width=has) if of_a_ring else has)
        self._own(name)[key] = stated

    def _refuse_another_way_to_give_the_size(self, form: PartForm) -> None:
        usual, other = form.instead
        rivals = other if any(key in self.part.inputs for key in usual) else ()
        for block in self._as_near("inputs"):
            for key in rivals:
                if key in block and key not in (*self.part.inputs, *form.optional):
                    typed = block.pop(key)
                    message = Message("beside-part-number", number=self.part.designation)
                    self.reading.refuse(typed.key_place, typed.field, message)

    def _supply_material(self, library: Library) -> None:
        def is_other(name: str) -> bool:
            return identity_of(library, name) != key_of(self.part.material)

        resolved, entry = False, library.get(key_of(self.part.material))
        for block in self._as_near("material"):
            key = "base" if "base" in block else "name"
            words = values_of(block).get(key) if "origin" not in block else None
            if entry and words and not selected_entry(library, words) and is_true_of(entry, words):
                block["base"] = block.pop(key)._replace(value=entry.id)  # such as iglidur, which leaves the grade open
            naming = block.get("base") or block.get("origin") or block.get("name")
            if naming and naming.value is not None:
                name = values_of(naming.value).get("id", "") if isinstance(naming.value, dict) else naming.value
                resolved |= naming is block.get("origin")
                if is_other(name):
                    self._contradicts(naming._replace(value=name), self.part.material)
        self.reading.finish()
        if resolved:
            return
        own = self._own("material")
        own["base"] = self._given("material", "base", self.part.material)
        kept = self._same_material(is_other)
        for key, limit in self.part.limits.items():
            stated = self._given("material", key, limit)
            for typed in (block[key] for block in self._as_near("material") if key in block):
                if typed.value is not None and not covers(typed, stated, FIGURES[key]):
                    self._contradicts(typed, Message("has-seal", limit=limit.typed))
            inherited = next((block[key] for block in kept if key in block), None)
            if not (inherited and covers(inherited, stated, FIGURES[key])):
                own.setdefault(key, stated)
        # A part can be bought although its maker prints no such limit. The report then says that it is not rated.
        for key in ("v_allow", "pv_allow"):
            if entry and not any(key in figures for figures in (*entry.ratings.values(), *kept)):
                own[key] = self._given("material", key, NOT_RATED)
        series = next((figures.get("wall_series") for figures in entry.ratings.values()), None) if entry else None
        for typed in (block["wall_series"] for block in kept if series and "wall_series" in block):
            if typed.value not in (series, None):
                self._contradicts(typed, Message("has-wall-series", series=series))

    def _same_material(self, is_other: Callable[[str], bool]) -> list[Block]:
        """The layers' material blocks, the nearest first, as far as the first that is another material's."""
        blocks = []
        for block in reversed(self.layers.blocks("material")):
            naming = block.get("base") or block.get("name")
            if naming and is_other(naming.value or ""):
                break
            blocks.append(block)
        return blocks


def _agrees(typed: Given, stated: Given) -> bool:
    if isinstance(typed.value, Quantity) and isinstance(stated.value, Quantity):
        return same_size(typed.value.value, stated.value.value)
    return is_same(typed, stated)
