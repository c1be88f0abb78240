"""What is said about a problem: a code and its details, worded in templates/languages/problems/."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from reportgen.resources import TEMPLATES

WORDINGS = TEMPLATES / "languages" / "problems"
_ENTRY = re.compile(r"^([\w.-]+):.*(?:\n .*)*", re.MULTILINE)


class Message(str):
    """The English wording of a code, which can also be had in another language.

    Details are printed as they are. One that is a Message itself is worded in the same language.
    """

    code: str
    details: Mapping[str, object]

    def __new__(cls, code: str, /, **details: object) -> "Message":
        message = super().__new__(cls, wordings("en")[code].format(**details))
        message.code, message.details = code, details
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.code,), dict(self.details)

    def in_language(self, language: str) -> str:
        details = {
            name: worded(each, language) if isinstance(each, str) else each for name, each in self.details.items()
        }
        return wordings(language)[self.code].format(**details)


def worded(text: str, language: str) -> str:
    """A Message in that language. Any other text, such as the author's own, stays as it is."""
    return text.in_language(language) if isinstance(text, Message) else text


class _Wordings(Mapping[str, str]):
    """An entry is parsed when it is asked for, because even a sound spec has a unit tried and turned down."""

    def __init__(self, topics: list[str]) -> None:
        self._lines = {entry[1]: entry[0] for topic in topics for entry in _ENTRY.finditer(topic)}
        self._parsed: dict[str, str] = {}

    def __getitem__(self, code: str) -> str:
        import yaml

        if code not in self._parsed:
            self._parsed |= yaml.load(self._lines[code], getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return self._parsed[code]

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


@cache
def wordings(language: str) -> Mapping[str, str]:
    """Each code's wording, from one file for each topic."""
    return _Wordings([path.read_text(encoding="utf-8") for path in sorted(WORDINGS.glob(f"*.{language}.yaml"))])
