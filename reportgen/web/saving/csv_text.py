"""Changes one row of a CSV file, and leaves every other byte as it is."""

import csv
import io
import re
from collections.abc import Sequence

from reportgen.spec.text.rows import Row, trimmed
from reportgen.web.saving.spec_text import Unwritable, codec_of

_LINE = re.compile(r"[^\r\n]*(?:\r\n|[\r\n]|$)")


def with_rows(data: bytes, source: str, row: Row, new: Sequence[Sequence[str]]) -> bytes:
    """`new` takes the place of the row: one row corrects it, none removes it, and two duplicate it."""
    codec = codec_of(data, source)
    text = data.decode(codec)
    mark, lines = "\ufeff" * text.startswith("\ufeff"), _LINE.findall(text.removeprefix("\ufeff"))
    for delimiter in ",;\t|":
        if span := _lines_of(row, lines, delimiter):
            old, written = "".join(lines[span]), io.StringIO()
            ending = old[len(old.rstrip("\r\n")) :]
            between = ending or lines[0][len(lines[0].rstrip("\r\n")) :] or "\n"
            padded = ([*trimmed(cells), *[""] * (row.fields - len(trimmed(cells)))] for cells in new)
            csv.writer(written, delimiter=delimiter, lineterminator=between).writerows(padded)
            lines[span] = [written.getvalue() if ending else written.getvalue().removesuffix(between)]
            try:
                return (mark + "".join(lines)).encode(codec)
            except UnicodeError:  # a sign that the old code page lacks
                return "".join(lines).encode("utf-8-sig")
    raise Unwritable(source)


def _lines_of(row: Row, lines: Sequence[str], delimiter: str) -> slice | None:
    """None unless this delimiter gives the cells that the reader saw."""
    reader, start = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 0
    for number, fields in enumerate(reader, 1):
        if number == row.number:
            is_it = [cell.split() for cell in trimmed(fields)] == [cell.split() for cell in row.cells]
            return slice(start, reader.line_num) if is_it else None
        start = reader.line_num
    return None
