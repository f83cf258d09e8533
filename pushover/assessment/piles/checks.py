"""Every check of a bent's piles in one direction, and what a user should know of them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from codes.base.check import Check, worst
from codes.common.py_curves import CLOSEST_TABULATED
from codes.jtg3363 import m_method
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.piles import section_checks
from pushover.assessment.piles.forces import PileForces, pile_forces
from pushover.assessment.piles.ground import axial_checks, blank_axial_checks
from pushover.assessment.piles.loads import design_loads, e1_loads, weight_above_ground
from pushover.assessment.piles.pile_cap import blank_pile_cap_checks, pile_cap_checks
from pushover.structure.pile_beam import SoilFailure
from pushover.structure.piling import Piling, bearing_stratum, rows_in_line
from sections.text import Text

_GIVES_WAY = Text("the soil gives way, or the piles buckle, before they take these forces")
_NO_INERTIA = Text("the pile cap's own inertia is not known")
_MOVES = Text(
    "the piles move {movement} at the ground line, past the 6 mm up to which the m-method's values of m hold; a lower "
    "m, or p-y curves, would show the effect"
)
_STIFF = Text(
    "soil {name} has an m above the code's table, which ends at 120,000 kN/m⁴; dynamic_factor multiplies it further"
)
_CLOSE = Text("the piles are closer than 3 diameters, where the table of p-y multipliers ends; those at 3 are used")
_NO_ROCK = Text(
    'the pile has tip = "rock", but soil {name} has no rock_strength at that depth; the tip is taken as fixed all the '
    "same, and as not settling unless tip_m is given"
)
_HINGES = Text(
    "the shaft has its column's section, so it may hinge in the ground, {depth} down, and its moment is judged by the "
    "displacement. That needs the owner's approval, and the section's close hoops there"
)
_PROTECTED = Text(
    "a shaft hinges in the ground only under a fixed base, with no tie beam or change of section; this one must stay "
    "elastic"
)


@dataclass(frozen=True, eq=False)
class PileResult:
    """`forces` are those of the pile that governs in flexure under the design forces; None where there are none."""

    piling: Piling
    forces: PileForces | None
    ground_movement: float | None
    checks: tuple[Check, ...]
    warnings: tuple[Text, ...]

    def to_dict(self, axis: int) -> dict[str, Any]:
        plane = self.piling.planes[axis]
        return {
            "piles": self.piling.count * self.piling.footings,
            "pile_axial_kN_per_m": self.piling.axial_stiffness,
            "calculation_width_m": plane.width.value / 1e3,
            "reduced_length": plane.reduced_length,
            "ground_movement_mm": self.ground_movement,
            "pile": self.forces and self.forces.to_dict(axis),
        }


def _e1_check(sway: DirectionAssessment, piling: Piling) -> Check:
    blank, hazard = sway.blank("pile_moment_e1", section_checks.E1_MOMENT, "e1_strength", "force"), sway.context.hazard
    if sway.bent_demand is None or sway.direction not in sway.bent_demand.e1:
        return replace(blank, missing="site" if hazard is None else "deck" if hazard.e1 else "site.spectrum_e1")
    loads = list(e1_loads(sway, piling, sway.bent_demand.e1[sway.direction]))
    try:
        return section_checks.e1_check(sway, piling, list(pile_forces(sway, piling, loads)))
    except SoilFailure:
        return replace(
            blank, demand=max(abs(one.heads[sway.axis].shear) for one in loads), capacity=0.0, note=_GIVES_WAY
        )


def _design_checks(sway: DirectionAssessment, piling: Piling) -> tuple[list[Check], list[PileForces]]:
    """With every case, the governing one first."""
    foundation, loads = sway.bent.foundation, list(design_loads(sway, piling))
    try:
        cases = list(pile_forces(sway, piling, loads))
        others = [section_checks.shear_check(sway, piling, cases), *axial_checks(sway, piling, cases)]
        if foundation.group and foundation.cap:
            others += pile_cap_checks(sway, piling, foundation.group, foundation.cap, cases)
    except SoilFailure:
        shear = max(math.hypot(*(head.shear for head in load.heads)) for load in loads) / piling.count
        failed = sway.blank("pile_shear", section_checks.SHEAR, "protection", "force")
        unknown = sway.blank("pile_moment", section_checks.MOMENT, "protection", "moment")
        others = [*blank_axial_checks(sway), *(blank_pile_cap_checks(sway) if foundation.group else ())]
        rows = [unknown, replace(failed, demand=shear, capacity=0.0), *others]
        return [replace(row, note=_GIVES_WAY) for row in rows], []
    hinging = {site.column - 1 for site in sway.analysis.case.shaft_sites}
    protected = [one for one in cases if one.load.footing not in hinging]
    if not protected:
        return others, sorted(cases, key=lambda one: -one.greatest_moment)
    moments = list(section_checks.moment_checks(sway, piling, protected))
    moment = worst(check for check, _ in moments)
    return [moment, *others], [next(one for check, one in moments if check is moment), *cases]


def _qualified(sway: DirectionAssessment, piling: Piling, check: Check) -> Check:
    if sway.may_stay_elastic and check.passed is False:
        return replace(check, capacity=None, missing=sway.lacking)
    hazard = sway.context.hazard
    if check.passed and weight_above_ground(sway, piling)[0] and not (hazard and hazard.spectra):
        return check.unless_failed(_NO_INERTIA, "site")
    return check


def _warnings(sway: DirectionAssessment, piling: Piling, movement: float | None) -> Iterator[Text]:
    pile, show, code = piling.pile, sway.context.units.show, sway.context.code
    layers = [stratum.layer for stratum in piling.soil.strata(pile.length)]
    if movement and movement > m_method.GREATEST_MOVEMENT and layers[0].m:
        yield _MOVES.fill(movement=show(movement, "length", 3))
    if any((layer.m or 0.0) > m_method.GREATEST_M * (1 + 1e-9) for layer in layers):
        yield _STIFF.fill(name=piling.soil.name)
    if pile.tip == "rock" and not bearing_stratum(pile, piling.soil).layer.rock_strength:
        yield _NO_ROCK.fill(name=piling.soil.name)
    if not piling.is_linear and rows_in_line(sway.bent, sway.axis)[1] < CLOSEST_TABULATED * pile.size(1 - sway.axis):
        yield _CLOSE
    if sites := sway.analysis.case.shaft_sites:
        yield _HINGES.fill(depth=show(pile.length - sites[0].station, "span", 2))
    elif not sway.bent.foundation.group and any(column.section.is_like(pile.section) for column in sway.bent.members):
        yield from [_PROTECTED] if code.pile_hinge_length(height=pile.free_length, diameter=pile.size(0)) else []


def assess_piles(sway: DirectionAssessment, piling: Piling) -> PileResult:
    checks, cases = _design_checks(sway, piling) if sway.is_loaded else ([], [])
    checks = [_qualified(sway, piling, check) for check in checks]
    checks += [_e1_check(sway, piling)] if sway.rules.e1_strength else []
    movement = max((one.ground_movement for one in cases), default=None)
    return PileResult(
        piling, next(iter(cases), None), movement, tuple(checks), tuple(_warnings(sway, piling, movement))
    )
