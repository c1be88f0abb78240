"""Shorthand for writing a history and a spec that names it."""

import pytest
from support import BRONZE, but, spec_text, write

import reportgen
from reportgen.engine.assessment import rating_only
from reportgen.engine.calculation import Calculation

BUSH = {"diameter": "25 mm", "length": "30 mm"}  # 750 mm²
COLUMNS = {"time": "t", "load": "F", "speed": "n"}


def table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows), ""])


def spec_file(folder, content, columns=COLUMNS, inputs=BUSH, material=BRONZE, name="run.csv", **blocks):
    write(folder / name, content)
    history = but(columns, file=name)
    return write(folder / "spec.yaml", spec_text(inputs | {"history": history}, material, **blocks))


def assessed(*arguments, **options):
    return reportgen.assess(reportgen.load_spec(spec_file(*arguments, **options)))


def rated(*arguments, **options):
    return checked(reportgen.load_spec(spec_file(*arguments, **options)))


def checked(spec):
    """Without headroom and remedies, which take most of the time."""
    return rating_only(Calculation(spec))


def problem_of(path):
    with pytest.raises(reportgen.SpecError) as caught:
        reportgen.load_spec(path)
    (problem,) = caught.value.problems
    assert problem.line and problem.in_language("de").message != problem.message
    return problem
