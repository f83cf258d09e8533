"""A spreadsheet of different bents, each with its site and every check: speed, growth, scaling and memory.

    python benchmarks/batch.py [--bents 1000]

The bents have one to five columns, and a third stand on a slope. The first figure's target is for 1,000 of them.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from timing import BASELINE, ROOT, cold, command, medians, report

sys.path.insert(0, str(ROOT / "tests"))
from random_bents import write_sheet


def _megabytes(process: psutil.Process) -> float:
    return sum(one.memory_info().rss for one in (process, *process.children(recursive=True))) / 1e6


def run(folder: Path, bents: int, workers: int) -> tuple[float, float]:
    """The seconds that a cold run takes, and the most that any worker holds together with its OpenSees."""
    sheet, table, peak = folder / "piers.csv", folder / "verdicts.csv", 0.0
    write_sheet(sheet, range(bents))
    table.unlink(missing_ok=True)
    arguments = command("check", sheet, "--jobs", workers, "--fresh", "--csv", table)
    start = time.perf_counter()
    with psutil.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max([peak, *map(_megabytes, process.children())])
                process.wait(1)
    seconds = time.perf_counter() - start
    text = table.read_text(encoding="utf-8-sig")
    if text.count(",bad input,") + text.count(",analysis failed,") > 0.005 * bents:
        raise RuntimeError("too many rows gave no verdict for the time to mean anything")
    return seconds, peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bents", type=int, default=1000)
    bents = parser.parse_args().bents
    [before] = medians(cold(BASELINE), rounds=3)
    with tempfile.TemporaryDirectory() as name:
        tenth, _ = run(Path(name), bents // 10, 2)
        alone, _ = run(Path(name), bents, 1)
        whole, peak = run(Path(name), bents, 2)
    baseline = (before + medians(cold(BASELINE), rounds=3)[0]) / 2
    print(f"{bents} bents in {whole:.1f} s on two workers, {60 * bents / whole:.0f} a minute; import {baseline:.2f} s")
    print(f"{bents // 10} bents in {tenth:.1f} s on two workers; {bents} in {alone:.1f} s on one")
    report(f"{bents} bents over the import", whole / baseline, at_most=bents / 10)
    report("ten times the bents, times the time", whole / tenth, at_most=11)
    report("two workers over one", alone / whole, at_least=1.5)
    report("MB a worker", peak, at_most=500)


if __name__ == "__main__":
    main()
