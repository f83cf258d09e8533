"""Where a force-based element samples its sections, so that a hinge can be anywhere along it."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from pushover.structure.parts import SAME_STATION, Hinge

_GAUSS = (0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6)
_LEAST_ELASTIC = 0.02  # of an element's length


class SamplePoint(NamedTuple):
    """The elastic section where `hinge` is None. `weight` is the length that it stands for, which lies in `cell`."""

    station: float
    weight: float
    hinge: Hinge | None = None
    cell: tuple[float, float] | None = None


def _elastic(start: float, end: float) -> list[SamplePoint]:
    length, cells = end - start, pairwise((start, (start + end) / 2, end))
    points = (SamplePoint(start + at * length, length / 2, cell=cell) for at, cell in zip(_GAUSS, cells, strict=True))
    return list(points) if length > SAME_STATION else []


def sample_points(start: float, end: float, hinges: Sequence[Hinge]) -> list[SamplePoint]:
    """For an element between two stations, with its hinges in order.

    A hinge replaces the length Lp that is centred on it: the midpoint rule. Where that length does not fit, the
    element stays whole, and the hinge's flexibility is added and the elastic one taken away at the same station. At an
    end that equals Scott and Fenves's modified Gauss-Radau rule.
    """
    points: list[SamplePoint] = []
    reached = start
    for hinge in hinges:
        station = min(max(hinge.station, start), end)
        low, high = station - hinge.length / 2, station + hinge.length / 2
        # One point alone would leave the element no flexibility in double curvature.
        alone = hinge.length > end - start - 2 * SAME_STATION
        if low > reached - SAME_STATION and high < end + SAME_STATION and not alone:
            points += _elastic(reached, low)
            reached = high
        else:
            points.append(SamplePoint(station, -hinge.length))
        points.append(SamplePoint(station, hinge.length, hinge))
    return points + _elastic(reached, end)


def points_over_changes(start: float, end: float, hinges: Sequence[Hinge]) -> list[SamplePoint]:
    """For an element whose section changes, where uncracked fibres less a cracked length could leave no flexibility.

    Each hinge replaces a length Lp, slid along as far as it must to clear the others and the ends. What is left is
    elastic, and no weight is negative.
    """
    lows, reached = [], start
    for hinge in hinges:
        lows.append(max(hinge.station - hinge.length / 2, reached))
        reached = lows[-1] + hinge.length
    gaps, reached = [], end
    for hinge, low in reversed(list(zip(hinges, lows, strict=True))):
        gaps.append((min(low + hinge.length, reached), reached))
        reached = gaps[-1][0] - hinge.length
    gaps = [(max(low, start), high) for low, high in reversed([*gaps, (start, reached)])]
    if not hinges:
        gaps = list(pairwise(start + cell * (end - start) / 3 for cell in range(4)))
    points = [point for gap in gaps for point in _elastic(*gap)]
    if sum(point.weight for point in points) < _LEAST_ELASTIC * (end - start):
        # One hinge alone would leave the element no flexibility in double curvature.
        points = [point._replace(weight=_LEAST_ELASTIC * point.weight) for point in _elastic(start, end)]
    return points + [SamplePoint(hinge.station, hinge.length, hinge) for hinge in hinges]
