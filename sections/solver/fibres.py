"""What the solver needs of a section at any angle: its laws, its nodes, and the strains that mark its key points."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from sections.arrays import Floats
from sections.geometry.rings import fixed_points
from sections.materials.concrete import COVER_CRUSHING_STRAIN
from sections.materials.piecewise_laws import STRAIN_STEP, BarTable, bar_table, concrete_table
from sections.reinforced.reinforcement import Bars
from sections.reinforced.section import Section


class Pins(NamedTuple):
    """Strains prescribed at the farthest of some points: into compression for a positive strain, else into tension.

    Attributes:
        points: (pins, points, 3), each of x, y and r.
        yielding: Those at which a bar yields. The rest follow in order.
        cover: The one at which the cover crushes, at the section's top.
        crushing: At the core's top, then at those of voids.
        breaking: A bar's limit in tension, then in compression.
    """

    strain: Floats
    points: Floats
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
        self.table = concrete_table(self.core.concrete)
        self.origin = section.outline.centroid
        self.bar_sets: list[BarSet] = []
        for group in section.bars:
            inside = np.logical_or.reduce([region.clearance(group.at) >= 0 for region in self.core.regions])
            for in_core, chosen in ((True, inside), (False, ~inside)):
                if np.count_nonzero(chosen):
                    around = self.core.concrete if in_core else section.concrete
                    table = bar_table(group.steel, group.prestrain, around if section.bars_displace_concrete else None)
                    self.bar_sets.append(BarSet(group, group.at[chosen] - self.origin, in_core, table))
        self.tension = -sum(group.total_area * group.steel.fy for group in section.bars)

        # Of the concrete, as `Circle.nodes` gives them: the outline's, then from `core_start` the core's.
        rings = [signed for region in (section.outline, *self.core.regions) for signed in region.signed_rings()]
        parts = [ring.nodes(self.origin, refine) for _, ring in rings]
        for (sign, _), part in zip(rings, parts, strict=True):
            if sign < 0:
                part[3:6] *= -1
        self.nodes = np.concatenate(parts, axis=1)
        self.core_start = sum(part.shape[1] for part in parts[: 1 + len(section.outline.holes)])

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
        return Pins(np.array([strain for strain, _ in pins]), points, *map(slice, [0, *ends], ends))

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
        steps = np.arange(int(self.core.concrete.eps_cu / STRAIN_STEP) + 2) * STRAIN_STEP
        cover, gain = self.table.stress.reshape(2, -1)[:, : len(steps)]
        return np.asarray(np.interp(strain, steps, whole * cover + core * gain))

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
        return 0.6 * float(axial[strain >= self.section.concrete.eps_co].min())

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
                moment += bars.table.at(strain)[0][..., None] * own
        return moment[..., 1], moment[..., 0]

    @cached_property
    def _first_moments(self) -> list[Floats | None]:
        """Of the core and of each set of bars, about the centroid; None where that is round-off."""
        core = sum((region.area * (region.centroid - self.origin) for region in self.core.regions), np.zeros(2))
        moments = [core, *(bars.group.area * bars.at.sum(axis=0) for bars in self.bar_sets)]
        least = 1e-12 * self.core.area**1.5
        return [own if math.hypot(*own.tolist()) > least else None for own in moments]


@lru_cache(maxsize=32)
def fibres_of(section: Section, refine: int) -> Fibres:
    return Fibres(section, refine)
