"""What a number format makes of a cell's value: its unit, sign and scale. The value is never rounded."""

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from reportgen.errors import Refusal, quoted
from reportgen.messages import Message
from reportgen.spec.text.quantity import plain_number

GENERAL = "General"
_TOKEN = re.compile(
    r"""  "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | \[\$(?P<symbol>[^]]*?)(?:-[0-9A-F]*|-[a-z]{1,3}-[^]]*)?]
        | (?P<space>_.) | (?P<fill>\*.)
        | \[(?P<comparison>[<>=]{1,2})\ *(?P<bound>[-+]?[\d.]+(?:e[-+]?\d+)?)]
        | (?P<digits> general | standard | [.,]*[0\#?][0\#?.,]* (?:e[-+][0\#]+ | (?:\\?\ |"\ ")*[0\#?]*/[\d\#?]+)? ,* )
        | (?P<date> \[[hms]+] | [dmyhs] ) | (?P<colour>\[[^]]*]) | (?P<sign>[;%@,]) | (?P<bare>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_LEADING_SIGNS = re.compile(r"(?P<words>.*?)(?P<signs>[-+±/Øø⌀∅ ]*)", re.DOTALL)
_IDLE_WORDS = re.compile(r"[^\d]*[=:]|(ca|approx|max|min|dia)\.?|[~≈]", re.IGNORECASE)  # "F = ", "ca. "


class Shown(NamedTuple):
    text: str  # for the reader of quantities: the exact number, then its unit
    label: str  # in the format's own order, with its leading and trailing zeros


class _Section(NamedTuple):
    """One of a format's parts between semicolons. `words` stand before, between and after its `digits`."""

    words: list[str]
    digits: list[str]
    comparison: str
    bound: float
    percent_signs: int
    thousands: int  # each comma after the digits divides by 1000
    is_date: bool

    def holds_for(self, value: float) -> bool:
        return bool(_COMPARISONS.get(self.comparison, operator.ne)(value, self.bound))


def is_date(code: str) -> bool:
    return _sections(code)[0].is_date


def changes_meaning(code: str) -> bool:
    """Whether the format adds a unit or a scale to any value."""
    return any(s.thousands or s.is_date or "".join(s.words).strip("-() ") for s in _sections(code))


def show_text(text: str, code: str) -> str:
    """A format's section with an @ puts words round a text."""
    section = _sections(code)[-1]
    return text.join(section.words).strip() if text and section.digits == ["@"] else text


def show_number(value: float, code: str) -> Shown:
    """Raises Refusal where what the cell shows and what it holds leave two readings."""
    section = _section_for(value, code)
    cell = {"value": plain_number(value), "format": quoted(code)}
    if not section.digits or section.is_date:
        raise Refusal(Message("format-hides-value", **cell))
    number = Decimal(repr(abs(value))).scaleb(2 * section.percent_signs - 3 * section.thousands).normalize()
    before, after, minus = section.words[0].lstrip(), section.words[-1].rstrip(), "-" * (value < 0)
    if value < 0:  # its own section spells the sign, or puts brackets for it
        before, after = re.sub(r"[-−(]", "", before) if "+/-" not in before else before, after.removesuffix(")")
    if len(section.digits) > 1:
        if number != int(number) or "".join(section.digits).strip("0#?"):
            raise Refusal(Message("format-splits-digits", **cell))
        text = f"{minus}{before}{_interleaved(int(number), section)}{after}".strip()
        return Shown(text, text)
    if section.thousands and not any(letter.isalpha() for letter in before + after):
        raise Refusal(Message("format-scales", shown=f"{number:f}", **cell))
    label = f"{minus}{before}{_padded(number, section.digits[0])}{after}".strip()
    return Shown(_as_quantity(before, minus + plain_number(float(number)), after.strip()), label)


def _section_for(value: float, code: str) -> _Section:
    sections = [section for section in _sections(code)[:3] if section.digits != ["@"]] or _sections(GENERAL)
    first = sections[0]
    if any(section.comparison for section in sections):
        if len(sections) == 3 and not sections[1].comparison:
            sections[1] = sections[1]._replace(comparison="<", bound=0.0)
        fitting = (section for section in sections if not section.comparison or section.holds_for(value))
        chosen = next(fitting, _sections(GENERAL)[0])
    else:
        index = 0 if value > 0 else 1 if value < 0 else 2
        chosen = sections[index] if index < len(sections) else first
    if value == 0 and not "".join(chosen.digits).strip("?"):  # a dash or a blank for zero
        return next((section for section in sections if section.digits), _sections(GENERAL)[0])
    return chosen


def _as_quantity(before: str, number: str, after: str) -> str:
    """A unit that stands first, as a currency's does, goes last. Other words stay, for the reader to refuse."""
    lead = _LEADING_SIGNS.fullmatch(before)
    words, signs = (lead["words"].strip(), lead["signs"].strip()) if lead else (before, "")
    if _IDLE_WORDS.fullmatch(words):
        words = ""
    if words and not after and not words[0].isdigit():
        words, after = "", words
    return f"{words} {signs}{number} {after}".strip()


def _padded(number: Decimal, digits: str) -> str:
    whole, _, decimals = f"{number:f}".partition(".")
    if not digits.strip("0#?.,"):
        wanted_whole, _, wanted_decimals = digits.partition(".")
        whole, decimals = whole.zfill(wanted_whole.count("0")), decimals.ljust(wanted_decimals.count("0"), "0")
    return f"{whole}.{decimals}".rstrip(".")


def _interleaved(number: int, section: _Section) -> str:
    """A drawing number under a format such as 000-000, filled from the right."""
    rest, text = str(number).zfill("".join(section.digits).count("0")), ""
    for digits, words in zip(section.digits[:0:-1], section.words[-2:0:-1], strict=True):
        rest, text = rest[: -len(digits)], words + rest[-len(digits) :] + text
    return rest + text


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code or GENERAL):
        if token["sign"] == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[re.Match[str]]) -> _Section:
    words, digits, comparison, bound, thousands = [""], [], "", 0.0, 0
    for token in tokens:
        if token["digits"] or token["sign"] == "@":
            digits.append(token[0].rstrip(","))
            words.append("")
            thousands += len(token[0]) - len(token[0].rstrip(",")) + token[0].count(",.")
        elif token["comparison"]:
            comparison, bound = token["comparison"], float(token["bound"])
        elif token["space"]:
            words[-1] += " "
        else:
            words[-1] += token["quoted"] or token["escaped"] or token["symbol"] or token["sign"] or token["bare"] or ""
    percent_signs = sum(token["sign"] == "%" for token in tokens)
    return _Section(words, digits, comparison, bound, percent_signs, thousands, any(t["date"] for t in tokens))
