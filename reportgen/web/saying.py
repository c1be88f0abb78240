"""The reader's messages in the page's words: a control's label for a key, and no command or flag."""

import re
from functools import cache

from reportgen.batch.finding import SPEC_SUFFIXES
from reportgen.engine.parts import PART_TYPES
from reportgen.errors import Problem
from reportgen.messages import Message, wordings
from reportgen.report.wording import Wording
from reportgen.spec.fields import LUBRICATIONS, MOTIONS
from reportgen.web.entries import SPEC, VARIABLES, field_at, in_list, paths_under

_OF_A_TERMINAL = re.compile(
    r"[\"„“]reportgen [a-z]|reportgen (?:init|build|check|verify|materials|select|size|sign|diff|index)\b"
    r"|(?<![\w-])(?:--[a-z]{2}|-o\b)"
)
_IN_BRACKETS = re.compile(r" ?\([^()]*\)")
_NEXT_CLAUSE = re.compile(r"(?<=[;.?]) ")
_QUOTED_OR_WORD = re.compile(
    r'"[^"]*"|“[^”]*”|„[^“]*“|<[^>]*>|(?<![\w./\\&-])[a-z][a-z_]*(?:\.[a-z_]+)*(?![\w/\\-]|\.\w)'
)


@cache
def _paths() -> dict[str, str]:
    """Under each name that a message may have for it."""
    paths = paths_under("", SPEC)
    rated = [path for path in paths if path.count(".") == 1 and path.startswith(("inputs", "material", "criteria"))]
    return {path.partition(".")[2]: path for path in reversed(rated)} | {path: path for path in paths}


def label(words: Wording, path: str, part_type: str = "") -> str:
    if path.startswith(f"{VARIABLES}."):
        name, _, key = path.removeprefix(f"{VARIABLES}.").partition(".")
        return name if key in ("", "value") else f"{name}: {words.phrases.get(f'web.field.{VARIABLES}.{key}', key)}"
    place = in_list(path)
    name = f"{place.list}{place.rest}" if place else path
    if own := words.phrases.get(f"web.field.{name.replace('cases.history', 'history')}"):
        return own
    key = path.rpartition(".")[2]
    return words.input_name(key, part_type) if field_at(path) and f"input.{key}" in words.phrases else key


def full_label(words: Wording, path: str, part_type: str = "") -> str:
    place, own = in_list(path), label(words, path, part_type)
    if place is None:
        return own
    item = f"{words.phrases.get(f'web.item.{place.list}', place.list)} {place.number}"
    return f"{item}: {own}" if place.rest else item


def paths_named(text: str) -> list[str]:
    """The controls whose keys a text names. Give it German, in which no key is an ordinary word."""
    return list(dict.fromkeys(_paths()[word] for word in _QUOTED_OR_WORD.findall(text) if word in _paths()))


def with_labels(text: str, words: Wording, part_type: str = "", *, is_translated: bool = True) -> str:
    """In English, a key of one word reads well as it is. What stands in quotes is the author's."""

    def in_words(found: re.Match[str]) -> str:
        word = found[0]
        if not ("_" in word or "." in word or (is_translated and words.language != "en")):
            return word
        if word in PART_TYPES:
            return words.in_sentence(words.text(f"part.{word}.name"))
        if word in (*LUBRICATIONS, *MOTIONS):
            return words.text(f"choice.{word}")
        return words.text("web.form.label", label=label(words, _paths()[word], part_type)) if word in _paths() else word

    return _QUOTED_OR_WORD.sub(in_words, text)


def without_commands(text: str) -> str:
    first, *rest = _NEXT_CLAUSE.split(
        _IN_BRACKETS.sub(lambda each: each[0] * (not _OF_A_TERMINAL.search(each[0])), text)
    )
    return " ".join([first, *(clause for clause in rest if not _OF_A_TERMINAL.search(clause))]).rstrip(";")


def reworded(text: str, words: Wording) -> str:
    """Where a message tells what to write in a file, the page has a control. Its language file says how."""
    for key in ("accept", "accept_last", "columns", "material"):
        pattern, _, instead = words.phrases[f"web.reworded.{key}"].partition(" → ")
        text = re.sub(pattern, instead, text)
    return text


def said(message: str, words: Wording, part_type: str = "") -> str:
    text = reworded(without_commands(_worded(message, words)), words)
    return with_labels(text, words, part_type, is_translated=isinstance(message, Message))


def _worded(message: object, words: Wording) -> str:
    """The workbench's own wording of a code comes first."""
    if not isinstance(message, Message):
        return str(message)
    wording = words.phrases.get(f"web.problem.{message.code}") or wordings(words.language)[message.code]
    details = {name: _worded(each, words) if isinstance(each, str) else each for name, each in message.details.items()}
    return wording.format(**details)


def located(problem: Problem, words: Wording) -> str:
    field = problem.field and (full_label(words, problem.field) if field_at(problem.field) else problem.field)
    names_its_row = getattr(problem.message, "code", "") == "within" and not problem.source.endswith(SPEC_SUFFIXES)
    return str(
        Problem(problem.source, said(problem.message, words), None if names_its_row else problem.line, field=field)
    )
