"""A material as people name it: under `name`, and among words that describe it."""

import pytest
from pytest import approx
from support import BRONZE, SLEEVE, but, checks, cli_json, pdf_text, rate, read, refusal, spec_text, write

import reportgen
from reportgen.materials.library import load_library
from reportgen.spec.library import selected_entry
from reportgen.spec.resolved import resolved_yaml

LIMITS = but(BRONZE, name=None)


def limits(assessment):
    return tuple(check.limit for check in assessment.checks)


def over(far, near, far_inputs=SLEEVE, inputs=None):
    write("base.yaml", spec_text(far_inputs, far))
    return reportgen.assess(reportgen.load_spec(write("a.yaml", spec_text(inputs, near, extends="base.yaml"))))


@pytest.mark.parametrize(
    ("typed", "id"),
    [("SAE 841 OIL IMPREGNATED BRONZE", "sae-841"), ("SAE841 bronze, oil-embedded", "sae-841"),
     ("Oil impregnated sintered bronze", "sae-841"), ("Sinterbronze ölgetränkt", "sae-841"),
     ("Oilite (SAE 841)", "sae-841"), ("932 bearing bronze", "c93200"), ("G-CuSn7ZnPb (2.1090)", "c93200"),
     ("Manganese bronze, cast, C86300", "c86300"), ("Alu-Bronze C95400", "c95400"), ("PTFE (virgin)", "ptfe-unfilled"),
     ("PTFE 25% glass filled", "ptfe-glass-filled"), ("PTFE glasfaserverstärkt", "ptfe-glass-filled"),
     ("igus iglidur® J Buchse", "iglide-j"), ("iglidur J350 (R) plastic bearing", "iglide-j350"),
     ("Steel-backed PTFE bush, GGB DU", "ggb-du"), ("PA 6.6", "nylon-66"), ("Nylon 66 natural", "nylon-66"),
     ("graphite SAE 841 bronze", "sae-841-graphite"), ("Super Oilite SAE 863", "sae-863"),
     ("Delrin nut, black", "acetal-delrin"), ("DU thrust washer", "ggb-du"), ("bushing type DU", "ggb-du"),
     ("ASTM B505 C93200", "c93200"), ("Alloy 954", "c95400"), ("863 manganese bronze", "c86300")],
)  # fmt: skip
def test_true_words_may_stand_beside_a_name(typed, id):
    assert selected_entry(load_library(), typed).id == id


@pytest.mark.parametrize(
    "typed",
    ["Graphite plugged C86300", "Carbon filled PTFE", "Delrin AF bush", "Acetal (POM-C)", "SAE 660 / SAE 841",
     "Oilite SAE 863", "oil impregnated SAE 660", "Oil impregnated cast bronze", "DU bronze bush", "DU-B bush",
     "iglidur G G1", "iglidur J-3 bush", "Permaglide P20 P10", "PA66 GF30", "PA66 MoS2", "bearing grade nylon 66",
     "self-lubricating Delrin", "virgin glass filled PTFE", "PTFE lined", "not DU", "like SAE 660", "bush", "PA 6",
     "DU-type bushing", "Oilite type", "black PTFE"],
)  # fmt: skip
def test_any_other_word_refuses(typed):
    assert "is not in the material library" in refusal(SLEEVE, typed)


@pytest.mark.parametrize("typed", ["Bronze bushing", "Porous bronze", "PTFE bush", "Sint A50 Sinterbronze"])
def test_a_described_family_lists_its_members(typed):
    assert "several materials" in refusal(SLEEVE, typed)


def test_no_word_of_one_entry_turns_another_entrys_name_into_its_own():
    library = load_library()
    for entry in library.values():
        for name in entry.other_names:
            assert selected_entry(library, f"{name} bush") in (entry, None), name


def test_a_name_alone_acts_as_the_base():
    """GGB's page for DU: 140 N/mm², 2.5 m/s and 1.8 N/mm²·m/s."""
    assessment = rate(SLEEVE, {"name": "DU"})
    assert assessment.spec.material == rate(SLEEVE, "DU").spec.material
    assert "read from “DU”" in pdf_text(reportgen.render(assessment))
    partly = rate(SLEEVE, {"name": "DU", "pv_allow": "1 MPa*m/s"})
    assert limits(partly) == approx((140, 2.5, 1)) and partly.spec.material.origin.overridden == ("pv_allow",)
    assert reportgen.to_json(reportgen.assess(read(resolved_yaml(partly.spec)))) == reportgen.to_json(partly)


def test_a_name_with_all_its_limits_is_only_a_label():
    assert rate(SLEEVE, {**LIMITS, "name": "DU"}).spec.material.origin is None
    assert over("sae-841", {**LIMITS, "name": "SAE 841 oil impregnated bronze"}).spec.material.origin is None


@pytest.mark.parametrize("name", ["Vesconite", "bronze", "Derlin", "SAE 660"])
def test_a_name_alone_gets_the_message_of_a_base(name):
    assert refusal(SLEEVE, {"name": name}).split(": ", 2)[2] == refusal(SLEEVE, name).split(": ", 2)[2]


