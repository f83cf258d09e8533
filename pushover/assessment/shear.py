"""Column shear: the force that the hinges can deliver, against a resistance that falls as they turn."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.check import Check, worst, worst_of_each
from codes.common.biaxial import together
from codes.common.hoops import NO_FORMULA, shape_note, web_of
from pushover.analysis.design_forces import DesignForces, PartForces
from pushover.analysis.pushover.record import PushoverResult
from pushover.assessment.biaxial import force_pairs
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.ductility import column_ductility, part_ductility
from pushover.assessment.hinge_zones import unconfined_hinges
from pushover.core.names import column_name
from pushover.model.frame import Part
from sections import Section
from sections.arrays import Floats
from sections.copies import replace
from sections.text import Text

_TITLE = Text("Column shear")
_OUTSIDE = Text("Column shear outside the hinges")
_HOLLOW = Text("the formula is for solid sections; a ring counts by its net area, a box by its webs")
_TIE_BEAM = Text("Tie beam shear")
_HOOPS_ALONE = Text("by the columns' formula with no compression, so the hoops alone resist, at their widest spacing")
_GIVEN = Text("against the resistance that the project gives")


class ShearLoad(NamedTuple):
    """A column, a storey, a segment or a tie beam under its design shear and the least compression with it."""

    name: Text
    section: Section
    shear: float
    axial: float
    rules: tuple[Rule, ...]


def _column_load(sway: DirectionAssessment, mechanism: DesignForces, index: int, outside: bool) -> ShearLoad:
    loaded, at_top = sway.columns[index], sway.analysis.case.top_hinges or outside
    axial = mechanism.axial[index] - (loaded.axial - loaded.top_axial if at_top else 0.0)
    rules = mechanism.rules[index] if mechanism.rules else ()
    return ShearLoad(column_name(index + 1), loaded.column.section, mechanism.shear[index], axial, rules)


def _resistance(sway: DirectionAssessment, load: ShearLoad, ductility: float | None, wide: bool) -> Rule | None:
    """With no `ductility`, away from any hinge; `wide` outside the confined length. None if there is no formula."""
    if (hoops := load.section.hoops) is None:
        return None
    spacing = max((wide and sway.bent.detailing.spacing_outside) or 0.0, hoops.spacing * (not sway.bent.is_plain))
    return sway.context.code.shear_resistance(
        load.section, sway.axis, axial=load.axial, spacing=spacing or hoops.spacing, ductility=ductility
    )


def column_shear(
    sway: DirectionAssessment,
    blank: Check,
    load: ShearLoad,
    ductility: Rule | None,
    hinge: bool = True,
    confined: bool = True,
) -> Check:
    """In the hinge zone, or outside it if `blank` is that check. A segment may have no hinge, or an unconfined one."""
    section, given = load.section, sway.bent.resistance.column_shear.along(sway.direction)
    rules, outside = load.rules, blank.name == "column_shear_outside"
    check = replace(blank, member=load.name, demand=load.shear, rules=rules)
    if outside and given is None and not sway.bent.detailing.spacing_outside:
        return replace(check, missing="detailing.spacing_outside")
    if given is not None and not (
        outside and sway.bent.detailing.spacing_outside and web_of(section, sway.axis, False)
    ):
        return replace(check, capacity=given, note=_GIVEN)
    if ductility is None and hinge and not outside:
        return replace(check, missing=sway.lacking)
    if rule := _resistance(sway, load, ductility.value if ductility else None, outside or not confined):
        rules = (*rules, *([ductility] if ductility else []), rule)
        note = _HOLLOW if section.outline.holes else sway.forces_note or shape_note(section)
        return replace(check, capacity=rule.value, rules=rules, note=note)
    if section.hoops is None:
        return replace(check, missing=f"sections.{section.name}.hoops")
    return replace(check, missing="resistance.column_shear", note=NO_FORMULA)


def _column(
    sway: DirectionAssessment, blank: Check, mechanism: DesignForces, index: int, ductility: Rule | None
) -> Check:
    load = _column_load(sway, mechanism, index, blank.name == "column_shear_outside")
    return column_shear(sway, blank, load, ductility)


def _part(
    sway: DirectionAssessment, blank: Check, push: PushoverResult, part: Part, own: PartForces, reached: float | None
) -> Check:
    """With the bent's displacement at `reached`."""
    hinge = blank.name == "column_shear" and any(one.lies_in(part) for one in push.hinges)
    load = ShearLoad(part.name, part.section, own.shear, own.least_axial, own.rules)
    ductility = part_ductility(sway, push, part, reached) if hinge else None
    confined = not any(one.lies_in(part) for one in unconfined_hinges(sway, push, reached))
    return column_shear(sway, blank, load, ductility, hinge, confined)


