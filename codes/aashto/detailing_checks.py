"""A column's bars and hoops, and those of an oversized shaft, against the limits of its category."""

from collections.abc import Iterator
from dataclasses import replace

from codes.aashto import detailing as limits
from codes.aashto.hazard import design_category, one_second_acceleration
from codes.aashto.members import least_shaft_hoops
from codes.base.check import Check, worst_of_each
from codes.base.evidence import Constant
from codes.base.facts import BentFacts
from codes.base.hazard import Hazard
from codes.base.provisions import DetailingLimits
from codes.base.seismic import SeismicCode
from codes.common.detailing import STEEL_MAX, confined_length
from codes.common.detailing_checks import ColumnDetailing, each_column, governing_detailing
from codes.common.hollow import of_walls, wall_ratio
from codes.common.hoops import NO_FORMULA, is_oversized, volumetric_ratio, web_of
from sections import Section
from sections.reinforced.bundles import bars_drawn_as_one
from sections.text import Text

_SDC_A_HOOPS = 0.10  # SD1, g
_LARGE_BUNDLE = Text("the code has factors for bundles of two and three bars only")
_IF_SD1 = Text("these hoops are needed from an SD1 of 0.10 g")


def _least_steel(category: str) -> Constant:
    return limits.STEEL_MIN_D if category == "D" else limits.STEEL_MIN


def _least_hoops(category: str, circular: bool) -> Constant:
    return ((limits.SPIRAL, limits.SPIRAL_B) if circular else (limits.TIES, limits.TIES_B))[category in ("A", "B")]


def _hoop_ratio(one: ColumnDetailing, category: str) -> Check:
    section = one.column.section
    if section.outline.holes and section.hoops:
        circular = section.outline.outer_shape == "circle" and not section.hoops.cross_ties
        least = one.code.limit("hoop_ratio", "rho_min", _least_hoops(category, circular))
        return of_walls(one.at_least("hoop_ratio", least, wall_ratio(section, gross=True)), section)
    if (web := web_of(section, one.along.axis, from_core=False)) is None:
        return one.no_hoop_ratio()
    ratio = web.hoop_area / web.spacing * (4 / web.depth if web.circular else (web.leg_factor or 1) / web.width)
    return one.at_least(
        "hoop_ratio", one.code.limit("hoop_ratio", "rho_min", _least_hoops(category, web.circular)), ratio
    )


def _in_sdc_a(one: ColumnDetailing) -> Iterator[Check]:
    hazard, check = one.bent.hazard, replace(_hoop_ratio(one, "A"), citation=one.code.citations["hoops_sdc_a"])
    if hazard and hazard.design:
        yield from [check] if one_second_acceleration(hazard.design) >= _SDC_A_HOOPS else []
    elif not check.passed:
        yield replace(check, capacity=None, missing="site.s1", note=_IF_SD1)


def _bond(one: ColumnDetailing) -> Iterator[Check]:
    code, column, fc = one.code, one.column, one.column.section.concrete.fc_specified
    for group, bundle in column.section.bundles:
        size, fye = group.diameter, group.steel.fy
        length = limits.anchorage(code, bar_diameter=size, fye=fye, fc=fc, bundle=bundle)
        greatest = limits.greatest_bar(
            code, length=column.shear_span, depth=column.depth, fye=fye, fc=fc, bundle=bundle
        )
        anchorage = one.at_least("anchorage", length, one.bent.embedment, "detailing.embedment")
        embedded = [anchorage] * (column.on_foundation or column.under_cap)
        for check in (*embedded, one.at_most("bar_bond", greatest, size)):
            yield check if bundle <= 3 else check.unless_failed(_LARGE_BUNDLE)


def _column(one: ColumnDetailing, category: str) -> Iterator[Check]:
    if category == "A":
        yield from _in_sdc_a(one) if one.column.hinge_zone else ()
        return
    code, column, hoops = one.code, one.column, one.column.section.hoops
    least = code.limit("steel_ratio_min", "rho_min", _least_steel(category))
    yield one.at_least("steel_ratio_min", least, one.steel_ratio)
    yield one.greatest_steel("steel_ratio_max")
    if not column.hinge_zone:
        yield from one.hoops_between_zones() if category != "B" else ()
        return
    yield _hoop_ratio(one, category)
    yield one.hoop_spacing(
        limits.greatest_spacing(
            code,
            bar_diameter=one.smallest_bar,
            least_dimension=column.section.outline.least_dimension,
            bundled_hoops=hoops is not None and bars_drawn_as_one(hoops.leg_area, hoops.diameter) > 1,
        )
    )
    for group, bundle in column.section.bundles:
        yield one.hoop_diameter(limits.least_hoop_diameter(code, bar_diameter=group.diameter, bundle=bundle))
    if category != "B":
        yield from _bond(one)
        zone = confined_length(code, depth=column.depth, shear_span=column.shear_span, hinge_length=column.hinge_length)
        yield from one.confined_zone(zone, whole_height=False)


def _shaft_hoops(one: ColumnDetailing) -> Check:
    provided, ratio = one.bent.pile_hoop_ratio, volumetric_ratio(one.column.section)
    blank = Check(
        name="pile_hoops",
        title=Text("Hoops of the shaft"),
        citation=one.code.citations["shaft_hoops"],
        kind="number",
        member=one.column.name,
        capacity=provided,
    )
    if ratio is None:
        return replace(blank, note=NO_FORMULA)
    rule = least_shaft_hoops(one.code, column_ratio=ratio)
    return replace(blank, demand=rule.value, rules=(rule,), missing=None if provided else "detailing.pile_hoop_ratio")


def detailing_checks(code: SeismicCode, bent: BentFacts) -> list[Check]:
    category, columns = design_category(bent.hazard), each_column(code, bent)
    lowest = [one for one in columns if one.column.on_foundation]
    on_shafts = [one for one in lowest if category != "A" and is_oversized(one.column.section, bent.pile_diameter)]
    checks = (check for one in columns for check in _column(one, category))
    return [*worst_of_each(map(_shaft_hoops, on_shafts)), *governing_detailing(checks, None if bent.hazard else "site")]


def detailing_limits(code: SeismicCode, hazard: Hazard | None, section: Section, bar: float) -> DetailingLimits | None:
    if (category := design_category(hazard)) == "A":
        return None
    spacing = limits.greatest_spacing(code, bar_diameter=bar, least_dimension=section.outline.least_dimension)
    return DetailingLimits(
        least_steel_ratio=_least_steel(category).value(code.overrides),
        greatest_steel_ratio=STEEL_MAX.value(code.overrides),
        hoop_ratio=_least_hoops(category, section.outline.shape == "circle").value(code.overrides),
        hoop_diameter=limits.least_hoop_diameter(code, bar_diameter=bar).value,
        hoop_spacing=spacing.value,
        leg_spacing=None,
    )
