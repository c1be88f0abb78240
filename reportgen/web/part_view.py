"""The pieces of a part's page, and what one answer says besides."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from flask import render_template, request, url_for
from markupsafe import Markup

from reportgen.errors import Refusal
from reportgen.report.document.tree import Block
from reportgen.web import findings
from reportgen.web.draft import Draft
from reportgen.web.effects import Effects
from reportgen.web.folder import BASE
from reportgen.web.form import Control, FormView
from reportgen.web.overview import Unfinished
from reportgen.web.words import wording
from reportgen.web.workbench import language

_PIECES = ("heading", "banner", "verdict", "fields", "findings")


@dataclass
class State:
    draft: Draft
    refilled: bool = False  # the controls get other texts than the browser sent
    conflict: bool = False  # the file changed on the disk, under unsaved changes
    notice: str = ""
    failure: str = ""
    report: str = ""  # the address of a PDF
    focus: str = ""  # the control to go on with
    go: str = ""  # the address of the page to go on with


def address(draft: Draft) -> str:
    opened = draft.opened
    if opened.is_new:
        return url_for("part.page", new=request.args["new"])
    number = opened.number if opened.number > 1 else None
    return url_for("part.page", file=draft.folder.name(opened.file), part=number, mark=opened.mark or None)


def pieces(state: State, effects: Effects | Unfinished) -> dict[str, str]:
    """Under the ids of the elements that they fill."""
    draft, assessment = state.draft, state.draft.assessment
    objects: list[Block] = []
    words = wording(language(), assessment.spec.report.units if assessment else "si")
    given = {
        "state": state,
        "draft": draft,
        "words": words,
        "view": FormView(draft, words),
        "report": findings.variables(assessment, language(), objects) if assessment else None,
        "tiles": findings.tiles(assessment, words) if assessment else [],
        "reservations": findings.reservations(draft, words),
        "effects": effects if isinstance(effects, Effects) else None,
        "progress": effects if isinstance(effects, Unfinished) else None,
        "base": _base_of(draft),
        "control": _control,
    }
    rendered = {name: render_template(f"part/{name}.html", **given) for name in _PIECES}
    return rendered | {"findings": findings.with_figures(rendered["findings"], objects)}


def _base_of(draft: Draft) -> str:
    """The file that it inherits from, if that one can be opened here."""
    folder, opened = draft.folder, draft.opened
    named = BASE if opened.job and opened.job.base else draft.texts.get("extends")
    with suppress(Refusal, OSError):
        if named and (file := folder.part_file(folder.name(folder.inside(named, opened.file)))).is_file():
            return folder.name(file)
    return ""


@lru_cache(maxsize=2048)
def _control(control: Control, language: str) -> Markup:
    """Nearly all controls are the same from one change to the next."""
    return Markup(render_template("part/control.html", c=control, language=language))
