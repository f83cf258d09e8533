"""The hand method: the codes' closed form for each column, with the axial forces iterated for overturning.

It shares the sections' M-φ with the pushover and nothing else, so it checks the frame model.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from codes import Rule
from pushover.analysis.gravity import AnalysisContext, LoadedColumn
from pushover.model.bent import ANGLES, Bent, Direction
from pushover.model.foundation import Flexibility
from pushover.structure.hinge_laws import Backbone, HingeLaw
from sections import Section
from sections.arrays import Floats

_NO_HINGE = Backbone(0.0, 0.0, 0.0, math.inf)
_LEAST_LEFT = 0.02


@dataclass(frozen=True)
class HandResult:
    """`axial` is each column's force at its base."""

    capacity: float
    base_shear: float
    axial: tuple[float, ...]
    rules: tuple[Rule, ...] = ()


def _axial_stiffness(bent: Bent, columns: Sequence[LoadedColumn]) -> Floats:
    own = np.array([c.height / (c.section.concrete.Ec * c.section.outline.area) for c in bent.members])
    return np.asarray(1 / (own + [loaded.vertical_flexibility(bent) for loaded in columns]))


def overturning(bent: Bent, columns: Sequence[LoadedColumn], moment: float) -> tuple[Floats, float]:
    """The axial forces with which a rigid cap resists a moment that tips it toward +x, and its tilt."""
    if bent.columns == 1:
        return np.zeros(1), 0.0
    stiffness, x = _axial_stiffness(bent, columns), np.array([column.x for column in bent.members])
    x -= stiffness @ x / stiffness.sum()
    tilt = moment / float(stiffness @ x**2)
    return stiffness * x * tilt, tilt


def _joint_flexibility(bent: Bent, context: AnalysisContext) -> Floats:
    """Each joint's rotation under a unit moment, with the cap's points of contraflexure at midspan."""
    if bent.cap is None:
        return np.zeros(bent.columns)
    modulus = (bent.cap.concrete or bent.members[0].section.concrete).Ec
    stiffness = np.zeros(bent.columns)
    for index, (left, right) in enumerate(zip(bent.members, bent.members[1:], strict=False)):
        inertia = min(piece.inertia for piece in bent.cap_pieces if piece.end > left.x and piece.start < right.x)
        rigidity = (bent.cap.stiffness_factor or context.code.cap_stiffness_factor) * modulus * inertia
        stiffness[index : index + 2] += 6 * rigidity * (right.x - left.x) ** 2 / (right.faces[0] - left.faces[1]) ** 3
    return 1 / stiffness


@dataclass(frozen=True)
class _ColumnLimit:
    """One column at its limit."""

    yielding: float
    capacity: float
    top_moment: float
    shear: float


def standing_moment(
    bent: Bent, columns: Sequence[LoadedColumn], direction: Direction, sense: int, context: AnalysisContext
) -> float:
    """What an off-centre dead load puts on each cantilever before the push, positive where it bends it the same way."""
    moment = sense * bent.dead_moment / bent.columns
    if direction == "transverse":
        girders = bent.girders if bent.columns == 1 else None
        moment = sense * bent.dead_load * math.fsum(girders) / len(girders) if girders else 0.0
    if not (moment and context.analysis.p_delta):
        return moment
    # The moment leans the bent, and the weight on that lean adds to it.
    leaning = stiffness = weight = softening = 0.0
    for loaded in columns:
        height, rigidity = loaded.column.height + bent.cap_half_depth, loaded.stiffness(direction)
        ground, axial = loaded.ground(bent, direction), (loaded.axial + loaded.top_axial) / 2
        own = 1 / (height**3 / (3 * rigidity) + ground.at_height(height))
        leaning += own * moment * (height**2 / (2 * rigidity) + ground.turn * height + ground.coupling)
        stiffness, weight, softening = stiffness + own, weight + axial, softening + axial / height
    return moment + (weight / bent.columns * leaning / (stiffness - softening) if stiffness > softening else 0.0)


def share_left(plastic_moment: float, standing: float) -> float:
    """Of a hinge's strength, for the push. Some is always left, since the capacity sets the push's step."""
    return max(1 - standing / plastic_moment, _LEAST_LEFT) if standing else 1.0


def _cantilever(
    height: float, ground: Flexibility, hinge: Backbone, length: float, offset: float, factor: float, standing: float
) -> _ColumnLimit:
    left = share_left(hinge.plastic_moment, standing)
    shear = left * hinge.plastic_moment / height
    yielding = left * height**2 * hinge.yield_curvature / 3 + shear * ground.at_height(height)
    rotation = length * (hinge.ultimate_curvature - hinge.yield_curvature) / factor
    return _ColumnLimit(yielding, yielding + (height - offset) * rotation, 0.0, shear)


