"""reportgen, from a YAML file to a tagged PDF/A file. The time to write the YAML file counts against it."""

import sys

from duty import serve, spec

import reportgen


def write_report(number, folder):
    path = folder / f"{number}.yaml"
    path.write_text(spec(number, template=sys.argv[2]), encoding="utf-8")
    (outcome,) = reportgen.build_many([path], folder)
    assert outcome.pdf, outcome.problems


serve(write_report)
