"""Each row of bearings, on abutments and bents alike, as the checks of bearings and seats see it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean

from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.model import GravityState
from pushover.analysis.spectrum.supports import SupportStiffness, row_shares
from pushover.assessment.direction import DirectionAssessment
from pushover.core.names import abutment_name, row_name
from pushover.model.bearings import Bearings
from pushover.model.bent import Bent
from pushover.model.bridge import Bridge, Row
from pushover.model.deck import Abutment
from pushover.model.devices import ShearKeys
from pushover.model.directions import DIRECTIONS, Direction
from sections.text import Text, verbatim


@dataclass(frozen=True, kw_only=True)
class Support:
    """Where one unit bears on a bent or an abutment, so a transition pier has two. N and mm.

    Attributes:
        prefix: Of its keys in the project; empty for a bent, whose own checks they are.
        reaction: Under dead load. `least_reaction` takes the deck's own figure where that is less.
        friction_reaction: That on which the bearings can count, against sliding and overturning.
        tributary: The weight that it restrains in each direction.
        demand: None where no design earthquake was analysed.
        mass_height: Of the deck above it; None where nothing says, and `height_key` would.
        row: A bent that stands alone counts as the only support of one unit.
        shares: Its part of the bent's force, in each direction in which the other row holds a deck too.
    """

    name: Text
    prefix: str
    seat_key: str
    reaction: float
    least_reaction: float
    friction_reaction: float
    tributary: Mapping[Direction, float]
    stiffness: SupportStiffness
    demand: BentDemand | None
    girders: Sequence[float]
    mass_height: float | None
    height_key: str
    seat: float | None
    has_seat: bool
    row: Row
    height: float = 0.0
    skew: float = 0.0
    abutment: Abutment | None = None
    shear_keys: ShearKeys | None = None
    bearings_key: str = "bearings"
    shares: Mapping[Direction, float] = field(default_factory=dict)

    @property
    def bearings(self) -> Bearings | None:
        return self.row.bearings

    def is_isolated(self, direction: Direction) -> bool:
        return self.stiffness.law(direction) is not None

    @property
    def moves_across(self) -> bool:
        return self.stiffness.along("transverse") < math.inf or bool(self.stiffness.key_gap)

    @property
    def bears_on_keys(self) -> bool:
        """With no analysis to say, a deck that can move across is taken to reach them."""
        if self.shear_keys is None:
            return False
        is_needed = self.stiffness.key_gap is not None
        if is_needed or not self.shear_keys.gap or (self.abutment and self.abutment.holds_by_keys):
            return True
        if self.stiffness.along("transverse") == math.inf:
            return False
        demand = self.demand
        if demand is None or demand.level is None or "transverse" not in demand.design:
            return True
        return demand.seated in demand.level.keyed or self.reaches_keys_unanalysed

    @property
    def reaches_keys_unanalysed(self) -> bool:
        """Whether a demand that the project gives closes a gap which the analysis leaves open."""
        demand, keys = self.demand, self.shear_keys
        if not (demand and demand.level and keys and "transverse" in demand.given_excess):
            return False
        is_open = self.stiffness.along("transverse") < math.inf and demand.seated not in demand.level.keyed
        return is_open and self.stiffness.key_gap is None and demand.spring_movement("transverse") > keys.gap

    def spring_force(self, direction: Direction) -> float:
        """In laminated bearings, isolators or an abutment's spring, at the design movement."""
        movement, law = self.demand.spring_movement(direction) if self.demand else 0.0, self.stiffness.law(direction)
        if law:
            return law.force(movement)
        friction = self.demand.friction(direction) if self.demand and self.stiffness.along(direction) else None
        if direction == "transverse":  # the gap to keys that the unit needs stretches nothing
            movement -= self.stiffness.key_gap or 0.0
        return friction or self.stiffness.along(direction) * movement


def _girders(bent: Bent) -> Sequence[float]:
    return bent.girders or (bent.cap.girders if bent.cap else ())


def _on_bent(
    bent: Bent, row: Row, load: float, stiffness: SupportStiffness, demand: BentDemand | None, context: AnalysisContext
) -> Support:
    return Support(
        name=row_name(verbatim(bent.name), row.side),
        prefix="",
        seat_key="detailing.seat",
        reaction=load,
        least_reaction=min(load, row.reaction),
        friction_reaction=load,
        tributary={way: bent.weight_held(way) for way in DIRECTIONS},
        stiffness=stiffness,
        demand=replace(demand, row=row.order) if demand and demand.design else None,
        girders=_girders(bent),
        mass_height=context.mass_height(bent) or bent.mass_height,
        height_key=f"{context.bridge.table}.depth" if context.bridge else "mass_height",
        seat=bent.detailing.seat,
        has_seat=bent.detailing.seat is not None,
        row=row,
        shear_keys=bent.shear_keys,
        height=fmean(column.height for column in bent.members),
        bearings_key=f"bearings.{row.side}" if len(bent.rows) > 1 else "bearings",
    )


def _in_bridge(support: Support, bridge: Bridge, springs: Sequence[SupportStiffness]) -> Support:
    """`springs` are those of all the rows on its bent."""
    row, loads = support.row, [bridge.load(one) for one in bridge.rows[support.row.place]]
    # Linked simple spans have a row of bearings each, and the row under the shorter one slides first.
    spans, linked = bridge.spans_on(row), not (row.side or bridge.decks[row.unit].continuous)
    shared = [way for way in DIRECTIONS if row.side and all(spring.along(way) for spring in springs)]
    return replace(
        support,
        seat_key=f"bents[{row.place}].{support.seat_key}",
        friction_reaction=support.reaction * (2 * min(spans) / sum(spans) if linked else 1.0),
        has_seat=support.has_seat or linked or row.side is not None,
        skew=bridge.skew(row.place),
        shares={way: row_shares(springs, loads, way)[row.order] for way in shared},
    )


