"""Isolators against hand arithmetic: one mass on a bilinear spring, in series with its pier."""

import json
import math
import tomllib
from dataclasses import replace

import pytest
from bridges import CRACKED, GROSS, MP, G, bridge, checked, find, jtg_acceleration, lone, magnifier, names
from pytest import approx
from scipy.optimize import brentq
from support import run
from survey.projects import DRAWS
from viaducts import PIER, SLIDING, pads, two_spans, unit, viaduct

import pushover
from pushover.analysis.spectrum import isolators

# Qd = 300 kN, Kd = 5000 kN/m and dy = 10 mm for the row.
LEAD = {"type": "lead-rubber", "count": 2, "characteristic_strength": 150, "post_yield_stiffness": 2500}
LEAD |= {"initial_stiffness": 17_500, "travel": 200}
PENDULUM = {"type": "pendulum", "radius": "2 m", "friction": 0.05, "travel": 200}
WEIGHTLESS = {"self_weight": False}
WAYS = ("transverse", "longitudinal")


def on_rigid_pier(bearings, sd1, weight=5000, **site):
    data = lone(height=1600, dead_load=weight, bearings=bearings, analysis=WEIGHTLESS)
    return data | {"code": "AASHTO-2011", "site": site or {"pga": sd1, "ss": 2.5 * sd1, "s1": sd1, "site_class": "B"}}


def settled(result, level="design", way="longitudinal"):
    found = result.to_dict()
    analysis = found["demand_analysis"] or found["bents"][0]["demand_analysis"]
    return next(row for row in analysis[level]["isolators"]["rows"] if row["direction"] == way)


def by_hand(acceleration, pier=math.inf, weight=5e6, qd=3e5, kd=5000.0, dy=10.0):
    """The isolator's movement, the period and the damping, by the simplified method for a flexible pier."""

    def state(d):
        force = qd + kd * d
        whole = d + force / pier
        return whole, 2 * math.pi * math.sqrt(weight / G * whole / force), 2 * qd * (d - dy) / (math.pi * force * whole)

    def excess(d):
        whole, period, damping = state(d)
        return acceleration(period, max(damping, 0.05)) * G * (period / (2 * math.pi)) ** 2 - whole

    d = brentq(excess, dy, 2000)
    return d, *state(d)[1:]


def cd(damping):
    return max(1 + (0.05 - damping) / (0.08 + 1.6 * damping), 0.55)


def test_the_lead_rubber_example():
    result = checked(on_rigid_pier(LEAD, 0.4))
    wanted = {"movement_mm": 102.7, "effective_stiffness_kN_per_m": 7921, "period_s": 1.594, "force_kN": 813.5}
    wanted |= {"system_damping": 0.2119, "spectrum_factor": 1 / 1.542}
    for way in WAYS:
        assert {key: settled(result, way=way)[key] for key in wanted} == approx(wanted, rel=0.005)
        assert find(result, "bearing_travel", way).demand == approx(102.7, rel=0.005)
    both = next(one for one in result.checks if (one.name, one.direction) == ("bearing_travel", None))
    assert both.demand == approx(102.7 * math.hypot(1, 0.3), rel=0.005)
    assert both.passed
    assert find(result, "isolation_damping").passed
    assert find(checked(on_rigid_pier(LEAD | {"travel": 100}, 0.4)), "bearing_travel").passed is False


def test_the_pendulum_example():
    """It states d = 150 mm, to which d = g SD1 T/(4 π² BL) brings it at this SD1."""
    sd1 = 150 * 4 * math.pi**2 * (0.2546 / 0.05) ** 0.3 / (G * 2.198)
    found = settled(checked(on_rigid_pier(PENDULUM, sd1, weight=1000)))
    wanted = {"movement_mm": 150, "effective_stiffness_kN_per_m": 833.3, "system_damping": 0.2546, "period_s": 2.198}
    assert {key: found[key] for key in wanted} == approx(wanted, rel=0.005)


def test_a_table_is_reduced_too_and_a_trial_may_pass_its_end():
    """The first trial's period is 1.8 s."""
    points = [[0, 0.4], [0.1, 1], *([step / 20, 8 / step] for step in range(8, 35))]
    result = checked(on_rigid_pier(LEAD, 0.4, spectrum=points))
    assert settled(result)["movement_mm"] == approx(102.7, rel=0.005)
    with pytest.raises(pushover.InputError, match="the spectrum ends"):
        checked(on_rigid_pier(LEAD, 0.4, spectrum=points[:-6]))


