import re

import pytest
from keys import authority, sign, sign_all
from support import SLEEVE, SPECS, assert_tidy, but, cli, cli_json, page_texts, pdf_reader, spec_text, write


def dossier(*paths, status=0):
    cli("build", *paths, "--dossier", "all.pdf", status=status)
    return page_texts("all.pdf")


def test_cover_overview_links_and_one_sign_off():
    for name, load in (("Calm", "1 kN"), ("Worst", "9 kN"), ("Tight", "7 kN")):
        write(f"in/{name}.yaml", spec_text(but(SLEEVE, load=load), part=name))
    pages, reader = dossier("in"), pdf_reader("all.pdf")
    assert "FAIL The design exceeds its limits: 1 of 3 failing." in pages[0]
    assert re.search("Worst.*120.0 % FAIL.*Tight.*93.3 % MARGINAL.*Calm.*13.3 % PASS", pages[1])
    assert sum("Date and signature" in page for page in pages) == 1
    links = [annotation.get_object() for annotation in reader.pages[1]["/Annots"]]
    for name, number in zip(links[::2], links[1::2], strict=True):
        index = reader.get_page_number(name["/Dest"][0].get_object())
        assert f"{name['/Contents']} Calculation report" in pages[index] and number["/Contents"] == str(index + 1)
    assert len(links) == 6 and f"Page {len(pages)} of {len(pages)}" in pages[-1]
    assert [entry.title for entry in reader.outline if not isinstance(entry, list)][1:] == ["Calm", "Tight", "Worst"]


def test_a_spec_that_could_not_be_rated_is_listed_and_forbids_a_pass(tmp_path):
    write("in/good.yaml", spec_text())
    write("in/bad 🦩.yaml", f"extends: {tmp_path}/secret-folder/none.yaml")
    pages = dossier(tmp_path / "in", status=2)
    assert "NOT RATED The dossier is incomplete" in pages[0] and "none.yaml: no such file" in pages[1]
    assert "secret-folder" not in "".join(pages) + str(list(pdf_reader("all.pdf").attachments.values()))
    assert cli_json("verify", "all.pdf")["reports"][0]["overall"] == "incomplete"
    sign("all.pdf", "prepared")
    sign("all.pdf", "checked")
    assert "give --reason" in sign("all.pdf", "approved", status=2).stderr


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_example_machine(language):
    pages = dossier(SPECS / "baler", "--language", language, "--theme", SPECS / "_company" / "theme.yaml")
    assert "Baler B200" in pages[0] and "Longer crank bush" in pages[0]
    assert_tidy("all.pdf")
    sign_all("all.pdf")
    assert "all 7 parts" in cli("verify", "all.pdf", "--trust", authority(), "--require", "approved").stdout
    assert cli("diff", "all.pdf", SPECS / "baler").stdout == "No changes.\n"


def test_a_long_overview_keeps_its_page_numbers_right():
    write("_base.yaml", spec_text(report={"template": "summary"}))
    pages = dossier(write("list.csv", "Part,Load [N]\n" + "".join(f"Bush-{n}-x,{100 + n}\n" for n in range(70))))
    listed = re.findall(r"(Bush-\d+-x) \d+ N [^P]*? Sliding velocity 3.9 % PASS (\d+)", " ".join(pages))
    assert len(listed) == 70 and all(name in pages[int(page) - 1] for name, page in listed)
    assert_tidy("all.pdf")
