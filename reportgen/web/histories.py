"""A load history in the form: its file comes from the browser, and its columns are picked from menus."""

from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PurePath

from reportgen import limits
from reportgen.errors import Refusal, SpecError
from reportgen.files import modified, read_bytes, safe_name
from reportgen.messages import Message
from reportgen.spec.field import Form
from reportgen.spec.histories.pages import SUFFIXES
from reportgen.spec.history_fields import COLUMN_KINDS
from reportgen.web.draft import Draft
from reportgen.web.editing import path_in_file
from reportgen.web.entries import field_at
from reportgen.web.folder import Folder
from reportgen.web.saving.writing import ChangedOnDisk, replace_file

Options = tuple[tuple[str, str], ...]
_MOST_COMPONENTS = 3


def store(folder: Folder, spec: Path, name: str, data: bytes) -> str:
    """Beside the spec, and with a _ so that it is not taken for a list. It never takes the place of another file."""
    stem, suffix = safe_name(PurePath(name).stem, "history"), PurePath(name).suffix.lower()
    if suffix not in SUFFIXES:
        raise Refusal(Message("web-wrong-suffix", suffixes=", ".join(SUFFIXES)))
    if not _headings_in(data, name):
        raise Refusal(Message("web-no-samples"))
    file, copy = folder.inside(f"_{stem}{suffix}", spec), 1
    while True:
        with suppress(ChangedOnDisk):
            replace_file(file, data, data if file.exists() else None)
            return file.name
        copy += 1
        file = folder.inside(f"_{stem}-{copy}{suffix}", spec)


def column_options(draft: Draft, path: str) -> Options:
    """Empty for a control that names no column, or where the file cannot be read. A load may have components."""
    block, _, key = path.rpartition(".")
    field, file = field_at(path), _file(draft, f"{block}.file") if block.endswith(".history") else None
    headings = _headings(file, modified(file)) if file and key in COLUMN_KINDS else {}
    if not (field and headings):
        return ()
    chosen = draft.texts.get(path, "").splitlines()
    choices = [chosen, *([name] for name in headings)]
    if field.form is Form.TEXTS and 0 < len(chosen) < _MOST_COMPONENTS:
        choices += [[*chosen, name] for name in headings if name not in chosen]
    labelled = {"\n".join(names): " + ".join(headings.get(name, name) for name in names) for names in choices}
    return tuple(({"": ""} | labelled | {"": "–"}).items())


def _file(draft: Draft, path: str) -> Path | None:
    named = draft.texts.get(path, "")
    with suppress(Refusal):
        if named and named != draft.in_file.get(path_in_file(path, draft.texts)):
            return draft.folder.inside(named, draft.opened.file)
        return draft.opened.file.parent / named.replace("\\", "/") if named else None
    return None


@lru_cache(maxsize=16)
def _headings(file: Path, stamp: object) -> dict[str, str]:
    with suppress(SpecError):  # the reader reports it
        return _headings_in(read_bytes(file, limits.HISTORY_BYTES), str(file))
    return {}


def _headings_in(data: bytes, source: str) -> dict[str, str]:
    """Each column's name, with its unit beside it."""
    from reportgen.spec.histories.headers import tables_in

    found = (heading for _, headings in tables_in(data, source) for heading in headings)
    return {each.name: f"{each.name} [{each.unit}]" if each.unit else each.name for each in found}
