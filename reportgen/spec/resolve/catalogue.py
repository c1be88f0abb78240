"""What a spec may refer to, and how a part number or a material on trial enters its layers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from reportgen.errors import Place, SpecError
from reportgen.spec.account import Doubt
from reportgen.spec.forms import Objection, PartForm
from reportgen.spec.library import Library
from reportgen.spec.model import Spec
from reportgen.spec.resolve.designation import PartNumber, is_spelt_out, refuse_unknown
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.stock import StockList, StockPart, is_of_a_known_series
from reportgen.spec.text.nodes import Document
from reportgen.spec.text.values import Given, Reading, path_beside


class Catalogue(NamedTuple):
    """What a spec may refer to. It is handed in, so that this layer need not know the layers after it."""

    forms: Mapping[str, PartForm]
    library: Callable[[str | None], Library]  # given a company's file, or None
    stock: Callable[[str | None], StockList]  # the same
    objections: Callable[[Spec], Iterable[Objection]]
    for_stored: bool = False  # it serves the spec inside a report, which opens as it was rated
    results: Callable[[Spec], Mapping[str, Sequence[float]]] = lambda _: {}  # by id, to hold a list's own against

    def library_of(self, layers: Layers) -> Library:
        """With the company's file that the nearest layer names."""
        named = layers.nearest("library")
        return self.library(named.value if named else None)


def type_in_stock(catalogue: Catalogue, documents: Sequence[Document], designation: str) -> str | None:
    named = next((each.root for each in documents if each.root.text("library")), None)
    try:
        part = catalogue.stock(named and path_beside(named.place, named.text("library"))).find(designation)
    except SpecError:
        return None  # a later step reports the library's errors
    return part.type if part else None


def write_out_part_number(
    reading: Reading, layers: Layers, catalogue: Catalogue, chosen: StockPart | None
) -> tuple[StockList | None, list[Doubt]]:
    """Returns the stock, from which a remedy may choose, and what the number leaves in doubt."""
    library, named = layers.nearest("library"), layers.merged("part").get("designation")
    file = library.value if library else None
    try:
        stock = catalogue.stock(file)
    except SpecError as error:
        if named or chosen:
            raise SpecError([*reading.problems, *error.problems]) from None
        return None, []  # the material's step reports it, if the library is needed
    if chosen:
        named = Given(chosen.designation, "part.designation", layers.start, layers.start)
    if not named or not (chosen or named.value):
        return stock, []
    in_doubt = False
    if part := chosen or stock.find(named.value):
        number = PartNumber(reading, layers, named, part)
        number.write_out(catalogue.forms[part.type], catalogue.library(file))
        in_doubt = not number.confirms_the_material
    # A resolved spec spells its part out, so there the number may be that of a library which is not at hand.
    elif "origin" not in layers.merged("material") and not catalogue.for_stored:
        if not is_spelt_out(layers, named, catalogue.forms):
            refuse_unknown(reading, named, stock)
        in_doubt = is_of_a_known_series(named.value)
    return stock, [Doubt("part-number-not-followed", part.designation if part else named.value)] * in_doubt


def put_in_candidate(layers: Layers, candidate: str, place: Place) -> None:
    """Acceptances and a wear factor belong to one material, so wear is compared only where it uses the guide range."""
    wear_factor = layers.merged("material").get("wear_factor")
    guide = {"wear_factor": wear_factor} if wear_factor and wear_factor.value == "guide" else {}
    for layer, inputs in zip(layers.files, layers.blocks("inputs"), strict=True):
        layer.pop("material", None)
        layer.pop("accepted", None)
        if not guide:
            inputs.pop("wear_allow", None)
    for part in layers.blocks("part"):  # its sizes stay, but in another material it is another part
        part.pop("designation", None)
    base = Given(candidate, "material", place, place)
    layers.files[-1]["material"] = base._replace(value={"base": base, **guide})
