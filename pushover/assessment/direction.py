"""A bent in one direction, with its capacity and its demand: what the checks in that direction share."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from weakref import WeakKeyDictionary

from codes.base.check import Check
from codes.base.evidence import Citation
from codes.base.units import Kind
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.overstrength import overstrength_mechanism
from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.assessment.forces import yielding
from pushover.assessment.forces.elastic import of_sway
from pushover.assessment.forces.inertia import with_inertia
from pushover.assessment.forces.records import as_shaken
from pushover.assessment.forces.sway import BentSway
from pushover.assessment.forces.totals import overturned_back, seismic, with_dead_load
from pushover.model.bent import Column
from pushover.model.directions import Direction
from sections.arrays import Floats
from sections.text import Text

_ELASTIC = Text("under the elastic forces, not those of overstrength")
_UNDER_E1 = Text("under the forces of E1")
_OF_RECORDS = Text("under the records' forces, not those of overstrength")
_GREATER = Text("under the greater of overstrength and the records' forces")

# No demand changes them, so a sway shares them with its copies, such as its partner's `partner`.
_MECHANISMS: WeakKeyDictionary[Capacity, tuple[DesignForces, ...]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, kw_only=True)
class DirectionAssessment(BentSway):
    """Which forces its protected members take: the elastic ones, those of overstrength, or the records' besides."""

    @property
    def share(self) -> BentDemand | None:
        """The released name of `bent_demand`."""
        return self.bent_demand

    @property
    def setting(self) -> AnalysisContext:
        """The released name of `context`."""
        return self.context

    @property
    def is_loaded(self) -> bool:
        """Whether its shear, cap, foundations and bearings get rows."""
        return self.rules.design_earthquake or self.under_e1 or self.demand is not None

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

    @cached_property
    def is_squat(self) -> bool:
        least = min(column.height / column.depth(self.direction) for column in self.bent.members)
        return least < (self.rules.squat_ratio or 0.0)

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

    @cached_property
    def overstrength(self) -> tuple[DesignForces, ...]:
        """One for each of `pushes`."""
        analysis = self.analysis
        if analysis not in _MECHANISMS:
            _MECHANISMS[analysis] = tuple(overstrength_mechanism(analysis.case, push) for push in self.pushes)
        return _MECHANISMS[analysis]

    def elastic_forces(self, push: PushoverResult) -> Floats:
        """What the design earthquake adds to columns that do not yield, laid out as `Response.forces`."""
        return of_sway(self, push).columns

    @cached_property
    def yields(self) -> bool:
        """Whether the magnified demand passes the first hinge, or an elastic moment its strength."""
        return yielding.yields(self)

    @cached_property
    def _yields_under(self) -> dict[Direction, bool]:
        return {shaking: yielding.yields_under(self, shaking) for shaking in self.leading}

    def yields_under(self, shaking: Direction) -> bool:
        """As `yields`, for one of the `leading` directions of shaking alone."""
        return self._yields_under[shaking] if shaking in self.leading else self.yields

    def _with_dead_load(self, push: PushoverResult) -> DesignForces:
        return with_dead_load(self, push, of_sway(self, push))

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
            for elastic, overstrength in zip(self._with_dead_load(push).shear, mechanism.shear, strict=True)
        )

    @cached_property
    def capacity_forces(self) -> tuple[DesignForces, ...]:
        """Those of overstrength with the pier's own inertia, one for each of `pushes`."""
        return tuple(with_inertia(self, mechanism) for mechanism in self.overstrength)

    @cached_property
    def seismic_forces(self) -> tuple[DesignForces, ...]:
        """What the earthquake puts through the bent, for the cap and the bearings.

        One for each of `pushes`; and after those of overstrength, as many again of the records.
        """
        hinged = () if self.is_elastic_design else self.overstrength
        if hinged and (self.is_restrained_by_deck or not self.is_shaken):
            return hinged
        return (*hinged, *(seismic(self, push, of_sway(self, push)) for push in self.pushes))

    @cached_property
    def force_cases(self) -> tuple[tuple[int, DesignForces], ...]:
        """The whole forces in the columns, for their shear and their foundations, each with its push's number."""
        hinged = () if self.is_elastic_design else tuple(enumerate(self.capacity_forces))
        if hinged and not self.is_shaken:
            return hinged
        find = partial(as_shaken, self) if self.is_shaken else self._with_dead_load
        cases = [(number, find(push)) for number, push in enumerate(self.pushes)]
        back = [(number, other) for number, own in cases for other in overturned_back(self, self.pushes[number], own)]
        return (*hinged, *cases, *back)

    @cached_property
    def forces(self) -> tuple[DesignForces, ...]:
        return tuple(forces for _, forces in self.force_cases)

    @property
    def may_stay_elastic(self) -> bool:
        """With no demand, the forces of overstrength prove no failure, unless the code always takes them."""
        return self.ductility_demand is None and self.rules.protected_forces != "overstrength"

    @property
    def lateral_force(self) -> float:
        return max(sum(mechanism.shear) for mechanism in self.seismic_forces)

    @cached_property
    def forces_note(self) -> Text | None:
        if self.is_shaken:
            return _OF_RECORDS if self.is_elastic_design else _GREATER
        return _UNDER_E1 if self.under_e1 else _ELASTIC if self.is_elastic_design else None
