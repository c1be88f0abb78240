from collections.abc import Callable

from reportgen.spec.model import Spec
from reportgen.spec.text.nodes import Document


def read_row(document: Document, read: Callable[[Document], Spec]) -> Spec:
    return read(document)
