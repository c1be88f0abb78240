"""Debian's Firefox, driven through its own Marionette protocol. Playwright drives only a Firefox of its own making."""

import json
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path


def wait_for(look, seconds=90):
    deadline = time.monotonic() + seconds
    while not (found := look()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.1)
    return found


class Firefox:
    def __init__(self, connection):
        self.stream = connection.makefile("rwb")
        self._read()  # its greeting
        self.do("NewSession", capabilities={})
        self.do("SetTimeouts", implicit=60_000)

    def _read(self):
        return json.loads(self.stream.read(int(b"".join(iter(lambda: self.stream.read(1) or b":", b":")))))

    def do(self, command, **details):
        message = json.dumps([0, 1, f"WebDriver:{command}", details]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        *_, error, result = self._read()
        assert error is None, error["message"]
        return result and result.get("value")

    def find(self, xpath):
        (element,) = self.do("FindElement", using="xpath", value=xpath).values()
        return element

    def sees(self, text):
        """Waits until the page has it."""
        return self.find(f'//main[contains(., "{text}")]')

    def click(self, name):
        self.do("ElementClick", id=self.find(f'(//a | //button | //option)[normalize-space() = "{name}"]'))

    def type(self, id, text):
        self.do("ElementSendKeys", id=self.find(f'//*[@id = "{id}"]'), text=text)


@contextmanager
def firefox(program, downloads):
    profile = Path("profile").resolve()
    profile.mkdir()
    settings = {
        "marionette.port": 0,
        "browser.download.folderList": 2,
        "browser.download.dir": str(downloads.resolve()),
        "browser.download.alwaysOpenPanel": False,
        "pdfjs.disabled": True,
        "intl.accept_languages": "en",
        "network.dns.disabled": True,  # so that it calls no one
    }
    (profile / "user.js").write_text("".join(f"user_pref({json.dumps(each)[1:-1]});\n" for each in settings.items()))
    command, port = [program, "--headless", "--marionette", "--profile", profile], profile / "MarionetteActivePort"
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            number = int(wait_for(lambda: port.exists() and port.read_text()))
            with socket.create_connection(("127.0.0.1", number), timeout=120) as connection:
                yield Firefox(connection)
        finally:
            process.terminate()
