"""GAR25-UK-2RS has C0 = 105 kN and f_b = 3 (Schaeffler, HG 1); SI 15 ES has 37.5 kN and b6 = 0.35 (SKF)."""

import pytest
from pytest import approx
from support import BRONZE, SLEEVE, but, checks, cli_json, notes, pdf_text, rate, read, refusal, spec_text, write

import reportgen
from reportgen.engine.assessment import assess_without
from reportgen.engine.corrections import later_than
from reportgen.spec.resolved import resolved_yaml

DUTY = {"load": "38 kN", "swing": "30°", "frequency": "10 1/min", "temperature": "20 °C"}
TYPED = {"sphere_diameter": "35.5 mm", "load_rating": "128 kN", "specific_load": "300 MPa", **DUTY}
LINER = but(BRONZE, p_allow="150 MPa", temperature_max="200 °C")


def numbered(designation="GAR25-UK-2RS", **changes):
    return rate(but(DUTY, **changes), None, part={"name": "Link", "designation": designation})


def eye_reservations(assessment):
    return {note.code for note in assessment.reservations if "eye" in note.code or "unread" in note.code}


@pytest.mark.parametrize(
    ("changes", "limit", "reservations"),
    [
        ({"load_direction": "alternating"}, 35, set()),
        ({"load_min": "5 kN"}, 35, set()),
        ({"load_direction": "alternating", "swing": None, "frequency": None, "motion": "static"}, 35, set()),
        ({"load_min": "5 kN", "swing": None, "frequency": None, "motion": "static"}, 35, set()),
        ({"load_direction": "steady"}, 105, set()),
        ({}, 105, {"eye-load-kind"}),
        ({"load": "20 kN"}, 105, set()),  # it would pass either way
        ({"load_direction": "steady", "axial_load": "1 kN"}, 105, {"eye-side-load"}),
    ],
)
def test_the_eye_is_held_against_the_peak_load(changes, limit, reservations):
    assessment = numbered(**changes)
    assert (checks(assessment)["eye"].limit, eye_reservations(assessment)) == (approx(1000 * limit), reservations)
    assert (assessment.overall == "fail") == (limit == 35) and assessment.spec.part.type == "spherical"
    assert checks(reportgen.assess(read(resolved_yaml(assessment.spec))))["eye"].limit == approx(1000 * limit)


@pytest.mark.parametrize(("degrees", "b2"), [(120, 1), (121, 0.9), (170, 0.8)])
def test_skf_lowers_a_hot_greased_eye(degrees, b2):
    changes = {"load": "5 kN", "load_direction": "pulsating", "lubrication": "grease", "temperature": f"{degrees} °C"}
    assessment = numbered("SI 15 ES", **changes)
    assert (checks(assessment)["eye"].limit, eye_reservations(assessment)) == (approx(37500 * b2 * 0.35), set())


def test_a_hot_maintenance_free_eye_is_not_known():
    hot, warm = (numbered("SI 20 C", load="2 kN", temperature=f"{degrees} °C") for degrees in (81, 80))
    assert (eye_reservations(hot), eye_reservations(warm)) == ({"eye-hot"}, set())


@pytest.mark.parametrize("number", ["gal25-uk-2rs", "SKF SIL 35 TXE-2LS", "SAKB 12 F", "GIKFR 10 PW", "GIKPSR10-PS"])
def test_left_hand_threads_and_earlier_names_are_found(number):
    assert "eye" in checks(numbered(number, load="1 kN"))


@pytest.mark.parametrize(
    ("part", "is_a_rod_end"),
    [
        ({"name": "Link", "type": "rod end"}, True),
        ({"name": "Lenker", "type": "Gelenkkopf"}, True),
        ({"name": "Upper rod end", "type": "spherical"}, True),
        ({"name": "Rod end, left", "type": "spherical"}, True),
        ({"name": "Link", "type": "spherical"}, False),
    ],
)
def test_a_rod_end_without_c0_has_a_reservation(part, is_a_rod_end):
    assessment = rate(TYPED, LINER, part=part)
    assert eye_reservations(assessment) == ({"eye-not-rated"} if is_a_rod_end else set())
    assert not eye_reservations(assess_without(assessment.spec, later_than(2)))
    assert not eye_reservations(rate(but(TYPED, spherical_form="bare"), LINER, part=part))


def test_a_typed_c0_may_be_an_eyes_or_a_bearings():
    inputs = but(TYPED, static_load_rating="105 kN", load_direction="alternating")
    unsaid, bare, rod_end = (rate(but(inputs, spherical_form=f), LINER, "spherical") for f in (None, "bare", "rod_end"))
    assert (eye_reservations(unsaid), eye_reservations(bare)) == ({"eye-or-bare"}, set())
    assert checks(bare)["static_load_rating"].limit == 105000
    assert checks(rod_end)["eye"].limit == approx(35000) and "eye-factor-assumed" in notes(rod_end)


