"""Puts a spec and its files into the keys and choices of the field table, and records what each word was read as."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.account import Doubt
from reportgen.spec.field import Field
from reportgen.spec.forms import PartForm
from reportgen.spec.meaning.conventions import conventions_at
from reportgen.spec.meaning.entries import entries_of, text_of, with_entry
from reportgen.spec.meaning.lone_words import refuse_other_figures, refuse_words_not_alone
from reportgen.spec.meaning.part_type import USUAL_TYPE, declared_type, implied_type, names_another_type, part_texts
from reportgen.spec.meaning.placing import lay_out
from reportgen.spec.meaning.renaming import Context, renamed
from reportgen.spec.meaning.rod_ends import level_of_a_rod_end
from reportgen.spec.text.nodes import Document, Entry, Node
from reportgen.spec.words.terms import choice_for


def translate(
    documents: Sequence[Document],
    fields: Mapping[str, Field],
    forms: Mapping[str, PartForm],
    type_in_stock: Callable[[str], str | None],
) -> list[Document]:
    """`documents` are a spec and all that it inherits from, the nearest first. They are left unchanged.

    `type_in_stock` gives the part type of a maker's part number.
    """
    documents = [_laid_out(document, fields) for document in documents]
    documents[0] = _with_part_number(documents[0], type_in_stock)
    names = _names_of_the_part(documents, fields)
    declared = [declared_type(document.root, fields, type_in_stock) for document in documents]
    is_typeless = not any(part_texts(each.root, fields, "type", "designation") for each in documents)
    implied = implied_type([document.root for document in documents], names, forms) if is_typeless else None
    if implied:
        declared[implied.level] = implied.type
    final = next(filter(None, declared), USUAL_TYPE)
    described = (*names, *(text for each in documents for text in part_texts(each.root, fields, "type")))
    translated = []
    for level, document in enumerate(documents):
        # A file's words keep the meaning that they have for the part type which that file knows of.
        own = next(filter(None, declared[level:]), None)
        stands_alone = not any(other.root.child("inputs") for other in documents if other is not document)
        context = Context(forms[own or final], level > 0, level > 0 and own is None, stands_alone, described)
        translated.append(renamed(document, fields, context))
    refuse_words_not_alone(translated, final)
    refuse_other_figures(translated, final)
    if implied:
        _add(translated[implied.level], "part", "type", implied.type)
        translated[implied.level].read_as["part.type"] = ", ".join(implied.words)
    if final == "spherical":
        _mark_a_rod_end(documents, translated, fields, names)
    for block, name in documents[0].spare_names.items():
        if not any(_is_named(document.root, block) for document in translated):
            _add(translated[0], block, "name", name)
    misnamed = [] if any(declared) else [name for name in names if names_another_type(name, tuple(forms))]
    translated[0].doubts += [Doubt("list-type-not-given", name) for name in misnamed[:1]]
    return translated


def words_read(documents: Sequence[Document]) -> dict[str, str]:
    """The author's word for each field that its nearest translated document did not name by its key."""
    nearest = {field: word for document in reversed(documents) for field, word in document.read_as.items()}
    return {field: word for field, word in nearest.items() if word}


def _mark_a_rod_end(
    documents: Sequence[Document], translated: Sequence[Document], fields: Mapping[str, Field], names: Sequence[str]
) -> None:
    types, numbers = ([part_texts(each.root, fields, key) for each in documents] for key in ("type", "designation"))
    level = level_of_a_rod_end(types, [*map(bool, numbers)], "".join(names[:1]))
    if level is None:
        return
    if not any("spherical_form" in entries_of(each.root.child("inputs")) for each in translated[: level + 1]):
        _add(translated[level], "inputs", "spherical_form", "rod_end")


def _laid_out(document: Document, fields: Mapping[str, Field]) -> Document:
    """With each entry in its block. A spec in a layout of its own may go by the name of its file."""
    layout = lay_out(document.root, fields)
    spare_names = document.spare_names
    if layout.is_own:
        file = PurePath(layout.root.place.source).stem
        others = part_texts(layout.root, fields, "description", "designation", "drawing", "type")
        spare_names = {"project": file, "part": next(iter(others), file)}
    document = replace(
        document, root=layout.root, statements=[*document.statements, *layout.statements], spare_names=spare_names
    )
    for block in layout.part_blocks:
        _take_type_from(block, document, fields)
    return document


def _take_type_from(block: Entry, document: Document, fields: Mapping[str, Field]) -> None:
    """A block called washer or nut gives the part its type. A sleeve's does not, since it may hold a flange."""
    choices = fields["part"].fields["type"].choices
    called = choice_for(block.typed_key, choices)
    given = part_texts(document.root, fields, "type")
    if called in (None, USUAL_TYPE):
        return
    if not given:
        _add(document, "part", "type", block.typed_key)
    elif choice_for(given[0], choices) not in (called, None):
        message = Message("block-of-another-type", type=called, given=quoted(given[0]))
        document.problems = [*document.problems, block.place.problem(block.typed_key, message)]


def _names_of_the_part(documents: Sequence[Document], fields: Mapping[str, Field]) -> list[str]:
    """Its own name and description. A list's row may go by another of its cells."""
    own = documents[0]
    names = part_texts(own.root, fields, "name")
    is_named = names or any(part_texts(each.root, fields, "name") for each in documents[1:])
    if not is_named and conventions_at(own.root.place).has_headers and "part" in own.spare_names:
        names = [own.spare_names["part"]]
    return [*names, *part_texts(own.root, fields, "description")]


def _with_part_number(document: Document, type_in_stock: Callable[[str], str | None]) -> Document:
    """With a row's part number as its designation, if that is in stock or the row has no size of its own."""
    entry = document.part_number
    if entry is None or not (document.needs_part_number or type_in_stock(text_of(entry.node))):
        return document
    root = with_entry(document.root, "part", entry._replace(typed_key="designation"))
    doubts = [doubt for doubt in document.doubts if doubt.code != "list-row-without-figures"]
    statements = [each for each in document.statements if each.place != entry.place]
    return replace(document, root=root, doubts=doubts, statements=statements)


def _add(document: Document, block: str, key: str, text: str) -> None:
    at = document.root.place
    document.root = with_entry(document.root, block, Entry(key, at, Node(text, at)))


def _is_named(root: Node, block: str) -> bool:
    node = root.child(block)
    return bool(node and (text_of(node) or "name" in entries_of(node) or isinstance(node.value, list)))
