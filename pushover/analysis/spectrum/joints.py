"""The bridge with its joints shut, wherever the earthquake closes a gap; and the worst of that and the open one.

A deck bears on one abutment at a time, so it is analysed against each in turn.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.evidence import Overrides
from codes.base.provisions import ModellingRules
from codes.common import joints as rules
from pushover.analysis.backfill import backfill_at
from pushover.analysis.spectrum.level import LevelAnalysis
from pushover.analysis.spectrum.results import HazardLevelResult, Movement, Response, RowResponse, combine
from pushover.core.errors import AnalysisError
from pushover.core.names import abutment_name
from pushover.model.bridge import Bridge
from sections.text import Text

_ALONG = 1
_SETTLED = 1e-3  # of the movement at which the backfill yields
_ELASTIC_REACH = 10.0  # mm, in place of that movement where it never yields
_TRIALS = 60
_ROUNDS = 2  # of shutting only the joints that close
_STAGED = 3  # joints between units, up to which they are shut in the order in which they close
_UNSETTLED = Text("{abutment}: the force in the backfill did not settle")


class Magnification(NamedTuple):
    """What turns elastic movements into design ones: Rd at a period, and the code's combination of directions."""

    factor: Callable[[float], float]
    rules: ModellingRules
    overrides: Overrides

    def of(self, movements: Sequence[Movement]) -> list[float]:
        share = self.rules.direction_share.value(self.overrides) if self.rules.direction_share else None
        sizes: list[float] = combine([self.factor(one.period) * one.size for one in movements], share).tolist()
        return sizes


def closing(bridge: Bridge, place: int, along: float, across: float) -> Rule:
    thermal = sum(row.bearings.thermal_displacement for row in bridge.rows[place] if row.bearings)
    return rules.closing(along=along, across=across, skew=bridge.skew(place), thermal=thermal)


def _closed(bridge: Bridge, level: HazardLevelResult, design: Magnification) -> dict[int, float]:
    """Each joint that closes, with the share of the earthquake that just closes it."""
    found = {}
    for place in (0, *bridge.joints, bridge.last):
        across, along = design.of([own.joint for own in level.responses[place].values() if own.joint])
        if (gap := bridge.gap(place)) is None or bridge.is_held_still(place):
            continue
        if (moved := closing(bridge, place, along, across).value) > gap:
            warm = closing(bridge, place, 0.0, 0.0).value
            found[place] = round((gap - warm) / (moved - warm), 6) if gap > warm else 0.0
    return found


def _settle(excess: Callable[[float], float], low: float, tolerance: float) -> float | None:
    """Where `excess`, which falls, is zero above `low`; by the Illinois method. None if it is not found."""
    at_low = excess(low)
    if at_low <= 0:
        return low
    high, moved = low + at_low, 0
    at_high = excess(high)
    for _ in range(_TRIALS):
        if at_high > 0:
            low, at_low, high = high, at_high, high + 2 * at_high + tolerance
            at_high = excess(high)
            continue
        trial = low + (high - low) * at_low / (at_low - at_high)
        found = excess(trial)
        if abs(found) <= tolerance or high - low <= tolerance:
            return trial
        if found > 0:
            low, at_low, at_high, moved = trial, found, at_high / (2 if moved > 0 else 1), 1
        else:
            high, at_high, at_low, moved = trial, found, at_low / (2 if moved < 0 else 1), -1
    return None


def _against(
    analysis: LevelAnalysis, bridge: Bridge, joints: Sequence[int], place: int, design: Magnification
) -> HazardLevelResult:
    """With those joints shut, and the deck bearing on this abutment: on its backfill's secant, or else rigidly."""
    fill, locked = backfill_at(bridge, place), dict[int, float | None].fromkeys(joints)

    def thrust_aside(shut: LevelAnalysis, force: float) -> HazardLevelResult:
        """A skew wall pushes square to itself; its friction is not counted on."""
        sideways = force * math.tan(math.radians(abs(bridge.skew(place))))
        return (replace(shut, thrust=(place, sideways)) if sideways else shut).level("multimode")

    if fill is None:
        rigid = analysis.shut(locked | {place: None})
        return thrust_aside(rigid, rigid.response(place, _ALONG, "multimode").contact if bridge.skew(place) else 0.0)
    # Warmth takes up some of the gap before the earthquake does.
    gap = max(0.0, (bridge.gap(place) or 0.0) - closing(bridge, place, 0.0, 0.0).value)
    reached = gap + _SETTLED * (fill.strength / fill.stiffness if fill.strength else _ELASTIC_REACH)

    def bearing(movement: float) -> LevelAnalysis:
        return analysis.shut(locked | {place: fill.force(movement, gap).value / movement})

    def excess(movement: float) -> float:
        joint = replace(bearing(movement), is_trial=True).response(place, _ALONG, "multimode").joint
        assert joint
        return design.of([joint])[_ALONG] - movement

    movement = _settle(excess, reached, reached - gap)
    if movement is None:
        raise AnalysisError(_UNSETTLED.fill(abutment=abutment_name(place)))
    force = fill.force(movement, gap)
    level = thrust_aside(bearing(movement), force.value)
    # The secant's own force lacks the magnifier that the movement has.
    own = level.responses[place]["longitudinal"]
    own = replace(
        own, contact=force.value, reaction=own.reaction + np.array([0.0, max(0.0, force.value - own.contact)])
    )
    responses = list(level.responses)
    responses[place] = responses[place] | {"longitudinal": own}
    return replace(level, responses=tuple(responses), backfill={place: (*fill.rules, force)})


