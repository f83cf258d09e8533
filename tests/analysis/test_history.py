"""The time history against exact oscillators, a step-by-step solver of the tests' own, and statics."""

import math
import tomllib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from bridges import CRACKED, MP, G, bridge, lone
from monolithic import under_a_stiff_deck
from piled import GROUP, on_piles
from shaking import Slider, Stop, burst, saved, stepped
from support import two_column
from viaducts import MASSES, PIER, two_spans

import pushover
from pushover.analysis.history import damping, subject
from pushover.analysis.history.analysis import shake
from pushover.analysis.history.links import KEY_STIFFNESS
from pushover.analysis.records.response import response_spectrum
from pushover.model.history import RecordFile
from pushover.model.record import Record
from pushover.studies.history.run import made_ready

PLAIN = {"p_delta": False, "self_weight": False}
MASS = 5000e3 / G
PADS = {"count": 4, "stiffness": 2500, "friction": 0.1}


def column(damping=0.05, analysis=None, **bent):
    """8 m high, under 5000 kN."""
    return lone(analysis=PLAIN | (analysis or {}), top={"history": {"damping": damping}}, height=8000, **bent)


def shaken(folder, data, values, direction="transverse", pair=None):
    other = None if pair is None else RecordFile(saved(folder, pair, "pair.txt"))
    record = RecordFile(saved(folder, values), pair=other)
    result = pushover.history(pushover.load(data), records=[record], direction=direction, jobs=1)
    return result.runs[0].shakings[0]


def spectral_displacement(values, period, damping=0.05):
    record = Record(name="", step=0.01, accelerations=np.append(values, np.zeros(400)))
    return response_spectrum(record, [period], damping)[0] * G * (period / 2 / math.pi) ** 2


def test_an_elastic_bent_on_rubber_has_its_records_spectral_displacement(tmp_path):
    values, stiffness = burst(1, 0.03), 1 / (1 / PIER + 1 / 1e4)
    shaking = shaken(tmp_path, column(bearings=PADS), values)
    bent, period = shaking.bents[0], 2 * math.pi * math.sqrt(MASS / stiffness)
    assert shaking.damping.modes["transverse"].period == pytest.approx(period, rel=0.005)
    assert bent.rows[0].deck.peak[0] == pytest.approx(spectral_displacement(values, period), rel=0.02)
    assert bent.forces.peak[0, 0, 3] == pytest.approx(8000 * PIER * bent.peak("transverse"), rel=0.01)
    assert (bent.worst_hinge.ratio, bent.rows[0].slid) == (0, False)


@pytest.mark.parametrize(
    ("bearings", "law"),
    [
        (PADS, (1e4, 500e3)),
        (
            {"type": "lead-rubber", "count": 4, "characteristic_strength": 60}
            | {"post_yield_stiffness": 800, "initial_stiffness": 6400},
            (25_600, 240e3 * 8 / 7, 3200),
        ),
        (
            {"type": "pendulum", "radius": 3000, "friction": 0.04},
            (800e3 + 5e6 / 3000, 200e3 + 5e6 / 12_000, 5e6 / 3000),
        ),
    ],
)
def test_bearings_that_slide_or_yield_follow_a_bilinear_oscillator(tmp_path, bearings, law):
    """The pier stays elastic, so it is a spring in series."""
    values, (first, strength, *second) = burst(2, 0.5), law
    whole = Slider(1 / (1 / first + 1 / PIER), strength, *(1 / (1 / k + 1 / PIER) for k in second))
    expected = stepped(values, [MASS], lambda u: [whole(u[0])], seconds=9)
    row = shaken(tmp_path, column(0, bearings=bearings), values).bents[0].rows[0]
    assert row.slid
    assert row.deck.peak[0] == pytest.approx(np.abs(expected).max(), rel=0.02)


def test_a_bearing_that_slid_comes_to_rest_where_it_stuck(tmp_path):
    values, slider = burst(2, 0.5), Slider(1 / (1 / 1e4 + 1 / PIER), 500e3)
    stepped(values, [MASS], lambda u: [slider(u[0])], seconds=12)
    row = shaken(tmp_path, column(0, bearings=PADS), values).bents[0].rows[0]
    assert abs(slider.slip) > 10
    assert row.slip.resting[0] == pytest.approx(slider.slip, rel=0.05)


