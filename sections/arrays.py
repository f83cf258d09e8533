"""Array types, and the read-only copies that keep frozen objects frozen."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sections.errors import SectionError
from sections.text import Text

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]


def frozen(values: ArrayLike) -> Floats:
    array = np.array(values, dtype=float)
    array.setflags(write=False)
    return array


def everywhere(mask: Mask) -> bool:
    """As `mask.all()`, which on a small array takes several times as long."""
    return bool(np.count_nonzero(mask) == mask.size)


def as_points(values: ArrayLike, key: str) -> Floats:
    """A read-only (n, 2) array, or an error that names `key`."""
    try:
        points = frozen(values)
    except (TypeError, ValueError):
        raise SectionError(Text("must be a list of [x, y] pairs"), key) from None
    if points.ndim != 2 or points.shape[1] != 2 or not len(points) or not everywhere(np.isfinite(points)):
        raise SectionError(Text("must be a list of [x, y] pairs of finite numbers"), key)
    return points
