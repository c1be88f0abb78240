"""Settles the entries of a list that have two meanings until the part and its material are known."""

from collections.abc import Sequence

from reportgen.spec.model import Spec
from reportgen.spec.resolve.catalogue import Catalogue
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.values import Reading


def settle_two_meanings(
    spec: Spec, documents: Sequence[Document], layers: Layers, catalogue: Catalogue, reading: Reading
) -> Spec:
    return spec
