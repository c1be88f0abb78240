"""A history in the report, in the archive, and in a folder."""

import hashlib
import math
import pickle
import subprocess
import sys

import pytest
from recordings import BUSH, COLUMNS, assessed, problem_of, spec_file, table
from support import BRONZE, SPECS, assert_tidy, cli, cli_json, page_texts, pdf_reader, results, spec_text, write

import reportgen
from reportgen.engine.calculation import history_sheets
from reportgen.files import recording_reads
from reportgen.loading import spec_from_bytes
from reportgen.report.figures.duties import duties
from reportgen.report.wording import wording_for
from reportgen.spec.histories.outlines import trace

RUN = table("t [s],F [kN],n [rpm],Unused [V]", [(0, 1, 60, 777), (1, 4.5, 30, 777), (2, 0.1, 90, 777)])


def waves(count):
    def row(t):
        return t, 3 + 2 * math.sin(1.7 * t), 1 + math.cos(t) / 2, 40 * math.sin(2 * t) * (2 + math.sin(t / 3)), 30 + t

    return table("t [s],F [kN],Fa [kN],x [deg],T [°C]", (row(step / 100) for step in range(count)))


def test_the_report_holds_the_used_columns_and_verifies_without_the_file(tmp_path):
    pdf = tmp_path / "out" / "spec.pdf"
    cli("build", spec_file(tmp_path, RUN), "-o", pdf.parent)
    (tmp_path / "run.csv").unlink()
    assert "VERIFIES" in (said := cli("verify", pdf).output) and "today" not in said
    assert hashlib.sha256(RUN.encode()).hexdigest() in " ".join(page_texts(pdf))
    ((samples,),) = [data for name, data in pdf_reader(pdf).attachments.items() if name.endswith(".history.csv")]
    assert samples == b"t,F,n\ns,kN,rpm\n0.0,1.0,60.0\n1.0,4.5,30.0\n2.0,0.1,90.0\n"

    cli("extract", pdf, "-o", tmp_path / "again")
    resolved = tmp_path / "again" / "spec.resolved.yaml"
    assert results(reportgen.assess(reportgen.load_spec(resolved)))["p"] == pytest.approx(6)
    write(next(resolved.parent.glob("*.history.csv")), samples.replace(b"4.5", b"1.5"))
    assert problem_of(resolved).code == "history-other-samples"


def test_a_history_can_have_a_source(tmp_path):
    pdf = reportgen.render(assessed(tmp_path, RUN, report={"sources": {"history": "Simulation, run 14"}}))
    assert "Simulation, run 14" in " ".join(page_texts(pdf))


def test_a_stored_spec_reads_no_file_from_the_disk(tmp_path):
    path = spec_file(tmp_path, RUN)
    with pytest.raises(reportgen.SpecError) as caught:
        spec_from_bytes(path.read_bytes(), str(path), self_contained=True)
    assert caught.value.problems[0].code == "history-not-embedded"


def test_a_heading_is_no_formula_in_the_embedded_file(tmp_path):
    columns = COLUMNS | {"load": "-F"}
    pdf = tmp_path / "spec.pdf"
    reportgen.render(assessment := assessed(tmp_path, RUN.replace("F", "-F"), columns), pdf)
    assert assessment.spec.cases[0].history.as_csv().startswith(b"t,'-F,n\n")
    cli("verify", pdf)


def test_diff_notices_a_change_that_moves_no_peak(tmp_path):
    path, pdf = spec_file(tmp_path, RUN), tmp_path / "old.pdf"
    reportgen.render(reportgen.assess(reportgen.load_spec(path)), pdf)
    assert "history" not in cli("diff", pdf, path).output
    write(tmp_path / "run.csv", RUN.replace("0,1,60", "0,1.1,60"))
    assert "history" in cli("diff", pdf, path).output


def test_a_folder_does_not_take_a_history_for_a_list(tmp_path):
    write(tmp_path / "runs" / "Load.txt", RUN.replace("F [kN],n [rpm]", "load [kN],speed [rpm],temperature [°C]"))
    columns = {"file": "runs/Load.txt", "time": "t", "load": "load", "speed": "speed"}
    write(tmp_path / "_base.yaml", spec_text(BUSH | {"history": columns}))
    write(tmp_path / "other.yaml", "extends: _base.yaml")
    spec_file(tmp_path, RUN)
    answer = cli_json("check", tmp_path)
    assert len(answer["reports"]) == 2 and not answer["errors"] and "not rated" not in cli("check", tmp_path).stderr


