"""`report.figures`, `report.sources` and `report.attachments`, on the real PDFs."""

import hashlib
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image
from support import BRONZE, SLEEVE, assert_tidy, but, cli, pdf_reader, pdf_text, refusal, spec_text, tags, write

from reportgen import limits

SHEET = b"%PDF-1.4 a signed data sheet, with its /ByteRange"
REPORT = {
    "figures": [{"image": "forces.png", "caption": "Forces on the <lever> & pin"}],
    "attachments": [{"file": "data/Data sheet.pdf", "description": "The maker's figures"}, "notes.txt"],
    "sources": {"load": "Free-body diagram, figure 1", "p_allow": "Data sheet, p. 2"},
}


@pytest.fixture(autouse=True)
def files(in_a_folder_of_its_own):
    write("job/data/Data sheet.pdf", SHEET)
    write("job/notes.txt", "Measured in May")
    Image.new("RGB", (600, 300), (200, 0, 0)).save("job/forces.png")


def build(report=REPORT, *options, status=0, **blocks):
    outcome = cli("build", write("job/a.yaml", spec_text(report=report, **blocks)), *options, status=status)
    return outcome.stderr if status else pdf_text("output/a.pdf")


@pytest.mark.parametrize("template", ["report", "own.xml"])
@pytest.mark.parametrize("kind", ["png", "jpg"])
def test_a_figure_is_printed_with_its_caption(template, kind):
    write("own.xml", "<report><p>{{ verdict.word }}</p></report>")
    Image.new("RGB", (600, 300), (200, 0, 0)).save(f"job/red.{kind}")
    text = build(
        {"figures": [{"image": f"red.{kind}", "caption": "Forces on the <lever> & pin"}]}, "--template", template
    )
    assert "Figure 1: Forces on the <lever> & pin" in text and f"red.{kind} The original of figure 1" in text
    assert "Forces on the <lever> & pin" in [tag.get("/Alt") for tag in tags("output/a.pdf")]
    pixels = [
        page.render(scale=0.25).to_pil().convert("RGB").getcolors(99999)
        for page in pypdfium2.PdfDocument("output/a.pdf")
    ]
    assert sum(count for page in pixels for count, (red, green, _) in page if red > 190 and green < 10) > 5000


@pytest.mark.parametrize("template", ["report", "summary"])
def test_sources_stand_beside_their_inputs_and_files_are_listed(template):
    text = build(REPORT, "--template", template)
    assert_tidy("output/a.pdf")
    assert "2000 N Source: Free-body diagram, figure 1" in text and "10 N/mm² Source: Data sheet, p. 2" in text
    assert f"Data-sheet.pdf The maker's figures 0.1 kB SHA-256: {hashlib.sha256(SHEET).hexdigest()}" in text


def test_extract_returns_the_files_and_the_resolved_spec_stands_alone():
    build()
    build()  # the data sheet's signature is not taken for the report's
    cli("verify", "output/a.pdf")
    cli("extract", "output/a.pdf", "-o", "back")
    assert Path("back/Data-sheet.pdf").read_bytes() == SHEET
    assert Path("back/forces.png").read_bytes() == Path("job/forces.png").read_bytes()
    cli("build", write("alone/a.yaml", Path("back/a.resolved.yaml").read_bytes()), "-o", "again")
    cli("verify", "again/a.pdf")
    assert "Source: Free-body diagram, figure 1" in pdf_text("again/a.pdf")


def test_verify_names_an_attachment_that_was_swapped():
    import pypdf

    build()
    writer = pypdf.PdfWriter(clone_from="output/a.pdf")
    (attachment,) = [each for each in writer.attachment_list if each.name == "notes.txt"]
    attachment.pdf_object["/EF"]["/F"].get_object().set_data(b"Measured in June")
    writer.write("swapped.pdf")
    assert "'notes.txt' was changed" in cli("verify", "swapped.pdf", status=1).output
    assert "'notes.txt' was changed" in cli("extract", "swapped.pdf").stderr


def test_no_attachment_takes_the_name_of_another_file():
    names = ["a.yaml", "a.resolved.yaml", "a.results.json", "NOTES.txt", "Maßblatt"]
    build({"attachments": ["notes.txt", *(str(write(f"job/x/{name}", name).relative_to("job")) for name in names)]})
    cli("verify", "output/a.pdf")
    cli("extract", "output/a.pdf", "-o", "back")
    found = {path.name: path.read_text(encoding="utf-8") for path in Path("back").iterdir() if path.is_file()}
    assert [
        found[name] for name in ("a-2.yaml", "a.resolved-2.yaml", "a.results-2.json", "NOTES-2.txt", "Maßblatt")
    ] == names


def test_a_dossier_embeds_a_shared_file_once():
    write("job/_base.yaml", "report: {attachments: notes.txt, figures: [{image: forces.png, caption: Forces}]}")
    for name in "ab":
        write(f"job/parts/{name}.yaml", spec_text(part=name, extends="../_base.yaml"))
    cli("build", "job/parts", "--dossier", "d.pdf")
    cli("verify", "d.pdf")
    assert [name for name in pdf_reader("d.pdf").attachments if "yaml" not in name] == [
        "dossier.results.json",
        "forces.png",
        "notes.txt",
    ]
    assert pdf_text("d.pdf").count("Figure 1: Forces") == 1  # it is printed once too


