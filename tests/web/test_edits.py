"""What a change in the form does to the values beside it, without a browser."""

import re
from pathlib import Path

import pytest
from support import cli_json, pdf_text
from visitor import BUSH, NEW_BUSH, NUT, Client, opened, saved, served, text_of

FILE = Path("served/bush.yaml")
SOURCED = BUSH + "report:\n  sources:\n    load: Measured\n    speed: Gearbox plate\n"


def banner(page):
    return text_of(page.answer["pieces"]["banner"])


def test_a_name_does_not_inherit_the_limits_of_the_library_entry_before_it():
    page = Client().open(new="sleeve").send(**NEW_BUSH)
    assert page.verdict.startswith("PASS") and "material.name" not in page.shown
    page.type("material.from", "own").type("material.name", "Unknown polymer")
    assert page.verdict.startswith("NOT RATED") and "Allowable pressure" in page.beside("material.name")
    assert "material.base" not in page.shown
    assert page.type("material.from", "library").texts["material.base"] == "ggb-du"


def test_the_library_that_is_searched_has_the_companys_entries():
    served("_own.yaml", "materials: [{id: house, name: House bronze, source: Lab, p_allow: 9 MPa}]")
    assert '<option value="house">House bronze' in opened(f"library: _own.yaml\n{NUT}").fields


@pytest.mark.parametrize("other", ["slide_plate", "spherical", "lead_screw", "flanged_bush", "thrust_washer"])
def test_a_part_is_the_same_after_a_change_of_type_and_back(other):
    content = BUSH.replace("part: Idler bush", "part: {name: B, type: sleeve}").replace(
        "  speed", "  motion: rotating\n  speed"
    )
    page = opened(content).type("part.type", other).send()
    page.send(**{path: "36 mm" for path in page.shown if path.endswith(("diameter", "length"))})
    page.send(**{"inputs.load": "1 N", "inputs.load_rating": "900 kN"}).send().type("part.type", "sleeve").send()
    assert not page.answer["changed"] and "26.7 %" in page.verdict


def test_a_size_does_not_pass_to_a_type_for_which_it_means_another():
    washer = BUSH.replace("diameter: 25 mm\n  length: 30 mm", "inner_diameter: 30 mm\n  outer_diameter: 54 mm")
    page = opened(f"type: thrust_washer\n{washer}").type("part.type", "flanged_bush")
    assert page.texts["inputs.outer_diameter"] == "" and "Thrust washer" in banner(page)
    page.type("inputs.outer_diameter", "36 mm").type("part.type", "thrust_washer")
    assert page.texts["inputs.outer_diameter"] == "54 mm"
    assert page.type("part.type", "flanged_bush").texts["inputs.outer_diameter"] == "36 mm"


@pytest.mark.parametrize(
    ("path", "text"), [("inputs.thread", "Tr12x3"), ("material.base", "ptfe-unfilled"), ("inputs.nut_length", "20 mm")]
)
def test_a_nuts_rating_goes_with_what_it_was_given_for(path, text):
    page = opened(NUT)
    old = page.texts[path]
    assert "Rated load" not in banner(page) and "5000 N" in banner(page.type(path, text).type("part.drawing", "1"))
    assert not banner(page.type(path, old))
    assert page.type(path, text).verdict.startswith("NOT RATED") and page.send("save").answer["failure"]
    assert "rated_load" not in saved(page.type("inputs.rated_load", ""))


def test_a_nuts_rating_goes_with_an_applied_material_too():
    assert "part as it was" in opened(NUT).send("material:ptfe-unfilled").beside("inputs.rated_load")


def test_half_typed_texts_and_a_longer_nut_displace_nothing():
    page = opened(NUT)
    for text in ("", "4", "4 mm", "40 mm"):
        page.type("inputs.nut_length", text)
    assert "rated_load: 5000 N" in saved(page)


def test_a_value_that_was_never_saved_is_displaced_too_and_can_be_kept_or_retyped():
    page = opened(NUT).type("inputs.rated_load", "6000 N").type("inputs.thread", "").type("part.drawing", "1")
    assert "6000 N" in banner(page.type("inputs.thread", "Tr12x3"))
    assert "rated_load: 6000 N" in saved(page.send("keep:inputs.rated_load"))
    assert "rated_load: 900 N" in saved(page.type("inputs.thread", "Tr10x2").type("inputs.rated_load", "900 N"))


