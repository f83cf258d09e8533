"""Elastic forces as design forces: in the sense of a push, and with the dead load."""

from dataclasses import replace
from typing import Any

import numpy as np

from pushover.analysis.design_forces import DesignForces, PartForces
from pushover.analysis.overstrength import load_height
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.results import AXIAL, MOMENT, SHEAR
from pushover.assessment.forces.elastic import Elastic
from pushover.assessment.forces.senses import senses_of
from pushover.assessment.forces.sway import BentSway
from sections.arrays import Floats

_NOISE = 1e-4  # of the axial force


def _overturning_senses(sway: BentSway, push: PushoverResult) -> Floats:
    """Of each column's elastic axial force. Along the bridge it comes from the sway across, in either sense."""
    return senses_of(push.axial[1] - push.axial[0]) * sway.bent.overturns(sway.direction)


def seismic(sway: BentSway, push: PushoverResult, elastic: Elastic) -> DesignForces:
    """With the dead load in the axial forces alone."""
    forces, senses = elastic.columns, _overturning_senses(sway, push)
    lifted = np.where(senses, senses, [push.sense * column.x for column in sway.bent.members]) < 0
    added = forces[:, 0, AXIAL] * np.where(lifted, -1, 1)
    return DesignForces(
        sense=push.sense,
        top_moment=tuple((forces[:, 1, MOMENT + sway.axis] * sway.analysis.case.top_hinges).tolist()),
        base_moment=tuple(forces[:, 0, MOMENT + sway.axis].tolist()),
        shear=tuple(forces[..., SHEAR + sway.axis].max(axis=1).tolist()),
        axial=tuple((added + [loaded.axial for loaded in sway.columns]).tolist()),
        overturning=tuple(added.tolist()),
        load_height=load_height(sway.analysis.case),
    )


def _in_part(dead: Floats, added: Floats, axis: int) -> PartForces:
    """The envelope of both senses."""
    whole = np.abs(dead) + added
    low, high = whole[:, MOMENT + axis].tolist()
    least, greatest = (dead - added)[:, AXIAL].min(), (dead + added)[:, AXIAL].max()
    return PartForces(float(whole[:, SHEAR + axis].max()), (low, high), float(least), float(greatest))


def with_dead_load(sway: BentSway, push: PushoverResult, elastic: Elastic, adverse: bool = False) -> DesignForces:
    """With the moments and shears that gravity has already put in the columns; `adverse` where they never relieve."""
    added, (base, top) = seismic(sway, push, elastic), push.end_moments[0].T
    dead = {"base_moment": base, "top_moment": top, "shear": push.column_shear[0]}
    totals: dict[str, Any] = {
        key: tuple(np.abs((np.abs(own) if adverse else own) + getattr(added, key)).tolist())
        for key, own in dead.items()
    }
    parts = {
        part: _in_part(push.part_forces[part][0], elastic.parts[part], part.axis(sway.axis))
        for part in (sway.bent.parts(sway.direction) if elastic.parts else ())
    }
    return replace(added, parts=parts, **totals)


def overturned_back(sway: BentSway, push: PushoverResult, forces: DesignForces) -> list[DesignForces]:
    """With the overturning reversed in each column that has no sense of its own. Its `parts` hold both already."""
    back = np.where(_overturning_senses(sway, push), 0.0, forces.overturning)
    if not (np.abs(back) > _NOISE * np.abs(forces.axial)).any():
        return []
    axial, overturning = (tuple((own - 2 * back).tolist()) for own in (forces.axial, forces.overturning))
    return [replace(forces, axial=axial, overturning=overturning)]
