"""Status 1 means that a design fails, so a fault of the machine must never give it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import cli, spec_text, write

from reportgen.batch import jobs

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's full device and limits")


def run(*arguments, **options):
    write("a.yaml", spec_text())
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    done = subprocess.run([sys.executable, "-m", "reportgen", *arguments], text=True, **options)
    assert done.returncode == 2 and "Traceback" not in (done.stderr or "") and "ignored" not in (done.stderr or "")
    return done.stderr


@pytest.mark.parametrize("arguments", [["check", "a.yaml"], ["build", "a.yaml", "--json"], ["schema"], ["--help"]])
def test_a_full_standard_output(arguments):
    with Path("/dev/full").open("w") as full:
        assert "No space left on device" in run(*arguments, stdout=full)


def test_nowhere_to_say_so():
    with Path("/dev/full").open("w") as full:
        run("check", "a.yaml", stdout=full, stderr=full)


def test_a_pipe_that_nobody_reads():
    reading, writing = os.pipe()
    os.close(reading)
    assert run("check", "a.yaml", stdout=writing) == ""
    os.close(writing)


@pytest.mark.parametrize("parts", [1, 30])  # it fails as the sheet is closed, or in mid-sheet
def test_no_room_for_a_workbooks_temporary_file(parts):
    import resource

    write("many.yaml", "---\n".join(spec_text(part=f"Bush {number}") for number in range(parts)))
    limit = {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))}
    assert "temporary files" in run("check", "many.yaml", "--summary", "all.xlsx", **limit)
    assert not Path("all.xlsx").exists()


def test_no_memory_is_not_called_a_fault_of_reportgen(monkeypatch):
    def exhausted(_):
        raise MemoryError

    monkeypatch.setattr(jobs, "assess", exhausted)
    assert "not enough memory" in cli("check", write("a.yaml", spec_text()), status=2).stderr
