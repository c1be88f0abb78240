"""Words that say their unit, their angle or their owner, and those that hold only while no other gives the input."""

import pytest
from support import BRONZE, NUT, SLEEVE, but, problems, rate, read, results, spec_text, write

import reportgen

WASHER = {"inner_diameter": "20 mm", "outer_diameter": "40 mm", "load": "1 kN", "speed": "9 rpm"}
ROCKING = but(SLEEVE, speed=None, swing="60°", frequency="30 /min")
SLIDING = but(SLEEVE, speed=None, velocity="0.2 m/s")
PARTS = {"sleeve": SLEEVE, "thrust_washer": WASHER, "lead_screw": NUT}


def said(*arguments, **blocks):
    return " ".join(map(str, problems(spec_text(*arguments, **blocks))))


@pytest.mark.parametrize(
    ("inputs", "key", "word", "value"),
    [
        (ROCKING, "swing", "swing angle", "60°"),
        (ROCKING, "swing", "sweep angle", "±30°"),
        (ROCKING, "swing", "oscillation_total_deg", 60),
        (ROCKING, "swing", "Gesamtdrehwinkel", "60°"),
        (but(ROCKING, swing=None, half_angle="30°"), "half_angle", "pivot angle, each way", "30°"),
        (ROCKING, "frequency", "rate", "30 cycles/min"),
        (ROCKING, "frequency", "cycles", "30 per minute"),
        (ROCKING, "frequency", "Schwenkungen pro Minute", 30),
        (SLIDING, "velocity", "rod speed", "200 mm/s"),
        (SLIDING, "velocity", "travel speed", "12 m/min"),
        (SLIDING, "velocity", "Hubgeschwindigkeit", "0,2 m/s"),
        (SLIDING, "velocity", "velocity_mm_s", 200),
        (SLEEVE, "speed", "Tourenzahl", SLEEVE["speed"]),
        (SLEEVE, "diameter", "D_shaft", SLEEVE["diameter"]),
        (SLEEVE, "length", "L_b", SLEEVE["length"]),
        (SLEEVE, "length", "L_bush", SLEEVE["length"]),
        (SLEEVE | {"service_factor": 2}, "service_factor", "Required FoS", 2),
    ],
)
def test_a_word_gives_what_its_key_gives(inputs, key, word, value):
    assert results(rate(but(inputs, **{key: None}) | {word: value})) == pytest.approx(results(rate(inputs)))


@pytest.mark.parametrize(
    ("key", "word", "value"),
    [
        ("load", "total load", "1 kN"),
        ("load", "wheel load", "1 kN"),
        ("load", "W_total", "1 kN"),
        ("load", "weight per bearing", "1 kg"),
        ("speed", "motor speed", "9 rpm"),
        ("speed", "n_motor", "9 rpm"),
        ("diameter", "D_bush", "25 mm"),
    ],
)
def test_its_near_miss_stays_refused(key, word, value):
    assert f'unknown key "{word}"' in said(but(SLEEVE, **{key: None}) | {word: value})


@pytest.mark.parametrize(
    ("word", "number", "expected"),
    [
        ("max_pv_MPa_m_s", 0.9, 0.9),
        ("max_pv_N_mm2_m_min", 60, 1),
        ("max_pv_psi_fpm", 28551, 1),
        ("PxV max", "1 MPa m/s", 1),
    ],
)
def test_a_unit_of_several_pieces(word, number, expected):
    material = read(spec_text(SLEEVE, but(BRONZE, pv_allow=None) | {word: number})).material
    assert material.figures["pv_allow"].value == pytest.approx(1000 * expected, rel=1e-4)  # in N/mm² · mm/s


@pytest.mark.parametrize(
    ("part", "word"),
    [("sleeve", "side load"), ("sleeve", "Querkraft"), *((part, "vertical load") for part in PARTS)],
)
def test_the_only_load_is_the_load(part, word):
    inputs = PARTS[part]
    assert results(rate(but(inputs, load=None) | {word: inputs["load"]}, type=part)) == results(rate(inputs, type=part))


@pytest.mark.parametrize(
    "others",
    [{"load": "1 kN"}, {"vertical load": "1 kN"}, {"cases": [{"name": "a", "share": "100 %", "load": "2 kN"}]}],
)
def test_beside_another_it_may_be_a_component(others):
    message = said(but(SLEEVE, load=None) | {"side load": "1 kN"} | others)
    assert "resultant" in message
    assert "higher" not in message


def test_a_side_load_is_no_washers():
    assert "does not carry" in said(but(WASHER, load=None) | {"side load": "1 kN"}, type="thrust_washer")


@pytest.mark.parametrize(
    ("inherited", "nearer"),
    [
        (SLEEVE, "side load: 1 N"),
        (but(SLEEVE, load=None) | {"side load": "9 kN"}, "load: 1 N"),
        (but(SLEEVE, load=None, pressure="9 MPa"), "side load: 1 N"),
        (SLEEVE, "rod speed: 1 mm/s"),
    ],
)
def test_it_neither_displaces_another_word_nor_gives_way_to_one(inherited, nearer):
    write("base.yaml", spec_text(inherited))
    with pytest.raises(reportgen.SpecError, match="no other word gives"):
        reportgen.load_spec(write("bush.yaml", f"extends: base.yaml\ninputs: {{{nearer}}}"))


def test_the_same_word_in_a_nearer_file_is_the_same_figure():
    write("base.yaml", spec_text(but(SLEEVE, load=None) | {"side load": "1 kN"}))
    spec = reportgen.load_spec(write("bush.yaml", "extends: base.yaml\ninputs: {side_load: 3 kN}"))
    assert spec.cases[0].inputs["load"].value == 3000
