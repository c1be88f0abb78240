"""Each way in which the page could give a wrong result or lose work, in Chromium."""

import re
import zipfile
from pathlib import Path

from browser import choose, control, fill, open_part, press, save, wait_for_a_poll
from openpyxl import load_workbook
from playwright.sync_api import expect
from support import pdf_text
from visitor import BUSH, NEW_BUSH, NUT, served

FILE = Path("served/bush.yaml")


def downloaded(page, name, role="link"):
    with page.expect_download() as download:
        page.get_by_role(role, name=name).click()
    return Path(download.value.path())


def test_a_new_part_is_empty_and_a_materials_name_asks_for_its_limits(page):
    verdict = open_part(page, "Sleeve")
    expect(control(page, "inputs.load")).to_have_attribute("placeholder", "e.g. 2 kN")
    assert not page.evaluate("[...document.querySelectorAll('form input[name]')].some(each => each.value)")
    fill(page, NEW_BUSH | {"inputs.load": "10 kN"})
    expect(verdict).to_contain_text("PASS")
    choose(page, "material.from", "own")
    control(page, "material.name").press_sequentially("POM-C")
    expect(control(page, "material.name")).to_have_accessible_description(re.compile("limits|Allowable"))
    expect(verdict).to_contain_text("NOT RATED")


def test_the_part_is_the_same_after_a_change_of_type_that_waits_for_a_poll(page):
    served(content=BUSH.replace("  speed", "  motion: rotating\n  speed"))
    verdict = open_part(page)
    choose(page, "part.type", "slide_plate")
    wait_for_a_poll(page)
    choose(page, "part.type", "spherical")
    fill(page, {"inputs.load_rating": "900 kN", "inputs.specific_load": "100 MPa"})
    wait_for_a_poll(page)
    choose(page, "part.type", "")
    wait_for_a_poll(page)
    expect(verdict).to_contain_text("26.7")
    expect(control(page, "inputs.motion")).to_have_value("rotating")
    save(page)
    assert FILE.read_text() == BUSH.replace("  speed", "  motion: rotating\n  speed")


def test_an_edit_displaces_a_rating_and_a_source_and_says_so(page):
    served(content=NUT + "report:\n  sources:\n    thread: Drawing 7\n")
    open_part(page, "Lift nut")
    control(page, "inputs.thread").clear()
    control(page, "inputs.thread").press_sequentially("Tr12x3", delay=60)
    expect(page.locator("#displaced")).to_contain_text(re.compile("Rated load of the nut: 5000 N.*Drawing 7", re.S))
    wait_for_a_poll(page)
    expect(page.get_by_role("status")).to_contain_text("NOT RATED")
    fill(page, {"inputs.rated_load": "1900 N"})
    expect(page.get_by_role("status")).to_contain_text("115.8")  # 2200 N of 1900 N
    text = pdf_text(downloaded(page, "Download PDF", "button"))
    assert "Tr12x3" in text and "Drawing 7" not in text
    press(page, "It still holds")
    save(page)
    assert FILE.read_text().endswith("material: ggb-du\nreport:\n  sources:\n    thread: Drawing 7\n")


def test_the_dossier_keeps_its_links_until_a_part_changes_and_spares_an_edited_summary(page):
    served()
    served("sub/nut.yaml", NUT)
    page.goto(page.link)
    press(page, "Build dossier and summary")
    expect(page.get_by_text("Finished.")).to_be_visible()
    page.reload()
    assert zipfile.ZipFile(downloaded(page, "Download all reports")).namelist() == ["bush.pdf", "sub/nut.pdf"]
    earlier, summary = downloaded(page, "Download the dossier").read_bytes(), Path("served/output/summary.xlsx")
    book = load_workbook(summary)
    book.active["AZ2"] = "Ask the supplier"
    book.save(summary)
    served(content=BUSH.replace("2 kN", "9 kN"))
    expect(page.get_by_text("no longer holds")).to_be_visible()
    expect(page.get_by_role("link", name="Download")).to_have_count(0)

    page.get_by_label("Compare with").set_input_files({"name": "A.pdf", "mimeType": "", "buffer": earlier})
    expect(page.get_by_text("edited by hand")).to_be_visible()
    text = pdf_text(downloaded(page, "Download the dossier"))
    assert "A.pdf" in text and "2 kN" in text and "9 kN" in text
    assert load_workbook(summary).active["AZ2"].value == "Ask the supplier"


def test_a_base_shows_what_turns_worse_before_it_is_saved(page):
    base = served("_base.yaml", "material: {base: ggb-du, p_allow: 100 MPa}\n")
    served(content="extends: _base.yaml\n" + BUSH[: BUSH.index("material")])
    open_part(page)
    page.get_by_role("link", name="_base.yaml").click()
    fill(page, {"material.base": "ptfe-unfiled"})
    expect(control(page, "material.base")).to_have_accessible_description(re.compile("not in the material library"))
    fill(page, {"material.base": "ptfe-unfilled"})
    expect(page.locator("#worse")).to_contain_text("Idler bush")
    expect(page.locator("#effects")).to_contain_text(re.compile("PASS.*FAIL", re.S))
    assert "ggb-du" in base.read_text()
    save(page)
    assert base.read_text() == "material: {base: ptfe-unfilled}\n"


def test_an_open_row_stays_its_part_when_a_row_is_inserted_above(page):
    served("_base.yaml", BUSH)
    served("list.csv", "Part,Load [kN]\nLight,1\nHeavy,9\n")
    verdict = open_part(page, "Heavy")
    served("list.csv", "Part,Load [kN]\nNew,1\nLight,1\nHeavy,8\n")
    expect(verdict).to_contain_text("106.7")  # 8000 N / 750 mm² of 10 MPa
    page.reload()
    expect(page.get_by_role("heading", level=1)).to_have_text("Heavy")


def test_unsaved_input_goes_along_to_german_where_a_bare_number_has_no_unit(page):
    served(content=BUSH.replace("load: 2 kN", "load_kN: 2"))
    verdict = open_part(page)
    press(page, "Add a load case")
    fill(page, {"inputs.load": "3000", "inputs.cases[1].name": "Jam"})
    page.get_by_role("link", name="Deutsch").click()
    expect(control(page, "inputs.load")).to_have_accessible_description(re.compile("Einheit"))
    expect(control(page, "inputs.cases[1].name")).to_have_value("Jam")
    fill(page, {"inputs.load": "3000 N"})
    expect(verdict).to_contain_text("40,0")


def test_each_tile_names_its_load_case(page):
    duty = "shaft_material: steel, shaft_roughness: Rz 2 µm, speed: 9 rpm, temperature: 20 °C"
    cases = "[{name: Light, share: 50 %, load: 1 kN}, {name: Heavy, share: 50 %, load: 4 kN}]"
    served(content=f"project: P\npart: {{name: B, designation: EGB2520-E40}}\ninputs: {{{duty}, cases: {cases}}}")
    open_part(page, re.compile("^B$"))
    expect(page.locator("#key dt small")).to_have_text(["Light", "Heavy", "All load cases together"])
