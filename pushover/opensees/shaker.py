"""Shakes an OpenSees model at its supports, step by step. It needs the standard library only.

A plan is a dict:
    ground       for each component: its global axis, its step, and its accelerations in mm/s²
    step, steps  the usual time step, and how many of them
    damping      the factors on mass and on stiffness; `damped` has the elements that take the second
    tolerance    on the work that is left unbalanced
    queries      commands whose answers, end to end, make a step's row; the rest name places in that row
    strengths    see `Strength`
    contacts     for each gap: its width, the step while it is shut, and the terms that add up to its closing
    collapses    for each bent: the place of its sway along x, and the sway at which it has fallen
The model comes with its masses, and its gravity loads in pattern 1. Units are N, mm, tonnes and seconds.
"""

import math
from bisect import bisect
from collections.abc import Iterator
from typing import Any

NEAR_YIELD = 0.75  # of its strength; below this a hinge's strength is left as it is
STALE = 0.005
LEAST_FACTOR = 0.02
QUICK = 3  # iterations
HALVINGS = 6
RESCUES = (("KrylovNewton",), ("NewtonLineSearch",), ("ModifiedNewton", "-initial"))


class Strength:
    """Keeps an idealised hinge's strength at that for its axial force, one step behind.

    It multiplies the hinge's whole law, so the yield curvature stays as it is. Moving the yield point alone would leave
    a step in the law, on which an element finds no equilibrium. Its dict has:
        place        of its section's P, Mz and My in the row
        levers       which turn Mz and My into the load on its spring
        forces       rising axial forces, compression positive; `axial` is that under dead load
        strengths    of its spring at those forces: one list, or one for each sense
        parameter    the tag of the multiplier
    """

    def __init__(self, ops: Any, data: dict[str, Any]) -> None:
        self.ops, self.data, self.place, self.levers = ops, data, data["place"], data["levers"]
        self.at_rest, self.factor = [self.at(data["axial"], sense) for sense in (0, -1)], 1.0
        self.least = min(map(min, data["strengths"]))

    def at(self, axial: float, sense: int) -> float:
        forces, strengths = self.data["forces"], self.data["strengths"][sense]
        after = bisect(forces, axial, 1, len(forces) - 1)
        part = min(max((axial - forces[after - 1]) / (forces[after] - forces[after - 1]), 0.0), 1.0)
        return float(strengths[after - 1] + part * (strengths[after] - strengths[after - 1]))

    def follow(self, row: list[float]) -> None:
        about_z, about_y = row[self.place + 1] * self.levers[0], row[self.place + 2] * self.levers[1]
        if (load := math.hypot(about_z, about_y)) < NEAR_YIELD * self.least:
            return
        sense = -1 if about_z + about_y < 0 else 0
        wanted = max(self.at(-row[self.place], sense) / self.at_rest[sense], LEAST_FACTOR)
        if load > NEAR_YIELD * min(wanted, self.factor) * self.at_rest[sense] and abs(wanted - self.factor) > STALE:
            # Halfway only: the axial force follows the strength in its turn, and could swing about.
            self.factor = (wanted + self.factor) / 2
            self.ops.updateParameter(self.data["parameter"], self.factor)