def _on_abutment(
    bridge: Bridge, row: Row, stiffness: SupportStiffness, demand: BentDemand | None, context: AnalysisContext
) -> Support:
    end, key = bridge.ends[row.place > 0], bridge.abutment_key(row.place)
    nearest = bridge.bents[-1 if row.place else 0] if bridge.bents else None
    depth = bridge.depth(row.place)
    heights = depth and depth / 2, nearest.mass_height if nearest else None
    return Support(
        name=abutment_name(row.place),
        prefix=f"{key}.",
        seat_key=f"{key}.seat",
        reaction=row.reaction,
        least_reaction=row.reaction,
        friction_reaction=row.reaction,
        tributary=dict.fromkeys(DIRECTIONS, row.reaction),
        stiffness=stiffness,
        demand=demand if demand and demand.design else None,
        girders=end.girders or (_girders(nearest) if nearest else ()),
        mass_height=max((height for height in heights if height is not None), default=None),
        height_key=f"{bridge.table}.depth",
        seat=end.seat,
        has_seat=True,
        row=row,
        skew=bridge.skew(row.place),
        abutment=end,
        shear_keys=end.shear_keys,
        bearings_key=f"{key}.bearings",
    )


def _with_tributaries(supports: Sequence[Support], bents: Sequence[Bent]) -> list[Support]:
    """Those that restrain one unit share, by their reactions, the weight of those that let it slide."""
    tributaries: list[dict[Direction, float]] = [{} for _ in supports]
    for way in DIRECTIONS:
        stands = [one.abutment or not bents[one.row.place - 1].is_mechanism(way) for one in supports]
        own = [
            max(one.reaction, 0.0) * bool(up and one.stiffness.along(way))
            for one, up in zip(supports, stands, strict=True)
        ]
        whole = sum(one.reaction for one in supports)
        for tributary, support, part in zip(tributaries, supports, own, strict=True):
            tributary[way] = max(support.reaction, whole * part / sum(own) if part else 0.0)
    return [replace(support, tributary=tributary) for support, tributary in zip(supports, tributaries, strict=True)]


def _excess(sway: DirectionAssessment) -> float:
    """Of a demand that the project gives over that of the analysis."""
    if sway.is_analysed or sway.bent_demand is None:
        return 0.0
    computed = sway.bent_demand.displacement(sway.direction)
    return max(0.0, (sway.demand or 0.0) - computed.value) if computed else 0.0


def _with_movements(supports: Sequence[Support], sways: Sequence[Sequence[DirectionAssessment]]) -> list[Support]:
    """What the bents do moves the deck on every support. `sways` has those of each place."""
    every = [(place, sway) for place, own in enumerate(sways) for sway in own]
    yielding = frozenset(
        way for _, sway in every for way in sway.leading or [sway.direction] if sway.demand and sway.yields_under(way)
    )
    excesses = [(place, sway.direction, excess) for place, sway in every if (excess := _excess(sway))]
    holding = {(one.row.place, one.row.unit, way) for one in supports for way in DIRECTIONS if one.stiffness.along(way)}
    moved, keyed = [], [one for one in supports if one.stiffness.key_gap]
    for support in supports:
        further: dict[Direction, float] = {}
        for place, way, excess in excesses:
            # A bent that restrains the deck carries it over the others; one that slides moves under it.
            carries = (place, support.row.unit, way) in holding
            if not carries if place == support.row.place else carries:
                further[way] = max(excess, further.get(way, 0.0))
        # Keys that the unit needs are analysed as engaged, and the deck crosses their gap besides.
        unit = (one.stiffness.key_gap or 0.0 for one in keyed if one.row.unit == support.row.unit)
        if support.moves_across and (gap := support.stiffness.key_gap or max(unit, default=0.0)):
            further["transverse"] = further.get("transverse", 0.0) + gap
        demand = support.demand and replace(support.demand, yielding=yielding, given_excess=further)
        moved.append(replace(support, demand=demand))
    return moved


def bridge_supports(
    bridge: Bridge,
    bents: Sequence[Bent],
    springs: Sequence[Sequence[SupportStiffness]],
    sways: Sequence[Sequence[DirectionAssessment]],
    demands: Sequence[BentDemand | None],
    context: AnalysisContext,
) -> list[Support]:
    """One for each row, from the first abutment to the last. `springs` and `demands` are by place."""

    def support(row: Row) -> Support:
        own, demand = springs[row.place], demands[row.place]
        if bridge.abutment(row.place):
            return _on_abutment(bridge, row, own[0], demand, context)
        return _in_bridge(
            _on_bent(bents[row.place - 1], row, bridge.load(row), own[row.order], demand, context), bridge, own
        )

    units = ([support(row) for row in bridge.rows_of(unit)] for unit in range(len(bridge.decks)))
    return _with_movements([one for unit in units for one in _with_tributaries(unit, bents)], [(), *sways, ()])


def lone_support(
    state: GravityState, sways: Sequence[DirectionAssessment], demand: BentDemand | None, context: AnalysisContext
) -> Support:
    bent = state.bent
    row = Row(0, 0, None, bent.rows[0], bent.dead_load)
    return _with_movements([_on_bent(bent, row, bent.dead_load, state.bearings, demand, context)], [sways])[0]
