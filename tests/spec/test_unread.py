"""Text that is typed about a part and is not rated is printed, and is a reservation where it could matter."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BRONZE, SLEEVE, but, page_texts, read, spec_text, write

import reportgen
from reportgen.batch.jobs import Settings, run_jobs
from reportgen.batch.planning import Planner
from reportgen.spec.resolved import resolved_yaml

FIGURES = {"Diameter": "25 mm", "Length": "30 mm", "Load": "2 kN", "Speed": "60 rpm"}
BASE = "project: Test\nmaterial: DU\n"


def table(*rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def as_spec(stated, name="Bush", more=""):
    lines = "".join(f'  "{label}": "{text}"\n' for label, text in stated.items())
    return "part.yaml", f'extends: _base.yaml\npart: "{name}"\ninputs:\n{lines}{more}'


def as_row(stated, name="Bush", above=(), below=()):
    return "list.csv", table(*above, ["Part", *stated], [name, *stated.values()], *below)


def as_turned(stated, name="Bush", above=(), below=()):
    return "list.csv", table(*above, ["Parameter", name], *stated.items(), *below)


SOURCES = (as_spec, as_row, as_turned)


def outcomes(file, base=BASE):
    write("_base.yaml", base)
    return run_jobs(Planner(None).plan([write(*file)]), Settings(keep_assessments=True))


def account(file, base=BASE):
    (outcome,) = outcomes(file, base)
    assert not outcome.problems
    return outcome._assessment.spec.account


def subjects(file, base=BASE):
    return [doubt.subject for doubt in account(file, base).doubts if doubt.code == "stated-not-rated"]


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("label", "text", "is_reserved"),
    [
        *(("Remarks", text, True) for text in ("runs dry", "up to 120° when tipping", "was 1 kN", "half angle", "±")),
        *(
            ("Remarks", text, True)
            for text in ("heavy shocks and impact", "in nylon", "läuft trocken", "Stoßbelastung")
        ),
        *(("Remarks", text, False) for text in ("spare in store", "ask the factory", "ordered 2026-01-02", "none")),
        ("Notes", "peak load 20 kN", True),
        ("Mounting", "fixed-free", True),
        ("Mounting", "from below", False),
        ("Environment", "outdoors", True),
        ("Location", "Station 3", False),
        ("Location", "Oven, 250 °C", True),
    ],
)
def test_it_is_printed_and_a_number_or_a_telling_word_is_a_reservation(source, label, text, is_reserved):
    found = account(source(FIGURES | {label: text}))
    assert found.unread == (f"{label}: {text}",)
    assert [doubt.subject for doubt in found.doubts] == [f"{label}: {text}"] * is_reserved


@pytest.mark.parametrize("source", SOURCES)
def test_bookkeeping_is_exempt_unless_it_states_a_duty(source):
    found = account(source(FIGURES | {"Quantity": "4", "Supplier": "Bronze Works 24", "Price": "3.20"}))
    assert (found.unread, found.doubts) == ((), ())
    assert subjects(source(FIGURES | {"Supplier": "allows 20 kN"})) == ["Supplier: allows 20 kN"]


@pytest.mark.parametrize(
    ("header", "cell", "is_reserved"),
    [("Shock", "x", True), ("Outdoor humidity", "yes", True), ("Submitted", "x", False), ("Kennzahl", "9", True)],
)
def test_a_tick_counts_under_a_telling_word_whether_or_not_the_row_inherits(header, cell, is_reserved):
    assert bool(subjects(as_row(FIGURES | {"Material": "DU", header: cell}), "project: Test")) is is_reserved


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("name", "is_reserved"),
    [
        *((name, True) for name in ("Nylon bush", "Bush, 20 kN", "Bush at 150 °C", "Bush 8x10x10", "Bush Ø20 mm")),
        *(
            (name, True)
            for name in (
                "EGB2520-E40",
                "Greased bush",
                "Bush, runs in water",
                "SAE 660 bush",
                "Bush 5 t",
                "Bush, ±45°",
                "Bush at 150 ℃",
                "Bush, 20000 h",
            )
        ),
        *((name, False) for name in ("Bush 2", "DU bush", "Bush, 2 kN at 60 rpm", "Bush 25x28x30 mm", "Dry bush")),
        *((name, False) for name in ("Oil pump bush", "Water pump bush", "Bush for nylon roller", "Bush 2RS, 3D, 45C")),
        *((name, False) for name in ("Palier du moteur", "Bush of the 90° arm", "Bush 2 in front")),
    ],
)
def test_a_name_counts_where_it_states_what_is_not_rated(source, name, is_reserved):
    assert subjects(source(FIGURES, name)) == [name] * is_reserved


@pytest.mark.parametrize("source", [as_row, as_turned])
@pytest.mark.parametrize(
    ("title", "is_reserved"),
    [
        *(
            (title, True)
            for title in (
                "All run dry",
                "Dry section",
                "No lubrication",
                "Ohne Schmierung",
                "Oven, 250 °C",
                "With a stroke of 500 mm",
                "Double all loads",
            )
        ),
        *(
            (title, False)
            for title in ("Bearing loads, line 4", "Conveyor 1200 mm wide", "Wood chipper 2026", "100 kg hoist")
        ),
    ],
)
def test_so_does_a_title(source, title, is_reserved):
    found = account(source(FIGURES, above=[[title]]), f"{BASE}inputs: {{lubrication: oil}}")
    assert (found.unread, len(found.doubts)) == ((title,), is_reserved)


@pytest.mark.parametrize("at", [1, 2])
@pytest.mark.parametrize("line", ["Dry end", "All in nylon"])
def test_a_name_without_figures_may_be_a_heading(line, at):
    rows = [["Part", *FIGURES], ["a", *FIGURES.values()]]
    found = outcomes(("list.csv", table(*rows[:at], [line], *rows[at:])), f"{BASE}inputs: {{lubrication: oil}}")
    assert [line in "".join(each.reservations) for each in found if each.part == "a"] == [True]


@pytest.mark.parametrize(("line", "is_reserved"), [(["Shock:", "heavy"], True), (["Bearing loads", "line 4"], False)])
def test_a_label_above_the_header_is_a_remark_or_a_title(line, is_reserved):
    assert len(subjects(as_row(FIGURES, above=[line]))) == is_reserved


@pytest.mark.parametrize(
    ("header", "cell", "is_reserved"),
    [("L/D", "1.2", False), ("L/D", "0.5", True), ("Mass [g]", "50", False), ("Mass [kg]", "50", True)],
)
def test_the_rated_ratio_and_a_small_own_weight_cannot_matter(header, cell, is_reserved):
    assert len(subjects(as_row(FIGURES | {header: cell}))) == is_reserved


def test_a_heading_is_printed_only_for_the_parts_under_it():
    rows = table(["Pos", "Part", *FIGURES], ["", "Drive end"], [1, "a", *FIGURES.values()], ["", "Tail end"])
    first, second = outcomes(("list.csv", rows + table([2, "b", *FIGURES.values()])))
    assert [each._assessment.spec.account.unread for each in (first, second)] == [("Drive end",), ("Tail end",)]


@pytest.mark.parametrize(
    ("name", "is_reserved"), [("Dry start", True), ("Jam, 20 kN", True), ("Overload 125 %", False)]
)
def test_and_a_load_cases_name(name, is_reserved):
    inputs = SLEEVE | {"lubrication": "oil", "cases": [{"name": name, "share": "100 %"}]}
    assert len(read(spec_text(inputs, "DU")).account.doubts) == is_reserved


def test_what_the_author_marks_is_no_reservation():
    marked = as_row(
        FIGURES | {"# Peak": "20 kN", "Remarks": "runs at 20 kN", "report.notes": "at 90 °C", "Jam": "9 kN"}
    )
    (outcome,) = outcomes(marked, BASE + "columns: {Remarks: note, Jam: ignore}")
    spec = outcome._assessment.spec
    assert (spec.account.doubts, spec.account.unread, spec.account.ignored_columns) == ((), (), ("Jam",))
    assert spec.report.notes == ("at 90 °C", "Remarks: runs at 20 kN")
    assert not read(spec_text(report={"notes": "peak load 20 kN"})).account.doubts


def test_it_stands_on_the_first_page_and_in_the_resolved_spec():
    stated = FIGURES | {"Remarks": "spare in store", "Mounting": "fixed-free", "Jam": "9 kN"}
    (outcome,) = outcomes(as_row(stated), BASE + "columns: {Jam: ignore}")
    spec = outcome._assessment.spec
    reportgen.render(outcome._assessment, "report.pdf")
    assert all(text in page_texts("report.pdf")[0] for text in ("spare in store", "fixed-free", "Jam"))
    again = read(resolved_yaml(spec)).account
    assert (again.unread, again.ignored_columns) == (spec.account.unread, ("Jam",))
    assert again.doubts == spec.account.doubts


@pytest.mark.parametrize("owner", ["Gearbox", "Rail data"])
def test_a_size_under_an_unknown_owner_is_refused(owner):
    base = f"{BASE}inputs: {{length: 30 mm}}"
    over = ["Part", "Diameter", "Length", "Load", "Speed"], ["a", "25 mm", "600 mm", "2 kN", "60 rpm"]
    for file in (
        ("list.csv", table(["", "", owner, "Duty"], *over)),
        ("list.csv", table(["Part", "Bush", owner, "Duty"], ["", *over[0][1:]], over[1])),
        as_turned(but(FIGURES, Length=None), below=[[owner], ["Length", "600 mm"]]),
        as_spec(but(FIGURES, Length=None), more=f"{owner}: {{length: 600 mm}}"),
    ):
        (outcome,) = outcomes(file, base)
        assert owner in outcome.problems[0].message


@pytest.mark.parametrize("above", [[], [["", "Shaft", "", "Duty"]]])
def test_a_shafts_length_is_not_the_bushs(above):
    two_rows = [["Part", "Shaft", "", "Load", "Speed"], ["", "Diameter [mm]", "Length [mm]", "[kN]", "[rpm]"]]
    header = [["Part", "Diameter [mm]", "Length [mm]", "Load [kN]", "Speed [rpm]"]] if above else two_rows
    file = "list.csv", table(*above, *header, ["a", 25, 120, 2, 60])
    assert subjects(file, f"{BASE}inputs: {{length: 30 mm}}") == ["Shaft Length [mm]: 120"]


def test_one_cell_in_unknown_words_does_not_drop_its_column():
    rows = (
        ["Part", *FIGURES, "Shaft material"],
        *([text, *FIGURES.values(), text] for text in ("steel", "tufftrided")),
    )
    first, second = (each._assessment.spec for each in outcomes(("list.csv", table(*rows))))
    assert (first.choices["shaft_material"], second.account.unread) == ("steel", ("Shaft material: tufftrided",))


@pytest.mark.parametrize(("limit", "refused"), [("1.8 MPa*m/s", [False, True]), ("0.2 MPa*m/s", [False, False])])
def test_a_limit_above_the_header_lifts_no_material_that_a_row_names(limit, refused):
    rows = ["PV limit", limit], ["Part", *FIGURES, "Material"], *([m, *FIGURES.values(), m] for m in ("DU", "csb-epbh"))
    assert [bool(each.problems) for each in outcomes(("list.csv", table(*rows)))] == refused


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(("fit", "rating_differs"), [("h6", True), ("f7", False)])
def test_a_fit_beside_a_size_is_held_against_the_inherited_one(source, fit, rating_differs):
    """With h6 this bush binds."""
    base = "project: Test\nmaterial: E40\ninputs: {shaft_fit: f7, housing_fit: H7}"
    (outcome,) = outcomes(source(FIGURES | {"Diameter": f"25 mm {fit}", "Length": "25 mm"}), base)
    assert ("fit-beside-size" in [each["code"] for each in outcome.report["reservations"]]) is rating_differs


def test_running_hours_are_not_cut_by_a_duty_cycle_in_silence():
    inputs = SLEEVE | {"running hours": "2000 h", "duty cycle": "20 %", "wear_allow": "0.2 mm"}
    assessment = reportgen.assess(read(spec_text(inputs, BRONZE | {"wear_factor": "2e-7 mm³/Nm"})))
    assert [each.code for each in assessment.reservations] == ["time-without-pauses"]


def one_of(*choices):
    return st.sampled_from(choices)


STATEMENTS = st.builds(
    lambda *groups: {label: text for group in groups for label, text in group.items()},
    one_of({"Diameter": "25 mm"}, {"Bore": "1 in"}, {"Shaft diameter": "40 mm h7"}, {"Shaft radius": "15 mm"}),
    one_of({"Length": "30 mm"}, {"Bush length": "~20 mm"}, {"L/D": "1.2"}),
    one_of({"Load": "2 kN"}, {"Radial load": "900 lbf per bush"}, {"Radialkraft": "30 kN"}, {"Side load": "5 kN"}),
    one_of(
        {"Speed": "60 rpm"},
        {"Swing": "±30°", "Frequency": "40 /min"},
        {"Oscillation angle": "90°", "Cycle time": "4 s"},
        {"Stroke": "80 mm", "Cycles": "1 Hz"},
    ),
    one_of({}, {"Temperature": "90 °C"}, {"Temperature range": "-20 to 50 °C"}, {"Temperature": "10 to 30 °C"}),
    one_of(
        {}, {"Lubrication": "oil bath"}, {"Lubrication": "water"}, {"Safety factor": "1.5"}, {"Material": "SAE 841"}
    ),
    one_of(
        {},
        {"Service life": "5000 h"},
        {"Shaft material": "C45"},
        {"Shaft": "42CrMo4"},
        {"Quantity": "2"},
        {"Clearance": "0.05 mm"},
    ),
    one_of({}, {"Remarks": "runs dry"}, {"Note": "spare"}, {"Environment": "dust"}, {"Location": "Bay 2"}),
)


@settings(max_examples=60)
@given(STATEMENTS, one_of("Bush", "Nylon bush", "Bush, 20 kN"))
def test_a_spec_a_row_and_a_turned_sheet_rate_the_same_statements_alike(stated, name):
    def rating(source):
        (outcome,) = outcomes(source(stated, name))
        assert not outcome.problems
        reservations = sorted(each["text"] for each in outcome.report["reservations"])
        return outcome.rating, outcome.report["checks"], reservations, outcome._assessment.spec.account.unread

    assert rating(as_spec) == rating(as_row) == rating(as_turned)


TEXTS = st.builds(
    "{}{} {}{}".format,
    one_of("", "peak ", "up to ", "max. ", "bis ", "sometimes ", "Betrieb: ", "("),
    one_of("750", "1200", "88.5", "3,500", "-60"),
    one_of("kN", "N", "lbf", "rpm", "°C", "m/s", "MPa", "1/min"),
    one_of("", " at start", ", rarely", " beim Anfahren", ")", "."),
)
LABELS = one_of("Remarks", "Notes", "Supplier", "Location", "Description", "Status", "Kennung", "Application", "Ref")
PLACES = {
    "a label's value": lambda source, label, text: source(FIGURES | {label: text}),
    "a label": lambda source, label, text: source(FIGURES | {f"{label} {text}": "yes"}),
    "the name": lambda source, _, text: source(FIGURES, f"Bush {text}"),
    "a cell's end": lambda source, _, text: source(FIGURES | {"Load": f"2 kN {text}"}),
    "a header's end": lambda source, _, text: source(but(FIGURES, Load=None) | {f"Load ({text})": "2 kN"}),
    "a choice's end": lambda source, _, text: source(FIGURES | {"Lubrication": f"dry ({text})"}),
}
AROUND = {
    "a title": lambda source, _, text: source(FIGURES, above=[[text]]),
    "a title block": lambda source, label, text: source(FIGURES, above=[[label, text]]),
    "a footnote": lambda source, _, text: source(FIGURES, below=[[], [f"* {text}"]]),
    "a note below": lambda source, label, text: source(FIGURES, below=[[], [f"{label}:", text]]),
    "a bare line": lambda source, _, text: source(FIGURES, below=[[text]]),
}


@settings(max_examples=300)
@given(one_of(*PLACES, *AROUND), one_of(*SOURCES), LABELS, TEXTS)
def test_a_figure_put_anywhere_about_a_part_is_refused_or_reserved(place, source, label, text):
    if source is as_spec and place in AROUND:
        file = as_spec(FIGURES, more=f'"{label}": "{text}"')
    else:
        file = (PLACES | AROUND)[place](source, label, text)
    for outcome in outcomes(file):
        assert outcome.reservations or outcome.problems[0].line


OILED = BASE + "inputs: {lubrication: oil}\n"


@pytest.mark.parametrize(
    ("label", "text", "is_reserved"),
    [
        # A word of the vocabulary counts in any form
        *(("Remarks", text, True) for text in ("heavy shocks", "overloaded", "higher temps", "underwater", "oilless")),
        *(("Remarks", text, True) for text in ("Lastspitzen", "Drehzahlen höher", "Ölmangel", "submerged", "kN")),
        *(("Remarks", text, False) for text in ("replaced last year", "from the foundry", "laut Lastenheft")),
        ("Remarks", "12 Mar 2026", False),
        # Bookkeeping hides no duty
        ("Quantity", "2, runs dry", True),
        ("Supplier", "SF 1001", False),
        ("Supplier", "Dry Bearings Ltd", False),
        ("Supplier", "Example Water", False),
        ("Location", "carries 2 t", True),  # 19.6 kN, above the load
        ("Location", "beside the 3 m belt", False),
    ],
)
@pytest.mark.parametrize("source", SOURCES)
def test_neither_its_form_nor_its_label_hides_a_duty(source, label, text, is_reserved):
    assert subjects(source(FIGURES | {label: text}), OILED) == [f"{label}: {text}"] * is_reserved


@pytest.mark.parametrize("label", ["Oil quantity", "Ölmenge", "Loaded by"])
def test_a_header_about_a_duty_is_no_bookkeeping(label):
    assert subjects(as_row(FIGURES | {label: "none"})) == [f"{label}: none"]


@pytest.mark.parametrize("source", [as_row, as_turned])
def test_a_footnote_that_starts_with_a_date_is_not_taken_for_one(source):
    note = "2026-01-01 load raised to 20 kN"
    assert subjects(source(FIGURES, below=[[], [note]])) == [note]
    assert account(source(FIGURES, below=[[], ["01.03.2026 12:30"]])).unread == ()


@pytest.mark.parametrize(
    ("title", "is_reserved"),
    [
        *((title, True) for title in ("Hoist 2000 kg", "Bushes 10 mm long", "Designed for 20000 h")),
        ("The loads are those of one side.", True),
        *((title, False) for title in ("Trolley 50 kg", "Conveyor 3 m", "Loads in tonnes", "Line 2, 24 h")),
        *((title, False) for title in ("Winkelgetriebe 90°", "All dimensions in mm unless otherwise stated.")),
    ],
)
def test_a_figure_in_a_title_counts_where_it_could_be_the_parts(title, is_reserved):
    found = account(as_row(FIGURES, above=[[title]]))
    assert (found.unread, [doubt.subject for doubt in found.doubts]) == ((title,), [title] * is_reserved)


def test_a_revision_and_its_date_above_the_header_are_no_condition():
    assert subjects(as_row(FIGURES, above=[["Rev B", "2026-03-01"], ["Printed 01.03.2026 12:30"]])) == []


@pytest.mark.parametrize(
    ("name", "is_reserved"),
    [
        *((name, True) for name in ("POM bush", "DX bush", "Bush for idler, bronze", "Bush Ø20", "Oil-free bush")),
        ("Trockenlager", True),
        *((name, False) for name in ("PTFE bush", "Teflon bush", "DU bush", "Bush Ø25", "Bush for nylon roller")),
    ],
)
def test_a_name_is_held_against_the_liner_the_bore_and_the_lubricant(name, is_reserved):
    assert subjects(as_spec(FIGURES, name), OILED) == [name] * is_reserved


def test_a_projects_name_counts_in_a_spec_as_it_does_above_a_list():
    assert subjects(as_spec(FIGURES, more="project: Oven at 250 °C")) == ["Oven at 250 °C"]


def test_a_title_in_a_header_of_two_rows_is_not_lost():
    def stacked(title):
        return "list.csv", table(["Part", "Size", "", title, ""], ["", *FIGURES], ["Bush", *FIGURES.values()])

    assert subjects(stacked("Duty"), OILED) == []
    assert "Duty (dry)" in subjects(stacked("Duty (dry)"), OILED)
    assert "Motor Speed" in str(outcomes(stacked("Motor"))[-1].problems[0])


@pytest.mark.parametrize(
    ("material", "reserved", "harmless"),
    [
        (
            "DU",
            "C93200 bush|Cast iron idler bush|Buchse CuSn7ZnPb|Rubber bush|Bush, rubber|Bush E40|660 bush|PA bush",
            "Steel roller|Rubber roller bush|Bush in cast iron housing|Bush DS|Bush 660|P10|PET bottle wheel"
            "|Steel-backed bush|Metal-polymer bush|GGB DU bush|Bush for cast iron pulley",
        ),
        (
            "C93200",
            "Bronze bush C95400|Aluminium bronze bush|Sintered bronze bush",
            "C93200 bush|SAE 660 bush|Bronze bearing|Cast bronze bush|Bronzebuchse Umlenkrolle|Buchse Rg7",
        ),
        ("schaeffler-e40-b", "E50 bush", "E40-B bush"),
        ("textbook-cast-bronze", "Cast iron bush", "C93200 bush"),
        ("{name: Bronze, p_allow: 20 MPa, v_allow: 2 m/s, pv_allow: 1 MPa*m/s}", "Cast iron bush", "C93200 bush"),
    ],
)
def test_any_name_or_family_of_the_library_is_a_material(material, reserved, harmless):
    base = f"project: Test\nmaterial: {material}\ninputs: {{lubrication: oil}}"
    names = f"{reserved}|{harmless}".split("|")
    assert [name for name in names if subjects(as_spec(FIGURES, name), base)] == reserved.split("|")


@pytest.mark.parametrize("source", [as_row, as_turned])
@pytest.mark.parametrize(
    ("label", "text", "is_reserved"),
    [
        *((label, "2", True) for label in ("Stock thickness", "Multiply by", "Order of magnitude")),
        *((label, "2", False) for label in ("Stock level", "Price each", "Order qty", "Delivery week", "Job number")),
        *((label, "2", False) for label in ("Modified by", "Qty required", "Order item", "Order ID", "Gesamt")),
        ("Packed by", "team 2", False),
    ],
)
def test_one_word_of_a_header_hides_no_figure(source, label, text, is_reserved):
    assert subjects(source(FIGURES | {label: text})) == [f"{label}: {text}"] * is_reserved


@pytest.mark.parametrize(
    ("name", "is_reserved"),
    [
        *((name, False) for name in ("Trockenofen Rolle", "Trockentrommel 2", "100 kg hoist sheave")),
        *((name, True) for name in ("Trockengleitlager", "Trockenbuchsen", "Rolle, Trockenbetrieb", "Trockenläufer")),
        *((name, True) for name in ("Rolle, trockener Lauf", "500 kg hoist sheave")),  # 4.9 kN, above the load
    ],
)
def test_a_name_may_tell_of_the_machine(name, is_reserved):
    assert subjects(as_spec(FIGURES, name), OILED) == [name] * is_reserved
