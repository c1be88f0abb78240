"""Sheets with a column for each part. 1.5 kN on 25 mm × 30 mm is 2 MPa, and 6 kN on 50 mm × 30 mm is 4 MPa."""

import openpyxl
import pytest
from list_support import TURNING, checked, codes, error, figures, workbook
from openpyxl.styles import Font
from support import SLEEVE

TURNED = [
    "Bush check",
    "Parameter,Symbol,Unit,Drive end,Idler,Remarks",
    "Shaft diameter,d,mm,25,50",
    "Bush length,L,mm,30,30",
    "",
    "Radial load,F,kN,1.5,6",
    "Speed,n,rpm,60,60",
]


def test_a_sheet_may_have_a_column_for_each_part():
    first, second = checked(*TURNED)["reports"]
    assert (first["part"], second["part"]) == ("Drive end", "Idler")
    assert figures(first) + figures(second) == pytest.approx([2, TURNING, 4, 2 * TURNING])
    assert not codes(first) + codes(second)


def test_so_may_a_workbook_with_a_margin_and_one_part():
    book = openpyxl.Workbook()
    for row in (("Parameter", "Value", "Unit"), ("Bore", 25, "mm"), ("Length", 30, "mm"), ("Load", 1.5, "kN")):
        book.active.append([None, *row])
    book.save("list.xlsx")
    (report,) = checked(file="list.xlsx", inputs=SLEEVE | {"speed": "60 rpm"})["reports"]
    assert figures(report) == pytest.approx([2, TURNING])


@pytest.mark.parametrize(
    ("line", "column", "words"),
    [
        ("Temperature,T,°C,20,warm", 5, 'row 8, column "Idler"'),
        ("Jam load,,kN,9,9", 1, "unknown row"),
        ("Service factor,,2", 3, "is not the unit"),
        ("Shock allowance,,2", 3, "is not the unit"),
        ("Service factor,2", 2, "is not the symbol"),
        ("Material,DU", 2, "is not the symbol"),
        ("Temperature [°C],,°F,90,90", 3, "is not the unit"),
        ("Axial load,,N,1,200,1,300", 7, "more cells"),
        ("Service factor,,,,,2", 6, "among the remarks"),
        ("Material,,,,,nylon", 6, "among the remarks"),
        (",,kN,15,60", 1, "no label"),
        ("Load,Fa,kN,1,1", 2, "may be the axial_load"),
        ("Parameter,Symbol,Unit,Third,Fourth", 1, "second heading"),
    ],
)
def test_an_error_on_such_a_sheet_names_its_cell(line, column, words):
    found = error(*TURNED, line)
    assert (found["line"], found["column"]) == (8, column)
    assert words in found["message"]


@pytest.mark.parametrize(
    "line",
    [
        "Service factor,,,2",
        "Material,,,SAE 841",
        "Qty,,,1,1,peak 20 kN",
        "Double all loads",
        "Note:,,runs at 150 °C",
        "Note:,,,all run at 150 °C",
    ],
)
def test_what_may_hold_for_all_its_parts_is_a_reservation(line):
    assert "stated-not-rated" in codes(checked(*TURNED, line)["reports"][1])


def test_one_parts_unit_is_not_given_to_another():
    assert (
        "second unit" in error("Parameter,A,Unit,B,Unit", "Bore,25,mm,1,in", "Length,9,mm,1,in", "RPM,6,,6")["message"]
    )


def test_a_german_sheet_heads_its_labels_with_a_word_for_size():
    lines = "Größe;Einheit;Lager A", "Wellen-Ø;mm;25", "Lagerbreite;mm;30", "Radialkraft;kN;1,5", "Drehzahl;1/min;60"
    (report,) = checked(*lines)["reports"]
    assert (report["part"], figures(report)) == ("Lager A", pytest.approx([2, TURNING]))


def test_parts_that_are_called_like_sizes_do_not_turn_a_list():
    reports = checked("Part,Qty", "Shaft,1", "Pin,2", "Axle,4", inputs=SLEEVE)["reports"]
    assert [report["part"] for report in reports] == ["Shaft", "Pin", "Axle"]


def test_a_condition_above_it_holds_for_all():
    assert [figures(each)[0] for each in checked("Service factor,2", *TURNED)["reports"]] == pytest.approx([4, 8])


ROWS = ["Diameter [mm],25,50", "Length [mm],30,30", "Load [kN],1.5,6", "Speed [rpm],60,60"]
PAIRS = ["Diameter,25 mm", "Length,30 mm", "Load,1.5 kN", "Speed,60 rpm"]


def pressures(found):
    return {report["part"]: round(figures(report)[0], 6) for report in found["reports"]}


