"""What is said about a problem: a code and its details, worded in templates/languages/problems/."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from reportgen.resources import TEMPLATES

WORDINGS = TEMPLATES / "languages" / "problems"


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


@cache
def wordings(language: str) -> dict[str, str]:
    """Each code's wording, from one file for each topic. They are read only when there is something to say."""
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    topics = (path.read_text(encoding="utf-8") for path in sorted(WORDINGS.glob(f"*.{language}.yaml")))
    return {code: wording for topic in topics for code, wording in yaml.load(topic, loader).items()}
