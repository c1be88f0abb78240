"""Lists as engineers lay them out. 1.5 kN on 25 mm × 30 mm is 2 MPa, and 60 rpm there is π · 0.025 m/s."""

import math

import pytest
from list_support import DUTY, MAXIMA, SIZE, TURNING, checked, codes, error, figures
from support import SLEEVE


@pytest.mark.parametrize(
    "header",
    [
        "Load each (kN)",
        "Load ea. [kN]",
        "Last je Lager [kN]",
        "Kraft pro Buchse in kN",
        "Max load kN",
        "F_max [kN]",
        "Load/bearing (kN)",
        "Nennlast [kN]",
    ],
)
def test_the_only_load_column_is_the_load(header):
    (report,) = checked(f"{SIZE},{header},RPM", "a,25,30,1.5,60")["reports"]
    assert figures(report) == pytest.approx([2, TURNING])
    assert not codes(report)


@pytest.mark.parametrize("header", ["Max load", "Side load", "Querkraft", "Weight on bearing"])
def test_such_a_load_is_refused_beside_another_or_over_an_inherited_one(header):
    assert "resultant" in error(f"{SIZE},{DUTY},{header} [kN]", "a,25,30,1.5,60,1.5")["message"]
    assert "_base.yaml" in error(f"Part,{header} [kN]", "a,1", inputs=SLEEVE)["message"]


def test_a_rod_speed_is_not_taken_for_the_result_of_a_rotation():
    assert "no other word" in error(f"{SIZE},{DUTY},Rod speed [m/s]", "a,25,30,1.5,60,0.0785")["message"]


def test_a_maximum_speed_does_not_displace_an_inherited_one():
    assert "no other word" in error("Part,Stroke [mm],Max speed [m/s]", "a,50,0.01", inputs=SLEEVE)["message"]


def test_advice_speaks_of_two_figures_only_where_there_are_two():
    assert "already" not in error(f"{SIZE},Jam load [kN],RPM", "a,25,30,9,60")["message"]
    assert "already" in error(f"{SIZE},Jam load [kN],{DUTY}", "a,25,30,9,1,60")["message"]


@pytest.mark.parametrize(
    "lines",
    [
        [f"{SIZE},Load [kN],Schwenkwinkel gesamt [°],Takte/min", "a,25,30,1.5,90,30"],
        [f"{SIZE},Load [kN],Winkel gesamt °,Schaltspiele [1/s]", "a,25,30,1.5,90,0.5"],
        [f"{SIZE},Load [kN],Swing [°],Zyklen pro Minute", "a,25,30,1.5,90,30"],
        [f"{SIZE},Load [kN],Schwenkwinkel [°],Lastspiele je min", "a,25,30,1.5,±45,30"],
        [f"{SIZE},Load,Schwenkwinkel,Lastspiele", ",,,[kN],[±°],[1/min]", "a,25,30,1.5,45,30"],
        ["Nr.,d,L,F,Swing,f", ",mm,mm,kN,± deg,1/min", "1,25,30,1.5,45,30"],
    ],
)
def test_a_quarter_turn_out_and_back_every_two_seconds_is_fifteen_rpm(lines):
    assert figures(checked(*lines)["reports"][0]) == pytest.approx([2, TURNING / 4])


def test_an_oscillation_angle_whose_half_rates_no_worse_is_no_reservation():
    reports = checked(f"{SIZE},Load [kN],Schwenkwinkel [°],Cycles/min", "a,25,30,1.5,90,30", "b,25,30,1.5,±45,30")[
        "reports"
    ]
    assert figures(reports[0]) == pytest.approx(figures(reports[1]))
    assert [[each["code"] for each in report["reservations"]] for report in reports] == [[], []]


