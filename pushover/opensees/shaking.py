"""The model and the plan with which the shaker shakes a structure."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from pushover.opensees.driver import Command
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.translator import Translation
from pushover.structure.axes import X
from pushover.structure.link_laws import Loop, NonlinearLink
from pushover.structure.loads import DEAD
from pushover.structure.parts import Hinge, Link, Member, Node
from pushover.structure.structure import ForcesAlong, Responses, Structure
from sections.arrays import Floats

Masses = Mapping[Node, tuple[float, float]]

_UNDAMPED = ("offset", "yoke")  # they are rigid, so their damping would cost time and do nothing
_TOLERANCE = 1e-2  # N mm for each tonne
_STEPS_IN_BLOW = 14  # to the period of the masses beside a gap, on its stiffness
_FINEST = 2e-4  # s


class Watched(NamedTuple):
    """The parts that one block of gauges reads."""

    nodes: Sequence[Node] = ()
    members: Sequence[Member] = ()
    links: Sequence[Link] = ()
    traced: Sequence[Member] = ()


class _Row(dict[Command, int]):
    """Questions, each after its count of numbers, with the place at which its answer starts among them all."""

    width = 0

    def place(self, size: int, *question: Any) -> int:
        if (key := (size, *question)) not in self:
            self[key], self.width = self.width, self.width + size
        return self[key]


class ShakeModel:
    """A structure under its dead load, with its masses, to which gauges are then added."""

    def __init__(self, structure: Structure, idealisation: Idealisation, masses: Masses) -> None:
        self.structure, self.masses = structure, masses
        self.model = Translation(structure, idealisation, masses)
        self.script = self.model.script
        self.script.remark("Masses")
        for node, mass in masses.items():
            self.script.add("mass", self.model.nodes[node], *mass, 0.0, 0.0, 0.0, 0.0)
        self.script.remark("Gravity")
        self.model.add_pattern(structure.loads(DEAD), "Linear")
        self._asked, self._recorded = _Row(), _Row()  # for the shaker to steer by, and for the gauges
        self._blocks: list[tuple[list[int], list[list[float]]]] = []

    def place_of(self, node: Node) -> int:
        """In the shaker's row."""
        return self._asked.place(6, "nodeDisp", self.model.nodes[node])

    def unit_responses(self, watched: Watched) -> tuple[list[int], Responses]:
        """Places in the readings, and responses with one case for each: 1 there, and 0 at the others.

        So whatever is linear in the responses comes out as the matrix of its gauges.
        """
        elements, record = self.model.elements, self._recorded.place
        tags = [elements[member][end].tag for member in watched.members for end in (0, -1)]
        tags += [element.tag for member in watched.traced for element in elements[member]]
        starts: dict[object, tuple[int, int]] = {}
        starts |= {node: (record(6, self.model.nodes[node], "disp"), 6) for node in watched.nodes}
        starts |= {tag: (record(12, tag, "localForce"), 12) for tag in tags}
        starts |= {link: (record(12, self.model.links[link], "force") + 6, 6) for link in watched.links}
        places = np.array([place for start, size in starts.values() for place in range(start, start + size)])
        unit = {key: 1.0 * (places[:, None] == np.arange(start, start + size)) for key, (start, size) in starts.items()}

        def ends(member: Member) -> Floats:
            return np.stack([unit[elements[member][0].tag][:, :6], unit[elements[member][-1].tag][:, 6:]], axis=1)

        def along(member: Member) -> ForcesAlong:
            return ForcesAlong(self.model.stations(member), np.stack([unit[own.tag] for own in elements[member]], 1))

        return places.tolist(), Responses(
            {node: unit[node] for node in watched.nodes},
            {member: ends(member) for member in watched.members},
            {link: unit[link] for link in watched.links},
            {member: along(member) for member in watched.traced},
        )

    def add_gauges(self, places: list[int], matrix: Floats) -> int:
        """`matrix` is (gauges, places). Returns the number of the first."""
        first, used = sum(len(rows) for _, rows in self._blocks), matrix.any(axis=0)
        self._blocks.append((np.array(places)[used].tolist(), matrix[:, used].tolist()))
        return first

    def _contacts(self) -> Iterator[tuple[float, float, list[tuple[int, float]]]]:
        for link in (link for link in self.structure.links if isinstance(link, NonlinearLink)):
            for spring, law in zip(link.springs, link.laws, strict=True):
                if law is None or isinstance(law, Loop):
                    continue
                axis = link.axes.vector(*((1, 0) if spring.dof == X else (0, 1)))[:2]
                mass = min((max(self.masses[node]) for node in link.nodes if node in self.masses), default=math.inf)
                terms = [
                    (self.place_of(node) + index, sign * part)
                    for node, sign in zip(link.nodes, (1, -1), strict=True)
                    for index, part in enumerate(axis)
                    if part
                ]
                yield law.gap, max(2 * math.pi * math.sqrt(mass / law.stiffness) / _STEPS_IN_BLOW, _FINEST), terms

    def _section(self, hinge: Hinge) -> tuple[int, str, int]:
        data = self.model.hinges[hinge]
        return data["element"], "section", data["point"]

    def _followed(self, hinge: Hinge) -> dict[str, Any]:
        place = self._asked.place(4, "eleResponse", *self._section(hinge), "force")
        return {**self.model.hinges[hinge]["follow"], "place": place}

    def _gauge(self, hinge: Hinge, group: int) -> dict[str, Any]:
        asked = {"place": "force", "strains": "deformation"}
        places = {key: self._recorded.place(4, *self._section(hinge), what) for key, what in asked.items()}
        return self.model.hinges[hinge] | places | {"length": hinge.length, "group": group, "follow": None}

    def plan(
        self,
        groups: Mapping[Hinge, int],
        collapses: Sequence[tuple[Node, float]],
        in_series: Iterable[tuple[Hinge, Hinge, int]] = (),
    ) -> dict[str, Any]:
        """All that does not depend on the record or the damping. Of each group of hinges, the worst's loop is kept.

        The first hinge of each `in_series` also counts the second's plastic rotation: under Mx for 0, and My for 1.
        """
        numbers = {hinge: number for number, hinge in enumerate(groups)}
        beside = {hinge: (numbers[other], axis) for hinge, other, axis in in_series}
        damped = (own for member, own in self.model.elements.items() if member.role not in _UNDAMPED)
        return {
            "damped": [element.tag for own in damped for element in own],
            "tolerance": _TOLERANCE * max(map(max, self.masses.values())),
            "strengths": [self._followed(hinge) for hinge, data in self.model.hinges.items() if "follow" in data],
            "contacts": list(self._contacts()),
            "collapses": [(self.place_of(node), limit) for node, limit in collapses],
            "hinges": [self._gauge(hinge, group) | {"beside": beside.get(hinge)} for hinge, group in groups.items()],
            "gauges": self._blocks,
            "recorded": list(self._recorded),
            "queries": [question[1:] for question in self._asked],
        }
