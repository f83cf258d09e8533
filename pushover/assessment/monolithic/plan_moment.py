"""The deck of a monolithic unit as it bends in plan: on elastic bents, and between its ends once they yield."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from codes import Rule
from codes.base.check import Check
from codes.base.evidence import STATICS
from codes.base.spectrum import Spectrum
from codes.base.units import GRAVITY
from codes.base.working import Working
from pushover.assessment.direction import DirectionAssessment
from pushover.core.names import unit_name
from pushover.model.bridge import Bridge
from sections.text import Text

Sways = Mapping[int, Sequence[DirectionAssessment]]

_TITLE = Text("Deck moment in plan")
_ELASTIC = Text("from the spectrum, with the bents elastic")
_UNAIDED = Text("a bent may yield, so the deck is taken to span between its ends with no help from the bents")
_BETWEEN = Text(
    "it resists the elastic moment, {moment}, but not that of spanning between its ends once a bent yields, which "
    "errs on the safe side; a nonlinear analysis of the deck would settle it"
)


def _riding_weight(sway: DirectionAssessment) -> float:
    """The cap and half of the columns, which move with the deck."""
    return max(sum(one.axial + one.top_axial for one in sway.columns) / 2 - sway.bent.dead_load, 0.0)


def _may_yield(bridge: Bridge, unit: int, sways: Sways) -> bool:
    """Across the bridge. A demand that the project gives says that the spectrum's is not the whole story."""
    return any(
        sway.yields or not sway.is_analysed
        for row in bridge.rows_of(unit)
        for sway in sways.get(row.place, ())
        if sway.direction == "transverse" or bridge.skew(row.place)
    )


def _working(bridge: Bridge, unit: int, sways: Sways, elastic: float, spectrum: Spectrum) -> Rule:
    """With no help from its bents, the unit is a simply supported beam in its first mode."""
    work = Working()
    work.given("kN·m", M_E=elastic)
    if not _may_yield(bridge, unit, sways):
        work.step("M", "M_E", "kN·m")
        return work.rule("deck_in_plan", _TITLE, STATICS)
    deck = bridge.decks[unit]
    length, weight = sum(deck.spans), deck.weight
    for place in bridge.monolithic_in(unit):
        shape = math.sin(math.pi * deck.stations[place - bridge.starts[unit]] / length)
        weight += 2 * _riding_weight(sways[place][0]) * shape**2 / length
    period = 2 * length**2 / math.pi * math.sqrt(weight / GRAVITY / (deck.concrete.Ec * deck.lateral_inertia))
    work.given("kN", W=weight * length)
    work.given("m", L=length)
    work.given("s", T=period)
    work.given("", S=spectrum.acceleration(min(max(period, spectrum.shortest), spectrum.longest)))
    work.step("M_0", "4 / pi**3 * S * W * L", "kN·m")
    work.step("M", "max(M_E, M_0)", "kN·m")
    return work.rule("deck_in_plan", _TITLE, STATICS)


def plan_moment_check(bridge: Bridge, unit: int, sways: Sways) -> Iterator[Check]:
    """`sways` has those of every bent of the bridge, by place."""
    own = [sway for place in bridge.monolithic_in(unit) for sway in sways[place]]
    if not any(sway.is_loaded for sway in own):
        return
    demand, capacity = own[0].bent_demand, bridge.decks[unit].resistance.plan_moment
    check = Check(name="deck_plan_moment", title=_TITLE, citation=STATICS, kind="moment", direction="transverse")
    check = replace(check, member=unit_name(unit), capacity=capacity)
    if demand is None or demand.level is None:
        yield replace(check, missing="site.ci_e2" if demand else "site")
        return
    elastic = demand.plan_moment(unit)
    rule = _working(bridge, unit, sways, elastic, demand.level.spectrum)
    check = replace(check, demand=rule.value, rules=(rule,), note=_UNAIDED if rule.value > elastic else _ELASTIC)
    if capacity is None:
        yield replace(check, missing=f"{bridge.key(unit)}.resistance.plan_moment", note=None)
    elif elastic <= capacity < rule.value:
        yield replace(check, capacity=None, note=_BETWEEN.fill(moment=own[0].context.units.show(elastic, "moment")))
    else:
        yield check