def test_a_flexible_pier_dilutes_the_damping_at_each_level():
    result = checked(lone(height=8000, bearings=LEAD, analysis=WEIGHTLESS))
    for level, importance, rigidity in (("e1", 0.43, GROSS), ("design", 1.3, CRACKED)):
        wanted = by_hand(lambda t, xi, ci=importance: cd(xi) * jtg_acceleration(t, ci), 3 * rigidity / 8000**3)
        found = settled(result, level)
        assert (found["movement_mm"], found["period_s"], found["system_damping"]) == approx(wanted, rel=0.015)
        assert found["system_damping"] < 0.85 * found["damping"]
    # JTG takes the root of the squares of two equal components.
    travels = [one.demand for one in result.checks if one.name == "bearing_travel"]
    assert travels == approx([wanted[0], wanted[0], math.sqrt(2) * wanted[0]], rel=0.015)


def test_cjj_changes_the_shape_of_its_spectrum():
    def acceleration(period, xi):
        gamma, eta = 0.9 + (0.05 - xi) / (0.5 + 5 * xi), max(1 + (0.05 - xi) / (0.06 + 1.7 * xi), 0.55)
        return eta * 2.25 * 2.0 * 0.2 * (0.4 / period) ** gamma

    data = lone(height=1600, bearings=LEAD, analysis=WEIGHTLESS) | {"code": "CJJ"}
    assert settled(checked(data))["movement_mm"] == approx(by_hand(acceleration)[0], rel=0.005)


def test_a_short_effective_period_takes_no_magnifier_but_a_fixed_direction_does():
    site = {"characteristic_period": 1.5, "pga": 0.05}
    result = checked(lone(height=4000, site=site, bearings=LEAD | {"moves": "longitudinal"}, analysis=WEIGHTLESS))
    d, period, _ = by_hand(lambda t, xi: cd(xi) * jtg_acceleration(t, pga=0.05, corner=1.5), 3 * CRACKED / 4000**3)
    assert magnifier(period, corner=1.5) > 1.1
    assert find(result, "bearing_travel").demand == approx(d, rel=0.015)
    along, across = (getattr(result.bents[0], way).sway.computed for way in WAYS[::-1])
    assert along.magnifier == 1
    assert across.magnifier == approx(magnifier(across.period, corner=1.5))
    assert across.magnifier > 2


def test_a_fixed_pier_in_the_unit_keeps_the_magnifier_on_the_isolators():
    result = checked(bridge((4000, 4000), bents=[{"bearings": LEAD}, {}], site=lone()["site"] | {"site_class": "IV"}))
    row, travel = settled(result), find(result, "bearing_travel", "longitudinal")
    assert magnifier(row["period_s"], corner=0.75) > 1.2
    assert travel.demand == approx(row["movement_mm"] * magnifier(row["period_s"], corner=0.75), rel=1e-3)


@pytest.mark.parametrize("ratio", [0.97, 1.03, 1.15])
def test_the_pier_must_stay_elastic(ratio):
    """Its moment is the isolator's force times its height, and the weight times the isolator's movement."""
    pier = 3 * CRACKED / 9000**3

    def moment(pga):
        d = by_hand(lambda t, xi: cd(xi) * jtg_acceleration(t, pga=pga), pier)[0]
        return (3e5 + 5000 * d) * 9000 + 5e6 * d

    pga = brentq(lambda pga: moment(pga) - ratio * MP, 0.1, 0.4)
    result = checked(lone(height=9000, site={"pga": pga}, bearings=LEAD, analysis=WEIGHTLESS))
    check = find(result, "pier_elastic", "longitudinal")
    assert check.demand == approx(ratio * MP / 9000 / pier, rel=0.01)
    assert check.passed is (ratio < 1)


def test_a_foundation_needs_room_for_the_weight_off_centre():
    pier = 3 * CRACKED / 8000**3
    d = by_hand(lambda t, xi: cd(xi) * jtg_acceleration(t), pier)[0]
    force = 3e5 + 5000 * d
    whole = force * 8000 + 5e6 * (force / pier + d)

    def status(share):
        resistance = {"foundation_moment": share * whole / 1e6}
        result = checked(
            lone(height=8000, bearings=LEAD, resistance=resistance, analysis=WEIGHTLESS | {"p_delta": True})
        )
        return find(result, "foundation_moment", "longitudinal").status

    assert (status(1.01), status(0.99)) == ("passed", "not checked")


