"""Expected values are statics, worked in each test. The bush is 20 × 20 mm, so its area is 400 mm²."""

import pytest
import yaml
from pytest import approx
from support import BRONZE, NUT, assert_tidy, but, checks, pdf_text, problems, rate, refusal, results, spec_text, write

import reportgen

BUSH = {"diameter": "20 mm", "length": "20 mm", "load": "2 kN", "motion": "static"}
PAIR = but(BUSH, load=None, pair_load="500 N", pair_spacing="80 mm", load_offset="160 mm")
GUIDE = but(PAIR, motion=None, load_offset="0 mm", stroke="200 mm", frequency="10 1/min")
FLANGE = {"outer_diameter": "23 mm", "flange_diameter": "30 mm", "flange_thickness": "2 mm", "axial_load": "0 N"}


def reserved(assessment):
    return {note.code for note in assessment.reservations}


def inheriting(base, own):
    write("_base.yaml", spec_text(base))
    return reportgen.assess(reportgen.load_spec(write("a.yaml", yaml.dump({"extends": "_base.yaml", "inputs": own}))))


@pytest.mark.parametrize(
    ("changes", "worse", "other"),
    [
        ({}, 1250, 750),
        ({"load_offset": "0 mm"}, 250, 250),
        ({"load_offset": "20 mm"}, 375, 125),
        ({"moment": "8 N*m"}, 1350, 850),
        ({"pair_load": "0 N", "moment": "8 N*m"}, 100, 100),
    ],
)
def test_the_worse_bush_of_a_pair_is_rated(changes, worse, other):
    assessment = rate(PAIR | changes | {"service_factor": 2})
    found = results(assessment)
    assert (found["bush_load"], found["other_bush_load"], found["p"]) == approx((worse, other, 2 * worse / 400))
    assert "edge_p" not in found and not reserved(assessment)


def test_the_edge_is_held_against_the_static_limit_with_a_reservation():
    """5 N/mm² · (1 + 6 · 30/20) is 50; a moment of 60 N·m is the same as that offset."""
    material = but(BRONZE, p_static_allow="45 MPa")
    for lever in ({"load_offset": "30 mm"}, {"moment": "60 N*m"}, {"load_offset": "10 mm", "moment": "40 N*m"}):
        assessment = rate(but(BUSH, motion=None, speed="10 rpm", **lever), material)
        edge = checks(assessment)["edge_p"]
        assert (edge.value, edge.limit, assessment.overall) == (approx(50), 45, "fail")
        assert reserved(assessment) == {"edge-pressure"}
    assert "Allowable static pressure" in pdf_text(reportgen.render(assessment))
    assert not reserved(rate(but(BUSH, load_offset="0 mm")))


def test_a_flanged_bush_tilts_on_its_sleeve_and_the_service_factor_counts():
    found = results(rate(BUSH | FLANGE | {"load_offset": "9 mm", "service_factor": 1.5}, type="flanged_bush"))
    assert found["edge_p"] == approx(1.5 * 2000 / (20 * 18) * (1 + 6 * 9 / 18))


def test_both_limits_are_derated():
    material = but(BRONZE, p_static_allow="40 MPa", p_derating={"20 °C": 1, "100 °C": 0.5})
    found = results(rate(but(BUSH, motion=None, speed="9 rpm", moment="1 N*m", temperature="100 °C"), material))
    assert (found["p_derated"], found["edge_p_derated"]) == approx((5, 20))


@pytest.mark.parametrize(
    ("friction", "offset", "rating", "reservations"),
    [
        (0.4, 120, "fail", set()),  # within the 2:1 rule
        (0.25, 160, "fail", set()),  # exactly on it, no force moves the guide
        (0.2, 160, "pass", set()),
        (0.1, 240, "pass", {"beyond-two-to-one"}),
        (None, 80, "pass", {"binding-without-friction"}),
        (None, 170, "fail", {"binding-without-friction"}),
    ],
)
def test_a_guide_binds_by_its_friction(friction, offset, rating, reservations):
    assessment = rate(but(GUIDE, drive_offset=f"{offset} mm"), but(BRONZE, friction=friction))
    assert checks(assessment)["binding"].utilisation == approx(2 * (friction or 0.25) * offset / 80)
    assert (assessment.overall, reserved(assessment)) == (rating, reservations)


