"""Asks an RFC 3161 server for timestamps, through the system's proxy and with the system's authorities for HTTPS."""

import base64
import http.client
import socket
import ssl
import urllib.request
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import unquote, urlsplit

from asn1crypto import tsp
from pyhanko.sign.timestamps import TimeStamper

from reportgen import limits
from reportgen.errors import Problem, ReportgenError
from reportgen.messages import Message
from reportgen.signoff.certificates import out_of_date, unfit_for_timestamps, weakness
from reportgen.signoff.integrity import read_token, weak_digest_in

_PATIENCE = 20  # seconds
_ADVICE = "check that it is the address of an RFC 3161 timestamp server"


class NoTimestamp(ReportgenError):
    """The server's fault, or the network's: no other file would fare better."""


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """urllib would follow one with a GET, and lose the request."""

    def redirect_request(self, *_: Any, **__: Any) -> None:
        return None


class TimestampServer(TimeStamper):
    def __init__(self, url: str) -> None:
        TimeStamper.__init__(self)
        try:
            parts = urlsplit(url.strip())
            usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            message = Message("timestamp-address")
            raise NoTimestamp(Problem(url.rpartition("@")[2] or "the timestamp server", message))
        self._host = parts.netloc.rpartition("@")[2]
        self._url = parts._replace(netloc=self._host).geturl()  # messages name it, so it holds no password
        self._scheme = parts.scheme
        self._headers = {"Content-Type": "application/timestamp-query", "Accept": "application/timestamp-reply"}
        if parts.username:
            login = f"{unquote(parts.username)}:{unquote(parts.password or '')}"
            self._headers["Authorization"] = f"Basic {base64.b64encode(login.encode()).decode()}"

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        nonce, request = TimeStamper.request_cms(self, message_digest, md_algorithm)
        reply = self._post(request.dump())
        try:
            # A refusal holds only the status, which asn1crypto's type for the whole reply does not allow.
            status = tsp.PKIStatusInfo.load(tsp.TimeStampResp.load(reply).contents).native
            if status["status"] not in ("granted", "granted_with_mods"):
                causes = [*(status["status_string"] or ()), *sorted(status["fail_info"] or ())] or [status["status"]]
                raise self._failure(f"it refused the request ({'; '.join(causes).replace('_', ' ')})")
            stamp = tsp.TimeStampResp.load(reply)["time_stamp_token"]
            token = read_token(stamp["content"], lambda _: message_digest)
            answers = stamp["content"]["encap_content_info"]["content"].parsed["nonce"].native == nonce
        except (ValueError, TypeError, KeyError):
            what = "a web page" if reply.lstrip()[:1] == b"<" else "no timestamp"
            raise self._failure(f"its answer is {what}; {_ADVICE}") from None
        if not (token.genuine and answers):
            raise self._failure("its answer is not a timestamp of what was sent")
        certificate = token.certificate
        fault = unfit_for_timestamps(certificate) or weakness(certificate, certificate.self_issued)
        if fault := fault or weak_digest_in(token.signed_data) or out_of_date(certificate, token.time):
            raise self._failure(f"its timestamp would never be trusted: {fault}; use another server")
        return stamp

    def _post(self, request: bytes) -> bytes:
        try:
            opener = urllib.request.build_opener(_NoRedirects)
            with opener.open(urllib.request.Request(self._url, request, self._headers), timeout=_PATIENCE) as reply:
                return bytes(reply.read(limits.MB))
        except HTTPError as error:
            with error:
                advice = {
                    401: "put your name and password in the address, as https://NAME:PASSWORD@HOST/",
                    407: "put your name and password in the proxy's address",
                }.get(error.code, f"use {error.headers['Location']}" if "Location" in error.headers else _ADVICE)
                raise self._failure(f"the answer was HTTP {error.code} {error.reason}; {advice}") from None
        except (OSError, http.client.HTTPException, ValueError) as error:
            raise self._failure(_cause(error.reason if isinstance(error, URLError) else error)) from None

    def _failure(self, cause: str) -> NoTimestamp:
        proxy = urllib.request.getproxies().get(self._scheme)
        used = proxy and not urllib.request.proxy_bypass(self._host)
        route = f" through the proxy {proxy.rpartition('@')[2]}" if proxy and used else ""
        return NoTimestamp(Problem(self._url, Message("no-timestamp", route=route, cause=cause)))


def _cause(error: object) -> str:
    if isinstance(error, ssl.SSLCertVerificationError):
        remedy = "install its authority on this system, or name that in SSL_CERT_FILE"
        return f"its HTTPS certificate is not trusted ({error.verify_message}); {remedy}"
    if isinstance(error, ssl.SSLError):
        return f"HTTPS failed ({error.reason}); check whether the address should start with http://"
    if isinstance(error, socket.gaierror):
        return "the host's name is not known; check its spelling, the network and the proxy settings"
    if isinstance(error, TimeoutError):
        return f"the request timed out after {_PATIENCE} s; check the network and the proxy settings"
    if isinstance(error, ConnectionRefusedError):
        return "the connection was refused; check the address, its port and the proxy settings"
    return f"{getattr(error, 'strerror', None) or error}; check the address and the proxy settings"
