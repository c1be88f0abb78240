"""The sheet of a load case with a history: each check at its worst sample, and the means that wear needs."""

import math
from collections.abc import Iterator, Mapping
from string import ascii_uppercase
from typing import NamedTuple

from reportgen.engine.corrections import LeftOut
from reportgen.engine.expression import Figure, Operation, Term
from reportgen.engine.findings import Check, Result, Unrated, Verbatim
from reportgen.engine.history.instants import Instants, Rate
from reportgen.engine.own_checks import rate_own_checks
from reportgen.engine.worksheet import Worksheet
from reportgen.spec.life_fields import keys_read
from reportgen.spec.model import Case, Spec
from reportgen.spec.units import Kind

MEAN, HOTTEST = "m", "h"
_TIMED = ("p", "v", "pv", "flange_p", "flange_pv")


class Instant(NamedTuple):
    """A sample that decides something, or a mean of many."""

    mark: str  # the subscript of its figures
    time: float | None
    sheet: Worksheet


class HistorySheet(Worksheet):
    """Its inputs are the history's peaks. A step that joins figures of one instant marks them with its letter."""

    def __init__(self, spec: Spec, case: Case, trial: Mapping[str, float], left_out: LeftOut, rate: Rate) -> None:
        super().__init__(spec, case, trial, left_out)
        assert case.history
        self.history, self.samples = case.history, case.history.samples
        self.instants = Instants(spec, case, trial, left_out, rate)
        self.decides: dict[str, list[str]] = {}  # for an instant's mark, the checks that are worst there
        self.shown: dict[str, Instant] = {}  # by mark, those that a step or a check names
        self._means: dict[tuple[str, str, float], Figure] = {}  # those that have a step of their own
        self._classes: list[tuple[float, Worksheet]] | None = None
        hottest = self._hottest() if self.moving and self.has("ambient_temperature") else None
        indexes, is_proportional = self.instants.search()
        rated = self.rated = [
            Instant("", float(self.samples.time[index]), self.instants.sheet(self.samples.point(index)))
            for index in indexes
        ]
        self._take_results(rated)
        self._take_checks(rated)
        # Of two notes on one subject the last is said, and the first instant has the greatest load.
        self.notes += [note for each in reversed(rated) for note in each.sheet.notes]
        self.unrated = list({each.id: each for each in sorted(_unrated(rated), key=lambda u: u.demand.value)}.values())
        if self.moving:
            self._take_means(is_proportional)
        if hottest:
            self._take_heat(hottest)
        self._rate_checks_of_the_whole()
        self._remark()

    @property
    def classes(self) -> list[tuple[float, Worksheet]]:
        """Each class of like duty, with its share of the time."""
        from reportgen.spec.histories.sifting import duty_classes

        if self._classes is None:
            classes = duty_classes(self.samples)
            self._classes = [(share, self.instants.sheet(point, as_cycles=True)) for point, share in classes]
        return self._classes

    def mean_rate(self, id: str) -> Figure | None:
        """Cycles, revolutions, travel or sliding for each second of the history, its pauses included."""
        samples, mean = self.samples, self.instants.sheet(self.samples.mean)
        if id == "frequency":
            self.note("history_cycles")
            pace = self[samples.rate_key].value / (samples.peaks[samples.rate_key] or 1.0)
            return Figure("f_m", Kind.FREQUENCY, pace * samples.cycles / samples.duration, True, calculated=True)
        figure = mean.results[id].figure if id in mean.results else mean[id] if mean.has(id) else None
        part = samples.turning_part if id == "speed" else 1.0
        return figure and _marked(Figure(figure.symbol, figure.kind, part * figure.value, True), MEAN)

    def figures_deciding(self, check_id: str) -> dict[str, Figure]:
        """The inputs and results where a check is worst, by their names in a formula. One that is no peak is marked."""
        mark = next((mark for mark, ids in self.decides.items() if check_id in ids), "")
        there = self.shown[mark].sheet if mark else self
        pairs = {f"inputs.{key}": (self[key], there[key]) for key in self.case.inputs}
        for id in there.results.keys() & self.results.keys():
            pairs[f"results.{id}"] = self.results[id].figure, there.results[id].figure
        for key in {"load", "axial_load"} & self.case.inputs.keys():
            pairs.setdefault(f"results.design_{key}", pairs[f"inputs.{key}"])
        return {name: peak if _same(peak, own) else _marked(own, mark) for name, (peak, own) in pairs.items()}

    def _take_results(self, rated: list[Instant]) -> None:
        """A result of the peaks taken together stands if some sample gives it. Else the greatest of any sample does."""
        together = self.instants.sheet(self.instants.corner()).results
        for id in dict.fromkeys([*together, *(id for each in rated for id in each.sheet.results)]):
            having = [each for each in rated if id in each.sheet.results]
            if not having:
                continue
            greatest = max(having, key=lambda each: each.sheet.results[id].figure.value)
            own = together.get(id)
            is_met = own and any(_same(each.sheet.results[id].figure, own.figure) for each in having)
            if own and is_met and own.formula and self._follows(own.formula, together):
                self.results[id] = own
            else:
                self._take(id, greatest)
        for id in _TIMED if self.moving else _TIMED[::3]:
            if id in self.results:
                first = max(rated, key=lambda each: each.sheet.results[id].figure.value)
                self._decides(first, id)
                self._fact(f"{id}_time", "t", Kind.RECORDED_TIME, first.time or 0.0)

    def _follows(self, formula: Term, results: Mapping[str, Result]) -> bool:
        """Whether the steps that it builds on are printed with the same values."""
        ids = {result.figure: id for id, result in results.items()}
        return all(self._holds(ids[leaf], leaf) for leaf in formula.leaves() if leaf in ids)

    def _holds(self, id: str, figure: Figure) -> bool:
        return id in self.results and _same(self.results[id].figure, figure)

    def _take(self, id: str, instant: Instant, own_id: str = "") -> Figure:
        """A step of another sheet, written out down to the inputs of that instant. A mean has an id of its own."""
        result = instant.sheet.results[id]
        ids = {(each.figure.symbol, each.figure.value): id for id, each in instant.sheet.results.items()}
        inputs = {instant.sheet[key]: key for key in self.samples.figures if self.has(key)}

        def written_out(term: Term, within: tuple[str, ...] = ()) -> Term:
            if isinstance(term, Operation):
                return Operation(term.operator, *(written_out(each, within) for each in term.operands))
            assert isinstance(term, Figure)
            if term in inputs:
                return _marked(term, self._mark(instant))
            if mean := self._means.get((instant.mark, term.symbol, term.value)):
                return mean
            step = ids.get((term.symbol, term.value), id)
            formula = instant.sheet.results[step].formula
            is_another = step not in (id, *within) and not self._holds(step, term)
            return written_out(formula, (*within, step)) if formula and is_another else term

        assert result.formula
        symbol = _marked(result.figure, instant.mark if own_id else "").symbol
        reference = "history_mean" if own_id else result.reference
        figure = self.result(own_id or id, symbol, result.figure.kind, written_out(result.formula), reference)
        figure.digits = result.figure.digits
        if own_id:
            self._means[instant.mark, result.figure.symbol, figure.value] = figure
        return figure

    def _mark(self, instant: Instant) -> str:
        if not (mark := instant.mark or next((mark for mark, each in self.shown.items() if each is instant), "")):
            mark = ascii_uppercase[sum(each.time is not None for each in self.shown.values()) % len(ascii_uppercase)]
        self.shown[mark] = instant
        return mark

    def _decides(self, instant: Instant, id: str) -> None:
        if id not in (ids := self.decides.setdefault(self._mark(instant), [])):
            ids.append(id)

    def _take_checks(self, rated: list[Instant]) -> None:
        found: dict[str, list[tuple[Check, Instant]]] = {}
        for instant in rated:
            for check in instant.sheet.checks:
                found.setdefault(check.id, []).append((check, instant))
        printed = {result.figure.symbol: result.figure for result in self.results.values()}
        for own in found.values():
            check, instant = max(own, key=lambda pair: _badness(pair[0]))
            if any(_badness(other) != _badness(check) for other, _ in own):
                for ids in self.decides.values():  # with a derated limit, the worst sample need not be the peak
                    ids[:] = [id for id in ids if id != check.id]
                self._decides(instant, check.id)
            demand, capacity = (
                _marked(each, self._mark(instant)) if not _same(printed.get(each.symbol, each), each) else each
                for each in (check.demand, check.capacity)
            )
            self.checks.append(check._replace(demand=demand, capacity=capacity))

    def _take_means(self, is_proportional: bool) -> None:
        mean = Instant(MEAN, None, self.instants.sheet(self.samples.mean))
        v = self._take("v", mean, "v_mean")
        duration = Figure("t_H", Kind.RECORDED_TIME, self.samples.duration, per_case=True)
        self.result("sliding_distance", "s_H", Kind.LENGTH, v * duration, "history_mean")
        for surface, pv in mean.sheet.wearing.items():
            if is_proportional:
                self.wearing[surface] = self._take(f"{surface}pv", mean, f"{surface}pv_mean")
            else:
                summed = math.fsum(share * sheet.wearing[surface].value for share, sheet in self.classes)
                figure = Figure("", Kind.PV, summed, per_case=True, calculated=True)
                symbol = _marked(pv, MEAN).symbol
                self.wearing[surface] = self.result(f"{surface}pv_mean", symbol, Kind.PV, figure, "history_classes")
        if self.samples.longest_swing:
            self._fact("moves", "N", Kind.NUMBER, len(self.samples.moves.extents))

    def _rate_checks_of_the_whole(self) -> None:
        """Those of the author's that no sample has the figures for, as one on the sliding distance."""
        of_samples, self.checks = self.checks, []
        rate_own_checks(self)
        rated = {check.id for check in of_samples}
        self.checks = [*of_samples, *(check for check in self.checks if check.id not in rated)]

    def _hottest(self) -> Instant:
        """Every sample is rated at the temperature that the stretch with the most friction would reach if it lasted."""
        hottest, mean = (self.instants.sheet(point) for point in (self.samples.hottest, self.samples.mean))
        self.instants.running_temperature = hottest["temperature"]
        self.work_out("temperature", hottest["temperature"])
        if not _same(mean["temperature"], hottest["temperature"]):
            self.note("history_heat", mean=mean["temperature"])
        return Instant(HOTTEST, None, hottest)

    def _take_heat(self, hottest: Instant) -> None:
        self._take("friction_power", hottest, "friction_power_hottest")
        for id in ("temperature_rise", "running_temperature"):
            self._take(id, hottest)
        self.notes[:0] = hottest.sheet.notes

    def _fact(self, id: str, symbol: str, kind: Kind, value: float) -> None:
        """A result that is read off the samples, and so has no formula."""
        self.results[id] = Result(id, self.case.name, Figure(symbol, kind, value, per_case=True), None)

    def _remark(self) -> None:
        samples, file = self.samples, Verbatim(self.history.file)
        self.note("history_rated")
        if samples.wraps:
            self.note("history_unwrapped", subject=file)
        if (calmer := samples.calmer_rate) is not None and samples.peaks[samples.rate_key]:
            v = self.results["v"].figure.value * calmer / samples.peaks[samples.rate_key]
            time = self.results["v_time"].figure
            self.note("history_noise", subject=file, time=time, v=Figure("v", Kind.VELOCITY, v))
        minds_it = "load_direction" in keys_read(self.material.life_model, self.spec.part.type)
        if minds_it and self.has("required_life") and self.moving and not self.case.load_direction and samples.pulsates:
            self.reserve("history_load_varies", subject=file)


def with_its_classes(s: Worksheet) -> list[Worksheet]:
    """A load case, and those that its history amounts to."""
    return [s, *(sheet for _, sheet in s.classes)] if isinstance(s, HistorySheet) and s.moving else [s]


def _unrated(rated: list[Instant]) -> Iterator[Unrated]:
    return (each for instant in rated for each in instant.sheet.unrated)


def _same(one: Figure, other: Figure) -> bool:
    return math.isclose(one.value, other.value, rel_tol=1e-12)


def _badness(check: Check) -> tuple[int, float]:
    """Without a utilisation, the worst is the farthest past its limit, or else the closest to it."""
    if check.utilisation is not None:
        return check.rating.severity, check.strain
    gap = abs(check.demand.value - check.capacity.value)
    return check.rating.severity, gap if check.strain else -gap


def _marked(figure: Figure, mark: str) -> Figure:
    symbol = f"{figure.symbol}{',' if '_' in figure.symbol else '_'}{mark}" if mark and figure.symbol else figure.symbol
    marked = Figure(symbol, figure.kind, figure.value, figure.per_case, calculated=True)
    marked.digits = figure.digits
    return marked
