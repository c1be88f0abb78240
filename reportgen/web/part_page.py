"""A part's page. The browser sends all of the form's texts with each change, and gets the page's pieces back."""

import math

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from reportgen.engine.parts import PART_TYPES
from reportgen.errors import Refusal, ReportgenError, SpecError
from reportgen.files import safe_name
from reportgen.rendering import render
from reportgen.web import changes, copying, histories, offers
from reportgen.web.displacing import keep
from reportgen.web.draft import Draft
from reportgen.web.effects import Effects, effects_of
from reportgen.web.entries import Texts, items_of
from reportgen.web.folder import BASE, refuse_attached_keys
from reportgen.web.formulas import add_variable, value_path
from reportgen.web.guards import REPORT_BYTES
from reportgen.web.memory import BLANK, MATERIAL_FROM, MEMORY, Memory, are_texts, recall
from reportgen.web.overview import PATIENCE, Unfinished
from reportgen.web.part_view import State, address, pieces
from reportgen.web.saving.writing import ChangedOnDisk, write_spec
from reportgen.web.saying import said
from reportgen.web.shelving import followed
from reportgen.web.starting import free_name, new_part
from reportgen.web.words import wording
from reportgen.web.workbench import explained, language, workbench

routes = Blueprint("part", __name__)
_OFFERS = {"material": offers.materials, "stock": offers.stock_parts}


@routes.get("/part")
def page() -> str:
    state = _opened(None, BLANK, "")
    return render_template("part.html", state=state, pieces=pieces(state, Effects([])), address=address(state.draft))


@routes.post("/part")
def answer() -> Response:
    state, action = _posted()
    try:
        _act(state, *action.partition(":")[::2])
    except changes.FixedByPartNumber as fixed:
        part, file = fixed.inherited
        state.failure = _text("web.offers.fixed", part=part, file=file)
    except (Refusal, ReportgenError) as error:
        state.failure = explained(error)
    effects = effects_of(state.draft, workbench().overview, PATIENCE)
    draft = state.draft = state.draft.remembering(seen=effects.mark if isinstance(effects, Effects) else "")
    return jsonify(
        pieces=pieces(state, effects),
        version=draft.opened.version,
        changed=draft.is_changed,
        unfinished=isinstance(effects, Unfinished),
        address=address(draft),
        **{name: value for name, value in vars(state).items() if name != "draft"},
    )


@routes.post("/part/offers")
def offered() -> str:
    """Apart from the answer to a change, because the whole library or catalogue is rated."""
    state, kind = _posted()
    if kind not in _OFFERS or state.draft.opened.text is None:
        abort(400)
    words = wording(language())
    try:
        found = _OFFERS[kind](state.draft, words)
    except SpecError as error:
        found = offers.Offers([], [said(problem.message, words) for problem in error.problems])
    return render_template("offers.html", kind=kind, found=found, words=words)


@routes.post("/part/history")
def history() -> Response:
    folder, request.max_content_length = workbench().folder, REPORT_BYTES
    spec = folder.inside(BASE) if "new" in request.args else folder.part_file(request.args.get("file", ""))
    return jsonify(file=histories.store(folder, spec, request.args.get("name", ""), request.get_data()))


@routes.get("/report/<digest>/<name>")
def report(digest: str, name: str) -> Response:
    response = Response(workbench().reports.get(digest) or abort(404), mimetype="application/pdf")
    response.headers["Content-Disposition"] = "attachment" if "download" in request.args else "inline"
    return response


def _text(key: str, **details: object) -> str:
    return wording(language()).text(key, **details)


def _posted() -> tuple[State, str]:
    match request.get_json():
        case {"texts": dict(texts), "version": str(version), "action": str(action)} if are_texts(texts):
            try:
                memory = recall(texts.pop(MEMORY, ""))
            except ValueError:
                abort(400)
            state = _opened(memory.last | texts, memory, version)
            if state.draft.opened.text and not state.refilled:
                state.draft, state.refilled = followed(state.draft, texts.get(MATERIAL_FROM, ""))
            return state, action
    abort(400)


