import csv
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BRONZE, cli, cli_json, spec_text, write

import reportgen
from reportgen.batch.jobs import Settings, run_jobs
from reportgen.batch.planning import Planner

HEADER = ["Part", "Diameter [mm]", "Length (mm)", "LOAD [kN]", "Material"]
ROWS = [HEADER, ["Träger", "25", "30", "1.5", ""], ["Roller", "1 in", "20", "2540 N", "GGB-DU"]]
EXPECTED = [("Träger", "Bronze", pytest.approx(1500 / 750)), ("Roller", "GGB DU", pytest.approx(2540 / 508))]


@pytest.fixture(autouse=True)
def base():
    write("base.yaml", spec_text({"speed": "60 rpm", "load": "1 N"}, BRONZE, part=None))


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def parts(path):
    reports = cli_json("check", path, "--base", "base.yaml", "--fail-on", "never")["reports"]
    return [(each["part"], each["material"][:6], each["checks"][0]["value"]) for each in reports]


def errors(path):
    return cli("check", path, "--base", "base.yaml", status=2).stderr


@pytest.mark.parametrize(
    "saved",
    [
        as_csv(ROWS).encode("utf-8-sig"),
        as_csv(ROWS, ";").replace("1.5", "1,5").encode("cp1252"),
        as_csv(ROWS, "\t").encode("utf-16"),
        "sep=;\n" + as_csv(ROWS, ";"),
        as_csv(
            [["Bearing list, line 4", "", ""], [], ["Project", "X"], HEADER, [""] * 5, ROWS[1], [], HEADER, ROWS[2]]
        ),
        as_csv([["", *row, ""] for row in ROWS]),
        as_csv([["part.name", "diameter_mm", "Length / mm", "Load in kN", "material"], *ROWS[1:]]),
        as_csv([["Part", "Diameter", "Length", "Load", "Material"], ["", "[mm]", "[mm]", "[kN]", ""], *ROWS[1:]]),
        as_csv([["Part", "Diameter", "Length", "Load", "Material"], ["-", "mm", "(mm)", "kN", "-"], *ROWS[1:]]),
        as_csv([[*HEADER, "Stroke [mm]"], *([*row, "–"] for row in ROWS[1:])]),
        as_csv(ROWS).replace(",", " , "),
    ],
)
def test_a_list_as_spreadsheets_save_it(saved):
    assert parts(write("list.csv", saved)) == EXPECTED


def test_xlsx_numbers_are_exact_and_keep_the_unit_of_their_format():
    book = workbook([["Title"], [], HEADER, ["Träger", 25, 30.0, 1.125, None], ["Roller", "25,4", 20, 2540, "ggb-du"]])
    book.active["D5"].number_format = '#,##0 "N"'
    book.create_sheet("Remarks").append(["Nothing to rate here"])
    book.save("list.xlsx")
    assert parts("list.xlsx") == [("Träger", "Bronze", pytest.approx(1.5)), EXPECTED[1]]
    assert 'sheet "Remarks" is not used' in cli("check", "list.xlsx", "--base", "base.yaml").stderr


def test_a_merged_cell_holds_for_each_of_its_rows():
    book = workbook([HEADER, ["a", 10, 10, 0.5], ["b", 10, 20]])
    book.active.merge_cells("D2:D3")
    book.save("list.xlsx")
    assert [p for _, _, p in parts("list.xlsx")] == [5, 2.5]


def test_a_formula_without_a_result_does_not_inherit():
    workbook([HEADER, ["a", 10, 10, "=40*2"]]).save("list.xlsx")
    assert 'row 2, column "LOAD [kN]": holds a formula with no saved result' in errors("list.xlsx")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (
            [HEADER, ROWS[1], [], ["b", "x", "30", "1", ""]],
            'list.csv:4:2: inputs.diameter: row 4, column "Diameter [mm]"',
        ),
        ([[*HEADER, "Sped [rpm]"], [*ROWS[1], "900"]], "did you mean speed?"),
        ([[*HEADER, "Max speed"], [*ROWS[1], "900"]], "did you mean speed?"),
        ([[*HEADER, "n"], [*ROWS[1], "900"]], "write the spec's key in full"),
        ([[*HEADER, "load"], [*ROWS[1], "9 N"]], "is repeated"),
        ([["Part", "Diameter", "Length"], ["a", "25", "30 mm"]], "has no unit"),
        ([HEADER, ["a", "25", "4", "30", "1", "ggb-du"]], "more cells than the header"),
        ([HEADER, ["a", "25,4", "30", "1", ""], ["b", "25", "30", "1.500", ""]], "could mean 1.5 kN or 1500 kN"),
        ([["a", "b"], ["1", "2"]], "has no parts under a header"),
    ],
)
def test_errors_name_row_and_column(rows, message):
    assert message in errors(write("list.csv", as_csv(rows)))


