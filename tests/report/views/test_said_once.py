"""What load cases or a dossier's parts share is printed once, and no step is lost by it."""

import re
from pathlib import Path

import pypdfium2
import pytest
import yaml
from support import (
    BRONZE,
    NUT,
    ROOT,
    SLEEVE,
    SPECS,
    assert_tidy,
    but,
    cli,
    page_texts,
    pdf_text,
    rate,
    spec_text,
    tags,
    write,
)

import reportgen
from reportgen.materials.library import load_library
from reportgen.report.citations import source_of
from reportgen.report.views.alike import spans
from reportgen.report.wording import Wording, phrases
from reportgen.spec.model import Material, Origin

CASES = [
    {"name": "Start", "share": "10 %", "load": "6 kN"},
    {"name": "Run", "share": "90 %", "load": "3 kN"},
    {"name": "Jam", "motion": "static", "load": "9 kN"},
]
WITH_CASES = but(SLEEVE, load=None, temperature="30 °C", cases=CASES)
COPY_SITES = re.compile(r"github\.com|scribd\.com|yumpu|dokumen\.tips/|mydoc123\.com|sekorm\.com|ebookservice|digilib")


def formulas(pdf):
    return [str(tag["/Alt"]) for tag in tags(pdf) if tag["/S"] == "/Formula"]


def outcome(formula):
    return formula.split(" = ")[0], formula.split(" = ")[-1]


def test_a_step_a_check_and_an_input_that_all_cases_share_stand_once():
    pdf = reportgen.render(rate(WITH_CASES, "ggb-du"))
    symbols = [formula.split(" = ")[0] for formula in formulas(pdf)]
    assert (symbols.count("v"), symbols.count("p")) == (1, 3)
    assert symbols.index("v") < symbols.index("pv")
    text = pdf_text(pdf)
    assert "Cases 1, 2" in text and text.count("T ≤ T") == 1 and text.count("v ≤ vallow") - text.count("pv ≤") <= 1
    assert "Speed n 60 min" in text and "Radial load F in N" in text


def test_a_step_that_differs_in_one_case_stays_with_each():
    cases = [*CASES, {"name": "Fast", "share": "0 %", "load": "1 kN", "speed": "90 rpm"}]
    symbols = [formula.split(" = ")[0] for formula in formulas(reportgen.render(rate(but(WITH_CASES, cases=cases))))]
    assert symbols.count("v") == 3


def test_a_check_that_only_the_case_at_rest_has_otherwise_stands_once_for_the_others():
    cases = [case | {"load": "3 kN"} for case in CASES]
    text = pdf_text(reportgen.render(rate(but(WITH_CASES, cases=cases), "ggb-du")))
    assert (text.count("p ≤ pallow"), text.count("p ≤ pstatic")) == (1, 1)


def test_a_converted_limit_reads_the_same_in_every_case():
    """4000 psi is 27.58 N/mm². 8.401 over 27.6 would give 30.4 % in place of 30.5 %; 4 over it is 14.5 % either way."""
    cases = [{"name": name, "share": "50 %", "load": load} for name, load in (("A", "6301 N"), ("B", "3 kN"))]
    text = pdf_text(reportgen.render(rate(but(SLEEVE, cases=cases, load=None), but(BRONZE, p_allow="4000 psi"))))
    assert "8.401 27.58" in text and "4 27.58" in text


def test_a_reservation_is_not_repeated_among_the_notes():
    text = pdf_text(reportgen.render(rate(but(NUT, lubrication="grease"), "sae-660", "lead_screw")))
    assert text.count("stand in for") == 1


def test_a_word_that_gives_several_inputs_is_quoted_once():
    text = pdf_text(reportgen.render(rate(but(SLEEVE, diameter=None, length=None, size="25x28x30 mm"))))
    assert text.count("read from “size”") == 1 and "Shaft diameter, outer diameter, bearing length: read" in text


def test_a_group_that_runs_over_a_page_has_its_title_again():
    cases = [{"name": f"Duty {n}", "share": "5 %", "load": f"{1000 + 40 * n} N"} for n in range(20)]
    pages = page_texts(reportgen.render(rate(but(SLEEVE, cases=cases, load=None), "ggb-du")))
    tops = [page.split("Step Result Formula Ref. ")[1] for page in pages if "Step Result Formula Ref. " in page]
    assert len(tops) > 2 and all(top.startswith(("Case ", "All cases")) for top in tops)


