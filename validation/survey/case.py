"""One seed, from its drawing to its line of the journal."""

import traceback
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import psutil

import pushover
from survey.agreement import comparisons
from survey.dice import Dice, Table
from survey.features import features_of
from survey.projects import DRAWS
from survey.properties import PROPERTIES, rows_of
from survey.second_runs import SECOND_RUNS, Explained, Run

REFUSALS = (pushover.InputError, pushover.AnalysisError)


def _processor_time() -> float:
    """With that of OpenSees, which runs in a process of its own."""
    own = psutil.Process()
    return sum(own.cpu_times()[:4]) + sum(sum(child.cpu_times()[:2]) for child in own.children())


def _checked(project: pushover.Project, cross_check: bool) -> pushover.CheckResult:
    with warnings.catch_warnings(action="error", category=RuntimeWarning):
        return pushover.check(project, cross_check=cross_check, side_by_side=False)


def _loaded(data: Table, first: Table, project: pushover.Project) -> pushover.Project:
    """Bents that the change left alone stay the same objects, whose curves and pushes the product has kept."""
    second = pushover.load(data)
    if all(data.get(key) == first.get(key) for key in ("sections", "soils", "caps", "bents", "units")):
        return replace(second, sections=project.sections, caps=project.caps, bents=project.bents)
    return second


def second_runs(first: Run, project: pushover.Project, name: str, every: bool) -> Iterator[tuple[str, list[str]]]:
    """The one that the case's name picks among those that apply, or all of them; each with what it found wrong."""
    dice = Dice(f"second run of {name}")
    # A record has a sense, and a generated one follows the bridge's periods, so only capacities can be compared.
    kinds = ["fewer hoops"] if "history" in first.data else SECOND_RUNS
    doubted = any(row["name"] == "displacement_cross_check" for row in rows_of(first.found))
    for kind in sorted(kinds, key=lambda kind: dice.expovariate(SECOND_RUNS[kind].weight)):
        change, compare, _, may_be_refused = SECOND_RUNS[kind]
        try:
            if (data := change(first.data, Dice(f"{kind} {name}"))) is None:
                continue
            # But for its own row, a comparison that finds no change shows that the cross-check decides nothing.
            found = _checked(_loaded(data, first.data, project), cross_check=doubted).to_dict()
            yield kind, list(compare(first, Run(data, found)))
        except REFUSALS as error:
            if may_be_refused and isinstance(error, pushover.InputError):
                continue
            yield kind, [f"no verdict: {error}"]
        if not every:
            return


def run_case(kind: str, seed: int, every: bool = False) -> Table:
    line: Table = {"kind": kind, "seed": seed, "broken": {}, "second_runs": []}
    start, data, found = _processor_time(), DRAWS[kind](seed), None
    try:
        result = _checked(pushover.load(data), cross_check=True)
        line["check_s"] = round(_processor_time() - start, 3)
        found = result.to_dict()
        line |= {"outcome": found["verdict"], "methods": list(comparisons(result))}
        line["unconfirmed"] = [warning for warning in found["warnings"] if "gave no cross-check" in warning]
        wrong = {holds.__name__.replace("_", " "): list(holds(data, found)) for holds in PROPERTIES}
        line["broken"] = {name: faults for name, faults in wrong.items() if faults}
        for name, said in second_runs(Run(data, found), result.project, f"{kind} {seed}", every):
            line["second_runs"].append(name)
            for one in said:
                group = line.setdefault("explained" if isinstance(one, Explained) else "broken", {})
                group.setdefault(name, []).append(str(one))
    except REFUSALS as error:
        line |= {"outcome": "refused", "reason": str(error)}
    except Exception as error:
        last = traceback.extract_tb(error.__traceback__)[-1]
        reason = f"{type(error).__name__} in {Path(last.filename).name}, {last.name}: {error}"
        line |= {"outcome": "crashed", "reason": reason, "traceback": traceback.format_exc()}
    return line | {"features": features_of(data, found), "all_s": round(_processor_time() - start, 3)}
