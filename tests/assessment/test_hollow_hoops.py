"""A hollow pier's hoop ratio, by hand, on walls of 500 mm with 16 mm hoops at 100 mm and 50 mm of cover."""

import math

import pytest
from bridges import american, checked, find, lone
from pytest import approx

LEG = math.pi * 64


def box(units=1.0, **hoops):
    bars = [{"diameter": 28 / units, "spacing": 150 / units}]
    sizes = {"width": 2400, "depth": 2000, "wall": 500, "cover": 50}
    hoops = {"diameter": 16, "spacing": 100} | hoops
    return {key: size / units for key, size in sizes.items()} | {
        "shape": "rectangle",
        "bars": [*bars, bars[0] | {"face": "inner"}],
        "hoops": {"kind": "tie"} | {key: size / units for key, size in hoops.items()},
    }


def chinese(**hoops):
    data = lone(height=15_000)
    data["sections"]["column"] = {"concrete": "C40", "steel": "HRB400"} | box(**hoops)
    return checked(data)


@pytest.mark.parametrize(("ties", "through", "passed"), [(240, LEG / 24_000, True), (600, LEG / 60_000, False)])
def test_the_cross_ties_govern(ties, through, passed):
    result = chinese(cross_ties=ties)
    ratio, legs = find(result, "hoop_ratio"), find(result, "hoop_legs")
    assert (ratio.demand, ratio.capacity, ratio.passed) == (approx(0.004), approx(through), passed)
    assert (legs.demand, legs.capacity, legs.passed) == (ties, 250, passed)


def test_the_legs_on_the_wall_s_faces_govern():
    assert find(chinese(cross_ties=150), "hoop_ratio").capacity == approx(2 * LEG / (100 * (500 - 100 - 16)))


def test_with_no_cross_ties_the_row_has_its_demand_and_the_key():
    row = find(chinese(), "hoop_ratio")
    assert (row.demand, row.status, row.missing) == (approx(0.004), "not checked", "sections.column.hoops.cross_ties")


@pytest.mark.parametrize(("spacing", "passed"), [(100, True), (220, False)])
def test_aashto_takes_the_wall_s_whole_thickness(spacing, passed):
    data = american("D")
    materials = {key: data["sections"]["column"][key] for key in ("concrete", "steel")}
    data["sections"]["column"] = materials | box(25.4, cross_ties=200, spacing=spacing)
    row = find(checked(data), "hoop_ratio")
    assert (row.demand, row.capacity, row.passed) == (approx(0.004), approx(2 * LEG / (spacing * 500)), passed)
