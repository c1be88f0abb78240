import pytest
from support import BRONZE, NUT, SLEEVE, but, checks, spec_text

import reportgen
from reportgen.loading import spec_from_bytes
from reportgen.rereading import reread
from reportgen.spec.model import Original


@pytest.mark.parametrize(("load", "rating"), [("30 N", "pass"), ("900 N", "fail")])
def test_an_inherited_figure_of_an_unseen_thread_counts_where_it_matters(load, rating):
    """At a given travel speed, one start slides about four times as fast as four."""
    inputs = but(NUT, thread="1/2-10 ACME", starts=4, speed=None, travel_speed="25 mm/s", load=load)
    stored = spec_from_bytes(spec_text(inputs, BRONZE, "lead_screw").encode(), "a.resolved.yaml", self_contained=True)
    today = reportgen.assess(reread(stored, Original("a.yaml", b"extends: _b.yaml\ninputs: {thread: 1/2-10 ACME}")))
    assert (reportgen.assess(stored).overall, today.overall) == ("pass", rating)
    assert "inherited-unseen" in {note.code for note in today.reservations}


def stored_from(*arguments, **blocks):
    return spec_from_bytes(spec_text(*arguments, **blocks).encode(), "a.resolved.yaml", self_contained=True)


def test_a_specs_own_cases_keep_the_duty_that_they_inherited():
    own = [{"name": "Run", "share": "100 %"}, {"name": "Jam", "motion": "static", "load": "6 kN"}]
    spelt_out = [own[0] | {"load": "2 kN", "speed": "60 rpm"}, own[1]]
    stored = stored_from(but(SLEEVE, load=None, speed=None, cases=spelt_out))
    today = reread(stored, Original("a.yaml", f"extends: _b.yaml\ninputs: {{cases: {own}}}".encode()))
    assert reportgen.to_json(reportgen.assess(today))["checks"] == reportgen.to_json(reportgen.assess(stored))["checks"]


def test_a_companys_stored_entry_is_not_taken_for_the_built_in_one_of_its_id():
    stored = stored_from(SLEEVE, BRONZE | {"origin": {"id": "iglidur-g"}})
    today = reread(stored, Original("a.yaml", b"extends: _b.yaml\nmaterial: iglidur-g"))
    assert checks(reportgen.assess(today))["p"].limit == 10


def test_parts_of_one_name_in_one_file_are_told_apart():
    jam = {"name": "Jam", "motion": "static", "load": "6 kN"}
    original = Original("a.yaml", f"{spec_text(but(SLEEVE, cases=[jam]))}---\n{spec_text()}".encode())
    with pytest.raises(reportgen.SpecError, match="used by no load case"):
        reread(stored_from(but(SLEEVE, load=None, speed=None, cases=[jam])), original)
    assert reportgen.assess(reread(stored_from(), original)).overall == "pass"


def test_a_german_report_is_read_again_as_the_option_would_have_it():
    stored = stored_from(but(SLEEVE, speed="6.2830 rad/s"), report={"language": "de"})
    today = reread(stored, Original("a.yaml", b"extends: _b.yaml\ninputs: {speed: 6.283 rad/s}"))
    assert today.report.language == "de"
    with pytest.raises(reportgen.SpecError, match="1450 rpm"):
        reread(stored, Original("a.yaml", spec_text(but(SLEEVE, speed="1.450 rpm")).encode()))


def test_a_nuts_inherited_threshold_may_have_been_the_projects():
    """p·v is F·n / (nut length / pitch · H1) / cos(lead angle) = 1000 · 5 / (8 · 2) / 0.984 = 0.318, or 64 % of 0.5."""
    material = but(BRONZE, pv_allow="0.5 MPa*m/s")
    inputs = but(NUT, load="1 kN", contact_factor=1)
    stored = stored_from(inputs, material, "lead_screw", criteria={"pv_marginal_above": "80 %"})
    today = reportgen.assess(reread(stored, Original("a.yaml", b"extends: _b.yaml\npart: Bush")))
    assert (reportgen.assess(stored).overall, today.overall) == ("pass", "marginal")


def test_an_inherited_case_that_idles_is_no_cause_for_refusal():
    cases = [{"name": "Run", "share": "70 %", "load": "2 kN"}, {"name": "Idle", "share": "30 %", "load": "75 N"}]
    stored = stored_from(but(SLEEVE, load=None, cases=cases))
    today = reportgen.assess(reread(stored, Original("a.yaml", b"extends: _b.yaml\ninputs: {load: 2 kN}")))
    assert today.overall == "pass" and "case-not-raised" in {note.code.replace("_", "-") for note in today.notes}
