"""Assembles a Spec from a document, step by step. Each step tells the ledger what became of its figures."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from reportgen.errors import SpecError
from reportgen.messages import Message
from reportgen.spec.fields import GEOMETRY, SERVICE, spec_fields
from reportgen.spec.inherited import inherited_by
from reportgen.spec.library import Library
from reportgen.spec.meaning.translation import translate
from reportgen.spec.model import Material, Original, Part, Project, ReportOptions, Revision, Spec
from reportgen.spec.resolve.account import close_account
from reportgen.spec.resolve.another_part import displace_another_parts_figures
from reportgen.spec.resolve.cases import read_cases
from reportgen.spec.resolve.catalogue import Catalogue, put_in_candidate, type_in_stock, write_out_part_number
from reportgen.spec.resolve.criteria import read_criteria
from reportgen.spec.resolve.duty import Duty
from reportgen.spec.resolve.formulas import Formulas
from reportgen.spec.resolve.geometry import read_geometry
from reportgen.spec.resolve.layers import Layers, documents_of, read_layers
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.resolve.life import settle_life_inputs
from reportgen.spec.resolve.limits import check_limits
from reportgen.spec.resolve.material import is_short_of_limits, read_material, take_name_as_base
from reportgen.spec.resolve.material_layers import doubt_defaults_under_a_name, merge_material
from reportgen.spec.resolve.named_lubrication import take_lubrication_from_name
from reportgen.spec.resolve.report_options import read_report
from reportgen.spec.resolve.service import check_pauses, check_wear, read_service
from reportgen.spec.resolve.two_meanings import settle_two_meanings
from reportgen.spec.resolved import is_resolved
from reportgen.spec.stock import StockPart
from reportgen.spec.text.dates import default_date
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Reading, values_of
from reportgen.spec.units import Kind
from reportgen.spec.unread import with_unread

_fields = cache(spec_fields)


def read_spec(
    document: Document,
    original: Original,
    catalogue: Catalogue,
    base: str | Document | None = None,
    candidate: str | None = None,
    *,
    language: str = "",
    tried: Mapping[str, str] = {},
    edit: Callable[[Layers], StockPart | None] | None = None,
    on_ledger: Callable[[Ledger], None] = lambda _: None,
) -> Spec:
    """`base` lies under all other layers. `candidate` is a library id to try in place of the material.

    `language` is one that overrides the spec's. `edit` may change the layers, and choose a stock part to try.
    `on_ledger` is handed the ledger, which tells what was displaced even where the spec has errors.
    `tried` gives variables other values than the files do.
    """
    reading = Reading()
    fields = _fields(tuple(catalogue.forms))
    as_typed = documents_of(document, base)
    documents = translate(as_typed, fields, catalogue.forms, partial(type_in_stock, catalogue, as_typed))
    layers = read_layers(reading, documents, fields)
    formulas = Formulas(reading, layers, tried)
    read_as = take_lubrication_from_name(reading, layers, partial(catalogue.library_of, layers))
    stock, doubts = write_out_part_number(reading, layers, catalogue, edit and edit(layers))
    if candidate:
        put_in_candidate(layers, candidate, document.root.place)
    formulas.work_out()
    project, part, report = (layers.merged(key) for key in ("project", "part", "report"))
    _require_blocks(reading, layers)
    reading.written_in_german |= values_of(report).get("language", "en") != "en"
    reading.german |= language not in ("", "en")

    accounted = [block for key in ("inputs", "material", "criteria") for block in layers.blocks(key)]
    archived = len(documents) == 1 and is_resolved(original.data)
    ledger = Ledger(reading, accounted, archived=archived, stored=catalogue.for_stored)
    on_ledger(ledger)
    ledger.doubts += doubts
    ledger.read_as |= read_as
    form = catalogue.forms.get(part["type"].value if "type" in part else "sleeve")
    duties: list[Duty] = []
    sizes: Block = {}
    if form and layers.readable("inputs"):
        displace_another_parts_figures(ledger, layers, form.name, partial(catalogue.library_of, layers))
        duties = read_cases(ledger, form, layers.blocks("inputs"), layers.where("inputs"))
        sizes = read_geometry(ledger, form, layers.blocks("inputs"), duties, layers.where("inputs"))
    service = read_service(ledger, layers.blocks("inputs"), duties)
    material = _material(ledger, layers, catalogue, service, duties)
    if form and material and duties:
        duties = settle_life_inputs(ledger, form.name, material, service, duties, "static_load_rating" in sizes)
    criteria = form and read_criteria(ledger, form, layers.blocks("criteria"), part.get("type"))
    account = close_account(ledger, documents, layers, duties, catalogue)
    reading.finish()
    assert material and criteria

    values = values_of(service | sizes)
    spec = Spec(
        source=document.root.place.source,
        project=_project(project),
        part=Part(**values_of(part)),
        inputs={key: values[key] for key in GEOMETRY | SERVICE if isinstance(values.get(key), Quantity)},
        choices={"lubrication": "dry"} | {key: value for key, value in values.items() if isinstance(value, str)},
        cases=tuple(duty.case for duty in duties),
        material=material,
        criteria=criteria,
        report=ReportOptions(_typed_system(sizes, duties)),
        original=original,
        texts=tuple(reading.texts),
        account=account,
        stock=stock,
    )
    uses = material.origin.id if material.origin else "", spec.part.designation
    spec = replace(spec, inherited=inherited_by(as_typed, base, layers.nearest("library"), catalogue.stock, uses))
    spec = formulas.complete(spec, is_trial=bool(candidate or edit))
    options = read_report(ledger, layers, spec, is_trial=bool(candidate or edit))
    spec = replace(spec, report=options)
    spec = settle_two_meanings(spec, documents, layers, catalogue, reading)
    # A resolved spec's doubts refuse nothing, and a search for a size holds each part against the half angle itself.
    deciding = tuple(each for each in account.doubts if not (archived or (edit and each.code == "angle-as-swing")))
    objections = catalogue.objections(replace(spec, account=spec.account._replace(doubts=deciding)))
    in_doubt = {change.case for change in account.alternatives("angle-as-swing")}
    in_doubt_last = sorted(duties, key=lambda duty: duty.case.name in in_doubt)
    typed = {key: given for duty in in_doubt_last for key, given in duty.figures.items()} | sizes | service
    for key, message in objections:
        where = typed.get(key) or formulas.places.get(key) or layers.where("inputs")._replace(field=f"inputs.{key}")
        reading.refuse(where.key_place, where.field, message)
    reading.finish()
    return with_unread(spec, documents, layers, catalogue, is_trial=bool(candidate or edit))


def _require_blocks(reading: Reading, layers: Layers) -> None:
    for key in ("project", "part", "inputs", "material"):
        if layers.nearest(key) is None:
            reading.refuse(layers.start, key, Message("block-missing"))
    for key in ("project", "part"):
        name = layers.merged(key).get("name")
        if layers.readable(key) and (name is None or name.value == ""):
            reading.refuse(layers.where(key).key_place, f"{key}.name", Message(f"name-missing.{key}"))


def _material(
    ledger: Ledger, layers: Layers, catalogue: Catalogue, service: Block, duties: Sequence[Duty]
) -> Material | None:
    if not layers.readable("material"):
        return None
    blocks, where, load = layers.blocks("material"), layers.where("material"), partial(catalogue.library_of, layers)
    try:
        library: Library = load() if any("base" in block or "origin" in block for block in blocks) else {}
        typed = merge_material(ledger, blocks, library)
        if is_short_of_limits(typed, layers, duties):
            library = load()
            take_name_as_base(typed, library, layers)
        material = read_material(ledger, typed, library, layers, duties)
        if material and not material.origin:
            doubt_defaults_under_a_name(ledger, typed, layers, load)
    except SpecError as error:
        ledger.reading.problems += [problem for problem in error.problems if problem not in ledger.reading.problems]
        return None
    if material:
        check_limits(ledger, material, typed, duties, where)
        check_wear(ledger, service, material, typed, layers.where("inputs"))
        check_pauses(ledger, service, material, duties)
    return material


def _project(block: Block) -> Project:
    values = values_of(block)
    revisions = tuple(Revision(**values_of(item.value)) for item in values.get("revisions", ()))
    return Project(**{"date": default_date(), **values, "revisions": revisions})


def _typed_system(geometry: Block, duties: Sequence[Duty]) -> str:
    values = values_of(geometry)
    sizes = [values[key] for key in GEOMETRY if isinstance(values.get(key), Quantity) and values[key].typed]
    sizes = [size for size in sizes if size.kind is Kind.LENGTH] or sizes
    if "thread" in values:
        us = any(form in values["thread"].lower() for form in ("acme", "unc", "unf"))
    else:
        us = any(quantity.us for quantity in sizes[:1] or duties[0].case.inputs.values())
    return "us" if us else "si"
