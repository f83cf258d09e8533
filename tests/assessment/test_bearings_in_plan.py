"""Bearings on a skew bridge. A rigid deck on like supports is one mass on each of their own axes, worked by hand."""

import math
import random

import pytest
from bridges import SITE, G, checked, jtg_acceleration, magnifier
from pytest import approx
from support import two_column
from survey.projects import DRAWS
from viaducts import PIER, SLIDING, pads, unit, viaduct

from codes.common.bearings import effect_in_plan
from pushover.assessment.bearings_in_plan import Components, Hinging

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


def test_no_such_row_where_it_adds_nothing_or_for_bearings_that_move_one_way():
    for result in (bridge(pads(RUBBER), skew=0), bridge(pads(RUBBER, moves="longitudinal"), SLIDING)):
        assert [rows(result, name)[2] for name in ("bearing_deformation", "bearing_travel")] == [None, None]


def test_the_worst_angle():
    assert Components(30, 40).worst(1.0, 0.0, "mm").value == approx(50, rel=1e-4)
    assert Components(30, 40).worst(0.0, 0.0, "mm").value == approx(40)
    rule = Components(60, 50).worst(1.0, 30.0, "mm")  # with the slow movement, 60 by 80
    assert rule.value + 30 * math.cos(rule["alpha"]) == approx(100, rel=1e-4)
    assert effect_in_plan("kN", along=4e3, across=3e3, correlation=0, angle=0, hinged=9e3).value == approx(4e3)


def one_fixed_pot(strong, weak, skew, counts):
    """The most on a bearing that takes 1/counts of the force across and along. Two modes, far apart, and SRSS."""
    cos, sin = math.cos(math.radians(skew)), math.sin(math.radians(skew))
    modes = [(strong * cos / counts[0], strong * sin / counts[1]), (-weak * sin / counts[0], weak * cos / counts[1])]
    xx, yy, xy = (sum(mode[i] * mode[j] for mode in modes) for i, j in ((0, 0), (1, 1), (0, 1)))
    return math.sqrt((xx + yy) / 2 + math.hypot((xx - yy) / 2, xy))


@pytest.mark.parametrize("counts", [(1, 2), (3, 2)])
def test_the_one_fixed_pot_takes_its_share_of_both_components(frame, counts):
    force = one_fixed_pot(on_a_bent(frame), on_a_bent(2 * PIER), 60, counts)
    guided = dict(zip(("transverse", "longitudinal"), counts, strict=True))
    pots = {"type": "fixed", "count": 3, "strength": force / 1.03e3, "guided": guided}
    across, along, both = rows(bridge(pots, skew=60), "bearing_force")
    assert both.ratio == approx(1.03, rel=0.015)
    assert (across.passed, along.passed, both.passed) == (True, True, False)


def test_a_yielding_bent_s_force_is_shared_out_by_direction():
    """1000 kN along an axis at 30° is 866 across, on one bearing, and 500 along, on two."""
    rule = Components(866.1e3, 500e3, Hinging(30, (1000e3, 0.0)), counts=(1, 2)).worst(0.0, 0.0, "kN")
    assert rule.value == approx(math.hypot(866e3, 250e3), rel=2e-4)


def with_slow(across, along, slow):
    """The farthest point of an ellipse whose centre is `slow` along its shorter axis."""
    assert slow * along < across**2 - along**2
    return across * math.sqrt(1 + slow**2 / (across**2 - along**2))


@pytest.mark.parametrize("room", [0.99, 1.01])
def test_square_pads_are_sheared_across_while_creep_holds_them_along(frame, room):
    across, along = (on_a_bent(1 / (1 / own + 1 / RUBBER)) / RUBBER for own in (frame, 2 * PIER))
    slow = across - along
    moved = with_slow(across, along, slow)
    own = pads(RUBBER, thickness=room * moved, permanent_displacement=slow / 2, thermal_displacement=slow)
    result = bridge(own, skew=0)
    found = rows(result, "bearing_deformation")
    assert [check.passed for check in found] == [True, True, room > 1]
    assert found[2].demand == approx(moved, rel=0.005)
    assert rows(result, "bearing_sliding")[2].demand == approx(RUBBER * moved, rel=0.005)
    assert "extension" in str(found[2].note)


def test_one_direction_with_30_percent_of_the_other():
    assert Components(50, 40, share=0.3).worst(0.0, 0.0, "mm").value == approx(math.hypot(50, 12), rel=1e-4)
    rule = Components(50, 40, share=0.3).worst(0.0, 20.0, "mm")
    assert rule.value + 20 * math.cos(rule["alpha"]) == approx(math.hypot(60, 15), rel=1e-4)


