"""A small sample of what validation/random_survey.py runs by the thousand, and proof that it can find a fault."""

import copy
import json
import math
import os
import time

import pytest
import random_survey
from survey import case, changes, journal, properties, refit, second_runs, summary
from survey.dice import Dice
from survey.features import features_of, schema_keys
from survey.projects import DRAWS
from survey.second_runs import Run
from survey.workers import on_workers

import pushover

SAMPLE = [*(("bent", seed) for seed in range(6)), ("bridge", 0)]
MORE = [*(("bent", seed) for seed in range(6, 18)), ("bridge", 1), ("bridge", 2)]
MORE += [("bridge", 304), ("bridge", 399)]  # p-y secants at a leap in the demand; a deck pushed through soft pads


@pytest.mark.parametrize(("kind", "seed"), [*SAMPLE, *(pytest.param(*one, marks=pytest.mark.slow) for one in MORE)])
def test_a_random_case_gets_a_verdict_whose_properties_hold(kind, seed):
    line = case.run_case(kind, seed)
    assert line["outcome"] in summary.VERDICTS, line["reason"]
    assert line["broken"] == {}
    assert len(line["second_runs"]) == 1


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), [("bent", 121), ("bent", 2929), ("bridge", 106_065)])
def test_a_stronger_earthquake_lowers_nothing_as_pendulums_slip_or_a_key_engages(kind, seed):
    weaker = DRAWS[kind](seed)
    stronger = changes.shaken_harder(weaker, Dice(0))
    runs = (Run(one, pushover.check(pushover.load(one), cross_check=False).to_dict()) for one in (weaker, stronger))
    assert not list(second_runs.no_demand_falls(*runs))


def test_a_rise_is_put_down_to_the_fit_only_where_the_section_is_no_stronger():
    data = DRAWS["bent"](1983)
    fewer, stronger = changes.with_fewer_hoops(data, Dice("fewer hoops bent 1983")), copy.deepcopy(data)
    stronger["sections"]["column"]["bars"][1]["diameter"] += 2
    assert "by +0.25%, the corner by +0.25%" in refit.by_the_fit(data, fewer, "R1983", "longitudinal")
    assert refit.by_the_fit(data, stronger, "R1983", "longitudinal") is None
    assert refit.by_the_fit(data, fewer, "R1983", "transverse") is None  # a bar's rupture ends that push


@pytest.mark.slow
def test_the_cross_check_changes_no_force_at_overstrength():
    """Its fibres widen the hinges' tables, at whose end the most confined strength once stopped rising."""
    data = DRAWS["bridge"](410)
    runs = (Run(data, pushover.check(pushover.load(data), cross_check=own).to_dict()) for own in (True, False))
    assert not list(second_runs.nothing_changes(*runs))


def test_the_draws_reach_every_key_that_describes_a_bridge():
    drawn = {one for draw in DRAWS.values() for seed in range(600) for one in features_of(draw(seed), None)}
    wanted = [key for key in schema_keys() if key.count(".") == 1 and key.startswith(("bents.", "deck.", "analysis."))]
    assert [key for key in wanted if key not in drawn] == []
    shapes = ("circle", "rectangle", "round-ended", "chamfered", "vase", "T", "I", "polygon")
    assert {f"sections.shape = {shape}" for shape in shapes} <= drawn


@pytest.fixture(scope="module")
def sound():
    """Two spans on pads, over a frame with a cap; its hoops are too far apart, so a row fails."""
    pads = {"type": "laminated", "count": 8, "diameter": 500, "thickness": 110}
    column = {"shape": "circle", "diameter": 1500, "cover": 50, "concrete": "C35", "steel": "HRB400", "bars": "32C28"}
    bent = {"name": "P1", "section": "S", "columns": 2, "spacing": [6000], "height": [8000, 8000], "bearings": pads}
    data = {
        "code": "JTG-2231-2020",
        "site": {"pga": 0.2, "site_class": "II", "zone_period": 0.4, "category": "B"},
        "deck": {"spans": [25_000, 25_000], "weight": 180, "concrete": "C50", "lateral_inertia": 60},
        "abutments": [{"bearings": pads}, {"bearings": pads}],
        "sections": {"S": column | {"hoops": {"kind": "spiral", "diameter": 12, "spacing": 150}}},
        "bents": [bent | {"cap": {"width": 2000, "depth": 1600}}],
    }
    return Run(data, pushover.check(pushover.load(data), cross_check=False).to_dict())


def row(found, name):
    return next(one for one in (*found["bents"][0]["checks"], *found["checks"]) if one["name"] == name)


def push(found):
    return found["bents"][0]["transverse"]


def drop(name):
    def spoil(found):
        for owner in (found, *found["bents"]):
            owner["checks"] = [one for one in owner["checks"] if one["name"] != name]

    return spoil


def scale(table, key, factor):
    table[key] *= factor


def pass_beyond_the_capacity(found):
    push(found)["demand_mm"] = 1.01 * push(found)["capacity_mm"]
    found["bents"][0]["checks"] = [one for one in found["bents"][0]["checks"] if one["passed"]]


def weaken_the_hinges(found):
    for step in push(found)["steps"]:
        scale(step["hinges"][0], "moment_kNm", 0.95)


