"""The checks at joints and on transition piers, each worked by hand; and the input that a viaduct refuses."""

import json
import math

import pytest
from bridges import MP, SITE, G, bridge, checked, find, jtg_acceleration, lone, names
from pytest import approx
from support import run
from viaducts import HEIGHT, MASSES, PIER, SLIDING, pads, row, two_masses, two_spans, unit, viaduct

import pushover

FIXED = {"type": "fixed", "count": 4}
_, PEAK = two_masses(5000, 12_000, (3000, 9000))


@pytest.mark.parametrize(("margin", "passed"), [(1.02, True), (0.98, False)])
def test_a_joint_closes_by_the_decks_relative_movement_and_half_the_thermal(margin, passed):
    closing = PEAK(first=1, second=-1) + (10 + 16) / 2
    back, ahead = pads(5000, thermal_displacement=10), pads(12_000, thermal_displacement=16, permanent_displacement=7)
    result = checked(two_spans(back, ahead, gap=margin * closing))
    check = row(result, "joint_gap", "P1")
    assert (check.demand, check.passed) == (approx(closing, rel=0.005), passed)
    assert result.joints[1].is_shut != passed
    assert result.joints[1].opening == approx(closing + 7, rel=0.005)


def test_a_joint_with_no_gap_or_seat_is_not_checked():
    result = checked(two_spans())
    assert row(result, "joint_gap", "P1").missing == "decks[1].gap"
    for name in ("seat_length", "unseating"):
        assert {row(result, name, f"P1, {side}").missing for side in ("back row", "row ahead")} == {
            "bents[1].detailing.seat"
        }


@pytest.mark.parametrize(("gap", "passed"), [(125, True), (110, False)])
def test_the_gap_at_an_abutment_with_no_backwall(gap, passed):
    """10,000 kN on 2 × 6000 kN/m: T = 1.832 s, and 118.3 mm. Against the wall, its whole mass loads the abutment."""
    result = checked(viaduct([unit(400)], [], {"bearings": pads(6000, moves="longitudinal"), "gap": gap}))
    check, force = (
        row(result, "joint_gap", "last abutment"),
        row(result, "abutment_force", "last abutment", "longitudinal"),
    )
    assert (check.demand, check.passed) == (approx(118.3, rel=0.003), passed)
    assert force.demand == approx(6000 * 118.3, rel=0.003) if passed else force.demand > 0.26 * 0.8 * 10_000e3


@pytest.mark.parametrize(("seat", "passed"), [(700, [True, True]), (690, [True, False])])
def test_each_unit_needs_a_seat_of_its_own(seat, passed):
    """JTG, in cm: 50 + 0.1 × 25 + 0.8 × 4 + 0.5 × 25 = 68.2, and with a span of 27 m 69.4."""
    data = two_spans(bent={"detailing": {"seat": seat}})
    data["decks"][1]["spans"] = [27_000]
    result = checked(data)
    checks = [row(result, "seat_length", f"P1, {side}") for side in ("back row", "row ahead")]
    assert [check.demand for check in checks] == approx([682, 694])
    assert [check.passed for check in checks] == passed


@pytest.mark.parametrize(("seat", "passed"), [(160, True), (140, False)])
def test_a_girder_slides_off_a_transition_pier_by_its_movement_past_the_pier(seat, passed):
    """The pier's own movement grows a little under the bearings' friction, 0.02 × 2000 kN."""
    _, peak = two_masses(0, 12_000, (3000, 9000))
    check = row(checked(two_spans(SLIDING, bent={"detailing": {"seat": seat}})), "unseating", "P1, back row")
    friction = 40e3 / (PIER + 1 / (1 / 12_000 + 1 / 9000))
    assert (check.demand, check.passed) == (approx(peak(first=1, pier=-1) + friction, rel=0.005), passed)


@pytest.mark.parametrize(("stiffness", "passed"), [(3000, True), (2800, False)])
def test_the_ratio_of_neighbouring_periods(stiffness, passed):
    """√((4000 / k) / (6000 / 9000)) is 1/0.707 and 1/0.683."""
    check = find(checked(two_spans(SLIDING, SLIDING, (stiffness, 9000))), "period_ratio", "longitudinal")
    assert check.capacity == approx(math.sqrt(MASSES[1] / 9000 * stiffness / MASSES[0]), rel=1e-3)
    assert (check.demand, check.passed, check.member) == (0.7, passed, "units 1 and 2")


