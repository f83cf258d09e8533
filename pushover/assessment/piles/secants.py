"""The secant stiffness of p-y springs at the demand, which in turn rests on it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.model import GravityState
from pushover.core.errors import AnalysisError
from pushover.model.directions import DIRECTIONS, Direction
from pushover.structure.piling import HeadLoad, Piling
from sections.arrays import Floats
from sections.text import Text

Pushes = Mapping[Direction, PushoverResult]

_SETTLED = 3e-3
_DAMPED = 0.6
_TRIALS, _UNDAMPED = 60, 12  # later trials move less and less, since a demand may leap as a gap shuts
_UNSETTLED = Text("the secant stiffness of the p-y springs did not settle")


def _under_design(state: GravityState, demand: BentDemand | None, way: Direction, push: PushoverResult) -> Floats:
    """The push's forces at the demand, since the columns pass on no more once they yield."""
    moved = demand.displacement(way) if demand else None
    given = state.bent.demand.along(way)
    return push.at(given if given is not None else moved.value if moved else push.capacity, push.footings)[:, 1:]


def _under_e1(demand: BentDemand | None, way: Direction, push: PushoverResult) -> Floats:
    if demand is None or way not in demand.e1:
        return push.footings[0, :, 1:]
    response, axis = demand.e1[way], DIRECTIONS.index(way)
    loads = response.footings[:, [1 + axis, 3 + axis]].copy()
    loads[:, 1] *= np.minimum(1 + 2 * response.footing_senses[:, axis], 1.0)  # with no leap, or it may never settle
    return np.asarray(loads * min(1.0, push.footings[..., 1].sum(axis=1).max() / max(loads[:, 0].sum(), 1.0)))


def _at_demand(piling: Piling, state: GravityState, demand: BentDemand | None, pushes: Pushes, share: float) -> Piling:
    """The design loads go that `share` of the way to those that the demand gives."""

    def heads(find: Callable[[Direction, PushoverResult], Floats]) -> Floats:
        each = [find(way, pushes[way]) if way in pushes else np.zeros((piling.footings, 2)) for way in DIRECTIONS]
        return np.stack(each, axis=1)

    design = heads(lambda way, push: _under_design(state, demand, way, push))
    e1 = heads(lambda way, push: _under_e1(demand, way, push))
    if "e1" in piling.loads:  # damped, since piles side by side pass the load back and forth
        e1 = _DAMPED * e1 + (1 - _DAMPED) * np.array(piling.loads["e1"])
    if share < 1:
        design = share * design + (1 - share) * np.array(piling.loads["design"])
    at_design, at_e1 = ([[HeadLoad(*load) for load in own] for own in loads.tolist()] for loads in (design, e1))
    return piling.under("design", at_design).under("e1", at_e1)


def _flexibilities(piling: Piling) -> list[float]:
    return [piling.flexibility(axis, stage).sway for axis in (0, 1) for stage in ("design", "e1")]


def with_secants(
    states: Sequence[GravityState],
    pushes: Mapping[int, Pushes],
    demands_of: Callable[[Sequence[GravityState]], Sequence[BentDemand | None]],
) -> list[GravityState]:
    """`pushes` are those of each bent on p-y springs, by its place among `states`."""
    found = list(states)
    for trial in range(_TRIALS):
        demands, settled = demands_of(found), True
        for place, own in pushes.items():
            state = found[place]
            before = state.columns[0].piling
            assert before
            piling = _at_demand(before, state, demands[place], own, 1 / max(1, trial - _UNDAMPED))
            settled &= np.allclose(_flexibilities(before), _flexibilities(piling), rtol=_SETTLED, atol=0)
            found[place] = replace(state, columns=tuple(replace(one, piling=piling) for one in state.columns))
        if settled:
            return found
    raise AnalysisError(_UNSETTLED)
