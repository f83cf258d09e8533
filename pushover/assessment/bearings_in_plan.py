"""Bearings that are loaded along and across the bridge at once: by a skew, by slow movements, or by the code's rule."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.check import Check, worst
from codes.common.bearings import design_travel, effect_in_plan, sliding_force
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.supports import bearing_stiffness
from pushover.assessment.bearings import BearingRow
from pushover.model.bearings import Bearings
from pushover.model.directions import DIRECTIONS
from sections.arrays import Floats
from sections.copies import replace
from sections.text import Text

_APART = 1e-3  # a correlation below which the rows along and across the bridge say all
_ANGLES = np.radians(np.arange(91.0))  # from the bridge's axis
_COS, _SIN = np.cos(_ANGLES), np.sin(_ANGLES)
_ROUND_OFF = 1e-6

_OWN = Text("the resultant in plan is this program's extension of a check that the code makes in each direction")
_TITLES = {
    "bearing_force": Text("Bearing force, both components"),
    "bearing_travel": Text("Bearing travel, both components"),
    "bearing_deformation": Text("Bearing deformation, both components"),
    "bearing_sliding": Text("Bearing sliding, both components"),
}


class Hinging(NamedTuple):
    """What a yielding bent passes to a row, along the bent's own x and y.

    Attributes:
        skew: In degrees.
        alone: Along each axis by itself. Between the axes, the force lies on the ellipse through these.
        pairs: Further forces that act along both at once.
    """

    skew: float
    alone: Sequence[float]
    pairs: Sequence[Sequence[float]] = ()

    def reach(self, most: tuple[float, float], across: Floats, along: Floats) -> Floats:
        """Its projection on each vector (`across`, `along`). `most` is all that the row takes in those directions."""
        cos, sin = math.cos(math.radians(self.skew)), abs(math.sin(math.radians(self.skew)))
        limits = most[0] * cos + most[1] * sin, most[1] * cos + most[0] * sin
        alone, *pairs = np.minimum([self.alone, *self.pairs], limits).tolist()
        found = []
        for turn in (sin, -sin):
            x, y = abs(across * cos + along * turn), abs(along * cos - across * turn)
            found += [np.hypot(alone[0] * x, alone[1] * y), *(pair[0] * x + pair[1] * y for pair in pairs)]
        return np.asarray(np.max(found, axis=0))


class Components(NamedTuple):
    """A row's seismic force or movement. `share` and `counts` are as in `effect_in_plan`."""

    across: float
    along: float
    hinging: Hinging | None = None
    share: float = 0.0
    counts: tuple[int, int] = (1, 1)

    def worst(self, correlation: float, slow: float, unit: str) -> Rule:
        """At the angle at which it is greatest together with `slow`, which acts along the bridge."""
        sin, cos = (min(self.counts) / count * part for count, part in zip(self.counts, (_SIN, _COS), strict=True))
        along, across = self.along * cos, self.across * sin
        elastic = np.sqrt(along**2 + across**2 + 2 * correlation * along * across)
        elastic = np.maximum(elastic, np.maximum(along, across) + self.share * np.minimum(along, across))
        hinged = self.hinging.reach((self.across, self.along), sin, cos) if self.hinging else 0 * sin
        whole = np.minimum(np.maximum(elastic, hinged), along + across) + slow * cos
        at = whole.round(6).argmax()
        return effect_in_plan(
            unit,
            along=self.along,
            across=self.across,
            correlation=correlation,
            angle=float(_ANGLES[at]),
            hinged=float(hinged[at]),
            share=self.share,
            counts=self.counts,
        )


def _takes_both(bearings: Bearings) -> bool:
    """Whether one limit answers for both directions. Of a row that moves one way only, that can only be `strength`."""
    kinds = {bearings.acts_as(way) for way in DIRECTIONS}
    return len(kinds) == 1 or ("sliding" not in kinds and bool(bearings.strength or bearings.anchored))


def _share(demand: BentDemand | None) -> float:
    share = demand.rules.direction_share if demand else None
    return share.value(demand.code.overrides) if demand and share else 0.0


def _slow(bearings: Bearings) -> float:
    moves = bearings.acts_as("longitudinal") != "fixed"
    return moves * (bearings.permanent_displacement + bearings.thermal_displacement / 2)


def _counts(bearings: Bearings) -> tuple[int, int]:
    return bearings.sharing("transverse"), bearings.sharing("longitudinal")


def _correlation(demand: BentDemand | None, of_forces: bool) -> float:
    """Of the row's two components, under both directions of shaking. Where it is not known, their peaks coincide."""
    if demand is None or len(demand.design) < 2:
        return 0.0
    rows = [response.rows[demand.row] for response in demand.design.values()]
    across, along = np.transpose([row.force if of_forces else row.slip.size for row in rows])
    each = ([case.force if of_forces else case.slip for case in row.correlations] or [1.0, -1.0] for row in rows)
    together = max(abs(float(across * along @ np.array(case))) for case in product(*each))
    least, greatest = sorted(np.linalg.norm([across, along], axis=1).tolist())
    return round(together / (least * greatest), 6) if least > _APART * greatest else 0.0


