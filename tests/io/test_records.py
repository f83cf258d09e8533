"""Every format gives back the motion that was written, and what is doubtful is refused with what settles it."""

import json
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
import tomlkit
from pytest import approx
from record_files import FORMATS, GAL, MOTION, OTHER, TIMES, at2, one_column, rows, two_columns
from support import EXAMPLES, run

import pushover
from pushover.io.records.reading import read_components, read_record
from pushover.io.records.saving import save_records
from pushover.model.history import RecordFile


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (path := tmp_path / "motion.AT2").write_bytes(text.encode(encoding))
        return path

    return save


def is_the_motion(record):
    return record.step == 0.02 and not record.warnings and record.accelerations == approx(MOTION, abs=2e-5)


@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("gbk", "\r\n"), ("utf-16", "\r")])
@pytest.mark.parametrize("form", FORMATS)
def test_each_format_by_its_content(saved, form, encoding, end):
    assert is_the_motion(read_record(RecordFile(saved(FORMATS[form].replace("\n", end), encoding))))


def test_a_workbook_with_numbered_rows_and_a_velocity(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["序号", "时间 (ms)", "速度 (cm/s)", "加速度 (gal)"])
    for number, (at, value) in enumerate(zip(TIMES, MOTION, strict=True), 1):
        book.active.append([number, 1000 * at, -value, value * GAL])
    book.save(path := tmp_path / "motion.xlsx")
    assert is_the_motion(read_record(RecordFile(path)))


@pytest.mark.parametrize("label", ["start\t", "起点 ", "t0: ", "t=", "(1st)\t", "起点", "Row 1\t", '"El Centro NS"\t'])
def test_a_label_before_the_first_row_loses_no_sample(saved, label):
    assert is_the_motion(read_record(RecordFile(saved(two_columns("Time[s] Accel[g]\n" + label)))))


@pytest.mark.parametrize("last", ["dt 0.02", "peak 0.0001", "Station 9", "El Centro 1940", "Mw 6.9", "# start 0.0000"])
def test_a_header_may_end_in_a_number(saved, last):
    assert is_the_motion(read_record(RecordFile(saved(one_column(f"unit: gal, dt=0.02\n{last}\n")))))


def test_the_channels_of_one_file(saved):
    path = saved(FORMATS["csmip"])
    first, second = read_components(RecordFile(path), paired=True)
    assert is_the_motion(first)
    assert second.accelerations == approx(OTHER, abs=1e-6)
    assert read_record(RecordFile(path, channel=1)).vertical


def without_line(text, place):
    lines = text.splitlines(keepends=True)
    del lines[place]
    return "".join(lines)


