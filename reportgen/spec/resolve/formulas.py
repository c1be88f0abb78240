"""Works out the inputs that are formulas, so that each later step sees a quantity like any other."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from reportgen.errors import quoted
from reportgen.messages import Message
from reportgen.spec.field import Bound
from reportgen.spec.fields import CASE, INPUTS, MATERIAL
from reportgen.spec.formulas.dimensions import ANGLE, HOUR, PLAIN, dimension_of
from reportgen.spec.formulas.model import PLACE
from reportgen.spec.formulas.scope import FormulaFault, Scope, needs
from reportgen.spec.model import Spec
from reportgen.spec.resolve.case_variables import part_by_case
from reportgen.spec.resolve.layers import Layers
from reportgen.spec.resolve.ledger import file_of
from reportgen.spec.resolve.variables import Definitions
from reportgen.spec.text.counts import COUNTED, kind_of_count
from reportgen.spec.text.quantity import Quantity
from reportgen.spec.text.values import Block, Given, Reading
from reportgen.spec.units import Kind

_FIELDS = {**MATERIAL, **INPUTS, **CASE}
_RATES = (Kind.SPEED, Kind.FREQUENCY, Kind.VELOCITY, Kind.TRAVEL)


class _Site(NamedTuple):
    """Where a formula stands."""

    block: Block
    key: str
    beside: Block  # the inputs that it may name
    in_force: bool  # no nearer file gives the key


class Formulas:
    """They are worked out at once, as far as they can be, since a part number is held against the typed sizes."""

    def __init__(self, reading: Reading, layers: Layers, tried: Mapping[str, str]) -> None:
        self.reading, self.layers, self._tried = reading, layers, tried
        self.defined = Definitions(reading, layers, tried)
        part_by_case(self.defined, layers, self._cases(), tried)
        self._refuse_inner_formulas()
        self._hand_down_to_cases()
        self.work_out(for_good=False)

    @property
    def places(self) -> Block:
        """Of the variables and checks, at their values, for the engine's objections."""
        return {PLACE + name: given._replace(key_place=given.place) for name, given in self.defined.places.items()}

    def work_out(self, for_good: bool = True) -> None:
        """Once more when the part number has supplied its sizes. Only then is a fault reported."""
        for site in list(self._sites()):
            given = site.block[site.key]
            try:
                site.block[site.key] = given._replace(value=self._quantity(site, given.value))
            except FormulaFault as fault:
                if for_good and site.in_force:
                    self._report(fault, given, site.beside)
                    site.block[site.key] = given._replace(value=None)

    def complete(self, spec: Spec, is_trial: bool) -> Spec:
        """With the checks, the variables that it uses, and the account of both. A trial may leave some unused."""
        defined = self.defined
        blocks = (spec.inputs, spec.material.figures, *(case.inputs for case in spec.cases))
        stated = [quantity.formula for block in blocks for quantity in block.values() if quantity.formula]
        if not (stated or defined.declared or defined.checks):
            return spec
        sides = (side for check in defined.checks.values() for side in (check.value, check.limit))
        used = needs([*stated, *sides], defined.variables)
        variables = {name: each for name, each in defined.variables.items() if name in used}
        if not is_trial and all(name in variables or "." in name for name in used):  # else a misspelt name is the fault
            set_aside = [each.in_place_of for each in variables.values() if each.in_place_of.startswith("=")]
            defined.refuse_unused([*used, *needs(set_aside * bool(self._tried), defined.variables)])
        self._hold_against_inputs_in_force(spec)
        self._refuse_stale_belongings(spec)
        places = {f"variables.{name}": defined.places[name] for name in variables}
        places |= {id: defined.places[f"{id}.limit"] for id in defined.checks}
        displaced = (each for name in (*variables, *defined.checks) for each in defined.displaced.get(name, ()))
        account = spec.account._replace(
            inherited={**spec.account.inherited, **{name: file_of(at) for name, at in places.items() if at.level}},
            displaced=(*spec.account.displaced, *displaced),
        )
        self.reading.finish()
        checks = tuple(defined.checks.values())
        return replace(spec, variables=variables, checks=checks, has_formulas=bool(stated or checks), account=account)

    def _cases(self) -> list[Block]:
        listed = self.layers.merged("inputs").get("cases")
        return [item.value for item in listed.value or ()] if listed else []

    def _sites(self) -> Iterator[_Site]:
        """What all cases share is worked out with the first of them, and held against the others later."""
        if not self.reading.has_formulas:
            return
        shared, cases = self.layers.merged("inputs"), self._cases()
        first = shared | (cases[0] if cases else {})
        for name in ("inputs", "material"):
            nearest = self.layers.merged(name)
            for block in self.layers.blocks(name):
                for key in _formulas_in(block):
                    yield _Site(block, key, shared if key in CASE else first, block[key] is nearest[key])
        for case in cases:
            yield from (_Site(case, key, shared | case, True) for key in _formulas_in(case))

    def _refuse_inner_formulas(self) -> None:
        """A block among the inputs, such as a history, says how a file is read, and takes none."""
        outer = (given.value for block in (*self.layers.blocks("inputs"), *self._cases()) for given in block.values())
        for block in (each for each in outer if isinstance(each, dict)) if self.reading.has_formulas else ():
            for key in _formulas_in(block):
                self.reading.refuse(block[key].place, block[key].field, Message("formula-not-here"))
                block[key] = block[key]._replace(value=None)

    def _hand_down_to_cases(self) -> None:
        """A formula beside the cases that names a figure of theirs is worked out for each, like their own."""
        shared, cases = self.layers.merged("inputs"), self._cases()
        for key in (key for key in _formulas_in(shared) if key in CASE) if cases else ():
            given, takers = shared[key], [case for case in cases if key not in case]
            named = needs([given.value], self.defined.variables)
            if takers and any(f"inputs.{own}" in named for case in cases for own in case):
                for case in takers:
                    case[key] = given
                if len(takers) == len(cases) or given.level >= shared["cases"].level:
                    next(block for block in self.layers.blocks("inputs") if block.get(key) is given).pop(key)
                    return self._hand_down_to_cases()  # another formula may name this one
        return None

    def _quantity(self, site: _Site, pending: Quantity) -> Quantity:
        figures = {f"inputs.{key}": each.value for key, each in site.beside.items() if isinstance(each.value, Quantity)}
        scope = Scope(self.defined.variables, figures)
        if site.key in COUNTED:
            pending = _counted_as(pending, scope)
        is_named = figures.get(f"inputs.{site.key}") is pending
        value = (scope.named(f"inputs.{site.key}") if is_named else scope.amount(pending)).value
        bound = _FIELDS[site.key].bound
        value = round(value) if bound is Bound.WHOLE and math.isclose(value, round(value)) else value
        if not bound.admits(value):
            found = f"{pending.kind.si.express(value):.4g} {pending.kind.si.label}".strip()
            if value < 0 and pending.kind is not Kind.TEMPERATURE:
                raise FormulaFault(Message("formula-negative", found=found))
            raise FormulaFault(
                Message("formula-out-of-bounds", found=found, bound=Message(f"allowed.{bound.name.lower()}"))
            )
        typed = [
            figures.get(name) or scope.variables[name].quantity
            for name in scope.known
            if name != "inputs.service_factor"
        ]
        sources = [each for each in typed if each and not each.formula]
        over_hours = any(each.mean_rate or (each.kind is Kind.TIME and each.value >= HOUR) for each in sources)
        us = any(each.us for each in sources)
        return pending._replace(value=value, us=us, mean_rate=over_hours and pending.kind in _RATES)

    def _report(self, fault: FormulaFault, given: Given, beside: Block) -> None:
        """At the formula that holds the fault, and once, however many others stand on it."""
        defined, unread = self.defined, beside.get(fault.missing.removeprefix("inputs."))
        if fault.missing in defined.unreadable or ("." in fault.missing and unread and unread.value is None):
            return
        message = fault.message
        if fault.missing in defined.declared:
            message = Message("variable-without-value", name=quoted(fault.missing))
        at = defined.places.get(fault.owner) or beside.get(fault.owner.removeprefix("inputs.")) or given
        if at.place.problem(at.field, message) not in self.reading.problems:
            self.reading.refuse(at.place, at.field, message)

    def _hold_against_inputs_in_force(self, spec: Spec) -> None:
        """An input that a formula names may since have given way to another, or differ from case to case."""
        sites = {site.block[site.key].value: site for site in self._sites() if site.in_force}
        for case in spec.cases:
            inputs = {**spec.inputs, **case.inputs}
            scope = Scope(self.defined.variables, {f"inputs.{key}": each for key, each in inputs.items()})
            for quantity in (each for each in (*inputs.values(), *spec.material.figures.values()) if each.formula):
                site = sites.get(quantity)
                given = site.block[site.key] if site else self.layers.where("inputs")
                try:
                    if not math.isclose(scope.amount(quantity).value, quantity.value, rel_tol=1e-9):
                        raise FormulaFault(Message("formula-differs-by-case", formula=quoted(quantity.formula)))
                except FormulaFault as fault:
                    self._report(fault, given, {})

    def _refuse_stale_belongings(self, spec: Spec) -> None:
        """A catalogue's rating belongs to a size. It does not hold where a nearer variable changes that size."""
        typed, defined = self.layers.merged("inputs"), self.defined
        levels = {
            name: -1 if variable.in_place_of else defined.places[name].level
            for name, variable in defined.variables.items()
        }
        for key in (key for key in spec.inputs if key in typed):
            own = needs([spec.inputs[key]], defined.variables)
            if any("." in name for name in own):  # it follows the part's inputs
                continue
            given_at = min([typed[key].level, *(levels[name] for name in own if name in levels)])
            for name in needs(_owners(spec, key), defined.variables):
                if name in defined.displaced and levels.get(name, given_at) < given_at:
                    self.reading.refuse(typed[key].key_place, typed[key].field, Message("variable-resizes", name=name))


