"""A summary is passed on, and opened by others."""

import csv
from pathlib import Path

import pytest
from support import SLEEVE, but, cli, spec_text, write


def table(path, delimiter=","):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines(keepends=True), delimiter=delimiter))


def test_the_german_form_is_offered_and_the_usual_one_stays():
    write("in/a.yaml", spec_text(but(SLEEVE, load="843.75 N"), part="Bush 1.5"))  # 1.125 MPa on 750 mm²
    assert "all.de.csv" in cli("check", "in", "--language", "de", "--summary", "all.csv").stderr
    assert table("all.csv")[0]["p [MPa]"] == "1.125"
    for _ in range(2):  # the second run takes it for a summary, and neither for a list nor for a stranger's file
        assert cli("check", "in", "--language", "de", "--summary", "in/all.de.csv").stderr == ""
    (row,) = table("in/all.de.csv", ";")
    assert (row["p [MPa]"], row["part"]) == ("1,125", "Bush 1.5")


@pytest.mark.parametrize("start", [".", "elsewhere", "private/in"])
def test_it_holds_no_absolute_path(start, tmp_path, monkeypatch):
    write("private/in/a.yaml", spec_text())
    write("private/in/arm/b.yaml", "extends: ../_missing.yaml")
    Path(start).mkdir(exist_ok=True)
    monkeypatch.chdir(start)
    cli("build", tmp_path / "private/in", "-o", tmp_path / "private/out", "--summary", "all.csv", status=2)
    good, bad = table("all.csv")
    assert good["source"].endswith("a.yaml") and good["report"].endswith("a.pdf") and "_missing.yaml" in bad["errors"]
    assert tmp_path.name not in Path("all.csv").read_text("utf-8")
