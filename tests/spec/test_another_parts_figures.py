"""Inherited figures of life, fit and heat do not outlive what they were given for, and none is lost in silence."""

import pytest
import yaml
from support import BRONZE, NUT, SLEEVE, but, checks, problems, read, results, spec_text, write

import reportgen

DUTY = {"load": "3 kN", "speed": "30 rpm"}
SWINGING = {"swing": "30°", "frequency": "10/min", "lubrication": "grease"}


def over(base, inputs, material=None, designation=None):
    write("base.yaml", yaml.safe_dump(base))
    return spec_text(inputs, material, part=but({"name": "Bush"}, designation=designation), extends="base.yaml")


def test_the_bore_class_of_another_material_does_not_hide_a_binding_fit():
    """An h7 shaft in series B binds by 10 µm."""
    base = {"inputs": {"bore_fit": "E10"}, "material": "iglide-j"}
    spec = read(over(base, but(DUTY, shaft_fit="h7", housing_fit="H7"), designation="EGB2530-E40"))
    assert checks(reportgen.assess(spec))["clearance"].value == pytest.approx(-0.01)
    assert "inputs.bore_fit" in [old.field for old in spec.account.displaced]


def test_a_bore_class_that_was_given_for_no_material_is_a_default():
    assert read(over({"inputs": {"bore_fit": "E10"}}, but(SLEEVE, shaft_fit="h9"), "ggb-du")).choices["bore_fit"]


def test_the_outside_of_another_bore_does_not_choose_the_wall():
    """30 × 34 has 10 to 126 µm (TPI 211)."""
    base = {"inputs": {"diameter": "25 mm", "outer_diameter": "35 mm"}}
    inputs = but(SLEEVE, diameter="30 mm", shaft_fit="f7", housing_fit="H7")
    assert results(reportgen.assess(read(over(base, inputs, "schaeffler-e40"))))["clearance_max"] == 0.126


@pytest.mark.parametrize(("number", "holds"), [("1010DU", False), ("2020 du", True)])
def test_a_static_rating_holds_only_for_its_own_part_number(number, holds):
    base = {"part": {"designation": "2020DU"}, "inputs": {"static_load_rating": "40 kN"}}
    spec = read(over(base, DUTY, designation=number))
    assert ("static_load_rating" in spec.inputs) == holds
    assert ("rated-load-displaced" in [doubt.code for doubt in spec.account.doubts]) != holds


def test_a_small_bush_does_not_inherit_the_housing_of_a_large_one():
    base = {"inputs": {"diameter": "100 mm", "cooling_area": "2 m²", "ambient_temperature": "20 °C"}}
    (problem,) = problems(over(base, SLEEVE, "schaeffler-e40"))
    assert problem.field == "inputs.cooling_area"
    assert "cooling_area" in read(over(base, but(SLEEVE, diameter="120 mm"), "schaeffler-e40")).inputs


def test_an_axial_load_that_another_makers_bearing_cannot_rate_is_not_lost():
    base = {"inputs": {"load": "12 kN", "axial_load": "30 kN"}}
    (problem,) = problems(over(base, SWINGING, designation="GE 25 ES"))
    assert problem.field == "inputs.axial_load"
    own_load = read(over(base, but(SWINGING, load="20 kN"), designation="GE 25 ES"))
    assert "inputs.axial_load" in [old.field for old in own_load.account.displaced]


@pytest.mark.parametrize(("inherited", "in_force"), [(80, 80), (180, 130)])
def test_a_seal_narrows_an_inherited_limit_and_never_widens_it(inherited, in_force):
    base = {"material": {"base": "schaeffler-spherical-steel-steel", "temperature_max": f"{inherited} °C"}}
    spec = read(over(base, but(SWINGING, load="5 kN"), designation="GE25-DO-2RS"))
    assert spec.material.figures["temperature_max"].value == pytest.approx(in_force)


def test_a_catalogues_rating_stays_with_its_material():
    write("base.yaml", spec_text(but(NUT, rated_load="8 kN"), "c93200", "lead_screw"))

    def made_of(material):
        return read(spec_text({"lubrication": "grease"}, material, "lead_screw", extends="base.yaml"))

    assert "rated_load" in made_of("SAE 660").inputs  # the same entry
    other = made_of(but(BRONZE, name="Plastic nut"))
    assert "rated_load" not in other.inputs and [each.code for each in other.account.doubts] == ["rated-load-displaced"]


def test_a_limit_that_the_entry_lacks_is_in_doubt_if_its_file_names_no_material():
    def reserved(inputs):
        spec = read(over({"material": {"pv_allow": "10 MPa*m/s"}}, inputs, "skf-sintered-bronze"))
        return [note.code for note in reportgen.assess(spec).reservations]

    assert "limit-of-no-material" in reserved(SLEEVE)
    assert "limit-of-no-material" not in reserved(but(SLEEVE, speed=None, motion="static"))
