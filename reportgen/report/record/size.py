"""Keeps every PDF within the limits of `verify`: by a reckoning before the work, and exactly before it is written."""

from collections.abc import Sequence
from pathlib import Path

from reportgen import limits
from reportgen.engine.findings import Assessment
from reportgen.errors import Problem, RenderError
from reportgen.limits import MB
from reportgen.messages import Message


class TooLarge(Exception):
    """Of a finished file."""


def check_part_count(parts: int, path: Path) -> None:
    if parts > limits.DOSSIER_PARTS:
        message = Message("dossier-too-many", parts=format(parts, ","), limit=format(limits.DOSSIER_PARTS, ","))
        raise RenderError(Problem(str(path), message))


def check_reckoned_size(assessments: Sequence[Assessment], enclosed_bytes: int, path: Path) -> None:
    rows = sum(len(each.results) + len(each.checks) for each in assessments)
    size = len(assessments) * limits.BYTES_FOR_A_PART + rows * limits.BYTES_FOR_A_ROW + enclosed_bytes
    if size > limits.DOSSIER_BYTES:
        message = Message("dossier-too-large", size=-(-size // MB), limit=limits.DOSSIER_BYTES // MB)
        raise RenderError(Problem(str(path), message))


def check_finished_size(file_bytes: int, streams: Sequence[int]) -> None:
    """`streams` are the unpacked sizes of its pages and embedded files."""
    for what, size, limit in (
        ("the PDF", file_bytes, limits.PDF_BYTES - limits.ROOM_FOR_SIGNATURES),
        ("the PDF's unpacked content", sum(streams), limits.PDF_UNPACKED_BYTES - limits.ROOM_FOR_SIGNATURES),
        ("a file in the PDF", max(streams), limits.EMBEDDED_FILE_BYTES),
    ):
        if size > limit:
            raise TooLarge(
                f"{what} would pass the limit of {limit // MB} MB, and could not be verified; "
                "leave out some parts, pictures or attachments"
            )
