"""The design forces in each storey, segment and tie beam.

`Elastic` holds what an earthquake adds at both ends of each part, as sizes, laid out as `part_forces` gives them.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import product

import numpy as np

from codes.common.capacity_design import part_shear_with_inertia
from pushover.analysis.design_forces import DesignForces, PartForces
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.results import AXIAL, MOMENT, SHEAR
from pushover.assessment.senses import either, senses_of
from pushover.model.directions import DIRECTIONS
from pushover.model.frame import Part
from sections.arrays import Floats

Elastic = Mapping[Part, Floats]

OWN_INERTIA = 1.05  # up to which the codes' M/H stands for a column's shear
_RIGID = 0.01  # of the mechanism's sway


def in_proportion(push: PushoverResult, demand: float) -> Elastic:
    """Those of the push before its first hinge, scaled to the demand."""
    reach = min(demand, push.yield_displacement or push.capacity)
    scale = demand / reach if reach else 0.0
    return {part: scale * np.abs(push.at(reach, own) - own[0]) for part, own in push.part_forces.items()}


def along_axis(part: Part, forces: Floats, axis: int, overturning: bool) -> Floats:
    """Only the components that go with sway along that axis of the bent."""
    kept = np.zeros(5)
    kept[[AXIAL, SHEAR + part.axis(axis), MOMENT + part.axis(axis)]] = overturning, 1, 1
    return np.asarray(forces * kept)


def with_dead_load(push: PushoverResult, parts: Iterable[Part], elastic: Elastic, axis: int) -> dict[Part, PartForces]:
    found = {}
    for part in parts:
        dead, added, own = push.part_forces[part][0], elastic[part], part.axis(axis)
        whole = np.abs(dead) + added
        low, high = whole[:, MOMENT + own].tolist()
        least, greatest = (dead - added)[:, AXIAL].min(), (dead + added)[:, AXIAL].max()
        found[part] = PartForces(float(whole[:, SHEAR + own].max()), (low, high), float(least), float(greatest))
    return found


def reaches_plastic_moment(case: PushCase, push: PushoverResult, elastic: Elastic, axis: int, scale: float = 1) -> bool:
    """Whether an elastic moment, times `scale`, reaches Mp at any hinge, in the sense of that push."""
    places = [(hinge.part, int(hinge.end in ("top", "right"))) for hinge in push.hinges if hinge.part]
    steps = np.array([push.part_forces[part][:2, end, [AXIAL, MOMENT + part.axis(axis)]] for part, end in places])
    pulls, turns = map(senses_of, (steps[:, 1] - steps[:, 0]).T)
    pulls *= case.bent.overturns(DIRECTIONS[axis])  # else the sway across changes the axial forces, in either sense
    for (part, end), dead, *senses in zip(places, steps[:, 0], pulls, turns, strict=True):
        added = elastic[part][end, [AXIAL, MOMENT + part.axis(axis)]] * [1, scale]
        for signs in product(*map(either, senses)):
            axial, bending = (dead + added * signs).tolist()
            angle = 90.0 * (1 - part.axis(axis)) + 180 * (bending < 0)
            if abs(bending) >= case.laws[part.section].covering(axial).at(axial, angle).plastic_moment:
                return True
    return False


def _raised(own: PartForces, shear: float, mean: float) -> PartForces:
    if not mean or shear / mean <= OWN_INERTIA:
        return own
    rule = part_shear_with_inertia(shear=own.shear, elastic_shear=shear, mean_shear=mean)
    return own._replace(shear=rule.value, rules=(*own.rules, rule))


def _under_one(mechanism: DesignForces, elastic: Elastic, yields: bool, axis: int) -> dict[Part, PartForces]:
    shears = {part: elastic[part][:, SHEAR + part.axis(axis)] for part in mechanism.parts}
    if not yields:
        return {part: own._replace(shear=float(shears[part].max())) for part, own in mechanism.parts.items()}

    def in_storey(part: Part) -> tuple[float, float]:
        """Its elastic shear, and the one that it would have if all the load were at the top."""
        own = {p: f for p, f in mechanism.parts.items() if not p.is_beam and p.clear.column == part.clear.column}
        work = sum(f.drift * f.shear for f in own.values())
        scale = sum(f.drift * float(shears[p].mean()) for p, f in own.items()) / work if work else 0.0
        return float(shears[part].max()), scale * mechanism.parts[part].shear

    # A tie beam that hinges can deliver no more.
    return {
        part: own if part.is_beam and own.hinged else _raised(own, *in_storey(part))
        for part, own in mechanism.parts.items()
    }


def with_inertia(mechanism: DesignForces, cases: Iterable[tuple[Elastic, bool]], axis: int) -> DesignForces:
    """The pier's own inertia adds shear low down. Each case has its elastic forces, and whether it yields the bent."""
    options = [mechanism.parts, *(_under_one(mechanism, elastic, yields, axis) for elastic, yields in cases)]
    parts = {part: max((one[part] for one in options), key=lambda own: own.shear) for part in mechanism.parts}
    lowest, moments = [], list(mechanism.base_moment)
    for index in range(len(moments)):
        own = [part for part in parts if not part.is_beam and part.clear.column == index + 1]
        lowest.append(parts[own[0]])
        # Below the lowest hinge, nothing limits the moment that the added shear brings to a fixed base.
        for part in own if moments[index] > _RIGID * max(parts[own[0]].moments) else ():
            if parts[part].hinged and parts[part].drift > _RIGID:
                break
            moments[index] += (parts[part].shear - mechanism.parts[part].shear) * (part.end - part.start)
    shears, rules = tuple(own.shear for own in lowest), tuple(own.rules for own in lowest)
    return replace(mechanism, parts=parts, shear=shears, rules=rules, base_moment=tuple(moments))
