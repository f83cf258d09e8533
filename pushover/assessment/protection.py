"""The forces that the columns put on the cap and the foundations, against the resistances that the project gives."""

from collections.abc import Iterator

from codes import Rule
from codes.base.check import Check, worst_of_each
from codes.base.units import Kind
from codes.common.biaxial import resultant
from codes.common.capacity_design import cap_hinging_shear, foundation_shear, moment_at_fixity, oversized_shaft_moment
from codes.common.hoops import is_oversized
from pushover.analysis.design_forces import DesignForces
from pushover.assessment.biaxial import force_pairs
from pushover.assessment.direction import DirectionAssessment
from pushover.core.names import column_name
from pushover.model.cap import Cap
from sections.copies import replace
from sections.text import Text

_TITLES: dict[str, tuple[Text, Kind, str]] = {
    "cap_flexure": (Text("Cap flexure"), "moment", "cap_moment"),
    "cap_shear": (Text("Cap shear"), "force", "cap_shear"),
    "foundation_moment": (Text("Foundation moment"), "moment", "foundation_moment"),
    "foundation_shear": (Text("Foundation shear"), "force", "foundation_shear"),
    "foundation_axial": (Text("Foundation compression"), "force", "foundation_axial"),
    "foundation_uplift": (Text("Foundation uplift"), "force", "foundation_uplift"),
    "pile_moment": (Text("Pile moment"), "moment", "pile_moment"),
}
_NO_GIRDERS = Text(
    "the demand leaves out the superstructure's weight, which stands on the column tops until girders are placed"
)
_SECOND_ORDER = Text("the elastic moment is within the resistance, but with P-Δ it is about {moment}, which is not")
_AT_FIXITY = Text(
    "at the depth of fixity, where the model gives more than a pile in soil takes; the pile is taken not to hinge"
)


def _against(
    sway: DirectionAssessment, name: str, demand: float, member: Text | None = None, rules: tuple[Rule, ...] = ()
) -> Check:
    title, kind, key = _TITLES[name]
    capacity = getattr(sway.bent.resistance, key)
    missing, note = (f"resistance.{key}", None) if capacity is None else (None, sway.forces_note)
    blank = sway.blank(name, title, "protection", kind)
    return replace(blank, demand=demand, capacity=capacity, member=member, rules=rules, missing=missing, note=note)


def _both_senses(sway: DirectionAssessment) -> list[DesignForces]:
    """A symmetric bent is pushed one way only; the other is its mirror image."""
    pushed = sway.seismic_forces
    return [*pushed, *(mechanism.mirrored() for mechanism in pushed if len(sway.pushes) == 1)]


def cap_checks(sway: DirectionAssessment) -> list[Check]:
    bent, checks = sway.bent, _cap_checks(sway)
    if bent.girders or (bent.cap and bent.cap.girders):
        return checks
    return [c.unless_failed(_NO_GIRDERS, "girders") if c.name in ("cap_flexure", "cap_shear") else c for c in checks]


def _cap_checks(sway: DirectionAssessment) -> list[Check]:
    bent = sway.bent
    if bent.cap is not None and type(bent.cap) is not Cap:
        from pushover.assessment.caps.protection import protection_checks

        checks = protection_checks(bent, _both_senses(sway), sway.context)
        return [replace(check, note=check.note or sway.forces_note) for check in checks]
    if bent.columns == 1 and not (bent.cap and bent.cap.overhang):
        return []
    from pushover.analysis.caps.overstrength import overstrength_forces

    forces = overstrength_forces(bent, _both_senses(sway), sway.context, columns=sway.columns)
    flexure = _against(sway, "cap_flexure", max(forces.sagging, forces.hogging))
    shear = _against(sway, "cap_shear", forces.shear)
    if bent.resistance.cap_moment and bent.columns > 1 and (factor := sway.rules.cap_hinging_factor):
        span = min(right.faces[0] - left.faces[1] for left, right in zip(bent.members, bent.members[1:], strict=False))
        rule = cap_hinging_shear(sway.context.code, factor=factor, moment=bent.resistance.cap_moment, span=span)
        shear = replace(shear, rules=(rule,))
    return [flexure, shear]


