"""Boils a time history down as it runs, in the worker, so that memory does not grow with the record.

A plan has, beside what `shaker` takes:
    recorded    what `Recorders` takes; the rest name places in its readings
    gauges      blocks, each some places and the matrix that turns them into gauges
    pairs       of gauges: their greatest resultant and their correlation are kept
    traced      the gauges whose course is kept, at `SAMPLES` times at most
    settling    the last seconds, over which each gauge's resting value is averaged
    hinges      as `CyclicHingeWriter.describe` gives them, each with its `length` and `group`, and the
                places of its forces and of its `strains`; `beside` is any that shares its turning, and the axis of that
"""

import base64
import math
import tempfile
import zlib
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pushover.opensees.recorders import Floats, Recorders
from pushover.opensees.shaker import Shaker

SAMPLES = 2500
_LEVELS = 8000  # each side of zero, to which a trace is rounded


def pack(traces: Floats) -> dict[str, Any]:
    """(traces, samples) as text."""
    sizes = np.abs(traces).max(axis=1, initial=0.0) / _LEVELS
    whole = np.round(traces / np.where(sizes > 0, sizes, 1.0)[:, None]).astype("<i2")
    steps = np.diff(whole, axis=1, prepend=0).astype("<i2")
    return {"sizes": sizes.tolist(), "text": base64.b64encode(zlib.compress(steps.tobytes())).decode()}


def unpack(packed: dict[str, Any]) -> Floats:
    sizes, steps = np.array(packed["sizes"]), np.frombuffer(zlib.decompress(base64.b64decode(packed["text"])), "<i2")
    return np.asarray(steps.reshape(len(sizes), -1).cumsum(axis=1) * sizes[:, None]) if len(sizes) else np.zeros((0, 0))


