"""A duty below a life model's range: the lower bound, and what it may and may not decide."""

import math
from unittest import mock

import pytest
from designs import written
from hypothesis import given, settings
from hypothesis import strategies as st
from life_designs import BUSH, EYE, FLANGED, GREASED_EYE, PRODUCTS, PTFE, life_designs, life_of
from pytest import approx
from support import but, checks, notes, pdf_text, rate, read, results, spec_text

import reportgen
from reportgen.engine.assessment import assess_without
from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import later_than
from reportgen.engine.life.running import Running

E40, COMPOSITE, STEEL = "schaeffler-e40", "schaeffler-spherical-ptfe-composite", "schaeffler-spherical-steel-steel"
# 2 N/mm² at π · 40 mm · 30°/180° · 1/min = 0.00035 m/s, so p·v is 0.0007 and E40's range starts at 0.01.
PIVOT = but(BUSH, speed=None, swing="30°", frequency="1 cycles/min")
AT_THE_START = 500 / 0.01 * 0.97  # hours; f_R is 0.97, and every other factor is 1


def reserved(assessment):
    return {note.code for note in assessment.reservations}


def test_a_bound_that_passes_is_a_check_and_a_note():
    found = rate(but(PIVOT, required_life="2000 h"), E40)
    assert results(found)["rating_life_at_least"] == approx(AT_THE_START, rel=1e-4)
    assert checks(found)["rating_life"].rating == "pass" and "rating_life" not in results(found)
    assert "life-at-start" in notes(found) and not found.reservations and not found.unrated
    assert not rate(PIVOT, E40).reservations


@pytest.mark.parametrize("hours", [45_000, 500_000])
def test_a_bound_that_does_not_pass_fails_nothing_and_rates_nothing(hours):
    found = rate(but(PIVOT, required_life=f"{hours} h"), E40)
    assert found.overall == "pass" and "rating_life" not in checks(found)
    assert reserved(found) == {"life-bound-too-short"} and [each.id for each in found.unrated] == ["rating_life"]


def test_the_makers_floor_on_the_pressure_shortens_the_bound():
    """0.05 N/mm² counts as 1 N/mm², at π · 0.04 m/s. Beyond the p·v chart, the floor leaves no bound."""
    v = math.pi * 0.04
    found = rate(but(BUSH, load="50 N"), E40)
    assert results(found)["rating_life_at_least"] == approx(500 / v * (1 - 0.08 * v) * 0.97)
    racing = rate(but(BUSH, load="1 N", speed="900 rpm", required_life="1 h"), E40)
    assert racing.overall == "pass" and reserved(racing) == {"life-too-low"}


@pytest.mark.parametrize(
    ("light", "start", "material", "type"),
    [
        (but(EYE, load="1 kN"), but(EYE, load="2.5 kN"), COMPOSITE, "spherical"),  # 2 and 5 N/mm²
        (but(GREASED_EYE, load="100 N"), but(GREASED_EYE, load="500 N"), STEEL, "spherical"),  # 0.2 and 1 N/mm²
        (but(BUSH, speed="0.1 rpm"), but(BUSH, speed=f"{3 / math.pi} rpm"), PTFE, "sleeve"),  # to 0.002 m/s
    ],
)
def test_the_bound_is_the_life_at_the_start_of_the_range(light, start, material, type):
    assert results(rate(light, material, type))["rating_life_at_least"] == approx(life_of(start, material, type))


@pytest.mark.parametrize("load", ["10 kN", "100 N"])
def test_a_slow_greased_sphere_gets_no_lower_bound_because_its_life_shortens_as_it_slows(load):
    cycles = [
        results(rate(but(GREASED_EYE, frequency=f"{f} 1/min"), STEEL, "spherical"))["life_cycles"] for f in (5, 20)
    ]
    assert cycles[0] == approx(cycles[1] / 2)
    found = rate(but(GREASED_EYE, load=load, frequency="1 1/min", required_life="1 h"), STEEL, "spherical")
    assert "rating_life_at_least" not in results(found) and found.unrated


