"""Recognises numbers in text without reading them as quantities: the patterns that the later stages share."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from reportgen.errors import Refusal
from reportgen.spec.text.dates import read_date
from reportgen.spec.text.quantity import read_quantity, tidy
from reportgen.spec.units import Kind

DASHES = ("-", "–", "—", "n/a", "N/A")  # "does not apply"
PLUS_MINUS = re.compile(r"±|\+/?[-−]")
DIGIT = re.compile(r"\d")
LETTERS = re.compile(r"[^\W\d_]+")
NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
FREE_NUMBER = re.compile(r"(?<![\w-])\d")  # not the end of a name, as in PA6
DATE = re.compile(r"\d{1,4}([-./])\d{1,2}\1\d{2,4}\b.*")
SERIAL_NUMBER = re.compile(r"\d{4,}(?![.,]| ?[^\W\d])")  # of an order or a machine
LIST_INDEX = re.compile(r"\[\d+\]")  # as in inputs.cases[2]

# Decimal commas, and a figure that a CSV file cut in two at its comma
DECIMAL_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,])|(?<![\d,])0,\d")
CUT_NUMBER = re.compile(r"[-+±]?\d+,\d")
CUT_THOUSANDS = re.compile(r"([1-9]\d?,\d{3}|[1-9]\d\d,\d00)(\.\d+)?( ?[^\d,]+)?")
CUT_DECIMALS = re.compile(r"[-+±]?\d+,(\d|[27]5)( ?[^\d,.]+)?|0,\d.*")
CUT_BEFORE_A_ZERO = re.compile(r"\d+,0\d\d( ?[^\d,]+)?")  # nobody types a speed of 000
MILLIMETRES_TO_THREE_DECIMALS = re.compile(r"([1-9]\d{1,2}),(\d{3}) ?mm")

# A figure with something before or after it
_FIT = r"(?:[a-hjkmnpr-u]|js)(?:[5-9]|1[0-3])"  # an ISO 286 class
WITH_A_FIT = re.compile(rf"(.*\d(?: ?mm)?) ?\(?({_FIT}(?: ?/ ?{_FIT})?)\)?( mm)?", re.IGNORECASE)
BEFORE_A_FIGURE = re.compile(r"[~≈] ?|([^\W\d]+)\.? (?=[\dØ±])")
LABEL_AND_FIGURE = re.compile(r"(\D{2,60}?) ([-+±Ø]?\d.*)")
LABEL_AND_VALUE = re.compile(r"([^:=]{1,60}?) ?(?:=|(?<!\d):|:(?!\d)) ?(.+)")  # not at the colon of 12:30
WORD_AND_NUMBER = re.compile(r"([^\W\d]+)\W+(?:(?:of|is|are|to|up to|max|von|ist|bis)\W+)?\d", re.IGNORECASE)
SYMBOL_AND_SUBSCRIPT = re.compile(r"(\w)[ _,]?(?:max|min|peak|nom|\d)\.?")  # T max, F2
SWEEP = re.compile(r"(0|[-−]\d+) ?(?:°|deg)? ?(?:to|bis|\.{2,3}|…|[-–]) ?\+?(\d+) ?(°|deg\w*|Grad)", re.IGNORECASE)
FACTOR = re.compile(r"thousand|tausend|doubl|doppel|multipl|\d ?%|\d[.,]\d|(?<!\w)[x×] ?\d|\d ?[x×](?!\w)", re.I)
ONLY_A_FACTOR = re.compile(r"\(?([x×] ?10\S*|in (thousands|tausend))\)?", re.IGNORECASE)
PAGE_NUMBER = re.compile(r"(page|sheet|seite|blatt) \d+ ?(of|von|/) ?\d+", re.IGNORECASE)

# Sizes, threads and grades
SIZE = re.compile(r"\d[^x×*]{0,10}[x×*].{0,5}\d", re.IGNORECASE)
THREE_DIMENSIONS = re.compile(r"(\d+(?:[.,]\d+)?) ?[x×/] ?Ø?[\d.,]+ ?[x×] ?(\d+(?:[.,]\d+)?)")
BORE_AND_OUTSIDE = re.compile(r"([Øø⌀∅]? ?[\d.,]+) ?/ ?([Øø⌀∅]? ?[\d.,]+.*)")
SLASHED_SIZE = re.compile(r"[Øø⌀∅]? ?[\d.,]+( ?/ ?[\d.,]+){2}\D*")
INCH_FRACTION = re.compile(r"/ ?(2|4|8|16|32|64)\b")
LENGTH_IN_WORDS = re.compile(r'\d ?(mm|in|zoll|")|[Øø⌀]', re.IGNORECASE)
AFTER_A_DIAMETER_SIGN = re.compile(r"[Øø⌀∅] ?(\d+(?:[.,]\d+)?)(?![\d/])")
THREAD = re.compile(r"(Tr|T|M|Sq) ?\d|.*acme", re.IGNORECASE)
FASTENING_THREAD = re.compile(r"M ?\d|.*UN[CF]", re.IGNORECASE)
THREAD_WITHOUT_PITCH = re.compile(r"(tr?) ?(\d\d?)", re.IGNORECASE)  # T8
HARDNESS = re.compile(r"\d\d ?(?:\+ ?\d ?)?HRC|HRC ?\d\d", re.IGNORECASE)
LUBRICANT_GRADE = re.compile(r"(ep|nlgi|vg|sae|hlp|clp|h)?\d{1,3}(w\d{0,3})?")

_LEADING_NUMBER = re.compile(r"[Øø⌀]?[\d\s.,'’±+-]*?(?=1/[a-z]|[^\d\s.,'’±+-]|$)")
_FIGURE = re.compile(r"[-+±Øø⌀<>≤≥~]? ?[.,]?\d(?!/[a-z])")  # but not the unit 1/min
_IN_A_SENTENCE = re.compile(
    r"((?<![\w.,])-)?(?<![\d.,])(?<![^\W_øØx])(\d+(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d+)?)( ?)"
    r"(?=((?:1/|deg ?|° (?=[CF]\b))?[°/%\"a-zA-Zµ][^\s,;)]*))"
)


def is_figure(text: str) -> bool:
    """Whether it starts with a number."""
    return _FIGURE.match(text) is not None


def is_zero(text: str) -> bool:
    return re.fullmatch(r"0+([.,]0*)?( ?[a-zA-Z]+)?", text) is not None


def is_formula(text: str) -> bool:
    return text.startswith("=")


def is_unit(text: str, kind: Kind) -> bool:
    return kind in kinds_of_unit(text)


def looks_like_a_size(text: str) -> bool:
    return SIZE.search(text[:100]) is not None


@lru_cache(maxsize=4096)
def kinds_of_unit(text: str) -> frozenset[Kind]:
    """The kinds of quantity that it can measure."""

    def measures(kind: Kind) -> bool:
        try:
            return read_quantity(f"2 {text}", kind).unit == text
        except Refusal:
            return False

    return frozenset(filter(measures, Kind)) if 0 < len(text) <= 60 else frozenset()


@lru_cache(maxsize=4096)
def kinds_of_value(text: str) -> frozenset[Kind]:
    """The kinds that its unit can measure, even if its number cannot be read."""
    text = tidy(text[:100])
    number = _LEADING_NUMBER.match(text)
    if not (number and is_figure(text)):
        return frozenset()
    return kinds_of_unit(re.sub(r"^(/\d+|[eE][-+]?\d+) ?", "", text[number.end() :]))


def value_of(text: str, kind: Kind) -> float | None:
    """In internal units. None if it is no quantity of that kind."""
    with suppress(Refusal):
        return read_quantity(text, kind).value
    return None


def first_number(text: str) -> float:
    """Without regard to its unit, and with a comma before three digits as thousands. 0 if there is none."""
    found = NUMBER.search(re.sub(r"(?<=[1-9]),(?=\d{3}\b)", "", text[:30]))
    return float(found[0].replace(",", ".")) if found else 0.0


def is_only_a_date(text: str) -> bool:
    """With or without a time of day. Whether its day or its month comes first does not matter here."""
    with suppress(Refusal):
        return bool(read_date(text[:60])) and not text.isdecimal()
    return re.fullmatch(r"\d{1,4}([-./])\d{1,2}\1\d{2,4}[ T,]*[\d:]*( ?[ap]m| ?Uhr)?", text, re.IGNORECASE) is not None


def without_dates(text: str) -> str:
    return re.sub(r"\b(\d{4}-\d\d-\d\d|\d\d?([./])\d\d?\2(?:19|20)\d\d)\b", "", text)


def decimals_of(text: str) -> int:
    found = re.match(r"\d*[.,](\d+)", text)
    return len(found[1]) if found else 0


def figures_in(sentence: str) -> Iterator[tuple[str, str, bool]]:
    """Each number that has a word or a sign after it, that word, and whether a space parts them.

    1,500 and 1.500 are given as 1500, the higher reading.
    """
    for found in _IN_A_SENTENCE.finditer(sentence):
        if found[2].isdecimal() and re.match(r"in [^\W\dx]", sentence[found.end() :]):
            continue  # "Bush 2 in front"
        number = re.sub(r"(?:(?<=[1-9])|(?<=\d0))[.,](?=\d{3}\b)", "", found[2])
        yield f"{found[1] or ''}{number}", found[4].rstrip(".!:"), bool(found[3])
