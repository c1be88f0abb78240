"""A machine is signed in one step, and `sign` and `verify` say who is not independent."""

import re
from pathlib import Path

import pypdfium2
import pytest
from keys import PASSPHRASE, authority, key_file, sign, sign_all
from reports import PDF, failure, signature_boxes, unsigned, verified
from support import SLEEVE, but, cli, cli_json, pdf_reader, spec_text, verapdf, write

from reportgen.signoff.independence import is_same_name


def machine():
    for name, load in (("a", "1 kN"), ("b", "2 kN"), ("arm/a", "9 kN")):  # the last one fails
        write(f"in/{name}.yaml", spec_text(but(SLEEVE, load=load)))
    cli("build", "in", "--template", "summary")


def missing(folder):
    return {Path(each["source"]).as_posix(): each["missing"] for each in cli_json("verify", folder)["reports"]}


def test_a_folder_is_signed_with_one_passphrase():
    machine()
    typed = cli("sign", "output", "--role", "prepared", "--key", key_file("Preparer"), input=PASSPHRASE + "\n")
    assert typed.output.count("Passphrase for") == 1 and "Signed: 3." in typed.stdout
    sign("output/arm", "checked", "output/a.pdf", "output/b.pdf", "output/a.pdf", "-o", "checked/b", status=2)
    assert sorted(path.name for path in Path("checked/b").iterdir()) == ["a.pdf", "b.pdf"]  # and none is overwritten
    sign("output", "checked", "-o", "signed")
    refused = sign("signed", "approved", status=2)
    assert "signed/arm/a.pdf: has the overall rating fail" in refused.stderr.replace("\\", "/")
    assert missing("signed") == {"signed/a.pdf": [], "signed/arm/a.pdf": ["approved"], "signed/b.pdf": []}
    assert [line for line in verapdf([*Path("signed").rglob("*.pdf")]) if not line.startswith("PASS")] == []


def test_a_wrong_passphrase_is_tried_only_once():
    machine()
    typed = cli("sign", "output", "--role", "prepared", "--key", key_file("Preparer"), input="wrong\n" * 3, status=2)
    assert typed.output.count("Passphrase for") == 1 and all(len(each) == 3 for each in missing("output").values())


def test_several_reports_are_not_signed_into_one_file():
    machine()
    assert "name a folder" in sign("output", "prepared", "-o", "one.pdf", status=2).stderr


def test_the_preparer_approves():
    sign(unsigned(), "prepared")
    sign(PDF, "checked")
    before = PDF.read_bytes()
    assert "is the preparer" in sign(PDF, "approved", "--independent", key=key_file("Preparer"), status=1).stderr
    assert PDF.read_bytes() == before
    assert "is the preparer" in sign(PDF, "approved", key=key_file("Preparer")).stdout
    assert "Not independent: the approver" in cli("verify", PDF, "--trust", authority(), "--require", "approved").stdout
    assert "Failure: the approver, 'Preparer', is the preparer" in failure("--independent")


def test_someone_signs_the_box_that_names_another():
    project = {"name": "Test", "prepared_by": "Preparer", "checked_by": "Second Checker"}
    cli("build", write("a.yaml", spec_text(project=project)))
    assert "independent" not in sign(PDF, "prepared", "--independent").stdout
    said = "it is signed as checked by 'Checker', but the spec names 'Second Checker'"
    assert said in sign(PDF, "checked").stdout
    assert verified()["not_independent"] == verified("--independent", status=1)["failures"] == [said]


def test_three_people_whom_no_spec_names_are_independent():
    sign_all(unsigned())
    assert verified("--independent")["not_independent"] == []


@pytest.mark.parametrize(
    ("named", "same"),
    [
        *((name, True) for name in ("first prüfer", "Pruefer, First", "F. Prüfer", "Dr.-Ing. First Prüfer (QA)")),
        *((name, False) for name in ("Prüfer", "S. Prüfer", "Second Prüfer", "F. P.", "First Prüfer Junior", "-")),
    ],
)
def test_names_are_the_same_however_they_are_written(named, same):
    assert is_same_name(named, "First Prüfer") is is_same_name("First Prüfer", named) is same


@pytest.mark.parametrize("sentences", [1, 5, 40])
def test_a_long_reason_can_be_read_in_full(sentences):
    reason = " ".join(f"The test rig ran load step {number}." for number in range(sentences))
    left, bottom, right, top = signature_boxes(unsigned())[0]
    sign(PDF, "prepared", "--reason", reason)
    assert reason in cli("verify", PDF).stdout
    assert pdf_reader(PDF).get_fields()["prepared"]["/V"]["/Reason"] == reason
    document = pypdfium2.PdfDocument(PDF)
    pypdfium2.raw.FPDFPage_Flatten(document[len(document) - 1], 0)
    stamp = document[len(document) - 1].get_textpage().get_text_bounded(left, bottom, right, top)
    stamp = re.sub(r"\s+", " ", stamp)
    assert reason in stamp if sentences <= 5 else "The whole reason is in the signature" in stamp
    assert sentences < 40 or all(line.startswith("PASS") for line in verapdf([PDF]))
