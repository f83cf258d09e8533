"""A skew bent's two components against a push along their resultant."""

import math

from pytest import approx

import pushover
import sections

SQUARE = {
    "shape": "rectangle",
    "width": 1500,
    "depth": 1500,
    "cover": 50,
    "concrete": "C40",
    "steel": "HRB400",
    "bars": {"along_width": 10, "along_depth": 10, "diameter": 28},
    "hoops": {"kind": "tie", "diameter": 16, "spacing": 100, "legs_x": 5, "legs_y": 5},
}


def checked(pga):
    held_along = {"longitudinal": "free", "transverse": "fixed"}
    deck = {"spans": ["40 m"] * 2, "weight": 200, "concrete": "C50", "lateral_inertia": 60, "skew": 45}
    project = pushover.load(
        {
            "code": "JTG-2231-2020",
            "site": {"pga": pga, "site_class": "III", "zone_period": 0.45, "category": "B"},
            "sections": {"c": SQUARE},
            "deck": deck | {"abutments": held_along},
            "bents": [{"section": "c", "height": "10 m"}],
            "analysis": {"p_delta": False, "self_weight": False},
        }
    )
    result = pushover.check(project, cross_check=False)
    return project, result, {check.name: check for check in result.checks if check.direction == "longitudinal"}


def test_a_square_column_shaken_along_its_diagonal_fails_at_its_corner():
    project, result, rows = checked(0.3)
    # A cantilever by hand, on the section's M-φ about its diagonal, under 1.25 × 200 × 40 kN and with K = 2.
    curve = sections.moment_curvature(project.sections["c"], axial=10e6, angle=45)
    hinge, height = result.to_dict()["bents"][0]["longitudinal"]["hinge_length_mm"], 10_000
    rotation = hinge * (curve.ultimate.curvature - curve.yield_curvature) / 2
    square = sections.moment_curvature(project.sections["c"], axial=10e6)  # the column has the stiffness of its axes
    by_hand = square.yield_curvature * curve.plastic_moment / square.plastic_moment * height**2 / 3 + rotation * (
        height - hinge / 2
    )
    assert rows["displacement_angled"].capacity == approx(by_hand, rel=0.03)
    assert math.isclose(rows["displacement_angled"].demand, rows["displacement_biaxial"].demand)
    assert (rows["displacement_biaxial"].passed, rows["displacement_angled"].passed) == (True, False)


def test_and_passes_a_weaker_earthquake():
    assert checked(0.15)[2]["displacement_angled"].passed


def given(section, bent, across, along, cross_check=False, **top):
    deck = {"spans": ["20 m"] * 2, "weight": 90, "concrete": "C50", "lateral_inertia": 20, "skew": 45}
    bents = [{"section": "c", "demand": {"transverse": across, "longitudinal": along}} | bent]
    data = {"code": "JTG-2231-2020", "sections": {"c": section} | top.pop("sections", {}), "deck": deck, "bents": bents}
    return {row.name: row for row in pushover.check(pushover.load(data | top), cross_check=cross_check).checks}


def test_a_lightly_confined_square_is_pushed_though_its_ellipse_is_far_off():
    """By the hand formula, on φu about the diagonal, it reaches 73 mm: a third of its capacity along an axis."""
    section = SQUARE | {"width": 1800, "depth": 1800, "concrete": "6 ksi", "steel": "A706"}
    section["bars"] = {"along_width": 9, "along_depth": 9, "size": "#10"}
    section["hoops"] = {"kind": "tie", "size": "#5", "spacing": 150, "legs_x": 3, "legs_y": 3}
    top = {"code": "AASHTO-2011", "site": {"category": "B"}, "analysis": {"capacity": "pushover"}}
    rows = given(section, {"height": 5000}, 60, 60, **top)
    assert rows["displacement_biaxial"].ratio < 0.4
    assert rows["displacement_angled"].status == "not checked"  # since demands that are given may not act together
    assert given(section, {"height": 5000}, 48, 48, **top)["displacement_angled"].passed


def test_a_bent_that_surely_stays_elastic_is_not_pushed_at_an_angle():
    assert "displacement_angled" not in given(SQUARE, {"height": 10_000}, 10, 10)


def test_the_angled_push_is_cross_checked():
    """Three tied columns, which the fibres find stronger along both axes, and 17% weaker at 29°."""
    column = SQUARE | {"width": 1100, "depth": 1100, "cover": 40}
    column["bars"] = {"along_width": 9, "along_depth": 9, "diameter": 32}
    tie = column | {"width": 900, "bars": {"along_width": 6, "along_depth": 4, "diameter": 28}}
    tie["hoops"] = {"kind": "tie", "diameter": 16, "spacing": 80, "legs_x": 4, "legs_y": 4}
    bent = {"columns": 3, "spacing": 4200, "height": 7000, "dead_load": 7500, "girders": [-5000, -1700, 1700, 5000]}
    bent |= {"tie_beams": [{"level": 3500, "section": "tie"}], "cap": {"width": 1600, "depth": 1500, "overhang": 1600}}
    rows = given(column, bent, 77, 140, cross_check=True, sections={"tie": tie})
    assert rows["displacement_angled"].passed
    assert rows["displacement_cross_check"].status == "not checked"
