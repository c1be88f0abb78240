import json
import random
from pathlib import Path

import pypdf
import pytest
from keys import append, authority, sign, sign_all
from pyhanko.pdf_utils import generic
from reports import FIXTURES, PDF, failure
from support import SLEEVE, but, cli, cli_json, pdf_reader, spec_text, write

from reportgen import limits
from reportgen.report.record.attachments import sha256


@pytest.fixture(autouse=True)
def failing_report():
    cli("build", write("a.yaml", spec_text(but(SLEEVE, load="9 kN"))))


def resave(replacements):
    """Save the file anew, with other contents for some of its embedded files."""
    writer = pypdf.PdfWriter(clone_from=PDF)
    names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    for name, file in zip(names[::2], names[1::2], strict=True):
        if name in replacements:
            file.get_object()["/EF"]["/F"].set_data(replacements[name])
    writer.write(PDF)


def embedded(name, pdf=PDF):
    return pdf_reader(pdf).attachments[name][0]


@pytest.mark.parametrize("signed", [False, True])
def test_a_changed_byte(signed):
    if signed:
        sign(PDF, "prepared")
    whole = PDF.read_bytes()
    body = whole.index(b"%%EOF")
    for position in random.Random(1).sample(range(100, body), 25):
        PDF.write_bytes(whole[:position] + bytes([whole[position] ^ 1]) + whole[position + 1 :])
        assert "chang" in failure(), position


@pytest.mark.parametrize("signed", [False, True])
def test_trailing_bytes(signed):
    if signed:
        sign_all(PDF)
    PDF.write_bytes(PDF.read_bytes() + b"\n% more\n")
    assert any(words in failure() for words in ("appended", "changed"))


def paint_over(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 999 999 re f")))


def cover_with_a_note(writer):
    page = writer.find_page_for_modification(0)[0]
    note = {"/Type": generic.pdf_name("/Annot"), "/Subtype": generic.pdf_name("/FreeText")}
    writer.register_annotation(
        page, writer.add_object(generic.DictionaryObject({generic.pdf_name(k): v for k, v in note.items()}))
    )


@pytest.mark.parametrize("change", [paint_over, cover_with_a_note])
def test_an_appended_page_change(change):
    sign_all(PDF)
    append(PDF, change)
    assert "'approved' is not intact" in failure()


def test_a_page_replaced_under_a_new_generation_number():
    sign(PDF, "prepared")
    data, reader = PDF.read_bytes(), pdf_reader(PDF)
    number, trailer = reader.pages[0].raw_get("/Contents").idnum, reader.trailer
    body = b"\n%d 1 obj\n<</Length 0>>\nstream\n\nendstream\nendobj\n" % number
    table = b"xref\n%d 1\n%010d 00001 n \ntrailer\n<</Size %d/Root %d 0 R/Prev %s>>\nstartxref\n%d\n%%%%EOF\n"
    previous, root = data.split()[-2], trailer.raw_get("/Root").idnum
    PDF.write_bytes(data + body + table % (number, len(data) + 1, trailer["/Size"], root, previous, len(data + body)))
    assert f"object {number} was replaced" in failure()


def test_a_swapped_attachment_in_a_signed_report():
    def swap(writer):
        file = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][5].get_object()
        file["/EF"][generic.pdf_name("/F")] = writer.add_object(generic.StreamObject(stream_data=b"part: other"))
        writer.update_container(file)

    sign_all(PDF)
    append(PDF, swap)
    assert "'a.yaml' was changed, swapped or removed" in failure() and "not intact" in failure()


def test_all_attachments_of_a_passing_report_under_the_pages_of_a_failing_one():
    cli("build", write("a.yaml", spec_text()), "-o", "passing")
    resave({name: data for name, (data,) in pdf_reader("passing/a.pdf").attachments.items()})
    assert "the pages are not those" in failure()


