"""Makes one header of two rows, as where "Dimensions [mm]" stands over d, D and L."""

from collections.abc import Iterator
from itertools import zip_longest

from reportgen.spec.sources.columns import term_of
from reportgen.spec.text.rows import Row
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import begins_a_word
from reportgen.spec.words.sizes import order_in
from reportgen.spec.words.spelling import DASHES, is_figure, is_unit, kinds_of_unit, pieces
from reportgen.spec.words.terms import PLUS_MINUS, Term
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
    """One letter that is also a symbol, as N is, counts as a unit."""
    unit = cell.removeprefix("in ").strip("[]()")
    return (
        unit
        if kinds_of_unit(PLUS_MINUS.sub("", unit).strip()) and (len(unit) > 1 or unit != cell or unit == "N")
        else ""
    )


def joined(upper: Row, lower: Row) -> list[str]:
    """A title holds for the columns to its right that have none."""
    names, title = [], ""
    for top, low in zip_longest(upper.cells, lower.cells, fillvalue=""):
        title = top or (title if low else "")
        names.append(top if low in ("", top, *DASHES) else _under(title, low, is_its_own=bool(top)))
    return names


def with_titles(header: Row, above: Row) -> list[str]:
    """The row above a header counts where the two make a known word: "Axial" over "load".

    "Dimensions (mm)" gives its unit to the lengths from there to the next title, and "Loads (kN)" to the forces.
    """
    names, group = [], term_of("")
    for index, name in enumerate(header.cells):
        title = above.text(index)
        group, own = term_of(title) if title else group, term_of(name)
        is_in_group = _kind_under(group) in own.kinds
        if is_in_group and not own.unit:
            names.append(f"{name} [{group.unit}]")
            continue
        group = group if is_in_group else term_of("")
        names.append(titled(title, name))
    return names


def titled(title: str, name: str) -> str:
    """Both, if they make a known word. Else the name."""
    both, own = f"{title} {name}", term_of(name)
    if "size" in own.keys and order_in(title) and not order_in(own.word):  # "ID x L x OD" over "Size"
        return f"{title} [{own.unit}]" if own.unit else title
    if begins_a_word("air", title) and "temperature" in own.keys and len(pieces(own.word)) == 1:
        return f"Ambient temperature [{own.unit}]" if own.unit else "Ambient temperature"
    if begins_a_word("drives", title) and "speed" in own.keys:
        return f"Motor {name}"  # which is refused
    is_longer = len(term_of(both).word) > len(title)
    names_parts = bool(own.keys & {"name", "position"})  # under a title block's "Project" or "Type"
    return both if name and title and is_longer and not names_parts and _is_known(both) else name


def _kind_under(group: Term) -> Kind | None:
    """Of the figures to which a title gives its unit."""
    kind = Kind.LENGTH if "size" in group.keys else Kind.FORCE if group.word.casefold() in _FORCES else None
    return kind if kind and is_unit(group.unit, kind) else None


def maybe_anothers(header: Row, above: Row) -> Iterator[str]:
    """ "Housing" over Bore may also stand over the Length beside it, which is read as the part's."""
    owner = ""
    for index, name in enumerate(header.cells):
        title = above.text(index)
        both = f"{title or owner} {name}"
        is_anothers = (title or owner) and term_of(name).kinds and vocabulary().passed_over_as(term_of(both).word)
        owner = (title or owner) if is_anothers else ""
        if is_anothers and not title:
            yield both


def _under(title: str, name: str, *, is_its_own: bool) -> str:
    group, own = term_of(title), term_of(name)
    if unit := _unit_in(name):
        return f"{title} [{unit}]"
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
