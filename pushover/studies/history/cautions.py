"""What a time history warns of."""

from collections.abc import Iterator

from codes.common.bearings import sliding_resistance
from pushover.analysis.history.results import Shaking, SupportHistory
from pushover.assessment.history.damping import damping_cautions
from pushover.core.names import DIRECTION_NAMES
from pushover.studies.history.results import Demand, HistoryResult
from sections.text import Text

SHORTFALL = 0.2  # of the time history's demand
_SLIGHT = 5.0  # mm, of a bearing's movement

BOTH_AT_ONCE = Text("both directions")
_ENDINGS = {
    "collapsed": Text("{record}, {direction}: {bent} collapsed at {time:.2f} s, so these records give no demand"),
    "crushed": Text(
        "{record}, {direction}: axial force crushed or tore a hinge of {bent}, so these records give no demand"
    ),
    "diverged": Text(
        "{record}, {direction}: the analysis failed to converge at {time:.2f} s, so these records give no demand"
    ),
}
_IN_DIRECTION = Text("{bent}, {direction}: {warning}")
_SWAY_SHORT = Text("the spectrum's demand, {spectrum}, is {gap:.0%} lower than the time history's, {history}")
_BEARING_SHORT = Text(
    "the spectrum moves the bearings {spectrum}, which is {gap:.0%} lower than the time history's {history}"
)
_PAST_CAPACITY = Text("the time history's demand, {history}, exceeds the capacity, {capacity}")
_PAST_LIMIT = Text(
    "a hinge passes its allowable rotation in {count} of {total} runs, by up to {ratio:.2f} times; the model does not "
    "show the loss of strength that can follow"
)
_KEY_BROKE = Text(
    "{support}: a shear key is pushed {movement} past its strength. The model keeps that strength, and a key that "
    "breaks would let the deck move further"
)
_OFF_SEAT = Text(
    "{support}: under {record} the deck moves {movement} along a seat of {seat}. The model does not let it fall"
)
_NO_FRICTION = Text(
    "{support}: the laminated bearings cannot slide here, since {code} gives no friction; give bearings.friction"
)
_NO_GAP = Text("{support}: no gap is given, so the deck strikes nothing there")
_NOT_SHAKEN = Text("{bent} does not hold its deck in the {direction} direction, so it was not shaken in it")


def direction_name(shaking: Shaking) -> Text:
    return BOTH_AT_ONCE if len(shaking.directions) > 1 else DIRECTION_NAMES[shaking.directions[0]]


def ending_of(shaking: Shaking) -> Text:
    """Of one that did not finish."""
    values = {"record": shaking.motion.name, "bent": shaking.fallen, "time": shaking.reached}
    return _ENDINGS[shaking.ending].fill(direction=direction_name(shaking), **values)


def _of_demand(result: HistoryResult, demand: Demand) -> Iterator[Text]:
    def mm(value: float) -> str:
        return result.project.display.show(value, "length")

    compared = (
        (_SWAY_SHORT, demand.peak, demand.spectrum, 0.0),
        (_BEARING_SHORT, demand.bearing_peak, demand.spectrum_bearing, _SLIGHT),
    )
    for words, found, spectrum, least in compared:
        if found and found > least and spectrum is not None and spectrum < (1 - SHORTFALL) * found:
            yield words.fill(spectrum=mm(spectrum), history=mm(found), gap=1 - spectrum / found)
    if demand.peak and demand.capacity and demand.peak > demand.capacity:
        yield _PAST_CAPACITY.fill(history=mm(demand.peak), capacity=mm(demand.capacity))
    if past := [worst.ratio for _, bent in demand.runs if (worst := bent.worst_hinge) and worst.ratio > 1]:
        yield _PAST_LIMIT.fill(count=len(past), total=len(demand.runs), ratio=max(past))


def _of_supports(result: HistoryResult) -> Iterator[Text]:
    project, bridge, show = result.project, result.project.bridge, result.project.display.show
    runs: dict[tuple[int, int | None], list[tuple[Shaking, SupportHistory]]] = {}
    for shaking in result.shakings:
        for support in shaking.supports:
            runs.setdefault((support.place, support.number), []).append((shaking, support))
    for (place, number), own in runs.items():
        name, end = own[0][1].name, bridge.abutment(place) if bridge else None
        bent = project.bents[number - 1] if number else None
        if broken := max(row.key_yield for _, support in own for row in support.rows):
            yield _KEY_BROKE.fill(support=name, movement=show(broken, "length"))
        seat = end.seat if end else bent.detailing.seat if bent else None
        shaking, furthest = max(own, key=lambda pair: pair[1].bearing_peak("longitudinal"))
        if seat and (moved := furthest.bearing_peak("longitudinal")) > seat:
            sizes = {"movement": show(moved, "length"), "seat": show(seat, "length")}
            yield _OFF_SEAT.fill(support=name, record=shaking.motion.name, **sizes)
        for row in filter(None, bent.rows if bent else [end.bearings if end else None]):
            known = sliding_resistance(project.rules, reaction=1.0, surface=row.surface, friction=row.friction)
            if row.type == "laminated" and not (row.anchored or known):
                yield _NO_FRICTION.fill(support=name, code=project.rules.name)
        along = any("longitudinal" in shaking.directions for shaking, _ in own)
        if bridge and along and furthest.joint and bridge.gap(place) is None and not bridge.is_held_still(place):
            yield _NO_GAP.fill(support=name)


def cautions(result: HistoryResult) -> Iterator[Text]:
    yield from (ending_of(shaking) for shaking in result.shakings if not shaking.finished)
    for demand in result.demands:
        name = DIRECTION_NAMES[demand.direction]
        yield from (_IN_DIRECTION.fill(bent=demand.name, direction=name, warning=w) for w in _of_demand(result, demand))
    yield from _of_supports(result)
    shaken = {(demand.name, demand.direction) for demand in result.demands}
    for bent, way in ((bent, way) for bent in result.project.bents for way in result.directions):
        if (bent.name, way) not in shaken:
            yield _NOT_SHAKEN.fill(bent=bent.name, direction=DIRECTION_NAMES[way])
    yield from damping_cautions(result.project, result.runs)
    yield from result.project.site.warnings if result.project.site else ()
    yield from result.suite.warnings
