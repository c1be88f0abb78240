"""Every use of reportlab's private API. Nothing here changes reportlab's global state.

reportlab alone cannot write PDF/A: it ends streams without a line end, drops the catalog and page keys
that it does not know, and starts each page in a font that is not embedded.
"""

import io
import re
import threading
import zlib
from array import array
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Any

from reportlab.pdfbase import pdfdoc
from reportlab.pdfbase.ttfonts import TTFontFace
from reportlab.pdfgen.canvas import Canvas

_VERSION = (1, 7)
_FAST = 3  # zlib level; the higher ones cost twice the time for 5 % of the size
_WITHIN_A_KEYWORD = re.compile(rb"(?<=ob)(?=j)|(?<=trail)(?=er)")


class FontFile:
    """A TrueType font, read and cut into subsets by reportlab, but never registered with it."""

    def __init__(self, data: bytes) -> None:
        face = self._face = TTFontFace(io.BytesIO(data))
        self._lock = threading.Lock()  # subsetting moves a read position that all threads share
        self.name: str = "".join(c for c in face.name.decode("latin-1") if c.isascii() and (c.isalnum() or c == "-"))
        self.widths: dict[str, float] = {
            chr(code): width / 1000 for code, width in face.charWidths.items() if face.charToGlyph.get(code)
        }
        self.missing_width: float = face.defaultWidth
        box = " ".join(f"{edge:.0f}" for edge in face.bbox)
        self.metrics = (
            f"/Flags {face.flags}/FontBBox[{box}]/ItalicAngle {face.italicAngle:.1f}/StemV {face.stemV}"
            f"/Ascent {face.ascent:.0f}/Descent {face.descent:.0f}/CapHeight {face.capHeight:.0f}"
        )

    def subset(self, characters: str) -> bytes:
        """A font in which code n draws the nth character."""
        with self._lock:
            return bytes(
                self._face.makeSubset([ord(character) if character != "\0" else -1 for character in characters])
            )


class _Object(pdfdoc.PDFObject):  # type: ignore[misc]
    def __init__(self, body: bytes) -> None:
        self.body = body

    def format(self, document: object) -> bytes:
        return self.body


class _Canvas(Canvas):  # type: ignore[misc]
    def _make_preamble(self) -> None:
        self._preamble = ""


@lru_cache(maxsize=16)
def _deflate_repeated(data: bytes) -> bytes:
    return _deflate(data, zlib.Z_DEFAULT_COMPRESSION)


def _deflate(data: bytes, level: int) -> bytes:
    """zlib copies what it cannot compress. A viewer that repairs a file must not find an attached PDF's objects."""
    packed = zlib.compress(data, level)
    if b"obj" not in packed and b"trailer" not in packed:
        return packed
    packer = zlib.compressobj(level)
    pieces = (packer.compress(each) + packer.flush(zlib.Z_SYNC_FLUSH) for each in _WITHIN_A_KEYWORD.split(data))
    return b"".join(pieces) + packer.flush()


def stream(entries: str, data: bytes, *, deflate: bool = True, repeated: bool = False) -> bytes:
    """A stream object's body. `repeated` data recurs from report to report, and is compressed only once."""
    if deflate:
        data = _deflate_repeated(data) if repeated else _deflate(data, _FAST)
        entries += "/Filter/FlateDecode"
    return b"<<%s/Length %d>>\nstream\n%s\nendstream\n" % (entries.encode(), len(data), data)


def string(text: str) -> str:
    """Any text as a PDF string. In hexadecimal, nothing in it can be taken for PDF syntax."""
    plain = text.isascii() and text.isprintable()
    return f"<{text.encode().hex()}>" if plain else f"<feff{text.encode('utf-16-be').hex()}>"


