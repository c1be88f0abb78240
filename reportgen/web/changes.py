"""What one click does to the form: add or remove a list's item, or apply a remedy, a material or a stock part.

Each returns a new draft, which is then rated like anything that was typed.
"""

import re

from reportgen.report.wording import Wording
from reportgen.spec.field import Form
from reportgen.spec.stock import SIZE_KEYS, StockPart
from reportgen.web.displacing import WEAR_FACTOR, after_edit, wear_of_any_material
from reportgen.web.draft import ACCEPTED, Draft
from reportgen.web.entries import NEW, SPEC, Texts, field_at, in_list, items_of, read_entries, without_item
from reportgen.web.inheritance import Inherited
from reportgen.web.part_numbers import as_typed, size_as_typed, without_part_number
from reportgen.web.reading import AsRead
from reportgen.web.relevance import CASES
from reportgen.web.saving.values import plain

CUMULATIVE = (ACCEPTED, "checks")  # the items of all files hold


class FixedByPartNumber(Exception):
    def __init__(self, inherited: Inherited) -> None:
        self.inherited = inherited


def _with_own(draft: Draft, path: str) -> Texts:
    """An inherited list is copied, because a list of the spec's own replaces it whole."""
    if items_of(draft.texts, path) or path in CUMULATIVE:
        return dict(draft.texts)
    copied = {key: each.text for key, each in draft.inherited.items() if key.startswith(f"{path}[")}
    return draft.texts | copied | dict.fromkeys(items_of(copied, path), NEW)


def adopt_list(draft: Draft, path: str) -> Draft:
    return draft.changed_to(_with_own(draft, path))


def add_item(draft: Draft, path: str, words: Wording) -> Draft:
    field = field_at(path)
    if field is None or field.form is not Form.BLOCKS:
        return draft
    texts = _with_own(draft, path)
    number = len(items_of(texts, path)) + 1
    texts[f"{path}[{number}]"] = NEW
    if path == CASES:
        texts[f"{path}[{number}].name"] = f"{words.text(f'web.item.{path}')} {number}"
        texts[f"{path}[{number}].share"] = "100 %" if number == 1 else ""
    return draft.changed_to(texts)


def accept(draft: Draft, number: str) -> Draft:
    """Begins an acceptance of the reservation with that number. Its reason and its author are still to be typed."""
    notes = {str(n): note for n, note in enumerate(draft.assessment.reservations if draft.assessment else (), 1)}
    if number not in notes:
        return draft
    item, note = f"{ACCEPTED}[{len(items_of(draft.texts, ACCEPTED)) + 1}]", notes[number]
    return draft.changed_to(draft.texts | {item: NEW, f"{item}.code": note.code, f"{item}.subject": note.subject})


def remove_item(draft: Draft, item: str) -> Draft:
    return draft.changed_to(without_item(draft.texts, item))


def apply_remedy(draft: Draft, number: str, words: Wording, from_stock: bool = False) -> Draft:
    """`from_stock` takes the stock part that the remedy names, in place of the bare size."""
    assessment = draft.assessment
    remedies = {str(number): each for number, each in enumerate(assessment.remedies if assessment else (), 1)}
    if assessment is None or number not in remedies:
        return draft
    remedy, spec = remedies[number], assessment.spec
    if from_stock and remedy.stock:
        return apply_stock_part(draft, remedy.stock)
    keys = {change.key for change in remedy.changes}
    if keys & {*SIZE_KEYS}:
        _refuse_inherited_part_number(draft)
        draft = _spelt_out(draft, without_part_number(draft) | _worked_out(draft))
    elif any(f"inputs.{key}" in _worked_out(draft) for key in keys):
        draft = _spelt_out(draft, _worked_out(draft))
    numbers = {case.name: number for number, case in enumerate(spec.cases, 1)}
    texts = _with_own(draft, CASES) if any(change.case for change in remedy.changes) else dict(draft.texts)
    figures = {}
    for change in remedy.changes:
        path = f"{CASES}[{numbers[change.case]}].{change.key}" if change.case else f"inputs.{change.key}"
        texts[path] = figures[path] = as_typed(change.kind, change.new, spec.report.units)
        takers = (f"{CASES}[{numbers[case.name]}]" for case in spec.cases if change.key in case.inputs)
        if change.case and all(texts.get(f"{case}.{change.key}") for case in takers):
            texts[f"inputs.{change.key}"] = ""  # no case takes the shared figure any more
    # A decimal comma can make another figure of the file ambiguous, such as 1.125 in.
    local = _edited(draft, texts | {path: with_decimal_sign(text, words) for path, text in figures.items()})
    return local if local.assessment else _edited(draft, texts)


