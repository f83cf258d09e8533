"""A bent: its columns on their foundations, its cap, its masses and its dead load."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from codes.base.units import GRAVITY
from pushover.core.names import column_name
from pushover.model.bent import Bent, Column
from pushover.model.caps.statics import Loading, Point, self_weight
from pushover.model.directions import DIRECTIONS
from pushover.model.frame import ClearLength, Part
from pushover.structure.axes import GLOBAL, Placement
from pushover.structure.cap import CapStructure, build_cap, mean_section, section_changes
from pushover.structure.foundation import build_foundation
from pushover.structure.frame import beam_volume_at, build_span, column_segments, mass_stations
from pushover.structure.loads import DEAD, LineLoad, LoadCase, NodeLoad
from pushover.structure.parts import Member, Node, Rigidity, Segment
from pushover.structure.rigidity import RELEASED, rigid_beside
from pushover.structure.structure import Structure
from sections import Section

if TYPE_CHECKING:
    from pushover.structure.pile import Footing
    from pushover.structure.piling import Piling

_SHORTEST = 0.01  # of a span of the cap


class BentProperties(NamedTuple):
    """A bent, with what its project and its dead load settle about it.

    Attributes:
        cracked: Each column's EI for Mx and for My.
        unit_weight: Of columns and cap; zero for none.
        cap_factor: On the cap's gross stiffness, unless the cap has its own.
        mass_height: Of the deck's centre of mass above the cap.
        upper: As `cracked`, for the sections above the lowest, by the column's number.
        beams: The cracked EI of each tie beam's section.
    """

    bent: Bent
    cracked: Sequence[tuple[float, float]]
    unit_weight: float
    cap_factor: float
    mass_height: float
    upper: Mapping[int, Mapping[Section, tuple[float, float]]] = MappingProxyType({})
    beams: Mapping[Section, float] = MappingProxyType({})
    piling: "Piling | None" = None


class BentStructure(NamedTuple):
    """`columns` run upward, with their local y and z along the bent's x and y."""

    structure: Structure
    columns: tuple[Member, ...]
    cap: CapStructure
    beams: Mapping[ClearLength, Member] = MappingProxyType({})
    parts: tuple[Part, ...] = ()
    footings: tuple["Footing", ...] = ()
    bowing: tuple[tuple[ClearLength, int], ...] = ()  # each with the axis of its sway

    @property
    def recorded(self) -> tuple[Member, ...]:
        """The members whose end forces are needed."""
        return *self.columns, *(member for footing in self.footings for member in (footing.buried, footing.head))

    def member_of(self, clear: ClearLength) -> Member:
        return self.beams[clear] if clear.member == "tie_beam" else self.columns[clear.column - 1]

    @property
    def traced(self) -> tuple[Member, ...]:
        """The members whose forces are needed all along: none in a plain bent."""
        return (*self.columns, *self.beams.values()) if self.parts else ()

    @property
    def shaken(self) -> tuple[Member, ...]:
        """The same under an earthquake, whose inertia bends a tall plain column too."""
        return self.traced or (self.columns if self.bowing else ())

    @property
    def joints(self) -> tuple[Node, ...]:
        """At mid-depth of the cap; the column tops themselves where it has no depth."""
        return self.cap.joints

    def joints_fixed(self, *dofs: int) -> Structure:
        return self.cap.fixed(*dofs)

    def without_cap(self, carried: Sequence[float]) -> Structure:
        """With the force that each column `carried` at its top in place of the cap and its load."""
        loads = self.structure.loads(DEAD)
        weights = (load for load in loads if isinstance(load, LineLoad) and load.member in self.columns)
        # A span's torsion is released, so each joint keeps its own moment about the cap's axis.
        tipping = (
            NodeLoad(load.node, (0.0, 0.0, 0.0), (load.moment[0], 0.0, 0.0))
            for load in loads
            if isinstance(load, NodeLoad) and load.moment[0]
        )
        on_top = (NodeLoad(joint, (0.0, 0.0, -force)) for joint, force in zip(self.joints, carried, strict=True))
        members = tuple(member for member in self.structure.members if member not in self.cap.spans)
        return replace(self.structure, members=members, load_cases=(LoadCase(DEAD, (*weights, *tipping, *on_top)),))


def cap_dead_load(bent: Bent, unit_weight: float) -> Loading:
    places = bent.girders or [column.x for column in bent.members]
    points = tuple(Point(x, bent.dead_load / len(places)) for x in places)
    return Loading(points) + self_weight(bent.cap_pieces, unit_weight)


def _column(properties: BentProperties, column: Column, placement: Placement) -> tuple[Structure, Node]:
    """The column, then its foundation and the rigid offset up to its joint; and that joint."""
    bent, unit_weight, stations = properties.bent, properties.unit_weight, mass_stations(properties.bent, column)
    shares = [(low + high) / 2 for low, high in pairwise([0.0, *stations, column.height])] + [column.height]
    beams = {joint.low and joint.axis: beam_volume_at(bent, column, joint.tie_beam) for joint in bent.joints(column)}
    *volumes, at_top = (column.volume_between(low, high) for low, high in pairwise(shares))

    def node(level: float, volume: float = 0.0) -> Node:
        mass = unit_weight * volume / GRAVITY
        return Node(placement.point(column.x, 0, level), (mass, mass))

    joint = node(bent.cap_half_depth, at_top + bent.cap_volume / bent.columns)
    base, top = node(-column.height, beams.get(0.0, 0.0)), node(0.0) if bent.cap_half_depth else joint
    inner = (node(s - column.height, own + beams.get(s, 0.0)) for s, own in zip(stations, volumes, strict=True))
    cracked = {column.section: properties.cracked[column.number - 1], **properties.upper.get(column.number, {})}
    segments, local_z = tuple(column_segments(bent, column, cracked)), placement.vector(0, 1)
    member = Member(column_name(column.number), "column", (base, *inner, top), segments, local_z)
    own_weight = (LineLoad(member, p.start, p.end, unit_weight * p.section.outline.area) for p in column.pieces)
    structure = Structure(members=(member,), load_cases=(LoadCase(DEAD, tuple(own_weight) if unit_weight else ()),))
    if properties.piling is None:
        structure += build_foundation(bent, column, base, placement)
    if top is not joint:
        offset = Member.prismatic(f"joint {column.number}", "offset", (top, joint), rigid_beside(bent), local_z)
        structure += Structure(members=(offset,))
    return structure, joint


