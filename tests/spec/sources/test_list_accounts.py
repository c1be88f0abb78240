"""All that a list holds is read, harmless, a reservation or an error."""

from pathlib import Path

import pytest
from list_support import workbook
from openpyxl.styles import Font
from support import BRONZE, SLEEVE, cli, cli_json, spec_text, write

from reportgen.batch.planning import Planner
from reportgen.spec.sources.bearing_list import read_list

HEADER, ROW = "Part,Load [kN]", "a,1.5"  # 1500 N on the base's 25 mm × 30 mm is 2 MPa
SIZED, SIZED_ROW = "Part,Diameter [mm],Length [mm],Load [kN]", "a,25,30,1.5"


@pytest.fixture(autouse=True)
def base():
    write("_base.yaml", spec_text(SLEEVE, BRONZE, part=None))


def rated(path):
    """Each part's name, pressure and reservations."""
    return [
        (each["part"], round(each["checks"][0]["value"], 3), *(r["code"] for r in each["reservations"]))
        for each in cli_json("check", path, "--fail-on", "never")["reports"]
    ]


def as_list(*lines):
    return write("list.csv", "\n".join(lines))


@pytest.mark.parametrize(
    "lines",
    [
        ["ITEM NO.,PART NUMBER,DESCRIPTION,QTY.,ID (mm),OD (mm),Length (mm),Load (N),RPM", "1,B-1,a,4,5,7,4,40,9"],
        ["Part,d (mm),D (mm),B (mm),Fr (N),N (rpm)", "a,5,7,4,40,9", ",,,,,", "TOTAL:,,,,40"],
        ["Pos.;Benennung;Abmessung;Radialkraft Fr;Drehzahl", ";;mm;kN;1/min", "1;a;Ø5/7 x 4;0,04;9", ";Summe"],
        ["Part,Type,ID,OD,Length,Radial load,Axial load", "a,bushing,5 mm,-,4 mm,40 N,0"],
        ["Part,Type,Size [mm],Radial load,Axial load [N]", "a,washer,20x30x2,-,785.4"],  # π/4 · 500 mm²
        ["Service factor,2", "Part,Load [N]", "a,750"],
        ["Load:,1.5,kN", "Part,Speed [rpm]", "a,9"],
        ["Project,X,Date,03/04/2026", "Conveyor 1200 mm wide", "# at 90 °C in 2019", HEADER, ROW],
        [f"ID,{HEADER},Diameter [mm],Bore [mm],Size,Length [mm]", f"7,{ROW},25,25,25x28x30,30"],
        [f"{HEADER},Weight [kg],Lead time,Order qty,Empty [kN]", f"{ROW},1,3 weeks,4,"],
        [f"{HEADER},Part number,Diameter [mm],Length [mm],Material", f"{ROW},EGB2530-E40,25,30,E40"],
        [f"{HEADER},Last modified,Drawing rev,Wear part,Safety stock,Submitted", f"{ROW},2026-01-02,2,yes,4,yes"],
        [f"{SIZED},Bore [mm],Size", f"{SIZED_ROW},25.05,25x30"],
        [f"{HEADER},Temperature [°C],Ambient [°C]", f"{ROW},20,10"],
        ["Bearing loads for line 3", "Doc No:,1042,Issue:,2", "Auftrag:,4711", "Type,RB 200", HEADER, ROW],
        [HEADER, ROW, "", "Notes:", "Order them in good time", "Checked by,XY"],
        [HEADER, ROW, "", "All bushes are supplied ready to fit", "Shafts are ground", "Page 1 of 1"],
        [
            f"Pos,{HEADER},Qty",
            ",Drive end",
            f"1,{ROW},2",
            "2,,,",
            ",Total bearings,,2",
            ",,,2",
            "3,,,tax 8 %",
            "# was 9 kN",
        ],
        ["Part,Dimensions [mm],,,Load [N]", ",d,D,L,", "a,5,7,4,40"],
        ["Part,Shaft,Bearing,Radial", ",diameter,length,load", ",mm,mm,N", "a,5,4,40"],
        ["Bauteil;Abmessungen [mm];;;Belastung", ";innen;außen;Länge;[N]", "a;5;7;4;40"],
        [",mm,mm,N", "Part,Diameter,Length,Load", "a,5,4,40"],
        [f"{HEADER},Shaft fit,Housing fit,Service life [h],Shaft material", f"{ROW},-,-,-,-"],
        ["SF 2", "Part,Load [N]", "a,750"],
        [f"{SIZED},Speed [rpm]", f"{SIZED_ROW},60,"],
        [f"{HEADER},Material,p_allow [MPa],v_allow [m/s],pv_allow [MPa*m/s],Temperature max [°C]", f"{ROW},X,9,2,2,90"],
        ["Part,Load (peak),Temperature (max)", "a,1.5 kN,30 °C"],
        [f"{HEADER},Temperature [°C],material.temperature_max [°C]", f"{ROW},20,90"],
    ],
)
def test_a_list_in_its_authors_words_is_a_plain_pass(lines):
    assert rated(as_list(*lines)) == [("a", 2)]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([f"{HEADER},Peak load [kN]", f"{ROW},20"], "did you mean load?"),
        ([f"{HEADER},Spitze", ",kN,kN", f"{ROW},20"], "unknown column"),
        ([f"{HEADER},X", f"{ROW},150 °C"], "'X: KEY'"),
        ([f"{HEADER},Tmax", f"{ROW},150"], "did you mean temperature"),
        ([f"{HEADER},Lubrcation", f"{ROW},dry"], "did you mean lubrication?"),
        ([f"{HEADER},Zuschlagfaktor", f"{ROW},2"], "did you mean service_factor?"),
        ([f"{HEADER},Made of", f"{ROW},nylon-101"], "looks like a material"),
        ([f"{HEADER},Weight [kN]", f"{ROW},20"], "unknown column"),
        ([f"{HEADER},Couple [Nm]", f"{ROW},20"], "leaves out a tilting moment"),
        ([f"{HEADER},Radial load [kN]", f"{ROW},20"], "both give it"),
        ([f"{HEADER},Temperature max [°C]", f"{ROW},150"], "may be the duty or the material's limit"),
        (["Part number,Load [kN]", "EGB2531-E40,2"], "is no known part number"),
        (["Part,Load (x1000) [N]", ROW], "unknown column"),
        ([f"{HEADER},Size", f"{ROW},5x7x4"], "has no unit"),
        ([",Axial", HEADER, ROW], "flanged_bush"),
        (["Oven temperature,150 °C", f"{HEADER},Speed [rpm]", f"{ROW},9"], "is no known key"),
        (["Service factor", "2", HEADER, ROW], "is a part or a table above the header"),
        ([HEADER, ROW, "Service factor,3"], "is a condition among the parts"),
        (["Part,Load [lbf],Speed [rpm],Notes", "a,1,200,30,"], "more cells than the header"),
        (["Part,Load [N],Speed [rpm],Qty", "a,12,000,30"], "was cut in two at its comma"),
        (["Part,Load [kN],Speed [rpm],Qty", "a,1,5,30,"], "more cells than the header"),
        ([f"{HEADER},Overload", f"{ROW},3"], "did you mean load?"),
        ([f"{HEADER},Ks", f"{ROW},3"], "did you mean service_factor?"),
        ([f"{HEADER},Seat [mm]", f"{ROW},3"], "unknown column"),
        ([f"{HEADER},", ",nominal,max", f"{ROW},20"], "did you mean load?"),
        ([f"{SIZED},Bore [mm]", f"{SIZED_ROW},20"], "both give it"),
        ([f"{HEADER},Temperature [°C],Ambient [°C]", f"{ROW},20,150"], "is an alternative to temperature"),
        ([f"{HEADER},Material,Temperature,Temperature max", f"{ROW},sae-841,20 °C,150 °C"], "may be the duty"),
        ([f"{HEADER},Shaft fit,Bore fit", f"{ROW},f77,E10"], "shaft_fit"),
        (["Teil,Last [N]", "a,12.000"], "could mean 12 N or 12000 N"),
    ],
)
def test_what_looks_like_a_duty_is_understood_or_an_error(lines, message):
    run = cli("check", as_list(*lines), status=2)
    assert message in run.stderr and "PASS" not in run.stdout


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ([f"{HEADER},Kennzahl", f"{ROW},7"], "stated-not-rated"),
        ([f"{HEADER},ID", f"{ROW},4"], "stated-not-rated"),
        ([f"{HEADER},Housing material", f"{ROW},steel"], "stated-not-rated"),
        ([f"{SIZED},Housing OD [mm]", f"{SIZED_ROW},50"], "stated-not-rated"),
        ([f"{SIZED},Part number,Material", f"{SIZED_ROW},EGB2530-E40,SAE 841"], "stated-not-rated"),
        ([f"{HEADER},Weight [kg]", f"{ROW},500"], "stated-not-rated"),
        ([HEADER, ROW, "", "Notes:", "1. Loads are per bearing"], "stated-not-rated"),
        ([HEADER, "Drive side"], "list-row-without-figures"),
        (["All run at 150 °C", HEADER, ROW], "stated-not-rated"),
        (["Load,9 kN", HEADER, ROW], "list-condition-replaced"),
        (["Part,Load [lbf],Speed [rpm],Notes", "a,1,200,30"], "list-figure-split"),
        ([HEADER, "Thrust washer,1.5"], "list-type-not-given"),
        ([HEADER, "Thrust washer LH,1.5"], "list-type-not-given"),
        ([HEADER, ROW, "Note: all run at 200 °C"], "stated-not-rated"),
        ([HEADER, "Oven zone (250 °C)", ROW], "stated-not-rated"),
        (["Loads in thousands", HEADER, ROW], "stated-not-rated"),
        (["Apply a shock factor of three", HEADER, ROW], "stated-not-rated"),
        (["All bushes in nylon", HEADER, ROW], "stated-not-rated"),
        ([HEADER, "Bush 8x10x10,1.5"], "stated-not-rated"),
        ([f"{HEADER},Part number", f"{ROW},XSM-0810-10"], "stated-not-rated"),
        ([f"{SIZED},Part number", f"{SIZED_ROW},EGB2520-E40"], "stated-not-rated"),
        ([f"{SIZED},Effective length [mm]", f"{SIZED_ROW},5"], "stated-not-rated"),
        ([f"{SIZED},Bore [mm]", f"{SIZED_ROW},28"], "stated-not-rated"),
        ([f"{SIZED},Torque [Nm]", f"{SIZED_ROW},28"], "stated-not-rated"),
        ([f"{SIZED},Shaft fit,Housing fit", f"{SIZED_ROW},f7,H7"], "stated-not-rated"),
        ([f"{HEADER},,Speed [rpm]", f"{ROW},40,9"], "stated-not-rated"),
        ([f"{HEADER},Speed [rpm]", "a,1,5,"], "list-figure-split"),
    ],
)
def test_what_might_matter_is_a_reservation(lines, code):
    ((_, _, *codes),) = rated(as_list(*lines))
    assert code in codes and set(codes) <= {code, "stated-not-rated"}


