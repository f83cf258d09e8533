"""The solver's short cuts against the longer ways to the same answers."""

import numpy as np
import pytest
from pytest import approx

import sections
from sections.analysis.mphi import exchanged, moment_curvatures
from sections.materials.piecewise_laws import STRAIN_STEP, bar_table
from sections.solver import skew
from sections.solver.any_angle import any_angle
from sections.solver.fibres import fibres_of
from sections.solver.resultants import SectionIntegrator

STEEL = sections.Steel(400, fu=540)
OUTLINES = {"circle": sections.circle(1400), "box": sections.hollow(sections.rectangle(2400, 2000), 450)}


def column(shape):
    bars = sections.BarPerimeter(32, STEEL, count=23)
    return sections.build_section(
        OUTLINES[shape], concrete=sections.Concrete(30), bars=bars, cover=50, fcc=38, eps_cu=0.012
    )


@pytest.mark.parametrize("shape", OUTLINES)
def test_the_stiffness_is_the_finite_difference_of_the_forces_at_single_angles(shape):
    fibres, angle, plane = fibres_of(column(shape), 8), 0.7, np.array([-4e-4, 3e-6, 0.0])

    def forces(centre, along, across):
        turn = np.arctan2(across, along)
        bending = SectionIntegrator(fibres, np.array([[angle + turn]]))
        force, _, _, u, v = bending.forces(np.array([[centre]]), np.array([[np.hypot(along, across)]])).ravel()
        return np.array([force, u * np.cos(turn) - v * np.sin(turn), u * np.sin(turn) + v * np.cos(turn)])

    found, stiffness = any_angle(fibres).integrate(plane[:1], plane[1:2], np.array([angle]))
    assert found[:, 0] == approx(forces(*plane), rel=1e-8)
    steps = np.diag([1e-8, 1e-11, 1e-11])
    differences = np.array([(forces(*plane + step) - forces(*plane - step)) / (2 * step.sum()) for step in steps])
    scale = np.sqrt(np.outer(np.diag(differences), np.diag(differences)))
    assert stiffness[..., 0] / scale == approx(differences / scale, abs=1e-3)


@pytest.mark.parametrize(("shape", "angle"), [("circle", 90), ("box", 25)])
def test_newton_turns_the_neutral_axis_to_where_the_bracketed_search_does(shape, angle, monkeypatch):
    section = column(shape)
    quick = sections.moment_curvature(section, 4e6, angle, 60)
    monkeypatch.setattr(skew, "_STEPS", 0)
    sure = sections.moment_curvature(section, 4e6, angle, 60)
    assert max(abs(point.neutral_axis_angle - angle) for point in sure.points) > 0.05
    assert quick.curvature == approx(sure.curvature, rel=1e-4)
    assert quick.moment == approx(sure.moment, rel=1e-4)


@pytest.mark.parametrize("angle", [0, 90])
def test_curves_traced_together_are_those_traced_alone(angle):
    section, forces = column("circle"), [-2e6, 0.0, 9e6]
    for axial, curve in zip(forces, moment_curvatures(section, forces, angle, 60, refine=1, fit="flat"), strict=True):
        alone = sections.moment_curvature(section, axial, angle, 60)
        assert curve.axial == axial
        assert curve.moment == approx(alone.moment, rel=1e-9)
        assert curve.yield_curvature == approx(alone.yield_curvature, rel=1e-9)
        assert curve.ultimate.steel_strain == approx(alone.ultimate.steel_strain, rel=1e-9)


@pytest.mark.parametrize("count", [40, 20_000])
def test_a_bar_finds_its_piece_among_knots_closer_than_a_step(count):
    steel = sections.Steel.from_points(
        [[0.002, 400], [0.002003, 400.4], [0.002006, 400.4], [0.002009, 400.9], [0.1, 540]]
    )
    table, rng = bar_table(steel, 0.0, None), np.random.default_rng(0)
    strain = np.array(
        [rng.uniform(-0.2, 0.2, count), rng.uniform(0.00195, 0.00205, count) * rng.choice([-1, 1], count)]
    )
    pieces = np.empty((*strain.shape, 4))
    table.find(strain / STRAIN_STEP + table.offset, pieces)
    assert pieces[..., 1] + pieces[..., 0] * strain == approx(steel.stress(strain), rel=1e-10)


def square(bars):
    return sections.build_section(
        sections.rectangle(1200, 1200), concrete=sections.Concrete(30), bars=bars, cover=50, fcc=38, eps_cu=0.012
    )


def test_a_section_is_alike_both_ways_only_if_each_group_of_bars_is():
    def ring(count):
        bars = sections.BarRing(count, 28, STEEL)
        return sections.build_section(OUTLINES["circle"], concrete=sections.Concrete(30), bars=bars, cover=50)

    assert [count for count in range(8, 101) if ring(count).is_alike_both_ways] == list(range(8, 101, 4))
    assert square(sections.BarGrid(6, 6, 28, STEEL)).is_alike_both_ways
    assert not square(sections.BarGrid(6, 7, 28, STEEL)).is_alike_both_ways
    pair = np.array([[500.0, 0.0], [-500.0, 0.0]])
    assert not square([sections.Bars(pair, 28, STEEL), sections.Bars(pair[:, ::-1], 32, STEEL)]).is_alike_both_ways
    assert not column("box").is_alike_both_ways


@pytest.mark.parametrize("angle", [0, 20])
def test_a_curve_with_its_axes_exchanged_is_the_one_traced_that_way(angle):
    section = square(sections.BarGrid(6, 6, 28, STEEL))
    found = exchanged(sections.moment_curvature(section, 4e6, angle, 20)).to_dict()
    for key, traced in sections.moment_curvature(section, 4e6, 90 - angle, 20).to_dict().items():
        assert found[key] == ([approx(point) for point in traced] if key == "curve" else approx(traced))
