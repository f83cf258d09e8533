"""The verdict, `--strict`, `[elsewhere]`, and what a run says that it assumed."""

import csv
import json

import pytest
from bridges import SITE, bridge, checked, find, lone
from pytest import approx
from support import CASES, run, two_column
from whole_bridges import CODES, random_bridge, rows_of

import pushover

REASON = "see the other report"
PIER = {
    **{"code": "JTG", "diameter": 1500, "cover": 50, "concrete": "C40", "steel": "HRB400", "bars": "32C28"},
    **{"hoops": "C16@80", "height": 8000, "dead_load": 5000, **SITE},
}
PROJECT = """code = "JTG"
site = { pga = 0.2, site_class = "II", zone_period = 0.4, category = "B" }
[sections.c]
shape = "circle"
diameter = 1500
cover = 50
concrete = "C40"
steel = "HRB400"
bars = "32C28"
hoops = "C16@80"
[[bents]]
section = "c"
height = 8000
dead_load = 5000
"""
OPEN = ("seat_length", "column_shear_outside", "foundation_moment", "foundation_shear", "foundation_axial")
OPEN += ("bearing_force", "confined_length", "hoops_outside")
# The checks that are said to be made elsewhere, the foundation's resistance, and the exit codes: plain and strict.
OUTCOMES = {
    "passed": (OPEN, 50_000, (0, 0)),
    "incomplete": (OPEN[1:], 50_000, (0, 4)),
    "failed": (OPEN, 100, (1, 1)),
}


def sheet(folder, *rows):
    path = folder / "piers.csv"
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def row_that_is(verdict):
    excused, resistance, _ = OUTCOMES[verdict]
    return PIER | {"resistance.foundation_moment": resistance} | {f"elsewhere.{name}": REASON for name in excused}


@pytest.mark.parametrize("verdict", OUTCOMES)
@pytest.mark.parametrize("kind", ["project", "spreadsheet", "sweep"])
def test_strict_changes_only_an_incomplete_run(tmp_path, kind, verdict):
    excused, resistance, codes = OUTCOMES[verdict]
    path = tmp_path / "pier.toml"
    reasons = "".join(f'{name} = "{REASON}"\n' for name in excused)
    path.write_text(f"{PROJECT}resistance.foundation_moment = {resistance}\n[elsewhere]\n{reasons}", encoding="utf-8")
    command = {
        "project": ["check", path],
        "spreadsheet": ["check", sheet(tmp_path, row_that_is(verdict))],
        "sweep": ["sweep", path, "--vary", "cover=50"],
    }[kind]
    plain, strict = run(*command, "--json"), run(*command, "--strict")
    assert (plain.exit_code, strict.exit_code) == codes
    found = json.loads(plain.stdout)
    assert (found["verdict"], found["passed"]) == (verdict, verdict != "failed")
    assert verdict.upper() in strict.stdout


def test_a_spreadsheet_takes_the_worst_of_its_rows(tmp_path):
    found = pushover.check_sheet(sheet(tmp_path, row_that_is("passed"), row_that_is("incomplete"))).to_dict()
    assert [one["verdict"] for one in (found, *found["bents"])] == ["incomplete", "passed", "incomplete"]
    seats = [next(c for c in bent["checks"] if c["name"] == "seat_length") for bent in found["bents"]]
    assert [seat["elsewhere"] for seat in seats] == [REASON, None]


def test_strict_on_a_cap():
    plain, strict = (run("cap", CASES / "light-cap.toml", "--json", *flag) for flag in ([], ["--strict"]))
    assert '"not checked"' in plain.stdout
    assert (json.loads(plain.stdout)["verdict"], plain.exit_code, strict.exit_code) == ("incomplete", 0, 4)


def test_the_first_example_passes_with_nothing_left_open(project):
    found = checked(project("jtg-bridge")).to_dict()
    assert (found["verdict"], found["not_checked"]) == ("passed", 0)


def test_elsewhere_lists_its_reason_and_never_hides_a_failure():
    data = lone(resistance={"foundation_moment": 100, "foundation_axial": 50_000})
    data["elsewhere"] = dict.fromkeys(("foundation_moment", "foundation_axial", "foundation_shear"), REASON)
    result = checked(data)
    rows = [find(result, name).to_dict() for name in data["elsewhere"]]
    assert [(row["status"], row["elsewhere"]) for row in rows] == [
        ("failed", None),
        ("passed", None),
        ("not checked", REASON),
    ]
    assert REASON in rows[2]["note"]
    assert rows[2]["demand"] > 0
    assert result.verdict == "failed"


def test_excusing_every_row_is_no_pass(project):
    data = project("nothing")
    data["elsewhere"] = {check.name: REASON for check in checked(data).checks}
    assert checked(data).verdict == "incomplete"


