"""An edit is a nearer layer over the form as it was: what the reader would displace for it no longer holds.

An edit lasts until another control is used, so the half-typed texts on the way displace nothing for good.
"""

import re
from collections.abc import Collection
from contextlib import suppress

from reportgen.errors import SpecError
from reportgen.loading import catalogue
from reportgen.spec.fields import FIGURES
from reportgen.spec.joint_fields import EYE
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.stock import SIZE_KEYS
from reportgen.spec.text.nodes import Document, key_of, read_document
from reportgen.spec.words.terms import read_term
from reportgen.web.draft import ACCEPTED, SOURCES, Draft, acceptances_in, source_line
from reportgen.web.entries import Texts, in_list
from reportgen.web.part_numbers import without_part_number
from reportgen.web.saving.values import Edit, Value, Writer, with_edit

WEAR_FACTOR = "material.wear_factor"
_PART_NUMBER = "part.designation"
_LAYERED = ("variables.", "inputs.", "material.", "criteria.", _PART_NUMBER)
_SOURCED_BESIDE = re.compile(r"variables\..*\.value|checks\[\d+]\.limit")
_NAMES = ("material.base", "material.name")


def after_edit(draft: Draft) -> Draft:
    """A displaced value holds again once it is retyped, or once all that displaced it is as it was."""
    memory, texts = draft.memory, draft.texts
    last = memory.last or draft.in_file
    changed = {path for path, text in texts.items() if text != last.get(path, "") and not path.endswith("]")}
    if not changed:
        return draft.remembering(last=texts)
    goes_on = changed == set(memory.editing)
    was = {path: text for path, text in memory.was.items() if goes_on or not last.get(path)}
    was = {path: last.get(path, "") for path in sorted(changed)} | was
    edited = {path: text for path, text in was.items() if texts.get(path, "") != text}
    earlier = {
        path: held_for
        for path, held_for in memory.displaced.items()
        if path not in changed and not (goes_on and held_for.items() <= was.items())
    }
    back = [path for path, held_for in earlier.items() if all(texts.get(p, "") == old for p, old in held_for.items())]
    standing = {path: held_for for path, held_for in earlier.items() if path not in back}
    draft = draft.remembering(last=texts, editing=[] if back else sorted(changed), was=was, displaced=standing)
    lost = _displaced(draft, edited)
    lost += _outlived_sources(draft, [*lost, *(path for path, text in edited.items() if text)])
    if any(edited.get(path) for path in _NAMES):  # also while the new material is too incomplete to be read
        lost += acceptances_in(draft.wanted).values()
    return draft.remembering(displaced={path: edited for path in lost if path not in back} | standing)


def keep(draft: Draft, path: str) -> Draft:
    """The author says that it still holds."""
    displaced = {each: held_for for each, held_for in draft.memory.displaced.items() if each != path}
    return draft.remembering(displaced=displaced, was={}, editing=[])


def wear_of_any_material(draft: Draft) -> str:
    """The wear factor, if it is a word such as "guide". That says where to look it up, and belongs to no material."""
    word = draft.in_force(WEAR_FACTOR)
    return word if word.lower() in FIGURES["wear_factor"].choices else ""


def _displaced(draft: Draft, edited: Texts) -> list[str]:
    layer: Value = {}
    for path in edited:
        text = draft.in_force(path)
        # A change of motion sets figures aside only for as long as it lasts.
        if path.startswith(_LAYERED) and text and not in_list(path) and path != "inputs.motion":
            layer = with_edit(layer, Edit(tuple(path.split(".")), text))
    if not layer:
        return []
    try:
        before = draft.changed_to(draft.texts | edited)
        if _PART_NUMBER in edited and not draft.in_force(_PART_NUMBER):  # it would contradict the new sizes
            before = before.changed_to(before.texts | without_part_number(before))
        nearer = read_document(Writer("utf-8").inline(layer).encode(), f"{draft.opened.file}.edit")
        lost = _lost(before, nearer, before.edited.document)
    except SpecError:
        return []
    spared = {*edited, *[WEAR_FACTOR] * bool(wear_of_any_material(draft))}
    if _PART_NUMBER in edited and draft.in_force(_PART_NUMBER):  # the reader itself refuses what contradicts it
        spared |= {*_NAMES, *(f"inputs.{key}" for key in SIZE_KEYS if key not in EYE)}
    own = {path for path in draft.wanted if not in_list(path)} | {*acceptances_in(draft.wanted).values()}
    lost = [(path, text) for path, text in lost if path in own - spared]
    without_the_edit = _lost(before, before.edited.document) if lost else []  # a file it extends may have its name
    return [path for path, text in lost if (path, text) not in without_the_edit]


def _lost(draft: Draft, document: Document, base: Document | None = None) -> list[tuple[str, str]]:
    """The path and text of what the reader displaces in the draft's own file, and not in one that it inherits from."""
    ledgers: list[Ledger] = []
    lost = []
    try:
        spec = read_spec(document, draft.original, catalogue(), base, on_ledger=ledgers.append)
        holding = {f"{ACCEPTED} {' '.join(each.reason.split())}" for each in spec.account.accepted}
        lost += [(name, "") for name in acceptances_in(draft.texts).values() if name not in holding]
    except SpecError as error:  # the form may well be half filled in
        lost += [(each.field, "") for each in error.problems if each.field and each.code == "variable-resizes"]
    with suppress(SpecError):
        displaced = [each for ledger in ledgers for each in ledger.close().displaced]
        lost += [(each.field, each.typed) for each in displaced if each.file == draft.opened.file.name]
    return lost


def _outlived_sources(draft: Draft, replaced: Collection[str]) -> list[str]:
    """A source vouches for the figure that it was written for, and for no other."""
    keys = {path.rpartition(".")[2] for path in replaced if path.startswith(_LAYERED[1:])}
    if any(path in replaced for path in _NAMES):
        keys |= {"material", *FIGURES}
    if "size" in keys or "designation" in keys:
        keys |= {*SIZE_KEYS}
    if keys & {*SIZE_KEYS}:
        keys |= {"size"}
    lines = draft.texts.get(SOURCES, "").split("\n") if keys else []
    beside = [f"{path.rpartition('.')[0]}.source" for path in replaced if _SOURCED_BESIDE.fullmatch(path)]
    beside += ["material.source"] * any(f"material.{key}" in replaced for key in FIGURES)
    return [
        *(source_line(line) for line in lines if keys & keys_sourced(line)),
        *(path for path in beside if draft.texts.get(path) and path not in draft.memory.was),
    ]


def keys_sourced(line: str) -> set[str]:
    word = line.partition(":")[0].strip().rpartition(".")[2]
    return {key_of(word), *(key for block in ("inputs", "material", "part", "") for key in read_term(word, block).keys)}
