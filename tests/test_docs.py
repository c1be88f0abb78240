"""The manual's generated tables are current, and its examples run. `python tests/test_docs.py` rewrites the tables."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from support import ROOT, SPECS, cli, cli_json, needs_program, pdf_text, rate_example, read, results, write

import reportgen
from reportgen.engine.parts import PART_TYPES
from reportgen.spec.field import Form
from reportgen.spec.fields import CASE, spec_fields
from reportgen.spec.units import Kind

DOCS = ROOT / "docs"
GENERATED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def keys():
    """A block that holds only texts is explained on its feature's page, so here it just has its keys named."""

    def written(fields):
        return {key: field for key, field in fields.items() if not field.help.startswith("Written by reportgen")}

    def takes(field):
        words = [f"`{choice}`" for choice in field.choices]
        if isinstance(field.form, Kind):
            return [field.form.noun.split(" ", 1)[1].removeprefix("plain "), *words]
        return words if field.form is Form.CHOICE else []

    def row(key, field, inner):
        named = ". Keys: " + ", ".join(f"`{each}`" for each in written(field.fields)) if inner and field.fields else ""
        return f"| `{key}`" + f" ({', '.join(takes(field))})" * bool(takes(field)) + f" | {field.help}{named} |"

    top = written(spec_fields(tuple(PART_TYPES)))
    blocks = {key: written(top[key].fields) for key in ("project", "part", "inputs", "material", "criteria", "report")}
    head = ["| Key | Meaning |", "|---|---|"]
    lines = [*head, *(row(key, field, inner=True) for key, field in top.items() if key not in blocks)]
    for title, fields in blocks.items():
        lines += [
            "",
            f"### {title}",
            "",
            *head,
            *(row(key, f, inner=f.fields is not CASE) for key, f in fields.items()),
        ]
    return "\n".join([*lines, ""])


def validation():
    rows = ["| Source | Published | Largest difference |", "|---|---|---|"]
    for example in yaml.safe_load((ROOT / "tests/engine/worked_examples.yaml").read_text(encoding="utf-8")):
        ours, published = results(rate_example(example)), example["published"]
        figures = ", ".join(f"`{id}` `{stated}`" for id, (stated, _) in published.items())
        difference = max((ours[id] / value - 1 for id, (_, value) in published.items()), key=abs)
        rows.append(f"| {example['source']} | {figures} | {round(100 * difference, 2) + 0:.2f} % |")
    return "\n".join(rows) + "\n"


def regenerated(page):
    tables = {"keys": keys, "validation": validation}
    return GENERATED.sub(lambda found: found[1] + tables[found[2]]() + found[3], page.read_text(encoding="utf-8"))


def code_blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("name", ["spec.md", "methods.md"])
def test_generated_tables_are_current(name):
    assert regenerated(DOCS / name) == (DOCS / name).read_text(encoding="utf-8"), "run: python tests/test_docs.py"


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for target in re.findall(r'(?:\]\(|href="|src=")(?!http|#)([^)"#]+)', page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_readme_spec_and_the_sample_report_are_current():
    assert reportgen.assess(read(code_blocks(ROOT / "README.md", "yaml")[0])).overall == "pass"
    cli("build", SPECS / "idler-bush.yaml")
    assert pdf_text(ROOT / "output/idler-bush.pdf") == pdf_text("output/idler-bush.pdf")


def test_the_readmes_other_examples_are_rated():
    assert reportgen.assess(read(code_blocks(ROOT / "README.md", "yaml")[1])).spec.part.type == "thrust_washer"
    reports = cli_json("check", write("parts.csv", code_blocks(ROOT / "README.md", "csv")[0]))["reports"]
    assert [report["type"] for report in reports] == ["sleeve", "sleeve", "lead_screw"]


def test_the_api_example_runs():
    shutil.copytree(SPECS, "specs")
    script = write("example.py", code_blocks(DOCS / "api.md", "python")[0])
    assert subprocess.check_output([sys.executable, script], text=True).startswith("pass p 0.266")


def test_the_sign_off_walkthrough_runs():
    needs_program("openssl")
    needs_program("bash")
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    script = code_blocks(DOCS / "sign-off.md", "sh")[0]
    said = subprocess.run(["bash", "-ec", script], env=os.environ | path, capture_output=True, text=True)
    assert said.returncode == 0 and "VERIFIES" in said.stdout, said.stderr


if __name__ == "__main__":
    for page in DOCS.glob("*.md"):
        page.write_text(regenerated(page), encoding="utf-8")