@pytest.mark.parametrize("names", [("A", "B"), ("#1", "#2"), ("Pin", "Axle"), ("Idler", "Info panel hinge")])
def test_no_part_is_lost_by_its_name(names):
    assert pressures(checked(",".join(["Part", *names]), *ROWS)) == dict(zip(names, (2, 4), strict=True))


@pytest.mark.parametrize(
    "lines",
    [
        ["Project,Baler,Rev,C", "Part,A,B", *ROWS],
        ["Type,sleeve,sleeve", "Part,A,B", *ROWS],
        ["Parameter,A,B", "Dimensions", *ROWS[:2], "Load", ROWS[2], "Speed", ROWS[3]],
        ["Parameter,A,B", "Size [mm],25x28x30,50x55x30", *ROWS[2:]],
        ["Parameter,A,B", *ROWS[:2], "Parameter,A,B", *ROWS[2:]],
        ["Parameter,A,B,Remarks", f"{ROWS[0]},as built", *ROWS[1:]],
        ["Parameter,A,B", "1. Main dimensions", *ROWS],
        ["Symbol,Parameter,A,B", *(f"{symbol},{row}" for symbol, row in zip("dLFn", ROWS, strict=True))],
        [
            "Parameter,,Unit,A,B",
            "Bore,d,mm,25,50",
            "Length,L,mm,30,30",
            "Load,F,kN,1.5,6",
            "RPM,n,,60,60",
            "Checked by,,XY",
        ],
    ],
)
def test_its_usual_furniture_changes_nothing(lines):
    found = checked(*lines)
    assert pressures(found) == {"A": 2, "B": 4}
    assert not any(map(codes, found["reports"]))


def test_a_row_above_the_heading_may_give_each_part_its_own_figure():
    assert pressures(checked("Service factor,2,3", "Parameter,A,B", *ROWS)) == {"A": 4, "B": 12}


def test_the_margin_is_read():
    lines = [f",{line}" for line in ("Parameter,A,B", *ROWS)]
    assert "stated-not-rated" in codes(checked(*lines, "All run at 150 °C")["reports"][0])
    assert "not in the column of the labels" in error(*lines, "Service factor,3")["message"]
    assert "a sleeve has none" in error(*lines[:3], f"Axial{lines[3]}", inputs=SLEEVE)["message"]


@pytest.mark.parametrize(
    "lines",
    [
        ["Parameter,A,B", *ROWS[:2], "Load [kN],9"],
        ["Parameter,Nominal,Max", "Diameter [mm],10", "Length [mm],10", "Load [kN],1,3"],
        ["Parameter,A,B", *ROWS, "Housing", "Diameter [mm],60,90"],
        ["Parameter,A,B,Tolerance", f"{ROWS[0]},h7", *ROWS[1:]],
        ["Parameter,SAE 660,SAE 841", *ROWS],
        ["Parameter,A,B", "Shaft", *ROWS],  # its length may be the shaft's or the bush's
    ],
)
def test_the_base_does_not_stand_in_for_a_typed_figure_in_silence(lines):
    assert "stated-not-rated" in codes(checked(*lines, inputs=SLEEVE)["reports"][1])


@pytest.mark.parametrize(("heading", "words"), [("Value,Limit", "heads no part"), ("A [mm],B [in]", "has a unit")])
def test_a_heading_that_is_more_than_a_name_is_refused(heading, words):
    assert words in error(f"Parameter,{heading}", *ROWS, inputs=SLEEVE)["message"]


def test_merged_and_struck_cells_keep_their_guards():
    book = workbook(Calc=["Parameter,A,B", *ROWS, "Material,SAE 841"])
    book.active.merge_cells("B6:C6")
    book.save("list.xlsx")
    assert "merged" in error(file="list.xlsx")["message"]
    book = workbook(Calc=["Parameter,A,B", *ROWS])
    for cell in book.active["C"]:
        cell.font = Font(strike=True)
    book.save("list.xlsx")
    assert pressures(checked(file="list.xlsx")) == {"A": 2}
    book.active["A4"].font = Font(strike=True)
    book.save("list.xlsx")
    assert "struck out" in error(file="list.xlsx")["message"]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (PAIRS, 2),
        ([line.replace(" ", ",") for line in PAIRS], 2),
        (["Project,Baler", "Housing,steel", "Service factor,2", *PAIRS], 4),
    ],
)
def test_a_sheet_of_one_part_needs_no_heading(lines, expected):
    assert pressures(checked(*lines)) == {"list": expected}


@pytest.mark.parametrize(
    "lines",
    [["Overload,2", *PAIRS], [f"{PAIRS[0]},,Type,washer", *PAIRS[1:]], [*PAIRS[:2], "Load,1,500 N", PAIRS[3]], ROWS],
)
def test_no_cell_of_it_is_dropped(lines):
    assert not checked(*lines, status=2)["reports"]


