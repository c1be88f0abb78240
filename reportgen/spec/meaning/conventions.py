"""The one table of what a spec and a list's row do differently. No other code asks where an entry came from."""

from typing import NamedTuple

from reportgen.errors import Place


class Conventions(NamedTuple):
    has_headers: bool  # its labels head columns: they have no block to say what they mean, and are already placed
    has_blanks: bool  # it has a cell for every column, so a dash or a drawing's fit may stand where nothing applies
    may_repeat: bool  # two columns may give one figure, as Bore and Shaft do, if they agree


SPEC = Conventions(has_headers=False, has_blanks=False, may_repeat=False)
ROW = Conventions(has_headers=True, has_blanks=True, may_repeat=True)


def conventions_at(place: Place) -> Conventions:
    return ROW if place.cell else SPEC