def test_a_last_signature_cut_off():
    sign(PDF, "prepared")
    sign(PDF, "checked")
    length = PDF.stat().st_size
    sign(PDF, "approved", "--reason", "Trial")
    PDF.write_bytes(PDF.read_bytes()[:length])
    assert "Signatures still missing: approved" in cli("verify", PDF).stdout
    assert "'approved' is missing" in failure("--trust", authority(), "--require", "approved")


@pytest.mark.parametrize(
    ("falsify", "message"),
    [
        (lambda report: report.update(overall="pass"), "overall is stored as 'pass', but recalculates to 'fail'"),
        (lambda report: report["results"][1].update(value=1.0), "p: value is stored as 1.0, but recalculates to 12.0"),
        (lambda report: report["checks"].pop(0), "the check p is missing"),
    ],
)
def test_results_that_do_not_follow_from_the_spec(falsify, message):
    resave({})
    cli("verify", PDF)  # saving it anew is not what gives it away
    results = json.loads(embedded("a.results.json"))
    falsify(results["reports"][0])
    resave({"a.results.json": json.dumps(results).encode()})
    assert message in failure()
    assert "does not verify" in sign(PDF, "prepared", status=1).stderr


def test_an_embedded_spec_cannot_reach_for_other_files():
    resolved, results = b"extends: a.yaml", json.loads(embedded("a.results.json"))
    results["sha256"]["files"]["a.resolved.yaml"] = sha256(resolved)
    resave({"a.resolved.yaml": resolved, "a.results.json": json.dumps(results).encode()})
    assert "not allowed in a resolved spec" in failure()


def test_files_that_are_no_report_or_are_damaged():
    blank = pypdf.PdfWriter()
    blank.add_blank_page(99, 99)
    blank.write("blank.pdf")
    assert "is not a PDF" in cli("verify", "a.yaml", status=2).stderr
    assert "is not a reportgen report" in cli("verify", "blank.pdf", status=2).stderr
    assert "holds no certificate" in cli("verify", PDF, "--trust", "a.yaml", status=2).stderr
    PDF.write_bytes(PDF.read_bytes()[:-200])
    assert "is damaged" in failure()


@pytest.mark.parametrize("command", ["verify", "extract"])
def test_an_embedded_file_that_unpacks_past_the_limit(command, monkeypatch):
    monkeypatch.setattr(limits, "EMBEDDED_FILE_BYTES", limits.MB)
    resave({"a.yaml": bytes(limits.MB + 1)})
    assert "output/a.pdf: unpacks past the limit" in cli(command, PDF, status=2).stderr


def test_extract_stays_in_its_folder_and_overwrites_nothing(tmp_path):
    writer = pypdf.PdfWriter(clone_from=PDF)
    for name in ("../up.txt", "..\\..\\back.txt", f"{tmp_path}/absolute.txt"):
        writer.add_attachment(name, b"x")
    writer.write("odd.pdf")
    cli("extract", "odd.pdf", "-o", "in/here")
    assert sorted(path.parent.name for path in tmp_path.rglob("*.txt")) == ["here"] * 3
    assert Path("in/here/a.yaml").read_bytes() == Path("a.yaml").read_bytes()
    write("mine/a.yaml", "mine")
    assert "exists already" in cli("extract", PDF, "-o", "mine", status=2).stderr
    assert [path.read_text() for path in Path("mine").iterdir()] == ["mine"]


def test_format_1_stays_readable():
    """These files were written by the first release. Never regenerate them."""
    trust = ("--trust", FIXTURES / "authority.pem", "--require", "approved")
    assert cli_json("verify", FIXTURES / "signed-report.pdf", *trust)["reports"][0]["overall"] == "marginal"
    assert cli_json("verify", FIXTURES / "dossier.pdf")["reports"][0]["recalculated"]
    assert cli("diff", FIXTURES / "signed-report.pdf", FIXTURES / "signed-report.pdf").stdout == "No changes.\n"
    cli("extract", FIXTURES / "signed-report.pdf", "-o", "out")
    assert Path("out/spec.yaml").read_bytes() == (FIXTURES / "spec.yaml").read_bytes()
