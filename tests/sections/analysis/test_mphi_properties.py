"""Facts of mechanics that need no known answer, on seeded sections."""

import numpy as np
import pytest
import shapely
from random_bents import random_project

import pushover
import sections

STEEL = sections.Steel(400, fu=540)
OUTLINE = np.array([[0, 0], [1500, 0], [1300, 900], [0, 1000]], dtype=float)
HOLE = np.array([[400, 300], [900, 300], [900, 650], [400, 650]], dtype=float)
BARS = np.array(
    [[80, 80], [500, 80], [950, 80], [1400, 80], [1330, 450], [1230, 820], [650, 870], [80, 910], [80, 500]]
)


def awkward(move=lambda points: points):
    return sections.build_section(
        sections.polygon(move(OUTLINE), [move(HOLE)]),
        concrete=sections.Concrete(30),
        bars=[sections.Bars(move(BARS[:4]), 40, STEEL), sections.Bars(move(BARS[4:]), 32, sections.Steel(500, fu=630))],
        cover=40,
        fcc=38,
        eps_cu=0.012,
    )


def random_section(seed):
    return pushover.load(random_project(seed)).sections["column"]


def brute_force(section, point):
    """N, Mx and My by strips cut with shapely: nothing of the solver's integration is shared."""
    angle = np.radians(point.neutral_axis_angle)
    toward, along = np.array([np.sin(angle), np.cos(angle)]), np.array([np.cos(angle), -np.sin(angle)])
    origin, core = section.outline.centroid, shapely.union_all([part.to_shapely() for part in section.core.regions])
    levels = (section.outline.outer.points - origin) @ toward
    edges = np.linspace(levels.max() - min(point.neutral_axis_depth, np.ptp(levels)), levels.max(), 200)
    corners = [(edges[:-1], -1e4), (edges[:-1], 1e4), (edges[1:], 1e4), (edges[1:], -1e4)]
    strips = shapely.polygons(np.stack([origin + u[:, None] * toward + v * along for u, v in corners], axis=1))

    def resultant(at, area, law):
        force = law(point.cover_strain - point.curvature * (levels.max() - (at - origin) @ toward)) * area
        return np.array([force.sum(), *(force @ (at - origin))[::-1]])

    total = np.zeros(3)
    for shape, law in ((core, section.core.concrete), (section.outline.to_shapely() - core, section.concrete)):
        parts = shapely.intersection(strips, shape)
        parts = parts[shapely.area(parts) > 0]
        total += resultant(shapely.get_coordinates(shapely.centroid(parts)), shapely.area(parts), law.stress)
    for group in section.bars:
        total += resultant(group.at, group.area, group.steel.stress)
        total -= resultant(group.at, group.area, section.core.concrete.stress)
    return total


@pytest.mark.parametrize("seed", range(5))
def test_every_point_is_in_equilibrium_and_its_moment_points_as_asked(seed):
    rng = np.random.default_rng(seed)
    section = awkward() if seed < 2 else random_section(seed)
    tension, squash = sections.axial_range(section)
    axial, angle = rng.uniform(0.3 * tension, 0.4 * squash), rng.uniform(0, 360)
    curve = sections.moment_curvature(section, axial, angle, points=10)
    for point in curve.points[1:]:
        force, mx, my = brute_force(section, point)
        assert force == pytest.approx(axial, abs=1e-3 * squash)
        wanted = point.moment * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
        assert (mx, my) == pytest.approx(wanted, abs=3e-3 * curve.plastic_moment)


@pytest.mark.parametrize("seed", range(12))
def test_hard_loads_get_an_answer_with_equal_areas_and_exact_limits(seed):
    section = random_section(seed)
    tension, squash = sections.axial_range(section)
    steel, core = section.bars[0].steel, section.core.concrete
    for axial in (0.9 * tension, 0.0, 0.15 * squash, 0.6 * squash):
        curve = sections.moment_curvature(section, axial, 90 * (seed % 2))
        first, last = curve.first_yield, curve.ultimate
        assert len(curve.curvature) == 150
        assert (np.diff(curve.curvature) > 0).all()
        after = curve.curvature >= first.curvature
        area = first.moment * first.curvature / 2 + np.trapezoid(curve.moment[after], curve.curvature[after])
        assert curve.plastic_moment * (last.curvature - curve.yield_curvature / 2) == pytest.approx(area)
        assert curve.plastic_moment / curve.yield_curvature == pytest.approx(first.moment / first.curvature)
        assert max(-first.steel_strain / steel.eps_y, first.cover_strain / 0.004) == pytest.approx(1)
        curvature_ratio = {"concrete": last.core_strain / core.eps_cu, "steel": -last.steel_strain / steel.eps_limit}
        assert curvature_ratio[curve.limited_by] == pytest.approx(1)
        assert max(curvature_ratio.values()) == pytest.approx(1)