class _HingeGauge:
    """Reads a hinge as a push does, at the steps in which its plastic curvature grows with its moment."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data, self.tables = data, [np.array(rows).T.copy() for rows in data["laws"]]
        self.flexibility, self.plastic = 1 / np.array(data["stiffness"])[:, None], 0.0
        self.found = dict.fromkeys(("ratio", "allowed", "time", "rotation", "moment", "yielding"), 0.0)
        self.found |= {"least_axial": math.inf, "greatest_axial": -math.inf}

    def bending(self, readings: Floats) -> tuple[Floats, Floats]:
        """Mx and My, and their curvatures, (2, steps) each."""
        place, strains, plane = self.data["place"], self.data["strains"], self.data["plane"]
        signs = np.array([[-float(plane != 1)], [float(plane != 0)]])
        return readings[[place + 2, place + 1]] * signs, readings[[strains + 2, strains + 1]] * signs

    def turning(self, readings: Floats) -> Floats:
        """Its plastic rotations, (2, steps)."""
        moments, curvatures = self.bending(readings)
        return np.asarray((curvatures - moments * self.flexibility) * self.data["length"])

    def _law(self, axial: Floats, moments: Floats) -> Floats:
        """Mp and the allowable plastic curvature, (2, steps)."""
        count = len(self.tables)
        places = (np.degrees(np.arctan2(moments[1], moments[0])) - self.data["first_angle"]) / 360 * count
        values = np.zeros((3, len(axial)))
        for index, table in enumerate(self.tables):
            if (weights := np.maximum(1 - np.abs((places - index + count / 2) % count - count / 2), 0)).any():
                values += weights * np.array([np.interp(axial, table[0], own) for own in table[1:]])
        return np.array([values[0], values[1:].min(axis=0)])

    def add(self, times: Floats, readings: Floats, hinges: "list[_HingeGauge]") -> None:
        found, axial, (moments, curvatures) = self.found, -readings[self.data["place"]], self.bending(readings)
        strength, allowed = self._law(axial, moments)
        size, elastic = np.maximum(np.hypot(*moments), 1e-9), moments * self.flexibility
        yield_curvature = strength * np.maximum((moments * elastic).sum(axis=0) / size**2, self.flexibility.min())
        allowed, turned = np.maximum(allowed, 1e-3 * yield_curvature), curvatures - elastic
        if self.data["beside"]:
            other, axis = self.data["beside"]
            shared = hinges[other].turning(readings)[axis] / self.data["length"]
            turned[axis] += shared * (shared * turned[axis] > 0)
        plastic, yielding = np.hypot(*turned), (moments * curvatures).sum(axis=0) / size / yield_curvature
        grows = (np.diff(plastic, prepend=self.plastic) > 0) & ((moments * turned).sum(axis=0) > 0) & (yielding > 1)
        self.plastic, ratios = plastic[-1], plastic * grows / allowed
        if ratios[worst := ratios.argmax()] > found["ratio"] or not found["allowed"]:
            found |= {"ratio": ratios[worst], "allowed": allowed[worst] * self.data["length"], "time": times[worst]}
        peaks = {"rotation": plastic * grows * self.data["length"], "moment": size, "yielding": yielding}
        for name, values in (peaks | {"greatest_axial": axial}).items():
            found[name] = max(found[name], values.max())
        found["least_axial"] = min(found["least_axial"], axial.min())

    def result(self) -> dict[str, Any]:
        least, greatest = max(table[0, 0] for table in self.tables), min(table[0, -1] for table in self.tables)
        in_range = bool(least <= self.found["least_axial"] and self.found["greatest_axial"] <= greatest)
        return {name: float(value) for name, value in self.found.items()} | {"in_range": in_range}


class _Gauges:
    def __init__(self, plan: dict[str, Any], first: Floats) -> None:
        self.plan, self.blocks = plan, [(places, np.array(matrix)) for places, matrix in plan["gauges"]]
        self.dead = self._values(first)[:, 0]
        self.least, self.greatest, self.peak, self.time, self.resting = np.zeros((5, len(self.dead)))
        self.pairs = np.array(plan["pairs"], dtype=int).reshape(-1, 2).T
        self.resultants, self.products = np.zeros(self.pairs.shape[1]), np.zeros((3, self.pairs.shape[1]))
        self.hinges = [_HingeGauge(data) for data in plan["hinges"]]
        self.interval = plan["step"] * math.ceil(plan["steps"] / SAMPLES)
        self.samples: list[NDArray[np.float32]] = []
        self.weight = self.reached = 0.0

    def _values(self, readings: Floats) -> Floats:
        return np.vstack([matrix @ readings[places] for places, matrix in self.blocks])

    def add(self, times: Floats, readings: Floats) -> None:
        values, spans = self._values(readings), np.diff(times, prepend=self.reached)
        values -= self.dead[:, None]
        self.least, self.greatest = np.minimum(self.least, values.min(1)), np.maximum(self.greatest, values.max(1))
        peak = np.maximum(-self.least, self.greatest)
        self.peak, higher = peak, peak > self.peak
        self.time[higher] = times[np.abs(values[higher]).argmax(axis=1)]
        left = (self.plan["step"] * self.plan["steps"] - times) / self.plan["settling"]
        weights = spans * np.sin(np.pi * np.minimum(left, 1)) ** 2 * (left < 1)
        self.resting, self.weight, self.reached = (
            self.resting + values @ weights,
            self.weight + weights.sum(),
            times[-1],
        )
        one, other = values[self.pairs]
        self.resultants = np.maximum(self.resultants, np.sqrt((one**2 + other**2).max(axis=1)))
        self.products += np.array([one * other, one**2, other**2]) @ spans
        for hinge in self.hinges:
            hinge.add(times, readings, self.hinges)
        kept = np.abs(times / self.interval - np.round(times / self.interval)) < 1e-7
        loops = (part for hinge in self.hinges for part in hinge.bending(readings))
        self.samples.append(np.vstack([values[self.plan["traced"]], *loops])[:, kept].astype(np.float32))

    def result(self) -> dict[str, Any]:
        samples, count = np.hstack(self.samples).astype(float), len(self.plan["traced"])
        hinges, worst = [hinge.result() for hinge in self.hinges], dict[int, int]()
        for index in sorted(range(len(hinges)), key=lambda index: (hinges[index]["ratio"], hinges[index]["yielding"])):
            worst[self.plan["hinges"][index]["group"]] = index
        for index in worst.values():
            hinges[index]["loop"] = pack(samples[count + 4 * index : count + 4 * index + 4])
        extremes = self.dead, self.least, self.greatest, self.resting / (self.weight or 1.0), self.time
        return {
            "reached": float(self.reached),
            "extremes": [own.tolist() for own in extremes],
            "resultants": self.resultants.tolist(),
            "correlations": (self.products[0] / np.maximum(np.sqrt(self.products[1:].prod(axis=0)), 1e-300)).tolist(),
            "hinges": hinges,
            "interval": self.interval,
            "traces": pack(samples[:count]),
        }


def measure(ops: Any, plan: dict[str, Any]) -> dict[str, Any]:
    """Plain data, which JSON can hold. Where gravity fails there is only the ending; so too if it is ``unrecorded``."""
    shaker, gauges = Shaker(ops, plan), None
    try:
        for times, readings in Recorders(ops, plan["recorded"]).blocks(time for time, _ in shaker.rows()):
            first = int(gauges is not None)  # a block begins where the last one ended
            gauges = gauges or _Gauges(plan, readings[:, :1])
            sound = int(np.isfinite(readings.sum(axis=0)).cumprod().sum())
            if sound > first:
                gauges.add(times[first:sound], readings[:, first:sound])
            if sound < len(times):
                shaker.ending, shaker.fallen = "diverged", None
                break
    except OSError as error:
        return {"ending": "unrecorded", "folder": tempfile.gettempdir(), "error": str(error)}
    return {"ending": shaker.ending, "fallen": shaker.fallen} | (gauges.result() if gauges else {})
