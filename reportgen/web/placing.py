"""Puts each problem of a part beside the control that it is about."""

import re

from reportgen.errors import Problem
from reportgen.report.wording import Wording
from reportgen.spec.field import Form
from reportgen.spec.text.nodes import key_of
from reportgen.web.draft import Draft
from reportgen.web.entries import KEYED_LINES, field_at, in_list, is_for_the_program, items_of
from reportgen.web.saying import located, said
from reportgen.web.shelving import LIBRARY, material_from


class Problems:
    def __init__(self, draft: Draft, words: Wording) -> None:
        self.draft, self.words = draft, words
        self.beside: dict[str, list[str]] = {}  # those of each control or list
        self.elsewhere: list[str] = []
        for problem in draft.outcome.problems:
            self._place(problem)

    def _place(self, problem: Problem) -> None:
        """A problem in another file names that file."""
        draft, words = self.draft, self.words
        path, own = self._path_of(problem.field or ""), problem.source == str(draft.opened.file)
        if not (path and draft.opened.spec and (own or path in draft.inherited)):
            self.elsewhere.append(draft.folder.without_root(located(problem, words)))
            return
        message = said(problem.message, words, draft.part_type) if own else located(problem, words)
        if own and (line := (problem.field or "").partition(f"{path}.")[2]):  # of a control that holds several
            message = f"{line}: {message}"
        if own and re.search("put (the text in quotes|quotes round)", problem.message):  # here they would become text
            message = words.text("web.form.retype")
        self.beside.setdefault(path, []).append(draft.folder.without_root(message))

    def _path_of(self, named: str) -> str:
        """The control or list that a problem's field stands for, if there is one."""
        draft, field, place = self.draft, field_at(named), in_list(named)
        if named in ("material", "material.name", "material.base") and not draft.in_force(named):
            return "material.base" if material_from(draft) == LIBRARY else "material.name"
        if place and not place.rest:
            return place.list
        if named.endswith(".history"):
            return f"{named}.file"
        if named in draft.texts:
            return named
        if (whole := field_at(named.rpartition(".")[0])) and whole.form in KEYED_LINES:
            return named.rpartition(".")[0]
        if field and field.shorthand and field.form is Form.BLOCK:
            return f"{named}.{field.shorthand}"
        if field and field.form not in (Form.BLOCK, Form.NAMED) and not is_for_the_program(field):
            listed = items_of(draft.texts, place.list) or items_of(draft.inherited, place.list) if place else []
            return named if place is None or place.item in listed else ""
        return next((path for path in draft.in_file if _as_typed(draft.entries[path].route) == named), "")


def _as_typed(route: tuple[str | int, ...]) -> str:
    """The path under which the reader reports a key that it does not know."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{key_of(step)[:60]}" for step in route)[1:]
