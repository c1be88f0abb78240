"""The base says what each column is. 1.5 kN on 25 mm × 30 mm is 2 MPa, and 60 rpm there is π · 0.025 m/s."""

import pickle

import pytest
from list_support import TURNING, codes, figures
from support import cli, cli_json, write

import reportgen
from reportgen.spec.sources.bearing_list import columns_of, read_list

DUTCH = """\
columns:
  Lagerstelle: part.name
  Boring: diameter [mm]
  Breedte: length [mm]
  Kracht: load [kN]
  Toerental: speed [rpm]
"""
HEADER, ROW = "Lagerstelle,Boring,Breedte,Kracht,Toerental", "a,25,30,1.5,60"
CASES = "columns: {Case: case.name}"
BY_CASE = "Pos,Part,Case,Share (%),Diameter [mm],Length [mm],Load [kN],Speed [rpm]"


def checked(columns, *lines, status=0):
    write("_base.yaml", f"project: Test\nmaterial: DU\n{columns}")
    return cli_json("check", write("list.csv", "\n".join(lines)), "--fail-on", "never", status=status)


def errors(columns, *lines):
    return [each["message"] for each in checked(columns, *lines, status=2)["errors"]]


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER, ROW],
        [HEADER.upper().replace(",", ";"), "a;25;30;1,5;60"],
        [HEADER.replace("Kracht", "Kracht (kN)").replace("Toerental", "Toerental [1/min]"), ROW],
        [HEADER, ",mm,mm,kN,rpm", ROW],
        [HEADER, "a,2.5 cm,30,1500 N,60"],
        ["Lagerlijst 2026", "Toerental,60", "Lagerstelle,Boring,Breedte,Kracht", "a,25,30,1.5"],
        ["Lagerstelle,a", "Boring,25", "Breedte,30", "Kracht,1.5", "Toerental,60"],
    ],
)
def test_any_list_is_read_in_its_own_words(lines):
    found = checked(DUTCH, *lines)
    (report,) = found["reports"]
    assert (report["part"], figures(report), codes(report)) == ("a", pytest.approx([2, TURNING]), [])
    assert not found["warnings"]


@pytest.mark.parametrize(
    ("columns", "header", "cells"),
    [
        ("荷重: load [kN]\n  寸法: size [mm]", "荷重,寸法,Speed [rpm]", "1.5,25x28x30,60"),
        ("Length: ignore\n  Width: length [mm]", "Bore [mm],Length [mm],Width,Load [kN],RPM", "25,600,30,1.5,60"),
        ("D: diameter [mm]\n  d: ignore", "D,d,L [mm],F [kN],RPM", "25,3,30,1.5,60"),
        ("Max load: inputs.load [kN]\ninputs: {load: 9 kN}", "Size [mm],Max load,RPM", "25x28x30,1.5,60"),
        ("Soort: material\n  Nr: part.designation", "Nr,Load [kN],RPM", "EGB2530-E40,1.5,60"),
        ("Hoek: half_angle [°]", "Size [mm],Load [kN],Hoek ±,Frequency [Hz]", "25x28x30,1.5,90,1"),
        (
            "Arm: variables.a [mm]\nvariables: {M: 150 N*m}\ninputs: {load: =M/a}",
            "Size [mm],Arm,RPM",
            "25x28x30,100,60",
        ),
    ],
)
def test_it_goes_before_the_vocabulary(columns, header, cells):
    (report,) = checked(f"columns:\n  {columns}", f"Part,{header}", f"a,{cells}")["reports"]
    assert (figures(report), codes(report)) == (pytest.approx([2, TURNING]), [])


@pytest.mark.parametrize(
    "lines",
    [
        *([HEADER.replace("Kracht", header), ROW] for header in ("Kracht [N]", "Kracht (lbf)", "Kracht [mm]")),
        [HEADER, ",mm,mm,N,rpm", ROW],
        [f"{HEADER},Unit", f"{ROW},N"],
    ],
)
def test_the_lists_own_unit_must_agree(lines):
    assert "correct one of them" in errors(DUTCH, *lines)[0]


def test_so_must_one_in_a_header_that_is_named_whole_and_a_sign():
    assert "gives it in N" in errors("columns:\n  Last N: load [kN]", "Part,Last N", "a,9")[0]
    for header in ("Kracht (N) max", "载荷（N）"):
        assert "gives it in N" in errors(f"columns:\n  {header}: load [kN]", f"Part,{header}", "a,9")[0]
    assert "half_angle" in errors("columns:\n  Hoek: swing [°]", "Part,Hoek [±°]", "a,9")[0]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Kracht: laod [kN]", "did you mean load?"),
        ("Kracht: p_allow", "did you mean material.p_allow?"),
        ("Kracht: KEY", "is no key"),
        ("Kracht: load [mm]", "is not a unit of load"),
        ("Kracht: note [kN]", "is not a unit of note"),
        ("Kracht: [load]", "expected lines"),
        ("Kracht:", "expected lines"),
    ],
)
def test_a_fault_in_the_block_is_located_in_the_base(line, words):
    (error,) = checked(f"columns:\n  {line}", HEADER, ROW, status=2)["errors"]
    assert (error["source"], error["line"], error["field"]) == ("_base.yaml", 4, "columns.Kracht")
    assert words in error["message"]


