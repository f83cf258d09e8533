"""A time history against its own bare script, seven records against a cold check, and a worker's memory.

Times are processor time, of each process with all its children: the median of three rounds.
"""

import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from subprocess import DEVNULL

import numpy as np
import psutil
from timing import ROOT, command, report

import pushover
from pushover.analysis.records.suite import record_suite
from pushover.io.records.saving import save_record

BRIDGE = ROOT / "examples" / "jtg-bridge.toml"
ROUNDS = 3


def cost(arguments: Sequence[str]) -> tuple[float, float]:
    """Seconds, and the megabytes of the largest process."""
    seconds, memory = {}, 0
    with psutil.Popen(arguments, stdout=DEVNULL, stderr=DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                for one in (process, *process.children(recursive=True)):
                    seconds[one.pid], memory = sum(one.cpu_times()[:2]), max(memory, one.memory_info().rss)
            time.sleep(0.03)
    if process.returncode:
        raise RuntimeError(f"{arguments} gave exit {process.returncode}")
    return sum(seconds.values()), memory / 1e6


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, project = Path(name), pushover.load(BRIDGE)
        (record,) = record_suite(replace(project, history=replace(project.history, synthetic=1))).records
        save_record(record, folder / "one.txt")
        save_record(replace(record, accelerations=np.tile(record.accelerations, 10)), folder / "ten.txt")

        def history(*flags: object) -> tuple[float, float]:
            return cost(command("history", BRIDGE, "--journal", folder / "journal.jsonl", "--fresh", *flags))

        across = "--direction", "transverse"
        scripts = [folder / f"{name}.py" for name in ("one", "ten")]
        for script in scripts:
            cost(command("export", BRIDGE, "--record", script.with_suffix(".txt"), *across, "--out", script))

        def one_round() -> list[tuple[float, float]]:
            found = [cost(command("check", BRIDGE))]
            for script in scripts:
                found += [
                    cost([sys.executable, str(script)]),
                    history("--record", script.with_suffix(".txt"), *across, "-j", 1),
                ]
            return [*found, history()]

        seconds, megabytes = np.median([one_round() for _ in range(ROUNDS)], axis=0).T.tolist()
        (check, bare, one, bare_ten, ten, seven), short, long = seconds, megabytes[2], megabytes[4]
        print(f"check {check:.1f} s; bare script {bare:.1f} s; one record {one:.1f} s; seven, both ways {seven:.1f} s")
        report("one record, with the analyses that it begins with, over its bare script", one / bare, at_most=1.3)
        report("the shaking alone, as what nine more lengths add to each", (ten - one) / (bare_ten - bare), at_most=1.3)
        report("seven records in each direction, over a cold check", seven / check, at_most=25)
        report(
            f"MB of the largest process at ten times the length ({short:.0f} at once; {ten:.0f} s)", long, at_most=500
        )


if __name__ == "__main__":
    main()
