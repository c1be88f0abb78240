"""A doubt is rated both ways: a reservation with its figure if the alternative rates worse, and else a note."""

import pytest
import yaml
from pytest import approx
from support import BRONZE, NUT, SLEEVE, but, checks, notes, problems, rate, read, results, spec_text, write

import reportgen
from reportgen.engine.assessment import assess_without
from reportgen.engine.corrections import later_than
from reportgen.loading import spec_from_bytes
from reportgen.report.wording import phrases
from reportgen.spec.doubts import DOUBTS
from reportgen.spec.resolved import resolved_yaml

CURVE = {"20 °C": 1, "120 °C": 0.3}
PLASTIC = but(BRONZE, p_allow="20 MPa", temperature_max="120 °C", friction=0.2, p_derating=CURVE, pv_derating=CURVE)
PULSATING = {"swing": "30°", "frequency": "10/min", "temperature": "20 °C", "required_life": "5000 h"}


def reserved(assessment):
    """The same must follow from the resolved spec alone, which is all that a report embeds."""
    stored = spec_from_bytes(resolved_yaml(assessment.spec), "stored.yaml", self_contained=True)
    found = [reportgen.to_json(each)["reservations"] for each in (assessment, reportgen.assess(stored))]
    assert found[0] == found[1]
    return {note.code: note for note in assessment.reservations}


def over(base, **own):
    write("base.yaml", base)
    return reportgen.assess(read(yaml.safe_dump({"extends": "base.yaml", **own})))


@pytest.mark.parametrize(("load", "is_reserved"), [("2.7 kN", False), ("2.8 kN", True)])
def test_a_limit_with_no_curve_is_tried_at_a_fifth(load, is_reserved):
    """80 % of a fifth of DU's 1.8 MPa·m/s is 0.288, which 2750 N reach on 750 mm² at 0.07854 m/s."""
    found = rate(but(SLEEVE, load=load, temperature="45 °C"), "ggb-du")
    assert ("room-temperature-limits" in reserved(found)) is is_reserved and "room-temperature-limits" in notes(found)


def test_a_cool_case_keeps_its_whole_limits():
    cases = [
        {"name": "Warm", "share": "50 %", "load": "100 N", "temperature": "60 °C"},
        {"name": "Cool", "share": "50 %", "load": "10 kN", "temperature": "20 °C"},
    ]
    assert not reserved(rate(but(SLEEVE, load=None, cases=cases), "ggb-du"))


def test_an_earlier_method_keeps_its_reservations_and_gains_none():
    warm = read(spec_text(but(SLEEVE, load="100 N", temperature="45 °C"), "ggb-du"))
    assert [note.code for note in assess_without(warm, later_than(2)).reservations] == ["room-temperature-limits"]
    long = read(spec_text(but(SLEEVE, length="600 mm", load="20 kN")))
    assert not assess_without(long, later_than(2)).reservations


def test_the_reservation_gives_the_figure_and_the_cure():
    """A fifth of 10 MPa is 2 MPa, against 2.667."""
    found = rate(but(SLEEVE, temperature="60 °C"), but(BRONZE, temperature_max="100 °C"))
    (text,) = (each["text"] for each in reportgen.to_json(found)["reservations"])
    assert text.endswith("bearing pressure would be at 133.3 %, beyond its limit. Give p_derating and pv_derating.")


@pytest.mark.parametrize(("load", "is_reserved"), [("130 kN", True), ("81 kN", False)])
def test_a_raised_load_may_still_pulsate(load, is_reserved):
    inputs = but(PULSATING, load="80 kN", load_min="20 kN", load_frequency="60 1/min")
    base = spec_text(inputs, None, part={"name": "Eye", "designation": "GE50-UK-2RS"})
    found = over(base, inputs={"load": load})
    assert found.overall == "pass" and ("load-turned-steady" in reserved(found)) is is_reserved
    assert "load-turned-steady" not in notes(over(base, inputs={"load": load, "load_min": "20 kN"}))