def _each_part(sway: DirectionAssessment, name: str, title: Text) -> Iterator[tuple[Part, Check]]:
    blank, reached = sway.blank(name, title, "column_shear", "force"), sway.ductility_demand
    for number, mechanism in sway.force_cases:
        push = sway.pushes[number]
        for part, own in mechanism.parts.items():
            yield from [] if part.is_beam else [(part, _part(sway, blank, push, part, own, reached))]
    for number, mine, cross in force_pairs(sway):
        push = sway.pushes[number]
        for (part, own), (other, its) in product(mine.parts.items(), cross.parts.items()):
            if part.overlaps(other):
                axial = min(own.least_axial, its.least_axial)
                pair = (sway, own._replace(least_axial=axial)), (sway.partner or sway, its._replace(least_axial=axial))
                along, across = (_part(one, blank, push, part, forces, reached) for one, forces in pair)
                yield part, together(along, across, "V")


def _each_tie_beam(sway: DirectionAssessment) -> Iterator[tuple[Part, Check]]:
    """The codes' column formula, at the wider of the beam's two spacings."""
    blank = sway.blank("tie_beam_shear", _TIE_BEAM, "column_shear", "force")
    for part, own in (pair for mechanism in sway.forces for pair in mechanism.parts.items() if pair[0].is_beam):
        check, hoops = replace(blank, member=part.name, demand=own.shear, rules=own.rules), part.section.hoops
        if hoops is None:
            yield part, replace(check, missing=f"sections.{part.section.name}.hoops")
            continue
        spacing = max(hoops.spacing, sway.bent.tie_beams[part.clear.number - 1].spacing_outside or 0.0)
        rule = sway.context.code.shear_resistance(part.section, 1, axial=0.0, spacing=spacing, ductility=None)
        if rule is None:
            yield part, replace(check, note=NO_FORMULA)
            continue
        check = replace(check, capacity=rule.value, rules=(*own.rules, rule), note=_HOOPS_ALONE)
        unproven = sway.may_stay_elastic and check.passed is False
        yield part, replace(check, capacity=None, missing=sway.lacking, note=None) if unproven else check


def part_shear_checks(sway: DirectionAssessment) -> dict[Part, Check]:
    """`column_shear` or `tie_beam_shear` in each storey, segment and span, of which a bent's row is the worst."""
    found: dict[Part, list[Check]] = {}
    for part, check in (*_each_part(sway, "column_shear", _TITLE), *_each_tie_beam(sway)):
        found.setdefault(part, []).append(check)
    return {part: worst(own) for part, own in found.items()}


def _each_column(sway: DirectionAssessment, name: str, title: Text) -> Iterator[Check]:
    if not sway.bent.is_plain:
        yield from (check for _, check in _each_part(sway, name, title))
        return
    blank = sway.blank(name, title, "column_shear", "force")

    def ductility(push: int, index: int) -> Rule | None:
        in_hinge = name == "column_shear"
        return column_ductility(sway, sway.pushes[push], index, sway.ductility_demand) if in_hinge else None

    for push, mechanism in sway.force_cases:
        for index in range(sway.bent.columns):
            yield _column(sway, blank, mechanism, index, ductility(push, index))
    for push, own, cross in force_pairs(sway):
        for index in range(sway.bent.columns):
            pair = ((sway, own), (sway.partner or sway, cross))
            along, across = (_column(one, blank, forces, index, ductility(push, index)) for one, forces in pair)
            yield together(along, across, "V")


def shear_checks(sway: DirectionAssessment) -> list[Check]:
    checks, given = [worst(_each_column(sway, "column_shear", _TITLE))], sway.bent.detailing
    unconfined = (given.confined_length or 0.0) * sway.hinges < max(c.height for c in sway.bent.members)
    if unconfined:
        outside = worst(_each_column(sway, "column_shear_outside", _OUTSIDE))
        if sway.may_stay_elastic and outside.passed is False:
            outside = replace(outside, capacity=None, missing=sway.lacking)
        checks.append(outside)
    return checks + worst_of_each(check for _, check in _each_tie_beam(sway))


def _part_envelope(sway: DirectionAssessment, displacements: Floats) -> Floats | None:
    blank, limits = sway.blank("column_shear", _TITLE, "column_shear", "force"), []
    for number, mechanism in sway.force_cases:
        push = sway.pushes[number]
        for part, own in mechanism.parts.items():
            if not part.is_beam and own.shear > 0:
                found = [_part(sway, blank, push, part, own, at).capacity for at in displacements.tolist()]
                if None in found:
                    return None
                limits.append(np.array(found) * sway.lateral_force / own.shear)
    return np.min(limits, axis=0) if limits else None


def shear_envelope(sway: DirectionAssessment, displacements: Floats) -> Floats | None:
    """The bent's base shear at which its weakest column would fail in shear, at each displacement."""
    if not sway.bent.is_plain:
        return _part_envelope(sway, displacements)
    given = sway.bent.resistance.column_shear.along(sway.direction)
    limits = []
    for push, mechanism in sway.force_cases:
        for index, shear in enumerate(mechanism.shear):
            own = []
            for displacement in displacements.tolist():
                ductility = column_ductility(sway, sway.pushes[push], index, displacement)
                load = _column_load(sway, mechanism, index, outside=False)
                rule = _resistance(sway, load, ductility.value, wide=False) if ductility else None
                if given is None and rule is None:
                    return None
                own.append(given if given is not None or rule is None else rule.value)
            if shear > 0:
                limits.append(np.array(own) * sway.lateral_force / shear)
    return np.min(limits, axis=0) if limits else None