@pytest.mark.parametrize(
    ("report", "message"),
    [
        ({"attachments": ["none.pdf"]}, "report.attachments[1]: job/none.pdf: no such file"),
        ({"attachments": ["data"]}, "is not a regular file"),
        ({"attachments": ["large.bin"]}, "is larger than the limit of 20 MB"),
        ({"attachments": ["notes.txt"] * 51}, "report.attachments[51]: job/notes.txt: passes the limit of 50"),
        ({"attachments": [{"description": "x"}]}, "report.attachments[1].file: is missing"),
        ({"figures": [{"image": "notes.txt", "caption": "x"}]}, "is not a readable PNG or JPEG"),
        ({"figures": ["forces.png"]}, "report.figures[1].caption: is missing"),
        ({"sources": "A drawing"}, 'expected indented lines of "key: text"'),
    ],
)
def test_a_fault_is_located_in_the_spec(report, message):
    with Path("job/large.bin").open("wb") as file:
        file.truncate(limits.ATTACHMENT_BYTES + 1)
    error = build(report, status=2)
    assert error.startswith("job/a.yaml:") and message in error and not Path("output/a.pdf").exists()
    assert message in cli("check", "job/a.yaml", status=2).stderr


def test_a_source_for_an_input_that_the_part_lacks_is_refused():
    assert "report.sources.stroke: names no input" in refusal(report={"sources": {"stroke": "Drawing 12"}})


def test_a_source_may_use_the_trades_word_and_name_an_input_of_the_cases():
    cases = [{"name": "only", "share": "100 %"}]
    assert "Radial load, source: Test 7" in build(
        {"sources": {"Radialkraft": "Test 7"}}, inputs=but(SLEEVE, cases=cases)
    )


def test_an_inherited_source_does_not_outlive_its_figure():
    sources = {"load": "Old test", "speed": "Motor plate", "diameter": "Drawing 12", "stroke": "Idle here"}
    write("job/_base.yaml", spec_text({"load": "1 kN", "speed": "60 rpm"}, BRONZE, report={"sources": sources}))
    text = build(None, inputs=but(SLEEVE, speed=None), material=None, extends="_base.yaml")
    assert "Source: Motor plate" in text and "_base.yaml" in text and "Source: Drawing 12" in text
    assert "Old test" not in text and "Idle here" not in text


def test_a_missing_file_of_the_earlier_revision_stops_no_comparison():
    write("old.yaml", spec_text(report={"attachments": ["gone.pdf"]}))
    assert "has changed since old.yaml" in build(None, "--compare", "old.yaml")


def test_a_file_under_another_name_keeps_its_own_in_the_list():
    write("job/copy.txt", "Measured in May")
    write("job/other/notes.txt", "Measured in June")
    text = build({"attachments": ["notes.txt", "notes.txt", "copy.txt", "other/notes.txt"]})
    assert text.count("notes.txt 0.1 kB") == 1
    assert "notes.txt Named copy.txt in the spec" in text and "notes-2.txt Named notes.txt in the spec" in text


def test_a_summary_keeps_the_caption_of_a_figure():
    assert "figure 1: Forces on the <lever> & pin" in build(REPORT, "--template", "summary")


@pytest.mark.parametrize(
    "report",
    [
        {"Abbildungen": [{"Datei": "forces.png", "Titel": "Kräfte"}], "Anhänge": ["notes.txt"]},
        {"figures": [{"file": "forces.png", "title": "Kräfte"}], "attachments": [{"path": "notes.txt"}]},
    ],
)
def test_everyday_words_for_figures_and_attachments(report):
    text = build(report)
    assert "Figure 1: Kräfte" in text and "notes.txt" in text


def test_two_sources_for_one_input_are_refused_and_so_is_every_unknown_key():
    error = build({"sources": {"load": "A", "force": "B", "stroke": "C", "swing": "D"}}, status=2)
    assert "sources.force: names the same input as report.sources.load" in error
    assert "sources.stroke: names no input" in error and "sources.swing: names no input" in error


def test_sources_of_the_size_the_material_and_a_limit_that_is_not_rated():
    sources = {"size": "Drawing 12", "length": "Measured", "Werkstoff": "Order 5", "material.v_allow": "Asked"}
    text = build({"sources": sources}, material=but(BRONZE, v_allow="not rated"))
    assert "25 mm Source: Drawing 12" in text and "30 mm Source: Measured" in text
    assert "Material, source: Order 5" in text and "no figure Source: Asked" in text
    cli("verify", "output/a.pdf")


def test_the_source_of_a_part_number():
    blocks = {"part": {"name": "Bush", "designation": "EGB2530-E40"}, "material": None}
    text = build({"sources": {"part number": "Parts list"}}, inputs=but(SLEEVE, diameter=None, length=None), **blocks)
    assert "EGB2530-E40 Source: Parts list" in text
    cli("verify", "output/a.pdf")


def test_the_source_of_a_material_does_not_pass_to_another():
    write("job/_base.yaml", "material: ggb-du\nreport: {sources: {material: Order 5}}")
    assert "Order 5" in build(None, material=None, extends="_base.yaml")
    assert "Order 5" not in build(None, material="csb-epb12", extends="_base.yaml")