@pytest.mark.parametrize("name", ["fan-failing", "life", "rocker-marginal", "thrust-washer"])
def test_the_sign_off_shares_its_page_with_a_whole_section(name):
    last = page_texts(reportgen.render(reportgen.assess(reportgen.load_spec(SPECS / f"{name}.yaml"))))[-1]
    assert "Calculation basis" in last and "Sign-off" in last


def test_two_tables_of_one_material_list_all_their_parts_by_names_that_differ():
    """GGB DU allows another p·v in oil than dry."""
    for number in range(15):
        part = {"name": f"Bush {number}", "position": str(100 + max(number, 1))}
        inputs = but(SLEEVE, lubrication="dry" if number else "oil", service_factor=1.5 if number else None)
        write(f"m/{number:02}.yaml", spec_text(inputs, "ggb-du", part=part, report={"template": "summary"}))
    cli("build", "m", "-o", "out", "--dossier", "all.pdf")
    text = pdf_text("all.pdf")
    assert "for 101 Bush 0" in text and f"for 101 Bush 1, {', '.join(map(str, range(102, 115)))}" in text
    assert "multiplies the loads. (all but 101 Bush 0)" in text
    assert text.count("The notes on this material stand at the front") == 15


def test_runs_of_numbers():
    assert spans([1, 2, 3, 4, 6, 8, 9]) == "1–4, 6, 8, 9"


def test_a_base_is_named_once():
    write("_base.yaml", spec_text({"service_factor": 1.25, "temperature": "30 °C", "length": "30 mm"}, "ggb-du"))
    write("a.yaml", spec_text(but(WITH_CASES, temperature=None, length=None), None, extends="_base.yaml"))
    text = pdf_text(reportgen.render(reportgen.assess(reportgen.load_spec("a.yaml"))))
    (line,) = re.findall(r"([^.]*): from _base\.yaml", text)
    assert all(name in line.lower() for name in ("service factor", "temperature", "bearing length", "material"))


@pytest.fixture
def machine():
    shared = {"figures": [{"image": str(SPECS / "_company" / "logo.png"), "caption": "Forces on the frame"}]}
    write("m/_base.yaml", spec_text({}, "schaeffler-e40", report=shared))
    for position, inputs in (("10", SLEEVE), ("20", but(SLEEVE, load="4 kN")), ("30", WITH_CASES)):
        part = {"name": f"Bush {position}", "position": position}
        write(f"m/{position}.yaml", spec_text(inputs, None, part=part, extends="_base.yaml"))


def test_a_dossier_prints_what_its_parts_share_once_and_loses_no_step(machine):
    cli("build", "m", "-o", "out", "--dossier", "all.pdf")
    text = pdf_text("all.pdf")
    for once in ("Figure 1: Forces", "The p·v method for dry", "catalogue HG 1 (August 2014)", "2012, pp. 9–16"):
        assert text.count(once) == 1, once
        assert once in pdf_text("out/10.pdf")
    alone = [outcome(formula) for position in ("10", "20", "30") for formula in formulas(f"out/{position}.pdf")]
    assert list(map(outcome, formulas("all.pdf"))) == alone
    labels = set(re.findall(r"\[([A-Z][a-z]{2}\d*)]", text))
    assert labels and all(re.search(rf"\[{label}] [A-Z][^[]+\.", text) for label in labels)
    assert_tidy("all.pdf")


def test_a_companys_template_keeps_its_parts_complete(machine):
    cli("build", "m", "-o", "out", "--dossier", "all.pdf", "--template", SPECS / "_company" / "report.xml.j2")
    assert pdf_text("all.pdf").count("The p·v method for dry") == 3


def test_the_overview_gives_size_load_life_headroom_and_an_unusual_threshold():
    """0.7 · 10 MPa · 750 mm² is 5250 N, which is 2.625 times the load."""
    write("a.yaml", spec_text(criteria={"marginal_above": "70 %"}))
    cli("build", "a.yaml", SPECS / "life.yaml", "-o", "out", "--dossier", "all.pdf")
    overview = page_texts("all.pdf")[1]
    assert all(each in overview for each in ("25 × 30 mm", "2000 N", "× 2.62", "passes to 70 %", "17000 h"))


