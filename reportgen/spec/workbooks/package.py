"""The zip file of XML parts that XLSX and ODS both are."""

import io
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse, parse
from xml.parsers import expat

from reportgen import limits
from reportgen.errors import Problem, SpecError
from reportgen.messages import Message


class Package:
    def __init__(self, data: bytes, source: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        parts = self._archive.infolist()
        unpacked, packed = sum(part.file_size for part in parts), sum(part.compress_size for part in parts)
        if unpacked > limits.XLSX_UNPACKED_BYTES or unpacked > max(10 * limits.MB, limits.XLSX_PACKING_RATIO * packed):
            message = Message("unpacks-too-large", size=unpacked // limits.MB)
            raise SpecError(Problem(source, message))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in parts}

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def tree(self, name: str) -> Element:
        with self._archive.open(self._checked(name)) as part:
            return parse(part).getroot()

    def stream(self, name: str, *, starts: bool = False) -> Iterator[tuple[str, Element]]:
        """Each element as it ends, for parts that are too large to hold. The caller clears what it has read."""
        with self._archive.open(self._checked(name)) as part:
            yield from iterparse(part, ("start", "end") if starts else ("end",))

    def _checked(self, name: str) -> zipfile.ZipInfo:
        """No spreadsheet writes a document type, whose entities could expand past the size limit."""

        def refuse(*_: object) -> None:
            raise ValueError("a document type")

        elements: list[str] = []
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = refuse
        parser.StartElementHandler = lambda tag, _: elements.append(tag)
        with self._archive.open(self._parts[name.lower()]) as part:
            while not elements and (chunk := part.read(4096)):
                parser.Parse(chunk)
        return self._parts[name.lower()]


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    """A name without its namespace, which differs between strict and transitional XLSX."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.attrib.items()}
