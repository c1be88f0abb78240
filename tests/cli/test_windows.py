"""What Windows does otherwise. What a system lacks is simulated, so that these run on any."""

import concurrent.futures
import errno
import io
import os
import re
import sys
from pathlib import Path
from types import SimpleNamespace

import click
import pytest
from links import junction
from support import ROOT, SLEEVE, but, cli, cli_json, spec_text, write

from reportgen import files
from reportgen.batch import running
from reportgen.cli import console, main
from reportgen.cli.wildcards import expand_paths


class Kernel:
    """Stands in for kernel32, with a console that may or may not learn colour codes."""

    def __init__(self, learns):
        self.learns, self.modes = learns, []
        self.GetStdHandle = lambda number: -number
        self.GetConsoleOutputCP = lambda: 850
        self.GetConsoleMode = lambda handle, mode: True

    def SetConsoleMode(self, handle, mode):
        self.modes.append(mode)
        return self.learns


class Screen(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(console, "is_windows", lambda: True)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)


def test_wildcards_home_and_variables_are_expanded_in_paths(windows, monkeypatch, tmp_path):
    for name in ("b.yaml", "a.yaml"):
        write(f"Line [4]/{name}", spec_text(part=name))
    monkeypatch.setenv("JOB", "Line [4]")
    for home in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(home, str(tmp_path))
    for typed in ("Line [4]/*.yaml", "%JOB%/?.yaml", "~/%JOB%", "**/[ab].yaml"):
        assert [report["part"] for report in cli_json("check", typed)["reports"]] == ["a.yaml", "b.yaml"]
    assert "no such file" in cli("check", "*.csv", status=2).stderr
    assert "matches 2" in cli("check", "%JOB%", "--base", "*/*.yaml", status=2).stderr


@pytest.mark.parametrize("command", ["check", "build", "verify", "size"])
def test_a_wildcard_that_matches_nothing_is_no_such_file(command, windows, monkeypatch):
    stat = Path.stat

    def as_on_windows(path, **options):
        if "*" not in path.name:
            return stat(path, **options)
        error = OSError(errno.EINVAL, "Invalid name")
        error.winerror = 123
        raise error

    monkeypatch.setattr(Path, "stat", as_on_windows)
    assert "*.csv: no such file" in cli(command, "*.csv", status=2).stderr


def test_extract_writes_nothing_through_a_junction(monkeypatch):
    write("company/_base.yaml", spec_text())
    cli("build", write("a.yaml", "extends: company/_base.yaml\npart: Bush"))
    cli("extract", "output/a.pdf", "-o", "plain")
    assert Path("plain/company/_base.yaml").exists()
    for folder in ("files", "outside"):
        Path(folder).mkdir()
    junction("files/company", "outside", monkeypatch)
    assert "company" in cli("extract", "output/a.pdf", "-o", "files", status=2).stderr
    assert not any(Path("outside").iterdir())


def test_a_reason_is_signed_as_it_was_typed(monkeypatch):
    monkeypatch.setenv("TEMP", "scratch")
    for name in ("a.pdf", "one.pem", "two.pem"):
        write(name, "")
    typed = ["*.pdf", "--reason", "%TEMP%", "--reason=*", "--key=%TEMP%/k.p12"]
    assert expand_paths(main.commands["sign"], typed) == [
        *("a.pdf", "--reason", "%TEMP%", "--reason", "*", "--key", "scratch/k.p12")
    ]
    assert expand_paths(main.commands["verify"], ["--trust", "*.pem"]) == ["--trust", "one.pem", "--trust", "two.pem"]
    assert expand_paths(main.commands["materials"], ["*"]) == ["*"]


def test_click_is_told_to_expand_nothing(monkeypatch):
    monkeypatch.setattr(click.Group, "main", lambda *_, **options: options)
    assert main.main()["windows_expand_args"] is False


def test_a_lock_file_that_a_wildcard_names_is_passed_over():
    write("a.yaml", spec_text())
    write("~$list.xlsx", b"\x05owner")
    assert cli("check", "a.yaml", "~$list.xlsx").stderr == ""
    assert "lock file" in cli("check", "~$list.xlsx", status=2).stderr


