"""Bearings that act alike all round, where a skew makes one shaking move them along and across the bridge at once."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.check import Check
from codes.common.bearings import design_travel, effect_in_plan
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.supports import bearing_stiffness
from pushover.assessment.bearings import BearingRow
from pushover.model.bearings import Bearings
from pushover.model.directions import DIRECTIONS
from sections.copies import replace
from sections.text import Text

_APART = 1e-3  # a correlation below which the rows along and across the bridge say all
_ANGLES = np.radians(np.arange(91.0))  # from the bridge's axis

_TITLES = {
    "bearing_force": Text("Bearing force, both components"),
    "bearing_travel": Text("Bearing travel, both components"),
    "bearing_deformation": Text("Bearing deformation, both components"),
    "bearing_sliding": Text("Bearing sliding, both components"),
}


class Components(NamedTuple):
    """A row's seismic force or movement. `hinged` is the force of a bent that yields along one of its own axes."""

    across: float
    along: float
    hinged: float = 0.0

    def worst(self, correlation: float, slow: float, unit: str) -> Rule:
        """At the angle at which it is greatest together with `slow`, which acts along the bridge."""
        along, across = self.along * np.cos(_ANGLES), self.across * np.sin(_ANGLES)
        elastic = np.sqrt(along**2 + across**2 + 2 * correlation * along * across)
        whole = np.minimum(np.maximum(elastic, self.hinged), along + across) + slow * np.cos(_ANGLES)
        angle = float(_ANGLES[whole.round(6).argmax()])
        return effect_in_plan(unit, correlation=correlation, angle=angle, **self._asdict())


def _acts_all_round(bearings: Bearings) -> bool:
    """A row that moves one way only, or has other guides each way, takes each component by itself."""
    return len({(bearings.acts_as(way), bearings.sharing(way)) for way in DIRECTIONS}) == 1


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

    def _travel(self) -> Check:
        demand = self.support.demand
        assert demand
        across, along = (one.value if (one := demand.displacement(way, "bearings")) else 0.0 for way in DIRECTIONS)
        effect = Components(across, along).worst(self.correlation, _slow(self.bearings), "mm")
        rule = design_travel(self.code, seismic=effect.value, **replace(self, effect=effect)._slow_movements)
        return self._filled("bearing_travel", rule.value, self.bearings.travel, "travel", effect, rule)


def _slow(bearings: Bearings) -> float:
    return bearings.permanent_displacement + bearings.thermal_displacement / 2


def plan_checks(
    row: BearingRow, forces: Sequence[tuple[float, float]], hinged: float = 0.0, is_limited: bool = False
) -> list[Check]:
    """`forces` has the seismic and the design force of each direction's row.

    `hinged` is as in `Components`. The row `is_limited` to that where the bent's forces stand for both its axes.
    """
    bearings, demand = row.bearings, row.support.demand
    correlation = _correlation(demand, bearings.type == "fixed")
    if not ((row.support.skew or correlation > _APART) and _acts_all_round(bearings)):
        return []
    (across, along), of_forces = (force for force, _ in forces), correlation * (not is_limited)
    rated = Components(max(forces[0]), max(forces[1]), hinged).worst(of_forces, 0.0, "kN")
    rubber = bearing_stiffness(bearings, row.code).along("longitudinal") if bearings.type == "laminated" else 0.0
    slid = [way for way in DIRECTIONS if demand and rubber and demand.friction(way)]
    grips = not slid  # else friction is a fuse, in every direction at once
    effect = Components(across, along, hinged * grips).worst(of_forces * grips, rubber * _slow(bearings), "kN")
    turned = _RowAtAngle(row.support, bearings, slid[0] if slid else row.direction, row.code, effect, correlation)
    if bearings.is_isolator:  # their travel in plan has its row on any bridge
        found = [turned.rated_force(rated.value)] if bearings.strength else []
    else:
        found = turned.checks(effect.value, rated.value)

    def working(check: Check) -> tuple[Rule, ...]:
        if check.name == "bearing_travel":
            return check.rules
        return (effect, *check.rules) if check.rules else (rated,)

    return [replace(check, direction=None, title=_TITLES[check.name], rules=working(check)) for check in found]


def elastic_plan_checks(row: BearingRow) -> list[Check]:
    """Of a row whose forces no hinge limits."""
    forces = [replace(row, direction=way).elastic_force() for way in DIRECTIONS]
    return [] if None in forces else plan_checks(row, [(force or 0.0,) * 2 for force in forces])
