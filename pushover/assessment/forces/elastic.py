"""What the design earthquake adds to a bent that does not yield, as sizes."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.results import AXIAL, MOMENT, SHEAR
from pushover.assessment.forces.sway import BentSway
from pushover.model.directions import Direction
from pushover.model.frame import Part
from sections.arrays import Floats


class Elastic(NamedTuple):
    """At both ends of each column and of each of the bent's `traced_parts`, laid out as a `Response` has them."""

    columns: Floats
    parts: Mapping[Part, Floats]


def along_axis(part: Part, forces: Floats, axis: int, overturning: bool) -> Floats:
    """Only the components that go with sway along that axis of the bent."""
    kept = np.zeros(5)
    kept[[AXIAL, SHEAR + part.axis(axis), MOMENT + part.axis(axis)]] = overturning, 1, 1
    return np.asarray(forces * kept)


def combined(sway: BentSway, demand: BentDemand) -> Elastic:
    """The analysis's, along both axes and under both directions of shaking."""
    parts = {part: demand.in_part(part) for part in sway.bent.traced_parts}
    return Elastic(demand.combined(lambda response: response.forces), parts)


def _in_proportion(sway: BentSway, push: PushoverResult) -> Elastic:
    demand, columns = sway.demand or 0.0, np.zeros((sway.bent.columns, 2, 5))
    reach = min(demand, push.yield_displacement or push.capacity)

    def added(values: Floats) -> Floats:
        return np.asarray((demand / reach if reach else 0.0) * np.abs(push.at(reach, values) - values[0]))

    columns[..., AXIAL], columns[..., SHEAR + sway.axis] = added(push.axial)[:, None], added(push.column_shear)[:, None]
    columns[..., MOMENT + sway.axis] = added(push.end_moments)
    return Elastic(columns, {part: added(own) for part, own in push.part_forces.items()})


def of_sway(sway: BentSway, push: PushoverResult) -> Elastic:
    """Along its own axis. For a demand that the project gives, the push's before its first hinge, in proportion."""
    if not (sway.is_analysed and sway.bent_demand) or sway.is_restrained_by_deck:
        return _in_proportion(sway, push)
    # Otherwise the overturning comes from the other direction, which has its own check.
    overturning = sway.bent.is_frame(sway.direction) or bool(sway.context.skew(sway.bent))
    whole, kept = combined(sway, sway.bent_demand), np.zeros(5)
    kept[[AXIAL, SHEAR + sway.axis, MOMENT + sway.axis]] = overturning, 1, 1
    parts = {part: along_axis(part, own, sway.axis, overturning) for part, own in whole.parts.items()}
    return Elastic(whole.columns * kept, parts)


def under(sway: BentSway, shaking: Direction) -> Elastic:
    """Along both axes, under one of its `leading` directions of shaking."""
    if sway.bent_demand and not sway.takes_demands_together:
        response = sway.bent_demand.design[shaking]
        return Elastic(response.forces, response.parts)
    each = [of_sway(one, push) for one in (sway, sway.partner or sway) for push in one.pushes]
    parts = {part: np.max([own.parts[part] for own in each], axis=0) for part in sway.bent.traced_parts}
    return Elastic(np.max([own.columns for own in each], axis=0), parts)
