"""A cap held against its columns' overstrength. Resistances are JTG 3362's, with design strengths and γ0 = 1."""

from collections.abc import Sequence
from itertools import product

from codes import Rule
from codes.base.check import Check, worst
from codes.base.evidence import STATICS
from codes.base.working import Working
from codes.common.capacity_design import cap_hinging_shear
from codes.jtg3362.beam_characteristic import characteristic_moment
from codes.jtg3362.cap_beams import SCOPE
from pushover.analysis.caps.overstrength import CapDemand
from pushover.analysis.caps.overstrength import overstrength_forces as overstrength_forces
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.gravity import AnalysisContext
from pushover.assessment.caps.checking import failures
from pushover.assessment.caps.design import design_cap
from pushover.assessment.caps.envelope import NEGLIGIBLE_MOMENT
from pushover.assessment.caps.flexure import NO_STEEL, SENSE_NAMES, CapFlexure, outside_the_code
from pushover.model.bent import Bent
from pushover.model.caps.beam import CapBeam, DesignedCap
from pushover.model.caps.layout import OVERHANGS
from pushover.model.caps.reinforcement import Reinforcement
from sections.copies import replace
from sections.text import Text

_AT = Text("cap at {x}")
_IN_SENSE = Text("{place}, {sense}")
_OWN_CHECK = Text("the cap fails under its own design forces ({check}, at {station}); see `pushover cap`")


def _steel_at(cap: CapBeam, x: float) -> Reinforcement:
    """Without a frame, that of the station in the same group which is as far from a column as x is."""
    layout = cap.layout

    def from_column(place: float) -> float:
        return min(abs(place - centre) for centre in layout.columns)

    alike = [s for s in cap.stations if layout.part_at(s.x).group == layout.part_at(x).group]
    if cap.frame or not alike:
        return cap.steel
    nearest = min(alike, key=lambda s: (round(abs(from_column(s.x) - from_column(x))), abs(s.x - x)))
    # What was worked out for one section does not carry to another.
    if abs(from_column(nearest.x) - from_column(x)) > layout.depth / 2:
        return replace(nearest.steel, inclined=0.0)
    return nearest.steel


def _is_known(cap: CapBeam, bent: Bent, x: float) -> bool:
    """Stations tell nothing of an overhang's steel beyond its root and themselves; nor does sway load it there."""
    if cap.frame or cap.layout.part_at(x).group != OVERHANGS:
        return True
    faces = bent.members[0].faces[0], bent.members[-1].faces[1]
    return any(abs(abs(x) - abs(place)) < 1 for place in (*faces, *(station.x for station in cap.stations)))


def _demand(symbol: str, value: float, unit: str, x: float) -> Rule:
    work = Working()
    work.given("m", x=x)
    work.given(unit, **{symbol: value})
    title = Text("Dead load with the columns at overstrength")
    return work.rule("cap_overstrength_force", title, STATICS)


def _at(cap: CapBeam, demand: CapDemand, flexure: Check, shear: Check, context: AnalysisContext) -> list[Check]:
    x, steel = demand.x, _steel_at(cap, demand.x)
    place = _AT.fill(x=context.units.show(x, "span"))
    moments = {sense: moment for sense, moment in ((1, demand.sagging), (-1, demand.hogging)) if moment}
    flexure = replace(flexure, member=place, demand=max(demand.sagging, demand.hogging))
    shear = replace(shear, member=place, demand=demand.shear)
    if reason := outside_the_code(cap, x):
        return [replace(check, citation=SCOPE, note=reason) for check in (flexure, shear)]
    if not steel.runs:
        return [replace(check, missing=f"caps.{cap.name}.stations") for check in (flexure, shear)]
    checks = []
    for sense, moment in moments.items():
        bending = CapFlexure(cap, x, steel, design_cap(cap).shape.profile_at(x), sense)
        here = replace(flexure, member=_IN_SENSE.fill(place=place, sense=SENSE_NAMES[sense]), demand=moment)
        if bending.is_reinforced:
            rules = _demand("M_p0", moment, "kN·m", x), bending.compression_depth, bending.depth_limit, bending.moment
            checks.append(replace(here, capacity=bending.moment.value, rules=rules))
        else:
            checks.append(replace(here, capacity=0.0, note=NO_STEEL[sense]))
            bending = bending.reversed()
        if bending.is_reinforced:
            resistance = bending.usable_shear
            checks.append(
                replace(shear, capacity=resistance.value, rules=(_demand("V_c0", demand.shear, "kN", x), resistance))
            )
    return checks


def _from_end_moments(cap: CapBeam, context: AnalysisContext) -> tuple[Rule, ...]:
    """A code's own cap shear, in the worst span. A protected cap never hinges, so it is only reported."""
    if (factor := context.code.modelling_rules(context.hazard).cap_hinging_factor) is None:
        return ()

    def strength(x: float, sense: int) -> float:
        return characteristic_moment(
            CapFlexure(cap, x, _steel_at(cap, x), design_cap(cap).shape.profile_at(x), sense).section
        )

    rules = []
    for part, sense in product(cap.layout.parts[1:-1], (1, -1)):
        if mean := (strength(part.inner, sense) + strength(part.outer, -sense)) / 2:
            rules.append(cap_hinging_shear(context.code, factor=factor, moment=mean, span=part.length))
    return tuple(sorted(rules, key=lambda rule: rule.value)[-1:])


def _own_failure(cap: CapBeam) -> list[Check]:
    design = design_cap(cap)
    found = [
        (check, t.station) for t in design.trials for check in failures(t.checks(design.shape.web_at(t.station.x)))
    ]
    if not found:
        return []
    check = worst(check for check, _ in found)
    station = next(station for other, station in found if other is check)
    note = _OWN_CHECK.fill(check=check.title, station=station.name)
    return [replace(check, name="cap_strength", title=Text("Cap, basic combination"), note=note)]


def protection_checks(bent: Bent, mechanisms: Sequence[DesignForces], context: AnalysisContext) -> list[Check]:
    """`cap_flexure` and `cap_shear`, each at its worst place; and `cap_strength` if the cap fails its own checks."""
    if not isinstance(bent.cap, DesignedCap):
        return []
    cap = bent.cap.beam
    ends = [x for part in cap.layout.parts for x in (part.inner, part.outer)]
    forces = overstrength_forces(
        bent, mechanisms, context, [*ends, *(trial.station.x for trial in design_cap(cap).trials)]
    )
    clause = context.code.citations["protection"]
    flexure = Check(
        name="cap_flexure",
        title=Text("Cap flexure"),
        citation=clause,
        kind="moment",
        direction="transverse",
    )
    shear = replace(flexure, name="cap_shear", title=Text("Cap shear"), kind="force")
    noise = NEGLIGIBLE_MOMENT * max(forces.sagging, forces.hogging)
    checks = [
        check
        for demand in forces.along
        if _is_known(cap, bent, demand.x)
        for check in _at(cap, demand, flexure, shear, context)
        if not (check.capacity == 0 and (check.demand or 0.0) <= noise)
    ]
    flexure, shear = (worst([c for c in checks if c.name == blank.name] or [blank]) for blank in (flexure, shear))
    return [flexure, replace(shear, rules=(*_from_end_moments(cap, context), *shear.rules)), *_own_failure(cap)]
