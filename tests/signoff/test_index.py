"""Which machines use this part, and which revision is the latest?"""

import csv
from pathlib import Path

import openpyxl
import pytest
from keys import SIGNERS, sign, stamp_elsewhere, timestamper
from reports import FIXTURES, PDF, approved
from support import BRONZE, SLEEVE, but, cli, cli_json, spec_text, write

from reportgen.signoff import title_blocks
from reportgen.signoff.glance import glance


def issue(project, revision, *parts, date="2026-12-21", options=()):
    about = {"name": project, "revision": revision, "date": date}
    for position, designation in parts:
        part = {"name": "Bush", "position": position, "designation": designation}
        inputs = but(SLEEVE, diameter=None, length=None) if designation else SLEEVE
        text = spec_text(inputs, None if designation else BRONZE, project=about, part=but(part))
        write(f"{project}-{revision}/{position}.yaml", text)
    cli("build", f"{project}-{revision}", "-o", f"archive/{project}/{revision}", "--template", "summary", *options)


def rows(*options, status=0):
    answer = cli_json("index", "archive", *options, status=status)
    assert answer["verified"] is False
    return answer["parts"]


def test_a_part_is_found_with_its_later_revisions_and_signers():
    issue("Baler", "A", ("10", "2530DU"), ("20", "2530DU"))
    issue("Baler", "B", ("10", None))
    issue("Press", "A", ("10", "2530DU"))
    sign("archive/Press", "prepared")
    keys = ("project", "revision", "position", "later_revision", "later_project_revision", "signers")
    assert [tuple(map(each.get, keys)) for each in rows("--find", "25 30-du")] == [
        ("Baler", "A", "10", "B", "B", {}),
        ("Baler", "A", "20", None, "B", {}),
        ("Press", "A", "10", None, None, {"prepared": "Preparer"}),
    ]
    printed = cli("index", "archive", "--find", "press").stdout
    assert "2530DU" in printed and "Preparer" in printed and "Parts: 1 of 4. Not verified" in printed


@pytest.mark.parametrize(
    ("earlier", "later", "date"),
    [("9", "10", "2026-01-01"), ("Z", "AA", "2026-01-01"), ("1.9", "1.10", "2026-01-01"), ("P3", "1", "2026-12-22")],
)
def test_revisions_go_by_their_count_or_else_their_dates(earlier, later, date):
    issue("Baler", earlier, ("10", None))
    issue("Baler", later, ("10", None), date=date)
    assert {each["revision"]: each["later_revision"] for each in rows()} == {earlier: later, later: None}


def test_dossiers_and_earlier_releases_are_listed_and_a_bad_file_is_named():
    issue("Baler", "A", ("10", None), ("20", None), options=("--dossier", "archive/all.pdf"))
    write("archive/old.pdf", (FIXTURES / "signed-report.pdf").read_bytes())
    write("archive/cut.pdf", Path("archive/all.pdf").read_bytes()[:-999])
    found = rows(status=1)
    assert [each["position"] for each in found if each["source"].endswith("all.pdf")] == ["10", "20"]
    assert [len(each["signers"]) for each in found if each["source"].endswith("old.pdf")] == [3]
    assert "cut.pdf: is damaged" in cli("index", "archive", status=1).stderr


@pytest.mark.parametrize("name", ["index.csv", "index.de.csv", "index.xlsx"])
def test_its_table_replaces_only_an_earlier_one(name):
    issue("=Baler", "A", ("10", None))
    for _ in range(2):
        cli("index", Path("archive").resolve(), "--summary", name)
    if name.endswith("xlsx"):
        header, row = openpyxl.load_workbook(name).active.values
    else:
        header, row = csv.reader(Path(name).read_text("utf-8-sig").splitlines(), delimiter=",;"[".de." in name])
    cells = dict(zip(header, row, strict=True))
    assert Path(cells["report"]) == Path("archive/=Baler/A/10.pdf") and cells["verified"] == "not checked"
    assert cells["project"] == ("=Baler" if name.endswith("xlsx") else "'=Baler")
    assert "would be overwritten" in cli("index", "archive", "--summary", write("list.csv", "a,b"), status=2).stderr


def test_a_glance_finds_what_opening_the_report_finds(monkeypatch):
    stamp_elsewhere(approved(), timestamper())
    assert glance(PDF.read_bytes())
    quickly = title_blocks.stored_in(PDF)
    monkeypatch.setattr(title_blocks, "glance", lambda _: None)
    assert quickly == title_blocks.stored_in(PDF) and quickly.signers == SIGNERS


def test_a_project_that_gains_its_number_is_the_same_project():
    for revision, number in (("A", None), ("B", "P-1")):
        write(f"in/{revision}.yaml", spec_text(project=but({"name": "Baler", "revision": revision}, number=number)))
    cli("build", "in", "-o", "archive", "--template", "summary")
    assert {each["revision"]: each["later_revision"] for each in rows()} == {"A": "B", "B": None}


def test_numbers_keep_their_order_after_lettered_drafts():
    for revision, date in (("A", "2026-01-01"), ("9", "2026-06-01"), ("10", "2026-03-01")):
        issue("Baler", revision, ("10", None), date=date)
    assert {each["revision"]: each["later_revision"] for each in rows()} == {"A": "10", "9": "10", "10": None}
