import subprocess
import sys

import pytest
import yaml
from designs import FPM, PSI
from pytest import approx
from support import NUT, ROOT, SLEEVE, SPECS, but, checks, cli, notes, pdf_text, rate, refusal, spec_text, write

import reportgen
from reportgen.materials.library import load_library
from reportgen.spec.library import find_entry, names_in

COMPANY = SPECS / "_company" / "materials.yaml"
GRADES = [entry.id for entry in load_library().values() if not entry.id.startswith("textbook-")]


def limits(material, **changes):
    return tuple(check.limit for check in rate(but(SLEEVE, **changes), material).checks)


def test_every_entry_has_a_source_and_can_be_rated():
    """An entry whose source lacks a limit asks for just that figure."""
    own = {"p_allow": "5 MPa", "v_allow": "1 m/s", "pv_allow": "1 MPa*m/s"}
    for entry in load_library().values():
        assert "http" in entry.source
        for lubrication, figures in entry.ratings.items():
            known = {*figures, *(["p_allow"] if "p_static_allow" in figures else [])}
            lacking = {key: limit for key, limit in own.items() if key not in known}
            if lacking:
                asked = refusal(but(SLEEVE, lubrication=lubrication), entry.id)
                assert {key for key in own if f" {key}: …" in asked} == set(lacking)
            rated = rate(but(SLEEVE, lubrication=lubrication), {"base": entry.id, **lacking})
            assert len(rated.checks) + len(rated.unrated) == 3


def test_reading_entry_by_entry_loses_none():
    whole = yaml.safe_load((ROOT / "reportgen/materials/library.yaml").read_bytes())["materials"]
    assert [entry["id"] for entry in whole] == [entry.id for entry in load_library().values()]


def test_limits_follow_the_lubrication():
    """GGB's page for DU."""
    assert limits("ggb-du") == approx((140, 2.5, 1.8))
    assert limits("GGB DU", lubrication="oil") == approx((140, 5, 5))
    assert limits("ggb-du", speed=None, motion="static") == (250,)
    assert limits("ggb-du", lubrication="grease") == approx((140, 2.5, 1.8))
    assert "dry-limits" in notes(rate(but(SLEEVE, lubrication="grease"), "ggb-du"))
    assert "rated only when lubricated" in refusal(SLEEVE, "c93200")
    assert "material.v_allow: is missing" in refusal(but(SLEEVE, lubrication="grease"), "jf-800")


def test_limits_follow_the_motion():
    """igus' page for iglide H: 196, 137 and 590 ft/min. A bare velocity gets the lowest."""
    motions = [{"swing": "9°", "frequency": "1 Hz"}, {"stroke": "9 mm", "frequency": "1 Hz"}, {"velocity": "1 mm/s"}]
    found = [limits("iglide-h")[1], *(limits("iglide-h", speed=None, **motion)[1] for motion in motions)]
    assert found == approx([196 * FPM, 137 * FPM, 590 * FPM, 137 * FPM])
    assert limits({"base": "iglide-h", "v_allow": "0.1 m/s"}, speed=None, **motions[1])[1] == approx(0.1)


def test_where_sources_disagree_the_lower_figure_stands():
    assert limits("uhmw-pe") == approx((1000 * PSI, 50 * FPM, 2000 * PSI * FPM))
    assert limits("iglide-a350")[0] == approx(2900 * PSI)


def test_a_pressure_for_very_low_speed_is_no_running_limit():
    """Permaglide's table: 250 N/mm² static, 140 at very low speed, 56 rotating or oscillating."""
    assert limits("Permaglide P10") == approx((56, 2, 1.8))
    assert limits("Permaglide P10", speed=None, motion="static") == (250,)


@pytest.mark.parametrize(
    ("material", "lubrication"),
    [("Vespel SP-21", "dry"), ("C86300", "oil"), ("iglidur G", "dry")],
)
def test_second_hand_figures_are_a_reservation(material, lubrication):
    assessment = rate(but(SLEEVE, load="12 kN", speed="10 rpm", lubrication=lubrication), material)
    assert "indicative" in {reservation.code for reservation in assessment.reservations}


