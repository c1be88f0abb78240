"""The form, the verdict and saving, without a browser."""

import os
import re
import shutil
from pathlib import Path

import pytest
from support import SPECS, cli, cli_json
from visitor import BUSH, Client, opened, saved, served, text_of

from reportgen.engine.parts import PART_TYPES
from reportgen.report.wording import phrases
from reportgen.spec.field import Form
from reportgen.web.entries import SPEC, is_for_the_program
from reportgen.web.folder import Folder
from reportgen.web.overview import Overview
from reportgen.web.words import LANGUAGES, own_phrases

FILE = Path("served/bush.yaml")
CASES = BUSH.replace(
    "  load: 2 kN\n  speed: 60 rpm\n",
    """\
  speed: 60 rpm
  cases:
    - name: Light  # empty belt
      share: 50 %
      load: 2 kN
    - name: Heavy  # full belt
      share: 50 %
      load: 9 kN
""",
)
AT_FIRST = ("memory", "part.type", "material.from")
EXAMPLES = Overview(Folder(SPECS)).listing().parts


def test_a_load_changes_the_verdict_and_one_line_of_the_file():
    page = opened().type("inputs.load", "9 kN")
    assert page.verdict.startswith("FAIL") and "120.0 %" in page.verdict  # 9000 / 750 / 10
    assert page.answer["changed"] and FILE.read_text() == BUSH
    assert saved(page) == BUSH.replace("2 kN", "9 kN") and not page.answer["changed"]


def test_a_value_that_is_typed_back_is_no_change():
    assert not opened().type("inputs.load", "9 kN").type("inputs.load", "2 kN ").answer["changed"]


@pytest.mark.parametrize(
    ("path", "text", "message"),
    [
        ("inputs.load", "2", "unit"),
        ("inputs.load", "", "is missing"),
        ("inputs.load", "2 kN\nservice_factor: 1", "kN"),
        ("part.name", "", "is missing"),
        ("material.base", "unobtainium", "library"),
        ("material.pv_derating", "20 °C: 1\n20 °C: 0.5", "twice"),
    ],
)
def test_an_error_stands_beside_its_field_and_leaves_no_verdict_report_or_file(path, text, message):
    page = opened().type(path, text)
    assert message in page.beside(path) and page.verdict.startswith("NOT RATED")
    assert not page.send("download").answer["report"]
    assert page.send("save").answer["failure"] and FILE.read_text() == BUSH


def test_an_unknown_key_is_shown_and_can_be_cleared():
    page = opened(BUSH.replace("  speed", "  lode: 3 kN\n  speed"))
    assert "unknown key" in page.beside("inputs.lode")
    assert saved(page.type("inputs.lode", "")) == BUSH


def test_a_file_that_is_no_yaml_is_named_with_its_line():
    page = opened("part: A\n\tinputs: B")
    assert "bush.yaml:2" in page.answer["pieces"]["findings"] and not page.texts
    served()
    assert page.send().verdict.startswith("PASS")


@pytest.mark.parametrize("part", EXAMPLES, ids=lambda part: f"{part.file}-{part.number}")
def test_each_example_opens_unchanged_with_the_rating_of_check(part):
    shutil.copytree(SPECS, "served")
    page = Client().open(part.file, part=part.number, language="de").send()
    assert not page.answer["changed"]
    assert page.verdict.startswith(phrases("de")[f"rating.{part.rated.rating}"])


@pytest.mark.parametrize(
    ("file", "number", "built"),
    [
        ("load-cases.yaml", 1, "load-cases.pdf"),
        ("plastic-bearings.yaml", 2, "plastic-bearings/Light-and-fast.pdf"),
        ("baler/bearings.csv", 2, "baler/bearings/120-Ram-wrist-pin.pdf"),
    ],
)
def test_the_pdf_of_unsaved_text_has_the_bytes_that_build_gives_once_it_is_saved(file, number, built):
    shutil.copytree(SPECS, "served")
    page = Client().open(file, part=number, language="de").type("part.drawing", "D-1: #2")
    previewed = page.pdf()
    page.send("save")
    cli("build", Path("served", file), "-o", Path("output", file).parent)
    assert previewed == Path("output", built).read_bytes()


