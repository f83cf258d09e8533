"""Frames with tie beams, against an independent solver, plastic analysis by hand, and the plain bent."""

import random

import numpy as np
import pytest
from piers import checked, tied
from pytest import approx
from support import expected

import pushover
from pushover.studies.single_pushover import single_capacity
from sections import moment_curvature

WEAK = {"width": 200, "depth": 200, "cover": 20, "bars": {"along_width": 2, "along_depth": 2, "diameter": 16}}
WEAK["hoops"] = {"kind": "tie", "diameter": 8, "spacing": 50, "legs_x": 2, "legs_y": 2}
STRONG = {"depth": 2400, "width": 1400, "bars": {"along_width": 12, "along_depth": 10, "diameter": 32}}


def overstrength(section, axial, angle):
    curve = moment_curvature(section, axial, angle)
    return 1.2 * max(curve.plastic_moment, curve.moment.max())


@pytest.fixture(scope="module")
def reference():
    return checked(tied(), cross_check=True)


def test_against_the_independent_solver(reference):
    want, way = expected("tie-beam")["transverse"], reference.transverse
    push, found = way.analysis.push, way.to_dict()
    assert found["capacity_mm"] == approx(want["capacity_mm"], rel=0.04)
    assert found["base_shear_kN"] == approx(want["base_shear_kN"], rel=0.02)
    assert push.base_shear[1] / push.displacement[1] / 1e3 == approx(want["stiffness_kN_per_mm"], rel=0.02)
    assert max(found["axial_kN"]) == approx(want["greatest_axial_kN"], rel=0.02)
    assert found["governing_hinge"]["member"] == want["governing_member"]
    assert found["fibre_capacity_mm"] == approx(want["capacity_mm"], rel=0.10)
    assert found["hand_capacity_mm"] is None


def test_hinge_lengths_follow_half_of_each_clear_length(reference):
    lengths = {(hinge.member, round(hinge.length)) for hinge in reference.transverse.analysis.push.hinges}
    storey = 0.08 * (8000 - 650) / 2 + 0.022 * 400 * 28
    beam = max(0.08 * (7000 - 1600) / 2 + 0.022 * 400 * 25, 0.044 * 400 * 25)
    assert lengths == {("column", round(storey)), ("tie_beam", round(beam))}


def test_a_weak_tie_beam_hinges_in_a_sway_of_the_whole_height(reference):
    """Virtual work: V H = the columns' four moments, and the beam's two times its span over its clear span."""
    [forces], (column, tie) = reference.transverse.sway.overstrength, reference.bent.sections
    [beam] = [own for part, own in forces.parts.items() if part.is_beam]
    beam_moment = overstrength(tie, beam.least_axial, 0)
    pulled = 2 * beam_moment / 5400
    added, moments = 0.0, []
    for _ in range(20):
        moments = [
            overstrength(column, 4.5e6 + sign * (added + extra), 90) for sign in (-1, 1) for extra in (0, pulled)
        ]
        added = (moments[0] + moments[2]) / 7000
    assert beam.shear == approx(pulled, rel=0.01)
    assert sum(forces.shear) == approx((sum(moments) + pulled * 7000) / 16000, rel=0.01)
    assert sorted(forces.axial) == approx([4.5e6 - added - pulled, 4.5e6 + added + pulled], abs=5e4)


def test_a_strong_tie_beam_leaves_the_taller_storey_to_sway_alone():
    bent = checked(tied({"tie_beams": [{"level": 6000, "section": "tie"}]}, STRONG))
    [forces], column, added = bent.transverse.sway.overstrength, bent.bent.sections[0], 0.0
    for _ in range(20):
        moments = [overstrength(column, 4.5e6 + sign * added, 90) for sign in (-1, 1)]
        added = sum(moments) / 7000
    upper = [own for part, own in forces.parts.items() if not part.is_beam and part.clear.number == 2]
    assert [own.shear for own in upper] == approx([2 * moment / 8800 for moment in moments], rel=0.015)
    assert [own.drift for own in upper] == approx([1, 1], abs=0.07)
    assert bent.transverse.analysis.push.governing.place()["storey"] == 2


def test_unlike_top_and_bottom_bars_give_unlike_ends():
    """Swaying toward +x, the beam sags at its left end, where its heavy bottom bars pull."""
    rows = [[x, y] for x in (-400, -200, 0, 200, 400) for y in (-570,)]
    bars = [{"at": rows, "diameter": 32}, {"at": [[x, -y] for x, y in rows], "diameter": 20}]
    push = checked(tied(tie={"bars": bars})).transverse.analysis.push
    left, right = (hinge.moment[-1] for hinge in push.hinges if hinge.member == "tie_beam")
    assert left == approx(5 * 804.2 * 400 * 1180, rel=0.3)
    assert left > 2 * right


