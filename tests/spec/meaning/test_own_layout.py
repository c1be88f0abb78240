"""Specs in their author's own blocks, with remarks beside the figures."""

import math

import pytest
from support import BRONZE, SLEEVE, but, checks, problems, rate, read, refusal, results, spec_text, write

import reportgen
from reportgen.spec.resolved import resolved_yaml

HEAD = "project: Conveyor\npart: Idler\n"
SIZE, DUTY = "diameter: 25 mm, length: 30 mm", "load: 2 kN, speed: 60 rpm"
INPUTS = f"inputs: {{{SIZE}, {DUTY}}}\n"
LIMITS = "P: 10 MPa, V: 2 m/s, PV: 1.6 MPa*m/s"


def said(text):
    return " ".join(map(str, problems(text)))


def doubts(spec):
    return [doubt.code for doubt in spec.account.doubts]


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}inputs: {{type: bushing, {SIZE}, {DUTY}}}\nmaterial: DU",
        f"{HEAD}inputs: {{geometry: {{{SIZE}}}, duty: {{{DUTY}}}}}\nmaterial: DU",
        f"{HEAD}shaft: {{diameter: 25 mm, speed: 60 rpm}}\nbush: {{length: 30 mm, material: DU}}\nload: 2 kN",
        f"{HEAD}geometry: {{{SIZE}}}\nload: {{value: 2, unit: kN}}\nmotion: {{type: rotating, rpm: 60}}\nmaterial: DU",
        f"{HEAD}{INPUTS}material: Own bronze\nallowable: {{{LIMITS}}}",
        f"{HEAD}{INPUTS}datasheet: {{material: X, max pressure: 9 MPa, max speed: 1 m/s, PV limit: 1 MPa*m/s}}",
        f"{HEAD}{INPUTS}material: {{name: C93200, lubrication: grease}}",
        f"{HEAD}{INPUTS}material: C93200 (greased)",
        f"{HEAD}inputs: {{{SIZE}}}\nload cases: [{{name: a, share: 100 %, {DUTY}}}]\nmaterial: DU",
        f"{HEAD}{INPUTS}material: C93200\ninputs.lubrication: grease\nmaterial.friction: 0.1",
        f"machine: Conveyor\ntitle: Idler\ngiven: {{{SIZE}, {DUTY}}}\nmaterial: DU",
    ],
)
def test_entries_find_their_block(text):
    assessment = reportgen.assess(read(text))
    found = {result.id: result.value for result in assessment.results}
    assert (found["p"], found["v"]) == pytest.approx((2000 / 750, math.pi * 0.025))
    assert (assessment.spec.project.name, assessment.spec.part.name) == ("Conveyor", "Idler")


def test_a_screws_length_and_material_are_not_the_nuts():
    screw = "screw: {type: trapezoidal, diameter: 16 mm, pitch: 4 mm, lead: 8 mm, length: 40 mm, material: C45}\n"
    spec = read(f"{HEAD}{screw}nut: {{length: 32 mm, material: Delrin}}\nload: 300 N\nspeed: 300 rpm")
    assert (spec.choices["thread"], spec.inputs["nut_length"].value) == ("Tr16x8(P4)", 32)
    assert spec.material.origin.id == "acetal-delrin"
    assert spec.report.notes == ("screw length: 40 mm", "screw material: C45")


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("limits: {max temperature: 80 °C}", 'unknown key "limits"'),  # it may be the duty
        ("temperature: 90 °C", "belongs directly under inputs"),
        ("bearing: {material: Delrin}", "is repeated"),
        ("units: mm", "units"),
    ],
)
def test_what_has_no_one_place_is_refused(more, message):
    assert message in said(f"{HEAD}{INPUTS}material: DU\n{more}")


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("load: {type: static, radial: 60 kN}", "motion says how the part moves"),
        ("Belastung: {Art: statisch, Radialkraft: 60 kN}", "motion says how the part moves"),
        ("motion: {type: linear, length: 400 mm, speed: 0.1 m/s}", "is its stroke"),
        ("environment: {pressure: 10 bar}", "the limits take no account of it"),
        ("environment: {operating temperature: 40 °C}", "cooling_area: is missing"),
        ("Umgebung: {Temperatur: 40 °C}", "cooling_area: is missing"),
        ("load: {radial: 2 kN, frequency: 0.1 Hz}\nswing: 60°", "frequency for the cycles of the motion"),
        ("load: {type: alternating, frequency: 1 Hz}", "load_frequency for how often"),
        ("conditions: {max pressure: 35 MPa}", "only a data sheet's limit belongs directly under material"),
        ("nut: {max load: 20 kN}", "a catalogue's maximum is no duty"),
        ("shaft: {speed: 600 rpm}\nbush: {speed: 600 rpm}", "the speed of one against the other"),
    ],
)
def test_a_blocks_topic_is_not_dropped(section, message):
    write("base.yaml", f"{HEAD}{INPUTS}material: DU")
    with pytest.raises(reportgen.SpecError, match=message):
        reportgen.load_spec(write("a.yaml", f"extends: base.yaml\n{section}"))


