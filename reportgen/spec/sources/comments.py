"""Gives a workbook's comments and text boxes to the parts that they are about, as unread text."""

from collections import defaultdict
from collections.abc import Sequence

from reportgen.spec.sources.columns import Role
from reportgen.spec.sources.header import Header
from reportgen.spec.sources.surroundings import free_text, place_in
from reportgen.spec.statement import Sort, Statement
from reportgen.spec.text.rows import Row

_AS_THEIR_COLUMN = (Sort.BOOKKEEPING, Sort.NOTE, Sort.IGNORED)


def comments_by_part(header: Header, parts: Sequence[Row], struck: Sequence[Row]) -> dict[int, list[Statement]]:
    """By the part's row; 0 is for all.

    A comment on a part's cell is about that part. Any other, and a text box, may be about all of them.
    """
    sheet, stated = header.sheet, defaultdict[int, list[Statement]](list)
    live, dead = {row.number for row in parts}, {row.number for row in struck}
    for row, at, text, is_a_box in (each for each in sheet.comments if not each.text.startswith("#")):
        number, index = (at + 1, row - 1) if sheet.headings else (row, at)
        place, is_above = place_in(header.source, sheet, row, at), not sheet.headings and row < header.number
        if is_a_box or is_above or index >= len(header.columns):
            stated[number if number in live and not is_a_box else 0] += free_text(
                text, place, Sort.TITLE if is_a_box and is_above else Sort.REMARK
            )
        elif number not in dead and (column := header.columns[index]).role is not Role.SET_ASIDE:
            sort = column.sort if column.sort in _AS_THEIR_COLUMN else Sort.REMARK
            label, owner = (column.header, "") if sort is Sort.IGNORED else ("", column.header)
            stated[number if number in live else 0].append(Statement(label, text, place, sort, owner=owner))
    return stated
