#!/usr/bin/env python3
"""Launch to the first drawn label, memory, and an idle window's CPU, for Dotmark, an empty eframe window and gLabels."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

RUNS = 7
# A run of the ink's black as X stores it, which only a dot of the label on the canvas has.
DOT = re.compile(rb"\x10\x10\x10.\x10\x10\x10.\x10\x10\x10", re.DOTALL)


@dataclass
class Launch:
    seconds: float
    drawn: float
    megabytes: float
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
            pages = int(Path(f"/proc/{child.pid}/statm").read_text().split()[1])
            return Launch(seconds, drawn, pages * os.sysconf("SC_PAGESIZE") / 2**20, (cpu_seconds(child.pid) - before) / idle * 100)
        finally:
            child.kill()
            child.wait()


def report(what: str, figure: float, target: float, unit: str) -> None:
    print(f"{what:<64} {figure:>9.3f} {unit:<3} (target {target:g} {unit}{'' if figure <= target else ': MISSED'})")


def main(release: str) -> None:
    programs = [(f"{release}/dotmark", "Dotmark"), (f"{release}/examples/empty-window", "Empty"), ("glabels-3", "gLabels")]
    rounds = [[launch(command, title, 0.1) for command, title in programs] for _ in range(RUNS)]
    ours, empty, glabels = (statistics.median(run.seconds for run in runs) for runs in zip(*rounds))
    our_memory, empty_memory, _ = (statistics.median(run.megabytes for run in runs) for runs in zip(*rounds))
    print(f"launch: Dotmark {ours:.3f} s and {our_memory:.0f} MB, empty window {empty:.3f} s, gLabels {glabels:.3f} s")
    drawn = statistics.median(run[0].drawn for run in rounds)
    print(f"launch: Dotmark's first label is drawn after {drawn:.3f} s")
    report("launch to the first label, as a share of gLabels' window", drawn / glabels, 0.1, "x")
    report("launch to the first label, as a share of an empty window's", drawn / empty, 1.5, "x")
    report("memory above an empty window's", our_memory - empty_memory, 30, "MB")
    large = os.environ["DOTMARK_LARGE_HOME"]
    pairs = [[launch(*programs[0], 0.1, records).drawn for records in (large, None)] for _ in range(RUNS)]
    with_records, without = (statistics.median(runs) for runs in zip(*pairs))
    report("launch with large records, against one with none", with_records / without, 1, "x")
    report("idle for 20 s, share of a core", launch(*programs[0], 20).idle_percent, 1, "%")


if __name__ == "__main__":
    main(sys.argv[1])
