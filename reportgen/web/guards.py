"""Lets nobody in but the holder of the link.

The token travels in every address, not in a cookie: a browser sends its cookies to all ports of this machine.
"""

import hmac
from typing import Any

from flask import Flask, Response, abort, request

from reportgen.limits import MB

LOOPBACK = "127.0.0.1"
FORM_BYTES = 2 * MB
REPORT_BYTES = 64 * MB

_NOT_ADMITTED = (
    "Open the link that reportgen showed at its start.\nÖffnen Sie den Link, den reportgen beim Start gezeigt hat.\n"
)
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'; "
    "frame-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def guard(app: Flask, token: str, port: int) -> None:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}
    app.config["MAX_CONTENT_LENGTH"] = FORM_BYTES

    @app.before_request
    def admit() -> None:
        # Another Host is a foreign site whose name was pointed at this machine.
        host = request.headers.get("Host", "").lower()
        own_origin = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        has_token = hmac.compare_digest(request.args.get("token", "").encode(errors="replace"), token.encode())
        if not (host in hosts and own_origin and has_token):
            abort(Response(_NOT_ADMITTED, 403, mimetype="text/plain"))

    @app.url_defaults
    def add_token(endpoint: str, values: dict[str, Any]) -> None:
        values["token"] = token

    @app.after_request
    def harden(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
