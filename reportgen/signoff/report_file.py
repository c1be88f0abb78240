"""Opens a report and reads what it embeds, within limits."""

import hashlib
import json
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from reportgen import limits
from reportgen.errors import NotVerified, Problem, ReportgenError
from reportgen.files import read_bytes
from reportgen.messages import Message
from reportgen.report.record.attachments import RESULTS_SUFFIX
from reportgen.signoff.objects import Page, Revision, parse
from reportgen.signoff.syntax import Reference, Stream
from reportgen.version import FORMAT


class _EmbeddedFiles(Mapping[str, bytes]):
    """Each is unpacked when it is asked for, and not kept."""

    def __init__(self, streams: Mapping[str, Reference], unpack: Callable[[Reference], bytes]) -> None:
        self._streams, self._unpack = streams, unpack

    def __getitem__(self, name: str) -> bytes:
        return self._unpack(self._streams[name])

    def __contains__(self, name: object) -> bool:
        return name in self._streams

    def __iter__(self) -> Iterator[str]:
        return iter(self._streams)

    def __len__(self) -> int:
        return len(self._streams)


class ReportFile:
    def __init__(self, source: str, data: bytes) -> None:
        self.source, self.data = source, data
        self._counted: set[Reference] = set()
        self._unpacked = 0
        if b"%PDF-" not in data[:1024]:
            raise ReportgenError(Problem(source, Message("not-a-pdf")))
        with self.reading():
            self.reader = parse(data)
            self.latest = Revision(self.reader, data, self.reader.total_revisions - 1)
            if "/Encrypt" in self.latest.trailer:
                raise ValueError("it is encrypted")
            self.file_specifications: dict[str, Any] = {}
            streams: dict[str, Reference] = {}
            for name, specification in self._embedded(self.latest.get(self.latest.catalog, "/Names", "/EmbeddedFiles")):
                if name in streams:
                    raise ValueError(f"two embedded files are named {name!r}")
                self.file_specifications[name] = specification
                streams[name] = self.latest.get(specification, "/EF")["/F"]
            self.file_streams = set(streams.values())
            self.files: Mapping[str, bytes] = _EmbeddedFiles(streams, self.unpack)
            (self.results_name,) = [name for name in self.files if name.endswith(RESULTS_SUFFIX)] or [""]
            if not self.results_name:
                raise ValueError("it embeds no results")

    @classmethod
    def open(cls, path: str | Path) -> "ReportFile":
        return cls(str(path), read_bytes(path, limits.PDF_BYTES, ReportgenError))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """A damaged file can trip the parser in any way; all of them end in one plain message."""
        try:
            yield
        except (ReportgenError, MemoryError):
            raise
        except Exception as error:
            cause = " ".join(str(error).split())[:120] or type(error).__name__
            if b"CreatorTool>reportgen " in self.data or b"/Creator(reportgen " in self.data:
                message = Message("report-damaged", cause=cause)
                raise NotVerified(Problem(self.source, message)) from None
            message = Message("not-a-report", cause=cause)
            raise ReportgenError(Problem(self.source, message)) from None

    def results(self) -> dict[str, Any]:
        return self._results

    @cached_property
    def _results(self) -> dict[str, Any]:
        with self.reading():
            results: dict[str, Any] = json.loads(self.files[self.results_name])
            if results["format"] > FORMAT:
                raise ReportgenError(Problem(self.source, Message("report-format-newer", format=results["format"])))
            return results

    @cached_property
    def page_tree(self) -> list[Page]:
        return list(self.latest.page_tree())

    @cached_property
    def pages(self) -> list[Page]:
        return [node for node in self.page_tree if "/Kids" not in node.entries]

    def content(self, page: Page) -> bytes:
        contents = page.entries.get("/Contents", [])
        parts = self.latest.resolve(contents)
        *earlier, last = [*map(self.unpack, parts if isinstance(parts, list) else [contents])] or [b""]
        # To a viewer, a word ends where its stream ends.
        return b"".join([*(part + b"\n" * bool(part[-1:].strip()) for part in earlier), last])

    def pages_sha256(self) -> str:
        digest = hashlib.sha256()
        for page in self.pages:
            digest.update(self.content(page))
        return digest.hexdigest()

    def _embedded(self, node: Any) -> Iterator[tuple[str, Any]]:
        names = self.latest.get(node, "/Names") or []
        for name, specification in zip(names[::2], names[1::2], strict=True):
            yield self.latest.resolve(name).text, specification
        for kid in self.latest.items(node, "/Kids"):
            yield from self._embedded(kid)

    def unpack(self, reference: Reference, revision: Revision | None = None) -> bytes:
        with self.reading():
            revision = revision or self.latest
            stream = revision.resolve(reference)
            data, filters = self.inflate(stream, revision)
            if filters or any(revision.items(stream, "/DecodeParms")) or "/F" in stream.entries:
                raise ValueError(f"a stream is packed with {filters[0] if filters else 'options'}")
            if reference not in self._counted:
                self._counted.add(reference)
                self._unpacked += len(data)
            if self._unpacked > limits.PDF_UNPACKED_BYTES:
                raise self.too_large()
            return data

    def inflate(self, stream: Stream, revision: Revision) -> tuple[bytes, list[str]]:
        """The data, and the filters that are left. pyHanko would unpack a stream of any size."""
        data, filters = stream.packed, revision.items(stream, "/Filter")
        while filters[:1] == ["/FlateDecode"]:
            unpacker = zlib.decompressobj()
            data, filters = unpacker.decompress(data, limits.EMBEDDED_FILE_BYTES + 1), filters[1:]
            if len(data) > limits.EMBEDDED_FILE_BYTES:
                raise self.too_large()
            if stream.packed and not unpacker.eof:
                raise ValueError("a stream is cut short")
            if unpacker.unused_data.strip():
                raise ValueError("a stream goes on after its end")
        return bytes(data), filters

    def too_large(self) -> ReportgenError:
        each, whole = limits.EMBEDDED_FILE_BYTES // limits.MB, limits.PDF_UNPACKED_BYTES // limits.MB
        return ReportgenError(Problem(self.source, Message("report-unpacks-too-far", each=each, whole=whole)))
