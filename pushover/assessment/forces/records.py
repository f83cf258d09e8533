"""The forces that a time history finds, which its hinges have already limited."""

from pushover.analysis.design_forces import DesignForces
from pushover.analysis.pushover.record import PushoverResult
from pushover.assessment.forces import elastic
from pushover.assessment.forces.sway import BentSway
from pushover.assessment.forces.totals import with_dead_load
from pushover.model.directions import Direction


def as_shaken(sway: BentSway, push: PushoverResult, shaking: Direction | None = None) -> DesignForces:
    """The records' peaks with the dead load, which is adverse, since they shake both ways. By default combined."""
    demand = sway.bent_demand
    assert demand
    if shaking:
        peaks = elastic.Elastic(demand.design[shaking].forces, demand.design[shaking].parts)
    else:
        peaks = elastic.combined(sway, demand) if sway.is_restrained_by_deck else elastic.of_sway(sway, push)
    return with_dead_load(sway, push, peaks, adverse=True)
