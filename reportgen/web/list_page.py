"""A parts list's page: what each column is read as, and the rows with their ratings. A CSV's rows are edited here."""

import math
from pathlib import Path, PurePath

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from reportgen import limits
from reportgen.errors import Refusal
from reportgen.files import read_bytes, safe_name
from reportgen.messages import Message
from reportgen.report.record.attachments import sha256
from reportgen.spec.sources.sheets import SUFFIXES, read_sheets
from reportgen.web.columns import ListView, with_columns
from reportgen.web.effects import Effects, effects_if
from reportgen.web.filing import Step
from reportgen.web.guards import REPORT_BYTES
from reportgen.web.machine_page import begun_base
from reportgen.web.memory import are_texts
from reportgen.web.overview import PATIENCE, Unfinished
from reportgen.web.saving.csv_text import with_rows
from reportgen.web.saving.writing import bytes_at
from reportgen.web.words import wording
from reportgen.web.workbench import language, workbench

routes = Blueprint("list", __name__)


@routes.get("/list")
def page() -> str:
    bench, view = workbench(), _view()
    listing = bench.overview.listing(PATIENCE)
    return render_template(
        "list.html",
        view=view,
        file=bench.folder.name(view.file),
        version=sha256(view.data),
        progress=listing if isinstance(listing, Unfinished) else None,
        rows=None if isinstance(listing, Unfinished) else view.rows(listing, request.args.get("row", 0, int)),
        listing=listing,
        done=bench.filing.last,
        suffixes=",".join(SUFFIXES),
    )


@routes.post("/list")
def upload() -> Response:
    """It goes to the top of the folder, or takes the place of the list whose page this is."""
    bench, name = workbench(), PurePath(request.args.get("name", ""))
    request.max_content_length = REPORT_BYTES
    file = bench.folder.part_file(f"{safe_name(name.stem, 'list')}{name.suffix.lower()}", SUFFIXES)
    data, old = request.get_data(), _file() if "file" in request.args else _namesake(name, file)
    read_sheets(data, name.name, len)  # what is no table takes the place of none
    file = (
        old
        if old.suffix.lower() == file.suffix
        else bench.folder.part_file(bench.folder.name(old.with_suffix(file.suffix)))
    )
    before = bytes_at(old)
    steps = [Step(file, before, data)] if file == old else [Step(file, None, data), Step(old, before, None)]
    bench.filing.do("added" if before is None else "replaced", bench.folder.name(old), *steps)
    return _again(file)


@routes.post("/list/columns")
def columns() -> Response:
    """They hold for each list beside the base, so the parts that turn worse are shown before they are saved."""
    bench, view = workbench(), _view()
    posted = _posted(view)
    if chosen := view.chosen(posted):
        base = begun_base(view.file)
        before = read_bytes(base, limits.SPEC_BYTES)
        data = with_columns(before, base, chosen)
        effects = effects_if(base, data, bench.overview, math.inf)
        if isinstance(effects, Effects) and effects.mark not in ("", posted.get("seen")):
            return jsonify(first=render_template("worse.html", effects=Effects(effects.worse), words=view.words))
        bench.filing.do("changed", bench.folder.name(base), Step(base, before, data))
    return _again(view.file)


@routes.post("/list/row/<any(correct, duplicate, remove):verb>")
def row(verb: str) -> Response:
    bench, view = workbench(), _view()
    posted, old = _posted(view), view.editable(request.args.get("row", 0, int)) or abort(400)
    typed = [posted.get(f"cell-{index}", old.text(index)) for index in range(view.width(old))]
    new = {"correct": [typed], "duplicate": [old.cells, typed], "remove": []}[verb]
    data = with_rows(view.data, str(view.file), old, new)
    bench.filing.do(f"row_{verb}", str(old.number), Step(view.file, view.data, data))
    return _again(view.file)


def _namesake(name: PurePath, usual: Path) -> Path:
    """A list that lies there already may have a name that no new one would get."""
    folder = workbench().folder
    return folder.part_file(name.name, SUFFIXES) if name.name in map(folder.name, folder.state()) else usual


def _file() -> Path:
    return workbench().folder.part_file(request.args.get("file", ""), SUFFIXES)


def _view() -> ListView:
    return ListView(workbench().folder, _file(), wording(language()))


def _posted(view: ListView) -> dict[str, str]:
    """Only from a page that shows the list as it is now, since its rows and columns go by their numbers."""
    posted: dict[str, str] = request.get_json()
    if not are_texts(posted):
        abort(400)
    if posted.get("version") != sha256(view.data):
        raise Refusal(Message("web-changed-on-disk", file=view.file.name))
    return posted


def _again(file: Path) -> Response:
    return jsonify(go=url_for("list.page", file=workbench().folder.name(file)))
