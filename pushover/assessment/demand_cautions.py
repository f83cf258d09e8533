"""What a user should know before trusting a bent's demand."""

from collections.abc import Iterator

from pushover.assessment.direction import DirectionAssessment
from sections.text import Text

_FAR_BELOW = 0.8  # of the computed demand
_LEAST_DRIFT = 2e-4

_ZERO = Text(
    "the demand given is zero, so the displacement cannot fail; an empty cell or an uncomputed formula may be meant"
)
_TINY = Text("the demand given, {given}, is next to nothing on this pier; it may be in metres, or in feet")
_BELOW = Text("the demand given, {given}, is used, but the site gives {computed}")
_HOLDS_MORE = Text(
    "its mass is its own dead load, but on fixed bearings it also restrains the spans that slide on other piers; give "
    "seismic_weight.longitudinal, or the [deck]"
)
_TOGETHER = Text("on this skew bridge, the demands along the bent's two axes are taken to act at once")
_AT_ONSET = Text(
    "its sway and forces are no less than at {share:.0%} of the earthquake, as the isolators begin to slip; the "
    "whole earthquake gives less"
)


def _of_given(sway: DirectionAssessment, given: float) -> Iterator[Text]:
    show = sway.context.units.show
    computed = sway.bent_demand.displacement(sway.direction) if sway.bent_demand else None
    if given == 0:
        yield _ZERO
    elif given < _LEAST_DRIFT * min(column.height for column in sway.bent.members):
        yield _TINY.fill(given=show(given, "length"))
    elif computed and given < _FAR_BELOW * computed.value:
        yield _BELOW.fill(given=show(given, "length"), computed=show(computed.value, "length"))


def demand_cautions(sway: DirectionAssessment) -> Iterator[Text]:
    bent, context = sway.bent, sway.context
    if (given := bent.demand.along(sway.direction)) is not None:
        yield from _of_given(sway, given)
    alone = context.bridge is None and sway.is_analysed and sway.direction == "longitudinal"
    if alone and bent.rows[0].acts_as("longitudinal") == "fixed" and bent.seismic_weight.longitudinal is None:
        yield _HOLDS_MORE
    demand = sway.bent_demand
    isolation = demand and sway.is_analysed and not demand.records and demand.level and demand.level.isolation
    if demand and isolation and (share := isolation.onsets.get((demand.support, sway.direction))):
        yield _AT_ONSET.fill(share=share)
    if sway.takes_demands_together and sway.leading:
        yield _TOGETHER
