"""The fibre hinges and the hand method beside the idealised hinges."""

from collections.abc import Iterator

import pushover
from pushover.analysis.pushover.capacity import AGREEMENT
from survey.dice import Table


def comparisons(result: pushover.CheckResult) -> Iterator[Table]:
    """Each other method's capacity over that of the idealised hinges. Where they are far apart, the place and cause."""
    for bent in result.bents:
        for way in bent.directions:
            analysis = way.analysis
            idealised = analysis.by("idealised")
            for method, other in (("fibre", analysis.by("fibre")), ("hand", analysis.hand)):
                if idealised and other:
                    yield _compared(method, other.capacity / idealised.capacity, f"{bent.name}, {way.direction}")
    for frame in result.frames:
        if (fibre := frame.by("fibre")) and (idealised := frame.by("idealised")):
            yield _compared("fibre", fibre / idealised, f"unit {frame.unit + 1}")


def _compared(method: str, ratio: float, place: str) -> Table:
    apart = {"place": place, "cause": None} if abs(ratio - 1) > AGREEMENT else {}
    return {"method": method, "ratio": round(ratio, 4)} | apart