def test_it_is_among_the_files_that_are_watched_and_is_read_anew(tmp_path):
    path = spec_file(tmp_path, RUN)
    for peak in ("4.5", "6.0"):
        write(tmp_path / "run.csv", RUN.replace("4.5", peak))
        with recording_reads() as read:
            assessment = pickle.loads(pickle.dumps(reportgen.assess(reportgen.load_spec(path))))
        assert tmp_path / "run.csv" in read and results(assessment)["p"] == pytest.approx(float(peak) / 0.75)


def test_the_plots_keep_a_peak_of_one_sample(tmp_path):
    rows = [(step / 1000, {12_345: 9, 777: 0}.get(step, 2), 10 + step % 50) for step in range(20_000)]
    assessment = assessed(tmp_path, table("t [s],F [kN],n [rpm]", rows))
    (sheet,) = history_sheets(assessment.spec)
    drawn = trace(sheet.samples, "load", 400)
    assert len(drawn) <= 802 and {(12.345, 9000), (0.777, 0)} <= set(drawn)
    (duty,) = duties(assessment, wording_for(assessment.spec))
    assert 10 < len(duty.cloud()) < 60 and max(p for _, p in duty.cloud()) == pytest.approx(12)
    # The greatest p and the greatest v are not drawn as one point.
    assert max(each.p * each.v for each in duty.points) == pytest.approx(12 * math.pi * 25 * 55 / 60)


@pytest.mark.parametrize(("language", "units"), [("en", "us"), ("de", "si")])
def test_a_full_report_has_at_most_five_pages(tmp_path, language, units):
    inputs = {"shaft_roughness": "Rz 2 µm", "shaft_material": "steel", "required_life": "2000 h"}
    columns = {"time": "t", "load": "F", "axial_load": "Fa", "angle": "x", "temperature": "T"}
    options = {
        "part": {"name": "Bush", "designation": "EGF30260-E40"},
        "report": {"language": language, "units": units},
    }
    pdf = reportgen.render(assessed(tmp_path, waves(3000), columns, inputs, None, **options), tmp_path / "full.pdf")
    assert len(page_texts(pdf)) <= 5
    assert_tidy(pdf)
    cli("verify", tmp_path / "full.pdf")


def test_so_has_a_nuts_with_heat_wear_buckling_and_a_collar_in_german(tmp_path):
    inputs = {"thread": "Tr20x4", "nut_length": "40 mm", "ambient_temperature": "25 °C", "cooling_area": "1 m²"}
    inputs |= {"operating_time": "2000 h", "allowed_wear": "0.3 mm", "yield_strength": "350 MPa"}
    inputs |= {"unsupported_length": "500 mm", "end_fixing": "fixed-free"}
    inputs |= {"collar_diameter": "30 mm", "collar_friction": "0.1"}
    material = BRONZE | {"friction": "0.08 to 0.12", "wear_factor": "1e-6 mm^3/(N*m)"}
    options = {"part": {"name": "Nut", "type": "lead_screw"}, "report": {"language": "de"}}
    content = waves(3000).replace("[deg]", "[mm]")
    nut = assessed(tmp_path, content, {"time": "t", "load": "F", "position": "x"}, inputs, material, **options)
    assert len(page_texts(reportgen.render(nut))) <= 5


@pytest.mark.parametrize(
    ("type", "inputs", "columns"),
    [
        ("lead_screw", {"thread": "Tr16x4", "nut_length": "32 mm", "rated_load": "9 kN"}, {"position": "x"}),
        ("slide_plate", {"length": "40 mm", "width": "20 mm"}, {"position": "x"}),
        ("sleeve", BUSH | {"motion": "static"}, {}),
        (
            "sleeve",
            BUSH | {"swing": "20°", "frequency": "1 Hz", "ambient_temperature": "20 °C", "cooling_area": "1 m²"},
            {},
        ),
    ],
)
def test_each_kind_is_printed_and_verifies(tmp_path, type, inputs, columns):
    content, columns = waves(500).replace("x [deg]", "x [mm]"), {"time": "t", "load": "F"} | columns
    assessment = assessed(tmp_path, content, columns, inputs, BRONZE | {"friction": "0.1"}, type=type)
    assert_tidy(reportgen.render(assessment, tmp_path / "kind.pdf"))
    cli("verify", tmp_path / "kind.pdf")


def test_a_spec_without_a_history_does_not_import_numpy(tmp_path):
    script = (
        "import sys, reportgen as r; r.render(r.assess(r.load_spec(sys.argv[1]))); assert 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, SPECS / "idler-bush.yaml"], check=True)