def test_the_form_shows_only_what_the_type_and_motion_need():
    page = opened()
    assert "inputs.speed" in page.texts and not {"inputs.swing", "inputs.thread", "inputs.width"} & page.texts.keys()
    page.type("inputs.motion", "oscillating")
    assert 'name="inputs.swing"' in page.fields and 'name="inputs.speed"' not in page.fields
    assert "Speed: 60 rpm" in text_of(page.answer["pieces"]["banner"])  # it is not dropped in silence
    page.send(**{"inputs.swing": "90°", "inputs.frequency": "10/min"})
    assert page.verdict.startswith("PASS")
    assert "60 rpm" not in saved(page)


def test_a_value_that_was_set_aside_comes_back():
    page = opened().type("inputs.speed", "70 rpm").type("inputs.motion", "static").type("inputs.motion", "")
    assert saved(page) == BUSH.replace("60 rpm", "70 rpm")


def test_a_figure_that_the_file_has_no_use_for_is_an_error_as_in_check():
    page = opened(BUSH.replace("  speed", "  stroke: 3 mm\n  motion: rotating\n  speed")).type("inputs.load", "1 kN")
    assert page.verdict.startswith("NOT RATED") and "not used" in page.beside("inputs.stroke")


def test_a_shorthand_block_grows():
    text = saved(opened().send(**{"part.name": "Idler", "part.position": "010"}))
    assert text == BUSH.replace("part: Idler bush", 'part:\n  name: Idler\n  position: "010"')


@pytest.mark.parametrize("part_type", PART_TYPES)
def test_a_new_part_of_each_type_is_saved_under_its_name_and_checks(part_type):
    served("my-part.yaml")
    page, starter = Client().open(new=part_type), PART_TYPES[part_type].form.starter
    assert "Fill in" in page.verdict and {path for path, text in page.texts.items() if text} <= {*AT_FIRST}
    typed = {"part.name": "My part", "project.name": "P", "material.base": "ggb-du"}
    page.send("save", **typed, **{f"inputs.{key}": text for key, text in starter.items()})
    (report,) = cli_json("check", "served/my-part-2.yaml")["reports"]
    assert (report["type"], report["part"]) == (part_type, "My part")


def test_a_case_keeps_its_lines_when_another_is_removed_or_added():
    page = opened(CASES).send("remove:inputs.cases[1]").send("add:inputs.cases")
    page.send(**{"inputs.cases[1].load": "3 kN", "inputs.cases[2].load": "1 kN", "inputs.cases[2].share": "50 %"})
    assert saved(page) == BUSH.replace(
        "  load: 2 kN\n  speed: 60 rpm\n",
        "  speed: 60 rpm\n  cases:\n    # empty belt\n    - name: Heavy  # full belt\n      share: 50 %\n"
        "      load: 3 kN\n    - name: Case 2\n      share: 50 %\n      load: 1 kN\n",
    )


def test_adding_and_removing_a_case_leaves_the_file_as_it_was():
    page = opened().send("add:inputs.cases")
    assert "cases:" in saved(page)
    assert saved(page.send("remove:inputs.cases[1]")) == BUSH


def test_an_item_that_is_left_blank_is_not_written():
    assert saved(opened().send("add:project.revisions")) == BUSH


def test_a_key_without_its_figure_goes_with_the_next_change():
    page = opened(BUSH.replace("  speed", "  temperature:\n  speed"))
    assert "no value" in page.beside("inputs.temperature")
    assert saved(page.type("inputs.load", "3 kN")) == BUSH.replace("2 kN", "3 kN")


def test_notes_and_curves_are_edited_line_by_line():
    before = BUSH + "  pv_derating:\n    20 °C: 1  # a\n    80 °C: 0.5  # b\nreport:\n  notes:\n  - One\n  - Two  # c\n"
    page = opened(before).send(**{"material.pv_derating": "20 °C: 1\n80 °C: 0.4", "report.notes": "Two"})
    assert saved(page) == before.replace("0.5", "0.4").replace("  - One\n", "")


def test_sources_and_attachments_are_edited_in_place():
    served("a.txt", "A")
    served("b.txt", "B")
    before = BUSH + "report:\n  sources:\n    load: Measured  # twice\n  attachments:\n    - a.txt\n"
    page = opened(before).type("report.sources", "load: Measured\nlode: Guessed")
    assert "lode" in page.beside("report.sources")
    assert saved(page.type("report.sources", "load: Weighed")) == before.replace("Measured", "Weighed")
    page.type("report.attachments[1].file", "b.txt")
    assert saved(page) == before.replace("Measured", "Weighed").replace("a.txt", "b.txt")
    assert saved(page.type("report.attachments[1].description", "Log")).endswith(
        "file: b.txt\n      description: Log\n"
    )


