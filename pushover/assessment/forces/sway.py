"""A bent along one of its axes, and how far the earthquake sways it: what its forces are found from."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from codes.base.provisions import ModellingRules
from pushover.analysis.gravity import AnalysisContext, LoadedColumn
from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand, Shaken
from pushover.analysis.spectrum.results import Displacement
from pushover.model.bent import Bent
from pushover.model.directions import DIRECTIONS, Direction

_TIE = 1 - 1e-3
_BARELY = 0.05  # of the first hinge's sway, and of the other shaking's; it adds 0.1% to their resultant


def _sway_at(push: PushoverResult, rotation: float) -> float:
    """Where some hinge first has that plastic rotation; past the capacity, at the mean rate. Zero if none forms."""
    start = push.yield_displacement
    if not start or not (turned := np.max([hinge.plastic_rotation for hinge in push.hinges], axis=0))[-1] > 0:
        return 0.0
    if rotation >= turned[-1]:
        return start + (push.capacity - start) * rotation / float(turned[-1])
    past = push.displacement > start
    return float(np.interp(rotation, [0.0, *np.maximum.accumulate(turned[past])], [start, *push.displacement[past]]))


@dataclass(frozen=True, eq=False, kw_only=True)
class BentSway:
    """A bent along one of its own axes.

    Attributes:
        bent_demand: Its part in the elastic analysis, where there was one.
        other_axis: Its capacity along its other axis, where it has one.
    """

    direction: Direction
    analysis: Capacity
    rules: ModellingRules
    bent_demand: BentDemand | None
    other_axis: Capacity | None = None

    @property
    def bent(self) -> Bent:
        return self.analysis.case.bent

    @property
    def columns(self) -> tuple[LoadedColumn, ...]:
        return tuple(self.analysis.case.columns)

    @property
    def context(self) -> AnalysisContext:
        return self.analysis.case.context

    @property
    def axis(self) -> int:
        return DIRECTIONS.index(self.direction)

    @cached_property
    def partner(self) -> Self | None:
        """The same bent along its other axis."""
        if self.other_axis is None:
            return None
        return replace(self, direction=DIRECTIONS[1 - self.axis], analysis=self.other_axis, other_axis=self.analysis)

    @cached_property
    def _analysed(self) -> Displacement | None:
        if self.bent_demand is None or self.bent.demand.along(self.direction) is not None:
            return None
        return self.bent_demand.displacement(self.direction)

    @property
    def is_analysed(self) -> bool:
        """Whether its forces come from the elastic analysis, and not from a demand that the project gives."""
        return self._analysed is not None

    @property
    def records(self) -> Shaken | None:
        return self.bent_demand.records if self.bent_demand and self.is_analysed else None

    @property
    def is_shaken(self) -> bool:
        """Whether that analysis is a time history, whose forces the hinges have already limited."""
        return bool(self.records)

    @property
    def under_e1(self) -> bool:
        return self.is_analysed and self.rules.under_e1

    @property
    def computed(self) -> Displacement | None:
        """The demand from the site, unless the project gives its own."""
        return None if self.under_e1 else self._analysed

    @cached_property
    def demand(self) -> float | None:
        return self.computed.value if self.computed else self.bent.demand.along(self.direction)

    @property
    def is_restrained_by_deck(self) -> bool:
        """The elastic model passes no torsion through bearings, so its forces are then not the column's."""
        return self.analysis.case.top_hinges and self.bent.columns == 1 and not self.bent.is_monolithic

    @cached_property
    def pushes(self) -> tuple[PushoverResult, ...]:
        return self.analysis.deciding

    @cached_property
    def first_hinge(self) -> float:
        return min(push.yield_displacement or push.capacity for push in self.pushes)

    @cached_property
    def _given_together(self) -> tuple[float, float] | None:
        """On a skew bridge where the project gives a demand, those along both axes are taken to act at once."""
        partner = self.partner
        if self.context.skew(self.bent) and partner and self.demand and partner.demand:
            return None if self.is_analysed and partner.is_analysed else (self.demand, partner.demand)
        return None

    @property
    def takes_demands_together(self) -> bool:
        return self._given_together is not None

    def _leads(self, own: float, cross: float) -> bool:
        return own > 0 and (self.partner is None or own / self.first_hinge >= _TIE * cross / self.partner.first_hinge)

    @cached_property
    def leading(self) -> dict[Direction, tuple[float, float]]:
        """Each direction of shaking that takes the bent nearest to yield along this axis, with its sway along this
        axis and along the other. On a square bridge that is its own direction, with no sway across."""
        if self._given_together:
            return {self.direction: self._given_together} if self._leads(*self._given_together) else {}
        if self.bent_demand is None or not self.is_analysed:
            return {}
        found, skew, order = {}, abs(self.context.skew(self.bent)), -1 if self.axis else 1
        sways = {shaking: self.bent_demand.components(shaking).tolist()[::order] for shaking in self.bent_demand.design}
        idle = self._barely_moving(sways)
        for shaking, (own, cross) in sways.items():
            cross = cross if self.partner else 0.0
            if shaking == idle:  # what sway it has may point anywhere, so it goes to the axis that lies nearest to it
                if own > 0 and (shaking == self.direction) == (skew <= 45):
                    found[shaking] = own, cross if skew else 0.0
            elif self._leads(own, cross):
                found[shaking] = own, cross
        return found

    def _barely_moving(self, sways: Mapping[Direction, Sequence[float]]) -> Direction | None:
        """The direction of shaking that moves the bent next to nothing, as where an abutment holds the deck."""
        if (partner := self.partner) is None or not partner.is_analysed or len(sways) < 2:
            return None
        sizes = {
            way: math.hypot(own / self.first_hinge, cross / partner.first_hinge) for way, (own, cross) in sways.items()
        }
        least, most = sorted(sizes, key=sizes.__getitem__)
        return least if sizes[least] < _BARELY * min(sizes[most], 1.0) else None

    def equivalent(self, shaking: Direction) -> float:
        """The sway along this axis alone that yields the bent as much as both components of that shaking do."""
        own, cross = self.leading[shaking]
        return math.hypot(own, cross * self.first_hinge / self.partner.first_hinge if self.partner else 0.0)

    @cached_property
    def ductility_demand(self) -> float | None:
        """The displacement from which yield and ductility are judged."""
        own = self._analysed.value if self._analysed else self.demand
        return None if own is None else max([own, *map(self.equivalent, self.leading), self._by_rotation()])

    def _by_rotation(self) -> float:
        """The sway at which a push turns a hinge as far as the records do, whose higher modes may turn it further."""
        rotation = max(map(self.records.rotation, self.leading), default=0.0) if self.records else 0.0
        return min(_sway_at(push, rotation) for push in self.pushes) if rotation else 0.0
