"""A bent's capacity in one direction: both senses, by three methods that check one another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from pushover.analysis.gravity import AnalysisContext, LoadedColumn, beam_curves
from pushover.analysis.pushover.hand_method import HandResult, hand_capacity, overturning
from pushover.analysis.pushover.hinge_length import HingeLength, hinge_length
from pushover.analysis.pushover.pushing import METHOD_NAMES as METHOD_NAMES
from pushover.analysis.pushover.pushing import PushCase, held_by_deck
from pushover.analysis.pushover.record import PushoverResult
from pushover.analysis.pushover.shaft import hinging_shaft
from pushover.analysis.pushover.stepped import stepped_cantilever
from pushover.core.errors import AnalysisError, InputError
from pushover.model.analysis import HingeModel
from pushover.model.bent import ANGLES, Bent, Direction
from pushover.structure.bridge import DeckRestraint
from pushover.structure.hinge_laws import HingeLaw
from sections import Section, axial_range
from sections.text import Text

AGREEMENT = 0.15
DECK_EFFECT = 0.05
STRENGTH_LOSS = 0.20
_BEAM_AXIAL = (-0.03, 0.06)  # of fc Ag; a push widens a law that it outruns

_OF_BENT = Text("{bent}: {reason}")
_DISAGREE = Text("the methods disagree by {gap:.0%}: {first} {first_value}, {second} {second_value}")
_NO_CROSS_CHECK = Text("the {method} gave no cross-check ({reason})")
_WEAKENED = Text("the bent has lost {loss:.0%} of its strength at its capacity")
_IN_BRIDGE = Text("its capacity is {bridge} in the bridge and {alone} alone, because {reason}")
_TORSION = Text("the deck's torsion restrains the column's top")
_HIGHER = Text("the deck pushes it from above the cap")
_OVERTURNED = Text(
    "P-Δ takes all the bent's resistance before any hinge reaches its limit; the capacity is where it reaches zero"
)
_PULLED = Text(
    "the capacity is where {member} is pulled to the whole strength of its bars. It ties columns of unlike stiffness; "
    "give it more bars, or set it further from the shortest column's base"
)
_WHOLE = 0.99  # of the bars' strength; the tables end just short of it


@dataclass(frozen=True, eq=False, kw_only=True)
class Capacity:
    """The outcome of all the pushes along one line.

    Attributes:
        push: The deciding method in the sense that governs.
        pushes: Every method and sense that was run. A symmetric bent is pushed in the + sense only.
            Where the context asks for `figures_only`, the cross-check's are not kept.
        capacities: By each method that gave one, in the sense that governs it.
        alone: The capacity without the deck, where the bent was pushed in the bridge.
        hand: None where that method does not apply: a frame with tie beams, segments or hinging piles, or a lone column
            whose top a deck on bearings restrains.
        lengths: Lp of each column; that of its lowest hinge, where they differ.
    """

    push: PushoverResult
    pushes: tuple[PushoverResult, ...]
    hand: HandResult | None
    lengths: tuple[HingeLength, ...]
    case: PushCase
    alone: float | None
    warnings: tuple[Text, ...]
    capacities: Mapping[str, float] = field(default_factory=dict)

    @property
    def deciding(self) -> tuple[PushoverResult, ...]:
        """The deciding method's push in each sense."""
        return tuple(push for push in self.pushes if push.method == self.push.method)

    def by(self, method: HingeModel) -> PushoverResult | None:
        """A method's governing push; None where it was skipped or did not converge."""
        return min((push for push in self.pushes if push.method == method), key=_rank, default=None)


class Comparison(NamedTuple):
    """As those fields of `Capacity`."""

    push: PushoverResult
    pushes: tuple[PushoverResult, ...]
    capacities: dict[str, float]
    warnings: list[Text]


def _rounded(capacity: float) -> float:
    return float(f"{capacity:.9g}")  # a tie goes to the + sense


def _rank(push: PushoverResult) -> float:
    return _rounded(push.capacity)


def hinge_laws(
    bent: Bent, columns: Sequence[LoadedColumn], overturns: bool, context: AnalysisContext
) -> dict[Section, HingeLaw]:
    """Laws wide enough for the overturning that the columns' dead-load strengths would cause."""
    swing, beams = [0.0] * bent.columns, 0.0
    if overturns:
        moment = sum(
            max(curve.plastic_moment for curve in c.curves["transverse"])
            * (1 + 2 * bent.cap_half_depth / c.column.height)
            for c in columns
        )
        swing = [1.5 * float(abs(overturning(bent, columns, moment)[0]).max())] * bent.columns
        beams = sum(
            2 * beam_curves(span.pieces[0].section, context)[0].plastic_moment / span.length
            for span in bent.spans
            if span.column == 1
        )
    laws = {}
    ranges: dict[Section, list[float]] = {}
    for c, extra in zip(columns, swing, strict=True):
        for section in c.column.sections:
            ranges.setdefault(section, []).extend((c.top_axial - extra - beams, c.axial + extra + beams))
    for section in (beam.section for beam in bent.tie_beams if overturns):
        ranges.setdefault(section, []).extend(part * section.concrete.fc * section.outline.area for part in _BEAM_AXIAL)
    for section, forces in ranges.items():
        least, greatest = min(forces), max(forces)
        laws[section] = HingeLaw(section, least, greatest, context.analysis.refine, context.analysis.bilinear)
    return laws


def _by_hand(case: PushCase, direction: Direction, senses: Sequence[int], lengths: Sequence[float]) -> HandResult:
    """Of a bent whose columns are taken to have one section and no tie beams."""
    each = (hand_capacity(case.bent, case.columns, direction, one, lengths, case.laws, case.context) for one in senses)
    return min(each, key=lambda result: result.capacity)


