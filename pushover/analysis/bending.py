"""The moments all along a column, which its own inertia bends between its ends."""

from functools import lru_cache

import numpy as np

from pushover.model.frame import ClearLength
from pushover.structure.bent import BentStructure
from pushover.structure.structure import Responses
from sections.arrays import Floats, frozen

Bowed = tuple[ClearLength, int]  # a storey or a whole column, and the axis of the bent along which it sways

_STEPS = 24
_INSIDE = 0.01  # mm


@lru_cache(maxsize=32)
def bending_stations(clear: ClearLength) -> Floats:
    """Evenly spaced, and at each change of section."""
    even = np.linspace(clear.start, clear.end, _STEPS + 1).tolist()
    return frozen(sorted({*even, *(piece.end for piece in clear.pieces[:-1])}))


def _spreading(knots: Floats, stations: Floats) -> Floats:
    """From the moments at those knots to those at the stations.

    The model lumps the mass at the inner knots. Spread out again, it adds a parabola between each two.
    """
    units = np.eye(len(knots))
    lumped = np.array([np.interp(stations, knots, unit) for unit in units]).T
    if not len(inner := knots[1:-1]):
        return lumped
    lengths = (knots[1:] - knots[:-1])[:, None]
    shears = (units[1:] - units[:-1]) / lengths
    loads = (shears[1:] - shears[:-1]) / ((lengths[:-1] + lengths[1:]) / 2)
    shares = np.array([np.interp(stations, inner, unit) for unit in units[1:-1, 1:-1]])
    arms = np.maximum((stations - knots[:-1, None]) * (knots[1:, None] - stations), 0.0).sum(axis=0) / 2
    return np.asarray(lumped - (shares * arms).T @ loads)


def moments_along(bowed: Bowed, built: BentStructure, responses: Responses) -> Floats:
    """At its `bending_stations`, (stations, cases)."""
    (clear, axis), member = bowed, built.member_of(bowed[0])
    levels = (node.position[2] - member.nodes[0].position[2] for node in member.nodes)
    inner = [level for level in levels if clear.start + 1 < level < clear.end - 1]
    knots = clear.start + _INSIDE, *inner, clear.end - _INSIDE
    moments = np.array([responses.along[member].at(knot)[:, 5 - axis] for knot in knots])
    return _spreading(np.array(knots), bending_stations(clear)) @ moments


def bow_of(clear: ClearLength, moments: Floats) -> Floats:
    """What of `moments_along` lies beyond the straight line between the ends."""
    share = ((bending_stations(clear) - clear.start) / clear.length)[:, None]
    return np.asarray(moments - (1 - share) * moments[0] - share * moments[-1])
