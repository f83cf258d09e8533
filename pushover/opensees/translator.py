"""Translates a `Structure` into OpenSees commands."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from operator import truediv
from typing import Any, NamedTuple

from pushover.opensees.hinges import HingeWriter
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.integration import SamplePoint, points_over_changes, sample_points
from pushover.opensees.script import Script
from pushover.structure.axes import ALL_DOFS
from pushover.structure.loads import LineLoad, Load, NodeLoad, PointLoad
from pushover.structure.parts import SAME_STATION, Hinge, Link, Member, Node, Rigidity, Segment, Spring, Strut
from pushover.structure.structure import Structure

_WORK = 1e-2  # N mm, left unbalanced within an element; a step does millions
_SHORTEST = 50.0  # mm, of an element that need not be there
_HINGES_PER_ELEMENT = 2  # OpenSees limits an element's sections


class Element(NamedTuple):
    """The part of a member between two stations; `last` is its second node."""

    tag: int
    start: float
    end: float
    last: Node


def _changes(member: Member, start: float = -math.inf, end: float = math.inf) -> list[float]:
    """The stations between those two at which one segment gives way to the next."""
    if len(member.segments) == 1:
        return []
    stations = accumulate(segment.length for segment in member.segments[:-1])
    return [station for station in stations if start + SAME_STATION < station < end - SAME_STATION]


class Translation:
    """The model of a structure, and the tags that its parts have there.

    A member is cut into elements only where it must be. A node between its ends is left out unless something else
    meets it, a load acts on it, or it is among those `wanted`.
    """

    def __init__(self, structure: Structure, idealisation: Idealisation, wanted: Iterable[Node] = ()) -> None:
        self.script, self.idealisation = Script(), idealisation
        self.nodes: dict[Node, int] = {}
        self.hinges: dict[Hinge, dict[str, Any]] = {}
        self._hinge_writer = HingeWriter(self.script, idealisation)
        if idealisation.cyclic:
            from pushover.opensees.cyclic_hinges import CyclicHingeWriter

            self._hinge_writer = CyclicHingeWriter(self.script, idealisation)
        self._loads = [load for case in structure.load_cases for load in case.loads]
        self._needed = {node for node, count in Counter(structure.connections).items() if count > 1}
        self._needed.update(wanted, (load.node for load in self._loads if isinstance(load, NodeLoad)))
        hinges: defaultdict[Member, list[Hinge]] = defaultdict(list)
        for hinge in sorted(structure.hinges, key=lambda hinge: hinge.station) if idealisation.has_hinges else ():
            hinges[hinge.member].append(hinge)
        self.elements = {member: self._member(member, hinges.pop(member, [])) for member in structure.members}
        if hinges:
            raise ValueError(f"{next(iter(hinges)).name} has a hinge, but is no member of the structure")
        if structure.links:
            self.script.remark("Links")
        self.links = {link: self._link(link) for link in structure.links}
        for strut in structure.struts:
            self._strut(strut)
        self.script.remark("Restraints and ties")
        for node, dofs in structure.fixed_dofs.items():
            self.script.add("fix", self._node(node), *(int(dof in dofs) for dof in ALL_DOFS))
        for tie in structure.ties:
            self.script.add("equalDOF", *map(self._node, tie.nodes), *tie.dofs)

    def add_pattern(self, loads: Sequence[Load], *series: Any) -> None:
        """The loads of one case, under a time series of that kind and with those arguments."""
        tag = self.script.define("timeSeries", *series)
        self.script.add("pattern", "Plain", tag, tag)
        lines: defaultdict[Member, list[LineLoad]] = defaultdict(list)
        for load in loads:
            if isinstance(load, NodeLoad):
                self.script.add("load", self.nodes[load.node], *load.force, *load.moment)
            elif isinstance(load, PointLoad):
                self._point_load(load)
            else:
                lines[load.member].append(load)
        for member, own in lines.items():
            for element in self.elements[member]:
                self._line_load(member, element, own)

    def stations(self, member: Member) -> tuple[float, ...]:
        """Of its elements' ends."""
        return 0.0, *(element.end for element in self.elements[member])

    def _node(self, node: Node) -> int:
        if node not in self.nodes:
            self.nodes[node] = self.script.tag("node")
            self.script.add("node", self.nodes[node], *node.position)
        return self.nodes[node]

    def _cuts(self, member: Member, hinges: Sequence[Hinge]) -> list[tuple[float, Node]]:
        """The ends of a member's elements, in order."""
        if len(member.nodes) == 2 and len(member.segments) == 1 and not hinges:
            return [(0.0, member.nodes[0]), (member.length, member.nodes[1])]
        kept = [member.nodes[0], *(node for node in member.nodes[1:-1] if node in self._needed), member.nodes[-1]]
        cuts = {member.station(node): node for node in kept}

        def cut(station: float) -> None:
            if all(abs(station - other) > SAME_STATION for other in cuts):
                cuts[station] = Node(member.point(station))

        # Uncracked fibres, less the elastic length that they replace, would leave a short element no flexibility.
        fibres = hinges if self.idealisation.kind == "fibre" and len(member.segments) > 1 else ()
        cramped = [hinge for hinge in fibres if member.segment_at(hinge.station).length < 3 * hinge.length]
        # One beside those shares their element, so that it too finds a length to replace.
        cramped += [
            hinge
            for hinge in fibres
            if hinge not in cramped
            and any(abs(hinge.station - other.station) < other.length + hinge.length / 2 for other in cramped)
        ]
        bounds = [hinge.station + side * hinge.length for hinge in cramped for side in (-1, 1)]
        for station in (*_changes(member), *bounds):
            if not any(abs(station - hinge.station) < hinge.length - SAME_STATION for hinge in cramped):
                room = min(abs(station - other) for other in cuts) > _SHORTEST and 0 < station < member.length
                if room or station not in bounds:
                    cut(station)
        for load in self._loads if hinges else ():
            # A force-based element's few sections would miss the kink in its moments.
            if isinstance(load, PointLoad) and load.member is member:
                cut(load.station)
        for start, end in pairwise(sorted(cuts)) if len(hinges) > _HINGES_PER_ELEMENT else ():
            own = [hinge.station for hinge in hinges if start - SAME_STATION <= hinge.station <= end + SAME_STATION]
            for index in range(_HINGES_PER_ELEMENT, len(own), _HINGES_PER_ELEMENT):
                cut((own[index - 1] + own[index]) / 2)
        return sorted(cuts.items())

    def _member(self, member: Member, hinges: Sequence[Hinge]) -> list[Element]:
        script, elements = self.script, list[Element]()
        script.remark(member.name[:1].upper() + member.name[1:])
        kind = "PDelta" if self.idealisation.has_p_delta(member) else "Linear"
        transformation = script.shared("geomTransf", kind, *member.local_z)
        for (start, first), (end, last) in pairwise(self._cuts(member, hinges)):
            nodes, segment = (self._node(first), self._node(last)), member.segment_at((start + end) / 2)
            own = [h for h in hinges if h not in self.hinges and h.station <= end + SAME_STATION]
            if own or (hinges and _changes(member, start, end)):
                tag = self._hinged(nodes, transformation, member, start, end, own)
            else:
                rigidity = self.idealisation.rigidity(segment)
                # With E = G = 1 the section's properties are its rigidities.
                sizes = rigidity.axial, 1.0, 1.0, rigidity.torsion, rigidity.about_y, rigidity.about_z
                release = ("-releasez", 1) if member.pinned_start and not elements else ()
                tag = script.define("element", "elasticBeamColumn", *nodes, *sizes, transformation, *release)
            elements.append(Element(tag, start, end, last))
        return elements

    def _in_series(self, member: Member, start: float, end: float) -> Rigidity:
        pieces = list(pairwise([start, *_changes(member, start, end), end]))
        rigidities = [self.idealisation.rigidity(member.segment_at((low + high) / 2)) for low, high in pieces]
        shares = [(high - low) / (end - start) for low, high in pieces]
        return Rigidity(*(1 / sum(map(truediv, shares, values)) for values in zip(*rigidities, strict=True)))

    def _hinged(
        self, nodes: tuple[int, int], transformation: int, member: Member, start: float, end: float, own: list[Hinge]
    ) -> int:
        script, writer, changes = self.script, self._hinge_writer, _changes(member, start, end)
        points = (points_over_changes if changes else sample_points)(start, end, own)
        pairs = [(point, member.segment_at(point.station if changes else (start + end) / 2)) for point in points]

        def elastic(point: SamplePoint, segment: Segment) -> int:
            rigidity = self.idealisation.rigidity(segment)
            if changes and point.cell:
                rigidity = self._in_series(member, *point.cell)
            sizes = 1.0, rigidity.axial, rigidity.about_z, rigidity.about_y, 1.0, rigidity.torsion
            return script.shared("section", "Elastic", *sizes)

        sections = [writer.section(point.hinge, one) if point.hinge else elastic(point, one) for point, one in pairs]
        places = [(point.station - start) / (end - start) for point in points]
        weights = [point.weight / (end - start) for point in points]
        integration = script.define("beamIntegration", "UserDefined", len(points), *sections, *places, *weights)
        tag = script.define("element", "forceBeamColumn", *nodes, transformation, integration, "-iter", 30, _WORK)
        for number, (point, segment) in enumerate(pairs, 1):
            if point.hinge:
                self.hinges[point.hinge] = writer.describe(point.hinge, segment, tag, number)
        return tag

    def _law(self, spring: Spring) -> tuple[Any, ...]:
        if spring.curve and self.idealisation.has_hinges:
            moves, forces = zip(*((-y, -p) for y, p in spring.curve[::-1]), *spring.curve, strict=True)
            return "ElasticMultiLinear", 0.0, "-strain", *moves, "-stress", *forces
        return "Elastic", spring.gross or spring.stiffness if self.idealisation.kind == "gross" else spring.stiffness

    def _link(self, link: Link) -> int:
        nodes, dofs = [self._node(node) for node in link.nodes], [spring.dof for spring in link.springs]
        if self.idealisation.cyclic:
            from pushover.opensees.cyclic_links import write_link
            from pushover.structure.link_laws import NonlinearLink

            if isinstance(link, NonlinearLink):
                return write_link(self.script, link, nodes)
        materials = [self.script.shared("uniaxialMaterial", *self._law(spring)) for spring in link.springs]
        axes = (*link.axes.vector(1, 0), *link.axes.vector(0, 1))
        return self.script.define("element", "zeroLength", *nodes, "-mat", *materials, "-dir", *dofs, "-orient", *axes)

    def _strut(self, strut: Strut) -> None:
        nodes = [self._node(node) for node in strut.nodes]
        material = self.script.shared("uniaxialMaterial", "Elastic", strut.stiffness)
        self.script.define("element", "Truss", *nodes, math.dist(*(node.position for node in strut.nodes)), material)

    def _point_load(self, load: PointLoad) -> None:
        element = next(own for own in self.elements[load.member] if load.station <= own.end + SAME_STATION)
        x, y, z = (-load.force * axis[2] for axis in load.member.axes)
        place = min((load.station - element.start) / (element.end - element.start), 1.0)
        self.script.add("eleLoad", "-ele", element.tag, "-type", "-beamPoint", y, z, place, x)

    def _line_load(self, member: Member, element: Element, loads: Sequence[LineLoad]) -> None:
        """Spread evenly over the element."""
        tag, start, end, last = element
        weight = sum(load.intensity * max(0.0, min(end, load.end) - max(start, load.start)) for load in loads)
        x, y, z = (-weight / (end - start) * axis[2] for axis in member.axes)
        self.script.add("eleLoad", "-ele", tag, "-type", "-beamUniform", y, z, x)
        if x and self.idealisation.has_p_delta(member):
            # P-Δ sees only the force at the element's end. This pair, which cancels, shows it the mean force.
            half = x * (end - start) / 2
            self.script.add("eleLoad", "-ele", tag, "-type", "-beamPoint", 0.0, 0.0, 1.0, -half)
            self.script.add("load", self.nodes[last], *(half * part for part in member.axes[0]), 0.0, 0.0, 0.0)
