import csv
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl
import pytest
from support import SLEEVE, SPECS, but, cli, cli_json, spec_text, write

import reportgen

FAILING, MARGINAL = (spec_text(but(SLEEVE, load=load)) for load in ("9 kN", "7 kN"))


def pdfs(folder="output"):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in sorted(Path(folder).rglob("*.pdf"))}


def test_a_tree_is_mirrored_and_one_bad_spec_stops_nothing():
    for name, text in {"a.yaml": spec_text(), "bad.yaml": "[", "sub/b.yml": MARGINAL, "sub/c.YAML": FAILING}.items():
        write(f"specs/{name}", text)
    for skipped in ("_base.yaml", ".hidden.yaml", "_old/x.yaml", "notes.txt", "~$list.xlsx"):
        write(f"specs/{skipped}", "[")
    write("specs/two.yaml", f"{spec_text(part='Left')}---\n{spec_text(SLEEVE, 'no-such', part='Right')}")
    run = cli("build", "specs", "specs/a.yaml", status=2)
    assert list(pdfs()) == ["a.pdf", "sub/b.pdf", "sub/c.pdf", "two/Left.pdf"]
    assert run.stdout.endswith("2 pass, 1 marginal, 1 fail, 2 error\n")
    assert [line.split(":")[:2] for line in run.stderr.splitlines()] == [
        ["specs/bad.yaml", "2"],
        ["specs/two.yaml", "25"],
    ]


def test_no_two_parts_share_a_file_and_no_name_leaves_the_folder(tmp_path):
    names = ["Bush", "BUSH", "Bush-2", "../../up", "/etc/x", "..", "C:\\x", "NUL", "a" * 300]
    write("in/many.yaml", "---\n".join(spec_text(part=name) for name in names))
    for name in ("in/a.yaml", "in/a.yml", "other/a.yaml"):
        write(name, spec_text())
    run = cli("build", "in", "other/a.yaml", "-o", "deep/out", "--dossier", "deep/out/a.pdf")
    written = list(tmp_path.rglob("*.pdf"))
    assert len({str(path).lower() for path in written}) == len(names) + 4
    assert all(path.is_relative_to(tmp_path / "deep/out") for path in written) and "is taken" in run.stderr


def test_an_older_pdf_of_a_spec_with_errors_is_pointed_out():
    write("in/a.yaml", spec_text())
    write("in/b.yaml", f"{spec_text(part='One')}---\n{spec_text(part='Two')}")
    cli("build", "in")
    write("in/a.yaml", "[")
    write("in/b.yaml", "---\n[")
    said = cli("build", "in", status=2).stderr
    assert all(f"output/{name}.pdf: is an older report" in said for name in ("a", "b/One", "b/Two"))


def test_an_error_in_a_shared_file_is_printed_once():
    write("in/_base.yaml", spec_text(but(SLEEVE, load="2")))
    for name in "abc":
        write(f"in/{name}.yaml", "extends: _base.yaml")
    run = cli("check", "in", status=2)
    assert run.stderr.count("has no unit") == 1 and run.stderr.count("is left out") == 3 and "3 error" in run.stdout


def test_any_number_of_jobs_and_any_executor_give_the_same_bytes():
    cli("build", SPECS, "-o", "one", "--jobs", 1)
    cli("build", SPECS, "-o", "two", "--jobs", 2)
    with ThreadPoolExecutor(4) as threads:
        reportgen.build_many(SPECS, "threads", executor=threads)
    assert len(pdfs("one")) >= 22 and pdfs("one") == pdfs("two") == pdfs("threads")


def test_a_dask_cluster_runs_a_batch_unchanged(tmp_path):
    from distributed import Client, LocalCluster

    paths = [SPECS / "baler", write(tmp_path / "bad.yaml", "[")]
    here = reportgen.build_many(paths, tmp_path / "here")
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        there = reportgen.build_many(paths, tmp_path / "there", executor=client.get_executor())
    assert [(each.report, each.problems) for each in there] == [(each.report, each.problems) for each in here]
    assert len(pdfs("there")) == 7 and pdfs("there") == pdfs("here")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_summary(suffix):
    write("in/a.yaml", spec_text(but(SLEEVE, load="7.5 kN"), part="=1+1", project="@SUM(A1);=2"))
    write("in/b.yaml", spec_text(but(SLEEVE, load="2")))
    for _ in range(2):  # the second run does not take the summary for a bearing list
        assert "1 marginal, 0 fail, 1 error" in cli("check", "in", "--summary", f"in/all{suffix}", status=2).stdout
    if suffix == ".csv":
        rated, broken = csv.DictReader(Path("in/all.csv").read_text(encoding="utf-8-sig").splitlines())
        assert (rated["part"], rated["project"]) == ("'=1+1", "'@SUM(A1);'=2")
    else:
        header, *rows = openpyxl.load_workbook("in/all.xlsx").active.iter_rows()
        assert all(cell.data_type != "f" for row in rows for cell in row)
        rated, broken = ({name.value: cell.value for name, cell in zip(header, row, strict=True)} for row in rows)
        assert rated["part"] == "=1+1"
    assert (rated["rating"], rated["governing"], broken["rating"]) == ("marginal", "p", "error")
    assert [float(rated[name]) for name in ("p [MPa]", "p limit [MPa]", "utilisation [%]")] == [10, 10, 100]
    assert "has no unit" in broken["errors"]


def test_a_summary_never_overwrites_a_bearing_list():
    shutil.copytree(SPECS / "baler", "baler")
    assert "would be overwritten" in cli("check", "baler", "--summary", "baler/bearings.csv", status=2).stderr
    assert len(cli_json("check", "baler")["reports"]) == 7
