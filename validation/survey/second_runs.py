"""What holds between a result and that of a changed project. Each comparison yields what it finds wrong."""

import math
import tomllib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import pushover
from survey import changes
from survey.dice import Dice, Table
from survey.features import features_of
from survey.properties import rows_of, ways_of
from survey.refit import by_the_fit

# Overstrength, the iterated Rd and the soil's secants each settle to 0.1%.
SETTLED = 2e-3
_NONLINEAR = {"bearings.type = lead-rubber", "bearings.type = pendulum", "bents with p-y soil", "shear_keys.gap"}
_NONLINEAR |= {"abutments.gap", "abutments.backwall", "deck.gap"}
Figures = dict[tuple[Any, ...], float]


class Run(NamedTuple):
    data: Table
    found: Table


class Explained(str):
    """What a comparison found, with the evidence that its property does not apply there."""

    __slots__ = ()


def _greatest(rows: Iterable[Table], field: str) -> Figures:
    figures: Figures = {}
    for row in rows:
        if row[field] is not None:
            key = row["bent"], row["name"], row["direction"], field
            figures[key] = max(figures.get(key, -math.inf), row[field])
    return figures


def _of_pushes(found: Table, field: str) -> Figures:
    pushes = {(name, way, field): push[field] for name, way, push in ways_of(found) if push[field] is not None}
    return pushes | {("unit", one["unit"], field): one[field] for one in found["frames"] if one[field] is not None}


def _change(key: tuple[Any, ...], before: float | None, after: float | None) -> str:
    shown = [f"{value:.6g}" if value is not None else "none" for value in (before, after)]
    return f"{', '.join(str(part) for part in key if part)}: {shown[0]} became {shown[1]}"


def nothing_changes(first: Run, second: Run) -> Iterator[str]:
    def figures(found: Table) -> Figures:
        rows = rows_of(found)
        return _greatest(rows, "ratio") | _greatest((row for row in rows if row["passed"] is None), "demand")

    before, after = figures(first.found), figures(second.found)
    for key in before | after:
        if not math.isclose(before.get(key, math.nan), after.get(key, math.nan), rel_tol=SETTLED, abs_tol=1e-6):
            yield _change(key, before.get(key), after.get(key))
    if first.found["verdict"] != second.found["verdict"]:
        yield f"{first.found['verdict']} became {second.found['verdict']}"


def _before_inertia(row: Table) -> Table:
    """The pier's own inertia raises a shear by a ratio of elastic forces, which only a linear bridge keeps."""
    raised = [rule["working"] for rule in row["rules"] if rule["name"] == "shear_with_inertia"]
    return row | {"demand": row["demand"] * raised[0][0]["value"] / raised[0][-1]["value"]} if raised else row


def no_demand_falls(first: Run, second: Run) -> Iterator[str]:
    def demands(found: Table, as_taken: Callable[[Table], Table] = dict) -> Figures:
        # A foundation's row has the greatest shear of any column; `column_shear` has that of the weakest.
        shears = [as_taken(row) for row in rows_of(found) if row["name"] == "foundation_shear"]
        return _of_pushes(found, "demand_mm") | _greatest(shears, "demand")

    after = demands(second.found)
    is_linear = not _NONLINEAR.intersection(features_of(first.data, None))
    # A resultant is listed under the axis that is nearer to yield, which a closing gap can change.
    for row in rows_of(first.found):
        if row["name"] == "foundation_shear" and any(rule["name"] == "resultant" for rule in row["rules"]):
            keys = {way: (row["bent"], row["name"], way, "demand") for way in ("transverse", "longitudinal")}
            after[keys[row["direction"]]] = max(after.get(key, 0) for key in keys.values())
    for key, value in demands(first.found, dict if is_linear else _before_inertia).items():
        if after.get(key, 0) < value * (1 - SETTLED):
            said = _change(key, value, after.get(key))
            evidence = key[2] == "demand_mm" and _by_another_mode(first, second, *key[:2])
            yield Explained(f"{said}; {evidence}") if evidence else said


def _way(run: Run, bent: str, way: str) -> Table:
    return next((push for *key, push in ways_of(run.found) if key == [bent, way]), {})


def _by_another_mode(first: Run, second: Run, bent: str, way: str) -> str | None:
    """Rd goes with the mode that gives most of a sway, and two may give nearly as much."""
    old, new = (_way(run, bent, way) for run in (first, second))
    if not (old.get("magnifier") and new.get("magnifier") and new["period_s"] > 1.5 * old["period_s"]):
        return None
    if new["demand_mm"] / new["magnifier"] < old["demand_mm"] / old["magnifier"]:
        return None
    return f"the elastic sway rose, but is now mostly of a mode whose Rd is {new['magnifier']:.2f}"


