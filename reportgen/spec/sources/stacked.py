"""Makes one header of two rows, as where "Dimensions [mm]" stands over d, D and L."""

from itertools import zip_longest

from reportgen.spec.fields import GEOMETRY
from reportgen.spec.sources.named_columns import Named, term_of
from reportgen.spec.text.numbers import DASHES, PLUS_MINUS, is_figure, is_unit, kinds_of_unit
from reportgen.spec.text.rows import Row
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import begins_a_word, is_among, listed, words_in
from reportgen.spec.words.sizes import order_in
from reportgen.spec.words.spelling import pieces
from reportgen.spec.words.terms import Term, read_choice
from reportgen.spec.words.vocabulary import vocabulary

_FORCES = ("load", "loads", "force", "forces", "last", "lasten", "kraft", "kräfte", "belastung")


def continues(upper: Row, lower: Row) -> bool:
    """Whether `lower` is the second row of the header `upper`, and neither a part nor a row of units."""
    if lower.number != upper.number + 1 or lower.struck or any(map(is_figure, (*upper.cells, *lower.cells))):
        return False
    pairs = list(zip_longest(upper.cells, lower.cells, fillvalue=""))
    named = (low in ("", top) for top, low in pairs if term_of(top).keys & {"name", "description"})
    numbered = (low in ("", top) for top, low in pairs if "position" in term_of(top).keys)
    words = [(top, low) for top, low in pairs if low not in ("", top, *DASHES)]
    if not next(named, next(numbered, False)):  # a part would have its name there
        return False
    words = [(top, low) for top, low in words if not _unit_in(low)]
    sized = any(term_of(top).kinds or "size" in term_of(top).keys for top, _ in words)
    return sized or any(term_of(low).kinds for _, low in words)


def _unit_in(cell: str) -> str:
    """The unit that the cell is, if any. Of the bare letters only N counts as one, since the others are symbols."""
    unit = cell.removeprefix("in ").strip("[]()")
    return (
        unit
        if kinds_of_unit(PLUS_MINUS.sub("", unit).strip()) and (len(unit) > 1 or unit != cell or unit == "N")
        else ""
    )


def joined(upper: Row, lower: Row) -> list[str]:
    """One header for each column. A title holds for the columns to its right that have none."""
    names, title = [], ""
    for top, low in zip_longest(upper.cells, lower.cells, fillvalue=""):
        title = top or (title if low else "")
        names.append(
            top if low in ("", top, *DASHES) else _owned(title, low) or _under(title, low, is_its_own=bool(top))
        )
    return names


def with_titles(header: Row, above: Row) -> list[str]:
    """The row above a header counts where the two make a known word: "Axial" over "load".

    "Dimensions (mm)" gives its unit to the lengths from there to the next title, and "Loads (kN)" to the forces.
    """
    names, group, owner = [], term_of(""), ""
    first = next(index for index, name in enumerate(header.cells) if name)
    only_groups = not above.text(first) and not any(is_figure(cell) or ":" in cell for cell in above.cells)
    for index, name in enumerate(header.cells):
        title = above.text(index)
        if title:  # a title block's line may stand there too, and its words own nothing
            may_own = only_groups or is_among("owners.other_part", term_of(title).word)
            owner = title * bool(may_own and (term_of(name).kinds or "size" in term_of(name).keys))
        if owned := _owned(owner, name):
            names.append(owned)
            continue
        group, own = term_of(title) if title else group, term_of(name)
        is_in_group = _kind_under(group) in own.kinds
        if is_in_group and not own.unit:
            names.append(f"{name} [{group.unit}]")
            continue
        group = group if is_in_group else term_of("")
        names.append(titled(title, name))
    return names


def titled(title: str, name: str) -> str:
    """The title and the name together, if they make a known word. Else the name."""
    both, own = f"{title} {name}", term_of(name)
    if isinstance(name, Named):
        return name
    if "size" in own.keys and order_in(title) and not order_in(own.word):  # "ID x L x OD" over "Size"
        return f"{title} [{own.unit}]" if own.unit else title
    if anothers := _of_the_drive_or_air(title, name):
        return anothers
    is_longer = len(term_of(both).word) > len(title)
    names_parts = bool(own.keys & {"name", "position"})  # under a title block's "Project" or "Type"
    return both if name and title and is_longer and not names_parts and _is_known(both) else name


