"""A model that moves in the vertical plane of its push, rewritten in two dimensions, where it solves faster.

The plane's own x is along the push and its y is up, so it turns about global −y or +x. Parts that lie side by side,
joined by ties alone, are laid over one another.
"""

from typing import Any, NamedTuple

import numpy as np

from pushover.opensees.driver import Command
from pushover.structure.axes import RX, RY, Vector, X, Y, Z
from sections.arrays import Floats

_DOFS = {X: {X: 1, Z: 2, RY: 3}, Y: {Y: 1, Z: 2, RX: 3}}  # by the direction of the push
_TURN = {X: -1, Y: 1}
_GLOBAL_AXES = (1.0, 0.0, 0.0, 0.0, 1.0, 0.0)
_UNCHANGED = ("uniaxialMaterial", "timeSeries", "pattern", "parameter")


class _NotPlaneError(Exception):
    pass


class _Bending(NamedTuple):
    """Whether an element bends about its local z or y; and +1 where the plane's local y is its other axis, not −1."""

    about_z: bool
    sign: float

    def across(self, y: float, z: float) -> float:
        return self.sign * (y if self.about_z else z)


class PlaneModel(NamedTuple):
    """`bendings` are those of the plan's elements."""

    commands: list[Command]
    plan: dict[str, Any]
    bendings: list[_Bending]
    along: int

    def displacements(self, found: Floats) -> Floats:
        """From (steps, nodes, 3) to the six of space."""
        whole = np.zeros((*found.shape[:2], 6))
        whole[..., [dof - 1 for dof in _DOFS[self.along]]] = found * [1, 1, _TURN[self.along]]
        return whole

    def forces(self, found: Floats) -> Floats:
        """From (steps, elements, 6) to the twelve of space."""
        whole, ends = np.zeros((*found.shape[:2], 2, 6)), found.reshape(*found.shape[:2], 2, 3)
        about_z, about_y = (np.array([[own.sign * (own.about_z == z)] for own in self.bendings]) for z in (True, False))
        whole[..., 0], whole[..., 1], whole[..., 2] = ends[..., 0], about_z * ends[..., 1], about_y * ends[..., 1]
        whole[..., 4], whole[..., 5] = -about_y * ends[..., 2], about_z * ends[..., 2]
        return whole.reshape(*found.shape[:2], 12)


