"""A new part: its first texts, and a name for its file."""

import os
from pathlib import Path

from reportgen.batch.finding import SPEC_SUFFIXES
from reportgen.files import safe_name
from reportgen.report.wording import Wording
from reportgen.web.draft import Draft
from reportgen.web.entries import Texts
from reportgen.web.memory import Memory
from reportgen.web.workbench import Workbench


def new_part(bench: Workbench, part_type: str, typed: Texts | None, memory: Memory, words: Wording) -> Draft:
    """It holds no figure, since one that was left over would be rated. It inherits the folder's base."""
    file = free_name(file_for(bench.folder.root, (typed or {}).get("part.name", "")))
    draft = Draft(bench.folder, bench.opener.new(file, part_type), typed, memory)
    if typed is None and words.language != "en" and "report.language" not in draft.inherited:
        return draft.changed_to({"report.language": words.language})
    return draft


def file_for(folder: Path, part_name: str) -> Path:
    return folder / f"{safe_name(part_name.lower(), longest=60)}.yaml"


def free_name(wanted: Path) -> Path:
    """Nor may a file of another kind have its stem, or their reports would have one name."""
    path, copy = wanted, 1
    while any(os.path.lexists(path.with_suffix(suffix)) for suffix in (path.suffix, *SPEC_SUFFIXES)):
        copy += 1
        path = wanted.with_stem(f"{wanted.stem}-{copy}")
    return path
