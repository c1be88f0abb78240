"""A million samples of a swinging bush, and the plain way to read them: python long_history.py FILE."""

import csv
import math
import random
import sys

SAMPLES = 1_000_000
_SPEC = """project: Benchmark
part: Pivot
inputs:
  diameter: 40 mm
  length: 40 mm
  history: {file: run.csv, time: t, load: [Fx, Fy], angle: phi}
"""
SPECS = {
    "limits alone": _SPEC + "material: ggb-du\n",
    "with a required life": _SPEC
    + "  shaft_roughness: Rz 2 um\n  shaft_material: steel\n  required_life: 500 h\nmaterial: schaeffler-e40\n",
}
SPECS["with a life that fails"] = SPECS["with a required life"].replace("500 h", "12000 h")
SPECS["with clock times"] = SPECS["limits alone"].replace("run.csv", "clock.csv")


def write_with_clock_times(source, path):
    """`float` cannot read these, so they are held against the file in seconds, which is shorter."""
    with source.open(encoding="utf-8") as lines, path.open("w", encoding="utf-8") as file:
        file.write(next(lines).replace("t [s]", "t"))
        for step, line in enumerate(lines):
            file.write(f"2026-01-31 14:{step // 60_000:02}:{step % 60_000 / 1000:06.3f},{line.partition(',')[2]}")


def write_history(path):
    chance = random.Random(0)
    with path.open("w", encoding="utf-8") as file:
        file.write("t [s],Fx [N],Fy [N],phi [deg]\n")
        for step in range(SAMPLES):
            t = step / 1000
            across, along = 9000 + 6000 * math.sin(t) + chance.gauss(0, 200), 2000 * math.cos(0.3 * t)
            file.write(f"{t:.3f},{across:.2f},{along:.2f},{(30 + 10 * math.sin(t / 50)) * math.sin(2 * t):.5f}\n")


if __name__ == "__main__":
    with open(sys.argv[1], newline="", encoding="utf-8") as file:  # noqa: PTH123
        rows = csv.reader(file)
        next(rows)
        for row in rows:
            numbers = [float(cell) for cell in row]  # not even kept, which would take half as long again
