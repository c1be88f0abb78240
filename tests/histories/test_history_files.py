"""One recording as many programs write it, and what must never be read as one."""

import math

import openpyxl
import pytest
from recordings import COLUMNS, problem_of, rated, spec_file, table
from support import but, results

from reportgen import limits
from reportgen.spec.histories.headers import tables_in

# Long enough that most rows are read in blocks. The peaks, 4.5 kN and 90.5 rpm, come together at 7.5 s.
ROWS = [(step / 100, 4.5 if step == 750 else 1.25, 90.5 if step == 750 else 60.0) for step in range(1001)]
P, V = 4500 / 750, math.pi * 0.025 * 90.5 / 60


def body(form, separator, comma=False, end="\n"):
    cells = ([form.format(value).replace(".", "," if comma else ".") for value in row] for row in ROWS)
    return "".join(separator.join(row) + end for row in cells)


def named(time, load, speed, **more):
    return {"time": time, "load": load, "speed": speed, **more}


UNITS = {"units": {"t": "s", "F": "kN", "n": "rpm"}}
PROGRAMS = {
    "plain": ("t [s],F [kN],n [rpm]\n" + body("{}", ","), COLUMNS),
    "whole headings": ("t [s],F [kN],n [rpm]\n" + body("{}", ","), named("t [s]", "F [kN]", "n [rpm]")),
    "adams spreadsheet": (
        '"crank"\n\n"Time"\t".crank.JOINT_1.FM"\t".crank.JOINT_1.WZ"\n' + body("{:.6E}", "\t"),
        named(
            "Time",
            ".crank.JOINT_1.FM",
            ".crank.JOINT_1.WZ",
            units={"Time": "sec", ".crank.JOINT_1.FM": "kN", ".crank.JOINT_1.WZ": "rpm"},
        ),
    ),
    "adams table": (
        "crank  run 3\n\n      Time (sec)      Joint force (kN)      Shaft speed (rpm)\n" + body("{:18.6E}", ""),
        named("Time", "Joint force", "Shaft speed"),
    ),
    "simulink": (
        "time,Joint:1,Joint:2\n" + body("{:.15g}", ","),
        named("time", "Joint:1", "Joint:2", units={"time": "s", "Joint:1": "kN", "Joint:2": "1/min"}),
    ),
    "simulink timetable": (table("t,F [kN],n [rpm]", ((f"{t:g} sec", f, n) for t, f, n in ROWS)), COLUMNS),
    "labview": (
        "LabVIEW Measurement\t\r\nWriter_Version\t2\r\nSeparator\tTab\r\nDecimal_Separator\t,\r\n"
        "Time\t10:15:02,5\r\n***End_of_Header***\t\r\n\t\r\nChannels\t2\t\t\r\nSamples\t1001\t1001\t\r\n"
        "X_Dimension\tTime\tTime\t\r\nDelta_X\t0,010000\t0,010000\t\r\n***End_of_Header***\t\t\t\r\n"
        "X_Value\tF\tn\tComment\r\n" + body("{:.6f}", "\t", comma=True, end="\r\n"),
        named("X_Value", "F", "n", units={"X_Value": "s", "F": "kN", "n": "rpm"}),
    ),
    "catman": (
        (
            "HBM_CATMAN_DATAFILE_40\r\n\r\n03.02.2026\r\nCHANNELS: 3\r\nSEPARATOR: 59\r\nMAXLINES: 1001\r\n\r\n"
            "Zeit 1 - Standardmessrate;Prüfkraft;Drehzahl;\r\ns;kN;U/min;\r\nCH 1;CH 2;CH 3;\r\n"
            "T0 =10:15:02;T0 =10:15:02;T0 =10:15:02;\r\ndt =10 ms;dt =10 ms;dt =10 ms;\r\n\r\n"
            + body("{:.5f}", ";", comma=True, end=";\r\n")
        ).encode("cp1252"),
        named("Zeit 1 - Standardmessrate", "Prüfkraft", "Drehzahl"),
    ),
    "excel german": (
        "\ufeffsep=;\r\nt in s;F in kN;n in 1/min\r\n" + body("{:g}", ";", True, "\r\n") + ";;\r\n",
        COLUMNS,
    ),
    "excel unicode text": (("t (s)\tF (kN)\tn (rpm)\r\n" + body("{:g}", "\t", end="\r\n")).encode("utf-16"), COLUMNS),
    "quoted decimal commas": ('"t/s","F/kN","n/rpm"\n' + body('"{}"', ",", comma=True), COLUMNS),
    "old mac": ("t,F,n\r" + body("{}", ",", end="\r"), COLUMNS | UNITS),
    "numpy": ("# run 3\n# t F n\n" + body("{:.18e}", " "), COLUMNS | UNITS),
    "fortran": ("  t  F  n\n (s) (kN) (rpm)\n" + body("{:14.5E}", "").replace("E", "D"), COLUMNS),
    "text columns": ("t [s];F [kN];n [rpm];State\n" + body("{}", ";", end=";run\n"), COLUMNS),
    "closing words": ("t [s],F [kN],n [rpm]\n" + body("{}", ",") + "End of data\n\nMax,4.5,90.5\n", COLUMNS),
    "table of extremes above": ("F\tn\nkN\trpm\n99\t999\n\nt\tF\tn\ns\tkN\trpm\n" + body("{}", "\t"), COLUMNS),
    "time twice": ("t (s),F (kN),t (s),n (rpm)\n" + "".join(f"{t},{f},{t},{n}\n" for t, f, n in ROWS), COLUMNS),
    "milliseconds, negative": (
        table("t [ms],F [N],n [deg/s]", ((1000 * t, -1000 * f, -6 * n) for t, f, n in ROWS)),
        COLUMNS,
    ),
    "logger's clock": (
        table("t,F [kN],n [rpm]", ((f"2026-02-03 23:59:{40 + t:05.2f}", f, n) for t, f, n in ROWS)),
        COLUMNS,
    ),
}


