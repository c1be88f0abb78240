"""Each way in which a typed figure could get lost, or outlive what it was given for."""

import pytest
import yaml
from pytest import approx
from support import BRONZE, NUT, SLEEVE, but, checks, cli, notes, read, refusal, results, spec_text, write

import reportgen
from reportgen.spec.resolved import resolved_yaml

SIZE = {"diameter": "30 mm", "length": "30 mm"}
JAM = {"name": "Jam", "motion": "static", "load": "22 kN"}
TWO = [{"name": "a", "share": "70 %", "load": "1 kN"}, {"name": "b", "share": "30 %", "load": "2 kN"}]
SCREW = {"name": "Nut", "type": "lead_screw"}


def layered(*layers):
    """The farthest layer first."""
    for level, layer in enumerate(reversed(layers)):
        below = {"extends": f"{level + 1}.yaml"} if level < len(layers) - 1 else {"project": "P", "part": "Part"}
        write(f"{level}.yaml", yaml.safe_dump(below | layer, allow_unicode=True, sort_keys=False))
    return reportgen.assess(reportgen.load_spec("0.yaml"))


def refused(*layers):
    with pytest.raises(reportgen.SpecError) as caught:
        layered(*layers)
    return str(caught.value)


def displaced(assessment):
    return {each.field: each.typed for each in assessment.spec.account.displaced}


def reservations(assessment):
    return {note.code for note in assessment.reservations}


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (SIZE | {"load": "8 kN", "speed": "600 rpm", "cases": [JAM]}, "inputs.speed"),
        (SIZE | {"load": "8 kN", "speed": "60 rpm", "cases": TWO}, "inputs.load"),
        (but(SLEEVE, load=None, temperature="90 °C", cases=[c | {"temperature": "20 °C"} for c in TWO]), "temperature"),
        (but(SLEEVE, load=None, service_factor=2, cases=[c | {"service_factor": 1} for c in TWO]), "service_factor"),
    ],
)
def test_a_duty_that_no_case_uses_is_refused_in_any_layer(inputs, field):
    spec = {"inputs": inputs, "material": "ggb-du"}
    assert f"{field}: is used by no load case" in refused(spec)
    assert f"{field}: is used by no load case" in refused(spec, {"report": {"paper": "letter"}})


def test_a_shared_figure_that_every_case_exceeds_is_harmless():
    assessment = layered({"inputs": but(SLEEVE, load="500 N", cases=TWO), "material": "ggb-du"})
    assert assessment.overall == "pass" and not displaced(assessment)


def test_standing_cases_over_an_inherited_running_duty_are_a_reservation():
    assessment = layered({"inputs": SLEEVE, "material": "ggb-du"}, {"inputs": {"cases": [JAM]}})
    assert reservations(assessment) == {"duty-in-no-case"}
    assert displaced(assessment) == {"inputs.speed": "60 rpm"}
    assert reservations(reportgen.assess(read(resolved_yaml(assessment.spec)))) == {"duty-in-no-case"}


@pytest.mark.parametrize("nearer", [{"load": "20 kN"}, {"pressure": "1 MPa"}, {"load": "1.5 kN"}])
def test_an_inherited_case_never_hides_a_nearer_load(nearer):
    cases = {"inputs": {"speed": "30 rpm", "cases": TWO}, "material": "ggb-du"}
    assert "1.yaml" in refused(cases, {"inputs": nearer}, {"inputs": SIZE})


@pytest.mark.parametrize(("load", "newtons", "noted"), [("1.5 kN", 1500, set()), ("3 kN", 3000, {"case-not-raised"})])
def test_a_nearer_load_replaces_the_shared_one_beside_a_case_that_idles(load, newtons, noted):
    cases = [{"name": "Run", "share": "70 %"}, {"name": "Idle", "share": "30 %", "load": "75 N"}]
    assessment = layered({"inputs": but(SLEEVE, cases=cases), "material": "DU"}, {"inputs": {"load": load}})
    assert (results(assessment, "Run")["p"], results(assessment, "Idle")["p"]) == approx((newtons / 750, 0.1))
    assert not reservations(assessment) and {each.code for each in assessment.spec.account.doubts} == noted


