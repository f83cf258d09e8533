"""The design forces at the head of each footing. Those that act at once make one load."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.common.capacity_design import foundation_shear
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.results import SHEAR, Response
from pushover.assessment.biaxial import coupled, shares_on_arc
from pushover.assessment.direction import DirectionAssessment
from pushover.structure.piling import HeadLoad, Piling
from sections.arrays import Floats

_ROUND_OFF = 1e-6  # of the shear along the shaking, in that across it
_ONE_MODE = -0.9  # of the correlation between a shear and a moment


class FootingLoad(NamedTuple):
    """`heads` has the forces across the bridge and those along it."""

    footing: int
    axial: float
    heads: tuple[HeadLoad, ...]
    rules: tuple[Rule, ...] = ()


class _Plane(NamedTuple):
    """Along one axis. `added` is the axial force that the sway causes."""

    added: float
    head: HeadLoad
    rules: tuple[Rule, ...] = ()


def weight_above_ground(sway: DirectionAssessment, piling: Piling) -> tuple[float, float]:
    """Of one footing's pile cap, and of its free length."""
    cap, pile, unit_weight = sway.bent.foundation.cap, piling.pile, sway.context.analysis.acting_weight
    free = piling.count * pile.section.outline.area * pile.free_length
    return unit_weight * (cap.volume if cap else 0.0), unit_weight * free


def with_own_inertia(sway: DirectionAssessment, piling: Piling, head: HeadLoad) -> tuple[HeadLoad, tuple[Rule, ...]]:
    """The pile cap and the free length move with the ground."""
    hazard, (cap, free) = sway.context.hazard, weight_above_ground(sway, piling)
    spectrum = hazard and (hazard.e1 if sway.under_e1 else hazard.design)
    if not (spectrum and cap + free):
        return head, ()
    ground = spectrum.acceleration(0.0)
    rule = foundation_shear(sway.context.code, shear=head.shear, weight=cap + free, acceleration=ground)
    return HeadLoad(rule.value, head.moment + ground * cap * piling.cap_depth / 2), (rule,)


def on_pile_cap(sway: DirectionAssessment, piling: Piling, forces: DesignForces) -> HeadLoad:
    """What all the columns bring to its soffit, in the sense of their sway."""
    levers = [column.x * (sway.axis == 0) for column in sway.bent.members]
    shear, tipping = sum(forces.shear), forces.sense * float(np.dot(forces.axial, levers))
    return HeadLoad(shear, sum(forces.base_moment) + shear * piling.cap_depth + tipping)


def _dead(sway: DirectionAssessment, footing: int) -> float:
    return float(sway.pushes[0].footings[0, footing, 0])


def _at_overstrength(sway: DirectionAssessment, piling: Piling, footing: int, bare: bool = False) -> Iterator[_Plane]:
    """`bare` leaves out the inertia of the pier and of the footing."""
    shared = sway.bent.foundation.group is not None
    for forces, mechanism in zip(sway.overstrength if bare else sway.capacity_forces, sway.overstrength, strict=True):
        rules = forces.rules[footing] if forces.rules else ()
        if mechanism.footings is not None:
            # A tie beam can turn the moment at a pile's head one way and then the other, as its hinges form.
            path, own = mechanism.footings[:, footing], slice(None) if shared else slice(footing, footing + 1)
            shear = sum(forces.shear[own]) - sum(mechanism.shear[own])
            moment = sum(forces.base_moment[own]) - sum(mechanism.base_moment[own]) + shear * piling.cap_depth
            steps = {len(path) - 1, *path.argmax(axis=0).tolist(), int(path[:, 2].argmin())}
            share = np.abs(path[:, 1]) / np.abs(path[:, 1]).max()
            states = [path[step] + share[step] * np.array([0.0, shear, moment]) for step in sorted(steps)]
            planes = [_Plane(float(n - path[0, 0]), HeadLoad(float(v), float(m))) for n, v, m in states]
        elif shared:
            lift = sum(forces.overturning) if sway.bent.is_monolithic else 0.0
            planes = [_Plane(lift, on_pile_cap(sway, piling, forces))]
        else:
            planes = [_Plane(forces.overturning[footing], HeadLoad(forces.shear[footing], forces.base_moment[footing]))]
        for plane in planes:
            head, inertia = (plane.head, ()) if bare else with_own_inertia(sway, piling, plane.head)
            yield _Plane(plane.added, head, (*rules, *inertia))


def _in_proportion(sway: DirectionAssessment, piling: Piling, push: PushoverResult, footing: int) -> _Plane:
    """The forces of the push before its first hinge, scaled to a demand that the project gives."""
    demand, path = sway.demand or 0.0, push.footings[:, footing]
    reach = min(demand, push.yield_displacement or push.capacity)
    added = (push.at(reach, path) - path[0]) * (demand / reach if reach else 0.0)
    return _Plane(float(added[0]), *with_own_inertia(sway, piling, HeadLoad(*(path[0] + added)[1:].tolist())))


