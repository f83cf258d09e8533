"""Each unit that has monolithic bents: its push as a whole, and its checks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from codes import Rule
from codes.base.check import Check
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.pushover.capacity import disagreement, no_cross_check, other_method
from pushover.analysis.pushover.frame_push import FrameCase, FramePush, along_the_bridge, weakest
from pushover.analysis.spectrum.model import GravityState
from pushover.assessment.cross_check import doubted_by
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.monolithic.deck_checks import LoadedDeck
from pushover.assessment.monolithic.plan_moment import Sways, plan_moment_check
from pushover.assessment.reactions import Reaction
from pushover.assessment.supports import Support
from pushover.core.errors import AnalysisError, InputError
from pushover.core.names import unit_name
from pushover.model.analysis import HingeModel
from sections.text import Text

_TITLE = Text("Displacement of the whole frame")
_IN_FRAME = Text("{unit}, pushed whole: {warning}")


@dataclass(frozen=True, eq=False, kw_only=True)
class FrameResult:
    """One unit, counted from 0, pushed whole along the bridge. N and mm.

    Attributes:
        push: The deciding method in the sense that governs; `pushes` has every one that was run.
        demand: The deck's greatest displacement over a monolithic bent.
        bent_capacity: The least of those bents' own, each pushed along its y with springs for the deck.
    """

    unit: int
    push: FramePush
    pushes: tuple[FramePush, ...]
    demand: float | None
    bent_capacity: float
    checks: tuple[Check, ...]
    warnings: tuple[Text, ...]

    @property
    def capacity(self) -> float:
        return self.push.capacity

    def by(self, method: HingeModel) -> float | None:
        return push.capacity if (push := weakest(self.pushes, method)) else None

    def to_dict(self) -> dict[str, Any]:
        return {
            "unit": self.unit + 1,
            "demand_mm": self.demand,
            "idealised_capacity_mm": self.by("idealised"),
            "fibre_capacity_mm": self.by("fibre"),
            "bent_capacity_mm": self.bent_capacity,
            **self.push.to_dict(),
            "pushes": [{"method": one.method, "sense": one.sense, "capacity_mm": one.capacity} for one in self.pushes],
        }


def _pushes(case: FrameCase, cross_check: bool) -> tuple[list[FramePush], list[Text]]:
    deciding = case.context.analysis.hinge
    other = other_method(deciding)
    pushes = [case.push(deciding, sense) for sense in (1, -1)]
    if not cross_check:
        return pushes, []
    try:
        others = [case.push(other, sense) for sense in (1, -1)]
    except (AnalysisError, InputError) as error:
        return pushes, [no_cross_check(other, error)]
    capacities = {str(own[0].method): min(push.capacity for push in own) for own in (pushes, others)}
    return pushes + others, disagreement(capacities, case.context)


def _demand(sways: Sequence[DirectionAssessment]) -> tuple[float, tuple[Rule, ...]] | None:
    """Of the deck over one bent. Demands that the project gives are in the bent's own axes, and act at once."""
    across, along = sways
    if along.demand is None:
        return None
    skew = math.radians(along.context.skew(along.bent))
    moved = along.bent_demand.displacement("longitudinal", "frame") if along.computed and along.bent_demand else None
    found = [(moved.value, moved.rules)] if moved else []
    if not (along.computed and (across.computed or not skew)):
        found.append((along.demand * math.cos(skew) + (across.demand or 0.0) * abs(math.sin(skew)), ()))
    return max(found, key=lambda one: one[0])


def _frame_case(unit: int, states: Sequence[GravityState], sways: Sways, context: AnalysisContext) -> FrameCase:
    assert context.bridge
    inner = range(context.bridge.starts[unit] + 1, context.bridge.starts[unit + 1])
    bents = {place: states[place - 1] for place in inner if states[place - 1].bearings.along("longitudinal")}
    cases = {
        place: along_the_bridge({one.direction: one.analysis.case for one in sways[place]}, context.skew(state.bent))
        for place, state in bents.items()
    }
    return FrameCase(unit, bents, {place: case for place, case in cases.items() if case}, context)


def assess_frame(
    unit: int,
    states: Sequence[GravityState],
    sways: Sways,
    supports: Sequence[Support],
    reactions: Sequence[Reaction],
    context: AnalysisContext,
    cross_check: bool,
) -> FrameResult:
    """All but `unit` are of the whole bridge; `sways` is by place."""
    bridge = context.bridge
    assert bridge
    cast = {place: sways[place] for place in bridge.monolithic_in(unit)}
    pushes, warnings = _pushes(_frame_case(unit, states, sways, context), cross_check)
    push, along = weakest(pushes, context.analysis.hinge), [own[-1] for own in cast.values()]
    assert push
    demand, rules = max(filter(None, map(_demand, cast.values())), key=lambda one: round(one[0], 6), default=(None, ()))
    lacking, checks = next((sway.lacking for sway in along if sway.lacking), None), []
    # A code that judges squat piers by their strength asks for no check of their displacement.
    if (along[0].rules.design_earthquake or demand is not None) and not all(s.is_squat and s.computed for s in along):
        checks.append(
            Check(
                name="frame_displacement",
                title=_TITLE,
                citation=context.code.citations["displacement"],
                kind="length",
                direction="longitudinal",
                member=push.governing.name if push.governing else unit_name(unit),
                demand=demand,
                capacity=push.capacity,
                rules=rules,
                missing=lacking if demand is None else None,
            )
        )
        least = {str(one.method): own.capacity for one in pushes if (own := weakest(pushes, one.method))}
        checks += doubted_by(checks[0], least, context)
    deck = LoadedDeck(bridge, unit, context.frames[unit], cast)
    across = {one.row.place: one.forces["transverse"] for one in reactions if one.row.unit == unit}
    checks += [*deck.strength_checks(), *plan_moment_check(bridge, unit, sways)]
    checks += deck.bearing_checks([s for s in supports if s.row.unit == unit], across)
    return FrameResult(
        unit=unit,
        push=push,
        pushes=tuple(pushes),
        demand=demand,
        bent_capacity=min(sway.analysis.push.capacity for sway in along),
        checks=tuple(checks),
        warnings=tuple(_IN_FRAME.fill(unit=unit_name(unit), warning=warning) for warning in warnings),
    )
