"""The workbench as a person uses it, in Chromium, against `reportgen serve`."""

import re
import shutil
from pathlib import Path

import pytest
from browser import control, drop, fill, open_part, press
from playwright.sync_api import expect
from support import SPECS, cli
from visitor import BUSH, served

FILE = Path("served/bush.yaml")


def test_an_empty_folder_leads_to_a_first_report_with_the_bytes_of_build(page):
    verdict = open_part(page, "Thrust washer")
    expect(verdict).to_contain_text("Fill in the marked fields")
    fill(page, {"inputs.inner_diameter": "20 mm", "inputs.outer_diameter": "40 mm", "inputs.speed": "9 rpm"})
    fill(page, {"project.name": "Table", "material.base": "ggb-du"})
    page.get_by_label("Part name").fill("Turntable")
    page.get_by_label("Axial load").fill("4 kN")
    press(page, "Save")
    expect(page.get_by_text("Saved as turntable.yaml")).to_be_visible()
    with page.expect_download() as download:
        press(page, "Download PDF")
    cli("build", "served")
    assert download.value.suggested_filename == "turntable.pdf"
    assert Path(download.value.path()).read_bytes() == Path("output/turntable.pdf").read_bytes()
    press(page, "Preview PDF")
    expect(page.get_by_role("dialog")).to_be_visible()
    address = page.locator("iframe").evaluate("frame => frame.src")
    assert page.request.get(address).body() == Path("output/turntable.pdf").read_bytes()
    press(page, "Close")
    page.get_by_role("link", name="Deutsch").click()
    expect(page.get_by_label("Axialkraft")).to_have_value("4 kN")


def test_typing_moves_the_verdict_and_a_remedy_cures_it(page):
    served()
    verdict, load = open_part(page), control(page, "inputs.load")
    load.fill("9")
    expect(verdict).to_contain_text("NOT RATED")
    expect(load).to_have_accessible_description(re.compile("unit"))
    expect(page.locator("#findings svg")).to_have_count(0)
    load.press_sequentially(" kN", delay=150)  # the answers in between must not take the caret away
    expect(verdict).to_contain_text("FAIL")
    expect(page.get_by_role("img", name="Log-log diagram")).to_be_visible()
    expect(page.get_by_role("img", name="Section through")).to_contain_text("9000")
    press(page, "Apply")
    expect(verdict).to_contain_text("PASS")
    expect(verdict).to_be_focused()
    expect(load).to_have_value("6000 N")  # 80 % of 10 MPa on 750 mm²
    page.keyboard.press("Control+s")
    expect(page.get_by_text("Saved as")).to_be_visible()
    assert FILE.read_text() == BUSH.replace("2 kN", "6000 N")


def test_a_late_answer_never_stands_for_newer_input(page):
    served()
    verdict, held = open_part(page), []
    page.route(
        "**/part?*", lambda route: held.append(route) if '"1 kN"' in route.request.post_data else route.continue_()
    )
    with page.expect_request(lambda request: '"1 kN"' in (request.post_data or "")):
        control(page, "inputs.load").fill("1 kN")
    assert "PASS" not in verdict.inner_text() and not page.locator("#findings .badge").first.is_visible()
    control(page, "inputs.load").fill("9 kN")
    expect(verdict).to_contain_text("FAIL")
    page.evaluate(
        "seen = []; "
        "new MutationObserver(() => seen.push(verdict.innerText)).observe(verdict, {childList: true, subtree: true})"
    )
    with page.expect_response(lambda response: '"1 kN"' in (response.request.post_data or "")):
        held[0].continue_()
    page.wait_for_timeout(300)
    assert not any("PASS" in text for text in page.evaluate("seen"))
    expect(verdict).to_contain_text("FAIL")


def test_the_verdict_follows_an_inherited_file_and_goes_with_the_server(page):
    served("_base.yaml", "inputs: {service_factor: 1}")
    served(content=f"extends: _base.yaml\n{BUSH}")
    verdict = open_part(page)
    expect(page.get_by_label("Service factor", exact=True)).to_have_accessible_description("from _base.yaml")
    served("_base.yaml", "inputs: {service_factor: 4}")
    expect(verdict).to_contain_text("FAIL")
    page.server.kill()
    expect(verdict).to_contain_text("No answer from reportgen")
    expect(page.locator("#findings")).to_be_empty()


def test_the_folder_hides_its_ratings_while_they_are_worked_out_again(page):
    served()
    page.goto(page.link)
    held = []
    page.route("**/parts?*", lambda route: held.append(route), times=1)
    expect(page.get_by_text("PASS", exact=True)).to_be_hidden()
    served(content=BUSH.replace("2 kN", "9 kN"))
    held[0].continue_()
    expect(page.get_by_text("FAIL", exact=True)).to_be_visible()


def test_a_large_folder_comes_to_its_table_by_itself(page):
    served("_base.yaml", BUSH)
    served("list.csv", "Part,Load [kN]\n" + "".join(f"Row {number},3\n" for number in range(400)))
    page.goto(page.link)
    expect(page.get_by_text("400 passing")).to_be_visible()


