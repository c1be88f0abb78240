"""How a report cites: by publisher and title, and never by the address of somebody's copy."""

import re
from functools import cache

from reportgen.report.wording import Wording, translated_remarks
from reportgen.spec.model import Material

# Sites for sharing files or code. The library keeps such an address, and says in words where the copy was read.
_COPY_SITES = (
    *("github.com", "scribd.com", "yumpu.com", "dokumen.tips", "mydoc123.com", "sekorm.com", "ebookservicepro.com"),
    "digilib.universitaspertamina.ac.id",
)
_ADDRESS = re.compile(r",? https?://(?P<host>[^/\s;]+)[^\s;]*")


def source_of(material: Material, words: Wording) -> str:
    """That of a library's entry as it can go to a client. The author's own stays as it was written."""
    if not material.origin:
        return material.source
    text = _ADDRESS.sub(lambda found: "" if found["host"].endswith(_COPY_SITES) else found[0], material.source)
    for english, translated in translated_remarks(words.language, "sources-").items():
        text = text.replace(english, translated)
    return text


def short_label(citation: str, words: Wording) -> str:
    """Such as Sch2: the same in every part of a dossier, so that they can share one list of references."""
    return _labels(words.language).get(citation) or _stem(citation)


@cache
def _labels(language: str) -> dict[str, str]:
    phrases = Wording(language, "si").phrases
    citations = sorted({text for key, text in phrases.items() if key.startswith("reference.")})
    stems = [_stem(citation) for citation in citations]
    numbers = (stems[: at + 1].count(stem) if stems.count(stem) > 1 else "" for at, stem in enumerate(stems))
    return {citation: f"{stem}{number}" for citation, stem, number in zip(citations, stems, numbers, strict=True)}


def _stem(citation: str) -> str:
    """The first three letters of its first word, initials aside."""
    word = next((word for word in re.findall(r"[^\W\d_]+", citation) if len(word) > 1), "Ref")
    return word[0].upper() + word[1:3]
