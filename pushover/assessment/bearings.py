"""Bearings, on a bent or an abutment: their force, their deformation, their grip, their travel and their uplift."""

import math
from dataclasses import dataclass

from codes import Rule
from codes.base.check import Check, worst_of_each
from codes.base.evidence import STATICS, Constant
from codes.base.seismic import SeismicCode
from codes.base.units import Kind
from codes.common import bearings as rules
from codes.common.capacity_design import connection_force
from pushover.analysis.spectrum.supports import bearing_stiffness
from pushover.assessment.supports import Support
from pushover.model.bearings import Bearings
from pushover.model.directions import DIRECTIONS, Direction
from sections.copies import replace
from sections.text import Text

_TITLES: dict[str, tuple[Text, str, Kind]] = {
    "bearing_force": (Text("Bearing force"), "bearing_rating", "force"),
    "bearing_travel": (Text("Bearing travel"), "bearing_rating", "length"),
    "bearing_deformation": (Text("Bearing deformation", context="bearings"), "laminated_bearing", "length"),
    "bearing_sliding": (Text("Bearing sliding"), "laminated_bearing", "force"),
}
_NO_LIMIT = Text("no limit of this code is built in; give the bearing's own")
_IN_PLAN = Text("Bearing travel, both components")
_SLIDES = Text(
    'bearings that slide void the linear analysis; anchor them, or use a time history: analysis.demand = "history"'
)
_SLID = Text(
    "the bearings slide under {count} of the {total} records, which the time history follows; so their travel is "
    "checked, and not their grip"
)
_WOULD_SLIDE = Text(
    "no record slides the bearings, but overstrength or the slow movements would; so their travel is checked, and "
    "not their grip"
)
_LIGHTER_ROW = Text("the row under the shorter span slides first, which the time history's one row does not show")


