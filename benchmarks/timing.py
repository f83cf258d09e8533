"""Side-by-side timing. Runs alternate, so that a busy machine slows both alike."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

ROOT = Path(__file__).parents[1]
BASELINE = [sys.executable, "-c", "import scipy.optimize, pandas, matplotlib.pyplot"]


def command(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "pushover", *map(str, arguments)]


def medians(*jobs: Callable[[], object], rounds: int, clock: Callable[[], float] = time.perf_counter) -> list[float]:
    """Each job's median time in seconds, after one round to warm the disk's cache."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, own in zip(jobs, times, strict=True):
            start = clock()
            job()
            own.append(clock() - start)
    return [statistics.median(own[1:]) for own in times]


def cold(arguments: Sequence[str]) -> Callable[[], object]:
    """A job that runs a fresh process, which must reach a verdict."""

    def job() -> None:
        done = subprocess.run(arguments, capture_output=True, text=True)
        if done.returncode not in (0, 1) or "Traceback" in done.stderr:
            raise RuntimeError(done.stderr)

    return job


def processor_time(arguments: Sequence[str], home: Path = ROOT) -> float:
    """Of a fresh process, with those that it starts and waits for. `home` is the copy of the product that runs."""
    import psutil

    before = psutil.Process().cpu_times()
    done = subprocess.run(
        arguments, capture_output=True, text=True, cwd=home, env=os.environ | {"PYTHONPATH": str(home)}
    )
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        raise RuntimeError(done.stderr)
    after = psutil.Process().cpu_times()
    return float(after.children_user + after.children_system - before.children_user - before.children_system)


def in_turns(*runs: tuple[Sequence[str], Path, float]) -> list[float]:
    """As `processor_time`, for long runs: each has the machine for its own number of seconds, then waits its turn.

    A machine whose speed drifts within a minute then slows them all alike.
    """
    import psutil

    seconds, waiting = [0.0] * len(runs), dict[int, psutil.Popen]()
    with tempfile.TemporaryFile("w+") as log:
        while not all(seconds):
            for index, (arguments, home, turn) in enumerate(runs):
                if seconds[index]:
                    continue
                if process := waiting.get(index):
                    process.resume()
                else:
                    environment = os.environ | {"PYTHONPATH": str(home)}
                    process = waiting[index] = psutil.Popen(
                        arguments, stdout=log, stderr=log, cwd=home, env=environment
                    )
                before = sum(psutil.Process().cpu_times()[2:4])
                try:
                    code = process.wait(turn)
                except psutil.TimeoutExpired:
                    process.suspend()
                    continue
                seconds[index] = sum(psutil.Process().cpu_times()[2:4]) - before
                log.seek(0)
                if "Traceback" in (said := log.read()) or code not in (0, 1):
                    raise RuntimeError(said[-2000:])
    return seconds


def peak_megabytes(arguments: Sequence[str]) -> float:
    """The greatest resident memory of a process and all its children together, sampled every few milliseconds."""
    import psutil

    peak = 0
    with open(os.devnull, "w") as nowhere, psutil.Popen(arguments, stdout=nowhere, stderr=nowhere) as process:
        while process.poll() is None:
            try:
                peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True))))
            except psutil.Error:
                continue
            time.sleep(0.005)
    return peak / 1e6


def report(name: str, value: float, *, at_least: float | None = None, at_most: float | None = None) -> None:
    holds = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    target = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"{name}: {value:.2f} ({target}: {'holds' if holds else 'MISSED'})")
