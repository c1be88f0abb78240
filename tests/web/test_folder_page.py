"""The folder's table, the dossier and verifying, without a browser."""

import os
import re
import sys
from pathlib import Path

import pytest
from keys import SIGNERS, sign
from openpyxl import load_workbook
from support import cli, pdf_text, write
from visitor import BUSH, Client, served, text_of


def part(name, load):
    return served(f"{name}.yaml", BUSH.replace("Idler bush", name).replace("2 kN", load))


def names(client):
    return re.findall(r'<th scope="row">\s*<a [^>]*>(.*?)</a>', client.ask("/").text)


def test_the_worst_part_comes_first_and_what_cannot_be_rated_before_it():
    for name, load in {"A": "1 kN", "B": "7 kN", "C": "9 kN", "D": "2", "E": "2 kN"}.items():
        part(name, load)
    assert names(Client()) == ["D.yaml", "C", "B", "E", "A"]


def test_the_table_follows_its_files_and_what_they_inherit():
    served("_base.yaml", BUSH)
    served("list.csv", "Part,Load [kN]\nRow,3\n")
    write("_factor.yaml", "inputs: {service_factor: 1}")
    served(content=f"extends: ../_factor.yaml\n{BUSH}")
    client = Client()
    assert names(client) == ["Row", "Idler bush"]
    version = client.ask("/parts").json["version"]
    assert client.ask("/parts", query={"version": version}).json == {"version": version}
    write("_factor.yaml", "inputs: {service_factor: 2}")
    assert names(client) == ["Idler bush", "Row"]
    served("_base.yaml", BUSH.replace("30 mm", "10 mm"))
    assert names(client) == ["Row", "Idler bush"]
    served("list.csv", "Part,Load [kN]\nLight row,0.1\n")
    assert names(client) == ["Idler bush", "Light row"]


def test_a_file_that_is_replaced_by_one_of_the_same_age_is_rated_again():
    light, heavy = part("A", "1 kN"), part("_B", "9 kN")
    for file in (light, heavy):
        os.utime(file, (1e9, 1e9))
    client = Client()
    assert "1 passing" in client.ask("/").text
    heavy.replace(light)
    assert "1 failing" in client.ask("/").text


def test_a_large_folder_shows_its_progress_and_no_rating_that_changed_meanwhile(monkeypatch):
    monkeypatch.setattr("reportgen.web.overview.FEW", 1)
    monkeypatch.setattr("reportgen.web.folder_page.PATIENCE", 0)
    for name in "ABC":
        part(name, "1 kN")
    client = Client()
    assert "Rating part 1 of 3" in client.ask("/").text
    part("A", "9 kN")
    answers = [client.ask("/parts").json for _ in range(4)]
    assert [bool(each["version"]) for each in answers] == [False, False, False, True]
    assert "1 failing" in answers[-1]["table"]


def test_a_guessed_code_page_is_named():
    served().write_bytes(BUSH.replace("Bronze", "Rotguß").encode("cp1252"))
    assert "Windows-1252" in Client().ask("/").text


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux takes any bytes for a name")
def test_a_file_name_in_an_old_code_page_does_not_take_the_page_down():
    served(os.fsdecode(b"gr\xf6\xdfe.yaml"))
    assert names(Client()) == ["Idler bush"]


def test_the_dossier_is_that_of_build_and_the_summary_is_no_part():
    part("A", "1 kN")
    part("B", "9 kN")
    client = Client()
    dossier, summary, _ = re.findall(r'href="(.*?)"', client.dossier())
    cli("build", "served", "-o", "reports", "--dossier", "dossier.pdf")
    assert client.ask(dossier).data == Path("dossier.pdf").read_bytes()
    assert client.ask(summary).data.startswith(b"PK") and names(client) == ["B", "A"]


def test_a_dossier_names_what_it_could_not_rate_and_no_folder():
    part("A", "1 kN")
    part("B", "2")
    assert "could not be rated: 1" in Client().dossier()
    text = pdf_text("served/output/dossier.pdf")
    assert "B.yaml" in text and "served" not in text


def test_a_summary_that_was_added_to_is_not_overwritten_and_none_holds_an_absolute_path():
    served()
    served("lost.yaml", "extends: _none.yaml")
    client, summary = Client(), Path("served/output/summary.xlsx")
    client.dossier()
    book = load_workbook(summary)
    cells = " ".join(str(cell.value) for row in book.active for cell in row)
    assert "output/bush.pdf" in cells.replace("\\", "/") and "_none.yaml" in cells and "served" not in cells
    book.active["AZ2"] = "Ask the supplier"
    book.save(summary)
    annotated, built = summary.read_bytes(), client.dossier()
    assert "edited by hand" in built and "Download the summary" not in built and summary.read_bytes() == annotated


def test_a_missing_picture_is_no_success_and_leaves_no_older_dossier_on_offer():
    client, _ = Client(), served()
    link = re.search(r'href="(.*?)"', client.dossier())[1]
    served(content=BUSH + "report: {figures: [{image: lost.png, caption: Forces}]}")
    assert client.ask(link).status_code == 410
    built = client.dossier()
    assert "lost.png" in built and "Finished" not in built and client.ask(link).status_code == 410


def test_a_signed_dossier_is_not_overwritten():
    served()
    client, dossier = Client(), Path("served/output/dossier.pdf")
    client.dossier()
    sign(dossier, "prepared")
    signed = dossier.read_bytes()
    assert "is signed" in client.dossier() and dossier.read_bytes() == signed


def test_a_report_is_verified_and_a_changed_one_is_not():
    cli("build", served())
    sign("output/bush.pdf", "prepared")
    data = Path("output/bush.pdf").read_bytes()

    def verified(data):
        return text_of(Client().ask("/verify", "POST", {"name": "bush.pdf"}, data=data).text)

    assert verified(data).startswith("VERIFIES bush.pdf") and SIGNERS["prepared"] in verified(data)
    assert verified(data + b"% more\n1 0 obj\n").startswith("DOES NOT VERIFY")
    german = Client().ask("/verify", "POST", {"language": "de"}, data=data + b"% more\n1 0 obj\n").text
    assert "angehängt" in german and "Wer signiert hat" in german and "--" not in text_of(german)
    assert verified(b"text").startswith("DOES NOT VERIFY")