def _ends_in_a_snap(first: Run, bent: str, way: str, capacity: float) -> bool:
    """Whether a fibre hinge's moment fell sharply at the end, and that other capacity is within one more step."""
    push = _way(first, bent, way)
    if push.get("method") != "fibre":
        return False
    before, last = (max(step["hinges"], key=lambda hinge: hinge["usage"]) for step in push["steps"][-2:])
    step = max(b["displacement_mm"] - a["displacement_mm"] for a, b in pairwise(push["curve"]))
    return bool(last["moment_kNm"] < 0.95 * before["moment_kNm"] and capacity < push["capacity_mm"] + step)


def _is_of_other_sense(first: Run, second: Run, key: tuple[Any, ...]) -> bool:
    """Under an off-centre load the two senses differ in ductility. The dead moment's sign tells them apart."""
    rows = [
        row
        for run in (first, second)
        for row in rows_of(run.found)
        if (row["bent"], row["name"], row["direction"]) == key[:3]
    ]
    dead = [
        term["value"] for row in rows for rule in row["rules"] for term in rule["working"] if term["symbol"] == "M_G"
    ]
    return len(rows) == len(dead) == 2 and dead[0] * dead[1] < 0 and rows[1]["ratio"] > rows[0]["ratio"]


def no_capacity_rises(first: Run, second: Run) -> Iterator[str]:
    """But for a sway that ends with a bar's rupture: a weaker core deepens the neutral axis, which spares the bar."""

    def capacities(run: Run) -> Figures:
        # In a frame or in segments, the row may pass to another member.
        lone = {bent["name"] for bent in run.data["bents"] if bent["columns"] == 1 and "segments" not in bent}
        kinds = ("column_shear", "column_shear_outside", "hoop_ratio")
        rows = [row for row in rows_of(run.found) if row["name"] in kinds and row["bent"] in lone]
        return _of_pushes(run.found, "capacity_mm") | _greatest(rows, "capacity")

    ruptures = {(name, way) for name, way, push in ways_of(first.found) if push["limited_by"] == "steel"}
    ruptures |= {("unit", one["unit"]) for one in first.found["frames"] if one["limited_by"] == "steel"}
    overturned = {(name, way) for name, way, push in ways_of(first.found) if push["limited_by"] == "p_delta"}
    before = capacities(first)
    for key, value in capacities(second).items():
        if key[:2] not in ruptures and value > before.get(key, math.inf) * (1 + SETTLED):
            said, (bent, way, *_) = _change(key, before[key], value), key
            evidence = key[:2] in overturned and by_the_fit(first.data, second.data, bent, way)
            if evidence:
                yield Explained(f"{said}; P-Δ ends the push: {evidence}")
            elif key[2] == "capacity_mm" and _ends_in_a_snap(first, bent, way, value):
                yield Explained(f"{said}; the cover spalls in a snap, which the push places only to within a step")
            elif _is_of_other_sense(first, second, key):
                yield Explained(f"{said}; the row is now of the other sense of sway, and its ratio has risen")
            else:
                yield said


def no_failure_goes_in_silence(first: Run, second: Run) -> Iterator[str]:
    """Row by row, which asks more than the verdict does: there, any other failure would hide it."""
    key, rows = changes.deleted_key(first.data, second.data), rows_of(second.found)
    said = [one["key"] for one in second.found["assumptions"]] + second.found["warnings"]
    said += [row["missing"] or "" for row in rows]
    if any(key.rpartition(".")[2] in words for words in said):
        return
    standing = {(row["bent"], row["name"]) for row in rows if not row["passed"]}
    for row in rows_of(first.found):
        if row["passed"] is False and (row["bent"], row["name"]) not in standing:
            yield f"without {key}, {row['name']} of {row['bent'] or 'the bridge'} no longer fails"


def rewritten(data: Table, dice: Dice) -> Table:
    """As `dump` writes it from the objects, in US units."""
    return tomllib.loads(pushover.dump(replace(pushover.load(data), units="US")))


class SecondRun(NamedTuple):
    """`weight` is its chance among those that apply. `may_be_refused`: the change can leave the project lacking."""

    change: Callable[[Table, Dice], Table | None]
    compare: Callable[[Run, Run], Iterator[str]]
    weight: float
    may_be_refused: bool = False


SECOND_RUNS = {
    "mirrored across": SecondRun(changes.mirrored_across, nothing_changes, 6),
    "mirrored along": SecondRun(changes.mirrored_along, nothing_changes, 4),
    "shaken harder": SecondRun(changes.shaken_harder, no_demand_falls, 4),
    "fewer hoops": SecondRun(changes.with_fewer_hoops, no_capacity_rises, 2),
    "a key deleted": SecondRun(changes.without_a_key, no_failure_goes_in_silence, 3, may_be_refused=True),
    "rewritten": SecondRun(rewritten, nothing_changes, 1),
}