def test_a_loads_type_is_its_direction():
    spec = read(f"{HEAD}geometry: {{{SIZE}}}\nload: {{type: pulsating, radial: 2 kN}}\nrpm: 60\nmaterial: DU")
    assert b'load_direction: "pulsating"' in resolved_yaml(spec)


@pytest.mark.parametrize(
    "part",
    [
        "Scheibe: {Innendurchmesser: 20 mm, Außendurchmesser: 60 mm, Höhe: 5 mm}",
        "washer: {dimensions: 20x60x5 mm}",
        "geometry: {washer: {ID: 20 mm, OD: 60 mm, thickness: 5 mm}}",
        "part: Thrust washer\nsize: 20x60x5 mm",
    ],
)
def test_a_washer_is_not_rated_as_a_short_sleeve(part):
    assessment = reportgen.assess(read(f"{part}\nload: 50 N\nrpm: 1200\nmaterial: DU"))
    assert results(assessment)["v"] == pytest.approx(math.pi * 0.06 * 20)


def test_a_washers_block_beside_a_sleeve_is_refused():
    text = f"type: sleeve\ngeometry: {{{SIZE}}}\nwasher: {{OD: 40 mm}}\nload: 2 kN\nrpm: 60\nmaterial: DU"
    assert "give each part a spec of its own" in said(text)


def test_a_bush_on_a_bolt_is_no_nut():
    assert "is not used by a sleeve" in said(f"given: {{diameter: 12 mm, length: 16 mm, thread: M12, {DUTY}}}")


def test_a_value_and_its_unit_under_a_key_and_in_a_case():
    cases = [{"name": "a", "share": "100 %", "load": {"value": 2, "unit": "kN"}}]
    assessment = rate(but(SLEEVE, load=None, cases=cases), BRONZE | {"p_allow": {"value": 8, "unit": "MPa"}})
    assert checks(assessment, "a")["p"].utilisation == pytest.approx(2000 / 750 / 8)


def test_a_duty_in_a_name_is_a_reservation():
    given = f"given: {{{SIZE}, {DUTY}}}\nmaterial: DU\n"
    assert doubts(read(f"{given}product: hot bitumen, 180 °C")) == ["stated-not-rated"]
    assert read(f"{given}product: Bitumen pump").report.notes == ()


def test_an_inherited_note_stays_beside_a_nearer_one():
    write("base.yaml", f"{HEAD}{INPUTS}material: DU\nnote: shock up to 50 kN")
    spec = reportgen.load_spec(write("a.yaml", "extends: base.yaml\nnote: see the drawing"))
    assert spec.report.notes == ("note: shock up to 50 kN", "note: see the drawing")
    assert doubts(spec) == ["stated-not-rated"]


@pytest.mark.parametrize(
    ("key", "farther", "nearer", "figure"),
    [("load", "peak load", "working load", "1 kN"), ("service_factor", "safety factor", "shock factor", "1.5")],
)
def test_another_word_does_not_replace_an_inherited_figure(key, farther, nearer, figure):
    write("base.yaml", spec_text(but(SLEEVE, **{key: None, farther: "20 kN" if key == "load" else "3"})))
    with pytest.raises(reportgen.SpecError, match="may be another figure"):
        reportgen.load_spec(write("a.yaml", f"extends: base.yaml\ninputs: {{{nearer}: {figure}}}"))
    for word in (farther, key):
        spec = reportgen.load_spec(write("a.yaml", f"extends: base.yaml\ninputs: {{{word}: {figure}}}"))
        assert [each.field for each in spec.account.displaced] == [f"inputs.{key}"]


def test_an_inherited_peak_holds_against_cases_and_gives_way_to_more():
    write("base.yaml", spec_text(but(SLEEVE, load=None, **{"peak load": "9 kN"})))
    cases = "[{name: a, share: 100 %, working load: 1 kN}]"
    with pytest.raises(reportgen.SpecError, match="may be another figure"):
        reportgen.load_spec(write("a.yaml", f"extends: base.yaml\ninputs: {{cases: {cases}}}"))
    kept = "[{name: a, share: 90 %, working load: 1 kN}, {name: b, share: 10 %}]"
    both = reportgen.load_spec(write("c.yaml", f"extends: base.yaml\ninputs: {{cases: {kept}}}"))
    assert [case.inputs["load"].value for case in both.cases] == [1000, 9000]
    harder = reportgen.load_spec(write("b.yaml", "extends: base.yaml\ninputs: {radial load: 12 kN}"))
    assert harder.cases[0].inputs["load"].value == 12000