@pytest.mark.parametrize(
    ("shared", "running"),
    [
        ({"ambient_temperature": "20 °C", "cooling_area": "170 cm²"}, {}),
        ({}, {"temperature": "100 °C"}),
        ({"temperature": "20 °C"}, {"temperature": "100 °C"}),
    ],
)
def test_a_jam_may_come_while_the_part_is_hot(shared, running):
    """At 100 °C the curve leaves 0.44 of 20 MPa, which is 6.6 kN on 750 mm²."""

    def jammed(**jam):
        run = {"name": "Run", "share": "100 %", "load": "600 N", "speed": "50 rpm", **running}
        cases = [run, {"name": "Jam", "motion": "static", **jam}]
        return rate(but(SLEEVE, load=None, speed=None, cases=cases, **shared), PLASTIC)

    worse = reserved(jammed(load="9 kN"))["case-rated-cold"].worse
    assert (worse.id, worse.case, worse.utilisation) == ("p", "Jam", approx(9 / 6.6, rel=0.03))
    assert "case-rated-cold" not in reserved(jammed(load="2 kN"))
    assert "case-rated-cold" not in notes(jammed(load="9 kN", temperature="20 °C"))


def test_the_hot_reading_of_a_case_also_doubts_a_limit_with_no_curve():
    run = {"name": "Run", "share": "100 %", "load": "10 N", "speed": "5 rpm", "temperature": "90 °C"}
    cases = [run, {"name": "Jam", "motion": "static", "load": "5 kN"}]
    found = rate(but(SLEEVE, load=None, speed=None, cases=cases), but(BRONZE, temperature_max="100 °C"))
    assert list(reserved(found)) == ["case-rated-cold"]


@pytest.mark.parametrize("unit", ["m/s", "ft/min", "mm/s"])
def test_a_nuts_velocity_may_be_its_feed(unit):
    """On Tr16x8(P4) the flank slides 5.6 times as fast as the nut travels."""

    def at(metres_per_second):
        velocity = f"{metres_per_second * {'m/s': 1, 'ft/min': 196.85, 'mm/s': 1000}[unit]:.4g} {unit}"
        return reserved(rate(but(NUT, speed=None, velocity=velocity), type="lead_screw"))

    assert list(at(0.3)) == ["velocity-on-flank"] and not at(0.01)


def test_a_point_in_kilonewtons_may_group_thousands_in_german():
    inputs = but(SLEEVE, load="2.400 kN")
    assert not reserved(rate(inputs))
    assert reserved(rate(but(inputs, speed="60 U/min")))["thousands-point"].subject == "2.400 kN"


def test_a_nuts_stroke_is_tried_as_its_free_length():
    def with_stroke(stroke, **more):
        return rate(but(NUT, stroke=stroke, **more), type="lead_screw")

    assert list(reserved(with_stroke("2 m"))) == list(reserved(with_stroke("2.000 mm"))) == ["stroke-unchecked"]
    assert not reserved(with_stroke("200 mm")) and "stroke-unchecked" in notes(with_stroke("200 mm"))
    assert list(reserved(with_stroke("5 m", unsupported_length="500 mm", end_fixing="fixed-fixed")))
    assert not reserved(with_stroke("900 mm", unsupported_length="1 m", end_fixing="fixed-fixed"))


def test_a_very_long_bush_may_be_its_shaft():
    assert list(reserved(rate(but(SLEEVE, length="600 mm", load="20 kN")))) == ["length-of-the-shaft"]
    assert not reserved(rate(but(SLEEVE, length="600 mm")))


@pytest.mark.parametrize("word", ["max_temperature", "Maximum temperature"])
def test_a_temperature_under_the_name_of_a_limit(word):
    assert list(reserved(rate(SLEEVE | {word: "35 °C"}, "ggb-du"))) == ["limit-or-duty"]


def test_an_angle_that_passes_as_the_half_too_is_a_note():
    found = rate(but(SLEEVE, speed=None, frequency="10/min") | {"oscillation angle": "30°"})
    assert not reserved(found) and "angle-as-swing" in notes(found)


