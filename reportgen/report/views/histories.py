"""What a report says of each load history: its file, the instants that decide, its plot and its classes of duty."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.calculation import history_sheets
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Assessment
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.life.case_life import life_symbol
from reportgen.engine.worksheet import SYMBOLS, Worksheet
from reportgen.report.document.tree import Block
from reportgen.report.figures.history import time_plot
from reportgen.report.numbers import known_to
from reportgen.report.views.printing import Printable, lines, phrase, symbol
from reportgen.report.wording import Wording
from reportgen.spec.model import Spec
from reportgen.spec.units import Kind

_MOST_PLOTS = 3
_TIME_DIGITS = 7


class Column(NamedTuple):
    symbol: str
    unit: str


class InstantRow(NamedTuple):
    mark: str
    decides: str
    values: list[str]


class HistoryView(NamedTuple):
    title: str
    summary: str
    file: str  # its name and digest, and where its samples are embedded
    columns: list[Column]
    instants: list[InstantRow]
    plot: Printable | None  # only the worst few have one
    class_columns: list[Column]
    classes: list[list[str]]  # only for the worst history, and where its life is summed over them


def history_views(assessment: Assessment, words: Wording, objects: list[Block]) -> list[HistoryView]:
    sheets = history_sheets(assessment.spec)
    worst_first = sorted(sheets, key=lambda s: -max((check.strain for check in s.checks), default=0))
    views = []
    for s in sheets:
        plot = Printable(objects, partial(time_plot, s, words)) if s in worst_first[:_MOST_PLOTS] else None
        is_summed = s is worst_first[0] and any("life_used" in id for id in s.results)
        title = phrase(words, "history.case_title" if s.case.name else "history.title", name=lines(s.case.name or ""))
        history = s.history
        file = phrase(words, "history.file", file=history.file, sha256=history.sha256, embedded=history.embedded_name)
        classes = _classes(s, words) if is_summed else ([], [])
        views.append(HistoryView(title, _summary(s, words), file, *_instants(s, words), plot, *classes))
    return views


def peak_remark(spec: Spec, key: str, number: int, words: Wording) -> list[str]:
    """For an input of the case with this number that is the peak of a history."""
    history = spec.cases[number - 1].history
    if not history or key not in history.samples.peaks:
        return []
    return [words.text("history.peak_of", columns=", ".join(history.names(key)), file=history.file)]


def _seconds(time: float, words: Wording) -> str:
    return words.number(time, _TIME_DIGITS)


def _summary(s: HistorySheet, words: Wording) -> str:
    samples, history = s.samples, s.history
    first, last = (_seconds(float(time), words) for time in (samples.time[0], samples.time[-1]))
    columns = "; ".join(
        f"{words.text(f'history.column.{key}')}: {', '.join(f'{name} [{history.scales[name].unit}]' for name in names)}"
        for key, names in history.request.columns
    )
    count, duration = words.number(len(samples.time), 9), _seconds(samples.duration, words)
    sentences = [phrase(words, "history.summary", count=count, first=first, last=last, duration=duration)]
    if history.request.start or history.request.end:
        sentences.append(phrase(words, "history.cut"))
    sentences.append(phrase(words, "history.columns", columns=columns))
    if samples.longest_swing:
        longest = words.quantity(Kind.ANGLE if samples.rate_key == "speed" else Kind.LENGTH, samples.longest_swing)
        sentences.append(phrase(words, "history.moves", count=len(samples.moves.extents), longest=longest))
    return Markup(" ").join(sentences)


def _number(figure: Figure, words: Wording) -> str:
    return words.number(known_to(words.shown(figure.kind, figure.value), figure.digits))


def _columns(figures: Sequence[Figure], words: Wording) -> list[Column]:
    return [Column(symbol(words, figure.symbol), words.unit(figure.kind)) for figure in figures]


def _instants(s: HistorySheet, words: Wording) -> tuple[list[Column], list[InstantRow]]:
    keys = [key for key in s.samples.figures if s.has(key) and key != "velocity"]
    ids = ("p", "v", "pv") if s.moving else ("p",)

    def figures(sheet: Worksheet) -> list[Figure]:
        return [*(sheet[key] for key in keys), *(sheet.results[id].figure for id in ids)]

    rows = []
    for mark, (_, time, sheet) in sorted(s.shown.items()):
        decides = ", ".join(words.check_name(id) for id in s.decides.get(mark, ()))
        values = ["–" if time is None else _seconds(time, words), *(_number(each, words) for each in figures(sheet))]
        rows.append(InstantRow(mark, words.text(f"history.mark.{mark}") if time is None else decides, values))
    return _columns([Figure("t", Kind.RECORDED_TIME, 0), *figures(s)], words), rows


def _classes(s: HistorySheet, words: Wording) -> tuple[list[Column], list[list[str]]]:
    sheets = [sheet for _, sheet in s.classes]
    keys = [key for key in ("swing", "stroke", "temperature") if any(sheet.has(key) for sheet in sheets)]
    ids = ["p", "v", *(f"{surface}p" for surface in s.wearing if surface)]
    lives = [surface for surface in ("", "sleeve_", "flange_") if any(_life(each, surface, words) for each in sheets)]

    def row(share: float, sheet: Worksheet) -> Iterator[str]:
        yield words.number(100 * share, 3)
        yield from (_number(sheet.results[id].figure, words) for id in ids)
        yield from (_number(sheet[key], words) if sheet.has(key) else "–" for key in keys)
        yield from (_life(sheet, surface, words) or "–" for surface in lives)

    kinds = {"swing": Kind.ANGLE, "stroke": Kind.LENGTH, "temperature": Kind.TEMPERATURE}
    heads = [*(s.results[id].figure for id in ids), *(Figure(SYMBOLS[key], kinds[key], 0) for key in keys)]
    heads += [Figure(life_symbol(surface), Kind.TIME, 0) for surface in lives]
    ordered = sorted(s.classes, key=lambda each: -each[1].results["p"].figure.value)
    return [Column(symbol(words, "q"), "%"), *_columns(heads, words)], [list(row(*each)) for each in ordered]


def _life(sheet: Worksheet, surface: str, words: Wording) -> str:
    for ending, sign in (("", ""), ("_at_least", "≥\u00a0"), ("_at_most", "≤\u00a0")):
        if result := sheet.results.get(f"{surface}rating_life{ending}"):
            return sign + _number(result.figure, words)
    return ""