@pytest.mark.parametrize(
    "section",
    [
        "operating environment: {load: 2 kN, speed: 60 rpm, bearing temperature: 30 °C}",
        "load and motion: {type: oscillating, force: 2 kN, swing: 180°, frequency: 1 Hz}",
        "loading: {force: 2 kN, oscillation frequency: 1 Hz}\nswing: 180°",
        "load: 2 kN\nmotion: {type: linear, travel: 78.54 mm/s}",
    ],
)
def test_a_word_that_says_which_figure_it_is_holds_under_any_topic(section):
    found = results(reportgen.assess(read(f"geometry: {{{SIZE}}}\n{section}\nmaterial: DU")))
    assert (found["p"], found["v"]) == pytest.approx((2000 / 750, math.pi * 0.025), rel=1e-4)


def test_a_shared_materials_range_of_temperature():
    write("base.yaml", spec_text(None, BRONZE | {"temperature range": "-20 to 90 °C"}, part=None))
    spec = reportgen.load_spec(
        write("a.yaml", spec_text(SLEEVE | {"temperature": "120 °C"}, None, extends="base.yaml"))
    )
    assert reportgen.assess(spec).governing.id == "temperature"


def test_a_temperature_under_the_material_is_not_moved():
    assert "material.temperature" in said(f"{HEAD}{INPUTS}material: {{base: DU, temperature: 90 °C}}")


def test_a_strokes_length_is_not_the_bushs():
    assert "inputs.length: is missing" in said(
        f"{HEAD}inputs: {{diameter: 25 mm, load: 2 kN, frequency: 1 Hz, stroke: {{length: 90 mm}}}}\nmaterial: DU"
    )


def test_only_a_spec_in_its_own_layout_may_go_by_its_files_name():
    assert read(f"given: {{{SIZE}, {DUTY}}}\nmaterial: DU").project.name == "spec"
    assert "project: is missing" in said(f"part: Idler\n{INPUTS}material: DU")  # as when extends is forgotten


@pytest.mark.parametrize(
    ("word", "text", "reserved"),
    [
        ("supplier", "Supplier A", False),
        ("radial clearance", "0.05 mm", True),
        ("duty", "intermittent", False),
        ("shaft", "hardened dowel pin", True),
        ("orientation", "upside down", False),
        ("environment", "salt water", True),
        ("number of bearings", "2", True),
        ("comment", "jams at 20 kN", True),
    ],
)
def test_a_remark_is_printed_and_changes_no_result(word, text, reserved):
    assessment = rate(SLEEVE | {word: text}, report={"notes": "Own note"})
    assert results(assessment) == results(rate())
    for spec in (assessment.spec, read(resolved_yaml(assessment.spec))):
        assert spec.report.notes == ("Own note", f"{word}: {text}")
        assert doubts(spec) == ["stated-not-rated"] * reserved


def test_a_nearer_remark_replaces_an_inherited_one():
    write("base.yaml", spec_text(SLEEVE | {"supplier": "A", "medium": "water"}))
    spec = reportgen.load_spec(write("a.yaml", "extends: base.yaml\ninputs: {supplier: B}"))
    assert (spec.report.notes, doubts(spec)) == (("medium: water", "supplier: B"), ["stated-not-rated"])


def test_a_control_character_in_a_remark_is_refused():
    assert "control character" in refusal(SLEEVE | {"supplier": "A\x07"})


def test_a_temperature_range_is_the_temperature():
    spec = read(spec_text(SLEEVE | {"temperature range": "-20 to 50 °C"}, "DU"))
    assert (spec.cases[0].inputs["temperature"].value, doubts(spec)) == (50, [])


def test_a_capital_d_is_the_shaft_only_where_nothing_else_can_be():
    spec = read(spec_text(but(SLEEVE, diameter=None, D="25 mm")))
    assert (spec.inputs["diameter"].value, doubts(spec)) == (25, ["capital-d"])
    write("base.yaml", spec_text())
    with pytest.raises(reportgen.SpecError, match="the outside in catalogues"):
        reportgen.load_spec(write("a.yaml", "extends: base.yaml\ninputs: {D: 28 mm}"))


def test_a_linear_bushs_speed_is_its_velocity():
    assert results(rate(but(SLEEVE, speed="200 mm/s"), part="X axis linear bushing"))["v"] == pytest.approx(0.2)
