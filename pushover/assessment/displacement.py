"""The displacement demand against the pushover's capacity."""

import math
from collections.abc import Iterator, Sequence

from codes import Rule
from codes.base.check import Check
from codes.base.evidence import STATICS
from codes.common.biaxial import biaxial_capacity, resultant
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.pushover.angled import capacities_at
from pushover.analysis.pushover.capacity import Capacity, no_cross_check, other_method
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.assessment.biaxial import coupled
from pushover.assessment.cross_check import doubted_by
from pushover.assessment.direction import DirectionAssessment
from pushover.core.errors import AnalysisError, InputError
from pushover.model.directions import Direction
from sections.copies import replace
from sections.text import SEMICOLON, Text, as_text, joined

_SQUAT = Text("the code judges a squat pier by its elastic strength, and asks for no check of its displacement")
_BIAXIAL = Text("Displacement, both components")
_ANGLED = Text("Displacement, pushed along the demand")
_PUSHED_AT = Text("pushed at {angle:.0f}° from the bent's longitudinal axis")
# Of the sum of both sways over those at first yield. Under 1, no convex yield surface is reached.
_SURELY_ELASTIC = 0.8
_OFF_AXIS = 0.01
_ENVELOPES = Text("the demands given may not act together, and if they do they pass the capacity")
_PINNED = Text("with a pinned base the bent leans on the deck in this direction; its pins must turn with that drift")


def _pushover_rules(capacity: Capacity, context: AnalysisContext) -> tuple[Rule, ...]:
    """The governing hinge's length and allowable rotation, under its axial force at the capacity."""
    hinge = capacity.push.governing
    if hinge is None:
        return ()
    section = hinge.section
    backbone = capacity.case.laws[section].at(float(hinge.axial[-1]), float(hinge.angle[-1]))
    rotation = context.code.allowable_rotation(
        hinge_length=hinge.length, phi_y=backbone.yield_curvature, phi_u=backbone.ultimate_curvature
    )
    rules = (*(hinge.rules or capacity.lengths[hinge.column - 1].rules), rotation)
    core = section.require_core()
    if core.confinement is None or capacity.push.limited_by != "concrete":
        return rules
    steel = core.confinement.hoops.steel
    fcc = max(core.concrete.fcc, core.confinement.strongest)
    strain = context.code.ultimate_concrete_strain(
        rho_s=core.confinement.rho_s, fyh=steel.fy, hoop_strain=steel.eps_limit, fcc=fcc
    )
    # Where the project gives its own eps_cu, the formula played no part.
    return (strain, *rules) if abs(strain.value - core.concrete.eps_cu) < 1e-12 else rules


def displacement_check(sway: DirectionAssessment) -> Check:
    analysis, hinge = sway.analysis, sway.analysis.push.governing
    pushed = replace(
        sway.blank("displacement", Text("Displacement", context="displacement"), "displacement", "length"),
        member=hinge.name if hinge else None,
        capacity=analysis.push.capacity,
        rules=(*(sway.computed.rules if sway.computed else ()), *_pushover_rules(analysis, sway.context)),
        note=_SQUAT if sway.is_squat else None,
    )
    return replace(pushed, demand=sway.demand, missing=sway.lacking)


def _biaxial(sway: DirectionAssessment, partner: DirectionAssessment, own: float, cross: float) -> Check:
    pairs = {"xy"[one.axis]: (demand, one.analysis.push.capacity) for one, demand in ((sway, own), (partner, cross))}
    rule = biaxial_capacity(**pairs)
    blank = sway.blank("displacement_biaxial", _BIAXIAL, STATICS, "length")
    return replace(blank, demand=rule["Delta_d"], capacity=rule.value, rules=(rule,))


def _angled(
    sway: DirectionAssessment, partner: DirectionAssessment, own: float, cross: float, ellipse: Check
) -> Iterator[Check]:
    """Bent about both axes, a column with corners crushes one well before the ellipse of its two capacities says."""
    across, along = (own, cross) if sway.direction == "transverse" else (cross, own)
    angle, context = math.degrees(math.atan2(across, along)), sway.context
    check = replace(
        ellipse, name="displacement_angled", title=_ANGLED, rules=(resultant("Delta", "mm", x=across, y=along),)
    )
    shares = (
        one.analysis.push.capacity / (one.analysis.alone or one.analysis.push.capacity) for one in (sway, partner)
    )
    in_bridge, deciding = min(1.0, *shares), context.analysis.hinge
    try:
        by = capacities_at(sway.bent, sway.columns, angle, context)
        check = replace(check, capacity=in_bridge * by(deciding), note=_PUSHED_AT.fill(angle=angle))
    except (AnalysisError, InputError) as error:
        yield replace(check, capacity=None, note=as_text(error))
        return
    other = other_method(deciding)
    if check.passed and any(other in one.analysis.capacities for one in (sway, partner)):
        try:
            yield from doubted_by(check, {other: in_bridge * by(other)}, context)
        except (AnalysisError, InputError) as error:
            check = replace(check, note=joined([check.note, no_cross_check(other, error)], SEMICOLON))
    yield check


def _both_components(sway: DirectionAssessment, shaking: Direction) -> Iterator[Check]:
    partner, (own, cross) = sway.partner or sway, sway.leading[shaking]
    yield (ellipse := _biaxial(sway, partner, own, cross))
    has_corners = any(section.outline.outer_shape != "circle" for section in sway.bent.sections)
    may_yield = own / sway.first_hinge + cross / partner.first_hinge > _SURELY_ELASTIC
    if has_corners and may_yield and min(own, cross) > _OFF_AXIS * max(own, cross):
        yield from _angled(sway, partner, own, cross, ellipse)


def biaxial_checks(sways: Sequence[DirectionAssessment]) -> Iterator[Check]:
    """On a skew bridge, for each direction of shaking. Demands that the project gives are taken to act at once."""
    for sway in () if all(one.is_squat and one.computed for one in sways) else sways:
        for shaking in coupled(sway) if sway.partner and not sway.under_e1 else ():
            for check in _both_components(sway, shaking):
                if not sway.takes_demands_together:
                    yield replace(check, direction=shaking)
                elif check.passed is False:
                    yield replace(check, direction=None, capacity=None, note=_ENVELOPES)
                else:
                    yield replace(check, direction=None)


def pinned_base_drift(direction: Direction, bent_demand: BentDemand | None) -> Check:
    moved = bent_demand.displacement(direction) if bent_demand else None
    return Check(
        name="pinned_base_drift",
        title=Text("Drift on a pinned base"),
        citation=STATICS,
        kind="length",
        direction=direction,
        demand=moved.value if moved else None,
        rules=moved.rules if moved else (),
        note=_PINNED,
    )
