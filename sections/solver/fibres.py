"""What the solver needs of a section at any angle: its laws, its nodes, and the strains that mark its key points."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from sections.arrays import Floats, everywhere
from sections.geometry.rings import fixed_points
from sections.materials.concrete import COVER_CRUSHING_STRAIN
from sections.materials.piecewise_laws import STRAIN_STEP, BarTable, EvenTable, bar_table, concrete_tables
from sections.reinforced.reinforcement import Bars
from sections.reinforced.section import Section
from sections.solver.lookup import Laws


class Pins(NamedTuple):
    """Strains prescribed at the farthest of some points: into compression for a positive strain, else into tension.

    Attributes:
        points: (pins, points, 3), each of x, y and r.
        outward: The same points as columns, times their strain's sign.
        yielding: Those at which a bar yields. The rest follow in order.
        cover: The one at which the cover crushes, at the section's top.
        crushing: At the core's top, then at those of voids.
        breaking: A bar's limit in tension, then in compression.
    """

    strain: Floats
    sign: Floats
    points: Floats
    outward: Floats
    yielding: slice
    cover: slice
    crushing: slice
    breaking: slice


@dataclass(frozen=True, eq=False)
class BarSet:
    """Bars that share a law and lie in the same concrete; `at` is measured from the section's centroid."""

    group: Bars
    at: Floats
    in_core: bool
    table: BarTable


