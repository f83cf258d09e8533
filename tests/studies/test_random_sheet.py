"""Plain random bents, as a spreadsheet of piers."""

import pytest
from random_bents import sited_project, write_sheet

import pushover
from pushover.studies.batch.sheet import check_sheet

SEEDS = range(100, 112)


def test_random_bents_on_random_sites_all_get_a_verdict(tmp_path):
    write_sheet(tmp_path / "piers.csv", SEEDS)
    result = check_sheet(tmp_path / "piers.csv", jobs=1)
    assert result.warnings == ()
    for row in result.to_dict()["bents"]:
        assert row["status"] in ("passed", "failed"), row["error"]
        for push in filter(None, (row["transverse"], row["longitudinal"])):
            assert abs(push["fibre_capacity_mm"] / push["capacity_mm"] - 1) < 0.15
            assert abs(push["hand_capacity_mm"] / push["capacity_mm"] - 1) < 0.15
    direct = pushover.check(pushover.load(sited_project(SEEDS[0])))
    assert [check.ratio for check in result.rows[0].bent.checks] == [check.ratio for check in direct.checks]


@pytest.mark.parametrize("seed", [114, 1984])
def test_a_fibre_hinge_does_not_leap_to_a_crushed_state(seed):
    """The hand method, which has no solver, is the reference. A leap would take a third off the first bent's."""
    for way in pushover.check(pushover.load(sited_project(seed))).bents[0].directions:
        assert way.analysis.by("fibre").capacity == pytest.approx(way.analysis.hand.capacity, rel=0.1)
