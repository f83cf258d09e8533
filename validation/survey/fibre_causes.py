"""Why the fibre hinges give another capacity than the idealised ones."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import HingeHistory, PushoverResult
from pushover.analysis.pushover.solver import push_structure
from pushover.core.errors import AnalysisError, InputError
from pushover.opensees.idealisation import Idealisation
from pushover.structure.parts import Rigidity, Segment
from survey.causes import Cause, Effect, cause_among

_NOT_FLAT = "the fibres' strength is not Mp"
_LENGTHENS = "fibre hinges lengthen a tie beam, which the columns resist"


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


def _tie_beams_lengthen(pair: _Pair) -> Iterator[Effect]:
    if any(hinge.member == "tie_beam" for hinge in pair.fibre.hinge_order):
        with suppress(AnalysisError, InputError):
            first, later = (_with_free_tie_beams(pair.case, push) for push in (pair.first, pair.later))
            share = 1 - abs(math.log(later / first)) / math.log(pair.later.capacity / pair.first.capacity)
            evidence = f"with tie beams free to lengthen, they are {abs(later / first - 1):.1%} apart"
            yield Effect(share, _LENGTHENS, evidence)


def _tie_beams_spread_the_columns(pair: _Pair) -> Iterator[Effect]:
    """Half of their growth adds to one outer column's drift below them, and to the other's above."""
    hinge, fibre, beams = pair.first.governing, pair.fibre, pair.case.bent.tie_beams
    if fibre is pair.first and fibre.beam_shape.size and hinge and hinge.member == "column":
        moved = fibre.beam_shape[-1, :, -1, 0] - fibre.beam_shape[-1, :, 0, 0]
        growth, height = abs(moved.sum()) / len(beams), pair.case.bent.members[hinge.column - 1].height
        storey = hinge.part.clear.length
        evidence = f"they grow {growth:.0f} mm, beside a storey of {storey:.0f} in {height:.0f} mm"
        yield Effect(growth / 2 * height / storey / pair.gap, _LENGTHENS, evidence)


def _axial_force_differs(pair: _Pair) -> Iterator[Effect]:
    if (hinge := pair.first.governing) and hinge.yield_displacement is not None:
        forces = float(hinge.axial[-1]), pair.then(pair.twin(hinge).axial)
        backbones = [pair.case.laws[hinge.section].at(force, float(hinge.angle[-1])) for force in forces]
        own, other = (one.ultimate_curvature - one.yield_curvature for one in backbones)
        share = (other / own - 1) * (pair.first.capacity - hinge.yield_displacement) / pair.gap
        evidence = f"{hinge.name} has {forces[0] / 1e3:.0f} or {forces[1] / 1e3:.0f} kN, "
        evidence += f"which changes its limit by {other / own - 1:.0%}"
        yield Effect(share, "fibre hinges lengthen and harden, which changes the governing axial force", evidence)


def _cap_tilts(pair: _Pair) -> Iterator[Effect]:
    """A lifted column's hinges lengthen more than a pressed one's. A tilt with the sway spares those at the top.

    It spares a base too where there are tie beams, since all above the lowest storey leans with them.
    """
    hinge, members = pair.first.governing, pair.case.bent.members
    if pair.case.plane == 1 and len(members) > 1 and hinge:
        height = members[hinge.column - 1].height
        if hinge.end == "base" and hinge.is_at_end:
            height -= hinge.part.clear.end if hinge.part and pair.case.bent.tie_beams else height
        rises = [push.shape[-1, [0, -1], -1, 1] for push in (pair.first, pair.later)]
        tilts = [pair.first.sense * (left - right) / (members[-1].x - members[0].x) for left, right in rises]
        evidence = f"the cap tilts {tilts[0]:.4f} or {tilts[1]:.4f} rad, over a height of {height:.0f} mm"
        name = "fibre hinges lengthen the columns unequally, which tilts the cap"
        yield Effect((tilts[1] - tilts[0]) * height / pair.gap, name, evidence)


def _strength_is_not_flat(pair: _Pair) -> Iterator[Effect]:
    """That moves the sway at which P-Δ has taken it all, or else the elastic part of the sway."""
    first, later = pair.first, pair.later
    if formed := [hinge.moment[-1] / hinge.plastic_moment[-1] for hinge in pair.fibre.hinge_order]:
        resisted = [push.column_shear[-1].sum() for push in (first, later)]
        sway, idealised = first.capacity, later if first is pair.fibre else first
        if first.limited_by != "p_delta":
            sway = (
                resisted[0] * idealised.displacement[1] / (idealised.column_shear[1] - idealised.column_shear[0]).sum()
            )
        evidence = f"the fibre hinges end at {min(formed):.2f} to {max(formed):.2f} Mp, "
        evidence += f"which changes {sway:.0f} mm of sway by {resisted[1] / resisted[0] - 1:.0%}"
        yield Effect((resisted[1] / resisted[0] - 1) * sway / pair.gap, _NOT_FLAT, evidence)


def _its_own_moment_differs(pair: _Pair) -> Iterator[Effect]:
    """By moment-area, a held column's elastic sway from one end goes with twice that end's moment, less the other's."""
    if (hinge := pair.first.governing) and hinge.member == "column" and pair.case.top_hinges:
        twin = pair.twin(hinge)
        formed = (twin if pair.first is pair.fibre else hinge).yield_displacement or 0.0
        shares = [one.moment[-1] / one.plastic_moment[-1] for one in (hinge, twin)]
        evidence = f"{hinge.name} ends at {shares[0]:.2f} or {shares[1]:.2f} Mp, and yields at {formed:.0f} mm"
        yield Effect(2 * (shares[1] - shares[0]) * formed / pair.gap, _NOT_FLAT, evidence)


