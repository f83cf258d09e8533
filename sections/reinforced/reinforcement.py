"""Longitudinal bars, the layouts that place them, and hoops. mm."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, Protocol, get_args

import numpy as np
from numpy.typing import ArrayLike

from sections.arrays import Floats, as_points
from sections.errors import SectionError, require_positive
from sections.geometry.region import Region
from sections.materials.steel import Steel
from sections.text import Text

MAX_BARS = 5000

HoopKind = Literal["spiral", "hoop", "tie"]
_KINDS = get_args(HoopKind)


def require_count(key: str, count: int, least: int) -> None:
    if not least <= count <= MAX_BARS or count != int(count):
        raise SectionError(
            Text("must be a whole number from {least} to {most}").fill(least=least, most=MAX_BARS),
            key,
        )


class BarLayout(Protocol):
    def place(self, outline: Region, inset: float | None) -> "Bars":
        """The bars in `outline`; `inset` is from a face to the inside of the hoops, where the cover is known."""
        ...


@dataclass(frozen=True, eq=False, init=False)
class Bars:
    """Bars of one size and steel at given points, in the outline's own coordinates.

    Attributes:
        area: Of one bar; that of a circle of `diameter` unless given.
        prestrain: Tensile strain of a bonded tendon when the concrete beside it has none.
    """

    at: Floats
    diameter: float
    steel: Steel
    area: float
    prestrain: float

    def __init__(
        self, at: ArrayLike, diameter: float, steel: Steel, *, area: float | None = None, prestrain: float = 0.0
    ) -> None:
        require_positive(diameter=diameter, area=area)
        points = as_points(at, "at")
        require_count("at", len(points), 1)
        if not 0 <= prestrain < steel.eps_y:
            raise SectionError(
                Text("must lie from 0 up to the yield strain, {strain:.5f}").fill(strain=steel.eps_y),
                "prestrain",
            )
        area = area or math.pi * diameter**2 / 4
        vars(self).update(at=points, diameter=diameter, steel=steel, area=area, prestrain=prestrain)

    @property
    def total_area(self) -> float:
        return self.area * len(self.at)

    def place(self, outline: Region, inset: float | None) -> "Bars":
        return self


def cage(outline: Region, inset: float | None, diameter: float) -> Region:
    """The region whose edge runs through the centres of bars that touch the hoops."""
    if inset is None:
        raise SectionError(
            Text("is needed to place the bars; or give their coordinates with `at`"),
            "cover",
        )
    require_positive(diameter=diameter)
    parts = (Region(outline.outer) if outline.holes else outline).inset(inset + diameter / 2)
    if len(parts) != 1:
        raise SectionError(
            Text("leaves no room for bars of {diameter:g} mm in a section {size:g} mm across").fill(
                diameter=diameter, size=outline.least_dimension
            ),
            "cover",
        )
    return parts[0]


@lru_cache(maxsize=128)
def _unit_ring(count: int) -> Floats:
    turn = np.arange(count) * (2 * np.pi / count)
    return np.array([np.sin(turn), -np.cos(turn)]).T


@dataclass(frozen=True)
class BarRing:
    """Bars evenly spaced on a circle just inside the hoops, the first on −y."""

    count: int
    diameter: float
    steel: Steel
    area: float | None = None

    def place(self, outline: Region, inset: float | None) -> Bars:
        require_count("count", self.count, 3)
        if outline.outer_shape != "circle":
            raise SectionError(
                Text("makes a ring, which suits a circle only; use along_width and along_depth, or spacing"),
                "count",
            )
        ring = cage(outline, inset, self.diameter)
        at = ring.centroid + ring.width / 2 * _unit_ring(self.count)
        return Bars(at, self.diameter, self.steel, area=self.area)


@dataclass(frozen=True)
class BarGrid:
    """Bars along the four faces of a rectangle; each count includes the corners."""

    along_width: int
    along_depth: int
    diameter: float
    steel: Steel
    area: float | None = None

    def place(self, outline: Region, inset: float | None) -> Bars:
        require_count("along_width", self.along_width, 2)
        require_count("along_depth", self.along_depth, 2)
        if outline.outer_shape != "rectangle":
            raise SectionError(
                Text("suits a rectangle only; use count, spacing or at"),
                "along_width",
            )
        left, bottom, right, top = cage(outline, inset, self.diameter).bounds
        at = [(x, y) for y in (bottom, top) for x in np.linspace(left, right, self.along_width)]
        at += [(x, y) for x in (left, right) for y in np.linspace(bottom, top, self.along_depth)[1:-1]]
        return Bars(at, self.diameter, self.steel, area=self.area)


@dataclass(frozen=True)
class Hoops:
    """Transverse steel in the hinge zone.

    Attributes:
        legs_x: For ties, the legs that run along x; a diamond tie counts in fractions.
        legs_y: The legs that run along y.
        area: Of one leg, where it is not that of a circle of `diameter`.
        cross_ties: In a hollow pier, the spacing along the wall of ties, of the same bar, that join its two cages.
        interlocking: How many circular cages overlap along an oblong section.
    """

    kind: HoopKind
    diameter: float
    spacing: float
    steel: Steel
    legs_x: float = 2.0
    legs_y: float = 2.0
    area: float | None = None
    cross_ties: float | None = None
    interlocking: int = 1

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter, spacing=self.spacing, area=self.area, cross_ties=self.cross_ties)
        require_count("interlocking", self.interlocking, 1)
        if self.interlocking > 1 and self.kind == "tie":
            raise SectionError(Text('belongs to kind = "spiral" or "hoop"'), "interlocking")
        if self.kind not in _KINDS:
            raise SectionError(Text("must be one of {known}").fill(known=", ".join(_KINDS)), "kind")
        if self.spacing < self.diameter:
            raise SectionError(
                Text(
                    "hoops of {diameter:g} mm cannot stand {spacing:g} mm apart; the spacing is centre to "
                    "centre, so at least their own diameter"
                ).fill(diameter=self.diameter, spacing=self.spacing),
                "spacing",
            )
        for key, legs in (("legs_x", self.legs_x), ("legs_y", self.legs_y)):
            if not 2 <= legs <= 200:
                raise SectionError(Text("must be from 2 (one closed tie) to 200"), key)
            if self.kind != "tie" and legs != 2:
                raise SectionError(
                    Text('belongs to kind = "tie"; a {kind} has no further legs').fill(kind=self.kind),
                    key,
                )

    @property
    def leg_area(self) -> float:
        return self.area or math.pi * self.diameter**2 / 4
