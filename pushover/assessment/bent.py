"""Every check of one bent."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from codes.base.check import Check, excused, worst_of_each
from codes.base.provisions import ModellingRules
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.pushover.capacity import find_capacity
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.model import GravityState
from pushover.assessment.bent_bearings import bearing_checks, leaning_bearing_checks
from pushover.assessment.cautions import curve_cautions, section_cautions
from pushover.assessment.cross_check import cross_checks
from pushover.assessment.cut_offs import cut_off_checks
from pushover.assessment.damage import damage_warnings, find_damage
from pushover.assessment.demand_cautions import demand_cautions
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.displacement import biaxial_checks, displacement_check, pinned_base_drift
from pushover.assessment.ductility import with_iterated_magnifier
from pushover.assessment.elastic_strength import dead_load_moments, e1_checks, squat_check
from pushover.assessment.facts import bent_facts
from pushover.assessment.hinge_zones import zone_caveats, zone_warnings
from pushover.assessment.monolithic.joint_checks import joint_checks
from pushover.assessment.own_inertia import leaning_checks, own_inertia_checks
from pushover.assessment.protection import cap_checks, foundation_checks
from pushover.assessment.results import BentResult, DirectionResult
from pushover.assessment.shear import shear_checks
from pushover.assessment.supports import Support
from pushover.assessment.tested import find_tested_capacity, tested_warnings
from pushover.core.names import DIRECTION_NAMES
from pushover.model.bent import Bent
from pushover.model.directions import ANGLES, DIRECTIONS
from pushover.structure.bridge import DeckRestraint
from sections.arrays import Floats
from sections.text import Text

_IN_DIRECTION = Text("{bent}, {direction}: {warning}")
_SQUAT_SWAY = Text("the demand exceeds the capacity, though the code judges a squat pier by its strength alone")
_SQUAT_HINGES = Text("the pier hinges under some record, which cuts its moments short of the elastic ones")
_MECHANISM = Text("{bent} is a mechanism in both directions, so it has no capacity to report")


def _in_direction(
    sway: DirectionAssessment, supports: Sequence[Support], dead_moments: Floats, under_e1: Sequence[Check]
) -> Iterator[Check]:
    has_demand = sway.rules.design_earthquake or sway.demand is not None
    if has_demand and not (sway.is_squat and sway.computed):
        yield displacement_check(sway)
    yield from (check for check in under_e1 if check.direction == sway.direction)
    if has_demand and sway.is_squat:
        squat = squat_check(sway, dead_moments)
        yield squat.unless_failed(_SQUAT_HINGES) if sway.is_shaken and sway.yields else squat
    if sway.is_loaded:
        yield from shear_checks(sway)
        bowing = own_inertia_checks(sway)
        yield from cut_off_checks(sway, is_unseen=not (sway.is_shaken or all(check.passed for check in bowing)))
        yield from bowing
        if sway.direction == "transverse":
            yield from cap_checks(sway)
        yield from foundation_checks(sway)
    yield from bearing_checks(sway, supports, sway.direction)


def _common_checks(
    bent: Bent, sways: Sequence[DirectionAssessment], supports: Sequence[Support], context: AnalysisContext
) -> Iterator[Check]:
    """Those that are made under every code, so that each force and movement has its row."""
    dead_moments = dead_load_moments(bent, next((sway for sway in sways if sway.direction == "transverse"), None))
    under_e1 = e1_checks(sways, dead_moments)
    for sway in sways:
        yield from _in_direction(sway, supports, dead_moments, under_e1)
    yield from worst_of_each(biaxial_checks(sways))
    if context.analysis.demand == "history":
        from pushover.assessment.history.checks import bent_rows

        yield from bent_rows(supports[0], bent.name)
    for way in DIRECTIONS:
        if bent.is_mechanism(way) and (context.bridge or not sways):
            yield pinned_base_drift(way, supports[0].demand)
            yield from leaning_checks(bent, way, supports[0].demand)
            if sways:
                yield from bearing_checks(sways[0], supports, way)
            else:
                yield from leaning_bearing_checks(supports, way, context.code)


def reading_order(check: Check) -> tuple[int, bool]:
    """By direction, with the displacements first; detailing, which has no direction, comes last."""
    ways: list[str | None] = [*DIRECTIONS, None]
    return ways.index(check.direction), not check.name.startswith(("displacement", "hinge_rotation", "collapse"))


def _result(sway: DirectionAssessment) -> DirectionResult:
    code, angle = sway.context.code, ANGLES[sway.direction]
    closed_forms = (code.closed_form_curvatures(loaded.column.section, loaded.axial, angle) for loaded in sway.columns)
    piles = None
    if piling := sway.columns[0].piling:
        from pushover.assessment.piles.checks import assess_piles

        piles = assess_piles(sway, piling)
    return DirectionResult(
        sway=sway,
        closed_forms=tuple(filter(None, closed_forms)),
        damage=find_damage(sway),
        tested=find_tested_capacity(sway),
        piles=piles,
    )


def _warnings(result: DirectionResult) -> list[Text]:
    sway = result.sway
    curves = [curve for loaded in sway.columns for curve in loaded.curves[sway.direction]]
    found = [*sway.analysis.warnings, *damage_warnings(sway, result.damage), *demand_cautions(sway)]
    found += [*tested_warnings(sway, result.tested), *zone_warnings(sway)]
    found += result.piles.warnings if result.piles else ()
    if sway.is_squat and sway.computed and sway.computed.value > result.capacity:
        found.append(_SQUAT_SWAY)
    found += [caution for curve in curves for caution in curve_cautions(curve)]
    return [
        _IN_DIRECTION.fill(bent=sway.bent.name, direction=DIRECTION_NAMES[sway.direction], warning=w) for w in found
    ]


def assess_directions(
    gravity: GravityState,
    context: AnalysisContext,
    rules: ModellingRules,
    demand: BentDemand | None,
    deck_restraint: DeckRestraint | None,
    cross_check: bool,
) -> list[DirectionAssessment]:
    """The bent's capacity and demand along each axis in which it is no mechanism."""
    capacities = {
        way: find_capacity(gravity.bent, gravity.columns, way, context, cross_check, deck_restraint)
        for way in DIRECTIONS
        if not gravity.bent.is_mechanism(way)
    }
    return with_iterated_magnifier(
        [
            DirectionAssessment(
                direction=way,
                analysis=capacities[way],
                rules=rules,
                bent_demand=demand,
                other_axis=capacities.get(other),
            )
            for way, other in (DIRECTIONS, DIRECTIONS[::-1])
            if way in capacities
        ]
    )


