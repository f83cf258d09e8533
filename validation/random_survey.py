"""Check seeded, random, buildable bents and whole bridges, and try the properties of the verdict on each.

    python validation/random_survey.py survey.jsonl --bents 10000 --bridges 500 --jobs 2
    python validation/random_survey.py survey.jsonl                      # only sum up the journal
    python validation/random_survey.py survey.jsonl --seeds bent:7 bridge:12 --every
    python validation/random_survey.py --write bridge:12 > bridge.toml

A run goes on from what the journal has. Exit 1: a crash, a broken property, methods over 15% apart for no known cause,
or under 99.8% with a verdict.
"""

import argparse
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

from survey import journal, summary
from survey.case import run_case
from survey.projects import DRAWS
from survey.workers import Case, on_workers

import pushover


def named_case(text: str) -> Case:
    kind, _, seed = text.partition(":")
    if kind not in DRAWS or not seed.isdecimal():
        raise argparse.ArgumentTypeError(f"{text} is neither bent:SEED nor bridge:SEED")
    return kind, int(seed)


def commit() -> str:
    command = ["git", "describe", "--always", "--dirty", "--exclude=*"]
    try:
        return subprocess.run(
            command, cwd=Path(pushover.__file__).parent, capture_output=True, text=True
        ).stdout.strip()
    except OSError:
        return ""


def parser() -> argparse.ArgumentParser:
    own = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    own.add_argument("journal", type=Path, nargs="?", default=Path("survey.jsonl"))
    own.add_argument("--bents", type=int, default=0)
    own.add_argument("--bridges", type=int, default=0)
    own.add_argument("--first", type=int, default=0, help="the first seed of each kind")
    own.add_argument("--seeds", type=named_case, nargs="+", default=[], help="run these, even if the journal has them")
    own.add_argument("--again", action="store_true", help="run again each case in the journal that has anything amiss")
    own.add_argument("--every", action="store_true", help="make every second run that applies, in place of one")
    own.add_argument("--jobs", type=int, default=os.cpu_count())
    own.add_argument("--patience", type=float, default=600, help="seconds after which a case counts as hung")
    own.add_argument("--commit", help="to record, in a copy that is not under git")
    own.add_argument("--shown", type=int, default=5, help="cases listed of each group")
    own.add_argument("--features", action="store_true", help="also list how many cases drew each feature")
    own.add_argument("--write", type=named_case, help="print that case as a project file, and run nothing")
    return own


def main(words: list[str] | None = None) -> int:
    arguments = parser().parse_args(words)
    if arguments.write:
        print(pushover.dump(pushover.load(DRAWS[arguments.write[0]](arguments.write[1]))))
        return 0
    done, counts = journal.read(arguments.journal), {"bent": arguments.bents, "bridge": arguments.bridges}
    # The two kinds take turns, so that a run which is cut short has its share of each.
    wanted = sorted((n / count, kind, arguments.first + n) for kind, count in counts.items() for n in range(count))
    cases = [case for case, line in done.items() if arguments.again and not summary.holds([line])]
    cases += [*arguments.seeds, *((kind, seed) for _, kind, seed in wanted if (kind, seed) not in done)]
    stamp, work = arguments.commit or commit() or "unknown", partial(run_case, every=arguments.every)
    for line in on_workers(work, dict.fromkeys(cases), max(arguments.jobs, 1), arguments.patience):
        journal.add(arguments.journal, line | {"commit": stamp})
    if not (lines := list(journal.read(arguments.journal).values())):
        parser().error(f"{arguments.journal} has no case; give --bents or --bridges")
    print(*(summary.features(lines) if arguments.features else ()), *summary.summary(lines, arguments.shown), sep="\n")
    return 0 if summary.holds(lines) else 1


if __name__ == "__main__":
    sys.exit(main())