def test_over_thirty_percent_damping_is_never_a_plain_pass():
    result = checked(on_rigid_pier(PENDULUM | {"friction": 0.08}, 0.3, weight=1000))
    d, check = settled(result)["movement_mm"], find(result, "isolation_damping")
    assert check.demand == approx(2 / math.pi * 0.08 / (0.08 + d / 2000), rel=0.02)
    assert check.status == "not checked"
    assert "time history" in check.remark
    assert settled(result)["spectrum_factor"] == approx(1 / 1.7)


def test_pads_that_slide_ask_for_a_time_history():
    check = find(
        checked(lone(site={"pga": 0.4}, height=4000, bearings={"count": 8, "stiffness": 9000})), "bearing_sliding"
    )
    assert check.passed is False
    assert "time history" in check.remark


def test_a_pendulum_that_never_slips_is_a_fixed_bearing():
    def sway(bearings):
        return checked(lone(height=8000, site={"pga": 0.1}, bearings=bearings)).bents[0].longitudinal.demand

    assert sway(PENDULUM | {"friction": 0.25}) == approx(sway("fixed"), rel=0.01)


def test_pendulums_under_a_whole_deck_act_as_one():
    """Their stiffness follows their load, so on rigid supports any deck has the period of one pendulum."""
    deck = {"spans": ["22 m", "35 m", "28 m"], "abutments": {"bearings": PENDULUM}}
    data = bridge((1600, 1600), deck, {"bearings": PENDULUM, "dead_load": None}, analysis=WEIGHTLESS)
    rows = checked(data).to_dict()["demand_analysis"]["design"]["isolators"]["rows"]
    d = by_hand(lambda t, xi: cd(xi) * jtg_acceleration(t), weight=1e6, qd=5e4, kd=500, dy=0.25)[0]
    assert [row["movement_mm"] for row in rows if row["direction"] == "longitudinal"] == approx([d] * 4, rel=0.02)


def test_unlike_supports_share_the_damping_by_their_energy():
    """A rigid deck of 8000 kN on two abutments' isolators, and on a pier's in series with that pier."""
    ends = {"bearings": LEAD | {"count": 1}}
    result = checked(viaduct([unit(160, (25_000, 25_000))], [{"bearings": LEAD}], ends))

    def excess(deck):
        on_pier = (deck - 3e5 / PIER) / (1 + 5000 / PIER)
        force = 3e5 + 5000 * deck + 3e5 + 5000 * on_pier
        period = 2 * math.pi * math.sqrt(8e6 / G * deck / force)
        damping = 2 * 3e5 * (deck - 10 + on_pier - 10) / (math.pi * force * deck)
        return cd(damping) * jtg_acceleration(period) * 8e6 - force

    assert settled(result)["movement_mm"] == approx(brentq(excess, 40, 500), rel=0.005)


def test_a_unit_with_no_isolators_gets_none_of_their_damping():
    result = checked(two_spans(SLIDING, SLIDING, ({"bearings": LEAD}, {"bearings": pads(9000)})))
    period = 2 * math.pi * math.sqrt(6e6 / G / 9000)
    d = by_hand(lambda t, xi: cd(xi) * jtg_acceleration(t), weight=4e6)[0]
    moved = [result.reactions[end].movements["longitudinal"] for end in (0, -1)]
    assert moved == approx([d, 6e6 * jtg_acceleration(period) / 9000], rel=0.005)


def test_with_no_site_the_travel_is_not_checked():
    result = checked(lone(bearings=LEAD, demand={"transverse": 10, "longitudinal": 500}) | {"site": None})
    assert find(result, "bearing_travel").missing == "site"
    assert [find(result, "pier_elastic", way).passed for way in WAYS] == [True, False]
    assert "isolation_damping" not in names(result)


