"""Shorthand for writing specs, running commands and reading PDFs."""

import io
import itertools
import json
import os
import shutil
import subprocess
from pathlib import Path

import pypdf
import pypdfium2
import pytest
import yaml
from click.testing import CliRunner

import reportgen
from reportgen.cli import main
from reportgen.loading import spec_from_bytes

ROOT = Path(__file__).parents[1]
SPECS = ROOT / "specs"
# 2000 N on 25 mm × 30 mm is 2.667 MPa; π · 25 mm · 1/s is 0.07854 m/s; their product is 0.2094.
SLEEVE = {"diameter": "25 mm", "length": "30 mm", "load": "2 kN", "speed": "60 rpm"}
NUT = {"thread": "Tr16x8(P4)", "nut_length": "32 mm", "load": "300 N", "speed": "300 rpm"}
BRONZE = {"name": "Bronze", "p_allow": "10 MPa", "v_allow": "2 m/s", "pv_allow": "1.6 MPa*m/s"}


def but(block, **changes):
    """A block with some keys changed; None removes one."""
    return {key: value for key, value in (block | changes).items() if value is not None}


def spec_text(inputs=SLEEVE, material=BRONZE, type="sleeve", **blocks):
    spec = {"project": {"name": "Test", "date": "2026-12-21"}, "part": {"name": "Bush", "type": type}}
    return yaml.safe_dump(but(spec, inputs=inputs, material=material, **blocks), allow_unicode=True, sort_keys=False)


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(text):
    return spec_from_bytes(text.encode() if isinstance(text, str) else text, "spec.yaml")


def rate(*arguments, **blocks):
    return reportgen.assess(read(spec_text(*arguments, **blocks)))


def rate_example(example):
    """A published case. Unless it names a product, its limits are placeholders."""
    if "designation" in example:
        return rate(example["inputs"], None, part={"name": "Part", "designation": example["designation"]})
    material = example.get("material", {})
    return rate(example["inputs"], material if "base" in material else BRONZE | material, example["type"])


def problems(text):
    with pytest.raises(reportgen.SpecError) as caught:
        read(text)
    return caught.value.problems


def refusal(*arguments, **blocks):
    """The one problem of a spec, as it is printed."""
    (problem,) = problems(spec_text(*arguments, **blocks))
    assert problem.line and problem.column
    return str(problem)


def results(assessment, case=None):
    return {result.id: result.value for result in assessment.results if result.case == case}


def checks(assessment, case=None):
    return {check.id: check for check in assessment.checks if check.case == case}


def notes(assessment):
    return {note.code for note in assessment.notes}


def cli(*arguments, status=0, **options):
    outcome = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False, **options)
    assert outcome.exit_code == status, outcome.output
    if os.name == "nt":
        for stream in ("stdout_bytes", "stderr_bytes", "output_bytes"):
            setattr(outcome, stream, _with_slashes(getattr(outcome, stream)))
    return outcome


def _with_slashes(printed):
    """Windows prints `output\\a.pdf`, and tests expect `output/a.pdf` on every system. JSON doubles the backslash."""
    return printed.replace(b"\\\\" if printed.startswith((b"{", b"[")) else b"\\", b"/")


def cli_json(*arguments, status=0):
    return json.loads(cli(*arguments, "--json", status=status).stdout)


def pdf_reader(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)


def page_texts(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def pdf_text(pdf):
    return " ".join(page_texts(pdf))


def tags(pdf):
    """Every element of the tag tree, in reading order."""

    def walk(element):
        element = element.get_object()
        if isinstance(element, list):
            for child in element:
                yield from walk(child)
        elif isinstance(element, dict) and "/S" in element:
            yield element
            yield from walk(element["/K"])

    return list(walk(pdf_reader(pdf).root_object["/StructTreeRoot"]["/K"]))


def assert_tidy(pdf):
    """No text leaves the printable area or lies on other text."""
    for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
        width, height = page.get_size()
        boxes = sorted(item.get_bounds() for item in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]))
        for index, (left, bottom, right, top) in enumerate(boxes):
            assert left > 52 and right < width - 38 and bottom > 20 and top < height - 26, (number, left, bottom)
            for other in itertools.takewhile(lambda box, right=right: box[0] < right, boxes[index + 1 :]):
                across, down = min(right, other[2]) - other[0], min(top, other[3]) - max(bottom, other[1])
                assert across < 2 or down < 1.5, (number, boxes[index], other)  # an italic f overhangs a little


def needs(available, what):
    """Skip without an outside tool, except under .ci/run, which installs them all."""
    if not available:
        (pytest.fail if os.environ.get("REPORTGEN_TEST_EVERYTHING") else pytest.skip)(f"needs {what}")


def needs_program(name):
    needs(shutil.which(name), name)


def verapdf(files):
    classpath = os.environ.get("VERAPDF_CLASSPATH")
    needs(classpath and shutil.which("java"), "Java and veraPDF, which .ci/run installs")
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", classpath, ROOT / "tests/pdf/Validate.java", *files]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert len(lines) == 2 * len(files)
    return lines
