"""Where a displacement passes by the deciding method, and would fail by another that is far from it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from codes.base.check import Check
from codes.common.biaxial import biaxial_capacity
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.pushover.capacity import AGREEMENT, METHOD_NAMES
from pushover.assessment.biaxial import coupled
from pushover.assessment.direction import DirectionAssessment
from sections.text import Text

_TITLE = Text("Displacement, by the cross-check")
_WOULD_FAIL = Text(
    "by the {method} the capacity is only {lower}, which the demand exceeds, so the pass rests on the choice of method"
)


def _far_below(capacity: float, others: Mapping[str, float]) -> tuple[str | None, float]:
    """The method that gives the least, and that capacity, if the two disagree; otherwise None and this capacity."""
    method = min(others, key=others.__getitem__, default=None)
    return (method, others[method]) if method and others[method] < (1 - AGREEMENT) * capacity else (None, capacity)


def _least(sway: DirectionAssessment) -> tuple[str | None, float]:
    return _far_below(sway.analysis.push.capacity, sway.analysis.capacities)


def _doubted(check: Check, method: str | None, lower: float, context: AnalysisContext) -> Iterator[Check]:
    if method and check.passed and not replace(check, capacity=lower).passed:
        note = _WOULD_FAIL.fill(method=METHOD_NAMES[method], lower=context.units.show(lower, "length"))
        yield replace(
            check, name="displacement_cross_check", title=_TITLE, member=None, capacity=None, rules=(), note=note
        )


def doubted_by(check: Check, others: Mapping[str, float], context: AnalysisContext) -> list[Check]:
    """Of a displacement along one line, given each method's capacity."""
    found = _doubted(check, *_far_below(check.capacity or 0.0, others), context)
    return [replace(one, member=check.member) for one in found]


def cross_checks(sways: Sequence[DirectionAssessment], checks: Sequence[Check]) -> Iterator[Check]:
    """Of those among a bent's `checks` that are of its displacement, along one axis or along both at once."""
    for sway in sways:
        (method, lower), partner = _least(sway), sway.partner
        for check in checks:
            if (check.name, check.direction) == ("displacement", sway.direction):
                yield from _doubted(check, method, lower, sway.context)
        for shaking in coupled(sway) if partner else ():
            assert partner
            (other, across), (own, cross) = _least(partner), sway.leading[shaking]
            both = biaxial_capacity(**{"xy"[sway.axis]: (own, lower), "xy"[partner.axis]: (cross, across)})
            for check in checks:
                if check.name == "displacement_biaxial" and check.direction in (shaking, None):
                    yield from _doubted(check, method or other, both.value, sway.context)
