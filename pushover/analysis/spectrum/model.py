"""The response of a bridge, or of a lone bent, to a unit force at each point of mass.

Every method of analysis is then a weighted sum of those responses. Global x runs across the bridge, and y along it.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from pushover.analysis.bending import Bowed, moments_along
from pushover.analysis.gravity import AnalysisContext, LoadedColumn, cracked_properties
from pushover.analysis.part_forces import part_forces
from pushover.analysis.spectrum.deck_bending import moments_in_plan
from pushover.analysis.spectrum.flexibility import GROUND, Coupling, Flexibility, Indices
from pushover.analysis.spectrum.supports import SupportStiffness, side_by_side
from pushover.model.bent import Bent
from pushover.model.bridge import Bridge
from pushover.model.directions import DIRECTIONS
from pushover.model.frame import Part
from pushover.opensees.statics import solve_statics
from pushover.structure.axes import ALL_DOFS, X, Y
from pushover.structure.bridge import BridgeStructure, Portion, Support, build_bridge, build_lone_bent
from pushover.structure.loads import LoadCase, NodeLoad
from pushover.structure.parts import Link, Node, Restraint, Spring
from pushover.structure.structure import Responses, Structure
from sections.arrays import Floats
from sections.text import Text

_UNIT_FORCES = {X: (1.0, 0.0, 0.0), Y: (0.0, 1.0, 0.0)}
_PROP = 1e5  # N/mm; it steadies a portion while that is solved alone, and is then taken away
_MECHANISM = Text("the elastic model is a mechanism")


@dataclass(frozen=True, eq=False)
class GravityState:
    """A bent under its dead load, and the stiffness of each of its rows of bearings."""

    bent: Bent
    columns: tuple[LoadedColumn, ...]
    rows: tuple[SupportStiffness, ...]

    @property
    def bearings(self) -> SupportStiffness:
        """Of all its rows together."""
        return side_by_side(self.rows)


class RowInfluence(NamedTuple):
    """Across and along the bridge, (2, forces): the force on a row, its movement, and that of the deck over it.

    Attributes:
        places: The numbers of the two unit forces on the deck there; `GROUND` where it is kept still.
    """

    force: Floats
    slip: Floats
    deck: Floats
    places: tuple[int, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class SupportInfluence:
    """A support's responses. An abutment has no columns.

    Attributes:
        felt: Those of the forces that `Flexibility.carry` gives over which the last axis of each response runs.
        sway: At mid-depth of the cap, in the bent's own x and y, (columns, 2, forces).
        forces: P, Vx, Vy, My and Mx at each column's base and top, (columns, 2, 5, forces).
        parts: The same at both ends of each of the bent's `traced_parts`, (2, 5, forces).
        bending: The moments along each of its `bowing` lengths, (stations, forces).
        footings: As `Footing.forces` gives them, (footings, 5, forces).
        seat: The numbers of the two unit forces just under the bearings.
        contact: What joins the decks' ends, or the deck and its abutment, when a gap there is shut.
    """

    felt: Indices
    sway: Floats
    forces: Floats
    parts: Mapping[Part, Floats]
    bending: Mapping[Bowed, Floats]
    footings: Floats
    rows: tuple[RowInfluence, ...]
    seat: tuple[int, ...]
    contact: Coupling | None


@dataclass(frozen=True, eq=False, kw_only=True)
class Influence:
    """One entry for each unit force.

    Attributes:
        points: Where it acts, (forces, 3).
        axis: 0 for x and 1 for y.
        deck_mass: The part of `mass` that is the superstructure's.
        grounded: 1 where an abutment keeps that mass still.
        permanent: The forces with which bents on pinned bases lean on the deck; None where none does.
        behind_keys: The stiffness of each abutment that gives way once its shear keys engage, by place.
        plan_moments: Along each unit of a bridge, under the forces on its own portion, (stations, forces).
    """

    flexibility: Flexibility
    points: Floats
    axis: Floats
    mass: Floats
    deck_mass: Floats
    grounded: Floats
    supports: tuple[SupportInfluence, ...]
    permanent: Floats | None = None
    behind_keys: Mapping[int, float] = field(default_factory=dict)
    plan_moments: tuple[Floats, ...] = ()


class _Solved(NamedTuple):
    """A portion under a unit force at each of the `loaded`."""

    loaded: list[tuple[Node, int]]
    responses: Responses


def _solve(portion: Portion, bridge: BridgeStructure, propped: Collection[Node], cracked: bool) -> _Solved:
    structure, supports = portion.structure, [bridge.supports[place] for place in portion.places]
    on_bents = [node for support in supports if support.bent for node in (*support.bent.joints, support.seat)]
    nodes = list(dict.fromkeys([*portion.deck_nodes, *(node for node in structure.nodes if any(node.mass)), *on_bents]))
    loaded = [(node, dof) for node in nodes for dof in (X, Y) if dof not in structure.fixed_dofs.get(node, ())]
    cases = tuple(
        LoadCase(f"unit force {number}", (NodeLoad(node, _UNIT_FORCES[dof]),))
        for number, (node, dof) in enumerate(loaded, 1)
    )
    for node in (node for node in nodes if node in propped):
        ground = Node(node.position)
        prop = Link("rigid", (ground, node), (Spring(X, _PROP), Spring(Y, _PROP)))
        structure += Structure(links=(prop,), restraints=(Restraint(ground, ALL_DOFS),))
    responses = solve_statics(
        replace(structure, load_cases=cases),
        _MECHANISM,
        cracked=cracked,
        nodes=nodes,
        members=[member for support in supports if support.bent for member in support.bent.recorded],
        traced=[member for support in supports if support.bent for member in support.bent.shaken],
        links=[link for support in supports if len(support.rows) == 1 for link in support.links],
    )
    return _Solved(loaded, responses)


def _influence(bridge: BridgeStructure, cracked: bool, grounded: Collection[tuple[Node, int]] = ()) -> Influence:
    joints = [support for support in bridge.supports if len(support.rows) > 1]
    propped = dict.fromkeys(node for one in joints for node in (one.seat, *(row.deck for row in one.rows)))
    solved = [_solve(portion, bridge, propped, cracked) for portion in bridge.portions]
    loaded = [place for one in solved for place in one.loaded]
    numbers = {place: number for number, place in enumerate(loaded)}
    springs = [(link, spring) for link in bridge.couplings for spring in link.springs]
    couplings = [
        Coupling(numbers[link.nodes[0], one.dof], numbers[link.nodes[1], one.dof], one.stiffness)
        for link, one in springs
    ]
    couplings += [Coupling(GROUND, numbers[node, dof], -_PROP) for node in propped for dof in (X, Y)]
    numbers_of: dict[tuple[Node | Link, int], int] = {
        **numbers,  # type: ignore[dict-item]
        **{(link, spring.dof): number for number, (link, spring) in enumerate(springs, len(loaded))},
    }
    own = (np.array([one.responses.displacements[node][:, dof - 1] for node, dof in one.loaded]) for one in solved)
    influences = {
        # A transition pier's rows move with the units on each side of it.
        place: _support_influence(
            bridge.supports[place],
            solved[index],
            () if portion.deck_nodes else solved[index - 1 : index + 2 : 2],
            numbers_of,
        )
        for index, portion in enumerate(bridge.portions)
        for place in portion.places
    }
    mass = np.array([node.mass[dof - 1] for node, dof in loaded])
    deck = set(chain.from_iterable(portion.deck_nodes for portion in bridge.portions))
    return Influence(
        flexibility=Flexibility(tuple(own), tuple(couplings)),
        points=np.array([node.position for node, _ in loaded]),
        axis=np.array([dof - 1 for _, dof in loaded]),
        mass=mass,
        deck_mass=mass * [node in deck for node, _ in loaded],
        grounded=np.array([float(place in grounded) for place in loaded]),
        supports=tuple(influences[place] for place in range(len(bridge.supports))),
        plan_moments=tuple(
            moments_in_plan(deck, solved[2 * unit].responses.displacements) for unit, deck in enumerate(bridge.decks)
        ),
    )


def _support_influence(
    support: Support, own: _Solved, beside: Sequence[_Solved], numbers: Mapping[tuple[Node | Link, int], int]
) -> SupportInfluence:
    responses, bent = own.responses, support.bent
    felt: list[tuple[Node | Link, int]] = [place for one in (own, *beside) for place in one.loaded]
    felt += [(link, spring.dof) for link in support.links if beside for spring in link.springs]

    def padded(values: Floats, start: int = 0) -> Floats:
        if not beside:
            return values
        whole = np.zeros((*values.shape[:-1], len(felt)))
        whole[..., start : start + values.shape[-1]] = values
        return whole

    def moves(node: Node) -> Floats:
        start = 0
        for one in (own, *beside):
            if node in one.responses.displacements:
                return padded(one.responses.displacements[node].T[:2], start)
            start += len(one.loaded)
        return np.zeros((2, len(felt)))  # the ground

    def force(link: Link) -> Floats:
        if beside:
            return np.array([[float(place == (link, dof)) for place in felt] for dof in (X, Y)])
        return responses.link_forces[link].T[:2]

    sway, forces, parts = [], [], {}
    if bent:
        turn = np.array([bent.cap.placement.vector(1, 0)[:2], bent.cap.placement.vector(0, 1)[:2]])
        sway = [turn @ moves(joint) for joint in bent.joints]
        forces = [padded(responses.end_forces[one].transpose(1, 2, 0)[:, [0, 1, 2, 5, 4]]) for one in bent.columns]
        parts = {part: padded(part_forces(part, bent, responses).transpose(1, 2, 0)) for part in bent.parts}
    still, seat = np.zeros((2, len(felt))), moves(support.seat)
    ends = [GROUND, *(numbers.get((row.deck, Y), GROUND) for row in support.rows)][-2:]
    return SupportInfluence(
        felt=np.array([numbers[place] for place in felt]),
        sway=np.array(sway).reshape(-1, 2, len(felt)),
        forces=np.array(forces).reshape(-1, 2, 5, len(felt)),
        parts=parts,
        bending={one: padded(moments_along(one, bent, responses)) for one in bent.bowing} if bent else {},
        footings=np.reshape(
            [padded(one.forces(responses).T) for one in bent.footings] if bent else [], (-1, 5, len(felt))
        ),
        rows=tuple(
            RowInfluence(
                sum(map(force, row.links), still),
                moves(row.deck) - seat,
                moves(row.deck),
                tuple(numbers.get((row.deck, dof), GROUND) for dof in (X, Y)),
            )
            for row in support.rows
        ),
        seat=tuple(numbers[support.seat, dof] for dof in (X, Y) if (support.seat, dof) in numbers),
        contact=Coupling(ends[0], ends[1], support.rigid) if beside or not bent else None,
    )


def resists_alone(state: GravityState) -> tuple[bool, bool]:
    """Whether a bent could resist the inertia of its own part of the deck, across the bridge and along it."""
    across, along = (not state.bent.is_mechanism(way) and state.bearings.along(way) > 0 for way in DIRECTIONS)
    return across, along


def lone_influence(state: GravityState, context: AnalysisContext) -> Callable[[bool], Influence]:
    """For cracked columns or gross ones, from the one structure. The deck's unit forces come first."""
    properties = cracked_properties(state.bent, state.columns, context)
    return partial(_influence, build_lone_bent(properties, state.bearings.stiffness, state.columns[0].fixity))


def bridge_influence(
    bridge: Bridge,
    bents: Sequence[GravityState],
    springs: Sequence[Sequence[SupportStiffness]],
    context: AnalysisContext,
    cracked: bool,
) -> Influence:
    """`springs` has one for each of the bridge's `rows`. The supports that result are by place too."""
    properties = [cracked_properties(state.bent, state.columns, context) for state in bents]
    bearings = [[row.stiffness for row in rows] for rows in springs]
    built = build_bridge(bridge, properties, bearings, context.analysis.unit_weight)
    grounded = {
        (built.supports[end].rows[0].deck, dof)
        for end in (0, -1)
        for dof in (X, Y)
        if bearings[end][0][dof - 1] == math.inf
    }
    model = _influence(built, cracked, grounded)
    permanent = np.zeros(len(model.mass))
    for state, support, own in zip(bents, built.supports[1:], model.supports[1:], strict=False):
        if support.bent and (force := state.bent.leaning_force):
            permanent[list(own.seat)] = support.bent.cap.placement.vector(0, force)[:2]
    behind = {place: give for place in (0, bridge.last) if (give := springs[place][0].behind_keys) < math.inf}
    return replace(model, permanent=permanent if permanent.any() else None, behind_keys=behind)