def test_inherited_cases_may_leave_the_running_load_to_a_nearer_file():
    idle = {"name": "Idle", "share": "30 %", "load": "75 N"}
    nearer = {"inputs": SLEEVE, "material": "DU"}
    assessment = layered({"inputs": {"cases": [{"name": "Run", "share": "70 %"}, idle]}}, nearer)
    assert results(assessment, "Run")["p"] == approx(2000 / 750) and "case-not-raised" in notes(assessment)
    held = {"name": "Held", "share": "70 %", "motion": "static"}
    assert "overridden by 75 N" in refused({"inputs": {"cases": [held, idle]}}, nearer)


def test_an_inherited_case_is_refused_where_its_milder_figure_decides_the_rating():
    """20 kN at 300 rpm on 30 × 30 mm is a p·v of 10.5, against 1.8."""
    cases = [{"name": "Run", "share": "70 %", "load": "1 kN", "speed": "300 rpm"}, {"name": "Creep", "share": "30 %"}]
    base = {"inputs": SIZE | {"speed": "1 rpm", "cases": cases}, "material": "DU"}
    assert "in place of the nearer 20 kN, which would rate worse" in refused(base, {"inputs": {"load": "20 kN"}})


def test_a_nearer_load_that_overtakes_an_inherited_peak_is_refused():
    cases = [{"name": "Run", "share": "70 %"}, {"name": "Peak", "share": "30 %", "load": "3 kN"}]
    base = {"inputs": but(SLEEVE, cases=cases), "material": "DU"}
    assert "overridden by 3 kN" in refused(base, {"inputs": {"load": "4 kN"}})


def test_a_case_at_zero_speed_stands_too():
    jam = {"name": "Jam", "share": "100 %", "speed": "0 rpm", "load": "22 kN"}
    assessment = layered({"inputs": SLEEVE, "material": "DU"}, {"inputs": {"cases": [jam]}})
    assert reservations(assessment) == {"duty-in-no-case"}


@pytest.mark.parametrize("nearer", [{"nut_length": "30 mm"}, {"thread": "Tr14x4"}])
def test_a_smaller_nut_does_not_shed_a_failed_criterion_in_silence(nearer):
    nut = {"part": SCREW, "inputs": but(NUT, rated_load="250 N", speed="30 rpm"), "material": BRONZE}
    assert checks(layered(nut))["load"].rating == "fail"
    assert reservations(layered(nut, {"inputs": nearer})) == {"rated-load-displaced"}


def test_a_sleeve_inherits_no_rating_of_a_spherical_bearing():
    sphere = {"sphere_diameter": "29 mm", "load_rating": "48 kN", "specific_load": "100 MPa"}
    sleeve = {"inputs": but(SLEEVE, length=None), "material": "DU"}
    assert "48 kN from 1.yaml does not hold" in refused({"inputs": sphere}, sleeve)


@pytest.mark.parametrize(
    ("default", "check", "limit"),
    [
        ({"pv_allow": "5 MPa*m/s"}, "pv", 0.4),
        ({"pv_allow": "0.3 MPa*m/s"}, "pv", 0.3),
        ({"p_allow": "100 MPa"}, "p", 35),
        ({"p_allow": "10 MPa"}, "p", 10),
    ],
)
def test_a_limit_for_no_material_never_lifts_that_of_a_named_one(default, check, limit):
    assessment = layered({"material": default}, {"inputs": SLEEVE, "material": "savi-epj"})
    assert checks(assessment)[check].limit == approx(limit)


def test_another_name_of_the_same_entry_displaces_nothing():
    assert not displaced(layered({"inputs": SLEEVE, "material": "ggb-du"}, {"material": "DU"}))


