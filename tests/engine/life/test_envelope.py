"""What a material is valid for holds whether or not a life can be calculated, and a life that is not rated shows."""

import pytest
from designs import written
from hypothesis import given, settings
from hypothesis import strategies as st
from life_designs import BUSH, EYE, GREASED_EYE, PRODUCTS, PTFE, life_designs
from pytest import approx
from support import NUT, SLEEVE, but, checks, cli, cli_json, notes, pdf_text, rate, read, results, spec_text, write

import reportgen
from reportgen.engine.assessment import assess_without, rating_only
from reportgen.engine.calculation import Calculation
from reportgen.engine.corrections import later_than
from reportgen.review.selection import select
from reportgen.review.sizing import size

E40, ELGOGLIDE = "schaeffler-e40", "schaeffler-elgoglide"
COMPOSITE, STEEL = "schaeffler-spherical-ptfe-composite", "schaeffler-spherical-steel-steel"
SKF_STEEL = {"base": "skf-spherical-steel-steel", "v_allow": "not rated", "pv_allow": "not rated"}
PIVOT = {"load": "7 kN", "diameter": "30 mm", "swing": "30°", "frequency": "1 cycles/min", "required_life": "2000 h"}


def reserved(assessment):
    return {note.code for note in assessment.reservations}


@pytest.mark.parametrize(
    ("inputs", "material", "type"),
    [
        (but(SLEEVE, shaft_roughness="Ra 3.2 µm"), E40, "sleeve"),
        (but(SLEEVE, shaft_roughness="Rz 10 µm", speed=None, velocity="0.1 m/s"), E40, "sleeve"),
        (but(SLEEVE, speed=None, stroke="300 mm", frequency="1 1/min"), E40, "sleeve"),
        (but(BUSH, shaft_roughness="Ra 0.8 µm", shaft_material="copper_alloy"), PTFE, "sleeve"),
        ({"pressure": "1 MPa", "velocity": "0.1 m/s", "shaft_roughness": "Ra 0.8 µm"}, PTFE, "thrust_washer"),
        (but(EYE, specific_load="300 MPa", load="19 kN", load_direction="alternating"), ELGOGLIDE, "spherical"),
    ],
)
def test_a_duty_beyond_the_model_is_found_though_the_life_lacks_an_input(inputs, material, type):
    found = rate(inputs, material, type)
    assert found.overall == "pass" and "life-too-high" in reserved(found)
    assert checks(rate(but(inputs, required_life="1 h"), material, type))["life_range"].rating == "fail"
    assert "life-too-high" not in notes(assess_without(found.spec, later_than(2)))


def test_a_shaft_within_the_model_is_not_held_against_it():
    assessment = rate(but(SLEEVE, shaft_roughness="Ra 0.3 µm"), E40)
    assert [note.code for note in assessment.reservations] == ["life-needs"]


@pytest.mark.parametrize("product", PRODUCTS)
@settings(max_examples=10)
@given(st.data(), st.floats(1, 8))
def test_leaving_out_what_the_life_needs_hides_no_duty_that_is_beyond_the_model(product, data, harder):
    design = data.draw(life_designs(product))
    inputs = but(design["inputs"], shaft_material=None, load_frequency=None)
    if "cases" in inputs:
        inputs["cases"] = [but(case, load_frequency=None) for case in inputs["cases"]]
    whole, less = (
        rating_only(Calculation(read(written(design | {"inputs": each}, scaled=("load", "load_min"), by=harder))))
        for each in (design["inputs"], inputs)
    )

    def beyond(assessment):
        too = (note for note in assessment.reservations if note.code.startswith("life-too-high"))
        return {note.details["subject"] for note in too} - {"life_load_frequency"}

    assert beyond(whole) <= beyond(less)
    assert less.overall.severity >= whole.overall.severity or less.unrated


@pytest.mark.parametrize(("inputs", "type"), [(SLEEVE, "sleeve"), (NUT, "lead_screw")])
def test_a_spherical_bearings_liner_is_reserved_elsewhere_and_never_offered(inputs, type):
    assert "other-part-type" in reserved(rate(inputs, COMPOSITE, type))
    found = select(write("spec.yaml", spec_text(but(inputs, lubrication="grease"), None, type)))
    assert not [id for id in found.ranked if "spherical" in id] and found.refused[STEEL].startswith("it is not made")


def test_size_offers_no_bush_in_a_spherical_bearings_liner():
    found = size(write("spec.yaml", spec_text(but(SLEEVE, length=None), COMPOSITE)))
    assert not found.passing and list(found.refused.values()) == ["it is not made as a sleeve"]