class PdfFile:
    """A reportlab document, and the means to add the objects that it has no call for.

    reportlab keeps about 1 kB for each object until the end, and a dossier has 250 tags for each part. So an added
    object only takes its number from the document, and goes into the file at once.
    """

    def __init__(self, size: tuple[float, float]) -> None:
        self._canvas: Any = _Canvas(io.BytesIO(), pagesize=size, invariant=True, pageCompression=0, pdfVersion=_VERSION)
        self._document: Any = self._canvas._doc
        self._paper = "[0 0 {:g} {:g}]".format(*size).encode()
        self._data = bytearray(pdfdoc.PDFFile(_VERSION).format(self._document))
        self._offsets = array("Q")  # of each object, from number 1
        self.resources: dict[str, bytes] = {}  # the bodies of fonts and pictures, by reference
        self._bookmarks = 0

    def reserve(self, count: int = 1) -> range:
        """The numbers of objects that are filled in later."""
        first = self._document.objectcounter + 1
        self._document.objectcounter += count
        return range(first, first + count)

    def fill(self, number: int, body: str | bytes) -> None:
        body = body.encode() if isinstance(body, str) else body
        self._place(number, [len(self._data)])
        self._data += b"%d 0 obj\n" % number
        self._data += body
        self._data += b"endobj\n" if body.endswith(b"\n") else b"\nendobj\n"

    def fill_all(self, numbers: range, bodies: Sequence[str]) -> None:
        """Many small objects, all in ASCII."""
        objects = [f"{number} 0 obj\n{body}\nendobj\n" for number, body in zip(numbers, bodies, strict=True)]
        self._place(numbers.start, accumulate(map(len, objects[:-1]), initial=len(self._data)))
        self._data += "".join(objects).encode("ascii")

    def _place(self, first: int, offsets: Iterable[int]) -> None:
        placed = array("Q", offsets)
        self._offsets.frombytes(bytes(placed.itemsize * (self._document.objectcounter - len(self._offsets))))
        self._offsets[first - 1 : first - 1 + len(placed)] = placed

    def add(self, body: str | bytes) -> str:
        """The new object's reference."""
        (number,) = self.reserve()
        self.fill(number, body)
        return f"{number} 0 R"

    def add_resource(self, body: str | bytes) -> str:
        body = body.encode() if isinstance(body, str) else body
        self.resources[reference := self.add(body)] = body
        return reference

    def bookmark(self, title: str, level: int, top: float, closed: bool) -> None:
        """On the page that is added next."""
        self._bookmarks += 1
        self._canvas.bookmarkPage(key := f"b{self._bookmarks}", fit="XYZ", top=f"{top:.2f}")
        self._canvas.addOutlineEntry(title, key, level, closed=closed)

    def add_page(self, number: int, content: bytes, entries: dict[str, str]) -> None:
        """Under a number that was reserved for it."""
        document = self._document
        latest, document.objectcounter = document.objectcounter, number - 1
        self._canvas.showPage()
        document.objectcounter = latest
        page = document.Pages.pages[-1]
        page.Contents, page.MediaBox = self.add(stream("", content)).encode(), self._paper
        page.stream = page.Trans = page.Rotate = None
        # As plain bytes, reportlab would take /Annots for a list of numbers.
        _extend(page, {key: _Object(value.encode()) for key, value in entries.items()})

    def finish(self, catalog: dict[str, str], information: str, identifier: bytes) -> bytearray:
        document = self._document
        _extend(document.Catalog, {key: value.encode() for key, value in catalog.items()})
        root, about = document.Reference(document.Catalog), document.Reference(_Object(information.encode()))
        document.Outlines.prepare(document, self._canvas)
        if document.Outlines.ready < 0:
            document.Catalog.Outlines = None
        waiting, seen = document.numberToId, 0
        while fresh := list(waiting.items())[seen:]:  # formatting one object can bring up another
            seen = len(waiting)
            for number, name in fresh:
                self.fill(number, pdfdoc.format(document.idToObject[name], document, toplevel=1))
        start, count = len(self._data), len(self._offsets)
        self._data += b"xref\n0 %d\n0000000000 65535 f \n" % (count + 1)
        self._data += b"%010d 00000 n \n" * count % tuple(self._offsets)
        self._data += pdfdoc.PDFTrailer(start, count + 1, Root=root, Info=about, ID=identifier).format(document)
        return self._data


def _extend(dictionary: Any, entries: dict[str, object]) -> None:
    known: Sequence[str] = dictionary.__NoDefault__
    dictionary.__NoDefault__ = [*known, *entries]
    for key, value in entries.items():
        setattr(dictionary, key, value)