def test_a_guided_anchored_pad_takes_the_force_across_with_that_of_creep():
    own = pads(RUBBER, moves="longitudinal", anchored=True, strength=500, guided=2, permanent_displacement=10)
    across, along, both = rows(bridge(own, skew=0), "bearing_force")
    slow = RUBBER * 10
    assert both.ratio == approx(with_slow(across.demand / 2, (along.demand - slow) / 4, slow / 4) / 500e3, rel=1e-4)


def test_a_lone_bent_with_both_demands():
    data = two_column(site=SITE | {"pga": PGA})
    data["bents"][0]["bearings"] = pads(RUBBER, permanent_displacement=3)
    across, along, both = rows(checked(data), "bearing_deformation")
    assert both.demand == approx(with_slow(across.demand, along.demand - 3, 3), rel=1e-4)


def any_bearings(rng, kind):
    slow = {"permanent_displacement": rng.uniform(1, 25), "thermal_displacement": rng.uniform(1, 30), "strength": 600}
    rubber = pads(rng.uniform(10_000, 60_000), shear_strain=1.0, friction=0.2)
    lead = {"characteristic_strength": 100, "post_yield_stiffness": 1500, "initial_stiffness": 9750, "travel": 250}
    return (
        slow
        | [
            rubber,
            {
                "type": "fixed",
                "count": 4,
                "guided": {"transverse": rng.randint(1, 4), "longitudinal": rng.randint(1, 4)},
            },
            rubber | {"anchored": True},
            rubber | {"anchored": True, "moves": rng.choice(["longitudinal", "transverse"]), "guided": 2},
            {"type": "lead-rubber", "count": 4} | lead,
            FREE,
        ][kind]
    )


@pytest.mark.parametrize("seed", [*range(10), 57])  # 57: the deck barely moves along the bridge
def test_no_ratio_jumps_between_a_square_bridge_and_the_least_skew(seed):
    rng = random.Random(seed)
    on_bents, ends, pga = any_bearings(rng, seed % 5), any_bearings(rng, rng.randrange(6)), rng.choice([0.05, 0.2, 0.4])
    top = {"code": "AASHTO-2011", "site": {"pga": pga, "ss": 2.2 * pga, "s1": pga, "site_class": "D"}}

    def ratios(skew):
        bent = {"columns": 2, "spacing": 6000, "dead_load": 10_000, "bearings": on_bents}
        deck, own = unit(160, [25_000] * 3, skew=skew), top if seed % 2 else {"site": SITE | {"pga": pga}}
        found = {}
        for check in checked(viaduct([deck], [bent] * 2, {"bearings": ends}, **own)).checks:
            if check.name.startswith("bearing") and check.ratio is not None:
                key = check.name, "abutment" in str(check.member)
                found[key] = max(check.ratio, found.get(key, 0.0))
        return found

    square = ratios(0)
    assert square
    assert ratios(0.01) == approx(square, rel=2e-3)


def test_a_deck_that_barely_moves_along_gives_a_square_bent_no_second_component():
    rng = random.Random(57)
    on_bents, ends = any_bearings(rng, 2), any_bearings(rng, rng.randrange(6))
    bent = {"columns": 2, "spacing": 6000, "dead_load": 10_000, "bearings": on_bents}
    top = {"code": "AASHTO-2011", "site": {"pga": 0.4, "ss": 0.88, "s1": 0.4, "site_class": "D"}}
    result = checked(viaduct([unit(160, [25_000] * 3)], [bent] * 2, {"bearings": ends}, **top))
    for way in result.bents[0].directions:
        assert list(way.sway.leading) == [way.direction]
        # One column's shear is that of its own mechanism, with no part of the other axis's.
        shear = next(c for c in result.bents[0].checks if (c.name, c.direction) == ("foundation_shear", way.direction))
        assert shear.demand == approx(max(max(one.shear) for one in way.sway.forces))
    assert "displacement_biaxial" not in {check.name for check in result.checks}


def test_a_skew_walls_thrust_counts_as_acting_with_the_shaking():
    """Here all of the pads' force across the bridge under shaking along it is that static thrust."""
    level = checked(DRAWS["bridge"](66)).elastic.design
    found = [case.force for case in level.responses[2]["longitudinal"].rows[0].correlations]
    assert (min(found), max(found)) == approx((-1, 1), abs=1e-3)
