"""Life as a criterion: load cases, the model's range and conditions, headroom and remedies."""

import math
from unittest import mock

import pytest
from life_designs import BUSH, EYE, FLANGED, GREASED_EYE, PTFE, life_of
from support import BRONZE, SLEEVE, but, checks, notes, pdf_text, rate, results

import reportgen
from reportgen.engine.assessment import assess_without
from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import later_than
from reportgen.engine.life.rating_life import Usage
from reportgen.engine.life.search import Outcome, last_passing

E40 = "schaeffler-e40"
COMPOSITE, STEEL = "schaeffler-spherical-ptfe-composite", "schaeffler-spherical-steel-steel"
NEEDED = but(BUSH, required_life="1000 h")
SHAKEN = but(EYE, required_life="1 h", load_direction="alternating")
BUSH_LIFE = 500 / (2 * 0.04 * math.pi) * (1 - 0.08 * 0.04 * math.pi) * 0.97  # f_v and f_R; 1910 h


def reserved(assessment):
    return {note.code for note in assessment.reservations}


def said(assessment):
    return " ".join(note["text"] for note in reportgen.to_json(assessment)["notes"])


def with_cases(*duties, **shared):
    cases = [{"name": f"Case {n}", **duty} for n, duty in enumerate(duties, 1)]
    return but(but(NEEDED, load=None, speed=None, cases=cases), **shared)


@pytest.mark.parametrize(("hours", "rating"), [(1500, "pass"), (1600, "marginal"), (2000, "fail")])
def test_the_utilisation_is_required_over_calculated_life(hours, rating):
    assessment = rate(but(BUSH, required_life=f"{hours} h"), E40)
    assert checks(assessment)["rating_life"].utilisation == pytest.approx(hours / BUSH_LIFE)
    assert (assessment.overall, assessment.governing.id, reserved(assessment)) == (rating, "rating_life", set())


def test_a_life_with_nothing_to_hold_it_against_is_a_reservation():
    assert reserved(rate(BUSH, E40)) == {"life-not-required"}


def test_cases_combine_by_their_shares_and_pauses_lengthen_the_life():
    """Twice the load halves this life: 1/L = 0.5/L₁ + 0.25/(L₁/2), so L = L₁, and a quarter of the time is rest."""
    inputs = with_cases(
        {"share": "50 %", "load": "2 kN", "speed": "60 rpm"},
        {"share": "25 %", "load": "4 kN", "speed": "60 rpm"},
        {"share": "25 %", "load": "50 kN", "motion": "static"},
    )
    assert results(rate(inputs, E40), "Case 2")["rating_life"] == pytest.approx(BUSH_LIFE / 2)
    assert life_of(inputs, E40) == pytest.approx(BUSH_LIFE)
    assert life_of(but(BUSH, duty_cycle="25 %"), E40) == pytest.approx(4 * BUSH_LIFE)


@pytest.mark.parametrize(
    ("inputs", "material", "type", "bound"),
    [
        (but(NEEDED, shaft_roughness="Rz 10 µm"), E40, "sleeve", "6.3 µm"),
        (but(NEEDED, shaft_roughness="Ra 1.6 µm"), E40, "sleeve", "1.2 µm"),
        (but(NEEDED, shaft_roughness="Rz 3 µm", shaft_material="grey_iron"), E40, "sleeve", "2 µm"),
        (but(NEEDED, speed=None, stroke="70 mm", frequency="1 Hz"), E40, "sleeve", "62.5 mm"),
        (but(NEEDED, shaft_roughness="Ra 0.5 µm"), PTFE, "sleeve", "0.4 µm"),
        (but(NEEDED, load="12 kN", temperature="-10 °C"), PTFE, "sleeve", "10.71 N/mm²"),
        (but(SHAKEN, load_frequency="6 Hz"), COMPOSITE, "spherical", "300"),
        (but(SHAKEN, load_frequency="5 Hz"), COMPOSITE, "spherical", "0.001"),
    ],
)
def test_a_duty_too_severe_for_the_model_has_no_life_and_fails(inputs, material, type, bound):
    assessment = rate(inputs, material, type)
    assert "rating_life" not in results(assessment)
    assert (assessment.overall, checks(assessment)["life_range"].rating) == ("fail", "fail")
    assert f" at {bound}" in said(assessment)
    assert "life_range" not in checks(rate(but(inputs, required_life=None), material, type))


