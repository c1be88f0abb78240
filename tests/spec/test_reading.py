import datetime
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BRONZE, NUT, SLEEVE, SPECS, but, cli, problems, rate, read, refusal, results, spec_text, write

import reportgen

CLEAN = """\
project: Müller & Söhne
part:
  name: Idler
inputs:
  diameter: 25 mm
  length: 30 mm
  load: 2 kN
  speed: 60 rpm
material:
  name: Bronze
  p_allow: 10 N/mm²
  v_allow: 2 m/s
  pv_allow: 1.6 N/mm²·m/s
"""


@pytest.mark.parametrize(
    "saved",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        *(CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n", "  \n\n")),
        CLEAN.replace(" ", "\u00a0").encode(),
        CLEAN.replace("ü", "u\u0308").encode(),
        CLEAN.replace("p_allow", "P Allow").replace("v_allow", "v-allow").replace("inputs", "INPUTS").encode(),
        f"---\n{CLEAN}...\n---\n".encode(),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_result(saved):
    assert reportgen.to_json(reportgen.assess(read(saved))) == reportgen.to_json(reportgen.assess(read(CLEAN)))
    assert read(saved).project.name == "Müller & Söhne"


@pytest.mark.parametrize(
    ("name", "encoding"), [("Втулка", "cp1251"), ("轴承", "gbk"), ("ブッシュ", "cp932"), ("Łożysko", "cp1250")]
)
def test_another_code_page_is_named_and_not_garbled(name, encoding):
    (problem,) = problems(f"project: P\npart: {name}\n".encode(encoding))
    assert problem.line == 2 and "save the file as UTF-8" in problem.message


@pytest.mark.parametrize("name", ["Größe „Öl“", "pääöljy", "créée ação", "¼” Ø ±2 °C ××××××"])
def test_western_text_is_not_taken_for_another_code_page(name):
    assert read(CLEAN.replace("Idler", name).encode("cp1252")).part.name == name


def test_text_keeps_what_was_typed():
    text = CLEAN.replace("project: Müller & Söhne", "project: {name: 1e3, revision: 1.10, client: NO}")
    spec = read(text.replace("name: Idler", "name: Idler\n  position: 010"))
    assert (spec.project.name, spec.project.revision, spec.project.client) == ("1e3", "1.10", "NO")
    assert spec.part.position == "010"


@pytest.mark.parametrize(
    "typed",
    ["2026-12-21", "21.12.2026", "Dec 21, 2026", "21 December 2026", "21. Dez. 2026", "12/21/2026", "21/12/2026",
     "2026/12/21", "21-Dec-2026", "2026-12-21 00:00:00", "Monday, December 21st, 2026"],
)  # fmt: skip
def test_dates(typed):
    assert read(spec_text(project={"name": "P", "date": typed})).project.date == datetime.date(2026, 12, 21)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("03/04/2026", "2026-03-04 or 2026-04-03"), ("30.02.2026", "not a date"), ("21.12.26", "not a date")],
)
def test_bad_dates(typed, cause):
    assert cause in refusal(project={"name": "P", "date": typed})


def test_the_date_falls_back_to_source_date_epoch_then_today(monkeypatch):
    before = datetime.date.today()
    assert before <= read(CLEAN).project.date <= datetime.date.today()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(86400 * 366 - 1))
    assert read(CLEAN).project.date == datetime.date(1971, 1, 1)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    assert "whole seconds" in str(problems(CLEAN)[0])


def test_all_errors_come_in_one_run_each_with_its_place():
    text = CLEAN.replace("25 mm", "25").replace("length", "lenght").replace("2 kN", "1,500 N\n  load: 1 N")
    assert [str(problem) for problem in problems(text.replace("  v_allow: 2 m/s\n", ""))] == [
        'spec.yaml:5:13: inputs.diameter: "25" has no unit; add one, such as mm or in',
        'spec.yaml:6:3: inputs.lenght: unknown key "lenght"; did you mean length?',
        'spec.yaml:7:9: inputs.load: "1,500 N" could mean 1.5 N or 1500 N; write one of them',
        "spec.yaml:8:3: inputs.load: is repeated (first on line 7); keep one",
        "spec.yaml:10:1: material.v_allow: is missing, and sliding velocity cannot be rated without it; "
        'from the data sheet, add "v_allow: … m/s". Only where that gives none, write "not rated": '
        "nothing checks it then",
    ]


WASHER = {"inner_diameter": "20 mm", "outer_diameter": "36 mm", "load": "1 kN", "speed": "10 rpm"}
TWO_CASES = [{"name": "a", "share": "60 %"}, {"name": "b", "share": "40 %"}]


