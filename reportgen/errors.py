"""The package's exceptions, and the located problems that they carry."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from reportgen.messages import Message, worded


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input, and where it is. Prints like a compiler's message."""

    source: str
    message: str
    line: int | None = None
    column: int | None = None
    field: str | None = None
    paths: tuple[str, ...] = ()  # those that the message names

    @property
    def code(self) -> str:
        """Its kind, which stays the same in every language and when a message is reworded."""
        message = self.message
        while isinstance(message, Message) and message.code == "within":
            message = message.details["message"]  # type: ignore[assignment]
        return message.code if isinstance(message, Message) else "other"

    def in_language(self, language: str) -> "Problem":
        return replace(self, message=worded(self.message, language))

    def __str__(self) -> str:
        where = ":".join(str(part) for part in (self.source, self.line, self.column) if part)
        return ": ".join(part for part in (where, self.field, self.message) if part)


class Place(NamedTuple):
    """A position in a file. `cell` names the row and column where the file is a table."""

    source: str
    line: int = 1
    column: int = 1
    cell: str = ""

    def problem(self, field: str | None, message: str, paths: tuple[str, ...] = ()) -> Problem:
        text = within(self.cell, message) if self.cell else message
        return Problem(self.source, text, self.line, self.column, field or None, paths)


class ReportgenError(Exception):
    """Anything that the user can put right. `problems` lists every cause."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SpecError(ReportgenError):
    """A spec, bearing list or material library that cannot be rated as written."""


class RenderError(ReportgenError):
    """A template, theme, font or output file that keeps a report from being written."""


class NotVerified(ReportgenError):
    """A report that is damaged, or does not follow from what it embeds."""


class Refusal(ValueError):
    """A value that cannot be read. Whoever knows its place turns this into a Problem."""

    @property
    def message(self) -> str:
        """Unlike `str`, this keeps a Message's code."""
        message: str = self.args[0]
        return message


def within(where: str, message: str) -> Message:
    """A message about one cell, file or item, which is named before it. It keeps its own code."""
    return Message("within", where=where, message=message)


def quoted(text: str) -> str:
    """User text for a message: on one line, printable, and cut to a readable length."""
    shown = "".join(c if c.isprintable() else " " for c in text[:60])
    return f'"{shown}…"' if len(text) > 60 else f'"{shown}"'
