"""Parts that move within their file, and files that are copied, renamed, removed or uploaded."""

import io
import re
from pathlib import Path

import pytest
from openpyxl import Workbook
from visitor import BUSH, Client, opened, served, text_of

from reportgen.spec.sources.delimited import read_delimited
from reportgen.web.saving.csv_text import with_rows

TWO = BUSH + "---\n" + BUSH.replace("Idler bush", "Second").replace("2 kN", "9 kN")


def undo(client):
    return client.ask(re.search(r'data-post="(/undo.*?)"', client.ask("/").text)[1], "POST")


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [("New,1\nA,1\nB,9", "FAIL"), ("B,7\nA,1\nC,1", "MARGINAL"), ("A,1\nB,7", "MARGINAL"), ("A,1\nC,1", "NOT RATED")],
)
def test_an_open_row_stays_the_same_part(rows, verdict):
    served("_base.yaml", BUSH)
    served("list.csv", "Part,Load [kN]\nA,1\nB,9\n")
    page = Client().open("list.csv", part=2)
    served("list.csv", f"Part,Load [kN]\n{rows}\n")
    assert page.send().verdict.startswith(verdict) and page.send().verdict.startswith(verdict)


def test_an_open_part_stays_the_same_when_another_is_put_above_it():
    page = opened(TWO, part=2)
    served(content=f"{BUSH.replace('Idler', 'New')}---\n{TWO}")
    assert page.send().texts["part.name"] == "Second" and "part=3" in page.address


def test_one_of_several_parts_is_duplicated_and_removed_alone():
    page = opened(TWO, part=2).send("duplicate:Third")
    assert Path("served/third.yaml").read_text() == BUSH.replace("Idler bush", "Third").replace("2 kN", "9 kN")
    page.send("discard")
    assert Path("served/bush.yaml").read_text() == BUSH
    undo(page.client)
    assert Path("served/bush.yaml").read_text() == TWO


def test_a_file_that_others_inherit_from_is_neither_moved_nor_removed():
    served("heir.yaml", "extends: bush.yaml\npart: Heir")
    page = opened()
    assert "Heir" in page.send("discard").answer["failure"]
    page.send("rename:Other")
    assert Path("served/bush.yaml").read_text() == BUSH.replace("Idler bush", "Other")


def test_undoing_overwrites_nothing_and_the_removed_file_is_kept():
    page = opened().send("discard")
    served(content=TWO)
    assert ".removed" in undo(page.client).text and Path("served/bush.yaml").read_text() == TWO
    assert [path.read_text() for path in Path("served/.removed").iterdir()] == [BUSH]


@pytest.mark.parametrize(
    ("before", "after", "codec"),
    [
        ('T;Last\r\nÖl;1,5\r\n"B";2\r\n', 'T;Last\r\nÖl;2,5\r\n"B";2\r\n', "cp1252"),
        ('\ufeffT,Last,\nÖl,"1\n5",\nB,2,', '\ufeffT,Last,\nÖl,"2,5",\nB,2,', "utf-8"),
        ("\ufeffT\tLast\nÖl\t1", "\ufeffT\tLast\nÖl\t2,5", "utf-16-le"),
    ],
)
def test_a_corrected_row_leaves_all_other_bytes(before, after, codec):
    data = before.encode(codec)
    row = read_delimited(data, "a.csv", lambda cells: "Last" in cells).rows[1]
    assert with_rows(data, "a.csv", row, [["Öl", "2,5"]]) == after.encode(codec)


def test_a_renaming_is_not_half_undone():
    page = opened().send("rename:Other")
    served("other.yaml", TWO)
    assert ".removed" in undo(page.client).text and not Path("served/bush.yaml").exists()


def test_columns_that_spoil_a_part_are_shown_first_where_there_is_no_base():
    client = Client()
    served("list.csv", "Part,Diameter [mm],Length [mm],Load [N],Speed [rpm],Material\nArm,20,20,90,60,ggb-du\n")
    markup = client.ask("/list", query={"file": "list.csv"}).text
    posted = dict(re.findall(r'name="(version|unit-\d)"[^>]* value="(.*?)"', markup)) | {"column-3": "ignore"}
    answer = client.ask("/list/columns", "POST", {"file": "list.csv"}, json=posted | {"unit-3": ""}).json
    assert "Arm" in answer["first"] and "columns" not in Path("served/_base.yaml").read_text()


def test_a_row_is_not_corrected_from_a_page_that_is_out_of_date():
    client, file = Client(), served("list.csv", "Part,Load [kN]\nA,1\n")
    version = re.search(r'name="version" value="(.*?)"', client.ask("/list", query={"file": "list.csv"}).text)[1]
    theirs = served("list.csv", "Part,Load [kN]\nB,2\nA,1\n").read_text()
    answer = client.ask("/list/row/remove", "POST", {"file": "list.csv", "row": 2}, json={"version": version})
    assert "changed on disk" in answer.text and file.read_text() == theirs


def test_a_sheet_with_a_column_for_each_part_shows_no_rating_beside_its_rows():
    served("_base.yaml", BUSH)
    served("list.csv", "Part,First,Second\nDiameter [mm],25,25\nLength [mm],30,30\nLoad [kN],1,9\n")
    text = text_of(Client().ask("/list", query={"file": "list.csv"}).text)
    assert text.endswith("FAIL Second PASS First") and text.count("PASS") == 1


def test_a_workbook_is_corrected_by_uploading_it_again():
    def upload(load):
        book, data = Workbook(), io.BytesIO()
        book.active.append(["Part", "Load [kN]"])
        book.active.append(["Roller", load])
        book.save(data)
        return text_of(
            client.ask(client.ask("/list", "POST", {"name": "a b.xlsx"}, data=data.getvalue()).json["go"]).text
        )

    served("_base.yaml", BUSH)
    client = Client()
    assert "NOT RATED" in upload("much") and "PASS" in upload(2)
    assert "damaged" in client.ask("/list", "POST", {"name": "a b.xlsx"}, data=b"text").text
    undo(client)
    assert "NOT RATED" in client.ask("/").text


@pytest.mark.parametrize("address", ["/list", "/part/history"])
@pytest.mark.parametrize("name", ["signer.pem", "a.xml.j2", "a.yaml", "../../a.csv"])
def test_an_upload_is_a_table_and_stays_in_the_folder(address, name):
    served()
    query = {"name": name} | ({"file": "bush.yaml"} if "history" in address else {})
    Client().ask(address, "POST", query, data=b"t,F\n0,1\n1,2\n")
    assert {path.as_posix() for path in Path().rglob("*.*")} <= {"served/bush.yaml", "served/a.csv", "served/_a.csv"}


def test_an_uploaded_table_is_not_run_as_a_template():
    served("_a.txt", "{% include 'signer.pem' %}")
    assert "not a template" in opened().type("report.template", "_a.txt").beside("report.template")
