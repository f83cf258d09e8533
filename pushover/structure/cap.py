"""A cap: a member for each span between its columns, and the loads on it. Statics stands for its overhangs."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from pushover.model.cap import CapPiece
from pushover.model.caps.statics import Loading, Point
from pushover.structure.axes import GLOBAL, UP, Placement
from pushover.structure.loads import LineLoad, Load, NodeLoad, PointLoad
from pushover.structure.parts import Member, Node, Restraint, Segment
from pushover.structure.structure import Structure


class CapStructure(NamedTuple):
    """`joints` are on the cap's axis over each column, at `positions` along the placement's x."""

    joints: tuple[Node, ...]
    positions: tuple[float, ...]
    spans: tuple[Member, ...]
    placement: Placement

    def fixed(self, *dofs: int) -> Structure:
        return Structure(restraints=tuple(Restraint(joint, dofs) for joint in self.joints))

    def loads(self, loading: Loading) -> tuple[Load, ...]:
        first, last = self.positions[0], self.positions[-1]
        loads: list[Load] = [
            self._on_joint(self.joints[0], loading.resultant(first, end=first)),
            self._on_joint(self.joints[-1], loading.resultant(last, start=last)),
        ]
        for span, (left, right) in zip(self.spans, pairwise(self.positions), strict=True):
            loads += self._on_span(span, left, right, loading)
        return tuple(load for load in loads if not isinstance(load, NodeLoad) or any(load.force + load.moment))

    def _on_joint(self, joint: Node, point: Point) -> NodeLoad:
        return NodeLoad(joint, (0.0, 0.0, -point.down), self.placement.vector(point.torque, point.couple))

    def _on_span(self, span: Member, left: float, right: float, loading: Loading) -> Iterator[Load]:
        for start, end, intensity in loading.strips:
            if intensity and start < right and end > left:
                yield LineLoad(span, max(start, left) - left, min(end, right) - left, intensity)
        for point in loading.points:
            if point.x == right:
                yield self._on_joint(span.nodes[-1], point)
            elif left < point.x < right:
                if point.couple:
                    raise ValueError("a couple can act on a cap only over a column, or on an overhang")
                yield PointLoad(span, point.x - left, point.down)
                # Exact, since a span's GJ is uniform.
                fraction = (point.x - left) / (right - left)
                for joint, part in ((span.nodes[0], 1 - fraction), (span.nodes[-1], fraction)):
                    yield self._on_joint(joint, Point(point.x, torque=part * point.torque))


def build_cap(
    joints: Sequence[Node],
    positions: Sequence[float],
    segments: Callable[[int], Sequence[Segment]],
    placement: Placement = GLOBAL,
) -> CapStructure:
    """`segments` gives those of each span, counted from 0."""
    spans = tuple(
        Member(f"cap, span {index + 1}", "cap", ends, tuple(segments(index)), UP)
        for index, ends in enumerate(pairwise(joints))
    )
    return CapStructure(tuple(joints), tuple(positions), spans, placement)


def section_changes(pieces: Sequence[CapPiece], start: float, end: float, shortest: float) -> list[float]:
    """From `start` to `end`, with no step below `shortest`, which would spoil the equations."""
    positions = [start]
    for piece in pieces:
        if positions[-1] + shortest < piece.end < end - shortest:
            positions.append(piece.end)
    return [*positions, end]


def mean_section(pieces: Sequence[CapPiece], start: float, end: float) -> tuple[float, float]:
    """The mean area, and the inertia that has the same flexibility, over a length of cap."""
    parts = [((min(end, piece.end) - max(start, piece.start)) / (end - start), piece) for piece in pieces]
    parts = [(fraction, piece) for fraction, piece in parts if fraction > 0]
    area = sum(fraction * piece.area for fraction, piece in parts)
    return area, 1 / sum(fraction / piece.inertia for fraction, piece in parts)
