"""What the parts of a dossier share, and so print only once: figures, files, materials, basis and references."""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.findings import Assessment, Note
from reportgen.report.citations import short_label
from reportgen.report.document.tree import Block
from reportgen.report.record.enclosures import Enclosure
from reportgen.report.views.enclosed import AttachmentRow, FigureView, attachment_rows, figure_views
from reportgen.report.views.inputs import InputRow, MaterialView, material_view
from reportgen.report.views.results import citations
from reportgen.report.views.statements import Topic, basis_sentences, notes
from reportgen.report.wording import Wording, wording_for
from reportgen.resources import BUILT_IN_TEMPLATES
from reportgen.spec.fields import CAUTIONS, FIGURES
from reportgen.spec.model import Spec

_OF_THE_SOURCE = ("material_remark", "overridden", *(each for each in CAUTIONS if each != "whole_flank"))
_MOST_NAMED = 12  # parts; more are counted


class SharedMaterial(NamedTuple):
    material: MaterialView
    parts: str
    notes: list[str]


class Shared(NamedTuple):
    figures: list[FigureView]
    attachments: list[AttachmentRow]
    materials: list[SharedMaterial]
    basis: list[Topic]

    @property
    def legend(self) -> list[InputRow]:
        """A row for each symbol in the materials' tables."""
        rows = {row.symbol: row for each in self.materials for row in reversed(each.material.rows) if row.symbol}
        return sorted(rows.values(), key=lambda row: list(FIGURES).index(row.key))


def refers_to_shared(spec: Spec) -> bool:
    """A company's template may not know that a dossier has these, so its part stays complete."""
    return spec.report.template in BUILT_IN_TEMPLATES


def is_about_the_source(note: Note) -> bool:
    """It is the same for every part of that material, and so stands with the material's table."""
    return not (note.reserved or note.otherwise) and note.code.replace("-", "_") in _OF_THE_SOURCE


def shared_files(enclosed: Sequence[Sequence[Enclosure]]) -> list[Enclosure]:
    """From each part's files: those that several parts name with the same words, figures first."""
    counts = Counter(identity(each) for files in enclosed for each in files)
    first = {identity(each): each for files in enclosed for each in files if counts[identity(each)] > 1}
    return sorted(first.values(), key=lambda each: each.image is None)


def identity(file: Enclosure) -> Hashable:
    return file.sha256, file.text, file.image is None


def shared(
    assessments: Sequence[Assessment], files: Sequence[Enclosure], words: Wording, objects: list[Block]
) -> Shared:
    named = zip(part_names(assessments), assessments, strict=True)
    referring = {name: each for name, each in named if refers_to_shared(each.spec)}
    return Shared(
        figure_views(files, objects),
        attachment_rows(files, words),
        _materials(referring, words),
        _basis(referring, words),
    )


def part_names(assessments: Sequence[Assessment]) -> list[str]:
    """The shortest that tells each part from the others: its position, with its name too, or with its place as well."""
    parts = [each.spec.part for each in assessments]
    short, full = (
        [" ".join(text.split()) for text in texts]
        for texts in ((part.position or part.name for part in parts), (part.label for part in parts))
    )
    taken, seen = Counter(short), Counter[str]()
    names = [each if taken[each] == 1 else label for each, label in zip(short, full, strict=True)]
    taken = Counter(names)
    for at, name in enumerate(names):
        seen[name] += 1
        names[at] += f" ({seen[name]}/{taken[name]})" * (taken[name] > 1)
    return names


def _named(names: Sequence[str], everyone: Collection[str], words: Wording) -> str:
    """The parts, or those that are not meant, or else their number."""
    if len(names) == len(everyone):
        return words.text("dossier.all_parts")
    if len(names) <= _MOST_NAMED:
        return ", ".join(names)
    if len(everyone) - len(names) <= _MOST_NAMED:
        return words.text("dossier.all_but", parts=", ".join(name for name in everyone if name not in names))
    return words.text("dossier.parts", count=len(names))


def _materials(assessments: Mapping[str, Assessment], words: Wording) -> list[SharedMaterial]:
    """Parts share a table where their material is the same in every figure. It has the rows that any of them uses.

    Tables under one name stand together and list all their parts, so that no part seems to rest on another's limits.
    """
    views: dict[Hashable, MaterialView] = {}
    rows: dict[Hashable, dict[str, InputRow]] = defaultdict(dict)
    users: dict[Hashable, list[str]] = defaultdict(list)
    said: dict[Hashable, list[str]] = defaultdict(list)
    for name, assessment in assessments.items():
        spec = assessment.spec
        view, material = material_view(spec, wording_for(spec)), spec.material
        sources = tuple(each for each in spec.report.sources if each[0] in FIGURES)
        key = material._replace(figures={})[2:], tuple(material.figures.items()), view.name, sources, spec.report.units
        views.setdefault(key, view)
        rows[key] |= {row.key: row for row in view.rows}
        users[key].append(name)
        said[key] += notes(assessment, filter(is_about_the_source, assessment.notes), words)
    tables = Counter(view.name for view in views.values())
    order = list(tables)
    return [
        SharedMaterial(
            view._replace(rows=[rows[key][k] for k in FIGURES if k in rows[key]]),
            ", ".join(users[key]) if tables[view.name] > 1 else _named(users[key], assessments, words),
            list(dict.fromkeys(said[key])),
        )
        for key, view in sorted(views.items(), key=lambda item: order.index(item[1].name))
    ]


def _basis(assessments: Mapping[str, Assessment], words: Wording) -> list[Topic]:
    """Each sentence once. One that does not hold for all parts names those that it holds for."""
    topics: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    cited: set[tuple[str, str]] = set()
    for name, assessment in assessments.items():
        for id, sentences in basis_sentences(assessment, words, for_all_parts=True).items():
            topic = topics[id]
            for sentence in sentences:
                topic[sentence].append(name)
        own = wording_for(assessment.spec)
        cited |= {(short_label(text, own), text) for text in citations(assessment, own)}
    found = [
        Topic(id, words.text(f"topic.{id}"), _with_parts(sentences, assessments, words))
        for id, sentences in topics.items()
        if sentences
    ]
    references = Markup(" ").join(Markup("<b>[{}]</b>\u00a0{}.").format(*each) for each in sorted(cited))
    return found + [Topic("references", words.text("topic.references"), references)] * bool(cited)


def _with_parts(sentences: Mapping[str, list[str]], everyone: Collection[str], words: Wording) -> str:
    """Sentences for the same parts stand together, those for all parts first."""
    by_parts: dict[tuple[str, ...], list[str]] = {(): []}
    for sentence, names in sentences.items():
        by_parts.setdefault(tuple(names) if len(names) < len(everyone) else (), []).append(sentence)
    lines = (
        Markup(" ").join(
            [*texts, *[Markup("<muted>({})</muted>").format(_named(parts, everyone, words))] * bool(parts)]
        )
        for parts, texts in by_parts.items()
        if texts
    )
    return Markup("<br/>").join(lines)
