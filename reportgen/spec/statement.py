"""What a source says about a part besides the entries to rate. Every source gives the same records."""

from enum import Enum, auto
from typing import NamedTuple

from reportgen.errors import Place


class Sort(Enum):
    """What a statement is, as far as its source can tell."""

    REMARK = auto()  # a column, a footnote, the rest of a cell: anything that is none of the others
    RIVAL = auto()  # a figure that is known to compete with a rated one
    REPEAT = auto()  # one that is known to agree with it
    NAME = auto()  # of the part
    CASE = auto()  # the name of a load case
    TITLE = auto()  # of the machine, or of a group of parts
    PLACE = auto()  # where the part sits, or where a figure comes from
    BOOKKEEPING = auto()
    OWN_WEIGHT = auto()  # beside a load
    OTHER_SHEET = auto()  # a text on a sheet without parts, whose name is the label
    RESULT = auto()  # p, v or p·v as the author's own sheet calculated it
    NOTE = auto()  # its author vouches that it changes nothing
    IGNORED = auto()  # a column that its author has set aside under `columns`
    # These are also entries to rate. Whether that holds is known only with the material.
    LIMIT_OR_DUTY = auto()  # "Temperature max"
    LIMIT_FOR_ALL = auto()  # a limit above a list's header, where the row names its own material
    DRAWING_FIT = auto()  # a fit that may only be copied from the drawing


class Statement(NamedTuple):
    label: str  # its header or key, as typed. Empty for free text
    text: str
    place: Place
    sort: Sort = Sort.REMARK
    key: str = ""  # of the entry or the result that it stands for
    owner: str = ""  # the rated figure that it stands beside

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.owner, self.label, self.text)))
