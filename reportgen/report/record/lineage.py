"""The files that a report's specs extend and their library entries, and where each lay as seen from its spec."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import PurePath, PurePosixPath
from typing import Any

from reportgen.files import safe_name
from reportgen.spec.inherited import CompanyLibrary, Places, library_text
from reportgen.spec.model import Spec


class Lineage:
    """A file that several parts share is embedded once."""

    def __init__(
        self, specs: Sequence[Spec], enclosed: Mapping[str, str], attach: Callable[[str, bytes, str], str]
    ) -> None:
        """`enclosed` names the author's files by their paths. `attach` takes a stem, data and a description."""
        self._enclosed, self._attach = enclosed, attach
        self._names: dict[bytes, str] = {}
        used: dict[str, list[CompanyLibrary]] = {}
        for library in filter(None, (spec.inherited.library for spec in specs)):
            used.setdefault(library.source, []).append(library)
        self._libraries = {source: library_text(each) for source, each in used.items()}

    def of(self, spec: Spec) -> dict[str, Any]:
        """For the part's entry under `specs` in the results. `paths` tells `extract` where each file must lie."""
        library, places = spec.inherited.library, Places(spec.source, spec.original.data, spec.inherited)
        bases = [self._name(each.source, each.data, "A file that the spec extends") for each in spec.inherited.bases]
        record: dict[str, Any] = {"extends": bases}
        paths = dict(zip(places.of_bases, bases, strict=True))
        if library:
            record["library"] = self._name(library.source, self._libraries[library.source], "Its library entries")
            paths[places.of(library.source, library.named_in)] = record["library"]
        for history in filter(None, (case.history for case in spec.cases)):
            if history.path and (place := places.of(history.path, history.named_in)):
                paths[PurePosixPath(place).with_name(PurePath(history.stand_in).name).as_posix()] = (
                    history.embedded_name
                )
            elif history.file not in record.setdefault("histories", []):  # these have no place beside the spec
                record["histories"].append(history.file)
        for named in (*spec.report.figures, *spec.report.attachments):
            if named.path in self._enclosed:
                paths.setdefault(places.of(named.path, named.place.source), self._enclosed[named.path])
        return record | {"paths": {path: name for path, name in paths.items() if path}}

    def _name(self, source: str, data: bytes, description: str) -> str:
        """It begins with an underscore, so that `build` does not take the extracted file for a part."""
        if data not in self._names:
            self._names[data] = self._attach(f"_{safe_name(PurePath(source).stem, 'base')}", data, description)
        return self._names[data]
