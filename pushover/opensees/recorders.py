"""Reads a shaking through OpenSees' own recorders, which cost far less than asking after each step."""

import os
import shutil
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

_PREFIX = "pushover-shaking-"
_READINGS = 500_000  # in a block, unless that leaves it under the least of its steps
_STEPS = 100, 1000
_ABANDONED = 24 * 3600  # s; a folder serves for one block


def _clear_abandoned() -> None:
    """Windows cannot delete a file that is open, so there a worker that is killed leaves its folder behind."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _ABANDONED:
                shutil.rmtree(folder)


class Recorders:
    """Each of the `wanted` is its count of numbers, a node's or an element's tag, and what is asked of that.

    Their numbers, end to end, make a step's readings. A node is asked for ``disp``.
    """

    def __init__(self, ops: Any, wanted: Sequence[Sequence[Any]]) -> None:
        self.ops, self.width = ops, 0
        self.kinds: dict[tuple[Any, ...], tuple[list[int], list[int]]] = {}
        for size, tag, *what in wanted:
            tags, places = self.kinds.setdefault(tuple(what), ([], []))
            tags.append(tag)
            places += range(self.width, self.width + size)
            self.width += size

    def _start(self) -> None:
        for number, (what, (tags, _)) in enumerate(self.kinds.items()):
            kind, *parts = (
                ("Node", "-node", *tags, "-dof", *range(1, 7)) if "disp" in what else ("Element", "-ele", *tags)
            )
            self.ops.recorder(kind, "-binary", f"{number}.bin", "-time", *parts, *what)
        self.ops.record()  # which opens the files

    @contextmanager
    def _files(self) -> Iterator[list[BinaryIO]]:
        folder = Path(tempfile.mkdtemp(prefix=_PREFIX))
        with ExitStack() as stack:
            stack.callback(shutil.rmtree, folder, ignore_errors=True)
            stack.callback(self.ops.remove, "recorders")
            # OpenSees is given bare names: on Windows it cannot open a path with Chinese in it.
            os.chdir(folder)
            try:
                self._start()
            finally:
                os.chdir(folder.parent)  # a worker has no use for the folder that it began in
            files: list[BinaryIO] = [
                stack.enter_context((folder / f"{number}.bin").open("rb")) for number in range(len(self.kinds))
            ]
            shutil.rmtree(folder, ignore_errors=True)  # at once, where open files outlive their names
            yield files

    def _read(self, files: Sequence[BinaryIO], clocks: Floats) -> Floats:
        """At those times of OpenSees' own. It also records the parts of a step that was halved."""
        readings = np.empty((self.width, len(clocks)))
        for file, (_, places) in zip(files, self.kinds.values(), strict=True):
            line, data = np.dtype([("clock", "f8"), ("values", "f8", (len(places),)), ("end", "S1")]), file.read()
            lines = np.frombuffer(data, line, len(data) // line.itemsize)
            kept = np.isin(lines["clock"], clocks)
            if not np.array_equal(lines["clock"][kept], clocks) or (lines["end"] != b"\n").any():
                raise OSError("the recorders' files are incomplete")
            readings[places] = (lines["values"] if kept.all() else lines["values"][kept]).T
        return readings

    def blocks(self, steps: Iterator[float]) -> Iterator[tuple[Floats, Floats]]:
        """The times that `steps` gives as it shakes the model, and the readings then, (places, times).

        Raises:
            OSError: If the temporary folder cannot hold a block.
        """
        _clear_abandoned()
        count = min(max(_READINGS // self.width, _STEPS[0]), _STEPS[1])
        timed = ((own, self.ops.getTime()) for own in steps)
        block = list(islice(timed, 1))  # under dead load
        while block:
            with self._files() as files:
                block += islice(timed, count)
                times, clocks = np.array(block).T
                readings = self._read(files, clocks)
            yield times, readings
            block = block[-1:] if len(block) > count else []
