import hashlib
import re
import string

import pytest
from support import BRONZE, ROOT, SLEEVE, SPECS, but, page_texts, pdf_reader, pdf_text, rate, tags

import reportgen
from reportgen.engine.parts import PART_TYPES
from reportgen.materials.library import load_library
from reportgen.report.figures.sketches import SKETCHES
from reportgen.report.wording import phrases, translated_remarks
from reportgen.resources import LANGUAGES
from reportgen.spec.fields import CAUTIONS, FIGURES, INPUTS


def example(name):
    return reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / name)))


def test_a_simple_sleeve():
    pages = page_texts(example("idler-bush.yaml"))
    assert len(pages) == 2
    for number, page in enumerate(pages, 1):
        for expected in ("Conveyor line 4", "010 Idler bush", "Revision B", "2026-12-21", f"Page {number} of 2"):
            assert expected in page
    in_order = [
        "PASS All criteria are met; the governing one is bearing pressure, at a utilisation of 26.7 %.",
        "1 Inputs", "Radial load (2 kN) F 2000 N", "d = 25 mm", "Material: Sintered bronze", "Source: Placeholder",
        "2 Results", "25 mm · 30 mm = 750 mm²", "3 Assessment", "2.667 10 N/mm² 26.7 % PASS", "Operating point",
        "4 Calculation basis", "Hydrodynamic running", "5 Sign-off", "qualified person",
        hashlib.sha256((SPECS / "idler-bush.yaml").read_bytes()).hexdigest(),
    ]  # fmt: skip
    assert re.search(".*".join(map(re.escape, in_order)), " ".join(pages))


def test_a_failing_report_says_what_would_pass():
    """0.8 · 0.55 N/mm²·m/s · 256 mm² / 0.754 m/s is 149.4 N."""
    text = pdf_text(example("fan-failing.yaml"))
    assert "FAIL, with 1 reservation The design exceeds its limits; the governing criterion is p·v value" in text
    assert "Lower the radial load from 240 N to 149 N or less." in text


def test_cases_and_revisions():
    text = pdf_text(example("load-cases.yaml"))
    assert "Case 4: Jammed" in text and "B 2026-12-21 Preparer Jam load added" in text
    cases = [{"name": "calm", "share": "50 %"}, {"name": "storm", "share": "50 %", "load": "7 kN"}]
    assert "criterion, bearing pressure in the case “storm”, is" in pdf_text(
        reportgen.render(rate(but(SLEEVE, cases=cases)))
    )


def test_a_lead_screw_has_both_charts_and_its_constants():
    pdf = example("lead-screw.yaml")
    assert sum(tag["/S"] == "/Figure" for tag in tags(pdf)) == 3
    for expected in ("Travel speed u in mm/s", "206000 N/mm²", "80 % of the critical speed", "safety factor of 2"):
        assert expected in pdf_text(pdf)


def test_the_summary_is_one_page_without_figures():
    pdf = reportgen.render(rate(report={"template": "summary"}))
    (page,) = page_texts(pdf)
    assert re.search("PASS.*Inputs.*Results.*Assessment.*Calculation basis.*qualified person", page)
    assert not any(tag["/S"] == "/Figure" for tag in tags(pdf))


def test_us_units_on_letter_paper():
    pdf = reportgen.render(rate(report={"units": "us", "paper": "letter"}))
    assert list(pdf_reader(pdf).pages[0].mediabox) == [0, 0, 612, 792]
    assert "386.8 psi" in pdf_text(pdf) and "(25 mm)" in pdf_text(pdf)  # 2.667 MPa at 145.04 psi each


def test_german():
    pdf = reportgen.render(rate(but(SLEEVE, service_factor=1.5), but(BRONZE, friction=0.1), report={"language": "de"}))
    text = pdf_text(pdf)
    for expected in (
        "Flächenpressung",
        "Gleitgeschwindigkeit",
        "pv-Wert",
        "Auslastung von 40,0 %",
        "21.12.2026",
        "0,07854",
    ):
        assert expected in text
    assert not re.findall(r"\d\.\d|\b(?:the|and|of|allow)\b", re.sub(r"21\.12\.2026|reportgen [\d.]+", "", text))
    assert pdf_reader(pdf).root_object["/Lang"] == "de"


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_has_every_key_and_placeholder(language):
    def shape(found):
        return {key: {name for _, name, _, _ in string.Formatter().parse(text) if name} for key, text in found.items()}

    assert shape(phrases(language)) == shape(phrases("en"))


def test_all_that_the_engine_can_say_has_its_words():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "reportgen" / "engine").rglob("*.py"))
    codes = {
        *re.findall(r'\.note\(\s*"(\w+)"', source),
        *re.findall(r'\.note\(.* else "(\w+)", \w+=', source),
        *CAUTIONS,
    }
    keys = {f"note.{code.replace('_', '-')}" for code in codes}
    keys |= {f"result.{id}" for id in re.findall(r'\.result\(\s*"(\w+)"', source)}
    keys |= {f"input.{key}" for key in INPUTS | FIGURES if key not in ("cases", "size")}  # a size is split up
    keys |= {f"part.{name}.{key}" for name in PART_TYPES for key in ("name", "sketch", "pressure")}
    assert len(codes) > 25 and not keys - phrases("en").keys()
    assert SKETCHES.keys() == PART_TYPES.keys()


@pytest.mark.parametrize("language", sorted(set(LANGUAGES) - {"en"}))
def test_every_remark_of_the_library_is_translated_with_its_figures(language):
    translated = translated_remarks(language)
    remarks = {each.remark for entry in load_library().values() for each in (entry, *entry.provisos)}
    assert translated.keys() == remarks - {""}
    for english, other in translated.items():
        assert sorted(re.findall(r"\d+", english)) == sorted(re.findall(r"\d+", other))


def test_a_german_report_has_the_librarys_remark_in_german():
    assert "Enthält Blei." in pdf_text(reportgen.render(rate(SLEEVE, "ggb-du", report={"language": "de"})))


@pytest.mark.parametrize("typed", ["60", "0"])
def test_a_temperature_in_fahrenheit_is_printed_as_it_was_typed(typed):
    material = but(BRONZE, temperature_min="-20 °F", temperature_max="200 °F")
    text = pdf_text(reportgen.render(rate(but(SLEEVE, temperature=f"{typed} °F"), material, report={"units": "us"})))
    assert f"T {typed} °F" in text and "−20 °F" in text and f"{typed}.00" not in text


def test_an_estimated_temperature_has_the_digits_of_its_step_everywhere():
    text = pdf_text(reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / "heat.yaml"))))
    assert set(re.findall(r"\b66\.\d+", text)) == {"66.1"}


def test_a_thicker_pin_is_followed_by_a_thicker_stock_size_and_not_by_a_shorter_one():
    """The pin's bending stress falls with the bush's length too, so 25 × 10 mm would pass."""
    pin = {"name": "Pin", "value": "=inputs.load*inputs.length/inputs.diameter^3", "limit": "4.5 MPa"}
    (remedy,) = (each for each in rate(checks=[pin]).remedies if each.changes[0].key == "diameter")
    assert remedy.stock is None or remedy.stock.bore > 25
