"""The bilinear forms of M-φ curves. Each row of an array is one curve."""

from typing import Literal, get_args

import numpy as np

from sections.arrays import Floats
from sections.errors import SectionError
from sections.solver.fibres import Fibres
from sections.solver.moment_curvature import Traces
from sections.solver.resultants import SectionIntegrator
from sections.text import Text

BilinearFit = Literal["flat", "sloping", "nominal"]
_FITS = get_args(BilinearFit)

# CUMBIA's: concrete yields at this multiple of f'c/Ec, and the nominal moment is at the earlier of two strains.
_CONCRETE_YIELD = 1.8
_NOMINAL_COVER_STRAIN = 0.004
_NOMINAL_BAR_STRAIN = 0.015


def _area(curvature: Floats, moment: Floats) -> Floats:
    return np.asarray(np.vecdot(curvature[:, 1:] - curvature[:, :-1], moment[:, 1:] + moment[:, :-1]) / 2)


def equal_area(curvature: Floats, moment: Floats, yield_index: int) -> tuple[Floats, Floats]:
    """Yield curvature and plastic moment of each row's curve; NaN where it has no bilinear form.

    The first line runs from the origin through first yield, and the second is flat up to the curve's end. The areas are
    balanced from first yield onward, as AASHTO 8.5 draws it: before that the line replaces the curve.
    """
    first_curvature, first_moment, end = curvature[:, yield_index], moment[:, yield_index], curvature[:, -1]
    stiffness = np.where(first_moment > 0, first_moment / first_curvature, np.nan)
    beyond = _area(curvature[:, yield_index:], moment[:, yield_index:])
    area = first_moment * first_curvature / 2 + beyond
    yield_curvature = end - np.sqrt(np.maximum(end**2 - 2 * area / stiffness, 0.0))
    yield_curvature = np.where(yield_curvature > 0, yield_curvature, np.nan)
    return yield_curvature, stiffness * yield_curvature


def sloping(curvature: Floats, moment: Floats, yield_index: int) -> tuple[Floats, Floats]:
    """XTRACT's effective yield: through first yield, ending on the ultimate point, and keeping the whole area.

    A curve that softens would put the corner above any moment that the section reaches; it stops at the peak. One
    that is nearly all hardening, close to pure tension, would put it at the origin; it stops at half of first yield.
    """
    first_moment, end, last = moment[:, yield_index], curvature[:, -1], moment[:, -1]
    stiffness = np.where(first_moment > 0, first_moment / curvature[:, yield_index], np.nan)
    above_chord = 2 * _area(curvature, moment) - last * end
    room = stiffness * end - last
    knee = np.divide(above_chord, room, out=end.copy(), where=room > 1e-9 * np.abs(last))
    knee = np.clip(knee, curvature[:, yield_index] / 2, np.minimum(end, moment.max(axis=1) / stiffness))
    return knee, stiffness * knee


def _first_reaching(usage: Floats, values: Floats) -> Floats:
    """The value where each row's usage first reaches 1; its last if it never does."""
    reached = usage >= 1
    after = np.where(reached.any(axis=1), reached.argmax(axis=1), usage.shape[1] - 1)
    rows, before = np.arange(len(usage)), np.maximum(after - 1, 0)
    low, high = usage[rows, before], usage[rows, after]
    part = np.minimum(np.divide(1 - low, high - low, out=np.ones_like(low), where=high > low), 1.0)
    return np.asarray(values[rows, before] + part * (values[rows, after] - values[rows, before]))


def _nominal(fibres: Fibres, traces: Traces, curvature: Floats, angle: float) -> tuple[Floats, Floats]:
    """Priestley's, as CUMBIA has it: the line through first yield, carried on to the nominal moment."""
    states, concrete = traces.curve, fibres.section.concrete
    skews, which = np.unique(np.nan_to_num(states.skew), return_inverse=True)
    bending = SectionIntegrator(fibres, angle + skews[:, None])
    cover, bar = (
        states.centre + states.curvature * depth[:, 0][which.reshape(curvature.shape)]
        for depth in (bending.top, bending.lowest_bar)
    )
    elastic = slice(traces.yield_index + 1)
    yielding = cover[:, elastic] / (_CONCRETE_YIELD * concrete.fc / concrete.Ec)
    first_curvature, first_moment = (_first_reaching(yielding, row[:, elastic]) for row in (curvature, states.moment))
    nominal = _first_reaching(np.maximum(cover / _NOMINAL_COVER_STRAIN, -bar / _NOMINAL_BAR_STRAIN), states.moment)
    exists = (first_curvature > 0) & (first_moment > 0) & (nominal > 0) & ~np.isnan(states.moment).any(axis=1)
    nominal = np.where(exists, nominal, np.nan)
    return np.minimum(first_curvature * nominal / np.where(exists, first_moment, 1.0), curvature[:, -1]), nominal


def corner(fit: BilinearFit, fibres: Fibres, traces: Traces, curvature: Floats, angle: float) -> tuple[Floats, Floats]:
    """Each curve's yield curvature and moment; NaN where it has no bilinear form.

    Args:
        curvature: That of the traces, whole or in the plane of the moment.
        angle: Of the moment, radians.
    """
    if fit not in _FITS:
        raise SectionError(
            Text("must be one of {known}, got {given!r}").fill(known=", ".join(_FITS), given=fit),
            "fit",
        )
    if fit == "nominal":
        return _nominal(fibres, traces, curvature, angle)
    return (equal_area if fit == "flat" else sloping)(curvature, traces.curve.moment, traces.yield_index)
