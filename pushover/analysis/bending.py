"""The moments all along a column, which its own inertia bends between its ends."""

from itertools import pairwise

import numpy as np

from pushover.model.frame import ClearLength
from pushover.structure.bent import BentStructure
from pushover.structure.structure import Responses
from sections.arrays import Floats

Bowed = tuple[ClearLength, int]  # a storey or a whole column, and the axis of the bent along which it sways

_STEPS = 24
_INSIDE = 0.01  # mm


def bending_stations(clear: ClearLength) -> Floats:
    """Evenly spaced, and at each change of section."""
    return np.union1d(np.linspace(clear.start, clear.end, _STEPS + 1), [piece.end for piece in clear.pieces[:-1]])


def _spread(knots: Floats, moments: Floats, stations: Floats) -> Floats:
    """The model lumps the mass at the inner knots. Spread out again, it adds a parabola between each two."""
    lumped = np.array([np.interp(stations, knots, unit) for unit in np.eye(len(knots))]).T @ moments
    if not len(inner := knots[1:-1]):
        return np.asarray(lumped)
    lengths = np.diff(knots)[:, None]
    loads = np.diff(np.diff(moments, axis=0) / lengths, axis=0) / ((lengths[:-1] + lengths[1:]) / 2)
    shares = np.array([np.interp(stations, inner, unit) for unit in np.eye(len(inner))]).T
    arms = sum(np.maximum((stations - low) * (high - stations), 0.0) / 2 for low, high in pairwise(knots))
    return np.asarray(lumped - (shares.T * arms).T @ loads)


def moments_along(bowed: Bowed, built: BentStructure, responses: Responses) -> Floats:
    """At its `bending_stations`, (stations, cases)."""
    (clear, axis), member = bowed, built.member_of(bowed[0])
    levels = (node.position[2] - member.nodes[0].position[2] for node in member.nodes)
    inner = [level for level in levels if clear.start + 1 < level < clear.end - 1]
    knots = np.array([clear.start + _INSIDE, *inner, clear.end - _INSIDE])
    moments = np.array([responses.along[member].at(knot)[:, 5 - axis] for knot in knots.tolist()])
    return _spread(knots, moments, bending_stations(clear))


def bow_of(clear: ClearLength, moments: Floats) -> Floats:
    """What of `moments_along` lies beyond the straight line between the ends."""
    share = ((bending_stations(clear) - clear.start) / clear.length)[:, None]
    return np.asarray(moments - (1 - share) * moments[0] - share * moments[-1])
