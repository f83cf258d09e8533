"""Bridges on which a force or a movement is easily lost.

A bare figure is that of an independent NumPy model of the same bridge, which agrees with this program within 1%.
"""

import math

import pytest
from bridges import FOOT, INCH, KIP, checked, find, names
from pytest import approx


def near(value):
    return approx(value, rel=0.01)


def all_named(result, *kinds):
    return [check for check in result.checks if check.name in kinds]


def most(result, field, *kinds):
    return max(getattr(check, field) for check in all_named(result, *kinds))


@pytest.mark.parametrize("skew", [0, 20, 45])
def test_a_round_column_fails_at_any_skew(project, skew):
    data = project("round-column")
    data["deck"]["skew"] = skew
    result = checked(data)
    worst = max(all_named(result, "displacement", "displacement_biaxial"), key=lambda check: check.ratio)
    assert (worst.demand, worst.capacity, result.verdict) == (near(93.5), near(83), "failed")
    assert ("displacement_biaxial" in names(result)) == bool(skew)


def test_a_squat_column_takes_both_components(project):
    data = project("squat-column")
    square = checked(data)
    data["deck"]["skew"] = 45
    skew = checked(data)
    for result in (square, skew):
        assert most(result, "demand", "column_shear") == near(3306e3)
        assert most(result, "demand", "foundation_moment") == near(3306e3 * 4200)
        assert result.verdict == "failed"
    assert most(skew, "ratio", "e2_strength") == near(most(square, "ratio", "e2_strength"))


def test_pads_under_aashto_have_rows_but_no_limits(project):
    result = checked(project("aashto-rubber"))
    rows = all_named(result, "bearing_deformation", "bearing_sliding")
    assert len(rows) == 12  # two checks; two directions and their resultant; the bent and the abutments
    moved = [row.demand for row in all_named(result, "bearing_deformation") if "abutment" in str(row.member)]
    lesser, greater, both = sorted(moved)
    assert greater == near(8.9 * INCH)
    assert both == near((greater**2 + (0.3 * lesser) ** 2) ** 0.5)
    assert {(row.status, row.missing.split(".")[-1]) for row in rows} == {
        ("not checked", "shear_strain"),
        ("not checked", "friction"),
    }


@pytest.mark.parametrize(("strain", "friction", "passes"), [(1.5, 0.2, False), (4, 0.4, True)])
def test_pads_against_their_own_limits(project, strain, friction, passes):
    data = project("aashto-rubber")
    data["bents"][0]["bearings"] |= {"shear_strain": strain, "friction": friction}
    bent = checked(data).bents[0]
    deformation, sliding = (find(bent, name, "transverse") for name in ("bearing_deformation", "bearing_sliding"))
    assert deformation.capacity == approx(strain * 2 * INCH)
    # The middle of two equal spans carries 1.25 wL, and the row's stiffness is n G A / t.
    assert sliding.capacity == approx(friction * 1.25 * 11.5 * 110 * KIP)
    assert sliding.demand == approx(10 * 0.11 * 14 * 9 / 2 * KIP / INCH * deformation.demand)
    assert (deformation.passed, sliding.passed) == (passes, passes)


def test_a_pinned_abutment_has_its_force(project):
    result = checked(project("aashto-bridge"))
    force = find(result, "abutment_force", "transverse")
    assert (force.demand, force.capacity, result.verdict) == (near(5168e3), approx(1400 * KIP), "passed")


def test_an_integral_abutment_has_its_force(project):
    data = project("aashto-bridge")
    data["deck"]["abutments"] = {"seat": "30 in", "longitudinal": "fixed", "resistance": {"longitudinal": 1500}}
    result = checked(data)
    along, across = (find(result, "abutment_force", way) for way in ("longitudinal", "transverse"))
    assert (along.demand, along.status) == (near(6926e3), "failed")
    assert (across.status, across.missing) == ("not checked", "deck.abutments.resistance.transverse")


