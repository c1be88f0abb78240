"""The jack is that of Shigley's example 8-1: σ = 10.39, τ = 6.07 and σ_b = 41.5 N/mm², with 26.18 N·m."""

from math import sqrt

import pytest
from pytest import approx
from support import BRONZE, NUT, SLEEVE, but, checks, notes, problems, rate, read, refusal, results, spec_text, write

import reportgen
from reportgen.engine.assessment import assess_without
from reportgen.engine.corrections import later_than
from reportgen.engine.screw.envelope import NutEnvelope
from reportgen.report.figures.duties import by_limits, duties
from reportgen.report.wording import wording_for
from reportgen.spec.resolved import resolved_yaml

JACK = {"thread": "Sq 32x8(P4)", "root_diameter": "28 mm", "nut_length": "60 mm", "contact_factor": 1}
JACK |= {"load": "6.4 kN", "speed": "30 rpm", "collar_diameter": "40 mm", "collar_friction": 0.08}
MATERIAL = but(BRONZE, friction=0.08)
LONG = {"unsupported_length": "3 m", "end_fixing": "supported-supported"}


def jack(material=MATERIAL, **changes):
    return rate(but(JACK, **changes), material, "lead_screw")


def reserved(assessment):
    return {note.code for note in assessment.reservations}


def test_the_collar_adds_to_both_torques_but_does_not_heat_the_nut():
    collared, bare = results(jack()), results(jack(collar_diameter=None, collar_friction=None))
    assert (bare["torque"], bare["lowering_torque"]) == approx((15.94, -0.4656), rel=1e-3)
    assert [collared[id] - bare[id] for id in ("torque", "lowering_torque", "friction_power")] == approx(
        [10.24] * 2 + [0]
    )


def test_the_root_stress_is_a_criterion_only_with_a_yield_strength():
    weak = jack(yield_strength="48 MPa")
    assert (weak.overall, weak.governing.id, "root_stress" in checks(jack())) == ("fail", "root_stress", False)
    assert assess_without(weak.spec, later_than(2)).overall == "pass"
    assert results(jack(speed=None, motion="static"))["root_stress"] == approx(48.7, rel=1e-3)


def test_a_nut_of_two_threads_puts_half_of_the_load_on_each():
    assert results(jack(nut_length="8 mm"))["thread_bending_stress"] == approx(41.47 * 0.5 / 0.38, rel=1e-3)


def test_a_screw_in_tension_whirls_but_does_not_buckle():
    pulled = jack(**LONG, screw_loading="tension")
    assert "critical_speed" in checks(pulled) and "buckling" in checks(jack(**LONG)).keys() - checks(pulled)
    assert results(pulled)["root_stress"] == approx(sqrt(41.47**2 + 10.39**2 - 41.47 * 10.39 + 3 * 6.07**2), rel=1e-3)
    assert "buckling" in checks(jack(**LONG, screw_loading="tension", load_direction="alternating"))


def test_only_the_cases_that_push_can_buckle():
    cases = [{"name": "Pull", "share": "50 %"}, {"name": "Push", "share": "50 %", "load": "1 kN"}]
    cases[1]["screw_loading"] = "compression"
    lift = jack(**LONG, screw_loading="tension", cases=cases)
    for assessment in (lift, reportgen.assess(read(resolved_yaml(lift.spec)))):
        assert [(each.case, each.value) for each in assessment.checks if each.id == "buckling"] == [("Push", 1000)]
    assert len(by_limits(duties(lift, wording_for(lift.spec)))) == 2  # each has its own load chart


@pytest.mark.parametrize("motion", [{}, {"speed": None, "motion": "static"}])
def test_an_inherited_alternating_load_pushes_a_screw_in_tension(motion):
    write("base.yaml", "inputs: {load_direction: alternating}")
    inputs = but(JACK, **LONG, **motion, screw_loading="tension")
    assessment = rate(inputs, MATERIAL, "lead_screw", extends="base.yaml")
    assert "buckling" in checks(assessment) and not reserved(assessment)


@pytest.mark.parametrize(("least", "buckles"), [(-3000, True), (1000, False)])
def test_a_history_that_changes_its_sign_pushes_a_screw_in_tension(least, buckles):
    write("run.csv", f"t [s],F [N]\n0,6400\n1,{least}\n2,6400\n")
    history = {"file": "run.csv", "time": "t", "load": "F"}
    assert ("buckling" in checks(jack(**LONG, screw_loading="tension", load=None, history=history))) == buckles