@pytest.mark.parametrize(
    ("bearings", "key"),
    [
        (LEAD | {"initial_stiffness": 2500, "post_yield_stiffness": 17_500}, "initial_stiffness"),
        (LEAD | {"characteristic_strength": None}, "characteristic_strength"),
        (LEAD | {"count": None}, "count"),
        (LEAD | {"radius": 2000}, "radius"),
        (PENDULUM | {"radius": 2}, "radius"),
        (PENDULUM | {"friction": 4}, "friction"),
        (PENDULUM | {"travel": 2500}, "travel"),
    ],
)
def test_a_bad_isolator(bearings, key):
    with pytest.raises(pushover.InputError) as raised:
        pushover.load(lone(bearings=bearings))
    assert raised.value.key == f"bents[1].bearings.{key}"


def test_what_would_hide_the_isolators_is_refused():
    with pytest.raises(pushover.InputError, match="modes of their own"):
        checked(lone(bearings=LEAD, analysis={"demand": "single-mode"}))
    with pytest.raises(pushover.InputError, match="take the place of the isolators"):
        checked(bridge(deck={"abutments": {"bearings": LEAD, "longitudinal": "free"}}))
    with pytest.raises(pushover.InputError, match="act only under weight"):
        checked(bridge(deck={"spans": ["5 m", "60 m", "5 m"], "abutments": {"bearings": PENDULUM}}))


def test_an_iteration_that_does_not_settle_gives_no_demand(monkeypatch, tmp_path):
    monkeypatch.setattr(isolators, "MOST_TRIALS", 2)
    pushover.dump(pushover.load(lone(bearings=LEAD)), tmp_path / "pier.toml")
    shown = run("check", tmp_path / "pier.toml")
    assert (shown.exit_code, shown.stdout) == (3, "")
    assert "did not settle" in shown.stderr


def test_devices_built_in_python_are_written(tmp_path):
    keys, fixed = {"gap": 30, "strength": 900}, {"type": "fixed", "count": 3, "guided": {"transverse": 1}}
    ends = [{"bearings": PENDULUM, "shear_keys": keys}, {"bearings": fixed}]
    loaded = pushover.load(bridge((8000,), {"abutments": ends}, {"bearings": LEAD, "shear_keys": keys}))
    project = replace(loaded, title="Built", source=type(loaded.source)())
    pushover.dump(project, tmp_path / "bridge.toml")
    assert tomllib.loads((tmp_path / "bridge.toml").read_text("utf-8"))["bents"][0]["shear_keys"]["strength"] == 900
    again = pushover.load(tmp_path / "bridge.toml")
    assert (again.bents[0].bearings, again.deck.ends) == (loaded.bents[0].bearings, loaded.deck.ends)
    json.dumps(pushover.check(again, cross_check=False).to_dict(), allow_nan=False)


def test_a_pier_sways_no_less_than_under_any_weaker_earthquake(monkeypatch):
    """Until pendulums slip the deck is as good as pinned, so that sway is a pinned deck's, scaled to the friction."""
    data = DRAWS["bent"](121)  # a tall frame under 2500 kN, with a friction of 0.06

    def shaken(share, **bent):
        site, bents = data["site"] | {"pga": 0.2, "ci_e2": 1.3 * share}, [data["bents"][0] | bent]
        return checked(data | {"site": site, "bents": bents})

    pinned = shaken(1, bearings={"type": "fixed", "count": 4}).bents[0].transverse.sway.bent_demand.design["transverse"]
    result = shaken(1)
    found = result.bents[0].transverse.sway.demand
    assert found == approx(pinned.sway[0] * 0.06 * 2500e3 / pinned.reaction[0], rel=0.02)  # they give 0.25 mm
    assert any("as the isolators begin to slip" in str(one) for one in result.warnings)
    monkeypatch.setattr(isolators, "at_onset", lambda *_: {})
    alone = [shaken(0.95**power).bents[0].transverse.sway.demand for power in range(10)]
    assert alone[0] < 0.99 * max(alone)
    assert found == approx(max(alone), rel=0.003)


def test_the_open_bridges_onset_does_not_take_the_magnifier_of_a_shut_joint(monkeypatch):
    """A pier on pads beside one on lead-rubber. The open bridge's period is long, so its own Rd is 1."""
    data = DRAWS["bridge"](105)
    found = checked(data).bents[1].longitudinal.demand
    monkeypatch.setattr(isolators, "at_onset", lambda *_: {})
    assert found == approx(checked(data).bents[1].longitudinal.demand, rel=1e-6)
