"""Periods and demands against hand arithmetic, and against a plain beam on springs."""

import math

import numpy as np
import pytest
from bridges import CRACKED, GROSS, SITE, G, bridge, checked, jtg_acceleration, lone, magnifier
from pytest import approx
from scipy.linalg import eigh

AXIAL = 32_500 * math.pi * 750**2


def frame_stiffness(height, rigidity=CRACKED):
    """Two columns 7 m apart under a rigid cap, which tilts as they shorten."""
    return 1 / (height**3 / (24 * rigidity) + height**3 / (2 * AXIAL * 7000**2))


def spectral_displacement(period, **site):
    return jtg_acceleration(period, **site) * G * (period / 2 / math.pi) ** 2


@pytest.mark.parametrize("rubber", [None, 4000])
@pytest.mark.parametrize("height", [4500, 12_000])
def test_a_lone_bent_by_hand(height, rubber):
    bearings = {"count": 10, "stiffness": rubber} if rubber else "fixed"
    data = lone(columns=2, spacing=7000, dead_load=10_000, height=height, bearings=bearings)
    found = checked(data).to_dict()["bents"][0]
    for way, pier in (("transverse", frame_stiffness(height)), ("longitudinal", 6 * CRACKED / height**3)):
        whole = 1 / (1 / pier + (1 / (10 * rubber) if rubber else 0))
        period = 2 * math.pi * math.sqrt(1e7 / G / whole)
        assert found[way]["period_s"] == approx(period, rel=1e-4)
        # The bearings' own movement is no part of the pier's.
        demand = magnifier(period) * spectral_displacement(period) * whole / pier
        assert found[way]["demand_mm"] == approx(demand, rel=1e-4)
    assert (found["transverse"]["magnifier"] > 1) == (height == 4500 and not rubber)


@pytest.mark.parametrize("method", ["single-mode", "uniform-load", "multimode"])
def test_a_heavy_pier_by_the_code_s_equivalent_mass(method):
    """JTG/T 2231-01 6.6: a fixed cantilever lends 0.241 of its mass. E1 takes the gross section."""
    result = checked(lone(height=14_000, analysis={"self_weight": True, "demand": method}))
    mass = (5e6 + 0.241 * 25e-6 * math.pi * 750**2 * 14_000) / G
    period = 2 * math.pi * math.sqrt(mass * 14_000**3 / (3 * GROSS))
    assert result.bents[0].elastic.e1.periods["longitudinal"] == approx(period, rel=3e-3)


@pytest.mark.parametrize(
    ("foundation", "flexibility"),
    [
        ({"lateral": 2e5, "rotational": 3e6}, 1 / 2e5 + 8000**2 / 3e12),
        ({"fixity_depth": 4000}, (12_000**3 - 8000**3) / (3 * GROSS)),
    ],
)
def test_the_foundation_acts_in_demand_and_in_capacity(foundation, flexibility):
    fixed, soft = (checked(data).bents[0].longitudinal for data in (lone(), lone(foundation=foundation)))
    assert soft.period == approx(2 * math.pi * math.sqrt(5e6 / G * (8000**3 / (3 * CRACKED) + flexibility)), rel=2e-3)
    assert soft.capacity - fixed.capacity == approx(fixed.analysis.push.base_shear[-1] * flexibility, rel=3e-3)
    assert soft.analysis.hand.capacity == approx(soft.capacity, rel=0.04)


def test_the_deck_s_mass_stands_above_the_cap():
    """A cantilever under a rigid post of height a: δ = ((H + a)³ − a³) / 3EI."""
    found = checked(lone(cap={"width": 2000, "depth": 1500}, mass_height=1000)).bents[0]
    for way, post in ((found.longitudinal, 1500), (found.transverse, 2500)):
        flexibility = ((8000 + post) ** 3 - post**3) / (3 * CRACKED)
        assert way.period == approx(2 * math.pi * math.sqrt(5e6 / G * flexibility), rel=2e-3)