def test_other_figures_beside_a_known_number_are_rated_with_its_eye():
    part = {"name": "Link", "type": "spherical", "designation": "GAR25-UK-2RS"}
    assessment = rate(but(TYPED, load_rating="120 kN"), LINER, part=part)
    assert (checks(assessment)["load_rating"].limit, checks(assessment)["eye"].limit) == (120000, 105000)
    assert "part-number-not-followed" in notes(assessment)
    assert "contradicts GAR25" in refusal(but(DUTY, static_load_rating="200 kN"), None, part=part)


def test_c0_belongs_to_its_size():
    write("_base.yaml", spec_text(but(TYPED, static_load_rating="105 kN"), LINER, "rod end"))
    smaller = write("a.yaml", "extends: _base.yaml\ninputs: {sphere_diameter: 29 mm, load_rating: 68 kN}")
    assessment = reportgen.assess(reportgen.load_spec(smaller))
    assert "eye" not in checks(assessment) and eye_reservations(assessment) == {"eye-not-rated"}


def test_any_part_is_held_against_its_static_rating():
    assert rate(but(SLEEVE, static_load_rating="1.9 kN")).governing.id == "static_load_rating"
    by_pressure = rate(but(SLEEVE, length=None, load=None, pressure="1 MPa", static_load_rating="1 kN"))
    assert [note.code for note in by_pressure.reservations] == ["static-rating-unused"]
    assert "is used only with static_load_rating" in refusal(but(TYPED, eye_factor=2), LINER, "spherical")


def test_a_rod_end_is_replaced_only_by_a_rod_end():
    """GAR30-UK has C0 = 139 kN, a third of which is 46 kN."""
    offered = {remedy.stock.designation for remedy in numbered(load="36 kN", load_min="1 kN").remedies if remedy.stock}
    assert offered == {"GAR30-UK-2RS"}
    for part_type, starts in (("rod end", ("GAR", "GIR")), ("spherical", "GE")):
        path = write("a.yaml", spec_text(but(DUTY, diameter="30 mm"), "schaeffler-elgoglide", part_type))
        found = [part["designation"] for part in cli_json("size", path)["parts"]]
        assert found and all(number.startswith(starts) for number in found)


@pytest.mark.parametrize(
    ("least", "said", "limit"), [(5, {}, 35), (-38, {}, 35), (5, {"load_direction": "steady"}, 35), (36, {}, 105)]
)
def test_a_history_shows_whether_the_eye_tires(least, said, limit):
    write("run.csv", f"t [s],F [kN]\n0,{least}\n1,38\n2,{least}\n")
    assessment = numbered(load=None, history={"file": "run.csv", "time": "t", "load": "F"}, **said)
    assert checks(assessment)["eye"].limit == approx(1000 * limit)


def test_a_rod_end_does_not_inherit_the_form_of_a_bare_bearing():
    write("base.yaml", "inputs: {spherical_form: bare}")
    inputs = but(TYPED, static_load_rating="105 kN", load_direction="alternating")
    assert checks(rate(inputs, LINER, "rod end", extends="base.yaml"))["eye"].limit == approx(35_000)


def test_the_report_calls_a_rod_end_so():
    assert "· Rod end" in pdf_text(reportgen.render(numbered()))


def test_the_eye_reads_an_inherited_least_load_where_no_life_model_does():
    write("base.yaml", "inputs: {load: 5 kN, load_min: 1 kN}")
    part = {"name": "Link", "designation": "SI 15 ES"}
    assessment = rate(but(DUTY, load=None, lubrication="grease"), None, part=part, extends="base.yaml")
    assert checks(assessment)["eye"].limit == approx(0.35 * 37500) and not eye_reservations(assessment)


@pytest.mark.parametrize(
    ("designation", "direction", "load", "matters"),
    [
        ("GE25-DO", "alternating", "35 kN", True),  # 73 N/mm², against 100 or else 60
        ("GE25-DO", "alternating", "5 kN", False),
        ("GAR25-UK-2RS", "steady", "38 kN", True),  # against 105 kN, or else 35
        ("GAR25-UK-2RS", "steady", "5 kN", False),
    ],
)
def test_a_kind_of_load_that_spares_the_part_is_in_doubt_under_a_nearer_load(designation, direction, load, matters):
    write("base.yaml", f"inputs: {{load: 2 kN, load_direction: {direction}}}")
    inputs = but(DUTY, load=load, lubrication="grease" if designation == "GE25-DO" else None)
    blocks = {"part": {"name": "Link", "designation": designation}, "extends": "base.yaml"}
    inherited, own = (rate(but(inputs, load_direction=kind), None, **blocks) for kind in (None, direction))
    assert ("direction-inherited" in {note.code for note in inherited.reservations}) == matters
    assert inherited.overall == "pass" and "direction-inherited" not in notes(own)
