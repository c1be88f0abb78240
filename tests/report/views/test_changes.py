"""`build --compare`. On 750 mm², 2 kN is 2.667 MPa, and 7 kN is 9.333 MPa: 93.3 % of the limit."""

from pathlib import Path

import pypdf
import pytest
from support import BRONZE, ROOT, SLEEVE, assert_tidy, but, cli, page_texts, pdf_text, spec_text, write

from reportgen.engine.corrections import Correction
from reportgen.report.wording import phrases

HEAVIER = but(SLEEVE, load="7 kN", operating_time="100 h")


def changes_in(pdf):
    assert_tidy(pdf)
    return pdf_text(pdf).partition("Changes since the earlier revision")[2]


@pytest.mark.parametrize("old", ["a.yaml", "old/a.pdf"])
@pytest.mark.parametrize("template", ["report", "summary", "own.xml"])
def test_changed_inputs_results_and_ratings(old, template):
    write("own.xml", "<report><p>{{ verdict.word }}</p></report>")
    project = {"name": "Test", "date": "2026-11-02", "revision": "A"}
    cli("build", write("a.yaml", spec_text(project=project)), "-o", "old")
    cli("build", write("b.yaml", spec_text(HEAVIER)), "--compare", old, "--template", template)
    text = changes_in("output/b.pdf")
    for expected in (
        f"Compared with {old.removeprefix('old/')} (revision A, 2026-11-02), which was rated PASS.",
        "Radial load 2 kN 7 kN",
        "Operating time – 100 h",
        "Bearing pressure PASS, 26.7 % MARGINAL, 93.3 %",
        "Overall rating PASS MARGINAL, with 1 reservation",
        "remove the time. – applies",
    ):
        assert expected in text
    assert "Sliding velocity" not in text.partition("Sign-off")[0]
    cli("verify", "output/b.pdf")


def test_a_report_may_be_compared_with_the_file_that_it_replaces():
    cli("build", write("a.yaml", spec_text()))
    cli("build", write("a.yaml", spec_text(but(SLEEVE, load="2000 N"))), "--compare", "output/a.pdf")
    assert "No input, result or rating has changed since a.pdf" in page_texts("output/a.pdf")[0]


def test_cases_and_curves_in_german_and_us_units():
    def spec(load, factor):
        cases = [{"name": "Sturm [1]", "share": "100 %", "load": load}]
        material = but(BRONZE, p_derating={"20 °C": 1, "100 °C": factor})
        return spec_text(but(SLEEVE, load=None, cases=cases), material)

    write("a.yaml", spec("2.5 kN", 0.5))
    cli("build", write("b.yaml", spec("3 kN", 0.4)), "--compare", "a.yaml", "--language", "de", "--units", "us")
    text = pdf_text("output/b.pdf")
    assert "Radialkraft (Sturm [1]) 2,5 kN 3 kN" in text and "100 °C 0,5 0,4" in text
    assert "483,5 psi" not in text and "(Sturm [1]) ERFÜLLT," in text  # a step between is not compared


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_dossier_lists_the_parts_that_changed_came_and_went(jobs):
    for folder, parts in (("old", ("Kept", "Loaded", "Gone")), ("new", ("Kept", "Loaded", "Added"))):
        for name in parts:
            inputs = HEAVIER if (folder, name) == ("new", "Loaded") else SLEEVE
            write(f"{folder}/{name}.yaml", spec_text(inputs, part=name))
    cli("build", "old", "-o", "first", "--dossier", "first.pdf")
    cli("build", "new", "--compare", "first.pdf", "--dossier", "second.pdf", "-j", jobs)
    text = changes_in("second.pdf")
    assert "Unchanged parts: 1 of 3" in text and "Radial load 2 kN 7 kN" in text
    assert (
        "Changed Loaded PASS, 26.7 % MARGINAL, 93.3 %, with 1 reservation New, or not rated before Added – PASS "
        "Removed, or no longer rated Gone PASS –"
    ) in text
    assert "This part is not rated in first.pdf" in pdf_text("output/Added.pdf")
    assert "Radial load 2 kN 7 kN" in changes_in("output/Loaded.pdf")


def test_a_report_of_the_first_release():
    fixtures = ROOT / "tests" / "fixtures" / "format-1"
    cli("build", fixtures / "spec.yaml", "--compare", fixtures / "signed-report.pdf")
    assert "signed-report.pdf" in pdf_text("output/spec.pdf")


