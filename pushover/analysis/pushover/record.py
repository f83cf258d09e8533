"""A bent's push as its columns see it: every step's shape, forces and hinge states."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from pushover.analysis.part_forces import part_forces
from pushover.analysis.pushover.history import HingeResponse, Limit, PushHistory
from pushover.analysis.pushover.shapes import POINTS, deflection
from pushover.analysis.pushover.sites import HingeSite
from pushover.model.analysis import HingeModel
from pushover.model.bent import Bent
from pushover.model.frame import Part, storeys
from pushover.structure.axes import X
from pushover.structure.bent import BentStructure
from pushover.structure.parts import Hinge, Member
from pushover.structure.structure import Responses
from sections.arrays import Floats, frozen

_SHAPE_POINTS = _T = np.linspace(0, 1, 7)
# Hermite's cubics, for the lower end and the upper one.
_OF_SWAY = np.array([(1 + 2 * _T) * (1 - _T) ** 2, _T * _T * (3 - 2 * _T)])
_OF_SLOPE = np.array([_T * (1 - _T) ** 2, _T * _T * (_T - 1)])


@dataclass(frozen=True, eq=False, kw_only=True)
class HingeHistory(HingeResponse, HingeSite):
    """A hinge's place, and its state at each step."""

    @property
    def usage(self) -> Floats:
        """The released name of `curvature_ratio`."""
        return self.curvature_ratio

    def rows(self, displacements: Sequence[float]) -> list[dict[str, Any]]:
        columns = (
            self.axial / 1e3,
            self.moment / 1e6,
            self.plastic_moment / 1e6,
            self.plastic_rotation,
            self.curvature_ratio,
        )
        return [
            {
                **self.place(),
                "state": self.state(step, displacements[step]),
                "axial_kN": axial,
                "moment_kNm": moment,
                "mp_kNm": strength,
                "plastic_rotation_rad": rotation,
                "usage": curvature_ratio,
            }
            for step, (axial, moment, strength, rotation, curvature_ratio) in enumerate(
                np.column_stack(columns).tolist()
            )
        ]


@dataclass(frozen=True, eq=False, kw_only=True)
class PushoverResult:
    """One method in one sense. Displacements count from the gravity state, positive along the push.

    Attributes:
        axial: At each column's base, (steps, columns).
        end_moments: At each column's base and top, positive where they resist the push, (steps, columns, 2).
        column_shear: Those moments over the column's height, (steps, columns).
        shape: Points up each column from its base to the cap, (steps, columns, points, 2): sway and rise.
        levels: The heights of those points above the column tops, (columns, points).
        support_sway: The part of each column's sway that comes from its foundation, (steps, columns).
        governing: The hinge that ended the push; None where P-Δ did.
        part_forces: As the function of that name gives them, for each of the bent's `traced_parts`.
        footings: On piles, the axial force, and the shear and the moment along the push, (steps, footings, 3).
        beam_shape: Points along each span of the tie beams, (steps, spans, points, 2): sway and rise.
        beam_points: The x and the level of those points, (spans, points, 2).
    """

    method: HingeModel
    sense: int
    displacement: Floats
    base_shear: Floats
    axial: Floats
    end_moments: Floats
    column_shear: Floats
    shape: Floats
    levels: Floats
    support_sway: Floats
    hinges: tuple[HingeHistory, ...]
    governing: HingeHistory | None
    limited_by: Limit
    part_forces: Mapping[Part, Floats] = field(default_factory=dict)
    footings: Floats = field(default_factory=lambda: np.zeros((0, 0, 3)))
    beam_shape: Floats = field(default_factory=lambda: np.zeros((0, 0, POINTS, 2)))
    beam_points: Floats = field(default_factory=lambda: np.zeros((0, POINTS, 2)))

    @property
    def capacity(self) -> float:
        return float(self.displacement[-1])

    @property
    def hinge_order(self) -> list[HingeHistory]:
        formed = [hinge for hinge in self.hinges if hinge.yield_displacement is not None]
        return sorted(formed, key=lambda hinge: round(hinge.yield_displacement or 0.0, 6))

    @cached_property
    def yield_displacement(self) -> float | None:
        """At which the first hinge forms."""
        return next((hinge.yield_displacement for hinge in self.hinge_order), None)

    @property
    def strength_loss(self) -> float:
        return float(1 - self.base_shear[-1] / self.base_shear.max())

    def hinge_length(self, bent: Bent) -> float:
        """Lp of the hinge that governs; among a plain bent's columns, the least."""
        if self.governing and not (bent.is_plain and self.governing.member == "column"):
            return self.governing.length
        return min(hinge.length for hinge in self.hinges if hinge.member == "column")

    def at(self, displacement: float, values: Floats) -> Floats:
        """A record's values at a displacement; past the capacity, those at it."""
        places = self.displacement.tolist()
        after = bisect_left(places, displacement, 1, len(places) - 1)
        start, end = places[after - 1 : after + 1]
        fraction = min((displacement - start) / (end - start), 1.0) if end > start else 1.0
        return np.asarray(values[after - 1] + fraction * (values[after] - values[after - 1]))

    def curve_rows(self) -> list[dict[str, float]]:
        pairs = zip(self.displacement.tolist(), self.base_shear.tolist(), strict=True)
        return [{"displacement_mm": displacement, "base_shear_kN": shear / 1e3} for displacement, shear in pairs]

    def step_rows(self) -> list[dict[str, Any]]:
        displacements = self.displacement.tolist()
        hinges = [hinge.rows(displacements) for hinge in self.hinges]
        sways = self.shape[..., 0].round(4).tolist()
        return [{"sway_mm": sway, "hinges": [own[step] for own in hinges]} for step, sway in enumerate(sways)]