def test_the_nearest_base_holds_and_a_spec_may_extend_it_too():
    write("_far.yaml", DUTCH.replace("[kN]", "[N]"))
    (report,) = checked("extends: _far.yaml\ncolumns:\n  Kracht: load [kN]", HEADER, ROW)["reports"]
    assert figures(report)[0] == pytest.approx(2)
    spec = write("a.yaml", "extends: _base.yaml\npart: a\ninputs: {size: 25x28x30 mm, load: 2 kN, speed: 9 rpm}")
    assert not reportgen.assess(reportgen.load_spec(spec)).reservations


def test_an_unknown_column_shows_its_line_and_hides_no_other_error():
    header = "Part,Size [mm],Load [kN],RPM,Piek: top [kN]"
    unknown, own = errors("", header, "a,25x28x30,1,60,9", "b,25x28x30,much,60,9")
    assert "row 3" in own and "load" not in unknown.partition("Add the line")[0]
    line = unknown.split("'")[-2]
    assert len(checked(f"columns:\n  {line.replace('KEY', 'ignore')}", header, "a,25x28x30,1,60,9")["reports"]) == 1
    assert "Kracht: KEY" in errors("", HEADER.replace("Lagerstelle", "Plaats"), ROW)[0]


def test_its_report_verifies_and_names_the_header():
    checked(DUTCH, HEADER, ROW)
    (row,), _ = read_list(write("list.csv", f"{HEADER}\n{ROW}").read_bytes(), "list.csv", "_base.yaml")
    assert pickle.loads(pickle.dumps(row)).document().read_as["inputs.load"] == "Kracht"
    cli("build", "list.csv", "-o", "out")
    cli("verify", "out/list/a.pdf")


def test_each_columns_reading_can_be_listed():
    write("_base.yaml", DUTCH)
    data = b"Part,Kracht,Qty,Remarks,Piek [kN]\na,1,2,x,9"
    assert [
        (each.read_as, each.unit, each.named, bool(each.problem)) for each in columns_of(data, "a.csv", "_base.yaml")
    ] == [
        ("part.name", "", False, False),
        ("load", "kN", True, False),
        ("bookkeeping", "", False, False),
        ("unread", "", False, False),
        ("unknown", "kN", False, True),
    ]


def pressures(report):
    return {check["case"]: round(check["value"], 6) for check in report["checks"] if check["id"] == "p"}


@pytest.mark.parametrize(
    "rows",
    [
        ["1,a,Up,50,25,30,1.5,60", "1,a,Down,50,25,30,3,60", "2,b,,,25,30,6,60"],
        ["1,a,Up,50,25,30,1.5,60", ",,Down,50,-,,3,60", "2,b,-,-,25,30,6,60"],
        ["1,a,Up,50,25,30,1.5,60", "2,b,,,25,30,6,60", "1,a,Down,50,25,,3,60"],
    ],
)
def test_the_rows_of_one_position_are_its_load_cases(rows):
    first, second = checked(CASES, BY_CASE, *rows)["reports"]
    assert (pressures(first), pressures(second)) == ({"Up": 2, "Down": 4}, {None: 8})
    assert not codes(first)
    cli("build", "list.csv", "-o", "out")
    cli("verify", "out/list/1-a.pdf")


@pytest.mark.parametrize(
    ("second", "words"),
    [
        ("1,a,Down,50,20,30,3,60", 'row 3, column "Diameter [mm]": is "25" in row 2'),
        ("1,a,Down,50,25,30,x,60", 'row 3, column "Load [kN]"'),
        ("1,a,Down,50,25,30,,60", "is missing"),
        ("1,a,,50,25,30,3,60", "give each case a name"),
        ("1,a,Down,40,25,30,3,60", "add up to 90 %"),
    ],
)
def test_rows_that_do_not_make_one_part_are_refused(second, words):
    assert words in errors(CASES, BY_CASE, "1,a,Up,50,25,30,1.5,60", second)[0]


@pytest.mark.parametrize(("header", "first", "second"), [("Service factor", "2", ""), ("Notes", "", "runs at 9 kN")])
def test_nothing_in_a_cases_row_is_lost(header, first, second):
    rows = f"1,a,Up,50,25,30,1.5,60,{first}", f"1,a,Down,50,25,30,3,60,{second}"
    assert codes(checked(CASES, f"{BY_CASE},{header}", *rows)["reports"][0]) == ["stated-not-rated"]


def test_without_the_line_they_stay_separate_parts_and_a_warning_says_how():
    found = checked("", BY_CASE, "1,a,Up,50,25,30,1.5,60", "1,a,Down,50,25,30,3,60")
    assert len(found["reports"]) == 2
    assert any("Case: case.name" in each["message"] and each["line"] == 3 for each in found["warnings"])


@pytest.mark.parametrize("speed, is_reserved", [("", True), ("60", False)])
def test_a_speed_typed_once_does_not_leave_a_case_to_the_base_in_silence(speed, is_reserved):
    rows = ["1,a,run,50,25,30,1.5,600", f"1,a,peak,50,,,3,{speed}"]
    (part,) = checked(CASES + "\ninputs: {speed: 1 rpm}", BY_CASE, *rows)["reports"]
    assert [each["code"] for each in part["reservations"]] == ["stated-not-rated"] * is_reserved