def test_opening_a_file_is_no_change_whatever_its_line_ends(page):
    served(content=BUSH.replace("Bronze", '"Cast\\rbronze"'))
    open_part(page, "bush.yaml")
    with page.expect_response("**/part?*") as polled:
        pass
    assert not polled.value.json()["changed"]


def test_motion_and_load_cases(page):
    served()
    verdict = open_part(page)
    page.get_by_label("Motion", exact=True).select_option("oscillating")
    expect(control(page, "inputs.speed")).to_have_count(0)
    control(page, "inputs.swing").fill("90°")
    control(page, "inputs.frequency").fill("10/min")
    for _ in range(2):
        press(page, "Add a load case")
    expect(control(page, "inputs.cases[2].name")).to_be_focused()
    control(page, "inputs.cases[2].motion").select_option("static")
    control(page, "inputs.cases[2].load").fill("9 kN")
    expect(verdict).to_contain_text("in the case “Case 2”")
    press(page, "Remove: Case 1")
    expect(control(page, "inputs.cases[1].load")).to_have_value("9 kN")
    expect(control(page, "inputs.cases[1].motion")).to_have_value("static")


def test_a_material_and_a_stock_part_are_applied_with_one_click(page):
    served(content=BUSH[: BUSH.index("material")] + "material: schaeffler-e40\n")
    verdict = open_part(page)
    page.get_by_text("Stock parts for this duty").click()
    page.get_by_role("row", name="EGB2520-E40 ").get_by_role("button").click()
    expect(control(page, "part.designation")).to_have_value("EGB2520-E40")
    expect(page.locator("#no-life")).to_contain_text("needs these inputs")
    control(page, "inputs.shaft_material").select_option("steel")
    control(page, "inputs.shaft_roughness").fill("Rz 2 µm")
    expect(page.locator("#key")).to_contain_text("life")
    page.get_by_text("Materials for this duty").click()
    page.get_by_role("row", name="ggb-du ").first.get_by_role("button").click()
    expect(control(page, "material.base")).to_have_value("ggb-du")
    expect(control(page, "inputs.length")).to_have_value("20 mm")
    expect(verdict).to_contain_text("PASS")


def test_unsaved_changes_are_guarded_against_leaving_and_against_the_disk(page):
    served()
    open_part(page)
    control(page, "inputs.load").press_sequentially("1")
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.get_by_role("link", name="reportgen").click(no_wait_after=True)
    control(page, "inputs.load").fill("3 kN")
    theirs = served(content=BUSH.replace("60 rpm", "70 rpm")).read_text()
    press(page, "Save")
    expect(page.get_by_text("was not overwritten")).to_be_visible()
    assert FILE.read_text() == theirs
    press(page, "Drop my changes and load the file")
    expect(control(page, "inputs.speed")).to_have_value("70 rpm")
    page.get_by_role("link", name="reportgen").click()
    expect(page.get_by_role("table")).to_be_visible()
    assert asked == ["beforeunload"]


def test_the_dossier_is_built_and_verifies_when_it_is_dropped_in(page):
    shutil.copytree(SPECS / "baler", "served", dirs_exist_ok=True)
    page.goto(page.link)
    expect(page.get_by_role("row")).to_have_count(8)  # a head, six rows of the list and one spec
    press(page, "Build dossier and summary")
    expect(page.get_by_text("Finished.")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the dossier").click()
    drop(page, "a.pdf", Path(download.value.path()).read_bytes())
    expect(page.get_by_role("status")).to_contain_text("VERIFIES a.pdf")

    sent = []
    page.on("request", lambda request: "/verify" in request.url and sent.append(request))
    page.get_by_label("Drop a PDF").set_input_files(served("_signer.p12", b"0\x82"))
    expect(page.get_by_role("status")).to_contain_text("not a PDF")
    assert not sent


def test_a_users_text_stays_text(page):
    text = '<img src=x onerror=alert(1)>"</textarea><object index="0"/>{{ 7*7 }}'
    served(content=BUSH.replace("Idler bush", f"'{text}'").replace("Bronze", f"'{text}'"))
    verdict = open_part(page, text)
    press(page, "Add a load case")
    for path in ("inputs.cases[1].name", "report.notes"):
        control(page, path).fill(text)
    expect(verdict).to_contain_text(text)
    expect(page.get_by_role("heading", level=1)).to_have_text(text)
    control(page, "inputs.load").fill(text)
    expect(verdict).to_contain_text("NOT RATED")
    expect(page.locator("img, object")).to_have_count(0)


def test_by_keyboard_in_german_in_a_narrow_window(page):
    def tab_to(locator):
        for _ in range(40):
            page.keyboard.press("Tab")
            if locator.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab does not reach {locator}")

    def fits():
        return page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    served()
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(page.link)
    for name in ("Deutsch", "Idler bush"):
        tab_to(page.get_by_role("link", name=name))
        with page.expect_navigation():
            page.keyboard.press("Enter")
        assert fits()
    tab_to(page.get_by_label("Radialkraft"))
    page.keyboard.type("6,5 kN")
    expect(page.get_by_role("status")).to_contain_text("86,7")  # 6500 / 750 / 10
    expect(page.get_by_role("status")).to_be_in_viewport()
    assert fits() and page.evaluate("[...document.querySelectorAll('form [name]')].every(each => each.labels.length)")
