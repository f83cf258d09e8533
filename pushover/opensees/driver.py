"""Pushes an OpenSees model until a hinge reaches its curvature limit. It needs the standard library only.

A plan is a dict:
    node, dof, sense    the displacement that is controlled, and which way (+1 or -1)
    forces              pairs of a node and its fraction of the lateral force
    step                the usual displacement step
    stride              how many usual steps may be taken as one, where the response is straight; 1 takes them all
    bend                by what part a long step may leave the line of the one before; its chord errs by an eighth
    leaps               if only the limit is wanted of fibres: in how many usual steps each leap toward it is taken
    system              the solver of the equations
    reach               the displacement at which to give up
    watch               nodes whose six displacements are recorded
    elements            those whose end forces are recorded
    hinges              see `Hinge`
    lines               for each member, its hinges in order along it: pairs of a place in `hinges` and Lp
The model comes with its gravity loads in pattern 1. Units are N and mm; compression is positive.
"""

import cmath
import math
from bisect import bisect
from typing import Any, NamedTuple

Command = tuple[Any, ...]

YIELDED = 0.999  # of the yield curvature
LANDED = 0.9999  # a step that ends short of this is followed by another
LIMIT_REACHED = 0.99999  # of the allowable plastic curvature
STRENGTH_TOLERANCE = 3e-4
TOLERANCE = 1e-3  # mm, on Newton's last correction; the error left after it is far smaller
# DisplacementControl takes whatever is out of balance as part of its reference load, so that load must dwarf it.
REFERENCE_LOAD = 1e15
# Two hinges that yield at one joint leave it free to turn, and Newton can then leap to a far equilibrium.
LEAP = 50  # steps
MAX_STEPS = 3000
BLIND = 3  # usual steps, in a step taken before the curvature of the response is known
RISE = 0.15  # of the yield curvature, in one step of fibres that have not yielded
# Fibres soften, so until this near to an event a step goes only part of the way.
NEAR = 0.97
SHORT_OF_YIELD = 0.6
SHORT_OF_LIMIT = 0.85
WELL_YIELDED = 1.5
SPALLED = 0.03  # of the base shear, lost unforeseen in one long step
KNEE = 0.3  # of the displacement so far, in one step of fibres that have yielded
SAME_SENSE = 0.9  # the cosine between two moments that bend a member the same way
FALLBACKS = (("NewtonLineSearch",), ("KrylovNewton",), ("ModifiedNewton", "-initial"))


class State(NamedTuple):
    axial: float
    moment: float
    angle: float  # of the moment, degrees
    curvature: float
    plastic_curvature: float
    plastic_moment: float
    yielding: float  # reaches 1 at yield
    curvature_ratio: float  # reaches 1 at the limit
    steel_governs: bool
    in_range: bool