def _of_the_drive_or_air(title: str, name: str) -> str:
    """The header for a speed or a temperature that its title shows not to be the part's. Else empty."""
    own = term_of(name)
    if begins_a_word("air", title) and "temperature" in own.keys and len(pieces(own.word)) == 1:
        return f"Ambient temperature [{own.unit}]" if own.unit else "Ambient temperature"
    return f"Motor {name}" if begins_a_word("drives", title) and "speed" in own.keys else ""  # which is refused


def left_over(upper: Row, names: list[str]) -> list[tuple[int, str]]:
    """The titles that went into no header, by their column."""
    return [(at, title) for at, title in enumerate(upper.cells) if not _is_used(title, names[at])]


def _is_used(title: str, name: str) -> bool:
    term = term_of(title)
    return title in name or bool(term.meanings and (not term.unit or kinds_of_unit(term.unit)))


def under_a_title(title: str, label: str) -> str:
    """The label of a turned sheet's row, with its group's title where that changes what it means."""
    both = _owned(title, label) or titled(title, label)
    return both if term_of(label).meanings and term_of(both).keys != term_of(label).keys else label


def _kind_under(group: Term) -> Kind | None:
    """The kind of figure to which a title such as "Loads [kN]" gives its unit."""
    kind = Kind.LENGTH if "size" in group.keys else Kind.FORCE if group.word.casefold() in _FORCES else None
    return kind if kind and is_unit(group.unit, kind) else None


def _is_a_bare_size(name: str) -> bool:
    """Whether it heads a dimension and does not say whose, as Length and d do, and Shaft diameter does not."""
    term = term_of(name)
    is_a_size = "size" in term.keys or (Kind.LENGTH in term.kinds and bool(term.keys & GEOMETRY.keys()))
    is_an_owner = is_among("owners.other_part", term.word)
    return is_a_size and len(pieces(term.word)) == 1 and not is_an_owner and not isinstance(name, Named)


def _is_the_parts_own(title: str) -> bool:
    """Whether the sizes under a title are the rated part's, as under Dimensions, Bush or Main data."""
    term, words = term_of(title), vocabulary()
    if is_among("owners.other_part", term.word) or is_among("owners.screw", term.word):
        return False
    if term.meanings or read_choice(term.word, tuple(words.part_types)):
        return True
    own = (*listed("sections"), *listed("owners.this_part"), *listed("kinds"))
    named = [word for word in words_in(term.word) if not word.isdigit()]
    return (
        not begins_a_word("owners.other_part", title)
        and any(word.endswith(own) for word in named) == bool(named)
        and all(word.endswith(own) or words.is_an_owner(word) or word == "nominal" for word in named)
    )


def _owned(title: str, name: str) -> str:
    """A bare size after the title over it, if that may be another part's. Else empty.

    "Shaft Length" is then unread text, and a size of an unknown owner is refused as an unknown column.
    """
    if not title or not _is_a_bare_size(name) or _is_the_parts_own(title):
        return ""
    group = term_of(title)
    return f"{group.word} {name} [{group.unit}]" if group.unit and not term_of(name).unit else f"{group.word} {name}"


def _under(title: str, name: str, *, is_its_own: bool) -> str:
    group, own = term_of(title), term_of(name)
    if unit := _unit_in(name):
        return f"{title} [{unit}]"
    if (anothers := _of_the_drive_or_air(title, name)) and not isinstance(name, Named):
        return anothers
    both = f"{group.word} {name}".strip()
    if "size" in group.keys and not own.meanings:  # "inner" and "outer"
        both = next((each for each in (f"diameter {name}", f"Durchmesser {name}") if term_of(each).meanings), both)
    only_groups = not group.kinds or not is_its_own  # as "Duty" and "Dimensions" do, and "Load" over "max" does not
    if own.meanings and (not _is_known(both) or not term_of(both).meanings) and (only_groups or own.keys & group.keys):
        both = both if vocabulary().passed_over_as(term_of(both).word) and is_its_own else name
    return f"{both} [{group.unit}]" if group.unit and not term_of(both).unit else both


def _is_known(header: str) -> bool:
    term = term_of(header)
    return bool((term.meanings and term_of(term.word).meanings) or vocabulary().passed_over_as(term.word))
