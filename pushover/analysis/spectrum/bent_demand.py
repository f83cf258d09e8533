"""One support's part in a spectrum analysis, with the code's magnifier and its combination of directions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, Protocol

import numpy as np

from codes import Rule
from codes.base.hazard import Hazard
from codes.base.provisions import ModellingRules
from codes.base.seismic import SeismicCode
from pushover.analysis.spectrum.device_results import Seated
from pushover.analysis.spectrum.results import (
    Displacement,
    HazardLevelResult,
    Movement,
    Response,
    SpectrumResult,
    combine,
)
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.frame import Part
from sections.arrays import Floats
from sections.text import Text

# The pier's top; the deck on its bearings, or over the ground; or the two sides of a joint, one past the other.
# A frame is the deck over a monolithic bent, whose ductility it shares.
Moving = Literal["pier", "bearings", "deck", "joint", "frame"]

_NEGLIGIBLE = 1e-4  # of the main direction's effect
_TITLE = Text("Displacement demand")


class Shaken(Protocol):
    """One support under a suite of records, as the time history's `RecordDemand` has it. `order` is a row's."""

    @property
    def level(self) -> HazardLevelResult: ...

    def movement(self, shaking: Direction, axis: int, of: Moving, order: int) -> Rule: ...

    def has_hinged(self, shaking: Direction) -> bool: ...

    def rotation(self, shaking: Direction) -> float: ...

    def yielding(self, shaking: Direction) -> float: ...

    def slides(self, shaking: Direction, order: int) -> list[bool]: ...

    def friction(self, shaking: Direction, order: int) -> float | None: ...


@dataclass(frozen=True, eq=False)
class BentDemand:
    """One support's responses.

    Attributes:
        support: Its place among the analysis's supports.
        row: Which of its rows of bearings is meant, under a joint.
        ductilities: The bent's own under each direction of shaking, where the magnifier rests on them.
        yielding: The directions of shaking under which some bent of the bridge yields.
        given_excess: By how much a demand that the project gives moves the deck further than the analysis does.
        records: Where they give the design earthquake's responses, in place of `elastic`.
    """

    elastic: SpectrumResult
    support: int
    hazard: Hazard
    code: SeismicCode
    rules: ModellingRules
    row: int = 0
    ductilities: Mapping[Direction, float] = field(default_factory=dict)
    yielding: frozenset[Direction] = frozenset()
    given_excess: Mapping[Direction, float] = field(default_factory=dict)
    records: Shaken | None = None

    @property
    def level(self) -> HazardLevelResult | None:
        if self.records:
            return self.records.level
        return self.elastic.e1 if self.rules.under_e1 else self.elastic.design

    @property
    def seated(self) -> Seated:
        return Seated(self.support, self.row)

    @property
    def e1(self) -> dict[Direction, Response]:
        return self.elastic.e1.responses[self.support] if self.elastic.e1 else {}

    @property
    def design(self) -> dict[Direction, Response]:
        return self.level.responses[self.support] if self.level else {}

    @property
    def _share(self) -> float | None:
        return self.rules.direction_share.value(self.code.overrides) if self.rules.direction_share else None

    def combined(self, pick: Callable[[Response], Floats]) -> Floats:
        """An elastic effect of the design earthquake in both directions, with no magnifier."""
        return combine([pick(response) for response in self.design.values()], self._share)

    def plan_moment(self, unit: int) -> float:
        """The greatest in that unit's deck, combined likewise. It is the spectrum's, even where there are records."""
        assert self.level
        return float(combine(list(self.level.plan_moments[unit].values()), self._share).max())

    def in_part(self, part: Part) -> Floats:
        return self.combined(lambda response: response.parts[part])

    def row_force(self, direction: Direction) -> float:
        return float(self.combined(lambda response: response.rows[self.row].force)[DIRECTIONS.index(direction)])

    def friction(self, direction: Direction) -> float | None:
        """The force in a row of bearings that the records slide; None where they do not, or there are none."""
        return self.records.friction(direction, self.row) if self.records else None

    def _movement(self, response: Response, of: Moving) -> Movement:
        if of == "pier":
            return Movement(response.sway, response.period)
        row = response.rows[self.row]
        return row.slip if of == "bearings" else row.deck if of in ("deck", "frame") else response.joint or row.slip

    def period(self, shaking: Direction, of: Moving = "pier") -> float:
        return self._movement(self.design[shaking], of).period

    @cached_property
    def _magnifiers(self) -> dict[tuple[Direction, Moving], Rule | None]:
        return {}

    def magnifier(self, shaking: Direction, of: Moving = "pier") -> Rule | None:
        """None under E1, which leaves the bridge elastic; for records; and where isolators are all that yield."""
        if (shaking, of) not in self._magnifiers:
            self._magnifiers[shaking, of] = self._magnifier(shaking, of)
        return self._magnifiers[shaking, of]

    def _magnifier(self, shaking: Direction, of: Moving) -> Rule | None:
        if self.records or self.rules.under_e1 or self.hazard.design is None:
            return None
        if self.level and self.level.isolation and (plain := self.level.unmagnified.get(shaking)):
            rows = [Seated(self.support, row) for row in range(len(self.design[shaking].rows))]
            if of == "pier" and self.support in plain.piers:  # it is loaded as its isolators move
                own = (replace(self, row=one.row) for one in rows if (one, shaking) in self.level.isolation.rows)
                found = filter(None, (one.magnifier(shaking, "bearings") for one in own))
                return max(found, key=lambda rule: rule.value, default=None)
            # A bent under sliding bearings may hinge in its own mode.
            may_hinge = len(self.design[shaking].forces) and self.support not in plain.piers
            is_piers = of in ("pier", "frame") or (may_hinge and self.period(shaking, of) == self.period(shaking))
            if not is_piers and plain.rows.issuperset(rows if of == "joint" else [self.seated]):
                return None
        ductility = self.ductilities.get(shaking) if of in ("pier", "frame") else None
        return self.code.magnifier(self.hazard, period=self.period(shaking, of), ductility=ductility)

    def bearing_magnifier(self, direction: Direction) -> float:
        """Elastic bearings and springs are stretched by the magnified movement only where the bridge does yield."""
        applies = self.rules.magnified_elastic_bearings or direction in self.yielding
        return rule.value if applies and (rule := self.magnifier(direction, "bearings")) else 1.0

    def spring_movement(self, direction: Direction) -> float:
        """Of the deck on this support, for the force in laminated bearings or an abutment's spring."""
        if self.bearing_magnifier(direction) > 1 and (moved := self.displacement(direction, "bearings")):
            return moved.value
        elastic = self.combined(lambda response: response.rows[self.row].slip.size)[DIRECTIONS.index(direction)]
        return float(elastic) + self.given_excess.get(direction, 0.0)

    def components(self, shaking: Direction) -> Floats:
        """The magnified sway in the bent's own x and y that one direction of shaking causes."""
        rule, sway = self.magnifier(shaking), self.design[shaking].sway.tolist()
        return np.array([(rule.value if rule else 1.0) * own if own > _NEGLIGIBLE * max(sway) else 0.0 for own in sway])

    def displacement(self, direction: Direction, of: Moving = "pier") -> Displacement | None:
        """Of the pier top along one of the bent's own axes; of anything else, in a direction of the bridge."""
        if direction not in self.design or self.level is None:
            return None
        code, spectrum, axis = self.code, self.level.spectrum, DIRECTIONS.index(direction)
        effects = {way: float(self._movement(response, of).size[axis]) for way, response in self.design.items()}
        ways = [
            direction,
            *(way for way in effects if way != direction and effects[way] > _NEGLIGIBLE * effects[direction]),
        ]
        work, rules, terms = code.working(), [] if self.records else list(spectrum.rules), []
        for way in ways:
            factor, mark = self.magnifier(way, of), way[0].upper()
            work.given("mm", **{f"Delta_{mark}": effects[way]})
            if self.records:
                rules.append(self.records.movement(way, axis, of, self.row))
                terms.append(f"Delta_{mark}")
                continue
            rules += [*self.level.at(way, self.period(way, of)), *([factor] if factor else [])]
            work.given("", **{f"R_d{mark}": factor.value if factor else 1.0})
            terms.append(f"R_d{mark} * Delta_{mark}")
        formula, *other = terms
        if other and self.rules.direction_share:
            work.constants(k=self.rules.direction_share)
            formula = f"max({formula} + k * {other[0]}, k * {formula} + {other[0]})"
        elif other:
            formula = f"sqrt(({formula})**2 + ({other[0]})**2)"
        if of != "pier" and (excess := self.given_excess.get(direction)):
            work.given("mm", Delta_G=excess)
            formula += " + Delta_G"
        value = work.step("Delta_d", formula, "mm")
        if self.records:
            rules += [] if formula in terms else [work.rule("record_combination", _TITLE, code.citations["directions"])]
            return Displacement(value=value, period=self.period(direction, of), magnifier=1.0, rules=tuple(rules))
        rule = work.rule("displacement_demand", _TITLE, code.citations["directions" if other else "magnifier"])
        period, own = self.period(direction, of), rule[f"R_d{direction[0].upper()}"]
        return Displacement(value=value, period=period, magnifier=own, rules=(*rules, rule))
