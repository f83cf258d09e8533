"""Each short cut against the long way round."""

import numpy as np
import pytest
from bridges import lone
from pytest import approx
from random_bents import random_project
from support import two_column

import pushover
from pushover.analysis.pushover.pushing import PushCase
from pushover.assessment.run import assess
from pushover.opensees import client, pushing
from pushover.structure.hinge_laws import HingeLaw
from pushover.studies.single_pushover import single_capacity
from sections import axial_range
from sections.analysis.backbones import backbones


def pushes(seed):
    [bent] = pushover.check(pushover.load(random_project(seed))).bents
    return [push for way in bent.directions for push in way.analysis.pushes]


@pytest.mark.parametrize("seed", [2, 3, 13])
def test_long_steps_and_plain_strips_find_what_every_step_and_the_whole_mesh_do(seed, monkeypatch):
    quick = pushes(seed)
    monkeypatch.setattr(pushing, "_QUICK", pushing._CAREFUL)
    monkeypatch.setattr(PushCase, "is_mirrored", False)
    careful = pushes(seed)
    assert sum(len(push.displacement) for push in quick) < 0.8 * sum(len(push.displacement) for push in careful)
    for one, other in zip(quick, careful, strict=True):
        assert one.capacity == approx(other.capacity, rel=2e-4)
        assert one.yield_displacement == approx(other.yield_displacement, rel=2e-4)
        between = np.interp(other.displacement, one.displacement, one.base_shear)
        slack = 1e-3 if one.method == "idealised" else 2e-2  # a cross-check's curve is only drawn
        assert between == approx(other.base_shear, abs=slack * other.base_shear.max())


@pytest.mark.parametrize("seed", [2, 3, 9, 13, 21])
def test_leaps_find_the_limit_that_the_whole_curve_does(seed):
    project = pushover.load(random_project(seed))
    whole, leapt = (assess(project, True, False, figures_only).bents[0].directions for figures_only in (False, True))
    for one, other in zip(whole, leapt, strict=True):
        assert other.analysis.capacities == one.analysis.capacities
        model = one.analysis.case.model("fibre", one.analysis.by("fibre").sense)
        steps, leaps = model.run(), model.run(leaping=True)
        assert other.analysis.capacities["fibre"] == approx(steps.limit, rel=2e-4)
        assert leaps.length < steps.length / 2


def test_the_rows_within_a_long_step_follow_a_moment_through_zero():
    """By statics: the push first undoes the 5000 kN × 0.4 m of an off-centre load, and then adds its own moment."""
    data = lone(eccentricity=400, analysis={"p_delta": False, "self_weight": False})
    [push] = [one for one in single_capacity(pushover.load(data), 0, "longitudinal").deciding if one.sense < 0]
    assert np.diff(push.displacement).max() < push.capacity / 15
    assert push.hinges[0].moment == approx(abs(push.base_shear * push.hinges[0].level + 2e9), abs=1e6)


def test_like_bents_are_pushed_once_and_unlike_ones_are_not(monkeypatch):
    data, run, plans = random_project(3), client.run, []
    monkeypatch.setattr(client, "run", lambda commands, plan=None: plans.append(plan) or run(commands, plan))

    def count(*heights):
        plans.clear()
        bents = [data["bents"][0] | {"name": f"P{n}", "height": height} for n, height in enumerate(heights)]
        pushover.check(pushover.load(data | {"bents": bents}), cross_check=False)
        return sum("hinges" in plan for plan in plans)

    assert count(9000, 9000, 9001) == 2 * count(9000)


def test_a_widened_table_is_the_one_traced_whole():
    section = pushover.load(random_project(4)).section(None)
    squash = axial_range(section)[1]
    narrow = HingeLaw(section, 0.1 * squash, 0.15 * squash, 1)
    first, wide = narrow.table(90), narrow.covering(0.3 * squash).covering(0.0).table(90)
    assert len(first.axial) < len(wide.axial)
    for name, values in vars(backbones(section, wide.axial, 90)).items():
        assert getattr(wide, name) == approx(values, rel=1e-5)


@pytest.mark.parametrize(
    ("bent", "capless"),
    [
        ({"columns": 2, "height": [9000, 7000], "eccentricity": 100}, ("idealised", "fibre")),
        ({"columns": 4, "height": 9000, "spacing": [5000, 8000, 6000]}, ("idealised", "fibre")),
        ({"columns": 3, "height": [9000, 6500, 9000]}, ("idealised",)),
        (
            {
                "columns": 2,
                "height": 9000,
                "spacing": 14_000,
                "girders": [-1000, 1000],
                "cap": {"width": 1800, "depth": 1400},
            },
            ("idealised",),
        ),
    ],
)
def test_a_frame_pushed_along_the_bridge_without_its_cap_does_what_the_whole_frame_does(bent, capless, monkeypatch):
    data = two_column()
    data["bents"][0] |= bent
    project = pushover.load(data)
    quick = pushover.check(project).bents[0].longitudinal.analysis
    assert quick.case.cantilevers.methods == capless
    monkeypatch.setattr(PushCase, "cantilevers", None)
    whole = pushover.check(project).bents[0].longitudinal.analysis
    for one, other in zip(quick.pushes, whole.pushes, strict=True):
        slack = 2e-4 if one.method == "idealised" else 3e-3
        assert one.capacity == approx(other.capacity, rel=slack)
        assert one.end_moments[-1] == approx(other.end_moments[-1], abs=10 * slack * other.end_moments.max())
        assert one.axial[0] == approx(other.axial[0], rel=10 * slack)