@pytest.mark.parametrize(
    ("part_type", "inputs", "message"),
    [
        ("sleeve", but(SLEEVE, speed=None), "inputs.motion: is missing"),
        ("sleeve", but(SLEEVE, speed=None, motion="rotating"), "inputs.speed: is missing"),
        ("sleeve", but(SLEEVE, length=None), "inputs.length: is missing"),
        ("sleeve", but(SLEEVE, load=None), "inputs.load: is missing"),
        ("sleeve", but(SLEEVE, motion="static"), "inputs.speed: is not used in static service"),
        ("sleeve", but(SLEEVE, motion="rotating", stroke="5 mm"), "inputs.stroke: is not used in rotating service"),
        ("sleeve", but(SLEEVE, width="5 mm"), "inputs.width: is not used by a sleeve"),
        ("sleeve", but(SLEEVE, axial_load="5 N"), "inputs.axial_load: a sleeve has none"),
        ("sleeve", but(SLEEVE, pressure="1 MPa"), "is an alternative to load"),
        ("sleeve", but(SLEEVE, velocity="1 m/s"), "is an alternative to speed"),
        ("sleeve", but(SLEEVE, load_rating="9 kN", specific_load="80 MPa"), "is an alternative to length"),
        ("sleeve", but(SLEEVE, speed=None, angle="30°", frequency="1 Hz"), "swing (end to end) or half_angle"),
        ("sleeve", but(SLEEVE, v_allow_oscillating="1 m/s"), "belongs directly under material"),
        ("sleeve", but(SLEEVE, motion="rotatng"), "did you mean rotating?"),
        ("sleeve", but(SLEEVE, wear_allow="1 mm"), "needs material.wear_factor"),
        ("sleeve", but(SLEEVE, cases=TWO_CASES[:1]), "the shares add up to 60 %"),
        ("sleeve", but(SLEEVE, cases=[TWO_CASES[0], {"name": "b"}]), "cases[2].share: is missing"),
        ("sleeve", but(SLEEVE, cases=[TWO_CASES[0], {"name": "a", "share": "40 %"}]), "names two cases"),
        ("thrust_washer", but(WASHER, inner_diameter="40 mm"), "must be larger than inner_diameter"),
        ("thrust_washer", but(WASHER, inner_diameter="1 in", outer_diameter="25.4 mm"), "must be larger"),
        ("thrust_washer", but(WASHER, motion="reciprocating"), "cannot be reciprocating"),
        ("slide_plate", {"length": "1 m", "width": "1 m", "load": "1 N", "motion": "rotating"}, "cannot be rotating"),
        ("lead_screw", but(NUT, thread="Rd16x2"), "unknown thread"),
        ("lead_screw", but(NUT, thread="Tr16x7(P4)"), "no multiple of the pitch"),
        ("lead_screw", but(NUT, thread="Tr10x8"), "too coarse"),
        ("lead_screw", but(NUT, starts=3), "contradicts the thread"),
        ("lead_screw", but(NUT, unsupported_length="1 m"), "inputs.end_fixing: is missing"),
        ("lead_screw", but(NUT, load=None, pressure="1 MPa", rated_load="1 kN"), "give load, not pressure"),
    ],
)
def test_bad_inputs(part_type, inputs, message):
    assert message in refusal(inputs, type=part_type)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("  length", "\tlength", 6, "not tabs"),
        ("diameter: 25", "diameter:25", 5, "space after the colon"),
        ("name: Idler", "name: Idler: left", 3, "put quotes round"),
        ("name: Idler", "name: Idler #3", 3, "put the text in quotes"),
        ("name: Idler", "name: {{x}}", 3, "quotes"),
        ("name: Idler", "name: !!python/object/apply:os.getcwd []", 3, "expected text"),
        ("name: Idler", 'name: "a\\0b"', 3, "control character U+0000"),
        ("name: Idler", "name: a\x07b", 3, "control character U+0007"),
        ("project:", "format: 2\nnew_key: 1\nproject:", 1, "needs a newer reportgen"),
    ],
)
def test_yaml_pitfalls(old, new, line, message):
    assert any(problem.line == line and message in problem.message for problem in problems(CLEAN.replace(old, new)))


def test_a_running_check_of_your_own_material_needs_a_running_limit():
    assert "material.p_allow: is missing" in refusal(SLEEVE, but(BRONZE, p_allow=None, p_static_allow="9 MPa"))