def _unless_second_order(check: Check, sway: DirectionAssessment, axial: float) -> Check:
    """The spectrum analysis is of the first order, so its moment passes only if there is room for P-Δ too."""
    if not (sway.is_elastic_design and sway.is_analysed and sway.context.analysis.p_delta and check.passed):
        return check
    whole = (check.demand or 0.0) + sway.isolator_moment / sway.bent.columns
    if not sway.is_shaken:  # a time history has the columns' own
        whole += max(axial, 0.0) * (sway.ductility_demand or 0.0) / sway.hinges
    note = _SECOND_ORDER.fill(moment=sway.context.units.show(whole, "moment"))
    return check.unless_failed(note) if whole > (check.capacity or 0.0) else check


def _foundation(
    sway: DirectionAssessment, index: int, axial: float, moment: float, shear: float, rules: tuple[Rule, ...]
) -> Iterator[Check]:
    context, foundation = sway.context, sway.bent.foundation

    def check(name: str, demand: float, *further: Rule) -> Check:
        return _against(sway, name, demand, column_name(index + 1), (*rules, *further))

    def bending(name: str, demand: float, *further: Rule) -> Check:
        factor, section = sway.rules.oversized_shaft_factor, sway.bent.members[index].section
        if factor and is_oversized(section, foundation.shaft_diameter) and not sway.is_elastic_design:
            raised = oversized_shaft_moment(context.code, factor=factor, moment=demand)
            return check(name, raised.value, *further, raised)
        return _unless_second_order(check(name, demand, *further), sway, axial)

    if sway.bent.base == "fixed":
        yield bending("foundation_moment", moment)
    if foundation.fixity_depth:
        rule = moment_at_fixity(moment=moment, shear=shear, depth=foundation.fixity_depth)
        pile = bending("pile_moment", rule.value, rule)
        if sway.may_stay_elastic and pile.passed is False:
            pile = replace(pile, capacity=None, missing=sway.lacking)
        yield replace(pile, note=pile.note if pile.passed is None and not pile.missing else _AT_FIXITY)
    spectrum = context.hazard and (context.hazard.e1 if sway.under_e1 else context.hazard.design)
    if foundation.weight and spectrum:
        ground = spectrum.acceleration(0.0)
        rule = foundation_shear(context.code, shear=shear, weight=foundation.weight, acceleration=ground)
        yield check("foundation_shear", rule.value, rule)
    else:
        found = check("foundation_shear", shear)
        yield replace(found, demand=None, missing="site", note=None) if foundation.weight else found
    yield check("foundation_axial" if axial >= 0 else "foundation_uplift", abs(axial))


def foundation_checks(sway: DirectionAssessment) -> list[Check]:
    checks: list[Check] = []
    for index in range(sway.bent.columns):
        for one in sway.forces:
            rules = one.rules[index] if one.rules else ()
            checks += _foundation(sway, index, one.axial[index], one.base_moment[index], one.shear[index], rules)
        for _, own, cross in force_pairs(sway):
            x, y = (own, cross)[:: -1 if sway.axis else 1]
            moment = resultant("M", "kN·m", x=y.base_moment[index], y=x.base_moment[index])
            shear = resultant("V", "kN", x=x.shear[index], y=y.shear[index])
            checks += _foundation(sway, index, own.axial[index], moment.value, shear.value, (moment, shear))
    if sway.bent.foundation.pile:  # the piles' own rows stand for these, unless the project has resistances
        checks = [check for check in checks if getattr(sway.bent.resistance, _TITLES[check.name][2])]
    return sorted(worst_of_each(checks), key=lambda check: list(_TITLES).index(check.name))
