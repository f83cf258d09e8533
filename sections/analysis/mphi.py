"""The moment-curvature curve of a section under one axial force."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from sections.analysis.bilinear import BilinearFit, corner
from sections.arrays import Floats
from sections.displayed import Displayed
from sections.errors import AxialRangeError, ConvergenceError, SectionError
from sections.reinforced.section import Section
from sections.solver.fibres import Fibres, fibres_of
from sections.solver.moment_curvature import Traces, bending_at, trace
from sections.solver.resultants import SectionIntegrator
from sections.text import Text

MAX_POINTS = 5000
_LEAST_POINTS_FOR_AREA = 60
_LAST_BENDING = 0.98  # of the squash load; nearer to it, what moment is left depends on round-off
_AIM_TOLERANCE = 1e-5  # radians


@dataclass(frozen=True, slots=True)
class CurvePoint:
    """One state of the section. Strains are positive in compression.

    Attributes:
        curvature: The strain gradient, 1/mm.
        moment: About the gross concrete centroid, N mm.
        cover_strain: At the most compressed edge.
        core_strain: At the core's most compressed edge.
        steel_strain: Beside the bar farthest into tension.
        neutral_axis_depth: From the most compressed edge, mm; None with no curvature.
        neutral_axis_angle: The direction of the strain gradient, in degrees counted as the moment's angle is.
    """

    curvature: float
    moment: float
    cover_strain: float
    core_strain: float
    steel_strain: float
    neutral_axis_depth: float | None
    neutral_axis_angle: float

    def to_dict(self) -> dict[str, float | None]:
        return {
            "phi_per_m": self.curvature * 1e3,
            "moment_kNm": self.moment / 1e6,
            "cover_strain": self.cover_strain,
            "core_strain": self.core_strain,
            "steel_strain": self.steel_strain,
            "neutral_axis_mm": self.neutral_axis_depth,
            "neutral_axis_angle_deg": self.neutral_axis_angle,
        }


def _point(values: list[float]) -> CurvePoint:
    curvature, moment, cover, core, steel, angle = values
    return CurvePoint(curvature, moment, cover, core, steel, cover / curvature if curvature else None, angle)


@dataclass(frozen=True, eq=False, kw_only=True)
class MomentCurvature(Displayed):
    """A curve and its bilinear form. N, mm, MPa.

    Attributes:
        plastic_moment: At the corner of the bilinear form, whichever `fit` drew it.
        first_yield_by: ``steel``, or ``concrete`` where the cover's crushing or the curve's end replaces it.
        concrete_limit: Where the core reaches eps_cu (CSI's Phi-Conc); None if it never does.
        steel_limit: Where a bar reaches eps_limit (CSI's Phi-Steel); None if none does. The later of the two
            limits is found with both laws carried on past the earlier, and is no capacity.
        collapses: Whether the curve ends short of eps_cu: where the section sheds its axial force, or at the peak of a
            moment that would otherwise fall to nothing.
    """

    section: Section
    axial: float
    angle: float
    first_yield: CurvePoint
    ultimate: CurvePoint
    concrete_limit: CurvePoint | None
    steel_limit: CurvePoint | None
    yield_curvature: float
    plastic_moment: float
    first_yield_by: Literal["steel", "concrete"]
    limited_by: Literal["concrete", "steel"]
    collapses: bool
    fit: BilinearFit
    _rows: Floats

    @property
    def curvature(self) -> Floats:
        return self._rows[:, 0]

    @property
    def moment(self) -> Floats:
        return self._rows[:, 1]

    @property
    def points(self) -> tuple[CurvePoint, ...]:
        return tuple(map(_point, self._rows.tolist()))

    @property
    def bilinear(self) -> tuple[tuple[float, float], ...]:
        """The three points of the bilinear form, as (curvature, moment)."""
        end = self.plastic_moment if self.fit == "flat" else self.ultimate.moment
        return (0.0, 0.0), (self.yield_curvature, self.plastic_moment), (self.ultimate.curvature, end)

    @property
    def cracked_inertia(self) -> float:
        return self.plastic_moment / (self.section.concrete.Ec * self.yield_curvature)

    @property
    def ductility(self) -> float:
        return self.ultimate.curvature / self.yield_curvature

    def to_dict(self) -> dict[str, Any]:
        core = self.section.require_core().concrete
        conc, steel = self.concrete_limit, self.steel_limit
        return {
            "section": self.section.name,
            "axial_kN": self.axial / 1e3,
            "angle_deg": self.angle,
            "fcc_MPa": core.fcc,
            "eps_cu": core.eps_cu,
            "phi_first_yield_per_m": self.first_yield.curvature * 1e3,
            "m_first_yield_kNm": self.first_yield.moment / 1e6,
            "first_yield_by": self.first_yield_by,
            "bilinear": self.fit,
            "phi_y_per_m": self.yield_curvature * 1e3,
            "mp_kNm": self.plastic_moment / 1e6,
            "phi_u_per_m": self.ultimate.curvature * 1e3,
            "mu_kNm": self.ultimate.moment / 1e6,
            "ec_MPa": self.section.concrete.Ec,
            "i_crack_m4": self.cracked_inertia / 1e12,
            "limited_by": self.limited_by,
            "collapses": self.collapses,
            "first_yield": self.first_yield.to_dict(),
            "ultimate": self.ultimate.to_dict(),
            "concrete_limit": conc.to_dict() if conc else None,
            "steel_limit": steel.to_dict() if steel else None,
            "curve": [point.to_dict() for point in self.points],
        }


def exchanged(curve: MomentCurvature) -> MomentCurvature:
    """The curve with x and y exchanged, which is that of the same section if it `is_alike_both_ways`."""
    angle, rows = (90 - curve.angle) % 360, curve._rows.copy(order="F")
    rows[:, 5] = angle + (curve.angle - rows[:, 5])
    rows.setflags(write=False)
    keys: dict[str, Any] = {
        key: replace(point, neutral_axis_angle=angle + (curve.angle - point.neutral_axis_angle))
        for key, point in vars(curve).items()
        if isinstance(point, CurvePoint)
    }
    return replace(curve, angle=angle, _rows=rows, **keys)


def axial_range(section: Section) -> tuple[float, float]:
    """The forces between which M-φ exists, N: all bars yielding in tension, and the confined squash load."""
    fibres = fibres_of(section, 1)
    return fibres.tension, fibres.squash


def _rows(fibres: Fibres, traces: Traces, angle: float) -> Floats:
    """For each case, a row for each key point and then each of the curve's, as `_point` reads it."""
    centre, curvature, skew, moment = np.concatenate([traces.keys, traces.curve], axis=2)
    bending, rows = bending_at(fibres, math.radians(angle)), np.empty((6, *centre.shape))
    rows[0], rows[1], rows[5] = curvature, moment, angle
    if np.count_nonzero(skew):
        skew = np.where(np.isnan(skew), 0.0, skew)
        bending = SectionIntegrator(fibres, math.radians(angle) + skew.reshape(-1, 1))
        rows[5] += np.degrees(skew)
    depths = np.array([bending.top, bending.core_top, bending.lowest_bar])
    rows[2:5] = centre + curvature * (depths if bending.is_single else depths.reshape(3, *centre.shape))
    rows.setflags(write=False)
    return rows.transpose(1, 2, 0)


def _spent(fibres: Fibres, axial: float, angle: float) -> SectionError:
    return SectionError(
        Text(
            "under {axial:,.1f} kN the section has no strength left to bend at {angle:g}°; with no "
            "bending it carries from {tension:,.1f} kN to {squash:,.1f} kN"
        ).fill(axial=axial / 1e3, angle=angle, tension=fibres.tension / 1e3, squash=fibres.squash / 1e3),
        "axial",
    )


def moment_curvature(
    section: Section,
    axial: float = 0.0,
    angle: float = 0.0,
    points: int = 150,
    *,
    refine: int = 1,
    fit: BilinearFit = "flat",
) -> MomentCurvature:
    """Bend a section to its limit under a constant axial force.

    Args:
        axial: N, compression positive.
        angle: Of the moment, degrees: 0 compresses the +y side and 90 the +x side.
        points: On the curve, the origin, first yield and the ultimate point among them.
        refine: Multiplies the number of integration points in the concrete.
        fit: The bilinear form: ``flat`` (equal areas under a plateau, as the codes have it), ``sloping`` (equal areas,
            ending on the ultimate point, as XTRACT) or ``nominal`` (Priestley's nominal moment, as CUMBIA).

    Raises:
        SectionError: If the section lacks a core, or cannot carry the force while it bends.
    """
    return moment_curvatures(section, [axial], angle, points, refine=refine, fit=fit)[0]


def moment_curvatures(
    section: Section, forces: Sequence[float], angle: float, points: int, *, refine: int, fit: BilinearFit
) -> list[MomentCurvature]:
    """As `moment_curvature` under each axial force, in little more time than one takes."""
    if not 5 <= points <= MAX_POINTS:
        raise SectionError(
            Text("must be from 5 to {most}, got {count}").fill(most=MAX_POINTS, count=points),
            "points",
        )
    if not 1 <= refine <= 16:
        raise SectionError(Text("must be from 1 to 16, got {count}").fill(count=refine), "refine")
    if not math.isfinite(angle):
        raise SectionError(
            Text("must be a number of degrees, got {angle}").fill(angle=angle),
            "angle",
        )
    fibres = fibres_of(section, refine)
    for axial in forces:
        if not fibres.tension < axial < fibres.squash:
            raise AxialRangeError(axial, fibres.tension, fibres.squash)
        if axial > _LAST_BENDING * fibres.squash:
            raise _spent(fibres, axial, angle)

    force, radians = np.array(forces, dtype=float), math.radians(angle)
    traces = trace(fibres, force, radians, points, _AIM_TOLERANCE)
    fine = traces
    if points < _LEAST_POINTS_FOR_AREA:
        fine = trace(fibres, force, radians, _LEAST_POINTS_FOR_AREA, _AIM_TOLERANCE)
    yield_curvature, plastic_moment = corner(fit, fibres, fine, fine.curve.curvature, radians)
    curves = []
    for case, (axial, rows) in enumerate(zip(forces, _rows(fibres, traces, angle), strict=True)):
        if math.isnan(plastic_moment[case] + rows[4:, 1].sum()):
            if 0.5 * fibres.tension < axial < 0.5 * fibres.softening_force and not (rows[:2, 1] <= 0).any():
                raise ConvergenceError(
                    Text("M-φ found no equilibrium under {axial:,.1f} kN at {angle:g}°").fill(
                        axial=axial / 1e3, angle=angle
                    )
                )
            raise _spent(fibres, axial, angle)
        first_yield, ultimate, *limits = rows[:4].tolist()
        concrete_limit, steel_limit = (None if math.isnan(row[1]) else _point(row) for row in limits)
        curves.append(
            MomentCurvature(
                section=section,
                axial=float(axial),
                angle=float(angle),
                first_yield=_point(first_yield),
                ultimate=_point(ultimate),
                concrete_limit=concrete_limit,
                steel_limit=steel_limit,
                yield_curvature=float(yield_curvature[case]),
                plastic_moment=float(plastic_moment[case]),
                first_yield_by="steel" if traces.bar_yields_first[case] else "concrete",
                limited_by="concrete" if traces.concrete_governs[case] else "steel",
                collapses=bool(traces.collapses[case]),
                fit=fit,
                _rows=rows[4:],
            )
        )
    return curves