def test_unnamed_parts_take_the_names_of_their_sheets():
    workbook(Crank=PAIRS, Idler=["Parameter,Value", *PAIRS], **{"#old": PAIRS})
    assert pressures(checked(file="list.xlsx")) == {"Crank": 2, "Idler": 2}


@pytest.mark.parametrize("parts", [["Part,Qty", "A,1", "B,2"], ["Parameter,A,B", *ROWS]])
def test_beside_named_parts_such_a_sheet_holds_their_conditions(parts):
    workbook(Parts=parts, Common=["Parameter,Value", *PAIRS])
    assert "would be passed over" in error(file="list.xlsx", inputs=SLEEVE)["message"]


def test_a_sheet_of_their_prices_lists_no_further_parts():
    workbook(Calc=["Parameter,Crank,Idler", *ROWS], Prices=["Part,Price", "Crank,3", "Idler,4"])
    assert len(checked(file="list.xlsx", inputs=SLEEVE)["reports"]) == 2


def test_a_list_under_symbols_is_not_turned_by_the_names_of_its_parts():
    rows = (f"{name},25,30,1.5,60" for name in ("Pin", "Shaft", "Feed"))
    assert pressures(checked("Part,d,L,F,n", ",mm,mm,kN,rpm", *rows)) == {"Pin": 2, "Shaft": 2, "Feed": 2}


@pytest.mark.parametrize(
    ("line", "is_reserved"),
    [
        ("Speed,n,rpm,60,60,up to 3000", True),
        *((f"Speed,n,rpm,60,60,{remark}", True) for remark in ("at the motor", "3000 max", "Motordrehzahl")),
        *((f"Swing,β,°,90,90,{remark}\nFrequency,f,1/min,30,30", True) for remark in ("per side", "+/- from centre")),
        ("Swing,±β,°,±45,±45\nFrequency,f,1/min,30,30", False),
        *((f"Speed,n,rpm,60,60,{remark}", True) for remark in ("from 60-3000", "measured 3000", "3000 in test")),
        ("Speed,n,rpm,60,60,from the drawing", False),
        ("Swing,β,°,90,90,half angle\nFrequency,f,1/min,30,30", True),
        ("Swing,β,°,90,90,±\nFrequency,f,1/min,30,30", True),
    ],
)
def test_a_remark_that_qualifies_a_duty_is_a_reservation(line, is_reserved):
    assert [bool(codes(report)) for report in checked(*TURNED[:-1], line)["reports"]] == [is_reserved] * 2


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["Swing,±β,°,90,90", "Frequency,f,1/min,30,30"], "makes the figure a half"),
        (["Swing,β/2,°,90,90", "Frequency,f,1/min,30,30"], "makes the figure a half"),
        ([TURNED[-1], "Temperature,Tamb,°C,30,30"], "may be the air's"),
        ([TURNED[-1], "Ambient conditions", "Temperature,T,°C,30,30"], "outer area of the housing"),
        (["Drive motor", "Speed,n,rpm,60,60"], "a gear may lie between"),
        (["Motor", "Speed,n,rpm,60,60"], "a gear may lie between"),
        ([TURNED[-1], "Umgebung", "Temperatur,T,°C,30,30"], "outer area of the housing"),
    ],
)
def test_a_symbol_or_a_title_that_changes_the_figure_is_not_dropped(lines, words):
    assert words in error(*TURNED[:-1], *lines)["message"]


@pytest.mark.parametrize(
    ("heading", "is_reserved"),
    [
        ("Delrin", True),
        ("Option 2 (SAE 841)", True),
        ("Dry", False),
        ("Greased", True),
        ("Option 1 (oil)", True),
        ("Bronze bush", False),
        ("Oil pump", False),
    ],
)
def test_a_heading_that_names_a_material_or_a_lubrication(heading, is_reserved):
    first, _ = checked(*(line.replace("Drive end", heading) for line in TURNED))["reports"]
    assert bool(codes(first)) is is_reserved


def test_the_usual_german_heading():
    lines = ["Größe;Formelzeichen;Wert;Einheit", "Wellendurchmesser;d;25;mm", "Lagerbreite;b;30;mm"]
    (report,) = checked(*lines, "Radialkraft;Fr;1,5;kN", "Drehzahl;n;60;1/min")["reports"]
    assert figures(report) == pytest.approx([2, TURNING])


def test_a_rows_note_that_halves_its_swing_is_a_reservation():
    header = "Part,Bore [mm],Length [mm],Load [kN],Swing [°],Cycles/min,Notes"
    (report,) = checked(header, "a,25,30,1.5,45,30,each side of centre")["reports"]
    assert codes(report) == ["stated-not-rated"]
