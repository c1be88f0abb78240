"""The folder's page: its parts, new ones, the dossier, undoing, and verifying a report."""

import tempfile
import zipfile
from pathlib import PurePath

from flask import Blueprint, Response, abort, jsonify, render_template, request, send_file, url_for

from reportgen.errors import ReportgenError
from reportgen.spec.sources.sheets import SUFFIXES as LIST_SUFFIXES
from reportgen.web.dossier import Earlier
from reportgen.web.findings import type_pictures
from reportgen.web.folder import OUTPUT, WRITTEN
from reportgen.web.guards import REPORT_BYTES
from reportgen.web.machine_page import machines
from reportgen.web.overview import PATIENCE, Unfinished
from reportgen.web.table import table
from reportgen.web.words import wording
from reportgen.web.workbench import language, workbench

routes = Blueprint("folder", __name__)


@routes.get("/")
def page() -> str:
    listing = workbench().overview.listing(PATIENCE)
    return render_template(
        "folder.html",
        version="" if isinstance(listing, Unfinished) else listing.version,
        table=table(listing),
        machines=machines(),
        lists=[workbench().folder.name(file) for file in workbench().folder.lists()],
        suffixes=",".join(LIST_SUFFIXES),
        built=_built(),
        done=workbench().filing.last,
        pictures=type_pictures(language()),
        most_bytes=REPORT_BYTES,
    )


@routes.get("/parts")
def parts() -> Response:
    listing = workbench().overview.listing(PATIENCE)
    if isinstance(listing, Unfinished):
        return jsonify(version="", table=table(listing))
    if listing.version == request.args.get("version"):
        return jsonify(version=listing.version)
    return jsonify(version=listing.version, table=table(listing))


@routes.post("/undo")
def undo() -> Response:
    """Only what the page named, since another one may have done something since."""
    workbench().filing.undo(request.args.get("deed", 0, int))
    return jsonify(go=url_for("folder.page"))


@routes.route("/dossier", methods=["GET", "POST"])
def dossier() -> Response:
    """A PDF that is posted is the earlier revision to compare with."""
    build = workbench().dossier
    if request.method == "POST":
        request.max_content_length = REPORT_BYTES
        build.start(Earlier(request.args["name"], request.get_data()) if "name" in request.args else None)
    stage = build.progress.stage  # before the text, which must not be older than it
    return jsonify(stage=stage, html=_built())


def _built() -> str:
    return render_template("dossier.html", progress=workbench().dossier.progress, written=WRITTEN)


@routes.get("/dossier/<what>")
def written(what: str) -> Response:
    folder, progress = workbench().folder, workbench().dossier.progress
    if what in progress.written and (path := folder.inside(WRITTEN[what])).is_file():
        return send_file(path, as_attachment=True)
    reports = [folder.inside(folder.name(report)) for report in progress.reports] if what == "reports" else []
    if progress.stage != "done" or not reports or not all(report.is_file() for report in reports):
        abort(410)
    packed = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(packed, "w") as archive:
        for report in reports:
            archive.write(report, report.relative_to(folder.root / OUTPUT))
    packed.seek(0)
    return send_file(packed, as_attachment=True, download_name="reports.zip")


@routes.post("/verify")
def verify() -> str:
    """The file is held in memory only."""
    from reportgen.signoff import verification
    from reportgen.signoff.report_file import ReportFile

    request.max_content_length = REPORT_BYTES
    name = PurePath(request.args.get("name", "report.pdf")).name
    try:
        state = verification.verify(ReportFile(name, request.get_data()))
        return render_template("verified.html", state=state, phrases=wording(language()).phrases)
    except ReportgenError as error:
        return render_template("verified.html", name=name, problems=error.problems)