@dataclass(frozen=True)
class _RowAtAngle(BearingRow):
    """Along the line that `effect` found, which takes its share of the slow movements."""

    effect: Rule
    correlation: float

    @property
    def _slow_movements(self) -> dict[str, float]:
        share = math.cos(self.effect["alpha"])
        return {
            "permanent": share * self.bearings.permanent_displacement,
            "thermal": share * self.bearings.thermal_displacement,
        }

    def rated_force(self, force: float, *working: Rule) -> Check:
        strength = self.bearings.strength and self.bearings.strength * min(_counts(self.bearings))
        return self._filled("bearing_force", force, strength, "strength", *working)

    def guided_force(self, rubber: float) -> Check:
        """On anchored pads that shear one way only; `rubber` is the whole row's stiffness along the bridge."""
        if not rubber:
            return self.rated_force(self.effect.value, self.effect)
        own = rubber * min(counts := _counts(self.bearings)) / counts[1]
        rule = sliding_force(self.code, force=self.effect.value, stiffness=own, **self._slow_movements)
        return self.rated_force(rule.value, self.effect, rule)

    def _travel(self) -> Check:
        demand = self.support.demand
        if demand is None:
            return super()._travel()
        across, along = (one.value if (one := demand.displacement(way, "bearings")) else 0.0 for way in DIRECTIONS)
        effect = Components(across, along, share=_share(demand)).worst(self.correlation, _slow(self.bearings), "mm")
        rule = design_travel(self.code, seismic=effect.value, **replace(self, effect=effect)._slow_movements)
        return self._filled("bearing_travel", rule.value, self.bearings.travel, "travel", effect, rule)


def _row_correlation(row: BearingRow) -> float:
    return _correlation(row.support.demand, "fixed" in map(row.bearings.acts_as, DIRECTIONS))


def may_combine(row: BearingRow) -> bool:
    """False where the resultant is sure to be the greater of the two components, as on most square bridges."""
    if not _takes_both(row.bearings):
        return False
    return bool(row.support.skew or _slow(row.bearings) or _share(row.support.demand) or _row_correlation(row) > _APART)


def _at_worst_angle(
    row: BearingRow,
    forces: Sequence[tuple[float, float]],
    hinging: Hinging | None,
    is_limited: bool,
    correlation: float,
) -> list[Check]:
    bearings, demand, counts = row.bearings, row.support.demand, _counts(row.bearings)
    (across, along), free = (force for force, _ in forces), not is_limited
    of_forces, share = correlation * free, _share(demand) * free
    rated = Components(max(forces[0]), max(forces[1]), hinging, share, counts).worst(of_forces, 0.0, "kN")
    shears = bearings.acts_as("longitudinal") == "laminated"
    rubber = bearing_stiffness(bearings, row.code).along("longitudinal") if shears else 0.0
    is_alike = len(set(map(bearings.acts_as, DIRECTIONS))) == 1
    slid = [way for way in DIRECTIONS if demand and rubber and is_alike and demand.friction(way)]
    if slid:  # friction is a fuse, in every direction at once
        hinging, of_forces, share = None, 0.0, 0.0
    effect = Components(across, along, hinging, share, counts).worst(of_forces, rubber * _slow(bearings), "kN")
    turned = _RowAtAngle(row.support, bearings, slid[0] if slid else row.direction, row.code, effect, correlation)
    if bearings.is_isolator:  # their travel in plan has a row of its own
        return [turned.rated_force(rated.value, rated)] if bearings.strength else []
    if not is_alike:
        anchors = [turned.guided_force(rubber)] if bearings.anchored else []
        return [worst([*anchors, turned.rated_force(rated.value, rated)])]

    def working(check: Check) -> tuple[Rule, ...]:
        if check.name == "bearing_travel":
            return check.rules
        return (effect, *check.rules) if check.rules else (rated,)

    return [replace(check, rules=working(check)) for check in turned.checks(effect.value, rated.value)]


def _beyond_each_direction(
    found: Sequence[Check], row: BearingRow, forces: Sequence[tuple[float, float]]
) -> list[Check]:
    """Those that say more than the rows along and across the bridge."""
    apart = [
        check for way, own in zip(DIRECTIONS, forces, strict=True) for check in replace(row, direction=way).checks(*own)
    ]

    def size(check: Check) -> float:
        # Each direction's force is on its own number of bearings.
        count = min(row.bearings.sharing(way) for way in DIRECTIONS if check.direction in (way, None))
        return (check.demand or 0.0) / (count if check.name == "bearing_force" else 1)

    def most(name: str) -> float:
        return max((size(check) for check in apart if check.name == name), default=0.0)

    return [check for check in found if size(check) > (1 + _ROUND_OFF) * most(check.name)]


def plan_checks(
    row: BearingRow, forces: Sequence[tuple[float, float]], hinging: Hinging | None = None, is_limited: bool = False
) -> list[Check]:
    """Of a row that `may_combine`. `forces` has the seismic and the design force of each direction's row.

    The row `is_limited` to `hinging` where the bent's forces stand for both its axes.
    """
    correlation = _row_correlation(row)
    is_coupled = bool(row.support.skew) or correlation > _APART
    if not is_coupled and is_limited and not _slow(row.bearings):
        return []
    found = [
        replace(
            check,
            direction=None,
            title=_TITLES[check.name],
            note=check.note or (None if check.passed is None else _OWN),
        )
        for check in _at_worst_angle(row, forces, hinging, is_limited, correlation * is_coupled)
    ]
    return found if is_coupled else _beyond_each_direction(found, row, forces)


def elastic_plan_checks(row: BearingRow) -> list[Check]:
    """Of a row whose forces no hinge limits."""
    if not may_combine(row):
        return []
    forces = [replace(row, direction=way).elastic_force() for way in DIRECTIONS]
    return [] if None in forces else plan_checks(row, [(force or 0.0,) * 2 for force in forces])