def _second_order(sway: DirectionAssessment, response: Response) -> float:
    """On the spectrum analysis's moments, which leave out the columns' P-Δ."""
    shears = response.forces[:, 0, SHEAR : SHEAR + 2].sum(axis=0)
    shear = float(shears[sway.axis])
    if not (sway.context.analysis.p_delta and shear > _ROUND_OFF * shears.max()):
        return 1.0
    softening = sum(max(one.axial, 0.0) / (one.column.height + sway.bent.cap_half_depth) for one in sway.columns)
    softening *= not sway.is_shaken  # a time history has that already
    offset = sway.isolator_moment / min(column.height + sway.bent.cap_half_depth for column in sway.bent.members)
    return 1 + (softening * float(response.sway[sway.axis]) + offset) / shear


def _from_spectrum(sway: DirectionAssessment, footing: int, response: Response, peaks: Floats) -> Iterator[_Plane]:
    """The peaks act together, with the dead load's forces in either sense."""
    factor, correlation = _second_order(sway, response), response.footing_senses[footing, sway.axis]
    axial, shear, moment = peaks[footing, [0, 1 + sway.axis, 3 + sway.axis]] * [factor, 1.0, factor]
    axial *= sway.bent.is_frame(sway.direction)  # overturning comes from sway across the bridge
    _, dead_shear, dead_moment = sway.pushes[0].footings[0, footing]
    senses = (1,) if correlation >= 0 else (-1,) if correlation < _ONE_MODE else (1, -1)
    for sense, dead, pull in product(senses, (1, -1), (1, -1)):
        head = HeadLoad(float(shear + dead * dead_shear), float(sense * moment + dead * dead_moment))
        yield _Plane(float(pull * axial), head)


def _elastic(sway: DirectionAssessment, piling: Piling, footing: int, response: Response | None = None) -> list[_Plane]:
    """Under one direction of shaking, or with no `response` under both combined."""
    demand = sway.bent_demand
    if (
        demand is None
        or not sway.is_analysed
        or (sway.is_restrained_by_deck and not sway.is_shaken)
        or (response and sway.takes_demands_together)
    ):
        return [_in_proportion(sway, piling, push, footing) for push in sway.pushes]
    peaks = response.footings if response else demand.combined(lambda one: one.footings)
    return list(_from_spectrum(sway, footing, response or demand.design[sway.direction], peaks))


def _scaled(plane: _Plane, factor: float) -> _Plane:
    return _Plane(factor * plane.added, HeadLoad(*(factor * value for value in plane.head)))


def _load(sway: DirectionAssessment, footing: int, own: _Plane, cross: _Plane | None = None) -> FootingLoad:
    cross = cross or _Plane(0.0, HeadLoad())
    heads = (own.head, cross.head)[:: -1 if sway.axis else 1]
    return FootingLoad(footing, _dead(sway, footing) + own.added + cross.added, heads, own.rules)


def _on_a_skew(sway: DirectionAssessment, piling: Piling, footing: int) -> Iterator[FootingLoad]:
    if (partner := sway.partner) is None:
        return
    for shaking in coupled(sway):
        pairs: list[tuple[_Plane, ...]] = []
        if sway.is_elastic_design or (sway.is_shaken and not sway.takes_demands_together):
            response = sway.bent_demand.design.get(shaking) if sway.bent_demand else None
            pairs += product(*(_elastic(one, piling, footing, response) for one in (sway, partner)))
        if not sway.is_elastic_design:
            owns = list(_at_overstrength(sway, piling, footing))
            crosses = list(_at_overstrength(partner, piling, footing, bare=True))
            pairs += [
                (_scaled(own, along), _scaled(cross, across))
                for (along, across), own, cross in product(shares_on_arc(sway, partner, shaking), owns, crosses)
            ]
        for own, cross in pairs:
            # A symmetric frame is pushed one way only, and each pile can be on either side of the other way.
            for sense in (1, -1) if len(partner.pushes) == 1 and cross.added else (1,):
                yield _load(sway, footing, own, cross._replace(added=sense * cross.added))


def design_loads(sway: DirectionAssessment, piling: Piling) -> Iterator[FootingLoad]:
    """Those of overstrength or of the analysis, or both, as the columns' shear takes them."""
    for footing in range(piling.footings):
        planes = [] if sway.is_elastic_design else list(_at_overstrength(sway, piling, footing))
        planes += _elastic(sway, piling, footing) if sway.is_elastic_design or sway.is_shaken else []
        yield from (_load(sway, footing, plane) for plane in planes)
        yield from _on_a_skew(sway, piling, footing)


def e1_loads(sway: DirectionAssessment, piling: Piling, response: Response) -> Iterator[FootingLoad]:
    """Under one direction of shaking, with what it does along the bent's other axis."""
    for footing in range(piling.footings):
        owns, partner = _from_spectrum(sway, footing, response, response.footings), sway.partner
        crosses = list(_from_spectrum(partner, footing, response, response.footings)) if partner else []
        yield from (_load(sway, footing, *pair) for pair in product(owns, crosses or [_Plane(0.0, HeadLoad())]))
