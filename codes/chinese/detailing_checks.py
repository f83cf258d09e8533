"""A column's bars and hoops against the limits of ductile detailing, from intensity VII."""

from collections.abc import Iterator

from codes.base.check import Check
from codes.base.facts import BentFacts
from codes.base.provisions import DetailingLimits
from codes.base.seismic import SeismicCode
from codes.chinese import detailing as limits
from codes.chinese.hazard import lacking_intensity
from codes.chinese.site import SQUAT
from codes.common.detailing import STEEL_MAX, confined_length
from codes.common.detailing_checks import ColumnDetailing, each_column, governing_detailing
from codes.common.hollow import of_walls, wall_ratio
from codes.common.hoops import core_size, hoop_ratio, is_tied
from sections import Section
from sections.text import Text

_INTENSITY_NINE = 0.399  # g
_MORE_AT_NINE = Text("at intensity IX the code asks for more than this, by a factor that is not known")


def _hoop_ratio(one: ColumnDetailing) -> Check:
    section, hazard, key = one.column.section, one.bent.hazard, "hoop_ratio_intensity_nine"
    hollow = bool(section.outline.holes)
    ratio = wall_ratio(section, gross=False) if hollow else hoop_ratio(section, one.along.axis)
    if (ratio is None and not hollow) or section.hoops is None:
        return one.no_hoop_ratio()
    nine = bool(hazard and (hazard.site.get("pga") or 0.0) > _INTENSITY_NINE)
    rule = limits.least_hoop_ratio(
        one.code,
        circular=section.outline.outer_shape == "circle" and not section.hoops.cross_ties,
        axial=one.column.design_axial,
        area=section.outline.area,
        steel_ratio=one.steel_ratio,
        fck=section.concrete.fc_specified,
        fcd=section.concrete.fcd,
        fyh=section.hoops.steel.fsd,
        intensity_nine=nine,
    )
    check, known = one.at_least("hoop_ratio", rule, ratio), not nine or rule["k"] > 1 or key in one.code.overrides
    check = of_walls(check, section) if hollow else check
    return check if known or ratio is None else check.unless_failed(_MORE_AT_NINE, f"constants.{key}")


def _column(one: ColumnDetailing, zone_covers_hinge: bool) -> Iterator[Check]:
    code, column, section, hoops = one.code, one.column, one.column.section, one.column.section.hoops
    yield one.at_least("steel_ratio_min", code.limit("detailing", "rho_min", limits.STEEL_MIN), one.steel_ratio)
    yield one.greatest_steel("detailing")
    if not column.hinge_zone:
        yield from one.hoops_between_zones()
        return
    yield _hoop_ratio(one)
    least = section.outline.least_dimension
    yield one.hoop_spacing(limits.greatest_spacing(code, bar_diameter=one.smallest_bar, least_dimension=least))
    yield one.hoop_diameter(code.limit("detailing", "d_min", limits.HOOP_DIAMETER))
    if hoops and is_tied(section):
        gap = max(core_size(section, 1) / (int(hoops.legs_x) - 1), core_size(section, 0) / (int(hoops.legs_y) - 1))
        yield one.at_most("hoop_legs", code.limit("detailing", "a_max", limits.LEG_SPACING), gap)
    elif hoops and hoops.cross_ties:
        yield one.at_most("hoop_legs", code.limit("detailing", "a_max", limits.LEG_SPACING), hoops.cross_ties)
    hinge = column.hinge_length if zone_covers_hinge else None
    zone = confined_length(code, depth=column.depth, shear_span=column.shear_span, hinge_length=hinge)
    yield from one.confined_zone(zone, whole_height=column.height / column.depth < SQUAT.value(code.overrides))


def detailing_checks(code: SeismicCode, bent: BentFacts, zone_covers_hinge: bool) -> list[Check]:
    checks = (check for one in each_column(code, bent) for check in _column(one, zone_covers_hinge))
    return governing_detailing(checks, lacking_intensity(bent.hazard))


def detailing_limits(code: SeismicCode, section: Section, bar: float) -> DetailingLimits:
    spacing = limits.greatest_spacing(code, bar_diameter=bar, least_dimension=section.outline.least_dimension)
    return DetailingLimits(
        least_steel_ratio=limits.STEEL_MIN.value(code.overrides),
        greatest_steel_ratio=STEEL_MAX.value(code.overrides),
        hoop_ratio=limits.HOOP_FLOOR.value(code.overrides),
        hoop_diameter=limits.HOOP_DIAMETER.value(code.overrides),
        hoop_spacing=spacing.value,
        leg_spacing=limits.LEG_SPACING.value(code.overrides),
    )