def test_doubts_that_are_harmless_alone_are_tried_together():
    """p·v is 0.2094 of 1.6: four times the load passes, and so does twice the speed, but not both."""
    carried = [
        {"code": "case-not-raised", "otherwise": [{"key": "load", "value": "8 kN"}]},
        {"code": "angle-as-swing", "otherwise": [{"key": "speed", "value": "120 rpm"}]},
    ]
    material = but(BRONZE, p_allow="50 MPa")
    assert [len(reserved(rate(SLEEVE, material, reservations=each))) for each in (carried[:1], carried)] == [0, 2]


def test_a_stored_alternative_must_be_readable():
    for otherwise in ({"key": "colour", "value": "red"}, {"key": "load", "value": "8"}):
        (problem,) = problems(spec_text(reservations=[{"code": "capital-d", "otherwise": [otherwise]}]))
        assert problem.field.startswith("reservations[1].otherwise[1]")


def test_each_doubt_of_the_reader_has_its_words():
    assert [code for code in DOUBTS if f"note.{code}" not in phrases("en")] == []


class TestARangeOfTemperatures:
    RATED = but(BRONZE, temperature_min="-20 °C", temperature_max="100 °C")

    @pytest.mark.parametrize("typed", ["-10 to 30 °C", "−10…+30 °C", "14 °F to 86 °F", "-10 bis 30°C", "30 to -10 °C"])
    def test_both_ends_are_rated(self, typed):
        found = rate(but(SLEEVE, temperature=typed), self.RATED)
        assert [checks(found)[id].value for id in ("temperature_from", "temperature")] == approx([-10, 30])
        assert found.overall == "pass" and not reserved(found)

    def test_the_key_may_give_the_scale(self):
        assert checks(rate(SLEEVE | {"temperature (°F)": "14...+86"}, self.RATED))["temperature_from"].value == -10

    def test_the_cold_end_can_fail_or_lack_its_limit(self):
        assert rate(but(SLEEVE, temperature="-30 to 30 °C"), self.RATED).governing.id == "temperature_from"
        warm_only = but(self.RATED, temperature_min=None)
        assert "limit-not-rated" in reserved(rate(but(SLEEVE, temperature="-30 to 30 °C"), warm_only))
        assert not reserved(rate(but(SLEEVE, temperature="10 to 30 °C"), warm_only))

    def test_the_lowest_factor_between_the_ends_holds(self):
        brittle = but(self.RATED, p_derating={"-20 °C": 0.5, "20 °C": 1, "100 °C": 0.6})
        assert results(rate(but(SLEEVE, temperature="-20 to 20 °C"), brittle))["p_derating"] == 0.5

    def test_a_nearer_temperature_replaces_the_whole_range(self):
        found = over(spec_text(but(SLEEVE, temperature="-30 to 30 °C"), self.RATED), inputs={"temperature": "25 °C"})
        assert found.overall == "pass" and "inputs.temperature_from" in [d.field for d in found.spec.account.displaced]


@pytest.mark.parametrize(
    ("hot", "jam"),
    [
        ({"share": "100 %", "speed": "5 rpm", "temperature": "100 °C"}, {"share": "0 %", "speed": "0 rpm"}),
        ({"motion": "static", "temperature": "100 °C"}, {"motion": "static"}),
        ({"share": "100 %", "speed": "50 rpm", "ambient_temperature": "20 °C"}, {"motion": "static"}),
    ],
)
def test_the_shared_temperature_is_not_that_of_a_standing_case(hot, jam):
    cases = [{"name": "Hot", "load": "600 N", **hot}, {"name": "Jam", "load": "9 kN", **jam}]
    cooling = "170 cm²" if "ambient_temperature" in hot else None
    inputs = but(SLEEVE, load=None, speed=None, temperature="20 °C", cooling_area=cooling, cases=cases)
    assert reserved(rate(inputs, PLASTIC))["case-rated-cold"].worse.case == "Jam"


