"""Piers that bend under their own inertia, against a finely divided beam; and a cut-off's moment, step by step."""

import numpy as np
import pytest
from piers import checked, row
from pytest import approx
from shaking import saved
from survey.projects import DRAWS

import pushover
from pushover.analysis.bending import _spreading

HEIGHT, WEIGHT = 58.0, 25 * (4 * 2.5 - 3 * 1.5)  # m, kN/m


def box(outer, inner, spacing):
    return {
        **{"shape": "rectangle", "width": 4000, "depth": 2500, "wall": 500, "cover": 50},
        **{"concrete": "4 ksi", "steel": "A706"},
        "bars": [{"size": outer, "spacing": spacing}, {"size": inner, "spacing": spacing, "face": "inner"}],
        "hoops": {"kind": "tie", "size": "#6", "spacing": 100, "cross_ties": 250, "legs_x": 4, "legs_y": 4},
    }


def held(pier, scale=1.0, **analysis):
    """Fixed abutments keep the deck, and so the pier's top, still along the bridge."""
    bent = {"height": 1000 * HEIGHT, "bearings": {"type": "fixed", "count": 2}}
    bent["detailing"] = {"confined_length": 15000, "spacing_outside": 150}
    return {
        "code": "AASHTO-2011",
        "site": {"pga": 0.7, "ss": 1.75 * scale, "s1": 0.7 * scale, "site_class": "E"},
        "deck": {"spans": [30000, 30000], "weight": 150, "concrete": "5 ksi", "lateral_inertia": 85, "depth": 1800},
        "abutments": {"longitudinal": "fixed"},
        "sections": {"heavy": box("#14", "#11", 140), "light": box("#8", "#8", 170)},
        "bents": [bent | pier],
        "analysis": analysis,
    }


def cut_at(level):
    return {"segments": [{"section": "heavy", "length": level}, {"section": "light"}]}


def propped(bent, count=116):
    """The moment at each half metre, kN·m: by the force method with a mass at each, and the SRSS of the modes."""
    sway, x = bent.longitudinal.sway, np.linspace(0, HEIGHT, count + 1)
    [loaded] = sway.columns
    rigidity = np.array([loaded.stiffness("longitudinal", loaded.column.section_at(1000 * s)) / 1e9 for s in x])
    weights = np.r_[0.5, np.ones(count - 1), 0.5] * HEIGHT / count / rigidity
    free, prop = np.maximum(x[1:-1] - x[:, None], 0), HEIGHT - x
    moments = free - np.outer(prop, (prop * weights) @ free / (prop**2 @ weights))
    load = WEIGHT * HEIGHT / count
    values, shapes = np.linalg.eigh(moments.T * weights @ moments * load / 9.80665)
    spectrum = sway.context.hazard.design
    accelerations = [spectrum.acceleration(2 * np.pi * value**0.5) for value in values]
    return np.linalg.norm(moments @ (load * shapes * shapes.sum(axis=0) * accelerations), axis=1)


def test_lumped_loads_are_spread_out_again():
    """A simple span of 9 under a unit load has 9 at its third points, and s (9 − s) / 2 anywhere."""
    stations = np.linspace(0, 9, 13)
    found = _spreading(np.array([0.0, 3, 6, 9]), stations) @ [[0.0], [9], [9], [0]]
    assert found[:, 0] == approx(stations * (9 - stations) / 2)