def test_between_fixed_abutments_a_pier_is_magnified_at_its_own_period(project):
    data = project("jtg-at-fixity")
    data["deck"]["abutments"] = {"seat": 950, "longitudinal": "fixed", "transverse": "fixed"}
    result = checked(data)
    along = result.to_dict()["bents"][0]["longitudinal"]
    assert (along["demand_mm"], along["period_s"]) == (near(30), near(0.349))
    assert find(result, "abutment_force", "transverse").demand == near(3050e3)
    assert result.verdict == "incomplete"


def test_a_cap_is_not_passed_without_its_girders(project):
    data = project("jtg-at-fixity")
    for bent in data["bents"]:
        bent["resistance"] |= {"cap_moment": 2800, "cap_shear": 1500}
    loaded = find(checked(data), "cap_shear")
    assert (loaded.demand, loaded.status) == (near(2727e3), "failed")
    del data["bents"][0]["girders"]
    data["bents"][0]["resistance"]["cap_moment"] = 100
    result = checked(data)
    assert (find(result, "cap_shear").status, find(result, "cap_shear").missing) == ("not checked", "girders")
    assert find(result, "cap_flexure").status == "failed"  # even without the deck's weight


def test_shear_outside_the_hinges(project):
    data = project("jtg-shear-outside")
    result = checked(data)
    outside = find(result, "column_shear_outside", "transverse")
    assert (outside.demand, outside.capacity, result.verdict) == (near(2990e3), near(2389e3), "failed")
    assert find(result, "column_shear", "transverse").passed
    data["bents"][0]["detailing"]["spacing_outside"] = 90
    assert find(checked(data), "column_shear_outside", "transverse").passed


def effective_length(result, direction):
    rules = find(result, "e1_strength", direction).to_dict()["rules"]
    return next(term["value"] for rule in rules for term in rule["working"] if term["symbol"] == "l_0")


RIGIDITY = 31_500 * math.pi * 1600**4 / 64  # C35


def test_a_cantilever_on_a_spring_buckles_sooner(project):
    result = checked(project("soft-l0"))
    # u tan u = kH/EI = 1.184 gives u = 0.9136, and l0 = πH/u.
    assert effective_length(result, "longitudinal") == approx(math.pi * 12_000 / 0.9136, rel=1e-3)
    assert find(result, "e1_strength").ratio == near(1.39)


@pytest.mark.parametrize(
    ("foundation", "length"),
    [
        ({}, 12_000),
        # u cot u = −kH/EI is met by u = 3π/4 where kH/EI = 3π/4, and then l0 = πH/u.
        ({"rotational": 0.75 * math.pi * RIGIDITY / 12_000 / 1e6}, 16_000),
        # Rocking alone buckles each column at k x²/H; Dunkerley adds the reciprocals of the two loads.
        ({"vertical": 2e5}, math.sqrt(12_000**2 + math.pi**2 * RIGIDITY * 12_000 / (2e5 * 3000**2))),
        ({"fixity_depth": 4000}, 16_000),
    ],
)
def test_the_effective_length_of_a_frame(project, foundation, length):
    data = project("soft-l0")
    data["bents"][0] |= {"columns": 2, "spacing": 6000, "foundation": foundation}
    assert effective_length(checked(data), "transverse") == approx(length, rel=1e-3)


def test_a_tall_pier_keeps_its_own_inertia_when_it_yields(project):
    data = project("tall-hollow")
    elastic = checked(data)
    data["site"]["ci_e2"] = 2.0
    yielded = checked(data)
    assert find(elastic, "column_shear", "longitudinal").demand == near(3125e3)
    for name in ("column_shear", "foundation_shear"):
        # The elastic 3,125 kN goes with a base moment of 89,350 kN·m, and Mo is 132,758 kN·m.
        assert find(yielded, name, "longitudinal").demand == near(3125e3 * 132_758 / 89_350)
        assert find(yielded, name, "longitudinal").demand >= 1.2 * 3125e3


