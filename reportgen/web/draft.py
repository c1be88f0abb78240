"""A part as the form has it now. What is rated, previewed and saved is one and the same text."""

from collections import Counter
from copy import copy
from functools import cached_property
from pathlib import Path
from typing import Any

from reportgen.batch.jobs import Job, Outcome
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem, Refusal, SpecError
from reportgen.messages import Message
from reportgen.spec.field import Field, Form
from reportgen.spec.meaning.part_type import USUAL_TYPE
from reportgen.spec.model import Original
from reportgen.web.editing import Editor, path_in_file
from reportgen.web.entries import (
    NEW,
    SPEC,
    WHOLES,
    Texts,
    field_at,
    in_list,
    is_in_doubt,
    is_under_another_word,
    items_of,
    part_type_of,
    read_entries,
    texts_of,
    without_item,
)
from reportgen.web.folder import Folder
from reportgen.web.inheritance import Inherited, faults_of_shared, inherited_from
from reportgen.web.memory import BLANK, Memory
from reportgen.web.opening import Opened, implied_type_of
from reportgen.web.overview import rate
from reportgen.web.relevance import Relevance
from reportgen.web.saving.spec_text import Edited, Unwritable, spec_text
from reportgen.web.saving.values import Value, Writer, plain

SOURCES, ACCEPTED = "report.sources", "accepted"


def source_line(line: str) -> str:
    """Its name among the values that may be displaced."""
    return f"{SOURCES} {line.strip()}"


def acceptances_in(texts: Texts) -> dict[str, str]:
    """The name of each item among the values that may be displaced. Its number would change when another goes."""
    reasons = {item: " ".join(texts.get(f"{item}.reason", "").split()) for item in items_of(texts, ACCEPTED)}
    return {item: f"{ACCEPTED} {reason}" for item, reason in reasons.items() if reason}


