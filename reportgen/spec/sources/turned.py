"""Stands a calculation sheet upright that has a row for each figure and a column for each part."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from reportgen.errors import Place, SpecError, quoted
from reportgen.messages import Message
from reportgen.spec.fields import DUTY
from reportgen.spec.sources.columns import CALCULATION, TELLING_KINDS
from reportgen.spec.sources.named_columns import IGNORE, Named, term_of
from reportgen.spec.sources.stacked import under_a_title
from reportgen.spec.sources.surroundings import SENTENCE, free_text, place_in
from reportgen.spec.sources.turned_layout import NO_UNITS, Layout, is_a_quantity, is_a_unit
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.numbers import DASHES, DIGIT, PLUS_MINUS, is_figure, kinds_of_unit
from reportgen.spec.text.rows import Row, Sheet, struck_out
from reportgen.spec.words.hints import has_a_plain_word
from reportgen.spec.words.labels import sort_under
from reportgen.spec.words.layout_words import has_one_of, is_among
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.vocabulary import vocabulary

_LIMITS = {"limit", "limits", "allowable", "grenzwert", "zul", "zulaessig"}
_OF_THE_AIR = re.compile(r"[Ttϑθ]_?(amb\w*|[Uu]|air|env|0)")
# A part that has one key of a group does not lack another.
_GROUPS = (
    {"service_factor"},
    {"temperature"},
    {"ambient_temperature"},
    {"lubrication"},
    {"required_life"},
    {"base", "p_allow", "designation"},
    {"load", "axial_load", "pressure"},
    {"speed", "travel_speed", "velocity", "frequency", "motion"},
    {"diameter", "inner_diameter", "width", "size", "thread", "designation"},
    {"length", "nut_length", "inner_diameter", "width", "size", "designation"},
)


def turned_upright(sheet: Sheet, layout: Layout, source: str) -> Sheet:
    """The sheet as an ordinary list, with its header first. Each row is numbered by the column that it was."""
    heading = layout.heading
    layout = layout._replace(rows=[row for row in layout.rows if row.cells != heading.cells])  # repeated on each page
    for row in (heading, *layout.rows):
        for index, fault in _faults_in_heading(layout) if row is heading else _faults(row, layout):
            raise SpecError(place_in(source, sheet, row.number, index).problem(None, fault))
    names, at = dict(_headers(layout)), partial(place_in, source, sheet)
    rows = [row for row in (heading, *layout.rows) if row.number in names]
    return replace(
        sheet,
        rows=[
            Row(layout.labels + 1, [names.get(number, "") for number in range(1, max(names) + 1)]),
            *(_as_a_row(rows, index, layout) for index in layout.parts),
        ],
        hidden_columns=frozenset(row.number - 1 for row in rows if row.hidden),
        headings={index + 1: heading.text(index) for index in layout.parts},
        titles=layout.titles,
        footnotes=[stated for row in layout.rows for stated in _for_all(row, layout, at(row.number))],
        statements={
            index + 1: [*_given_once(index, layout, at), *_beside(index, layout, at)] for index in layout.parts
        },
    )


def _faults_in_heading(layout: Layout) -> Iterator[tuple[int, str]]:
    for index in layout.parts:
        title = layout.heading.text(index)
        if (
            (words := vocabulary().written_out(title))
            and set(words) <= _LIMITS | {"value", "max"}
            and _LIMITS & {*words}
        ):
            yield index, Message("turned.limit", title=quoted(title))
        if title.endswith(("]", ")")) and kinds_of_unit(term_of(title).unit) & TELLING_KINDS:
            yield index, Message("turned.unit-in-heading", title=quoted(title))


def _faults(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    """Each cell that would be dropped, or read in another unit, and what is wrong with it."""
    heading, label = layout.heading, row.text(layout.labels)
    if heading.number and (len(row.cells) > len(heading.cells) or row.fields > heading.fields):
        yield len(heading.cells), Message("turned.more-cells", row=heading.number)
    if label.startswith("#"):
        return
    if heading.number and label and label == heading.text(layout.labels):
        yield layout.labels, Message("turned.second-heading", row=heading.number)
    term, values = term_of(label), [row.text(index) for index in layout.parts if row.text(index)]
    for index in (layout.labels, *layout.units):
        if values and (fault := row.fault(index)):
            yield index, fault
    for index, text in enumerate(row.cells[: layout.labels]):
        if _is_an_input(text) and (is_figure(row.text(index + 1)) or not (values or term.meanings or not label)):
            yield index, Message("turned.stray-label", text=quoted(text))
    if not label and any(map(is_figure, values)):
        yield layout.labels, Message("turned.no-label")
    for index in layout.notes:
        if _is_an_input(text := row.text(index)) and not vocabulary().symbol(text) and row.text(index + 1):
            yield index, Message("turned.stray-label", text=quoted(text))
    for index in layout.notes if _is_an_input(label) and not values else ():
        if is_a_quantity(row.text(index)) or (row.text(index) and not term.kinds):
            yield index, Message("turned.among-remarks", text=quoted(row.text(index)))
    yield from _faults_in_symbols(row, layout) if values else ()
    yield from _faults_in_units(row, layout) if values or not _is_a_footer(label) else ()


def _faults_in_symbols(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    """A symbol that says otherwise than its label, as Fa does beside a plain "Load", and ±β beside "Swing"."""
    term = term_of(row.text(layout.labels))
    has_signs = all(PLUS_MINUS.match(row.text(index)) for index in layout.parts if row.text(index))
    for index in layout.symbols if term.kinds else ():
        symbol = row.text(index)
        if (PLUS_MINUS.search(symbol) or symbol.endswith("/2")) and "half_angle" not in term.keys and not has_signs:
            yield index, Message("turned.half", symbol=quoted(symbol))
        if "temperature" in term.keys and _OF_THE_AIR.fullmatch(symbol):
            yield index, Message("turned.air", symbol=quoted(symbol))
    for index in (*range(layout.labels), *layout.symbols) if len(pieces(term.word)) == 1 else ():
        symbol = row.text(index)
        keys = sorted({each.key for each in vocabulary().symbol(symbol) if each.field.form in term.kinds})
        says_which = term_of(f"{term.word} {symbol}").keys & term.keys and "axial_load" not in keys
        is_axial = "axial_load" in keys and "axial_load" not in term.keys
        if is_axial or (keys and not term.keys & {*keys} and not says_which):
            yield index, Message("turned.other-symbol", label=quoted(term.word), symbol=quoted(symbol), key=keys[0])


def _faults_in_units(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    label = row.text(layout.labels)
    term, is_blank = term_of(label), not any(map(row.text, layout.parts))
    for index in (*layout.units, *layout.symbols):
        text = row.text(index).strip("[]")
        is_a_value = (is_figure(text) and text != "1") or (is_blank and term.meanings and not term.kinds)
        if index in layout.units and text != row.text(layout.units[0]).strip("[]"):
            yield index, Message("turned.second-unit")
        if text in (*NO_UNITS, term.unit):
            continue
        has_its_own = term.unit != vocabulary().unit_in(term.word)
        if is_a_value or (index in layout.units and term.meanings and (has_its_own or not is_a_unit(text))):
            code = "turned.no-unit" if index in layout.units else "turned.no-symbol"
            yield index, Message(code, text=quoted(text), label=quoted(label))


def _is_an_input(label: str) -> bool:
    return any(each.block in CALCULATION or each.key in ("type", "designation") for each in term_of(label).meanings)


def _is_a_footer(label: str) -> bool:
    """Whether it starts a line under the table, such as "Note:" or "Checked by"."""
    return vocabulary().opens_a_note(label) or any(each.block == "project" for each in term_of(label).meanings)


def _headers(layout: Layout) -> Iterator[tuple[int, str]]:
    """Each row's label as a header, by the row's number, with its unit and the title above it or in its margin."""
    if layout.heading.number:
        yield layout.heading.number, _first_header(layout)
    title, before = "", 0
    for row in layout.rows:
        label, margin = row.text(layout.labels), row.text(layout.labels - 1) if layout.labels else ""
        has_values = any(map(row.text, layout.parts))
        if margin and not is_figure(margin) and not vocabulary().symbol(margin):
            title = margin
        elif row.number > before + 1:
            title = ""
        before = row.number
        if len(row.cells) == layout.labels + 1:
            title = label
        elif has_values:
            yield row.number, _header(row, title, layout)


def _header(row: Row, title: str, layout: Layout) -> str:
    label, unit = row.text(layout.labels), row.text(layout.units[0]).strip("[]") if layout.units else ""
    label = label if label.startswith("#") else under_a_title(title, label)
    return label if unit in (*NO_UNITS, term_of(label).unit) else f"{label} [{unit}]"


def _first_header(layout: Layout) -> str:
    """The header for the heading's row. Beside a word such as "Parameter" stand the names of the parts."""
    label = layout.heading.text(layout.labels)
    if any(each.key != "description" and each.block not in CALCULATION for each in term_of(label).meanings):
        return label
    return "Part" if layout.has_names_in_heading else "#"