def test_rows_that_all_end_in_a_needless_comma_are_read():
    assert rated(as_list("Part,Load [kN],Speed [rpm]", "a,3,9,", "b,6,9,")) == [("a", 4), ("b", 8)]


def test_a_part_called_total_is_rated():
    assert rated(as_list(f"{HEADER},Length [mm]", f"{ROW},30", "Total,1.5,10")) == [("a", 2), ("Total", 6)]


def test_a_part_whose_figures_are_still_open_is_no_note():
    assert '"tbd" does not start with a number' in cli("check", as_list(HEADER, ROW, "", "b,tbd"), status=2).stderr


def test_a_total_that_is_no_sum_is_rated():
    assert rated(as_list(HEADER, ROW, "Total,3")) == [("a", 2), ("Total", 4)]
    assert rated(as_list(f"{HEADER},Qty", f"{ROW},2", "Total,3,2")) == [("a", 2)]


@pytest.mark.parametrize("name", ["Feed screw", "Bush for lock nut", "Washer pump bush"])
def test_a_bush_may_be_named_after_what_it_carries(name):
    assert rated(as_list(HEADER, f"{name},1.5")) == [(name, 2)]


def test_a_highest_temperature_that_would_pass_as_the_duty_is_the_limit():
    """SAE 841 is good for 90 °C."""
    path = as_list(f"{HEADER},Material,Temperature,Temperature max", f"{ROW},sae-841,20 °C,60 °C")
    (report,) = cli_json("check", path)["reports"]
    assert (report["checks"][-1]["value"], report["checks"][-1]["limit"]) == (20, 60)
    assert "list-limit-or-duty" in [each["code"] for each in report["reservations"]]


