"""One pass through a spec: every load case, then the wear and the life that span them."""

from collections.abc import Mapping
from functools import cached_property, reduce
from operator import add

from reportgen.engine import counted, wear
from reportgen.engine.corrections import LeftOut
from reportgen.engine.expression import Figure
from reportgen.engine.findings import Check
from reportgen.engine.fits.clearance import rate_clearance
from reportgen.engine.heat import calculate_warm
from reportgen.engine.history.life import lives_of
from reportgen.engine.history.sheet import HistorySheet
from reportgen.engine.life.case_life import rate_in_place_of_pv
from reportgen.engine.life.ina_greased import allow_for_alternating_load
from reportgen.engine.life.rating_life import Usage, leave_life_unrated, passes, rate_life, rate_life_unprinted
from reportgen.engine.life.search import Item, Outcome, all_but_each, outcome_of
from reportgen.engine.own_checks import followed, rate_own_checks, rate_spanning_checks
from reportgen.engine.parts import PART_TYPES
from reportgen.engine.rating import Rating, worst
from reportgen.engine.temperature import rate_temperature
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.formulas.scope import needs
from reportgen.spec.model import Case, Motion, Spec
from reportgen.spec.units import Kind

Trial = Mapping[str, float]
_ALL_CASES = Case(None, Motion.STATIC, {})


