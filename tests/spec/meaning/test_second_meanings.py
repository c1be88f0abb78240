"""Words and layouts that look like an input, but may name another figure. Rating them could pass a bad design."""

import pytest
from support import BRONZE, NUT, SLEEVE, but, cli_json, problems, rate, read, results, spec_text, write

import reportgen

WASHER = {"inner_diameter": "20 mm", "outer_diameter": "40 mm", "load": "1 kN", "speed": "9 rpm"}
PLATE = {"length": "20 mm", "width": "40 mm", "load": "1 kN", "velocity": "0.1 m/s"}
PARTS = {"sleeve": SLEEVE, "thrust_washer": WASHER, "slide_plate": PLATE, "lead_screw": NUT}


def said(*arguments, **blocks):
    return " ".join(map(str, problems(spec_text(*arguments, **blocks))))


def checked(*lines, status=0):
    write("_base.yaml", spec_text(SLEEVE, part=None))
    return cli_json("check", write("list.csv", "\n".join(lines)), "--fail-on", "never", status=status)


@pytest.mark.parametrize(
    ("key", "word", "value"),
    [
        ("length", "D/L", 2),
        ("length", "ratio d/b", 2),
        ("length", "diameter to length ratio", 2),
        ("length", "combined bush length", "60 mm"),
        ("length", "uncut bush length", "300 mm"),
        ("diameter", "radius (crank)", "100 mm"),
        ("diameter", "inner shaft diameter", "8 mm"),
        ("diameter", "cotter pin diameter", "4 mm"),
    ],
)
def test_another_size_is_not_the_bushs(key, word, value):
    assert f'unknown key "{word}"' in said(but(SLEEVE, **{key: None}) | {word: value})


@pytest.mark.parametrize("word", ["radius (mm)", "radius (r)"])
def test_a_radius_may_have_its_unit_or_symbol_in_brackets(word):
    assert read(spec_text(but(SLEEVE, diameter=None) | {word: "10 mm"})).inputs["diameter"].value == 20


def test_a_ratio_is_not_inherited_as_a_length():
    write("base.yaml", spec_text(but(SLEEVE, diameter="60 mm", length=None) | {"L/D": 1}))
    with pytest.raises(reportgen.SpecError, match="no other extends"):
        reportgen.load_spec(write("small.yaml", "extends: base.yaml\ninputs: {diameter: 20 mm}"))


@pytest.mark.parametrize(
    ("part", "word"),
    [
        ("lead_screw", "load per thread"),
        ("slide_plate", "load per screw"),
        ("sleeve", "washer load"),
        ("sleeve", "Spindelkraft"),
        ("thrust_washer", "journal load"),
        ("thrust_washer", "load per plate"),
    ],
)
def test_another_parts_load_is_refused(part, word):
    assert f'"{word}"' in said(but(PARTS[part], load=None) | {word: "1 kN"}, type=part)


@pytest.mark.parametrize(
    ("part", "word"),
    [
        ("lead_screw", "nut load"),
        ("slide_plate", "load on plate"),
        ("thrust_washer", "washer load"),
        ("thrust_washer", "pin thrust"),
    ],
)
def test_the_parts_own_load_is_read(part, word):
    inputs = but(PARTS[part], load=None) | {word: PARTS[part]["load"]}
    assert results(rate(inputs, type=part)) == results(rate(PARTS[part], type=part))


@pytest.mark.parametrize("word", ["max surface speed", "max velocity", "max. Gleitgeschwindigkeit"])
def test_a_limits_word_does_not_displace_an_inherited_speed(word):
    write("base.yaml", spec_text(but(SLEEVE, speed="3000 rpm")))
    with pytest.raises(reportgen.SpecError, match="no one meaning"):
        reportgen.load_spec(write("bush.yaml", f"extends: base.yaml\ninputs: {{{word}: 0.2 m/s}}"))


@pytest.mark.parametrize(
    ("word", "value"), [("Einsatztemperatur", "100/140 °C"), ("temperature range (short term)", "-40 to 140 °C")]
)
def test_a_short_term_temperature_is_no_limit(word, value):
    assert f'unknown key "{word}"' in said(SLEEVE, BRONZE | {word: value})


def test_a_slash_after_frost_gives_a_range():
    assert (
        read(spec_text(SLEEVE, BRONZE | {"temperature range": "-40/+90 °C"})).material.figures["temperature_max"].value
        == 90
    )


def test_a_plus_minus_over_a_stroke_is_not_dropped():
    assert "from end to end" in said(but(SLEEVE, speed=None, frequency="1 Hz") | {"stroke ±": "10 mm"})
    for header in ("Stroke ± [mm]", "Stroke [±mm]", "Travel +/- (mm)", "Hub ± [mm]"):
        found = checked(f"Part,Diameter [mm],Length [mm],Frequency [Hz],{header}", "a,25,30,1,10", status=2)
        assert "from end to end" in found["errors"][0]["message"]


@pytest.mark.parametrize(
    "lines",
    [
        ["Part,Load,Weight,Unit", "a,20,0.1,kg"],
        ["Part,Load,Weight unit", "a,20,kg"],
        ["Part,Diameter,Length,Frequency [Hz],Stroke,Stroke unit", "a,25,30,0.1,2,in"],
    ],
)
def test_another_figures_unit_completes_no_bare_number(lines):
    found = checked(*lines, status=2)
    assert not found["reports"]
    assert "unit" in found["errors"][0]["message"]


@pytest.mark.parametrize("header", ["Unit", "Length unit", "Unit of measure", "Maßeinheit"])
def test_a_unit_for_all_sizes_completes_them(header):
    (report,) = checked(f"Part,Diameter,Length,{header}", "a,20,50,mm")["reports"]
    assert report["checks"][0]["value"] == pytest.approx(2)  # 2 kN on 20 mm × 50 mm


def test_a_maximum_among_the_bearings_data_is_not_the_duty():
    assert "data sheet's maximum" in said(but(SLEEVE, load=None), **{"bearing specs": {"max load": "2 kN"}})
    assert results(rate(but(SLEEVE, load=None), loads={"max load": "2 kN"})) == results(rate())
