"""Works out, from a finished file, the digests that `pdf.fingerprint` gives its fonts and pictures."""

from typing import Any

from reportgen.pdf import fingerprint
from reportgen.signoff.objects import Page
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.syntax import Entries, Reference, Stream, Truth


class ResourceDigests:
    def __init__(self, report: ReportFile) -> None:
        self._report = report
        self._known: dict[Reference, str] = {}  # pages share their resources

    def of_page(self, page: Page) -> str:
        resources = self._report.latest.get(page.entries, "/Resources") or {}
        # Some programs add /ProcSet, which no viewer reads.
        return self.of({key: value for key, value in resources.items() if key != "/ProcSet"})

    def of(self, value: Any) -> str:
        if isinstance(value, Reference):
            if value not in self._known:
                self._known[value] = self.of(self._report.latest.resolve(value))
            return self._known[value]
        if isinstance(value, Stream):
            return fingerprint.of_stream(self._each(value.entries), *self._report.inflate(value, self._report.latest))
        if isinstance(value, dict):
            return fingerprint.of_dictionary(self._each(value))
        if isinstance(value, list):
            return fingerprint.of_array(map(self.of, value))
        if isinstance(value, Truth):
            return value.value
        return fingerprint.of_number(value) if isinstance(value, int | float) else str(value)

    def _each(self, entries: Entries) -> dict[str, str]:
        return {key: self.of(value) for key, value in entries.items()}
