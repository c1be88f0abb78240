"""Recovers a report's embedded files, laid out so that each spec finds what it extends."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from reportgen import limits
from reportgen.errors import Problem, ReportgenError
from reportgen.files import is_device_name, is_link, safe_name, why_unwritable
from reportgen.messages import Message
from reportgen.signoff.report_file import ReportFile
from reportgen.spec.inherited import DEFAULT_BASE

_AS_WRITTEN = "as-written"
_FOLDER = "part"  # stands for one of the author's, whose name a report does not hold
_STEP = re.compile(r'[^\x00-\x1f\ud800-\udfff\\/:*?"<>|]{0,150}[^\x00-\x20\ud800-\udfff\\/:*?"<>|.]')
_MOST_STEPS = 20

Layout = dict[str, str]  # the name of the embedded file for each path inside the folder


class Extracted(NamedTuple):
    files: list[Path]
    hints: list[Problem]  # where an original does not simply run


def extract(report: ReportFile, folder: Path) -> Extracted:
    """Writes all files or none, only inside `folder`, and overwrites nothing."""
    try:
        with report.reading():
            layout, hints = _layout(report, report.results()["specs"], folder)
            hints += _set_values(report.results(), folder)
    except ReportgenError:  # the files of a damaged report are still worth recovering
        layout, hints = {_plain_name(name): name for name in report.files}, []
    targets = [folder / path for path in layout]
    inside = {folder / step for path in layout for step in Path(path).parents[:-1]}
    taken = [path for path in (*inside, *targets) if is_link(path) or (path not in inside and path.exists())]
    if taken:
        raise ReportgenError(Problem(str(path), Message("extract-exists")) for path in taken)
    written: list[Path] = []
    size = 0
    try:
        for target, name in zip(targets, layout.values(), strict=True):
            data = report.files[name]
            if (size := size + len(data)) > limits.PDF_UNPACKED_BYTES:
                raise report.too_large()
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("xb") as file:
                written.append(target)
                file.write(data)
    except BaseException as cause:
        for target in written:
            target.unlink()
        if isinstance(cause, OSError):
            raise ReportgenError(Problem(str(folder), why_unwritable(cause))) from None
        raise
    return Extracted(written, hints)


def _layout(report: ReportFile, specs: list[Mapping[str, Any]], folder: Path) -> tuple[Layout, list[Problem]]:
    """Every original lies in the folder itself, where scripts look for it, and must not find another part's base.

    So the inherited files lie beside the originals only if all parts agree on them, and none lay in a folder above.
    Otherwise each set of them gets a folder of its own, with copies of its originals.
    """
    files = report.files
    sets: dict[tuple[tuple[str, str], ...], list[str]] = {}
    hints, placed, inherited = [], set(), set()
    for spec in specs:
        paths = {path: name for path, name in spec.get("paths", {}).items() if _is_safe(path) and name in files}
        needed = [name for name in (*spec.get("extends", ()), spec.get("library", "")) if name in files]
        if spec["original"] in files:
            sets.setdefault(tuple(paths.items()), []).append(spec["original"])
        if logs := spec.get("histories"):
            message = Message("extract-history", names=", ".join(logs), resolved=_plain_name(spec["resolved"]))
            hints.append(Problem(str(folder / _plain_name(spec["original"])), message))
        placed |= set(paths.values()) & set(needed)
        if loose := [name for name in needed if name not in paths.values()]:
            inherited |= set(loose)
            names = ", ".join(f"{_AS_WRITTEN}/{_plain_name(name)}" for name in loose)
            hints.append(Problem(str(folder / _plain_name(spec["original"])), Message("extract-loose", names=names)))
    layout = {_plain_name(name): name for name in files if name not in placed | inherited}
    layout |= {f"{_AS_WRITTEN}/{_plain_name(name)}": name for name in sorted(inherited)}
    together = {path.lower(): name for path, name in layout.items()}
    rows = {paths for paths, originals in sets.items() if any(name.endswith(".csv") for name in originals)}
    agree = all(
        not path.startswith("../") and together.setdefault(path.lower(), name) == name
        for paths in sets
        for path, name in paths
    ) and all(together.get(DEFAULT_BASE) == dict(paths).get(DEFAULT_BASE) for paths in rows)
    if agree:
        return layout | {path: name for paths in sets for path, name in paths}, hints
    for number, (own, originals) in enumerate(((each, names) for each, names in sets.items() if each), 1):
        depth = max(path.split("/").count("..") for path, _ in own)
        home = "/".join([_AS_WRITTEN, str(number), *[_FOLDER] * depth])
        layout |= {posixpath.normpath(f"{home}/{path}"): name for path, name in own}
        for name in dict.fromkeys(originals):
            layout[copy := f"{home}/{_plain_name(name)}"] = name
            hints.append(Problem(str(folder / _plain_name(name)), Message("extract-copy", copy=str(folder / copy))))
    return layout, list(dict.fromkeys(hints))


def _set_values(results: Mapping[str, Any], folder: Path) -> Iterator[Problem]:
    for spec, stored in zip(results["specs"], results["reports"], strict=True):
        if names := [each["name"] for each in stored.get("variables", ()) if each.get("in_place_of")]:
            message = Message("extract-set", names=", ".join(names), resolved=_plain_name(spec["resolved"]))
            yield Problem(str(folder / _plain_name(spec["original"])), message)


def _is_safe(path: str) -> bool:
    """It may lead upwards at its start, and then has only names that every system takes as they are."""
    steps = re.sub(r"^(\.\./)+", "", path).split("/")
    return path.count("/") < _MOST_STEPS and all(_STEP.fullmatch(each) and not is_device_name(each) for each in steps)


def _plain_name(name: str) -> str:
    path = PureWindowsPath(name)  # it splits at both kinds of slash
    stem = "_" * path.stem.startswith("_") + safe_name(path.stem, "file", 180)
    return stem + (f".{safe_name(path.suffix, 'bin', 10)}" if path.suffix else "")