@pytest.mark.parametrize(
    ("text", "said", "settled_by"),
    [
        (two_columns(""), "give --units", ("--units", "g")),
        (two_columns("peak 0.3 g\nPGA (g): 0.3\n"), "give --units", ("--units", "g")),
        (one_column("unit: gal\n"), "give --step", ("--step", "0.02")),
        (one_column("dt = 0.02 s, in g\n"), "true unit with --units", ("--units", "cm/s2")),
        (without_line(two_columns(), 10), "row 11: is unevenly spaced", ("--step", "0.02")),
        ("dt=0.02 (g)\n" + rows(np.c_[OTHER, MOTION].ravel(), "{:12.7f}", 2), "--channel", ("--channel", "2")),
        *((without_line(FORMATS[form], -2), "cut short", ()) for form in ("at2-new", "one-column", "knet")),
        (without_line(FORMATS["chinese-network"], -2), "cut short", ()),
        (FORMATS["csmip"][:2000], "cut short", ()),
        (at2()[:-5], "cut short in the middle", ()),
        (two_columns()[:-11], "cut short or damaged", ()),
        (at2() + " 0.1 0.2\n", "promises 403", ()),
        (at2(what="VELOCITY TIME SERIES IN UNITS OF CM/S"), "velocities", ()),
        (two_columns().replace("2.000\t", "2.000\t#N/A "), "row 102", ()),
        (two_columns().replace("2.000\t", "1.000\t"), "times must rise", ()),
        (two_columns("dt = 0.01 s\nt(s) a(g)\n"), "0.02 s apart", ()),
        (two_columns(values=np.abs(MOTION)), "never changes sign", ()),
        (one_column("unit: gal, dt=0.02\n403\n"), "number of points", ()),
        (two_columns().replace("0.000\t0.0000000", "0.000\tNaN"), "row 2", ()),
        (one_column("unit: gal, dt=0.02\nstart "), "may be the first of them", ()),
        (two_columns().replace("0.000\t", "start\t", 1), "may be the first of them", ()),
        ("", "no record", ()),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) and "\n" not in value else "",
)
def test_bad_input(saved, text, said, settled_by):
    path = saved(text)
    result = run("record", path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in " ".join(result.stderr.split())
    assert run("record", path, "--lang", "zh").stderr != result.stderr
    if settled_by:
        found = json.loads(run("record", path, "--json", "--periods", "1", *settled_by).stdout)
        assert (found["points"], found["step_s"], found["pga_g"]) == (403, 0.02, approx(np.abs(MOTION).max(), 1e-5))


def test_a_record_that_stops_in_strong_shaking_is_doubted(saved):
    record = read_record(RecordFile(saved("".join(two_columns().splitlines(keepends=True)[:200]))))
    assert "may be cut short" in record.warnings[0]


def test_saved_records_read_back(saved, tmp_path):
    (path,) = save_records([read_record(RecordFile(saved(FORMATS["csmip"])))], tmp_path / "new" / "folder")
    assert is_the_motion(read_record(RecordFile(path)))
    assert np.loadtxt(path) == approx(np.c_[TIMES, MOTION], abs=1e-6)


def test_the_command_scales_saves_and_draws(saved, tmp_path):
    path, out, plot = saved(at2()), tmp_path / "out.csv", tmp_path / "out.svg"
    site = ("--project", EXAMPLES / "jtg-bridge.toml")
    result = run("record", path, "--peak", "1.96133 m/s2", "--save", out, "--plot", plot, *site, "--lang", "zh")
    assert "场地反应谱" in result.stdout
    assert plot.stat().st_size > 10_000
    assert json.loads(run("record", out, "--json", "--periods", "0").stdout)["spectrum"][0]["acceleration_g"] == approx(
        0.2
    )
    fitted = run("record", path, "--scale", "spectrum", "--over", "0.4,0.4", "--periods", "0.4", "--json", *site)
    (row,) = json.loads(fitted.stdout)["spectrum"]
    assert row["acceleration_g"] == approx(row["site_g"])
    for flags in (("--scale", "spectrum"), ("--scale", "99"), ("--periods", "-1"), ("--units", "kN"), ("--save", path)):
        assert run("record", path, *flags).exit_code == 2


def test_the_history_table_is_written_back(tmp_path):
    records = ["a.AT2", {"file": "in\\b.txt", "units": "gal", "step": 0.02, "peak": "98.0665 gal", "pair": "c.txt"}]
    history = {"records": [*records, {"file": "d.V2", "scale": "Match"}], "damping": 0, "periods": [0.2, 2], "seed": 0}
    (path := tmp_path / "bridge.toml").write_text(tomlkit.dumps({"code": "JTG", "units": "US", "history": history}))
    project = pushover.load(path)
    second = project.history.records[1]
    assert (second.file, second.peak) == (str(tmp_path / "in" / "b.txt"), approx(0.1))
    (folder := tmp_path / "elsewhere").mkdir()
    for one in (project, replace(project, history=replace(project.history, hinge="fibre", synthetic=3))):
        pushover.dump(one, folder / "again.toml")
        assert pushover.load(folder / "again.toml").history == one.history


@pytest.mark.parametrize(
    ("history", "key"),
    [
        ({"damping": 5}, "damping"),
        ({"synthetic": 0}, "synthetic"),
        ({"periods": [2, 0.2]}, "periods"),
        ({"records": [{"file": "a", "units": "cm/s"}]}, "records[1].units"),
        ({"records": [{"file": "a", "scale": 2, "peak": 0.2}]}, "records[1].peak"),
        ({"records": [{"file": "a", "pair": {"file": "b", "scale": 2}}]}, "records[1].pair.scale"),
    ],
)
def test_bad_keys(history, key):
    with pytest.raises(pushover.InputError) as caught:
        pushover.load({"code": "JTG", "history": history})
    assert caught.value.key == f"history.{key}"
