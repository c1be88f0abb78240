"""Measures reportgen beside Typst and a plain reportlab script, as ratios within one run (Linux or macOS).

python tests/benchmark/run.py [warm] [cold] [cores] [scale] [dossier] [sizing] [workbench] [history]
"""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from duty import spec
from long_history import SPECS, write_history, write_with_clock_times

HERE = Path(__file__).parent


def show(what, ours, theirs, unit, goal):
    """`ours` and `theirs` were measured in turn, so each pair saw the same machine."""
    ratios = [a / b for a, b in zip(ours, theirs, strict=True)]
    spread = f" ({min(ratios):.2f} to {max(ratios):.2f})" if len(ratios) > 1 else ""
    print(
        f"{what}: {median(ratios):.2f}{spread}, goal {goal}; {median(ours):.4g} / {median(theirs):.4g} {unit}",
        flush=True,
    )


def timed(*command, cpu=False):
    """Seconds on the wall or of CPU, and the peak memory of the largest process in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *map(str, command)], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    seconds = usage.ru_utime + usage.ru_stime if cpu else time.perf_counter() - start
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def specs(work, count):
    folder = work / f"specs-{count}"
    folder.mkdir(exist_ok=True)
    for number in range(count):
        (folder / f"{number}.yaml").write_text(spec(number), encoding="utf-8")
    return folder


def build(folder, *options):
    with tempfile.TemporaryDirectory() as output:
        return timed("-m", "reportgen", "build", folder, "-o", output, *options)


def in_turn(work, routes):
    """Each route's CPU time for one further piece of work, in each of 11 rounds."""
    work = Path(tempfile.mkdtemp(dir=work))
    servers, times = {}, {name: [] for name in routes}
    for name, (route, *arguments) in routes.items():
        (work / name).mkdir()
        command = [sys.executable, HERE / f"route_{route}.py", work / name, *arguments]
        servers[name] = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    for _ in range(11):
        for name, server in servers.items():
            print(30, file=server.stdin, flush=True)
            times[name].append(float(server.stdout.readline()))
    for server in servers.values():
        server.communicate()
    return times


def warm(work):
    routes = {
        "typst": ["typst"],
        "plain": ["plain"],
        "summary": ["reportgen", "summary"],
        "report": ["reportgen", "report"],
    }
    times = in_turn(work, routes)
    show("Further summary / Typst", times["summary"], times["typst"], "ms of CPU", "at most 0.6")
    show("Further full report / Typst", times["report"], times["typst"], "ms of CPU", "at most 1.0")
    show("Plain script / Typst", times["plain"], times["typst"], "ms of CPU", "none")


def cold(work):
    one = specs(work, 1)
    ours, plain = zip(*((build(one)[0], timed(HERE / "route_plain.py", work)[0]) for _ in range(11)), strict=True)
    show("Cold start / plain script", ours, plain, "s", "at most 0.5")


def cores(work):
    folder = specs(work, 1000)
    one, two = zip(*((build(folder, "-j", 1)[0], build(folder, "-j", 2)[0]) for _ in range(3)), strict=True)
    show("1,000 reports, one job / two", one, two, "s", "at least 1.7")


def scale(work):
    small, large = build(specs(work, 1000)), build(specs(work, 10_000))
    show("10,000 reports / 1,000, time", large[:1], small[:1], "s", "at most 11")
    show("10,000 reports / 1,000, memory", large[1:], small[1:], "MB", "at most 1.5, and 250 MB")


def dossier(work):
    """`build --dossier` writes the single reports too, so the dossier's own time is what it adds to them."""
    folder, file = specs(work, 2000), work / "dossier.pdf"
    before, (both, memory), after = build(folder)[0], build(folder, "--dossier", file), build(folder)[0]
    singles = (before + after) / 2
    show("Dossier of 2,000 parts / their single reports", [both - singles], [singles], "s", "at most 1.5")
    show("Dossier and single reports together / those alone", [both], [singles], "s", "none")
    print(f"Dossier of 2,000 parts, built: {memory:.0f} MB, goal at most 400; a file of {file.stat().st_size >> 20} MB")
    seconds, memory = timed("-m", "reportgen", "verify", file)
    print(f"Dossier of 2,000 parts, verified: {memory:.0f} MB, goal at most 400; {seconds:.0f} s", flush=True)


def sizing(work):
    """A light duty with no bore and no material, so that the whole stock is rated and most of it is listed."""
    duty = (
        "project: P\npart: Bush\ninputs: {load: 300 N, speed: 20 rpm, shaft_roughness: Rz 2 um, shaft_material: steel"
    )
    (work / "open.yaml").write_text(duty + "}", encoding="utf-8")
    (work / "sized.yaml").write_text(duty + ", diameter: 25 mm, length: 30 mm}", encoding="utf-8")
    commands = ("size", work / "open.yaml"), ("select", work / "sized.yaml")
    rounds = [[timed("-m", "reportgen", *command, "--json")[0] for command in commands] for _ in range(11)]
    show("size over the whole stock / select", *zip(*rounds, strict=True), "s", "at most 5")


def workbench(work):
    times = in_turn(work, {"report": ["reportgen", "report"], "1": ["workbench", "1"], "2,000": ["workbench", "2000"]})
    for parts in ("1", "2,000"):
        show(
            f"Answer to a change, folder of {parts} / full report",
            times[parts],
            times["report"],
            "ms of CPU",
            "at most 2",
        )


def history(work):
    write_history(work / "run.csv")
    write_with_clock_times(work / "run.csv", work / "clock.csv")
    for name, text in SPECS.items():
        (work / "pivot.yaml").write_text(text, encoding="utf-8")
        commands = (
            ("-m", "reportgen", "check", "--fail-on", "never", work / "pivot.yaml"),
            (HERE / "long_history.py", work / "run.csv"),
        )
        ours, plain = zip(*([timed(*command, cpu=True) for command in commands] for _ in range(5)), strict=True)
        times = ([seconds for seconds, _ in side] for side in (ours, plain))
        show(f"check of a million samples, {name} / csv and float", *times, "s of CPU", "at most 2")
        print(f"Its memory: {max(memory for _, memory in ours):.0f} MB, goal at most 400", flush=True)


if __name__ == "__main__":
    compileall.compile_dir(HERE.parents[1] / "reportgen", quiet=1)  # as an installer does, for a fair cold start
    measures = {
        measure.__name__: measure for measure in (warm, cold, cores, scale, dossier, sizing, workbench, history)
    }
    with tempfile.TemporaryDirectory() as scratch:
        if unknown := set(sys.argv[1:]) - set(measures):
            sys.exit(f"no measure {', '.join(sorted(unknown))}; choose from {', '.join(measures)}")
        for chosen in sys.argv[1:] or measures:
            measures[chosen](Path(scratch))
