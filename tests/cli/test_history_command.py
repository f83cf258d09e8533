"""`pushover history`, and the script that `export` writes of it."""

import json
import re
import subprocess
import sys

import pytest
from bridges import lone
from shaking import burst, saved
from support import run

import pushover
from pushover.opensees import client

PADS = {"count": 4, "stiffness": 2500, "friction": 0.2}


def written(folder, **bent):
    path = folder / "bent.toml"
    path.write_text(pushover.dump(pushover.load(lone(height=8000, **bent))), encoding="utf-8")
    return path


def test_it_gives_each_run_resumes_and_saves_its_records(tmp_path):
    file = written(tmp_path, bearings=PADS)
    records = [word for n in (1, 2) for word in ("--record", saved(tmp_path, burst(n, 0.45, 3.0), f"{n}.txt"))]
    arguments = "history", file, *records, "--scale", 2, "--direction", "transverse", "-j", 1, "--json"
    first, again = run(*arguments, "--save-records", tmp_path / "out"), run(*arguments)
    found = json.loads(first.stdout)
    assert (first.exit_code, again.stdout) == (0, first.stdout)
    assert "2 finished earlier" in again.stderr
    assert [(one["record"], one["converged"], one["pga_g"]) for one in found["runs"]] == [
        (name, True, pytest.approx(0.9)) for name in ("1.txt", "2.txt")
    ]
    bents = [one["bents"][0] for one in found["runs"]]
    assert all(set(bent) == {"name", "transverse"} for bent in bents)
    assert {"peak_mm", "residual_mm", "bearing_peak_mm"} <= set(bents[0]["transverse"])
    (demand,) = found["demands"]
    assert demand["peak_mm"] == max(bent["transverse"]["peak_mm"] for bent in bents)
    assert demand["spectrum_bearing_mm"] < 0.8 * demand["bearing_peak_mm"]
    assert "the spectrum moves the bearings" in first.stderr
    assert len(list((tmp_path / "out").iterdir())) == 2


def test_a_collapse_says_which_and_when_and_leaves_no_demand(tmp_path):
    file = written(tmp_path, dead_load=12_000)
    gentle, violent = (
        saved(tmp_path, burst(1, 0.05, 2.0), "gentle.txt"),
        saved(tmp_path, [0, *[0.9] * 200, *[-0.9] * 200, 0], "x.txt"),
    )
    done = run("history", file, "--record", gentle, "--record", violent, "--direction", "transverse", "-j", 1, "--json")
    found = json.loads(done.stdout)
    assert done.exit_code == 1
    assert [one["converged"] for one in found["runs"]] == [True, False]
    assert found["demands"][0]["peak_mm"] is None
    assert found["runs"][1]["bents"][0]["transverse"]["residual_mm"] is None
    # Falling freely at 0.9 g, it would reach a fifth of its height in 0.60 s; its resistance delays that a little.
    assert 0.6 < float(re.search(r"x.txt, transverse: P3 collapsed at (\S+) s", done.stderr)[1]) < 0.7


def test_a_run_that_does_not_converge_is_exit_3(tmp_path, monkeypatch):
    real = client.run
    monkeypatch.setattr(
        client,
        "run",
        lambda commands, plan=None: _starved(real, commands, plan) if "ground" in plan else real(commands, plan),
    )
    done = run("history", written(tmp_path), "--record", saved(tmp_path, burst(1, 0.3, 2.0)), "-j", 1, "--lang", "zh")
    assert done.exit_code == 3
    assert "不收敛" in done.stderr
    assert "1 条记录中有 1 条" in done.stdout


def _starved(real, commands, plan):
    """The ground's acceleration overflows after a second."""
    if "ground" in plan:
        plan = plan | {
            "ground": [(axis, step, [*values[:100], *[1e300] * 50]) for axis, step, values in plan["ground"]]
        }
    return real(commands, plan)


def test_the_reports_have_the_loops_and_a_bridge_that_moves(tmp_path):
    arguments = written(tmp_path, bearings=PADS), "--record", saved(tmp_path, burst(1, 0.6, 2.0)), "-j", 1
    outputs = "--report", tmp_path / "r.html", "--csv", tmp_path / "runs.csv", "--direction", "longitudinal"
    assert run("history", *arguments, *outputs).exit_code == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    (reel,) = json.loads(re.search(r'class="shaking".*?application/json">(.*?)</script>', page, re.DOTALL)[1])
    peak = float((tmp_path / "runs.csv").read_text(encoding="utf-8-sig").splitlines()[1].split(",")[3])
    assert max(map(abs, reel["curve"])) == pytest.approx(peak, rel=0.02)
    assert "function startShaking" in page
    assert page.count("<img") == 3


def test_the_exported_script_gives_the_same_peaks(tmp_path):
    file, one, other = written(tmp_path, bearings=PADS), burst(1, 0.7, 2.0), burst(2, 0.7, 2.0)
    records = "--record", saved(tmp_path, one), "--pair", saved(tmp_path, other, "pair.txt"), "--direction", "both"
    assert run("export", file, *records, "--out", tmp_path / "model.py").exit_code == 0
    script = subprocess.run([sys.executable, tmp_path / "model.py"], capture_output=True, text=True, check=True)
    (bent,) = json.loads(run("history", file, *records, "-j", 1, "--json").stdout)["runs"][0]["bents"]
    assert list(map(float, re.findall(r"peak_mm = (\S+)", script.stdout))) == pytest.approx(
        [bent["transverse"]["peak_mm"], bent["longitudinal"]["peak_mm"]], rel=1e-3
    )


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--direction", "both"], "pair"),
        (["--direction", "up"], "--direction"),
        (["--scale", "0"], "--scale"),
        (["--pair", "bent.toml"], "--pair"),
        (["--hinge", "rubber"], "--hinge"),
    ],
)
def test_bad_flags_are_exit_2(tmp_path, flags, said):
    done = run("history", written(tmp_path), "--record", saved(tmp_path, burst(1, 0.1, 2.0)), *flags)
    assert done.exit_code == 2
    assert said in done.stderr