def _framed(
    bent: Bent,
    loaded: LoadedColumn,
    direction: Direction,
    hinges: tuple[Backbone, Backbone],
    length: float,
    offset: float,
    factor: float,
    joint: float,
    tilt: float,
    shared_shear: float | None,
    sense: int,
) -> _ColumnLimit:
    """A column of a frame. By moment-area from either end, its sway is that end's rotation plus its bending.

    On a pile cap, its base moves with `shared_shear`, the mean of the columns', taken between the hinges.
    """
    height, rigidity = loaded.column.height, loaded.stiffness(direction, sense=-sense * (bent.base == "pinned"))
    bending = height / (6 * rigidity)
    ground = loaded.ground(bent, direction)
    supports, coupling = (ground.turn, joint), ground.coupling / height
    allowed = [length * (hinge.ultimate_curvature - hinge.yield_curvature) / factor for hinge in hinges]
    lever = height - (1 + (bent.base == "fixed")) * offset
    sways = []
    for end, other in ((0, 1), (1, 0)):
        if hinges[end] is _NO_HINGE:
            continue
        own = hinges[end].plastic_moment
        # On a soft support the other end is still elastic when this one reaches its limit.
        turn = coupling if end == 0 else -coupling  # the shear turns a pile's head, and so the base alone
        flexibility = max(3 * bending + supports[other] - turn, 1e-6 * bending)
        elastic = (own * (3 * bending + supports[end] + turn) + allowed[end]) / flexibility
        far = min(hinges[other].plastic_moment, elastic)
        shear, top = (own + far) / height, own if end else far
        yielding = height * (bending * (2 * own - far) + own * supports[end] + end * tilt)
        sliding = shear if shared_shear is None else shared_shear * height / lever
        yielding += sliding * ground.sway + ground.coupling * (far if end else own + shear * height)
        yielding += bent.cap_half_depth * (top * joint + tilt)
        sways.append(_ColumnLimit(yielding, yielding + lever * allowed[end], top, shear))
    return min(sways, key=lambda sway: sway.capacity)


def hand_capacity(
    bent: Bent,
    columns: Sequence[LoadedColumn],
    direction: Direction,
    sense: int,
    lengths: Sequence[float],
    laws: Mapping[Section, HingeLaw],
    context: AnalysisContext,
) -> HandResult:
    factor = context.code.safety_factor.value(context.code.overrides)
    angle = ANGLES[direction] + (0 if sense > 0 else 180)
    joints = _joint_flexibility(bent, context) if bent.overturns(direction) else np.zeros(bent.columns)
    if deck := columns[0].top_stiffness(bent, direction):
        # The deck takes the columns' moments as they are at its centroid.
        arm = (1 + (bent.base == "fixed")) * (2 * bent.cap_half_depth + context.mass_height(bent))
        joints += sum(1 + arm / column.height for column in bent.members) / deck
    added, tilt, standing = np.zeros(bent.columns), 0.0, standing_moment(bent, columns, direction, sense, context)
    shared = None
    for _ in range(30):
        sways = []
        for loaded, length, joint, extra in zip(columns, lengths, joints.tolist(), added.tolist(), strict=True):
            law = laws[loaded.column.section]
            offset = length / 2 if context.analysis.hinge_position == "midpoint" else 0.0  # of the hinge from its end
            base = law.at(loaded.axial + extra, angle) if bent.base == "fixed" else _NO_HINGE
            if deck or bent.is_frame(direction):
                hinges = base, law.at(loaded.top_axial + extra, angle + 180)
                sways.append(
                    _framed(bent, loaded, direction, hinges, length, offset, factor, joint, tilt, shared, sense)
                )
            else:
                height, ground = loaded.column.height + bent.cap_half_depth, loaded.ground(bent, direction)
                sways.append(_cantilever(height, ground, base, length, offset, factor, standing))
        capacity = min(sway.capacity for sway in sways)
        mobilised = [min(1.0, capacity / sway.yielding) if sway.yielding > 0 else 1.0 for sway in sways]
        shear = sum(fraction * sway.shear for fraction, sway in zip(mobilised, sways, strict=True))
        if not bent.overturns(direction):
            break
        moment = (
            sum(fraction * sway.top_moment for fraction, sway in zip(mobilised, sways, strict=True))
            + shear * bent.cap_half_depth
        )
        before, (added, tilt) = added, overturning(bent, columns, moment)
        added, shared = added * sense, shear / bent.columns if bent.foundation.group else None
        if np.abs(added - before).max() <= 1e-3 * np.abs(added).max():
            break
    if context.analysis.p_delta:
        softening = sum((c.axial + c.top_axial) / 2 / (c.column.height + bent.cap_half_depth) for c in columns)
        capacity = min(capacity, shear / softening) if softening > 0 else capacity
        shear -= softening * capacity
    axial = tuple(float(loaded.axial + extra) for loaded, extra in zip(columns, added, strict=True))
    return HandResult(float(capacity), float(shear), axial)