@pytest.mark.parametrize(
    ("inputs", "material", "type", "words"),
    [
        (but(BUSH, temperature="-10 °C"), E40, "sleeve", "starts at 0 °C"),
        (but(BUSH, shaft_roughness=None, shaft_material=None), E40, "sleeve", "shaft roughness, shaft material"),
        (but(BUSH, speed=None, velocity="0.1 m/s"), E40, "sleeve", "these inputs: motion"),
        (but(BUSH, lubrication="oil"), E40, "sleeve", "another lubrication"),
        (but(BUSH, shaft_material="copper_alloy"), PTFE, "sleeve", "no factor for copper alloy"),
        (but(BUSH, speed=None, stroke="9 mm", frequency="1 Hz"), PTFE, "sleeve", "reciprocating motion"),
        (but(BUSH, diameter="20 mm", load="9 kN", speed="5 rpm"), "schaeffler-elgoglide", "sleeve", "starts at 30 mm"),
        (BUSH, COMPOSITE, "sleeve", "this type of part"),
        (EYE, E40, "spherical", "this type of part"),
        (but(EYE, specific_load="80 MPa"), COMPOSITE, "spherical", "factor of 100 N/mm²"),
        (but(EYE, load_direction="pulsating"), COMPOSITE, "spherical", "load frequency"),
        (but(GREASED_EYE, frequency="2 1/min"), STEEL, "spherical", "only an upper bound"),
        (but(GREASED_EYE, lubrication="oil"), STEEL, "spherical", "another lubrication"),
        (but(BUSH, speed="0 rpm"), E40, "sleeve", "no surface slides"),
        (SLEEVE, "ggb-du", "sleeve", "no maker's life model"),
        (SLEEVE, but(BRONZE, name="Schaeffler E40"), "sleeve", "no maker's life model"),
    ],
)
def test_without_a_life_a_required_one_is_a_reservation_that_names_the_cause(inputs, material, type, words):
    assessment = rate(but(inputs, required_life="10 h"), material, type)
    assert "rating_life" not in results(assessment).keys() | checks(assessment).keys()
    assert words in " ".join(each["text"] for each in reportgen.to_json(assessment)["reservations"])


def test_a_missing_input_is_only_a_note_where_nothing_asks_for_a_life():
    assessment = rate(SLEEVE, E40)
    assert "life-needs" in notes(assessment) and not reserved(assessment)


@pytest.mark.parametrize("key", ["shaft_roughness", "shaft_material"])
def test_leaving_out_one_input_of_the_life_earns_no_cleaner_pass(key):
    assessment = rate(but(BUSH, **{key: None}), E40)
    assert reserved(assessment) == {"life-needs"}
    assert not reserved(assess_without(assessment.spec, later_than(2)))


def test_a_life_at_a_guessed_temperature_or_roughness_is_reserved():
    assert reserved(rate(but(NEEDED, temperature=None), E40)) == {"life-room-temperature"}
    assert "life-roughness-converted" in reserved(rate(NEEDED, PTFE))
    assert life_of(but(BUSH, shaft_roughness="Ra 0.4 µm"), E40) == pytest.approx(BUSH_LIFE)  # its own chart's pair


def test_a_cold_case_outside_the_range_does_not_hide_a_case_that_wears_the_bush_out():
    half = {"share": "50 %", "speed": "60 rpm"}
    duties = {**half, "load": "2 kN"}, {**half, "load": "1 kN", "temperature": "-10 °C"}
    worn_out, lasting = (rate(with_cases(*duties, required_life=hours), E40) for hours in ("5000 h", "1000 h"))
    assert results(worn_out)["rating_life_at_most"] == pytest.approx(2 * BUSH_LIFE)
    assert (worn_out.overall, lasting.overall) == ("fail", "pass")
    assert "rating_life" not in checks(lasting) and reserved(lasting) == {"life-too-low-in-case"}


def test_nor_does_a_barely_loaded_flange_hide_the_sleeve():
    assert rate(but(FLANGED, axial_load="5 N", required_life="1000 h"), E40, "flanged_bush").overall == "fail"


def test_headroom_and_remedies_follow_the_life():
    """On the flat of the charts the life is inverse to the load."""
    assessment = rate(but(BUSH, required_life="3000 h"), E40)
    assert results(assessment)["max_load"] == pytest.approx(2000 * 0.8 * BUSH_LIFE / 3000)
    cures = {remedy.changes[0].key: remedy.changes[0].new for remedy in assessment.remedies}
    assert (cures["load"], cures["length"]) == pytest.approx((1010, 49.1))


def test_no_remedy_escapes_below_the_models_range():
    """At its least p·v, 0.01, the model gives under 50 000 h. Less load would pass only for want of a life."""
    assessment = rate(but(BUSH, required_life="60000 h"), E40)
    assert assessment.overall == "fail" and not assessment.remedies
    assert not {"max_load", "max_speed"} & results(assessment).keys()


def test_a_shorter_greasing_interval_is_a_remedy():
    assessment = rate(but(GREASED_EYE, relubrication_interval="40 h", required_life="4000 h"), STEEL, "spherical")
    assert "relubrication_interval" in {remedy.changes[0].key for remedy in assessment.remedies}


