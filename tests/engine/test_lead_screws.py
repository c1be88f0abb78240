"""Tr16x8(P4) has a pitch diameter of 14 mm and an engagement depth of 2 mm. Its p·v is 2·F·n/(l_N·Cf)."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx
from support import BRONZE, NUT, but, checks, notes, rate, results

from reportgen.engine.screw.envelope import NutEnvelope


def nut(material=BRONZE, **changes):
    return rate(but(NUT, **changes), material, "lead_screw")


@pytest.mark.parametrize(
    ("thread", "starts", "pitch_diameter", "lead", "depth"),
    [
        ("Tr16x4", None, 14, 4, 2),
        ("TR 16 × 8 P4-7e LH", None, 14, 8, 2),
        ("Tr8x1,5", None, 7.25, 1.5, 0.75),
        ("1/2-10 ACME", None, 0.45 * 25.4, 2.54, 1.27),
        ('1 1/4"-5 Acme-2G', 2, 1.15 * 25.4, 10.16, 2.54),
        ("1-1/2-4 ACME", None, 1.375 * 25.4, 6.35, 3.175),
        ("3/8-12 stub ACME", None, 0.35 * 25.4, 25.4 / 12, 0.025 * 25.4),
    ],
)
def test_thread_designations(thread, starts, pitch_diameter, lead, depth):
    found = results(nut(thread=thread, starts=starts))
    assert (found["pitch_diameter"], found["lead"], found["engagement_depth"]) == approx((pitch_diameter, lead, depth))


def test_explicit_geometry_and_travel_speed_give_the_same_nut():
    geometry = {"thread": None, "pitch_diameter": "14 mm", "lead": "8 mm", "starts": 2, "engagement_depth": "2 mm"}
    found = results(nut(**geometry, speed=None, travel_speed="40 mm/s"))
    assert (found["v"], found["pv"]) == approx((hypot(pi * 14, 8) * 5e-3, 2 * 300 * 5 / (32 * 0.25) / 1000))
    assert found["max_speed"] == approx(results(nut())["max_speed"])


@pytest.mark.parametrize(
    ("given", "factor", "note"),
    [
        ({"contact_factor": 0.6, "rated_load": "400 N"}, 0.6, "catalogue-rating"),
        ({"rated_load": "1200 N"}, 0.75 - 0.5 / 4, "contact-factor-interpolated"),
        ({"rated_load": "1200 N", "service_factor": 2}, 0.5, "contact-factor-interpolated"),
        ({"rated_load": "200 N"}, 0.25, "contact-factor-interpolated"),
        ({}, 0.25, "contact-factor-default"),
    ],
)
def test_the_three_rules_for_the_correction_factor(given, factor, note):
    assessment = nut(but(BRONZE, pv_allow="0.4 MPa*m/s"), **given)  # near enough to a limit for the factor to matter
    assert results(assessment)["contact_factor"] == approx(factor)
    assert note in notes(assessment) and ("load" in checks(assessment)) == ("rated_load" in given)


@pytest.mark.parametrize(("limit", "rating"), [(0.75, "pass"), (0.74, "marginal"), (0.375, "marginal"), (0.37, "fail")])
def test_the_safety_factor_of_two_is_the_half_band(limit, rating):
    assessment = nut(but(BRONZE, pv_allow=f"{limit} MPa*m/s"))  # p·v is 0.375
    assert (assessment.overall, "pv-excess" in notes(assessment)) == (rating, rating == "fail")


def test_a_larger_diameter_is_no_cure_and_neither_is_a_very_long_nut():
    assert results(nut(thread="Tr40x8(P4)"))["pv"] == approx(results(nut())["pv"])
    for limit, keys in ((0.5, ["load", "speed", "nut_length"]), (0.3, ["load", "speed"])):  # 48 mm, then 80 mm of 64
        assert [r.changes[0].key for r in nut(but(BRONZE, pv_allow=f"{limit} MPa*m/s")).remedies] == keys
    assert "long-nut" in notes(nut(nut_length="65 mm")) - notes(nut(nut_length="64 mm"))


def test_torque_uses_the_high_friction_and_self_locking_the_low():
    """Tr16x4 holds from μ = 0.088: tan λ = 4/(14π) = 0.091, times cos 15°."""
    ranged, high = (nut(but(BRONZE, friction=mu), thread="Tr16x4") for mu in ("0.08 to 0.2", "0.2"))
    assert "back-drives" in notes(ranged) and "self-locking" in notes(high)
    found = results(ranged)
    assert found["torque"] == results(high)["torque"]
    assert found["torque"] * 2 * pi * 5 == approx(300 * 0.02 + found["friction_power"])  # energy is conserved


@pytest.mark.parametrize(
    ("ends", "eigenvalue", "euler"),
    [
        ("fixed-free", 1.8751, 0.25),
        ("supported-supported", pi, 1),
        ("fixed-supported", 3.9266, 2),
        ("fixed-fixed", 4.73, 4),
    ],
)
def test_critical_speed_and_buckling_against_beam_theory(ends, eigenvalue, euler):
    assessment = nut(unsupported_length="1.2 m", end_fixing=ends)
    found, rated, root = results(assessment), checks(assessment), 0.0115
    theory = 60 / (2 * pi) * eigenvalue**2 / 1.2**2 * root / 4 * sqrt(207e9 / 7850)
    assert 0.89 * theory < found["critical_speed"] <= theory
    assert found["buckling_load"] == approx(euler * pi**2 * 206e9 * (pi * root**4 / 64) / 1.2**2)
    assert (rated["critical_speed"].limit, rated["buckling"].limit) == approx(
        (0.8 * found["critical_speed"], found["buckling_load"] / 2)
    )


def test_dry_friction_does_not_prove_a_greased_nut_self_locking():
    assert "self-locking" in notes(nut("iglide-j350", thread="Tr16x4"))
    assert "locking-unknown" in notes(nut("iglide-j350", thread="Tr16x4", lubrication="grease"))


def test_a_stocky_screw_is_not_rated_above_its_yield_load():
    assessment = nut(unsupported_length="20 mm", end_fixing="fixed-fixed")
    assert checks(assessment)["buckling"].limit == approx(235 * pi * 11.5**2 / 4 / 2, rel=1e-3)


@pytest.mark.parametrize(
    "extra",
    [
        {},
        {"rated_load": "2 kN", "unsupported_length": "0.7 m", "end_fixing": "fixed-fixed"},
        {"yield_strength": "30 MPa"},
    ],
)
@pytest.mark.parametrize(("passing", "on_it", "past_it"), [(True, "pass", "marginal"), (False, "marginal", "fail")])
def test_the_load_speed_chart_follows_the_ratings(extra, passing, on_it, past_it):
    for speed, load in NutEnvelope(nut(**extra), None).curve(passing, 0.01, points=8):
        ratings = [nut(**extra, speed=f"{speed:.16e} Hz", load=f"{load * f:.16e} N").overall for f in (1, 1.001)]
        assert ratings == [on_it, past_it]
