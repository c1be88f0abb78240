"""What a part's page carries from one answer to the next, in a hidden control. The server keeps nothing of a page."""

import json
from typing import NamedTuple

from reportgen.web.entries import Texts

MEMORY = "memory"  # its name among the form's texts
MATERIAL_FROM = "material.from"  # the control that chooses between the library and one's own figures


class Memory(NamedTuple):
    last: Texts  # the form's texts as they were last answered
    editing: list[str]  # the controls that changed last
    was: Texts  # the earlier text of what is being edited, and of what stays cleared
    displaced: dict[str, Texts]  # each value that no longer holds, with the earlier texts that it held for
    shelves: dict[str, Texts]  # the values of each type, and each way to give the material, that is not shown
    material: str = ""  # library or own, once it has been chosen
    seen: str = ""  # of a shared file: a mark of the parts that were shown to turn worse

    def written(self) -> str:
        return json.dumps(self)


BLANK = Memory({}, [], {}, {}, {})


def recall(written: str) -> Memory:
    """Raises ValueError for what no page has sent."""
    match json.loads(written or BLANK.written()):
        case [last, list(editing), was, dict(displaced), dict(shelves), str(material), str(seen)]:
            if all(map(are_texts, [last, was, *displaced.values(), *shelves.values()])):
                return Memory(last, list(map(str, editing)), was, displaced, shelves, material, seen)
    raise ValueError(written)


def are_texts(texts: object) -> bool:
    return isinstance(texts, dict) and all(isinstance(text, str) for text in texts.values())