def test_the_drive_adds_to_the_load_and_its_offset_has_a_remedy():
    """At μ = 0.2 and 2:1 the drive needs five times the 100 N of friction, and presses each bush with twice that."""
    found = results(rate(but(GUIDE, drive_offset="160 mm"), but(BRONZE, friction=0.2)))
    assert (found["drive_force"], found["bush_load"]) == approx((500, 1250))
    binding = rate(but(GUIDE, drive_offset="120 mm"), but(BRONZE, friction=0.4))
    cures = {remedy.changes[0].key: remedy.changes[0].new for remedy in binding.remedies}
    assert cures == {"pair_spacing": approx(120), "drive_offset": approx(80)}


def test_a_drive_pushes_only_in_the_cases_that_slide():
    cases = [{"name": "Run", "share": 1, "stroke": "9 mm", "frequency": "1 Hz"}, {"name": "Hold", "motion": "static"}]
    assessment = rate(but(PAIR, motion=None, drive_offset="40 mm", cases=cases), but(BRONZE, friction=0.2))
    assert "binding" in checks(assessment, "Run") and "binding" not in checks(assessment, "Hold")


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (but(PAIR, load="1 kN"), "pair_load: is an alternative to load"),
        (but(PAIR, pair_load=None, load="1 kN"), "load: stands beside pair_spacing"),
        (but(PAIR, pair_spacing=None), "pair_spacing: is missing"),
        (but(PAIR, load_offset=None), "load_offset: is missing"),
        (but(PAIR, pair_spacing="19 mm"), "pair_spacing: must be at least the length"),
        (but(PAIR, load_min="100 N", motion=None, speed="5 rpm"), "load_min: is not used for a pair"),
        (but(PAIR, drive_offset="5 mm"), "drive_offset: is used only where the bush slides"),
        (but(BUSH, load=None, pressure="1 MPa", moment="1 N*m"), "moment: needs the force"),
        (but(BUSH, length=None, load_rating="9 kN", specific_load="80 MPa", moment="1 N*m"), "needs the length"),
    ],
)
def test_what_cannot_be_used_is_refused(inputs, message):
    assert any(message in str(problem) for problem in problems(spec_text(inputs)))


@pytest.mark.parametrize("lever", [{"moment": "5 N*m"}, {"load_offset": "5 mm"}, {"pair_spacing": "90 mm"}])
def test_other_part_types_refuse_a_lever(lever):
    plate = {"length": "40 mm", "width": "20 mm", "load": "1 kN", "motion": "static"}
    assert f"inputs.{next(iter(lever))}" in refusal(plate | lever, type="slide_plate")
    assert f"inputs.{next(iter(lever))}" in refusal(NUT | lever, type="lead_screw")


def test_a_raised_load_keeps_its_inherited_lever():
    assert results(inheriting(PAIR, {"pair_load": "1 kN"}))["bush_load"] == approx(2500)
    assert results(inheriting(but(BUSH, load_offset="30 mm"), {"load": "4 kN"}))["edge_p"] == approx(100)


@pytest.mark.parametrize(
    ("base", "own", "message"),
    [
        (PAIR, {"load": "600 N"}, "stands beside pair_spacing"),
        (but(BUSH, load_offset="2 mm"), {"pair_load": "1 kN", "pair_spacing": "80 mm"}, "rates a single bush"),
    ],
)
def test_a_pair_and_a_single_bush_do_not_mix_across_files(base, own, message):
    with pytest.raises(reportgen.SpecError, match=message):
        inheriting(base, own)


def test_another_part_type_does_not_inherit_a_load_without_its_lever():
    write("_base.yaml", spec_text(but(BUSH, diameter=None, moment="50 N*m")))
    plate = "extends: _base.yaml\npart: {type: slide_plate}\ninputs: {width: 20 mm%s}"
    with pytest.raises(reportgen.SpecError, match="is inherited with the load"):
        reportgen.load_spec(write("a.yaml", plate % ""))
    assert "moment" not in reportgen.load_spec(write("a.yaml", plate % ", load: 3 kN")).cases[0].inputs


@pytest.mark.parametrize(("language", "own_rule"), [("en", "own rule"), ("de", "eigene Regel")])
@pytest.mark.parametrize("offset", ["0 mm", "15 mm", "900 mm"])
@pytest.mark.parametrize("bushes", [{}, {"pair_load": None, "pair_spacing": None, "load": "1 kN"}])
def test_the_page_is_tidy_and_names_our_own_rules(language, own_rule, offset, bushes):
    inputs = but(GUIDE, load_offset=offset, moment="12 N*m", drive_offset="10 mm", **bushes)
    pdf = reportgen.render(rate(inputs, but(BRONZE, friction=0.2), report={"language": language}))
    assert_tidy(pdf)
    assert own_rule in pdf_text(pdf) and "a = 10 mm" in pdf_text(pdf)
