"""The forces of a section on its planes of ultimate strain.

A plane has a neutral-axis angle, `axis_angle`: the direction in radians of the axis's normal toward the compressed
side (0 is +y, π/2 is +x). Its strain-profile parameter, `profile`, runs from 0 in pure tension to 1 in uniform
compression, and the axial force never falls as it rises. Concrete is integrated along its boundary by Green's theorem,
band by band of its law, so there is no mesh to refine.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

import numpy as np

from sections.arrays import Floats
from sections.errors import SectionError
from sections.geometry.rings import Circle
from sections.materials.design_laws import Parabola, StressBlock
from sections.reinforced.section import Section
from sections.solver.brackets import Rows
from sections.text import Text

Law = Literal["block", "parabola"] | StressBlock | Parabola
Strengths = Literal["design", "specified", "expected"]
_Stress = Callable[[Floats, Rows], Floats]  # at levels u, of those rows

_VALUES_AT_ONCE = 16_000  # keeps the working arrays in the processor's cache, and the memory bounded


@lru_cache
def _gauss(count: int) -> tuple[Floats, Floats]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _within(values: Floats, low: Floats | float, high: Floats | float) -> Floats:
    """As `np.clip`, which takes longer to start than these arrays take to clip."""
    return np.minimum(np.maximum(values, low), high)


class Depths(NamedTuple):
    """Levels normal to the neutral axis, from the centroid, as columns; `bars` has a value for each bar."""

    toward: Floats  # the x and y of that normal
    top: Floats
    height: Floats
    bars: Floats
    effective: Floats  # from the top to the farthest bar


class Ultimate:
    """A section under one law and one set of strengths."""

    def __init__(self, section: Section, law: StressBlock | Parabola, strengths: Strengths) -> None:
        self.section, self.law = section, law
        concrete, outline = section.concrete, section.outline
        self.fc = {"design": concrete.fcd, "specified": concrete.fc_specified, "expected": concrete.fc}[strengths]
        starts, ends, self._circles = [np.empty((0, 2))], [np.empty((0, 2))], []
        for sign, ring in outline.signed_rings():
            if isinstance(ring, Circle):
                self._circles.append((sign, *(ring.centre - outline.centroid), ring.diameter / 2))
            else:
                starts.append(ring.points[:: int(sign)] - outline.centroid)
                ends.append(np.concatenate([starts[-1][1:], starts[-1][:1]]))
        self._starts, self._ends = np.concatenate(starts).T, np.concatenate(ends).T

        rows = []
        for group in section.bars:
            steel = group.steel
            pull, push = {
                "design": (steel.fsd, steel.fsd_compression),
                "specified": (steel.fy_specified, steel.fy_specified),
                "expected": (steel.fy, steel.fy),
            }[strengths]
            locked = steel.Es * group.prestrain
            rows.append((group.area, group.diameter, steel.Es, locked, pull, push - locked))
        bars = np.repeat(rows, [len(group.at) for group in section.bars], axis=0).T.copy()
        area, self._diameter, self._modulus, self._locked, self._pull, self._push = bars
        self._at = (np.concatenate([group.at for group in section.bars]) - outline.centroid).T
        self._levers = np.column_stack([area, area * self._at[1], area * self._at[0]])
        self._yield_stretch = (self._pull - self._locked) / self._modulus

        self.tips = self.forces(np.zeros(2), np.array([0.0, 1.0]))
        """N, Mx and My in pure tension, then in uniform compression."""
        self.span = float(self.tips[1, 0] - self.tips[0, 0])
        self.lever = float(np.sqrt((outline.ix + outline.iy) / outline.area)) / 2
        self.scale = self.span * np.array([1.0, self.lever, self.lever])
        self.tips[:, 1:][np.abs(self.tips[:, 1:]) < 1e-11 * self.span * self.lever] = 0.0

    def depths(self, axis_angle: Floats) -> Depths:
        toward = np.array([np.sin(axis_angle), np.cos(axis_angle)]).T
        if isinstance(self.section.outline.outer, Circle):
            _, x, y, radius = self._circles[0]
            top = toward @ [[x], [y]] + radius
            height = np.full_like(top, 2 * radius)
        else:
            levels = toward @ self._starts
            top = levels.max(axis=1, keepdims=True)
            height = top - levels.min(axis=1, keepdims=True)
        bars = toward @ self._at
        return Depths(toward, top, height, bars, top - bars.min(axis=1, keepdims=True))

    def plane(self, depths: Depths, profile: Floats) -> tuple[Floats, Floats]:
        """The strain at the top and the curvature, as columns. The profile is c / (c + h) while concrete governs."""
        law, profile = self.law, _within(profile[:, None], 1e-14, 1 - 1e-14)
        edge, curvature = np.full_like(profile, law.eps_cu), law.eps_cu * (1 - profile) / (profile * depths.height)
        if isinstance(law, StressBlock):
            return edge, curvature
        both = law.eps_cu + law.steel_limit
        fraction = profile * (1 + both / law.eps_cu * depths.height / depths.effective)
        stretched = fraction < 1
        return (
            np.where(stretched, both * fraction - law.steel_limit, edge),
            np.where(stretched, both * fraction / depths.effective, curvature),
        )

    def yield_stretch(self, depths: Depths) -> Floats:
        """The strain by which the farthest bar must stretch to yield."""
        farthest = depths.bars <= depths.top - depths.effective + 1e-6
        return np.asarray(np.where(farthest, self._yield_stretch, -np.inf).max(axis=1))

    def forces(self, axis_angle: Floats, profile: Floats) -> Floats:
        """Rows of N, Mx and My."""
        step = max(1, _VALUES_AT_ONCE // max(self._at.shape[1], self._starts.shape[1], 12))
        if len(axis_angle) <= step:
            return self._forces(axis_angle, profile)
        starts = range(0, len(axis_angle), step)
        return np.concatenate([self._forces(axis_angle[i : i + step], profile[i : i + step]) for i in starts])

    def _forces(self, axis_angle: Floats, profile: Floats) -> Floats:
        law, depths = self.law, self.depths(axis_angle)
        edge, curvature = self.plane(depths, profile)
        strain = edge - curvature * (depths.top - depths.bars)
        if isinstance(law, StressBlock):
            level = depths.top - law.beta * edge / curvature
            concrete = law.alpha * self._band(depths.toward, level, depths.top)
            # A bar enters the block over its own diameter, which keeps the forces continuous.
            displaced = law.alpha * _within((depths.bars - level) / self._diameter + 0.5, 0.0, 1.0)
        else:
            neutral, peak = depths.top - edge / curvature, depths.top - (edge - law.eps_0) / curvature

            def rising(strain: Floats) -> Floats:
                return np.asarray(1 - _within(1 - strain / law.eps_0, 0.0, 1.0) ** law.n)

            concrete = self._band(depths.toward, peak, depths.top)
            concrete += self._band(
                depths.toward, neutral, peak, lambda u, rows: rising(curvature.take(rows) * (u - neutral.take(rows)))
            )
            displaced = rising(strain)
        steel = _within(self._modulus * strain - self._locked, -self._pull, self._push)
        if self.section.bars_displace_concrete:
            steel -= self.fc * displaced
        return np.asarray(self.fc * concrete + steel @ self._levers)

    def _band(self, toward: Floats, low: Floats, high: Floats, stress: _Stress | None = None) -> Floats:
        """N, Mx and My of the concrete between two levels, under a unit stress or one that varies with the level u."""
        sin, cos = toward.T
        sums = self._along_edges(toward, low, high, stress) if self._starts.size else np.zeros((3, len(toward)))
        for sign, x, y, radius in self._circles:
            force, about_v = _across_circle(x * sin + y * cos, radius, low, high, stress)
            sums += sign * np.array([force, about_v, force * (x * cos - y * sin)])
        force, about_v, about_u = sums
        return np.array([force, about_v * cos - about_u * sin, about_v * sin + about_u * cos]).T

    def _along_edges(self, toward: Floats, low: Floats, high: Floats, stress: _Stress | None) -> Floats:
        """The polygons' force in that band, and its moments about the v and u axes, as three rows."""
        across = toward[:, ::-1] * [1.0, -1.0]
        u0, u1 = toward @ self._starts, toward @ self._ends
        first, last = _within(u0, low, high), _within(u1, low, high)
        # Most edges lie outside the band, and only the others are integrated.
        (cut,) = (first != last).ravel().nonzero()
        row, first, u0 = cut // u0.shape[1], first.take(cut), u0.take(cut)
        rise, v0 = last.take(cut) - first, (across @ self._starts).take(cut)
        slope = ((across @ self._ends).take(cut) - v0) / (u1.take(cut) - u0)
        start, run = v0 + slope * (first - u0), slope * rise
        if stress is None:
            u, v, twelfth = first + rise / 2, start + run / 2, run / 12
            sums = np.array([v, u * v + rise * twelfth, (v * v + run * twelfth) / 2])
        else:
            # Three points are exact for a parabola of the second degree.
            nodes, weights = _gauss(3 if getattr(self.law, "n", 2) == 2 else 6)
            u, v = first + nodes[:, None] * rise, start + nodes[:, None] * run
            strip = v * stress(u, row)
            sums = np.array([weights @ strip, weights @ (strip * u), weights @ (strip * v) / 2])
        return np.array([np.bincount(row, parts, len(toward)) for parts in sums * rise], dtype=float)


