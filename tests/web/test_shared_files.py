"""Files that parts inherit from, and what they mean for a click."""

import re
from pathlib import Path

import pytest
from visitor import BUSH, Client, served

BASE = """\
# For the whole machine
project: {name: Baler, revision: C}
inputs:
  service_factor: 1.25  # shocks
  nut_length: 30 mm
criteria: {marginal_above: 10 %}
material: csb-epb12
"""


def heir(base, spec):
    served("_base.yaml", base)
    served(content=f"extends: _base.yaml\n{spec}")
    return Client().open()


def test_a_shared_file_is_reached_from_its_part_and_saved_without_a_verdict():
    page = heir(BASE, BUSH)
    assert "file=_base.yaml" in page.answer["pieces"]["heading"]
    base = page.client.open("_base.yaml").type("inputs.service_factor", "4").type("inputs.load", "1")
    assert "unit" in base.beside("inputs.load") and base.send("save").answer["failure"]
    assert "no verdict of its own" in base.type("inputs.load", "").send("save").verdict
    assert Path("served/_base.yaml").read_text() == BASE.replace("1.25", "4")
    assert page.send().verdict.startswith("FAIL")  # 4 · 26.7 %


def test_a_shared_file_refuses_a_mistyped_material_and_drops_the_old_ones_limits():
    served("_base.yaml", "material: {base: ggb-du, p_allow: 100 MPa}\n")
    base = Client().open("_base.yaml").type("material.base", "ggb-dux")
    assert "not in the material library" in base.beside("material.base") and base.send("save").answer["failure"]
    base.type("material.base", "C93200 (greased)").send("save")
    assert Path("served/_base.yaml").read_text() == "material: {base: C93200 (greased)}\n"


def test_a_shared_file_is_saved_only_from_a_page_that_has_shown_what_turns_worse():
    served("list.csv", "Part,Diameter [mm],Length [mm],Load [kN],Speed [rpm]\nRow,25,30,0.1,1\n")
    base = heir("inputs: {service_factor: 1}\nmaterial: ggb-du\n", BUSH).client.open("_base.yaml")
    assert "turn worse" in base.send("save", **{"inputs.service_factor": "4"}).answer["failure"]
    assert "(1): Idler bush" in base.answer["pieces"]["banner"] and "Row" in base.answer["pieces"]["findings"]
    assert "4" not in Path("served/_base.yaml").read_text() and not base.send("save").answer["failure"]


def test_a_row_leads_to_the_base_beside_its_list():
    served("baler/_base.yaml", BUSH)
    served("baler/list.csv", "Part,Load [kN]\nRow,3\n")
    assert "file=baler/_base.yaml" in Client().open("baler/list.csv").answer["pieces"]["heading"]


def test_a_new_part_inherits_the_folders_base():
    served("_base.yaml", BASE)
    page = Client().open(new="sleeve").type("part.name", "New")
    page.send(
        "save", **{"inputs.diameter": "25 mm", "inputs.length": "30 mm", "inputs.load": "4 kN", "inputs.speed": "6 rpm"}
    )
    assert not page.answer["failure"] and not page.verdict.startswith("PASS")  # it passes up to 10 % only
    for path in ("project.name", "project.revision", "inputs.service_factor", "material.base"):
        assert page.beside(path) == "from _base.yaml"
    assert Path("served/new.yaml").read_text().startswith("extends: _base.yaml\npart:\n  name: New\n")


@pytest.mark.parametrize("action", ["remedy:2", "material:ggb-du"])
def test_an_inherited_part_number_is_not_contradicted_by_a_click(action):
    page = heir("part: {designation: EGB2520-E40}", "project: P\npart: B\ninputs: {load: 65 kN, speed: 1 rpm}")
    answer = page.send(action).answer
    assert "EGB2520-E40 in _base.yaml" in answer["failure"] and not answer["changed"]


def test_an_inherited_guide_range_of_wear_stays_with_a_new_material():
    duty = BUSH[: BUSH.index("material")] + "  operating_time: 100 h\n  wear_allow: 0.2 mm\n"
    page = heir("material: {base: ggb-ds, wear_factor: guide}", duty)
    offers = page.offers("material")
    word, action = re.search(r'<span>(.*?)</span>.*?action="(.*?)"', offers, re.DOTALL).groups()
    assert "leaves out wear" not in offers and page.send(action).verdict.startswith(word)


@pytest.mark.parametrize(
    ("path", "text", "is_another_nut"),
    [
        ("inputs.thread", "Tr10x2", True),
        ("inputs.nut_length", "16 mm", True),
        ("inputs.nut_length", "40 mm", False),
        ("inputs.speed", "11 rpm", False),
    ],
)
def test_a_part_that_would_keep_the_rating_of_its_old_size_is_shown_before_saving(path, text, is_another_nut):
    shared = "inputs: {thread: Tr16x4, nut_length: 32 mm, speed: 10 rpm}\nmaterial: ggb-du\n"
    nut = "project: {name: Test}\npart: {name: Nut, type: lead_screw}\ninputs: {rated_load: 5 kN, load: 2.2 kN}\n"
    base = heir(shared, nut).client.open("_base.yaml").send("save", **{path: text})
    assert bool(base.answer["failure"]) == is_another_nut
    assert ("given for the old size" in base.answer["pieces"]["findings"]) == is_another_nut


def test_a_lists_page_does_not_send_an_unknown_material_to_a_control_that_it_lacks():
    served("list.csv", "Part,Diameter [mm],Length [mm],Load [kN],Speed [rpm],Material\nRow,25,30,0.1,1,Zork9\n")
    page = Client().ask("/list", query={"file": "list.csv"}).text
    assert "choose one from the library" in page and "own figures" not in page.lower()
