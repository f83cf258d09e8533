"""What the records add to a check's result: their own rows, the spectrum's demands beside theirs, and warnings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import fmean

from codes.base.check import Check, excused
from pushover.analysis.history.demand import at_greatest, records_of
from pushover.analysis.history.results import SupportHistory
from pushover.analysis.spectrum.bent_demand import BentDemand, Moving
from pushover.analysis.spectrum.results import SHEAR
from pushover.assessment.assumptions import Assumption
from pushover.assessment.history.checks import cut_short, ending
from pushover.assessment.history.damping import damping_cautions
from pushover.assessment.history.demands import Compared, RecordsResult
from pushover.assessment.results import BentResult, CheckResult
from pushover.assessment.supports import Support
from pushover.core.names import DIRECTION_NAMES
from pushover.model.directions import DIRECTIONS, Direction
from sections.text import Text, verbatim

_SHORTFALL = 0.2  # of the records' demand
_SLIGHT = 5.0  # mm, of a bearing's movement

_IN_DIRECTION = Text("{bent}, {direction}: {warning}")
_SHORT = {
    "pier": Text("the spectrum's demand, {spectrum}, is {gap:.0%} lower than the time history's, {history}"),
    "bearings": Text(
        "the spectrum moves the bearings {spectrum}, which is {gap:.0%} lower than the time history's {history}"
    ),
}
_FAR_BELOW = Text("the records' demand, {history}, is used, but the spectrum gives {spectrum}")
_PAST_LIMIT = Text("the mean passes, but a hinge passes its allowable rotation under {count} of the {total} records")
_PAST_SHEAR = Text("the mean passes, but a column's shear passes its strength under {count} of the {total} records")
_PAST_TRAVEL = Text("the mean passes, but one record moves the bearings {movement}, and their travel is {travel}")
_ONE_AT_A_TIME = Text("the records shake each direction in turn, and the two combine as a spectrum's do")
_E1 = Text("E1's forces come from the spectrum.")
_PERIODS = Text("Periods and stiffnesses, and the checks of their ratios, come from the spectrum's elastic model.")
_IN_PLAN = Text("The deck's moment in plan comes from the spectrum.")
_FOOTINGS = Text(
    "The inertia that a footing adds to the columns' forces is at the spectrum's peak ground acceleration."
)
_GIVEN = Text("{bent}, {direction}: the displacement demand is the project's own, and not the records'.")


def _beside(name: str, demand: BentDemand | None, way: Direction, of: Moving) -> Iterator[Compared]:
    if demand and (records := records_of(demand)) and (found := demand.displacement(way, of)):
        spectrum = replace(demand, records=None).displacement(way, of)
        assert spectrum
        yield Compared(name, of, way, found.value, spectrum.value, not records.unfinished)


def _compared(bents: Sequence[BentResult], supports: Sequence[Support]) -> Iterator[Compared]:
    for bent in bents:
        for way in bent.directions:
            yield from _beside(bent.name, way.sway.bent_demand, way.direction, "pier")
    for support in supports:
        for direction in (way for way in DIRECTIONS if support.stiffness.along(way) < float("inf")):
            yield from _beside(support.name, support.demand, direction, "bearings")


def _differences(result: CheckResult, compared: Sequence[Compared]) -> Iterator[Text]:
    for one in (one for one in compared if one.finished):
        sizes = {key: result.project.display.show(getattr(one, key), "length") for key in ("history", "spectrum")}
        if one.spectrum < (1 - _SHORTFALL) * one.history and (one.of == "pier" or one.history > _SLIGHT):
            warning = _SHORT[one.of].fill(gap=1 - one.spectrum / one.history, **sizes)
        elif one.of == "pier" and one.history < one.spectrum / 2:
            warning = _FAR_BELOW.fill(**sizes)
        else:
            continue
        yield _IN_DIRECTION.fill(bent=one.name, direction=DIRECTION_NAMES[one.direction], warning=warning)


def _past_limits(bent: BentResult, way: Direction, runs: Sequence[SupportHistory]) -> Iterator[Text]:
    passing = {check.name: check for check in bent.checks if check.direction == way and check.passed}
    if "hinge_rotation" in passing and (count := sum(any(hinge.ratio > 1 for hinge in run.hinges) for run in runs)):
        yield _PAST_LIMIT.fill(count=count, total=len(runs))
    if (shear := passing.get("column_shear")) and shear.demand and (strength := shear.capacity):
        peaks = [float(run.forces.total[..., SHEAR + DIRECTIONS.index(way)].max()) for run in runs]
        # Where columns differ, the row may be of a lesser one than that which takes these peaks.
        if (count := sum(peak > strength for peak in peaks)) and fmean(peaks) <= strength:
            yield _PAST_SHEAR.fill(count=count, total=len(runs))


def _past_travel(result: CheckResult, support: Support, way: Direction) -> Iterator[Text]:
    demand, travel, show = support.demand, support.bearings and support.bearings.travel, result.project.display.show
    if demand and travel:
        mean, greatest = (own.displacement(way, "bearings") for own in (demand, at_greatest(demand)))
        if mean and greatest and mean.value <= travel < greatest.value:
            yield _PAST_TRAVEL.fill(movement=show(greatest.value, "length"), travel=show(travel, "length"))


def _hidden_by_the_mean(result: CheckResult, found: RecordsResult, supports: Sequence[Support]) -> Iterator[Text]:
    for way in DIRECTIONS if found.suite.statistic == "mean" else ():
        past = [(support.name, warning) for support in supports for warning in _past_travel(result, support, way)]
        for number, bent in enumerate(result.bents, 1):
            runs = [own for _, own in filter(None, (run.of_bent(number, way) for run in found.runs))]
            past += [(verbatim(bent.name), warning) for warning in _past_limits(bent, way, runs)]
        for name, warning in dict.fromkeys(past):
            yield _IN_DIRECTION.fill(bent=name, direction=DIRECTION_NAMES[way], warning=warning)


def _sources(result: CheckResult) -> Iterator[Text]:
    hazard = result.project.hazard
    yield from [_E1] if hazard and hazard.e1 else []
    yield _PERIODS
    yield from [_IN_PLAN] if result.decks else []
    if any(one.bent.foundation.weight or one.bent.foundation.pile for one in result.bents):
        yield _FOOTINGS
    for bent in result.bents:
        given = (way.direction for way in bent.directions if not way.sway.is_analysed)
        yield from (_GIVEN.fill(bent=bent.name, direction=DIRECTION_NAMES[way]) for way in given)


def with_records(result: CheckResult, found: RecordsResult, supports: Sequence[Support]) -> CheckResult:
    """`supports` has every row of bearings."""
    stopped = [shaking for run in found.runs for shaking in run.shakings if not shaking.finished]
    fallen = {bent.number for shaking in stopped for bent in shaking.bents}

    def cut(checks: Sequence[Check], of_bridge: bool) -> tuple[Check, ...]:
        return tuple(cut_short(check, of_bridge) for check in checks)

    bents = (
        replace(one, checks=cut(one.checks, False)) if n in fallen else one for n, one in enumerate(result.bents, 1)
    )
    whole = cut(result.bridge_checks, True) if stopped else result.bridge_checks
    result = replace(
        result, bents=tuple(bents), bridge_checks=(*excused(found.suite.checks, result.project.elsewhere), *whole)
    )
    compared = tuple(_compared(result.bents, supports))
    warnings = [*map(ending, stopped), *found.suite.warnings, *_differences(result, compared)]
    warnings += damping_cautions(result.project, found.runs)
    return replace(
        result,
        history=replace(found, compared=compared, sources=tuple(_sources(result))),
        assumptions=(*result.assumptions, Assumption("analysis.demand", _ONE_AT_A_TIME)),
        bridge_warnings=(*warnings, *_hidden_by_the_mean(result, found, supports), *result.bridge_warnings),
    )