def test_aashto_balances_its_frames_in_sdc_d_alone():
    def found(s1):
        site = {"pga": 0.4, "ss": 1.0, "s1": s1, "site_class": "B"}
        return checked(two_spans(code="AASHTO-2011", site=site))

    assert "period_ratio" not in names(found(0.4))
    result = found(0.9)
    assert find(result, "period_ratio").clause == "AASHTO SGS 4.1.3"
    # The seat follows the deck that moves more, which on these abutments is its travel over them.
    moved = max(one.movements["longitudinal"] for one in result.reactions)
    assert row(result, "seat_length", "P1, row ahead").demand == approx(max(101.6 + 1.65 * moved, 609.6), rel=1e-3)


def test_eccentric_reactions_bend_the_column_under_dead_load():
    """3000 kN ahead and 2000 kN back, each 600 mm off the axis: 600 kN·m toward +y."""
    level, tipped = (
        checked(two_spans(pads(5000, offset=offset), pads(12_000, offset=offset), analysis=analysis)).bents[0]
        for analysis in [{"self_weight": False, "p_delta": False, "hinge_position": "end"}]
        for offset in (0, 600)
    )
    assert (level.bent.dead_load, tipped.bent.dead_moment) == approx((5000e3, 600e6))
    pushes = {push.sense: push for push in tipped.longitudinal.analysis.deciding}
    shears = [pushes[sense].base_shear[-1] for sense in (1, -1)]
    assert shears == approx([(MP - 600e6) / HEIGHT, (MP + 600e6) / HEIGHT], rel=0.005)
    assert level.longitudinal.capacity - tipped.longitudinal.capacity == approx(600e6 / HEIGHT / PIER, rel=0.02)
    moments = [find(bent, "foundation_moment", "longitudinal").demand for bent in (level, tipped)]
    assert moments[1] - moments[0] == approx(600e6, rel=1e-3)
    worked = [
        next(r for r in find(b, "e1_strength", "longitudinal").rules if r.name == "seismic_combination")
        for b in (level, tipped)
    ]
    assert worked[1]["M_x"] - worked[0]["M_x"] == approx(600e6, rel=1e-3)


def test_rows_stand_at_the_quarter_points_of_the_cap_unless_placed():
    result = checked(two_spans(bent={"cap": {"width": 2400, "depth": 1500}}))
    assert result.bents[0].bent.dead_moment == approx(1000e3 * 600)
    assert "bearings.offset" in [assumption.key for assumption in result.assumptions]


def test_each_row_has_its_own_checks_and_its_own_reaction():
    result = checked(two_spans())
    for side, stiffness, reaction, moved in (
        ("back row", 5000, 2000e3, PEAK(first=1, pier=-1)),
        ("row ahead", 12_000, 3000e3, PEAK(second=1, pier=-1)),
    ):
        sliding = row(result, "bearing_sliding", side, "longitudinal")
        assert (sliding.demand, sliding.capacity) == approx((stiffness * moved, 0.25 * reaction), rel=0.005)


def test_a_hinge_limits_what_the_pier_takes_but_not_what_one_deck_passes_to_the_other():
    """Fixed on both rows, the decks and the pier move as one mass, and the stiff abutment pulls through the rows."""
    site = SITE | {"pga": 0.4}
    result = checked(two_spans(FIXED, FIXED, (40_000, "free"), site=site))
    stiffness = 40_000 + PIER
    force = jtg_acceleration(2 * math.pi * math.sqrt(MASSES.sum() / stiffness), pga=0.4) * MASSES.sum() * G
    pier = force * PIER / stiffness
    assert pier * HEIGHT > MP
    ahead = 0.6 * force  # all of that deck's inertia
    found = row(result, "bearing_force", "row ahead", "longitudinal").demand
    overstrength = find(result, "column_shear", "longitudinal").demand
    assert found == approx(0.6 * overstrength + (ahead - 0.6 * pier), rel=0.01)