def _across_circle(
    centre: Floats, radius: float, low: Floats, high: Floats, stress: _Stress | None
) -> tuple[Floats, Floats]:
    """Its force between two levels, and that force's moment about the v axis."""
    sines = _within((np.array([low[:, 0], high[:, 0]]) - centre) / radius, -1.0, 1.0)
    turns = np.arcsin(sines)
    if stress is None:
        cosines = np.cos(turns)
        areas, cubes = turns + sines * cosines, cosines * cosines * cosines
        force = radius**2 * (areas[1] - areas[0])
        return force, force * centre + 2 / 3 * radius**3 * (cubes[0] - cubes[1])
    (nodes, weights), sweep = _gauss(12), turns[1] - turns[0]
    turn = turns[0] + nodes[:, None] * sweep
    u = centre + radius * np.sin(turn)
    strip = 2 * (radius * np.cos(turn)) ** 2 * sweep * stress(u, np.arange(len(centre)))
    return weights @ strip, weights @ (strip * u)


@lru_cache(maxsize=32)
def ultimate_of(section: Section, law: Law, strengths: Strengths) -> Ultimate:
    if strengths not in get_args(Strengths):
        raise SectionError(Text("must be one of {known}").fill(known=", ".join(get_args(Strengths))), "strengths")
    if isinstance(law, StressBlock | Parabola):
        return Ultimate(section, law, strengths)
    if law not in ("block", "parabola"):
        raise SectionError(Text("must be block or parabola"), "law")
    return Ultimate(section, section.concrete.block if law == "block" else section.concrete.parabola, strengths)