class Draft:
    def __init__(self, folder: Folder, opened: Opened, typed: Texts | None = None, memory: Memory = BLANK) -> None:
        """`typed` is laid over the file's texts. Where it names a list, it holds all of that list's items."""
        self.folder, self.opened, self.memory = folder, opened, memory
        untyped = texts_of(read_entries(opened.spec, ""))
        self._own_extends = untyped.get("extends")
        self._implied = USUAL_TYPE if untyped.keys() & {"part.type", "part.designation"} else implied_type_of(opened)
        was_inherited = self._inherited(untyped)
        was_type = part_type_of(untyped, _texts(was_inherited), implied=self._implied)
        self.entries, self.type_in_file = read_entries(opened.spec, was_type), was_type
        self.in_file = texts_of(self.entries)
        self.texts = self._with(typed if typed and opened.text else {})
        same = all(
            self.texts.get(path) == self.in_file.get(path) for path in ("extends", "part.type", "part.designation")
        )
        self.inherited = was_inherited if same else self._inherited(self.texts)
        self.aside: Texts = {}
        known_type = part_type_of(self.texts, _texts(self.inherited), implied=self._implied)
        self.part_type = known_type or was_type or USUAL_TYPE
        if not known_type and self.assessment:
            self.part_type = self.assessment.spec.part.type
        self.relevance = Relevance(self.texts, _texts(self.inherited), self.part_type)
        if known_type and not opened.is_shared:  # whose values may be for parts of any type
            self.aside = self._set_aside(Relevance(self.in_file, _texts(was_inherited), was_type or known_type))

    def changed_to(self, texts: Texts) -> "Draft":
        lists = {place.list: "" for place in map(in_list, [*texts, *self.texts]) if place}
        return Draft(self.folder, self.opened, lists | texts, self.memory)

    def remembering(self, **news: Any) -> "Draft":
        draft = copy(self)
        draft.memory = self.memory._replace(**news)
        if draft.memory.displaced != self.memory.displaced:
            for worked_out in ("holding", "edited", "job", "outcome"):
                vars(draft).pop(worked_out, None)
        return draft

    @cached_property
    def holding(self) -> Texts:
        """The form's texts, without those that an edit has displaced."""
        displaced = self.memory.displaced
        texts = {path: "" if path in displaced else text for path, text in self.texts.items()}
        if lines := texts.get(SOURCES):
            texts[SOURCES] = "\n".join(line for line in lines.split("\n") if source_line(line) not in displaced)
        for item, name in reversed(acceptances_in(texts).items()):
            texts = without_item(texts, item) if name in displaced else texts
        return texts

    @property
    def wanted(self) -> Texts:
        """What the file is to say."""
        return {path: text for path, text in self.holding.items() if text and path not in self.aside}

    @property
    def is_changed(self) -> bool:
        return self.wanted != {path: text for path, text in self.in_file.items() if text}

    def is_retyped(self, path: str) -> bool:
        return self.texts.get(path, "") not in ("", self.in_file.get(path))

    def in_force(self, path: str) -> str:
        """The form's text, or else the inherited one."""
        return self.holding.get(path) or _texts(self.inherited).get(path, "")

    @cached_property
    def edited(self) -> Edited:
        """Raises SpecError where the form's texts cannot be written."""
        opened = self.opened
        assert opened.text
        if not self.is_changed:
            return opened.text.edited(opened.number - 1, [])
        # The file's own word gives way to the key where it would give the text another meaning than the label does.
        worded = {path: entry for path, entry in self.entries.items() if is_under_another_word(path, entry)}
        retyped = {path_in_file(path, self.texts): path for path in self.wanted}
        retyped = {
            old: path for old, path in retyped.items() if old in worded and self.texts[path] != self.in_file[old]
        }
        misnamed = {old for old in retyped if is_in_doubt(worded[old])}
        if self.type_in_file not in ("", self.part_type):
            misnamed |= {path for path in worded if path.startswith("inputs.")}
        edited, read_back = self._written(misnamed)
        if misread := {old for old, path in retyped.items() if read_back.get(path) != self.texts[path]}:
            edited, read_back = self._written(misnamed | misread)  # as 3000 under load_kN
        if _tally(read_back) != _tally(self.wanted):
            raise Unwritable(str(opened.file))
        return edited

    def _written(self, misnamed: set[str]) -> tuple[Edited, Texts]:
        opened = self.opened
        assert opened.text
        editor = Editor(opened.spec, self.entries, self.folder, opened.file)
        edits = editor.edits_for(self.holding | dict.fromkeys(self.aside, ""), misnamed)
        if opened.is_new:
            edited = spec_text(_laid_out(editor.spec), str(opened.file)).edited(0, [])
        else:
            edited = opened.text.edited(opened.number - 1, edits)
        return edited, texts_of(read_entries(plain(edited.document.root), self.part_type))

    @property
    def original(self) -> Original:
        """A report holds nothing of the file's other parts."""
        has_others = self.opened.text and len(self.opened.text.documents) > 1
        own = self.edited.document.text.lstrip("\n").encode() if has_others else self.edited.data
        return Original(self.opened.file.name, own)

    @cached_property
    def job(self) -> Job:
        file = self.opened.file
        # Without one of these a criterion is no longer rated, so the author must say what is to become of it.
        undecided = [path for path in self.memory.displaced if (field := field_at(path)) and field.if_lost]
        try:
            if undecided:
                raise SpecError(Problem(str(file), Message("web-rating-displaced"), field=path) for path in undecided)
            return self.opened.job or Job(str(file), content=(self.edited.document, self.original))
        except SpecError as error:
            return Job(str(file), problems=error.problems)

    @cached_property
    def outcome(self) -> Outcome:
        if not self.opened.is_shared:
            return rate(self.job)
        problems = self.job.problems or faults_of_shared(self.edited.document)
        return Outcome(self.job.source, "", problems=problems)

    @property
    def assessment(self) -> Assessment | None:
        return self.outcome._assessment

    def confirmed(self) -> bytes:
        """The file's new bytes, read back whole."""
        assert self.opened.text
        self.opened.text.confirm(self.opened.number - 1, self.edited)
        return self.edited.data

    def _with(self, typed: Texts) -> Texts:
        lists = {path for path in typed if (field := field_at(path)) and field.form is Form.BLOCKS}
        lists -= self.in_file.keys()  # what is no list in the file has a control like any text
        texts = {path: text for path, text in self.in_file.items() if not ((p := in_list(path)) and p.list in lists)}
        for path in lists:
            origins = [typed[item] for item in items_of(typed, path)]
            kept = [origin for origin in origins if origin != NEW]
            in_order = [text for item in items_of(self.in_file, path) if (text := self.in_file[item]) in kept]
            if origins[: len(kept)] != in_order:
                raise SpecError(Problem(str(self.opened.file), Message("web-form-out-of-step")))
            texts |= {item: typed[item] for item in items_of(typed, path)}
        for path, text in typed.items():
            field, place = field_at(path), in_list(path)
            if place and not (place.rest and place.item in texts):
                continue
            old = self.in_file.get(path_in_file(path, texts))
            if old is not None or (field and field.form not in WHOLES):
                texts[path] = text if text == old else text.replace("\r\n", "\n").strip()
        for path in lists:  # a key that the form left out of an item is cleared
            for item in items_of(texts, path):
                before = f"{path}[{texts[item]}]."
                texts = {
                    f"{item}.{key.removeprefix(before)}": "" for key in self.in_file if key.startswith(before)
                } | texts
        return texts

    def _inherited(self, texts: Texts) -> dict[str, Inherited]:
        """A path that the file itself holds may lead anywhere, as for `build`. One from the browser may not."""
        file, job = self.opened.file, self.opened.job
        base = Path(job.base).name if job and job.base else ""
        extends = texts.get("extends") or base
        if extends and extends not in (self._own_extends, base):
            try:
                self.folder.inside(extends, file)
            except Refusal:
                return {}
        found = inherited_from(extends, file, part_type_of(texts, implied=self._implied))
        return inherited_from(extends, file, part_type_of(texts, _texts(found), implied=self._implied))

    def _set_aside(self, before: Relevance) -> Texts:
        """The values that a change of type or motion left without a use. One that had none before is an error."""
        aside = {}
        for path, text in self.texts.items():
            old = path_in_file(path, self.texts)
            was_wrong = old in self.in_file and not before.has_use_for(old)
            if text and not was_wrong and not self.relevance.has_use_for(path):
                aside[path] = text
        return aside


def _texts(inherited: dict[str, Inherited]) -> Texts:
    return {path: each.text for path, each in inherited.items()}


def _laid_out(spec: Value) -> bytes:
    """A new file. Its keys follow the field table, and not the order in which they were typed."""

    def in_order(block: Value, field: Field) -> Value:
        if not isinstance(block, dict) or field.form is not Form.BLOCK:
            return block
        return {key: in_order(block[key], inner) for key, inner in field.fields.items() if key in block}

    return "".join(f"{line}\n" for line in Writer("utf-8").lines(in_order(spec, SPEC))).encode()


def _tally(texts: Texts) -> Counter[str]:
    """How many values each block holds. None may be lost on the way from the form to the file."""
    return Counter(path.rpartition(".")[0] for path, text in texts.items() if text and not path.endswith("]"))
