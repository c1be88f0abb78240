"""What must hold for every design of every part type."""

import math

import pytest
from designs import JOINTS, KINDS, MOTIONS, designs, written
from hypothesis import given, settings
from hypothesis import strategies as st
from support import read

import reportgen
from reportgen.engine.assessment import rating_only
from reportgen.engine.calculation import Calculation
from reportgen.engine.rating import rate as rate_utilisation
from reportgen.spec.resolved import resolved_yaml

every_type = pytest.mark.parametrize("part_type", [*MOTIONS, *JOINTS])
every_kind = pytest.mark.parametrize("part_type", KINDS)  # life/test_life_laws.py has the laws that differ for a life
quick = settings(max_examples=12)
searching = settings(max_examples=6)  # for the laws that need headroom and remedies


def assessed(design, *arguments, **options):
    return reportgen.assess(read(written(design, *arguments, **options)))


def rated(design, *arguments, **options):
    """Without the search for headroom and remedies, which takes most of the time."""
    return rating_only(Calculation(read(written(design, *arguments, **options))))


def changed(design, case, key, value):
    inputs = design["inputs"]
    if case is None:
        return design | {"inputs": inputs | {key: value}}
    cases = [each | {key: value} if each["name"] == case else each for each in inputs["cases"]]
    return design | {"inputs": inputs | {"cases": cases}}


@every_kind
@searching
@given(st.data())
def test_si_and_us_units_give_the_same_numbers_and_ratings(part_type, data):
    design = data.draw(designs(part_type))
    si, us = assessed(design, "si"), assessed(design, "us")
    assert [(c.id, c.case, c.rating) for c in si.checks] == [(c.id, c.case, c.rating) for c in us.checks]
    assert {(r.id, r.case): r.value for r in us.results} == pytest.approx({(r.id, r.case): r.value for r in si.results})


@every_type
@quick
@given(st.data(), st.sampled_from([(0.8, "pass"), (1.0, "marginal")]), st.sampled_from(["p", "v"]))
def test_a_design_on_a_boundary_rates_alike_in_both_systems(part_type, data, boundary, id):
    design, (utilisation, rating) = data.draw(designs(part_type)), boundary
    found = [check for check in rated(design).checks if check.id == id]
    if found:
        worst = max(check.value for check in found)
        design["material"][f"{id}_allow"] = worst / utilisation, found[0].unit
        for system in ("si", "us"):
            on_it = max((check for check in rated(design, system).checks if check.id == id), key=lambda c: c.value)
            assert on_it.rating == rating


@every_type
@quick
@given(
    st.data(),
    st.sampled_from([("load", "pair_load", "moment", "axial_load", "torque"), ("speed", "frequency")]),
    st.floats(1, 20),
)
def test_more_load_or_speed_never_improves_a_rating(part_type, data, keys, factor):
    design = data.draw(designs(part_type))
    for before, after in zip(rated(design).checks, rated(design, scaled=keys, by=factor).checks, strict=True):
        assert after.rating.severity >= before.rating.severity
        assert (after.utilisation or 0) >= (before.utilisation or 0) * (1 - 1e-12)


@every_type
@searching
@given(st.data())
def test_headroom_passes_and_a_little_more_does_not(part_type, data):
    design = data.draw(designs(part_type))
    assessment = assessed(design)
    cases = {case.name: case for case in assessment.spec.cases}
    ids = ("max_load", "max_pair_load", "max_moment", "max_torque", "max_speed")
    maxima = [result for result in assessment.results if result.id in ids]
    assert maxima or assessment.overall != "pass"
    for result in maxima:
        speed = "speed" if "speed" in cases[result.case].inputs else "frequency"
        key = speed if result.id == "max_speed" else result.id.removeprefix("max_")
        for factor, passes in ((1, True), (1.0001, False)):
            trial = rated(changed(design, result.case, key, (result.value * factor, result.unit)))
            assert all(c.rating == "pass" for c in trial.checks if c.case in (result.case, None)) == passes


@every_kind
@quick
@given(st.data(), st.sampled_from(["si", "us"]))
def test_every_remedy_cures_the_whole_design(part_type, data, system):
    design = data.draw(designs(part_type))
    report = reportgen.to_json(assessed(design, system))
    assert report["overall"] != "pass" or not report["remedies"]
    for remedy in report["remedies"]:
        cured = design
        for change in remedy:
            cured = changed(cured, change["case"], change["field"], (change["value"], change["unit"]))
        assert rated(cured).overall == "pass"


@every_kind
@quick
@given(st.data(), st.sampled_from(["si", "us"]), st.sampled_from(["en", "de"]))
def test_the_resolved_spec_gives_the_same_results(part_type, data, system, language):
    original = rated(data.draw(designs(part_type)), system, report={"language": language})
    again = rating_only(Calculation(read(resolved_yaml(original.spec))))
    assert reportgen.to_json(again) == reportgen.to_json(original)


def test_rating_boundaries():
    utilisations = (0, 0.8, 0.800001, 1, 1.000001, math.inf, math.nan)
    assert [rate_utilisation(u, 0.8) for u in utilisations] == ["pass"] * 2 + ["marginal"] * 2 + ["fail"] * 3
