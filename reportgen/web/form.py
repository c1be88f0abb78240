"""The form, generated from the field table: sections of controls, each with its problems."""

from collections.abc import Container, Iterable
from contextlib import suppress
from typing import NamedTuple

from reportgen.errors import Refusal, SpecError
from reportgen.materials.library import load_library
from reportgen.report.views.printing import symbol
from reportgen.report.wording import Wording
from reportgen.spec.field import Field, Form
from reportgen.spec.fields import GEOMETRY, SERVICE
from reportgen.spec.fit_fields import COOLING, FITS
from reportgen.spec.history_fields import COLUMN_KINDS
from reportgen.spec.joint_fields import OVERHANG
from reportgen.spec.life_fields import LIFE_DUTY, LIFE_SERVICE
from reportgen.spec.text.nodes import key_of
from reportgen.web.changes import CUMULATIVE, given_by_part_number
from reportgen.web.draft import ACCEPTED, Draft, acceptances_in
from reportgen.web.editing import path_in_file
from reportgen.web.entries import (
    KEYED_LINES,
    SPEC,
    VARIABLES,
    field_at,
    in_list,
    is_for_the_program,
    items_of,
    paths_under,
)
from reportgen.web.formulas import variable_names, worked_out
from reportgen.web.hints import Hints
from reportgen.web.histories import column_options
from reportgen.web.memory import MATERIAL_FROM
from reportgen.web.placing import Problems
from reportgen.web.relevance import CASES
from reportgen.web.saying import full_label, label
from reportgen.web.shelving import LIBRARY, OWN, material_from

# The first that holds a key takes it.
_INPUT_SECTIONS: dict[str, Container[str]] = {
    "fits": FITS | COOLING,
    "life": LIFE_SERVICE,
    "size": {"size", *GEOMETRY},
    "service": SERVICE,
}
_ORDER = (
    *("part", VARIABLES, "size", "duty", "history", "cases", "material", "service", "life", "fits"),
    *("checks", ACCEPTED, "project", "report"),
)
_SECTION_OF_BLOCK = {"criteria": "report", "": "report"}
_EVERYDAY = {  # outside the inputs, all others are folded away until they have a value
    *("part.name", "part.position", "part.type", "part.designation", "project.name", "project.number"),
    *("project.revision", "material.base", "material.name", "material.p_allow", "material.v_allow"),
    *("material.pv_allow", "material.source", "report.language", "report.notes"),
}
_SELDOM = ("size", "turning", "temperature_from", "wear_service_factor", *OVERHANG, *LIFE_DUTY, *COOLING)
_SELDOM_IN_A_CASE = ("service_factor", "temperature")


class Control(NamedTuple):
    path: str
    label: str
    text: str
    symbol: str = ""
    hint: str = ""  # in the empty control: the inherited value, or the usual unit
    origin: str = ""  # the file or library entry that the hint comes from
    word: str = ""  # the file's own word for the key
    options: tuple[tuple[str, str], ...] = ()
    lines: bool = False
    fixed: bool = False
    problems: tuple[str, ...] = ()
    displaced: bool = False
    about: str = ""  # a variable's label
    value: str = ""  # of a formula
    upload: str = ""  # the words on the button that takes its file
    suggestions: tuple[tuple[str, str], ...] = ()  # texts to search among, each with what it stands for


class Group(NamedTuple):
    """The controls of a section, or of one item of a list."""

    path: str
    title: str
    controls: list[Control]
    more: list[Control]
    origin: str = ""  # an item's number in the file


class Listing(NamedTuple):
    path: str
    title: str
    add: str
    items: list[Group]
    inherited: str  # the file that its items come from
    problems: tuple[str, ...]


class Section(NamedTuple):
    group: Group
    lists: list[Listing]


class LeftOut(NamedTuple):
    """A value in the form that is neither rated nor saved."""

    path: str
    label: str
    text: str
    because_of: str = ""  # the labels of the controls whose edit displaced it


