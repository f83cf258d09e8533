"""The ductility that a displacement asks of a column, and the magnifier that may rest on it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from codes import Rule
from codes.base.facts import ColumnResponse, HingeCurvature
from pushover.analysis.gravity import beam_stiffness
from pushover.analysis.pushover.record import HingeHistory, PushoverResult
from pushover.assessment.direction import DirectionAssessment
from pushover.model.frame import Part

_SETTLED = 1e-3


def _curvature(push: PushoverResult, hinge: HingeHistory, displacement: float) -> float:
    """Past the capacity, it goes on at its mean rate since the hinge formed."""
    start = hinge.yield_displacement or 0.0
    if displacement <= push.capacity or start >= push.capacity:
        return float(push.at(displacement, hinge.curvature))
    rate = (hinge.curvature[-1] - push.at(start, hinge.curvature)) / (push.capacity - start)
    return float(hinge.curvature[-1] + rate * (displacement - push.capacity))


def _response(
    sway: DirectionAssessment, push: PushoverResult, hinges: Sequence[HingeHistory], span: float, displacement: float
) -> ColumnResponse:
    def stiffness(hinge: HingeHistory) -> float:
        if hinge.member == "tie_beam":
            return beam_stiffness(hinge.section, sway.context)
        sense = sway.analysis.case.bending_sense(push.sense)
        return sway.columns[hinge.column - 1].stiffness(sway.direction, hinge.section, sense)

    return ColumnResponse(
        displacement=displacement,
        yield_displacement=min(filter(None, (hinge.yield_displacement for hinge in hinges)), default=push.capacity),
        shear_span=span,
        hinges=tuple(
            HingeCurvature(
                _curvature(push, hinge, displacement),
                float(np.interp(displacement, push.displacement, hinge.plastic_moment)) / stiffness(hinge),
                hinge.length,
            )
            for hinge in hinges
        ),
    )


def column_response(sway: DirectionAssessment, push: PushoverResult, index: int, displacement: float) -> ColumnResponse:
    hinges = [hinge for hinge in push.hinges if hinge.column == index + 1 and hinge.member == "column"]
    return _response(sway, push, hinges, sway.shear_span(sway.columns[index].column), displacement)


def shaft_response(
    sway: DirectionAssessment, push: PushoverResult, index: int, displacement: float | None
) -> ColumnResponse | None:
    """Of the hinge in the ground under that column; None with no displacement, or where it has none."""
    hinge = next((one for one in push.hinges if one.column == index + 1 and one.member == "pile"), None)
    if displacement is None or hinge is None or (piling := sway.columns[index].piling) is None:
        return None
    response = _response(sway, push, [hinge], hinge.shear_span, displacement)
    if push.method == "fibre":
        return response
    # The pile is stiffer in the model than its cracked section, which lacks that much of its elastic curvature.
    flexibility = 1 / sway.columns[index].stiffness(sway.direction) - 1 / piling.planes[sway.axis].beam.rigidity
    (own,), lacking = response.hinges, float(push.at(displacement, hinge.moment)) * flexibility
    return replace(response, hinges=(own._replace(curvature=own.curvature + lacking),))


def part_response(
    sway: DirectionAssessment, push: PushoverResult, part: Part, displacement: float | None
) -> ColumnResponse | None:
    """Of a storey, segment or tie beam; None with no displacement, or where it has no hinge."""
    hinges = [hinge for hinge in push.hinges if hinge.lies_in(part)]
    if displacement is None or not hinges:
        return None
    return _response(sway, push, hinges, min(hinge.shear_span for hinge in hinges), displacement)


def column_ductility(
    sway: DirectionAssessment, push: PushoverResult, index: int, displacement: float | None
) -> Rule | None:
    """As the code measures it; None where it needs a demand and there is none."""
    response = None if displacement is None else column_response(sway, push, index, displacement)
    return sway.context.code.column_ductility(sway.context.hazard, response)


def part_ductility(
    sway: DirectionAssessment, push: PushoverResult, part: Part, displacement: float | None
) -> Rule | None:
    return sway.context.code.column_ductility(sway.context.hazard, part_response(sway, push, part, displacement))


def _greatest_ductility(sway: DirectionAssessment, displacement: float) -> float:
    rules = (column_ductility(sway, push, i, displacement) for push in sway.pushes for i in range(sway.bent.columns))
    if not sway.bent.is_plain:
        parts = sway.bent.parts(sway.direction)
        rules = (part_ductility(sway, push, part, displacement) for push in sway.pushes for part in parts)
    shafts = (shaft_response(sway, push, i, displacement) for push in sway.pushes for i in range(sway.bent.columns))
    in_ground = (sway.context.code.column_ductility(sway.context.hazard, one) for one in shafts if one)
    return max(rule.value for rule in (*rules, *in_ground) if rule)


def with_iterated_magnifier(sways: list[DirectionAssessment]) -> list[DirectionAssessment]:
    """Where Rd rests on the ductility that it gives. It starts from the code's assumed one, which is the higher."""
    demand = sways[0].bent_demand if sways else None
    if demand is None or not demand.rules.iterated_magnifier:
        return sways
    short = [shaking for shaking in demand.design if (rule := demand.magnifier(shaking)) and rule.value > 1]
    for _ in range(100):
        found = {
            shaking: _greatest_ductility(sway, sway.equivalent(shaking))
            for sway in sways
            for shaking in sway.leading
            if shaking in short and sway.is_analysed
        }
        if all(
            abs(value - demand.ductilities.get(shaking, 0.0)) <= _SETTLED * value for shaking, value in found.items()
        ):
            break
        demand = replace(demand, ductilities=found)
        sways = [replace(sway, bent_demand=demand) for sway in sways]
    return sways
