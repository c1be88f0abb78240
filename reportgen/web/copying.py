"""Duplicates, renames and removes a part of a spec file. The first two return the file that then holds it."""

from pathlib import Path

from reportgen.errors import Refusal
from reportgen.messages import Message
from reportgen.web.draft import Draft
from reportgen.web.filing import Step
from reportgen.web.saving.spec_text import spec_text
from reportgen.web.starting import file_for, free_name
from reportgen.web.workbench import Workbench


def duplicate(bench: Workbench, draft: Draft, name: str) -> Path:
    """Into a file of its own. What a checker accepted for one part is not accepted for another."""
    opened = draft.opened
    texts = {path: text for path, text in draft.texts.items() if not path.startswith("accepted")}
    data = draft.changed_to(texts | {"part.name": name}).confirmed()
    file = free_name(file_for(opened.file.parent, name))
    bench.filing.do("duplicated", name, Step(file, None, spec_text(data, str(file)).alone(opened.number - 1)))
    return file


def rename(bench: Workbench, draft: Draft, name: str) -> Path:
    """The file takes the name too, unless it holds other parts or others inherit from it."""
    old, text = draft.opened.file, draft.opened.text
    assert text
    data, wanted = draft.changed_to(draft.texts | {"part.name": name}).confirmed(), file_for(old.parent, name)
    if len(text.documents) > 1 or wanted.stem == old.stem.lower() or bench.overview.heirs(old):
        bench.filing.do("renamed", name, Step(old, text.data, data))
        return old
    file = free_name(wanted)
    bench.filing.do("renamed", name, Step(file, None, data), Step(old, text.data, None))
    return file


def remove(bench: Workbench, draft: Draft) -> None:
    opened = draft.opened
    assert opened.text
    if heirs := bench.overview.heirs(opened.file):
        raise Refusal(Message("web-has-heirs", parts=", ".join(part.name for part in heirs[:5])))
    name = draft.in_file.get("part.name") or opened.file.name
    bench.filing.do("removed", name, Step(opened.file, opened.text.data, opened.text.without(opened.number - 1)))
