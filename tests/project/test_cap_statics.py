"""A cap's forces at many places at once, against those summed load by load at each."""

import random

import pytest

from pushover.model.caps.statics import Loading, Point, Strip, cuts


@pytest.mark.parametrize("seed", range(8))
def test_many_cuts_are_each_single_cut(seed):
    rng = random.Random(seed)

    def some():
        return rng.uniform(-5000, 5000)

    loadings = [
        Loading(
            tuple(Point(some(), some(), 1e3 * some()) for _ in range(rng.randrange(4))),
            tuple(Strip(*sorted([some(), some()]), some() / 1e3) for _ in range(rng.randrange(3) * (seed % 2))),
        )
        for _ in range(3)
    ]
    places = [0.0, some(), some(), *(point.x for one in loadings for point in one.points)]
    each = [one.cut(x, side) for one in loadings for side in (-1, 1) for x in places]
    moments, shears = cuts(loadings, places)
    assert moments.ravel() == pytest.approx([forces.moment for forces in each], rel=1e-12, abs=1e-6)
    assert shears.ravel() == pytest.approx([forces.shear for forces in each], rel=1e-12, abs=1e-9)
