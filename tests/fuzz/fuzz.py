"""Coverage-guided fuzzing of the three readers. It needs atheris, and is not part of the test run.

    python tests/fuzz/fuzz.py quantity|spec|table -max_total_time=300

Any input must give a finite result or a located error. Keep each finding in test_findings.py.
"""

import json
import math
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["reportgen"]):
    import reportgen
    from reportgen.engine.assessment import assess
    from reportgen.errors import Refusal
    from reportgen.loading import catalogue, spec_from_bytes
    from reportgen.report.record.results import to_json
    from reportgen.spec.fields import FIGURES, INPUTS
    from reportgen.spec.resolve.reader import read_spec
    from reportgen.spec.resolved import resolved_yaml
    from reportgen.spec.sources.bearing_list import read_list
    from reportgen.spec.text.quantity import read_quantity
    from reportgen.spec.units import Kind

SPECS = Path(__file__).parents[2] / "specs"
KINDS = list(Kind)


def quantity(data):
    try:
        read = read_quantity(data[1:].decode(errors="ignore"), KINDS[sum(data[:1]) % len(KINDS)])
    except Refusal:
        return
    assert math.isfinite(read.value) and read_quantity(read.restated(), read.kind).value == read.value


def rate(read):
    try:
        spec = read()
    except reportgen.SpecError as error:
        assert error.problems
        return
    stored = json.loads(json.dumps(to_json(assess(spec)), allow_nan=False))
    assert to_json(assess(spec_from_bytes(resolved_yaml(spec), spec.source)))["checks"] == stored["checks"]


def spec(data):
    rate(lambda: spec_from_bytes(data, "fuzz.yaml"))


def table(data):
    try:
        rows, _ = read_list(data, "fuzz.csv")
    except reportgen.SpecError:
        return
    for row in rows[:3]:
        rate(lambda row=row: read_spec(row.document(), row.original(), catalogue(), str(SPECS / "baler/_base.yaml")))


def seeds(target):
    if target is quantity:
        typed = ("1-1/4 in", "1.234,5 N", "±15°", "2×10^-7 mm³/Nm", "1,6 N/mm²·m/s", "60 min⁻¹", "-40 °F", "40 %")
        return [bytes([kind]) + text.encode() for text in typed for kind in range(len(KINDS))]
    if target is table:
        listed = (SPECS / "baler/bearings.csv").read_bytes()
        return [listed, listed.replace(b",", b";").replace(b".", b",")]
    samples = [path.read_bytes().split(b"---")[0] for path in SPECS.glob("[a-z]*.yaml")]
    return [data.replace(b"extends: _examples.yaml", b"project: P" * (b"project:" not in data)) for data in samples]


if __name__ == "__main__":
    target = {"quantity": quantity, "spec": spec, "table": table}[sys.argv.pop(1)]
    work = Path(tempfile.mkdtemp())
    (work / "corpus").mkdir()
    for number, seed in enumerate(seeds(target)):
        (work / "corpus" / str(number)).write_bytes(seed)
    (work / "keys").write_text("".join(f'"{key}"\n' for key in INPUTS | FIGURES))
    options = [f"-dict={work / 'keys'}", f"-artifact_prefix={work}/", "-timeout=5", str(work / "corpus")]
    atheris.Setup([*sys.argv, *options], target)
    atheris.Fuzz()