class Fibres:
    def __init__(self, section: Section, refine: int) -> None:
        self.section = section
        self.refine = refine
        self.core = section.require_core()
        self.cover, self.gain = concrete_tables(self.core.concrete)
        self.origin = section.outline.centroid
        self.bar_sets: list[BarSet] = []
        for group in section.bars:
            inside = reduce(np.maximum, [region.clearance(group.at) for region in self.core.regions]) >= 0
            at = group.at - self.origin
            for in_core, own in [(True, at)] if everywhere(inside) else [(True, at[inside]), (False, at[~inside])]:
                if len(own):
                    around = self.core.concrete if in_core else section.concrete
                    table = bar_table(group.steel, group.prestrain, around if section.bars_displace_concrete else None)
                    self.bar_sets.append(BarSet(group, own, in_core, table))
        self.tension = -sum(group.total_area * group.steel.fy for group in section.bars)

        # As `Circle.nodes` gives them: the outline's, the core's, and from `bar_start` the bars, weighted by area.
        rings = [signed for region in (section.outline, *self.core.regions) for signed in region.signed_rings()]
        parts = [ring.nodes(self.origin, refine) for _, ring in rings]
        for (sign, _), part in zip(rings, parts, strict=True):
            if sign < 0:
                part[3:6] *= -1
        sizes = [part.shape[1] for part in parts]
        core_start, self.bar_start = sum(sizes[: 1 + len(section.outline.holes)]), sum(sizes)
        for bars in self.bar_sets:
            parts.append(np.zeros((7, len(bars.at))))
            parts[-1][:2], parts[-1][5] = bars.at.T, bars.group.area
        self.nodes = np.concatenate(parts, axis=1)
        ends = [core_start, *accumulate((len(bars.at) for bars in self.bar_sets), initial=self.bar_start)]
        tables: list[EvenTable | BarTable] = [self.cover, self.gain, *(bars.table for bars in self.bar_sets)]
        self.law_numbers = np.arange(len(ends)).repeat([end - start for start, end in pairwise([0, *ends])])
        self.laws: Laws = list(zip(tables, map(slice, [0, *ends], ends), strict=True))

    @cached_property
    def pins(self) -> Pins:
        section, origin, eps_cu = self.section, self.origin, self.core.concrete.eps_cu
        sets = [(bars.group.prestrain, bars.group.steel, fixed_points(bars.at)) for bars in self.bar_sets]
        reinforcing = [entry for entry in sets if entry[0] == 0] or sets
        limit = section.void_strain_limit
        groups = (
            [(prestrain - steel.eps_y, at) for prestrain, steel, at in reinforcing],
            [(COVER_CRUSHING_STRAIN, section.outline.outer.extremes(origin))],
            [(eps_cu, np.concatenate([part.outer.extremes(origin) for part in self.core.regions]))]
            + [(limit, hole.extremes(origin)) for hole in section.outline.holes if limit],
            [(prestrain - steel.eps_limit, at) for prestrain, steel, at in sets]
            + [(steel.eps_limit, at) for _, steel, at in sets if steel.eps_limit < eps_cu],
        )
        pins = [pin for group in groups for pin in group]
        points = np.empty((len(pins), max(len(at) for _, at in pins), 3))
        for own, (_, at) in zip(points, pins, strict=True):
            own[: len(at)], own[len(at) :] = at, at[0]
        ends = list(accumulate(map(len, groups)))
        strain, sign = np.array([(strain, math.copysign(1.0, strain)) for strain, _ in pins]).T.copy()
        outward = (points * sign[:, None, None]).reshape(-1, 3).T
        return Pins(strain, sign, points, outward, *map(slice, [0, *ends], ends))

    @cached_property
    def uniform(self) -> tuple[Floats, Floats]:
        """Strains up to eps_cu, and the axial force that each gives when it is the same everywhere."""
        end = self.core.concrete.eps_cu
        knots = np.concatenate([np.arange(0, end, STRAIN_STEP), [end], *(bars.table.knots for bars in self.bar_sets)])
        strain = knots[knots <= end]
        strain.sort(kind="stable")  # it merges sorted runs
        axial = self._uniform_concrete(strain, self.section.outline.area, self.core.area)
        for bars in self.bar_sets:
            axial += np.interp(strain, bars.table.knots, bars.table.stress * (bars.group.area * len(bars.at)))
        return strain, axial

    def _uniform_concrete(self, strain: Floats, whole: float, core: float) -> Floats:
        """The force on an area of the whole section, with what confinement adds on an area of core."""
        stress = core * self.gain.stress[: int(self.core.concrete.eps_cu / STRAIN_STEP) + 2]
        cover = self.cover.stress[: len(stress)]
        stress[: len(cover)] += whole * cover
        return np.asarray(np.interp(strain, np.arange(len(stress)) * STRAIN_STEP, stress))

    @cached_property
    def _greatest_so_far(self) -> Floats:
        return np.maximum.accumulate(self.uniform[1])

    @cached_property
    def squash(self) -> float:
        return float(self._greatest_so_far[-1])

    @cached_property
    def softening_force(self) -> float:
        """Above this force, equilibrium at one curvature may have several solutions, or none."""
        strain, axial = self.uniform
        return 0.6 * float(axial[strain.searchsorted(self.section.concrete.eps_co) :].min())

    def softens(self, axial: Floats) -> bool:
        return bool(np.count_nonzero(axial > self.softening_force))

    def uniform_strain(self, axial: Floats) -> Floats:
        """The least strain that carries each force with no curvature."""
        strain, force = self.uniform
        before = self._greatest_so_far[1:-1].searchsorted(axial)
        low, high = force.take(before), force[1:].take(before)
        least = strain.take(before)
        return np.asarray(least + (axial - low) / (high - low) * (strain[1:].take(before) - least))

    @cached_property
    def is_eccentric(self) -> bool:
        return any(own is not None for own in self._first_moments)

    def uniform_moments(self, strain: Floats) -> tuple[Floats, Floats]:
        """Mx and My with no curvature, which only a section that `is_eccentric` has."""
        moment = np.zeros((*strain.shape, 2))
        core, *steel = self._first_moments
        if core is not None:
            moment += self._uniform_concrete(strain, 0.0, 1.0)[..., None] * core
        for bars, own in zip(self.bar_sets, steel, strict=True):
            if own is not None:
                moment += np.interp(strain, bars.table.knots, bars.table.stress)[..., None] * own
        return moment[..., 1], moment[..., 0]

    @cached_property
    def _first_moments(self) -> list[Floats | None]:
        """Of the core and of each set of bars, about the centroid; None where that is round-off."""
        (x0, y0), x, y = self.origin.tolist(), 0.0, 0.0
        for region in self.core.regions:
            own_x, own_y = region.centroid.tolist()
            x, y = x + region.area * (own_x - x0), y + region.area * (own_y - y0)
        moments = [[x, y], *(self.nodes[:2, own].dot(self.nodes[5, own]).tolist() for _, own in self.laws[2:])]
        least = 1e-12 * self.core.area**1.5
        return [np.array(own) if math.hypot(*own) > least else None for own in moments]


@lru_cache(maxsize=32)
def fibres_of(section: Section, refine: int) -> Fibres:
    return Fibres(section, refine)
