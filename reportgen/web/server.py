"""Serves the workbench with waitress, on the loopback address alone."""

import logging
import os
import secrets
import socket
from pathlib import Path

from waitress.server import create_server

from reportgen.errors import Problem, ReportgenError
from reportgen.messages import Message
from reportgen.web.app import create_app
from reportgen.web.folder import Folder
from reportgen.web.guards import LOOPBACK, REPORT_BYTES

USUAL_PORT = 8281


class Server:
    """It listens from the start, so `link` can be opened before `run` is called."""

    def __init__(self, folder: Path, port: int | None = None) -> None:
        if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
            raise ReportgenError(Problem(str(folder), Message("web-no-folder")))
        listener = _listen(port)
        self.port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        self.link = f"http://{LOOPBACK}:{self.port}/?token={token}"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page asks for several files at once
        self._waitress = create_server(
            create_app(Folder(folder), token, self.port),
            sockets=[listener],
            threads=6,
            ident="reportgen",
            max_request_body_size=REPORT_BYTES,
            max_request_header_size=32_768,
        )

    def run(self) -> None:
        """Until Ctrl-C."""
        self._waitress.run()


def _listen(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as cause:
        if port is None:
            return _listen(0)
        reason = (cause.strerror or str(cause)).partition(" (while")[0]  # os.strerror knows no socket error of Windows
        raise ReportgenError(Problem(f"port {port}", Message("web-port-taken", reason=reason))) from None
