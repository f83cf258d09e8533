"""Capacities against a second implementation and against hand arithmetic."""

import math

import numpy as np
import pytest
from random_bents import random_project
from support import case, expected, two_column

import codes
import pushover
import sections

# The two-column case's section at 5000 kN, from the independent solver.
MP, PHI_Y, PHI_U, HEIGHT, LP = 7030e6, 2.8492e-6, 38.546e-6, 8000, 886.4

# What docs/validation.md claims of the fibre hinges and of the hand method, in percent.
AGREEMENT = {
    ("jtg-two-column", "transverse"): (0.1, 2.1),
    ("jtg-two-column", "longitudinal"): (0.2, 1.9),
    ("jtg-three-rectangular", "transverse"): (1.7, 0.6),
    ("jtg-three-rectangular", "longitudinal"): (0.7, 1.1),
    ("aashto-pinned-base", "transverse"): (2.0, 1.1),
}


def bent_of(data):
    return pushover.check(pushover.load(data)).to_dict()["bents"][0]


def cantilever(**changes):
    analysis = changes.pop("analysis", {})
    return two_column(
        bent={"columns": 1, "spacing": None, "dead_load": 5000, "demand": None} | changes, analysis=analysis
    )


@pytest.mark.parametrize("name", ["jtg-two-column", "jtg-three-rectangular", "aashto-pinned-base"])
def test_the_independent_solver_and_the_three_methods(name):
    bent, reference = bent_of(case(name)), expected(name)
    for direction in ("transverse", "longitudinal"):
        found, wanted = bent[direction], reference.get(direction)
        if wanted is None:
            assert found is None
            continue
        assert found["capacity_mm"] == pytest.approx(wanted["capacity_mm"], rel=1e-3)
        assert found["base_shear_kN"] == pytest.approx(wanted["base_shear_kN"], rel=4e-4)
        assert found["hinge_length_mm"] == pytest.approx(wanted["hinge_length_mm"], rel=1e-4)
        assert sorted(found["axial_kN"]) == pytest.approx(wanted["axial_kN"], rel=6e-4)
        for method, percent in zip(("fibre", "hand"), AGREEMENT[name, direction], strict=True):
            assert abs(round(100 * (found[f"{method}_capacity_mm"] / found["capacity_mm"] - 1), 1)) <= percent


@pytest.mark.parametrize(("position", "lever"), [("midpoint", HEIGHT - LP / 2), ("end", HEIGHT)])
def test_a_cantilever_by_hand(position, lever):
    found = bent_of(cantilever(analysis={"hinge_position": position}))["longitudinal"]
    yielding = PHI_Y * HEIGHT**3 / (3 * lever)
    assert found["yield_mm"] == pytest.approx(yielding, rel=2e-3)
    assert found["capacity_mm"] == pytest.approx(yielding + LP * (PHI_U - PHI_Y) / 2 * lever, rel=2e-3)
    assert found["base_shear_kN"] == pytest.approx(MP / lever / 1e3, rel=2e-3)
    assert found["columns"][0]["stiffness_factor"] == pytest.approx(0.075918 / (math.pi * 1.5**4 / 64), rel=1e-3)


def test_the_closed_form_is_a_check_of_its_own_for_cantilevers_only():
    checks = {(check["name"], check["direction"]): check for check in bent_of(two_column())["checks"]}
    by_hand = HEIGHT**2 * PHI_Y / 3 + (HEIGHT - LP / 2) * LP * (PHI_U - PHI_Y) / 2
    assert checks["displacement_closed_form", "longitudinal"]["capacity"] == pytest.approx(by_hand, rel=1e-3)
    assert ("displacement_closed_form", "transverse") not in checks
    assert not [check for check in bent_of(two_column(code="AASHTO-2011"))["checks"] if "closed" in check["name"]]