def apply_material(draft: Draft, library_id: str) -> Draft:
    """The old material's figures go with it."""
    _refuse_inherited_part_number(draft)
    draft = _spelt_out(draft, without_part_number(draft) | _lubrication(draft))
    texts = draft.texts | {path: "" for path in draft.texts if path.startswith("material.")}
    if word := wear_of_any_material(draft):
        texts[WEAR_FACTOR] = word
    return _edited(draft, texts | {"material.base": library_id})


def given_by_part_number(draft: Draft) -> list[str]:
    """Those of the form's values that a part number makes needless."""
    supplied = ("part.type", "inputs.size", *(f"inputs.{key}" for key in SIZE_KEYS))
    return [path for path, text in draft.texts.items() if text and (path in supplied or path.startswith("material."))]


def apply_part_number(draft: Draft) -> Draft:
    return _edited(draft, draft.texts | dict.fromkeys(given_by_part_number(draft), ""))


def apply_stock_part(draft: Draft, part: StockPart) -> Draft:
    draft = _spelt_out(draft, _worked_out(draft) | _lubrication(draft))
    texts = draft.texts | without_part_number(draft)
    texts |= {f"inputs.{key}": "" for key in (*SIZE_KEYS, "size")} | {"part.designation": part.designation}
    if not part.designation:
        texts |= {f"inputs.{key}": size_as_typed(size) for key, size in part.inputs.items()}
    elif not draft.texts.get("material.base"):
        texts["material.base"] = ""
    return _edited(draft, texts)


def with_decimal_sign(text: str, words: Wording) -> str:
    return re.sub(r"(?<=\d)\.(?=\d)", words.phrases["format.decimal"], text)


def _edited(draft: Draft, texts: Texts) -> Draft:
    """A click is an edit of its own, which displaces as a typed one does."""
    return after_edit(draft.changed_to(texts).remembering(last=draft.texts, editing=[])).remembering(editing=[])


def _spelt_out(draft: Draft, texts: Texts) -> Draft:
    """The same part in other words, so nothing is displaced. But a source that names what is cleared goes."""
    spelt = draft.changed_to(draft.texts | texts)
    return spelt.remembering(was={path: draft.texts[path] for path, text in texts.items() if not text})


def _refuse_inherited_part_number(draft: Draft) -> None:
    """A spec can replace it with another, but cannot take it away."""
    if inherited := draft.inherited.get("part.designation"):
        raise FixedByPartNumber(inherited)


def _worked_out(draft: Draft) -> Texts:
    """The inputs that the reader works out from a size, a radius or a ratio, in the place of those."""
    if draft.assessment is None:
        return {}
    spec = plain(draft.edited.document.root)
    read, entries = AsRead(spec, SPEC.fields, draft.part_type), read_entries(spec, draft.part_type)
    inputs = read.inputs()
    texts = {path: text for path, text in inputs.items() if path not in entries}
    for path, entry in entries.items():
        if texts and entry.text and path.rpartition(".")[0] == "inputs" and not in_list(path):
            texts |= {} if path in inputs or entry.route[-1] in read.remarks() else {path: ""}
    return texts


def _lubrication(draft: Draft) -> Texts:
    """One that came with the old material's name, as in "C93200 (greased)", stays."""
    rated = draft.assessment.spec.choices["lubrication"] if draft.assessment else ""
    return {"inputs.lubrication": rated} if rated not in ("", draft.in_force("inputs.lubrication") or "dry") else {}
