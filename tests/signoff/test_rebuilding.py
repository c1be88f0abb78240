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


def today(pdf, status=0):
    return cli_json("verify", pdf, "--current", status=status)["reports"][0]["reratings"]


def lose(monkeypatch, read, written):
    """As if the reader that builds the report took what a base has `written` for what it has `read`."""
    name = lineage.Lineage._name
    monkeypatch.setattr(lineage.Lineage, "_name", lambda s, f, data, d: name(s, f, data.replace(read, written), d))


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
    assert (f"got/{original}" in said) is bool(prefix)
    assert Path("got/a.yaml").read_bytes() == Path("got", original).read_bytes()  # where scripts look for it
    assert all(Path("got", name).is_file() for name in ("a.resolved.yaml", "a.results.json", "sheet.txt"))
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
    lose(monkeypatch, b"r: 1", b"r: 4")
    cli("build", write("a.yaml", "extends: _base.yaml"))
    (now,) = today("output/a.pdf", status=1)
    assert (now["old"], now["new"]) == ("pass", "fail") and "service_factor" in now["causes"][0]["text"]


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


def test_a_row_is_read_again_over_its_base(monkeypatch):
    write("_base.yaml", spec_text(but(SLEEVE, load=None, service_factor=1), part=None))
    lose(monkeypatch, b"r: 1", b"r: 4")
    cli("build", write("list.csv", "name,load [N]\nBush,2000"))
    assert "service_factor" in cli("verify", "output", "--current", status=1).stdout


@pytest.mark.parametrize(
    "lines",
    [
        ["name;load [kN];speed [rpm]", "Bush;1,5;60", "Other;2,5;60"],
        ["Project,Baler,Rev,C", "", ",name,load [N],speed [rpm]", ",Bush,1500,60"],
        ["name,load [N],p max [MPa],v max [m/s],pv max [MPa*m/s]", "Bush,1500,9,2,1", "Other,3000,9,2,1"],
    ],
)
def test_a_row_reads_alone_as_it_did_in_its_list(lines, monkeypatch):
    write("_base.yaml", spec_text(but(SLEEVE, load=None), part=None))
    cli("build", write("list.csv", "\n".join(lines)))
    monkeypatch.setattr(rerating, "METHOD", rerating.METHOD + 1)  # so that a refusal would show
    assert today("output/list/Bush.pdf") == []
    cli("extract", "output/list/Bush.pdf", "-o", "got")
    assert rated(*Path("got").glob("*.csv")) == rated("list.csv")[:1]


def test_a_row_that_is_refused_alone_is_said_to_be_unread(monkeypatch):
    write("_base.yaml", spec_text(but(SLEEVE, load=None, service_factor=1), part=None))
    lose(monkeypatch, b"r: 1", b"r: much")
    cli("build", write("list.csv", "name,load [N]\nBush,2000"))
    assert "Not proven: That the original of 'Bush'" in cli("verify", "output", "--current").stdout


def test_a_part_is_read_again_with_the_value_that_was_set(monkeypatch):
    write("_base.yaml", spec_text(but(SLEEVE, load="= force", service_factor=1), variables={"force": "90 kN"}))
    build = ("build", write("a.yaml", "extends: _base.yaml"), "--set", "force=2 kN")
    cli(*build)
    assert today("output/a.pdf") == []
    assert "a.yaml: was built with --set for force" in cli("extract", "output/a.pdf").stderr
    lose(monkeypatch, b"r: 1", b"r: 4")
    cli(*build)
    assert [each["new"] for each in today("output/a.pdf", status=1)] == ["fail"]


def with_a_history(file):
    write(Path("in", file), "A rig's title\n\nt;F;Secret\n0;9000;1\n1;1000,5;1\n2;2000;1\n3;1500;1\n")
    history = {"file": file, "time": "t", "load": "F", "units": {"t": "s", "F": "N"}, "from": "1 s", "header_line": 3}
    write("in/_base.yaml", spec_text(but(SLEEVE, load=None, service_factor=1, history=history | {"decimal": "comma"})))
    return write("in/a.yaml", "extends: _base.yaml")


@pytest.mark.parametrize("file", ["run.csv", "logs/run.txt", "../run.csv"])
def test_an_extracted_original_runs_on_the_samples_of_its_history(file):
    Path("in").mkdir()
    cli("build", with_a_history(file))
    assert b"Secret" not in b"".join(embedded("output/a.pdf").values()) and today("output/a.pdf") == []
    cli("extract", "output/a.pdf", "-o", "got")
    (base,) = Path("got").rglob("_base.yaml")
    assert rated(base.with_name("a.yaml")) == rated("got/a.resolved.yaml") == rated("in/a.yaml")
    cli("build", base.with_name("a.yaml"), "-o", "again")
    assert today("again/a.pdf") == []
    write(base, base.read_text().replace("1 s", "0 s"))  # the samples lack the first second, with its 9 kN
    cli("check", base.with_name("a.yaml"), status=2)


def test_a_part_with_a_history_is_read_again_over_its_base(monkeypatch):
    lose(monkeypatch, b"r: 1", b"r: 4")
    cli("build", with_a_history("run.csv"))
    assert [each["new"] for each in today("output/a.pdf", status=1)] == ["fail"]


def test_a_history_under_an_absolute_path_is_left_to_the_resolved_spec():
    cli("build", with_a_history(str(Path("run.csv").resolve())))
    assert "use a.resolved.yaml" in cli("extract", "output/a.pdf", "-o", "got").stderr
    assert rated("got/a.resolved.yaml") == rated("in/a.yaml") and today("output/a.pdf") == []


@pytest.mark.parametrize("between", ["---\n", "...\n---\n# nothing\n--- # next\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_report_holds_only_its_own_document_of_a_file(between, encoding):
    parts = {"Öse": "1 kN", "Crank": "2 kN", "Pivot": "3 kN"}
    text = between.join(spec_text(but(SLEEVE, load=load), part=name) for name, load in parts.items())
    cli("build", write("a.yaml", text.rstrip().encode(encoding)))
    for name, checks in zip(parts, rated("a.yaml"), strict=True):
        cli("extract", f"output/a/{name}.pdf", "-o", name)
        assert rated(f"{name}/a.yaml") == [checks] and today(f"output/a/{name}.pdf") == []