@pytest.mark.parametrize("header", ["Winkel [°]", "Angle (deg)", "Rotation (deg)"])
def test_a_bare_angle_stays_refused(header):
    assert "half_angle" in error(f"{SIZE},Load [kN],{header},Cycles/min", "a,25,30,1.5,90,30")["message"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Abmessung d x D x L [mm]", "25x28x30"),
        ("Masse d/D/L [mm]", "25/28/30"),
        ("Bush Size ID x OD x L (mm)", "25 x 28 x 30"),
        ("OD x ID x Length mm", "28x25x30"),
        ("Size (ID x L x OD) [mm]", "25x30x28"),
        ("dxb (mm)", "25x30"),
        ("Säulen-Ø (mm),Guide length mm", "25,30"),
        ("Nenn-Ø [mm],Height (mm)", "25,30"),
        ("d_shaft [mm],Length / thickness mm", "25,30"),
    ],
)
def test_a_header_says_which_figure_is_which(header, cell):
    (report,) = checked(f"Part,{header},{DUTY}", f"a,{cell},1.5,60")["reports"]
    assert figures(report) == pytest.approx([2, TURNING])


@pytest.mark.parametrize(
    ("header", "cell"),
    [("d x D x L", "25x28x30"), ("D x L [mm]", "25x30"), ("ID x OD x t [mm]", "25x28x30"), ("d x L [mm]", "25x28x30")],
)
def test_a_size_that_its_header_does_not_settle_is_refused(header, cell):
    assert not checked(f"Part,{header},{DUTY}", f"a,{cell},1.5,60", inputs=SLEEVE, status=2)["reports"]


def test_a_title_gives_its_unit_to_the_sizes_under_it():
    lines = ",Dimensions (mm),,,Duty", "Item,Bore,OD,Length,Load (kN),U/min", "a,25,28,30,1.5,60"
    assert figures(checked(*lines)["reports"][0]) == pytest.approx([2, TURNING])


def test_a_flanges_symbols_may_say_so():
    header = "Teil,Typ,d1 mm,d2 mm,d3 (Bund) [mm],b1 mm,b2 (Bund) [mm],Fr N,Fa N,U/min"
    plain = header.replace(" (Bund)", "")
    first, second = (checked(each, "a,Bundbuchse,25,28,35,30,2,900,90,60")["reports"][0] for each in (header, plain))
    assert first["checks"] == second["checks"]


def test_a_pads_size_is_no_sleeves():
    assert "no one meaning" in error("Part,Type,Pad size (mm)", "a,sleeve,50x100x10", inputs=SLEEVE)["message"]


def test_a_washers_length_is_its_thickness():
    lines = "Part,Type,d [mm],D [mm],L [mm],Fa [N],n [rpm]", "a,washer,20,40,1.5,900,60"
    assert figures(checked(*lines)["reports"][0])[0] == pytest.approx(900 / (math.pi * 300))


def test_three_maxima_are_the_limits_and_may_be_peaks():
    header = f"{SIZE},{DUTY},Material,{MAXIMA}"
    (report,) = checked(header, "a,25,30,1.5,60,Own,20,2,1", material=None)["reports"]
    assert figures(report, "limit") == [20, 2]
    assert codes(report) == ["list-limit-or-duty"]
    same = checked(header, "a,25,30,1.5,60,Own,20,2,1", "b,25,30,3,60,Own,20,2,1", material=None)["reports"]
    assert [codes(report) for report in same] == [[], []]


@pytest.mark.parametrize(
    "lines",
    [
        [f"{SIZE},{DUTY},P max (MPa),V max (m/s)", "a,25,30,1.5,60,20,2"],
        [f"{SIZE},{MAXIMA}", "a,25,30,20,2,1"],
        [f"{SIZE},{DUTY},{MAXIMA},p_allow [MPa]", "a,25,30,1.5,60,20,2,1,10"],
    ],
)
def test_other_maxima_may_be_the_duty(lines):
    assert "if it is the material's limit" in error(*lines, inputs=SLEEVE)["message"]


