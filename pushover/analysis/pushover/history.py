"""The record of a structure's push, by member and by hinge, ending exactly at the limit."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pushover.opensees.driver import LANDED, LIMIT_REACHED, YIELDED, State
from pushover.opensees.pushing import Push, PushModel
from pushover.opensees.statics import end_forces
from pushover.structure.parts import Hinge, Node, YieldLaw
from pushover.structure.structure import ForcesAlong, Responses
from sections.arrays import Floats, frozen

Limit = Literal["concrete", "steel", "p_delta"]


@dataclass(frozen=True, eq=False, kw_only=True)
class HingeResponse:
    """One hinge, with a value for each step.

    Attributes:
        law: The hinge's own, widened as far as the push needed.
        curvature_ratio: Plastic curvature over that allowed under the step's axial force. Hinges in series pool
            theirs, and their `curvature`, as `driver.pooled` says.
        yield_displacement: Of the structure when this hinge formed; None if it never did.
    """

    law: YieldLaw
    axial: Floats
    moment: Floats
    angle: Floats
    plastic_moment: Floats
    curvature: Floats
    plastic_rotation: Floats
    curvature_ratio: Floats
    yield_displacement: float | None

    def state(self, step: int, displacement: float) -> Literal["elastic", "yielded", "limit"]:
        if self.curvature_ratio[step] >= LIMIT_REACHED:
            return "limit"
        formed = self.yield_displacement is not None and displacement >= self.yield_displacement
        return "yielded" if formed else "elastic"


@dataclass(frozen=True, eq=False, kw_only=True)
class PushHistory:
    """The first step is the gravity state. `displacement` counts from it, positive along the push.

    Attributes:
        responses: Totals, with the dead load's part.
        governing: The hinge that ended the push; None where P-Δ did.
    """

    displacement: Floats
    base_shear: Floats
    responses: Responses
    hinges: Mapping[Hinge, HingeResponse]
    governing: Hinge | None
    limited_by: Limit


def _yield_displacement(displacement: Floats, yielding: Floats, is_lumped: bool) -> float | None:
    """A lumped hinge's curvature gathers pace as it yields, so it is traced back at the rate of the next step."""
    places, values = displacement.tolist(), yielding.tolist()
    step = next((step for least in (LANDED, YIELDED) for step, value in enumerate(values) if value >= least), None)
    if step is None or step == 0 or values[step] <= 1:
        return None if step is None else float(places[step])
    steps = range(step - 1, min(step + is_lumped, len(values) - 1))
    rate = max((values[one + 1] - values[one]) / (places[one + 1] - places[one] or math.inf) for one in steps)
    return float(places[step] - (values[step] - 1) / rate) if rate else float(places[step])


class _Rows(NamedTuple):
    """Each row of the record lies a `part` of the way from one step to the next."""

    before: NDArray[np.intp]
    part: Floats

    def of(self, values: Floats) -> Floats:
        """The first axis runs over the steps."""
        part = self.part.reshape(-1, *[1] * (values.ndim - 1))
        return (1 - part) * values.take(self.before, axis=0) + part * values.take(self.before + 1, axis=0)


def _rows(push: Push, spacing: float) -> _Rows:
    """The last is at the limit, and long steps are divided."""
    befores, parts, places = [0], [0.0], push.displacement.tolist()
    for index, (start, end) in enumerate(pairwise(places)):
        whole = push.last_fraction if index == len(places) - 2 else 1.0
        count = max(1, round(whole * (end - start) / spacing))
        befores += [index] * count
        parts += [whole * (part + 1) / count for part in range(count)]
    return _Rows(np.array(befores), np.array(parts))


def _hinge_states(push: Push, rows: _Rows) -> dict[str, Floats]:
    """By name, (hinges, rows). Moments and curvatures mix as vectors, since a dead load's may be reversed."""
    states = dict(zip(State._fields, rows.of(push.states).transpose(2, 1, 0), strict=True))
    way = np.exp(1j * np.radians(push.state("angle")))
    moment, curvature, way = rows.of(np.stack([push.state("moment") * way, push.state("curvature") * way, way], 2)).T
    turn = np.angle(np.where(moment == 0, way, moment))
    states["angle"] = np.degrees(turn).round(9) + 0.0
    states["moment"], states["curvature"] = abs(moment), (curvature * np.exp(-1j * turn)).real
    return states


def read_history(push: Push, model: PushModel, hinges: Sequence[Hinge], nodes: Sequence[Node]) -> PushHistory:
    """`hinges` are the keys of the model's own, in the same order; `nodes` are those that were watched.

    Between lumped hinges' events the response is straight, so rows are added there at about the usual step.
    """
    is_lumped = bool(model.plan["hinges"][0]["parameters"])
    rows = _rows(push, model.plan["step"] if is_lumped else math.inf)
    displacement = rows.of(push.displacement)
    displacement[-1] = push.limit  # to the last digit, however many rows there are
    states = _hinge_states(push, rows)
    rotation, ratio = states["plastic_curvature"] * [[hinge.length] for hinge in hinges], states["curvature_ratio"]
    records = {name: frozen(states[name]) for name in ("axial", "moment", "angle", "plastic_moment", "curvature")}
    records["plastic_rotation"] = frozen(np.where(rotation > 1e-7, rotation, 0.0))
    records["curvature_ratio"] = frozen(np.where(ratio > 1e-6, ratio, 0.0))
    found = {
        hinge: HingeResponse(
            law=model.hinges[index].law,
            yield_displacement=_yield_displacement(displacement, states["yielding"][index], is_lumped),
            **{name: values[index] for name, values in records.items()},
        )
        for index, hinge in enumerate(hinges)
    }
    worst = int(states["curvature_ratio"][:, -1].round(7).argmax())  # a tie goes to the first
    at_limit = states["curvature_ratio"][worst, -1] >= LIMIT_REACHED
    moves, forces = frozen(rows.of(push.moves)), frozen(rows.of(push.forces))
    at_ends = forces.reshape(len(forces), -1, 2, 6)
    ends = {member: frozen(end_forces(at_ends, *places)) for member, places in model.ends.items()}
    along = {member: ForcesAlong(stations, forces[:, places]) for member, (stations, places) in model.traced.items()}
    return PushHistory(
        displacement=frozen(displacement),
        base_shear=frozen(rows.of(push.shear)),
        responses=Responses({node: moves[:, index] for index, node in enumerate(nodes)}, ends, {}, along),
        hinges=found,
        governing=hinges[worst] if at_limit else None,
        limited_by="p_delta" if not at_limit else "steel" if push.state("steel_governs")[-1, worst] else "concrete",
    )