@pytest.mark.parametrize(
    ("encoding", "expected"),
    [("cp1252", "5 min^-1 <= 2 N/mm²·m/s"), ("ascii", "5 min^-1 <= 2 N/mm^2*m/s"), ("utf-8", "5 min⁻¹ ≤ 2 N/mm²·m/s")],
)
def test_piped_output_spells_what_its_code_page_lacks(encoding, expected, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", encoding)
    monkeypatch.setattr(sys, "stdout", pipe := io.TextIOWrapper(io.BytesIO(), encoding))
    console.prepare_streams()
    print("5 min⁻¹ ≤ 2 N/mm²·m/s", end="", flush=True)
    assert pipe.buffer.getvalue().decode(encoding) == expected


def test_a_pipe_gets_the_code_page_of_the_console_and_a_file_gets_utf_8(windows, monkeypatch):
    monkeypatch.setattr(console, "_kernel", lambda: Kernel(learns=True))
    reading, writing = os.pipe()
    with os.fdopen(writing, "w", encoding="cp1252") as pipe, Path("log").open("w", encoding="cp1252") as file:
        streams = SimpleNamespace(stdout=pipe, stderr=file, flags=SimpleNamespace(utf8_mode=0))
        monkeypatch.setattr(console, "sys", streams)
        console.prepare_streams()
        assert (pipe.encoding, file.encoding) == ("cp850", "utf-8")
    os.close(reading)


@pytest.mark.parametrize("learns", [True, False])
def test_the_classic_console_gets_codes_only_once_it_obeys_them(learns, windows, monkeypatch):
    kernel = Kernel(learns)
    monkeypatch.setattr(console, "_kernel", lambda: kernel)
    monkeypatch.setattr(sys, "stdout", screen := Screen())
    monkeypatch.setattr(sys, "stderr", screen)
    main.main(["check", *(str(write(name, spec_text())) for name in ("a.yaml", "b.yaml"))], standalone_mode=False)
    assert "PASS" in screen.getvalue() and ("\x1b" in screen.getvalue()) == learns
    assert kernel.modes[0] == 0x0004  # ENABLE_VIRTUAL_TERMINAL_PROCESSING


def test_no_more_processes_are_started_than_windows_can_wait_on(monkeypatch):
    def pool(workers, **_):
        return SimpleNamespace(workers=workers, shutdown=lambda **_: None)

    monkeypatch.setattr(running, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", pool)
    with running.worker_pool(64) as started:
        assert started.workers == 61


@pytest.mark.parametrize(("blocked", "status"), [(3, 0), (100, 2)])
def test_a_replace_that_a_scanner_blocks_is_tried_again(blocked, status, monkeypatch):
    replace, pauses = Path.replace, []

    def scanned(draft, target):
        if len(pauses) < blocked:
            raise PermissionError(13, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", scanned)
    monkeypatch.setattr(files, "time", SimpleNamespace(sleep=pauses.append))
    said = cli("build", write("a.yaml", spec_text()), status=status).stderr
    assert [path.name for path in Path("output").iterdir()] == ["a.pdf"] * (status == 0)
    assert ("is locked" in said) == (status == 2) and sum(pauses) < 2


def test_one_file_under_two_spellings_is_one_file():
    """A hard link stands in for another case, a short name or a mapped drive: no resolving makes the names equal."""
    write("in/_base.yaml", spec_text(but(SLEEVE, load="1 kN")))
    os.link(write("in/list.csv", "Part,Load\na,2 kN\n"), "in/LIST~1.csv")
    assert len(cli_json("check", "in/list.csv", "in/LIST~1.csv")["reports"]) == 1
    assert "is an input" in cli("check", "in/list.csv", "--summary", "in/LIST~1.csv", status=2).stderr


def test_a_list_linked_into_another_project_is_rated_over_that_base_too():
    for project, load in (("a", "1 kN"), ("b", "90 kN")):
        write(f"{project}/_base.yaml", spec_text(but(SLEEVE, load=load)))
    os.link(write("a/list.csv", "Part,Length\nBush,30 mm\n"), "b/list.csv")
    assert [each["overall"] for each in cli_json("check", "a", "b", status=1)["reports"]] == ["pass", "fail"]


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_the_manual_has_no_command_that_powershell_5_cannot_run(page):
    """A block for another shell is fine where one for PowerShell stands on the same page."""
    blocks = re.findall(r"```(sh|powershell)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    has_its_own = any(shell == "powershell" for shell, _ in blocks)
    for shell, commands in blocks:
        if shell == "powershell" or not has_its_own:
            assert not re.search(r"&&|\|\||\\$|^export |; do$|/bin/|^\w+=\S+ |python3", commands, re.MULTILINE)
