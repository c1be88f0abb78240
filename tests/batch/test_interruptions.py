"""Real processes, stopped in mid-run."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from support import SLEEVE, but, cli, pdf_text, spec_text, write

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and terminals")
COUNT = 200


def wait_until(condition):
    deadline = time.monotonic() + 120  # only so that a hang ends the test
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def start(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background job ignores it
    return subprocess.Popen(
        [sys.executable, "-m", "reportgen", *arguments], text=True, start_new_session=True, **options
    )


def ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("blow", ["ctrl-c", "kill the batch", "kill a worker"])
def test_a_stopped_batch_leaves_whole_files_and_a_rerun_completes_it(blow):
    for number in range(COUNT):
        write(f"in/{number}.yaml", spec_text(but(SLEEVE, load=f"{number + 1} N")))
    batch = start("build", "in", "--jobs", "2")
    wait_until(lambda: list(Path().glob("output/*.pdf")))
    workers = psutil.Process(batch.pid).children(recursive=True)
    if blow == "ctrl-c":
        os.killpg(batch.pid, signal.SIGINT)
    else:
        os.kill(batch.pid if blow == "kill the batch" else workers[-1].pid, signal.SIGKILL)
    _, errors = batch.communicate(timeout=120)
    wait_until(lambda: all(map(ended, workers)))

    assert batch.returncode == {"ctrl-c": 130, "kill the batch": -9, "kill a worker": 2}[blow]
    assert "Traceback" not in errors and (blow != "kill a worker" or "run the command again" in errors)
    left = {path: path.read_bytes() for path in Path("output").iterdir()}
    assert len(left) < COUNT and (blow != "ctrl-c" or all(path.suffix == ".pdf" for path in left))
    os.utime(write("output/.0.reportgen-unfinished", "as a kill in mid-write leaves it"), (0, 0))
    assert f"{COUNT} pass" in cli("build", "in", "--jobs", 2).stdout
    assert len(list(Path("output").glob("*.pdf"))) == COUNT and not Path("output/.0.reportgen-unfinished").exists()
    assert all(path.read_bytes() == data for path, data in left.items() if path.suffix == ".pdf")


def test_a_progress_bar_shows_on_a_terminal_and_not_in_a_pipe():
    import pty

    for name in "ab":
        write(f"in/{name}.yaml", spec_text())
    assert start("build", "in").communicate()[1] == ""
    ours, terminal = pty.openpty()
    start("build", "in", stderr=terminal).communicate()
    assert b"2/2" in os.read(ours, 9999)


def test_watch_rebuilds_on_save_and_survives_errors():
    write("common/base.yaml", spec_text())
    write("in/a.yaml", "extends: ../common/base.yaml")
    with Path("log").open("w") as log:
        watcher = start("build", "in", "--watch", stdout=log, stderr=log)
    try:
        edits = [
            ("common/base.yaml", spec_text(but(SLEEVE, load="2")), "has no unit"),
            ("common/base.yaml", spec_text(but(SLEEVE, load="9 kN")), "1 fail"),
            ("in/new/b.yaml", spec_text(), "1 pass, 0 marginal, 1 fail"),
        ]
        if sys.platform == "linux":  # where a name need not be UTF-8
            edits += [
                (os.fsdecode(b"in/T\xfcr/T\xfcr.yaml"), spec_text(), "2 pass"),
                ("in/c.yaml", spec_text(), "3 pass"),
            ]
        wait_until(lambda: "Watching" in Path("log").read_text())
        for path, text, expected in edits:
            write(path, text)
            wait_until(lambda expected=expected: expected in Path("log").read_text())
        assert "FAIL" in pdf_text("output/a.pdf")
    finally:
        watcher.send_signal(signal.SIGINT)
        watcher.wait(60)
    assert watcher.returncode == 130 and "Traceback" not in Path("log").read_text()
