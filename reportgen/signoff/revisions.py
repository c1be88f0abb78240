"""What may be appended to a signed report: pyHanko's strict rules, widened by two habits of poppler's signer.

It records the time in the field (/M), and reuses the object number of the field's blank appearance.
"""

import io
from collections.abc import Iterator

from pyhanko.pdf_utils.generic import Reference
from pyhanko.pdf_utils.misc import PdfReadError
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader
from pyhanko.sign import diff_analysis as rules
from pyhanko.sign.diff_analysis.constants import VALUE_UPDATE_KEYS


def parse(data: bytes) -> PdfFileReader:
    try:
        return PdfFileReader(io.BytesIO(data))
    except PdfReadError as error:
        if "orphaned generation" not in str(error):
            raise
    reader = PdfFileReader(io.BytesIO(data), strict=False)
    reader.strict = True
    for revision in range(1, reader.xrefs.total_revisions):
        for reference in reader.xrefs.explicit_refs_in_revision(revision):
            # The reuse of any other number could change a page behind the back of the signature check.
            if reference.generation and reference.idnum and not _was_blank_appearance(reader, reference):
                raise PdfReadError(f"object {reference.idnum} was replaced")
    return reader


def _was_blank_appearance(reader: PdfFileReader, reference: Reference) -> bool:
    """In a report as built, those are the only form objects."""
    original = reader.get_object(Reference(reference.idnum, 0, reader), revision=0)
    return isinstance(original, dict) and original.get("/Subtype") == "/Form"


class _ReusedAppearance(rules.WhitelistRule):
    def apply(self, old: HistoricalResolver, new: HistoricalResolver) -> Iterator[rules.ReferenceUpdate]:
        for reference in new.explicit_refs_in_revision():
            if reference.generation and _was_blank_appearance(new.reader, reference):
                yield rules.ReferenceUpdate(reference)


LATER_CHANGES = rules.StandardDiffPolicy(
    global_rules=[
        *rules.DEFAULT_DIFF_POLICY.global_rules,
        _ReusedAppearance().as_qualified(rules.ModificationLevel.FORM_FILLING),
    ],
    form_rule=rules.FormUpdatingRule(
        [rules.SigFieldCreationRule(), rules.SigFieldModificationRule(value_update_keys=VALUE_UPDATE_KEYS | {"/M"})]
    ),
)
