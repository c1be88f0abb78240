"""The one rule for text that is typed about a part and is not rated."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.spec.library import entry_of
from reportgen.spec.model import Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.sources.asides import doubts_in
from reportgen.spec.text.nodes import Document


def with_unread(
    spec: Spec, documents: Sequence[Document], layers: Layers, catalogue: Catalogue, *, is_trial: bool
) -> Spec:
    if is_trial or not documents[0].asides:
        return spec
    origin, named = spec.material.origin, layers.nearest("library")
    entry = origin and entry_of(catalogue.library(named.value if named else None), origin)
    doubts = doubts_in(documents[0].asides, spec, entry.family if entry else "", catalogue.results)
    return replace(spec, account=spec.account._replace(doubts=tuple(dict.fromkeys((*spec.account.doubts, *doubts)))))