@pytest.mark.parametrize(("seat", "status"), [(840, "failed"), (900, "passed")])
def test_a_deck_that_outruns_the_codes_seat(project, seat, status):
    data = project("jtg-unseats")
    data["deck"]["abutments"]["seat"] = seat
    result = checked(data)
    assert (find(result, "unseating").demand, find(result, "unseating").status) == (near(848), status)
    assert find(result, "seat_length").passed


@pytest.mark.parametrize(("rating", "status"), [({}, "failed"), ({"uplift_strength": 220}, "passed")])
def test_a_short_end_span_lifts_off(project, rating, status):
    data = project("jtg-at-fixity")
    data["deck"]["spans"] = ["10 m", "45 m", "45 m", "10 m"]
    data["deck"]["abutments"]["bearings"] |= rating
    uplift = find(checked(data), "support_uplift")
    assert (uplift.demand, uplift.status) == (near(1702e3), status)
    assert uplift.capacity == 8 * 1e3 * rating.get("uplift_strength", 0)


def test_the_largest_bar_sets_anchorage_and_hoop_size_and_the_smallest_their_spacing(project):
    data = project("mixed-bars")
    data["sections"]["c"]["bars"][1]["size"] = "#7"
    for result in map(checked, (project("mixed-bars"), data)):
        anchorage, hoop = find(result, "anchorage"), find(result, "hoop_diameter")
        assert (anchorage.demand, anchorage.passed) == (approx(0.79 * 1.41 * 68 / 2 * INCH), False)
        assert (hoop.demand, hoop.passed) == (approx(0.625 * INCH), False)
        assert find(result, "bar_bond").demand == approx(1.41 * INCH)
    assert find(result, "hoop_spacing").capacity == approx(6 * 0.875 * INCH)


@pytest.mark.parametrize(
    ("category", "pga", "seat", "wanted", "status"),
    [
        ("乙", 0.05, 600, 700 + 5 * 30, "failed"),
        ("丙", 0.05, 900, 700 + 5 * 30, "passed"),
        ("丁", 0.05, 600, 400 + 5 * 30, "passed"),
        ("乙", 0.40, 900, 700 + 5 * 30, "not checked"),
    ],
)
def test_cjj_raises_the_measures_by_one_intensity(project, category, pga, seat, wanted, status):
    """CJJ 166 3.1.4. The seat is 40 + 0.5 L cm at intensity VI, and 70 + 0.5 L cm above."""
    data = project("cjj-seat-at-intensity-six")
    data["site"] |= {"category": category, "pga": pga}
    data["deck"]["abutments"]["seat"] = seat
    found = find(checked(data), "seat_length")
    assert (found.demand, found.status) == (approx(wanted), status)


def test_a_magnified_demand_past_the_first_hinge_brings_overstrength(project):
    result = checked(project("rd-elastic"))
    along = result.to_dict()["bents"][0]["longitudinal"]
    assert along["demand_mm"] / along["yield_mm"] == approx(1.7, abs=0.05)
    assert along["protected_by"] == "overstrength"
    moment = find(result, "foundation_moment", "longitudinal")
    assert moment.demand >= 1.2e6 * along["columns"][0]["mp_kNm"] * (1 - 1e-6)
    assert find(result, "column_shear", "longitudinal").demand == approx(moment.demand / 4600)
    assert result.verdict == "failed"


@pytest.mark.parametrize(("given", "status"), [(None, "not checked"), (5200, "failed"), (7000, "passed")])
def test_a_pile_has_a_row_for_its_moment_below_ground(project, given, status):
    data = project("pile-bent")
    data["bents"][0]["resistance"]["pile_moment"] = given
    result = checked(data)
    moment, shear = (find(result, f"foundation_{force}", "longitudinal").demand for force in ("moment", "shear"))
    pile = find(result, "pile_moment", "longitudinal")
    assert (pile.demand, pile.status) == (approx(moment + shear * 12 * FOOT), status)
    assert "pile_hoops" not in names(result)