def test_an_inherited_value_names_its_file_and_the_verdict_follows_that_file():
    served("_base.yaml", "inputs: {service_factor: 2}")
    page = opened(f"extends: _base.yaml\n{BUSH}")
    assert page.beside("inputs.service_factor") == "from _base.yaml" and "53.3 %" in page.verdict
    served("_base.yaml", "inputs: {service_factor: 4}")
    assert page.send().verdict.startswith("FAIL")
    assert page.type("inputs.service_factor", "1").beside("inputs.service_factor") == ""


def test_inherited_cases_are_copied_before_one_is_changed_or_added():
    served("_base.yaml", CASES)
    page = opened("extends: _base.yaml\n")
    assert "inputs.cases[2].load" not in page.texts and page.beside("inputs.cases[2].load") == "from _base.yaml"
    page.send("add:inputs.cases")
    assert [page.texts[f"inputs.cases[{number}].name"] for number in (1, 2, 3)] == ["Light", "Heavy", "Case 3"]


def test_other_words_for_keys_are_shown_and_saved_in_place():
    before = BUSH.replace("diameter", "bore").replace("speed", "Drehzahl").replace("load: 2 kN", "load_kN: 2")
    page = opened(before)
    assert [page.texts[f"inputs.{key}"] for key in ("diameter", "load", "speed")] == ["25 mm", "2 kN", "60 rpm"]
    assert "unit" in page.type("inputs.speed", "90").beside("inputs.speed")
    page.send(**{"inputs.diameter": "30 mm", "inputs.speed": "90 rpm", "inputs.load": "500 N"})
    assert saved(page) == before.replace("25 mm", "30 mm").replace("60 rpm", "90 rpm").replace("kN: 2", "kN: 500 N")
    assert "7.1 %" in page.verdict  # π · 30 mm · 1.5/s = 0.1414 m/s of 2


def test_a_nut_in_its_own_layout_is_shown_as_a_nut_and_saved_in_place():
    before = (
        "title: Z axis\nscrew:\n  thread: Tr16x4\n  speed: 300 rpm\nnut:\n  length: 32 mm\n  material: Delrin\n"
        "axial load: 300 N\nsupplier: Supplier A\n"
    )
    page = opened(before)
    assert [page.texts[f"inputs.{key}"] for key in ("thread", "nut_length", "load")] == ["Tr16x4", "32 mm", "300 N"]
    page.send(**{"inputs.nut_length": "40 mm", "inputs.load": "200 N"})
    assert saved(page) == before.replace("32 mm", "40 mm").replace("300 N", "200 N")


def test_words_that_only_give_a_key_are_saved_in_place():
    before = (
        "D: 25 mm\nL: 30 mm\nload: 2 kN\nangle: ±30°\nfrequency: 1 Hz\nmaterial: X\n"
        "limits: {p: 10 MPa, v: 2 m/s, pv: 1.6 MPa*m/s}\n"
    )
    page = opened(before)
    assert page.texts["inputs.diameter"] == "25 mm"
    page.send(**{"inputs.diameter": "30 mm", "inputs.swing": "±45°", "material.temperature_min": "-20 °C"})
    assert page.verdict.startswith("PASS")
    assert saved(page).startswith(before.replace("25 mm", "30 mm").replace("±30", "±45").partition("material")[0])


def test_a_text_that_lacks_its_quotes_is_put_right_by_typing_it():
    page = opened(BUSH.replace("Idler bush", "DWG #A-1"))
    assert "Type it here in full" in page.beside("part.name")
    assert saved(page.type("part.name", "DWG #A-1")) == BUSH.replace("Idler bush", '"DWG #A-1"')


