"""Whether the design earthquake yields a bent: by its sway, by its elastic moments, or under the records."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple, TypeVar

import numpy as np

from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.results import AXIAL, MOMENT
from pushover.assessment.forces.elastic import Elastic, of_sway, under
from pushover.assessment.forces.senses import either, senses_of
from pushover.assessment.forces.sway import BentSway
from pushover.model.directions import Direction
from sections import Section

_Sway = TypeVar("_Sway", bound=BentSway)


class _Face(NamedTuple):
    """Where a hinge can form. Each pair has an axial force and a moment.

    Attributes:
        angle: At which a positive moment bends the section.
        pushed: What the push's first step adds to `dead`; `elastic` is the size of what the earthquake adds.
    """

    section: Section
    angle: float
    dead: Sequence[float]
    pushed: Sequence[float]
    elastic: Sequence[float]


def _faces(sway: BentSway, push: PushoverResult, elastic: Elastic) -> Iterator[_Face]:
    pulled, (before, after) = (push.axial[1] - push.axial[0]).tolist(), push.end_moments[:2].tolist()
    columns = elastic.columns.tolist()
    for hinge in push.hinges:
        end, index = int(hinge.end in ("top", "right")), hinge.column - 1
        if not elastic.parts:
            loaded, dead = sway.columns[index], before[index][end]
            yield _Face(
                loaded.column.section,
                sway.analysis.case.angle + 180 * (end != (push.sense < 0)),
                (loaded.top_axial if end else loaded.axial, dead),
                (pulled[index], after[index][end] - dead),
                (columns[index][0][AXIAL], columns[index][end][MOMENT + sway.axis]),
            )
        elif part := hinge.part:
            axis = part.axis(sway.axis)
            dead, moved = push.part_forces[part][:2, end, [AXIAL, MOMENT + axis]]
            added = elastic.parts[part][end, [AXIAL, MOMENT + axis]]
            yield _Face(part.section, 90.0 * (1 - axis), dead.tolist(), (moved - dead).tolist(), added.tolist())


def _reaches_plastic_moment(sway: BentSway, push: PushoverResult, elastic: Elastic, scale: float = 1.0) -> bool:
    """Whether an elastic moment, times `scale`, reaches Mp at the axial force that goes with it."""
    faces, laws = list(_faces(sway, push, elastic)), sway.analysis.case.laws
    pulls, turns = map(senses_of, np.transpose([face.pushed for face in faces]))
    pulls *= sway.bent.overturns(sway.direction)  # else the sway across changes the axial forces, in either sense
    for face, *senses in zip(faces, pulls.tolist(), turns.tolist(), strict=True):
        for pull, turn in product(*map(either, senses)):
            axial, moment = face.dead[0] + pull * face.elastic[0], face.dead[1] + turn * scale * face.elastic[1]
            law = laws[face.section].covering(axial)  # a push along the bridge needed the dead load alone
            if abs(moment) >= law.at(axial, face.angle + 180 * (moment < 0)).plastic_moment:
                return True
    return False


def _hinged_by_records(sway: BentSway, shaking: Direction) -> bool:
    return bool(sway.records and sway.records.has_hinged(shaking))


def yields_under(sway: BentSway, shaking: Direction) -> bool:
    """As `yields`, for one of its `leading` directions of shaking alone."""
    moved = sway.equivalent(shaking)
    if _hinged_by_records(sway, shaking) or moved >= sway.first_hinge:
        return True
    forces, scale = under(sway, shaking), moved / sway.leading[shaking][0]
    return any(_reaches_plastic_moment(sway, push, forces, scale) for push in sway.pushes)


def yields(sway: BentSway) -> bool:
    if sway.ductility_demand is None or sway.ductility_demand >= sway.first_hinge:
        return True
    return (
        any(_hinged_by_records(sway, shaking) for shaking in sway.leading or [sway.direction])
        or any(_reaches_plastic_moment(sway, push, of_sway(sway, push)) for push in sway.pushes)
        or any(yields_under(sway, shaking) for shaking, (_, cross) in sway.leading.items() if cross)
    )


def scaled(sway: _Sway, demand: BentDemand, scale: float) -> _Sway:
    """Under that multiple of its elastic response."""
    level = demand.level
    assert level
    responses = list(level.responses)
    responses[demand.support] = {
        way: replace(
            own,
            sway=scale * own.sway,
            forces=scale * own.forces,
            parts={part: scale * forces for part, forces in own.parts.items()},
            bending={one: scale * moments for one, moments in own.bending.items()},
        )
        for way, own in demand.design.items()
    }
    level = replace(level, responses=tuple(responses))
    return replace(sway, bent_demand=replace(demand, elastic=replace(demand.elastic, e1=level, design=level)))