def test_the_report_says_what_is_weak_about_a_figure():
    assert "static-pressure-limit" in notes(rate(SLEEVE, "iglide-h"))
    assert "indicative" in notes(rate(SLEEVE, "rulon-j"))
    assert "bushing-rating" in notes(rate(NUT, "ggb-du", "lead_screw"))
    assessment = rate(SLEEVE, {"base": "ggb-du", "pv_allow": "1 MPa*m/s"})
    text = pdf_text(reportgen.render(assessment))
    assert checks(assessment)["pv"].limit == 1
    assert "library's figures: allowable p·v value" in text and "ggbearings.com" in text


def test_a_misspelt_id_gets_the_nearest():
    assert "did you mean ggb-du?" in refusal(SLEEVE, "gbb-du")
    assert "did you mean acetal-delrin?" in cli("materials", "Derlin", status=2).stderr


@pytest.mark.parametrize(
    ("typed", "id"),
    [("Delrin", "acetal-delrin"), ("Teflon®", "ptfe-unfilled"), ("SAE 660", "c93200"), ("SAE660", "c93200"),
     ("Rg 7", "c93200"), ("RG7", "c93200"), ("Oilite", "sae-841"), ("Super Oilite", "sae-863"), ("DU", "ggb-du"),
     ("iglidur J", "iglide-j"), ("iglide J", "iglide-j"), ("iglidur J350", "iglide-j350"),
     ("iglide G300", "iglidur-g"), ("iglidur P", "iglidur-p"), ("iglidur P210", "iglidur-p210"),
     ("P10", "permaglide-p10"), ("Permaglide P14", "permaglide-p14"), ("OILES #500SP", "oiles-500sp1"),
     ("Nylon 101", "nylon-101")],
)  # fmt: skip
def test_other_names_select_an_entry(typed, id):
    assert find_entry(load_library(), typed).id == id


def test_every_other_name_has_one_meaning():
    library = load_library()
    for entry in library.values():
        assert all(find_entry(library, name) is entry for name in entry.other_names), entry.id


@pytest.mark.parametrize(
    ("typed", "member", "stranger"),
    [("POM", "acetal-delrin", "sbs-pom-met"), ("bronze", "c93200", "ggb-du"), ("PTFE", "ptfe-unfilled", "ggb-du")],
)
def test_a_family_name_lists_its_members(typed, member, stranger):
    message = refusal(SLEEVE, typed)
    assert "several materials" in message and member in message and stranger not in message


@pytest.mark.parametrize(
    "typed",
    ["iglidur X", "iglide J3", "iglide H1", "SAE 661", "SAE 840", "DX", "GGB DX", "ggb-dp4", "C93600",
     "Super Oilite 16", "Delrin AF", "Nylon 6", "csb-epb11", "E41", "Rulon A",
     "iglidur G1", "iglidur A181", "Permaglide P11", "Permaglide P147", "Oiles 500SP5", "BRO-MET"],
)  # fmt: skip
def test_another_grade_is_never_offered_as_a_misspelling(typed):
    message = refusal(SLEEVE, typed)
    assert "is not in the material library" in message and "did you mean" not in message


@pytest.mark.parametrize(
    ("typed", "family"), [("POM-C", "POM"), ("PA12", "PA"), ("phosphor bronze", "bronze"), ("iglidur W300", "iglidur")]
)
def test_a_grade_that_is_lacking_points_to_its_family(typed, family):
    message = refusal(SLEEVE, typed)
    assert f'"material: {family}" lists' in message and not any(id in message for id in GRADES)
    assert "several materials" in refusal(SLEEVE, family)


def test_a_small_family_says_what_its_members_are():
    assert "oil-impregnated" in refusal(SLEEVE, "cast iron")


def test_a_name_may_stand_beside_its_own_family_only():
    ids = {"Rotguss Rg 7": "c93200", "C954 aluminum bronze": "c95400", "PTFE (Teflon)": "ptfe-unfilled"}
    assert {typed: find_entry(load_library(), typed).id for typed in ids} == ids
    for typed in ("bronze DU", "Delrin PTFE", "bronze PTFE", "PTFE bronze"):
        assert "is not in the material library" in refusal(SLEEVE, typed)


def test_an_entry_may_forbid_lubrication():
    assert "rules out this lubrication" in refusal(but(SLEEVE, lubrication="grease"), "schaeffler-e40")
    assert "rules out this lubrication" in refusal(but(SLEEVE, lubrication="oil"), "schaeffler-elgotex")


