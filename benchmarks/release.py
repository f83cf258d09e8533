"""This copy against an earlier commit, in processor time: many bents, a cold check, and the starter file's design.

    python benchmarks/release.py [--commit c2fd234] [--bents 1000] [--rounds 3]

Both read the same files, which the earlier one writes where it can. It is taken from git into a scratch folder.
"""

import argparse
import shutil
import statistics
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from timing import ROOT, command, in_turns, peak_megabytes, processor_time, report

sys.path.insert(0, str(ROOT / "tests"))
from random_bents import write_sheet


def checked_out(commit: str, folder: Path) -> Path:
    subprocess.run(["git", "archive", "-o", folder / "peer.zip", commit], cwd=ROOT, check=True)
    with zipfile.ZipFile(folder / "peer.zip") as archive:
        archive.extractall(folder / "peer")
    return folder / "peer"


def times_as_fast(name: str, arguments: list[str], peer: Path, rounds: int) -> float:
    pairs = [[processor_time(arguments, home) for home in (peer, ROOT)] for _ in range(rounds)]
    theirs, ours = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"{name}: then {theirs:.2f} s, now {ours:.2f} s")
    return theirs / ours


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--commit", default="c2fd234")
    parser.add_argument("--bents", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, rounds = Path(name), options.rounds
        peer, sheet, starter = checked_out(options.commit, folder), folder / "piers.csv", folder / "starter.toml"
        write_sheet(sheet, range(options.bents))
        theirs_sheet = shutil.copy(sheet, peer)  # each keeps a journal beside its sheet
        processor_time(command("new", starter), peer)
        one = command("check", peer / "examples" / "jtg-two-column.toml")
        design, flags = command("design", starter, "--fresh"), ("--jobs", 1, "--fresh")
        for home in (peer, ROOT):  # compiles the modules
            processor_time(design, home)
        report("a cold check, times as fast", times_as_fast("one bent", one, peer, 3 * rounds), at_least=1)
        report("a cold check, MB with its OpenSees process", peak_megabytes(one), at_most=150)
        report("design, times as fast", times_as_fast("design", design, peer, rounds), at_least=2)
        # Turns in about the ratio of the times, so that both runs span the same minutes.
        theirs, ours = in_turns(
            (command("check", theirs_sheet, *flags), peer, 3.0), (command("check", sheet, *flags), ROOT, 1.0)
        )
        print(f"bents: then {theirs:.2f} s, now {ours:.2f} s")
        report(f"{options.bents} bents, times as fast", theirs / ours, at_least=3)


if __name__ == "__main__":
    main()