def test_a_rating_that_is_retyped_between_two_threads_holds_for_the_first_only():
    page = opened(NUT).type("inputs.rated_load", "").type("inputs.thread", "Tr20x4").type("inputs.rated_load", "9 kN")
    assert "9 kN" in banner(page.type("inputs.thread", "Tr12x3"))


def test_own_limits_go_when_a_library_material_is_typed():
    page = opened().type("material.base", "ptfe-unfilled")
    assert page.verdict.startswith("FAIL") and "Allowable pressure: 10 MPa" in banner(page)
    assert "p_allow" not in saved(page)


@pytest.mark.parametrize("change", [{"inputs.load": "5 kN"}, {"action": "remedy:1"}])
def test_a_new_figure_is_not_credited_to_the_old_ones_source(change):
    page = opened(SOURCED.replace("2 kN", "9 kN")).send(**change)
    text = pdf_text(page.pdf())
    assert "load: Measured" in banner(page) and "Measured" not in text and "Gearbox plate" in text
    assert "Weighed" in saved(page.type("report.sources", "load: Weighed"))


def test_the_lubrication_in_a_materials_name_outlives_it():
    page = opened(BUSH[: BUSH.index("material")] + "material: C93200 (greased)\n").send("material:ggb-du")
    assert "lubrication: grease" in saved(page)


@pytest.mark.parametrize("sizes", ["diameter: 25 mm\n  L/D: 1.2", "radius: 12.5 mm\n  L/D: 1.2"])
def test_every_remedy_holds_where_the_reader_works_the_sizes_out(sizes):
    content = BUSH.replace("diameter: 25 mm\n  length: 30 mm", sizes).replace("2 kN", "9 kN")
    actions = re.findall(r'data-action="(remedy.*?)"', opened(content).answer["pieces"]["findings"])
    assert len(actions) > 2
    for action in actions:
        assert opened(content).send(action).verdict.startswith("PASS"), action


def test_a_bare_number_does_not_take_the_unit_of_the_files_word():
    page = opened(BUSH.replace("load: 2 kN", "load_kN: 2")).type("inputs.load", "3000")
    assert page.verdict.startswith("NOT RATED") and "unit" in page.beside("inputs.load")


def test_a_lone_capital_d_is_shown_as_the_reader_takes_it():
    assert opened(BUSH.replace("diameter", "D")).texts["inputs.diameter"] == "25 mm"
    assert opened(BUSH.replace("diameter: 25 mm", "d: 25 mm\n  D: 28 mm")).texts["inputs.outer_diameter"] == "28 mm"


def test_a_remedy_on_the_german_page_has_a_decimal_comma():
    page = opened(BUSH.replace("2 kN", "6.5 kN"), language="de").send("remedy:2")
    assert page.texts["inputs.length"] == "32,5 mm"  # 6500 N / (25 mm · 80 % of 10 MPa)


def test_a_variable_is_added_used_labelled_and_removed():
    page = opened().send("variable:m").type("variables.m.value", "300 kg").type("inputs.load", "=m*g")
    assert page.beside("inputs.load") == "= 2942 N"  # 300 kg · 9.80665 m/s²
    assert "variables:\n  m: 300 kg\n" in saved(page)
    assert "source: Weighed" in saved(page.type("variables.m.source", "Weighed"))
    assert "Weighed" not in saved(page.type("variables.m.value", "400 kg"))
    assert saved(page.send(**{"variables.m.value": "", "inputs.load": "2 kN"})) == BUSH
    assert page.send("variable:2 x").answer["failure"]


def test_an_own_check_is_rated_beside_the_inherited_ones():
    served("_base.yaml", "checks: [{name: Old, value: =inputs.load, limit: 4 kN}]")
    page = opened(f"extends: _base.yaml\n{BUSH}").send("add:checks")
    page.send(**{"checks[1].name": "Pin", "checks[1].value": "=inputs.load/2", "checks[1].limit": "800 N"})
    assert "125.0 %" in page.verdict and page.beside("checks[1].value") == "= 1000 N" and "Old" not in saved(page)
    (report,) = cli_json("check", FILE, status=1)["reports"]
    assert {"author:Old", "author:Pin"} <= {check["id"] for check in report["checks"]}


def test_a_history_goes_with_its_file():
    served("_run.csv", "t [s],F [kN]\n0,1\n1,3\n2,2\n")
    page = opened(BUSH.replace("load: 2 kN", "history: {file: _run.csv, time: t, load: F}"))
    assert "40.0 %" in page.verdict  # 3000 N / 750 mm² of 10 MPa
    assert "history" not in saved(page.type("inputs.history.file", "").type("inputs.load", "2 kN"))


