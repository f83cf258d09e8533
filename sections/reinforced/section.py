"""A reinforced section, and the function that assembles one from an outline, bars and hoops."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property

import numpy as np

from sections.arrays import Floats
from sections.displayed import Displayed
from sections.errors import SectionError
from sections.geometry.region import Region
from sections.geometry.rings import Circle, coordinates
from sections.materials.concrete import Concrete
from sections.reinforced.bundles import bundle_sizes
from sections.reinforced.core import EDGE_DEPTHS, Core, CoreEdge, find_core
from sections.reinforced.equivalent import EquivalentRectangle, equivalent_rectangle
from sections.reinforced.perimeter import BarPerimeter
from sections.reinforced.reinforcement import MAX_BARS, BarLayout, Bars, Hoops
from sections.reinforced.walls import VOID_STRAIN_LIMIT
from sections.text import Text

# Bundled bars touch, and typed or drawn coordinates are rounded.
TOUCHING = 0.98

_ORDERS = np.arange(1, 13)
# Twelve waves across the section, then the same with y reversed.
_WAVES = np.hstack([np.array([np.cos(_ORDERS), sign * np.sin(_ORDERS)]) * _ORDERS**2 for sign in (1, -1)])


def _alike(one: object, other: object) -> bool:
    """By value, names and remarks aside, through objects that compare by identity."""
    if is_dataclass(one) and type(one) is type(other):
        keys = (field.name for field in fields(one) if field.name not in ("name", "remarks"))
        return one is other or all(_alike(getattr(one, key), getattr(other, key)) for key in keys)
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_alike, one, other))
    if isinstance(one, float | np.ndarray) and isinstance(other, float | np.ndarray):
        return np.shape(one) == np.shape(other) and bool(np.allclose(one, other, rtol=1e-9, atol=1e-9))
    return one == other


@dataclass(frozen=True, eq=False, kw_only=True)
class Section(Displayed):
    """Concrete and bars in the outline's own coordinates; `build_section` makes one.

    Attributes:
        cover: Clear, to the outside of the hoops.
        core: None where the section serves for design strength only.
        void_strain_limit: Where set, an analysis ends when the face of a hole reaches this strain.
        bars_displace_concrete: Whether the concrete's stress is taken off at each bar.
        remarks: What its maker wants a user to know, such as what was read from a drawing and what was not.
    """

    outline: Region
    concrete: Concrete
    bars: tuple[Bars, ...]
    hoops: Hoops | None = None
    cover: float | None = None
    core: Core | None = None
    void_strain_limit: float | None = None
    bars_displace_concrete: bool = True
    name: str = ""
    remarks: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        count = sum(len(group.at) for group in self.bars)
        if not 1 <= count <= MAX_BARS:
            raise SectionError(
                Text("a section takes from 1 to {most} bars, got {count}").fill(most=MAX_BARS, count=count),
                "bars",
            )
        _require_inside(self.outline, self.bars)
        _require_apart(self.bars)

    @cached_property
    def steel_area(self) -> float:
        return sum(group.total_area for group in self.bars)

    @property
    def main_bars(self) -> Bars:
        """The group with the most steel, tendons aside: its size and strength set the hinge length."""
        return max(self.bars, key=lambda group: (group.prestrain == 0, group.total_area, -group.diameter))

    @cached_property
    def bundles(self) -> tuple[tuple[Bars, int], ...]:
        """Each group, tendons aside unless there is nothing else, with the most bars in any of its bundles."""
        groups = [group for group in self.bars if not group.prestrain] or list(self.bars)
        return tuple(zip(groups, bundle_sizes(groups), strict=True))

    @cached_property
    def equivalent_rectangle(self) -> EquivalentRectangle | None:
        """What stands in for a tied round-ended, chamfered or vase section in the formulas for rectangles."""
        return equivalent_rectangle(self.outline, self.bars, self.hoops, self.cover)

    @cached_property
    def most_confined(self) -> "Section":
        """With the upper bound of the core's law, for overstrength; itself where that law is no lower bound."""
        if self.core is None or self.core.upper_bound is None:
            return self
        return replace(self, core=Core(self.core.regions, self.core.upper_bound))

    def is_like(self, other: "Section") -> bool:
        """Whether the two differ in name only."""
        return _alike(self, other)

    def is_symmetric(self, axis: int) -> bool:
        """Whether reversing x (`axis` 0) or y (1) about the centroid leaves the section as it is."""
        return self._symmetry[axis]

    @cached_property
    def _corners(self) -> list[Floats]:
        """Of each ring of concrete. A circle mirrors as the ends of two diameters do."""
        regions = (self.outline, *(self.core.regions if self.core else ()))
        rings = [ring for region in regions for _, ring in region.signed_rings()]
        return [ring.points[:: len(ring.points) // 4 if isinstance(ring, Circle) else 1] for ring in rings]

    @cached_property
    def is_alike_both_ways(self) -> bool:
        """Whether exchanging x and y about the centroid leaves the section as it is."""
        if not math.isclose(self.outline.ix, self.outline.iy):
            return False
        for points in (*(group.at for group in self.bars), *self._corners):
            x, y = (points - self.outline.centroid).round(6).T.tolist()
            if sorted(zip(x, y, strict=True)) != sorted(zip(y, x, strict=True)):
                return False
        return True

    @cached_property
    def _symmetry(self) -> tuple[bool, bool]:
        # A few Fourier terms tell two sets of points apart without pairing the points.
        waves, mirrors = _WAVES / self.outline.least_dimension, np.ones(2, dtype=bool)
        for points in (np.concatenate(self._corners), *(group.at for group in self.bars)):
            terms = np.exp(1j * ((points - self.outline.centroid) @ waves)).mean(axis=0).reshape(2, -1)
            # Reversing x and reversing y give conjugate terms.
            mirrors &= np.abs(terms[0] - [terms[1].conj(), terms[1]]).max(axis=1) <= 1e-6
        return bool(mirrors[0]), bool(mirrors[1])

    def require_core(self) -> Core:
        """The core, or an error that says what M-φ lacks."""
        if self.core is not None:
            return self.core
        if self.cover is None:
            raise SectionError(Text("is missing; M-φ needs it to find the core"), "cover")
        if self.hoops is None and self.outline.outer_shape != "other":
            raise SectionError(
                Text("is missing; M-φ needs hoops to confine the core, or else fcc and eps_cu"),
                "hoops",
            )
        ties = self.hoops and Hoops("tie", self.hoops.diameter, self.hoops.spacing, self.hoops.steel)
        if equivalent_rectangle(self.outline, self.bars, ties, self.cover):
            raise SectionError(
                Text(
                    'this shape is confined by kind = "tie", with legs_x and legs_y, or by interlocking cages; '
                    "for any other hoops, give fcc and eps_cu for the core"
                ),
                "concrete",
            )
        raise SectionError(
            Text(
                "Mander's model gives no confinement for this shape; give fcc and eps_cu for the core, as in "
                '{ grade = "C40", fcc = 32, eps_cu = 0.01 }'
            ),
            "concrete",
        )


def _require_inside(outline: Region, bars: Sequence[Bars]) -> None:
    for group in bars:
        clearance = outline.clearance(group.at)
        worst = int(clearance.argmin())
        if clearance[worst] < TOUCHING * group.diameter / 2:
            in_void = Region(outline.outer).clearance(group.at[[worst]])[0] > clearance[worst]
            place = Text("in a void") if in_void else Text("outside the concrete")
            extent = Text("lies") if clearance[worst] < 0 else Text("lies partly")
            raise SectionError(
                Text("the {diameter:g} mm bar at {where} mm {extent} {place}").fill(
                    diameter=group.diameter, where=coordinates(group.at[worst]), extent=extent, place=place
                ),
                "bars",
            )


def _require_apart(bars: Sequence[Bars]) -> None:
    at = np.concatenate([group.at for group in bars])
    size = np.concatenate([np.full(len(group.at), group.diameter) for group in bars])
    places, reach = at[:, 0] + 1j * at[:, 1], TOUCHING / 2 * size
    for start in range(0, len(at), 500):  # in blocks, to bound the memory
        rows = slice(start, start + 500)
        distance = np.abs(places[rows, None] - places)
        clash = distance < reach[rows, None] + reach
        if np.count_nonzero(clash) > len(clash):  # each bar is on top of itself
            row, other = np.argwhere(np.triu(clash, start + 1))[0]
            one, two = coordinates(at[start + row]), coordinates(at[other])
            raise SectionError(
                Text(
                    "do not fit: the bars at {one} and {other} mm are {distance:.1f} mm apart, centre to centre, "
                    "and need {needed:g} mm"
                ).fill(one=one, other=two, distance=distance[row, other], needed=(size[start + row] + size[other]) / 2),
                "bars",
            )


def build_section(
    outline: Region,
    *,
    concrete: Concrete,
    bars: BarLayout | Sequence[BarLayout],
    hoops: Hoops | None = None,
    cover: float | None = None,
    inner_cover: float | None = None,
    fcc: float | None = None,
    eps_cu: float | None = None,
    eps_void: float | None = None,
    core_edge: CoreEdge = "centreline",
    bars_displace_concrete: bool = True,
    name: str = "",
) -> Section:
    """Place the bars and derive the core. N, mm, MPa.

    Args:
        cover: Clear, to the outside of the hoops.
        inner_cover: The same at the faces of voids; `cover` unless given. With 0 the core reaches those faces.
        fcc: The core's strength, in place of Mander's.
        eps_cu: The core's ultimate strain, in place of the one derived from the hoops.
        eps_void: The strain at a void's face that ends M-φ; 0.005 unless given, or none where cross-ties hold it.
        core_edge: Whether the core reaches the hoops' ``centreline``, their ``inside`` or their ``outside``.
    """
    for key, value in (("cover", cover), ("inner_cover", inner_cover)):
        if value is not None and not 0 <= value < outline.least_dimension / 2:
            raise SectionError(
                Text("must be from 0 to under half the section's {size:g} mm").fill(size=outline.least_dimension),
                key,
            )
    cross_ties = hoops.cross_ties if hoops else None
    for key, value in (("inner_cover", inner_cover), ("eps_void", eps_void), ("hoops.cross_ties", cross_ties)):
        if value is not None and not outline.holes:
            raise SectionError(Text("belongs to a hollow section, and this one is solid"), key)
    if eps_void is not None and not 0.002 <= eps_void <= 0.2:
        raise SectionError(Text("must be a strain from 0.002 to 0.2, such as 0.005"), "eps_void")
    if core_edge not in EDGE_DEPTHS:
        raise SectionError(Text("must be one of {known}").fill(known=", ".join(EDGE_DEPTHS)), "core_edge")
    inner_cover = cover if inner_cover is None else inner_cover
    placed = []
    for layout in bars if isinstance(bars, Sequence) else [bars]:
        own = inner_cover if isinstance(layout, BarPerimeter) and layout.face == "inner" else cover
        try:
            placed.append(layout.place(outline, None if own is None else own + (hoops.diameter if hoops else 0.0)))
        except SectionError as error:
            raise SectionError(error.reason, error.key if error.key == "cover" else f"bars.{error.key}") from None
    section = Section(
        outline=outline,
        concrete=concrete,
        bars=tuple(placed),
        hoops=hoops,
        cover=cover,
        void_strain_limit=eps_void or (VOID_STRAIN_LIMIT if outline.holes and not cross_ties else None),
        bars_displace_concrete=bars_displace_concrete,
        name=name,
    )
    if cover is None or inner_cover is None:
        return section
    core = find_core(outline, concrete, placed, hoops, (cover, inner_cover), core_edge, fcc, eps_cu)
    object.__setattr__(section, "core", core)  # not yet shared, and a copy would check every bar again
    return section
