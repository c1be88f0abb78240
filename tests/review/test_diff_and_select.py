from support import BRONZE, SLEEVE, SPECS, but, cli, cli_json, spec_text, write


def changes(old, new):
    found = cli_json("diff", old, new)["changes"]
    return {(change["kind"], change["name"]): (change["old"], change["new"]) for change in found}


def test_diff_shows_inputs_results_and_ratings():
    cli("build", write("old.yaml", spec_text()))
    write("new.yaml", spec_text(but(SLEEVE, load="9 kN")))
    found = changes("output/old.pdf", "new.yaml")
    assert found == changes("old.yaml", "new.yaml")
    assert found["input", "inputs.load"] == ("2 kN", "9 kN") and found["result", "p"] == ("2.66667 MPa", "12 MPa")
    assert found["rating", "overall"] == ("pass", "fail") and ("result", "v") not in found
    assert "inputs.load" in cli("diff", "old.yaml", "new.yaml").stdout


def test_the_same_quantity_in_another_unit_is_no_change():
    old = spec_text(but(SLEEVE, diameter="25.4 mm"), but(BRONZE, pv_derating={"100 °C": 0.5}))
    inputs = but(SLEEVE, diameter='1"', load="449.6179 lbf", speed="1 Hz", service_factor=1, motion="rotating")
    new = spec_text(inputs, but(BRONZE, p_allow="100 bar", pv_derating={"212 °F": 0.5}))
    assert changes(write("old.yaml", old), write("new.yaml", new)) == {}


def test_parts_that_come_and_go():
    for name, parts in (("old", "ab"), ("new", "bc")):
        write(f"{name}.yaml", "---\n".join(spec_text(part=part) for part in parts))
    assert changes("old.yaml", "new.yaml") == {("part", "removed"): ("pass", None), ("part", "added"): (None, "pass")}


def test_select_ranks_the_library_and_says_what_governs():
    write("duty.yaml", spec_text(but(SLEEVE, wear_allow="1 mm"), material=None))
    found = cli_json("select", "duty.yaml")
    used = [max(check["utilisation"] for check in each["checks"]) for each in found["materials"]]
    assert used == sorted(used) and len(used) + len(found["refused"]) == 46
    du = next(each for each in found["materials"] if each["id"] == "ggb-du")
    assert (du["overall"], du["governing"]["id"]) == ("pass", "pv")  # 0.209 of 1.8
    assert any(each["id"] == "c93200" and "only when lubricated" in each["reason"] for each in found["refused"])
    assert "Wear is not part of this ranking" in cli("select", "duty.yaml").stdout


def test_select_includes_a_company_library_and_reports_a_bad_duty_once():
    write("own.yaml", (SPECS / "_company" / "materials.yaml").read_bytes())
    assert "house-bronze" in cli("select", write("duty.yaml", spec_text(library="own.yaml"))).stdout
    bad = write("duty.yaml", spec_text(but(SLEEVE, load="2")))
    assert len(cli("select", bad, status=2).stderr.splitlines()) == 1
