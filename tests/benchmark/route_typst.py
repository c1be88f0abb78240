"""A tagged one-page PDF/A from Typst. It gets plain numbers: no YAML and no units."""

import json
import math
from pathlib import Path

import typst
from duty import BASIS, figures, rating, serve

compiler = typst.Compiler(str(Path(__file__).with_name("page.typ")), ignore_system_fonts=True)


def write_report(number, folder):
    given = figures(number)
    area = given["diameter"] * given["length"]
    p, v = given["load"] / area, math.pi * given["diameter"] * given["speed"] / 60000
    checks = [("p", p, 10), ("v", v, 2), ("pv", p * v, 1.6)]
    data = {key: str(value) for key, value in given.items()} | {
        "basis": BASIS,
        "verdict": rating(max(value / limit for _, value, limit in checks)),
        "area": str(area),
        **{name: f"{value:.4g}" for name, value, _ in checks},
        "checks": [[name, f"{x:.4g}", str(limit), f"{x / limit:.1%}", rating(x / limit)] for name, x, limit in checks],
    }
    compiler.compile(
        output=str(folder / f"{number}.pdf"), sys_inputs={"data": json.dumps(data)}, pdf_standards=["a-2b"]
    )


serve(write_report)
