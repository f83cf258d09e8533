"""Bilinear M-φ over a range of axial forces, solved in one batch: what a hinge needs as its load changes."""

import math
from dataclasses import dataclass

import numpy as np

from sections.analysis.bilinear import BilinearFit, corner
from sections.arrays import Floats
from sections.reinforced.section import Section
from sections.solver.fibres import fibres_of
from sections.solver.moment_curvature import CONCRETE_LIMIT, STEEL_LIMIT, trace

_POINTS = 36
_AIM_TOLERANCE = 2e-3  # radians; a miss this small changes the moment by a few parts in ten thousand


@dataclass(frozen=True, eq=False, kw_only=True)
class Backbones:
    """One entry for each axial force that has a curve. Curvatures are those in the plane of the moment.

    The ultimate curvature is the smaller of the two limits, which are kept apart because each is smooth in the force.
    """

    axial: Floats
    plastic_moment: Floats
    peak_moment: Floats
    yield_curvature: Floats
    concrete_curvature: Floats
    steel_curvature: Floats


def backbones(
    section: Section, axial: Floats, angle: float, refine: int = 1, *, fit: BilinearFit = "flat"
) -> Backbones:
    """`axial` is in N and `angle`, that of the moment, in degrees."""
    fibres = fibres_of(section, refine)
    axial = axial[(axial > fibres.tension) & (axial < fibres.squash)]
    # Heavy loads take the slow search, which the others are spared.
    batches = [
        part for part in (axial[axial <= fibres.softening_force], axial[axial > fibres.softening_force]) if len(part)
    ]
    columns = [np.empty((6, 0))]
    for batch in batches:
        traces = trace(fibres, batch, math.radians(angle), _POINTS * refine, _AIM_TOLERANCE)
        curvature, moment = traces.curve.curvature_in_plane, traces.curve.moment
        yield_curvature, plastic_moment = corner(fit, fibres, traces, curvature, math.radians(angle))
        ultimate = curvature[:, -1]
        limits = [
            np.where(governs, ultimate, np.where(np.isnan(limit), 2 * ultimate, np.maximum(limit, ultimate)))
            for governs, limit in (
                (traces.concrete_governs, traces.keys.curvature_in_plane[:, CONCRETE_LIMIT]),
                (~traces.concrete_governs, traces.keys.curvature_in_plane[:, STEEL_LIMIT]),
            )
        ]
        columns.append(np.array([batch, plastic_moment, moment.max(axis=1), yield_curvature, *limits]))
    table = np.concatenate(columns, axis=1)
    axial, plastic, peak, yielding, concrete, steel = table[:, ~np.isnan(table).any(axis=0)]
    return Backbones(
        axial=axial,
        plastic_moment=plastic,
        peak_moment=peak,
        yield_curvature=yielding,
        concrete_curvature=concrete,
        steel_curvature=steel,
    )
