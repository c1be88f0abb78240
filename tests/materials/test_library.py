import pytest
from designs import FPM, PSI
from pytest import approx
from support import NUT, SLEEVE, SPECS, but, checks, cli, notes, pdf_text, rate, refusal, spec_text, write

import reportgen
from reportgen.materials.library import load_library

COMPANY = SPECS / "_company" / "materials.yaml"


def limits(material, **changes):
    return tuple(check.limit for check in rate(but(SLEEVE, **changes), material).checks)


def test_every_entry_has_a_source_and_can_be_rated():
    library = load_library()
    assert len(library) == 46
    for entry in library.values():
        assert "http" in entry.source
        assert len(limits(entry.id, lubrication="oil")) == 3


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
    assert "did you mean acetal-delrin?" in cli("materials", "delrin", status=2).stderr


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