def _ground_takes_more(pair: _Pair) -> Iterator[Effect]:
    """Soil that softens moves by more than in proportion."""
    if hinge := pair.first.governing:
        stronger = pair.twin(hinge).moment[-1] / hinge.moment[-1] - 1
        first, later = (push.support_sway[-1, hinge.column - 1] for push in (pair.first, pair.later))
        evidence = f"with {stronger:.0%} more moment, the ground gives {later:.0f} mm of sway for {first:.0f}"
        yield Effect((later - first) / pair.gap * (stronger > 0), _NOT_FLAT, evidence)


def _another_hinge_turns(pair: _Pair) -> Iterator[Effect]:
    """Where several are near their strength at once, a few percent of hardening decides which of them turns.

    Its share is the part of what the governing hinge is spared in the later push that the others take up: in rotation,
    or in their own limits, which hinges in series pool.
    """
    if (hinge := pair.first.governing) is None:
        return
    code, moves, usage = pair.case.context.code, {}, 0.0
    for rival in (one for one in pair.first.hinges if one.column == hinge.column and one is not hinge):
        twin = pair.twin(rival)
        moved = pair.then(twin.plastic_rotation) - rival.plastic_rotation[-1]
        near = min(rival.moment[-1] / rival.plastic_moment[-1], pair.then(twin.moment / twin.plastic_moment))
        in_series = rival.member == hinge.member and math.cos(math.radians(rival.angle[-1] - hinge.angle[-1])) > 0
        if near > 0.85 and (in_series or (rival.member != hinge.member and moved > 0)):
            *_, phi_y, phi_u = pair.case.laws[rival.section].at(float(rival.axial[-1]), float(rival.angle[-1]))
            allowed = rival.length * (phi_u - phi_y) / code.safety_factor.value(code.overrides)
            moves[rival.name], usage = moved, usage + in_series * abs(moved) / allowed
    left = 1 - pair.then(pair.twin(hinge).curvature_ratio)
    if moves and (spared := left * hinge.plastic_rotation[-1]) > 0:
        name, moved = max(moves.items(), key=lambda item: abs(item[1]))
        evidence = f"{hinge.name} is spared {spared:.4f} rad, as {name} turns {moved:+.4f}"
        share = min(max(sum(map(abs, moves.values())) / spared, usage / left), 1.0)
        yield Effect(share, "hinges of nearly equal strength share the rotation differently", evidence)


_TRACES = (
    *(_tie_beams_lengthen, _tie_beams_spread_the_columns, _axial_force_differs, _cap_tilts),
    *(_strength_is_not_flat, _its_own_moment_differs, _ground_takes_more, _another_hinge_turns),
)


def of_fibres(analysis: Capacity) -> Cause:
    first = min(analysis.pushes, key=lambda push: push.capacity)
    later = next(push for push in analysis.pushes if push.sense == first.sense and push.method != first.method)
    pair = _Pair(analysis.case, first, later)
    return cause_among(effect for trace in _TRACES for effect in trace(pair))
