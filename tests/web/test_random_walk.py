"""After any run of changes in Chromium, the page, the saved file and the PDF say the same."""

import os
import random
from pathlib import Path

import pytest
from browser import answered, choose, control, fill, open_part, press, save, settle, wait_for_a_poll
from support import cli_json, pdf_text
from visitor import BUSH, NUT, served

from reportgen.engine.parts import PART_TYPES

FILE = Path("served/bush.yaml")
SOURCES = "report:\n  sources:\n    load: Measured\n"
STARTS = [BUSH + SOURCES, NUT + SOURCES, BUSH.replace("load: 2 kN", "load_kN: 2").replace("length: 30 mm", "L/D: 1.2")]
TYPED = {
    "inputs.load": ["9 kN", "900 lbf", "3000", "1,5 kN"],
    "inputs.diameter": ["20 mm", "1 in"],
    "inputs.thread": ["Tr12x3", "Tr20x4"],
    "inputs.service_factor": ["1,5", "2", ""],
    "inputs.cases[1].load": ["4 kN", "1 kN"],
    "material.base": ["ptfe-unfilled", "ggb-du", "csb-epb12"],
    "material.name": ["House bronze"],
    "part.position": ["#1: a", "007", ""],
    "report.notes": ["- a\nb: c", ""],
}
CHOSEN = ("part.type", "inputs.motion", "material.from", "inputs.lubrication")
PRESSED = ("Add a load case", "Remove: Case 1", "Apply", "It still holds")
# What is typed into a field with an error, beyond the starter's inputs
CURES = {"swing": "40°", "frequency": "5/min", "stroke": "50 mm", "speed": "9 rpm", "lubrication": ""}
CURES |= {"base": "ggb-du", "name": "Own", "p_allow": "20 MPa", "v_allow": "1 m/s", "pv_allow": "1 MPa*m/s"}


def step(page, chance):
    shown = page.evaluate(
        "[...document.querySelectorAll('form [name]')].filter(c => c.checkVisibility()).map(c => c.name)"
    )
    match chance.choice(["type", "type", "type", "choose", "choose", "press", "press", "poll"]):
        case "type":
            path = chance.choice([path for path in TYPED if path in shown])
            fill(page, {path: chance.choice(TYPED[path])})
        case "choose":
            path = chance.choice([path for path in CHOSEN if path in shown])
            choose(page, path, chance.choice(control(page, path).evaluate("c => [...c.options].map(o => o.value)")))
        case "press":
            with answered(page):
                press(
                    page, chance.choice([n for n in PRESSED if page.get_by_role("button", name=n, exact=True).count()])
                )
        case "poll":
            wait_for_a_poll(page)


def put_right(page):
    """As a person would, field by field. Returns whether there is a verdict then."""
    for _ in range(8):
        faulty = page.evaluate("[...document.querySelectorAll('input[aria-invalid]')].map(each => each.name)")
        if not faulty:
            break
        part_type = control(page, "part.type").input_value() or "sleeve"
        cures, path = CURES | dict(PART_TYPES[part_type].form.starter), faulty[0]
        cure = cures.get(path.rpartition(".")[2], "")
        if path == "material.name":
            fill(page, {f"material.{key}": CURES[key] for key in ("name", "p_allow", "v_allow", "pv_allow")})
        else:
            fill(page, {path: "" if control(page, path).input_value() == cure else cure})
    return page.locator("#criteria").count() > 0


def as_shown(page):
    settle(page)
    values = "[...document.querySelectorAll('form .field:not(.displaced) > input')].filter(c => c.value)"
    return page.locator("#verdict").inner_text(), page.evaluate(
        f"Object.fromEntries({values}.map(c => [c.name, c.value]))"
    )


@pytest.mark.parametrize("seed", range(int(os.environ.get("REPORTGEN_WALKS", len(STARTS)))))
def test_page_file_and_pdf_agree(page, seed):
    chance, compared = random.Random(seed), 0
    served(content=STARTS[seed % len(STARTS)])
    open_part(page, "Lift nut" if "nut" in FILE.read_text() else "Idler bush")
    for _ in range(2):
        for _ in range(6):
            step(page, chance)
        assert "text editor" not in page.locator("main").inner_text()
        if not put_right(page):
            continue
        shown, checks = as_shown(page), page.locator("#criteria td b").all_inner_texts()
        with page.expect_download() as download:
            press(page, "Download PDF")
        save(page)
        page.reload()
        assert as_shown(page) == shown
        (report,) = cli_json("build", FILE)["reports"]
        assert shown[0].startswith(report["overall"].upper())
        assert Path(download.value.path()).read_bytes() == Path("output/bush.pdf").read_bytes()
        printed = "".join(pdf_text("output/bush.pdf").split())
        assert all("".join(utilisation.split()) in printed for utilisation in checks)
        compared += 1
    assert compared
