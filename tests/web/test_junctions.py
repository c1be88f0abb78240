"""Any user of Windows can make a junction, and Python takes it for a plain folder. None leads out of the served one."""

from pathlib import Path

import pytest
from links import junction
from support import write
from visitor import BUSH, Client, served

from reportgen.errors import Problem
from reportgen.web.folder import Folder

SECRET = BUSH.replace("Idler bush", "Secret part")


@pytest.fixture
def outside(monkeypatch):
    served()
    write("outside/hidden.yaml", SECRET)
    write("outside/_hidden.yaml", "project: {client: Secret client}\nvariables: {secret: 1 kN}")
    write("outside/hidden.csv", "Part,Load\nSecret row,2 kN\n")
    junction("served/more", "outside", monkeypatch)
    before = {path: path.read_bytes() for path in Path("outside").iterdir()}
    yield
    assert {path: path.read_bytes() for path in Path("outside").iterdir()} == before


@pytest.mark.parametrize("name", ["more/hidden.yaml", "more\\_hidden.yaml", "more/hidden.csv", "more/new.yaml"])
def test_no_file_behind_it_is_opened_or_saved(name, outside):
    client, query = Client(), {"file": name}
    body = {"texts": {"inputs.load": "3 kN"}, "version": "", "action": "save"}
    pages = [client.ask(page, query=query) for page in ("/part", "/list")]
    for response in (*pages, client.ask("/part", "POST", query, json=body)):
        assert response.status_code == 400 and "leads outside the folder" in response.text
        assert "Secret" not in response.text


def test_the_folder_shows_it_but_nothing_behind_it(outside):
    page = Client().ask("/").text
    assert page.count("leads outside the folder") == 1 and "Secret" not in page and "hidden." not in page
    assert [path.name for path in Folder(Path("served")).state()] == ["bush.yaml"]


def test_a_path_typed_into_the_form_cannot_go_through_it(outside):
    page = Client().open().type("extends", "more/_hidden.yaml").send("save")
    assert "leads outside the folder" in page.beside("extends") and "Secret" not in str(page.answer)
    assert Path("served/bush.yaml").read_bytes() == BUSH.encode()


def test_no_report_is_written_through_it(monkeypatch):
    served()
    Path("outside").mkdir()
    junction("served/output", "outside", monkeypatch)
    assert "leads outside the folder" in Client().dossier() and not any(Path("outside").iterdir())


def test_one_that_leads_back_up_shows_each_file_once(monkeypatch):
    served()
    served("_base.yaml", "project: {client: Works}")
    junction("served/again", "served", monkeypatch)
    assert [path.name for path in Folder(Path("served")).shared_files()] == ["_base.yaml"]


def test_a_fault_in_a_base_on_another_drive_is_named_as_any_other():
    problem = Folder(Path()).relative(Problem("Q:/company/_base.yaml", "is faulty"))
    assert str(problem) == "Q:/company/_base.yaml: is faulty"
