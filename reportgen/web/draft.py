"""A part as the form has it now. What is rated, previewed and saved is one and the same text."""

from collections import Counter
from functools import cached_property
from pathlib import Path

from reportgen.batch.jobs import Job, Outcome
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem, Refusal, SpecError
from reportgen.spec.field import Form
from reportgen.spec.meaning.part_type import USUAL_TYPE
from reportgen.spec.model import Original
from reportgen.web.editing import Editor, path_in_file
from reportgen.web.entries import (
    NEW,
    Texts,
    field_at,
    in_list,
    is_in_doubt,
    items_of,
    part_type_of,
    read_entries,
    texts_of,
)
from reportgen.web.folder import Folder
from reportgen.web.inheritance import Inherited, faults_of_shared, inherited_from
from reportgen.web.opening import Opened, implied_type_of
from reportgen.web.overview import rate
from reportgen.web.relevance import Relevance
from reportgen.web.saving.spec_text import Edited, Unwritable
from reportgen.web.saving.values import plain


class Draft:
    def __init__(self, folder: Folder, opened: Opened, typed: Texts | None = None) -> None:
        """`typed` is laid over the file's texts. Where it names a list, it holds all of that list's items."""
        self.folder, self.opened = folder, opened
        untyped = texts_of(read_entries(opened.spec, ""))
        self._own_extends = untyped.get("extends")
        self._implied = USUAL_TYPE if untyped.keys() & {"part.type", "part.designation"} else implied_type_of(opened)
        was_inherited = self._inherited(untyped)
        was_type = part_type_of(untyped, _texts(was_inherited), implied=self._implied)
        self.entries = read_entries(opened.spec, was_type)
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
        return Draft(self.folder, self.opened, lists | texts)

    @property
    def wanted(self) -> Texts:
        """What the file is to say."""
        return {path: text for path, text in self.texts.items() if text and path not in self.aside}

    @property
    def is_changed(self) -> bool:
        return self.wanted != {path: text for path, text in self.in_file.items() if text}

    def is_retyped(self, path: str) -> bool:
        return self.texts.get(path, "") not in ("", self.in_file.get(path))

    def in_force(self, path: str) -> str:
        """The form's text, or else the inherited one."""
        return self.texts.get(path) or _texts(self.inherited).get(path, "")

    @cached_property
    def edited(self) -> Edited:
        """Raises SpecError where the form's texts cannot be written."""
        opened = self.opened
        assert opened.text
        if not self.is_changed:
            return opened.text.edited(opened.number - 1, [])
        now = read_entries(opened.spec, self.part_type)
        misnamed = {p for p, old in self.entries.items() if old.text and (p not in now or now[p].route != old.route)}
        misnamed |= {path for path, old in self.entries.items() if self.is_retyped(path) and is_in_doubt(old)}
        editor = Editor(opened.spec, self.entries, self.folder, opened.file)
        edits = editor.edits_for(self.texts | dict.fromkeys(self.aside, ""), misnamed)
        edited = opened.text.edited(opened.number - 1, edits)
        if _tally(texts_of(read_entries(plain(edited.document.root), self.part_type))) != _tally(self.wanted):
            raise Unwritable(str(opened.file))
        return edited

    @property
    def original(self) -> Original:
        return Original(self.opened.file.name, self.edited.data)

    @cached_property
    def job(self) -> Job:
        file = self.opened.file
        try:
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
                raise SpecError(Problem(str(self.opened.file), "the form does not fit the file; load the page again"))
            texts |= {item: typed[item] for item in items_of(typed, path)}
        for path, text in typed.items():
            field, place = field_at(path), in_list(path)
            if place and not (place.rest and place.item in texts):
                continue
            old = self.in_file.get(path_in_file(path, texts))
            if old is not None or (field and field.form not in (Form.BLOCK, Form.BLOCKS)):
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
            was_wrong = old in self.in_file and not before.has_use_for(old, self.in_file[old])
            if text and not was_wrong and not self.relevance.has_use_for(path, text):
                aside[path] = text
        return aside


def _texts(inherited: dict[str, Inherited]) -> Texts:
    return {path: each.text for path, each in inherited.items()}


def _tally(texts: Texts) -> Counter[str]:
    """How many values each block holds. None may be lost on the way from the form to the file."""
    return Counter(path.rpartition(".")[0] for path, text in texts.items() if text and not path.endswith("]"))
