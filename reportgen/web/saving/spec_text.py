"""A spec file's bytes, and the bytes that result from editing one of its documents."""

import codecs
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import yaml

from reportgen.errors import Problem, SpecError
from reportgen.messages import Message
from reportgen.spec.text.decoding import decode
from reportgen.spec.text.nodes import Document, read_document, read_documents
from reportgen.web.saving.spans import LINE_END, document_ranges
from reportgen.web.saving.splicing import Splicer
from reportgen.web.saving.values import Edit, Value, Writer, alike, plain, with_edit

# These leave a byte-order mark in the text, so that it is written back.
_CODECS = ("utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


class Unwritable(SpecError):
    """An edit that would not read back as it was meant."""

    def __init__(self, source: str) -> None:
        super().__init__(Problem(source, Message("web-unwritable")))


class Edited(NamedTuple):
    data: bytes  # the whole file
    document: Document


def codec_of(data: bytes, source: str) -> str:
    """The one that gives the text that the reader sees."""
    for codec in _CODECS:
        with suppress(UnicodeError, SpecError):
            if decode(codecs.BOM_UTF8 + data.decode(codec).encode(), source) == decode(data, source):
                return codec
    raise Unwritable(source)


class SpecText:
    def __init__(self, data: bytes, source: str) -> None:
        self.data, self.source = data, source
        self.documents = read_documents(data, source) or [read_document(data, source)]  # which refuses an empty file
        self._codec = codec_of(data, source)
        self._text = data.decode(self._codec)
        ending = LINE_END.search(self._text)
        self._line_end = ending[0] if ending else "\n"
        self._ranges: list[tuple[int, int]] = []

    def value(self, index: int) -> Value:
        return plain(self.documents[index].root)

    def edited(self, index: int, edits: Sequence[Edit]) -> Edited:
        """Only the one document is read again, so that a file of many parts answers as quickly as any other."""
        if not edits:
            return Edited(self.data, self.documents[index])
        try:
            start, end = self._range(index)
            text, wanted = self._text[start:end], self.value(index)
            above = "\n" * len(LINE_END.findall(self._text, 0, start))
            for edit in edits:
                wanted = with_edit(wanted, edit)
                text, document = self._written(text, edit, wanted, above)
        except (yaml.YAMLError, LookupError, ValueError):
            raise Unwritable(self.source) from None
        return Edited((self._text[:start] + text + self._text[end:]).encode(self._codec), document)

    def confirm(self, index: int, edited: Edited) -> None:
        """The whole file must read as it did, but for the edited document, which must read as it was rated."""
        wanted = [plain(document.root) for document in self.documents]
        wanted[index] = plain(edited.document.root)
        if [plain(document.root) for document in read_documents(edited.data, self.source)] != wanted:
            raise Unwritable(self.source)

    def alone(self, index: int) -> bytes:
        """A file of that one document."""
        if len(self.documents) == 1:
            return self.data
        start, end = self._range(index)
        return re.sub(r"\A---[ \t]*\r?\n", "", self._text[start:end]).encode()

    def without(self, index: int) -> bytes | None:
        """None where no document is left."""
        if len(self.documents) == 1:
            return None
        start, end = self._range(index)
        data = (self._text[:start] + self._text[end:]).encode(self._codec)
        wanted = [plain(document.root) for at, document in enumerate(self.documents) if at != index]
        if [plain(document.root) for document in read_documents(data, self.source)] != wanted:
            raise Unwritable(self.source)
        return data

    def _range(self, index: int) -> tuple[int, int]:
        if not self._ranges:
            mark = int(self._text.startswith("\ufeff"))
            ranges = document_ranges(self._text[mark:].rstrip("\x1a\x00"))
            self._ranges = [(start + mark, end + mark) for start, end in ranges]
        return self._ranges[index]

    def _written(self, text: str, edit: Edit, wanted: Value, above: str) -> tuple[str, Document]:
        for unshare in (False, True):
            splicer = Splicer(text, Writer(self._codec), self._line_end)
            if unshare:
                splicer = Splicer(splicer.unshared(edit), splicer.writer, self._line_end)
            written = splicer.edited(edit)
            try:
                document = read_document((above + written).encode(), self.source)
            except SpecError:
                continue
            if alike(plain(document.root), wanted):
                return written, document
        raise Unwritable(self.source)


spec_text = lru_cache(maxsize=16)(SpecText)
