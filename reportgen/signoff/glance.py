"""What a report embeds and who signed it, found without its table of objects, which takes most of the time to open it.

It serves only where the file is laid out just as `build` and `sign` write it, and it proves nothing.
"""

import re
import zlib
from collections.abc import Iterator
from typing import Any, NamedTuple

from reportgen import limits
from reportgen.checksum import is_sealed
from reportgen.report.record.attachments import RESULTS_SUFFIX
from reportgen.signoff.syntax import read_object

_EMBEDDED = re.compile(rb"\d+ 0 obj\n<</Type/EmbeddedFile/")
_WANTED = (".resolved.yaml", RESULTS_SUFFIX)
_END = b"%%EOF\n"
_RANGE = re.compile(rb"/ByteRange \[([\d ]+)]")
_WITH_A_VALUE = re.compile(rb"\n/V (\d+) 0 R\n")


class Glance(NamedTuple):
    files: dict[str, bytes]  # the resolved specs and the results
    ranges: dict[str, Any]  # the /ByteRange of each signed field


def glance(data: bytes) -> Glance | None:
    try:
        start = data.rindex(b"\n", 0, data.index(b" 0 obj\n<</Type/EmbeddedFile/")) + 1
        files, position = {}, start
        while _EMBEDDED.match(data, position):  # each is followed by the object that names it
            stream, position = _object(data, position)
            specification, position = _object(data, position)
            if (name := specification["/UF"].text).endswith(_WANTED):
                files[name] = zlib.decompressobj().decompress(stream.packed, limits.EMBEDDED_FILE_BYTES)
                if sum(map(len, files.values())) > limits.EMBEDDED_FILE_BYTES:
                    return None
        built = data.index(_END, position) + len(_END)
        ranges = dict(_ranges(data, built))
        is_whole = is_sealed(data, built) and data.endswith(_END) and data.count(b"/ByteRange", built) == len(ranges)
    except (ValueError, TypeError, KeyError, AttributeError, zlib.error):
        return None
    return Glance(files, ranges) if is_whole else None


def _ranges(data: bytes, start: int) -> Iterator[tuple[str, Any]]:
    for value in _WITH_A_VALUE.finditer(data, start):
        field, _ = _object(data, data.rindex(b"\n", 0, data.rindex(b" 0 obj\n", 0, value.start())) + 1)
        numbers = _RANGE.search(data, data.index(b"\n%b 0 obj\n" % value[1], start))
        if numbers:
            yield field["/T"].text, [int(each) for each in numbers[1].split()]


def _object(data: bytes, position: int) -> tuple[Any, int]:
    _, value, end = read_object(data, position, lambda length: length)
    return value, end