@pytest.mark.parametrize(
    ("table", "words"),
    [({"cap_sheer": REASON}, "cap_shear"), ({"cap_shear": ""}, "cap_shear"), ({"cap_shear": "  "}, "cap_shear")],
)
def test_elsewhere_refuses_an_unknown_name_and_an_empty_reason(table, words):
    with pytest.raises(pushover.InputError, match=words) as caught:
        pushover.load(lone() | {"elsewhere": table})
    assert caught.value.key == f"elsewhere.{next(iter(table))}"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("lacking", ["detailing", "site"])
def test_elsewhere_takes_the_name_of_every_open_row(code, lacking):
    data = random_bridge(code, 3)
    for table in (data, *data["bents"]):
        table.pop(lacking, None)
    data["elsewhere"] = {row["name"]: REASON for row in rows_of(data)[1] if row["passed"] is None}
    assert set(pushover.load(data).elsewhere) == set(data["elsewhere"]) != set()


def test_assumptions_name_the_keys_left_out():
    def assumed(data):
        return {one["key"]: one["members"] for one in checked(data).to_dict()["assumptions"]}

    left_out = assumed(lone(name="P7"))
    assert all(left_out[key] == ["P7"] for key in ("foundation", "cap", "bearings", "mass_height"))
    assert left_out["site.damping"] == []
    given = {
        "foundation": {"lateral": 1e6, "rotational": 1e7, "weight": 500},
        "cap": {"width": 2000, "depth": 1500, "overhang": 2000},
        "bearings": {"type": "fixed", "count": 2},
    }
    still = assumed(lone(site={"damping": 0.03}, mass_height=900, **given))
    assert not [key for key in still if key.startswith((*given, "mass_height", "site.damping"))]


@pytest.mark.parametrize(("demand", "words"), [(0, "is zero"), (1.2, "in metres"), (20, "the site gives"), (400, "")])
def test_a_doubtful_demand_is_warned_of(demand, words):
    warnings = [str(w) for w in checked(lone(demand={"transverse": demand})).warnings if "demand given" in str(w)]
    assert [words in warning for warning in warnings] == ([True] if words else [])


def test_seismic_weight_is_mass_alone(tmp_path):
    """A weightless cantilever's period grows as √m; so does its sway, where the spectrum falls as 1/T."""
    light = PIER | {"self_weight": "false"}
    rows = light, light | {"seismic_weight_longitudinal": 20_000}, light | {"seismic_weight_transverse": 20_000}
    own, along, across = pushover.check_sheet(sheet(tmp_path, *rows)).to_dict()["bents"]
    for bent, way, other in ((along, "longitudinal", "transverse"), (across, "transverse", "longitudinal")):
        assert bent[way]["demand_mm"] == approx(2 * own[way]["demand_mm"])
        assert bent[other]["demand_mm"] == approx(own[other]["demand_mm"])
        assert bent[way]["capacity_mm"] == approx(own[way]["capacity_mm"])


def test_seismic_weight_is_refused_under_a_deck(project):
    data = project("round-column")
    data["bents"][0]["seismic_weight"] = 9000
    with pytest.raises(pushover.InputError, match="stands alone"):
        pushover.load(data)


@pytest.mark.parametrize("detailing", [{}, {"spacing_outside": 200}])
def test_a_shear_resistance_that_stands_for_the_whole_column_is_a_listed_assumption(detailing):
    data = two_column(bent={"resistance": {"column_shear": 9000}, "detailing": detailing})
    keys = [one["key"] for one in pushover.check(pushover.load(data), cross_check=False).to_dict()["assumptions"]]
    assert ("detailing.spacing_outside" in keys) == (not detailing)


@pytest.mark.parametrize(("units", "doubted"), [("", True), (', units = "1.3 g"', False), (', units = "1 g"', False)])
def test_a_spectrum_read_in_doubt_leaves_a_row_not_checked(tmp_path, units, doubted):
    (tmp_path / "s.txt").write_text("Scale factor = 1.3\nT,Sa\n0,0.2\n0.1,0.5\n0.4,0.5\n1,0.2\n6,0.04\n")
    text = PROJECT.replace('category = "B" }', f'category = "B", spectrum = {{ file = "s.txt"{units} }} }}')
    (tmp_path / "p.toml").write_text(text)
    rows = [
        row for row in pushover.check(pushover.load(tmp_path / "p.toml")).bents[0].checks if row.name == "spectrum_file"
    ]
    assert [row.status for row in rows] == ["not checked"] * doubted


def test_a_skew_on_one_bent_does_not_hide_that_the_rest_are_taken_as_square():
    def assumed(**deck):
        result = checked(bridge(deck=deck, bents=[{"skew": 20}, {}]))
        return [one for one in result.assumptions if one.key == "deck.skew"]

    assert len(assumed()) == 1
    assert not assumed(skew=20)