class _Writer:
    """A section is written when an element needs it, since only then is its axis of bending known."""

    def __init__(self, along: int) -> None:
        self.along, self.dofs = along, _DOFS[along]
        self.commands: list[Command] = []
        self.nodes: dict[int, Vector] = {}
        self.local_z: dict[int, Vector] = {}
        self.integrations: dict[int, Command] = {}
        self.sections: dict[int, tuple[Command, list[Command]]] = {}
        self.written: dict[int, _Bending] = {}
        self.bendings: dict[int, _Bending] = {}
        self.fibres: list[Command] = []

    def turned(self, x: float, y: float, z: float) -> Vector:
        """Along the push, up, and along the axis about which the plane turns."""
        return (x, z, -y) if self.along == X else (y, z, x)

    def take(self, command: Command) -> None:
        add = self.commands.append
        match command:
            case ("fibers", *_):
                self.fibres.append(command)
            case (name, *_) if name in _UNCHANGED:
                add(command)
            case ("node", tag, x, y, z):
                self.nodes[tag] = self.turned(x, y, z)
                add(("node", tag, *self.nodes[tag][:2]))
            case ("element", "elasticBeamColumn", tag, i, j, area, modulus, _, _, about_y, about_z, axes, *release):
                own = self._bending(tag, i, j, axes)
                sizes = area, modulus, about_z if own.about_z else about_y
                add((*command[:5], *sizes, axes, *(("-release", 1) if release and own.about_z else ())))
            case ("element", "forceBeamColumn", tag, i, j, axes, integration, *_):
                own, rule = self._bending(tag, i, j, axes), self.integrations[integration]
                for section in rule[4 : 4 + rule[3]]:
                    self._section(section, own)
                self.commands += rule, command
            case ("element", "zeroLength", *_) if command[-6:] == _GLOBAL_AXES:
                count = command.index("-dir") - 6
                springs = zip(command[6 : 6 + count], command[7 + count : 7 + 2 * count], strict=True)
                if kept := {self.dofs[dof]: material for material, dof in springs if dof in self.dofs}:
                    add((*command[:6], *kept.values(), "-dir", *kept))
            case ("eleLoad", _, tag, _, _, y, z, *rest):
                add((*command[:5], self.bendings[tag].across(y, z), *rest))
            case ("load", node, *load):
                (along, up, aside), (rolling, twisting, turning) = self.turned(*load[:3]), self.turned(*load[3:])
                if aside or rolling or twisting:
                    raise _NotPlaneError
                add(("load", node, along, up, turning))
            case ("section", _, tag, *_):
                self.fibres = []
                self.sections[tag] = command, self.fibres
            case ("beamIntegration", "UserDefined", tag, *_):
                self.integrations[tag] = command
            case ("geomTransf", kind, tag, *vector):
                self.local_z[tag] = self.turned(*vector)
                add(("geomTransf", kind, tag))
            case ("fix", node, *held):
                add(("fix", node, *(held[dof - 1] for dof in self.dofs)))
            case ("equalDOF", first, second, *dofs):
                if tied := [self.dofs[dof] for dof in dofs if dof in self.dofs]:
                    add(("equalDOF", first, second, *tied))
            case ("model", *_):
                add(("model", "basic", "-ndm", 2, "-ndf", 3))
            case _:
                raise _NotPlaneError

    def _bending(self, element: int, first: int, last: int, transformation: int) -> _Bending:
        (x0, y0, z0), (x1, y1, z1), (x, y, z) = self.nodes[first], self.nodes[last], self.local_z[transformation]
        if z0 != z1 or (z and (x or y)):
            raise _NotPlaneError
        side = z or y * (x1 - x0) - x * (y1 - y0)
        self.bendings[element] = _Bending(bool(z), 1.0 if side > 0 else -1.0)
        return self.bendings[element]

    def _section(self, tag: int, own: _Bending) -> None:
        if tag in self.written:
            if self.written[tag] != own:
                raise _NotPlaneError
            return
        self.written[tag], (command, fibres) = own, self.sections[tag]
        match command[1:]:
            case ("Elastic", _, _, _, about_z, about_y, _, _):
                self.commands.append((*command[:5], about_z if own.about_z else about_y))
            case ("Aggregator", _, _, "P", about_z, "Mz", about_y, "My", _, "T"):
                self.commands.append((*command[:5], about_z if own.about_z else about_y, "Mz"))
            case ("Fiber", *_):
                self.commands.append(("section", "Fiber", tag, "-noCentroid"))
                for name, material, y, z, areas in fibres:
                    depths = [own.sign * depth for depth in (y if own.about_z else z)]
                    self.commands.append((name, material, depths, [0.0] * len(areas), areas))
            case _:
                raise _NotPlaneError


def in_plane(commands: list[Command], plan: dict[str, Any]) -> PlaneModel | None:
    """Its sections must bend in the plane alone. None where some part of it lies outside."""
    if plan["dof"] not in _DOFS:
        return None
    writer = _Writer(plan["dof"])
    try:
        for command in commands:
            writer.take(command)
    except _NotPlaneError:
        return None
    bendings = writer.bendings
    if any(hinge["plane"] != bendings[hinge["element"]].about_z for hinge in plan["hinges"]):
        return None
    hinges = [hinge | {"bending": (1, bendings[hinge["element"]].sign)} for hinge in plan["hinges"]]
    return PlaneModel(
        writer.commands, plan | {"dof": 1, "hinges": hinges}, [bendings[tag] for tag in plan["elements"]], plan["dof"]
    )