def test_open_reservations_come_before_accepted_ones():
    accepted = [{"code": "limit-not-rated", "reason": "Agreed", "by": "Checker"}]
    material = {"name": "M", "p_allow": "10 MPa", "v_allow": "not rated", "pv_allow": "2 MPa*m/s"}
    write("a.yaml", spec_text(but(SLEEVE, operating_time="9 h"), material, accepted=accepted))
    cli("build", "a.yaml", "-o", "out", "--dossier", "all.pdf")
    for page in page_texts("all.pdf")[:2] + page_texts("out/a.pdf")[:1]:
        assert page.index("no wear factor") < page.index("Agreed")


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_report_prints_the_address_of_a_copy_but_says_where_it_was_read(language):
    words = Wording(language, "si")
    for entry in load_library().values():
        cited = source_of(Material("", {}, entry.source, origin=Origin(entry.id)), words)
        assert not COPY_SITES.search(cited.replace("dokumen.tips,", "")), entry.id
        assert not COPY_SITES.search(entry.source) or re.search("copy|Kopie|kopie|GitHub|OCR", cited), entry.id
    assert not any(COPY_SITES.search(phrase) for phrase in phrases(language).values())
    assert "github.com" in cli("materials", "schaeffler-e40").stdout


def test_a_german_report_names_the_librarys_materials_in_german():
    text = pdf_text(reportgen.render(rate(SLEEVE, "schaeffler-e40", report={"language": "de"})))
    assert "Schaeffler E40 (Stahl / Sinterbronze / PTFE + MoS2)" in text and "Textkopie auf GitHub" in text
    german = yaml.safe_load((ROOT / "templates/languages/remarks/names-to-de.yaml").read_bytes())
    names = {entry.name for entry in load_library().values()}
    in_english = {name for name in names if re.search(r"\b(?!igus|iglid)[a-z]{4,}", name)}
    assert in_english <= german.keys() <= names


def test_every_summary_is_set_in_one_size_of_type():
    def size_of_title(inputs, material):
        page = pypdfium2.PdfDocument(reportgen.render(rate(inputs, material, report={"template": "summary"})))[0]
        text = page.get_textpage()
        at, _ = text.search("Calculation summary").get_next()
        _, bottom, _, top = text.get_charbox(at)
        return round(top - bottom, 2)

    assert size_of_title(SLEEVE, "ggb-du") == size_of_title(but(WITH_CASES, required_life="9 h"), "schaeffler-e40")


@pytest.mark.parametrize("notes", range(0, 45, 4))
def test_the_sign_off_never_stands_alone_on_the_last_page(notes):
    pages = page_texts(reportgen.render(rate(report={"notes": [f"Assumption {n}" for n in range(notes)]})))
    assert "Not covered" in pages[-1] or "References" in pages[-1]


def test_unread_text_stands_on_page_one_in_any_template_and_script():
    write("list.csv", "Name,Diameter (mm),Length (mm),Load (N),Speed (rpm),Colour\nBush,25,30,2000,60,blue 🦩\n")
    write("_base.yaml", "project: P\nmaterial: ggb-du\n")
    write("own.xml", "<report><p>{{ verdict.word }}</p></report>")
    for template in ("report", "summary", "own.xml"):
        cli("build", "list.csv", "--base", "_base.yaml", "-o", template[:3], "--template", template)
        (pdf,) = Path(template[:3]).rglob("*.pdf")
        assert "Colour: blue [U+1F9A9]" in page_texts(pdf)[0]


def test_check_prints_the_answers():
    """M = μ·F·d/2 = 0.25 · 2400 N · 12.5 mm."""
    write("a.yaml", spec_text(but(SLEEVE, service_factor=1.2), "ggb-du"))
    printed = " ".join(cli("check", "a.yaml").stdout.split())
    assert "Service factor 1.2; Friction torque 7.5 N·m; Friction power" in printed
    assert "Rating life 17000 h" in " ".join(cli("check", SPECS / "life.yaml").stdout.split())