def _owners(spec: Spec, key: str) -> list[Quantity]:
    """The inputs that a figure was given for."""
    keys = list(INPUTS[key].belongs_to)
    for owner in INPUTS[key].given_for:
        if owner.part_type in ("", spec.part.type) and (not owner.beside or owner.beside in spec.choices):
            keys += owner.keys * (not owner.only_if_smaller)
    return [spec.inputs[each] for each in keys if each in spec.inputs]


def _counted_as(pending: Quantity, scope: Scope) -> Quantity:
    """A life may be counted. A plain number counts cycles only if a variable says so, since it may mean hours."""
    dimension = scope.amount(pending.formula).dimension
    typed = (scope.variables[name].quantity for name in scope.known if name in scope.variables)
    words = [each.unit.partition("/")[0].strip() for each in typed if each]
    kinds = {dimension_of(Kind.LENGTH): Kind.DISTANCE, ANGLE: Kind.REVOLUTIONS}
    if any(word and kind_of_count(word) is Kind.CYCLES for word in words):
        kinds[PLAIN] = Kind.CYCLES
    return pending._replace(kind=kinds.get(dimension, Kind.TIME))


def _formulas_in(block: Block) -> list[str]:
    return [key for key, given in block.items() if isinstance(given.value, Quantity) and given.value.formula]