def test_both_limit_points_are_found_and_the_earlier_ends_the_curve():
    section = random_section(1)
    curve = sections.moment_curvature(section, 0.05 * sections.axial_range(section)[1])
    assert curve.concrete_limit.core_strain == pytest.approx(section.core.concrete.eps_cu)
    assert curve.steel_limit.steel_strain == pytest.approx(-section.bars[0].steel.eps_limit)
    assert curve.ultimate.curvature == min(curve.concrete_limit.curvature, curve.steel_limit.curvature)


@pytest.mark.parametrize("angle", [0, 35])
def test_a_brittle_column_under_a_heavy_load_ends_where_it_sheds_the_load(angle):
    section = sections.build_section(
        sections.rectangle(200, 200),
        concrete=sections.Concrete(80),
        bars=sections.BarGrid(2, 2, 10, STEEL),
        hoops=sections.Hoops("tie", 6, 100, STEEL),
        cover=25,
    )
    axial = 0.6 * sections.axial_range(section)[1]
    curve = sections.moment_curvature(section, axial, angle)
    assert curve.collapses
    assert curve.moment.min() >= 0
    assert curve.ultimate.core_strain < section.core.concrete.eps_cu
    assert brute_force(section, curve.ultimate)[0] == pytest.approx(axial, rel=3e-3)


@pytest.mark.parametrize("fraction", [-0.999, 0.7, 0.97, 0.9999])
def test_extreme_loads_get_an_answer_or_a_plain_reason(fraction):
    for section, angle in ((random_section(0), 0), (random_section(1), 20), (awkward(), 130)):
        tension, squash = sections.axial_range(section)
        try:
            outcome = sections.moment_curvature(
                section, -fraction * tension if fraction < 0 else fraction * squash, angle, 20
            )
        except sections.SectionError as error:
            outcome = str(error)
        if isinstance(outcome, str):
            assert "no strength left" in outcome
        else:
            assert outcome.plastic_moment > 0
            assert np.isfinite(outcome.moment).all()


@pytest.mark.parametrize("seed", range(6))
def test_twice_the_points_and_fibres_moves_nothing(seed):
    section = random_section(seed)
    tension, squash = sections.axial_range(section)
    for axial in (0.5 * tension, 0.2 * squash):
        usual = sections.moment_curvature(section, axial).to_dict()
        fine = sections.moment_curvature(section, axial, points=300, refine=2).to_dict()
        for key in ("phi_first_yield_per_m", "m_first_yield_kNm", "phi_y_per_m", "mp_kNm", "phi_u_per_m", "mu_kNm"):
            assert usual[key] == pytest.approx(fine[key], rel=0.005)


def test_moving_turning_and_mirroring_change_only_the_angle():
    turn = np.radians(50)
    rotation = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    here = sections.moment_curvature(awkward(), 4e6, 20, 60)
    for move, angle in ((lambda p: p @ rotation + [5e5, -3e5], 70), (lambda p: p * [-1, 1], -20)):
        there = sections.moment_curvature(awkward(move), 4e6, angle, 60)
        assert there.moment == pytest.approx(here.moment, abs=1e-4 * here.plastic_moment)
        assert there.ultimate.curvature == pytest.approx(here.ultimate.curvature, rel=1e-4)


@pytest.mark.parametrize("axial", [-1e9, 1e9, float("nan")])
def test_a_force_out_of_range_is_refused_with_the_range(axial):
    with pytest.raises(sections.SectionError, match=r"carries from -[\d,.]+ kN \(tension\) to [\d,.]+ kN"):
        sections.moment_curvature(awkward(), axial)


def test_the_later_limit_has_its_moment_though_the_cover_is_strained_past_every_law():
    section = sections.build_section(
        sections.rectangle(2400, 1200),
        concrete=sections.Concrete(40),
        bars=sections.BarGrid(10, 4, 28, STEEL),
        cover=80,
        fcc=52,
        eps_cu=0.006,
    )
    point = sections.moment_curvature(section, 17e6).steel_limit
    assert point.cover_strain > 1.1 * 4 * 0.006
    assert brute_force(section, point)[1] == pytest.approx(point.moment, rel=1e-3)
