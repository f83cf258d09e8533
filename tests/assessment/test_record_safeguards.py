"""Suites and models that must not pass for what they are not."""

import numpy as np
import pytest
from bridges import SITE, bridge, find, lone
from shaking import burst, saved
from viaducts import pads, unit, viaduct

import pushover
from pushover.analysis.records.suite import record_suite
from pushover.studies.history.run import made_ready

PLAIN = {"p_delta": False, "self_weight": False}
PADS = {"count": 4, "stiffness": 2500, "friction": 0.1, "thickness": 100}
AMERICAN = {"code": "AASHTO-2011", "site": {"pga": 0.4, "ss": 1.0, "s1": 0.4, "site_class": "B"}}


def project(folder, data, motions, **history):
    files = [str(saved(folder, values, f"{number}.txt")) for number, values in enumerate(motions)]
    return pushover.load(data | {"history": {"records": files} | history})


def checked(folder, motions, history=None, **bent):
    data = lone(analysis=PLAIN | {"demand": "history"}, **bent)
    return pushover.check(project(folder, data, motions, **history or {}), cross_check=False, side_by_side=False)


def said(result, words):
    return any(words in warning for warning in result.warnings)


def test_a_motion_that_is_delayed_cut_or_reversed_in_sign_counts_once(tmp_path):
    one = burst(1, 0.5, 8.0)
    copies = [np.append(np.zeros(37 * n), one * (-1) ** n) for n in range(5)] + [one[150:], one[:500] / 2]
    suite = record_suite(project(tmp_path, {"code": "JTG", "site": SITE}, copies))
    assert (suite.checks[0].capacity, suite.checks[0].status, suite.statistic) == (1, "failed", "greatest")


def test_a_repeated_weak_record_does_not_dilute_a_mean(tmp_path):
    motions = [burst(seed, 0.5) for seed in range(7)]
    assert record_suite(project(tmp_path, AMERICAN, motions)).demand([1, *[8] * 6]) == 7
    assert record_suite(project(tmp_path, AMERICAN, motions + motions[:1] * 3)).demand([1, *[8] * 6, 1, 1, 1]) == 8


def test_a_pair_that_is_not_used_is_said_to_be(tmp_path):
    pair = {"file": str(saved(tmp_path, burst(1, 0.1))), "pair": str(saved(tmp_path, burst(2, 0.1), "pair.txt"))}
    loaded = pushover.load({"code": "JTG", "history": {"records": [pair]}})
    assert [said(record_suite(loaded, both=both), "a pair is used only") for both in (False, True)] == [True, False]


def test_likeness_at_periods_that_are_not_the_bridges_is_not_a_pass(tmp_path):
    """The pier's period is 1.2 s, where these records have under half the spectrum."""
    sharp = [4 * np.diff(burst(seed, 0.5), prepend=0) for seed in (1, 2)]
    loaded = project(tmp_path, lone(height=8000, analysis=PLAIN) | AMERICAN, sharp, periods=[0.15, 0.17])
    assert record_suite(loaded).checks[1].status == "passed"
    suite = made_ready(loaded, direction="transverse").suite
    assert (suite.checks[1].status, said(suite, "history.periods leaves out")) == ("not checked", True)


def test_a_deck_that_falls_under_one_record_of_seven_fails(tmp_path):
    motions = [burst(2, 1.3, 3.0), *(burst(seed, 0.05, 2.0) for seed in range(3, 9))]
    result = checked(tmp_path, motions, height=4000, bearings=PADS | {"travel": 200}, detailing={"seat": 200})
    slips = [run.shakings[1].bents[0].bearing_peak("longitudinal") for run in result.history.runs]
    assert result.history.suite.statistic == "mean"
    assert np.mean(slips) < 200 < max(slips)
    assert (find(result, "unseating").status, find(result, "unseating").demand) == ("failed", pytest.approx(max(slips)))
    assert find(result, "bearing_travel", "longitudinal").demand == pytest.approx(np.mean(slips))
    assert said(result, "one record moves the bearings")
    assert said(result, "goes on braking it")
    assert not said(result, "history.damping is")


def test_a_shear_failure_under_one_record_of_seven_is_warned_of(tmp_path):
    motions = [burst(2, 0.04, 2.0), *(burst(seed, 0.004, 2.0) for seed in range(3, 9))]
    result = checked(tmp_path, motions, {"damping": 0.1}, height=4000, resistance={"column_shear": 100})
    assert find(result, "column_shear", "transverse").passed
    assert said(result, "shear passes its strength under 1 of the 7")
    assert said(result, "history.damping is 10.0%")
    assert not said(result, "goes on braking it")


def test_a_skew_bridge_is_damped_at_each_directions_own_period(tmp_path):
    """Against the eigenvalues of the spectrum analysis. Its mode along the bridge is three times the longer."""
    ends = {"bearings": {"type": "sliding", "count": 4}}
    data = bridge((8000,), {"skew": 20, "abutments": ends}, {"bearings": pads(15_000)})
    ready = made_ready(project(tmp_path, data, [burst(1, 0.1, 1.0)]))
    modal = [sway.computed.period for sway in ready.sways[0]]
    assert modal[1] > 3 * modal[0]
    assert [one.periods[0] for one in ready.prepared] == pytest.approx(modal, rel=0.05)


def test_a_single_span_is_shaken(tmp_path):
    loaded = project(tmp_path, viaduct([unit(160)], [], {"bearings": pads(5000)}), [burst(1, 0.05, 1.0)])
    found = pushover.history(loaded, direction="longitudinal", jobs=1)
    assert (found.converged, len(found.to_dict()["runs"][0]["abutments"])) == (True, 2)