def check_bent(
    gravity: GravityState,
    sways: Sequence[DirectionAssessment],
    supports: Sequence[Support],
    context: AnalysisContext,
    elsewhere: Mapping[str, str],
) -> BentResult:
    bent, demand = gravity.bent, sways[0].bent_demand if sways else None
    own = context.code.checks(bent_facts(bent, sways, context))
    own = replace(own, caveats=[*own.caveats, *(caveat for sway in sways for caveat in zone_caveats(sway))])
    results = {sway.direction: _result(sway) for sway in sways}
    of_piles = [check for result in results.values() if result.piles for check in result.piles.checks]
    of_joints = [check for sway in sways if bent.is_monolithic for check in joint_checks(sway, own.checks)]
    checks = own.qualified([*_common_checks(bent, sways, supports, context), *of_piles, *of_joints, *own.checks])
    made = {(check.name, check.direction) for check in checks}  # the angled push may have raised the same doubt
    checks += (one for one in worst_of_each(cross_checks(sways, checks)) if (one.name, one.direction) not in made)
    warnings = [caution for section in bent.sections for caution in section_cautions(section, context.code)]
    warnings += [warning for result in results.values() for warning in _warnings(result)]
    warnings += own.warnings if results else [_MECHANISM.fill(bent=bent.name)]
    return BentResult(
        bent=bent,
        columns=gravity.columns,
        transverse=results.get("transverse"),
        longitudinal=results.get("longitudinal"),
        elastic=demand.elastic if demand and context.bridge is None else None,
        checks=excused(sorted(checks, key=reading_order), elsewhere),
        warnings=tuple(dict.fromkeys(warnings)),
    )