def test_units_follow_the_geometry():
    assert read(spec_text(but(SLEEVE, diameter="1 in"))).report.units == "us"
    assert read(spec_text(but(SLEEVE, load="100 lbf"))).report.units == "si"
    assert read(spec_text(but(NUT, thread="1/2-10 ACME"), type="lead_screw")).report.units == "us"


def extending(parent, child):
    write("common/_parent.yaml", parent)
    return reportgen.load_spec(write("specs/child.yaml", "extends: ../common/_parent.yaml\n" + child))


def test_extends_supplies_defaults_and_drops_what_does_not_apply():
    spec = extending(
        CLEAN, "part: {type: slide_plate}\ninputs: {width: 10 mm, pressure: 2 MPa, stroke: 50 mm, frequency: 1 Hz}"
    )
    found = results(reportgen.assess(spec))
    assert (spec.part.name, found["area"], found["p"], found["v"]) == ("Idler", 300, 2, pytest.approx(0.1))


def test_another_material_inherits_no_limit_from_the_first():
    with pytest.raises(reportgen.SpecError, match=r"material\.p_allow: is missing"):
        extending(CLEAN, "material: {name: Nylon, v_allow: 1 m/s, pv_allow: 0.1 MPa*m/s}")
    assert extending(CLEAN, "material: ggb-du").material.figures["p_allow"].value == 140
    assert extending(CLEAN, "material: {v_allow: 1 m/s}").material.figures["p_allow"].value == 10


def test_a_load_that_inherited_cases_would_hide_is_an_error():
    cases = [case | {"load": "1 N"} for case in TWO_CASES]
    with pytest.raises(reportgen.SpecError, match="overridden by 1 N in an inherited case"):
        extending(spec_text(but(SLEEVE, cases=cases)), "inputs: {load: 90 kN}")


def test_an_error_in_an_extended_file_is_located_there():
    with pytest.raises(reportgen.SpecError, match=r"_parent\.yaml:7:9: inputs\.load"):
        extending(CLEAN.replace("2 kN", "2"), "part: Child")


def test_a_case_that_names_another_motion_drops_the_inherited_figures():
    inputs = but(SLEEVE, speed=None, swing="30°", frequency="1 Hz")
    cases = [TWO_CASES[0], TWO_CASES[1] | {"motion": "reciprocating", "stroke": "5 mm"}]
    assert "cases[2].frequency: is missing" in refusal(but(inputs, cases=cases))
    assert rate(but(SLEEVE, cases=[*TWO_CASES, {"name": "rest", "motion": "static"}])).overall == "pass"


BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n" for old, new in zip("abcdefghi", "bcdefghij", strict=True)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param(CLEAN + "#" * 2**20, "limit of 1 MB", id="size"),
        pytest.param("a: " + "[" * 100_000, "limit of 20", id="nesting"),
        pytest.param(BOMB, "aliases expand past", id="aliases"),
        pytest.param("extends: big.yaml", "forms a loop", id="loop"),
        pytest.param(spec_text(but(SLEEVE, cases=[{"name": n} for n in range(201)])), "give 1 to 200", id="cases"),
        pytest.param(CLEAN.replace("Idler", "x" * 20_001), "limit of 20000 characters", id="text"),
        pytest.param("".join(f"k{n}: 1\n" for n in range(50_000)), "stopped after 100 errors", id="errors"),
    ],
)
def test_limits(text, message):
    error = cli("check", write("big.yaml", text), status=2).stderr
    assert message in error and error.startswith("big.yaml")


SAMPLES = [path.read_bytes() for path in sorted(SPECS.glob("[a-z]*.yaml"))]
JUNK = st.binary(max_size=3) | st.sampled_from(
    [b": ", b"- ", b"\n", b"  ", b"[", b"{", b"*a", b"&a ", b"<<: ", b"0", b"e9"]
)


@settings(max_examples=400)
@given(st.sampled_from(SAMPLES), st.lists(st.tuples(st.integers(0, 900), st.integers(0, 25), JUNK), max_size=3))
def test_any_damage_gives_a_result_or_a_located_error(sample, edits):
    data = sample.replace(b"extends: _examples.yaml", b"project: P" * (b"project:" not in sample))
    for start, length, junk in edits:
        data = data[: start % len(data)] + junk + data[start % len(data) + length :]
    try:
        assert json.dumps(reportgen.to_json(reportgen.assess(read(data))), allow_nan=False)
    except reportgen.SpecError as error:
        assert error.problems and all(problem.line for problem in error.problems)
