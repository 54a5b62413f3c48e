#!/usr/bin/env python3
"""Launch to the first drawn label, memory, and an idle window's CPU, for Dotmark, an empty eframe window and gLabels."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from pathlib import Path

RUNS = 11
# A run of the ink's black as X stores it, which only a dot of the label on the canvas has.
DOT = re.compile(rb"\x10\x10\x10.\x10\x10\x10.\x10\x10\x10", re.DOTALL)


@dataclass
class Launch:
    seconds: float
    drawn: float
    megabytes: float
    file_megabytes: float
    idle_percent: float


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def launch(command: str, title: str, idle: float, records: str | None = None) -> Launch:
    with tempfile.TemporaryDirectory() as home:
        start = time.monotonic()
        child = subprocess.Popen([command], env={**os.environ, "DOTMARK_HOME": records or home}, stderr=subprocess.DEVNULL)
        try:
            # xdotool's own --sync looks only twice a second.
            search = ["xdotool", "search", "--onlyvisible", "--name", title]
            while subprocess.run(search, capture_output=True).returncode:
                if time.monotonic() - start > 30 or child.poll() is not None:
                    sys.exit(f"{command} opened no window")
                time.sleep(0.003)
            seconds = time.monotonic() - start
            while title == "Dotmark" and not DOT.search(Path(os.environ["SCREEN"]).read_bytes()):
                if time.monotonic() - start > 30:
                    sys.exit(f"{command} drew nothing")
                time.sleep(0.003)
            drawn = time.monotonic() - start
            time.sleep(1.5)
            before = cpu_seconds(child.pid)
            time.sleep(idle)
            pages = Path(f"/proc/{child.pid}/statm").read_text().split()[1:3]
            resident, shared = (int(count) * os.sysconf("SC_PAGESIZE") / 2**20 for count in pages)
            return Launch(seconds, drawn, resident, shared, (cpu_seconds(child.pid) - before) / idle * 100)
        finally:
            child.kill()
            child.wait()


def report(what: str, figure: float, target: float, unit: str) -> bool:
    """Prints a figure beside its target, and returns whether it meets it."""
    is_met = figure <= target
    print(f"{what:<64} {figure:>9.3f} {unit:<3} (target {target:g} {unit}{'' if is_met else ': MISSED'})")
    return is_met


def median(runs: Sequence[Launch]) -> Launch:
    return Launch(*(statistics.median(figures) for figures in zip(*map(astuple, runs))))


def main(release: str) -> int:
    programs = [(f"{release}/dotmark", "Dotmark"), (f"{release}/examples/empty-window", "Empty"), ("glabels-3", "gLabels")]
    rounds = [[launch(command, title, 0.1) for command, title in programs] for _ in range(RUNS)]
    ours, empty, glabels = (median(runs) for runs in zip(*rounds))
    print(f"launch: first label {ours.drawn:.3f} s, empty window {empty.seconds:.3f} s, gLabels' window {glabels.seconds:.3f} s")
    for name, run in (("Dotmark", ours), ("an empty window", empty)):
        print(f"memory of {name}: {run.megabytes:.0f} MB, of which {run.file_megabytes:.0f} MB are shared pages of files")

    large = os.environ["DOTMARK_LARGE_HOME"]
    with tempfile.TemporaryDirectory() as small:
        pairs = [[launch(*programs[0], 0.1, records) for records in (large, small)] for _ in range(RUNS)]
    with_records, without = (median(runs) for runs in zip(*pairs))
    results = [
        report("launch to the first label, as a share of gLabels' window", ours.drawn / glabels.seconds, 0.1, "x"),
        report("launch to the first label, as a share of an empty window's", ours.drawn / empty.seconds, 1.5, "x"),
        report("memory above an empty window's", ours.megabytes - empty.megabytes, 30, "MB"),
        report("launch with large records, against one with none", with_records.drawn / without.drawn, 1, "x"),
        report("idle for 20 s, share of a core", launch(*programs[0], 20).idle_percent, 1, "%"),
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