SPOILED = [
    ("json_is_finite_and_reads_back", lambda found: push(found).update(period_s=math.nan)),
    ("json_is_finite_and_reads_back", lambda found: push(found).update(axial_kN=(1, 2))),
    ("ratio_is_demand_over_capacity", lambda found: scale(row(found, "displacement"), "ratio", 0.999)),
    ("ratio_is_demand_over_capacity", lambda found: row(found, "hoop_spacing").update(passed=True, status="passed")),
    ("verdict_follows_from_the_rows", lambda found: found.update(verdict="incomplete")),
    ("verdict_follows_from_the_rows", lambda found: found["bents"][0].update(passed=True)),
    ("an_open_row_says_why", lambda found: row(found, "foundation_shear").update(note=None)),
    ("a_push_runs_forward_to_its_capacity", lambda found: scale(push(found), "capacity_mm", 1.01)),
    ("a_push_runs_forward_to_its_capacity", lambda found: scale(push(found), "yield_mm", 100)),
    ("an_idealised_hinge_turns_only_at_its_strength", weaken_the_hinges),
    ("a_sway_past_the_capacity_never_passes", pass_beyond_the_capacity),
    ("a_sway_past_a_far_lower_cross_check_never_passes", lambda found: push(found).update(fibre_capacity_mm=1.0)),
    ("reactions_add_up_to_the_decks", lambda found: scale(found["reactions"][0], "dead_kN", 0.99)),
    *(
        ("every_support_that_carries_force_has_a_row", drop(name))
        for name in ("foundation_moment", "cap_shear", "bearing_deformation", "abutment_force", "unseating")
    ),
]


@pytest.mark.parametrize(("name", "spoil"), SPOILED)
def test_each_property_finds_a_spoiled_result(sound, name, spoil):
    assert {name for name, _ in SPOILED} == {one.__name__ for one in properties.PROPERTIES}
    holds, found = getattr(properties, name), copy.deepcopy(sound.found)
    assert not list(holds(sound.data, found))
    spoil(found)
    assert list(holds(sound.data, found))


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        ("nothing_changes", lambda found: scale(row(found, "displacement"), "ratio", 1.003)),
        ("nothing_changes", lambda found: scale(row(found, "foundation_shear"), "demand", 0.997)),
        ("nothing_changes", drop("column_shear")),
        ("no_demand_falls", lambda found: scale(push(found), "demand_mm", 0.997)),
        ("no_demand_falls", drop("foundation_shear")),
        ("no_capacity_rises", lambda found: scale(push(found), "capacity_mm", 1.003)),
    ],
)
def test_each_comparison_finds_a_spoiled_second_run(sound, name, spoil):
    compare, second = getattr(second_runs, name), copy.deepcopy(sound)
    assert not list(compare(sound, second))
    spoil(second.found)
    assert list(compare(sound, second))


def test_a_failure_may_go_with_a_key_only_if_the_run_names_that_key(sound):
    first, second = copy.deepcopy(sound), copy.deepcopy(sound)
    first.data["site"]["damping"] = 0.02
    drop("hoop_spacing")(second.found)
    assert not list(second_runs.no_failure_goes_in_silence(first, second))
    second.found["assumptions"] = []
    assert list(second_runs.no_failure_goes_in_silence(first, second))


@pytest.mark.parametrize("mirror", [changes.mirrored_across, changes.mirrored_along])
def test_a_mirror_image_of_a_mirror_image_is_the_bridge(mirror):
    images = [(data, mirror(data, Dice(0))) for data in map(DRAWS["bridge"], range(30))]
    assert sum(bool(image) for _, image in images) > 10
    assert all(mirror(image, Dice(0)) == data for data, image in images if image)


def test_a_refusal_and_a_crash_are_told_apart(monkeypatch):
    for error, outcome in ((pushover.AnalysisError("no equilibrium"), "refused"), (KeyError("top"), "crashed")):

        def check(*_, error=error, **__):
            raise error

        monkeypatch.setattr(pushover, "check", check)
        line = case.run_case("bent", 0)
        assert line["outcome"] == outcome
        assert not summary.holds([line])


def misbehave(kind, seed):
    if kind == "dies":
        os._exit(1)
    time.sleep(600 * (kind == "hangs"))
    return {"kind": kind, "seed": seed, "outcome": "passed"}


@pytest.mark.slow
def test_a_case_that_dies_or_hangs_costs_no_other(monkeypatch):
    monkeypatch.syspath_prepend(os.path.dirname(__file__))
    from test_random_survey import misbehave  # by a name that a fresh process can import

    cases = [("hangs", 0), ("dies", 0), ("sound", 0), ("sound", 1)]
    lines = {(one["kind"], one["seed"]): one for one in on_workers(misbehave, cases, jobs=2, patience=15)}
    assert [lines[one].get("reason") for one in cases] == ["no answer in 15 s", "its process died", None, None]


def test_a_run_goes_on_from_its_journal_past_a_torn_line(tmp_path, monkeypatch, capsys):
    ran, path = [], tmp_path / "survey.jsonl"
    path.write_text(json.dumps(misbehave("bent", 0) | {"commit": "old"}) + '\n{"kind": "bent", "se')

    def at_once(work, cases, jobs, patience):
        ran.extend(cases)
        return (misbehave(*one) for one in cases)

    monkeypatch.setattr(random_survey, "on_workers", at_once)
    assert random_survey.main([str(path), "--bents", "2", "--bridges", "1", "--commit", "new"]) == 0
    assert sorted(ran) == [("bent", 1), ("bridge", 0)]
    assert len(journal.read(path)) == 3
    assert "old (1), new (2)" in capsys.readouterr().out


def test_the_survey_fails_on_anything_amiss():
    sound, refused = {"outcome": "failed"}, {"outcome": "refused"}
    assert summary.holds([*[sound] * 499, refused])
    assert not summary.holds([*[sound] * 498, refused])
    assert not summary.holds([sound | {"broken": {"mirrored across": ["a ratio changed"]}}])
    assert not summary.holds([sound | {"methods": [{"method": "hand", "ratio": 1.2, "cause": None}]}])
