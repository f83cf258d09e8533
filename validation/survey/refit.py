"""Where fewer hoops raise a capacity through the bilinear fit alone, which is no fault.

A push that P-Δ ends reaches Mp over the axial force. Fewer hoops end the M-φ curve sooner and lower, and the corner
that keeps its area may then be higher, though the section is no stronger.
"""

from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

import pushover
import sections
from survey.dice import Table

_CLOSE = 1e-3


class Fitted(NamedTuple):
    corner: float
    peak: float


def fitted(curve: sections.MomentCurvature, fit: str) -> Fitted:
    """From the curve's points alone, by a search for equal areas; the product has closed forms."""
    first, end = curve.first_yield, curve.ultimate
    points = np.array([curve.curvature, curve.moment]).T
    if fit == "flat":  # the line stands for the curve up to first yield
        points = np.array([(0.0, 0.0), (first.curvature, first.moment), *points[points[:, 0] > first.curvature]])
    area, peak = np.trapezoid(points[:, 1], points[:, 0]), float(curve.moment.max())

    def excess(corner: float) -> float:
        moments = 0.0, corner, corner if fit == "flat" else end.moment
        return float(np.trapezoid(moments, [0.0, corner * first.curvature / first.moment, end.curvature]) - area)

    return Fitted(brentq(excess, 0.0, peak) if excess(0.0) < 0 < excess(peak) else peak, peak)


def _of_hinges(data: Table, bent: str, way: str) -> tuple[float, list[Fitted]] | None:
    """The capacity, and the fit of each hinge that formed; None unless P-Δ ended a push with idealised hinges."""
    result = pushover.check(pushover.load(data), cross_check=False, side_by_side=False)
    push, fit = (
        getattr(next(one for one in result.bents if one.name == bent), way).analysis.push,
        result.project.analysis.bilinear,
    )
    if (push.limited_by, push.method) != ("p_delta", "idealised") or fit == "nominal":
        return None
    hinges = (one for one in push.hinges if one in push.hinge_order)
    curves = (sections.moment_curvature(one.section, float(one.axial[-1]), float(one.angle[-1])) for one in hinges)
    return push.capacity, [fitted(curve, fit) for curve in curves]


def by_the_fit(first: Table, second: Table, bent: str, way: str) -> str | None:
    """The evidence: no hinge's peak moment has risen, and the capacity has risen no more than a corner has."""
    before, after = _of_hinges(first, bent, way), _of_hinges(second, bent, way)
    if not (before and after and before[1]) or len(before[1]) != len(after[1]):
        return None
    corner, peak = (np.array(after[1]) / np.array(before[1])).max(axis=0) - 1
    rise = after[0] / before[0] - 1
    if peak > _CLOSE or rise > corner + _CLOSE:
        return None
    return f"it changes by {rise:+.2%}, the corner by {corner:+.2%} and the peak by {peak:+.2%}"