def test_one_span_needs_no_bent_and_its_reactions_are_those_of_one_mass():
    """10,000 kN on two rows of 8000 kN/m. Its mass is 1 m above four bearings at ±1 and ±3 m, so Σx² = 20 m²."""
    ends = {"bearings": pads(8000), "girders": [-3000, -1000, 1000, 3000], "seat": 900, "resistance": 2000}
    result = checked(viaduct([unit(400, depth=2000)], [], ends))
    force = jtg_acceleration(2 * math.pi * math.sqrt(10_000e3 / G / 16_000)) * 5000e3
    assert (result.bents, result.verdict) == ((), "passed")
    for found in result.to_dict()["reactions"]:
        assert [found[key] * 1e3 for key in ("dead_kN", "transverse_kN", "longitudinal_kN")] == approx(
            [5000e3, force, force], rel=0.002
        )
        swing = force * 1000 * 3000 / 20e6
        assert (found["compression_kN"] * 1e3, found["uplift_kN"]) == approx((1250e3 + swing, 0), rel=0.001)


def test_a_narrow_row_under_a_deep_deck_lifts():
    ends = {"bearings": pads(80_000, count=2), "girders": [-500, 500]}
    [found, _] = checked(viaduct([unit(400, depth=4000)], [], ends)).reactions
    assert found.uplift == approx(found.forces["transverse"] * 2000 / 1000 - 2500e3)
    assert found.uplift > 0


def test_a_support_s_own_skew_replaces_the_deck_s():
    whole, each = bridge(deck={"skew": 30}), bridge(bents={"skew": 30}, deck={"abutments": {"skew": 30}})
    assert [one.to_dict() for one in checked(whole).checks] == [one.to_dict() for one in checked(each).checks]
    mixed = checked(bridge(deck={"skew": 30}, bents=[{"skew": 0}, {"skew": 0}]))
    assert mixed.bents[0].transverse.demand == approx(checked(bridge()).bents[0].transverse.demand)


def test_one_unit_listed_under_decks_is_the_same_bridge():
    ends = {"bearings": SLIDING, "seat": 900, "gap": 40, "backwall": {"width": 12_000, "height": 2000}}
    single = bridge((7000, 10_000), deck={"skew": 20, "depth": 1800, "abutments": ends})
    listed = {key: value for key, value in single.items() if key != "deck"}
    listed |= {
        "decks": [{key: value for key, value in single["deck"].items() if key != "abutments"}],
        "abutments": ends,
    }
    one, other = (json.dumps(checked(data).to_dict()) for data in (single, listed))
    one = one.replace('"key": "deck"', '"key": "decks"')
    assert one.replace("deck.abutments", "abutments").replace('"deck.', '"decks.') == other


def test_plain_objects_take_their_dead_loads_from_the_decks_and_are_written_back(tmp_path):
    loaded = pushover.load(two_spans(gap=80))
    rows = pushover.JointBearings(
        back=pushover.Bearings(type="sliding", offset=450), ahead=pushover.Bearings(type="fixed")
    )
    bent = pushover.Bent(name="P1", section=loaded.section(), height=8000, bearings=rows, skew=12.5)
    wall = pushover.Backwall(width=12_000, height=2000, stiffness=3e5, strength=2e6)
    ends = (
        pushover.Abutment(transverse=3000.0, gap=0, backwall=wall, skew=0),
        pushover.Abutment(girders=(-2000, 2000)),
    )
    project = pushover.Project(code=loaded.code, decks=loaded.decks, bents=[bent], abutments=ends)
    assert project.bents[0].dead_load == approx(5000e3)
    with pytest.raises(pushover.InputError, match=r"bents\[1\].dead_load"):
        pushover.Project(code=loaded.code, bents=[bent])
    pushover.dump(project, tmp_path / "viaduct.toml")
    again = pushover.load(tmp_path / "viaduct.toml")
    assert (again.bents[0].bearings, again.bents[0].skew, again.decks[0].gap) == (rows, 12.5, 80)
    assert (again.bridge.ends[0], again.bridge.ends[1].girders) == (ends[0], [-2000, 2000])