class Hinge:
    """One hinge, whose strength and limit follow its axial force.

    Its dict has:
        element, point    where it is
        order             the places of P, Mx and My in the section's forces
        stiffness         EI for Mx and for My
        plane             0 or 1 if only Mx or only My yields it, else None
        bending           in a model of two dimensions, the place and the sign of that moment
        parameters        the tags that set its strength; none for a fibre hinge
        laws              for moment angles evenly spread from `first_angle`: rows of axial force, Mp, and the
                          plastic curvatures that the concrete and the steel allow
    """

    def __init__(self, ops: Any, data: dict[str, Any]) -> None:
        self.ops = ops
        self.data = data
        self.laws = [([row[0] for row in rows], rows, len(rows) - 1) for rows in data["laws"]]
        self.least = max(forces[0] for forces, *_ in self.laws)
        self.greatest = min(forces[-1] for forces, *_ in self.laws)
        self.first_angle = data["first_angle"]
        self.query = data["element"], "section", data["point"], "forceAndDeformation"
        self.plane, (self.p, x, y) = data["plane"], data["order"]
        self.bending = data.get("bending") or ((y, 1) if self.plane else (x, -1))
        self.strength = 0.0

    def law(self, axial: float, angle: float) -> tuple[float, ...]:
        """Mp and the two allowable plastic curvatures, by straight lines between the table's entries."""
        if self.plane is not None:
            return self._at_angle(90 < (angle - self.first_angle) % 360 < 270, axial)
        place = (angle - self.first_angle) % 360 / 360 * len(self.laws)
        index, weight = int(place), place % 1
        below = self._at_angle(index % len(self.laws), axial)
        if not weight:
            return below
        above = self._at_angle((index + 1) % len(self.laws), axial)
        return tuple([a + weight * (b - a) for a, b in zip(below, above, strict=True)])

    def _at_angle(self, index: int, axial: float) -> tuple[float, ...]:
        forces, rows, last = self.laws[index]
        after = bisect(forces, axial, 1, last)
        p0, m0, c0, s0 = rows[after - 1]
        p1, m1, c1, s1 = rows[after]
        part = 0.0 if axial < p0 else 1.0 if axial > p1 else (axial - p0) / (p1 - p0)
        return m0 + part * (m1 - m0), c0 + part * (c1 - c0), s0 + part * (s1 - s0)

    def read(self) -> State:
        strain, plane, stiffness = self.ops.eleResponse(*self.query), self.plane, self.data["stiffness"]
        force = strain[len(strain) // 2 :]  # the deformations come first
        axial = -force[self.p]
        if plane is None:
            _, x, y = self.data["order"]
            moment, turn = cmath.polar(complex(-force[x], force[y]))
            angle, cos, sin = round(math.degrees(turn), 9), math.cos(turn), math.sin(turn)
            curvature, flexibility = sin * strain[y] - cos * strain[x], cos**2 / stiffness[0] + sin**2 / stiffness[1]
        else:
            place, sign = self.bending
            moment, curvature = sign * force[place], sign * strain[place]
            angle, flexibility = 90.0 * plane, 1 / stiffness[plane]
            if moment < 0:
                moment, curvature, angle = -moment, -curvature, -90.0 if plane else 180.0
        plastic = curvature - moment * flexibility
        strength, concrete, steel = self.law(axial, angle)
        yield_curvature = strength * flexibility
        allowed = max(min(concrete, steel), 1e-3 * yield_curvature)
        in_range = self.least <= axial <= self.greatest
        yielding = curvature / yield_curvature
        return State(
            axial, moment, angle, curvature, plastic, strength, yielding, plastic / allowed, steel < concrete, in_range
        )

    def steps_to_yield(self, old: State, new: State, most: float) -> float:
        """How many more steps like the last bring its moment to its strength; `most` if more than that."""
        # Moments are vectors, measured from the way that it bends now.
        change = new.moment - cmath.rect(old.moment, math.radians(old.angle - new.angle))

        def excess(steps: float) -> float:
            size, turn = cmath.polar(new.moment + steps * change)
            return size - self.law(new.axial + steps * (new.axial - old.axial), new.angle + math.degrees(turn))[0]

        low, below, above = 0.0, new.moment - new.plastic_moment, excess(most)
        for _ in range(20 if below < 0 < above else 0):
            steps = low + (most - low) * below / (below - above)
            if abs(found := excess(steps)) < 1e-6 * new.plastic_moment:
                return steps
            low, below, most, above = (steps, found, most, above) if found < 0 else (low, below, steps, found)
        return low or most

    def set_strength(self, axial: float, angle: float) -> None:
        tags, self.strength = self.data["parameters"], self.law(axial, angle)[0]
        if len(tags) == 1:
            self.ops.updateParameter(tags[0], self.strength)
            return
        # An ellipse through the two axes' strengths, scaled to meet the true surface at this angle.
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        axes = self.law(axial, 0 if cos >= 0 else 180)[0], self.law(axial, 90 if sin >= 0 else 270)[0]
        for tag, axis in zip(tags, axes, strict=True):
            self.ops.updateParameter(tag, axis * self.strength * math.hypot(cos / axes[0], sin / axes[1]))

    def is_stale(self, state: State) -> bool:
        """Whether the strength in the model matters and is not the one for the present axial force."""
        is_off = abs(self.strength / state.plastic_moment - 1) > STRENGTH_TOLERANCE
        return is_off and state.moment > YIELDED * min(self.strength, state.plastic_moment)


def in_series(states: list[State], line: list[tuple[int, float]]) -> list[list[tuple[int, float]]]:
    """The hinges of a member that have formed, in groups with no point of contraflexure between them."""
    groups: list[list[tuple[int, float]]] = []
    if len(line) == 2 and abs(states[line[0][0]].angle - states[line[1][0]].angle) == 180:
        return groups  # the usual column, in double curvature
    angle = None
    for index, length in line:
        state = states[index]
        if angle is None or math.cos(math.radians(state.angle - angle)) < SAME_SENSE:
            groups.append([])
        angle = state.angle
        if state.yielding >= YIELDED and state.plastic_curvature > 0:
            groups[-1].append((index, length))
    return [group for group in groups if len(group) > 1]


def pooled(states: list[State], lines: list[list[tuple[int, float]]]) -> list[State]:
    """Hinges in series yield at nearly one load, so in a real member either may take all of their rotation.

    Each has the curvature that this would give it, and the one nearest to its limit has the sum of their ratios.
    """
    found = list(states)
    for group in (group for line in lines for group in in_series(states, line)):
        rotation = sum(states[index].plastic_curvature * length for index, length in group)
        ratios = [states[index].curvature_ratio for index, _ in group]
        for place, (index, length) in enumerate(group):
            own = states[index]
            found[index] = own._replace(
                curvature=own.curvature - own.plastic_curvature + rotation / length,
                curvature_ratio=sum(ratios) if place == ratios.index(max(ratios)) else own.curvature_ratio,
            )
    return found


class Step(NamedTuple):
    displacement: float
    shear: float
    hinges: list[State]
    nodes: list[list[float]]
    forces: list[list[float]]


def along(earlier: State, now: State) -> float:
    """An earlier step's moment, signed by the way that the hinge bends now."""
    turn = earlier.angle - now.angle
    return earlier.moment * math.cos(math.radians(turn)) if turn else earlier.moment


def way_to_one(last: float, old: float, new: float) -> float:
    """How much further a value must go to reach 1, at the rate of the last step."""
    return last * (1 - new) / (new - old) if old < new < 1 else math.inf


class Pusher:
    def __init__(self, ops: Any, plan: dict[str, Any]) -> None:
        self.ops = ops
        self.plan = plan
        self.hinges = [Hinge(ops, data) for data in plan["hinges"]]
        self.steps: list[Step] = []
        self.origin = 0.0
        self.peak = 0.0  # of the base shear
        self.careful = plan["stride"] == 1
        self.furthest = 1e9  # of one of Newton's corrections
        self.distance = 0.0  # for which the integrator is set
        self.lumped = bool(plan["hinges"][0]["parameters"])
        self.leaps = plan.get("leaps", 0)
        self.kink = 0  # the step at which a lumped hinge last yielded; the rates before it no longer apply

    def solve(self) -> bool:
        if self.ops.analyze(1) == 0:
            return True
        self.ops.test("NormDispIncr", TOLERANCE, 200, 0, 2, self.furthest)
        solved = False
        for algorithm in FALLBACKS:
            self.ops.algorithm(*algorithm)
            if solved := self.ops.analyze(1) == 0:
                break
        self.use_newton()
        return solved

    def use_newton(self) -> None:
        self.ops.test("NormDispIncr", TOLERANCE, 25, 0, 2, self.furthest)
        self.ops.algorithm("Newton")

    def apply_gravity(self) -> bool:
        ops, plan = self.ops, self.plan
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system(plan["system"])
        self.use_newton()
        parts = 2 if self.careful else 1
        ops.integrator("LoadControl", 1 / parts)
        ops.analysis("Static")
        if not all(self.solve() for _ in range(parts)):
            return False
        ops.loadConst("-time", 0.0)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        for node, fraction in plan["forces"]:
            dofs = range(1, len(ops.nodeDisp(node)) + 1)
            ops.load(node, *(plan["sense"] * fraction * REFERENCE_LOAD * (dof == plan["dof"]) for dof in dofs))
        self.origin = ops.nodeDisp(plan["node"], plan["dof"])
        self.furthest = LEAP * plan["step"]
        self.use_newton()
        return True

    def move(self, distance: float, cuts: int = 5) -> bool:
        if distance != self.distance:  # a new integrator has the equations numbered again
            self.distance = distance
            self.ops.integrator(
                "DisplacementControl", self.plan["node"], self.plan["dof"], self.plan["sense"] * distance
            )
        if cuts == 0:
            return self.solve()
        return self.ops.analyze(1) == 0 or (self.move(distance / 2, cuts - 1) and self.move(distance / 2, cuts - 1))

    def record(self, states: list[State]) -> None:
        ops, plan = self.ops, self.plan
        displacement = plan["sense"] * (ops.nodeDisp(plan["node"], plan["dof"]) - self.origin)
        nodes = [ops.nodeDisp(node) for node in plan["watch"]]
        forces = [ops.eleResponse(element, "localForce") for element in plan["elements"]]
        states = pooled(states, plan["lines"]) if plan.get("lines") else states
        if self.steps and (self.lumped or self.careful):
            pairs = zip(self.steps[-1].hinges, states, strict=True)
            self.kink = len(self.steps) if any(a.yielding < LANDED <= b.yielding for a, b in pairs) else self.kink
        self.steps.append(Step(displacement, self.shear() if self.steps else 0.0, states, nodes, forces))
        self.peak = max(self.peak, self.steps[-1].shear)

    def shear(self) -> float:
        return float(REFERENCE_LOAD * self.ops.getLoadFactor(2))

    def straight_for(self, steps: list[Step]) -> float:
        """How long the next step may be, by how far the last of three left the line of the one before."""
        first, before, now = steps
        last, earlier = now.displacement - before.displacement, before.displacement - first.displacement
        forces = max(abs(state.axial) for state in now.hinges) + abs(now.shear)

        def kinked(a: float, b: float, c: float, scale: float) -> float:
            return abs((c - b) / last - (b - a) / earlier) / (scale or 1.0)

        bend = kinked(first.shear, before.shear, now.shear, abs(now.shear))
        for a, b, c in zip(first.hinges, before.hinges, now.hinges, strict=True) if self.lumped else ():
            moments = along(a, c), along(b, c), c.moment
            bend = max(bend, kinked(a.axial, b.axial, c.axial, forces), kinked(*moments, c.plastic_moment))
        return math.sqrt(self.plan["bend"] * (last + earlier) / 2 / max(bend, 1e-30))

    def longest(self) -> float:
        """Of the next step, if nothing happens in it."""
        usual, stride = self.plan["step"], self.plan["stride"]
        if self.leaps:
            return float(self.leaps * usual)
        steps = self.steps[max(self.kink, len(self.steps) - 3) :]
        if len(steps) < 2:
            return float(usual / 10 if self.careful or not self.kink else BLIND * usual)
        last = steps[-1].displacement - steps[-2].displacement
        if self.careful:
            return float(min(usual, max(3 * last, usual / 10)))
        if not self.lumped and all(state.yielding < LANDED for state in steps[-1].hinges):
            rise = max(b.yielding - a.yielding for a, b in zip(steps[-2].hinges, steps[-1].hinges, strict=True))
            return float(min(RISE * last / max(rise, 1e-30), BLIND * usual, 6 * last))
        if len(steps) < 3:
            return float(min(BLIND, stride) * usual)
        straight = min(self.straight_for(steps), math.inf if self.lumped else KNEE * steps[-1].displacement)
        return float(min(max(straight, usual), stride * usual))

    def next_distance(self) -> float:
        """The longest step, cut short so as to land on the next yield, on the limit or on zero resistance."""
        usual, distance = float(self.plan["step"]), self.longest()
        if len(self.steps) < 2:
            return distance
        before, now = self.steps[-2:]
        last = now.displacement - before.displacement
        distance = min(distance, way_to_one(last, 1 - before.shear, 1 - now.shear))
        # Fibres bend the curve smoothly, so long steps need land on their first yield only.
        each = self.careful or (not self.leaps and all(state.yielding < LANDED for state in now.hinges))
        for hinge, old, new in zip(self.hinges, before.hinges, now.hinges, strict=True):
            if self.lumped:
                if new.yielding < LANDED:
                    distance = last * hinge.steps_to_yield(old, new, distance / last)
                distance = min(distance, way_to_one(last, old.curvature_ratio, new.curvature_ratio))
                continue
            # A step that began elastic understates the rate at which the hinge now turns.
            short = SHORT_OF_LIMIT if old.yielding > WELL_YIELDED else SHORT_OF_YIELD
            measures = [(old.curvature_ratio, new.curvature_ratio, short)]
            if each and new.yielding < LANDED:
                measures.append((old.yielding, new.yielding, SHORT_OF_YIELD))
            for was, value, part in measures:
                distance = min(distance, way_to_one(last, was, value) * (1 if value > NEAR else part))
        if self.kink == len(self.steps) - 1:
            distance = min(distance, max(min(distance / BLIND, usual / 4), usual / 10))
        return max(distance, usual / 500)

    def advance(self, distance: float) -> bool:
        """One step, with each strength set for the axial force expected at its end and corrected until it fits."""
        before, now = self.steps[max(0, len(self.steps) - 2)], self.steps[-1]
        ahead = distance / (now.displacement - before.displacement) if now is not before else 0.0
        for hinge, old, new in zip(self.hinges, before.hinges, now.hinges, strict=True) if self.lumped else ():
            axial = new.axial + ahead * (new.axial - old.axial)
            # Rates change at a kink. A strong guess can be corrected, but a weak one lets the hinge turn too far.
            if self.kink == len(self.steps) - 1 and new.plastic_moment > hinge.law(axial, new.angle)[0]:
                axial = new.axial
            hinge.set_strength(axial, new.angle)
        for attempt in range(30):
            if not self.move(distance):
                return False
            if not (self.lumped or self.leaps) and distance > BLIND * self.plan["step"]:
                # The cover may have spalled on the way. Fibres keep no history, so half the step can be taken back.
                expected = now.shear + ahead * (now.shear - before.shear)
                if self.shear() < (1 - SPALLED) * expected and not self.move(-distance / 2):
                    return False
            states = [hinge.read() for hinge in self.hinges]
            if not (self.lumped and any(map(Hinge.is_stale, self.hinges, states))):
                self.record(states)
                return True
            for hinge, state in zip(self.hinges, states, strict=True):
                hinge.set_strength(state.axial, state.angle)
            # Where strength falls steeply with axial force, even the correction's own move would outrun it.
            distance = self.plan["step"] / (2000 if attempt < 10 else 50_000)
        return False

    def ending(self) -> str:
        now = self.steps[-1]
        if not all(state.in_range for state in now.hinges):
            return "range"
        if len(self.steps) > 1 and now.shear <= 1e-6 * self.peak:
            return "resistance"
        if any(state.curvature_ratio >= LIMIT_REACHED for state in now.hinges):
            return "hinge"
        return "diverged" if now.displacement > self.plan["reach"] or len(self.steps) > MAX_STEPS else ""

    def run(self) -> str:
        if not self.apply_gravity():
            return "gravity"
        self.record([hinge.read() for hinge in self.hinges])
        loaded = self.plan["forces"][0][0], self.plan["dof"]
        start = self.ops.nodeDisp(*loaded)
        while not (ending := self.ending()):
            if not self.advance(self.next_distance()):
                return "diverged"
            if len(self.steps) == 2:  # a deck on soft bearings goes many times as far as its bent
                self.furthest *= max(1.0, abs(self.ops.nodeDisp(*loaded) - start) / self.steps[1].displacement)
                self.use_newton()
        return ending


def push(ops: Any, plan: dict[str, Any]) -> tuple[str, list[Step]]:
    """Why the push ended, and its steps.

    The ends are ``hinge`` and ``resistance``, which are limits, and ``range`` (an axial force left the hinge's table),
    ``gravity`` and ``diverged``, which are not. The last step may pass its limit by a little.
    """
    pusher = Pusher(ops, plan)
    return pusher.run(), pusher.steps


def fraction_at_limit(before: Step, last: Step) -> float:
    """How far along the last step the first limit lies."""
    fractions = [
        (1 - old.curvature_ratio) / (new.curvature_ratio - old.curvature_ratio)
        for old, new in zip(before.hinges, last.hinges, strict=True)
        if new.curvature_ratio > 1
    ]
    if last.shear < 0:
        fractions.append(before.shear / (before.shear - last.shear))
    return min(fractions, default=1.0)
