"""What the pages share: the folder, what is remembered of it, and the language of a request."""

from dataclasses import dataclass, field

from flask import current_app, request

from reportgen.errors import Problem, Refusal, ReportgenError
from reportgen.web.dossier import DossierBuild
from reportgen.web.filing import Filing
from reportgen.web.folder import Folder
from reportgen.web.opening import Opener, Recent
from reportgen.web.overview import Overview
from reportgen.web.saying import located, said
from reportgen.web.words import LANGUAGES, wording


@dataclass(frozen=True)
class Workbench:
    folder: Folder
    overview: Overview
    dossier: DossierBuild
    filing: Filing
    opener: Opener = field(default_factory=Opener)
    reports: Recent = field(default_factory=lambda: Recent(8))


def workbench() -> Workbench:
    found: Workbench = current_app.extensions["workbench"]
    return found


def language() -> str:
    """The link's, or else the browser's."""
    chosen = request.args.get("language", "")
    return chosen if chosen in LANGUAGES else request.accept_languages.best_match(LANGUAGES) or "en"


def shown(problem: Problem) -> str:
    """In the page's words, and with the paths seen from the folder."""
    return workbench().folder.without_root(located(problem, wording(language())))


def explained(error: Refusal | ReportgenError) -> str:
    if isinstance(error, Refusal):
        return said(error.message, wording(language()))
    return "\n".join(map(shown, error.problems))
