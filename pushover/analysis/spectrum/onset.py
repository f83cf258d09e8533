"""The weaker shaking at which isolators begin to slip, which a pier must survive too.

Up to there the deck moves with the pier, and no loop damps either. Beyond, the pier's sway and shear may rise a
little and then fall, so the slip is followed until it is as great as the pier's own sway.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from pushover.analysis.spectrum.device_results import Seated
from pushover.analysis.spectrum.level import LevelAnalysis
from pushover.analysis.spectrum.methods import Method, ModalForces
from pushover.analysis.spectrum.results import SHEAR, Response
from pushover.model.directions import DIRECTIONS, Direction

_ROUND_OFF = 1 + 1e-6
_FURTHER = 1.5  # each slip over the last


class Onset(NamedTuple):
    """A bent's response to that `share` of the earthquake."""

    share: float
    response: Response

    def governs(self, settled: Response, axis: int) -> bool:
        """In the sway or the base shear along that axis."""
        early, late = ([one.sway[axis], one.forces[:, 0, SHEAR + axis].sum()] for one in (self.response, settled))
        return bool((np.array(early) > _ROUND_OFF * np.array(late)).any())

    def raised(self, settled: Response) -> Response:
        """With no force in the bent, nor its sway, less than at the onset."""
        own = self.response
        return replace(
            settled,
            sway=np.maximum(settled.sway, own.sway),
            forces=np.maximum(settled.forces, own.forces),
            parts={part: np.maximum(forces, own.parts[part]) for part, forces in settled.parts.items()},
            bending={one: np.maximum(moments, own.bending[one]) for one, moments in settled.bending.items()},
            footings=np.maximum(settled.footings, own.footings),
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class _Weaker(LevelAnalysis):
    """Under a `share` of the shaking of `whole`. The static forces keep their size."""

    whole: LevelAnalysis
    share: float

    def _modal_forces(self, method: Method, axis: int) -> ModalForces:
        modal = self.whole._modal_forces(method, axis)
        return replace(modal, forces=self.share * modal.forces)


def _shares(state: LevelAnalysis, axis: int, movements: Mapping[Seated, float]) -> dict[int, tuple[float, float]]:
    """By place: the share of the earthquake at which its first row reaches its movement, and that movement."""
    modal, found = state._modal_forces("multimode", axis), dict[int, tuple[float, float]]()
    for (place, row), movement in movements.items():
        support = state.model.supports[place]
        slip = float(modal.at(support.felt).peak(support.rows[row].slip)[axis])
        found[place] = min(found.get(place, (math.inf, 0.0)), (movement / max(slip, 1e-300), movement))
    return found


def at_onset(
    slipping: Callable[[float], LevelAnalysis], yielding: Mapping[tuple[Seated, int], float]
) -> dict[tuple[int, Direction], list[Onset]]:
    """Each bent's, by place and direction of shaking: as its own first row slips, or else the bridge's first.

    Args:
        slipping: Gives the bridge with every isolator at that multiple of its yield.
        yielding: The movement at which each row yields along an axis.
    """
    state, multiple, found = slipping(1.0), 1.0, dict[tuple[int, Direction], list[Onset]]()
    bents = [place for place, support in enumerate(state.model.supports) if len(support.forces)]
    left = {axis: bents for _, axis in yielding}
    while left := {axis: places for axis, places in left.items() if places}:
        state = slipping(multiple) if multiple > 1 else state
        plain = {one.name: getattr(state, one.name) for one in fields(LevelAnalysis)}
        for axis, places in left.items():
            rows = {seated: multiple * movement for (seated, own), movement in yielding.items() if own == axis}
            shares, left[axis] = _shares(state, axis, rows), []
            for place in places:
                share, slip = shares.get(place, (min(shares.values())[0], math.inf))
                if share < 1 or multiple == 1:
                    response = _Weaker(**plain, whole=state, share=min(share, 1.0)).response(place, axis, "multimode")
                    found.setdefault((place, DIRECTIONS[axis]), []).append(Onset(min(share, 1.0), response))
                    left[axis] += [place] if share < 1 and slip < response.sway[axis] else []
        multiple *= _FURTHER
    return found