@pytest.mark.parametrize(
    ("lines", "part", "file"),
    [
        ([f"Item,{HEADER}", f"1,{ROW}"], None, "a"),
        ([f"Pos.,{HEADER}", f"1,{ROW}"], None, "1-a"),
        (["Item,Description,Load [kN]", f"1,{ROW}"], None, "1-a"),
        (["Item,Load [kN]", ROW], None, "a"),
        (["Description,Load [kN]", ROW], "Idler", "row-2"),
        (["Position,Load [kN]", "10,1.5"], "Idler", "10"),
        (["Position,Bearing,Load [kN]", "10,Front,1.5"], "Idler", "10"),
    ],
)
def test_the_name_of_a_rows_report(lines, part, file):
    """All but the third and fourth are lists that format 1 reads, and these are the names that it gives."""
    write("_base.yaml", spec_text(SLEEVE, BRONZE, part=part))
    (job,) = Planner(Path("out")).plan([as_list(*lines)])
    assert Path(job.target).stem == file


def test_a_part_that_gains_a_position_is_the_same_part():
    old = write("old.csv", f"{HEADER}\n{ROW}\nb,3")
    changes = cli("diff", old, as_list(f"Item,{HEADER}", f"1,{ROW}", "2,b,3")).stdout
    assert changes.count("part.position") == 2 and "removed" not in changes


