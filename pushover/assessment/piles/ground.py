"""What the ground lets a pile carry along its axis, against the forces at its head."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from codes import Rule
from codes.base.check import Check
from codes.base.evidence import STATICS, Overrides
from codes.base.working import Working
from codes.jtg3363 import axial
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.piles.forces import PileForces
from pushover.model.pile import Pile
from pushover.model.soil import Soil, Stratum
from pushover.structure.piling import Piling, bearing_stratum
from sections.text import Text

_WATER = 10e-6  # N/mm³
_LEAST_CLEANING = 0.7

_COMPRESSION, _TENSION = Text("Pile compression"), Text("Pile tension")
_LOAD = Text("Axial load with the pile's own weight")
_NO_INCREASE = Text(
    "by JTG 3363's working capacity, with no increase for the earthquake; resistance.{name} replaces it"
)
_PART_KNOWN = Text("with the values given the capacity is {capacity}")
GIVEN = Text("against the resistance that the project gives")


class GroundCapacity(NamedTuple):
    """The last rule gives it. `missing` is the first key that could add to it, and was taken as zero."""

    rules: tuple[Rule, ...]
    missing: str | None


def _key(soil: Soil, stratum: Stratum, name: str) -> str:
    return f"soils.{soil.name}.layers[{stratum.number}].{name}"


def _shaft(pile: Pile, soil: Soil, strata: Sequence[Stratum]) -> tuple[axial.Shaft, str | None]:
    outline = pile.section.outline
    perimeter = math.pi * outline.width if outline.outer_shape == "circle" else _perimeter(pile)
    layers = [(stratum.thickness, stratum.layer.friction or 0.0) for stratum in strata]
    lacking = (_key(soil, stratum, "friction") for stratum in strata if stratum.layer.friction is None)
    return axial.Shaft(perimeter, outline.area, layers), next(lacking, None)


def _perimeter(pile: Pile) -> float:
    """No shape has less than the circle of its area."""
    outline = pile.section.outline
    return (
        2 * (outline.width + outline.depth)
        if outline.outer_shape == "rectangle"
        else math.sqrt(4 * math.pi * outline.area)
    )


def _mean_weight(pile: Pile, soil: Soil) -> float | None:
    strata = list(soil.strata(pile.length))
    known = all(stratum.layer.unit_weight for stratum in strata)
    return strata[-1].stress_at(pile.length) / pile.length if known else None


def compression_capacity(pile: Pile, soil: Soil, overrides: Overrides) -> GroundCapacity:
    """Ra."""
    strata, tip = list(soil.strata(pile.length)), bearing_stratum(pile, soil)
    layer = tip.layer
    if layer.rock_strength:
        rocks = [*(one for one in strata if one.layer.rock_strength), *([] if tip in strata else [tip])]
        sockets = [
            axial.Socket(
                one.thickness, one.layer.rock_strength or 0.0, one.layer.rock or "broken", bool(one.layer.weathered)
            )
            for one in rocks
        ]
        shaft, missing = _shaft(pile, soil, [one for one in strata if one not in rocks])
        return GroundCapacity((axial.socketed_pile(shaft, sockets),), missing)
    shaft, missing = _shaft(pile, soil, strata)
    if layer.bearing is None:
        lacking = _key(soil, tip, "bearing") if layer.tip_resistance is None else None
        return GroundCapacity((axial.friction_pile(shaft, layer.tip_resistance or 0.0),), missing or lacking)
    weight = layer.overburden_weight or _mean_weight(pile, soil)
    rule = axial.tip_resistance(
        overrides,
        bearing=layer.bearing,
        depth_factor=layer.depth_factor or 0.0,
        unit_weight=weight or 0.0,
        length=pile.length,
        diameter=pile.section.outline.least_dimension,
        cleaning=layer.cleaning_factor or _LEAST_CLEANING,
        permeable=bool(layer.permeable),
        length_factor=layer.length_factor,
        limit=axial.TIP_LIMITS.get(layer.grading or ""),
    )
    lacking = _key(soil, tip, "overburden_weight") if layer.depth_factor and weight is None else None
    return GroundCapacity((rule, axial.friction_pile(shaft, rule.value)), missing or lacking)


def tension_capacity(pile: Pile, soil: Soil) -> GroundCapacity:
    """Rt. Rock counts only by a `friction` of its own."""
    shaft, missing = _shaft(pile, soil, list(soil.strata(pile.length)))
    return GroundCapacity((axial.pile_in_tension(shaft),), missing)


def _with_weight(sway: DirectionAssessment, piling: Piling, force: float, tension: bool) -> Rule:
    """A pile that is pushed down weighs the less for the soil that it replaces, and one that is pulled is buoyant."""
    pile, work, concrete = piling.pile, Working(), sway.context.analysis.acting_weight
    work.given("kN", N=abs(force) if tension else force)
    if not concrete:
        return work.rule("pile_axial_load", _LOAD, STATICS)
    work.given("m²", A=pile.section.outline.area)
    work.given("m", l_0=pile.free_length, h=pile.length)
    work.given("kN/m³", gamma_c=concrete)
    if tension:
        work.given("kN/m³", gamma_w=_WATER)
        work.step("N_d", "max(N - (gamma_c - gamma_w) * A * (l_0 + h), 0)", "kN")
    else:
        strata = list(piling.soil.strata(pile.length))
        work.given(
            "kN/m³", gamma_s=strata[-1].layer.overburden_weight or strata[-1].stress_at(pile.length) / pile.length
        )
        work.step("N_d", "N + gamma_c * A * l_0 + max(gamma_c - gamma_s, 0) * A * h", "kN")
    return work.rule("pile_axial_load", _LOAD, STATICS)


def blank_axial_checks(sway: DirectionAssessment) -> tuple[Check, Check]:
    return (
        sway.blank("pile_compression", _COMPRESSION, axial.FRICTION_PILE, "force"),
        sway.blank("pile_tension", _TENSION, axial.TENSION, "force"),
    )


def _check(sway: DirectionAssessment, piling: Piling, forces: PileForces, tension: bool) -> Check:
    blank = blank_axial_checks(sway)[tension]
    name, code, pile, soil = blank.name, sway.context.code, piling.pile, piling.soil
    force = min(forces.axial[0], 0.0) if tension else max(forces.axial[1], 0.0)
    load = _with_weight(sway, piling, force, tension)
    check = replace(blank, member=forces.name, demand=load.value, rules=(*forces.rules(piling, sway.axis), load))
    if given := getattr(sway.bent.resistance, name):
        return replace(check, citation=code.citations["protection"], capacity=given, note=GIVEN)
    rules, missing = tension_capacity(pile, soil) if tension else compression_capacity(pile, soil, code.overrides)
    check, factor = replace(check, citation=rules[-1].citation), None if sway.under_e1 else code.pile_increase(tension)
    if factor:
        rules += (axial.in_earthquake(code.overrides, capacity=rules[-1].value, factor=factor),)
    note = sway.forces_note if factor else _NO_INCREASE.fill(name=name)
    check = replace(check, capacity=rules[-1].value, rules=(*check.rules, *rules), note=note)
    if missing and not check.passed:
        known = _PART_KNOWN.fill(capacity=sway.context.units.show(rules[-1].value, "force"))
        return replace(check, capacity=None, missing=missing, note=known if rules[-1].value else None)
    return check


def axial_checks(sway: DirectionAssessment, piling: Piling, cases: Sequence[PileForces]) -> Iterator[Check]:
    yield _check(sway, piling, max(cases, key=lambda one: one.axial[1]), tension=False)
    tension = _check(sway, piling, min(cases, key=lambda one: one.axial[0]), tension=True)
    if tension.demand or tension.capacity:
        yield tension