def test_shear_keys_stop_the_deck_and_keep_what_they_yield(tmp_path):
    values, keys = burst(2, 0.4), {"gap": 20, "strength": 200}
    row = shaken(tmp_path, column(0, bearings=PADS | {"friction": 0.05}, shear_keys=keys), values).bents[0].rows[0]
    pads, sides = Slider(1e4, 250e3), [Stop(20, KEY_STIFFNESS, 200e3) for _ in "+-"]

    def forces(u):
        passed = pads(u[0] - u[1]) + sides[0](u[0] - u[1]) - sides[1](u[1] - u[0])
        return passed, PIER * u[1] - passed

    expected = stepped(values, [MASS, 0.05], forces, damping=np.array([0, 2000]), seconds=5, step=1e-4)
    assert row.slip.peak[0] == pytest.approx(np.abs(expected[:, 0] - expected[:, 1]).max(), rel=0.03)
    assert (row.key.peak, row.with_keys.peak[0]) == pytest.approx((200e3, 450e3), rel=0.002)
    assert row.key_yield == pytest.approx(row.slip.peak[0] - 20.2, abs=0.01)


def test_a_hinge_holds_its_plastic_moment_and_the_energy_balances(tmp_path):
    values = burst(3, 0.55)
    shaking = shaken(tmp_path, column(0), values)
    bent, hinge = shaking.bents[0], shaking.bents[0].worst_hinge
    sway, shear, arm = bent.sway.trace[0, 0], bent.shear.trace[0], 8000 - hinge.site.offset
    assert hinge.moment == pytest.approx(MP, rel=0.02)
    assert hinge.rotation == pytest.approx((bent.peak("transverse") - hinge.moment / arm / PIER) / arm, rel=0.01)
    ground = G * np.interp(np.arange(len(sway)) * shaking.interval, 0.01 * np.arange(len(values)), values)
    put_in, absorbed = (np.cumsum((own[1:] + own[:-1]) / 2 * np.diff(sway)) for own in (-MASS * ground, shear))
    kinetic = MASS * (np.gradient(sway, shaking.interval)[1:]) ** 2 / 2
    assert hinge.ratio > 0.3
    assert np.abs(put_in - absorbed - kinetic).max() < 0.02 * put_in.max()


def test_a_hinge_reloads_toward_its_last_peak(tmp_path):
    """So after it has yielded, it is far softer through zero force than it first was."""
    bent = shaken(tmp_path, column(), burst(3, 0.9)).bents[0]
    moment, curvature = bent.worst_hinge.loop[[1, 3]]
    after = np.arange(len(moment) - 1) > np.abs(curvature).argmax()
    crossing = after & (moment[:-1] * moment[1:] < 0)
    assert (np.diff(moment)[crossing] / np.diff(curvature)[crossing]).max() < 0.6 * CRACKED


@pytest.mark.parametrize("bearings", [{"type": "fixed"}, PADS])
def test_shaking_on_the_diagonal_gets_no_more_strength_than_on_an_axis(tmp_path, bearings):
    """A round column and its bearings are alike in every direction."""
    values, data = burst(3, 0.9), column(bearings=bearings)
    plain, both = shaken(tmp_path, data, values), shaken(tmp_path, data, values / 2**0.5, "both", values / 2**0.5)
    one, other = plain.bents[0], both.bents[0]
    assert math.hypot(*other.shear.peak) == pytest.approx(one.shear.peak[0], rel=0.03)
    assert other.resultant == pytest.approx(one.peak("transverse"), rel=0.06)
    assert other.rows[0].travel == pytest.approx(one.rows[0].travel, rel=0.02, abs=0.01)


@pytest.mark.parametrize(("hinge", "way"), [("idealised", "longitudinal"), ("fibre", "transverse")])
def test_a_tied_bent_that_can_sway_both_ways_turns_in_one_as_its_plane_model_does(tmp_path, hinge, way):
    """Each foot has a hinge for each direction, and one lies in the tie beam's depth, where it is rigid across."""
    data = tomllib.loads((Path(__file__).parents[2] / "examples" / "jtg-bridge.toml").read_text(encoding="utf-8"))
    del data["deck"]
    data["bents"] = [data["bents"][0] | {"dead_load": 7000, "bearings": {"type": "fixed"}}]
    data["history"] = {"hinge": hinge, "damping": 0}
    values, axis = burst(3, 0.7, 2.0), int(way == "longitudinal")
    across, along = (values, 0.01 * values)[:: 1 - 2 * axis]
    plane, both = shaken(tmp_path, data, values, way).bents[0], shaken(tmp_path, data, across, "both", along)
    assert both.finished
    assert plane.worst_hinge.yielding > 2
    assert both.bents[0].peak(way) == pytest.approx(plane.peak(way), rel=0.02)
    assert both.bents[0].worst_hinge.ratio == pytest.approx(plane.worst_hinge.ratio, rel=0.02)


