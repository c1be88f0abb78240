"""An old PASS must not lie unnoticed beside today's reports."""

from pathlib import Path

import pytest
from support import SLEEVE, but, cli_json, spec_text, write


def named(*arguments, status=0):
    warnings = cli_json("build", *arguments, "--template", "summary", status=status)["warnings"]
    return sorted(Path(each["source"]).as_posix() for each in warnings if each["code"].startswith("leftover"))


def listing(*names):
    write("in/_base.yaml", spec_text(but(SLEEVE, load=None), part=None))
    return write("in/list.csv", "name,load [N]\n" + "".join(f"{name},2000\n" for name in names))


def test_a_renamed_and_a_removed_row():
    assert named(listing("Idler", "Crank", "Pivot"), "--dossier", "output/list/all.pdf") == []
    write("output/list/drawing.pdf", "%PDF-1.4 no report")
    listing("Idler bush", "Pivot")
    assert named("in/list.csv") == named("in") == ["output/list/Crank.pdf", "output/list/Idler.pdf"]
    assert len(list(Path("output/list").iterdir())) == 6


def test_a_file_that_gains_or_loses_a_part():
    two = f"{spec_text(part='One')}---\n{spec_text(part='Two')}"
    assert named(write("a.yaml", spec_text())) == []
    assert named(write("a.yaml", two)) == ["output/a.pdf"]
    assert named(write("a.yaml", spec_text())) == ["output/a/One.pdf", "output/a/Two.pdf"]


def test_a_file_that_has_left_the_folder_but_no_report_of_another_source():
    named(write("other/c.yaml", spec_text(project="Another machine")))
    write("in/a.yaml", spec_text())
    write("in/arm/b.yaml", spec_text())
    assert named("in") == named("in/a.yaml") == []
    Path("in/arm/b.yaml").rename("in/arm/d.yaml")
    assert named("in") == ["output/arm/b.pdf"] and named("in/a.yaml") == []


def test_a_row_with_an_error_still_has_its_part():
    named(listing("Idler", "Crank"))
    write("in/list.csv", "name,load [N]\nIdler,2000\nCrank,much\n")
    assert named("in", status=2) == []


@pytest.mark.parametrize(("arm", "frame"), [("m/arm", "m/frame"), ("m/arm/specs", "m/frame/specs")])
def test_two_folders_of_one_project_share_an_output(arm, frame):
    write(f"{arm}/a.yaml", spec_text())
    write(f"{frame}/b.yaml", spec_text())
    assert named(arm) == named(frame) == named(arm) == []
    write(f"{arm}/a.yaml", spec_text(project="Another machine"))
    assert named(frame) == ["output/a.pdf"]


def test_a_copy_of_the_folder_hides_no_report():
    for file in ("in/a.yaml", "in/b.yaml", "backup/a.yaml", "backup/b.yaml"):
        write(file, spec_text())
    named("in")
    Path("in/b.yaml").unlink()
    assert named("in") == ["output/b.pdf"]
