"""Whether the approver is someone other than the preparer, and each signer the one whom the spec names."""

import re
from collections.abc import Iterator, Mapping
from unicodedata import combining, normalize

from reportgen.messages import Message
from reportgen.signoff.certificates import Certificate, name_of, same_person
from reportgen.signoff.report_file import ReportFile
from reportgen.signoff.title_blocks import title_blocks

_TITLES = {"dr", "prof", "dipl", "ing", "mr", "mrs", "ms"}
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def lack_of_independence(report: ReportFile, signers: Mapping[str, Certificate]) -> Iterator[Message]:
    """`signers` go by their roles. Where a dossier names several people for a role, any of them may sign."""
    if not signers:
        return
    preparer, approver = signers.get("prepared"), signers.get("approved")
    if preparer and approver and (same_person(preparer, approver) or name_of(preparer) == name_of(approver)):
        yield Message("approver-is-preparer", signer=name_of(approver))
    projects = [block.project for block in title_blocks(report.results(), report.files)]
    for role, certificate in signers.items():
        named = dict.fromkeys(str(each[f"{role}_by"]) for each in projects if each.get(f"{role}_by"))
        if named and not any(is_same_name(each, name_of(certificate)) for each in named):
            yield Message("signer-not-named", role=role, signer=name_of(certificate), named=", ".join(named))


def is_same_name(one: str, other: str) -> bool:
    """The same words in any order, of which all but one may be initials. Titles and brackets do not count."""
    first, second = _words(one), _words(other)
    shared = set(first) & set(second)
    mine, theirs = (sorted(word for word in words if word not in shared) for words in (first, second))
    return one == other or (
        any(len(word) > 1 for word in shared)
        and len(mine) == len(theirs)
        and all(a == b[0] or a[0] == b for a, b in zip(mine, theirs, strict=True))
    )


def _words(name: str) -> list[str]:
    spelt = normalize("NFKD", normalize("NFC", re.sub(r"\(.*?\)", " ", name)).casefold().translate(_UMLAUTS))
    words = re.findall(r"\w+", "".join(letter for letter in spelt if not combining(letter)))
    return [word for word in words if word not in _TITLES]
