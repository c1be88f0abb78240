"""Stands a calculation sheet upright that has a row for each figure and a column for each part."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reportgen.errors import SpecError, quoted
from reportgen.spec.fields import DUTY
from reportgen.spec.sources.columns import CALCULATION, TELLING_KINDS, term_of
from reportgen.spec.sources.stacked import titled
from reportgen.spec.sources.surroundings import place_in
from reportgen.spec.sources.turned_layout import NO_UNITS, Layout, is_a_quantity, is_a_unit
from reportgen.spec.text.rows import STRUCK, Row, Sheet
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import has_one_of, is_among, words_in
from reportgen.spec.words.lubricants import lubrication_in
from reportgen.spec.words.spelling import DASHES, is_figure, kinds_of_unit, pieces
from reportgen.spec.words.terms import PLUS_MINUS
from reportgen.spec.words.vocabulary import vocabulary

_LIMITS = {"limit", "limits", "allowable", "grenzwert", "zul", "zulaessig"}
_OF_THE_AIR = re.compile(r"[Ttϑθ]_?(amb\w*|[Uu]|air|env|0)")
_UNDER_ITS_PART = "give each value under its part"
_MERGED = "may be covered by a merged cell; unmerge the cells, and give each part its own value"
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
    """Its first row is the header, and each is numbered by the column that it was."""
    heading = layout.heading
    layout = layout._replace(rows=[row for row in layout.rows if row.cells != heading.cells])  # repeated on each page
    for row in (heading, *layout.rows):
        for index, fault in _faults_in_heading(layout) if row is heading else _faults(row, layout):
            raise SpecError(place_in(source, sheet, row.number, index).problem(None, fault))
    names = dict(_headers(layout))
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
        remarks=[text for row in layout.rows for text in _remarks(row, layout) if text],
        doubts={index + 1: [*_doubts(index, layout, names)] for index in layout.parts},
    )


def _faults_in_heading(layout: Layout) -> Iterator[tuple[int, str]]:
    for index in layout.parts:
        title = layout.heading.text(index)
        if (
            (words := vocabulary().written_out(title))
            and set(words) <= _LIMITS | {"value", "max"}
            and _LIMITS & {*words}
        ):
            remedy = "give the material's limits in rows of their own, such as p_allow, or start its name with #"
            yield index, f"{quoted(title)} heads no part; {remedy}"
        if title.endswith(("]", ")")) and kinds_of_unit(term_of(title).unit) & TELLING_KINDS:
            yield index, f"{quoted(title)} has a unit; write each unit beside its label or its figure"


def _faults(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    """Each cell that would be dropped, or read in another unit, and what is wrong with it."""
    heading, label = layout.heading, row.text(layout.labels)
    if heading.number and (len(row.cells) > len(heading.cells) or row.fields > heading.fields):
        remedy = "name each part there, and put a value that holds the delimiter in quotes"
        yield len(heading.cells), f"has more cells than row {heading.number}; {remedy}"
    if label.startswith("#"):
        return
    if heading.number and label and label == heading.text(layout.labels):
        yield layout.labels, f"is a second heading, unlike that in row {heading.number}; give each table its own sheet"
    term, values = term_of(label), [row.text(index) for index in layout.parts if row.text(index)]
    for index in (layout.labels, *layout.units):
        if values and (fault := row.fault(index)):
            yield index, fault
    for index, text in enumerate(row.cells[: layout.labels]):
        if _is_an_input(text) and (is_figure(row.text(index + 1)) or not (values or term.meanings or not label)):
            yield index, f"{quoted(text)} is not in the column of the labels; move it there, and {_UNDER_ITS_PART}"
    if not label and any(map(is_figure, values)):
        yield layout.labels, "has figures but no label; say what they are, or write # there"
    for index in layout.notes:
        if _is_an_input(text := row.text(index)) and not vocabulary().symbol(text) and row.text(index + 1):
            yield index, f"{quoted(text)} is not in the column of the labels; move it there, and {_UNDER_ITS_PART}"
    for index in layout.notes if _is_an_input(label) and not values else ():
        if is_a_quantity(row.text(index)) or (row.text(index) and not term.kinds):
            yield index, f"{quoted(row.text(index))} stands among the remarks; {_UNDER_ITS_PART}"
    yield from _faults_in_symbols(row, layout) if values else ()
    yield from _faults_in_units(row, layout) if values or not _is_a_footer(label) else ()


def _faults_in_symbols(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    """A plain "Load" is radial, but not beside Fa."""
    term = term_of(row.text(layout.labels))
    has_signs = all(PLUS_MINUS.match(row.text(index)) for index in layout.parts if row.text(index))
    for index in layout.symbols if term.kinds else ():
        symbol = row.text(index)
        if (PLUS_MINUS.search(symbol) or symbol.endswith("/2")) and "half_angle" not in term.keys and not has_signs:
            yield index, f"{quoted(symbol)} makes the figure a half; give the whole, or write ± before an angle"
        if "temperature" in term.keys and _OF_THE_AIR.fullmatch(symbol):
            yield index, f"{quoted(symbol)} may be the air's; label it Ambient temperature, or else write T"
    for index in (*range(layout.labels), *layout.symbols) if len(pieces(term.word)) == 1 else ():
        symbol = row.text(index)
        keys = sorted({each.key for each in vocabulary().symbol(symbol) if each.field.form in term.kinds})
        says_which = term_of(f"{term.word} {symbol}").keys & term.keys and "axial_load" not in keys
        is_axial = "axial_load" in keys and "axial_load" not in term.keys
        if is_axial or (keys and not term.keys & {*keys} and not says_which):
            label = f"{quoted(term.word)} with the symbol {quoted(symbol)}"
            yield index, f"{label} may be the {keys[0]}; let the label say which, as Shaft diameter and Axial load do"


def _faults_in_units(row: Row, layout: Layout) -> Iterator[tuple[int, str]]:
    label = row.text(layout.labels)
    term, is_blank = term_of(label), not any(map(row.text, layout.parts))
    for index in (*layout.units, *layout.symbols):
        text = row.text(index).strip("[]")
        is_a_value = (is_figure(text) and text != "1") or (is_blank and term.meanings and not term.kinds)
        if index in layout.units and text != row.text(layout.units[0]).strip("[]"):
            yield index, "gives a second unit; keep one column of units, or write each unit beside its figure"
        if text in (*NO_UNITS, term.unit):
            continue
        has_its_own = term.unit != vocabulary().unit_in(term.word)
        if is_a_value or (index in layout.units and term.meanings and (has_its_own or not is_a_unit(text))):
            what = "unit" if index in layout.units else "symbol"
            yield index, f"{quoted(text)} is not the {what} of {quoted(label)}; {_UNDER_ITS_PART}"


def _is_an_input(label: str) -> bool:
    return any(each.block in CALCULATION or each.key in ("type", "designation") for each in term_of(label).meanings)


def _is_a_footer(label: str) -> bool:
    """As "Note:" and "Checked by" are."""
    return vocabulary().opens_a_note(label) or any(each.block == "project" for each in term_of(label).meanings)


def _headers(layout: Layout) -> Iterator[tuple[int, str]]:
    """By the row's number. A title, above its rows or in the margin, may be a part of their labels: "Housing"."""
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
    term, both = term_of(label), titled(title, label)
    if term.meanings and term_of(both).keys != term.keys and not label.startswith("#"):
        label = both
    return label if unit in (*NO_UNITS, term_of(label).unit) else f"{label} [{unit}]"


