"""The elastic analysis of several units, against models of one and two masses."""

import math

import numpy as np
import pytest
from bridges import FOOT, INCH, KIP, G, checked, jtg_acceleration
from pytest import approx
from viaducts import MASSES, PIER, SLIDING, pads, row, two_masses, two_spans, unit, viaduct

import pushover
from codes.common.joints import backfill
from pushover.analysis.gravity import AnalysisContext, cracked_properties
from pushover.analysis.spectrum import methods
from pushover.analysis.spectrum.analysis import analyse_bridge
from pushover.analysis.spectrum.model import bridge_influence
from pushover.analysis.spectrum.supports import abutment_stiffness
from pushover.assessment.run import gravity_state
from pushover.opensees.statics import solve_statics
from pushover.structure.bridge import build_bridge
from pushover.structure.loads import LoadCase, NodeLoad
from pushover.structure.structure import Structure


def spectral_displacement(period):
    return jtg_acceleration(period) * G * (period / (2 * math.pi)) ** 2


def test_two_units_on_a_transition_pier_are_two_masses():
    result = checked(two_spans())
    periods, peak = two_masses(5000, 12_000, (3000, 9000))
    modes = result.elastic.design.modes
    assert modes.periods[modes.shares[1] > 1e-6][:2] == approx(periods, rel=0.005)
    assert result.bents[0].longitudinal.demand == approx(peak(pier=1), rel=0.005)
    slips = [peak(first=1), peak(first=1, pier=-1), peak(second=1, pier=-1), peak(second=1)]
    assert [one.movements["longitudinal"] for one in result.reactions] == approx(slips, rel=0.005)
    assert result.joints[1].opening == approx(peak(first=-1, second=1), rel=0.005)
    assert result.elastic.method == "multimode"
    assert result.elastic.irregularities == ("it has 2 units",)


def test_with_sliding_bearings_on_both_sides_each_unit_gives_its_own_answer():
    decks = [unit(160, (25_000, 25_000)), unit(240, (20_000, 20_000))]
    ends = [{"bearings": pads(4000)}, {"height": 11_000}]
    together = checked(viaduct(decks, [ends[0], {"bearings": "sliding"}, ends[1]]))
    for deck, bent, found in zip(decks, ends, together.bents[::2], strict=True):
        alone = checked(viaduct([deck], [bent])).bents[0].longitudinal
        assert (found.longitudinal.demand, found.longitudinal.period) == approx((alone.demand, alone.period), rel=1e-5)


def test_a_shut_joint_locks_the_two_masses_and_the_worse_governs():
    ends = (20_000, 500)
    _, apart = two_masses(5000, 3000, ends)
    _, locked = two_masses(5000, 3000, ends, contact=1e9)
    assert locked(first=1) > 1.2 * apart(first=1)
    assert locked(second=1) < apart(second=1)
    wide, tight = (checked(two_spans(ahead=pads(3000), ends=ends, gap=gap)) for gap in (1000, 20))
    assert (wide.elastic.design.shut, tight.elastic.design.shut) == (set(), {1})
    assert wide.reactions[0].movements["longitudinal"] == approx(apart(first=1), rel=0.005)
    assert tight.reactions[0].movements["longitudinal"] == approx(locked(first=1), rel=0.005)
    assert tight.reactions[-1].movements["longitudinal"] == approx(apart(second=1), rel=0.005)
    assert tight.joints[1].force == approx(1e9 * locked(first=1, second=-1), rel=0.01)


def test_the_stage_before_the_decks_reach_the_abutments_is_a_case_too():
    """Locked together and against a wall, neither deck moves; locked and still free, the first moves most."""
    _, locked = two_masses(5000, 3000, (20_000, 500), contact=1e9)
    ends = [{"bearings": pads(stiffness, moves="longitudinal"), "gap": 30} for stiffness in (20_000, 500)]
    found = checked(two_spans(ahead=pads(3000), ends=ends, gap=5))
    assert found.elastic.design.shut == {0, 1, 2}
    assert found.reactions[0].movements["longitudinal"] == approx(locked(first=1), rel=0.005)


@pytest.mark.parametrize(
    ("width", "height", "skew", "stiffness", "strength"), [(40, 6, 0, 2120, 1274.6), (54, 7, 0.25, 3141, 2177)]
)
def test_backfill_by_caltrans(width, height, skew, stiffness, strength):
    law = backfill(width=width * FOOT, height=height * FOOT, skew=skew)
    assert (law["K"] * INCH / KIP, law["F_p"] / KIP) == approx((stiffness, strength), rel=3e-4)


@pytest.mark.parametrize(("weight", "gap", "yields"), [(400, 90, False), (2000, 20, True)])
def test_a_deck_on_its_backfill_is_one_mass_on_the_secant(weight, gap, yields):
    """The backwall is 40 by 6 ft: 2120 kip/in up to 1274.6 kip. The movement is found here by halving."""
    mass, springs = weight * 25_000 / G, 2 * 6000
    wall = {"width": "40 ft", "height": "6 ft"}
    result = checked(
        viaduct([unit(weight)], [], {"bearings": pads(6000, moves="longitudinal"), "gap": gap, "backwall": wall})
    )

    def soil(movement):
        return min(2120 * KIP / INCH * (movement - gap), 1274.6 * KIP)

    low, high = gap, 1000
    for _ in range(50):
        moved = (low + high) / 2
        period = 2 * math.pi * math.sqrt(mass / (springs + soil(moved) / moved))
        low, high = (moved, high) if spectral_displacement(period) > moved else (low, moved)
    assert (soil(moved) == 1274.6 * KIP) == yields
    assert [joint.force for joint in result.joints] == approx([soil(moved)] * 2, rel=0.01)
    free = spectral_displacement(2 * math.pi * math.sqrt(mass / springs))
    assert result.joints[0].opening == approx(free, rel=0.005)  # it moves away from the wall unhindered
    force = row(result, "abutment_force", "first abutment", "longitudinal")
    assert force.demand == approx(max(soil(moved) + 6000 * moved, 6000 * free), rel=0.01)


