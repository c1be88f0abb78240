"""The textbook families, the library's provisos and its wear factors."""

import math

import pytest
from designs import FPM, PSI
from pytest import approx
from support import BRONZE, SLEEVE, but, checks, notes, pdf_text, rate, read, refusal, results, spec_text, write

import reportgen
from reportgen.loading import spec_from_bytes
from reportgen.materials.library import load_library
from reportgen.spec.resolved import resolved_yaml
from reportgen.spec.text.nodes import key_of
from reportgen.spec.text.quantity import Quantity

LIBRARY = load_library()
FAMILIES = [entry for entry in LIBRARY.values() if entry.id.startswith("textbook-")]
# Where a family is narrower than the library's `family`, its makers' grades.
GRADES = {
    "textbook-filled-ptfe": ("ptfe-glass-filled", "rulon-lr", "rulon-j", "rulon-641", "poly-texx-p40", "frelon-gold"),
    "textbook-porous-bronze": ("sae-841", "sae-841-graphite", "skf-sintered-bronze", "technymon-sint-a50"),
    "textbook-porous-iron": ("sae-863", "technymon-sintered-steel"),
    "textbook-thermoplastic-on-metal": ("ggb-ds", "sbs-pom-met", "schaeffler-e50", "skf-pom-composite"),
}
BUSH = {"diameter": "1 in", "length": "1 in", "load": "500 lbf", "speed": "200 rpm"}
BY_SHIGLEY = {"base": "oiles-500sp1", "wear_factor": "library"}


def reserved(assessment):
    return {note.code for note in assessment.reservations}


def stored(assessment):
    """Rated again as `verify` does, with no library at hand."""
    return reportgen.assess(spec_from_bytes(resolved_yaml(assessment.spec), "stored.yaml", self_contained=True))


@pytest.mark.parametrize("family", FAMILIES, ids=lambda entry: entry.id)
def test_no_limit_of_a_family_is_above_that_of_its_lowest_grade(family):
    """A spherical bearing's liner is no bush, and a velocity up to which p holds is no limit of the material."""
    kin = [entry for entry in LIBRARY.values() if entry.family == family.family and "spherical" not in entry.id]
    grades = [LIBRARY[key_of(id)] for id in GRADES.get(family.id, ())] or kin
    for lubrication, figures in family.ratings.items():
        for grade in (each for each in grades if each not in FAMILIES and each.id != "polylube"):
            theirs = grade.ratings.get(lubrication, {})
            for key in ("p_allow", "v_allow", "pv_allow", "temperature_max"):
                if isinstance(figures[key], Quantity) and key in theirs:
                    assert figures[key].value <= theirs[key].value * (1 + 1e-9), (grade.id, lubrication, key)
    assert "indicative" in family.cautions


def test_a_family_is_a_reservation_however_light_the_duty():
    assert "indicative" in reserved(rate(but(SLEEVE, load="1 N", speed="1 rpm"), "textbook-acetal"))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("POM", "textbook-acetal"), ("POM-C", "textbook-acetal"), ("Delrin AF", "textbook-acetal"),
     ("PA12", "textbook-nylon"), ("nylon", "textbook-nylon"), ("phosphor bronze", "textbook-cast-bronze"),
     ("bronze", "textbook-nut-bronze"), ("Phenolic", "textbook-phenolic"), ("Rulon A", "textbook-filled-ptfe")],
)  # fmt: skip
def test_a_family_or_an_unknown_grade_is_refused_with_the_line_to_write(typed, offered):
    assert f'"material: {offered}"' in refusal(SLEEVE, typed)


