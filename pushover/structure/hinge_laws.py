"""Mp, φy and φu of a bent's sections, tabulated over the axial forces that a push can reach."""

import math
from bisect import bisect_right
from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from pushover.core.errors import AnalysisError
from sections import Section, axial_range
from sections.analysis.backbones import Backbones, backbones
from sections.analysis.bilinear import BilinearFit
from sections.text import Text

_INTERVALS = 160  # over the section's whole range of axial force

_NO_STRENGTH = Text("section {name} has no strength to bend under its axial force")


class Backbone(NamedTuple):
    plastic_moment: float
    peak_moment: float
    yield_curvature: float
    ultimate_curvature: float


@lru_cache(maxsize=128)
def _traced(section: Section, angle: float, refine: int, fit: BilinearFit) -> dict[float, list[float] | None]:
    """The entries found so far, by axial force, so that a wider table traces only what it adds."""
    return {}


@lru_cache(maxsize=128)
def _tabulate(
    section: Section, angle: float, first: int, last: int, step: float, refine: int, fit: BilinearFit
) -> Backbones:
    tension, traced = axial_range(section)[0], _traced(section, angle, refine, fit)
    # The lattice is fixed to the section, so a hinge's values do not depend on how wide a table was asked for.
    forces = list(dict.fromkeys(max(index * step, 0.999 * tension) for index in range(first, last + 1)))
    if missing := [force for force in forces if force not in traced]:
        added = np.column_stack(list(vars(backbones(section, np.array(missing), angle, refine, fit=fit)).values()))
        traced |= dict.fromkeys(missing) | {row[0]: row for row in added.tolist()}
    names = [field.name for field in fields(Backbones)]
    columns = np.array([row for force in forces if (row := traced[force])]).reshape(-1, len(names)).T.copy()
    return Backbones(**dict(zip(names, columns, strict=True)))


@lru_cache(maxsize=128)
def _listed(table: Backbones) -> tuple[list[float], list[list[float]]]:
    """Its forces, and the other values at each: for one force at a time, lists are quicker than arrays."""
    columns = [table.plastic_moment, table.peak_moment, table.yield_curvature]
    return table.axial.tolist(), np.array([*columns, table.concrete_curvature, table.steel_curvature]).T.tolist()


@lru_cache(maxsize=256)
def equivalent_angle(section: Section, angle: float) -> float:
    """The least angle at which the section's symmetry gives the same strength."""
    images = {angle % 360}
    if section.is_symmetric(0):
        images |= {-image % 360 for image in images}
    if section.is_symmetric(1):
        images |= {(180 - image) % 360 for image in images}
    if section.is_alike_both_ways:
        images |= {(90 - image) % 360 for image in images}
    return min(images)


@lru_cache(maxsize=32)
def _allowed(table: Backbones, safety_factor: float) -> list[list[float]]:
    limits = table.concrete_curvature, table.steel_curvature
    allowed = [(limit - table.yield_curvature) / safety_factor for limit in limits]
    rows: list[list[float]] = np.array([table.axial, table.plastic_moment, *allowed]).T.tolist()
    return rows


@dataclass(frozen=True)
class HingeLaw:
    """One section's backbones between two axial forces, at any angle of the moment."""

    section: Section
    least: float
    greatest: float
    refine: int
    fit: BilinearFit = "flat"

    @cached_property
    def _lattice(self) -> tuple[int, int, float]:
        tension, squash = axial_range(self.section)
        step = (squash - tension) / (_INTERVALS * self.refine)
        return math.floor(max(self.least, tension) / step) - 1, math.ceil(min(self.greatest, squash) / step) + 1, step

    def table(self, angle: float) -> Backbones:
        table = _tabulate(self.section, equivalent_angle(self.section, angle), *self._lattice, self.refine, self.fit)
        if len(table.axial) < 2:
            raise AnalysisError(_NO_STRENGTH.fill(name=self.section.name))
        return table

    def at(self, axial: float, angle: float) -> Backbone:
        """Constant beyond the table's ends."""
        forces, rows = _listed(self.table(angle))
        after = bisect_right(forces, axial, 1, len(forces) - 1)
        part = min(max((float(axial) - forces[after - 1]) / (forces[after] - forces[after - 1]), 0.0), 1.0)
        plastic, peak, yielding, *limits = [
            low + part * (high - low) for low, high in zip(rows[after - 1], rows[after], strict=True)
        ]
        return Backbone(plastic, peak, yielding, min(limits))

    def strength(self, axial: float, angle: float, on_peak: bool) -> float:
        """The moment that overstrength multiplies. Too little confinement is not safe here, so it takes the most."""
        law = self.covering(axial)
        hinges = [law.at(axial, angle)]
        if self.section.most_confined is not self.section:
            hinges.append(replace(law, section=self.section.most_confined).at(axial, angle))
        return max(max(hinge.plastic_moment, hinge.peak_moment if on_peak else 0.0) for hinge in hinges)

    def rows(self, angle: float, safety_factor: float) -> list[list[float]]:
        """As a `YieldLaw` gives them."""
        return _allowed(self.table(angle), safety_factor)

    def covering(self, axial: float) -> "HingeLaw":
        """This law, widened well past `axial` if that lies outside it."""
        if self.least <= axial <= self.greatest:
            return self
        margin = max((self.greatest - self.least) / 2, self.least - axial, axial - self.greatest)
        least = min(self.least, axial - margin) if axial < self.least else self.least
        greatest = max(self.greatest, axial + margin) if axial > self.greatest else self.greatest
        return HingeLaw(self.section, least, greatest, self.refine, self.fit)