@pytest.mark.parametrize("name", ["House bronze", "bronze"])
def test_an_own_materials_missing_limits_are_asked_for_together(name):
    message = refusal(SLEEVE, {"name": name, "p_allow": "5 MPa"})
    assert '"v_allow: … m/s", "pv_allow: … MPa*m/s"' in message and '"not rated"' in message


def test_not_rated_is_not_offered_where_the_lubrication_is_at_fault():
    assert "only when lubricated" in refusal(SLEEVE, {"name": "SAE 660", "p_allow": "5 MPa"})
    assert "rules out" in refusal(but(SLEEVE, lubrication="grease"), {"name": "E40", "p_allow": "5 MPa"})


def test_limits_never_stay_with_another_name():
    assert limits(over(BRONZE, {"name": "DU"})) == approx((140, 2.5, 1.8))
    generous = {"name": "DU", "p_allow": "200 MPa"}
    assert limits(over(generous, {"name": "Delrin"})) == limits(rate(SLEEVE, "Delrin"))
    assert limits(over("ggb-du", {"name": "Delrin"})) == limits(rate(SLEEVE, "Delrin"))
    assert checks(over({"p_allow": "200 MPa"}, {"name": "DU"}))["p"].limit == 140


def test_overrides_stay_with_their_own_material():
    assert limits(over({"name": "DU"}, {"p_allow": "50 MPa"})) == approx((50, 2.5, 1.8))
    stricter = {"base": "sae-841", "p_allow": "5 MPa"}
    assert checks(over(stricter, {"name": "SAE 841 oil impregnated bronze"}))["p"].limit == 5


@pytest.mark.parametrize("far", [{"name": "DU"}, {"base": "DU"}, {"base": "DU (dry)"}, {"name": "DU, dry"}])
@pytest.mark.parametrize(
    "near", ["ggb-du", "DU dry", {"name": "GGB DU"}, {"name": "DU steel-backed bush", "p_allow": "50 MPa"}]
)
def test_a_stricter_limit_stays_under_any_name_of_its_entry(far, near):
    assessment = over({**far, "pv_allow": "0.1 MPa*m/s"}, near)
    assert checks(assessment)["pv"].limit == approx(0.1) and assessment.overall == "fail"
    assert "material.pv_allow" not in {each.field for each in assessment.spec.account.displaced}
    assert limits(reportgen.assess(read(resolved_yaml(assessment.spec)))) == limits(assessment)


def test_another_name_of_the_entry_lifts_no_limit():
    assert limits(over({**LIMITS, "name": "DU"}, {"name": "GGB DU"})) == approx((10, 2, 1.6))
    assert limits(over({"name": "DU", "p_allow": "200 MPa"}, "ggb-du")) == approx((140, 2.5, 1.8))


def test_a_base_sets_a_whole_data_sheet_aside():
    assert limits(over({**LIMITS, "name": "DU"}, "ggb-du")) == approx((140, 2.5, 1.8))


def test_limits_for_oil_give_way_to_the_entrys_when_it_runs_dry():
    oiled = {"name": "DU", "p_allow": "50 MPa", "v_allow": "5 m/s", "pv_allow": "5 MPa*m/s"}
    assert limits(over(oiled, None, but(SLEEVE, lubrication="oil"), {"lubrication": "dry"})) == approx((50, 2.5, 1.8))


def test_a_true_name_beside_a_base_is_no_other_material():
    assessment = rate(SLEEVE, {"base": "nylon-101", "name": "PA66"})
    assert "name-of-another-material" not in {each.code for each in assessment.reservations}


@pytest.mark.parametrize(("language", "heading"), [("en", "Material: As specified"), ("de", "Werkstoff: Nach Vorgabe")])
def test_limits_need_no_name(language, heading):
    assessment = rate(SLEEVE, LIMITS, report={"language": language})
    assert limits(assessment) == approx((10, 2, 1.6)) and heading in pdf_text(reportgen.render(assessment))


@pytest.mark.parametrize(
    ("name", "entry"), [("GGB GAR-MAX", "ggb-high-strength-gar-max"), ("Oil-impregnated maple", "woodex-maple")]
)
def test_a_namesake_is_named_but_not_taken(name, entry):
    assert f"The library has {entry} for" in refusal(SLEEVE, name)


def test_a_missing_limit_is_asked_for_in_the_form_that_the_file_takes():
    assert 'write "material: {base: iglidur-p210, v_allow: … m/s}"' in refusal(SLEEVE, "iglidur P210")
    header, row = "Part,Bore (mm),Length (mm),Load (N),RPM,Material", "a,25,30,200,60,iglidur P210"
    (error,) = cli_json("check", write("a.csv", f"{header}\n{row}"), status=2)["errors"]
    assert 'add a column "v_allow (m/s)"' in error["message"]
    (report,) = cli_json("check", write("b.csv", f"{header},v_allow (m/s)\n{row},1"))["reports"]
    assert next(check["limit"] for check in report["checks"] if check["id"] == "v") == 1
