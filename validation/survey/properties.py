"""What holds of any one result. Each property takes the project and its JSON, and yields what it finds wrong."""

import json
import math
from collections.abc import Iterator
from typing import Any

from survey.dice import Table

WAYS = ("transverse", "longitudinal")
ENDS = ("first abutment", "last abutment")


def rows_of(found: Table) -> list[Table]:
    """Every check, with the name of its bent."""
    owners = [(None, found), *((bent["name"], bent) for bent in found["bents"])]
    return [row | {"bent": name} for name, owner in owners for row in owner["checks"]]


def ways_of(found: Table) -> Iterator[tuple[str, str, Table]]:
    return ((bent["name"], way, bent[way]) for bent in found["bents"] for way in WAYS if bent[way])


def decks_of(data: Table) -> list[Table]:
    return data.get("decks") or ([data["deck"]] if "deck" in data else [])


def _place(row: Table) -> str:
    return ", ".join(filter(None, (row["bent"], row["name"], row["direction"], row["member"])))


def json_is_finite_and_reads_back(data: Table, found: Table) -> Iterator[str]:
    try:
        if json.loads(json.dumps(found, allow_nan=False)) != found:
            yield "it reads back as something else"
    except (TypeError, ValueError) as error:
        yield str(error)


def ratio_is_demand_over_capacity(data: Table, found: Table) -> Iterator[str]:
    for row in rows_of(found):
        demand, capacity, ratio = row["demand"], row["capacity"], row["ratio"]
        if demand is None or capacity is None:
            holds = ratio is None and row["passed"] is None
        elif capacity <= 0:
            holds = row["passed"] == (demand <= capacity)
        else:
            holds = ratio is not None and math.isclose(ratio, demand / capacity, rel_tol=1e-6, abs_tol=1e-9)
            holds = holds and row["passed"] == (ratio <= 1 + 1e-12)
        if not holds or row["status"] != {True: "passed", False: "failed", None: "not checked"}[row["passed"]]:
            yield f"{_place(row)}: {demand} over {capacity} is given as {ratio}, {row['status']}"


def verdict_follows_from_the_rows(data: Table, found: Table) -> Iterator[str]:
    for owner, rows in ((found, rows_of(found)), *((bent, bent["checks"]) for bent in found["bents"])):
        counted = [
            row["passed"] for row in rows if row["passed"] is not None or row["name"] not in data.get("elsewhere", {})
        ]
        verdict = "failed" if False in counted else "passed" if counted and all(counted) else "incomplete"
        if (owner["verdict"], owner["passed"]) != (verdict, verdict != "failed"):
            yield f"{owner.get('name', 'the run')} is {owner['verdict']}, but its rows make it {verdict}"


def an_open_row_says_why(data: Table, found: Table) -> Iterator[str]:
    return (_place(row) for row in rows_of(found) if row["passed"] is None and not row["note"])


def a_push_runs_forward_to_its_capacity(data: Table, found: Table) -> Iterator[str]:
    for name, way, push in ways_of(found):
        sways = [point["displacement_mm"] for point in push["curve"]]
        least = min(one["capacity_mm"] for one in push["pushes"] if one["method"] == push["method"])
        if sways != sorted(sways) or not 0 < push["capacity_mm"] == sways[-1] <= least * (1 + 1e-8):
            yield f"{name}, {way}: {push['capacity_mm']} mm; the curve ends at {sways[-1]}, the least is {least}"
        if not 0 <= (push["yield_mm"] or 0) <= push["capacity_mm"] * (1 + 1e-9) or push["peak_base_shear_kN"] <= 0:
            yield f"{name}, {way}: yields at {push['yield_mm']}, with a peak of {push['peak_base_shear_kN']} kN"


def an_idealised_hinge_turns_only_at_its_strength(data: Table, found: Table) -> Iterator[str]:
    for name, way, push in ways_of(found):
        histories = zip(*(step["hinges"] for step in push["steps"]), strict=True)
        for rows in histories if push["method"] == "idealised" else ():
            # Rows within a step lie on its chord, so a hinge is judged by the nearest that it comes.
            nearest = max(row["moment_kNm"] / max(row["mp_kNm"], 1e-9) for row in rows)
            if rows[-1]["plastic_rotation_rad"] > 1e-3 and nearest < 0.99:
                yield f"{name}, {way}: one turns {rows[-1]['plastic_rotation_rad']:.3g} rad at {nearest:.0%} of Mp"


def a_sway_past_the_capacity_never_passes(data: Table, found: Table) -> Iterator[str]:
    for bent in found["bents"]:
        for way in WAYS:
            beyond = bent[way] and (bent[way]["demand_mm"] or 0) > bent[way]["capacity_mm"] * (1 + 1e-9)
            if beyond and all(row["passed"] for row in bent["checks"] if row["direction"] == way):
                yield f"{bent['name']}, {way}: {bent[way]['demand_mm']} against {bent[way]['capacity_mm']}"