OVERLOADED = ["Overloaded", "10", "10", "90"]  # 900 MPa in kN, and a pass if read in N or left out
IN_NEWTONS = ["Part", "Diameter [mm]", "Length [mm]", "Load [N]"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([OVERLOADED, HEADER, ROWS[1]], "row 1: is a part or a table above the header in row 2"),
        ([HEADER[:4], OVERLOADED, [], HEADER, ROWS[1]], "row 1: is a part or a table above the header in row 4"),
        ([IN_NEWTONS, ROWS[1][:4], [], HEADER[:4], OVERLOADED], "row 4: is a second header"),
        ([IN_NEWTONS, ["", "", "", "kN"], OVERLOADED], 'row 2, column "Load [N]": the unit "kN" is not the header'),
        ([IN_NEWTONS, ROWS[1][:4], ["", "", "", "[kN]"], OVERLOADED], 'row 3, column "Load [N]": the unit "kN"'),
    ],
)
def test_a_header_that_does_not_hold_for_every_row_stops_the_whole_list(rows, message):
    run = cli("check", write("list.csv", as_csv(rows)), "--base", "base.yaml", status=2)
    assert message in run.stderr and "PASS" not in run.stdout


def test_a_title_block_and_a_repeated_row_of_units_are_no_parts():
    names, units = ["Part", "Diameter", "Length", "Load", "Material"], ["", "mm", "mm", "kN"]
    title = [["Project", "X", "Date", "2026-12-21"], ["Revision", "2"]]
    assert parts(write("list.csv", as_csv([*title, names, units, ROWS[1], names, units, ROWS[2]]))) == EXPECTED


def test_a_figure_merged_sideways_does_not_leave_a_cell_to_inherit():
    book = workbook([["2026 bearings"], HEADER, ["a", 90, 90]])
    book.active.merge_cells("A1:E1")
    book.active.merge_cells("C3:D3")
    book.save("list.xlsx")
    assert 'row 3, column "LOAD [kN]": is merged with a figure to its left' in errors("list.xlsx")


def test_an_open_quote_does_not_swallow_the_rows_after_it():
    assert "quote" in errors(write("list.csv", 'Diameter,Length,Part\n25 mm,30 mm,"a\n25 mm,1 mm,b\n'))


def test_an_unused_column_is_named_in_a_warning():
    path = write("list.csv", as_csv([[*HEADER, "Supplier", "# Speed at start"], [*ROWS[1], "ACME", "3"]]))
    warning = cli("check", path, "--base", "base.yaml").stderr
    assert warning == 'warning: list.csv:1:6: row 1, column "Supplier": this column is not used\n'


def test_a_row_may_carry_a_material_of_its_own():
    header = [*HEADER, "p_allow [MPa]", "v_allow [m/s]", "pv_allow [MPa*m/s]"]
    assert parts(write("list.csv", as_csv([header, ["a", 10, 10, 0.1, "Walnut", 5, 1, 1]]))) == [("a", "Walnut", 1)]


def test_too_many_rows():
    assert "limit of 100000 rows" in errors(write("list.csv", "Part,Load\n" + "a,1 N\n" * 100_001))


def test_a_workbook_that_unpacks_to_an_unreasonable_size():
    workbook(ROWS).save("list.xlsx")
    with zipfile.ZipFile("list.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings2.xml", b" " * 30_000_000)
    assert "list.xlsx: unpacks to 28 MB" in errors("list.xlsx")
    assert "not an XLSX workbook" in errors(write("cut.xlsx", Path("list.xlsx").read_bytes()[:500]))


CELLS = st.sampled_from([*HEADER, "25", "1,5", "x", "", '"', "2 in", "Type", "lead_screw", "[mm]", "\n", "\0", "1e99"])


@settings(max_examples=150)
@given(st.lists(st.lists(CELLS | st.text(max_size=4), max_size=6), max_size=4), st.sampled_from(",;\t"), st.booleans())
def test_any_table_gives_results_or_located_errors(rows, delimiter, with_header):

    path = write("any.csv", "\n".join(delimiter.join(row) for row in [HEADER] * with_header + rows))
    for outcome in run_jobs(Planner(None, "base.yaml").plan([path]), Settings()):
        assert outcome.rating in list(reportgen.Rating) or all(problem.line for problem in outcome.problems)
