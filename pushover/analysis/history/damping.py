"""Rayleigh damping that gives the stated ratio at the main period, with its stiffness part on members only."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pushover.model.directions import DIRECTIONS, Direction
from pushover.opensees.shaking import Masses
from pushover.opensees.statics import solve_statics
from pushover.structure.axes import RX
from pushover.structure.loads import LoadCase, NodeLoad
from pushover.structure.structure import Structure
from sections.text import Text

_SECOND = 5.0  # times the main frequency, at which members alone have that ratio again
_MOSTLY = 0.5
_LOOSE = Text("the elastic model is a mechanism")


class MainMode(NamedTuple):
    """`in_members` is their share of its strain energy; bearings and soil have the rest."""

    period: float
    in_members: float

    @property
    def weights(self) -> tuple[float, float]:
        """Of the factors on mass and on stiffness, in its damping ratio."""
        omega = 2 * math.pi / self.period
        return 1 / (2 * omega), self.in_members * omega / 2


class Damping(NamedTuple):
    on_mass: float
    on_stiffness: float
    modes: Mapping[Direction, MainMode]

    def ratio(self, direction: Direction) -> float:
        return float(np.dot(self.modes[direction].weights, self[:2]))


def main_mode(structure: Structure, masses: Masses, direction: Direction) -> MainMode:
    """By Rayleigh's quotient, on the shape that the inertia of its first deflection gives.

    Only movement along `direction` counts: on a skew bridge the other direction's mode, if softer, would take over.
    """
    axis, nodes, mass = DIRECTIONS.index(direction), list(masses), np.array(list(masses.values()))
    shape, links = np.ones((len(nodes), 1)) * np.eye(2)[axis], [k for k in structure.links if k.role != "rigid"]
    for _ in range(2):
        forces = mass * shape / np.abs(shape).max()
        case = LoadCase(
            "inertia", tuple(NodeLoad(n, (x, y, 0.0)) for n, (x, y) in zip(nodes, forces.tolist(), strict=True))
        )
        found = solve_statics(replace(structure, load_cases=(case,)), _LOOSE, nodes=nodes, links=links)
        shape = np.array([found.displacements[node][0, :2] for node in nodes]) * np.eye(2)[axis]
    work, in_links = float((forces * shape).sum()), 0.0
    for link in links:
        for spring in (spring for spring in link.springs if spring.stiffness):
            along = link.axes.vector(*np.eye(3)[(spring.dof - 1) % 3].tolist())
            in_links += (
                found.link_forces[link][0].reshape(2, 3)[int(spring.dof >= RX)] @ along
            ) ** 2 / spring.stiffness
    return MainMode(2 * math.pi * math.sqrt((mass * shape**2).sum() / work), max(0.0, 1 - float(in_links) / work))


def rayleigh(structure: Structure, masses: Masses, directions: Sequence[Direction], ratio: float) -> Damping:
    """Two directions at once both get the ratio where that is possible; else the stiffer gets less, never more.

    Under soft bearings the piers sway in quick modes of their own, which a greater stiffness part would smother.
    """
    modes = {way: main_mode(structure, masses, way) for way in directions}
    weights = np.array([mode.weights for mode in modes.values()])
    shortest = min(mode.period for mode in modes.values())
    on_stiffness = ratio * shortest / (math.pi * (1 + _SECOND))
    in_members = all(mode.in_members > _MOSTLY for mode in modes.values())
    if len(modes) == 2 and in_members and abs(np.linalg.det(weights)) > 1e-9:
        exact = float(np.linalg.solve(weights, [ratio, ratio])[1])
        on_stiffness = min(max(exact, on_stiffness), ratio * shortest / math.pi)
    return Damping(max(0.0, float(((ratio - on_stiffness * weights[:, 1]) / weights[:, 0]).min())), on_stiffness, modes)
