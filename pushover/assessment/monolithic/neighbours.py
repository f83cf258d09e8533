"""What a swaying frame's deck passes to the other supports of its unit: its twist, and a change in their reactions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

import numpy as np

from codes.base.check import Check
from codes.base.evidence import STATICS
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.gravity import AnalysisContext
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.monolithic.deck_checks import LoadedDeck
from pushover.assessment.protection import cap_checks, foundation_checks
from pushover.assessment.reactions import Reaction
from pushover.assessment.supports import Support
from sections.text import Text

_NOISE = 1e-4  # of the deck's weight on a span
_AXIAL = ("foundation_axial", "foundation_uplift")
_CAP = ("cap_flexure", "cap_shear")
_IN_PILES = ("pile_compression", "pile_tension")
# These rest on the columns' axial forces through the push or the spectrum analysis, which have none from the deck.
_INDIRECT = (
    *("displacement", "hinge_rotation", "ductility", "p_delta", "lateral_strength", "axial_load", "pier_elastic"),
    *("e1_", "e2_", "column_shear", "tie_beam_s", "joint_shear", "joint_compression"),
    *("foundation_moment", "foundation_shear", "pile_moment", "pile_shear", "pile_cap"),
)

_ADDED = Text("with {force} on a column from the deck's twist and lift")
_NO_ROOM = Text(
    "the deck's twist and lift change a column's axial force by {force}, which this leaves out and has no room for"
)
_MAY_PULL = Text("the deck's twist and lift may put a pile in tension")


class FromDeck(NamedTuple):
    """The most on one support. `at_once` says that one sway can both twist and lift, as only skew lets it."""

    twist: float = 0.0
    up: float = 0.0
    down: float = 0.0
    at_once: bool = False


Passed = dict[tuple[int, int], FromDeck]  # by place and unit


def _of_unit(deck: LoadedDeck) -> Iterator[tuple[int, FromDeck]]:
    bridge, rows, dead = deck.bridge, deck.bridge.rows_of(deck.unit), deck.statics.dead.reactions
    own = bridge.decks[deck.unit]
    least, skew = _NOISE * own.weight * max(own.spans), any(bridge.skew(row.place) for row in rows)
    on_bearings = np.array([row.place not in deck.sways for row in rows])
    twists, changes = [], []
    for sign in (1, -1):
        twist, reaction = (lambda f, s=sign: s * f.twists), (lambda f, s=sign: s * f.reactions)
        # A monolithic bent's own push has the dead load's twist, and the change in its reaction.
        twists.append(deck.seismic(twist) + deck.dead(twist) * on_bearings)
        changes.append((deck.seismic(reaction) + deck.dead(reaction) - sign * dead) * on_bearings)
    for row, *found in zip(rows, np.maximum(*twists).tolist(), *np.array(changes).tolist(), strict=True):
        twist, down, up = (value * (value > least * arm) for value, arm in zip(found, (1e3, 1, 1), strict=True))
        if twist or down or up:
            yield row.place, FromDeck(twist, up, down, skew)


def passed_by_decks(sways: Sequence[Sequence[DirectionAssessment]], context: AnalysisContext) -> Passed:
    """`sways` has those of each bent."""
    bridge, found = context.bridge, Passed()
    assert bridge
    for unit, statics in context.frames.items():
        deck = LoadedDeck(bridge, unit, statics, {place: sways[place - 1] for place in bridge.monolithic_in(unit)})
        found |= {(place, unit): own for place, own in _of_unit(deck)}
    return found


def _per_moment(places: Sequence[float]) -> list[float]:
    """The vertical force at each under a unit moment on a rigid beam."""
    offsets = [x - fmean(places) for x in places]
    return [x / (sum(x * x for x in offsets) or 1.0) for x in offsets]


def reaction_with(reaction: Reaction, support: Support, passed: Passed) -> Reaction:
    added, girders = passed.get((support.row.place, support.row.unit)), support.girders
    if added is None or reaction.compression is None:
        return reaction
    if added.twist and len(set(girders)) < 2:
        return replace(reaction, compression=None, least_compression=None)
    count = (support.bearings and support.bearings.count) or len(girders)
    swing = reaction.compression * count - support.reaction
    swing += added.twist and added.twist * max(map(abs, _per_moment(girders))) * len(girders)
    more, less = (swing + own if added.at_once else max(swing, own) for own in (added.down, added.up))
    return replace(
        reaction, compression=(support.reaction + more) / count, least_compression=(support.reaction - less) / count
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class _UnderTheDeck(DirectionAssessment):
    """With what the deck adds, for the forces in its cap and foundations."""

    plain: DirectionAssessment
    added: FromDeck

    def _with(self, forces: DesignForces, lift: float) -> DesignForces:
        shares = np.array(_per_moment([column.x for column in self.bent.members]))
        more, shear = forces.sense * self.added.twist * shares + lift / self.bent.columns, sum(forces.shear)
        return replace(
            forces,
            axial=tuple((more + forces.axial).tolist()),
            overturning=tuple((more + forces.overturning).tolist()),
            load_height=forces.load_height + (self.added.twist / shear if shear else 0.0),
        )

    @cached_property
    def seismic_forces(self) -> tuple[DesignForces, ...]:
        return tuple(self._with(forces, 0.0) for forces in self.plain.seismic_forces)

    @cached_property
    def force_cases(self) -> tuple[tuple[int, DesignForces], ...]:
        lifts = dict.fromkeys((self.added.down, -self.added.up))
        return tuple((number, self._with(forces, lift)) for number, forces in self.plain.force_cases for lift in lifts)

    @cached_property
    def partner(self) -> DirectionAssessment | None:  # type: ignore[override]
        return self.plain.partner

    @property
    def on_a_column(self) -> float:
        added, shares = self.added, _per_moment([column.x for column in self.bent.members])
        return added.twist * max(map(abs, shares)) + max(added.up, added.down) / self.bent.columns


def _under_the_deck(sway: DirectionAssessment, every: Sequence[FromDeck]) -> _UnderTheDeck:
    """`every` has one for each unit that passes it something."""
    twist, up, down, at_once = map(sum, zip(*every, strict=True))
    across = sway.direction == "transverse"
    lifts = bool(at_once) or not across or sway.partner is None
    own = {one.name: getattr(sway, one.name) for one in fields(sway)}
    return _UnderTheDeck(**own, plain=sway, added=FromDeck(twist * across, up * lifts, down * lifts))


def _amended(checks: Sequence[Check], sway: _UnderTheDeck) -> Iterator[Check]:
    force, foundation = sway.on_a_column, sway.bent.foundation
    shown = sway.context.units.show(force, "force")
    again = [check for check in foundation_checks(sway) if check.name in _AXIAL]
    again += [check for check in cap_checks(sway) if check.name in _CAP] if sway.added.twist else []
    again = [replace(check, note=check.note or _ADDED.fill(force=shown)) for check in again]
    # Neither a strength nor a displacement capacity changes by a greater share than the axial force does.
    room = 1 - force / max(min(one.axial for one in sway.columns), force)
    fresh, own = {check.name: check for check in again}, {c.name for c in checks if c.direction == sway.direction}
    for check in checks:
        if check.direction != sway.direction:
            yield check
        elif check.name in fresh:
            yield fresh[check.name]
        elif check.name in _IN_PILES and check.demand is not None:
            bound = replace(check, demand=check.demand + force, note=_ADDED.fill(force=shown))
            # It is only an upper bound, which proves no failure.
            yield replace(bound, capacity=None) if check.passed and not bound.passed else bound
        elif check.name.startswith(_INDIRECT) and (check.ratio or 0.0) > room:
            yield check.unless_failed(_NO_ROOM.fill(force=shown))
        else:
            yield check
    yield from (check for check in again if check.name not in own)
    pulls = foundation.group or min(min(forces.axial) for forces in sway.forces) < 0
    if foundation.pile and pulls and "pile_tension" not in own:
        blank = sway.blank("pile_tension", Text("Pile tension"), STATICS, "force")
        yield replace(blank, demand=force, note=_MAY_PULL)


def with_deck_forces(
    checks: Sequence[Check], sways: Sequence[DirectionAssessment], place: int, passed: Passed
) -> Sequence[Check]:
    """A bent's checks, once it takes what the frames on it pass."""
    every = [added for (own, _), added in passed.items() if own == place]
    for sway in (_under_the_deck(one, every) for one in sways if every and one.is_loaded):
        checks = list(_amended(checks, sway)) if sway.on_a_column else checks
    return checks
