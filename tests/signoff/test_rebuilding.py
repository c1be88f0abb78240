"""A report holds all that its spec inherits, and nothing of other parts."""

import json
import re
import shutil
from pathlib import Path

import pytest
from support import BRONZE, SLEEVE, SPECS, but, cli, cli_json, pdf_reader, spec_text, write

from reportgen.report.record import attachments, lineage
from reportgen.signoff import rerating

LIBRARY = """
materials:
  - {id: secret-alloy, name: Another part's, source: Test, p_allow: &p 10 MPa, v_allow: 1 m/s, pv_allow: 1 MPa*m/s}
  - {id: house, name: House bronze, source: Test, p_allow: *p, dry: {v_allow: 2 m/s, pv_allow: 1.2 MPa*m/s}}
stock:
  - {designation: H-25, material: house, diameter: 25 mm, length: 30 mm}
  - {designation: SECRET-8, material: secret-alloy, diameter: 8 mm, length: 8 mm}
"""


def embedded(pdf):
    return {name: data for name, (data,) in pdf_reader(pdf).attachments.items()}


def rated(path, *options):
    return [each["checks"] for each in cli_json("check", path, "--fail-on", "never", *options)["reports"]]


def machine(prefix):
    write(f"work/job/{prefix}company/materials.yaml", LIBRARY)
    write(f"work/job/{prefix}company/sheet.txt", "A data sheet")
    office = {"library": "materials.yaml", "report": {"attachments": ["sheet.txt"]}}
    write(f"work/job/{prefix}company/office.yaml", json.dumps(office))
    base = spec_text(but(SLEEVE, diameter=None, length=None, service_factor=1.5), None, part=None)
    write("work/job/_base.yaml", f"extends: {prefix}company/office.yaml\n{base}")
    return write("work/job/a.yaml", "extends: _base.yaml\npart: {name: Bush, designation: H-25}")


@pytest.mark.parametrize(("prefix", "original"), [("", "a.yaml"), ("../", "as-written/1/part/a.yaml")])
def test_an_extracted_original_builds_the_same_report(prefix, original):
    Path("work/job").mkdir(parents=True)
    cli("build", machine(prefix).resolve())
    assert not re.search(rb"(?i)secret|work/|job", b"".join(embedded("output/a.pdf").values()))
    shutil.rmtree("work")
    said = cli("extract", "output/a.pdf", "-o", "got").stderr
    assert (str(Path("got", original)) in said) is bool(prefix) and Path("got/a.yaml").exists()
    cli("build", f"got/{original}", "-o", "again")
    assert Path("again/a.pdf").read_bytes() == Path("output/a.pdf").read_bytes()
    assert cli_json("verify", "again/a.pdf", "--current")["reports"][0]["reratings"] == []


def test_every_part_of_a_real_machine_is_rated_again_from_its_dossier():
    built = cli_json("build", SPECS / "baler", "--template", "summary", "--dossier", "all.pdf")["reports"]
    cli("extract", "all.pdf", "-o", "got")
    specs = json.loads(Path("got/dossier.results.json").read_bytes())["specs"]
    assert [rated(f"got/{each['original']}")[0] for each in specs] == [each["checks"] for each in built]


def test_rows_over_different_bases_each_find_their_own():
    for folder, factor in (("left", 1), ("right", 2)):
        write(f"in/{folder}/_base.yaml", spec_text(but(SLEEVE, load=None, service_factor=factor), part=None))
        write(f"in/{folder}/{folder}.csv", "name,load [N]\nBush,2000")
    cli("build", "in", "--dossier", "all.pdf")
    cli("extract", "all.pdf", "-o", "got")
    assert rated("got/as-written/1") + rated("got/as-written/2") == rated("in") and not Path("got/_base.yaml").exists()


def test_a_base_and_a_library_that_were_options_of_the_run():
    write("project.yaml", spec_text(but(SLEEVE, load=None), "house", part=None))
    options = ("--base", "project.yaml", "--library", write("own.yaml", LIBRARY))
    cli("build", write("list.csv", "name,load [N]\nBush,2000"), *options)
    assert "as-written/_own.yaml" in cli("extract", "output/list/Bush.pdf", "-o", "got").stderr
    assert rated("got/list-row-2.csv", "--library", "got/as-written/_own.yaml") == rated("list.csv", *options)


def test_today_is_read_from_what_the_base_really_said(monkeypatch):
    """As if the reader that built it had lost the base's service factor. 4 · 2.667 MPa is over the limit of 10."""
    write("_base.yaml", spec_text(but(SLEEVE, service_factor=1), BRONZE))
    name = lineage.Lineage._name
    with monkeypatch.context() as patch:
        patch.setattr(lineage.Lineage, "_name", lambda s, f, data, d: name(s, f, data.replace(b"r: 1", b"r: 4"), d))
        cli("build", write("a.yaml", "extends: _base.yaml"))
    (today,) = cli_json("verify", "output/a.pdf", "--current", status=1)["reports"][0]["reratings"]
    assert (today["old"], today["new"]) == ("pass", "fail") and "service_factor" in today["causes"][0]["text"]


def test_verifying_reads_no_file_of_this_machine():
    base = write("_base.yaml", spec_text()).resolve()
    cli("build", write("a.yaml", f"extends: '{base}'"))
    write(base, spec_text(but(SLEEVE, load="90 kN")))
    assert cli_json("verify", "output/a.pdf", "--current")["reports"][0]["reratings"] == []
    assert "absolute path" in cli("extract", "output/a.pdf").stderr


@pytest.mark.parametrize("path", ["/out.yaml", "a/../../../out.yaml", "..\\out.yaml", "C:out.yaml", "../../out.yaml"])
def test_no_path_in_a_report_leads_out_of_the_folder(path, monkeypatch):
    record = {"extends": ["a.yaml"], "paths": {path.replace("/out", f"{Path.cwd()}/out", path[0] == "/"): "a.yaml"}}
    monkeypatch.setattr(attachments.Lineage, "of", lambda *_: record)
    cli("build", write("a.yaml", spec_text()))
    cli("extract", "output/a.pdf", "-o", "deep/down/got")
    assert all(Path("deep/down/got") in each.parents for each in Path().rglob("*out.yaml"))


def test_a_later_method_reads_a_row_again_over_its_base(monkeypatch):
    write("_base.yaml", spec_text(but(SLEEVE, load=None, service_factor=1), part=None))
    name = lineage.Lineage._name
    monkeypatch.setattr(lineage.Lineage, "_name", lambda s, f, data, d: name(s, f, data.replace(b"r: 1", b"r: 4"), d))
    cli("build", write("list.csv", "name,load [N]\nBush,2000"))
    cli("verify", "output", "--current")
    monkeypatch.setattr(rerating, "METHOD", rerating.METHOD + 1)
    assert "service_factor" in cli("verify", "output", "--current", status=1).stdout


def test_a_part_with_a_history_is_rated_again_from_its_resolved_spec():
    write("_run.csv", "t [s],F [N]\n0,1000\n1,2000\n2,1500\n")
    history = {"file": "_run.csv", "time": "t", "load": "F"}
    cli("build", write("a.yaml", spec_text(but(SLEEVE, load=None, history=history))))
    assert "use a.resolved.yaml" in cli("extract", "output/a.pdf", "-o", "got").stderr
    assert rated("got/a.resolved.yaml") == rated("a.yaml")
    assert cli_json("verify", "output/a.pdf", "--current")["reports"][0]["reratings"] == []
