"""The design earthquake's moments between a column's ends, where a push at its top cannot find them."""

from typing import NamedTuple

import numpy as np

from pushover.analysis.bending import bending_stations
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.results import MOMENT
from pushover.assessment.direction import DirectionAssessment
from pushover.model.frame import ClearLength
from sections.arrays import Floats


class Bending(NamedTuple):
    """Sizes at the `stations` of one storey or column.

    Attributes:
        whole: As the analysis found it; `bow` is its part beyond the straight line between the ends.
        limited: The part of `whole` that goes with the greater end's moment, cut down if that passes overstrength.
        free: The rest, of other modes, which a hinge at that end does not limit.
    """

    stations: Floats
    dead: Floats
    whole: Floats
    bow: Floats
    limited: Floats
    free: Floats

    @property
    def design(self) -> Floats:
        return np.asarray(self.dead + np.hypot(self.limited, self.free))


def _dead_ends(sway: DirectionAssessment, clear: ClearLength) -> list[float]:
    push = sway.analysis.push
    if sway.bent.is_plain:
        base, top = push.end_moments[0, clear.column - 1].tolist()
        return [base, -top]
    return [float(push.part_forces[clear.parts[end]][0, end, MOMENT + sway.axis]) for end in (0, -1)]


def _at_overstrength(sway: DirectionAssessment, clear: ClearLength, end: int) -> float:
    if sway.bent.is_plain:
        return max(abs((one.top_moment if end else one.base_moment)[clear.column - 1]) for one in sway.overstrength)
    return max(one.parts[clear.parts[end]].moments[end] for one in sway.overstrength)


def elastic_bending(demand: BentDemand, clear: ClearLength, axis: int) -> Floats:
    """As `Response.bending`, under both directions of shaking."""
    return demand.combined(lambda response: response.bending[clear, axis])


def bending_of(sway: DirectionAssessment, clear: ClearLength) -> Bending | None:
    """None for a demand that the project gives, and for a column too short to bend itself."""
    demand, key = sway.bent_demand, (clear, sway.axis)
    if not (demand and sway.is_analysed and all(key in response.bending for response in demand.design.values())):
        return None
    whole, free, bow = elastic_bending(demand, *key)
    stations, end = bending_stations(clear), 0 if whole[0] >= whole[-1] else -1
    dead = np.abs(np.interp(stations, (clear.start, clear.end), _dead_ends(sway, clear)))
    limited = np.sqrt(np.maximum(whole**2 - free**2, 0.0))
    if sway.is_restrained_by_deck and not sway.is_shaken:
        limited *= 0.0  # the elastic model's top is free to turn, so its end moments are not the column's
    elif not (sway.is_shaken or sway.is_elastic_design) and whole[end] > 0:
        limited *= np.clip((_at_overstrength(sway, clear, end) - dead[end]) / whole[end], 0.0, 1.0)
    return Bending(stations, dead, whole, bow, limited, free)
