"""An area of concrete: one outer curve and any holes."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike

from sections.arrays import Floats, frozen
from sections.errors import SectionError, require_positive
from sections.geometry.rings import Circle, Polygon, Ring, coordinates
from sections.text import Text

if TYPE_CHECKING:
    import shapely

_NEEDS = {
    "outline": Text("must not cross itself"),
    "holes": Text("must lie apart, inside the outline"),
}
# As Shapely words them.
_FAULTS: dict[str, Text] = {
    fault: fault
    for fault in (
        Text("self-intersection"),
        Text("ring self-intersection"),
        Text("hole lies outside shell"),
        Text("holes are nested"),
        Text("interior is disconnected"),
    )
}


@dataclass(frozen=True, eq=False)
class Region:
    """An outline with its holes, in mm. Second moments are about its own centroid."""

    outer: Ring
    holes: tuple[Ring, ...] = ()

    def __post_init__(self) -> None:
        if self.holes or not (isinstance(self.outer, Circle) or self.outer.is_convex):
            self._refuse_crossings()

    def _refuse_crossings(self) -> None:
        import shapely

        for key, shape in (("outline", shapely.Polygon(self.outer.points)), ("holes", self.to_shapely())):
            if not shape.is_valid:
                fault, _, place = shapely.is_valid_reason(shape).rstrip("]").partition("[")
                where = coordinates([float(value) for value in place.split()])
                reason = Text("{need}: {fault} at {where} mm")
                raise SectionError(
                    reason.fill(need=_NEEDS[key], fault=_FAULTS.get(fault.lower(), fault.lower()), where=where), key
                )

    def signed_rings(self) -> Iterator[tuple[float, Ring]]:
        """Each curve with +1 if it adds area and −1 if it takes area away."""
        yield 1.0, self.outer
        for hole in self.holes:
            yield -1.0, hole

    @cached_property
    def _properties(self) -> tuple[float, ...]:
        if isinstance(self.outer, Circle) and not self.holes:
            area, radius = math.pi * self.outer.diameter**2 / 4, self.outer.diameter / 2
            return area, *map(float, self.outer.centre), radius**2 / 4 * area, radius**2 / 4 * area, 0.0
        # Measured from a point of the outline, so that a far-off origin costs no digits.
        origin = np.array(self.outer.centre) if isinstance(self.outer, Circle) else self.outer.points.mean(axis=0)
        integrals = self.outer.integrals(origin)
        for hole in self.holes:
            integrals = integrals - hole.integrals(origin)
        (area, sx, sy, xx, yy, xy), (x0, y0) = integrals.tolist(), origin.tolist()
        x, y = sx / area, sy / area
        return area, x + x0, y + y0, yy - area * y * y, xx - area * x * x, xy - area * x * y

    @property
    def area(self) -> float:
        return self._properties[0]

    @cached_property
    def centroid(self) -> Floats:
        return frozen(self._properties[1:3])

    @property
    def ix(self) -> float:
        """∫ y² dA, which resists a longitudinal push."""
        return self._properties[3]

    @property
    def iy(self) -> float:
        """∫ x² dA, which resists a transverse push."""
        return self._properties[4]

    @property
    def ixy(self) -> float:
        return self._properties[5]

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least x, least y, greatest x, greatest y."""
        if isinstance(self.outer, Circle):
            (x, y), radius = self.outer.centre, self.outer.diameter / 2
            return x - radius, y - radius, x + radius, y + radius
        (left, bottom), (right, top) = self.outer.points.min(axis=0), self.outer.points.max(axis=0)
        return float(left), float(bottom), float(right), float(top)

    @property
    def width(self) -> float:
        """Overall size along x."""
        return self.bounds[2] - self.bounds[0]

    @property
    def depth(self) -> float:
        """Overall size along y."""
        return self.bounds[3] - self.bounds[1]

    @cached_property
    def least_dimension(self) -> float:
        """The least overall size in any direction: a circle's diameter, a rectangle's short side."""
        if isinstance(self.outer, Circle):
            return self.outer.diameter
        hull = self.outer if self.outer.is_convex else Polygon(self.to_shapely().convex_hull.boundary.coords)
        normals = hull.edges[:, ::-1] * (1, -1) / np.hypot(*hull.edges.T)[:, None]
        return float(np.ptp((hull.points - self.centroid) @ normals.T, axis=0).min())

    @cached_property
    def outer_shape(self) -> Literal["circle", "rectangle", "other"]:
        """What the outer curve is; a rectangle has its sides along x and y."""
        if isinstance(self.outer, Circle):
            return "circle"
        filled = (self.outer.integrals(self.centroid)[0] if self.holes else self.area) / (self.width * self.depth)
        return "rectangle" if filled > 1 - 1e-9 else "other"

    @property
    def shape(self) -> Literal["circle", "rectangle", "other"]:
        """Which of the codes' two solid shapes this is, if either."""
        return "other" if self.holes else self.outer_shape

    def clearance(self, points: Floats) -> Floats:
        """Each point's distance from the nearest face, positive in the concrete."""
        if self.shape == "rectangle":  # spares the commonest pier the import of shapely
            corners = np.reshape(self.bounds, (2, 2))
            return np.asarray(np.minimum(points - corners[0], corners[1] - points).min(axis=1))
        return reduce(np.minimum, (-hole.clearance(points) for hole in self.holes), self.outer.clearance(points))

    def grown(self, distance: float) -> "Region":
        """The outer curve alone, moved outward."""
        if isinstance(self.outer, Circle):
            return Region(Circle(self.outer.diameter + 2 * distance, self.outer.centre))
        return polygon(Region(self.outer).to_shapely().buffer(distance, join_style="mitre").exterior.coords)

    def inset(self, distance: float, at_holes: float | None = None) -> tuple["Region", ...]:
        """What is left, in one piece or several or none, when every face moves `distance` into the concrete.

        The faces of holes move by `at_holes`, where that is given.
        """
        if 2 * distance >= self.least_dimension:
            return ()
        if self.holes:
            return self._inset_hollow(distance, distance if at_holes is None else at_holes)
        if isinstance(self.outer, Circle):
            return (Region(Circle(self.outer.diameter - 2 * distance, self.outer.centre)),)
        if self.shape == "rectangle":
            left, bottom, right, top = self.bounds
            return (Region(_box(left + distance, bottom + distance, right - distance, top - distance)),)
        return _pieces(self.to_shapely().buffer(-distance, join_style="mitre"))

    def _inset_hollow(self, distance: float, at_holes: float) -> tuple["Region", ...]:
        import shapely

        solids = Region(self.outer).inset(distance)
        voids = [Region(hole).grown(at_holes) for hole in self.holes]
        if len(solids) == 1:
            with suppress(SectionError):  # where no wall vanishes, circles stay circles
                return (Region(solids[0].outer, tuple(void.outer for void in voids)),)
        solid, void = (shapely.union_all([part.to_shapely() for part in parts]) for parts in (solids, voids))
        return _pieces(solid.difference(void))

    def to_shapely(self) -> "shapely.Polygon":
        import shapely

        return shapely.Polygon(self.outer.points, [hole.points for hole in self.holes])


def _pieces(shape: "shapely.Geometry") -> tuple[Region, ...]:
    import shapely

    parts = [part for part in shapely.get_parts(shape) if part.area > 0]
    return tuple(polygon(part.exterior.coords, [hole.coords for hole in part.interiors]) for part in parts)


def _box(left: float, bottom: float, right: float, top: float) -> Polygon:
    return Polygon([(left, bottom), (right, bottom), (right, top), (left, top)])


def circle(diameter: float) -> Region:
    """A solid circle centred on the origin."""
    return Region(Circle(diameter))


def rectangle(width: float, depth: float) -> Region:
    """A solid rectangle centred on the origin, `width` along x and `depth` along y."""
    require_positive(width=width, depth=depth)
    return Region(_box(-width / 2, -depth / 2, width / 2, depth / 2))


def polygon(outline: ArrayLike, holes: Iterable[ArrayLike] = ()) -> Region:
    """Any outline with any holes, each a list of [x, y] corners in either winding."""
    return Region(Polygon(outline), tuple(Polygon(hole, "holes") for hole in holes))
