"""Working on a whole machine with no terminal and no text editor, in Chromium."""

import math
import re
from pathlib import Path

from browser import choose, control, drop, fill, open_part, press, save
from playwright.sync_api import expect
from support import cli_json
from visitor import BUSH, served

FILE = Path("served/bush.yaml")


def test_a_list_with_unknown_headers_is_dropped_named_and_corrected(page):
    served("_base.yaml", BUSH)
    page.goto(page.link)
    drop(page, "Lagers.csv", b"Plaats;Kracht\r\nRol;1,5\r\nArm;veel\r\n")
    page.get_by_label("Plaats", exact=True).select_option(label="Part name")
    page.get_by_label("Kracht", exact=True).select_option("load")
    page.get_by_label("Unit: Kracht").fill("kN")
    press(page, "Save the columns")
    page.get_by_role("group", name="Row 3").get_by_label("Kracht").fill("9,0")
    press(page, "Save the row")
    expect(page.get_by_role("row", name="Arm").last).to_contain_text("FAIL")
    assert Path("served/Lagers.csv").read_bytes() == b"Plaats;Kracht\r\nRol;1,5\r\nArm;9,0\r\n"
    assert Path("served/_base.yaml").read_text() == BUSH + "columns:\n  Plaats: part.name\n  Kracht: load [kN]\n"


def test_columns_are_saved_only_once_the_parts_that_turn_worse_have_been_shown(page):
    served("_base.yaml", BUSH + "columns:\n  Kracht: load [N]\n")
    served("a.csv", "Part,Kracht\nRol,1\n")
    served("b.csv", "Part,Kracht\nArm,9\n")
    page.goto(page.link)
    page.get_by_role("link", name="a.csv").click()
    page.get_by_label("Unit: Kracht").fill("kN")
    press(page, "Save the columns")
    expect(page.locator("#effects")).to_contain_text("Arm")  # 9 kN / (25 mm · 30 mm) = 12 MPa, of 10
    assert "[N]" in Path("served/_base.yaml").read_text()
    press(page, "Save the columns")
    expect(page.locator("#done")).to_be_visible()
    assert "[kN]" in Path("served/_base.yaml").read_text()


def test_a_load_history_is_dropped_and_its_columns_are_picked(page):
    served()
    verdict = open_part(page)
    samples = (f"{t / 10},{3 * math.sin(t * math.pi / 20):.4f},{4 * math.sin(t * math.pi / 20):.4f}" for t in range(21))
    drop(page, "run 1.csv", "\n".join(["Time [s],Fx [kN],Fy [kN]", *samples]).encode())
    choose(page, "inputs.history.time", "Time")
    choose(page, "inputs.history.load", "Fx")
    choose(page, "inputs.history.load", "Fx\nFy")
    expect(verdict).to_contain_text("66.7")  # √(3² + 4²) kN / 750 mm² of 10 MPa
    expect(page.locator("figure.history svg")).to_be_visible()
    save(page)
    assert "file: _run-1.csv" in FILE.read_text() and len(cli_json("check", "served")["reports"]) == 1


def test_a_formula_shows_its_value_and_a_machines_variable_moves_all_verdicts(page):
    base = served("_base.yaml", "variables:\n  payload: 300 kg  # as ordered\n")
    served(content=f"extends: _base.yaml\n{BUSH}")
    served("other.yaml", "extends: _base.yaml\n" + BUSH.replace("Idler", "Other").replace("2 kN", "=payload*g"))
    verdict = open_part(page)
    page.get_by_label("Name of a new variable").fill("F")
    page.keyboard.press("Enter")
    expect(control(page, "variables.F.value")).to_be_focused()
    press(page, "Add a check")
    fill(page, {"checks[1].name": "Pin", "checks[1].value": "=inputs.load", "checks[1].limit": "2 kN"})
    fill(page, {"variables.F.value": "=payload*g/2", "inputs.load": "=F"})
    expect(control(page, "variables.F.value")).to_have_accessible_description("= 1471 N")  # 150 kg · 9.80665 m/s²
    expect(verdict).to_contain_text("Pin")
    save(page)

    page.goto(page.link)
    expect(page.get_by_text("2 passing")).to_be_visible()
    page.get_by_label("payload").fill("900 kg")
    expect(page.get_by_text("2 failing")).to_be_visible()
    assert "300 kg" in base.read_text()
    press(page, "Save")
    expect(page.get_by_text("_base.yaml was changed")).to_be_visible()
    assert base.read_text() == "variables:\n  payload: 900 kg  # as ordered\n"


def test_a_part_is_duplicated_renamed_removed_and_brought_back(page):
    def refile(button, name=""):
        page.locator("#filing summary").click()
        if name:
            page.get_by_label("New name").fill(name)
        with page.expect_navigation(url=re.compile("^(?!.*mark=)")):
            press(page, button)
        return sorted(path.name for path in Path("served").glob("*.yaml"))

    served()
    open_part(page)
    assert refile("Duplicate") == ["bush.yaml", "idler-bush-copy.yaml"]
    assert refile("Rename", "Drive bush") == ["bush.yaml", "drive-bush.yaml"]
    assert refile("Remove this part") == ["bush.yaml"]
    press(page, "Undo")
    expect(page.get_by_role("link", name="Drive bush")).to_be_visible()
    assert Path("served/drive-bush.yaml").read_text() == BUSH.replace("Idler", "Drive")


def test_a_reservation_leads_to_its_field_or_is_accepted(page):
    served(content=BUSH.replace("  speed", "  operating_time: 100 h\n  speed") + "  wear_factor: guide\n")
    verdict = open_part(page)
    verdict.get_by_role("link", name="Allowable wear").click()
    expect(control(page, "inputs.wear_allow")).to_be_focused()
    press(page, "Accept …")
    expect(control(page, "accepted[1].reason")).to_be_focused()
    fill(page, {"accepted[1].reason": "Replaced each year", "accepted[1].by": "Checker"})
    expect(verdict).to_contain_text("Accepted by Checker: Replaced each year")
    save(page)
    assert cli_json("check", FILE, "--fail-on", "reservation")["reports"][0]["reservations"][0]["accepted"]


def test_the_folders_actions_come_before_its_table(page):
    served()
    page.set_viewport_size({"width": 400, "height": 700})
    page.goto(page.link)
    assert page.locator("#build").bounding_box()["y"] < page.get_by_role("table").bounding_box()["y"]
    assert page.evaluate("byId('build').compareDocumentPosition(byId('parts')) & Node.DOCUMENT_POSITION_FOLLOWING")