def test_sheets_of_prices_changes_and_choices_are_harmless():
    workbook(
        Parts=[HEADER, ROW],
        Prices=["Part,Supplier,Price", "a,X,3"],
        Changes=["Rev,Date,Description", "B,2026-01-02,Load raised to 1.5 kN"],
        Choices=["Material,Motion", "ggb-du,rotating", "sae-841,static"],
    )
    assert rated("list.xlsx") == [("a", 2)]


def test_a_part_whose_size_and_load_are_on_two_sheets_is_no_plain_pass():
    workbook(Sizes=["Part,Length [mm]", "a,10"], Loads=[HEADER, ROW])
    assert [codes for _, _, *codes in rated("list.xlsx")] == [["list-sheet-passed-over"]] * 2


def test_a_heading_merged_across_the_table_is_no_part():
    book = workbook(Parts=[HEADER, "1. Drive end", ROW])
    book["Parts"].merge_cells("A2:B2")
    book.save("list.xlsx")
    assert rated("list.xlsx") == [("a", 2)]


def test_a_makers_part_number_gives_the_size_that_the_row_lacks():
    assert rated(as_list("Part number,Load [kN]", "EGB2020-E40,2"))[0][:2] == ("EGB2020-E40", 5)


def test_hidden_sheets_and_struck_rows_are_named_and_not_rated():
    book = workbook(Live=[HEADER, ROW, "old,1"], Old=[HEADER, "a,0.1"])
    book["Old"].sheet_state = "hidden"
    for cell in book["Live"][3]:
        cell.font = Font(strike=True)
    book.save("list.xlsx")
    assert rated("list.xlsx") == [("a", 2, "list-sheet-hidden")]
    warnings = cli("check", "list.xlsx").stderr
    assert "row 3: is struck out" in warnings and 'sheet "Old" is not used: it is hidden' in warnings


def test_a_sheet_of_conditions_is_not_passed_over():
    workbook(Parts=[HEADER, ROW], Duty=["Temperature,150 °C"])
    assert '"Temperature" would be passed over' in cli("check", "list.xlsx", status=2).stderr
    workbook(Parts=[HEADER, ROW], Tests=["Run,Reading [kN],Hours", "1,20,300"])
    assert rated("list.xlsx") == [("a", 2, "list-sheet-passed-over")]
    workbook(Parts=[HEADER, ROW], **{"#Duty": ["Temperature,150 °C"]})
    assert rated("list.xlsx") == [("a", 2)]


def test_the_embedded_row_holds_all_that_it_was_read_from():
    lines = ["Title", "Service factor;1,5", "Part;Load", ";kN", "other;9", "a;1"]
    rows, _ = read_list("\n".join(lines).encode(), "list.csv")
    embedded = rows[1].original()
    assert b"other" not in embedded.data
    assert rated(write(embedded.name, embedded.data)) == [("a", 2)]