@dataclass(frozen=True)
class BearingRow:
    """A support's `bearings` in one direction."""

    support: Support
    bearings: Bearings
    direction: Direction
    code: SeismicCode

    def _blank(self, name: str) -> Check:
        title, clause, kind = _TITLES[name]
        citation = self.code.citations.get(clause, rules.laminated_citation(self.code))
        return Check(name=name, title=title, citation=citation, kind=kind, direction=self.direction)

    def _filled(self, name: str, demand: float | None, capacity: float | None, key: str, *working: Rule) -> Check:
        missing = "site" if demand is None else f"{self.support.bearings_key}.{key}" if capacity is None else None
        return replace(self._blank(name), demand=demand, capacity=capacity, missing=missing, rules=working)

    @property
    def _slow_movements(self) -> dict[str, float]:
        along = self.direction == "longitudinal"
        return {
            "permanent": along * self.bearings.permanent_displacement,
            "thermal": along * self.bearings.thermal_displacement,
        }

    def rated_force(self, force: float, *working: Rule) -> Check:
        strength = self.bearings.strength and self.bearings.strength * self.bearings.sharing(self.direction)
        return self._filled("bearing_force", force, strength, "strength", *working)

    def _travel(self) -> Check:
        slip = self.support.demand.displacement(self.direction, "bearings") if self.support.demand else None
        if slip is None:
            return replace(self._filled("bearing_travel", None, self.bearings.travel, "travel"), missing="deck")
        rule = rules.design_travel(self.code, seismic=slip.value, **self._slow_movements)
        return self._filled("bearing_travel", rule.value, self.bearings.travel, "travel", *slip.rules, rule)

    def _isolators(self) -> list[Check]:
        """The rows that have no direction come with the last one in which they move."""
        from pushover.assessment import isolators

        demand, travel = self.support.demand, self._travel()
        if demand is None or travel.demand is None:
            return [replace(travel, missing="site")]
        found = [replace(travel, rules=(*isolators.isolator_rules(demand, self.direction), *travel.rules))]
        ways = [way for way in demand.design if self.support.is_isolated(way)]
        if ways[1:] == [self.direction]:
            slow = rules.design_travel(self.code, seismic=0.0, **self._slow_movements).value
            rule = isolators.plan_travel(demand, slow)
            both = self._filled("bearing_travel", rule.value, self.bearings.travel, "travel", rule)
            found.append(replace(both, direction=None, title=_IN_PLAN))
        return [*found, *(isolators.damping_check(demand) if ways[-1:] == [self.direction] else ())]

    def _sliding_travel(self, grip: Check, sheared: float) -> Check | None:
        """In place of `grip`, where a time history answers for laminated bearings that slide."""
        demand, way = self.support.demand, self.direction
        if not (demand and demand.records and way in demand.design):
            return None
        slides = demand.records.slides(way, demand.row)
        count, total = sum(slides), len(slides)
        if not (count or grip.passed is False):
            return None
        check = replace(self._travel(), note=_SLID.fill(count=count, total=total) if count else _WOULD_SLIDE)
        rule = rules.design_travel(self.code, seismic=sheared, **self._slow_movements)
        check = replace(check, demand=rule.value, rules=(rule,)) if rule.value > (check.demand or 0.0) else check
        return check.unless_failed(_LIGHTER_ROW) if self.support.friction_reaction < self.support.reaction else check

    def _laminated(self, force: float) -> list[Check]:
        code, bearings, rubber = self.code, self.bearings, bearing_stiffness(self.bearings, self.code)
        loading = {"force": force, "stiffness": rubber.along(self.direction), **self._slow_movements}
        moved, pushed = rules.deformation(code, **loading), rules.sliding_force(code, **loading)

        def against(name: str, demand: tuple[Rule, ...], limit: Rule | None, key: str) -> Check:
            if limit:
                return self._filled(name, demand[-1].value, limit.value, key, *demand, limit)
            return replace(self._filled(name, demand[-1].value, None, key, *demand), note=_NO_LIMIT)

        if bearings.thickness:
            allowed = rules.allowed_deformation(code, thickness=bearings.thickness, shear_strain=bearings.shear_strain)
            deformation = against("bearing_deformation", (*rubber.rules, moved), allowed, "shear_strain")
        else:
            deformation = self._filled("bearing_deformation", moved.value, None, "thickness", *rubber.rules, moved)
        if bearings.anchored:
            return [deformation, self.rated_force(pushed.value, pushed)]
        grip = rules.sliding_resistance(
            code, reaction=self.support.friction_reaction, surface=bearings.surface, friction=bearings.friction
        )
        sliding = against("bearing_sliding", (pushed,), grip, "friction")
        if travel := self._sliding_travel(sliding, force / rubber.along(self.direction)):
            return [deformation, travel]
        return [deformation, replace(sliding, note=_SLIDES) if sliding.passed is False else sliding]

    def checks(self, force: float, design_force: float = 0.0) -> list[Check]:
        """`force` is the seismic force on the whole row; `design_force` is any greater one of capacity design."""
        acting, rated = self.bearings.acts_as(self.direction), self.rated_force(max(force, design_force))
        if acting == "sliding":
            return [self._travel()]
        if acting == "fixed":
            return [rated]
        if self.bearings.is_isolator:
            return [*self._isolators(), *([rated] if self.bearings.strength else [])]
        is_rated = self.bearings.anchored or self.bearings.strength
        return worst_of_each([*self._laminated(force), *([rated] if is_rated else [])])

    def elastic_force(self) -> float | None:
        """Laminated bearings take what their own stiffness gives, whatever else restrains the deck beside them."""
        demand, axis = self.support.demand, DIRECTIONS.index(self.direction)
        if demand is None or self.direction not in demand.design:
            return None
        if self.support.is_isolated(self.direction) and self.bearings.is_isolator:
            return self.support.spring_force(self.direction)
        if self.bearings.acts_as(self.direction) != "laminated":
            return demand.row_force(self.direction)
        rubber = bearing_stiffness(self.bearings, self.code).stiffness[axis]
        return demand.friction(self.direction) or rubber * demand.spring_movement(self.direction)

    def connection(self, share: Constant | None) -> list[Check]:
        """What a category that needs no analysis asks of them."""
        if share is None or self.bearings.acts_as(self.direction) == "sliding":
            return []
        rule = connection_force(self.code, share=share, reaction=self.support.tributary[self.direction])
        return [replace(self.rated_force(rule.value, rule), citation=rule.citation)]


def bearing_uplift(support: Support, force: float) -> list[Check]:
    """A force across the bridge acts above the bearings, and so lifts the outer girder."""
    has_girders, height = len(set(support.girders)) > 1, support.mass_height
    is_held = support.stiffness.along("transverse") or support.bears_on_keys
    if not (is_held and (height or (height is None and has_girders))):
        return []
    title = Text("Bearing uplift")
    check = Check(name="bearing_uplift", title=title, citation=STATICS, kind="moment", direction="transverse")
    if height is None:
        return [replace(check, missing=support.height_key)]
    moment = rules.overturning_moment(force=force, height=height)
    check = replace(check, demand=moment.value, rules=(moment,))
    if not has_girders:
        return [replace(check, missing=f"{support.prefix}girders")]
    # Girders stand along the skew support, and the force acts square to the bridge.
    levers = [x * math.cos(math.radians(support.skew)) for x in support.girders]
    limit = rules.moment_at_lift_off(reaction=support.friction_reaction, hold_down=hold_down(support), girders=levers)
    return [replace(check, capacity=limit.value, rules=(moment, limit))]


def hold_down(support: Support) -> float:
    bearings = support.bearings
    return (bearings.uplift_strength or 0.0) * (bearings.count or 1) if bearings else 0.0
