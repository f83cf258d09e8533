"""The deck's moment in plan, against beams worked by hand."""

import math
from dataclasses import replace

import pytest
from bridges import G, bridge, checked, find, jtg_acceleration, names
from monolithic import frame
from pytest import approx

import pushover
from pushover.model.source import Source

W, EI = 200, 34_500 * 40e12
FREE = {"type": "sliding", "moves": "both"}


def first_mode(length, weight=W, **site):
    """Of a simply supported beam, whose third mode has under 1/27 of this moment."""
    period = 2 * length**2 / math.pi * math.sqrt(weight / G / EI)
    return 4 / math.pi**3 * jtg_acceleration(period, **site) * weight * length**2


def over_a_sliding_bent(abutments):
    return bridge((8000,), {"weight": W, "spans": [40_000] * 2, "abutments": abutments}, {"bearings": FREE})


def cast(resistance=None, height=8000, **top):
    deck = {"resistance": {"plan_moment": resistance / 1e6}} if resistance else {}
    return frame((height,), (40_000, 40_000), deck, analysis={"self_weight": False}, **top)


@pytest.fixture(scope="module")
def yielded():
    return checked(cast(site={"pga": 0.4, "site_class": "II", "zone_period": 0.4, "category": "B"}))


def test_a_deck_that_slides_over_its_bent_is_a_simple_beam_and_is_said_to_be_unchecked():
    result = checked(over_a_sliding_bent({"longitudinal": "fixed"}))
    moment = result.to_dict()["decks"][0]["plan_moment_kNm"]
    assert moment * 1e6 == approx(first_mode(80_000), rel=5e-3)
    assert f"{moment:,.0f}" in next(str(one.meaning) for one in result.assumptions if one.key == "deck")
    assert "deck_plan_moment" not in names(result)


def test_keys_that_engage_bend_a_deck_that_soft_pads_would_spare():
    pads = {"bearings": {"type": "laminated", "count": 2, "stiffness": 2000, "thickness": 150}}
    free, keyed = (checked(over_a_sliding_bent(pads | keys)) for keys in ({}, {"shear_keys": {"gap": 10}}))
    assert keyed.decks[0].moment == approx(first_mode(80_000), rel=0.01)
    assert free.decks[0].moment < keyed.decks[0].moment / 2


@pytest.mark.parametrize("apart", ["pinned", "units"])
def test_spans_that_end_on_a_rigid_pier_are_simple_beams(apart):
    fixed = {"type": "fixed"}
    data = bridge((8000,), {"weight": W, "spans": [150_000, 120_000], "continuous": False}, {"bearings": fixed})
    data["bents"][0] |= {"height": 2000, "dead_load": 5000}
    if apart == "units":
        deck = data.pop("deck")
        data["decks"] = [deck | {"spans": [span]} for span in deck["spans"]]
    # Their third modes are higher on the spectrum than their first: Sa3 / Sa1 / 27, in a root of squares.
    wanted = []
    for length in (150_000, 120_000):
        period = 2 * length**2 / math.pi * math.sqrt(W / G / EI)
        wanted.append(first_mode(length) * math.hypot(1, jtg_acceleration(period / 9) / jtg_acceleration(period) / 27))
    found = [one.moment for one in checked(data).decks]
    assert found == approx(wanted if apart == "units" else [max(wanted)], rel=0.02)


def test_once_its_bent_yields_the_deck_spans_between_the_abutments(yielded):
    row = find(yielded, "deck_plan_moment")
    assert yielded.bents[0].transverse.sway.yields
    assert (row.demand, row.missing) == (approx(first_mode(80_000, pga=0.4), rel=1e-3), "deck.resistance.plan_moment")
    assert 0 < yielded.decks[0].moment < row.demand
    assert "deck" not in {one.key for one in yielded.assumptions}


def test_the_estimate_can_pass_a_deck_but_only_the_elastic_moment_can_fail_it(yielded):
    elastic, unaided = yielded.decks[0].moment, find(yielded, "deck_plan_moment").demand
    site = {"pga": 0.4, "site_class": "II", "zone_period": 0.4, "category": "B"}
    given = (0.99 * elastic, (elastic + unaided) / 2, 1.01 * unaided)
    assert [find(checked(cast(one, site=site)), "deck_plan_moment").passed for one in given] == [False, None, True]


def test_a_slender_bent_that_stays_elastic_leaves_the_elastic_moment():
    result = checked(cast(height=24_000))
    assert not result.bents[0].transverse.sway.yields
    assert find(result, "deck_plan_moment").demand == approx(result.decks[0].moment)
    assert result.decks[0].moment == approx(first_mode(80_000), rel=0.03)


def test_the_resistance_is_written_back(tmp_path):
    pushover.dump(replace(pushover.load(cast(9e10)), source=Source()), tmp_path / "frame.toml")
    again = pushover.load(tmp_path / "frame.toml")
    assert again.deck.resistance.plan_moment == approx(9e10)