def test_a_makers_u_and_pu_are_the_sheets_own_results():
    (report,) = checked(f"{SIZE},{DUTY},U [m/s],pU [MPa m/s]", "a,25,30,1.5,60,0.0785,0.157")["reports"]
    assert not codes(report)


@pytest.mark.parametrize("header", ["MOC", "PTC_MATERIAL_NAME", "Material Name"])
def test_a_cad_systems_material_is_looked_up(header):
    (report,) = checked(f"{SIZE},{DUTY},{header}", "a,25,30,1.5,60,SAE 841", material=None)["reports"]
    assert "841" in report["material"]


@pytest.mark.parametrize("header", ["Bearing", "Bestellbezeichnung", "Type"])
def test_a_part_number_gives_size_and_material(header):
    (report,) = checked(f"Einbauort,{header},{DUTY}", "Crank,EGB2530-E40,1.5,60", material=None)["reports"]
    assert figures(report) == pytest.approx([2, TURNING])


def test_an_unknown_number_under_type_is_not_rated_as_a_sleeve():
    assert "GE26-UK" in error(f"{SIZE},Type,{DUTY}", "a,25,30,GE26-UK,1.5,60")["message"]


@pytest.mark.parametrize(("second", "names"), [("Dipper", ["Boom", "Dipper"]), ("Boom", ["1", "2"])])
def test_a_place_names_the_parts_that_it_tells_apart(second, names):
    reports = checked("Sr. No.,Joint,Load [kN]", "1,Boom,1", f"2,{second},2", inputs=SLEEVE)["reports"]
    assert [report["part"] for report in reports] == names


@pytest.mark.parametrize(
    "rows",
    [
        ["a,25,30,15,60,40,2,7", "b,25,60,30,60,40,2,7"],  # twice the load on twice the length
        ["a,25,30,15,60,40,2,7", "b,25,30,15.0,60,40,2,7"],
        ["a,25,30,15,60,40,2,7", "b,25,30,3,60"],
        ["a,25,30,15,60,40,2,7", "b,25,30,15,60,40,2,7", "Total,,,30"],
    ],
)
def test_equal_maxima_may_be_peaks_where_the_pressures_are_equal(rows):
    assert codes(checked(f"{SIZE},{DUTY},{MAXIMA}", *rows)["reports"][0]) == ["list-limit-or-duty"]


def test_a_highest_temperature_that_varies_among_equal_maxima_may_be_the_duty():
    lines = f"{SIZE},{DUTY},{MAXIMA},Temperature max [°C]", "a,25,30,1,60,9,2,1,90", "b,25,30,2,60,9,2,1,250"
    assert "250" in str(checked(*lines)["reports"][1]["reservations"])


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Part,Bearing", "a,EGB1010-E40"),
        ("Part,Bush", "a,EGB1010-E40"),
        ("Part,Type,Designation", "a,EGB1010-E40,Crank bush"),
        ("Part,Part number,Manufacturer part number", "a,4711,EGB1010-E40"),
        ("Bearing,Stroke [mm],Frequency [1/min]", "EGB1010-E40,100,10"),
    ],
)
def test_a_makers_number_goes_before_the_size_of_the_base(header, cells):
    base = {"diameter": "25 mm", "length": "30 mm"} | ({} if "Stroke" in header else {"speed": "60 rpm"})
    (report,) = checked(f"{header},Load [kN]", f"{cells},1.5", inputs=base)["reports"]
    assert figures(report)[0] == pytest.approx(1500 / (10 * 10))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Part number,Length [mm],Material", "GSM-1012-30,30,SAE 841"),  # the base's shaft is 25 mm
        ("Part number,Bore [mm],Material", "EGB2510-E40,25,SAE 841"),  # and its length 30 mm
        ("Bearing,Size [mm],Material", "1010DU,25x28x30,SAE 841"),
        ("Bearing,Size [mm]", "GSM-2528-30,25x28x30"),  # the base's material is bronze
        ("Type,Designation", "EGB1010-E40,EGB2530-E40"),
    ],
)
def test_a_makers_number_that_is_not_the_rated_part_is_a_reservation(header, cells):
    (report,) = checked(f"{header},Load [kN]", f"{cells},1.5", inputs=SLEEVE)["reports"]
    assert "stated-not-rated" in codes(report)


