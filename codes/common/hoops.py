"""A section's hoops as the codes' formulas see them. They have formulas for circles and rectangles only.

A tied round-ended, chamfered or vase section enters them as its equivalent rectangle.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from codes.common.shear import Web
from sections import Region, Section
from sections.text import Text

NO_FORMULA = Text("the code has a formula for solid circles and rectangles only")
EQUIVALENT = Text("by an equivalent tied rectangle, which errs on the safe side")


def is_tied(section: Section) -> bool:
    """Whether it is a solid rectangle with ties, or counts as one."""
    tied = section.hoops is not None and section.hoops.kind == "tie"
    return tied and (section.outline.shape == "rectangle" or section.equivalent_rectangle is not None)


def shape_note(section: Section) -> Text | None:
    return EQUIVALENT if section.equivalent_rectangle else None


def core_size(section: Section, axis: int) -> float:
    """To the hoops' centreline."""
    size = section.outline.depth if axis else section.outline.width
    return size - 2 * (section.cover or 0.0) - (section.hoops.diameter if section.hoops else 0.0)


@lru_cache(maxsize=128)
def web_of(section: Section, axis: int, from_core: bool) -> Web | None:
    """For shear along x (`axis` 0) or y. A rectangle's effective depth starts at the face, or else `from_core`."""
    outline, hoops = section.outline, section.hoops
    circular, (size, width) = outline.outer_shape == "circle", (outline.width, outline.depth)[:: -1 if axis else 1]
    shaped = section.equivalent_rectangle
    if hoops is None or not (circular or shaped or (outline.outer_shape == "rectangle" and hoops.kind == "tie")):
        return None
    webs = width - sum(void.width if axis else void.depth for void in map(Region, outline.holes))
    if webs <= 0:  # cells one behind another, whose webs this cannot tell
        return None
    along = np.concatenate([group.at[:, axis] for group in section.bars]) - outline.centroid[axis]
    reach = float(min(along.max(), -along.min()))
    web = Web(
        circular=circular,
        gross_area=outline.area,
        hoop_area=hoops.leg_area * (1 if circular else hoops.legs_y if axis else hoops.legs_x),
        spacing=hoops.spacing,
        width=width,
        depth=core_size(section, axis) if circular else reach + (core_size(section, axis) if from_core else size) / 2,
        web_area=None if not outline.holes else outline.area if circular else webs * size,
    )
    if shaped is None:
        return web
    # The cover adds to the depth only as far as the compressed face is flat: a circle counts its hoop alone.
    beyond = max(0.0, web.depth - core_size(section, axis))
    return replace(
        web,
        depth=web.depth - beyond * (1 - shaped.flats[axis]),
        web_area=shaped.web_area if shaped.web_area < (1 - 1e-9) * outline.area else None,
        leg_factor=shaped.leg_factors[axis],
    )


@lru_cache(maxsize=64)
def hoop_ratio(section: Section, axis: int) -> float | None:
    """Volumetric for a circle; for a rectangle, that of the legs along `axis` over the core."""
    if shaped := section.equivalent_rectangle:
        return shaped.least.rho_y if axis else shaped.least.rho_x
    web = web_of(section, axis, from_core=True)
    if web is None or web.web_area:
        return None
    return (4 if web.circular else 1) * web.hoop_area / (web.spacing * core_size(section, 1 - axis))


def volumetric_ratio(section: Section) -> float | None:
    """For what must keep up with the column's hoops, so an equivalent rectangle gives its upper bound."""
    if shaped := section.equivalent_rectangle:
        return shaped.greatest.rho_s
    ratios = [hoop_ratio(section, axis) or 0.0 for axis in (0, 1)]
    return None if not all(ratios) else ratios[0] if section.outline.shape == "circle" else sum(ratios)


def is_oversized(section: Section, pile_diameter: float | None) -> bool:
    """Whether a shaft is larger than its column."""
    return bool(pile_diameter and pile_diameter > 1.001 * min(section.outline.width, section.outline.depth))
