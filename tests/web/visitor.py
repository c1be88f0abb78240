"""A workbench for a test's folder, and a stand-in for its page."""

import html
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode

from support import write

from reportgen.web.app import create_app
from reportgen.web.folder import Folder

TOKEN, PORT = "the-token", 8281
ORIGIN = f"http://127.0.0.1:{PORT}"
# p = 2000 N / (25 mm · 30 mm) = 2.667 MPa, which is 26.7 % of 10 MPa.
BUSH = """\
# The idler
project: {name: Test, date: 2026-12-21}
part: Idler bush
inputs:
  diameter: 25 mm
  length: 30 mm   # as drawn
  load: 2 kN
  speed: 60 rpm
material:
  name: Bronze
  p_allow: 10 MPa
  v_allow: 2 m/s
  pv_allow: 1.6 MPa*m/s
"""
NUT = """\
project: {name: Test, date: 2026-12-21}
part: {name: Lift nut, type: lead_screw}
inputs:
  thread: Tr16x4
  nut_length: 32 mm
  rated_load: 5000 N
  load: 2200 N
  speed: 10 rpm
material: ggb-du
"""
NEW_BUSH = {
    "project.name": "Test",
    "part.name": "New",
    "inputs.diameter": "25 mm",
    "inputs.length": "30 mm",
    "inputs.load": "2 kN",
    "inputs.speed": "60 rpm",
    "material.base": "ggb-du",
}


def served(name="bush.yaml", content=BUSH):
    return write(Path("served", name), content)


def opened(content=BUSH, **query):
    served(content=content)
    return Client().open(**query)


def saved(page):
    assert not page.send("save").answer["failure"], page.answer
    return Path("served/bush.yaml").read_text(encoding="utf-8")


@contextmanager
def serving():
    """The command itself, on a free port. Yields its link and its process."""
    command = [sys.executable, "-m", "reportgen", "serve", "served", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield next(line.strip() for line in process.stdout if line.startswith("http")), process
        finally:
            process.kill()


def text_of(markup):
    return " ".join(html.unescape(re.sub(r"<svg.*?</svg>|<[^>]+>", " ", markup, flags=re.DOTALL)).split())


class Client:
    def __init__(self):
        Path("served").mkdir(exist_ok=True)
        self.flask = create_app(Folder(Path("served")), TOKEN, PORT).test_client()

    def ask(self, path, method="GET", query=None, **options):
        address = path if "?" in path else f"{path}?{urlencode({'token': TOKEN, **(query or {})})}"
        return self.flask.open(html.unescape(address), method=method, **{"base_url": ORIGIN, **options})

    def dossier(self):
        answer = self.ask("/dossier", "POST").json
        while answer["stage"] != "done":
            time.sleep(0.05)
            answer = self.ask("/dossier").json
        return answer["html"]

    def open(self, file="bush.yaml", **query):
        return Page(self, query if "new" in query else {"file": file, **query})


class Page:
    """Sends what the form's controls hold, as the script does."""

    def __init__(self, client, query):
        self.client, response = client, client.ask("/part", query=query)
        assert response.status_code == 200, response.text
        self.address = f"/part?{urlencode({'token': TOKEN, **query})}"
        self.version = re.search(r'data-version="(.*?)"', response.text)[1]
        self.texts = {}
        self.send()

    def send(self, action="", **changes):
        body = {"texts": self.texts | changes, "version": self.version, "action": action}
        response = self.client.ask(self.address, "POST", json=body)
        assert response.status_code == 200, response.text
        self.answer = response.json
        self.version, self.address = self.answer["version"], self.answer["address"]
        self.fields, self.verdict = self.answer["pieces"]["fields"], text_of(self.answer["pieces"]["verdict"])
        found = re.findall(
            r'<input [^>]*(?:name|data-path)="([^"]*)"(?![^>]*readonly)[^>]* value="([^"]*)"', self.fields
        )
        found += re.findall(r'<textarea [^>]*name="([^"]*)"(?![^>]*readonly)[^>]*>(.*?)</textarea>', self.fields, re.S)
        for name, options in re.findall(
            r'<select [^>]*name="([^"]*)"(?![^>]*disabled)(.*?)</select>', self.fields, re.S
        ):
            found.append((name, re.search(r'value="([^"]*)" selected', options)[1]))
        self.texts = {html.unescape(name): html.unescape(text) for name, text in found}
        return self

    @property
    def shown(self):
        return re.findall(r' name="([^"]*)"', self.fields)

    def type(self, path, text):
        return self.send(**{path: text})

    def beside(self, path):
        return text_of(re.search(rf'id="about-{re.escape(path)}">(.*?)</div>', self.fields, re.DOTALL)[1])

    def pdf(self):
        return self.client.ask(self.send("download").answer["report"]).data

    def offers(self, kind):
        body = {"texts": self.texts, "version": self.version, "action": kind}
        return self.client.ask(self.address.replace("/part", "/part/offers"), "POST", json=body).text