class Shaker:
    """After `rows`, `ending` is ``finished``, ``collapsed``, ``diverged`` or ``gravity``; `fallen` is which."""

    def __init__(self, ops: Any, plan: dict[str, Any]) -> None:
        self.ops, self.plan = ops, plan
        self.queries = [(getattr(ops, name), arguments) for name, *arguments in plan["queries"]]
        self.strengths = [Strength(ops, data) for data in plan["strengths"]]
        self.closings = [0.0] * len(plan["contacts"])
        self.ending = "gravity"
        self.factored = 0.0  # the step for which the stiffness is kept
        self.fallen: int | None = None

    def use(self, *algorithm: str, iterations: int = 12) -> None:
        self.ops.test("EnergyIncr", self.plan["tolerance"], iterations, 0)
        self.ops.algorithm(*algorithm)

    def solve(self, *step: float) -> bool:
        """By any means."""
        for algorithm in (("Newton",), *RESCUES):
            self.use(*algorithm, iterations=100)
            if solved := self.ops.analyze(1, *step) == 0:
                break
        return bool(solved)

    def start(self, integrator: tuple[Any, ...], kind: str) -> None:
        self.ops.wipeAnalysis()
        self.ops.constraints("Plain")
        self.ops.numberer("RCM")
        self.ops.system("SparseGeneral")
        self.use("Newton")
        self.ops.integrator(*integrator)
        self.ops.analysis(kind)

    def apply_gravity(self) -> bool:
        ops, plan = self.ops, self.plan
        self.start(("LoadControl", 0.25), "Static")
        if not all(self.solve() for _ in range(4)):
            return False
        ops.loadConst("-time", 0.0)
        for tag, (axis, step, values) in enumerate(plan["ground"], 2):
            ops.timeSeries("Path", tag, "-dt", step, "-values", *values, 0.0)
            ops.pattern("UniformExcitation", tag, axis, "-accel", tag)
        on_mass, on_stiffness = plan["damping"]
        # Only nodes have mass, and an element that is given this factor spends time multiplying zeros.
        ops.region(1, "-nodeOnly", *ops.getNodeTags(), "-rayleigh", on_mass, 0.0, 0.0, 0.0)
        if on_stiffness and plan["damped"]:
            # On the last stiffness reached, so that a hinge which turns brings no false damping force.
            ops.region(2, "-eleOnly", *plan["damped"], "-rayleigh", 0.0, 0.0, 0.0, on_stiffness)
        self.start(("Newmark", 0.5, 0.25), "Transient")
        return True

    def advance(self, step: float, halvings: int = HALVINGS) -> bool:
        """The factors of the last stiffness serve for as long as they converge quickly, which halves the time."""
        if step == self.factored and self.ops.analyze(1, step) == 0:
            if self.ops.testIter() > QUICK:
                self.factored = 0.0
            return True
        self.use("Newton")
        self.factored = 0.0
        if self.ops.analyze(1, step) == 0:
            if self.ops.testIter() <= 2:
                self.use("ModifiedNewton", "-factoronce", iterations=2 * QUICK)
                self.factored = step
            return True
        if halvings < HALVINGS - 1 and self.solve(step):
            return True
        return halvings > 0 and self.advance(step / 2, halvings - 1) and self.advance(step / 2, halvings - 1)

    def read(self) -> list[float]:
        row: list[float] = []
        for query, arguments in self.queries:
            row += query(*arguments)
        return row

    def parts(self, row: list[float]) -> int:
        """Into which the next step is cut, so as to follow any blow that is under way or about to fall."""
        step = finest = self.plan["step"]
        for index, (gap, fine, terms) in enumerate(self.plan["contacts"]):
            closing = sum(factor * row[place] for place, factor in terms)
            if closing + 2 * max(closing - self.closings[index], 0.0) > gap:
                finest = min(finest, fine)
            self.closings[index] = closing
        return math.ceil(float(step / finest) - 1e-9)

    def rows(self) -> Iterator[tuple[float, list[float]]]:
        """The time and the row: under dead load, and after each step."""
        if not self.apply_gravity():
            return
        step, row = self.plan["step"], self.read()
        yield 0.0, row
        for number in range(self.plan["steps"]):
            parts = self.parts(row)
            for part in range(1, parts + 1):
                for strength in self.strengths:
                    strength.follow(row)
                if not (self.advance(step / parts) and math.isfinite(sum(row := self.read()))):
                    self.ending = "diverged"
                    return
                yield (number + part / parts) * step, row
            for index, (place, limit) in enumerate(self.plan["collapses"]):
                if math.hypot(row[place], row[place + 1]) > limit:
                    self.ending, self.fallen = "collapsed", index
                    return
        self.ending = "finished"
