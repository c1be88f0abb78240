"""Apache PDFBox, which many signing services are built on, writes objects again in a way of its own."""

import asyncio
import hashlib
import os
import re
import shutil
import subprocess
from pathlib import Path

from keys import PASSPHRASE, SIGNERS, append, authority, key_file, sign, timestamper
from pyhanko.sign import signers
from reports import PDF, approved, failure, first_release, put, unsigned, verified
from support import cli, needs, pdf_reader, verapdf, write


def pdfbox(*steps):
    """Each step is a file, the file to write, and a role, `timestamp` or `save`."""
    classpath = os.environ.get("VERAPDF_CLASSPATH")  # veraPDF's jar holds PDFBox too
    needs(classpath and shutil.which("java"), "Java and veraPDF, which .ci/run installs")
    program = Path(__file__).with_name("PrepareSignature.java")
    arguments = [each for step in steps for each in step]
    subprocess.run(["java", "-XX:TieredStopAtLevel=1", "-cp", classpath, program, *arguments], check=True)
    for _, target, step in steps:
        if step != "save":
            fill_in(Path(target), step)


def fill_in(pdf, step):
    data = pdf.read_bytes()
    gap, after = map(int, re.findall(rb"/ByteRange \[0 (\d+) (\d+)", data)[-1])
    digest = hashlib.sha256(data[:gap] + data[after:]).digest()
    if step == "timestamp":
        made = timestamper().async_timestamp(digest, "sha256")
    else:
        signer = signers.SimpleSigner.load_pkcs12(key_file(SIGNERS[step]), passphrase=PASSPHRASE.encode())
        made = signer.async_sign(digest, "sha256")
    digits = asyncio.run(made).dump().hex().encode()
    write(pdf, data[: gap + 1] + digits + data[gap + 1 + len(digits) :])


def test_its_signatures_and_timestamps_verify_and_stay_archival():
    for name, report in (("new", unsigned), ("old", first_release)):  # the old one has its output intent inline
        sign(report(), "prepared", "--reason", "Trial", "-o", f"{name}-1.pdf")
        shutil.copy(PDF, f"{name}-0.pdf")
    pdfbox(
        *((f"{name}-1.pdf", f"{name}-2.pdf", "checked") for name in ("new", "old")),
        *((f"{name}-0.pdf", f"{name}-saved.pdf", "save") for name in ("new", "old")),
        *((f"{name}-0.pdf", f"{name}-stamped.pdf", "timestamp") for name in ("new", "old")),
    )
    for name in ("new", "old"):
        sign(f"{name}-2.pdf", "approved", "--reason", "Trial", "-o", f"{name}-3.pdf")
    pdfbox(*((f"{name}-3.pdf", f"{name}-4.pdf", "timestamp") for name in ("new", "old")))
    cli("verify", "new-4.pdf", "old-4.pdf", "--trust", authority(), "--require", "approved")
    steps = sorted(Path().glob("*.pdf"))
    cli("verify", *steps)
    assert [line for line in verapdf(steps) if not line.startswith("PASS")] == []


def test_the_output_intent_has_a_number_of_its_own():
    assert pdf_reader(unsigned()).root_object["/OutputIntents"][0].idnum


def test_a_value_that_is_given_a_number_must_stay_the_same():
    def number(text):
        def change(writer):
            preferences = put(writer, writer.root, ViewerPreferences=text).raw_get("/ViewerPreferences")
            put(writer, writer.root, ViewerPreferences=writer.add_object(preferences), DSS="<<>>")

        return change

    append(approved(), number("<</DisplayDocTitle true>>"))
    assert verified()["verified"]
    append(PDF, lambda writer: put(writer, writer.root["/ViewerPreferences"], DisplayDocTitle="false"))
    assert "was replaced" in failure()
    append(approved(), number("<</DisplayDocTitle 1>>"))
    assert "an update changed" in failure()
