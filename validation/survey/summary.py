"""What a journal shows."""

import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from survey.dice import Table
from survey.features import schema_keys

ANSWERED = 0.998
VERDICTS = ("passed", "incomplete", "failed")


def _name(line: Table) -> str:
    return f"{line['kind']}:{line['seed']}"


def _grouped(entries: Iterable[tuple[str, Table, str]], shown: int) -> Iterator[str]:
    """Entries are a heading, a line of the journal, and what is said of it."""
    groups = defaultdict(list)
    for heading, line, detail in entries:
        groups[heading].append(f"    {_name(line)}  {detail}".rstrip())
    for heading, own in sorted(groups.items(), key=lambda group: -len(group[1])):
        yield f"  {len(own)} × {heading}"
        yield from own[:shown]


def _kind_of(reason: str) -> str:
    return re.sub(r"-?\d+([.,]\d+)*(e[-+]?\d+)?", "#", reason)[:160]


def _apart(lines: Sequence[Table]) -> list[tuple[Table, Table]]:
    return [(line, one) for line in lines for one in line.get("methods", ()) if "cause" in one]


def _outcomes(lines: Sequence[Table]) -> Iterator[str]:
    for kind in dict.fromkeys(line["kind"] for line in lines):
        own = [line for line in lines if line["kind"] == kind]
        counts = Counter(line["outcome"] for line in own)
        shares = [f"{counts[one]} {one} ({counts[one] / len(own):.2%})" for one in (*VERDICTS, "refused", "crashed")]
        yield f"{len(own)} {kind}s: {', '.join(shares)}"
        if timed := [line for line in own if "check_s" in line]:
            check, whole = (statistics.mean(line[key] for line in timed) for key in ("check_s", "all_s"))
            yield f"  processor time of each: {check:.3f} s for the check, and {whole:.3f} s with its properties"
        runs = Counter(name for line in own for name in line.get("second_runs", ()))
        yield f"  second runs: {', '.join(f'{count} {name}' for name, count in sorted(runs.items()))}"


def _methods(lines: Sequence[Table], shown: int) -> Iterator[str]:
    for method in ("fibre", "hand"):
        if ratios := [one["ratio"] for line in lines for one in line.get("methods", ()) if one["method"] == method]:
            apart = [(line, one) for line, one in _apart(lines) if one["method"] == method]
            yield (
                f"{method} over idealised in {len(ratios)} pushes: mean {statistics.mean(ratios):.3f}, "
                f"from {min(ratios):.3f} to {max(ratios):.3f}; {len(apart)} apart by over 15%"
            )
            apart.sort(key=lambda pair: -abs(pair[1]["ratio"] - 1))
            said = ((one, line, f"{one['place']}: {one['ratio']:.3f} {one.get('evidence', '')}") for line, one in apart)
            yield from _grouped(((one["cause"] or "NOT TRACED", line, words) for one, line, words in said), shown)
    lacking = [(_kind_of(one.partition("(")[2]), line, "") for line in lines for one in line.get("unconfirmed", ())]
    yield f"{len(lacking)} pushes have no cross-check"
    yield from _grouped(lacking, shown)


def features(lines: Sequence[Table]) -> Iterator[str]:
    counts = {kind: Counter[str]() for kind in ("bent", "bridge")}
    for line in lines:
        counts[line["kind"]].update(line.get("features", ()))
    yield f"{'bents':>7}{'bridges':>8}  feature"
    for feature in sorted(drawn := counts["bent"] + counts["bridge"]):
        yield f"{counts['bent'][feature]:7}{counts['bridge'][feature]:8}  {feature}"
    never = [key for key in schema_keys() if key not in drawn]
    yield f"never drawn: {', '.join(key for key in never if key.rpartition('.')[0] not in never)}"


def summary(lines: Sequence[Table], shown: int) -> Iterator[str]:
    """`shown` cases are listed of each group."""
    commits = Counter(line["commit"] for line in lines)
    yield f"commits: {', '.join(f'{commit} ({count})' for commit, count in commits.items())}"
    yield from _outcomes(lines)
    for outcome in ("crashed", "refused"):
        own = [line for line in lines if line["outcome"] == outcome]
        yield f"{len(own)} {outcome}"
        yield from _grouped(((_kind_of(line["reason"]), line, line["reason"]) for line in own), shown)
    for key, heading in (("broken", "broken properties"), ("explained", "properties shown not to apply")):
        found = [(name, line, said) for line in lines for name, said in line.get(key, {}).items()]
        yield f"{len(found)} {heading}"
        worded = (
            (name, line, said[0] + f" (and {len(said) - 1} more)" * (len(said) > 1)) for name, line, said in found
        )
        yield from _grouped(worded, shown)
    yield from _methods(lines, shown)


def holds(lines: Sequence[Table]) -> bool:
    """No crash, no broken property, no disagreement without its cause, and nearly all with a verdict."""
    answered = sum(line["outcome"] in VERDICTS for line in lines)
    faulty = any(line["outcome"] == "crashed" or line.get("broken") for line in lines)
    return not faulty and all(one["cause"] for _, one in _apart(lines)) and 0 < answered >= ANSWERED * len(lines)