@pytest.mark.parametrize("hinge", ["idealised", "fibre"])
def test_a_frame_is_as_strong_as_its_push_and_its_columns_differ(tmp_path, hinge):
    project = pushover.load(two_column(analysis=PLAIN | {"hinge": hinge}, history={"hinge": hinge}))
    result = pushover.history(project, records=[saved(tmp_path, burst(3, 0.27))], direction="transverse", jobs=1)
    bent, push = result.runs[0].shakings[0].bents[0], result.sways[0][0].analysis.push
    sway = bent.peak("transverse")
    assert sway > 2 * push.yield_displacement
    assert bent.shear.peak[0] == pytest.approx(np.interp(sway, push.displacement, push.base_shear), rel=0.04)
    assert bent.worst_hinge.greatest_axial == pytest.approx(push.axial.max(), rel=0.04)
    assert bent.forces.total[:, 0, 1].max() > 1.05 * bent.shear.peak[0] / 2
    along = np.interp(sway, [push.yield_displacement, push.capacity], [0, 1], right=math.nan)
    assert bent.worst_hinge.ratio == pytest.approx(along, abs=0.15)


@pytest.mark.parametrize("foundation", [{}, GROUP])
def test_a_condensed_pile_moves_as_the_whole_one_does(tmp_path, monkeypatch, foundation):
    data = on_piles(column(0, {"self_weight": True, "p_delta": True}), **foundation)
    lean = shaken(tmp_path, data, burst(4, 0.3, 2.0)).bents[0]
    monkeypatch.setattr(subject, "condensed_pile", lambda structure, buried, _: (structure, buried))
    whole = shaken(tmp_path, data, burst(4, 0.3, 2.0)).bents[0]
    assert lean.peak("transverse") == pytest.approx(whole.peak("transverse"), rel=0.02)
    assert lean.footings.peak[0, [1, 3]] == pytest.approx(whole.footings.peak[0, [1, 3]], rel=0.03)


def test_a_shaft_hinges_in_the_ground_and_is_as_strong_as_its_push(tmp_path):
    data = on_piles(lone(analysis=PLAIN, height=8000, top={"code": "AASHTO-2011"}), pile={"section": "column"})
    project = pushover.load(data | {"site": {"category": "D"}})
    result = pushover.history(project, records=[saved(tmp_path, burst(3, 0.4, 2.0))], direction="transverse", jobs=1)
    bent, push = result.runs[0].shakings[0].bents[0], result.sways[0][0].analysis.push
    assert (bent.worst_hinge.site.member, bent.worst_hinge.yielding > 1) == ("pile", True)
    reached = np.interp(bent.peak("transverse"), push.displacement, push.base_shear)
    assert bent.shear.peak[0] == pytest.approx(reached, rel=0.05)


def test_a_monolithic_column_hinges_at_both_ends_along_the_bridge(tmp_path):
    bent = shaken(tmp_path, under_a_stiff_deck(analysis=PLAIN), burst(3, 0.5, 2.0), "longitudinal").bents[0]
    base, top = bent.hinges
    assert bent.forces.dead[0, 0, 0] == pytest.approx(5000e3, rel=0.005)
    assert top.rotation == pytest.approx(base.rotation, rel=0.05)
    assert bent.shear.peak[1] == pytest.approx(2 * MP / (top.site.station - base.site.station), rel=0.03)


