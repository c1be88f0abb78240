import math

import pytest
from pytest import approx
from support import NUT, but, notes, rate, refusal, results


def nut(thread, **changes):
    return rate(but(NUT, thread=thread, **changes), type="lead_screw")


# A flat-flanked thread has d2 = d − P/2. A 60° thread has d2 = d − 0.6495 P: 4.480 mm for M5, 7.188 mm for M8.
@pytest.mark.parametrize(
    ("thread", "pitch_diameter", "pitch", "lead"),
    [
        ("T8x8", 7, 2, 8),
        ("TR8*8", 7, 2, 8),
        ("T8-4", 7, 2, 4),
        ("T8 x 2 mm", 7, 2, 2),
        ("T8x8 (4 start)", 7, 2, 8),
        ("Tr8x4(P2)", 7, 2, 4),
        ("T12x8(P2)", 11, 2, 8),
        ("Tr 20 x 4 LH", 18, 4, 4),
        ("M5", 4.480, 0.8, 0.8),
        ("M8x1.25", 7.188, 1.25, 1.25),
        ("M8 x 1,25-6g", 7.188, 1.25, 1.25),
        ("M8-6H", 7.188, 1.25, 1.25),
        ("M8 threaded rod", 7.188, 1.25, 1.25),
        ("Sq 80x10", 75, 10, 10),
        ("32x4 square", 30, 4, 4),
        ("3/8-10 two start Acme", 9.525 - 1.27, 2.54, 5.08),
        ('1/2"-10 ACME 5 start', 12.7 - 1.27, 2.54, 12.7),
        ("1/2-10 ACME, 2-start, left hand", 12.7 - 1.27, 2.54, 5.08),
        ("1/4-20 UNC", 6.35 - 0.6495 * 1.27, 1.27, 1.27),
        ("10-32 UNF", 4.826 - 0.6495 * 0.79375, 0.79375, 0.79375),  # No. 10 is 0.190 in
        ("#8-32", 4.1656 - 0.6495 * 0.79375, 0.79375, 0.79375),  # No. 8 is 0.164 in
        ("1-8 UNC", 25.4 - 0.6495 * 3.175, 3.175, 3.175),
        ("1-4 square", 25.4 - 3.175, 6.35, 6.35),
        ("4-2 square", 101.6 - 6.35, 12.7, 12.7),
        ("6-2 ACME", 152.4 - 6.35, 12.7, 12.7),
        ('8"-2 ACME', 203.2 - 6.35, 12.7, 12.7),
        ("Tr 20x4 DIN 103", 18, 4, 4),
        ("Tr20x4 links", 18, 4, 4),
        ("T8x8 lead screw", 7, 2, 8),
    ],
)
def test_threads_as_people_name_them(thread, pitch_diameter, pitch, lead):
    found = results(nut(thread))
    assert (found["pitch_diameter"], found["pitch"], found["lead"]) == approx((pitch_diameter, pitch, lead), rel=2e-4)


@pytest.mark.parametrize(
    ("thread", "starts", "message"),
    [
        ("TR8x2", 4, "write Tr8x8(P2)"),
        ("Tr16x8", 2, "write Tr16x16(P8); if it is the lead, Tr16x8(P4)"),
        ("Tr8x2 4 start", None, "write Tr8x8(P2)"),
        ("1/2-10 ACME 5 start", 2, "contradicts the thread, which has 5"),
        ("T8", None, "several leads"),
        ("T12x8", None, "gives the lead alone"),
        ("Tr8x4", None, "usually sold with two starts"),
        ("M8x30", None, "no pitch that this size has"),
        ("M7", None, "no pitch that this size has"),
        ("11/4-5 ACME", None, "1-1/4 or 2.75 in"),
        ("1/2-10", None, "name its form"),
        ("16x4 ACME", None, "would be 16 inches in diameter"),
        ("8-2 ACME", 4, "would be 8 inches in diameter"),
        ("10-28 UNF", 1, "would be 10 inches in diameter"),
        ("4x1 square", None, "unknown thread"),
    ],
)
def test_a_thread_with_two_readings_is_spelt_out(thread, starts, message):
    assert message in refusal(but(NUT, thread=thread, starts=starts), type="lead_screw")


def test_a_textbooks_pressure_is_that_on_the_whole_flank():
    """10 kN on four turns of Sq 80x10: F / (π · 75 · 5 · 4)."""
    jack = nut("Sq 80x10", nut_length="40 mm", load="10 kN", contact_factor=1)
    assert results(jack)["p"] == approx(10_000 / (math.pi * 75 * 5 * 4), rel=1e-3)
    assert "whole-flank" in notes(jack) and "printer-screw" in notes(nut("T8x8"))


def test_the_root_of_a_metric_thread():
    """d3 = d − 1.2269 P."""
    rod = nut("M8", unsupported_length="300 mm", end_fixing="fixed-free")
    assert results(rod)["root_diameter"] == approx(6.466, abs=1e-3)


def reserved(assessment):
    return [each.code for each in assessment.reservations]


def test_a_lead_that_may_stand_for_the_pitch_is_a_reservation():
    assert [reserved(nut(thread)) for thread in ("Tr16x8", "Tr20x8")] == [["lead-as-pitch"]] * 2
    assert not any(reserved(nut(thread)) for thread in ("Tr16x8(P4)", "Tr22x8", "Tr10x3"))


def test_a_velocity_is_a_reservation_where_it_would_rate_worse_as_a_feed():
    assert reserved(nut("Tr16x4", speed=None, velocity="50 mm/s")) == ["velocity-on-flank"]
    assert reserved(nut("Tr16x4", speed=None, velocity="0.05 m/s")) == ["velocity-on-flank"]
    assert not reserved(nut("Tr16x4", speed=None, velocity="1 mm/s"))


def test_a_plain_length_of_five_diameters_may_be_a_jacks_screw():
    assert "as long as a screw" in refusal(but(NUT, thread="Tr40x7", nut_length=None, length="200 mm"), type="nut")
