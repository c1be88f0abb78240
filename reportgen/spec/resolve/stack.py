"""The figures in force, as layers are laid on one another from the farthest to the nearest."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from reportgen.messages import Message
from reportgen.spec.field import Field
from reportgen.spec.resolve.ledger import Ledger, covers
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given


class Alternatives(NamedTuple):
    """Two ways to give the same thing, such as a load or a pressure."""

    usual: tuple[str, ...]
    other: tuple[str, ...]


def alternatives_in(fields: Mapping[str, Field]) -> list[Alternatives]:
    return [Alternatives(field.instead_of, (key,)) for key, field in fields.items() if field.instead_of]


class Replaced(NamedTuple):
    old: Given
    new: Given
    no_milder: bool = False  # the new figure has the same key, and is at least as severe
    no_worse: bool = False  # it has the same key, and is at most as severe, like a longer nut


class Stack:
    def __init__(self, ledger: Ledger, fields: Mapping[str, Field], alternatives: Iterable[Alternatives] = ()) -> None:
        self.ledger, self.fields, self.alternatives = ledger, fields, tuple(alternatives)
        self.figures: Block = {}
        self.orphaned: Block = {}  # those that were displaced because what they belonged to changed

    def copy(self) -> "Stack":
        copy = Stack(self.ledger, self.fields, self.alternatives)
        copy.figures, copy.orphaned = dict(self.figures), dict(self.orphaned)
        return copy

    def lay(self, layer: Block) -> list[Replaced]:
        """Lays a nearer layer on the figures. Each of its own displaces:

        the figure of the same key, or another way to give the same thing, with the cold end of its range; what
        belonged to that figure, if the new one may be worse; and a sister limit that would stay more generous.
        """
        replaced = self._displace_alternatives(layer) | self._displace_same_keys(layer)
        for key in list(self.figures):
            owners = (replaced[owner] for owner in self.fields[key].belongs_to if owner in replaced)
            if changed := next((each for each in owners if not each.no_worse), None):
                self.orphaned[key] = self.figures[key]
                self.displace(key, changed.new)
        for key, each in replaced.items():
            if (cold_end := self.fields[key].cold_end) in self.figures:
                self.displace(cold_end, each.new)
        for key, new in layer.items():
            repeated = key in replaced and replaced[key].no_milder and replaced[key].no_worse
            for sister in () if repeated else self.fields[key].sisters:
                if sister in self.figures and _more_generous(self.figures[sister], new):
                    self.displace(sister, new)
        self.figures.update(layer)
        return list(replaced.values())

    def displace(self, key: str, by: Given) -> None:
        self.ledger.displace(self.figures.pop(key), by)

    def _displace_same_keys(self, layer: Block) -> dict[str, Replaced]:
        replaced = {}
        for key, new in layer.items():
            if old := self.figures.pop(key, None):
                field = self.fields[key]
                self.ledger.displace(old, new, field)
                replaced[key] = Replaced(old, new, covers(new, old, field), covers(old, new, field))
        return replaced

    def _displace_alternatives(self, layer: Block) -> dict[str, Replaced]:
        replaced = {}
        for usual, other in self.alternatives:
            first, second = (next((key for key in keys if key in layer), None) for keys in (usual, other))
            if first and second:
                self.ledger.refuse(layer[second], Message("alternative-to", other=first))
            for given_key, rivals in ((first, other), (second, usual)):
                for key in rivals:
                    if given_key and key in self.figures:
                        replaced[key] = Replaced(self.figures[key], layer[given_key])
                        self.displace(key, layer[given_key])
        return replaced


def _more_generous(limit: Given, than: Given) -> bool:
    """A limit that is not rated is the most generous of all."""
    if not isinstance(than.value, Quantity):
        return False
    return not isinstance(limit.value, Quantity) or limit.value.value > than.value.value * (1 + 1e-9)
