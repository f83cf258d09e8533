"""A hollow pier's hoops. The codes' ratios are for solid sections, so a cross-tied wall counts as a tied rectangle."""

from codes.base.check import Check
from sections import Section
from sections.copies import replace
from sections.reinforced.walls import wall_thicknesses
from sections.text import Text

_AS_RECTANGLE = Text(
    "each wall as a tied rectangle: the lesser ratio of the legs on its two faces and of the cross-ties through it"
)
_ONE_CAGE = Text("the least ratio is a solid section's, and does not carry over to a wall that no cross-ties confine")
_UNKNOWN_WALLS = Text(
    "the least ratio is a solid section's; a wall's own needs one void, a box or an even wall, and a derived core"
)


def wall_ratio(section: Section, gross: bool) -> float | None:
    """The least of any wall, along it or through it, on its core or its `gross` thickness. None with no cross-ties."""
    hoops, core = section.hoops, section.core
    if not (hoops and hoops.cross_ties and core and (wall := core.confinement)):
        return None
    if not (sizes := wall_thicknesses(section.outline if gross else core.regions[0])):
        return None
    # The wall that stands for all in the core's law need not be the thickest.
    along = 2 * hoops.leg_area / (hoops.spacing * max(sizes)) if gross else wall.rho_x * min(sizes) / max(sizes)
    return float(min(along, wall.rho_y))


def of_walls(check: Check, section: Section) -> Check:
    """A `hoop_ratio` row, saying how it was found for a hollow section, or why it was not."""
    if check.capacity is not None:
        return replace(check, note=_AS_RECTANGLE)
    if section.hoops and section.hoops.cross_ties:
        return replace(check, missing=None, note=_UNKNOWN_WALLS)
    return replace(check, missing=f"sections.{section.name}.hoops.cross_ties", note=_ONE_CAGE)