@pytest.mark.parametrize("bents", [0, 1])
@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_terminal_and_the_report_show_the_joints_and_reactions(tmp_path, bents, language):
    data = (
        two_spans(gap=20)
        if bents
        else viaduct([unit(400)], [], {"bearings": pads(6000, moves="longitudinal"), "gap": 50})
    )
    file, report = tmp_path / "bridge.toml", tmp_path / "report.html"
    pushover.dump(pushover.load(data), file)
    done = run("check", file, "--lang", language, "--report", report)
    assert done.exit_code == 1
    assert run("check", file, "--plot", tmp_path / "push.png").exit_code == 1
    assert (tmp_path / "push.png").stat().st_size
    words = ["Reactions of the supports", "Force when shut"] if language == "en" else ["墩台支座反力", "闭合时的接触力"]
    words += [{"en": "row ahead", "zh": "大桩号侧支座"}[language]] * bents
    for text in (done.stdout, report.read_text(encoding="utf-8")):
        assert [word for word in words if word not in text] == []
    assert ("Bearing sliding, row ahead" in done.stdout) == (bents and language == "en")


ROWS = {"bearings": {"back": "fixed", "ahead": "fixed"}}
TWO = [unit(160), unit(240)]


@pytest.mark.parametrize(
    ("data", "key", "words"),
    [
        (viaduct(TWO, [{}, {}]), "decks", "need 1 bent, 1 of them under the joints"),
        (viaduct([unit(160, [25_000] * 2)], []), "decks[1].spans", "2 spans need 1 bent"),
        (viaduct([unit(160, [25_000] * 30)] * 14, []), "decks", "at most 400"),
        (viaduct([unit(160, [25_000] * 31)], []), "decks[1].spans", "split"),
        (viaduct([unit(160, [25_000] * 2)], [ROWS]), "bents[1].bearings", "no unit ends on this bent"),
        (lone(**ROWS), "bents[1].bearings", "no unit ends on this bent"),
        (lone(skew=20), "bents[1].skew", "needs a [deck]"),
        (lone(top={"abutments": {"seat": 900}}), "abutments", "needs a [deck]"),
        (viaduct(TWO, [{"bearings": {"back": "fixed"}}]), "bents[1].bearings.ahead", "missing"),
        (viaduct(TWO, [{"bearings": ROWS["bearings"] | {"count": 4}}]), "bents[1].bearings.count", "within each"),
        (two_spans(ahead={"count": 4}), "bents[1].bearings.ahead.stiffness", "missing"),
        (two_spans(ahead=SLIDING, ends=(3000, "free")), "decks[2]", "nothing holds this unit in the longitudinal"),
        (two_spans(back=SLIDING | {"moves": "both"}), "decks[1]", "nothing holds this unit in the transverse"),
        (two_spans(SLIDING, SLIDING, bent={"base": "pinned"}), "decks[1]", "nothing holds"),
        (two_spans() | {"deck": TWO[0]}, "decks", "cannot be given with [deck]"),
        (viaduct([unit(160, skew=10), unit(240)], [{}]), "bents[1].skew", "10° and 0°"),
        (viaduct([unit(160, abutments={"seat": 900})], [], {"seat": 800}), "decks[1].abutments", "keep one"),
        (viaduct([TWO[0], unit(9, abutments={"seat": 900}), TWO[1]], [{}, {}]), "decks[2].abutments", "ends on a bent"),
        (two_spans(ends=(3000, 3000, 3000)), "abutments", "lists 3"),
        (two_spans(ends=(3000, {"backwall": {"width": 12_000}})), "abutments[2].backwall.height", "missing"),
        (two_spans(ends=(3000, {"skew": 75})), "abutments[2].skew", "within 60"),
        (two_spans(gap=0.08), "decks[1].gap", "write the unit"),
        (two_spans(analysis={"demand": "single-mode"}), "analysis.demand", "several units"),
    ],
)
def test_refusals(data, key, words):
    with pytest.raises(pushover.InputError) as caught:
        checked(data)
    assert caught.value.key == key
    assert words in caught.value.reason