def test_a_textbooks_nut_bears_on_its_whole_flank():
    """Tr40x14(P7): d₂ = 36.5 mm and H₁ = 3.5 mm, with 90/7 threads in the nut."""
    nut = {"thread": "Tr40x14(P7)", "nut_length": "90 mm", "load": "20 kN", "motion": "static", "lubrication": "grease"}
    assessment = rate(nut, "textbook-nut-bronze", "lead_screw")
    assert checks(assessment)["p"].value == approx(20000 / (math.hypot(math.pi * 36.5, 14) * 90 / 7 * 3.5))
    assert checks(assessment)["p"].limit == 5 and "bushing-rating" not in notes(assessment)
    assert results(stored(assessment)) == results(assessment)
    turning = rate(but(nut, motion=None, speed="30 rpm"), "textbook-nut-bronze", "lead_screw")
    assert [each.id for each in turning.unrated] == ["pv"]
    assert results(rate(but(nut, contact_factor=0.5), "textbook-nut-bronze", "lead_screw"))["contact_factor"] == 0.5


def test_a_proviso_is_a_reservation_only_where_it_could_matter():
    """C95400 has 1.14 m/s; greased, the remark implies 0.5. On 25 mm, 600 rpm are 0.785 m/s."""
    fast = but(SLEEVE, load="1 kN", speed="600 rpm", lubrication="grease")
    assessment = rate(fast, "c95400")
    assert assessment.overall == "pass" and reserved(assessment) == {"material-proviso"}
    assert reserved(stored(assessment)) == {"material-proviso"}
    assert "far too high" in pdf_text(reportgen.render(assessment))
    for inputs in (but(fast, speed="60 rpm"), but(fast, lubrication="oil")):
        assert "far too high" not in pdf_text(reportgen.render(rate(inputs, "c95400")))
    assert not reserved(rate(fast, {"base": "c95400", "v_allow": "1.1 m/s"}))


@pytest.mark.parametrize(
    ("material", "harmless", "doubtful"),
    [
        ("iglide-t500", {"temperature": "200 °C"}, {"temperature": "215 °C"}),  # the wear limit is 410 °F, 210 °C
        ({"base": "skf-sintered-bronze", "pv_allow": "1 MPa*m/s"}, {"speed": "200 rpm"}, {"speed": "180 rpm"}),
        ("schaeffler-elgotex", {"load": "105 kN", "speed": None, "motion": "static"}, {"load": "112 kN"}),
    ],
)
def test_provisos_on_temperature_least_velocity_and_static_pressure(material, harmless, doubtful):
    assert "material-proviso" not in notes(rate(but(SLEEVE, **harmless), material))
    assert "material-proviso" in reserved(rate(but(SLEEVE, **harmless | doubtful), material))


def test_wear_by_shigleys_method():
    """A tutorial's solution of Shigley's method: Oiles 500, 1 × 1 in, 500 lbf, 200 rev/min, f1 = 1.8: 1389 h."""
    assessment = rate(but(BUSH, wear_allow="0.005 in", wear_service_factor=1.8), BY_SHIGLEY)
    assert results(assessment)["life"] == approx(1389, rel=1e-3) and "wear-factor-range" not in notes(assessment)
    assert results(stored(assessment)) == results(assessment)
    assert read(resolved_yaml(assessment.spec)).material == assessment.spec.material


def test_the_librarys_wear_factor_holds_only_up_to_its_own_pv():
    """Shigley's sintered bronze: 8500 psi·ft/min. 500 psi at 52.4 ft/min are 26 180."""
    inputs = but(BUSH, wear_allow="0.005 in", operating_time="1 h", wear_service_factor=1)
    assessment = rate(inputs, but(BY_SHIGLEY, base="sae-841"))
    assert results(assessment)["pv"] == approx(26180 * PSI * FPM, rel=1e-3)
    assert "wear-factor-range" in reserved(assessment)