def test_the_backfill_takes_the_deck_once_the_gap_has_closed(tmp_path):
    """Caltrans's law for a wall of 40 by 6 ft is 2120 kip/in up to 1274.6 kip."""
    ends = {"gap": 20, "backwall": {"width": "40 ft", "height": "6 ft"}}
    deck = {"spans": ["20 m"] * 2, "weight": "125 kN/m", "area": "400 m^2", "abutments": ends}
    data = bridge((8000,), deck, {"columns": 1, "spacing": None, "dead_load": 5000}, analysis=PLAIN)
    values, walls = burst(5, 0.35), [Stop(20, 2120 * 175.127, 1274.6 * 4448.22) for _ in "+-"]
    first, bent, last = shaken(tmp_path, data | {"history": {"damping": 0}}, values, "longitudinal").supports
    moves = stepped(values, [MASS], lambda u: [PIER * u[0] + walls[0](u[0]) - walls[1](-u[0])])
    assert (bent.sway.least[0, 1], bent.sway.greatest[0, 1]) == pytest.approx((moves.min(), moves.max()), rel=0.03)
    for end, reach in ((first, -moves.min()), (last, moves.max())):
        assert end.contact.greatest == pytest.approx(min(walls[0].stiffness * (reach - 20), walls[0].strength), rel=0.1)
        assert end.reaction.peak[1] == pytest.approx(end.contact.greatest)


def test_two_units_strike_each_other_and_do_not_pass(tmp_path):
    values = burst(6, 0.15)
    free, struck = (shaken(tmp_path, two_spans(gap=gap), values, "longitudinal").bents[0] for gap in (900, 5))
    assert -free.joint.least[1] > 15
    assert free.contact.peak == 0
    assert 5 < -struck.joint.least[1] < 7
    assert struck.contact.greatest > 0.1 * MASSES.min() * G
    assert struck.contact.least == pytest.approx(0, abs=1)


def test_half_the_step_moves_no_peak(tmp_path):
    data = column(bearings=PADS | {"friction": 0.2}, analysis={"self_weight": True, "p_delta": True})
    ready = made_ready(pushover.load(data), [saved(tmp_path, burst(7, 0.7))], "transverse")
    peaks = []
    for ready.prepared[0].fineness in (1, 2):
        bent = shake(ready.prepared, ready.suite.motions)[0].shakings[0].bents[0]
        peaks.append(
            [bent.peak("transverse"), bent.bearing_peak("transverse"), bent.shear.peak[0], bent.worst_hinge.ratio]
        )
    assert peaks[0][3] > 0.05
    assert peaks[0] == pytest.approx(peaks[1], rel=0.02)


def test_two_directions_at_once_both_have_the_stated_damping(tmp_path):
    record = RecordFile(saved(tmp_path, burst(1, 0.1)), pair=RecordFile(saved(tmp_path, burst(2, 0.1), "pair.txt")))
    project = pushover.load(two_column(analysis=PLAIN))
    (one,) = made_ready(replace(project, history=replace(project.history, damping=0.03)), [record], "both").prepared
    for mode in one.damping.modes.values():
        omega = 2 * math.pi / mode.period
        assert one.damping.on_mass / (2 * omega) + one.damping.on_stiffness * omega / 2 == pytest.approx(0.03, rel=0.01)


def test_two_directions_on_soft_bearings_keep_the_stiffness_part_of_one(monkeypatch):
    """By hand: for a second mode at five times the frequency, that part is ζ T / 6π."""
    modes = {"transverse": damping.MainMode(1.0, 0.1), "longitudinal": damping.MainMode(1.3, 0.4)}
    monkeypatch.setattr(damping, "main_mode", lambda structure, masses, way: modes[way])
    found = damping.rayleigh(None, {}, list(modes), 0.05)
    assert found.on_stiffness == pytest.approx(0.05 * 1.0 / (6 * np.pi))
    assert found.ratio("transverse") < found.ratio("longitudinal") == pytest.approx(0.05)


def test_a_direction_that_is_left_little_damping_is_warned_of(tmp_path):
    record = RecordFile(saved(tmp_path, burst(1, 0.1)), pair=RecordFile(saved(tmp_path, burst(2, 0.1), "pair.txt")))
    pads = {"count": 4, "stiffness": 3000, "moves": "longitudinal"}
    project = pushover.load(two_column(bent={"bearings": pads}, analysis=PLAIN))
    result = pushover.history(project, records=[record], direction="both", jobs=1)
    assert result.to_dict()["runs"][0]["shakings"][0]["damping"]["transverse"] < 0.04
    assert any("the transverse one has" in str(warning) for warning in result.warnings)