@pytest.mark.parametrize(("columns", "least", "push"), [("F", -300, 300), ("F", -1, 1), (["F", "G"], -3000, 6400)])
def test_no_push_in_a_history_escapes_buckling(columns, least, push):
    """Euler's load is π³ · 206000 · 28⁴/(64 · 12000²) = 426 N, of which half is allowed."""
    write("run.csv", f"t [s],F [N],G [N]\n0,6400,0\n1,{least},0\n2,6400,0\n")
    history = {"file": "run.csv", "time": "t", "load": columns}
    slender = but(LONG, unsupported_length="12 m", speed="1 rpm")
    assessment = jack(**slender, screw_loading="tension", load=None, history=history)
    buckling = checks(assessment)["buckling"]
    assert (buckling.value, buckling.limit) == approx((push, 213), rel=1e-3)
    assert (assessment.overall == "fail") == (push > 213)
    (_, highest), *_ = NutEnvelope(assessment, None).curve(False, 1e-3)
    assert (highest < 6400) == (push > 213)


def test_buckling_follows_the_modulus_and_whirl_its_root():
    steel, soft = results(jack(**LONG)), jack(**LONG, screw_modulus="103 GPa")
    assert [results(soft)[id] / steel[id] for id in ("buckling_load", "critical_speed")] == approx([0.5, sqrt(0.5)])
    assert reserved(soft) == {"yield-assumed"}
    assert not reserved(jack(**LONG, screw_modulus="103 GPa", yield_strength="150 MPa"))


def test_without_friction_a_collar_is_not_dropped_in_silence():
    assert reserved(jack(BRONZE)) == {"screw-without-friction"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"collar_friction": None}, "collar_friction: is missing"),
        ({"collar_diameter": None}, "collar_diameter: is missing"),
        ({"screw_modulus": "100 GPa"}, "is used only with unsupported_length"),
        ({"screw_modulus": "2060 GPa", **LONG}, "check its unit"),
        ({"load": None, "pressure": "1 MPa"}, "give load, not pressure"),
    ],
)
def test_what_cannot_be_used_is_refused(changes, message):
    assert any(message in str(each) for each in problems(spec_text(but(JACK, **changes), MATERIAL, "lead_screw")))


def test_a_collar_is_a_screws_or_a_bushs_flange():
    assert "inputs.collar_friction" in refusal(but(SLEEVE, collar_friction=0.1))
    flanged = but(SLEEVE, outer_diameter="28 mm", collar_diameter="35 mm", flange_thickness="2 mm", axial_load="9 N")
    assert rate(flanged, type="flanged_bush").spec.inputs["flange_diameter"].value == 35


def test_a_collar_belongs_to_its_thread():
    write("_base.yaml", spec_text(JACK, MATERIAL, "lead_screw"))
    with pytest.raises(reportgen.SpecError, match="collar_diameter: is missing"):
        reportgen.load_spec(write("a.yaml", "extends: _base.yaml\ninputs: {thread: Tr60x9}"))


@pytest.mark.parametrize(
    ("changes", "decides"),
    [({}, True), ({"contact_factor": 0.25}, False), ({"load": "30 kN"}, False), ({"speed": "3000 rpm"}, False)],
)
def test_the_verdict_says_when_the_default_contact_factor_decides_a_failure(changes, decides):
    """The whole flank is 2837 mm², so p is 2.26 N/mm² on it, and 9.0 on a quarter."""
    assessment = jack(but(MATERIAL, p_allow="8 MPa"), **{"contact_factor": None, **changes})
    assert (assessment.overall, "contact-factor-decides" in reserved(assessment)) == ("fail", decides)
    assert not reserved(assess_without(assessment.spec, later_than(2)))


def test_a_screw_far_from_its_limits_has_few_notes():
    inputs = but(NUT, load="50 N", rated_load="5 kN", unsupported_length="100 mm", end_fixing="fixed-fixed")
    assert notes(rate(inputs, MATERIAL, "lead_screw")) == {"back-drives"}
    assert "root-estimated" in notes(jack(**LONG, root_diameter=None))


def test_an_acme_size_that_may_count_turns_per_inch():
    coarse, usual = (rate(but(NUT, thread=size, starts=2), type="lead_screw") for size in ("1/2-5 ACME", "1/2-10 ACME"))
    assert "turns-per-inch" in reserved(coarse) - reserved(usual)
