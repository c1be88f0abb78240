"""The `report` block: the author's files, and where each input comes from."""

from collections.abc import Collection, Iterator
from typing import Any

from reportgen.messages import Message
from reportgen.spec.fields import FIGURES
from reportgen.spec.model import NamedFile, ReportOptions, Spec
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import Ledger, figures_of
from reportgen.spec.text.values import Block, Given, Reading, values_of
from reportgen.spec.words.named_keys import key_among, meanings_of, sizes_named


def read_report(ledger: Ledger, layers: Layers, spec: Spec, is_trial: bool) -> ReportOptions:
    """The options of `spec`, overlaid with those that its files give. A trial of other figures has no sources."""
    report, material = layers.merged("report"), spec.material
    others = {
        "friction": material.friction,
        "p_derating": material.p_derating,
        "pv_derating": material.pv_derating,
        "wear_factor": material.wear_guide,
        "wall_series": material.wall_series,
    }
    duty = [key for case in spec.cases for key in (*case.inputs, "motion")]
    duty += [key for key in ("load_direction", "screw_loading") for case in spec.cases if getattr(case, key)]
    duty += ["history" for case in spec.cases if case.history]
    limits = (*material.figures, *sorted(material.not_rated), *(key for key, value in others.items() if value))
    named = ("designation",) if spec.part.designation else ()
    given_keys = dict.fromkeys((*named, *spec.inputs, *spec.choices, *duty, "material", *limits))
    figures = _files(ledger.reading, report.get("figures"), "image", "caption", text_needed=True)
    attachments = _files(ledger.reading, report.get("attachments"), "file", "description", text_needed=False)
    own: dict[str, Any] = {
        "figures": tuple(figures),
        "attachments": tuple(attachments),
        "sources": () if is_trial else _sources(ledger, layers, given_keys, spec.part.type),
    }
    return spec.report._replace(**values_of(report) | own)


def _files(
    reading: Reading, listed: Given | None, path_key: str, text_key: str, text_needed: bool
) -> Iterator[NamedFile]:
    for item in (listed.value or ()) if listed else ():
        path, text = item.value.get(path_key), item.value.get(text_key)
        if path is None:
            reading.refuse(item.place, f"{item.field}.{path_key}", Message("missing-file"))
        elif text_needed and (text is None or text.value == ""):
            reading.refuse(item.place, f"{item.field}.{text_key}", Message("missing-caption"))
        elif path.value:
            yield NamedFile(path.value, (text and text.value) or "", path.field, path.place)


def _sources(
    ledger: Ledger, layers: Layers, given_keys: Collection[str], part_type: str
) -> tuple[tuple[str, str], ...]:
    """The nearest of each key. One that was written for a figure does not pass to the figure that replaces it."""
    nearest: dict[str, Given] = {}
    is_sound = not ledger.reading.problems  # else an error may be why the part lacks a key
    for report in layers.blocks("report"):  # from the farthest
        remarks: Block = (report["sources"].value or {}) if "sources" in report else {}
        own: dict[str, Given] = {}
        for typed, source in remarks.items():
            key = key_among(typed, given_keys)
            if key in own:
                message = Message("source-twice", other=own[key].field)
                ledger.reading.refuse(source.key_place, source.field, message)
            elif key:
                own[key] = source
            elif sizes := sizes_named(typed, part_type):
                nearest |= {key: source for key in sizes if key in given_keys}
            elif is_sound and (source.level == 0 or not meanings_of(typed)):
                message = Message("source-of-nothing", keys=", ".join(given_keys))
                ledger.reading.refuse(source.key_place, source.field, message)
        nearest |= own
    return tuple(
        (key, source.value)
        for key, source in nearest.items()
        if source.value and not _is_outlived(source, key, ledger, layers)
    )


def _is_outlived(source: Given, key: str, ledger: Ledger, layers: Layers) -> bool:
    """Whether the source's own file, or a farther one, gave the figure, and a nearer file gives it anew."""
    of_material = key in FIGURES or key == "material"
    blocks = layers.blocks("material" if of_material else "part" if key == "designation" else "inputs")
    names = (key, "base", "name", "material") if of_material else (key,)
    typed = [given for block in blocks for given in figures_of(block) if given.field.rpartition(".")[2] in names]
    is_name = key in ("material", "designation")  # of which the nearest simply wins
    replaced = any(given.level < source.level and (is_name or ledger.is_used(given)) for given in typed)
    return replaced and any(given.level >= source.level for given in typed)
