"""A remedy changes a size together with what depends on it."""

import math

from pytest import approx
from support import BRONZE, but, pdf_text, rate

import reportgen

STRONG = but(BRONZE, p_allow="500 MPa", pv_allow="50 MPa*m/s")
SIZES = {"diameter": "25 mm", "length": "25 mm"}
SPHERE = {"sphere_diameter": "29 mm", "load_rating": "30 kN", "specific_load": "100 MPa"}


def cure(assessment, key):
    """All that the remedy for this key changes, in the units of the JSON."""
    remedies = (remedy.changes for remedy in assessment.remedies if remedy.changes[0].key == key)
    return {change.key: change.kind.in_json_unit(change.new) for change in next(remedies, ())}


def test_a_thicker_shaft_slides_faster_so_it_is_no_cure_for_pv():
    """p falls as v rises: p·v stays at 2.56 against 1.6."""
    for motion in ("rotating", None):
        found = rate(but(SIZES, load="4 kN", motion=motion, velocity="0.4 m/s"))
        assert found.overall == "fail" and not cure(found, "diameter") and cure(found, "length")
    assert cure(rate({**SIZES, "load": "4 kN", "motion": "reciprocating", "velocity": "0.4 m/s"}), "diameter") == {
        "diameter": 50
    }


def test_a_thicker_shaft_keeps_its_wall_and_its_speed():
    """10 kN at 80 % of 10 N/mm² on 25 mm of length need 50 mm."""
    found = rate({**SIZES, "outer_diameter": "28 mm", "load": "10 kN", "motion": "rotating", "velocity": "0.01 m/s"})
    assert cure(found, "diameter") == approx({"diameter": 50, "outer_diameter": 53, "velocity": 0.02})
    assert "with it, the outer diameter goes from 28 mm to 53 mm" in pdf_text(reportgen.render(found))


def test_a_thinner_shaft_raises_a_given_pressure_so_it_is_no_cure_for_pv():
    assert not cure(rate({"diameter": "25 mm", "pressure": "5 MPa", "speed": "300 rpm"}), "diameter")


def test_a_higher_load_rating_comes_with_a_larger_sphere():
    """p·v goes with d_k/C, and so with 1/√C. To halve it takes four times the rating, not twice."""
    used = 100 * 3 / 30 * math.pi * 0.029 * 1  # at 3 kN and 60 rpm
    found = rate(
        {**SPHERE, "load": "3 kN", "speed": "60 rpm"}, but(STRONG, pv_allow=f"{used / 1.6} MPa*m/s"), "spherical"
    )
    assert cure(found, "load_rating") == approx({"load_rating": 120_000, "sphere_diameter": 58}, rel=0.01)
    assert not cure(found, "sphere_diameter")


def test_a_wider_washer_slides_faster():
    """On a ring of 20 to 40 mm, p·v goes with D/(D² − d²). At the same velocity 53 mm would halve it."""
    ring = {"inner_diameter": "20 mm", "outer_diameter": "40 mm", "motion": "rotating", "velocity": "0.5 m/s"}
    found = rate({**ring, "load": f"{2 * 0.8 * 1.6 / 0.5 * math.pi * 300} N"}, BRONZE, "thrust_washer")
    assert cure(found, "outer_diameter")["outer_diameter"] == approx(30 + math.sqrt(1300), rel=0.01)
