"""Each unit's elastic moment in plan, which a deck on bearings is left to resist by its own design."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from codes.base.units import fixed
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.assessment.assumptions import Assumption
from pushover.model.project import Project
from sections.text import Text

_UNCHECKED = Text(
    "a deck on bearings is not checked; its elastic moment in plan is {moment}, and may be more once piers yield"
)


class DeckInPlan(NamedTuple):
    """The greatest `moment` along one unit, which is counted from 0. N and mm."""

    unit: int
    moment: float

    def to_dict(self) -> dict[str, Any]:
        return {"unit": self.unit + 1, "plan_moment_kNm": fixed(self.moment, "moment")}


def decks_in_plan(demand: BentDemand | None) -> tuple[DeckInPlan, ...]:
    """`demand` is that of any support of the bridge."""
    if demand is None or demand.level is None:
        return ()
    return tuple(DeckInPlan(unit, demand.plan_moment(unit)) for unit in range(len(demand.level.plan_moments)))


def unchecked_decks(project: Project, decks: Sequence[DeckInPlan]) -> list[Assumption]:
    """A unit with monolithic bents has a row instead."""
    bridge = project.bridge
    if not (bridge and (moments := [one.moment for one in decks if one.unit not in bridge.frames])):
        return []
    return [Assumption(bridge.table, _UNCHECKED.fill(moment=project.display.show(max(moments), "moment")))]
