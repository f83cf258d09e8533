"""Elastic forces are sizes. Where a push lends them no sign, both are tried."""

import math

import numpy as np
import pytest
from piers import SITE, checked, tied
from pytest import approx
from scipy.optimize import brentq

import sections
from pushover.assessment.forces.senses import senses_of
from pushover.assessment.forces.yielding import scaled

DECK = {"spans": ["30 m"] * 2, "weight": 120, "concrete": "C50", "lateral_inertia": 60}
DECK |= {"abutments": {"longitudinal": "free", "transverse": "fixed"}}
WEAK = {"weak": {"bars": {"count": 24, "diameter": 25}}}


def test_round_off_has_no_sense():
    assert senses_of(np.array([-8e4, 3e-9, -3e-9, 8e4])).tolist() == [-1, 0, 0, 1]
    assert not senses_of(np.zeros(2)).any()


@pytest.mark.parametrize("weak", [0, 1], ids=["weak column first", "mirrored"])
@pytest.mark.parametrize(("skew", "bent"), [(4, {}), (14, {"tie_beams": None})], ids=["tie beam", "plain"])
def test_along_a_skew_bridge_a_frame_yields_where_the_sway_across_lifts_its_weak_column(skew, bent, weak):
    mirror = 1 - 2 * weak
    bent = bent | {"dead_load": None, "spacing": "4 m", "section": ["weak", "column"][::mirror]}
    sway = checked(tied(bent, site=SITE, deck=DECK | {"skew": mirror * skew}, sections=WEAK)).directions[1].sway
    lift, *_, moment = sway.bent_demand.design["longitudinal"].forces[weak, 0]
    along, across = sway.leading["longitudinal"]
    moment *= math.hypot(1, across / along * sway.first_hinge / sway.partner.first_hinge)

    def spare(times):  # on the section's own M-φ, under half of 1.25 × 120 × 30 kN less the lift
        curve = sections.moment_curvature(sway.bent.members[weak].section, axial=2250e3 - times * lift)
        return curve.plastic_moment - times * moment

    by_hand = brentq(spare, 0.5, 1.0, xtol=1e-3)
    assert sway.ductility_demand < sway.first_hinge  # the sway alone would call it elastic
    assert [scaled(sway, sway.bent_demand, by_hand * near).yields for near in (0.99, 1.01)] == [False, True]
    assert (sway.yields, sway.is_elastic_design) == (True, False)


def test_a_middle_column_takes_in_both_senses_what_a_monolithic_deck_adds():
    deck = DECK | {"spans": ["20 m", "40 m"], "vertical_inertia": 4, "torsion_constant": 8, "depth": 1800}
    bent = {"dead_load": None, "tie_beams": None, "columns": 3, "spacing": "4 m", "bearings": "monolithic"}
    sway = checked(tied(bent, site=SITE | {"pga": 0.05}, deck=deck)).directions[0].sway
    lift, dead = sway.bent_demand.combined(lambda response: response.forces)[1, 0, 0], sway.columns[1].axial
    assert sway.is_elastic_design
    assert lift > 10e3
    for push in (0, 1):
        found = sorted(forces.axial[1] for number, forces in sway.force_cases if number == push)
        assert found == approx([dead - lift, dead + lift])
