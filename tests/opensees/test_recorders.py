"""OpenSees' recorders: their files, and the temporary folder that holds them."""

import math
import os
import struct
import tempfile

import numpy as np
import pytest
from bridges import G, lone
from shaking import burst, saved, stepped
from viaducts import PIER

import pushover
from pushover.core.errors import AnalysisError
from pushover.opensees import client
from pushover.opensees.recorders import Recorders

WANTED = [(2, 7, "force"), (1, 3, "localForce"), (2, 5, "force")]


class Clockwork:
    """Records as OpenSees does. Each number of an element is its tag times the time; the disk fills at `full`."""

    def __init__(self, full=math.inf):
        self.clock, self.full, self.files = 0.0, full, []

    def recorder(self, kind, binary, name, time, ele, *rest):
        *tags, what = rest
        self.files.append((open(name, "wb", buffering=0), np.repeat(tags, 2 if what == "force" else 1)))  # noqa: SIM115

    def record(self):
        for file, tags in self.files if self.clock < self.full else ():
            file.write(struct.pack(f"{1 + len(tags)}d", self.clock, *(self.clock * tags)) + b"\n")

    def remove(self, what):
        while self.files:
            self.files.pop()[0].close()

    def getTime(self):
        return self.clock

    def steps(self, count):
        """Every seventh is halved."""
        yield 0.0
        for number in range(1, count + 1):
            for self.clock in (number - 0.5, number)[number % 7 > 0 :]:
                self.record()
            yield float(number)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The temporary folder of a Chinese user, for this process and for a new worker."""
    (own := tmp_path / "张 三").mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(own))
    monkeypatch.setenv("TMPDIR", str(own))
    client.stop_workers()
    yield own
    client.stop_workers()


@pytest.mark.parametrize("count", [0, 1000, 2003])
def test_each_step_is_read_in_the_order_wanted_and_the_halves_of_none(folder, count):
    ops = Clockwork()
    blocks = list(Recorders(ops, WANTED).blocks(ops.steps(count)))
    assert [0, *(time for times, _ in blocks for time in times[1:])] == list(range(count + 1))
    for times, readings in blocks:
        assert np.array_equal(readings, np.outer([7, 7, 3, 5, 5], times))
    assert not ops.files
    assert not list(folder.iterdir())


def test_a_disk_that_fills_is_an_error_and_not_a_shorter_shaking(folder):
    ops = Clockwork(full=40)
    with pytest.raises(OSError, match="incomplete"):
        list(Recorders(ops, WANTED).blocks(ops.steps(50)))
    assert not list(folder.iterdir())


def test_only_a_folder_that_a_killed_worker_left_long_ago_is_cleared(folder):
    for name in ("pushover-shaking-old", "pushover-shaking-new", "other"):
        (folder / name).mkdir()
        if not name.endswith("new"):
            os.utime(folder / name, (1e9, 1e9))
    ops = Clockwork()
    list(Recorders(ops, WANTED).blocks(ops.steps(1)))
    assert {one.name for one in folder.iterdir()} == {"pushover-shaking-new", "other"}


def test_a_shaking_of_several_blocks_runs_in_that_folder_and_says_so_when_it_is_gone(folder, tmp_path):
    """The column stays elastic, and its peak comes after the first block."""
    values, plain = np.append(np.zeros(900), burst(1, 0.03)), {"p_delta": False, "self_weight": False}
    project = pushover.load(lone(analysis=plain, height=8000, bearings={"type": "fixed"}))
    options = {"records": [saved(tmp_path, values)], "direction": "transverse", "jobs": 1}
    bent = pushover.history(project, **options).runs[0].shakings[0].bents[0]
    mass = 5000e3 / G
    expected = np.abs(stepped(values[900:], [mass], lambda u: [PIER * u[0]], 0.1 * math.sqrt(PIER / mass)))
    assert bent.peak("transverse") == pytest.approx(expected.max(), rel=0.02)
    assert bent.sway.time[0, 0] == pytest.approx(9 + 5e-4 * expected.argmax(), abs=0.02)
    assert not list(folder.glob("pushover*"))
    if os.name != "nt":  # which keeps a folder that a process is in
        folder.rmdir()
        with pytest.raises(AnalysisError, match=r"temporary folder, .*张 三"):
            pushover.history(project, **options)
