"""Reads the spec inside a stored report again, as today's reader and today's library see it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from os.path import normpath
from pathlib import Path, PurePath
from typing import Any

from reportgen.engine.calculation import Calculation
from reportgen.errors import Refusal, SpecError
from reportgen.files import in_place_of_the_disk, recording_reads
from reportgen.loading import catalogue
from reportgen.materials.library import load_library, load_stock
from reportgen.materials.stock import Stock, own_part
from reportgen.spec.account import Doubt
from reportgen.spec.fields import CRITERIA, FIGURES, INPUTS
from reportgen.spec.inherited import DEFAULT_BASE
from reportgen.spec.library import entry_of
from reportgen.spec.model import Original, Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.reader import read_spec
from reportgen.spec.resolved import as_yaml, resolved_tree
from reportgen.spec.sources.bearing_list import read_list
from reportgen.spec.stock import SIZE_KEYS
from reportgen.spec.text.nodes import Document, Entry, Node, read_document, read_documents
from reportgen.spec.text.quantity import Quantity, read_quantity
from reportgen.spec.text.values import path_beside

_LIBRARY = "the company's library"
_SETTLED_BY_OTHER_ROWS = "list-limit-or-duty"


def reread_whole(stored: Spec, names: Mapping[str, Any], embedded: Mapping[str, bytes]) -> Spec | None:
    """From the files that the report embeds, just as `build` read them. Raises SpecError where they are refused today.

    `names` is the part's entry under `specs` in the results. None where the spec names a file that is not among them.
    """
    original = Original(names["original"], embedded[names["original"]])
    bases = [embedded[name] for name in names["extends"]]
    samples = {case.history.embedded_name for case in stored.cases if case.history}
    files = {normpath(path): embedded[name] for path, name in names["paths"].items() if name in samples}
    named = _LIBRARY if "library" in names else None
    files |= {_LIBRARY: embedded[names["library"]]} if named else {}
    known = catalogue()._replace(library=lambda _: load_library(named), stock=lambda _: load_stock(named))
    tried = {
        name: each.quantity.typed if each.quantity else each.formula
        for name, each in stored.variables.items()
        if each.in_place_of
    }
    with in_place_of_the_disk(files), recording_reads() as wanted:
        try:
            base = None
            if PurePath(original.name).suffix == ".csv":
                files |= _under_their_paths(DEFAULT_BASE, bases)
                base = DEFAULT_BASE if bases else None
                document = read_list(original.data, original.name, base)[0][0].document()
                document.doubts = [each for each in document.doubts if each.code != _SETTLED_BY_OTHER_ROWS]
            else:
                document = read_document(original.data, original.name)
                files |= _under_their_paths(_extended_by(document), bases)
            # The language may have been an option of the run, so it counts as one.
            today = read_spec(document, original, known, base, language=stored.report.language, tried=tried)
        except SpecError:
            if wanted.keys() <= set(map(Path, files)):
                raise
            return None
    return replace(today, report=stored.report)


def _under_their_paths(path: str, bases: Sequence[bytes]) -> Iterator[tuple[str, bytes]]:
    for data in bases:
        yield path, data
        path = _extended_by(read_document(data, path))


def _extended_by(document: Document) -> str:
    return path_beside(document.root.place, document.root.text("extends"))


def reread(stored: Spec, original: Original, accounted: bool = False) -> Spec:
    """Raises SpecError where today's reader refuses the spec.

    For a report that does not embed what its `original` extended: the resolved spec stands in for that. One whose
    figures were already `accounted` for is only held against today's library.
    """
    in_library = entry_of(load_library(), stored.material.origin) is not None
    written = [] if accounted else _as_written(stored, original)
    if not written:
        return read_spec(_resolved(stored, in_library), stored.original, _catalogue_for(stored, in_library))
    return _worst([_reread(stored, original, each, in_library) for each in written])


def _worst(possible: Sequence[Spec]) -> Spec:
    """A sweep of the archive must miss nothing."""
    return max(possible, key=lambda spec: Calculation(spec).overall.severity)


def _reread(stored: Spec, original: Original, written: Document, in_library: bool) -> Spec:
    def read(document: Document, base: Document | None = None) -> Spec:
        # The language may have been an option of the run, so it counts as one.
        known, language = _catalogue_for(stored, in_library), stored.report.language
        return read_spec(document, original, known, base, language=language)

    inherits = original.name.endswith(".csv") or written.root.child("extends") is not None
    written = replace(written, root=_without(written.root, "extends", "library", "report"))
    if stored.material.origin and not in_library:  # a company's library is not at hand either
        written = replace(written, root=_without(written.root, "material"))
    elif not inherits:
        return replace(read(written), report=stored.report)
    base = _resolved(stored, in_library, written)
    written = _with_what_its_cases_inherited(written, base)
    today = read(written, base)
    doubts = today.account.doubts
    if unsure := _unseen_owners(stored, written):
        with suppress(SpecError):
            today = _worst([today, read(written, _resolved(stored, in_library, written, tuple(unsure)))])
        doubts += (Doubt("inherited-unseen", ", ".join(f"{key} {typed}" for key, typed in unsure.items())),)
    return replace(today, report=stored.report, account=today.account._replace(doubts=doubts))


def _catalogue_for(stored: Spec, in_library: bool) -> Catalogue:
    """A company's stock is not at hand, so its part is the one that the stored spec spells out."""
    part, origin = stored.part, stored.material.origin
    if not part.designation or Stock().find(part.designation):
        return catalogue()
    given: dict[str, Quantity | str] = {**stored.inputs, **stored.choices}
    sizes = {key: size for key, size in given.items() if key in SIZE_KEYS}
    own = own_part(part.designation, part.type, origin.id if origin and in_library else "", sizes)
    return catalogue()._replace(stock=lambda _: Stock((own,)))