def assert_is_the_recording(assessment):
    found = results(assessment)
    assert [found[id] for id in ("p", "v", "pv", "pv_time")] == pytest.approx([P, V, P * V, 7.5])
    # 10 turns in 10 s, and 30.5 rpm more for 0.01 s
    assert found["sliding_distance"] == pytest.approx(math.pi * 25 * (10 + 30.5 / 60 * 0.01))


@pytest.mark.parametrize("program", PROGRAMS)
def test_each_program_gives_the_same_result(tmp_path, program):
    assert_is_the_recording(rated(tmp_path, *PROGRAMS[program]))


@pytest.mark.parametrize("program", sorted(PROGRAMS.keys() - {"whole headings"}))
def test_the_columns_of_each_can_be_listed(program):
    content, columns = PROGRAMS[program]
    _, headings = tables_in(content.encode() if isinstance(content, str) else content, "run.csv")[-1]
    assert {columns[key] for key in COLUMNS} <= {each.name for each in headings}


def workbook(tmp_path, *rows):
    book = openpyxl.Workbook()
    book.active.append(["Run 3, see the next sheet"])
    sheet = book.create_sheet("Data")
    for row in (["Rig 2"], [], ["t", "F", "n"], ["s", "kN", "rpm"], *rows):
        sheet.append(row)
    book.save(tmp_path / "saved.xlsx")
    return (tmp_path / "saved.xlsx").read_bytes()


def test_a_workbook(tmp_path):
    assert_is_the_recording(rated(tmp_path, workbook(tmp_path, *ROWS), name="run.xlsx"))
    problem = problem_of(spec_file(tmp_path, workbook(tmp_path, (0, 1, 60), (1, "=B5*9", 60)), name="run.xlsx"))
    assert (problem.code, problem.line, problem.column) == ("history-text", 6, 2) and "Data" in problem.message


@pytest.mark.parametrize("line", [4, 900])  # among the first rows, and deep in a block
@pytest.mark.parametrize(
    ("row", "code", "column"),
    [
        ("{t};;60", "history-empty-cell", 2),
        (";99;60", "history-empty-cell", 1),
        ("{t};OVER;60", "history-text", 2),
        ("{t};NaN;60", "history-text", 2),
        ("{t};1.25;inf", "history-text", 3),
        ("{t};9.9E+37;60", "history-overflow", 2),
        ("{t};1,25;60", "history-two-marks", 2),
        ("{t};1,250.5;60", "history-grouped", 2),
        ("{t};1;25;60", "history-more-cells", 1),
        ("{t};60", "history-empty-cell", 3),
        ("paused", "history-words", 1),
        ("ERR;ERR;ERR", "history-words", 1),
        ("0.001;1.25;60", "history-backwards", 1),
    ],
)
def test_a_fault_among_the_numbers_is_located(tmp_path, line, row, code, column):
    lines = ("t [s];F [kN];n [rpm]\n" + body("{}", ";")).split("\n")
    lines[line - 1] = row.format(t=ROWS[line - 2][0])
    problem = problem_of(spec_file(tmp_path, "\n".join(lines)))
    assert (problem.code, problem.line, problem.column) == (code, line, column)
    assert problem.source.endswith("run.csv")


HEAD = "t [s],F [kN],n [rpm]\n"


