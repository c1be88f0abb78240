"""A load case's own value of a variable. In the second case `a` becomes `a_2`, and so does all that stands on it.

After that there are only ordinary variables, and each case has its own formulas.
"""

from collections.abc import Collection, Mapping, Sequence

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.fields import CASE
from reportgen.spec.formulas.model import Stated
from reportgen.spec.formulas.scope import needs
from reportgen.spec.formulas.syntax import renamed
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.variables import Definitions
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given


def part_by_case(defined: Definitions, layers: Layers, cases: Sequence[Block], tried: Collection[str]) -> None:
    owned = [defined.differing(case["variables"].value or {}) if "variables" in case else {} for case in cases]
    for block in layers.blocks("inputs"):
        for item in block["cases"].value or () if "cases" in block else ():
            item.value.pop("variables", None)
    if not any(owned):
        return
    shared = layers.merged("inputs")
    formulas = {
        key: each for key, given in shared.items() if isinstance(each := given.value, Quantity) and each.formula
    }
    varying = {name for own in owned for name in own}
    followers = [key for key, each in formulas.items() if key in CASE and varying & {*needs([each], defined.variables)}]
    _refuse_other_uses(defined, layers, varying, tried)
    for key in followers:
        takers = [case for case in cases if key not in case]
        for case in takers:
            case[key] = shared[key]
        if takers and (len(takers) == len(cases) or shared[key].level >= shared["cases"].level):
            next(block for block in layers.blocks("inputs") if block.get(key) is shared[key]).pop(key)
    replaced: set[str] = set()
    for number, (case, own) in enumerate(zip(cases, owned, strict=True), 1):
        stated = {
            key: each for key, given in case.items() if isinstance(each := given.value, Quantity) and each.formula
        }
        names = defined.copy_for_case(number, own, needs(stated.values(), defined.variables))
        replaced |= names.keys() - own.keys()
        for key, each in stated.items():
            case[key] = case[key]._replace(value=_with_names(each, names))
    for name in replaced:  # its copies are used, if it is not
        del defined.declared[name]


def _with_names(pending: Quantity, names: Mapping[str, str]) -> Quantity:
    formula = renamed(pending.formula, names)
    return pending._replace(typed=formula, formula=formula)


def _refuse_other_uses(defined: Definitions, layers: Layers, varying: set[str], tried: Collection[str]) -> None:
    """A size, a material's figure, a check and a value on trial are the same in every case."""
    blocks = {**layers.merged("material"), **layers.merged("inputs")}
    uses: list[tuple[Given, Stated]] = [
        (given, given.value) for key, given in blocks.items() if key not in CASE and isinstance(given.value, Quantity)
    ]
    for id, check in defined.checks.items():
        uses += [(defined.places[f"{id}.value"], check.value), (defined.places[f"{id}.limit"], check.limit)]
    found = [(given, name) for given, stated in uses for name in needs([stated], defined.variables)]
    for given, name in [*found, *((layers.merged("inputs")["cases"], name) for name in tried)]:
        if name in varying:
            defined.reading.refuse(given.place, given.field, Message("variable-differs-by-case", name=quoted(name)))