def _as_written(stored: Spec, original: Original) -> list[Document]:
    """The part's own document, and any other in its file that it cannot be told from."""
    if PurePath(original.name).suffix == ".csv":
        rows, _ = read_list(original.data, original.name)
        return [rows[0].document()]
    documents = read_documents(original.data, original.name)
    return [document for document in documents if len(documents) == 1 or _may_describe(document, stored)]


def _may_describe(document: Document, stored: Spec) -> bool:
    """Nothing in it contradicts the stored part's name, position, load cases or figures."""
    part, inputs = (document.root.child(key) or Node({}, document.root.place) for key in ("part", "inputs"))
    name = part.text("name") or document.root.text("part")
    if name.split() not in ([], stored.part.name.split()) or part.text("position") not in ("", stored.part.position):
        return False
    if cases := inputs.child("cases"):
        names = [case.text("name").split() for case in cases.value] if isinstance(cases.value, list) else []
        if names != [(case.name or "").split() for case in stored.cases]:
            return False
    figures = {**stored.inputs, **({} if stored.has_cases else stored.cases[0].inputs)}
    return all(_may_be(inputs.text(key), figure) for key, figure in figures.items())


def _may_be(typed: str, stored: Quantity) -> bool:
    try:
        return math.isclose(read_quantity(typed, stored.kind).number, stored.number)
    except Refusal:
        return True  # it is not given here, or today's reader refuses it


def _resolved(
    stored: Spec, in_library: bool, under: Document | None = None, left_out: tuple[str, ...] = ()
) -> Document:
    """With a library material named by its id, so that today's figures are looked up."""
    tree = resolved_tree(stored)
    if in_library and (origin := stored.material.origin):
        kept = (key for key in FIGURES if key in origin.overridden and key in tree["material"])
        tree["material"] = {"base": origin.id, "name": stored.material.name} | {k: tree["material"][k] for k in kept}
    # What is refused today shows when it is read again.
    tree["reservations"] = [each for each in tree["reservations"] if each["code"] != "refused-today"]
    for key in left_out:
        tree["inputs" if key in INPUTS else "criteria" if key in CRITERIA else "material"].pop(key, None)
    if under:
        del tree["report"]
    if under and (part := under.root.child("part")) and part.child("type"):
        tree["part"]["type"] = ""  # so its thresholds count as the project's
    return read_document(as_yaml(tree), stored.source)


def _with_what_its_cases_inherited(written: Document, resolved: Document) -> Document:
    """The resolved spec holds the base's shared duty only inside its cases, and the written cases replace those."""
    inputs, spelt_out = written.root.child("inputs"), resolved.root.child("inputs")
    own, stored = inputs and inputs.child("cases"), spelt_out and spelt_out.child("cases")
    if not (inputs and own and stored and isinstance(own.value, list) and isinstance(stored.value, list)):
        return written
    cases = [
        case._replace(value=_entries(_without(whole, *_entries(inputs))) | _entries(case))
        for case, whole in zip(own.value, stored.value, strict=False)
    ]
    inputs = _with(inputs, "cases", own._replace(value=cases))
    return replace(written, root=_with(written.root, "inputs", inputs))


def _entries(node: Node) -> dict[str, Entry]:
    return node.value if isinstance(node.value, dict) else {}


def _with(node: Node, key: str, child: Node) -> Node:
    return node._replace(value=_entries(node) | {key: _entries(node)[key]._replace(node=child)})


def _without(root: Node, *keys: str) -> Node:
    return root._replace(value={key: entry for key, entry in _entries(root).items() if key not in keys})


def _unseen_owners(stored: Spec, written: Document) -> dict[str, str]:
    """Inherited figures that may belong to a thread, size, lubrication or part type that only the base knew."""
    inputs = written.root.child("inputs") or Node({}, written.root.place)
    unsure = {
        key: given.typed
        for key, given in stored.inputs.items()
        if not inputs.child(key) and any(inputs.child(owner) for owner in INPUTS[key].belongs_to)
    }
    if stored.material.origin and inputs.child("lubrication") and stored.choices["lubrication"] != "oil":
        material = written.root.child("material")
        overrides = (key for key in stored.material.origin.overridden if key in stored.material.figures)
        unsure |= {
            key: stored.material.figures[key].typed
            for key in overrides
            if FIGURES[key].belongs_to and not (material and material.child(key))
        }
    part, criteria = (written.root.child(key) or Node({}, written.root.place) for key in ("part", "criteria"))
    threshold = stored.criteria.pv_marginal_above
    lifted = threshold > catalogue().forms[stored.part.type].pv_marginal_above
    if lifted and not part.child("type") and not criteria.child("pv_marginal_above"):
        unsure["pv_marginal_above"] = f"{100 * threshold:g} %"
    return unsure
