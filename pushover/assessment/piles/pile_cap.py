"""The forces in a rigid pile cap, over its whole width. Its steel is not known, so its resistances must be given."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from codes.base.check import Check
from codes.base.units import Kind
from pushover.analysis.design_forces import DesignForces
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.piles.forces import PileForces
from pushover.assessment.piles.loads import on_pile_cap, weight_above_ground, with_own_inertia
from pushover.model.caps.statics import Loading, Point, Strip
from pushover.model.pile import PileCap, PileGroup
from pushover.structure.piling import Piling
from sections.text import Text

_TITLES: dict[str, tuple[Text, Kind]] = {
    "pile_cap_moment": (Text("Pile cap flexure"), "moment"),
    "pile_cap_shear": (Text("Pile cap shear"), "force"),
    "pile_cap_punching": (Text("Pile cap punching"), "force"),
}


def _loading(sway: DirectionAssessment, piling: Piling, group: PileGroup, half: float, forces: DesignForces) -> Loading:
    """About its mid-depth. Under a rigid cap the rows share the piles' moment equally."""
    axis, sense, lever = sway.axis, forces.sense, piling.cap_depth / 2
    head, weight = (
        with_own_inertia(sway, piling, on_pile_cap(sway, piling, forces))[0],
        weight_above_ground(sway, piling)[0],
    )
    columns = zip(sway.bent.members, forces.axial, forces.base_moment, forces.shear, strict=True)
    points = [Point(column.x * (axis == 0), n, sense * (m + v * lever)) for column, n, m, v in columns]
    rotation, rows = piling.by_row(axis, head).rotation, group.offsets(axis)
    bending = (head.moment - rotation * piling.rocking(axis) - head.shear * lever) / len(rows)
    mean, swing = (sum(forces.axial) + weight) / len(rows), rotation * piling.axial_stiffness * group.counts[1 - axis]
    points += [Point(x, -mean - sense * swing * x, -sense * bending) for x in rows]
    return Loading(tuple(points), (Strip(-half, half, weight / (2 * half)),))


def blank_pile_cap_checks(sway: DirectionAssessment) -> list[Check]:
    return [sway.blank(name, title, "protection", kind) for name, (title, kind) in _TITLES.items()]


def pile_cap_checks(
    sway: DirectionAssessment, piling: Piling, group: PileGroup, cap: PileCap, cases: Sequence[PileForces]
) -> Iterator[Check]:
    """At the columns' faces and the rows of piles. Raises `SoilFailure`."""
    half, columns = (cap.length if sway.axis else cap.width) / 2, sway.bent.members
    depth = min(column.section.outline.depth for column in columns)
    faces = [(-depth / 2, depth / 2)] if sway.axis else [column.faces_of(column.section) for column in columns]
    places = [x for x in group.offsets(sway.axis) if not any(left < x < right for left, right in faces)]
    loadings = [_loading(sway, piling, group, half, forces) for forces in sway.forces]
    cuts = [one.cut(x, side) for one in loadings for x in (*places, *sum(faces, ())) for side in (-1, 1)]
    pressing = [force for one in cases for force in one.axial] + [force for one in sway.forces for force in one.axial]
    demands = max(abs(cut.moment) for cut in cuts), max(abs(cut.shear) for cut in cuts), max(map(abs, pressing))
    for blank, demand in zip(blank_pile_cap_checks(sway), demands, strict=True):
        given = getattr(sway.bent.resistance, name := blank.name)
        check = replace(blank, demand=demand, capacity=given)
        yield replace(check, note=sway.forces_note) if given else replace(check, missing=f"resistance.{name}")