def _as_a_row(rows: list[Row], index: int, layout: Layout) -> Row:
    by_place = {row.number - 1: row for row in rows}
    cells = [by_place[at].text(index) if at in by_place else "" for at in range(max(by_place) + 1)]
    faults = {at: row.unreadable[index] for at, row in by_place.items() if index in row.unreadable}
    is_struck = all(faults.get(at) == struck_out() for at, text in enumerate(cells) if text) and any(cells)
    for at, row in by_place.items():
        follows_a_value = any(row.text(other) for other in layout.parts if other < index)
        if row.struck:
            faults[at] = Message("turned.struck")
        elif row.has_a_wide_cell and follows_a_value and not cells[at] and _is_an_input(row.text(layout.labels)):
            cells[at], faults[at] = "(merged)", Message("turned.merged")
    return Row(
        index + 1,
        cells,
        struck=is_struck,
        unreadable=faults,
        dates=frozenset(at for at, row in by_place.items() if index in row.dates),
        shown={at: row.shown[index] for at, row in by_place.items() if index in row.shown},
    )


def _for_all(row: Row, layout: Layout, place: Place) -> Iterator[Statement]:
    """The row's texts that stand under no part, and so may hold for all: titles, the margin and footnotes."""
    label, values = row.text(layout.labels), [row.text(index) for index in layout.parts if row.text(index)]
    if row.struck or "".join(row.cells).startswith("#") or label.startswith("#"):
        return
    has_parts_below = any(any(map(other.text, layout.parts)) for other in layout.rows if other.number > row.number)
    texts = [text for text in row.cells[: layout.labels] if not _is_an_input(text) and not text.isdecimal()]
    if not _is_an_input(label):
        beside = [row.text(at) for at in (*layout.units, *layout.symbols) if not is_a_unit(row.text(at))]
        beside = [text for text in beside if text not in NO_UNITS and (not values or " " in text)]
        is_for_all = len(layout.parts) > 1 and [row.text(layout.parts[0])] == values and label.endswith(":")
        if beside or is_for_all or not values:
            said = " ".join([*beside, *values * is_for_all])
            texts.append(f"{label.rstrip(':')}: {said}" if label and said else label or said)
    for text in texts:
        is_a_title = (has_parts_below or values) and len(text.split()) < SENTENCE
        yield from free_text(text, place, Sort.TITLE if is_a_title else Sort.REMARK)


