"""A section cut into point fibres, for a frame program that integrates it for itself."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from sections.arrays import Floats, frozen
from sections.materials.concrete import Concrete, ConfinedConcrete
from sections.materials.piecewise_laws import concrete_knots
from sections.reinforced.section import Section
from sections.solver.fibres import Fibres, fibres_of


@dataclass(frozen=True, eq=False)
class FibreGroup:
    """Fibres of one law, given as straight lines between points. `fibres` has rows of x, y, area from the centroid."""

    name: str
    strain: Floats
    stress: Floats
    fibres: Floats


def _cut(points: Floats, xs: Floats, ys: Floats) -> tuple[Floats, Floats, Floats]:
    """A line through points, with one added wherever it crosses the grid: their places along it, x and y."""
    places = [np.arange(len(points), dtype=float)]
    for values, lines in ((points[:, 0], xs[1:-1]), (points[:, 1], ys[1:-1])):
        if len(lines):
            beyond = values > lines[:, None]
            line, edge = np.divmod((beyond[:, :-1] != beyond[:, 1:]).ravel().nonzero()[0], len(points) - 1)
            start = values.take(edge)
            places.append(edge + (lines.take(line) - start) / (values[1:].take(edge) - start))
    along = np.concatenate(places)
    along.sort(kind="stable")
    return along, np.interp(along, places[0], points[:, 0]), np.interp(along, places[0], points[:, 1])


@lru_cache(maxsize=32)
def _boundary(fibres: Fibres) -> tuple[Floats, Floats, int]:
    """One line round every ring; the sign of each edge, 0 from ring to ring; and the first of the core's edges."""
    outline = fibres.section.outline
    rings = [signed for region in (outline, *fibres.core.regions) for signed in region.signed_rings()]
    points = np.concatenate([part for _, ring in rings for part in (ring.points, ring.points[:1])]) - fibres.origin
    counts = [count for _, ring in rings for count in (len(ring.points), 1)]
    signs = np.array([value for sign, _ in rings for value in (sign, 0.0)]).repeat(counts)
    return points, signs, sum(counts[: 2 + 2 * len(outline.holes)])


def _cell_integrals(fibres: Fibres, xs: Floats, ys: Floats) -> Floats:
    """∬ 1, x and y over the outline's part of each cell, and over the core's: (3, 2, cells).

    Each piece of boundary adds or takes away what lies to its left: part of its own cell, and others' whole width.
    """
    points, signs, core_start = _boundary(fibres)
    along, x, y = _cut(points, xs, ys)
    edge, shape = along[:-1].astype(np.intp), (2, len(xs) - 1, len(ys) - 1)
    run, rise, x, y = x[1:] - x[:-1], y[1:] - y[:-1], (x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2
    column, height = xs[1:-1].searchsorted(x), signs.take(edge) * rise
    cell = ((edge >= core_start) * shape[1] + column) * shape[2] + ys[1:-1].searchsorted(y)
    left, twelfth = xs.take(column), run / 12
    width = x - left
    own = width, (width * (x + left) + run * twelfth) / 2, width * y + rise * twelfth
    terms = *(height * term for term in own), height, height * y
    sums = np.array([np.bincount(cell, term, math.prod(shape)) for term in terms], dtype=float).reshape(5, *shape)
    if shape[1] > 1:
        to_the_right = sums[3:, :, :0:-1].cumsum(axis=2)[:, :, ::-1] * (xs[1:-1] - xs[:-2])[:, None]
        sums[0:3:2, :, :-1] += to_the_right
        sums[1, :, :-1] += to_the_right[0] * ((xs[1:-1] + xs[:-2]) / 2)[:, None]
    return sums[:3].reshape(3, 2, -1)


def _fibres(integrals: Floats, least_area: float) -> Floats:
    area, x, y = integrals.compress(integrals[0] > least_area, axis=1)
    return np.array([x / area, y / area, area]).T


@lru_cache(maxsize=16)
def _spacing(count: int) -> Floats:
    """Grid lines from -2 to 2, closer toward the faces, where the cover spalls."""
    even = np.linspace(-1, 1, count + 1)
    return frozen(even + np.sin(even * np.pi / 2))


@lru_cache(maxsize=64)
def _points_of(law: Concrete | ConfinedConcrete) -> tuple[Floats, Floats]:
    strain = concrete_knots(law)
    return frozen(strain), frozen(law.stress(strain))


def fibre_mesh(section: Section, along_x: int, along_y: int) -> list[FibreGroup]:
    """Cover and core on a grid of cells, and each bar with the concrete that it displaces taken off its law."""
    fibres, outline = fibres_of(section, 1), section.outline
    (left, bottom, right, top), (x, y) = outline.bounds, fibres.origin.tolist()
    xs = (left + right) / 2 - x + (right - left) / 4 * _spacing(along_x)
    ys = (bottom + top) / 2 - y + (top - bottom) / 4 * _spacing(along_y)
    integrals, least_area = _cell_integrals(fibres, xs, ys), 1e-8 * outline.area
    groups = [
        FibreGroup("cover", *_points_of(section.concrete), _fibres(integrals[:, 0] - integrals[:, 1], least_area)),
        FibreGroup("core", *_points_of(fibres.core.concrete), _fibres(integrals[:, 1], least_area)),
    ]
    for bars in fibres.bar_sets:
        rows = np.empty((len(bars.at), 3))
        rows[:, :2], rows[:, 2] = bars.at, bars.group.area
        groups.append(FibreGroup("bars", bars.table.knots, bars.table.stress, rows))
    return groups