def _cap_segments(properties: BentProperties, span: int, stiff_in_plan: bool) -> list[Segment]:
    """Rigid within each column's width, and free to twist."""
    bent = properties.bent
    left, right = bent.members[span : span + 2]
    twist = RELEASED * min(column.section.concrete.Ec * column.section.outline.ix for column in bent.members)
    rigid = rigid_beside(bent, 0.0 if bent.cap else bent.members[-1].x - bent.members[0].x)
    rigid = rigid._replace(torsion=twist, about_z=rigid.about_z if stiff_in_plan else twist)
    if bent.cap is None:
        return [Segment(right.x - left.x, rigid)]
    modulus = (bent.cap.concrete or bent.members[0].section.concrete).Ec
    factor = bent.cap.stiffness_factor or properties.cap_factor
    segments = [Segment(left.faces[1] - left.x, rigid)]
    changes = section_changes(bent.cap_pieces, left.faces[1], right.faces[0], _SHORTEST * (right.x - left.x))
    for start, end in pairwise(changes):
        area, inertia = mean_section(bent.cap_pieces, start, end)
        segments.append(
            Segment(end - start, Rigidity(modulus * area, twist, factor * modulus * inertia, rigid.about_z))
        )
    return [*segments, Segment(right.x - right.faces[0], rigid)]


def _tie_beams(properties: BentProperties, columns: Sequence[Member]) -> tuple[Structure, dict[ClearLength, Member]]:
    bent, beams, weights, posts, nodes = properties.bent, {}, [], [], {}
    for column, member in zip(bent.members, columns, strict=True):
        for joint in bent.joints(column):
            node = member.nodes[1 + mass_stations(bent, column).index(joint.axis) if joint.low else 0]
            if joint.axis and not joint.low:
                # On a post from the base, since a node so low would cut through the column's hinge along the bridge.
                post = node, Node(member.point(joint.axis))
                posts.append(
                    Member.prismatic(f"base joint {column.number}", "offset", post, rigid_beside(bent), member.local_z)
                )
                node = post[1]
            nodes[column.number, joint.tie_beam] = node
    for span in bent.spans:
        ends = [nodes[span.column + side, span.number] for side in (0, 1)]
        beams[span] = build_span(bent, span, ends, properties.beams.__getitem__)
        if weight := properties.unit_weight * span.pieces[0].section.outline.area:
            weights.append(LineLoad(beams[span], span.start, span.end, weight))
    return Structure(members=(*beams.values(), *posts), load_cases=(LoadCase(DEAD, tuple(weights)),)), beams


def build_bent(properties: BentProperties, placement: Placement = GLOBAL, stiff_in_plan: bool = True) -> BentStructure:
    """With the column tops at the placement's level.

    Args:
        stiff_in_plan: Whether the cap makes the columns sway together along the bridge; else the deck must.
    """
    return _built(_Request(properties, placement, stiff_in_plan))


class _Request(NamedTuple):
    properties: BentProperties
    placement: Placement
    stiff_in_plan: bool

    def __hash__(self) -> int:
        return hash((id(self.properties.bent), *self.properties.cracked))


@lru_cache(maxsize=4)
def _built(request: _Request) -> BentStructure:
    """One bent's gravity analysis, its pushes and its cap's forces all start from the same structure."""
    properties, placement, stiff_in_plan = request
    bent = properties.bent
    parts, joints = zip(*(_column(properties, column, placement) for column in bent.members), strict=True)
    positions = [column.x for column in bent.members]
    cap = build_cap(joints, positions, lambda span: _cap_segments(properties, span, stiff_in_plan), placement)
    tipping = placement.vector(-bent.dead_moment / bent.columns, 0)
    eccentric = tuple(NodeLoad(joint, (0.0, 0.0, 0.0), tipping) for joint in joints if bent.dead_moment)
    dead = LoadCase(DEAD, cap.loads(cap_dead_load(bent, properties.unit_weight)) + eccentric)
    structure = sum(parts, Structure()) + Structure(members=cap.spans, load_cases=(dead,))
    columns = tuple(part.members[0] for part in parts)
    tied, beams = _tie_beams(properties, columns)
    bowing = tuple((clear, axis) for axis, way in enumerate(DIRECTIONS) for clear in bent.bowing(way))
    built = BentStructure(structure + tied, columns, cap, beams, bent.traced_parts, bowing=bowing)
    if properties.piling is None:
        return built
    from pushover.structure.pile import build_piles

    piles, footings = build_piles(properties.piling, [c.nodes[0] for c in columns], placement, properties.unit_weight)
    return built._replace(structure=built.structure + piles, footings=footings)