def beam_on_springs(springs, rigidity=34_500 * 40e12, hinged=False, pieces=12):
    """Three 30 m spans with pinned ends and consistent mass: the first period, and each spring's peak movement."""
    h, count = 30e3 / pieces, 3 * pieces
    k = rigidity / h**3 * np.array([[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]] * 2)
    k[2], k[3] = -k[0], k[1][[0, 3, 2, 1]]
    m = [[156, 22 * h, 54, -13 * h], [22 * h, 4 * h * h, 13 * h, -3 * h * h]]
    m = 300 / G * h / 420 * np.array([*m, [54, 13 * h, 156, -22 * h], [-13 * h, -3 * h * h, -22 * h, 4 * h * h]])
    size, piers = 2 * count + 2 + 2 * hinged, [2 * pieces, 4 * pieces]
    stiffness, mass = np.zeros((size, size)), np.zeros((size, size))
    for element in range(count):
        dofs = [2 * element + n for n in range(4)]
        if hinged and dofs[0] in piers:
            dofs[1] = 2 * count + 2 + piers.index(dofs[0])
        stiffness[np.ix_(dofs, dofs)] += k
        mass[np.ix_(dofs, dofs)] += m
    stiffness[piers, piers] += springs
    ground = np.array([float(dof % 2 == 0 and dof <= 2 * count) for dof in range(size)])
    free = [dof for dof in range(size) if dof not in (0, 2 * count)]
    values, shapes = eigh(stiffness[np.ix_(free, free)], mass[np.ix_(free, free)], subset_by_index=(0, 7))
    periods, factors = 2 * np.pi / np.sqrt(values), shapes.T @ (mass @ ground)[free]
    peaks = shapes[[free.index(dof) for dof in piers]] * factors * [spectral_displacement(t) for t in periods]
    r = periods[:, None] / periods
    correlation = 0.02 * (1 + r) * r**1.5 / ((1 - r * r) ** 2 + 0.01 * r * (1 + r) ** 2)
    period = periods[np.abs(factors).argmax()]
    own = [magnifier(periods[mode]) for mode in np.abs(peaks).argmax(axis=1)]  # of the mode that sways each pier most
    return period, own * np.sqrt(np.einsum("pi,ij,pj->p", peaks, correlation, peaks))


def demands(result, way):
    return [getattr(bent, way).demand for bent in result.bents]


def test_three_spans_against_a_beam_on_springs():
    heights = (8000, 10_000)
    every, single, uniform = (
        checked(bridge(heights, analysis={"demand": method})) for method in ("multimode", "single-mode", "uniform-load")
    )
    period, across = beam_on_springs([frame_stiffness(height) for height in heights])
    assert every.bents[0].transverse.period == approx(period, rel=0.0015)
    assert demands(every, "transverse") == approx(across, rel=0.0015)
    period = 2 * math.pi * math.sqrt(300 * 90e3 / G / sum(6 * CRACKED / height**3 for height in heights))
    assert demands(every, "longitudinal") == approx([spectral_displacement(period)] * 2, rel=0.0015)
    for way, uniform_gap in (("transverse", 0.119), ("longitudinal", 3e-4)):
        assert demands(single, way) == approx(demands(every, way), rel=0.0075)
        assert demands(uniform, way) == approx(demands(every, way), rel=uniform_gap)
    modes = every.to_dict()["demand_analysis"]["design"]["modes"]
    assert min(sum(mode[f"{way}_mass_share"] for mode in modes) for way in ("transverse", "longitudinal")) >= 0.9


def test_simple_spans_are_hinged_in_plan():
    result = checked(bridge((8000, 10_000), {"continuous": False}, analysis={"demand": "multimode"}))
    across = beam_on_springs([frame_stiffness(8000), frame_stiffness(10_000)], hinged=True)[1]
    assert demands(result, "transverse") == approx(across, rel=0.01)


def test_a_sliding_pier_takes_friction_and_the_fixed_one_the_deck():
    result = checked(bridge(bents=[{}, {"bearings": "sliding"}]))
    pier = 6 * CRACKED / 8000**3
    period = 2 * math.pi * math.sqrt(300 * 90e3 / G / pier)
    assert demands(result, "longitudinal") == approx([spectral_displacement(period), 0.02 * 1e7 / pier], rel=0.01)
    assert result.elastic.method == "multimode"
    assert "P2 has sliding bearings" in result.elastic.irregularities


def test_abutment_springs_share_the_load():
    result = checked(bridge(deck={"abutments": [{"longitudinal": 50_000}, {}], "area": "100 m^2"}))
    stiffness = 50_000 + 12 * CRACKED / 8000**3
    assert result.bents[0].longitudinal.period == approx(2 * math.pi * math.sqrt(27e6 / G / stiffness), rel=2e-3)


@pytest.mark.parametrize("code", ["JTG", "AASHTO-2011"])
def test_skew_turns_the_demand_into_the_bent_s_axes(code):
    """Round single columns are alike at any skew, so the deck moves as if square, and the code combines the parts."""
    site = SITE if code == "JTG" else {"pga": 0.4, "ss": 1, "s1": 0.5, "site_class": "B"}
    single = {"columns": 1, "spacing": None, "dead_load": 5000}
    square, skewed = (
        checked(bridge(deck={"skew": skew}, bents=single, code=code, site=site, analysis={"demand": "multimode"}))
        for skew in (0, 30)
    )
    across, along = square.bents[0].transverse.demand, square.bents[0].longitudinal.demand
    cos, sin = math.cos(math.radians(30)), 0.5
    for way, parts in (("transverse", (across * cos, along * sin)), ("longitudinal", (across * sin, along * cos))):
        combined = math.hypot(*parts) if code == "JTG" else max(parts) + 0.3 * min(parts)
        assert demands(skewed, way)[0] == approx(combined, rel=5e-3)