class FormView:
    def __init__(self, draft: Draft, words: Wording) -> None:
        self.draft, self.words = draft, words
        self.problems, self.hints = Problems(draft, words), Hints(draft, words)
        self.beside, self.material_from = self.problems.beside, material_from(draft)
        self.values = worked_out(draft, words)
        self.sections = self._sections()
        self.aside = [LeftOut(path, self.full_label(path), text) for path, text in draft.aside.items()]
        self.displaced = [each for each in map(self._displaced, draft.memory.displaced) if each]
        self.memory = draft.memory._replace(last=draft.texts, material=self.material_from).written()
        self.contradicts_part_number = (
            draft.is_retyped("part.designation")
            and "part.designation" not in self.beside
            and any(path in self.beside for path in given_by_part_number(draft))
        )

    def full_label(self, path: str) -> str:
        return full_label(self.words, path, self.draft.part_type)

    def _displaced(self, name: str) -> LeftOut | None:
        draft, (path, _, line) = self.draft, name.partition(" ")
        is_typed = draft.texts.get(path) and line in draft.texts[path] and path not in draft.aside
        if not (is_typed or name in acceptances_in(draft.texts).values()):
            return None
        edited = [each for each in draft.memory.displaced[name] if draft.texts.get(each)] or draft.memory.displaced[
            name
        ]
        return LeftOut(name, self.full_label(path), line or draft.texts[path], ", ".join(map(self.full_label, edited)))

    def _sections(self) -> list[Section]:
        paths: dict[str, list[str]] = {name: [] for name in _ORDER}
        variables = (f"{VARIABLES}.{name}" for name in variable_names(self.draft))
        of_variables = [path for block in variables for path in paths_under(block, field_at(block) or SPEC)]
        for path in dict.fromkeys([*paths_under("", SPEC), *of_variables, *self.draft.texts]):
            if not in_list(path):
                paths.setdefault(_section_of(path), []).append(path)
        sections = []
        for name, within in paths.items():
            lists = [path for path in within if self._is_list(path)]
            title = self.words.phrases.get(f"web.section.{name}", name)
            group = self._group(name, title, [path for path in within if path not in lists])
            if name == "material" and self.draft.opened.text:
                group.controls.insert(0, self._material_from())
            listings = [each for each in map(self._listing, lists) if each.items or each.add]
            if group.controls or group.more or listings or (name == VARIABLES and self.draft.opened.text):
                sections.append(Section(group, listings))
        return sections

    def _material_from(self) -> Control:
        options = tuple((each, self.words.text(f"web.choice.{each}")) for each in (LIBRARY, OWN))
        return Control(MATERIAL_FROM, label(self.words, MATERIAL_FROM), self.material_from, options=options)

    def _is_list(self, path: str) -> bool:
        field = field_at(path)
        return bool(field and field.form is Form.BLOCKS and path not in self.draft.texts)

    def _listing(self, path: str) -> Listing:
        draft, items = self.draft, []
        own = items_of(draft.texts, path)
        for item in own or items_of(draft.inherited, path):
            unknown = (each for each in draft.texts if each.startswith(f"{item}."))
            within = dict.fromkeys([*paths_under(item, field_at(item) or SPEC), *unknown])
            group = self._group(item, self.full_label(item), within, fixed=not own)
            items.append(group._replace(origin=draft.texts.get(item, "")))
        inherited = draft.inherited[f"{path}[1]"].file if items and not own and path not in CUMULATIVE else ""
        add = self.words.phrases.get(f"web.add.{path}", "") if draft.opened.text else ""
        return Listing(path, self.full_label(path), add, items, inherited, tuple(self.beside.get(path, ())))

    def _group(self, name: str, title: str, paths: Iterable[str], fixed: bool = False) -> Group:
        draft, group = self.draft, Group(name, title, [], [])
        fixed = fixed or draft.opened.text is None
        for path in paths:
            given = path in self.beside or (bool(draft.texts.get(path)) and path not in draft.aside)
            field, useful = field_at(path), self._asks_for(path)
            if fixed:
                shown = given or (useful and self.hints.inherited(path) is not None)
            else:
                in_file = path_in_file(path, draft.texts) in draft.in_file
                internal = field is None or is_for_the_program(field) or path == "format"
                shown = given or (in_file if internal else useful)
            if shown:
                controls = group.controls if fixed or self._is_everyday(path, field) else group.more
                controls.append(self._control(path, field, fixed))
        return group

    def _asks_for(self, path: str) -> bool:
        """The material is either an entry of the library, or a name with figures of its own."""
        if path in ("material.base", "material.name") and self.draft.opened.text:
            return (path == "material.base") == (self.material_from == LIBRARY)
        if path == "columns":
            return self.draft.opened.is_shared
        return self.draft.relevance.asks_for(path)

    def _is_everyday(self, path: str, field: Field | None) -> bool:
        """This does not hang on what is typed, so that no control moves while it is in use."""
        draft, key = self.draft, path.rpartition(".")[2]
        if field is None or path in _EVERYDAY or path_in_file(path, draft.texts) in draft.in_file:
            return not path.startswith(f"{VARIABLES}.") or key not in ("label", "source")
        if ".history." in path:
            return key in (*COLUMN_KINDS, "file") and (not in_list(path) or key != "file")
        if path.startswith(f"{VARIABLES}."):
            return key == "value"
        if not path.startswith("inputs."):
            return bool(in_list(path))
        form = draft.relevance.form
        seldom = bool(field.instead_of) or key in (
            *form.instead[1],
            *form.optional,
            *form.defaults,
            *form.printed,
            *_SELDOM,
        )
        return path in draft.inherited or not (seldom or (bool(in_list(path)) and key in _SELDOM_IN_A_CASE))

    def _control(self, path: str, field: Field | None, fixed: bool) -> Control:
        draft, words = self.draft, self.words
        text = "" if path in draft.aside else draft.texts.get(path, "")
        control = Control(path, label(words, path, draft.part_type), text, fixed=fixed)
        control = control._replace(problems=tuple(self.beside.get(path, ())), displaced=path in draft.memory.displaced)
        if field is None:
            return control
        inherited, hint = self.hints.inherited(path), self.hints.hint(path, field)
        entry = draft.entries.get(path_in_file(path, draft.texts))
        word = str(entry.route[-1]) if entry and len(entry.route) == len(path.replace("[", ".").split(".")) else ""
        control = control._replace(
            symbol=symbol(words, field.symbol) if field.symbol else "",
            about=draft.in_force(path.removesuffix("value") + "label") if path.endswith(".value") else "",
            hint=hint,
            origin=inherited.file if inherited and not text else "",
            word=word if key_of(word) != path.rpartition(".")[2] else "",
            value=self.values.get(path, ""),
            upload=words.text("web.form.upload") if path.endswith(".history.file") and not fixed else "",
            suggestions=self._library() if path == "material.base" and not fixed else (),
            lines=field.form in (Form.TEXTS, *KEYED_LINES) or "\n" in draft.in_file.get(path, "") + text,
        )
        if field.form is not Form.CHOICE:
            return control._replace(options=column_options(draft, path))
        choices = draft.relevance.form.motions if path.endswith(".motion") else field.choices
        options = [(choice, self._choice(path, choice)) for choice in dict.fromkeys([*choices, text]) if choice]
        return control._replace(options=(("", f"({self._choice(path, hint)})" if hint else "–"), *options))

    def _library(self) -> tuple[tuple[str, str], ...]:
        """With the company's own entries first."""
        draft, built_in = self.draft, load_library()
        library, named = built_in, draft.in_force("library")
        with suppress(SpecError, Refusal):  # it stands beside its own control
            if named and draft.is_retyped("library"):
                draft.folder.inside(named, draft.opened.file)
            library = load_library(str(draft.opened.file.parent / named.replace("\\", "/"))) if named else built_in
        return tuple(
            (library[key].id, self.words.material_name(library[key].name))
            for key in sorted(library, key=built_in.__contains__)
        )

    def _choice(self, path: str, choice: str) -> str:
        phrases = self.words.phrases
        name = f"part.{choice}.name" if path == "part.type" else f"choice.{choice}"
        return phrases.get(name) or phrases.get(f"web.choice.{choice}", choice)


def _section_of(path: str) -> str:
    block, _, key = path.partition(".")
    if path == CASES:
        return "cases"
    if path in _ORDER:
        return path
    if path.startswith("inputs.history."):
        return "history"
    if block == "inputs":
        return next((name for name, fields in _INPUT_SECTIONS.items() if key in fields), "duty")
    return _SECTION_OF_BLOCK.get(block if key else "", block)
