"""Confinement of hollow piers and of interlocking spirals, after Priestley and his co-workers (recalled)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sections.errors import SectionError
from sections.geometry.region import Region, polygon
from sections.geometry.rings import Circle
from sections.reinforced.confinement import Confinement, arching, circular_confinement, derive_confinement
from sections.reinforced.reinforcement import Bars, Hoops
from sections.text import Text

VOID_STRAIN_LIMIT = 0.005  # at which an inner face that nothing restrains bursts inward

_GREATEST_CENTRE_SPACING = 0.75  # of interlocking cages' diameter


def has_inner_cage(outline: Region, bars: Sequence[Bars]) -> bool:
    """Whether every void has bars that are nearer to it than to the outer face."""
    at = np.concatenate([group.at for group in bars])
    return all((-hole.clearance(at) < outline.outer.clearance(at)).sum() >= 4 for hole in outline.holes)


def one_cage(core: Region, bars: Sequence[Bars], hoops: Hoops) -> Confinement | None:
    """Hoops with nothing to bear against add no strength. Their ratio, for εcu, is that of the solid section."""
    solid = derive_confinement(Region(core.outer), bars, hoops)
    return solid and replace(solid, effectiveness=0.0)


def wall_thicknesses(core: Region) -> list[float]:
    """A box's four, or the one of an even wall; none for any other shape."""
    if len(core.holes) != 1:
        return []
    void = Region(core.holes[0])
    if core.outer_shape == "rectangle" and void.area > 0.75 * void.width * void.depth and void.shape != "circle":
        return list(np.abs(np.subtract(core.bounds, void.bounds)))
    across = np.append(core.outer.clearance(void.outer.points), -void.outer.clearance(core.outer.points).max())
    return [float(across.mean())] if np.ptp(across) < 0.03 * across.mean() else []


def two_cages(core: Region, bars: Sequence[Bars], hoops: Hoops, cross_ties: float) -> Confinement | None:
    """Each wall as a long tied rectangle, with a leg on each face and cross-ties through it; the weakest governs."""
    steel_ratio = sum(group.total_area for group in bars) / core.area
    gap = max(0.0, cross_ties - min(group.diameter for group in bars))
    walls = []
    for thickness in wall_thicknesses(core):
        in_plan = max(0.0, 1 - 2 * gap**2 / (6 * cross_ties * thickness))
        effective = in_plan * arching(hoops, thickness) * arching(hoops, core.least_dimension)
        walls.append(
            Confinement(
                rho_x=2 * hoops.leg_area / (hoops.spacing * thickness),
                rho_y=hoops.leg_area / (hoops.spacing * cross_ties),
                effectiveness=effective / (1 - steel_ratio),
                hoops=hoops,
                circular=False,
            )
        )
    return min(walls, key=lambda wall: wall.effectiveness * wall.rho_s, default=None)


def interlocking_core(outline: Region, inset: float, count: int) -> Region:
    """The union of `count` circles that stand evenly along the outline's longer side, `inset` from its faces."""
    import shapely

    diameter = min(outline.width, outline.depth) - 2 * inset
    reach = np.array([outline.width, outline.depth]) / 2 - inset - diameter / 2
    apart = 2 * reach.max() / (count - 1)
    if not 0 < apart <= _GREATEST_CENTRE_SPACING * diameter:
        raise SectionError(
            Text(
                "puts the centres of cages {diameter:g} mm across {apart:g} mm apart; they interlock only up "
                "to {ratio} of that diameter"
            ).fill(diameter=diameter, apart=apart, ratio=_GREATEST_CENTRE_SPACING),
            "hoops.interlocking",
        )
    centres = np.reshape(outline.bounds, (2, 2)).mean(axis=0) + np.linspace(-1, 1, count)[:, None] * reach
    union = shapely.union_all([shapely.Polygon(Circle(diameter, (x, y)).points) for x, y in centres])
    core = polygon(shapely.get_coordinates(union))
    if outline.holes or outline.clearance(core.outer.points).min() < inset - 2e-3 * diameter:
        raise SectionError(
            Text("needs a solid outline that contains the circles and their cover"),
            "hoops.interlocking",
        )
    return core


def interlocking(core: Region, bars: Sequence[Bars], hoops: Hoops) -> Confinement:
    """That of one of the circles."""
    steel_ratio = sum(group.total_area for group in bars) / core.area
    return circular_confinement(min(core.width, core.depth), steel_ratio, hoops)
