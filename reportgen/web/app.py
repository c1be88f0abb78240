"""Puts the Flask application together."""

import mimetypes
from functools import partial
from pathlib import Path
from typing import Any

from flask import Flask, Response, render_template, request, send_from_directory, url_for
from werkzeug.exceptions import HTTPException

import reportgen.pdf
from reportgen.errors import Refusal, ReportgenError
from reportgen.report.views.printing import phrase
from reportgen.web import folder_page, list_page, machine_page, part_page
from reportgen.web.dossier import DossierBuild
from reportgen.web.filing import Filing
from reportgen.web.findings import reservation_text
from reportgen.web.folder import Folder
from reportgen.web.guards import guard
from reportgen.web.overview import Overview
from reportgen.web.saying import said
from reportgen.web.svg import colours
from reportgen.web.words import LANGUAGES, wording
from reportgen.web.workbench import Workbench, explained, language, shown

_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_FONTS = Path(reportgen.pdf.__file__).with_name("fonts")


def create_app(folder: Folder, token: str, port: int) -> Flask:
    for suffix, media_type in _MEDIA_TYPES.items():  # the Windows registry may hold wrong ones
        mimetypes.add_type(media_type, suffix)
    app = Flask(__name__, template_folder="pages")
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.extensions["workbench"] = Workbench(folder, Overview(folder), DossierBuild(folder), Filing(folder))
    app.jinja_env.globals |= {
        "shown": shown,
        "said": lambda message: said(message, wording(language())),
        "reservation_text": reservation_text,
    }
    guard(app, token, port)
    for page in (folder_page, machine_page, list_page, part_page):
        app.register_blueprint(page.routes)

    @app.url_defaults
    def keep_language(endpoint: str, values: dict[str, Any]) -> None:
        values.setdefault("language", request.args.get("language"))

    @app.context_processor
    def common() -> dict[str, Any]:
        return {"t": partial(phrase, wording(language())), "language": language(), "folder": folder}

    @app.template_global()
    def translations() -> dict[str, str]:
        """This page's address in each language."""
        asked: dict[str, Any] = {
            key: request.args[key] for key in ("file", "part", "mark", "new", "row") if key in request.args
        }
        page = request.endpoint if request.endpoint in ("part.page", "list.page") else "folder.page"
        return {each: url_for(page, **asked, language=each) for each in LANGUAGES}

    @app.get("/look.css")
    def look() -> Response:
        return Response(render_template("look.css", colours=colours()), mimetype="text/css")

    @app.get("/fonts/<name>.ttf")
    def font(name: str) -> Response:
        return send_from_directory(_FONTS, f"{name}.ttf", mimetype="font/ttf")

    @app.errorhandler(Refusal)
    @app.errorhandler(ReportgenError)
    @app.errorhandler(HTTPException)
    def refused(error: Refusal | ReportgenError | HTTPException) -> Response:
        if isinstance(error, HTTPException):
            status, phrases = error.code or 500, wording(language()).phrases
            message = phrases.get(f"web.refused.{status}", phrases["web.refused.400"])
        else:
            named = f"{request.args.get('file')}: " if request.method == "GET" and isinstance(error, Refusal) else ""
            status, message = 400, named + explained(error)
        if request.method == "GET":
            return Response(render_template("refused.html", message=message), status)
        return Response(message, status, mimetype="text/plain")

    return app
