"""Values that say more than a figure or a choice."""

import pytest
from support import BRONZE, NUT, SLEEVE, but, checks, cli_json, problems, rate, read, refusal, results, spec_text, write

import reportgen

SWING = but(SLEEVE, speed=None, frequency="1 Hz")


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        *(("diameter", each) for each in ("25 mm h7", "Ø25 H7/f7 mm", "25mm (f7)", "25 mm dia", "25,000 mm")),
        ("diameter", "25 mm (0.984 in)"),
        *(("load", each) for each in ("2 kN per bush", "2 kN (radial)", "2 kN max", "approx. 2 kN", "2 kN (est.)")),
        *(("speed", each) for each in ("~60 rpm", "ca. 60 U/min")),
    ],
)
def test_the_figure_is_rated_and_the_report_shows_what_was_typed(key, typed):
    assessment = rate(SLEEVE | {key: typed})
    assert results(assessment) == results(rate())
    assert assessment.spec.account.read_as[f"inputs.{key}"] == f"{key}: {typed}"


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        *(("diameter", each) for each in ("25 h7", "25 m6", "25 mm outer", "25 mm (2 in)", "1,500 mm")),
        *(("load", each) for each in ("2 kN total", "2 kN axial", "2 kN min", "2 kN (mean)", "2 kN (5 kN peak)")),
        *(("load", each) for each in ("over 2 kN", "> 2 kN", "2 kN per metre", "2 kN static")),
        ("speed", "60 rpm at the motor"),
    ],
)
def test_words_that_may_change_the_figure_are_refused(key, typed):
    assert problems(spec_text(SLEEVE | {key: typed}))


@pytest.mark.parametrize(
    "angle",
    [
        {"angle": "0 to 60 deg"},
        {"angle": "-20 to +40°"},
        {"Drehwinkel": "60° gesamt"},
        {"travel": "60°"},
        {"travel": "0 to 60°"},
    ],
)
def test_an_angle_from_end_to_end(angle):
    assert results(rate(SWING | angle)) == results(rate(SWING | {"swing": "60°"}))


@pytest.mark.parametrize("angle", [{"angle": "30-60°"}, {"rotation": "90 degrees"}])
def test_an_angle_that_may_be_the_half_is_refused(angle):
    assert "half_angle (middle to end)" in refusal(SWING | angle)


@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        ("hydraulic oil ISO VG 46", "oil"),
        ("oil, wick fed", "oil"),
        ("Food grade grease", "grease"),
        *(
            (each, "periodic")
            for each in ("oil nipple", "oil cup", "oiled shaft", "oil, by hand", "lubricated", "yes", "weekly")
        ),
        *((each, "periodic") for each in ("oil fed via nipple", "oil, pressure gun")),
        ("grease nipple", "grease"),
        ("grease only", "grease"),
        ("greased daily", "grease"),
        ("grease, occasionally", "periodic"),
        ("oil, pressure fed through shaft", "oil"),
        ("not lubricated", "dry"),
        ("none (dry running)", "dry"),
        ("Oil impregnated", "dry"),
    ],
)
def test_a_lubrication_in_words(typed, choice):
    spec = read(spec_text(SLEEVE | {"lubrication": typed}))
    assert (spec.choices["lubrication"], spec.account.doubts) == (choice, ())


@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        ("sea water", "dry"),
        ("none (washdown)", "dry"),
        *((each, "periodic") for each in ("grease, at assembly only", "Erstschmierung mit Fett", "once at assembly")),
    ],
)
def test_a_lubrication_that_falls_short_of_its_class_is_a_reservation(typed, choice):
    spec = read(spec_text(SLEEVE | {"lubrication": typed}))
    assert (spec.choices["lubrication"], spec.account.doubts[0].code) == (choice, "stated-not-rated")


def test_a_ticked_lubrication():
    assert read(spec_text(SLEEVE | {"greased": "yes"})).choices["lubrication"] == "grease"
    assert "is not a choice" in refusal(SLEEVE | {"greased": "sometimes"})
    write("_base.yaml", spec_text(SLEEVE | {"lubrication": "grease"}, "SAE 660", part=None))
    found = cli_json("check", write("a.csv", "Part,Load (N),Greased (Y/N)\na,900,Y\nb,900,N"), status=2)
    assert [each["part"] for each in found["reports"]] == ["a"] and "is dry" in found["errors"][0]["message"]


@pytest.mark.parametrize("typed", ["60 Takte/min", "60 oscillations/min"])
def test_other_names_for_a_cycle(typed):
    v = results(rate(SWING | {"swing": "60°", "frequency": typed}))["v"]
    assert v == pytest.approx(0.02618, rel=1e-4)  # π · 25 mm · 2 · 60°/360° · 1/s


def test_an_approximate_limit():
    assert checks(rate(SLEEVE, BRONZE | {"p_allow": "~8 MPa"}))["p"].limit == 8