def test_self_weight_cap_and_p_delta_by_statics():
    data = cantilever(
        cap={"width": 2000, "depth": 1600, "overhang": 4000}, analysis={"p_delta": True, "self_weight": True}
    )
    result = pushover.check(pushover.load(data)).bents[0]
    push = result.longitudinal.analysis.push
    column, top = 25e-6 * math.pi * 750**2 * HEIGHT, 5e6 + 25e-6 * 2000 * 1600 * 8000
    assert push.axial[-1, 0] == pytest.approx(top + column)
    assert push.hinges[0].axial[-1] == pytest.approx(top + column * (1 - LP / 2 / HEIGHT))
    # Moments about the base; between the element's ends the moment runs straight to the hinge.
    at_top, at_cap = push.shape[-1, 0, -2:, 0]
    shear = push.base_shear[-1]
    upper = shear * 800 + top * (at_cap - at_top)
    base = shear * (HEIGHT + 800) + top * at_cap + column / 2 * at_top
    assert base + (upper - base) * LP / 2 / HEIGHT == pytest.approx(push.hinges[0].moment[-1], rel=1e-4)
    assert at_cap == pytest.approx(push.capacity)


def test_an_elastic_cap_gives_the_portal_frames_stiffness():
    # Slope-deflection for a pinned portal with rigid joint zones, column shortening included.
    cap = {"width": 1500, "depth": 1000}
    result = pushover.check(pushover.load(two_column(bent={"base": "pinned", "cap": cap, "demand": None}))).bents[0]
    push = result.transverse.analysis.push
    span, clear, lever = 7000, 5500, HEIGHT + 500
    columns = HEIGHT**3 / (6 * MP / PHI_Y)
    beam = lever**2 * clear**3 / (12 * 32_500 * 1500 * 1000**3 / 12 * span**2)
    shortening = 2 * (lever / span) ** 2 * HEIGHT / (32_500 * math.pi * 750**2)
    assert push.displacement[1] / push.base_shear[1] == pytest.approx(columns + beam + shortening, rel=3e-3)
    assert result.longitudinal is None


def test_girders_load_the_columns_by_the_lever_rule():
    bent = {"base": "pinned", "demand": None, "cap": {"width": 2000, "depth": 1600, "overhang": 2000}}
    found = bent_of(two_column(bent=bent | {"girders": [-1750, 1750, 3500, 4900]}))
    # The girders' mean position is 2100 mm off centre, between columns 7000 mm apart.
    assert [column["dead_axial_kN"] for column in found["columns"]] == pytest.approx([2000, 8000], rel=1e-4)
    assert {push["sense"] for push in found["transverse"]["pushes"]} == {1, -1}


@pytest.mark.parametrize(
    ("choice", "transverse", "longitudinal"),
    [
        ("own", 566.4, 886.4),
        ("longitudinal", 886.4, 886.4),
        ("transverse", 566.4, 566.4),
        ("longer", 886.4, 886.4),
        ("shorter", 566.4, 566.4),
        ("average", 726.4, 726.4),
        ("0.7 m", 700, 700),
    ],
)
def test_every_hinge_length_option(choice, transverse, longitudinal):
    bent = bent_of(two_column(analysis={"hinge_length": choice}))
    assert (bent["transverse"]["hinge_length_mm"], bent["longitudinal"]["hinge_length_mm"]) == pytest.approx(
        (transverse, longitudinal)
    )
    lever = HEIGHT - longitudinal / 2
    by_hand = PHI_Y * HEIGHT**3 / (3 * lever) + longitudinal * (PHI_U - PHI_Y) / 2 * lever
    assert bent["longitudinal"]["capacity_mm"] == pytest.approx(by_hand, rel=3e-3)


def test_every_hinge_follows_its_own_axial_force_at_every_step():
    project = pushover.load(two_column())
    push = pushover.check(project).bents[0].transverse.analysis.push
    assert [(hinge.column, hinge.end) for hinge in push.hinge_order] == [
        (1, "base"),
        (1, "top"),
        (2, "base"),
        (2, "top"),
    ]
    for hinge in push.hinges:
        for step in np.flatnonzero(push.displacement >= hinge.yield_displacement)[::3]:
            curve = sections.moment_curvature(project.sections["column"], hinge.axial[step], 90)
            assert hinge.moment[step] == pytest.approx(curve.plastic_moment, rel=2e-3)
    last = sections.moment_curvature(project.sections["column"], push.governing.axial[-1], 90)
    allowed = 566.4 * (last.ultimate.curvature - last.yield_curvature) / 2
    assert push.governing.plastic_rotation[-1] == pytest.approx(allowed, rel=1e-3)
    assert push.governing.curvature_ratio[-1] == pytest.approx(1, abs=2e-5)


