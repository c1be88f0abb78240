"""A lubrication that ends a library material's name, as in "C93200 (greased)"."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from reportgen.errors import SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.fields import LUBRICATIONS
from reportgen.spec.library import Library, selected_entry
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.material_layers import has_a_pressure_limit
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.values import Block, Given, Reading
from reportgen.spec.words.layout_words import has_one_of, is_among, words_in
from reportgen.spec.words.lubricants import is_short_of_its_class, lubrication_in

_SAYS_LUBRICATED = ("lubricated", "lubricants.grease", "lubricants.oil")
_GAP = re.compile(r" ?[,;(/] ?| - | ")
# It would pass for a lubricant's grade or supply, but it says what the part is: iglidur H 370, UHMW oil filled.
_OF_THE_PART = re.compile(r"^\W*(h ?\d|\d|sae ?\d{3})|\+|filled|groove|nut\b", re.IGNORECASE)


def take_lubrication_from_name(reading: Reading, layers: Layers, load: Callable[[], Library]) -> dict[str, str]:
    """Writes it into the inputs of each file that names a material so. Returns what it was read from."""
    blocks, usual = layers.blocks("material"), layers.merged("inputs").get("lubrication")
    stated: list[tuple[Given, str]] = []
    with suppress(SpecError):  # the material's step reports the library's errors
        for at, block in enumerate(blocks):
            named = _naming(block)
            if not named or not _GAP.search(named.value or "") or _is_a_label(blocks, at):
                continue
            if split := _split(named.value, load()):
                block["base" if "base" in block else "name"] = named._replace(value=split[0])
                stated.append((_state(reading, layers, named, split[1]), named.value))
    in_force = layers.merged("inputs").get("lubrication")
    for lubrication, words in stated:
        if lubrication is in_force and not _lapses(reading, layers, lubrication, usual):
            return {"inputs.lubrication": words}
    return {}


def _naming(block: Block) -> Given | None:
    return block.get("base") or block.get("name")


def _is_a_label(blocks: Sequence[Block], at: int) -> bool:
    """Whether the words name a material that has limits of its own."""
    words = [key_of(named.value or "") if (named := _naming(block)) else None for block in blocks]
    if any("name" in block and key_of(block["name"].value or "") == words[at] for block in blocks[:at]):
        return True
    others = [index for index, each in enumerate(words) if each not in (None, words[at])]
    start = max((index + 1 for index in others if index < at), default=0)
    end = min((index for index in others if index > at), default=None)
    return "base" not in blocks[at] and any(map(has_a_pressure_limit, blocks[start:end]))


def _state(reading: Reading, layers: Layers, named: Given, lubrication: str) -> Given:
    stated = named._replace(value=lubrication, field="inputs.lubrication")
    inputs = layers.files[-1 - named.level].setdefault("inputs", named._replace(value={}, field="inputs"))
    typed = inputs.value.setdefault("lubrication", stated) if inputs.value is not None else stated
    if typed.value not in (lubrication, None):
        message = Message("contradicts-material", name=quoted(named.value))
        reading.refuse(typed.place, typed.field, message)
    return stated


def _lapses(reading: Reading, layers: Layers, stated: Given, usual: Given | None) -> bool:
    """A nearer file that names a material or a part does not gain by the lubrication in a farther name."""
    namings = (*map(_naming, layers.blocks("material")), layers.merged("part").get("designation"))
    nearest = min(filter(None, namings), key=lambda named: named.level)
    lubrication = usual.value or "dry" if usual else "dry"
    if nearest.level == stated.level or LUBRICATIONS.index(lubrication) >= LUBRICATIONS.index(stated.value):
        return False
    _state(reading, layers, nearest, lubrication)
    return True


def _split(name: str, library: Library) -> tuple[str, str] | None:
    for gap in () if selected_entry(library, name) else _GAP.finditer(name[:100]):
        material, lubrication = name[: gap.start()], _lubrication_alone(name[gap.end() :].rstrip(")"))
        if lubrication in LUBRICATIONS and selected_entry(library, material):
            return material, lubrication
    return None


def _lubrication_alone(text: str) -> str:
    """Empty if a word may belong to the material's grade, or needs a reservation."""
    if _OF_THE_PART.search(text) or is_among("self_lubricating", text) or is_short_of_its_class(text):
        return ""
    lubrication = lubrication_in(text)
    if lubrication == "periodic" and not any(has_one_of(group, text) for group in _SAYS_LUBRICATED):
        return ""  # as in "SAE 660 hand"
    return "" if lubrication == "dry" and lubrication_in(words_in(text)[0]) != "dry" else lubrication
