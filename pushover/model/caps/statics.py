"""Loads on a cap, and the forces that they leave in it. N and mm, with x to the right."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pushover.model.cap import CapPiece
from sections.arrays import Floats

SAME_PLACE = 1e-3  # mm


class Point(NamedTuple):
    """A downward force, a clockwise couple and a torque about the cap's axis."""

    x: float
    down: float = 0.0
    couple: float = 0.0
    torque: float = 0.0


class Strip(NamedTuple):
    """A uniform downward load."""

    start: float
    end: float
    intensity: float

    def within(self, start: float, end: float) -> Point:
        """The resultant of the part between two positions."""
        start, end = max(start, self.start), min(end, self.end)
        return Point((start + end) / 2, self.intensity * max(0.0, end - start))


class Forces(NamedTuple):
    """Sagging is positive, and so is a shear that lifts the left side."""

    moment: float
    shear: float
    torsion: float


@dataclass(frozen=True)
class Loading:
    points: tuple[Point, ...] = ()
    strips: tuple[Strip, ...] = ()

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(self.points + other.points, self.strips + other.strips)

    def resultant(self, x: float, start: float = -math.inf, end: float = math.inf) -> Point:
        """All that acts in start < position <= end, brought to x."""
        loads = [point for point in self.points if start < point.x <= end]
        loads += [strip.within(start, end) for strip in self.strips if strip.start < end and strip.end > start]
        return Point(
            x,
            sum(load.down for load in loads),
            sum(load.couple + load.down * (load.x - x) for load in loads),
            sum(load.torque for load in loads),
        )

    def cut(self, x: float, side: int) -> Forces:
        """Just left (−1) or right (+1) of x, for a loading that includes its reactions."""
        # From the nearer tip, so that an overhang's forces owe nothing to the frame's round-off.
        left, edge = x <= 0, x + side * SAME_PLACE
        points = tuple(point for point in self.points if (point.x <= edge) == left)
        strips = (strip.within(-math.inf, x) if left else strip.within(x, math.inf) for strip in self.strips)
        total, sign = Loading((*points, *strips)).resultant(x), 1 if left else -1
        return Forces(sign * total.couple, -sign * total.down, sign * total.torque)


def cuts(loadings: Sequence[Loading], places: Sequence[float]) -> tuple[Floats, Floats]:
    """The moments and the shears of `Loading.cut`, all at once: (loadings, just left and just right, places)."""
    x = np.array(places)[:, None]
    left = x <= 0
    sign = np.where(left, 1.0, -1.0)
    at, down, couple, _ = np.reshape([point for one in loadings for point in one.points], (-1, 4)).T
    owners = np.eye(len(loadings)).repeat([len(one.points) for one in loadings], axis=0)
    beyond = sign * ((at <= np.array([x - SAME_PLACE, x + SAME_PLACE])) == left)
    moments, weights = (beyond * (couple + down * (at - x))) @ owners, (beyond * down) @ owners

    start, end, intensity = np.reshape([strip for one in loadings for strip in one.strips], (-1, 3)).T
    owners = np.eye(len(loadings)).repeat([len(one.strips) for one in loadings], axis=0)
    tip, inner = np.where(left, start, end), np.minimum(np.maximum(x, start), end)
    weight = intensity * (inner - tip)
    moments += (weight * ((tip + inner) / 2 - x)) @ owners
    return moments.transpose(2, 0, 1), -(weights + weight @ owners).transpose(2, 0, 1)


def self_weight(pieces: Iterable[CapPiece], unit_weight: float) -> Loading:
    return Loading(strips=tuple(Strip(piece.start, piece.end, piece.area * unit_weight) for piece in pieces))