def test_a_projects_temperature_is_not_that_of_a_running_case():
    hot, peak = {"name": "Hot", "load": "600 N", "temperature": "100 °C"}, {"name": "Peak", "load": "9 kN"}
    inputs = but(SLEEVE, load=None, speed="5 rpm", cases=[hot | {"share": "99 %"}, peak | {"share": "1 %"}])
    assert list(reserved(over(spec_text({"temperature": "20 °C"}, PLASTIC), inputs=inputs))) == ["case-rated-cold"]
    assert not reserved(rate(inputs | {"temperature": "20 °C"}, PLASTIC))


@pytest.mark.parametrize(
    ("inherited", "own", "is_reserved"),
    [
        ("-50 to 30 °C", "35 °C", True),
        ("-30 to 30 °C", "35 °C", False),
        ("-50 to 30 °C", "20 °C", False),
        ("-50 to 30 °C", "0 to 35 °C", False),
    ],
)
def test_a_warmer_part_may_start_at_the_inherited_cold_end(inherited, own, is_reserved):
    base = spec_text(but(SLEEVE, load="500 N", temperature=inherited), but(PLASTIC, temperature_min="-40 °C"))
    assert list(reserved(over(base, inputs={"temperature": own}))) == ["cold-end-displaced"] * is_reserved


@pytest.mark.parametrize(("inherited", "is_reserved"), [("20 °C", False), ("38 °C", True)])
def test_a_temperature_is_tried_as_the_limit_of_the_one_that_it_displaced(inherited, is_reserved):
    found = over(spec_text(but(SLEEVE, temperature=inherited), "ggb-du"), inputs={"max_temperature": "35 °C"})
    assert list(reserved(found)) == ["limit-or-duty"] * is_reserved


@pytest.mark.parametrize(
    ("typed", "size", "utilisation"),
    [
        ({"load": None, "pressure": "5 MPa"}, {"length": "10 mm"}, 1.5),
        ({"load": None, "pressure": "5 MPa"}, {"length": "25 mm"}, None),
        ({"load": "10 N", "speed": None, "velocity": "1 m/s"}, {"diameter": "75 mm"}, 1.5),
        ({"load": "10 N", "speed": None, "velocity": "1 m/s"}, {"diameter": "10 mm"}, None),
    ],
)
def test_an_inherited_pressure_or_velocity_is_tried_for_the_new_size(typed, size, utilisation):
    """A third of the length gives 15 of 10 MPa, and three times the diameter 3 of 2 m/s."""
    found = reserved(over(spec_text(but(SLEEVE, **typed)), inputs=size))
    assert [(code, note.worse.utilisation) for code, note in found.items()] == (
        [("of-another-size", approx(utilisation))] if utilisation else []
    )


FLAT = {"20 °C": 1, "300 °C": 1}


@pytest.mark.parametrize(
    ("default", "duty"),
    [
        ({"wear_factor": "1e-9 mm³/Nm"}, {"operating_time": "1000 h", "wear_allow": "0.1 mm"}),
        ({"pv_derating": FLAT}, {"load": "5 kN", "temperature": "150 °C"}),
        ({"friction": 0.001}, {"ambient_temperature": "20 °C", "cooling_area": "100 cm²"}),
    ],
)
def test_a_figure_given_for_no_material_is_in_doubt_where_it_counts(default, duty):
    base = spec_text(None, default)
    assert "limit-of-no-material" in reserved(over(base, inputs=SLEEVE | duty, material="ggb-du"))
    assert not reserved(over(base, inputs=SLEEVE, material="ggb-du"))


def test_a_curve_given_for_no_material_only_tightens_the_librarys():
    def limit(base):
        return checks(over(spec_text(None, base), inputs=SLEEVE | {"temperature": "200 °C"}, material="iglide-t500"))

    published = limit({"source": "Project"})["p"].limit
    assert limit({"p_derating": FLAT})["p"].limit == published
    assert limit({"p_derating": {"-50 °C": 0.1, "300 °C": 0.1}})["p"].limit < published