def _greatest(movements: Sequence[Movement], design: Magnification) -> Movement:
    """Under the least of their magnifiers, so that neither the elastic movement nor the magnified one falls short."""
    least = min(movements, key=lambda one: (design.factor(one.period), -one.size.max()))
    sizes = [one.size * (design.factor(one.period) / design.factor(least.period)) for one in movements]
    return Movement(np.max(sizes, axis=0), least.period)


def _worst(cases: Sequence[Response], design: Magnification) -> Response:
    governing = max(cases, key=lambda case: design.factor(case.period) * case.sway.max(initial=0.0))
    sways = [case.sway * (design.factor(case.period) / design.factor(governing.period)) for case in cases]
    rows = (
        RowResponse(
            np.max([row.force for row in alike], axis=0),
            np.max([row.passed_on for row in alike], axis=0),
            _greatest([row.slip for row in alike], design),
            _greatest([row.deck for row in alike], design),
            tuple(dict.fromkeys(one for row in alike for one in row.correlations)),
        )
        for alike in zip(*(case.rows for case in cases), strict=True)
    )
    return replace(
        governing,
        sway=np.max(sways, axis=0),
        forces=np.max([case.forces for case in cases], axis=0),
        parts={part: np.max([case.parts[part] for case in cases], axis=0) for part in governing.parts},
        bending={one: np.max([case.bending[one] for case in cases], axis=0) for one in governing.bending},
        footings=np.max([case.footings for case in cases], axis=0),
        reaction=np.max([case.reaction for case in cases], axis=0),
        rows=tuple(rows),
        joint=governing.joint and _greatest([case.joint for case in cases if case.joint], design),
        contact=max(case.contact for case in cases),
    )


def worst_of(cases: Sequence[HazardLevelResult], design: Magnification) -> HazardLevelResult:
    """The first case, with the worst of them all in each support, deck and backfill."""
    responses = tuple(
        {way: _worst([own[way] for own in alike], design) for way in alike[0]}
        for alike in zip(*(case.responses for case in cases), strict=True)
    )
    bending = tuple(
        {way: np.max([own[way] for own in alike], axis=0) for way in alike[0]}
        for alike in zip(*(case.plan_moments for case in cases), strict=True)
    )
    workings = sorted((item for case in cases for item in case.backfill.items()), key=lambda item: item[1][-1].value)
    return replace(cases[0], responses=responses, plan_moments=bending, backfill=dict(workings))


def _contacts(bridge: Bridge, locked: set[int]) -> list[tuple[tuple[int, ...], int | None]]:
    """The cases to analyse with those shut: the joints between units, and the abutment on which the deck bears."""
    joints, ends = tuple(sorted(locked.intersection(bridge.joints))), sorted(locked.difference(bridge.joints))
    return [(joints, end) for end in (*ends, *([None] if joints and len(ends) < 2 else []))]


def with_joints_shut(
    analysis: LevelAnalysis, level: HazardLevelResult, bridge: Bridge, design: Magnification
) -> HazardLevelResult:
    """`level` is that of the open bridge. Shutting one joint may close another, which is then shut too.

    Where that goes on, every joint is shut at once, as in the codes' compression model. Among a few units, each stage
    on the way is a case too: a weaker earthquake would stop there, and may load a pier more.
    """
    shut: set[int] = set()
    locked: set[int] = set()
    solved: set[tuple[tuple[int, ...], int | None]] = set()
    rounds = 0
    while not (shut := shut.union(closed := _closed(bridge, level, design))) <= locked:
        rounds += 1
        shares = sorted(set(closed.values())) if len(bridge.joints) <= _STAGED else []
        stages = [locked | {place for place in closed if closed[place] <= share} for share in shares]
        locked |= shut.union(bridge.joints) if rounds > _ROUNDS else shut
        wanted = dict.fromkeys(one for stage in (*stages, locked) for one in _contacts(bridge, stage))
        cases = [
            analysis.shut(dict.fromkeys(joints)).level("multimode")
            if end is None
            else _against(analysis, bridge, joints, end, design)
            for joints, end in wanted
            if (joints, end) not in solved
        ]
        solved.update(wanted)
        level = worst_of([level, *cases], design)
    return replace(level, shut=frozenset(shut))
