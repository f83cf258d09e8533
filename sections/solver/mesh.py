"""A section cut into point fibres, for a frame program that integrates it for itself."""

from dataclasses import dataclass

import numpy as np

from sections.arrays import Floats
from sections.geometry.region import Region
from sections.materials.piecewise_laws import concrete_knots
from sections.reinforced.section import Section
from sections.solver.fibres import fibres_of


@dataclass(frozen=True, eq=False)
class FibreGroup:
    """Fibres of one law, given as straight lines between points. `fibres` has rows of x, y, area from the centroid."""

    name: str
    strain: Floats
    stress: Floats
    fibres: Floats


def _cut(points: Floats, xs: Floats, ys: Floats) -> Floats:
    """A ring with a corner added wherever it crosses a grid line."""
    closed = np.concatenate([points, points[:1]])
    places = [np.arange(len(closed), dtype=float)]
    for values, lines in ((closed[:, 0], xs), (closed[:, 1], ys)):
        beyond = values - lines[:, None]
        line, edge = np.divmod(np.flatnonzero(beyond[:, :-1] * beyond[:, 1:] < 0), len(points))
        places.append(edge + (lines[line] - values[edge]) / (values[edge + 1] - values[edge]))
    along = np.sort(np.concatenate(places))
    return np.array([np.interp(along, places[0], values) for values in closed.T])


def _cell_integrals(region: Region, origin: Floats, xs: Floats, ys: Floats) -> Floats:
    """∬ 1, x and y over the region's part of each cell: its boundary, squeezed into a cell, bounds that part."""
    total = np.zeros((3, len(xs) - 1, len(ys) - 1))
    for sign, ring in region.signed_rings():
        x, y = _cut(ring.points - origin, xs, ys)
        x, y = np.clip(x, xs[:-1, None], xs[1:, None]), np.clip(y, ys[:-1, None], ys[1:, None])
        (x0, x1), (y0, y1) = (x[:, :-1], x[:, 1:]), (y[:, :-1], y[:, 1:])
        total[0] += sign * (x0 + x1) @ (y1 - y0).T / 2
        total[1] += sign * (x0 * x0 + x0 * x1 + x1 * x1) @ (y1 - y0).T / 6
        total[2] -= sign * (x1 - x0) @ (y0 * y0 + y0 * y1 + y1 * y1).T / 6
    return total.reshape(3, -1)


def _fibres(integrals: Floats, least_area: float) -> Floats:
    area, x, y = integrals[:, integrals[0] > least_area]
    return np.column_stack([x / area, y / area, area])


def fibre_mesh(section: Section, along_x: int, along_y: int) -> list[FibreGroup]:
    """Cover and core on a grid of cells, and each bar with the concrete that it displaces taken off its law."""
    fibres, outline = fibres_of(section, 1), section.outline
    left, bottom, right, top = outline.bounds

    def lines(low: float, high: float, count: int) -> Floats:
        # Closer toward the faces, where the cover spalls.
        even = np.linspace(-1, 1, count + 1)
        return np.asarray((low + high) / 2 + (high - low) / 4 * (even + np.sin(even * np.pi / 2)))

    xs, ys = lines(left, right, along_x) - fibres.origin[0], lines(bottom, top, along_y) - fibres.origin[1]
    core = np.sum([_cell_integrals(region, fibres.origin, xs, ys) for region in fibres.core.regions], axis=0)
    cover = _cell_integrals(outline, fibres.origin, xs, ys) - core
    groups = []
    for name, law, cells in (("cover", section.concrete, cover), ("core", fibres.core.concrete, core)):
        strain = concrete_knots(law)
        groups.append(FibreGroup(name, strain, law.stress(strain), _fibres(cells, 1e-8 * outline.area)))
    for bars in fibres.bar_sets:
        rows = np.column_stack([bars.at, np.full(len(bars.at), bars.group.area)])
        groups.append(FibreGroup("bars", bars.table.knots, bars.table.stress, rows))
    return groups
