"""The author's own files: the figures that a report prints, and the attachments that it embeds."""

from collections.abc import Iterable
from pathlib import PurePath
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Problem, Refusal, RenderError, SpecError
from reportgen.files import read_bytes, safe_name
from reportgen.messages import Message
from reportgen.report.pictures import Image, read_image
from reportgen.report.record.attachments import Attachment, free_name, media_type, sha256, stem_of
from reportgen.spec.model import NamedFile, Spec

_LONGEST_SIDE = 2000  # pixels; about 290 dpi across the page


class Enclosure(NamedTuple):
    name: str  # inside the PDF, where no other file has it
    data: bytes
    sha256: str
    text: str  # a figure's caption, or an attachment's description
    image: Image | None  # None for an attachment
    own_name: str = ""  # where it is embedded under another, because its own was taken or its content is a twin's


class Enclosures:
    """Those of all the parts in one PDF. A file that several parts name is embedded once."""

    def __init__(self, specs: Iterable[Spec]) -> None:
        specs = list(specs)
        self.files: dict[str, Enclosure] = {}  # by digest
        self._by_path: dict[tuple[str, bool], Enclosure] = {}
        stems = {
            stem_of(spec.original.name).lower() for spec in specs if spec.report.figures or spec.report.attachments
        }
        self._taken = {stem + suffix for stem in stems for suffix in (".yaml", ".yml", ".csv", ".resolved.yaml")}
        for spec in specs:
            self._read_all(spec)

    def of(self, spec: Spec) -> list[Enclosure]:
        return [self._by_path[named.path, is_figure]._replace(text=named.text) for named, is_figure in _named(spec)]

    def to_embed(self) -> list[Attachment]:
        paths: dict[str, list[str]] = {}
        for (path, _), each in self._by_path.items():
            paths.setdefault(each.name, []).append(path)
        about = "Supplement", "A file that the spec names"
        return [
            Attachment(each.name, each.data, media_type(each.name), *about, tuple(paths.get(each.name, ())))
            for each in self.files.values()
        ]

    def size(self) -> int:
        """In the PDF, where a figure stands both as a picture and as its file."""
        pictures = {each.sha256: len(each.image.data) for each in self._by_path.values() if each.image}
        return sum(pictures.values()) + sum(len(file.data) for file in self.files.values())

    def _read_all(self, spec: Spec) -> None:
        problems: list[Problem] = []
        size = 0
        for count, (named, is_figure) in enumerate(_named(spec), 1):
            try:
                size += len(self._read(named.path, is_figure).data)
            except SpecError as error:
                problems.append(named.problem(error.problems[0].message))
            except Refusal as refusal:
                problems.append(named.problem(refusal.message))
            if excess := self._excess(count, size):
                raise RenderError([*problems, named.problem(Message("enclosures-too-many", limit=excess))])
        if problems:
            raise RenderError(problems)

    def _excess(self, count: int, size: int) -> str:
        if count > limits.ENCLOSURES or size > limits.ENCLOSED_BYTES:
            return Message("enclosures-of-a-report", count=limits.ENCLOSURES, size=limits.ENCLOSED_BYTES // limits.MB)
        if sum(len(file.data) for file in self.files.values()) > limits.DOSSIER_ENCLOSED_BYTES:
            return Message("enclosures-of-a-dossier", size=limits.DOSSIER_ENCLOSED_BYTES // limits.MB)
        return ""

    def _read(self, path: str, is_figure: bool) -> Enclosure:
        if (path, is_figure) not in self._by_path:
            data = read_bytes(path, limits.PICTURE_BYTES if is_figure else limits.ATTACHMENT_BYTES)
            if not data:
                raise Refusal(Message("enclosure-empty"))
            image = read_image(data, _LONGEST_SIDE) if is_figure else None
            digest, file = sha256(data), PurePath(path)
            stem, suffix = safe_name(file.stem, "file"), f".{safe_name(file.suffix, 'bin', 10)}" if file.suffix else ""
            if digest not in self.files:
                self.files[digest] = Enclosure(free_name(stem, suffix, self._taken), data, digest, "", image)
            own_name = "" if self.files[digest].name == stem + suffix else stem + suffix
            self._by_path[path, is_figure] = self.files[digest]._replace(image=image, own_name=own_name)
        return self._by_path[path, is_figure]


def _named(spec: Spec) -> list[tuple[NamedFile, bool]]:
    return [(named, True) for named in spec.report.figures] + [(named, False) for named in spec.report.attachments]
