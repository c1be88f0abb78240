"""Measures text and breaks it into lines. Text is never parsed as markup here."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from reportgen.pdf.embedding import pending
from reportgen.pdf.fonts import Face
from reportgen.pdf.look import Look, Style
from reportgen.report.document.runs import Run

_SCRIPT_SIZE = 0.72
_SMALLEST = 0.55
_RISE = {-1: -0.2, 0: 0, 1: 0.36}
_WORD = r"\n|[^ \n]+ *| +"
_WORD_OR_IDEOGRAPH = r"\n|[\u2e80-\ud7af\uff00-\uffef] *|[^ \n\u2e80-\ud7af\uff00-\uffef]+ *| +"  # slow to compile


class Span(NamedTuple):
    face: Face
    size: float
    rise: float
    colour: str  # as an operator
    text: str


class Line(NamedTuple):
    width: float
    spans: tuple[Span, ...]
    operators: str


def _spans(run: Run, style: Style, look: Look) -> Iterator[Span]:
    size = style.size * (_SCRIPT_SIZE if run.script else 1)
    colour = f"{look.operands[run.colour or style.colour]} rg"
    for face, text in look.fonts.split(run.text, run.bold or style.bold, run.italic):
        yield Span(face, size, style.size * _RISE[run.script], colour, text)


def _line(spans: Iterable[Span], with_last_space: bool = False) -> Line:
    spans, width, operators = tuple(spans), 0.0, ""
    for face, size, rise, colour, text in spans:
        width += face.width(text) * size
        if face.encodable.issuperset(text):
            shown = f"{colour}/{face.name} {size:.2f} Tf({text.translate(face.escapes)})Tj"
        else:
            shown = colour + pending(face, size, text)
        operators += f" {rise:.2f} Ts {shown} 0 Ts " if rise else f" {shown}"
    if spans and text.endswith(" ") and not with_last_space:  # it is kept, so that extracted words stay apart
        width -= face.width(" ") * size
    return Line(width, spans, operators)


@lru_cache(maxsize=2048)
def single_line(runs: tuple[Run, ...], style: Style, look: Look) -> Line:
    """Unbroken, with its spaces as they are."""
    return _line([span for run in runs for span in _spans(run, style, look)], with_last_space=True)


@lru_cache(maxsize=2048)
def wrap(runs: tuple[Run, ...], style: Style, look: Look, width: float, most: int = 0) -> tuple[Line, ...]:
    """Lines no wider than `width`. A word that is too long is cut; past `most` lines an ellipsis ends the text."""
    if len(runs) == 1 and "\n" not in runs[0].text:
        line = _line(_spans(Run(runs[0].text.strip(" "), *runs[0][1:]), style, look))
        if line.width <= width:
            return (line,)
        if " " not in runs[0].text.strip(" ") and width / line.width >= _SMALLEST:
            # A number or a unit that is cut in two can be misread; one set smaller cannot.
            return (_line(span._replace(size=span.size * width / line.width) for span in line.spans),)
    lines = _break(_words(runs, style, look), width)
    if most and len(lines) > most:
        ellipsis = next(_spans(Run("…"), style, look))
        rest = [[span._replace(text=c)] for line in lines[most - 1 : most + 1] for span in line for c in span.text]
        lines[most - 1 :] = [[*_break(rest, width - ellipsis.size)[0], ellipsis]]
    return tuple(_line(_joined(line)) for line in lines)


def _words(runs: tuple[Run, ...], style: Style, look: Look) -> list[list[Span]]:
    """The stretches between the places where a line may break. An empty one forces a break."""
    words: list[list[Span]] = []
    open_word = False
    for run in runs:
        for text in re.findall(_WORD if max(run.text, default="") < "\u2e80" else _WORD_OR_IDEOGRAPH, run.text):
            if text == "\n":
                words.append([])
            elif text[0] != " " or open_word:
                spans = list(_spans(Run(text, *run[1:]), style, look))
                if open_word and text[0] < "\u2e80":
                    words[-1] += spans
                else:
                    words.append(spans)
            open_word = text[-1] not in " \n"
    return words


def _break(words: list[list[Span]], width: float) -> list[list[Span]]:
    lines: list[list[Span]] = [[]]
    used = 0.0
    pending = words[::-1]
    while pending:
        word = pending.pop()
        if not word:
            lines.append([])
            used = 0
            continue
        whole = sum(span.face.width(span.text) * span.size for span in word)
        inked = whole - (word[-1].face.width(" ") * word[-1].size if word[-1].text[-1] == " " else 0)
        if _SMALLEST * inked <= width < inked:  # set smaller, as a word alone is, rather than cut
            word = [span._replace(size=span.size * width / inked) for span in word]
            whole, inked = whole * width / inked, width
        if inked > width and (len(word) > 1 or len(word[0].text) > 1):
            pending += [[span._replace(text=c)] for span in word[::-1] for c in span.text[::-1]]
            continue
        if used + inked > width and lines[-1] and inked > 0:
            lines.append([])
            used = 0
        lines[-1] += word
        used += whole
    return lines


def _joined(spans: list[Span]) -> Iterator[Span]:
    start = 0
    for end in range(1, len(spans) + 1):
        if end == len(spans) or spans[end][:4] != spans[start][:4]:
            yield spans[start]._replace(text="".join(span.text for span in spans[start:end]))
            start = end