def test_at_rest_the_lubrication_displaces_no_limit():
    oiled = {"inputs": but(SLEEVE, speed=None, motion="static", lubrication="oil"), "material": BRONZE}
    assert checks(layered(oiled, {"inputs": {"lubrication": "dry"}}))["p"].limit == 10


def test_a_running_limit_may_exceed_the_librarys_static_one_but_not_its_own():
    assessment = layered({"inputs": SLEEVE, "material": {"base": "savi-epj", "p_allow": "40 MPa"}})
    assert checks(assessment)["p"].limit == 40
    assert not reportgen.assess(read(resolved_yaml(assessment.spec))).reservations
    assert "above the limit at rest" in refused({"inputs": SLEEVE, "material": but(BRONZE, p_static_allow="5 MPa")})


@pytest.mark.parametrize(
    "figure", [{"load": None, "pressure": "9.000 psi"}, {"speed": None, "velocity": "90.000 mm/min"}]
)
def test_thousands_of_psi_and_of_mm_per_minute_are_everyday(figure):
    assert reservations(layered({"inputs": but(SLEEVE, **figure), "material": BRONZE})) == {"second-reading"}


def test_a_companys_entry_outranks_a_later_built_in_one_of_its_id():
    limits = {"p_allow": "30 MPa", "v_allow": "1 m/s", "pv_allow": "0.6 MPa*m/s"}
    write("own.yaml", yaml.safe_dump({"materials": [{"id": "iglidur-g", "name": "G", "source": "Test"} | limits]}))
    assessment = layered({"library": "own.yaml", "inputs": SLEEVE, "material": "iglidur-g"})
    again = reportgen.assess(read(resolved_yaml(assessment.spec)))
    assert checks(assessment)["p"].limit == 30
    assert not again.reservations and again.spec.material == assessment.spec.material


def test_renaming_a_material_does_not_change_it_in_silence():
    assessment = layered({"inputs": SLEEVE, "material": {"base": "ggb-du", "name": "Teflon"}})
    assert reservations(assessment) == {"name-of-another-material"}
    resolved = resolved_yaml(layered({"inputs": SLEEVE, "material": {"base": "ggb-du", "name": "DU"}}).spec)
    assert not reportgen.assess(read(resolved)).reservations
    assert reservations(reportgen.assess(read(resolved.replace(b'"DU"', b"Teflon")))) == {"name-of-another-material"}


def test_a_limit_added_to_a_resolved_spec_is_not_credited_to_the_library():
    resolved = resolved_yaml(layered({"inputs": SLEEVE, "material": "savi-epj"}).spec)
    edited = read(resolved.replace(b"  p_static_allow:", b"  p_allow: 20 MPa\n  p_static_allow:"))
    assert edited.material.origin.overridden == ("p_allow",)


def test_an_inherited_case_may_be_harder_than_the_nearer_duty():
    assessment = layered(
        {"inputs": {"cases": [{"name": "Run", "share": 1}, JAM]}}, {"inputs": SLEEVE, "material": "DU"}
    )
    assert (results(assessment, "Run")["p"], results(assessment, "Jam")["p"]) == approx((2000 / 750, 22_000 / 750))
    assert assessment.spec.account.inherited["inputs.cases[2].load"] == "1.yaml"


def test_a_displaced_figure_is_shown_only_where_the_nearer_rates_milder():
    base = {"inputs": SLEEVE, "material": BRONZE}
    assert displaced(layered(base, {"inputs": {"load": "1 kN", "length": "20 mm"}})) == {"inputs.load": "2 kN"}
    assert displaced(layered(base, {"inputs": {"load": "2000 N", "speed": "90 rpm"}})) == {}
    assert displaced(layered(base, {"inputs": {"motion": "static"}})) == {"inputs.speed": "60 rpm"}


