"""How the time grows with the load cases of a bush whose life falls short: python tests/benchmark/many_cases.py

Prints the processor time of each command for 20 and 200 cases, and exits with 1 if a ratio is above 12.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import keys
from support import ROOT, spec_text, write

FEW, MANY, MOST = 20, 200, 12
# The bush lasts 1544 h, and passes up to 80 % of that.
# Far short of the required life no single case can cure it; just short, each one can.
LIVES = {"far short": 5000, "just short": 1236}


def spec(count, hours):
    cases = [
        {"name": f"Case {n}", "share": 1 / count, "load": f"{2000 + 50 * (n % 20)} N", "speed": "60 rpm"}
        for n in range(count)
    ]
    shaft = {"temperature": "20 °C", "shaft_roughness": "Rz 2 µm", "shaft_material": "steel"}
    inputs = {"diameter": "40 mm", "length": "25 mm", **shaft, "required_life": f"{hours} h", "cases": cases}
    return spec_text(inputs, "schaeffler-e40")


def seconds(count, hours):
    write("spec.yaml", spec(count, hours))
    report = f"{count}-{hours}/spec.pdf"
    commands = (
        ["build", "spec.yaml", "-o", Path(report).parent, "--fail-on", "never"],
        ["verify", report],
        ["sign", report, "--role", "prepared", "--key", keys.key_file("Preparer"), "--reason", "Benchmark"],
    )
    environment = os.environ | {"REPORTGEN_KEY_PASSPHRASE": keys.PASSPHRASE, "PYTHONPATH": str(ROOT)}
    for command in commands:
        start = sum(os.times()[2:4])
        subprocess.run([sys.executable, "-m", "reportgen", *command], env=environment, check=True, capture_output=True)
        yield command[0], sum(os.times()[2:4]) - start


def main():
    ratios = []
    dict(seconds(2, 5000))  # so that no compiling is timed
    for name, hours in LIVES.items():
        few, many = dict(seconds(FEW, hours)), dict(seconds(MANY, hours))
        for step in few:
            ratios.append(many[step] / few[step])
            print(f"{name:10} {step:6} {few[step]:6.2f} s {many[step]:6.2f} s  {ratios[-1]:4.1f} times")
    return max(ratios) > MOST


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(main())
