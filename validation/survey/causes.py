"""Why two methods give different capacities. A cause is named only if it accounts for at least half of the gap."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.hand_method import hand_capacity
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import HingeHistory, PushoverResult
from pushover.analysis.pushover.solver import push_structure
from pushover.core.errors import AnalysisError, InputError
from pushover.model.directions import Direction
from pushover.opensees.idealisation import Idealisation
from pushover.structure.parts import Rigidity, Segment

Cause = tuple[str, str]  # its name, and the figures that show it


def _explains(part: float, gap: float) -> bool:
    return part / gap >= 0.5


def _with_free_tie_beams(case: PushCase, push: PushoverResult) -> float:
    """The capacity by the same method, with next to no axial stiffness in the tie beams."""
    beams = {beam.section for beam in case.bent.tie_beams}

    class Free(Idealisation):
        def rigidity(self, segment: Segment) -> Rigidity:
            own = super().rigidity(segment)
            return own._replace(axial=own.axial / 1000) if segment.section in beams else own

    setup = case.setup(push.method, push.sense)
    return float(push_structure(setup.structure, Free(*setup.idealisation), setup.control).displacement[-1])


class _Pair(NamedTuple):
    """Two methods in one sense. `first` is the one that ends sooner."""

    case: PushCase
    first: PushoverResult
    later: PushoverResult

    @property
    def gap(self) -> float:
        return self.later.capacity - self.first.capacity

    @property
    def fibre(self) -> PushoverResult:
        return self.first if self.first.method == "fibre" else self.later

    def twin(self, hinge: HingeHistory) -> HingeHistory:
        """Of one of the first push, in the later one."""
        return self.later.hinges[self.first.hinges.index(hinge)]

    def then(self, values: np.ndarray) -> float:
        """In the later push, as the first ends."""
        return float(self.later.at(self.first.capacity, values))


def _tie_beams_lengthen(pair: _Pair) -> Iterator[Cause]:
    if any(hinge.member == "tie_beam" for hinge in pair.fibre.hinge_order):
        first, later = (_with_free_tie_beams(pair.case, push) for push in (pair.first, pair.later))
        before, after = math.log(pair.later.capacity / pair.first.capacity), math.log(later / first)
        if _explains(before - abs(after), before):
            evidence = f"with tie beams free to lengthen, they are {abs(later / first - 1):.1%} apart"
            yield "fibre hinges lengthen a tie beam, which the columns resist", evidence


def _axial_force_differs(pair: _Pair) -> Iterator[Cause]:
    if hinge := pair.first.governing:
        forces = float(hinge.axial[-1]), pair.then(pair.twin(hinge).axial)
        backbones = [pair.case.laws[hinge.section].at(force, float(hinge.angle[-1])) for force in forces]
        own, other = (one.ultimate_curvature - one.yield_curvature for one in backbones)
        if _explains((other / own - 1) * (pair.first.capacity - hinge.yield_displacement), pair.gap):
            evidence = f"{hinge.name} has {forces[0] / 1e3:.0f} or {forces[1] / 1e3:.0f} kN, "
            evidence += f"which changes its limit by {other / own - 1:.0%}"
            yield "fibre hinges lengthen and harden, which changes the governing member's axial force", evidence


def _another_hinge_turns(pair: _Pair) -> Iterator[Cause]:
    """Where several are near their strength at once, a few percent of hardening decides which of them turns."""
    if (hinge := pair.first.governing) is None:
        return
    taken = hinge.plastic_rotation[-1] - pair.then(pair.twin(hinge).plastic_rotation)
    for rival in (one for one in pair.first.hinges if one.column == hinge.column and one is not hinge):
        twin = pair.twin(rival)
        moved = pair.then(twin.plastic_rotation) - rival.plastic_rotation[-1]
        near = min(rival.moment[-1] / rival.plastic_moment[-1], pair.then(twin.moment / twin.plastic_moment))
        in_series = rival.member == hinge.member and math.cos(math.radians(rival.angle[-1] - hinge.angle[-1])) > 0
        at_a_joint = rival.member != hinge.member and moved > 0
        if near > 0.85 and (in_series or at_a_joint) and abs(moved) > 0.1 * hinge.plastic_rotation[-1]:
            evidence = f"{rival.name} is at {near:.0%} of Mp or more, and turns {moved:+.4f} rad; "
            evidence += f"{hinge.name} turns {-taken:+.4f}"
            yield "hinges of nearly equal strength share the rotation differently", evidence


def _strength_is_not_flat(pair: _Pair) -> Iterator[Cause]:
    """That moves the sway at which P-Δ has taken it all, and the elastic part of any other."""
    first, later = pair.first, pair.later
    resisted = [push.column_shear[-1].sum() for push in (first, later)]
    formed = [hinge.moment[-1] / hinge.plastic_moment[-1] for hinge in pair.fibre.hinge_order]
    if not formed:
        return
    evidence = f"the fibre hinges end at {min(formed):.2f} to {max(formed):.2f} Mp"
    if first.limited_by == "p_delta":
        if _explains((resisted[1] / resisted[0] - 1) * first.capacity, pair.gap):
            yield "P-Δ ends the push, and the fibres' strength is not Mp", evidence
    elif (hinge := first.governing) and hinge.plastic_rotation[-1]:
        # What is left of each capacity without the governing hinge's own turn is the elastic sway and the ground's.
        twin, lever = pair.twin(hinge), _lever(first, hinge)
        turned = lever * (twin.plastic_rotation[-1] - hinge.plastic_rotation[-1])
        stronger = twin.moment[-1] / hinge.moment[-1] - 1
        if stronger > 0.03 and twin.curvature_ratio[-1] > 0.9 and _explains(pair.gap - turned, pair.gap):
            evidence += f"; the hinge's own turn makes {turned:.0f} mm of the {pair.gap:.0f}"
            yield "the fibres' strength is not Mp, which changes the elastic sway and the ground's", evidence


def _lever(push: PushoverResult, hinge: HingeHistory) -> float:
    """The sway for each radian of its rotation, as the push ends."""
    turned = hinge.plastic_rotation[-1] - hinge.plastic_rotation[-2]
    return float((push.displacement[-1] - push.displacement[-2]) / turned) if turned > 0 else math.inf


def of_fibres(analysis: Capacity) -> Cause | None:
    first = min(analysis.pushes, key=lambda push: push.capacity)
    later = next(push for push in analysis.pushes if push.sense == first.sense and push.method != first.method)
    pair = _Pair(analysis.case, first, later)
    for trace in (_tie_beams_lengthen, _axial_force_differs, _another_hinge_turns, _strength_is_not_flat):
        try:
            if cause := next(trace(pair), None):
                return cause
        except (AnalysisError, InputError):
            continue
    return None


def of_hand(analysis: Capacity, direction: Direction) -> Cause | None:
    case, push, hand = analysis.case, analysis.by("idealised"), analysis.hand
    gap = push.capacity - hand.capacity
    if case.bent.is_plain and case.bent.overturns(direction):
        arguments = direction, push.sense, case.lengths, case.laws, case.context
        shifts = push.axial[-1] - hand_capacity(case.bent, case.columns, *arguments).axial
        columns = [
            replace(one, axial=one.axial + shift, top_axial=one.top_axial + shift)
            for one, shift in zip(case.columns, shifts, strict=True)
        ]
        again = hand_capacity(case.bent, columns, *arguments).capacity
        if _explains(abs(gap) - abs(push.capacity - again), abs(gap)):
            evidence = f"with the push's axial forces it gives {again / push.capacity:.3f}"
            return "the hand method shares the overturning as a rigid cap would", evidence
    if (hinge := push.governing) and hinge.yield_displacement is not None:
        # Signed by the way that the push bends it.
        dead = hinge.moment[0] * math.cos(math.radians(hinge.angle[0] - hinge.angle[-1])) / hinge.plastic_moment[-1]
        if case.top_hinges and dead < 1 and _explains(-dead / (1 - dead) * hinge.yield_displacement, gap):
            evidence = f"{hinge.name} starts at {dead:.2f} Mp, and yields at {hinge.yield_displacement:.0f} mm"
            return "the hand method leaves out a frame's moments under dead load", evidence
    return None
