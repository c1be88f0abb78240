"""Reads a material library file. The built-in one and a company's own have the same form."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from pathlib import Path

import yaml

from reportgen import limits
from reportgen.errors import quoted
from reportgen.files import read_bytes
from reportgen.materials.stock import OWN_PART, Stock, read_own
from reportgen.messages import Message
from reportgen.spec.field import Field, Form
from reportgen.spec.fields import CAUTIONS, FIGURES, LUBRICATIONS
from reportgen.spec.library import LazyLibrary, Library, LibraryEntry
from reportgen.spec.life_fields import ENVELOPE, LIFE_MODELS
from reportgen.spec.origin_fields import BEYOND_LIMITS, PROVISO
from reportgen.spec.resolve.origin import read_beyond_limits
from reportgen.spec.text.nodes import key_of, read_document
from reportgen.spec.text.values import Block, Given, Reading, values_of

_PROVISO = {**PROVISO, "lubrications": Field(Form.TEXTS, "Those that it is about, if not all", choices=LUBRICATIONS)}
ENTRY = {
    "id": Field(Form.TEXT, "What a spec writes after material:"),
    "name": Field(Form.TEXT, "Name in the report"),
    "family": Field(Form.TEXT, "Kind of material"),
    "source": Field(Form.TEXT, "Where the figures come from"),
    "remark": Field(Form.TEXT, "Printed in the report"),
    "cautions": Field(Form.TEXTS, "Notes that the report must print", choices=CAUTIONS),
    "other_names": Field(Form.TEXTS, "Names that select this entry"),
    "family_names": Field(Form.TEXTS, "Words such as bronze, which list it among others"),
    "described_as": Field(Form.TEXTS, "Words that are true of it, and may stand beside one of its names"),
    "forbids": Field(Form.TEXTS, "Lubrications that its maker rules out", choices=LUBRICATIONS),
    "life_model": Field(Form.CHOICE, "Of the built-in entries only", choices=tuple(LIFE_MODELS)),
    "since": Field(Form.TEXT, "Of the built-in entries only: the method that added it, if not the first"),
    **ENVELOPE,
    "provisos": Field(Form.BLOCKS, "Remarks that imply a stricter limit, each with that limit", fields=_PROVISO),
    "wear": BEYOND_LIMITS["wear"],
    **FIGURES,
    **{name: Field(Form.BLOCK, f"Figures for {name} service", fields=FIGURES) for name in LUBRICATIONS},
}
_ABOUT = ("family", "remark", "cautions", "other_names", "family_names", "described_as", "forbids", "life_model")
_START_OF_AN_ENTRY = "\n  - id: "
_LINE_OF_NAMES = re.compile(
    r"^  [- ] (?:id|since|name|family|other_names|family_names|described_as):.*\n(?:      .*\n)*", re.MULTILINE
)
_FILE = {
    "materials": Field(Form.BLOCKS, "The entries", fields=ENTRY),
    "stock": Field(Form.BLOCKS, "The company's own parts", fields=OWN_PART),
}


def load_library(company_file: str | None = None) -> Library:
    """The built-in entries, and those of a company's file."""
    if company_file is None:
        return _built_in()
    return _with_company(read_bytes(company_file, limits.SPEC_BYTES), company_file)[0]


def load_stock(company_file: str | None = None) -> Stock:
    """The makers' parts, and those of a company's file."""
    if company_file is None:
        return Stock()
    return _with_company(read_bytes(company_file, limits.SPEC_BYTES), company_file)[1]


class _BuiltIn(LazyLibrary):
    """An entry is read when it is first asked for, so a spec that names an id does not wait for all the others."""

    def __init__(self, text: str) -> None:
        self._texts = {key_of(entry.split()[0]): entry for entry in text.split(_START_OF_AN_ENTRY)[1:]}
        self._text = text
        self._entries: dict[str, LibraryEntry] = {}

    @cached_property
    def without_figures(self) -> list[LibraryEntry]:  # type: ignore[override]
        """From the lines that hold names, which takes a twentieth of the time of reading all entries."""
        listed = yaml.load("".join(_LINE_OF_NAMES.findall(self._text)), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        names = ({key: text if isinstance(text, str) else tuple(text) for key, text in each.items()} for each in listed)
        return [LibraryEntry(source="", ratings={}, **each) for each in names]  # type: ignore[arg-type]

    def __getitem__(self, key: str) -> LibraryEntry:
        if key not in self._entries:
            alone = f"materials:{_START_OF_AN_ENTRY}{self._texts[key]}"
            self._entries[key] = _read(alone.encode(), "library.yaml", {})[0][key]
        return self._entries[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)


@cache
def _built_in() -> Library:
    return _BuiltIn(Path(__file__).with_name("library.yaml").read_text(encoding="utf-8"))


@lru_cache(maxsize=8)
def _with_company(data: bytes, source: str) -> tuple[Library, Stock]:
    return _read(data, source, _built_in())


def _read(data: bytes, source: str, known: Library) -> tuple[Library, Stock]:
    document = read_document(data, source)
    reading = Reading(document.problems)
    library = dict(known)
    lists = values_of(reading.document(document.root, _FILE))
    for item in lists.get("materials", ()):
        block: Block = item.value
        values = values_of(block)
        for key in ("id", "name", "source"):
            if key not in block:
                reading.refuse(item.place, f"{item.field}.{key}", Message("entry-incomplete"))
        if known and (model := block.get("life_model")):
            reading.refuse(model.key_place, model.field, Message("life-model-in-own-library"))
        taken = library.get(key_of(values.get("id", "")))
        if taken and not (known and taken.since):  # a company's file may be older than the built-in entry
            reading.refuse(block["id"].place, block["id"].field, Message("id-taken", id=quoted(values["id"])))
        elif "id" in values:
            about = {key: values[key] for key in (*_ABOUT, *ENVELOPE) if key in values}
            about["since"] = "" if known else values.get("since", "")
            about |= read_beyond_limits(reading, block)
            ratings = dict(_ratings(item))
            entry = LibraryEntry(values["id"], values.get("name", ""), values.get("source", ""), ratings, **about)
            library[key_of(entry.id)] = entry
    stock = read_own(reading, lists.get("stock", ()), library)
    reading.finish()
    return library, stock


def _ratings(item: Given) -> Iterator[tuple[str, Mapping[str, object]]]:
    """Figures outside a lubrication's block hold for all of them. An entry with no such block runs dry."""
    values = values_of(item.value)
    shared = {key: value for key, value in values.items() if key in FIGURES}
    for name in [name for name in LUBRICATIONS if name in values] or ["dry"]:
        yield name, shared | values_of(values.get(name, {}))