def test_a_nearer_fit_settles_one_beside_an_inherited_size():
    own = {"shaft_fit": "f7", "housing_fit": "H7"}
    assert not reserved(over(spec_text(but(SLEEVE, diameter="25 mm p6"), "schaeffler-e40"), inputs=own))


def test_the_other_reading_may_need_the_librarys_proviso():
    """At 1450 rpm, 10 mm slide at 0.76 m/s: within the source's 1.14 m/s, but above the 0.5 m/s that is remarked."""
    inputs = but(SLEEVE, diameter="10 mm", load="100 N", speed="1.450 rpm", lubrication="grease")
    assert list(reserved(rate(inputs, "c95400"))) == ["second-reading"]


def test_a_lost_static_rating_is_a_reservation():
    base = spec_text(but(NUT, static_load_rating="10 kN", speed="30 rpm"), type="lead_screw")
    assert list(reserved(over(base, inputs={"thread": "Tr12x3"}))) == ["rated-load-displaced"]


@pytest.mark.parametrize(
    ("base", "own", "key"),
    [
        ({"contact_factor": 1}, {"material": but(BRONZE, name="Acetal")}, "contact_factor"),
        (
            {"thread": None, "pitch_diameter": "55 mm", "lead": "9 mm", "starts": 1, "engagement_depth": "4.5 mm"},
            {"inputs": {"pitch_diameter": "14 mm", "starts": 1}},
            "engagement_depth",
        ),
        (
            {"ambient_temperature": "20 °C", "cooling_area": "1000 cm²"},
            {"inputs": {"thread": "Tr12x3"}},
            "cooling_area",
        ),
    ],
)
def test_another_nuts_figure_is_not_rated(base, own, key):
    try:
        found = over(spec_text(but(NUT, **base), PLASTIC, "lead_screw"), **own)
    except reportgen.SpecError as error:
        assert [problem.field for problem in error.problems] == [f"inputs.{key}"]
    else:
        assert f"inputs.{key}" in [each.field for each in found.spec.account.displaced]


def test_a_very_long_nut_may_be_its_screw():
    def with_load(load):
        return list(reserved(rate(but(NUT, nut_length="600 mm", load=load, speed="1 rpm"), type="lead_screw")))

    assert with_load("10 kN") == ["length-of-the-shaft"] and not with_load("100 N")


def test_a_farther_steady_load_does_not_settle_a_displaced_load_min():
    write("project.yaml", yaml.safe_dump({"inputs": {"load_direction": "steady"}}))
    inputs = but(PULSATING, load="80 kN", load_min="20 kN", load_frequency="60 1/min")
    base = spec_text(inputs, None, part={"name": "Eye", "designation": "GE50-UK-2RS"}, extends="project.yaml")
    assert "load-turned-steady" in reserved(over(base, inputs={"load": "130 kN"}))
    assert "load-turned-steady" not in notes(over(base, inputs={"load": "130 kN", "load_direction": "steady"}))


def test_a_point_in_bar_may_group_thousands_in_german():
    assert list(reserved(rate(but(SLEEVE, load=None, pressure="1.200 bar", speed="6 U/min")))) == ["thousands-point"]


def test_a_doubt_outlasts_the_renaming_of_its_case_in_a_resolved_spec():
    run = {"name": "Run", "share": "100 %", "load": "600 N", "speed": "5 rpm", "temperature": "100 °C"}
    cases = [run, {"name": "Jam", "motion": "static", "load": "9 kN"}]
    found = rate(but(SLEEVE, load=None, speed=None, temperature="20 °C", cases=cases), PLASTIC)
    edited = resolved_yaml(found.spec).replace(b'name: "Jam"', b'name: "Blocked"')
    assert reserved(reportgen.assess(read(edited)))["case-rated-cold"].worse.case == "Blocked"