def _first_header(layout: Layout) -> str:
    """The parts' names stand in the row of "Parameter"."""
    label = layout.heading.text(layout.labels)
    if any(each.key != "description" and each.block not in CALCULATION for each in term_of(label).meanings):
        return label
    return "Part" if layout.has_names_in_heading else "#"


def _as_a_row(rows: list[Row], index: int, layout: Layout) -> Row:
    by_place = {row.number - 1: row for row in rows}
    cells = [by_place[at].text(index) if at in by_place else "" for at in range(max(by_place) + 1)]
    faults = {at: row.unreadable[index] for at, row in by_place.items() if index in row.unreadable}
    is_struck = all(faults.get(at) == STRUCK for at, text in enumerate(cells) if text) and any(cells)
    for at, row in by_place.items():
        follows_a_value = any(row.text(other) for other in layout.parts if other < index)
        if row.struck:
            faults[at] = "is struck out; remove the row, or restore it"
        elif row.has_a_wide_cell and follows_a_value and not cells[at] and _is_an_input(row.text(layout.labels)):
            cells[at], faults[at] = "(merged)", _MERGED
    return Row(
        index + 1,
        cells,
        struck=is_struck,
        unreadable=faults,
        dates=frozenset(at for at, row in by_place.items() if index in row.dates),
        shown={at: row.shown[index] for at, row in by_place.items() if index in row.shown},
    )