NUMBERED = """\
project: {name: Test, date: 2026-12-21}
part: {name: Bush, designation: 2020DU}
inputs: {load: 4 kN, speed: 60 rpm}
"""


@pytest.mark.parametrize(
    ("own", "kept"),
    [("inputs: {load: 300 N}", "load: 300 N"), ("material: {base: ptfe-unfilled}", "ptfe-unfilled")],
)
@pytest.mark.parametrize("base", ["_base.yaml", "_common/bush.yaml"])
def test_a_value_that_overrides_an_inherited_one_outlives_an_edit_of_another(base, own, kept):
    served(base, BUSH[: BUSH.index("material")] + "material: ggb-du\n")
    page = opened(f"extends: {base}\n{own}\n").type("inputs.speed", "70 rpm")
    assert not banner(page) and kept in saved(page)


def test_a_limit_goes_with_the_part_number_of_its_material():
    page = opened(NUMBERED + "material: {pv_allow: 3 MPa*m/s}\n")
    assert not banner(page.type("inputs.load", "4.1 kN"))
    assert "3 MPa*m/s" in banner(page.type("part.designation", "GSM-2023-20")) and page.verdict.startswith("FAIL")


def test_a_rating_goes_when_another_size_takes_the_place_of_a_part_number():
    page = opened(NUMBERED.replace("load:", "static_load_rating: 40 kN, load:")).type("part.designation", "")
    assert "40 kN" in banner(page.type("inputs.diameter", "10 mm"))


def test_a_load_that_a_new_type_cannot_rate_is_listed():
    page = opened(BUSH.replace("  speed", "  load_offset: 50 mm\n  speed")).type("part.type", "slide_plate")
    assert "50 mm" in banner(page) and "50 mm" in banner(page.type("part.type", "thrust_washer"))
    assert page.type("part.type", "flanged_bush").texts["inputs.load_offset"] == "50 mm"


@pytest.mark.parametrize("change", [{"material.base": "acetal_delrin"}, {"action": "material:acetal_delrin"}])
def test_wear_is_still_taken_from_the_library_for_another_material(change):
    wear = "  operating_time: 500000 revolutions\n  wear_allow: 0.1 mm\n  wear_service_factor: 1.3\n"
    content = BUSH[: BUSH.index("material")] + wear + "material: {base: nylon_101, wear_factor: library}\n"
    assert "{base: acetal_delrin, wear_factor: library}" in saved(opened(content).send(**change))


def test_the_cold_end_and_a_cases_screw_loading_are_saved():
    page = opened(NUT).send("add:inputs.cases").type("inputs.cases[1].screw_loading", "tension")
    text = saved(page.type("inputs.temperature", "30 °C").type("inputs.temperature_from", "-20 °C"))
    assert "screw_loading: tension" in text and "temperature_from: -20 °C" in text


ACCEPTED_NUT = NUT.replace("  rated_load: 5000 N\n", "") + (
    "accepted:\n  - {code: bushing-rating, reason: As the last machine, by: Checker}\n"
)


@pytest.mark.parametrize("change", [{"material.base": "iglide-j"}, {"action": "material:iglide-j"}])
def test_an_acceptance_lapses_with_what_was_weighed(change):
    page = opened(ACCEPTED_NUT).type("part.drawing", "1").type("inputs.load", "2000 N")
    assert "Accepted by" in page.verdict
    assert "As the last machine" in banner(page.send(**change).send()) and "Accepted by" not in page.verdict
    assert "As the last machine" not in pdf_text(page.pdf()) and "accepted" not in saved(page)


def test_an_acceptance_can_be_kept_and_stays_with_its_type():
    page = opened(ACCEPTED_NUT).type("part.type", "sleeve")
    assert "accepted[1].reason" not in page.texts
    assert not page.type("part.type", "lead_screw").answer["changed"]
    page.type("material.base", "iglide-j").send("keep:accepted As the last machine")
    assert "reason: As the last machine" in saved(page)


def test_a_changed_limit_is_not_credited_to_the_data_sheet():
    page = opened(BUSH + "  source: Data sheet 7\n").type("material.p_allow", "90 MPa")
    assert "Data sheet 7" in banner(page) and "Data sheet 7" not in pdf_text(page.pdf())