def test_another_thread_inherits_nothing_that_was_given_for_the_first():
    old = but(NUT, thread="1/2-8 ACME", starts=4, rated_load="9 kN", contact_factor=0.7)
    base = {"part": SCREW, "inputs": old, "material": BRONZE}
    other = layered(base, {"inputs": {"thread": "1/2-10 ACME"}})
    assert (results(other)["lead"], results(other)["contact_factor"]) == approx((2.54, 0.25))
    assert {"inputs.starts", "inputs.rated_load", "inputs.contact_factor"} <= displaced(other).keys()
    assert results(layered(base, {"inputs": {"thread": "1/2 - 8 acme"}}))["lead"] == approx(12.7)


def test_a_nuts_rating_holds_for_a_longer_nut_only():
    base = {"part": SCREW, "inputs": but(NUT, rated_load="9 kN"), "material": BRONZE}
    assert "load" in checks(layered(base, {"inputs": {"nut_length": "40 mm"}}))
    assert "inputs.rated_load" in displaced(layered(base, {"inputs": {"nut_length": "16 mm"}}))


def test_another_size_inherits_no_load_rating():
    base = {"inputs": but(SLEEVE, length=None, load_rating="60 kN", specific_load="80 MPa"), "material": BRONZE}
    message = refused(base, {"inputs": {"diameter": "10 mm"}})
    assert "inputs.load_rating: is missing" in message and "60 kN from 1.yaml" in message


def test_a_limit_given_for_oil_does_not_serve_dry_running():
    def oiled(material):
        return {"inputs": but(SLEEVE, lubrication="oil"), "material": material}, {"inputs": {"lubrication": "dry"}}

    generous = layered(*oiled({"base": "ggb-du", "pv_allow": "4 MPa*m/s"}))
    assert checks(generous)["pv"].limit == approx(1.8) and "material.pv_allow" in displaced(generous)
    assert checks(layered(*oiled({"base": "ggb-du", "pv_allow": "1 MPa*m/s"})))["pv"].limit == approx(1)
    assert "does not hold beside the nearer inputs.lubrication" in refused(*oiled(BRONZE))


@pytest.mark.parametrize("material", [{"base": "ggb-du", "name": "DU 2530"}, "DU", {"base": "GGB DU"}])
def test_naming_the_same_material_keeps_its_overrides(material):
    base = {"inputs": SLEEVE, "material": {"base": "ggb-du", "name": "House DU", "pv_allow": "0.9 MPa*m/s"}}
    assert checks(layered(base, {"material": material}))["pv"].limit == approx(0.9)
    assert "material.pv_allow" in displaced(layered(base, {"material": "ggb-dp4-b"}))


def test_a_nearer_limit_leaves_no_more_generous_sister():
    standing = but(SLEEVE, speed=None, motion="static")
    assert checks(layered({"inputs": standing, "material": {"base": "DU", "p_allow": "20 MPa"}}))["p"].limit == 20
    assert checks(layered({"inputs": SLEEVE, "material": {"base": "DU", "p_static_allow": "9 MPa"}}))["p"].limit == 9
    rocking = but(SLEEVE, speed=None, swing="30°", frequency="1 Hz")
    base = {"inputs": rocking, "material": BRONZE | {"v_allow_oscillating": "1 m/s"}}
    assert checks(layered(base, {"material": {"v_allow": "0.5 m/s"}}))["v"].limit == approx(0.5)
    assert checks(layered(base, {"material": {"v_allow": "3 m/s"}}))["v"].limit == approx(1)
    assert "no material carries more in motion" in refusal(SLEEVE, BRONZE | {"p_static_allow": "5 MPa"})


def test_a_projects_threshold_never_loosens_the_nuts():
    nut, loose = {"part": SCREW, "inputs": NUT, "material": BRONZE}, {"criteria": {"pv_marginal_above": "70 %"}}
    assert checks(layered(loose, nut))["pv"].marginal_above == 0.5
    assert checks(layered(nut | loose))["pv"].marginal_above == 0.7
    tighter = {"inputs": SLEEVE, "material": BRONZE, "criteria": {"marginal_above": "40 %"}}
    assert checks(layered(loose, tighter))["pv"].marginal_above == 0.4