def _remarks(row: Row, layout: Layout) -> Iterator[str]:
    """The texts that are no part's own, and may hold for all."""
    label, values = row.text(layout.labels), [row.text(index) for index in layout.parts if row.text(index)]
    if row.struck or "".join(row.cells).startswith("#") or label.startswith("#"):
        return
    yield from (text for text in row.cells[: layout.labels] if not _is_an_input(text))
    for text in map(row.text, layout.notes):
        yield f"{label}: {text}" if is_a_quantity(text) or (text and Kind.FORCE in term_of(label).kinds) else text
    if not _is_an_input(label):
        yield from (text for text in map(row.text, (*layout.units, *layout.symbols)) if len(text.split()) > 1)
        is_for_all = len(layout.parts) > 1 and [row.text(layout.parts[0])] == values and label.endswith(":")
        yield "" if values and not is_for_all else " ".join([label, *values])


def _doubts(index: int, layout: Layout, names: dict[int, str]) -> Iterator[str]:
    """What may hold for the part in this column, and is not rated. `names` are the rows' headers."""
    yield from _given_once(index, layout)
    yield from _named_in_heading(index, layout)
    yield from _qualified_by_a_remark(index, layout)
    rows = [row for row in layout.rows if row.number in names and row.text(index)]
    read = {key for row in rows for key in term_of(names[row.number]).keys}
    for row in rows:  # a title made it another part's, as "Shaft" does a length, and no other row takes its place
        is_read = bool(term_of(names[row.number]).meanings)
        if _is_an_input(label := row.text(layout.labels)) and not is_read and not term_of(label).keys & read:
            yield f"{names[row.number]}: {row.text(index)}"


def _given_once(index: int, layout: Layout) -> Iterator[str]:
    """A figure under only one of several parts may be meant for all."""
    keys = [term_of(row.text(layout.labels)).keys for row in layout.rows]
    own = {key for row, each in zip(layout.rows, keys, strict=True) if row.text(index) for key in each}
    for row, its_keys in zip(layout.rows, keys, strict=True):
        given = [at for at in layout.parts if row.text(at) not in ("", *DASHES)]
        groups = [group for group in _GROUPS if group & its_keys]
        is_for_all = given == layout.parts[:1] or (len(given) == 1 and _are_cases(layout))
        if is_for_all and any(not group & own for group in groups):
            yield f"{row.text(layout.labels)}: {row.text(given[0])}"


def _are_cases(layout: Layout) -> bool:
    """Under Min, Nominal and Max, what does not vary stands only once."""
    return any(vocabulary().written_out(layout.heading.text(index)) == ["max"] for index in layout.parts)


def _qualified_by_a_remark(index: int, layout: Layout) -> Iterator[str]:
    """Any remark beside a duty may do so, as "half angle" and "up to 3000" do."""
    for row in layout.rows:
        label = row.text(layout.labels)
        for text in map(row.text, layout.notes) if row.text(index) and term_of(label).keys & DUTY.keys() else ():
            if text not in ("", *DASHES) and not _changes_nothing(text, label):
                yield f"{label}: {text}"


def _changes_nothing(remark: str, label: str) -> bool:
    """It names a source, or could as well stand in the label, as "per bush" could."""
    if PLUS_MINUS.search(remark):
        return False
    before_a_number = re.match(r"(\D*)\d", remark)
    has_a_figure = before_a_number and not has_one_of("documents", before_a_number[1])
    is_a_source = has_one_of("sourced", remark) and not has_one_of("qualifying", remark) and not has_a_figure
    term = term_of(label)
    return is_a_source or is_among("about", remark) or term_of(f"{term.word} {remark}").keys == term.keys


def _named_in_heading(index: int, layout: Layout) -> Iterator[str]:
    """A sheet that compares "SAE 841" with "Delrin", or "Dry" with "Greased", must not rate both on the base."""
    title = layout.heading.text(index)
    given = {key for row in layout.rows if row.text(index) for key in term_of(row.text(layout.labels)).keys}
    words = words_in(title)
    names = [at for at, word in enumerate(words) if word in vocabulary().materials]
    is_a_grade = any(len(word) <= 2 or not word.isalpha() for at in names for word in words[at + 1 : at + 2])
    is_a_material = names and (
        is_a_grade or len(names) == len(words) or any(map(str.isdigit, "".join(words[: names[0]])))
    )
    is_a_lubrication = any(lubrication_in(piece) for piece in re.split("[-–,:/()]", title) if len(piece.strip()) > 2)
    if (is_a_material and not given & {"base", "p_allow"}) or (is_a_lubrication and "lubrication" not in given):
        yield title
