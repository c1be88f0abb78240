"""Page 1 alone tells the verdict, what it rests on, and how close each criterion is."""

import re
from dataclasses import replace

import pytest
from support import BRONZE, NUT, SLEEVE, SPECS, assert_tidy, but, cli, page_texts, pdf_text, rate, spec_text, write

import reportgen
from reportgen.spec.account import Account, Displaced

HOT = but(SLEEVE, temperature="60 °C", operating_time="100 h")  # no curve and no wear factor: two reservations
WARM_BRONZE = but(BRONZE, temperature_max="100 °C")
RESERVED = ["1. Room-temperature limits are used above 40 °C", "2. The operating time is not used"]


def first_page(assessment):
    pdf = reportgen.render(assessment)
    assert_tidy(pdf)
    return page_texts(pdf)[0]


@pytest.mark.parametrize("template", ["report", "summary"])
def test_reservations_stand_in_the_verdict_box(template):
    box = first_page(rate(HOT, WARM_BRONZE, report={"template": template})).partition("1 Inputs")[0]
    assert "PASS, with 2 reservations" in box and all(line in box for line in RESERVED)
    assert "reservation" not in first_page(rate(report={"template": template}))


def test_one_reservation_in_german():
    page = first_page(rate(but(SLEEVE, operating_time="100 h"), report={"language": "de"}))
    assert "ERFÜLLT, mit 1 Vorbehalt " in page


@pytest.mark.parametrize(
    "template",
    [
        "<report><p>{{ verdict.word }}</p></report>",
        '<report><columns widths="24 76"><column><rating value="pass" class="large">{{ verdict.word }}</rating>'
        "</column><column/></columns></report>",
        "<report><p>{{ verdict.sentence }}</p></report>",
        '<report><p>{{ t("rating." ~ verdict.rating) }}</p></report>',
        "<report><p>{{ verdict.word[:4] }}</p></report>",
        '{% extends "report" %}{% block verdict %}{% if verdict.rating == "pass" %}<p>OK</p>{% endif %}{% endblock %}',
    ],
)
def test_no_template_shows_a_pass_without_its_reservations(template):
    page = first_page(rate(HOT, WARM_BRONZE, report={"template": str(write("own.xml", template))}))
    assert page.count("PASS, with 2 reservations") == 1


def test_a_dossier_has_the_reservations_on_its_cover_and_in_its_overview():
    name = "Sintered bronze, impregnated with a synthetic oil for low temperatures, with graphite and a steel back"
    write("s/a.yaml", spec_text(HOT, WARM_BRONZE, part={"name": "Hot bush", "position": "10"}))
    write("s/b.yaml", spec_text(material=but(BRONZE, name=name)))
    cli("build", "s", "--dossier", "d.pdf")
    cover, overview, *_ = page_texts("d.pdf")
    assert "PASS, with 2 reservations" in cover and "has no wear factor. (10)" in cover
    assert overview.count("with 2 reservations") == 1 and all(line.split(". ")[0] in overview for line in RESERVED)
    assert "Give wear_factor" in pdf_text("d.pdf") and "wear_factor" not in cover + overview
    assert name in overview
    assert_tidy("d.pdf")


def test_the_matrix_of_cases_and_criteria():
    """On 750 mm², 2 kN and 7 kN are 26.7 % and 93.3 % of 10 MPa; 0.07854 m/s is 3.9 % of 2 m/s."""
    cases = [
        {"name": "calm", "share": "50 %"},
        {"name": "storm", "share": "50 %", "load": "7 kN"},
        {"name": "parked", "motion": "static", "load": "3 kN"},
    ]
    assert (
        "Bearing pressure Sliding velocity p·v value Worst of all cases 93.3 % 3.9 % 45.8 % "
        "1 calm 26.7 % 3.9 % 13.1 % 2 storm 93.3 % 3.9 % 45.8 % 3 parked 40.0 % – –"
    ) in first_page(rate(but(SLEEVE, cases=cases)))


def test_the_worst_of_many_cases_is_on_page_one():
    cases = [{"name": f"Duty {n}", "share": "2 %", "load": f"{100 * n} N"} for n in range(1, 51)]
    assert "Worst of all cases 66.7 %" in page_texts(reportgen.render(rate(but(SLEEVE, cases=cases))))[0]


@pytest.mark.parametrize("name", ["lead-screw.yaml", "load-cases.yaml", "flanged-bush.yaml"])
def test_every_utilisation_is_above_the_inputs(name):
    assessment = reportgen.assess(reportgen.load_spec(SPECS / name))
    printed = re.findall(r"(\d+\.\d) %", first_page(assessment).partition("1 Inputs")[0])
    assert {f"{100 * c.utilisation:.1f}" for c in assessment.checks if c.utilisation is not None} <= set(printed)


def without(limit, *arguments, **blocks):
    spec = rate(*arguments, **blocks).spec
    figures = but(dict(spec.material.figures), **{limit: None})
    material = spec.material._replace(figures=figures, not_rated=frozenset([limit]))
    return reportgen.assess(replace(spec, material=material))