def test_headroom_stops_before_a_jump_in_the_makers_formula():
    """Steel/bronze's f3 drops from 4.6 to 4.551 at p = 12.5, so a little more load gives 1 % more life."""
    bronze = "schaeffler-spherical-steel-bronze"

    def eye(load, **more):
        return but(GREASED_EYE, specific_load="50 MPa", load=f"{load} N", relubrication_interval=None, **more)

    required = {"required_life": f"{0.8 * life_of(eye(12450), bronze, 'spherical'):.8f} h"}
    rated = {load: rate(eye(load, **required), bronze, "spherical") for load in (9000, 12480, 12510, 14000)}
    assert [each.overall for each in rated.values()][:3] == ["pass", "marginal", "pass"]
    assert [results(rated[load])["max_load"] for load in (9000, 12480)] == pytest.approx([12450, 12450], abs=0.01)
    assert 12510 < results(rated[14000])["max_load"] < 12600


def test_headroom_of_a_radial_load_that_must_not_be_too_small_for_its_axial_one():
    found = results(rate(but(EYE, axial_load="2 kN"), COMPOSITE, "spherical"))
    at_most = but(EYE, axial_load="2 kN", load=f"{found['max_load']:.5f} N")
    assert results(rate(at_most, COMPOSITE, "spherical"))["p"] == pytest.approx(0.8 * 60)


def test_no_remedy_takes_the_peak_below_the_least_load():
    inputs = but(EYE, load_min="9 kN", axial_load="1 kN", load_frequency="0.1 Hz", required_life="50000 h")
    assessment = rate(inputs, COMPOSITE, "spherical")
    assert assessment.overall == "fail" and "max_load" not in results(assessment)


def test_the_search_finds_no_end_where_nothing_depends_on_the_value():
    assert last_passing(lambda _: Outcome(True, (), 0), 5) == math.inf
    assert last_passing(lambda _: Outcome(False, (), 0), 5) is None


def test_the_report_names_the_edition_and_each_reading_and_rounds_the_life():
    text = pdf_text(reportgen.render(rate(NEEDED, E40)))
    for words in ("TPI 211", "read at p = 2 N/mm²", "read at Rz = 2 µm", "2 µm", "for unalloyed steel", "1910 h"):
        assert words in text
    assert "1911 h" not in text and "1000 1910 h" in text


def test_e40_has_no_life_on_a_load_rating_that_is_not_schaefflers():
    """140 kN at 140 N/mm² are the 1000 mm² of the plain bush."""
    rated = but(NEEDED, length=None, load_rating="140 kN", specific_load="140 MPa")
    assert life_of(rated, E40) == pytest.approx(BUSH_LIFE)
    assert "life-specific-load" in reserved(rate(but(rated, specific_load="14 MPa"), E40))


@pytest.mark.parametrize(("bore", "has_life"), [("30 mm", True), ("35 mm", False)])
def test_the_bore_of_a_sphere_must_be_one_that_the_model_covers(bore, has_life):
    assert ("rating_life" in results(rate(but(EYE, diameter=bore), COMPOSITE, "spherical"))) == has_life


def test_a_duty_too_severe_for_the_model_is_a_reservation_with_no_life_required():
    assert reserved(rate(but(BUSH, shaft_roughness="Rz 10 µm"), E40)) == {"life-too-high"}
    assert not reserved(rate(but(BUSH, load="10 N"), E40))


@pytest.mark.parametrize("hours", [1540, 5000])
def test_the_work_grows_in_step_with_the_load_cases(hours):
    """Counted as the lives that are summed. Just short of its life each case can cure the bush; far short, none can."""

    def sums(count):
        inputs = with_cases(
            *[{"share": 1 / count, "load": "2 kN", "speed": "60 rpm"}] * count, required_life=f"{hours} h"
        )
        with mock.patch.object(Usage, "plus", autospec=True, side_effect=Usage.plus) as plus:
            assert rate(inputs, E40).overall != "pass"
        return plus.call_count

    assert sums(16) <= 2.4 * sums(8)


@pytest.mark.parametrize(
    "check",
    [
        {"value": "=results.wear", "limit": "0.1 mm"},
        {"value": "500 h", "limit": "=results.rating_life"},
        {"value": "=results.life_used", "limit": 2},  # only a whole calculation gives this one
    ],
)
def test_headroom_under_an_own_check_of_all_cases_seldom_needs_the_other_cases_again(check):
    cases = [{"name": f"{load} N", "load": f"{load} N", "share": "50 %"} for load in (1000, 1500)]
    inputs = but(BUSH, load=None, cases=cases, operating_time="1000 h", wear_allow="1 mm")
    material, own = {"base": E40, "wear_factor": "1e-7 mm^3/(N*m)"}, [{"name": "Own", **check}]
    with mock.patch.object(Calculation, "again", autospec=True, side_effect=Calculation.again) as again:
        assessment = rate(inputs, material, checks=own)
    assert again.called == ("life_used" in check["value"])
    cases[0]["load"] = f"{results(assessment, '1000 N')['max_load']} N"
    assert checks(rate(inputs, material, checks=own))["author:Own"].utilisation == pytest.approx(0.8)