def test_a_column_may_mix_types_and_part_numbers():
    reports = checked(f"{SIZE},Type,{DUTY}", "a,25,30,sleeve,1.5,60", "b,,,EGB1010-E40,1.5,60")["reports"]
    assert [figures(report)[0] for report in reports] == pytest.approx([2, 15])


@pytest.mark.parametrize("place", ["Nylon roller", "Frame 40x40x3"])
def test_the_place_of_a_named_part_says_nothing_of_its_material_or_size(place):
    assert not codes(checked("Part,Location,Load [kN]", f"a,{place},1", inputs=SLEEVE)["reports"][0])
    assert codes(checked("Location,Load [kN]", f"{place},1", inputs=SLEEVE)["reports"][0])


@pytest.mark.parametrize(
    ("header", "cells", "thread"),
    [
        ("Pitch [mm]", "Tr16x4,4", "Tr16x4"),
        ("Pitch [mm]", "Tr16x4,-", "Tr16x4"),
        ("Pitch [mm],Lead [mm]", "T8,2,8", "Tr8x8(P2)"),
        ("TPI", "1/2-10 ACME,10", "1/2-10 ACME"),
    ],
)
def test_a_threads_figures_may_stand_beside_it(header, cells, thread):
    start, row = "Part,Nut length [mm],Load [N],RPM,Thread", "a,30,300,60"
    (beside,), (alone,) = (
        checked(f"{start}{more}", f"{row},{texts}")["reports"] for more, texts in ((f",{header}", cells), ("", thread))
    )
    assert (beside["checks"], codes(beside)) == (alone["checks"], codes(alone))


@pytest.mark.parametrize(("header", "cells"), [("Pitch [mm]", "Tr16x8,4"), ("TPI", "1/2-10 ACME,5")])
def test_one_that_contradicts_it_is_refused(header, cells):
    assert "designation" in error(f"Part,Nut length [mm],{DUTY},Thread,{header}", f"a,30,1,60,{cells}")["message"]


@pytest.mark.parametrize(
    "lines",
    [
        [f"Part,Size [mm] d x D x L,{DUTY}", "a,25x28x30,1.5,60"],
        [f"Part,Size (mm) OD x ID x L,{DUTY}", "a,28x25x30,1.5,60"],
        [f"Part,Abmessung in mm d x L,{DUTY}", "a,25x30,1.5,60"],
        [f"{SIZE},Load [kN] radial,RPM", "a,25,30,1.5,60"],
        [",ID x L x OD", f"Part,Size [mm],{DUTY}", "a,25x30x32,1.5,60"],
        [",Dimensions (mm),,Loads (kN)", "Part,Bore,Length,Radial,Axial,RPM", "a,25,30,1.5,0,60"],
    ],
)
def test_a_unit_or_an_order_may_stand_within_or_above_a_header(lines):
    assert figures(checked(*lines)["reports"][0]) == pytest.approx([2, TURNING])


def test_a_length_that_may_be_the_housings_is_a_reservation():
    lines = ",Housing,,Duty", "Part,Bore [mm],Length [mm],Load [kN]", "a,60,60,9"
    assert codes(checked(*lines, inputs=SLEEVE)["reports"][0]) == ["stated-not-rated"] * 2


@pytest.mark.parametrize("header", ["SPM", "Strokes/min", "Hübe/min", "Hubzahl"])
def test_a_column_of_strokes_is_not_passed_over(header):
    lines = f"{SIZE},Load [kN],Stroke [mm],{header}", "a,25,30,1.5,40,30"
    assert "out-and-back cycles" in error(*lines, inputs={"frequency": "1 /min"})["message"]
