"""A person closes a reservation by accepting it. It stays beside the verdict, and nothing else is closed with it."""

import pytest
import yaml
from support import NUT, SLEEVE, but, cli, cli_json, page_texts, problems, rate, read, spec_text, write

import reportgen
from reportgen.engine.acceptance import unmatched
from reportgen.spec.resolved import resolved_yaml

LETTER = {"code": "bushing-rating", "reason": "Supplier's letter <3> & test", "by": "Checker"}
DRY = {"code": "stated-not-rated", "reason": "Only while being set up", "by": "Checker"}
LIGHT_NUT = but(NUT, load="10 N", speed="30 rpm")


def nut(**blocks):
    return spec_text(LIGHT_NUT, "ggb-du", "lead_screw", **blocks)


def remarked(remark, **acceptance):
    return rate(reservations=[{"code": "stated-not-rated", "subject": remark}], accepted=[DRY | acceptance])


def test_it_stays_beside_the_verdict_and_no_longer_fails_the_run():
    cli("check", write("open.yaml", nut()), "--fail-on", "reservation", status=1)
    answer = cli_json("build", write("nut.yaml", nut(accepted=[LETTER])), "--fail-on", "reservation")
    (reservation,) = answer["reports"][0]["reservations"]
    assert reservation["accepted"] == {"reason": LETTER["reason"], "by": "Checker"} and not answer["warnings"]
    assert f"Accepted by Checker: {LETTER['reason']}" in page_texts("output/nut.pdf")[0]
    cli("verify", "output/nut.pdf")


def test_it_changes_no_rating():
    heavy = spec_text(but(NUT, load="20 kN"), "ggb-du", "lead_screw", accepted=[LETTER])
    cli("check", write("nut.yaml", heavy), "--fail-on", "reservation", status=1)


def test_it_is_stored_in_the_resolved_spec():
    (note,) = reportgen.assess(read(resolved_yaml(read(nut(accepted=[LETTER]))))).reservations
    assert (note.accepted.reason, note.accepted.by) == (LETTER["reason"], "Checker")


@pytest.mark.parametrize(
    ("remark", "subject", "is_closed"),
    [
        ("Remark: runs dry", "runs dry", True),
        ("Remark: runs dry", "remark:  Runs dry", True),
        ("Remark: runs dry for a whole shift", "runs dry", False),
        ("Remark: runs dry", "", False),
        ("Remark: runs dry", "Remark", False),
        ("Remark:", "", False),
    ],
)
def test_the_subject_must_be_what_is_quoted(remark, subject, is_closed):
    found = remarked(remark, subject=subject)
    assert bool(found.reservations[0].accepted) is is_closed
    assert [each.code for each in unmatched(found)] == ([] if is_closed else ["accepts-another-subject"])


def test_one_that_closes_nothing_is_a_warning_in_the_parts_own_file_only():
    (warning,) = cli_json("check", write("a.yaml", nut(accepted=[but(LETTER, code="bushing")])))["warnings"]
    assert "which has bushing-rating" in warning["message"] and warning["line"] > 1
    write("_base.yaml", spec_text(None, None, accepted=[LETTER]))
    assert not cli_json("check", write("b.yaml", spec_text(SLEEVE, extends="_base.yaml")))["warnings"]


def test_those_of_all_layers_hold():
    write("_base.yaml", spec_text(None, None, accepted=[LETTER]))
    (note,) = reportgen.assess(read(nut(extends="_base.yaml", accepted=[DRY]))).reservations
    assert note.accepted


@pytest.mark.parametrize("key", ["code", "reason", "by"])
@pytest.mark.parametrize("value", [None, " "])
def test_it_needs_a_code_a_reason_and_a_name(key, value):
    (problem,) = problems(nut(accepted=[but(LETTER, **{key: value})]))
    assert (problem.field, problem.code) == (f"accepted[1].{key}", "acceptance-incomplete")


def accepted_over(base, **own):
    """Whether the base's acceptance closes the reservation of a part that extends it."""
    write("_base.yaml", base)
    (note,) = reportgen.assess(read(yaml.safe_dump({"extends": "_base.yaml", **own}))).reservations
    return bool(note.accepted)


@pytest.mark.parametrize(
    ("own", "holds"),
    [
        ({"inputs": {"load": "20 N"}}, True),
        ({"material": "GGB DU"}, True),
        ({"material": "ggb-ds"}, False),
    ],
)
def test_a_letter_about_the_limits_holds_for_its_material_alone(own, holds):
    assert accepted_over(nut(accepted=[LETTER]), **own) is holds


@pytest.mark.parametrize(
    ("inputs", "holds"),
    [
        ({"load": "4 kN"}, True),
        ({"load": "6 kN"}, False),
        ({"temperature": "150 °C"}, False),
        ({"service_factor": 2}, False),
    ],
)
def test_it_does_not_hold_for_a_harder_duty_than_its_file_knew(inputs, holds):
    warm = {"code": "room-temperature-limits", "reason": "Only 45 °C", "by": "Checker"}
    base = spec_text(but(SLEEVE, load="5 kN", temperature="45 °C"), "ggb-du", accepted=[warm])
    assert accepted_over(base, inputs=inputs) is holds


def test_it_does_not_hold_for_another_value_of_a_variable():
    inputs, warm = but(SLEEVE, load="=F", temperature="45 °C"), but(LETTER, code="room-temperature-limits")
    base = spec_text(inputs, "ggb-du", variables={"F": "5 kN"}, accepted=[warm])
    assert accepted_over(base) and not accepted_over(base, variables={"F": "10 kN"})


def test_the_verdict_counts_the_accepted_ones():
    path = write("nut.yaml", nut(accepted=[LETTER]))
    assert "PASS, with 1 reservation (1 accepted)" in cli("check", path).stdout
    cli("build", path, "--dossier", "all.pdf")
    assert all("with 1 reservation (1 accepted)" in page_texts(pdf)[0] for pdf in ("output/nut.pdf", "all.pdf"))


def test_another_label_for_the_same_entry_does_not_end_it():
    base = spec_text(LIGHT_NUT, {"base": "ggb-du", "name": "DU"}, "lead_screw", accepted=[LETTER])
    assert accepted_over(base, material={"name": "GGB DU"})


@pytest.mark.parametrize(("part", "holds"), [(None, True), ({"name": "Bush"}, False)])
def test_a_remark_stays_accepted_at_any_duty_unless_it_was_weighed_for_one_part(part, holds):
    base = spec_text(part=part, accepted=[DRY | {"subject": "runs dry"}])
    remark = [{"code": "stated-not-rated", "subject": "runs dry"}]
    assert accepted_over(base, part={"name": "Row"}, inputs={"load": "3 kN"}, reservations=remark) is holds


def test_a_warning_says_why_an_inherited_one_has_lapsed():
    write("_base.yaml", nut(accepted=[LETTER, but(LETTER, code="indicative")]))
    (warning,) = cli_json("check", write("a.yaml", "extends: _base.yaml\nmaterial: ggb-ds\n"))["warnings"]
    assert 'bushing-rating stays open for "Bush", as a nearer file changes material' in warning["message"]