@pytest.mark.parametrize(
    ("before", "typed", "after"),
    [
        ("\n  - a  # A\n  # B\n  - b", "x\na\ny\nz\nb\nw", "\n  - x\n  - a  # A\n  - y\n  - z\n  # B\n  - b\n  - w"),
        ("\n  - a\n  - b  # B\n  - c\n  - d\n  - e  # E", "b\nx\ne", "\n  - b  # B\n  - x\n  - e  # E"),
        (" [a, b]", "x\na\ny\nb", " [x, a, y, b]"),
    ],
)
def test_an_assumption_keeps_its_comment_when_others_come_and_go(before, typed, after):
    page = opened(f"{BUSH}report:\n  notes:{before}\n").type("report.notes", typed)
    assert saved(page) == f"{BUSH}report:\n  notes:{after}\n"


NUT = """\
project: P
part: Z
type: nut
thread: Tr16x4
length: 32 mm
load: 300 N  # lift
speed: 30 rpm
material: ggb-du
"""
INNER = """\
project: P
part: B
inputs:
  d: 25 mm
  D: 28 mm
  L: 30 mm
  load: 2 kN
  material: ggb-du
  speed: 6 rpm
"""


@pytest.mark.parametrize(
    ("before", "path", "text", "after"),
    [
        (NUT, "inputs.load", "400 N", NUT.replace("300 N", "400 N")),
        (NUT, "inputs.nut_length", "40 mm", NUT.replace("32 mm", "40 mm")),
        (NUT, "inputs.service_factor", "2", NUT + "service_factor: 2\n"),
        (NUT, "part.position", "7", NUT.replace("part: Z", "part:\n  name: Z\n  position: 7")),
        (INNER, "material.base", "ggb-ds", INNER.replace("ggb-du", "ggb-ds")),
    ],
)
def test_a_key_outside_its_block_is_edited_where_it_stands(before, path, text, after):
    assert saved(opened(before).type(path, text)) == after


def test_a_word_is_shown_as_what_it_means_for_the_part_type():
    before = "Projekt: P\nTeil: {Name: Mutter, Typ: Spindelmutter}\nEingaben:\n  thread: Tr16x4\n  length: 32 mm\n"
    before += "  Drehzahl: 60 U/min\n  Lastfälle:\n  - {Name: Heben, Anteil: 100 %, Kraft: 300 N}\nWerkstoff: c93200\n"
    before = before.replace("  Lastf", "  Schmierung: Fett\n  Lastf")
    page = opened(before)
    assert (page.texts["inputs.nut_length"], page.texts["inputs.lubrication"]) == ("32 mm", "grease")
    page.send(**{"inputs.nut_length": "40 mm", "inputs.cases[1].load": "0,5 kN"})
    assert saved(page) == before.replace("32 mm", "40 mm").replace("300 N", '"0,5 kN"')


def test_a_word_that_would_change_its_meaning_with_the_type_gives_way_to_the_key():
    page = opened(BUSH.replace("length", "width")).type("part.type", "slide_plate")
    page.send(**{"inputs.width": "20 mm", "inputs.stroke": "50 mm", "inputs.frequency": "10/min"})
    assert "33.3 %" in page.verdict and "length: 30 mm" in saved(page)  # 2000 N / (30 mm · 20 mm) of 10 MPa


def test_a_file_that_changed_on_disk_is_not_overwritten():
    page = opened().type("inputs.load", "3 kN")
    theirs = served(content=BUSH.replace("60 rpm", "70 rpm")).read_text()
    assert "not overwritten" in page.send("save").answer["failure"] and FILE.read_text() == theirs
    page.send("copy")
    assert Path("served/bush-2.yaml").read_text() == BUSH.replace("2 kN", "3 kN") and FILE.read_text() == theirs


def test_a_page_without_changes_follows_its_file():
    page = opened()
    served(content=BUSH.replace("2 kN", "9 kN"))
    assert page.send().verdict.startswith("FAIL") and page.texts["inputs.load"] == "9 kN"


def test_a_deleted_file_is_not_brought_back_unasked():
    page = opened().type("inputs.load", "3 kN")
    FILE.unlink()
    assert page.send("save").answer["failure"] and not FILE.exists()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
def test_saving_keeps_the_permissions():
    page = opened().type("inputs.load", "3 kN")
    FILE.chmod(0o444)
    assert "write-protected" in page.send("save").answer["failure"]
    FILE.chmod(0o640)
    assert "3 kN" in saved(page) and FILE.stat().st_mode & 0o777 == 0o640