def bent_view(
    history: PushHistory,
    bent: Bent,
    built: BentStructure,
    places: Mapping[Hinge, HingeSite],
    method: HingeModel,
    sense: int,
    dof: int,
    angle: float,
) -> PushoverResult:
    """The push was along the global `dof`, which is at `angle` to the bent."""
    found = {hinge: HingeHistory(**vars(history.hinges[hinge]), **vars(place)) for hinge, place in places.items()}
    hinges, responses = tuple(found.values()), history.responses
    watched = [(c.nodes[0], c.nodes[-1], joint) for c, joint in zip(built.columns, built.joints, strict=True)]
    nodes = np.array([[responses.displacements[node] for node in own] for own in watched]).transpose(2, 0, 1, 3)
    nodes = nodes - nodes[0]
    sway, rise = sense * nodes[..., dof - 1], nodes[..., 2]
    slope = sense * (nodes[..., 4] if dof == X else -nodes[..., 3])
    if bent.is_plain:
        shape, levels = _plain_shapes(bent, hinges, sway, rise, slope)
    else:
        heading = angle + 90 * (1 - sense)
        each = [
            _traced_shape(bent, built, i, found, responses, heading, sway[:, i], rise[:, i])
            for i in range(bent.columns)
        ]
        shape, levels = np.stack([own for own, _ in each], axis=1), np.array([own for _, own in each])
    forces = np.stack([responses.end_forces[column] for column in built.columns], axis=1)
    heights = np.array([column.height for column in bent.members])
    # A base that turns under a cap that does not is no rigid tilt: the top of the column still takes the whole drift.
    tilt = np.minimum(slope[..., 0], slope[..., 2].clip(min=0.0))
    along = np.radians(angle)
    resisting = forces[..., 4] * np.cos(along) - forces[..., 5] * np.sin(along)
    shears = _base_shears(bent, built, responses, along) if bent.tie_beams else resisting.sum(axis=-1) / heights
    result = PushoverResult(
        method=method,
        sense=sense,
        displacement=history.displacement,
        base_shear=history.base_shear,
        axial=frozen(forces[..., 0, 0]),
        end_moments=frozen(sense * resisting),
        column_shear=frozen(sense * shears),
        shape=frozen(shape),
        levels=frozen(levels),
        support_sway=frozen(sway[..., 0] + (tilt * (heights + bent.cap_half_depth) if bent.base == "fixed" else 0.0)),
        hinges=hinges,
        governing=found[history.governing] if history.governing else None,
        limited_by=history.limited_by,
        part_forces={part: frozen(part_forces(part, built, responses)) for part in bent.traced_parts},
    )
    if built.footings:
        heads, (x, y) = np.stack([one.forces(responses) for one in built.footings], 1), (np.sin(along), np.cos(along))
        swaying = sense * (x * heads[..., [1, 3]] + y * heads[..., [2, 4]])
        result = replace(result, footings=frozen(np.concatenate([heads[..., :1], swaying], axis=-1)))
    return _with_beams(result, bent, built, found, responses, dof) if bent.tie_beams else result


