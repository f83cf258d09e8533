"""One row stands for both abutments of a unit, and never hides a failure at either."""

import math

import pytest
from bridges import G, checked, find, jtg_acceleration
from pytest import approx
from viaducts import pads, unit, viaduct

MASS = 10_000e3 / G
MOVED = MASS * G * jtg_acceleration(2 * math.pi * math.sqrt(MASS / 12_000)) / 12_000  # 118 mm, on both rows of pads
NAMES = ["first abutment", "last abutment"]


def end(size):
    """With that long a seat, and rubber that fails or passes with it."""
    return {
        "bearings": pads(6000, thickness=size and (size if size < 200 else size / 5), moves="longitudinal"),
        "seat": size,
    }


@pytest.mark.parametrize("weak", [0, 1])
@pytest.mark.parametrize("other", [2000, None, 110], ids=["passes", "not checked", "fails too"])
def test_a_failure_shows_whatever_the_other_abutment_does(weak, other):
    result = checked(viaduct([unit(400)], [], [end(100), end(other)][:: 1 - 2 * weak]))
    for name, way in (("bearing_deformation", "longitudinal"), ("unseating", "longitudinal"), ("seat_length", None)):
        row = find(result, name, way)
        assert (row.status, row.member, row.capacity) == ("failed", NAMES[weak], 100)
        assert way is None or row.demand == approx(MOVED, rel=0.005)
        also = f"the {NAMES[1 - weak]} fails too, at a ratio of {row.demand / 110:.2f}"
        assert (also in (row.note or "")) == (other == 110)


@pytest.mark.parametrize(("other", "status"), [(1900, "passed"), (None, "not checked")])
def test_a_pass_needs_both(other, status):
    result = checked(viaduct([unit(400)], [], [end(2000), end(other)]))
    for name in ("bearing_deformation", "unseating", "seat_length"):
        assert (find(result, name).status, find(result, name).member) == (status, "last abutment")
