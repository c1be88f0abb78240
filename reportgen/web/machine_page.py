"""A machine's variables on the folder's page. While one is changed, the table shows what Save would lead to."""

import math
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.web.displacing import after_edit
from reportgen.web.draft import Draft
from reportgen.web.effects import Effects, effects_of
from reportgen.web.filing import Step
from reportgen.web.folder import BASE
from reportgen.web.formulas import value_path, variable_names
from reportgen.web.memory import are_texts
from reportgen.web.overview import PATIENCE, Unfinished
from reportgen.web.table import table
from reportgen.web.words import wording
from reportgen.web.workbench import language, shown, workbench

routes = Blueprint("machine", __name__)


class Row(NamedTuple):
    path: str
    name: str
    label: str
    text: str


def machines() -> dict[str, str]:
    """The panel of each shared file that has variables."""
    bench = workbench()
    drafts = [Draft(bench.folder, bench.opener.on_disk(file, 1)) for file in bench.folder.shared_files()]
    return {bench.folder.name(draft.opened.file): _panel(draft, Effects([])) for draft in drafts if _rows(draft)}


@routes.post("/machine")
def tried() -> Response:
    draft, overview = _posted(), workbench().overview
    effects, listing = effects_of(draft, overview, PATIENCE), ""
    if draft.outcome.problems:
        listing = render_template("unrated.html")
    elif draft.is_changed:
        listing = table(
            effects if isinstance(effects, Unfinished) else overview.trial(draft.opened.file, draft.edited.data)
        )
    return jsonify(panel=_panel(draft, effects), table=listing, unfinished=isinstance(effects, Unfinished))


@routes.post("/machine/save")
def save() -> Response:
    draft, bench = _posted(), workbench()
    effects = effects_of(draft, bench.overview, math.inf)
    if draft.outcome.problems or not draft.opened.text:
        raise Refusal(wording(language()).text("web.part.not_saved"))
    if isinstance(effects, Effects) and effects.mark not in ("", request.get_json().get("seen")):
        raise Refusal(wording(language()).text("web.effects.not_seen"))
    file = draft.opened.file
    bench.filing.do("changed", bench.folder.name(file), Step(file, draft.opened.text.data, draft.confirmed()))
    return jsonify(go=url_for("folder.page"))


@routes.post("/base")
def base() -> Response:
    """Opens the base of the folder, or that beside a list."""
    folder = workbench().folder
    beside = folder.part_file(request.args["file"]) if "file" in request.args else None
    return jsonify(go=url_for("part.page", file=folder.name(begun_base(beside))))


def begun_base(beside: Path | None) -> Path:
    """It is begun, empty, if there is none."""
    bench = workbench()
    file = bench.folder.inside(BASE, beside)
    if not file.exists():
        bench.filing.do("added", bench.folder.name(file), Step(file, None, b"format: 1\n"))
    return file


def _posted() -> Draft:
    bench, posted = workbench(), request.get_json()
    file = bench.folder.part_file(request.args.get("file", ""))
    opened = bench.opener.on_disk(file, 1)
    if not (are_texts(posted) and opened.is_shared):
        abort(400)
    if opened.version != posted.get("version"):
        raise Refusal(Message("web-changed-on-disk", file=file.name))
    draft = Draft(bench.folder, opened)
    return after_edit(
        draft.changed_to(draft.texts | {row.path: posted.get(row.path, row.text) for row in _rows(draft)})
    )


def _rows(draft: Draft) -> list[Row]:
    """The file's own plain values. Formulas are edited on its page."""
    return [
        Row(path, name, draft.in_force(f"variables.{name}.label"), draft.texts[path])
        for name in variable_names(draft)
        if not draft.in_file.get(path := value_path(name), "=").startswith("=")
    ]


def _panel(draft: Draft, effects: Effects | Unfinished) -> str:
    return render_template(
        "machine.html",
        draft=draft,
        file=draft.folder.name(draft.opened.file),
        rows=_rows(draft),
        problems=list(map(shown, draft.outcome.problems)),
        effects=effects if isinstance(effects, Effects) else None,
    )
