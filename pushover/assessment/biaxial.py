"""What one direction of shaking does along both axes of a skew bent at once."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from pushover.analysis.design_forces import DesignForces
from pushover.analysis.spectrum.results import SHEAR
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.forces.elastic import under
from pushover.assessment.forces.records import as_shaken
from pushover.assessment.forces.totals import with_dead_load
from pushover.model.directions import Direction

_ARC_STEP = math.radians(10)  # misses a peak between two points by 0.4% at most


class ForcePair(NamedTuple):
    """Forces that act at once along a sway's axis and its partner's. `push` counts among that sway's `pushes`."""

    push: int
    own: DesignForces
    cross: DesignForces


def coupled(sway: DirectionAssessment) -> list[Direction]:
    """The directions of shaking that this sway answers for, and that move the bent along its other axis too."""
    return [shaking for shaking, (_, cross) in sway.leading.items() if cross]


def overstrength_shear(sway: DirectionAssessment) -> float:
    return max(sum(mechanism.shear) for mechanism in sway.overstrength)


def _is_lesser(sway: DirectionAssessment, shaking: Direction) -> bool:
    """Whether this shaking leaves the bent elastic, and another brings it to overstrength along this axis."""
    if sway.rules.protected_forces == "overstrength" or sway.is_restrained_by_deck or sway.yields_under(shaking):
        return False
    return sway.equivalent(shaking) < max(map(sway.equivalent, sway.leading))


def cross_share(sway: DirectionAssessment, partner: DirectionAssessment, shaking: Direction) -> float:
    """The most of its overstrength that the other axis takes, while that shaking yields the bent along this one.

    The pair lies on the ellipse through the two overstrengths, and may turn as far as the elastic forces point. A
    shaking too weak to reach the ellipse turns it only as far as its own force across.
    """
    forces = under(sway, shaking).columns
    own, cross = (forces[:, 0, SHEAR + one.axis].sum() / overstrength_shear(one) for one in (sway, partner))
    reach = 1.0 if _is_lesser(sway, shaking) else min(1.0, math.hypot(own, cross))
    return float(min(1.0, cross / reach)) if cross else 0.0


def shares_on_arc(
    sway: DirectionAssessment, partner: DirectionAssessment, shaking: Direction
) -> list[tuple[float, float]]:
    """Of both overstrengths, from this axis round to `cross_share`: what adds up their effects peaks on the way."""
    end = math.asin(cross_share(sway, partner, shaking))
    angles = np.linspace(0, end, max(1, math.ceil(end / _ARC_STEP)) + 1)[1:]
    return [(math.cos(angle), math.sin(angle)) for angle in angles.tolist()]


def _scaled(mechanism: DesignForces, factor: float) -> DesignForces:
    def times(values: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(factor * value for value in values)

    return replace(
        mechanism,
        top_moment=times(mechanism.top_moment),
        base_moment=times(mechanism.base_moment),
        shear=times(mechanism.shear),
        overturning=times(mechanism.overturning),
        rules=(),
        parts={part: own._replace(shear=factor * own.shear, rules=()) for part, own in mechanism.parts.items()},
    )


def force_pairs(sway: DirectionAssessment) -> Iterator[ForcePair]:
    """In every sense of both axes, each pair with the axial forces of the two together."""
    if (partner := sway.partner) is None:
        return
    dead = np.array([loaded.axial for loaded in sway.columns])
    for shaking in coupled(sway):
        sets = [
            [
                [_scaled(one, along) for one in sway.capacity_forces],
                [_scaled(one, across) for one in partner.overstrength],
            ]
            for along, across in (() if sway.is_elastic_design else shares_on_arc(sway, partner, shaking))
        ]
        if sway.is_shaken and not sway.takes_demands_together:
            sets.append([[as_shaken(one, push, shaking) for push in one.pushes] for one in (sway, partner)])
        elif sway.is_elastic_design:
            elastic = under(sway, shaking)
            sets.append([[with_dead_load(one, push, elastic) for push in one.pushes] for one in (sway, partner)])
        for owns, crosses in sets:
            for (number, own), cross in product(enumerate(owns), crosses):
                axial = tuple((dead + (own if sway.direction == "transverse" else cross).overturning).tolist())
                yield ForcePair(number, replace(own, axial=axial), replace(cross, axial=axial))