@pytest.mark.parametrize(("inputs", "part_type"), [(SLEEVE, "sleeve"), (NUT, "lead_screw")])
@pytest.mark.parametrize(("limit", "name"), [("p_allow", "Pressure"), ("v_allow", "Velocity"), ("pv_allow", "p·v")])
def test_a_criterion_that_is_not_rated_says_so_everywhere(inputs, part_type, limit, name):
    pdf = reportgen.render(without(limit, inputs, type=part_type))
    assert_tidy(pdf)
    text = pdf_text(pdf)
    assert "All rated criteria are met" in text and "not rated, as the source gives no figure" in text
    assert text.count("NOT RATED") == 2  # the matrix and the assessment
    assert f"{name} is not rated, so no limit on it is drawn." in text


@pytest.mark.parametrize("template", ["report", "summary"])
def test_the_account_is_printed(template):
    account = Account(
        inherited={"inputs.speed": "base.yaml", "material.name": "base.yaml", "material.p_allow": "base.yaml"},
        read_as={"inputs.load": "Kraft <F>"},
        displaced=(Displaced("material.pv_allow", "0.2 MPa*m/s", "works.yaml", "material.base"),),
    )
    spec = replace(rate(report={"template": template}).spec, account=account)
    page = first_page(reportgen.assess(spec))
    assert "2000 N read from “Kraft <F>”" in page
    assert page.count("from base.yaml") == 1 and "Speed, material: from base.yaml" in page
    assert "Allowable p·v value 0.2 MPa*m/s works.yaml Material" in page


def test_a_typed_limit_that_the_duty_does_not_use_is_named():
    text = pdf_text(reportgen.render(rate(SLEEVE, but(BRONZE, p_static_allow="40 MPa"))))
    assert "of no use to this duty: allowable static pressure 40 N/mm²." in text


def test_the_summary_sets_a_label_apart_from_its_value():
    page = first_page(rate(project={"name": "Test", "client": "Client name"}, report={"template": "summary"}))
    assert "Client: Client name" in page


def test_a_file_name_that_no_font_has_stops_no_report():
    write("_בסיס.yaml", spec_text(but(SLEEVE, load="9 kN")))
    write("דף.txt", "A sheet")
    write("עוד.txt", "A sheet")
    spec = write("a.yaml", "extends: _בסיס.yaml\ninputs: {load: 2 kN}\nreport: {attachments: [דף.txt, עוד.txt]}")
    cli("build", spec, "--compare", "_בסיס.yaml", "--dossier", "d.pdf")
    assert "from _[U+05D1]" in pdf_text("output/a.pdf")


def test_a_template_cannot_drop_a_displaced_figure():
    write("_base.yaml", spec_text(but(SLEEVE, load="9 kN")))
    template = write("own.xml", "<report><p>{{ verdict.word }}</p></report>")
    cli("build", write("a.yaml", "extends: _base.yaml\ninputs: {load: 2 kN}"), "--template", template)
    assert "Radial load 9 kN _base.yaml" in pdf_text("output/a.pdf")


def test_a_criterion_without_a_utilisation_shows_its_limit():
    assert "60 °C Limit: 100 °C" in first_page(rate(HOT, WARM_BRONZE)).partition("1 Inputs")[0]


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_summary_of_the_load_case_example_is_one_page(language):
    cli("build", SPECS / "load-cases.yaml", "--template", "summary", "--language", language)
    assert len(page_texts("output/load-cases.pdf")) == 1
    assert_tidy("output/load-cases.pdf")


def test_a_summary_has_the_value_and_limit_of_every_case():
    """On 750 mm², 2 kN and 7 kN are 2.667 and 9.333 MPa, against 10."""
    cases = [{"name": "calm", "share": "50 %"}, {"name": "storm", "share": "50 %", "load": "7 kN"}]
    page = first_page(rate(but(SLEEVE, cases=cases), report={"template": "summary"}))
    matrix, _, rest = page.partition("1 Inputs")
    assert "1 calm 26.7 % (2.667 / 10)" in matrix and "2 storm 93.3 % (9.333 / 10)" in matrix
    assert rest.count("Bearing pressure") == 1 and "9.333 / 10 N/mm² 93.3 % MARGINAL" in rest


@pytest.mark.parametrize("template", ["report", "summary"])
@pytest.mark.parametrize("count", [20, 80])
def test_much_unread_text_leaves_the_verdict_on_page_1_and_starts_there(template, count):
    headers = ",".join(f"Remark {n}" for n in range(count))
    cells = ",".join(f"item {n} " + "of a long letter about packing and paint " * 4 for n in range(count))
    write("a.csv", f"Part,Size (mm),Load (kN),RPM,Material,{headers}\nBush,25x28x30,2,60,GGB DU,{cells}\n")
    cli("build", "a.csv", "--template", template)
    first = page_texts("output/a/Bush.pdf")[0]
    assert f"PASS, with {count} reservations" in first and all(f"item {n} " in first for n in range(20))
    assert f"item {count - 1} " in pdf_text("output/a/Bush.pdf")
    assert_tidy("output/a/Bush.pdf")