class Calculation:
    def __init__(self, spec: Spec, trials: Mapping[str | None, Trial] = {}, left_out: LeftOut = frozenset()) -> None:
        """`trials` puts other values in place of inputs, for each case by its name."""
        self.spec, self._left_out = spec, left_out
        self.cases = [self._case(case, trials.get(case.name, {})) for case in spec.cases]
        self.lives = [lives_of(sheet) for sheet in self.cases]
        first = followed(spec, spec.cases[0], trials.get(spec.cases[0].name, {}))
        shared = {key: value for key, value in first.items() if key in spec.inputs}
        self.spanning = Worksheet(spec, _ALL_CASES, shared, left_out)
        counted.work_out_hours(self.spanning, self.cases)
        self._mean_pv = wear.mean_pv(self.spanning, self.cases) if wear.asks_for_wear(spec) else {}
        if self._mean_pv:
            wear.rate_wear(self.spanning, self._mean_pv)
        self._wear_checks = list(self.spanning.checks)
        self._usage = reduce(Usage.plus, map(Usage.of, self.lives))
        self.life = rate_life(self.spanning, self.lives, self._usage)
        self._has_spanning_checks = rate_spanning_checks(self.spanning, self.cases)
        self.sheets = [*self.cases, self.spanning]
        leave_life_unrated(self.spanning, self.sheets)
        self.checks = [check for sheet in self.sheets for check in sheet.checks]

    @property
    def passes(self) -> bool:
        return all(check.rating is Rating.PASS for check in self.checks)

    @property
    def overall(self) -> Rating:
        return worst(check.rating for check in self.checks)

    @property
    def outcome(self) -> Outcome:
        return outcome_of(self.checks, zip(self.cases, self.lives, strict=True), self._usage)

    def is_cured_in(self, trial: "Calculation") -> bool:
        """A trial that passes only because the life model gives no life there is no cure."""
        return trial.passes and trial.outcome.shows_as_much_as(self.outcome)

    def again(self, trials: Mapping[str | None, Trial]) -> "Calculation":
        return Calculation(self.spec, trials, self._left_out)

    def _case(self, case: Case, trial: Trial) -> Worksheet:
        trial = followed(self.spec, case, trial)
        if case.history:
            return HistorySheet(self.spec, case, trial, self._left_out, self._rate)
        sheet = Worksheet(self.spec, case, trial, self._left_out)
        self._rate(sheet)
        return sheet

    @staticmethod
    def _rate(sheet: Worksheet) -> None:
        allow_for_alternating_load(sheet)
        calculate_warm(sheet, PART_TYPES[sheet.spec.part.type].calculate)
        rate_in_place_of_pv(sheet)
        rate_temperature(sheet)
        rate_clearance(sheet)
        rate_own_checks(sheet)

    def checks_with(self, old: Worksheet, trial: Trial) -> list[Check]:
        """The checks of one changed case and the wear of all, without calculating the other cases again."""
        new = self._case(old.case, trial)
        return new.checks + self._wear_with(old, new)

    def outcome_with(self, old: Worksheet, trial: Trial) -> Outcome:
        """The same, with the life of all cases."""
        if self._has_spanning_checks and self._checks_need_every_case:
            return self.again({old.case.name: trial}).outcome
        new = self._case(old.case, trial)
        lives = lives_of(new)
        usage = self._others_usage[old.case.name].plus(Usage.of(lives))
        spanning = self._rated_together(old, new, usage)
        if self._has_spanning_checks:
            rate_spanning_checks(spanning, self._one_case_for_each_check)
        return outcome_of(new.checks + spanning.checks, [(new, lives)], usage)

    def _rated_together(self, old: Worksheet, new: Worksheet, usage: Usage) -> Worksheet:
        """The wear and the life of all cases, once one of them has changed."""
        spanning = self._spanning_with(new)
        if self._mean_pv:
            wear.rate_wear(spanning, self._means_with(spanning, old, new))
        rate_life_unprinted(spanning, usage)
        return spanning

    @cached_property
    def _checks_need_every_case(self) -> bool:
        """Whether an author's check names a result of all cases that only a whole calculation gives."""
        if not self.spec.has_cases:
            return True
        first = self.cases[0]
        left_out = self.spanning.results.keys() - self._rated_together(first, first, self._usage).results.keys()
        sides = [side for check in self.spec.checks for side in (check.value, check.limit)]
        return any(name.removeprefix("results.") in left_out for name in needs(sides, self.spec.variables))

    @cached_property
    def _one_case_for_each_check(self) -> list[Worksheet]:
        return list({check.id: sheet for sheet in self.cases for check in sheet.checks}.values())

    def is_worn_out_without(self, sheet: Worksheet) -> bool:
        """Whether the other cases alone use up too much of the life, so that no lighter load in this one can help."""
        life = self._others_usage[sheet.case.name]._replace(shares=self._usage.shares).longest_life
        return bool(life and self.spanning.has("required_life") and not passes(self.spanning, life))

    def _spanning_with(self, new: Worksheet) -> Worksheet:
        """A fresh sheet for all cases, with the hours that a count takes once this case has changed."""
        spanning = self.spanning.blank()
        sums = {key: rates[new.case.name] + counted.mean_rate(new, key) for key, rates in self._others_rates.items()}
        whole = self._all_shares if self.spec.has_cases else 1.0
        counted.work_out_hours_unprinted(spanning, {key: rate / whole for key, rate in sums.items()})
        return spanning

    def _wear_with(self, old: Worksheet, new: Worksheet) -> list[Check]:
        if not (self._wear_checks and old.moving):
            return self._wear_checks
        spanning = self._spanning_with(new)
        wear.rate_wear(spanning, self._means_with(spanning, old, new))
        return spanning.checks

    def _means_with(self, spanning: Worksheet, old: Worksheet, new: Worksheet) -> dict[str, Figure]:
        means = {}
        for surface, mean in self._mean_pv.items():
            value = mean.value
            if old.moving:
                share = old["share"].value / self._all_shares if self.spec.has_cases else 1.0
                value = max(0.0, value - share * old.wearing[surface].value) + share * new.wearing[surface].value
            means[surface] = spanning.result(f"{surface}mean_pv", "", Kind.PV, Figure("", Kind.PV, value))
        return means

    @cached_property
    def _all_shares(self) -> float:
        return wear.sum_of_shares(self.spanning)

    @cached_property
    def _others_usage(self) -> dict[str | None, Usage]:
        return self._by_case(all_but_each([Usage.of(lives) for lives in self.lives], Usage.plus, Usage()))

    @cached_property
    def _others_rates(self) -> dict[str, dict[str | None, float]]:
        return {
            key: self._by_case(all_but_each([counted.mean_rate(sheet, key) for sheet in self.cases], add, 0.0))
            for key in counted.counted_keys(self.spec)
        }

    def _by_case(self, items: list[Item]) -> dict[str | None, Item]:
        return {case.name: item for case, item in zip(self.spec.cases, items, strict=True)}


def history_sheets(spec: Spec) -> list[HistorySheet]:
    """Those of the cases that have a history, for the report to draw from."""
    has_any = any(case.history for case in spec.cases)
    return [sheet for sheet in Calculation(spec).cases if isinstance(sheet, HistorySheet)] if has_any else []