@pytest.mark.parametrize(("level", "crest"), [(40500, False), (20000, True)])
def test_a_cut_off_takes_the_bending_of_a_held_pier(level, crest):
    """One mode finds none of it. A low cut-off is near the point of contraflexure, and its crest lies above."""
    bent = checked(held(cut_at(level)))
    sway = bent.longitudinal.sway
    assert sway.bent_demand.elastic.method == "single-mode"
    expected = 1e6 * propped(bent)[level // 500 :].max()
    check = row(bent, "column_own_inertia" if crest else "column_moment_outside", "longitudinal")
    assert expected < check.demand < 1.15 * expected
    assert check.passed is not True


@pytest.mark.parametrize(("section", "passed"), [("heavy", True), ("light", None)])
def test_a_held_plain_pier_cannot_yield_in_silence(section, passed):
    bent = checked(held({"section": section}))
    check = row(bent, "column_own_inertia", "longitudinal")
    assert row(bent, "displacement", "longitudinal").ratio < 0.01
    assert 1 < check.demand / (1e6 * propped(bent)[0]) < 1.1
    assert check.passed is passed
    assert ("time history" in check.note) is (passed is None)


def test_a_pier_too_short_to_bend_itself_has_no_row():
    bent = checked(held({"section": "light", "height": 15000}))
    assert "column_own_inertia" not in [check.name for check in bent.checks]


def test_a_pinned_pier_s_moment_at_mid_height_has_a_row():
    """A simple span's first mode gives 4 w H² Sa / π³."""
    project = pushover.load(held({"section": "heavy", "base": "pinned"}))
    found = pushover.check(project, cross_check=False)
    [bent] = found.bents
    check = row(bent, "column_own_inertia", "longitudinal")
    period = 2 / np.pi * HEIGHT**2 * (WEIGHT / 9.80665 / (bent.columns[0].stiffness("longitudinal") / 1e9)) ** 0.5
    expected = 4e6 / np.pi**3 * WEIGHT * HEIGHT**2 * found.elastic.design.spectrum.acceleration(period)
    assert (check.demand, check.passed) == (approx(expected, rel=0.05), None)


def test_the_records_find_the_crest_between_the_ends(tmp_path):
    """A slow pulse of 0.8 g loads it as a propped beam, whose crest is 9 w H² / 128."""
    pulse = saved(tmp_path, 0.8 * np.sin(np.linspace(0, 2 * np.pi, 1201)) ** 3)
    bent = checked(held({"section": "heavy"}, demand="history") | {"history": {"records": [str(pulse)]}})
    check = row(bent, "column_own_inertia", "longitudinal")
    assert 1 < check.demand / (0.8e6 * 9 / 128 * WEIGHT * HEIGHT**2) < 1.15


def test_a_cut_off_s_moment_is_of_one_step():
    """An elastic-plastic frame, solved apart by relaxing its hinges' rotations, settles at 4,350 kN·m against 4,324.

    The foot of that storey peaks early and then sheds its moment, so its peak would relieve the cut-off to 4,099.
    """
    both = {"cover": 50, "concrete": "C35", "steel": "HRB400"}
    column = both | {"shape": "circle", "diameter": 1500, "hoops": {"kind": "spiral", "diameter": 20, "spacing": 80}}
    tie = both | {"shape": "rectangle", "width": 1000, "depth": 1200, "cover": 40}
    tie["bars"] = {"along_width": 4, "along_depth": 3, "diameter": 25}
    tie["hoops"] = {"kind": "tie", "diameter": 14, "spacing": 100, "legs_x": 3, "legs_y": 4}
    sections = {name: column | {"bars": {"count": count, "diameter": 28}} for name, count in (("a", 40), ("b", 32))}
    bent = {
        **{"columns": 2, "spacing": 5000, "height": [14000, 15000], "dead_load": 4000, "girders": [-2500, 2500]},
        "cap": {"width": 1900, "depth": 1500},
        "segments": [{"section": "a", "length": 4000}, {"section": "b"}, {"section": "a", "length": 1500}],
        "tie_beams": [{"level": 5800, "section": "tie"}],
        "detailing": {"confined_length": 3000, "spacing_outside": 100},
        "demand": {"transverse": 200},
    }
    found = checked({"code": "JTG-2231-2020", "sections": sections | {"tie": tie}, "bents": [bent]})
    check = row(found, "column_moment_outside", "transverse")
    assert (check.demand, check.capacity, check.passed) == (approx(4350e6, rel=0.015), approx(4324e6, rel=0.005), False)


def test_a_tall_tied_pier_that_yields_keeps_the_shear_that_it_had_on_the_way():
    """46 m high, and elastic at 0.3 g. By statics its base then hinges under that shear, times Mo over its moment."""
    data = DRAWS["bridge"](474)
    projects = (pushover.load(data | {"site": data["site"] | {"pga": pga}}) for pga in (0.3, 0.4))
    before, after = (pushover.check(one, cross_check=False).bents[2].longitudinal.sway for one in projects)
    assert (before.yields, after.yields) == (False, True)
    elastic, found = before.forces[0], after.forces[0]
    assert max(found.shear) == approx(
        elastic.shear[0] * after.overstrength[0].base_moment[0] / elastic.base_moment[0], rel=0.01
    )
