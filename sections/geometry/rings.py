"""Closed curves, the circle and the polygon, with what integration along them needs.

Bending axes: for a strain gradient at angle θ, ``u = x sin θ + y cos θ + r`` runs toward the compressed side and
``v = x cos θ − y sin θ`` along the neutral axis. A point is (x, y, r): a polygon's are fixed, with no r, and a circle's
turn with the gradient, r from its centre.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from sections.arrays import Floats, as_points, frozen
from sections.errors import SectionError, require_positive
from sections.text import Text

ARC_STEP = math.radians(2.5)  # chords of this angle lose 0.03% of a circle's area

_CIRCLE_CORNERS = 360
_HALF_CIRCLE_NODES = 32
_POLYGON_PIECES = 48
_GAUSS = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])


def coordinates(point: ArrayLike, decimals: int = 1) -> str:
    """A point as a message gives it, in full however far it is from the origin."""
    x, y = np.asarray(point, dtype=float).round(decimals) + 0.0
    return f"({x:.15g}, {y:.15g})"


def fixed_points(at: Floats) -> Floats:
    """Rows of (x, y) as rows of (x, y, r)."""
    points = np.zeros((len(at), 3))
    points[:, :2] = at
    return points


def _next(values: Floats) -> Floats:
    """Each row's successor around the ring."""
    return np.concatenate([values[1:], values[:1]])


@lru_cache(maxsize=16)
def _unit_nodes(count: int) -> Floats:
    """As `Circle.nodes`, for a radius of 1 and a centre at (1, 1)."""
    nodes, rise = np.zeros((7, count)), np.cos((np.arange(count) + 0.5) * (np.pi / count))
    nodes[:2], nodes[2], nodes[5], nodes[6] = 1.0, rise, rise * (2 * np.pi / count), 1 - rise * rise
    return frozen(nodes)


@lru_cache(maxsize=1)
def _unit_circle() -> Floats:
    turn = np.linspace(0, 2 * np.pi, _CIRCLE_CORNERS, endpoint=False)
    return frozen(np.column_stack([np.cos(turn), np.sin(turn)]))


@dataclass(frozen=True)
class Circle:
    diameter: float
    centre: tuple[float, float] = (0.0, 0.0)

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter)

    @cached_property
    def points(self) -> Floats:
        """An inscribed polygon, anticlockwise, for drawing and meshing."""
        return frozen(_unit_circle() * self.diameter / 2 + self.centre)

    def integrals(self, origin: Floats) -> Floats:
        """The integrals of 1, x, y, x², y² and xy over the inside, measured from `origin`."""
        x, y = (self.centre - origin).tolist()
        own = self.diameter**2 / 16
        return np.asarray(np.array([1, x, y, x * x + own, y * y + own, x * y]) * (math.pi * self.diameter**2 / 4))

    def extremes(self, origin: Floats) -> Floats:
        """Rows of (x, y, r), among which is the greatest u on the curve at any angle."""
        return np.array([[*(self.centre - origin).tolist(), self.diameter / 2]])

    def nodes(self, origin: Floats, refine: int) -> Floats:
        """Quadrature nodes, as columns of x, y, r, a, b, c and h².

        With the weight w = a sin θ + b cos θ + c, ∬ g(v) f′(u) dA = Σ w g(v) f(u). A circle's node stands for the two
        ends of a chord, at v ± h.
        """
        (x, y), radius = (self.centre - origin).tolist(), self.diameter / 2
        scales = np.array([x, y, radius, 0.0, 0.0, radius, radius**2])
        return np.asarray(_unit_nodes(_HALF_CIRCLE_NODES * refine) * scales[:, None])

    def clearance(self, points: Floats) -> Floats:
        """Each point's distance from the curve, positive inside."""
        return np.asarray(self.diameter / 2 - np.hypot(*(points - self.centre).T))


@dataclass(frozen=True, eq=False, init=False)
class Polygon:
    """Corners in either winding, kept anticlockwise and without repeats."""

    points: Floats

    def __init__(self, points: ArrayLike, key: str = "outline") -> None:
        corners = as_points(points, key)
        size = (corners.max(axis=0) - corners.min(axis=0)).max()
        corners = corners[np.hypot(*(corners - _next(corners)).T) > 1e-9 * size]
        if len(corners) < 3:
            raise SectionError(Text("needs at least three different corners"), key)
        x, y = (corners - corners[0]).T
        clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
        object.__setattr__(self, "points", frozen(corners[::-1] if clockwise else corners))

    @cached_property
    def edges(self) -> Floats:
        return _next(self.points) - self.points

    @cached_property
    def is_convex(self) -> bool:
        edge_angle = np.arctan2(self.edges[:, 1], self.edges[:, 0])
        turns = (_next(edge_angle) - edge_angle + np.pi) % (2 * np.pi) - np.pi
        return bool(turns.min() > -1e-9 and turns.max() < np.pi - 1e-9 and abs(turns.sum() - 2 * np.pi) < 1e-6)

    def integrals(self, origin: Floats) -> Floats:
        """As `Circle.integrals`."""
        x, y = (self.points - origin).T
        xn, yn = _next(x), _next(y)
        terms = [
            np.full_like(x, 1 / 2),
            (x + xn) / 6,
            (y + yn) / 6,
            (x * x + x * xn + xn * xn) / 12,
            (y * y + y * yn + yn * yn) / 12,
            (2 * x * y + x * yn + xn * y + 2 * xn * yn) / 24,
        ]
        return np.asarray(np.array(terms) @ (x * yn - xn * y))

    def extremes(self, origin: Floats) -> Floats:
        """As `Circle.extremes`."""
        return fixed_points(self.points - origin)

    def nodes(self, origin: Floats, refine: int) -> Floats:
        """As `Circle.nodes`: two Gauss points on each short piece of each edge."""
        lengths = np.hypot(*self.edges.T)
        pieces = np.maximum(np.ceil(lengths * (_POLYGON_PIECES * refine / lengths.sum()) - 1e-9).astype(int), 1)
        place = np.arange(pieces.sum()) - (pieces.cumsum() - pieces).repeat(pieces)
        step = (self.edges.T / pieces).repeat(2 * pieces, axis=1)
        nodes = np.zeros((7, step.shape[1]))
        nodes[:2] = (self.points - origin).T.repeat(2 * pieces, axis=1) + step * (place[:, None] + _GAUSS).ravel()
        nodes[3], nodes[4] = step[1] / 2, step[0] / -2
        return nodes

    def clearance(self, points: Floats) -> Floats:
        """As `Circle.clearance`."""
        import shapely

        shape = shapely.Polygon(self.points)
        distance = shapely.distance(shape.exterior, shapely.points(points))
        return np.where(shapely.contains_xy(shape, points[:, 0], points[:, 1]), distance, -distance)


Ring = Circle | Polygon
