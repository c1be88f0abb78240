from support import BRONZE, NUT, SLEEVE, SPECS, but, cli, cli_json, spec_text, write

from reportgen.materials.library import load_library


def changes(old, new, status=0):
    found = cli_json("diff", old, new, status=status)["changes"]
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


def test_diff_shows_reservations_but_not_their_language():
    old = write("old.yaml", spec_text(but(SLEEVE, speed="1.45 rpm")))
    new = write("new.yaml", spec_text(but(SLEEVE, speed="1.450 rpm")))
    line = "The rating changes if 1.450 rpm means 1450 rpm."
    was, now = changes(old, new)["reservation", "second-reading"]
    assert was is None and now.startswith(line) and line in cli("diff", old, new).stdout
    timed = but(SLEEVE, operating_time="10 h")
    assert changes(write(old, spec_text(timed)), write(new, spec_text(timed, report={"language": "de"}))) == {}


def test_diff_shows_a_part_that_became_unrated():
    for folder, load in (("old", "2 kN"), ("new", "2")):
        write(f"{folder}/a.yaml", spec_text(part="A"))
        write(f"{folder}/b.yaml", spec_text(but(SLEEVE, load=load), part="B"))
        cli("build", folder, "--dossier", f"{folder}.pdf", status=2 * (folder == "new"))
    for found in (changes("old.pdf", "new.pdf"), changes("old.pdf", "new", status=2)):
        assert found["part", "unrated"] == ("pass", "unrated") and "has no unit" in found["error", "b.yaml"][1]
        assert len(found) == 2
    assert changes("new.pdf", "old") == {("part", "rated"): ("unrated", "pass")}
    assert changes("new.pdf", "new.pdf") == changes("new.pdf", "new", status=2) == {}
    assert changes("old/a.yaml", "new.pdf")["part", "added"] == (None, "unrated")


def test_diff_shows_the_part_of_a_long_text_that_changed():
    text = "The load is that of the worst shift in the first week of the harvest. " * 2 + "It acts {} the housing."
    old, new = (write(f"{word}.yaml", spec_text(report={"notes": [text.format(word)]})) for word in ("on", "beside"))
    printed = cli("diff", old, new).stdout
    assert "acts on the" in printed and "acts beside the" in printed and "worst shift" not in printed


def test_select_does_not_reward_missing_data():
    entry = "  - {{id: {}, name: N, source: S, temperature_max: 200 °C, {},"
    entry += " dry: {{v_allow: 9 m/s, pv_allow: 90 MPa*m/s}}}}"
    curve = "{20 °C: 1, 200 °C: 0.1}"
    entries = [
        entry.format("no-curve", "p_allow: 100 MPa"),
        entry.format("curve", f"p_allow: 100 MPa, p_derating: {curve}, pv_derating: {curve}"),
    ]
    write("own.yaml", "\n".join(["materials:", *entries]))
    write("duty.yaml", spec_text(but(SLEEVE, temperature="100 °C"), material=None, library="own.yaml"))
    order = [each["id"] for each in cli_json("select", "duty.yaml")["materials"]]
    assert order.index("curve") < order.index("no-curve")


def test_select_ranks_by_what_depends_on_the_material():
    def order(inputs):
        write("duty.yaml", spec_text(inputs, None, "lead_screw"))
        return [(each["id"], each["ranked_by"]) for each in cli_json("select", "duty.yaml")["materials"]]

    assert order(NUT) == order(but(NUT, unsupported_length="3 m", end_fixing="fixed-free"))
    assert "Buckling is at" in cli("select", "duty.yaml").stdout


def test_select_ranks_the_library_and_says_what_governs():
    write("duty.yaml", spec_text(but(SLEEVE, wear_allow="1 mm"), material=None))
    found = cli_json("select", "duty.yaml")
    clean = [each for each in found["materials"] if each["overall"] == "pass" and not each["reservations"]]
    borrowed = {"static-pressure-limit", "indicative"}  # harmless here, but such a limit flatters the utilisation
    clean = [each for each in clean if borrowed.isdisjoint(note["code"] for note in each["notes"])]
    used = [max(check["utilisation"] for check in each["checks"]) for each in clean]
    assert used == sorted(used) and found["materials"][: len(clean)] == clean
    assert len(found["materials"]) + len(found["refused"]) == len({entry.id for entry in load_library(None).values()})
    du = next(each for each in found["materials"] if each["id"] == "ggb-du")
    assert (du["overall"], du["governing"]["id"]) == ("pass", "pv")  # 0.209 of 1.8
    assert any(each["id"] == "c93200" and "only when lubricated" in each["reason"] for each in found["refused"])
    assert "Wear is not part of this ranking" in cli("select", "duty.yaml").stdout


def test_select_includes_a_company_library_and_reports_a_bad_duty_once():
    write("own.yaml", (SPECS / "_company" / "materials.yaml").read_bytes())
    assert "house-bronze" in cli("select", write("duty.yaml", spec_text(library="own.yaml"))).stdout
    bad = write("duty.yaml", spec_text(but(SLEEVE, load="2")))
    assert len(cli("select", bad, status=2).stderr.splitlines()) == 1


def test_select_offers_no_bushs_material_for_a_makers_rod_end():
    found = cli_json("select", SPECS / "rod-end.yaml")
    assert [each["id"] for each in found["materials"]] == ["schaeffler-elgoglide"]
    assert "ggb-du" in {each["id"] for each in found["refused"]}