@pytest.mark.parametrize("word", ["nut velocity", "carriage velocity", "axis velocity"])
def test_a_nuts_velocity_is_its_travel(word):
    typed, keyed = (rate(but(NUT, speed=None, **{key: "50 mm/s"}), type="lead_screw") for key in (word, "travel_speed"))
    assert results(typed) == results(keyed)


@pytest.mark.parametrize(
    "typed", ["no grease", "grease or dry", "oil free", "grease if needed", "water in oil", "oil-filled", "only"]
)
def test_a_lubrication_in_doubt_is_refused(typed):
    assert "is not a choice" in refusal(SLEEVE | {"lubrication": typed})


def test_a_lubrication_in_a_materials_name_goes_with_that_material():
    assert "contradicts the material" in refusal(SLEEVE | {"lubrication": "oil"}, "C93200, greased")
    write("base.yaml", spec_text(SLEEVE, "C93200, greased"))
    with pytest.raises(reportgen.SpecError, match="only when lubricated"):
        reportgen.load_spec(write("a.yaml", "extends: base.yaml\nmaterial: c95400"))


@pytest.mark.parametrize(
    ("figures", "thread"),
    [
        ({"thread": "Tr16x8(P4)", "pitch": "4 mm", "lead": "8 mm", "diameter": "16 mm", "d2": "14 mm"}, "Tr16x8(P4)"),
        ({"thread": "T8", "lead": "8 mm"}, "T8x8"),
        ({"thread": "Tr16", "pitch": "4 mm", "starts": 2}, "Tr16x8(P4)"),
        ({"thread": "1/2-10 ACME", "lead": "0.5 in"}, "1/2-10 ACME 5 start"),
        ({"thread": None, "Gewindeart": "Trapez", "Nenndurchmesser": "20 mm", "Steigung": "4 mm"}, "Tr20x4"),
        ({"thread": "square", "d": "40 mm", "p": "7 mm"}, "Sq 40x7"),
        ({"thread": "Tr16x8(P4)", "nut_length": None, "threads in engagement": 8}, "Tr16x8(P4)"),  # 8 × 4 mm
    ],
)
def test_a_thread_with_its_figures(figures, thread):
    given, named = (rate(but(NUT, **each), type="lead_screw") for each in (figures, {"thread": thread}))
    assert results(given) == pytest.approx(results(named))


@pytest.mark.parametrize(
    "figures",
    [
        {"thread": "Tr16x4", "lead": "8 mm"},
        {"thread": "Tr16x8", "pitch": "4 mm"},
        {"thread": "Tr16x4", "diameter": "20 mm"},
        {"thread": "Tr16", "pitch": "4 mm", "lead": "8 mm", "starts": 3},
        {"thread": "1/2-10 ACME", "lead": "0.25 in"},
        {"thread": "1/2-10 ACME", "lead": "0.5 in", "starts": 2},
    ],
)
def test_a_figure_that_contradicts_the_thread_is_refused(figures):
    assert problems(spec_text(NUT | figures, type="lead_screw"))


def test_a_cycle_time_is_a_mean_rate():
    assessment = rate(but(SWING, frequency=None, swing="90°", cycle_time="2 s"))
    assert results(assessment)["v"] == pytest.approx(0.019635, rel=1e-4)  # π · 25 mm · 2 · 90°/360° / 2 s
    assert [each.code for each in assessment.reservations] == ["mean-rate"]
    assert problems(spec_text(SWING | {"swing": "90°", "cycle_time": "2 s"}))  # beside a frequency


@pytest.mark.parametrize("typed", ["-25 to 50 °C", "20-50 °C", "20 – 50 °C"])
def test_a_range_of_temperature_leaves_nothing_unread(typed):
    spec = read(spec_text(SLEEVE | {"temperature": typed}, "DU"))
    assert (spec.cases[0].inputs["temperature"].value, spec.account.doubts) == (50, ())


def test_a_parts_number_is_a_makers_or_a_remark():
    own = read(spec_text(part={"name": "Bush", "number": "4410-220"}))
    assert (own.report.notes, own.project.number) == (("number: 4410-220",), "")
    assert "contradicts" in refusal(SLEEVE, None, part={"name": "Bush", "part number": "EGB2030-E40"})


def test_a_list_with_a_travel_in_degrees_and_a_material_with_its_lubrication():
    header = "Part,Bore (mm),Length (mm),Load (N),Travel (deg),Cycles/min,Material / lubrication"
    (report,) = cli_json("check", write("a.csv", f"{header}\na,25,30,900,90,30,GGB DU / oil"))["reports"]
    (v,) = (check for check in report["checks"] if check["id"] == "v")
    assert (v["value"], v["limit"]) == pytest.approx((0.019635, 5), rel=1e-4)  # GGB's limit with oil