def _base_shears(bent: Bent, built: BentStructure, responses: Responses, angle: float) -> Floats:
    """Of the lowest storeys, (steps, columns): a tie beam breaks the line of a column's moments."""
    shears = []
    for column, member in zip(bent.members, built.columns, strict=True):
        along, storey = responses.along[member], next(storeys(column, bent.joints(column)))
        change, height = along.at(storey.start) - along.at(storey.end), storey.length
        shears.append((change[:, 4] * np.cos(angle) - change[:, 5] * np.sin(angle)) / height)
    return np.column_stack(shears)


def _bending(
    member: Member, hinges: Mapping[Hinge, HingeHistory], responses: Responses, angle: float, ends: Floats
) -> Floats:
    kinks = [
        (own.station, own.plastic_rotation * np.cos(np.radians(own.angle - angle)))
        for hinge, own in hinges.items()
        if hinge.member is member
    ]
    return deflection(member, responses.along[member], angle, kinks, ends)


def _traced_shape(
    bent: Bent,
    built: BentStructure,
    index: int,
    hinges: Mapping[Hinge, HingeHistory],
    responses: Responses,
    angle: float,
    sway: Floats,
    rise: Floats,
) -> tuple[Floats, Floats]:
    """As `_plain_shapes`, for one column with any number of hinges."""
    height, up = bent.members[index].height, np.linspace(0, 1, POINTS)
    across = np.column_stack([_bending(built.columns[index], hinges, responses, angle, sway[:, :2]), sway[:, 2]])
    lift = np.column_stack([rise[:, :1] * (1 - up) + rise[:, 1:2] * up, rise[:, 1]])
    return np.stack([across, lift], axis=-1), np.append(height * (up - 1), bent.cap_half_depth)


def _with_beams(
    result: PushoverResult,
    bent: Bent,
    built: BentStructure,
    hinges: Mapping[Hinge, HingeHistory],
    responses: Responses,
    dof: int,
) -> PushoverResult:
    shapes, points, share = [], [], np.linspace(0, 1, POINTS)
    for span, member in built.beams.items():
        ends = np.stack([responses.displacements[node] for node in member.nodes], axis=1)
        ends = ends - ends[0]
        sway = result.sense * ends[..., dof - 1] @ np.array([1 - share, share])
        shapes.append(np.stack([sway, _bending(member, hinges, responses, 0.0, ends[..., 2])], axis=-1))
        level = bent.tie_beams[span.number - 1].level - max(column.height for column in bent.members)
        points.append([(bent.members[span.column - 1].x + part * member.length, level) for part in share])
    return replace(result, beam_shape=frozen(np.stack(shapes, axis=1)), beam_points=frozen(points))


def _plain_shapes(
    bent: Bent, hinges: Sequence[HingeHistory], sway: Floats, rise: Floats, slope: Floats
) -> tuple[Floats, Floats]:
    """Straight from each end to its hinge, kinked there, and a cubic between.

    The arrays are (steps, columns, base/top/joint). The results are a `PushoverResult`'s `shape` and `levels`.
    """
    offsets, kinks = np.zeros((bent.columns, 2)), np.zeros((*sway.shape[:2], 2))
    for hinge in (hinge for hinge in hinges if hinge.part):
        place = hinge.column - 1, int(hinge.end == "top")
        offsets[place], kinks[:, *place] = hinge.offset, hinge.plastic_rotation
    heights = np.array([[column.height] for column in bent.members])
    spans = heights - offsets[:, :1] - offsets[:, 1:]
    levels = np.zeros((bent.columns, len(_SHAPE_POINTS) + 3))
    levels[:, :1], levels[:, -1] = -heights, bent.cap_half_depth
    levels[:, 1:-2] = offsets[:, :1] - heights + spans * _SHAPE_POINTS
    moved, turned = sway[..., :2] + slope[..., :2] * offsets * [1, -1], (slope[..., :2] + kinks) * spans
    up, shape = np.minimum(1 + levels / heights, 1.0), np.empty((len(sway), *levels.shape, 2))
    shape[..., 0] = np.concatenate([sway[..., :1], moved @ _OF_SWAY + turned @ _OF_SLOPE, sway[..., 1:]], axis=-1)
    shape[..., 1] = rise[..., :1] * (1 - up) + rise[..., 1:2] * up
    return shape, levels