@pytest.mark.parametrize(("seat", "status"), [(950, "not checked"), (700, "failed")])
def test_a_skew_seat_under_jtg_can_only_fail(project, seat, status):
    data = project("cjj-seat-at-intensity-six") | {"code": "JTG", "site": project("jtg-at-fixity")["site"]}
    data["deck"]["skew"], data["deck"]["abutments"]["seat"] = 45, seat
    found = find(checked(data), "seat_length")
    # 50 + 0.1 L + 0.8 H + 0.5 Lk cm, with the abutments as piers of no height.
    assert (found.demand, found.status) == (approx(10 * (50 + 0.1 * 60 + 0.8 * 8 / 3 + 0.5 * 30)), status)


def test_a_wall_is_not_passed_in_its_strong_direction(project):
    result = checked(project("aashto-wall"))
    for name in ("displacement", "ductility", "column_shear"):
        assert find(result, name, "transverse").status == "not checked"
        assert find(result, name, "transverse").demand > 0
        assert find(result, name, "longitudinal").status == "passed"


def test_no_earthquake_is_no_pass(project):
    without_site = project("jtg-at-fixity")
    del without_site["site"]
    for bent in without_site["bents"]:
        del bent["resistance"]["pile_moment"]  # less than overstrength, which stands in for the unknown forces
    for data in (without_site, project("nothing")):
        found = checked(data).to_dict()
        assert {found["verdict"], *(bent["verdict"] for bent in found["bents"])} == {"incomplete"}


def test_a_demand_found_at_intensity_six_is_checked(project):
    data = project("jtg-at-fixity")
    data["site"] |= {"pga": 0.05, "spectrum": [[0, 0.6], [0.1, 1.5], [1, 1.5], [2, 0.9], [4, 0.45], [10, 0.18]]}
    result = checked(data)
    sway = find(result, "displacement", "longitudinal")
    assert (sway.demand, sway.capacity, result.verdict) == (near(576), near(262), "failed")


@pytest.mark.parametrize(("thickness", "resistance", "status"), [(110, 9000, "passed"), (5, 100, "failed")])
def test_category_d_takes_the_forces_of_e1(project, thickness, resistance, status):
    data = project("cjj-seat-at-intensity-six") | {"code": "JTG"}
    data["site"] = project("jtg-at-fixity")["site"] | {"category": "D"}
    data["bents"][0] |= {"resistance": {"foundation_moment": resistance}}
    data["bents"][0]["bearings"] = {"count": 8, "stiffness": 2000, "thickness": thickness}
    result = checked(data)
    assert {"column_shear", "bearing_sliding", "bearing_travel", "bearing_force", "cap_shear"} <= names(result)
    assert "displacement" not in names(result)
    for name in ("bearing_deformation", "foundation_moment"):
        assert find(result, name, "longitudinal").status == status
    assert "E1" in str(find(result, "foundation_moment").note)


def test_a_fixed_pier_alone_shakes_the_weight_that_it_holds(project):
    data = project("lone-fixed-pier")
    own = checked(data)
    assert own.bents[0].longitudinal.demand == near(120)
    assert any("seismic_weight.longitudinal" in str(warning) for warning in own.warnings)
    data["bents"][0]["seismic_weight"] = {"longitudinal": 3 * 8580}
    held = checked(data)
    # The spectrum falls as T^-0.9, so the sway grows as Γ m^0.55. By Rayleigh, 33/140 of the pier's own 956 kN
    # joins the mass, and 3/8 of it the load.
    heavy, light = ((w + 3 / 8 * 956) * (w + 33 / 140 * 956) ** (0.55 - 1) for w in (3 * 8580, 8580))
    assert held.bents[0].longitudinal.demand == near(120 * heavy / light)
    assert held.bents[0].transverse.demand == approx(own.bents[0].transverse.demand)
    assert held.bents[0].longitudinal.capacity == approx(own.bents[0].longitudinal.capacity)
    assert not any("seismic_weight" in str(warning) for warning in held.warnings)