def a_sway_past_a_far_lower_cross_check_never_passes(data: Table, found: Table) -> Iterator[str]:
    for bent in found["bents"]:
        for way in (way for way in WAYS if bent[way]):
            push, rows = bent[way], {row["name"]: row for row in bent["checks"] if row["direction"] == way}
            lower = min(filter(None, (push[f"{method}_capacity_mm"] for method in ("idealised", "fibre", "hand"))))
            passes = (
                "displacement" in rows and rows["displacement"]["passed"] and "displacement_cross_check" not in rows
            )
            if passes and lower < min(0.85 * push["capacity_mm"], push["demand_mm"]):
                yield f"{bent['name']}, {way}: {push['demand_mm']} passes against {lower}"


def reactions_add_up_to_the_decks(data: Table, found: Table) -> Iterator[str]:
    for unit, deck in enumerate(decks_of(data), 1):
        weight = deck["weight"] * sum(deck["spans"]) / 1e3
        carried = sum(row["dead_kN"] for row in found["reactions"] if row["unit"] == unit)
        if not math.isclose(carried, weight, rel_tol=1e-5):
            yield f"unit {unit} weighs {weight} kN, and its supports carry {carried}"


def _of_bearings(row: Any, way: str) -> set[str]:
    """The checks of which a row of bearings needs at least one."""
    if not isinstance(row, dict):
        return set()
    moves = row.get("moves", "longitudinal" if row["type"] == "sliding" else "both")
    if row["type"] == "fixed" or moves not in (way, "both"):
        return {"bearing_force"}
    return {"bearing_deformation"} if row["type"] == "laminated" else {"bearing_travel"}


def _wanted_of_bent(bent: Table, way: str) -> Iterator[tuple[set[str], str | None]]:
    """Sets of checks, of each of which the bent needs one; and the member, where that matters."""
    ground, rows = bent.get("foundation", {}), bent.get("bearings")
    names = ["displacement e2_strength e1_strength", "column_shear"]
    if "soil" in ground:
        may_hinge = not ground["pile"]["section"].startswith("pile")  # a shaft of the column's own section
        names += ["pile_shear", "pile_compression", "pile_moment" + " displacement" * may_hinge]
        names += ["pile_cap_moment", "pile_cap_shear", "pile_cap_punching"] * ("group" in ground)
    else:
        names += ["foundation_shear", *["foundation_moment"] * ("base" not in bent)]
        names += ["pile_moment"] * ("fixity_depth" in ground)
    if way == "transverse":
        names += ["cap_flexure", "cap_shear"] * ("cap" in bent and bent["columns"] > 1)
        names += ["tie_beam_shear"] * ("tie_beams" in bent) + ["shear_key"] * ("shear_keys" in bent)
    names += ["joint_shear"] * (rows == "monolithic")
    yield from ((set(one.split()), None) for one in names)
    sides = {"back row": rows["back"], "row ahead": rows["ahead"]} if "back" in (rows or ()) else {None: rows}
    yield from ((wanted, side) for side, row in sides.items() if (wanted := _of_bearings(row, way)))


def every_support_that_carries_force_has_a_row(data: Table, found: Table) -> Iterator[str]:
    rows = rows_of(found)

    def lacks(names: set[str], **place: str | None) -> bool:
        place = {key: value for key, value in place.items() if value}
        return not any(row["name"] in names and place.items() <= row.items() for row in rows)

    for bent, result in zip(data["bents"], found["bents"], strict=True):
        for way in (way for way in WAYS if result[way] and result[way]["demand_mm"]):
            for names, member in _wanted_of_bent(bent, way):
                if lacks(names, bent=bent["name"], direction=way, member=member):
                    yield f"{bent['name']}, {way}: no {' or '.join(sorted(names))}"
    if not found["demand_analysis"]:
        return
    ends = found["reactions"][0], found["reactions"][-1]
    for member, end, reaction in zip(ENDS, data["abutments"], ends, strict=True):
        for way in WAYS:
            slides = (names := _of_bearings(end.get("bearings"), way)) == {"bearing_travel"}
            holds = reaction[f"{way}_kN"] and not (slides and end["bearings"]["type"] == "sliding")
            holds = holds and ("bearings" in end or way == "transverse" or way in end)
            for wanted in filter(None, (names, {"abutment_force"} if holds else None)):
                if lacks(wanted, direction=way):
                    yield f"{member}, {way}: no {min(wanted)}"
    for joint in found["joints"]:
        if joint["shut"] and lacks({"joint_gap", "abutment_force"}, member=joint["name"]):
            yield f"{joint['name']} shuts, and has no row"
    yield from (f"no {name}" for name in ("seat_length", "unseating", "support_uplift") if lacks({name}))


PROPERTIES = (
    json_is_finite_and_reads_back,
    ratio_is_demand_over_capacity,
    verdict_follows_from_the_rows,
    an_open_row_says_why,
    a_push_runs_forward_to_its_capacity,
    an_idealised_hinge_turns_only_at_its_strength,
    a_sway_past_the_capacity_never_passes,
    a_sway_past_a_far_lower_cross_check_never_passes,
    reactions_add_up_to_the_decks,
    every_support_that_carries_force_has_a_row,
)
