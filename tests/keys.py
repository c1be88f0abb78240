"""A trial certificate authority, its signers, and a timestamp server on loopback."""

import contextlib
import threading
from datetime import UTC, datetime, timedelta
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from support import cli, write

SIGNERS = {"prepared": "Preparer", "checked": "Checker", "approved": "Approver"}
PASSPHRASE = "trial"
NOW = datetime.now(UTC)


@cache
def identity(name, issuer="Trial CA", ends_in_days=365):
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    is_root = name == issuer
    issuer_key, issuer_certificate = (key, None) if is_root else identity(issuer, issuer)
    usage = x509.KeyUsage(not is_root, not is_root, False, False, False, is_root, is_root, False, False)
    builder = (
        x509.CertificateBuilder(subject if is_root else issuer_certificate.subject, subject, key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(NOW - timedelta(days=900))
        .not_valid_after(NOW + timedelta(days=ends_in_days))
        .add_extension(x509.BasicConstraints(is_root, None), critical=True)
        .add_extension(usage, critical=True)
    )
    if name == "Timestamps":
        builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
    return key, builder.sign(issuer_key, hashes.SHA256())


def authority(name="Trial CA"):
    return write(f"{name}.pem", identity(name, name)[1].public_bytes(Encoding.PEM))


def key_file(name, *details):
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    return write("key.p12", pkcs12.serialize_key_and_certificates(b"key", *identity(name, *details), None, locked))


def sign(pdf, role, *options, key=None, status=0):
    arguments = ("sign", pdf, "--role", role, "--key", key or key_file(SIGNERS[role]), *options)
    return cli(*arguments, status=status, env={"REPORTGEN_KEY_PASSPHRASE": PASSPHRASE})


def sign_all(pdf):
    for role in SIGNERS:
        sign(pdf, role, *["--reason", "Trial"] * (role == "approved"))


def timestamper(issuer="Trial CA", ends_in_days=365, at=None):
    from pyhanko.sign.timestamps import DummyTimeStamper

    key, certificate = identity("Timestamps", issuer, ends_in_days)
    private = key.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    loaded = asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER))
    return DummyTimeStamper(loaded, keys.PrivateKeyInfo.load(private), fixed_dt=at)


@contextlib.contextmanager
def timestamp_server(stamper):
    """With no stamper, it answers every request with an error."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200 if stamper else 500)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(stamper.request_tsa_response(request).dump() if stamper else b"")

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