def _opened(typed: Texts | None, memory: Memory, version: str) -> State:
    bench = workbench()
    if "new" in request.args:
        part_type = request.args["new"] if request.args["new"] in PART_TYPES else abort(404)
        return State(new_part(bench, part_type, typed, memory, wording(language())))
    file, number = bench.folder.part_file(request.args.get("file", "")), request.args.get("part", 1, int)
    now = bench.opener.on_disk(file, number, request.args.get("mark", ""))
    if typed is None or now.version == version:
        return State(Draft(bench.folder, now, typed, memory))
    before = bench.opener.as_it_was(file, number, version)
    if before and (draft := Draft(bench.folder, before, typed, memory)).is_changed:
        return State(draft, conflict=True)
    return State(Draft(bench.folder, now), refilled=True, notice=_text("web.part.reloaded"))


def _act(state: State, verb: str, subject: str) -> None:
    draft, words = state.draft, wording(language())
    if verb in ("preview", "download"):
        return _render(state)
    if not verb or state.notice or draft.opened.text is None:  # a click was meant for the text before a reload
        return None
    match verb:
        case "save" | "copy":
            return _save(state, as_copy=verb == "copy")
        case "duplicate" | "rename" | "discard":
            return _refile(state, verb, " ".join(subject.split()))
        case "reload":
            now = workbench().opener.on_disk(draft.opened.file, draft.opened.number, draft.opened.mark)
            state.draft, state.conflict = Draft(draft.folder, now), False
        case "resume":  # in another language, with the texts of the page before
            pass
        case "keep":
            state.draft = keep(draft, subject)
        case "add":
            state.draft = changes.add_item(draft, subject, words)
        case "variable":
            state.draft, state.focus = add_variable(draft, subject.strip()), value_path(subject.strip())
        case "adopt":
            state.draft = changes.adopt_list(draft, subject)
        case "remove":
            state.draft = changes.remove_item(draft, subject)
        case "accept":
            state.draft = changes.accept(draft, subject)
            state.focus = f"accepted[{len(items_of(state.draft.texts, 'accepted'))}].reason"
        case "remedy" | "remedy-from-stock":
            state.draft = changes.apply_remedy(draft, subject, words, from_stock=verb != "remedy")
        case "material":
            state.draft = changes.apply_material(draft, subject)
        case "part-number":
            state.draft = changes.apply_part_number(draft)
        case "stock":
            part = offers.stock_part(draft, subject)
            state.draft = changes.apply_stock_part(draft, part) if part else draft
        case _:
            abort(400)
    state.refilled = True


def _render(state: State) -> None:
    draft = state.draft
    if draft.assessment is None:
        raise Refusal(_text("web.part.no_report"))
    refuse_attached_keys(draft.assessment.spec)
    if draft.opened.text:
        draft.confirmed()
    digest = workbench().reports.keep(render(draft.assessment))
    several = draft.opened.text is None or len(draft.opened.text.documents) > 1
    name = safe_name(draft.assessment.spec.part.label if several else draft.opened.file.stem)
    state.report = url_for("part.report", digest=digest, name=f"{name}.pdf")


def _save(state: State, as_copy: bool) -> None:
    draft, bench = state.draft, workbench()
    opened = draft.opened
    assert opened.text
    if draft.outcome.problems:
        raise Refusal(_text("web.part.not_saved"))
    effects = Effects([]) if as_copy else effects_of(draft, bench.overview, math.inf)
    if isinstance(effects, Effects) and effects.mark not in ("", draft.memory.seen):
        raise Refusal(_text("web.effects.not_seen"))
    file = bench.folder.part_file(bench.folder.name(free_name(opened.file) if as_copy else opened.file))
    try:
        write_spec(file, draft.confirmed(), None if opened.is_new or as_copy else opened.text.data)
    except ChangedOnDisk:
        state.failure = _text("web.part.not_overwritten", file=bench.folder.name(file))
        return
    state.draft = Draft(bench.folder, bench.opener.on_disk(file, opened.number))
    state.refilled, state.conflict = True, False
    state.notice = _text("web.part.saved", file=bench.folder.name(file))


def _refile(state: State, verb: str, name: str) -> None:
    draft, bench = state.draft, workbench()
    if draft.is_changed or draft.opened.is_new or draft.opened.is_shared:
        raise Refusal(_text("web.part.save_first"))
    if verb == "discard":
        copying.remove(bench, draft)
        state.go = url_for("folder.page")
    elif verb == "duplicate":
        own = draft.texts.get("part.name") or draft.outcome.part
        file = copying.duplicate(bench, draft, _text("web.part.copy_of", name=own) if name in ("", own) else name)
        state.go = url_for("part.page", file=bench.folder.name(file))
    elif name:
        file = copying.rename(bench, draft, name)
        state.go = url_for("part.page", file=bench.folder.name(file), part=draft.opened.number)
