"""The model and the plan with which the driver pushes a structure."""

import pickle
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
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
        limit_only: Whether nothing is read from that cross-check but its limit.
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
    """What `driver.push` gives; and its steps' hinges, nodes and elements as arrays, the last two in space."""

    ending: str
    steps: list[Step]
    states: Floats
    moves: Floats
    forces: Floats

    @property
    def limit(self) -> float:
        before, last = self.steps[-2:]
        return before.displacement + fraction_at_limit(before, last) * (last.displacement - before.displacement)

    def ending_as(self, other: "Push") -> "Push":
        """With the last two steps of another push along the same curve."""
        kept = sum(step.displacement < other.steps[-2].displacement for step in self.steps)
        arrays = (np.concatenate([own[:kept], end[-2:]]) for own, end in zip(self[2:], other[2:], strict=True))
        return Push(other.ending, self.steps[:kept] + other.steps[-2:], *arrays)

    def diverged_at(self, step: int) -> "Push":
        return Push("diverged", self.steps[:step], self.states[:step], self.moves[:step], self.forces[:step])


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
    ending, steps = client.run(plane.commands, plane.plan) if plane else client.run(job.commands, job.plan)
    dofs = 3 if plane else 6
    moves, forces = _array([step.nodes for step in steps], dofs), _array([step.forces for step in steps], 2 * dofs)
    if plane and steps:
        moves, forces = plane.displacements(moves), plane.forces(forces)
    return Push(ending, steps, _array([step.hinges for step in steps], len(State._fields)), moves, forces)


def _array(rows: Sequence[Sequence[Sequence[float]]], width: int) -> Floats:
    numbers = np.fromiter(chain.from_iterable(chain.from_iterable(rows)), float)
    return numbers.reshape(len(rows), len(rows[0]) if rows else 0, width)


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
