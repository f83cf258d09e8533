"""The checks of the bridge as a whole: unseating, joints, the abutments and their bearings, uplift, and the code's."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from codes import Rule
from codes.base.check import Check, worst
from codes.base.evidence import STATICS
from codes.base.facts import Findings
from codes.base.provisions import ModellingRules
from codes.base.seismic import SeismicCode
from codes.common.abutments import worse_abutment
from codes.common.bearings import travel_off_seat
from codes.common.capacity_design import connection_force
from codes.common.seats import unchecked_seat
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.spectrum.results import SpectrumResult
from pushover.assessment.bearings import BearingRow, bearing_uplift, hold_down
from pushover.assessment.bearings_in_plan import elastic_plan_checks
from pushover.assessment.joints import Joint, gap_check
from pushover.assessment.shear_keys import key_check
from pushover.assessment.supports import Support
from pushover.assessment.unit_facts import unit_facts
from pushover.model.bridge import Bridge
from pushover.model.deck import Abutment
from pushover.model.directions import DIRECTIONS, Direction
from sections.text import Text

_UPLIFT = Text("under dead load alone the deck lifts off this support, which the analysis takes to hold it down")
_SIDEWAYS = Text("the room beside the girders is not known")

_FALLS = Text("the greatest of the records, and not their mean: a deck that falls under any of them is a collapse")


def _unseating(support: Support, rules: ModellingRules) -> Iterator[Check]:
    checks = list(_off_seat(support, rules))
    if support.demand and support.demand.records:
        from pushover.analysis.history.demand import at_greatest

        greatest = _off_seat(replace(support, demand=at_greatest(support.demand)), rules)
        checks = [
            replace(other, note=_FALLS) if one.passed and not other.passed else one
            for one, other in zip(checks, greatest, strict=True)
        ]
    yield from checks


def _off_seat(support: Support, rules: ModellingRules) -> Iterator[Check]:
    bearings, demand, skew = support.bearings, support.demand, support.skew
    if not (support.has_seat and (demand or rules.design_earthquake)):
        return
    blank = Check(name="unseating", title=Text("Unseating"), citation=STATICS, kind="length", member=support.name)
    along, across = (demand and demand.displacement(way, "bearings") for way in ("longitudinal", "transverse"))
    moves_across = support.moves_across
    if support.stiffness.along("longitudinal") < math.inf or (skew and moves_across):
        check = replace(blank, direction="longitudinal", capacity=support.seat, missing="site")
        if along and across:
            rule = travel_off_seat(
                along=along.value,
                across=across.value * moves_across,
                skew=skew,
                permanent=bearings.permanent_displacement if bearings else 0.0,
                thermal=bearings.thermal_displacement if bearings else 0.0,
            )
            missing = None if support.seat else support.seat_key
            check = replace(check, demand=rule.value, rules=(*along.rules, rule), missing=missing)
        yield check
    # Shear keys, and bearings that let the deck move across, have rows of their own.
    is_bare = not support.shear_keys and (bearings is None or bearings.acts_as("transverse") == "fixed")
    if support.abutment and moves_across and is_bare:
        check = replace(blank, direction="transverse", missing=support.bearings_key, note=_SIDEWAYS)
        yield replace(check, demand=across.value, rules=across.rules) if across else check


def abutment_force(support: Support, way: Direction) -> float | None:
    """Through its bearings or its spring, and across its gap if that closes."""
    demand, stiffness = support.demand, support.stiffness.along(way)
    if demand is None:
        return None
    whole = float(demand.combined(lambda response: response.reaction)[DIRECTIONS.index(way)])
    if stiffness == math.inf:
        return whole
    return max(support.spring_force(way), whole if _is_reached(support, way) or (demand.records and stiffness) else 0.0)


def _is_reached(support: Support, way: Direction) -> bool:
    level = support.demand.level if support.demand else None
    if way == "transverse":
        return support.bears_on_keys
    return level is not None and support.row.place in level.shut


def lone_findings(supports: Sequence[Support], rules: ModellingRules, code: SeismicCode) -> Findings:
    """Of bents that stand alone: the code's seat needs the deck, but the travel on a given seat does not."""
    travel = [check for support in supports for check in _unseating(support, rules)]
    slides = [replace(check, missing="deck") if check.demand is None else check for check in travel]
    return Findings([unchecked_seat(code, "deck"), *slides])


