"""Files laid out as other programs write them, and spans that cut a step. The bush has 750 mm²."""

from datetime import datetime, timedelta

import pytest
from recordings import COLUMNS, problem_of, rated, spec_file, table
from support import cli

import reportgen

HEADER = "t [s],F [N],n [rpm]"
UNITS = {"units": {"t": "s", "F": "N", "n": "rpm"}}


def samples_of(*arguments):
    return reportgen.load_spec(spec_file(*arguments)).cases[0].history.samples


def reservations(assessment):
    return {note.code for note in assessment.notes if note.reserved}


@pytest.mark.parametrize(
    "content",
    [
        "t[s] F[N] n[rpm]\n0 1 1\n1 1 1\n\nSecond test run\n0 9 1\n1 9 1",
        f"{HEADER}\n0,1,1\n1,1,1\n\nRun 2,cold,dry\n0,9,1\n1,9,1",
        "t,F,n\ns,N,rpm\n0,1,1\n1,1,1\n\nRun 2\ns,N,rpm\n0,9,1\n1,9,1",
        f"{HEADER}\n0,1,1\n1,1,1\n\nRun 2,cold,dry\n0,9,1,5\n1,9,1,5",
    ],
)
def test_a_second_run_without_a_header_is_not_passed_over(tmp_path, content):
    assert problem_of(spec_file(tmp_path, content)).message.code == "history-second-run"


@pytest.mark.parametrize("other", ["t [s],M,P\n0,9,9\n1,9,9", "k,a,b,c\n0,9,9,9\n1,9,9,9"])
def test_a_table_of_other_columns_may_follow(tmp_path, other):
    assert samples_of(tmp_path, f"{HEADER}\n0,1,1\n1,2,1\n\n{other}").peaks["load"] == 2


def pages(*starts, unit="N"):
    units = ["N", *[unit] * len(starts)]
    return "".join(
        f"\nBlock\t\t\tTime:\t{at}\nt\tF\tn\nSec\t{own}\trpm\n{at}\t1\t1\n{at + 1}\t{at}\t1\n"
        for at, own in zip(starts, units, strict=False)
    )


def test_a_table_goes_on_below_a_repeated_header(tmp_path):
    samples = samples_of(tmp_path, pages(0, 2, 4))
    assert (samples.duration, samples.peaks["load"]) == (5, 4)


@pytest.mark.parametrize("content", [pages(0, 0), pages(0, 50), pages(0, 2, unit="kN")])
def test_it_does_not_in_another_time_or_unit(tmp_path, content):
    assert problem_of(spec_file(tmp_path, content)).message.code == "history-several-tables"


def test_a_unit_above_the_header_is_not_overruled(tmp_path):
    content = "Y_Unit_Label\tkN\trpm\t\nX0\t0\t0\t\nt\tF\tn\tComment\n0\t1\t1\n1\t1\t1"
    assert problem_of(spec_file(tmp_path, content, COLUMNS | UNITS)).message.code == "history-two-units"


def test_a_header_may_be_a_list_in_brackets(tmp_path):
    assert samples_of(tmp_path, '("Step no" "t" "F" "n")\n1 0 7 1\n2 1 7 1', COLUMNS | UNITS).peaks["load"] == 7


@pytest.mark.parametrize(
    ("header", "name", "is_reserved"),
    [
        ("t [s],F [tons],n [rpm]", "F", True),
        ("t [s],F(tons),n [rpm]", "F(tons)", True),
        ("t,F,n\ns,Volts,rpm", "F", True),
        ("t [s],F (left),n [rpm]", "F (left)", False),
        ("t [s],F[1],n [rpm]", "F[1]", False),
        ("t [s],F,n [rpm]\nclock,load cell,encoder", "F", False),
    ],
)
def test_a_unit_that_the_author_stands_in_for_is_a_reservation(tmp_path, header, name, is_reserved):
    assessment = rated(tmp_path, f"{header}\n0,1,1\n1,1,1", COLUMNS | {"load": name, "units": {name: "N"}})
    assert ("history-unit-unknown" in reservations(assessment)) is is_reserved


def test_a_span_keeps_its_piece_of_a_long_step(tmp_path):
    """40 s of 3000 N and 50 s of 1000 N."""
    rows = [(0, 3000, 60), (100, 3000, 60), (100, 1000, 60), (200, 1000, 60)]
    samples = samples_of(tmp_path, table(HEADER, rows), COLUMNS | {"from": "60 s", "to": "150 s"})
    assert (samples.duration, samples.mean.figures["load"]) == pytest.approx((90, 170_000 / 90))


def test_a_span_may_be_in_milliseconds_and_before_a_trigger_and_its_report_verifies(tmp_path):
    content = "t [ms],F [tons],n [rpm]\n-1000,0,1\n1000,400,1"
    spec = spec_file(tmp_path, content, COLUMNS | {"from": "-500 ms", "to": "0 s", "units": {"F": "N"}})
    assessment = reportgen.assess(reportgen.load_spec(spec))
    assert assessment.spec.cases[0].history.samples.figures["load"].tolist() == [100, 200]
    reportgen.render(assessment, tmp_path / "run.pdf")
    cli("verify", tmp_path / "run.pdf")


def test_no_line_is_drawn_through_a_wrap(tmp_path):
    content = table("t [s],F [N],a [deg]", [(at, 1, 100 * at % 360) for at in range(9)])
    samples = samples_of(tmp_path, content, {"time": "t", "load": "F", "angle": "a", "from": "3.5 s"})
    assert samples.peaks["speed"] == pytest.approx(100 / 360)


@pytest.mark.parametrize(
    ("separator", "written"),
    [
        (",", lambda at: at.isoformat()),
        (",", lambda at: f'"{at:%Y/%m/%d %H:%M:%S.%f}"'),
        (",", lambda at: f"{at.isoformat()}-03:30"),
        (" ", lambda at: f"{at.isoformat()}Z"),
        (";", lambda at: f" {at:%d.%m.%Y %H:%M:%S,%f}"),
        (",", lambda at: f"{(at - datetime(2026, 1, 31, 23, 59)).total_seconds():g} sec"),
    ],
)
def test_a_long_column_of_clock_times_runs_through_midnight(tmp_path, separator, written):
    times = [datetime(2026, 1, 31, 23, 59) + timedelta(seconds=step / 4) for step in range(600)]
    load = "0,5" if separator == ";" else "0.5"
    rows = [("t", "F", "n"), *((written(at), load, "1") for at in times)]
    content = "\n".join(map(separator.join, rows)) + "\n"
    assert samples_of(tmp_path, content, COLUMNS | UNITS).time.tolist() == [step / 4 for step in range(600)]


@pytest.mark.parametrize("cell", ["2026-02-30 00:09:00", "2026-02-01 00:69:00", "2026-02-01 00:0x:00"])
def test_a_wrong_clock_time_far_down_has_its_line(tmp_path, cell):
    rows = [(f"2026-02-01 00:{at // 60:02}:{at % 60:02}", 1, 1) for at in range(500)]
    assert problem_of(spec_file(tmp_path, table("t,F [N],n [rpm]", [*rows, (cell, 1, 1)]))).line == 502
