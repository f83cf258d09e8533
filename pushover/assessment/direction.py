"""A bent in one direction, with its capacity and its demand: what the checks in that direction share."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from codes.base.check import Check
from codes.base.evidence import Citation
from codes.base.provisions import ModellingRules
from codes.base.units import Kind
from codes.common.capacity_design import shear_with_inertia
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.gravity import AnalysisContext, LoadedColumn
from pushover.analysis.overstrength import load_height, overstrength_mechanism
from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.results import AXIAL, MOMENT, SHEAR, Displacement
from pushover.assessment import part_demands
from pushover.assessment.senses import either, senses_of
from pushover.model.bent import Bent, Column
from pushover.model.directions import DIRECTIONS, Direction
from sections.arrays import Floats
from sections.text import Text

_ELASTIC = Text("under the elastic forces, not those of overstrength")
_UNDER_E1 = Text("under the forces of E1")
_OF_RECORDS = Text("under the records' forces, not those of overstrength")
_GREATER = Text("under the greater of overstrength and the records' forces")
_TIE = 1 - 1e-3
_NOISE = 1e-4  # of the axial force


def _overturned_back(forces: DesignForces, senses: Floats) -> list[DesignForces]:
    """With the overturning reversed in each column that has no sense of its own. Its `parts` hold both already."""
    back = np.where(senses, 0.0, forces.overturning)
    if not (np.abs(back) > _NOISE * np.abs(forces.axial)).any():
        return []
    axial, overturning = (tuple((own - 2 * back).tolist()) for own in (forces.axial, forces.overturning))
    return [replace(forces, axial=axial, overturning=overturning)]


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
class DirectionAssessment:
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
    def share(self) -> BentDemand | None:
        """The released name of `bent_demand`."""
        return self.bent_demand

    setting = context  # its released name

    @property
    def axis(self) -> int:
        return DIRECTIONS.index(self.direction)

    @cached_property
    def partner(self) -> "DirectionAssessment | None":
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
    def is_shaken(self) -> bool:
        """Whether that analysis is a time history, whose forces the hinges have already limited."""
        return self.is_analysed and bool(self.bent_demand and self.bent_demand.records)

    def _hinged_by_records(self, shaking: Direction) -> bool:
        demand = self.bent_demand
        return bool(self.is_shaken and demand and demand.records and demand.records.has_hinged(shaking))

    @property
    def under_e1(self) -> bool:
        return self.is_analysed and self.rules.under_e1

    @property
    def computed(self) -> Displacement | None:
        """The demand from the site, unless the project gives its own."""
        return None if self.under_e1 else self._analysed

    @property
    def is_loaded(self) -> bool:
        """Whether its shear, cap, foundations and bearings get rows."""
        return self.rules.design_earthquake or self.under_e1 or self.demand is not None

    @property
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

    def forces_under(self, shaking: Direction) -> Floats:
        """Elastic, along both axes, under one of the `leading` directions of shaking."""
        if self.bent_demand and not self._given_together:
            return self.bent_demand.design[shaking].forces
        each = [one.elastic_forces(push) for one in (self, self.partner or self) for push in one.pushes]
        return np.asarray(np.max(each, axis=0))

    @cached_property
    def leading(self) -> dict[Direction, tuple[float, float]]:
        """Each direction of shaking that takes the bent nearest to yield along this axis, with its sway along this
        axis and along the other. On a square bridge that is its own direction, with no sway across."""
        if self._given_together:
            return {self.direction: self._given_together} if self._leads(*self._given_together) else {}
        if self.bent_demand is None or not self.is_analysed:
            return {}
        found = {}
        for shaking in self.bent_demand.design:
            own, cross = self.bent_demand.components(shaking)[[self.axis, 1 - self.axis]].tolist()
            cross = cross if self.partner else 0.0
            if self._leads(own, cross):
                found[shaking] = own, cross
        return found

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
        records = self.bent_demand.records if self.bent_demand and self.is_shaken else None
        if records is None:
            return 0.0
        rotation = max(map(records.rotation, self.leading), default=0.0)
        return min(_sway_at(push, rotation) for push in self.pushes) if rotation else 0.0

    @property
    def demand(self) -> float | None:
        return self.computed.value if self.computed else self.bent.demand.along(self.direction)

    @property
    def lacking(self) -> str | None:
        """The key that would give a demand, where there is none."""
        if self.demand is not None:
            return None
        hazard = self.context.hazard
        return "site.ci_e2" if hazard and hazard.e1 and not hazard.design else f"demand.{self.direction}"

    def blank(self, name: str, title: Text, citation: str | Citation, kind: Kind) -> Check:
        """A check in this direction, yet to be filled in."""
        cited = self.context.code.citations[citation] if isinstance(citation, str) else citation
        return Check(name=name, title=title, citation=cited, kind=kind, direction=self.direction)

    @property
    def is_squat(self) -> bool:
        least = min(column.height / column.depth(self.direction) for column in self.bent.members)
        return least < (self.rules.squat_ratio or 0.0)

    @property
    def is_restrained_by_deck(self) -> bool:
        """The elastic model passes no torsion through bearings, so its forces are then not the column's."""
        return self.analysis.case.top_hinges and self.bent.columns == 1 and not self.bent.is_monolithic

    @cached_property
    def isolator_moment(self) -> float:
        """Of the deck's weight, off centre on isolators. In a frame that only shifts load from column to column."""
        demand, way = self.bent_demand, self.direction
        if not (demand and demand.level and demand.level.isolation) or self.bent.is_frame(way):
            return 0.0
        rows = (one.row for one, own in demand.level.isolation.rows if (one.place, own) == (demand.support, way))
        moved = (replace(demand, row=row).displacement(way, "bearings") for row in rows)
        return max(self.bent.dead_load, 0.0) * max((one.value for one in moved if one), default=0.0)

    @property
    def hinges(self) -> int:
        """How many ends of each column can hinge in this push."""
        return (self.bent.base == "fixed") + self.analysis.case.top_hinges

    def shear_span(self, column: Column) -> float:
        return column.height / 2 if self.hinges == 2 else self.bent.shear_span(column, self.direction)

    @property
    def pushes(self) -> tuple[PushoverResult, ...]:
        return self.analysis.deciding

    @cached_property
    def overstrength(self) -> tuple[DesignForces, ...]:
        """One for each of `pushes`."""
        return tuple(overstrength_mechanism(self.analysis.case, push) for push in self.pushes)

    def elastic_forces(self, push: PushoverResult) -> Floats:
        """What the design earthquake adds to columns that do not yield, laid out as `Response.forces`.

        For a demand that the project gives, they are those of the push before its first hinge, in proportion.
        """
        forces = np.zeros((self.bent.columns, 2, 5))
        own = [AXIAL, SHEAR + self.axis, MOMENT + self.axis]
        if self.is_analysed and self.bent_demand and not self.is_restrained_by_deck:
            forces[..., own] = self.bent_demand.combined(lambda response: response.forces)[..., own]
            if not self.bent.is_frame(self.direction) and not self.context.skew(self.bent):
                forces[..., AXIAL] = 0.0  # overturning comes from the other direction, which has its own check
        elif self.demand:
            reach = min(self.demand, push.yield_displacement or push.capacity)
            records = push.axial, push.column_shear, push.end_moments
            axial, shear, moments = (self.demand / reach * (push.at(reach, values) - values[0]) for values in records)
            forces[..., own] = np.abs(np.stack(np.broadcast_arrays(axial[:, None], shear[:, None], moments), axis=-1))
        return forces

    def elastic_parts(self, push: PushoverResult) -> part_demands.Elastic:
        """As `elastic_forces`, in each storey, segment and tie beam."""
        if not (self.is_analysed and self.bent_demand and not self.is_restrained_by_deck):
            return part_demands.in_proportion(push, self.demand or 0.0)
        overturning = self.bent.is_frame(self.direction) or bool(self.context.skew(self.bent))
        found = {part: self.bent_demand.in_part(part) for part in self.bent.traced_parts}
        return {part: part_demands.along_axis(part, own, self.axis, overturning) for part, own in found.items()}

    def parts_under(self, shaking: Direction) -> part_demands.Elastic:
        """As `forces_under`."""
        if self.bent_demand and not self._given_together:
            return self.bent_demand.design[shaking].parts
        each = [one.elastic_parts(push) for one in (self, self.partner or self) for push in one.pushes]
        return {part: np.max([own[part] for own in each], axis=0) for part in self.bent.traced_parts}

    def _overturning_senses(self, push: PushoverResult) -> Floats:
        """Of each column's elastic axial force. Along the bridge it comes from the sway across, in either sense."""
        return senses_of(push.axial[1] - push.axial[0]) * self.bent.overturns(self.direction)

    def _elastic(self, push: PushoverResult, forces: Floats | None = None) -> DesignForces:
        forces = self.elastic_forces(push) if forces is None else forces
        senses = self._overturning_senses(push)
        lifted = np.where(senses, senses, [push.sense * column.x for column in self.bent.members]) < 0
        added = forces[:, 0, AXIAL] * np.where(lifted, -1, 1)
        return DesignForces(
            sense=push.sense,
            top_moment=tuple((forces[:, 1, MOMENT + self.axis] * self.analysis.case.top_hinges).tolist()),
            base_moment=tuple(forces[:, 0, MOMENT + self.axis].tolist()),
            shear=tuple(forces[..., SHEAR + self.axis].max(axis=1).tolist()),
            axial=tuple((added + [loaded.axial for loaded in self.columns]).tolist()),
            overturning=tuple(added.tolist()),
            load_height=load_height(self.analysis.case),
        )

    def with_dead_load(
        self, push: PushoverResult, forces: Floats | None = None, parts: part_demands.Elastic | None = None
    ) -> DesignForces:
        """The elastic forces, with the moments and shears that gravity has already put in the columns."""
        added, (base, top) = self._elastic(push, forces), push.end_moments[0].T
        dead = {"base_moment": base, "top_moment": top, "shear": push.column_shear[0]}
        totals: dict[str, Any] = {key: tuple(np.abs(own + getattr(added, key)).tolist()) for key, own in dead.items()}
        if not self.bent.is_plain:
            own = self.bent.parts(self.direction)
            totals["parts"] = part_demands.with_dead_load(push, own, parts or self.elastic_parts(push), self.axis)
        return replace(added, **totals)

    def _reaches_plastic_moment(self, push: PushoverResult, elastic: Floats | None = None) -> bool:
        """Whether an elastic moment reaches Mp at the axial force that goes with it."""
        case, forces = self.analysis.case, self.with_dead_load(push, elastic)
        if not self.bent.is_plain:
            return part_demands.reaches_plastic_moment(case, push, self.elastic_parts(push), self.axis)
        senses = self._overturning_senses(push)
        for hinge, sense in ((one, sense) for one in push.hinges for sense in either(senses[one.column - 1])):
            index, at_top = hinge.column - 1, hinge.end == "top"
            loaded = self.columns[index]
            axial = (loaded.top_axial if at_top else loaded.axial) + sense * abs(forces.overturning[index])
            angle = case.angle + 180 * (at_top != (push.sense < 0))
            moment = (forces.top_moment if at_top else forces.base_moment)[index]
            if moment >= case.laws[loaded.column.section].covering(axial).at(axial, angle).plastic_moment:
                return True
        return False

    def yields_under(self, shaking: Direction) -> bool:
        """As `yields`, for one of the `leading` directions of shaking alone."""
        if shaking not in self.leading:
            return self.yields
        if self._hinged_by_records(shaking):
            return True
        equivalent, forces = self.equivalent(shaking), self.forces_under(shaking).copy()
        scale = equivalent / self.leading[shaking][0]
        if not self.bent.is_plain:
            case, parts = self.analysis.case, self.parts_under(shaking)
            reached = (part_demands.reaches_plastic_moment(case, p, parts, self.axis, scale) for p in self.pushes)
            return equivalent >= self.first_hinge or any(reached)
        forces[..., MOMENT + self.axis] *= scale
        return equivalent >= self.first_hinge or any(self._reaches_plastic_moment(p, forces) for p in self.pushes)

    @cached_property
    def yields(self) -> bool:
        """Whether the magnified demand passes the first hinge, or an elastic moment its strength."""
        if self.ductility_demand is None or any(map(self._hinged_by_records, self.leading or [self.direction])):
            return True
        if self.ductility_demand >= self.first_hinge or any(map(self._reaches_plastic_moment, self.pushes)):
            return True
        return any(self.yields_under(shaking) for shaking, (_, cross) in self.leading.items() if cross)

    @cached_property
    def is_elastic_design(self) -> bool:
        """Whether the protected members take the elastic forces, and not those of overstrength."""
        if self.under_e1:
            return True
        policy = self.rules.protected_forces
        if self.demand is None or policy == "overstrength" or (self.is_restrained_by_deck and not self.is_squat):
            return False
        if self.is_shaken and self.yields:
            return False
        if policy == "elastic until yield":
            return self.is_squat or not self.yields
        # The lesser of the two in every column; but a magnified demand has outgrown its elastic forces.
        if self.computed and self.computed.magnifier > 1 and self.yields:
            return False
        both = (self.ductility_demand or 0.0) / self.demand if self.demand else 1.0
        return all(
            both * elastic < overstrength
            for push, mechanism in zip(self.pushes, self.overstrength, strict=True)
            for elastic, overstrength in zip(self.with_dead_load(push).shear, mechanism.shear, strict=True)
        )

    def _with_inertia(self, mechanism: DesignForces) -> DesignForces:
        """With each shear no less than the elastic one, scaled to the moments at overstrength if the bent yields."""
        if self.bent_demand is None or not self.is_analysed:
            return mechanism
        if mechanism.parts:
            cases = [(self.parts_under(shaking), self.yields_under(shaking)) for shaking in self.leading]
            cases = cases or [({part: self.bent_demand.in_part(part) for part in mechanism.parts}, self.yields)]
            return part_demands.with_inertia(mechanism, cases, self.axis)
        elastic = [(self.forces_under(shaking), self.yields_under(shaking)) for shaking in self.leading]
        elastic = elastic or [(self.bent_demand.combined(lambda response: response.forces), self.yields)]
        frame = self.analysis.case.top_hinges if self.bent.is_monolithic else self.bent.is_frame(self.direction)
        shears, rules = list(mechanism.shear), list(mechanism.rules)
        for forces, yields in elastic:
            for index, column in enumerate(self.bent.members):
                shear, height = (
                    forces[index, :, SHEAR + self.axis].max(),
                    column.height + self.bent.cap_half_depth * (not frame),
                )
                moment = forces[index, : 1 + frame, MOMENT + self.axis].sum()
                if not yields:
                    shears[index] = max(shears[index], float(shear))
                elif moment and shear * height / moment > part_demands.OWN_INERTIA:
                    rule = shear_with_inertia(
                        shear=mechanism.shear[index], elastic_shear=shear, elastic_moment=moment, height=height
                    )
                    if rule.value > shears[index]:
                        shears[index], rules[index] = rule.value, (*mechanism.rules[index], rule)
        return replace(mechanism, shear=tuple(shears), rules=tuple(rules))

    @cached_property
    def capacity_forces(self) -> tuple[DesignForces, ...]:
        """Those of overstrength with the pier's own inertia, one for each of `pushes`."""
        return tuple(map(self._with_inertia, self.overstrength))

    def as_shaken(self, push: PushoverResult, shaking: Direction | None = None) -> DesignForces:
        """The records' peaks with the dead load, which is adverse, since they shake both ways. By default combined."""
        demand = self.bent_demand
        assert demand
        if shaking:
            added, parts = demand.design[shaking].forces, demand.design[shaking].parts
        elif self.is_restrained_by_deck:
            added = demand.combined(lambda response: response.forces)
            parts = {part: demand.in_part(part) for part in self.bent.traced_parts}
        else:
            added, parts = self.elastic_forces(push), self.elastic_parts(push)
        own, (base, top) = self._elastic(push, added), push.end_moments[0].T
        dead = {"base_moment": base, "top_moment": top, "shear": push.column_shear[0]}
        totals: dict[str, Any] = {key: tuple((np.abs(one) + getattr(own, key)).tolist()) for key, one in dead.items()}
        return replace(self.with_dead_load(push, added, parts), **totals)

    @cached_property
    def seismic_forces(self) -> tuple[DesignForces, ...]:
        """What the earthquake puts through the bent, for the cap and the bearings.

        One for each of `pushes`; and after those of overstrength, as many again of the records.
        """
        if self.is_elastic_design:
            return tuple(map(self._elastic, self.pushes))
        found = self.pushes if self.is_shaken and not self.is_restrained_by_deck else ()
        return (*self.overstrength, *map(self._elastic, found))

    @cached_property
    def force_cases(self) -> tuple[tuple[int, DesignForces], ...]:
        """The whole forces in the columns, for their shear and their foundations, each with its push's number."""
        hinged = () if self.is_elastic_design else tuple(enumerate(self.capacity_forces))
        if hinged and not self.is_shaken:
            return hinged
        find = self.as_shaken if self.is_shaken else self.with_dead_load
        cases = [(number, find(push)) for number, push in enumerate(self.pushes)]
        senses = [self._overturning_senses(push) for push in self.pushes]
        cases += [(number, back) for number, own in cases for back in _overturned_back(own, senses[number])]
        return (*hinged, *cases)

    @property
    def forces(self) -> tuple[DesignForces, ...]:
        return tuple(forces for _, forces in self.force_cases)

    @property
    def may_stay_elastic(self) -> bool:
        """With no demand, the forces of overstrength prove no failure, unless the code always takes them."""
        return self.ductility_demand is None and self.rules.protected_forces != "overstrength"

    @property
    def lateral_force(self) -> float:
        return max(sum(mechanism.shear) for mechanism in self.seismic_forces)

    @property
    def forces_note(self) -> Text | None:
        if self.is_shaken:
            return _OF_RECORDS if self.is_elastic_design else _GREATER
        return _UNDER_E1 if self.under_e1 else _ELASTIC if self.is_elastic_design else None