def test_auto_says_why_a_bridge_is_not_regular():
    assert checked(bridge()).elastic.method == "single-mode"
    uneven = bridge((6000, 12_000), {"spans": ["20 m", "45 m", "30 m"]})
    elastic = checked(uneven).elastic
    assert elastic.method == "multimode"
    assert "the ratio of its span lengths, 2.25, exceeds 2" in elastic.irregularities
    assert "the ratio of its bents' longitudinal stiffnesses, 8.00, exceeds 4" in elastic.irregularities
    uneven["analysis"]["demand"] = "uniform-load"
    assert any("regular bridge only" in warning for warning in checked(uneven).warnings)


def test_a_table_gives_the_code_s_own_demand(tmp_path):
    points = [(t / 100, jtg_acceleration(max(t, 1e-9) / 100)) for t in range(0, 300, 2)]
    file = tmp_path / "反应谱.csv"
    file.write_text("周期(s),加速度(m/s2)\n" + "".join(f"{t},{a * G / 1e3}\n" for t, a in points), encoding="gbk")
    own = checked(lone(height=4000)).bents[0].longitudinal
    assert own.sway.computed.magnifier > 1
    for spectrum in (points, str(file)):
        data = lone(height=4000) | {"site": {"spectrum": spectrum}}
        assert checked(data).bents[0].longitudinal.demand == approx(own.demand, rel=2e-3)


def test_a_given_demand_stands_before_the_site_s():
    found = checked(lone(demand={"transverse": 33})).to_dict()["bents"][0]
    assert (found["transverse"]["demand_mm"], found["transverse"]["period_s"]) == (33, None)
    assert found["longitudinal"]["period_s"] > 0


def test_a_pinned_frame_has_a_demand_in_its_own_plane_only():
    found = checked(lone(columns=2, spacing=7000, dead_load=10_000, base="pinned")).bents[0]
    assert found.longitudinal is None
    flexibility = 8000**3 / (6 * CRACKED) + 2 * 8000**3 / (AXIAL * 7000**2)
    assert found.transverse.period == approx(2 * math.pi * math.sqrt(1e7 / G * flexibility), rel=2e-3)


@pytest.mark.parametrize("seed", range(3))
def test_a_bridge_turned_end_for_end_has_the_same_demands(seed):
    random = np.random.default_rng(seed)
    heights, spans = random.uniform(6000, 12_000, 2).round().tolist(), random.uniform(20e3, 40e3, 3).round().tolist()
    own = {"bearings": {"count": 8, "stiffness": 5000}, "cap": {"width": 2000, "depth": 1500}, "dead_load": None}
    skew = float(random.uniform(-40, 40))
    one, other = (
        checked(bridge(heights[::way], {"spans": spans[::way], "skew": skew}, own, analysis={"self_weight": True}))
        for way in (1, -1)
    )
    for way in ("transverse", "longitudinal"):
        assert demands(one, way) == approx(demands(other, way)[::-1], rel=1e-3)


def test_one_mode_is_given_up_where_a_skew_turns_it_along_the_bridge():
    """A separate modal model of 40 beams gives the abutment 2,711 kN; one mode gave 2,409, and 266 mm of sway."""
    section = {"diameter": 1400, "bars": {"count": 26, "diameter": 28}}
    section["hoops"] = {"kind": "spiral", "diameter": 16, "spacing": 90}
    deck = {"spans": [25_000] * 2, "weight": 260, "concrete": "C50", "lateral_inertia": "80 m^4", "depth": 1500}
    bent = {"section": "c", "columns": 2, "spacing": 7000, "height": 8000, "bearings": {"type": "fixed", "count": 4}}
    data = {
        "code": "JTG-2231-2020",
        "site": SITE | {"pga": 0.15},
        "sections": {"c": section | {"shape": "circle", "cover": 50, "concrete": "C40", "steel": "HRB400"}},
        "deck": deck | {"skew": 15, "abutments": {"transverse": "fixed"}},
        "bents": [bent | {"cap": {"width": 1600, "depth": 1500, "overhang": 1600}}],
    }
    result = checked(data)
    assert result.elastic.method == "multimode"
    forces = [row.demand for row in result.checks if (row.name, row.direction) == ("abutment_force", "transverse")]
    assert forces == pytest.approx([2711e3] * 2, rel=0.01)
    assert any("mixes the two" in str(one) for one in checked(data | {"analysis": {"demand": "single-mode"}}).warnings)
