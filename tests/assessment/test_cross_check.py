"""A pass that another method would fail is no pass."""

from dataclasses import replace

import pytest
from pytest import approx
from survey.projects import DRAWS

import pushover
from pushover.assessment.cross_check import doubted_by
from pushover.assessment.run import assess

NAME = "displacement_cross_check"


def checked(across, **more):
    """Three short columns, whose tie beam the fibre hinges crush at 115 mm and the idealised ones at 237."""
    data = DRAWS["bent"](6691)
    data["bents"][0]["demand"] = {"transverse": across}
    result = pushover.check(pushover.load(data | more))
    return result, {one.name: one for one in result.checks if one.direction == "transverse"}


@pytest.fixture(scope="module")
def between():
    return checked(150, elsewhere={NAME: "by test"})


def test_a_demand_between_the_two_capacities_is_not_checked(between):
    result, rows = between
    analysis = result.bents[0].transverse.analysis
    assert analysis.by("fibre").capacity < 150 < analysis.by("idealised").capacity
    assert rows["displacement"].passed
    assert (rows[NAME].status, rows[NAME].demand, rows[NAME].elsewhere) == ("not checked", approx(150), "by test")
    assert "fibre hinges" in str(rows[NAME].note)


def test_a_spreadsheets_row_is_doubted_too(between):
    kept = assess(between[0].project, True, side_by_side=False, figures_only=True)
    assert [one.demand for one in kept.checks if one.name == NAME] == [approx(150)]


@pytest.mark.slow
@pytest.mark.parametrize("across", [100, 250])
def test_there_is_no_such_row_where_both_methods_say_the_same(across):
    assert NAME not in checked(across)[1]


def test_a_whole_frame_is_doubted_only_past_the_methods_agreement(between):
    result, rows = between
    row, context = replace(rows["displacement"], demand=90.0, capacity=100.0), result.bents[0].transverse.sway.context
    assert [one.name for one in doubted_by(row, {"fibre": 84.0}, context)] == [NAME]
    assert not doubted_by(row, {"fibre": 86.0}, context)