def test_the_fibre_hinge_can_decide():
    found = bent_of(case("jtg-three-rectangular") | {"analysis": {"hinge": "fibre"}})["transverse"]
    assert found["method"] == "fibre"
    assert found["capacity_mm"] == found["fibre_capacity_mm"] != found["idealised_capacity_mm"]
    assert found["capacity_mm"] == min(push["capacity_mm"] for push in found["pushes"] if push["method"] == "fibre")


def test_p_delta_warns_then_ends_the_push_at_zero_resistance():
    analysis = {"p_delta": True, "hinge_position": "end"}
    weakened = pushover.check(pushover.load(cantilever(height="16 m", analysis=analysis)))
    assert any("of its strength" in warning for warning in weakened.warnings)
    found = bent_of(cantilever(height="28 m", analysis=analysis) | {"code": "AASHTO-2011"})["longitudinal"]
    assert found["limited_by"] == "p_delta"
    assert found["capacity_mm"] == pytest.approx(MP / 5e6, rel=2e-3)  # P Δ = Mp
    assert found["base_shear_kN"] == pytest.approx(0, abs=0.01)


def test_methods_that_disagree_are_reported():
    # Under a slender cap on five columns, the overturning is not shared as the hand method has it.
    result = pushover.check(pushover.load(random_project(933)))
    assert any("disagree" in warning and "hand method" in warning for warning in result.warnings)
    assert not pushover.check(pushover.load(two_column())).warnings


def test_a_constant_can_be_replaced():
    found = bent_of(cantilever() | {"constants": {"ductility_safety_factor": 1}})["longitudinal"]
    lever = HEIGHT - LP / 2
    assert found["capacity_mm"] == pytest.approx(
        PHI_Y * HEIGHT**3 / (3 * lever) + LP * (PHI_U - PHI_Y) * lever, rel=2e-3
    )


def test_plain_objects_give_the_files_answer():
    steel = codes.steel("HRB400")
    section = sections.build_section(
        sections.circle(1500),
        concrete=codes.concrete("C40"),
        bars=sections.BarRing(32, 28, steel),
        hoops=sections.Hoops("spiral", 16, 100, steel),
        cover=50,
    )
    bent = pushover.Bent(name="P3", section=section, columns=2, spacing=7000, height=8000, dead_load=1e7)
    analysis = pushover.Analysis(p_delta=False, self_weight=False)
    result = pushover.check(pushover.Project(code="JTG-2231-2020", bents=[bent], analysis=analysis))
    assert result.bents[0].transverse.capacity == pytest.approx(
        expected("jtg-two-column")["transverse"]["capacity_mm"], rel=3e-3
    )
    assert result.passed
    assert all(check.passed is None for check in result.checks if check.name == "displacement")


def test_twelve_unequal_columns_carry_the_dead_load_at_every_step():
    data = two_column(bent={"columns": 12, "section": ["column", "small"] * 6, "dead_load": 36_000})
    data["bents"][0] |= {"height": [6000 + 400 * i for i in range(12)], "spacing": [4000 + 100 * i for i in range(11)]}
    data["sections"]["small"] = data["sections"]["column"] | {"diameter": 1200, "bars": {"count": 20, "diameter": 25}}
    result = pushover.check(pushover.load(data))
    push = result.bents[0].transverse.analysis.push
    assert push.axial.sum(axis=1) == pytest.approx(36e6, rel=1e-6)
    assert push.column_shear.sum(axis=1) == pytest.approx(push.base_shear, abs=10)
    assert push.governing.column == 1
    assert not result.warnings


def test_a_laboratory_column_runs():
    section = {"diameter": 150, "cover": 10, "bars": {"count": 8, "diameter": 8}}
    section["hoops"] = {"kind": "spiral", "diameter": 3.7, "spacing": 22}
    found = bent_of(
        two_column(section, {"columns": 1, "spacing": None, "height": 570, "dead_load": 120, "demand": None})
    )
    assert found["transverse"]["hinge_length_mm"] == pytest.approx(100)  # the cap, 2/3 * 150
    assert found["transverse"]["fibre_capacity_mm"] == pytest.approx(found["transverse"]["capacity_mm"], rel=0.08)