@pytest.mark.parametrize(
    ("content", "changes", "code"),
    [
        ("t [s],F [kN],n\n0,1,1\n1,1,1", {}, "history-no-unit"),
        ("t [s],F [kN·m],n [rpm]\n0,1,1\n1,1,1", {}, "history-wrong-unit"),
        ("t,F,n\ns,kN·m,rpm\n0,1,1\n1,1,1", {"units": {"F": "kN"}}, "history-wrong-unit"),
        (HEAD + "0,1,1\n1,1,1", {"units": {"F": "N"}}, "history-two-units"),
        (HEAD + "s,N,rpm\n0,1,1\n1,1,1", {}, "history-two-units"),
        (HEAD + "0,1,1\n1,1,1", {"units": {"Fx": "N"}}, "history-unit-unused"),
        (HEAD + "0,1,1\n1,1,1", {"load": "f"}, "history-no-column"),
        (HEAD + "0,1,1\n1,1,1", {"load": ["F", "F"]}, "history-column-twice"),
        (HEAD + "0,1,1\n1,1,1", {"angle": "a"}, "history-alternatives"),
        (HEAD + "0,1,1\n1,1,1", {"axial_load": "a"}, "history-not-for-part"),
        (HEAD + "0,1,1\n1,1,1", {"time": None}, "history-needs.time"),
        (HEAD + "0,1,1\n1,1,1", {"from": "2 s"}, "history-empty-span"),
        (HEAD + "0,1,1\n1,1,1", {"header_line": 2}, "history-other-line"),
        (HEAD + "0,1,1", {}, "history-too-short"),
        (HEAD, {}, "history-no-table"),
        (HEAD + ",99,1\n0,1,1\n1,1,1", {}, "history-empty-cell"),
        (HEAD + "0,0,1,5,60\n0,5,1,5,60", {}, "history-more-cells"),
        (HEAD + "1,0,1,1\n2,1,1,1", {}, "history-more-cells"),  # row numbers without a heading
        (HEAD + "0,1,1\n1,1,1\n\nPaused\n2,99,1", {}, "history-words"),
        (HEAD + "0,1,1\n1,1,1\n\n" + HEAD + "0,9,1\n1,9,1", {}, "history-several-tables"),
        ("t [s],F [kN],F [kN],n [rpm]\n0,1,1,1\n1,1,9,1", {}, "history-name-twice"),
        ("t F n X\ns kN rpm m\n0 1 60 5\n1 60 5", {}, "history-fewer-cells"),
        ("t [s];F [N];n [rpm]\n0;1.500;60\n1;900;60", {}, "history-decimal-open"),
        ("t [s]\tF [N]\tn [rpm]\n0\t1,500\t60\n1\t900\t60", {}, "history-decimal-open"),
        ("t [s];F [N];n [rpm]\n0;1.500;60\n0,5;900;60", {}, "history-two-marks"),
        (table(HEAD.strip(), ROWS[:700] + ROWS[800:]), {}, "history-gap"),
        (b"\x01\x00\x00\x00\x07\x00\xff\xd8" * 50, {}, "history-binary"),
    ],
)
def test_nothing_is_guessed(tmp_path, content, changes, code):
    assert problem_of(spec_file(tmp_path, content, but(COLUMNS, **changes))).code == code


@pytest.mark.parametrize(
    ("content", "changes", "load"),
    [
        (HEAD + "0,1,1\n1,1,1\n\n" + HEAD + "0,9,1\n1,9,1", {"header_line": 5}, 9000),
        (HEAD + "0,1,1\n1,2,1\n\nk,low,high\n0,9,9\n1,9,9", {"header_line": 1}, 2000),
        ("t [s];F [kN];n [rpm]\n0;1,500;60\n1;1,250;60", {"decimal": "comma"}, 1500),
        (HEAD + "0,9,1\n1,2,1\n2,3,1\n3,9,1", {"from": "1 s", "to": "2 s"}, 3000),
        ("t [s],x [kN],y [N],n [rpm]\n0,3,-4000,1\n1,4.5,0,1", {"load": ["x", "y"]}, 5000),
        ("t [s],F (left),n [rpm]\n0,3,1\n1,1,1", {"units": {"F": "kN"}}, 3000),
    ],
)
def test_the_author_settles_it(tmp_path, content, changes, load):
    assert results(rated(tmp_path, content, COLUMNS | changes))["p"] == pytest.approx(load / 750)


def test_a_file_past_the_limit_is_refused_before_it_is_read(tmp_path):
    assert problem_of(spec_file(tmp_path, b"x\n" * (limits.HISTORY_LINES + 1))).code == "history-too-long"
