"""The main path in Firefox: from an empty folder to a report, a dossier and its verification."""

import shutil
from pathlib import Path

from firefox import firefox, wait_for
from support import cli, needs
from visitor import NEW_BUSH, serving


def test_from_an_empty_folder_to_a_dossier_that_verifies():
    program, downloads = shutil.which("firefox-esr"), Path("downloads")
    needs(program, "firefox-esr")
    for folder in (downloads, Path("served")):
        folder.mkdir()
    with serving() as (link, _), firefox(program, downloads) as browser:
        browser.do("Navigate", url=link)
        browser.do("ElementClick", id=browser.find('//a[contains(@href, "new=sleeve")]'))
        for path, text in (NEW_BUSH | {"inputs.load": "120 kN", "inputs.speed": "6 rpm"}).items():
            browser.type(path, text)
        browser.sees("FAIL")
        browser.click("Thrust washer")
        browser.sees("return if you change back")
        browser.do("ElementClick", id=browser.find('//option[@value = "sleeve"]'))
        browser.sees("FAIL")
        browser.click("Apply")
        browser.find('//*[@id = "verdict"][contains(., "PASS")]')
        browser.click("Deutsch")
        browser.find('//html[@lang = "de"]//*[@id = "verdict"]/*[contains(@class, "pass")]')
        browser.click("Speichern")
        browser.sees("Als new.yaml gespeichert")
        browser.click("PDF herunterladen")
        cli("build", "served")
        report = downloads / "new.pdf"
        wait_for(lambda: report.exists() and report.read_bytes() == Path("output/new.pdf").read_bytes())

        browser.do("Navigate", url=link)
        browser.click("Build dossier and summary")
        browser.sees("Finished.")
        browser.type("report", str(Path("served/output/dossier.pdf").resolve()))
        browser.sees("VERIFIES")
