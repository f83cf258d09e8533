"""Which bars stand in bundles."""

import math
from collections.abc import Sequence

import numpy as np

from sections.reinforced.reinforcement import Bars

_IN_CONTACT = 1.1  # times the distance at which two bars touch; typed and drawn coordinates are rounded
_AT_ONCE = 200  # bars, to bound the memory


def bars_drawn_as_one(area: float, diameter: float) -> int:
    return max(1, round(area / (math.pi * diameter**2 / 4)))


def bundle_sizes(groups: Sequence[Bars]) -> list[int]:
    """For each group, the most bars in a bundle that contains one of its own: those that touch, or are drawn as one."""
    at = np.concatenate([group.at for group in groups])
    owner = np.repeat(np.arange(len(groups)), [len(group.at) for group in groups])
    diameter = np.array([group.diameter for group in groups])[owner]
    drawn = np.array([bars_drawn_as_one(group.area, group.diameter) for group in groups])[owner]
    bundle = np.arange(len(at))
    for start in range(0, len(at), _AT_ONCE):
        rows = slice(start, start + _AT_ONCE)
        apart = (at[rows, :1] - at[:, 0]) ** 2 + (at[rows, 1:] - at[:, 1]) ** 2
        touching = apart < (_IN_CONTACT / 2 * (diameter + diameter[rows, None])) ** 2
        for row in np.flatnonzero(touching.sum(axis=1) > 1):
            bundle[np.isin(bundle, bundle[touching[row]])] = bundle[start + row]
    sizes = np.bincount(bundle, weights=drawn)[bundle]
    return [int(sizes[owner == index].max()) for index in range(len(groups))]