@pytest.mark.parametrize("product", PRODUCTS)
@settings(max_examples=25)
@given(st.data(), st.sampled_from([("load", "axial_load", "load_min"), ("speed", "frequency")]), st.floats(1, 3))
def test_raising_a_duty_to_the_start_of_the_range_never_lengthens_the_life(product, data, keys, decades):
    """Against the maker's own formula, carried on below its range."""
    spec = read(written(data.draw(life_designs(product)), scaled=keys, by=10**-decades))
    bounded = Calculation(spec)
    with mock.patch.object(Running, "raised", lambda self, name, figure, least: figure):
        carried_on = Calculation(spec)
    for mine, theirs in zip(bounded.lives, carried_on.lives, strict=True):
        for bound, life in zip(mine.surfaces, theirs.surfaces, strict=True):
            assert not bound.life or bound.life.value <= life.life.value * (1 + 1e-9)


def test_a_barely_loaded_flange_leaves_the_life_to_the_sleeve():
    idle, barely = (but(FLANGED, axial_load=load, required_life="100 h") for load in ("0 N", "5 N"))
    found = rate(barely, E40, "flanged_bush")
    assert results(found)["rating_life"] == approx(life_of(idle, E40, "flanged_bush"))
    assert "flange_rating_life_at_least" in results(found) and not found.reservations and not found.unrated


def test_cases_give_a_lower_bound_that_can_pass_and_an_upper_one_that_can_fail():
    duties = [{"load": "2 kN", "speed": "60 rpm"}, {"load": "2 kN", "swing": "30°", "frequency": "1 1/min"}]
    cases = [{"name": f"Case {n}", "share": "50 %", **duty} for n, duty in enumerate(duties)]
    running = life_of(BUSH, E40)
    passing, between, failing = (
        rate(but(BUSH, load=None, speed=None, cases=cases, required_life=f"{hours} h"), E40)
        for hours in (2900, 3000, 4000)
    )
    assert results(passing)["rating_life_at_least"] == approx(1 / (0.5 / running + 0.5 / AT_THE_START), rel=1e-4)
    assert results(failing)["rating_life_at_most"] == approx(2 * running)
    assert [bool(each.unrated) for each in (passing, between, failing)] == [False, True, False]
    assert (passing.overall, failing.overall) == ("pass", "fail")


def test_headroom_ends_where_the_bound_no_longer_shows_the_life():
    """At the floor of 1 N/mm² the bound falls as the speed grows, long before p·v reaches the range."""
    inputs = but(BUSH, load="10 N", required_life="2000 h")
    fastest = results(rate(inputs, E40))["max_speed"]
    at, beyond = (rate(but(inputs, speed=f"{fastest * more} rpm"), E40) for more in (0.9999, 1.001))
    assert not at.unrated and beyond.unrated


def test_a_remedy_may_lead_to_a_bound_that_passes():
    assert "max_load" in results(rate(but(BUSH, required_life="3000 h"), E40))
    cure = rate(but(PIVOT, load="200 kN", required_life="100 h"), E40).remedies[0].changes[0]
    assert checks(rate(but(PIVOT, load=f"{cure.new} N", required_life="100 h"), E40))["rating_life"].rating == "pass"


def test_a_stored_report_is_recalculated_without_the_bound():
    then = assess_without(read(spec_text(but(PIVOT, required_life="2000 h"), E40)), later_than(2))
    assert reserved(then) == {"life-too-low"} and "rating_life_at_least" not in results(then)


@pytest.mark.parametrize(
    ("language", "words"), [("en", "Lower bound on the life"), ("de", "Untergrenze der Lebensdauer")]
)
def test_the_report_prints_the_bound_as_a_step(language, words):
    assert words in pdf_text(
        reportgen.render(rate(but(PIVOT, required_life="2000 h"), E40, report={"language": language}))
    )