def _beside(index: int, layout: Layout, at: Callable[[int, int], Place]) -> Iterator[Statement]:
    """The columns of remarks. Any remark beside a duty may change it, as "half angle" and "up to 3000" do."""
    for row in layout.rows:
        label = row.text(layout.labels)
        is_anothers = not row.text(index) and any(map(row.text, layout.parts)) and _is_an_input(label)
        for column in () if row.struck or label.startswith("#") or is_anothers else layout.notes:
            if (text := row.text(column)) not in ("", *DASHES) and not text.startswith("# "):
                title, place = layout.heading.text(column), at(row.number, column)
                if isinstance(title, Named) and title.target.name == IGNORE:
                    yield Statement(title, text, place, Sort.IGNORED)
                else:
                    yield Statement("", text, place, _sort_of(text, label, title), owner=label.rstrip(":"))


def _sort_of(remark: str, label: str, title: str) -> Sort:
    if isinstance(title, Named):
        return Sort.NOTE
    if _changes_nothing(remark, label):
        return Sort.PLACE
    if term_of(label).keys & DUTY.keys():
        return Sort.RIVAL
    return Sort.BOOKKEEPING if title and sort_under(title) is Sort.BOOKKEEPING else Sort.REMARK


def _given_once(index: int, layout: Layout, at: Callable[[int, int], Place]) -> Iterator[Statement]:
    """A figure under only one of several parts may be meant for all."""
    keys = [term_of(row.text(layout.labels)).keys for row in layout.rows]
    own = {key for row, each in zip(layout.rows, keys, strict=True) if row.text(index) for key in each}
    for row, its_keys in zip(layout.rows, keys, strict=True):
        given = [part for part in layout.parts if row.text(part) not in ("", *DASHES)]
        groups = [group for group in _GROUPS if group & its_keys]
        is_for_all = given == layout.parts[:1] or (len(given) == 1 and _are_cases(layout))
        if is_for_all and any(not group & own for group in groups):
            yield Statement(row.text(layout.labels), row.text(given[0]), at(row.number, given[0]), Sort.RIVAL)


def _are_cases(layout: Layout) -> bool:
    """Whether the columns are Min, Nominal and Max, under which what does not vary stands only once."""
    return any(vocabulary().written_out(layout.heading.text(index)) == ["max"] for index in layout.parts)


def _changes_nothing(remark: str, label: str) -> bool:
    """Whether a remark only names a source, or could as well stand in the label, as "per bush" could."""
    if PLUS_MINUS.search(remark) or DIGIT.search(remark):
        return False
    is_a_source = has_one_of("sourced", remark) and not (has_one_of("qualifying", remark) or has_a_plain_word(remark))
    term = term_of(label)
    return (
        is_a_source
        or is_among("about", remark)
        or bool(term.keys and term_of(f"{term.word} {remark}").keys == term.keys)
    )