def test_the_k_of_another_material_is_rated_both_ways():
    """300 kN on C = 444 kN is 68 N/mm² with K = 100, and 203 against 150 with ELGOGLIDE's 300."""
    inputs = but(EYE, sphere_diameter="66 mm", load_rating="444 kN", load="300 kN", frequency="10 1/min")
    (doubt,) = rate(inputs, ELGOGLIDE, "spherical").reservations
    assert doubt.code == "other-specific-load" and doubt.worse.value == approx(300 * 300 / 444)
    assert "other-specific-load" not in notes(rate(but(inputs, specific_load="43500 psi"), ELGOGLIDE, "spherical"))
    assert "other-specific-load" in reserved(
        rate(but(GREASED_EYE, load="30 kN", specific_load="50 MPa"), SKF_STEEL, "spherical")
    )


def test_the_k_of_another_material_hides_no_duty_beyond_the_model():
    # At 35 kN its own K gives 105 N/mm²: within the limit, but beyond the 100 of its model under a varying load.
    shaken = but(EYE, load_rating="100 kN", load="35 kN", load_direction="alternating")
    assert "other-specific-load" in reserved(rate(shaken, ELGOGLIDE, "spherical"))


def test_select_keeps_a_load_rating_with_its_k():
    found = select(write("spec.yaml", spec_text(EYE, None, "spherical")))
    assert COMPOSITE in found.ranked and "300 N/mm²" in found.refused[ELGOGLIDE]


def test_select_ranks_a_family_after_every_grade_of_the_same_rating():
    ranked = select(write("spec.yaml", spec_text(but(SLEEVE, load="200 N"), None))).ranked
    passing = [id.startswith("textbook-") for id, each in ranked.items() if each.overall == "pass"]
    assert passing == sorted(passing) and len(set(passing)) == 2


def test_a_required_life_that_is_not_rated_says_so_everywhere():
    write("specs/bush.yaml", spec_text(but(SLEEVE, required_life="1000 h"), "ggb-du"))
    assert cli_json("check", "specs")["reports"][0]["not_rated"] == [{"id": "rating_life", "case": None}]
    assert "NOT RATED" in cli("check", "specs").stdout
    cli("build", "specs", "--dossier", "all.pdf")
    text = pdf_text("all.pdf")
    assert "NOT RATED" in text and "Parts with a criterion that is not rated: 1 of 1" in text
    assert "All criteria are met" not in text and "Every part passes" not in text


def test_select_shows_no_pass_without_the_required_life():
    path = write("spec.yaml", spec_text(but(BUSH, required_life="1600 h"), None))
    ratings = {each["id"]: each["rating"] for each in cli_json("select", path)["materials"]}
    assert (ratings[E40], ratings["ggb-du"]) == ("marginal", "not rated") and "pass" not in ratings.values()
    assert list(ratings).index(E40) < list(ratings).index("ggb-du")


def test_size_finds_parts_for_a_slow_pivot_and_names_an_input_that_it_lacks():
    path = write("spec.yaml", spec_text(but(PIVOT, shaft_roughness="Rz 2 µm", shaft_material="steel"), E40))
    smallest = cli_json("size", path)["parts"][0]
    assert (smallest["rating_life"], smallest["rating_life_at_least"]) == (None, approx(48_500, rel=0.01))
    assert "≥ 48" in cli("size", path).stdout
    lacking = write("spec.yaml", spec_text(but(PIVOT, shaft_material="steel"), E40))
    assert "Add shaft_roughness to the inputs" in cli("size", lacking, status=1).stdout


def test_steel_on_steel_bears_more_under_an_alternating_load():
    inputs = but(GREASED_EYE, load="35 kN", frequency="10 1/min")
    steady, alternating = (rate(but(inputs, load_direction=kind), STEEL, "spherical") for kind in (None, "alternating"))
    assert (checks(steady)["p"].limit, checks(alternating)["p"].limit) == (60, 100)
    lowered = rate(but(inputs, load_direction="alternating"), {"base": STEEL, "p_allow": "50 MPa"}, "spherical")
    assert checks(lowered)["p"].limit == 50
    assert checks(assess_without(alternating.spec, later_than(2)))["p"].limit == 60


def test_skfs_greased_bearing_names_the_like_schaeffler_parts_life_as_a_guide():
    duty = but(GREASED_EYE, sphere_diameter=None, load_rating=None, specific_load=None, required_life="1 h")
    skf, like = (rate(duty, None, part={"name": "Eye", "designation": number}) for number in ("GE 35 ES", "GE35-DO"))
    (guide,) = (note for note in skf.notes if note.code == "life-of-like-part")
    assert guide.details["life"].value == approx(3600 * results(like)["rating_life"]) and not guide.reserved
    assert "GE35-DO" in str(reportgen.to_json(skf)["notes"])
    assert "rating_life" not in results(skf) and "rating_life" in [each.id for each in skf.unrated]


def test_a_duty_beyond_the_model_has_remedies_though_the_life_stays_unrated():
    inputs = but(SLEEVE, speed=None, stroke="300 mm", frequency="1 1/min", required_life="1 h")
    cures = {remedy.changes[0].key: remedy.changes[0].new for remedy in rate(inputs, E40).remedies}
    assert cures == approx({"stroke": 75, "length": 120}, rel=0.002)  # 2.5 lengths