def test_the_wear_service_factor_is_neither_assumed_nor_dropped():
    worn = but(BUSH, wear_allow="0.005 in")
    assert "wear_service_factor: is missing" in refusal(worn, BY_SHIGLEY)
    assert "is not used" in refusal(but(BUSH, wear_service_factor=2))
    assert "has no wear factor" in refusal(BUSH, but(BY_SHIGLEY, base="DU"))
    own = but(BRONZE, wear_factor="1e-6 mm^3/(N*m)")
    plain, doubled = (results(rate(inputs, own))["life"] for inputs in (worn, but(worn, wear_service_factor=2)))
    assert doubled == approx(plain / 2)


@pytest.mark.parametrize(("temperature", "limit"), [("90 °C", "temperature_max"), ("-30 °C", "temperature_min")])
def test_a_missing_limit_of_temperature_leaves_that_criterion_unrated(temperature, limit):
    assessment = rate(but(SLEEVE, temperature=temperature))
    assert [(each.id, each.limit) for each in assessment.unrated] == [("temperature", limit)]
    assert "limit-not-rated" in reserved(assessment)


@pytest.mark.parametrize(
    ("base", "name"),
    [("ggb-du", "POM-C"), ("ggb-du", "Nylon"), ("ggb-du", "Nylatron GS"), ("ggb-du", "Messing"), ("ggb-du", "DU-B"),
     ("ggb-du", "GGB DX"), ("ggb-du", "DU or bronze"), ("acetal-delrin", "Delrin AF"), ("acetal-delrin", "POM-C"),
     ("acetal-delrin", "glass filled Delrin"), ("nylon-66", "PA66 GF30"), ("iglide-j", "iglidur J3"),
     ("iglide-j", "iglidur X"), ("textbook-acetal", "PA6"), ("ggb-du", "Vesconite (as DU)"),
     ("ggb-du", "DU equivalent"), ("ggb-du", "DU (DP4)"), ("acetal-delrin", "Delrin af"), ("iglide-j", "igus J, G"),
     ("ggb-du", "DU (or equivalent)"), ("ggb-du", "DU - clone"), ("ggb-du", "Standard (Vesconite, derated)")],
)  # fmt: skip
def test_a_name_of_another_material_is_never_a_clean_pass(base, name):
    assessment = reportgen.assess(read(spec_text(but(SLEEVE, load="100 N"), {"base": base, "name": name})))
    assert "name-of-another-material" in reserved(assessment)


@pytest.mark.parametrize(
    ("base", "name"),
    [("ggb-du", "DU"), ("ggb-du", "Project DU"), ("ggb-du", "GGB DU, derated by rule 7"), ("ggb-du", "House standard"),
     ("ggb-du", "DU with our own limits"), ("ggb-du", "Steel-backed PTFE"), ("sae-841", "House bronze"),
     ("acetal-delrin", "POM"), ("ggb-du", "Bush material"), ("textbook-acetal", "POM-C"), ("textbook-nylon", "PA6"),
     ("ggb-du", "DU, project limits"), ("ggb-du", "DU – own limits"), ("sae-841", "Bronze, project limits")],
)  # fmt: skip
def test_a_name_that_is_true_of_the_entry_is_harmless(base, name):
    assert "name-of-another-material" not in notes(rate(SLEEVE, {"base": base, "name": name}))


def test_a_family_that_is_named_outright_is_the_only_one_offered():
    assert refusal(SLEEVE, "sintered bronze").endswith('write "material: textbook-porous-bronze"')


@pytest.mark.parametrize(("default", "doubts"), [("80 °C", {"limit-of-no-material"}), ("55 °C", set())])
def test_a_default_for_any_material_answers_no_proviso(default, doubts):
    """iglide J serves up to 90 °C, with provisos from 60 °C."""
    write("base.yaml", f"material: {{temperature_max: {default}}}")
    inputs = but(SLEEVE, load="100 N", speed="6 rpm", temperature="75 °C")
    assessment = rate(inputs, "iglide-j", extends="base.yaml")
    assert reserved(assessment) & {"limit-of-no-material"} == doubts and (assessment.overall == "fail") != bool(doubts)