def test_a_backfill_that_does_not_settle_gives_no_demand(monkeypatch):
    monkeypatch.setattr("pushover.analysis.spectrum.joints._TRIALS", 1)
    ends = {"bearings": pads(6000, moves="longitudinal"), "gap": 90, "backwall": {"width": "40 ft", "height": "6 ft"}}
    with pytest.raises(pushover.AnalysisError, match="did not settle"):
        checked(viaduct([unit(400)], [], ends))


def test_each_unit_s_own_period():
    result = checked(two_spans(back=SLIDING))
    stiffnesses = 3000, 9000 + 1 / (1 / 12_000 + 1 / PIER)
    found = [own["longitudinal"] for own in result.elastic.design.unit_periods]
    assert found == approx(2 * math.pi * np.sqrt(MASSES / stiffnesses), rel=0.005)


@pytest.fixture(scope="module")
def skew_viaduct():
    """Three units, a pinned transition pier among them, and all that the analysis of them takes."""
    decks = [
        unit(200, spans, lateral_inertia=30, area=8, depth=1600) for spans in ([25_000] * 2, [30_000], [20_000] * 2)
    ]
    frame = {"columns": 2, "spacing": 6000, "cap": {"width": 2000, "depth": 1500}}
    rows = {"back": SLIDING, "ahead": {"type": "fixed"}}
    bents = [
        {"skew": 10},
        frame | {"bearings": rows, "skew": 25},
        frame | {"bearings": pads(9000), "base": "pinned"},
        {},
    ]
    project = pushover.load(viaduct(decks, bents, analysis={}))
    context = AnalysisContext.of(project)
    states = [gravity_state(project, number, context) for number in (1, 2, 3, 4)]
    end = (abutment_stiffness(project.bridge.ends[0], project.rules, project.bridge.rows[0][0].reaction),)
    return project.bridge, states, [end, *(state.rows for state in states), end], context


def test_units_solved_apart_and_joined_equal_the_whole_model_solved_at_once(skew_viaduct):
    bridge, states, springs, context = skew_viaduct
    properties = [cracked_properties(state.bent, state.columns, context) for state in states]
    built = build_bridge(bridge, properties, [[one.stiffness for one in rows] for rows in springs], 25e-6)
    loaded, pier = built.portions[2].deck_nodes[3], built.supports[2]
    whole = built.structure
    whole = Structure(**{key: getattr(whole, key) for key in ("members", "links", "struts", "restraints", "ties")})
    whole += Structure(load_cases=(LoadCase("push", (NodeLoad(loaded, (1e6, 2e6, 0.0)),)),))
    decks = [one.deck for one in pier.rows]
    direct = solve_statics(whole, "", nodes=decks, members=pier.bent.columns, links=pier.links)
    model = bridge_influence(bridge, states, springs, context, cracked=True)
    forces = (model.points == loaded.position).all(axis=1) * np.where(model.axis, 2e6, 1e6)
    support = model.supports[2]
    carried = model.flexibility.carry(forces)[support.felt]
    for own, deck, link in zip(support.rows, decks, pier.links, strict=True):
        assert own.deck @ carried == approx(direct.displacements[deck][0, :2], rel=1e-5, abs=1e-6)
        assert own.force @ carried == approx(direct.link_forces[link][0, :2], rel=1e-5, abs=1e-3)
    assert support.forces[0, 0, :3] @ carried == approx(direct.end_forces[pier.bent.columns[0]][0, 0, :3], rel=1e-5)


def test_ritz_vectors_give_what_all_the_modes_do(skew_viaduct, monkeypatch):
    bridge, states, springs, context = skew_viaduct
    every = analyse_bridge(bridge, states, springs, context.hazard, context).design
    monkeypatch.setattr(methods, "_MOST_MODES", 10)
    monkeypatch.setattr(methods, "_RITZ_VECTORS", 40)
    few = analyse_bridge(bridge, states, springs, context.hazard, context).design
    assert len(few.modes.periods) == 40 < len(every.modes.periods) / 2
    for one, other in zip(few.responses[1:-1], every.responses[1:-1], strict=True):
        for way in one:
            assert one[way].sway == approx(other[way].sway, rel=0.002, abs=1e-3)
            assert one[way].reaction == approx(other[way].reaction, rel=0.005, abs=500)


def test_when_every_joint_is_shut_at_once_only_those_that_close_are_said_to(monkeypatch):
    monkeypatch.setattr("pushover.analysis.spectrum.joints._ROUNDS", 0)
    decks = [unit(160, gap=5), unit(240, gap=900), unit(200)]
    result = checked(viaduct(decks, [{"bearings": pads(5000)}] * 2, {"longitudinal": 3000}))
    assert [joint.is_shut for joint in result.joints] == [False, True, False, False]