@pytest.mark.parametrize("seed", range(3))
def test_a_vanishing_tie_beam_gives_the_plain_bent(seed):
    """Lp is held, since a storey's is shorter than a column's by definition."""
    pick = random.Random(seed)
    height = pick.uniform(12e3, 18e3)
    bent = {"columns": pick.choice([2, 3]), "height": height, "cap": {"width": 2000, "depth": 1500}}
    bent["dead_load"] = bent["columns"] * pick.uniform(2500, 5000)
    analysis = {"hinge_length": 800, "p_delta": bool(seed % 2), "self_weight": True}
    beams = [{"level": pick.uniform(0.45, 0.55) * height, "section": "tie"}]
    plain, framed = (checked(tied(bent | {"tie_beams": own}, WEAK, analysis=analysis)) for own in (None, beams))
    for one, other in zip(plain.directions, framed.directions, strict=True):
        assert other.capacity == approx(one.capacity, rel=0.02)
        assert other.analysis.push.base_shear[-1] == approx(one.analysis.push.base_shear[-1], rel=0.02)
        mine, its = (way.sway.overstrength[0] for way in (other, one))
        assert sum(mine.shear) == approx(sum(its.shear), rel=0.01)
        assert mine.base_moment == approx(its.base_moment, rel=0.01)


def test_two_levels_on_a_slope_are_in_equilibrium():
    beams = [{"level": level, "section": "tie"} for level in (9000, 16500)]
    heights = [24000, 23000, 22000]
    bent = {"columns": 3, "dead_load": 12000, "tie_beams": beams}
    project = pushover.load(tied(bent | {"height": heights}))
    push = single_capacity(project, 0, "transverse").push
    assert push.column_shear[-1].sum() == approx(push.base_shear[-1], rel=1e-3)
    overturning = push.sense * push.axial[-1] @ np.array([-7000, 0, 7000]) + push.end_moments[-1, :, 0].sum()
    assert overturning == approx(push.column_shear[-1] @ heights, rel=2e-3)


def test_a_push_at_a_right_angle_is_the_transverse_one(reference):
    found = pushover.push(pushover.load(tied()), 90).to_dict()
    assert found["capacity_mm"] == approx(reference.transverse.capacity, rel=0.01)
    assert found["governing_hinge"]["member"] == "tie_beam"


def test_the_capacity_ends_where_a_slope_pulls_a_tie_beam_to_the_strength_of_its_bars():
    bent = {"columns": 4, "height": [7500, 7500, 10000, 10000], "tie_beams": [{"level": 6000, "section": "tie"}]}
    found = checked(tied(bent, {"bars": {"along_width": 4, "along_depth": 4, "diameter": 20}}))
    push = found.transverse.analysis.push
    assert (push.governing.member, push.limited_by) == ("tie_beam", "steel")
    assert push.governing.axial[-1] == approx(-12 * np.pi * 10**2 * 400, rel=2e-3)
    assert any("give it more bars" in warning for warning in found.warnings)


def test_on_a_slope_the_push_at_overstrength_runs_until_the_storeys_have_shared_the_shear():
    """Swaying downhill, the short column's lower storey and the tall one's upper storey both hinge at each end."""
    bent = checked(tied({"height": [18_000, 14_000], "tie_beams": [{"level": 10_000, "section": "tie"}]}))
    forces = next(one for one in bent.transverse.sway.overstrength if one.sense < 0)
    parts = {str(part.name): (part, own) for part, own in forces.parts.items()}
    for part, own in (parts["column 1, storey 2"], parts["column 2, storey 1"]):
        moment = overstrength(part.section, own.least_axial, 90)
        assert own.shear == approx(2 * moment / (part.end - part.start), rel=0.02)


def test_a_slight_slope_whose_shear_never_settles_still_has_its_mechanism(reference):
    """The short column draws more than on level ground, and no more than its lower storey's two hinges can give."""
    [forces, _] = checked(tied({"height": [16_000, 15_500]})).transverse.sway.overstrength
    most = 2 * overstrength(reference.bent.sections[0], forces.axial[1], 90) / 6850
    assert reference.transverse.sway.overstrength[0].shear[1] < forces.shear[1] <= 1.01 * most
