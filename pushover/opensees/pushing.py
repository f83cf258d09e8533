"""The model and the plan with which the driver pushes a structure."""

import pickle
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from pushover.opensees import client
from pushover.opensees.driver import Command, State, Step, fraction_at_limit
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.plane import in_plane
from pushover.opensees.script import Script
from pushover.opensees.translator import Translation
from pushover.structure.loads import DEAD
from pushover.structure.parts import Hinge, Member, Node, YieldLaw
from pushover.structure.structure import Structure
from sections.arrays import Floats

# ProfileSPD needs symmetry only: it takes the negative pivots of P-Δ, and is several times as fast on piles.
_QUICK = {"stride": 20, "system": "ProfileSPD"}
_CAREFUL = {"stride": 1, "system": "BandGeneral"}
_LEAPING = {"leaps": 14}
_BEND = 6e-3  # so that a force read between two steps errs by under 0.1%
_BEND_OF_CROSS_CHECK = 5e-2
_STRIDE_OF_CROSS_CHECK = 6


class PushControl(NamedTuple):
    """A lateral force of fixed pattern, under control of one node's displacement.

    Attributes:
        dof: The global axis along which both act; `sense` is +1 or −1.
        forces: The nodes that take the force, each with its relative weight.
        step: The usual displacement step; the push gives up at `reach`.
        nodes: Those whose displacements are recorded.
        members: Those whose end forces are recorded, besides the members that have hinges.
        traced: Those whose forces are recorded all along.
        is_cross_check: Whether only its events count, and the curve between them is merely drawn.
        limit_only: Whether nothing is read from the push but its limit.
    """

    node: Node
    dof: int
    sense: int
    forces: Sequence[tuple[Node, float]]
    step: float
    reach: float
    nodes: Sequence[Node] = ()
    members: Sequence[Member] = ()
    traced: Sequence[Member] = ()
    is_cross_check: bool = False
    limit_only: bool = False


class Push(NamedTuple):
    """What `driver.push` gives, as arrays with a row for each step. `moves` and `forces` are in space."""

    ending: str
    displacement: Floats
    shear: Floats
    states: Floats
    moves: Floats
    forces: Floats

    @property
    def length(self) -> int:
        """The count of its steps."""
        return len(self.displacement)

    def state(self, name: str) -> Floats:
        """One field of `State`, (steps, hinges)."""
        return self.states[..., State._fields.index(name)]

    def step(self, index: int) -> Step:
        """Without its nodes and elements."""
        hinges = list(map(State._make, self.states[index].tolist()))
        return Step(float(self.displacement[index]), float(self.shear[index]), hinges, [], [])

    @property
    def last_fraction(self) -> float:
        """How far along the last step the limit lies."""
        return fraction_at_limit(self.step(-2), self.step(-1))

    @property
    def limit(self) -> float:
        before, last = self.displacement[-2:].tolist()
        return float(before + self.last_fraction * (last - before))

    def ending_as(self, other: "Push") -> "Push":
        """With the last two steps of another push along the same curve."""
        kept = int((self.displacement < other.displacement[-2]).sum())
        arrays = (np.concatenate([own[:kept], end[-2:]]) for own, end in zip(self[1:], other[1:], strict=True))
        return Push(other.ending, *arrays)

    def diverged_at(self, step: int) -> "Push":
        return Push("diverged", *(own[:step] for own in self[1:]))


class PushModel(NamedTuple):
    """`ends` has the places in each step's forces of a member's first and last element, and `hosts` of each hinge's."""

    script: Script
    plan: dict[str, Any]
    hinges: tuple[Hinge, ...]
    ends: dict[Member, tuple[int, int]]
    hosts: list[int]
    traced: dict[Member, tuple[tuple[float, ...], list[int]]]  # the stations and the places of its elements
    is_mirrored: bool = False

    def run(self, divisor: float = 1.0, careful: bool = False, leaping: bool = False) -> Push:
        """With the step divided. A `careful` push takes every step, in three dimensions, and its solver pivots.

        Fibres keep no history, so a `leaping` push of them finds the same limit in a few steps, though no curve.
        """
        plan = (
            self.plan | {"step": self.plan["step"] / divisor} | (_CAREFUL if careful else _LEAPING if leaping else {})
        )
        commands, laws = self.script.commands, frozenset(hinge.law for hinge in self.hinges)
        return _pushed(_Job(pickle.dumps((commands, plan)), laws, self.is_mirrored and not careful, commands, plan))


