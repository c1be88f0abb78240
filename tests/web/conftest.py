"""Chromium on the page of `reportgen serve`."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright
from support import needs
from visitor import serving

QUIET = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"


@pytest.fixture(scope="module")
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    needs(program, "chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=[*QUIET.split(), "--disable-sync"])
        yield browser
        browser.close()


@pytest.fixture
def page(chromium):
    """Each test also holds that no script fails, the policy blocks nothing, and nothing comes from elsewhere."""
    Path("served").mkdir()
    with serving() as (link, process):
        page, faults = chromium.new_page(locale="en-GB", viewport={"width": 1300, "height": 900}), []
        page.set_default_timeout(60_000)
        page.link, page.server = link, process
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda r: r.url.startswith((link.partition("?")[0], "chrome")) or faults.append(r.url))
        yield page
        page.context.close()
    assert not faults
