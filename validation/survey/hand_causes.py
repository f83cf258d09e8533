"""Why the hand method gives another capacity than the idealised hinges."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.hand_method import HandResult, hand_capacity
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.pushover.stepped import column_working
from pushover.model.directions import Direction
from survey.causes import Cause, Effect, cause_among

_GROUND = "the hand method misjudges the shear that a soft foundation takes"


class _Gap(NamedTuple):
    case: PushCase
    direction: Direction
    push: PushoverResult
    hand: HandResult

    @property
    def size(self) -> float:
        return self.push.capacity - self.hand.capacity

    def closed_by(self, capacity: float) -> float:
        return 1 - abs((self.push.capacity - capacity) / self.size)


def _overturning_is_shared_otherwise(gap: _Gap) -> Iterator[Effect]:
    case, push = gap.case, gap.push
    if case.bent.is_plain and case.bent.overturns(gap.direction):
        arguments = gap.direction, push.sense, case.lengths, case.laws, case.context
        shifts = push.axial[-1] - hand_capacity(case.bent, case.columns, *arguments).axial
        columns = [
            replace(one, axial=one.axial + shift, top_axial=one.top_axial + shift)
            for one, shift in zip(case.columns, shifts, strict=True)
        ]
        again = hand_capacity(case.bent, columns, *arguments).capacity
        evidence = f"with the push's axial forces it gives {again / push.capacity:.3f}"
        yield Effect(gap.closed_by(again), "the hand method shares the overturning as a rigid cap would", evidence)


def _another_hinge_forms(gap: _Gap) -> Iterator[Effect]:
    case, push = gap.case, gap.push
    if (hinge := push.governing) and hinge.part and gap.hand.rules and not case.bent.is_plain:
        again = column_working(case, case.columns[hinge.column - 1], push.sense, hinge.name)[-1].value
        evidence = f"hinging at {hinge.name}, as the push does, it gives {again / push.capacity:.3f}"
        name = "the hand method, with no P-Δ, picks another hinge of nearly equal strength"
        yield Effect(gap.closed_by(again), name, evidence)


def _hinges_share_the_limit(gap: _Gap) -> Iterator[Effect]:
    """Hinges in series pool their limits. By hand, each then gives its part of the capacity that it would alone."""
    case, push = gap.case, gap.push
    if (hinge := push.governing) and hinge.part and gap.hand.rules and not case.bent.is_plain:
        others = [one for one in push.hinge_order if one.column == hinge.column and one is not hinge and one.part]
        if parts := {one.name: float(one.curvature_ratio[-1]) for one in others}:
            parts[hinge.name], loaded = 1 - sum(parts.values()), case.columns[hinge.column - 1]
            again = sum(part * column_working(case, loaded, push.sense, at)[-1].value for at, part in parts.items())
            evidence = (
                f"with {parts[hinge.name]:.0%} of the limit at {hinge.name}, it gives {again / push.capacity:.3f}"
            )
            yield Effect(
                gap.closed_by(again), "hinges in series share the limit, and the hand method has one", evidence
            )


def _ground_takes_another_shear(gap: _Gap) -> Iterator[Effect]:
    """A frame's bases may stay elastic on it. A cantilever's shear is less by P-Δ than Mp/H, which the hand takes."""
    case, push, hand = gap.case, gap.push, gap.hand
    if (hinge := push.governing) is None:
        return
    loaded, sway = case.columns[hinge.column - 1], push.support_sway[-1, hinge.column - 1]
    if case.top_hinges:
        softening = sum(one.axial / (one.column.height + case.bent.cap_half_depth) for one in case.columns)
        lost = softening * case.context.analysis.p_delta
        by_hand = sway * (hand.base_shear + lost * hand.capacity) / (push.base_shear[-1] + lost * push.capacity)
    else:
        height = loaded.column.height + case.bent.cap_half_depth
        by_hand = hinge.plastic_moment[-1] / height * loaded.ground(case.bent, gap.direction).at_height(height)
    yield Effect((sway - by_hand) / gap.size, _GROUND, f"the ground gives {by_hand:.0f} mm of sway for {sway:.0f}")


def _dead_load_bends_the_frame(gap: _Gap) -> Iterator[Effect]:
    if gap.case.top_hinges and (hinge := gap.push.governing) and hinge.yield_displacement is not None:
        # Signed by the way that the push bends it.
        dead = hinge.moment[0] * math.cos(math.radians(hinge.angle[0] - hinge.angle[-1])) / hinge.plastic_moment[-1]
        evidence = f"{hinge.name} starts at {dead:.2f} Mp, and yields at {hinge.yield_displacement:.0f} mm"
        share = -dead / (1 - dead) * hinge.yield_displacement / gap.size if dead < 1 else 0.0
        yield Effect(share, "the hand method leaves out a frame's moments under dead load", evidence)


_TRACES = (
    _overturning_is_shared_otherwise,
    _another_hinge_forms,
    _hinges_share_the_limit,
    _ground_takes_another_shear,
    _dead_load_bends_the_frame,
)


def of_hand(analysis: Capacity, direction: Direction) -> Cause:
    gap = _Gap(analysis.case, direction, analysis.by("idealised"), analysis.hand)
    return cause_among(effect for trace in _TRACES for effect in trace(gap))