def test_a_second_source_that_is_lower_stands():
    """CSB's other site for EPB10, and SKF's page for the alloy of C93200 and for sintered bronze."""
    assert limits("csb-epb10") == approx((80, 1.5, 1.35))
    assert limits("c93200", lubrication="grease")[1] == approx(0.5)
    assert rate(but(SLEEVE, temperature="100 °C"), "sae-841").overall == "fail"


def test_a_limit_serves_no_lesser_lubrication_than_its_source_names():
    """NYLONIT: 1000 N/cm²·m/min greased at fitting, 2000 greased regularly; 6000 of these are 1 N/mm²·m/s."""
    nylonit = {"base": "nylonit", "v_allow": "1 m/s"}
    assert [limits(nylonit, lubrication=each)[2] for each in ("periodic", "grease")] == approx([1 / 6, 1 / 3])
    for bronze in ("c93700", "c93800"):  # SKF's page for greased solid bronze
        assert limits({"base": bronze, "pv_allow": "not rated"}, lubrication="grease")[1] == approx(0.5)


@pytest.mark.parametrize(("name", "published"), [("iglidur G", (1, 0.7, 4)), ("iglidur J", (1.5, 1.1, 8))])
def test_an_igus_grade_has_a_velocity_for_each_motion(name, published):
    """The maker's table of long-term speeds."""
    to_and_fro = ({"swing": "30°"}, {"stroke": "30 mm"})
    motions = [{}, *({"speed": None, "frequency": "1 Hz", **each} for each in to_and_fro)]
    assert [limits(name, **motion)[1] for motion in motions] == approx(published)


def test_not_rated_stands_only_for_a_limit_that_nobody_gives():
    assert "is rated by the library, at 2.5 m/s" in refusal(SLEEVE, {"base": "ggb-du", "v_allow": "not rated"})
    assessment = rate(SLEEVE, {"base": "iglidur-p210", "v_allow": "not rated"})
    assert set(checks(assessment)) == {"p", "pv"} and assessment.reservations
    unrated = {"name": "M", "p_allow": "not rated", "v_allow": "1 m/s", "pv_allow": "Not rated"}
    assert "p or, in motion, p·v must be rated" in refusal(SLEEVE, unrated)
    assert "must be rated" in refusal(but(SLEEVE, speed=None, motion="static"), but(unrated, pv_allow="1 MPa*m/s"))


def test_a_company_library():
    write("lib/own.yaml", COMPANY.read_bytes())
    named = reportgen.load_spec(write("a.yaml", spec_text(material="house-bronze", library="lib/own.yaml")))
    given = reportgen.load_spec(write("b.yaml", spec_text(material="house-bronze")), library=COMPANY)
    assert named.material == given.material and named.material.figures["pv_allow"].typed == "1.2 N/mm²·m/s"
    write("lib/own.yaml", "materials:\n  - {id: ggb-du, name: Mine, p_allow: 5}\n")
    with pytest.raises(reportgen.SpecError) as caught:
        reportgen.load_spec("a.yaml")
    assert [problem.field for problem in caught.value.problems] == [
        f"materials[1].{k}" for k in ("source", "id", "p_allow")
    ]


def test_materials_command():
    assert "ggb-du" in cli("materials").stdout and "house-bronze" in cli("materials", "--library", COMPANY).stdout
    entry = cli("materials", "iglide-t500").stdout
    assert "21760 psi" in entry and "https://www.igus.com" in entry


def test_the_names_alone_are_those_of_the_whole_entries():
    def names(entry):
        return (
            entry.id,
            entry.since,
            entry.name,
            entry.family,
            entry.other_names,
            entry.family_names,
            entry.described_as,
        )

    assert list(map(names, names_in(load_library()))) == list(map(names, load_library().values()))


@pytest.mark.parametrize("material", ["ggb-du", "DU"])
def test_a_spec_reads_only_its_own_entrys_figures(material):
    """Those of the others would import pint, for their °F, and double the time of a start."""
    script = "import sys, reportgen; reportgen.load_spec(sys.argv[1]); print('pint' in sys.modules)"
    spec = write("a.yaml", spec_text(material=material)).resolve()
    assert subprocess.check_output([sys.executable, "-c", script, spec], text=True, cwd=ROOT).strip() == "False"
