"""It lets nobody else in."""

import http.client
import re
import socket
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from links import symbolic_link
from support import cli, needs, write
from visitor import BUSH, NEW_BUSH, ORIGIN, PORT, TOKEN, Client, served, serving

from reportgen.web.guards import FORM_BYTES, REPORT_BYTES

SECRET = BUSH.replace("Idler bush", "Secret part")


def link(name, target):
    symbolic_link(Path("served", name), target)


def every_address(client):
    for rule in client.flask.application.url_map.iter_rules():
        for method in rule.methods:
            yield method, re.sub(r"<.*?>", "page.js", rule.rule)


@pytest.mark.parametrize("query", ["", "token=", "token=other", f"token={TOKEN}x", "token=%C3%A4%ff"])
def test_nothing_is_shown_without_the_token(query):
    served()
    client = Client()
    for method, path in [*every_address(client), ("GET", "/nothing")]:
        response = client.ask(f"{path}?file=bush.yaml&{query}", method)
        assert response.status_code == 403 and TOKEN not in response.text, path


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"other.example:{PORT}"},
        {"Host": f"127.0.0.1.other.example:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused_even_with_the_token(headers):
    client = Client()
    assert {client.ask(path, method, headers=headers).status_code for method, path in every_address(client)} == {403}
    assert client.ask("/", headers={"Origin": ORIGIN}).status_code == 200
    assert client.ask("/", base_url=f"http://localhost:{PORT}").status_code == 200


def test_every_answer_carries_the_policy():
    client = Client()
    for method, path in every_address(client):
        policy = client.ask(path, method).headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy and "http" not in policy


@pytest.mark.parametrize(
    "name",
    [
        "../secret.yaml",
        "a/../../secret.yaml",
        "..\\secret.yaml",
        "{}",
        "file.yaml",
        "_file.yaml",
        "up/secret.yaml",
        "a\0.yaml",
    ],
)
def test_no_file_outside_the_folder_is_opened_or_saved(name):
    secret, client = write("secret.yaml", SECRET), Client()
    if name.endswith("file.yaml"):
        link(name, secret)
    elif name.startswith("up/"):
        link("up", ".")
    query = {"file": name.format(secret.resolve())}
    body = {"texts": {"inputs.load": "3 kN"}, "version": "", "action": "save"}
    for response in (client.ask("/part", query=query), client.ask("/part", "POST", query, json=body)):
        assert response.status_code == 400 and "Secret" not in response.text
    assert secret.read_text() == SECRET


def test_the_folder_shows_a_link_that_leads_outside_but_nothing_behind_it():
    served()
    link("file.yaml", write("outside/secret.yaml", SECRET))
    link("more", write("further/hidden.yaml", SECRET).parent)
    page = Client().ask("/").text
    assert page.count("leads outside the folder") == 2 and "Secret" not in page and "hidden.yaml" not in page


@pytest.mark.parametrize("path", ["extends", "library", "report.theme", "report.template"])
@pytest.mark.parametrize("name", ["../secret.yaml", "{}", "_file.yaml"])
def test_a_path_typed_into_the_form_stays_inside(path, name):
    secret = write("secret.yaml", "project: {client: Secret client}")
    served()
    if name == "_file.yaml":
        link(name, secret)
    page = Client().open().type(path, name.format(secret.resolve())).send("save")
    assert "leads outside the folder" in page.beside(path) and "Secret" not in str(page.answer)
    assert Path("served/bush.yaml").read_text() == BUSH


@pytest.mark.parametrize(
    ("block", "path"),
    [
        ("attachments: a.txt", "report.attachments"),
        ("attachments: {file: a.txt}", "report.attachments"),
        ("attachments: [a.txt]", "report.attachments[1].file"),
        ("figures: [{image: a.png}]", "report.figures[1].image"),
    ],
)
def test_no_file_from_outside_is_embedded(block, path):
    write("secret.txt", "Secret")
    served(content=f"{BUSH}report: {{{block}}}")
    page = Client().open().type(path, "../secret.txt").send("download")
    assert "leads outside the folder" in page.beside(path) and not page.answer["report"]


def test_a_path_that_the_file_itself_holds_is_followed_as_by_build():
    write("_company.yaml", "inputs: {service_factor: 2}")
    served(content=f"extends: ../_company.yaml\n{BUSH}")
    assert "53.3 %" in Client().open().verdict


def test_the_dossier_is_not_written_through_a_link():
    served()
    Path("outside").mkdir()
    link("output", "outside")
    assert "leads outside the folder" in Client().dossier() and not any(Path("outside").iterdir())


def test_a_new_parts_name_cannot_choose_its_folder():
    Client().open(new="sleeve").send("save", **NEW_BUSH | {"part.name": "../../up"})
    assert [path.as_posix() for path in Path().rglob("*.yaml")] == ["served/up.yaml"]


def test_a_signing_key_is_never_read():
    served()
    served("signer.pem", "-----BEGIN PRIVATE KEY-----")
    client = Client()
    assert client.ask("/part", query={"file": "signer.pem"}).status_code == 400
    assert "signing key" in client.open().type("report.template", "signer.pem").beside("report.template")
    served(content=BUSH + "report: {attachments: [signer.pem]}")
    assert "signing key" in client.open().send("download").answer["failure"] and "signing key" in client.dossier()


def test_a_spec_that_the_browser_wrote_is_not_run_as_a_template():
    served()
    served("signer.pem", "Secret")
    client, including = Client(), "{% set key %}{% include 'signer.pem' %}{% endset %}{{ {}[key] }}"
    client.open(new="sleeve").send("save", **NEW_BUSH | {"part.name": "t", "report.notes": including})
    page = client.open().type("report.template", "t.yaml").send("download")
    assert "not a template" in page.beside("report.template") and "Secret" not in str(page.answer)


@pytest.mark.parametrize("body", ["{", "[]", '{"texts": {"a": 1}, "version": "", "action": ""}'])
def test_a_malformed_request_is_refused(body):
    served()
    response = Client().ask("/part", "POST", {"file": "bush.yaml"}, data=body, content_type="application/json")
    assert response.status_code == 400


def test_a_form_has_a_size_limit():
    served()
    body = {"texts": {"part.name": "x" * FORM_BYTES}, "version": "", "action": ""}
    assert Client().ask("/part", "POST", {"file": "bush.yaml"}, json=body).status_code == 413


def test_the_server_listens_on_loopback_with_a_new_token_and_a_size_limit():
    served()
    with serving() as (first, process), serving() as (second, _):
        address = urlsplit(first)
        assert len(address.query) > 32 and address.query != urlsplit(second).query
        connection = http.client.HTTPConnection(address.netloc, timeout=30)
        connection.request("POST", f"/verify?{address.query}", headers={"Content-Length": str(REPORT_BYTES + 1)})
        assert connection.getresponse().status == 413
        started = psutil.Process(process.pid)  # on Windows, a virtual environment's Python only starts the real one
        sockets = [each for one in (started, *started.children()) for each in one.net_connections()]
        listening = [each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN]
        needs(listening, "a system that tells which sockets a process listens on")
        assert listening == ["127.0.0.1"]


def test_a_taken_port_and_a_missing_folder_are_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port 0" in cli("serve", "--port", taken.getsockname()[1], "--no-browser", status=2).stderr
    assert "is not a folder" in cli("serve", "nowhere", "--no-browser", status=2).stderr


def test_only_serve_imports_the_web_libraries():
    code = (
        "import sys; from reportgen.cli import main; main(['build', 'served'], standalone_mode=False); "
        "assert not {'flask', 'waitress', 'werkzeug', 'reportgen.web'} & sys.modules.keys()"
    )
    served()
    subprocess.run([sys.executable, "-c", code], check=True)