def test_a_verdict_of_the_first_release_is_quoted_without_reservations():
    old = ROOT / "tests" / "fixtures" / "format-1" / "corrected-dossier.pdf"
    cli("extract", old, "-o", "back")
    cli("build", *sorted(Path("back").glob("*.resolved.yaml")), "--compare", old, "--dossier", "d.pdf")
    text = pdf_text("d.pdf")
    assert "did not yet state reservations" in text and "static pressure limit (static-limit)" in text
    assert "which was rated PASS." in text and "which was rated PASS, with" not in text


def test_a_missing_revision_stops_the_build():
    assert (
        "old.pdf: no such file" in cli("build", write("a.yaml", spec_text()), "--compare", "old.pdf", status=2).stderr
    )


def test_a_part_is_known_again_by_its_name_or_its_position():
    revisions = {
        "old": (("10", "Crank"), ("20", "Roller"), ("30", "Gone")),
        "new": (("10", "Crankshaft"), ("30", "Roller")),
    }
    for folder, parts in revisions.items():
        for position, name in parts:
            write(f"{folder}/{name}.yaml", spec_text(part={"name": name, "position": position}))
    cli("build", "new", "--compare", "old", "--dossier", "d.pdf")
    assert (
        "Changed 10 Crankshaft (was 10 Crank) PASS, 26.7 % PASS, 26.7 % "
        "30 Roller (was 20 Roller) PASS, 26.7 % PASS, 26.7 % "
        "Removed, or no longer rated 30 Gone"
    ) in changes_in("d.pdf")
    assert "Part Crank Crankshaft" in changes_in("output/Crankshaft.pdf")
    assert "Position 20 30" in changes_in("output/Roller.pdf")


def test_a_renamed_case_is_one_change():
    def spec(name, load):
        cases = [{"name": "calm", "share": "50 %"}, {"name": name, "share": "50 %", "load": load}]
        return spec_text(but(SLEEVE, cases=cases))

    write("a.yaml", spec("wind", "3 kN"))
    cli("build", write("b.yaml", spec("storm", "6 kN")), "--compare", "a.yaml")
    text = changes_in("output/b.pdf")
    assert "Inputs Load case wind storm Radial load (storm) 3 kN 6 kN" in text
    assert "Bearing pressure (storm) PASS, 40.0 % PASS, 80.0 %" in text and "(wind)" not in text


def test_results_that_do_not_follow_from_their_spec_are_not_repeated():
    cli("build", write("a.yaml", spec_text(HEAVIER)), "-o", "old")
    writer = pypdf.PdfWriter(clone_from="old/a.pdf")
    (results,) = [each for each in writer.attachment_list if each.name == "a.results.json"]
    results.pdf_object["/EF"]["/F"].get_object().set_data(results.content.replace(b'"marginal"', b'"pass"'))
    writer.write("edited.pdf")
    assert "do not follow from its spec" in cli("build", "a.yaml", "--compare", "edited.pdf", status=2).stderr
    assert not Path("output/a.pdf").exists()


def test_an_earlier_report_that_lost_a_page_only_warns():
    cli("build", write("a.yaml", spec_text()), "-o", "old")
    writer = pypdf.PdfWriter(clone_from="old/a.pdf")
    writer.remove_page(1)
    writer.write("filed.pdf")
    assert "warning: filed.pdf: does not verify" in cli("build", "a.yaml", "--compare", "filed.pdf").stderr
    assert "No input, result or rating has changed" in pdf_text("output/a.pdf")


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_correction_has_a_name(language):
    named = {key.rpartition(".")[2] for key in phrases(language) if key.startswith("changes.correction.")}
    assert named == {correction.id for correction in Correction}


def test_a_folder_of_reports_is_an_earlier_revision():
    for name in "ab":
        write(f"s/{name}.yaml", spec_text(part=name))
    cli("build", "s", "--dossier", "output/all.pdf")
    write("s/b.yaml", spec_text(HEAVIER, part="b"))
    cli("build", "s", "--compare", "output", "--dossier", "d.pdf")
    assert "Unchanged parts: 1 of 2" in pdf_text("d.pdf") and "Radial load 2 kN 7 kN" in changes_in("output/b.pdf")
    assert "both rate 'b', differently" in cli("build", "s", "--compare", "output", status=2).stderr


def test_a_change_that_cases_share_is_one_row():
    cases = [{"name": name, "share": "50 %", "load": "1 kN"} for name in ("Up", "Down")]
    write("a.yaml", spec_text(but(SLEEVE, cases=cases, load=None)))
    write("b.yaml", spec_text(but(SLEEVE, cases=cases, load=None, speed="90 rpm")))
    cli("build", "b.yaml", "--compare", "a.yaml")
    text = changes_in("output/b.pdf")
    assert "Speed (all cases) 60 rpm 90 rpm" in text and text.count("90 rpm") == 1