def test_a_dash_that_may_be_a_sign_makes_no_range():
    assert [each.field for each in problems(spec_text(but(SLEEVE, temperature="-20 -50 °C")))] == ["inputs.temperature"]


NAMELESS = {"p_allow": "140 MPa", "v_allow": "2.5 m/s", "pv_allow": "1.8 MPa*m/s"}


@pytest.mark.parametrize(
    ("name", "load", "is_reserved"),
    [
        ("Nylon 66", "2 kN", True),
        ("Nylon 66", "20 N", False),  # within the family's limits too
        ("Tradename X", "20 N", True),
        ("House bronze", "20 N", True),
        ("GGB DU", "2 kN", False),
        ("House standard 7", "2 kN", False),
        ("Bush material", "2 kN", False),
        ("Bearing material as per company standard", "2 kN", False),
        ("pom standard", "9 kN", True),
    ],
)
def test_limits_given_for_no_material_are_in_doubt_under_a_nearer_name(name, load, is_reserved):
    found = over(spec_text(None, NAMELESS), inputs=but(SLEEVE, load=load), material={"name": name})
    assert list(reserved(found)) == ["limit-of-no-material"] * is_reserved


def test_a_bush_is_not_tried_at_the_limits_for_a_nut():
    assert not reserved(
        over(spec_text(None, NAMELESS), inputs=SLEEVE | {"lubrication": "grease"}, material={"name": "Bronze"})
    )


def test_a_data_sheet_of_its_own_leaves_only_the_inherited_figure_in_doubt():
    def doubted(temperature):
        base = spec_text(None, NAMELESS | {"temperature_max": "250 °C"})
        found = reserved(over(base, inputs=but(SLEEVE, temperature=temperature), material=but(BRONZE, name="Grade X")))
        return [note.subject for note in found.values() if note.code == "limit-of-no-material"]

    assert (doubted("25 °C"), doubted("150 °C")) == ([], ["Grade X: temperature_max 250 °C"])


WASHER = {"inner_diameter": "40 mm", "outer_diameter": "60 mm", "load": "2 kN", "speed": "10 rpm"}
FLANGED = but(SLEEVE, diameter="36 mm", outer_diameter="40 mm", flange_diameter="60 mm", flange_thickness="2 mm")
FLANGED |= {"load": "100 N", "axial_load": "2 kN", "speed": "10 rpm"}


@pytest.mark.parametrize(
    ("type", "ring", "own", "utilisation"),
    [
        ("thrust_washer", WASHER, {"inner_diameter": "10 mm"}, 2.037),
        ("thrust_washer", WASHER, {"inner_diameter": "38 mm"}, None),
        ("flanged_bush", FLANGED, {"diameter": "8 mm", "outer_diameter": "10 mm"}, 2.037),
        ("flanged_bush", FLANGED, {"diameter": "35 mm", "outer_diameter": "39 mm"}, None),
    ],
)
def test_a_rings_outside_is_tried_in_proportion_to_a_smaller_bore(type, ring, own, utilisation):
    """2000 N on π/4 · (15² − 10²) mm² is 20.37 of 10 MPa."""
    found = reserved(over(spec_text(ring, type=type), inputs=own))
    assert [(code, round(note.worse.utilisation, 3)) for code, note in found.items()] == (
        [("of-another-size", utilisation)] if utilisation else []
    )


@pytest.mark.parametrize(
    ("own", "is_reserved"),
    [({"load": "1 kN"}, True), ({"load": "5 N"}, False), ({"load": "1 kN", "screw_loading": "tension"}, False)],
)
def test_an_inherited_tension_is_tried_as_compression_under_a_nearer_load(own, is_reserved):
    """Euler's load of an 11.5 mm root, free over 1.5 m beyond its one bearing, is about 200 N."""
    screw = but(NUT, speed="10 rpm", screw_loading="tension", unsupported_length="1500 mm", end_fixing="fixed-free")
    assert ("direction-inherited" in reserved(over(spec_text(screw, type="lead_screw"), inputs=own))) is is_reserved
