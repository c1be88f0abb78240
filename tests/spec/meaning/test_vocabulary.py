import pytest
import yaml
from support import ROOT

from reportgen.engine.parts import PART_TYPES
from reportgen.report.wording import Wording
from reportgen.resources import LANGUAGES
from reportgen.spec.fields import FIGURES, INPUTS, spec_fields
from reportgen.spec.units import Kind
from reportgen.spec.words.spelling import one_slip_apart
from reportgen.spec.words.terms import LIST, choice_for, key_for, read_term
from reportgen.spec.words.vocabulary import vocabulary

FIELDS = spec_fields(tuple(PART_TYPES))
NAMES = ROOT / "reportgen/spec/words"


def a_value(field):
    return f"2 {field.form.si.label}" if isinstance(field.form, Kind) else "x"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("part_type", PART_TYPES)
def test_every_label_of_the_report_works_as_a_key(language, part_type):
    words, form = Wording(language, "si"), PART_TYPES[part_type].form
    inputs = {key: field for key, field in INPUTS.items() if form.takes(key) and key not in ("size", "cases")}
    for block, fields in (("inputs", inputs), ("material", FIGURES)):
        for key, field in fields.items():
            label = words.input_name(key, part_type)
            assert key_for(label, block, part_type, a_value(field)) == key, label
    for key in inputs.keys() - {"history"}:  # a block, which no cell can hold
        label = words.input_name(key, part_type)
        assert key_for(label, LIST, part_type, a_value(INPUTS[key])) == key, label


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_printed_choice_and_title_works_too(language):
    phrases = Wording(language, "si").phrases
    for part_type in PART_TYPES:
        assert choice_for(phrases[f"part.{part_type}.name"], PART_TYPES) == part_type
    for field in INPUTS.values():
        for choice in field.choices:
            assert choice_for(phrases[f"choice.{choice}"], field.choices) == choice
    for block, keys in (("project", ("number", "client", "revision", "date")), ("part", ("drawing", "position"))):
        for key in keys:
            assert key_for(phrases[f"project.{key}"], block, "sleeve") == key


@pytest.mark.parametrize("part_type", PART_TYPES)
def test_no_word_is_left_with_two_meanings(part_type):
    for spelling, meanings in vocabulary().spellings():
        for meaning in meanings:
            term = read_term(spelling, meaning.block)
            assert len(term.settled(part_type, a_value(meaning.field))) <= 1, spelling


@pytest.mark.parametrize("part_type", PART_TYPES)
def test_a_key_that_the_part_takes_keeps_its_meaning(part_type):
    for key, field in INPUTS.items():
        if PART_TYPES[part_type].form.takes(key) and key != "size":
            assert key_for(key, "inputs", part_type, a_value(field)) == key


@pytest.mark.parametrize("name", ["english", "german", "symbols"])
def test_the_data_names_only_keys_and_part_types_that_exist(name):
    data = yaml.load((NAMES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    for section in [data] if name == "symbols" else [data["keys"], data["keys_in_a_block"], data["headers"]]:
        for path, words in section.items():
            fields = FIELDS
            for key in path.split("."):
                fields = fields[key].fields
            for types in words if isinstance(words, dict) else ():
                assert set(types.split()) <= {"any", *PART_TYPES}


@pytest.mark.parametrize(
    ("word", "part_type", "value", "key"),
    [
        ("I.D.", "sleeve", "8 mm", "diameter"),
        ("bore", "thrust_washer", "8 mm", "inner_diameter"),
        ("bore", "slide_plate", "8 mm", None),
        ("Load, axial", "lead_screw", "8 N", "load"),
        ("axial load", "flanged_bush", "8 N", "axial_load"),
        ("radial load", "thrust_washer", "8 N", None),
        ("W (lbf)", "slide_plate", "8", "load"),
        ("W (in)", "slide_plate", "8", "width"),
        ("W", "slide_plate", "8", None),
        ("N (rpm)", "sleeve", "8", "speed"),
        ("d", "sleeve", "8 mm", "diameter"),
        ("D", "sleeve", "8 mm", "outer_diameter"),
        ("d2", "lead_screw", "8 mm", "pitch_diameter"),
        ("speed", "slide_plate", "8 mm/s", "velocity"),
        ("speed", "lead_screw", "8 mm/s", "travel_speed"),
        ("speed", "lead_screw", "8 rpm", "speed"),
        ("Laenge", "lead_screw", "8 mm", "nut_length"),
        ("Radialkraft Fr [kN]", "sleeve", "8", "load"),
        ("Winkel", "sleeve", "8°", None),
        ("height of the nut", "lead_screw", "8 mm", "nut_length"),
        ("Size (ID x OD x L) [mm]", "sleeve", "8x9x9", "size"),
        ("Size (ID x L x OD) [mm]", "sleeve", "8x9x9", "size"),
        ("load (per axle)", "sleeve", "8 N", None),
        ("Diameter D", "sleeve", "8 mm", None),
    ],
)
def test_word_unit_and_part_type_settle_the_key(word, part_type, value, key):
    assert key_for(word, "inputs", part_type, value) == key


def test_a_slip_is_one_letter():
    assert all(one_slip_apart(typed, "speed") for typed in ("sped", "speeed", "spead", "seped"))
    assert not any(one_slip_apart(typed, "speed") for typed in ("speed", "spd", "spade", "steel"))