def test_a_row_of_a_list_is_shown_but_not_edited():
    served("_base.yaml", BUSH)
    before = served("bearings.csv", "Teil;Last [kN]\nRolle;12\n").read_bytes()
    page = Client().open("bearings.csv")
    assert 'value="12 kN"' in page.fields and not page.texts and "Edit the list" in page.answer["pieces"]["banner"]
    assert page.send("save", **{"inputs.load": "1 N"}).verdict == page.send().verdict
    assert Path("served/bearings.csv").read_bytes() == before


@pytest.mark.parametrize(
    "content",
    [
        BUSH.replace("2 kN", "9 kN"),
        BUSH.replace("60 rpm", "1800 rpm").replace("25 mm", "1 in"),
        BUSH.replace("speed: 60 rpm", "swing: 300°\n  frequency: 400/min"),
        BUSH.replace("diameter: 25 mm\n  length: 30 mm", "size: 25x28x30 mm").replace("2 kN", "9 kN"),
        CASES,
        CASES.replace("name: Light", "motion: static\n      name: Jam")
        .replace("60 rpm", "600 rpm")
        .replace("9 kN", "2 kN")
        .replace("      share: 50 %\n", "", 1)
        .replace("50 %", "100 %"),
        "project: P\npart: {name: B, designation: EGB2520-E40}\ninputs: {load: 65 kN, speed: 1 rpm}\n",
    ],
)
def test_every_remedy_makes_the_design_pass_with_one_click(content):
    actions = re.findall(r'data-action="(remedy.*?)"', opened(content).answer["pieces"]["findings"])
    assert actions
    for action in actions:
        page = opened(content).send(action)
        assert page.verdict.startswith("PASS"), (action, page.fields)


@pytest.mark.parametrize(
    ("kind", "content"),
    [
        ("material", BUSH),
        ("material", "project: P\npart: {name: B, designation: EGB2520-E40}\ninputs: {load: 2 kN, speed: 9 rpm}\n"),
        ("stock", BUSH),
        ("stock", BUSH[: BUSH.index("material")]),
    ],
)
def test_an_offer_gives_the_rating_that_it_promised(kind, content):
    rows = re.findall(r"<b>(.*?)</b>.*?<span>(.*?)</span>.*?action=\"(.*?)\"", opened(content).offers(kind), re.DOTALL)
    for utilisation, word, action in (rows[0], rows[len(rows) // 2], rows[-1]):
        verdict = opened(content).send(action).verdict
        assert verdict.startswith(word) and text_of(utilisation) in verdict, action


def test_a_stock_part_that_two_remedies_name_has_one_button():
    findings = opened(BUSH.replace("2 kN", "11 kN")).answer["pieces"]["findings"]  # both longer and thicker
    assert findings.count("Next stock size") == 2 and findings.count("remedy-from-stock") == 1


def test_a_typed_part_number_takes_the_place_of_size_and_material_with_one_click():
    page = opened().type("part.designation", "EGB3020-E40")
    page.send(re.search(r'data-action="(.*?)"', page.answer["pieces"]["banner"])[1])
    assert page.verdict.startswith("PASS") and page.beside("inputs.diameter") == "from EGB3020-E40"


def test_every_key_has_a_label_in_each_language():
    def paths(path, block):
        for key, field in block.fields.items():
            if field.form not in (Form.BLOCK, Form.NAMED) and not is_for_the_program(field):
                yield f"{path}.{key}".lstrip(".")
            if not is_for_the_program(field) and field.form is not Form.NAMED:
                yield from paths(f"{path}.{key}".lstrip("."), field)

    for language in LANGUAGES:
        words = phrases(language) | own_phrases(language)
        assert own_phrases(language).keys() == own_phrases("en").keys()
        unnamed = [
            p
            for p in paths("", SPEC)
            if f"web.field.{p.replace('cases.history', 'history')}" not in words
            and f"input.{p.split('.')[-1]}" not in words
        ]
        assert not unnamed


def test_a_swing_that_is_typed_in_the_form_is_saved_under_its_key():
    page = opened(BUSH.replace("speed: 60 rpm", "oscillation angle: 90°\n  frequency: 1 Hz\n  greased: yes"))
    assert page.texts["inputs.lubrication"] == "grease"
    text = saved(page.send(**{"inputs.swing": "80°", "inputs.lubrication": "oil"}))
    assert "swing: 80°" in text and "oscillation" not in text and "greased: oil" in text