def _estimated(
    case: PushCase, direction: Direction, senses: Sequence[int], lengths: Sequence[float]
) -> tuple[PushCase, HandResult | None]:
    """The case with the estimate that sets its step; and the hand method's result, where that describes the bent."""
    bent = case.bent
    hands: Iterable[HandResult] = ()
    if case.shaft_sites:
        if not case.top_hinges and len(case.shaft_sites) == bent.columns:
            hands = (hinging_shaft(case, direction, sense) for sense in senses)
    elif bent.is_prismatic(direction):
        hands = [_by_hand(case, direction, senses, lengths)]
    elif not case.top_hinges:
        hands = (stepped_cantilever(case, sense) for sense in senses)
    hand = min(hands, key=lambda result: result.capacity, default=None)
    return replace(case, estimate=(hand or _by_hand(case, direction, senses, case.lengths)).capacity), hand


def find_capacity(
    bent: Bent,
    columns: Sequence[LoadedColumn],
    direction: Direction,
    context: AnalysisContext,
    cross_check: bool = True,
    deck_restraint: DeckRestraint | None = None,
) -> Capacity:
    restrained = held_by_deck(bent, columns, deck_restraint)
    lengths = tuple(hinge_length(bent, column, direction, context, restrained) for column in bent.members)
    laws = tuple(hinge_laws(bent, columns, bent.overturns(direction), context).values())
    senses = (1,) if bent.is_symmetric(direction) else (1, -1)
    values = tuple(length.value for length in lengths)
    case = PushCase(bent, tuple(columns), context, ANGLES[direction], values, laws, 0.0, deck_restraint=deck_restraint)
    if not bent.is_plain:  # a tie beam shortens an Lp that is taken from across the bridge
        lowest = (next(site for site in case.sites if site.column == column.number) for column in bent.members)
        lengths = tuple(HingeLength(site.length, site.rules) for site in lowest)
    case, by_hand = _estimated(case, direction, senses, [length.value for length in lengths])
    # The hand method describes a cantilever, which a column restrained by the deck no longer is.
    by_hand = None if deck_restraint and direction in restrained else by_hand
    known = {"hand": by_hand.capacity} if by_hand else {}
    push, pushes, capacities, warnings = compare_methods(case, senses, known, cross_check)
    alone = None
    if deck_restraint:
        alone = find_capacity(bent, columns, direction, context, cross_check=False).push.capacity
        warnings += _effect_of_deck(case, push.capacity, alone)
    warnings += weakening(push)
    return Capacity(
        push=push,
        pushes=pushes,
        hand=by_hand,
        lengths=lengths,
        case=case.after(one for one in pushes if one.method == push.method),
        alone=alone,
        warnings=tuple(warnings),
        capacities=capacities,
    )


def other_method(deciding: HingeModel) -> HingeModel:
    """The kind of hinge that cross-checks it."""
    return "fibre" if deciding == "idealised" else "idealised"


def compare_methods(case: PushCase, senses: Sequence[int], known: dict[str, float], cross_check: bool) -> Comparison:
    """The warnings say where a method, or a capacity already `known`, disagrees with the push that governs."""
    deciding = case.context.analysis.hinge
    other = other_method(deciding)
    try:
        pushes = [case.push(deciding, sense) for sense in senses]
    except AnalysisError as error:
        error.args = (_OF_BENT.fill(bent=case.bent.name, reason=error),)
        raise
    push = min(pushes, key=_rank)
    capacities, warnings = {deciding: push.capacity, **known}, []
    if cross_check:
        try:
            widened = case.after(pushes)
            others = [] if case.context.figures_only else [widened.push(other, sense) for sense in senses]
            limits = [one.capacity for one in others] or [widened.capacity(other, sense) for sense in senses]
        except (AnalysisError, InputError) as error:
            warnings.append(no_cross_check(other, error))
        else:
            pushes += others
            capacities[other] = min(limits, key=_rounded)
    return Comparison(push, tuple(pushes), capacities, warnings + disagreement(capacities, case.context))


def no_cross_check(method: HingeModel, error: Exception) -> Text:
    return _NO_CROSS_CHECK.fill(method=METHOD_NAMES[method], reason=error)


def _effect_of_deck(case: PushCase, capacity: float, alone: float) -> list[Text]:
    if abs(capacity / alone - 1) <= DECK_EFFECT:
        return []
    show = case.context.units.show
    reason = _TORSION if case.top_hinges and case.bent.columns == 1 else _HIGHER
    return [_IN_BRIDGE.fill(bridge=show(capacity, "length"), alone=show(alone, "length"), reason=reason)]


def disagreement(capacities: dict[str, float], context: AnalysisContext) -> list[Text]:
    """Each other method against the one that decides, which comes first."""
    (deciding, capacity), *others = capacities.items()
    return [
        _DISAGREE.fill(
            gap=abs(value / capacity - 1),
            first=METHOD_NAMES[deciding],
            first_value=context.units.show(capacity, "length"),
            second=METHOD_NAMES[method],
            second_value=context.units.show(value, "length"),
        )
        for method, value in others
        if abs(value / capacity - 1) > AGREEMENT
    ]


def weakening(push: PushoverResult) -> list[Text]:
    if push.limited_by == "p_delta":
        return [_OVERTURNED]
    found = [_WEAKENED.fill(loss=push.strength_loss)] if push.strength_loss > STRENGTH_LOSS else []
    hinge = push.governing
    if hinge and hinge.part and hinge.part.is_beam and hinge.axial[-1] < _WHOLE * axial_range(hinge.section)[0]:
        found.append(_PULLED.fill(member=hinge.part.name))
    return found
