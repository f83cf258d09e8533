"""Bearings on a skew bridge. A rigid deck on like supports is one mass on each of their own axes, worked by hand."""

import math

import pytest
from bridges import SITE, G, checked, jtg_acceleration, magnifier
from pytest import approx
from viaducts import PIER, SLIDING, pads, unit, viaduct

from codes.common.bearings import effect_in_plan
from pushover.assessment.bearings_in_plan import Components

MASS, PGA, RUBBER = 12_000e3 / G, 0.05, 40_000
FREE = SLIDING | {"moves": "both", "travel": 300}


def bridge(bearings, ends=FREE, skew=45, pga=PGA, **top):
    bent = {"columns": 2, "spacing": 6000, "dead_load": 10_000, "bearings": bearings}
    deck = unit(160, [25_000] * 3, skew=skew)
    return checked(viaduct([deck], [bent] * 2, {"bearings": ends}, site=SITE | {"pga": pga}, **top))


def rows(result, name):
    """Across, along, and with both components."""
    found = {check.direction: check for check in reversed(result.checks) if check.name == name}
    return [found.get(way) for way in ("transverse", "longitudinal", None)]


def on_a_bent(stiffness):
    """The force on one of two bents, under shaking along the axis in which each has that stiffness."""
    return MASS * G * jtg_acceleration(2 * math.pi * math.sqrt(MASS / (2 * stiffness)), pga=PGA) / 2


@pytest.fixture(scope="module")
def frame():
    """A frame's stiffness in its plane, from the square bridge, which other tests prove."""
    return bridge({"type": "fixed"}, skew=0).bents[0].transverse.sway.bent_demand.elastic.stiffnesses[0][0]


@pytest.mark.parametrize("skew", [45, -30])
@pytest.mark.parametrize("room", [0.97, 1.03])
def test_pads_are_sheared_most_along_the_bent_s_stiff_axis(frame, skew, room):
    force = on_a_bent(1 / (1 / frame + 1 / RUBBER))
    limits = {"thickness": 100, "shear_strain": room * force / RUBBER / 100, "friction": room * force / 10_000e3}
    result = bridge(pads(RUBBER, **limits), skew=skew)
    for name, demand in (("bearing_deformation", force / RUBBER), ("bearing_sliding", force)):
        across, along, both = rows(result, name)
        assert (across.passed, along.passed, both.passed) == (True, True, room > 1)
        assert both.demand == approx(demand, rel=0.01)


@pytest.mark.parametrize("room", [0.97, 1.03])
def test_fixed_bearings_and_the_abutments_sliders(frame, room):
    force, soft = on_a_bent(frame), 2 * PIER
    moved = on_a_bent(soft) / soft * magnifier(2 * math.pi * math.sqrt(MASS / (2 * soft)))
    result = bridge({"type": "fixed", "count": 1, "strength": room * force / 1e3}, FREE | {"travel": room * moved})
    for name, demand in (("bearing_force", force), ("bearing_travel", moved)):
        across, along, both = rows(result, name)
        assert (across.passed, along.passed, both.passed) == (True, True, room > 1)
        assert both.demand == approx(demand, rel=0.015)


def test_pads_on_a_yielding_frame_take_its_whole_overstrength():
    result = bridge(pads(RUBBER), pga=0.4)
    across, along, both = rows(result, "bearing_sliding")
    strong, weak = (sum(way.sway.overstrength[0].shear) for way in result.bents[0].directions)
    assert both.demand == approx(strong)
    assert [across.demand, along.demand] == approx([math.hypot(strong, weak) / math.sqrt(2)] * 2, rel=0.02)


def test_no_such_row_on_a_square_bridge_or_for_bearings_that_move_one_way():
    for result in (bridge(pads(RUBBER), skew=0), bridge(pads(RUBBER, moves="longitudinal"), SLIDING)):
        assert [rows(result, name)[2] for name in ("bearing_deformation", "bearing_travel")] == [None, None]


def test_the_worst_angle():
    assert Components(30, 40).worst(1.0, 0.0, "mm").value == approx(50, rel=1e-4)
    assert Components(30, 40).worst(0.0, 0.0, "mm").value == approx(40)
    rule = Components(60, 50).worst(1.0, 30.0, "mm")  # with the slow movement, 60 by 80
    assert rule.value + 30 * math.cos(rule["alpha"]) == approx(100, rel=1e-4)
    assert effect_in_plan("kN", along=4e3, across=3e3, correlation=0, angle=0, hinged=9e3).value == approx(4e3)