@dataclass(frozen=True)
class _Job:
    pickled: bytes
    laws: frozenset[YieldLaw]
    may_be_plane: bool
    commands: list[Command] = field(compare=False)
    plan: dict[str, Any] = field(compare=False)


@lru_cache(maxsize=32)
def _pushed(job: _Job) -> Push:
    """Like bents of one project share their laws and make the same job, so they are pushed once."""
    plane = in_plane(job.commands, job.plan) if job.may_be_plane else None
    ending, count, numbers = client.run(plane.commands, plane.plan) if plane else client.run(job.commands, job.plan)
    dofs, start, arrays = 3 if plane else 6, 2, []
    shapes = [
        (len(job.plan[name]), width)
        for name, width in (("hinges", len(State._fields)), ("watch", dofs), ("elements", 2 * dofs))
    ]
    table = np.frombuffer(numbers).reshape(count, start + sum(rows * width for rows, width in shapes))
    for rows, width in shapes:
        arrays.append(table[:, start : start + rows * width].reshape(count, rows, width))
        start += rows * width
    states, moves, forces = arrays
    if plane and count:
        moves, forces = plane.displacements(moves), plane.forces(forces)
    return Push(ending, table[:, 0], table[:, 1], states, moves, forces)


def _lines(hinges: Sequence[Hinge]) -> list[list[tuple[int, float]]]:
    """The places and lengths of the hinges of each member that has several, in order along it."""
    lines: dict[Member, list[tuple[int, float]]] = {}
    for index, hinge in sorted(enumerate(hinges), key=lambda pair: (pair[1].under is None, pair[1].station)):
        lines.setdefault(hinge.under or hinge.member, []).append((index, hinge.length))
    return [line for line in lines.values() if len(line) > 1]


@lru_cache(maxsize=1)
def _loaded(structure: Structure, idealisation: Idealisation, wanted: tuple[Node, ...]) -> Translation:
    """The pushes in the two senses share it."""
    model = Translation(structure, idealisation, wanted)
    model.script.remark("Gravity")
    model.add_pattern(structure.loads(DEAD), "Linear")
    return model


def push_model(structure: Structure, idealisation: Idealisation, control: PushControl) -> PushModel:
    """The structure under its dead load, ready to be pushed."""
    if not (structure.hinges and idealisation.has_hinges):
        raise ValueError("a push ends at a hinge's limit, so it needs hinges")
    model = _loaded(structure, idealisation, (control.node, *control.nodes, *(node for node, _ in control.forces)))
    hinges = [model.hinges[hinge] for hinge in structure.hinges]
    members = (*control.members, *(hinge.member for hinge in structure.hinges))
    ends = {member: (model.elements[member][0].tag, model.elements[member][-1].tag) for member in members}
    along = {member: [element.tag for element in model.elements[member]] for member in control.traced}
    elements = sorted(
        {tag for tags in (*ends.values(), *along.values()) for tag in tags} | {h["element"] for h in hinges}
    )
    total = sum(weight for _, weight in control.forces)
    plan: dict[str, Any] = {
        "node": model.nodes[control.node],
        "dof": control.dof,
        "sense": control.sense,
        "forces": [(model.nodes[node], weight / total) for node, weight in control.forces],
        "step": control.step,
        **_QUICK,
        "bend": _BEND_OF_CROSS_CHECK if control.is_cross_check else _BEND,
        "reach": control.reach,
        "watch": [model.nodes[node] for node in control.nodes],
        "elements": elements,
        "hinges": hinges,
        "lines": _lines(structure.hinges),
    }
    if idealisation.kind == "fibre":
        # No event foretells where the cover spalls, which matters if forces will be read from this curve.
        plan["stride"] = min(plan["stride"], _STRIDE_OF_CROSS_CHECK if control.is_cross_check else 1)
    elif any(spring.curve for link in structure.links for spring in link.springs):
        plan["stride"] = 1  # nor where the soil softens
    places = {member: (elements.index(first), elements.index(last)) for member, (first, last) in ends.items()}
    traced = {member: (model.stations(member), list(map(elements.index, tags))) for member, tags in along.items()}
    hosts = [elements.index(hinge["element"]) for hinge in hinges]
    return PushModel(model.script, plan, structure.hinges, places, hosts, traced, idealisation.mirrored)