def resolved(inputs=SLEEVE, material="ggb-du", **blocks):
    return resolved_yaml(read(spec_text(inputs, material, **blocks))).decode()


def test_an_edited_resolved_spec():
    text = resolved(but(SLEEVE, lubrication="oil"))
    with pytest.raises(reportgen.SpecError, match="figures hold for oil, not for dry"):
        read(text.replace('lubrication: "oil"', "lubrication: dry"))
    with pytest.raises(reportgen.SpecError, match="stands beside the figures of ggb-du"):
        read(text.replace("material:\n", "material:\n  base: nylon-101\n"))
    raised = reportgen.assess(read(text.replace('"140 N/mm²"', "200 MPa")))
    assert "not-the-library-figure" in reservations(raised)
    lowered = read(text.replace('"140 N/mm²"', "20 MPa")).material
    assert lowered.origin.overridden == ("p_allow",) and "p_static_allow" not in lowered.figures
    assert read(text.replace('marginal_above: "0.8"', "marginal_above: 0.4")).criteria.pv_marginal_above == 0.4


WEAR = {"operating_time": "5000 h", "wear_allow": "0.1 mm", "duty_cycle": "25 %"}
WORN = BRONZE | {"wear_factor": "guide"}


@pytest.mark.parametrize("standing", [{"motion": "static"}, {"speed": "0 rpm"}])
def test_pauses_are_not_counted_twice(standing):
    cases = [{"name": "Run", "share": "25 %"}, {"name": "Stand", "share": "75 %", **standing}]
    assert "counts the pauses a second time" in refusal(but(SLEEVE, **WEAR, cases=cases), WORN)
    text = resolved(but(SLEEVE, **but(WEAR, duty_cycle=None), cases=cases), WORN)
    assert not reservations(reportgen.assess(read(text)))
    assert "refused-today" in notes(reportgen.assess(read(text.replace('"100 %"', "25 %"))))


@pytest.mark.parametrize("rate", ["60 cycles/h", "60 cph", "500 1/day", "60 Zyklen pro Stunde"])
def test_a_rate_for_each_hour_is_refused_beside_a_duty_cycle(rate):
    assert "is a mean over the pauses" in refusal(but(SLEEVE, speed=None, swing="90°", frequency=rate, **WEAR), WORN)


@pytest.mark.parametrize(
    ("inputs", "material", "readings"),
    [
        (but(SLEEVE, length="11/4 in"), BRONZE, "1-1/4 or 2.75 in"),
        (but(SLEEVE, length='17/16"'), BRONZE, "1-7/16 or 1.0625"),
        (but(SLEEVE, speed="1.450 U/min"), BRONZE, "1.45 U/min or 1450 U/min"),
        (but(SLEEVE, speed="60 U/min", load="12.000 N"), BRONZE, "12 N or 12000 N"),
        (SLEEVE, but(BRONZE, p_allow="1,450 ksi"), "1.45 ksi or 1450 ksi"),
        (but(SLEEVE, length="25,4 mm"), but(BRONZE, p_allow="1,450 psi"), "1.45 psi or 1450 psi"),
    ],
)
def test_a_figure_with_two_readings_is_refused(inputs, material, readings):
    assert readings in refusal(inputs, material)


def test_a_german_report_refuses_a_point_that_may_group_thousands():
    write("a.yaml", spec_text(but(SLEEVE, speed="1.450 rpm", diameter="25.000 mm")))
    error = cli("check", "a.yaml", "--language", "de", status=2).stderr
    assert "1450 rpm" in error and "25000" not in error


def test_a_second_reading_survives_the_resolved_spec():
    text = resolved(but(SLEEVE, speed="1.450 rpm"), BRONZE)
    assert reservations(reportgen.assess(read(text))) == reservations(layered(yaml.safe_load(text))) != set()
