"""The rows that isolators add: their travel in plan, the limit of the linear method, and the pier under them."""

from collections.abc import Iterator
from dataclasses import replace

from codes import Rule
from codes.base.check import Check
from codes.common import isolation as rules
from codes.common.bearings import ISOLATION_DAMPING
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.device_results import SettledIsolator
from pushover.analysis.spectrum.results import MOMENT, HazardLevelResult
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.forces.yielding import scaled
from pushover.model.directions import DIRECTIONS, Direction
from sections.text import Text

_HALVINGS = 12
_DAMPING = Text("Damping of the isolated bridge")
_TIME_HISTORY = Text(
    "over {limit:.0%} damping under {level} the linear method does not hold, and a nonlinear time history is needed"
)
_E1_LINEAR = Text(
    "the records stand for E2; E1 stays on the spectrum, and its damping is past what the linear method holds for"
)
_BY_CURVATURE = Text("under the records a hinge is nearer to yield than the pier's sway shows")
_ELASTIC = Text("Pier under isolators stays elastic")
_BY_MOMENT = Text("a moment reaches Mp before the sway of the pushover's first hinge")


def isolator_rules(demand: BentDemand, direction: Direction) -> tuple[Rule, ...]:
    """The working of a row's stiffness and damping under the design earthquake."""
    own = demand.level and not demand.records and _settled(demand, demand.level).get(direction)
    return (own.effective, own.system) if own else ()


def _settled(demand: BentDemand, level: HazardLevelResult) -> dict[Direction, SettledIsolator]:
    rows = level.isolation.rows if level.isolation else {}
    return {way: rows[demand.seated, way] for way in DIRECTIONS if (demand.seated, way) in rows}


def plan_travel(demand: BentDemand, slow: float) -> Rule:
    """`slow` is the movement along the bridge that is there before the earthquake."""
    moved = [{"L": 0.0, "T": 0.0} for _ in DIRECTIONS]
    for shaking, response in demand.design.items():
        factor = rule.value if (rule := demand.magnifier(shaking, "bearings")) else 1.0
        for own, size in zip(moved, response.rows[demand.row].slip.size.tolist(), strict=True):
            own[shaking[0].upper()] = round(factor * size, 4)  # round-off has no place in a working
    across, along = (demand.given_excess.get(way, 0.0) for way in DIRECTIONS)
    share = demand.rules.direction_share.value(demand.code.overrides) if demand.rules.direction_share else None
    return rules.resultant_travel(
        demand.code, along=moved[1], across=moved[0], slow=(slow + along, across), share=share
    )


def damping_check(demand: BentDemand) -> Iterator[Check]:
    """The most of either earthquake and direction. Too much is no failure, but leaves the demands unproven."""
    levels = [(Text("E1", context="isolators"), demand.elastic.e1), (None, demand.elastic.design)]
    levels = levels[: 1 if demand.records else 2]  # records owe nothing to the linear method
    found = [(own, name) for name, level in levels if level for own in _settled(demand, level).values()]
    if not found:
        return
    own, name = max(found, key=lambda pair: pair[0].system.value)
    limit = ISOLATION_DAMPING.value(demand.code.overrides)
    check = Check(
        name="isolation_damping",
        title=_DAMPING,
        citation=rules.TIME_HISTORY,
        kind="number",
        demand=own.system.value,
        capacity=limit,
        rules=(own.effective, own.system),
    )
    note = _TIME_HISTORY.fill(limit=limit, level=name or Text("the design earthquake", context="isolators"))
    yield check if check.passed else replace(check, capacity=None, note=_E1_LINEAR if demand.records else note)


def _with_offset(sway: DirectionAssessment, moved: float) -> Rule | None:
    if not (sway.bent_demand and sway.is_analysed and sway.isolator_moment):
        return None
    weight, forces = sway.bent.dead_load, sway.bent_demand.combined(lambda response: response.forces)
    moment = float(forces[:, 0, MOMENT + sway.axis].sum())
    return rules.offset_sway(sway=moved, weight=weight, offset=sway.isolator_moment / weight, moment=moment)


def elastic_pier_check(sway: DirectionAssessment) -> Iterator[Check]:
    """A hinge under isolators would take the movement that is meant for them, and their damping with it."""
    if not sway.is_loaded:
        return
    check = sway.blank("pier_elastic", _ELASTIC, rules.citation(sway.context.code), "length")
    moved, demand = sway.ductility_demand, sway.bent_demand
    if moved is None:
        yield replace(check, capacity=sway.first_hinge, missing=sway.lacking)
        return
    offset = _with_offset(sway, moved)
    working = (*(sway.computed.rules if sway.computed else ()), *([offset] if offset else []))
    check = replace(check, demand=offset.value if offset else moved, capacity=sway.first_hinge, rules=working)
    low, high = 0.0, offset.value / moved if offset and moved else 1.0
    if demand and demand.records and sway.is_shaken:
        nearest = high * max(map(demand.records.yielding, sway.leading or [sway.direction]))
        if check.passed and nearest > 1:
            check = replace(check, capacity=high * moved / nearest, note=_BY_CURVATURE)
    elif check.passed and demand and sway.is_analysed and scaled(sway, demand, high).yields:
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (low, middle) if scaled(sway, demand, middle).yields else (middle, high)
        check = replace(check, capacity=low * moved, note=_BY_MOMENT)
    yield check