def _abutment_bearings(support: Support, end: Abutment, rules: ModellingRules, code: SeismicCode) -> Iterator[Check]:
    # Where something else restrains the deck, these bearings neither move nor resist.
    rows = [
        BearingRow(support, end.bearings, way, code)
        for way in DIRECTIONS
        if end.bearings and (end.restraint(way) != "fixed" or end.bearings.acts_as(way) == "fixed")
    ]
    for row in rows:
        yield from row.connection(rules.connection_share)
        if (force := row.elastic_force()) is not None:
            yield from row.checks(force)
        elif rules.design_earthquake:
            yield from (replace(check, demand=None, rules=(), missing="site") for check in row.checks(0.0))
    if len(rows) > 1:
        yield from elastic_plan_checks(rows[-1])
    if (force := abutment_force(support, "transverse")) is not None:
        yield from bearing_uplift(support, force)


def _abutment_keys(support: Support, rules: ModellingRules, code: SeismicCode) -> Iterator[Check]:
    force, share = abutment_force(support, "transverse"), rules.connection_share
    if share and support.bears_on_keys:
        force = max(force or 0.0, connection_force(code, share=share, reaction=support.tributary["transverse"]).value)
    if support.shear_keys and (force is not None or rules.design_earthquake):
        yield replace(key_check(support, force), member=support.name)


def _abutment_forces(support: Support, end: Abutment, rules: ModellingRules, code: SeismicCode) -> Iterator[Check]:
    for way in DIRECTIONS:
        force, resistance, working = abutment_force(support, way), end.resistance.along(way), tuple[Rule, ...]()
        if rules.connection_share and support.stiffness.along(way):
            least = connection_force(code, share=rules.connection_share, reaction=support.tributary[way])
            force, working = (least.value, (least,)) if least.value > (force or 0.0) else (force, ())
        if way == "longitudinal" and support.demand and support.demand.level:
            working += support.demand.level.backfill.get(support.row.place, ())
        resists = support.stiffness.along(way) or _is_reached(support, way)
        if (resists or (end.has_fill and force is None)) and (force is not None or rules.design_earthquake):
            yield Check(
                name="abutment_force",
                title=Text("Abutment force"),
                citation=STATICS,
                kind="force",
                direction=way,
                member=support.name,
                demand=force,
                capacity=resistance,
                rules=working,
                missing="site" if force is None else None if resistance else f"{support.prefix}resistance.{way}",
            )


def _uplift(support: Support) -> Check:
    return Check(
        name="support_uplift",
        title=Text("Uplift under dead load"),
        citation=STATICS,
        kind="force",
        member=support.name,
        demand=max(0.0, -support.least_reaction),
        capacity=max(0.0, support.least_reaction) + hold_down(support),
        note=_UPLIFT if support.least_reaction < 0 else None,
    )


def _unit_checks(supports: Sequence[Support], rules: ModellingRules, code: SeismicCode) -> list[Check]:
    """Where one unit has both abutments, the worse stands for the two in its bearings and its unseating."""
    ends = [(support, support.abutment) for support in supports if support.abutment]
    bearings = (replace(c, member=one.name) for one, end in ends for c in _abutment_bearings(one, end, rules, code))
    forces = [check for one, end in ends for check in _abutment_forces(one, end, rules, code)]
    return [
        *worse_abutment([check for one, _ in ends for check in _unseating(one, rules)]),
        *(check for one in supports if not one.abutment for check in _unseating(one, rules)),
        *worse_abutment(list(bearings)),
        *(check for one, _ in ends for check in _abutment_keys(one, rules, code)),
        *sorted(forces, key=lambda check: (check.direction == "longitudinal", -round(check.demand or 0.0))),
        worst(map(_uplift, sorted(supports, key=lambda support: support.least_reaction))),
    ]


def bridge_findings(
    bridge: Bridge,
    supports: Sequence[Support],
    joints: Sequence[Joint],
    elastic: SpectrumResult | None,
    rules: ModellingRules,
    context: AnalysisContext,
) -> Findings:
    """Unit by unit, and then the joints."""
    checks: list[Check] = []
    warnings: list[Text] = []
    for unit in range(len(bridge.decks)):
        own = context.code.bridge_checks(unit_facts(bridge, unit, supports, elastic, context))
        under = [support for support in supports if support.row.unit == unit]
        checks += own.qualified([*own.checks, *_unit_checks(under, rules, context.code)])
        warnings += own.warnings
    checks += [check for joint in joints for check in gap_check(joint, rules)]
    return Findings(checks, warnings=warnings)
