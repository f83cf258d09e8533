"""The fibre hinges and the hand method beside the idealised hinges."""

from collections.abc import Callable, Iterator
from functools import partial

import pushover
from pushover.analysis.pushover.capacity import AGREEMENT
from survey.causes import Cause
from survey.dice import Table
from survey.fibre_causes import of_fibres
from survey.hand_causes import of_hand


def _compared(method: str, ratio: float, place: str, trace: Callable[[], Cause | None]) -> Table:
    found: Table = {"method": method, "ratio": round(ratio, 4)}
    if abs(ratio - 1) <= AGREEMENT:
        return found
    cause, evidence = trace() or (None, "")
    return found | {"place": place, "cause": cause, "evidence": evidence}


def comparisons(result: pushover.CheckResult) -> Iterator[Table]:
    """Each other method's capacity over that of the idealised hinges. Where they are far apart, the place and cause."""
    for bent in result.bents:
        for way in bent.directions:
            analysis, place = way.analysis, f"{bent.name}, {way.direction}"
            if (idealised := analysis.by("idealised")) is None:
                continue
            if fibre := analysis.by("fibre"):
                yield _compared("fibre", fibre.capacity / idealised.capacity, place, partial(of_fibres, analysis))
            if hand := analysis.hand:
                trace = partial(of_hand, analysis, way.direction)
                yield _compared("hand", hand.capacity / idealised.capacity, place, trace)
    for frame in result.frames:
        if (fibre := frame.by("fibre")) and (idealised := frame.by("idealised")):
            yield _compared("fibre", fibre / idealised, f"unit {frame.unit + 1}", lambda: None)
