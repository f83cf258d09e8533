"""From a project to its verdict."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from codes.base.check import Check, excused
from codes.base.provisions import ModellingRules
from pushover.analysis.gravity import AnalysisContext, load_columns
from pushover.analysis.pushover.angled import AngledPush, push_at
from pushover.analysis.spectrum.analysis import analyse_bridge, analyse_lone_bent, require_mass_held
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.analysis.spectrum.model import GravityState
from pushover.analysis.spectrum.results import SpectrumResult
from pushover.analysis.spectrum.supports import (
    SupportStiffness,
    abutment_stiffness,
    bearing_stiffness,
    require_held,
    with_needed_keys,
)
from pushover.assessment.assumptions import assumptions_of
from pushover.assessment.bent import assess_directions, check_bent, reading_order
from pushover.assessment.bridge import bridge_findings, lone_findings
from pushover.assessment.bridge_cautions import bridge_cautions
from pushover.assessment.cautions import curve_cautions, section_cautions
from pushover.assessment.deck_in_plan import decks_in_plan, unchecked_decks
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.eccentric import eccentric_checks
from pushover.assessment.joints import find_joints
from pushover.assessment.premises import with_premises
from pushover.assessment.reactions import find_reactions
from pushover.assessment.results import BentResult, CheckResult
from pushover.assessment.spectrum_file import spectrum_file_checks
from pushover.assessment.supports import bridge_supports, lone_support
from pushover.assessment.unproved import unless_depth_lacks, unless_keys_wait
from pushover.core.errors import AnalysisError, InputError, error_context
from pushover.model.bridge import Bridge, support_reactions
from pushover.model.caps.beam import DesignedCap
from pushover.model.project import Project
from pushover.structure.bridge import DeckRestraint
from sections import ConvergenceError
from sections.text import COLON, Text, joined

if TYPE_CHECKING:
    from pushover.assessment.monolithic.neighbours import Passed


@contextmanager
def project_error_context(project: Project, key: str) -> Iterator[None]:
    """Report what goes wrong inside beneath `key`, quoting the project's file."""
    try:
        with project.source.quoting():
            try:
                with error_context(key):
                    yield
            except InputError as error:
                # The site is no part of the bent whose analysis found the fault.
                _, site, rest = error.key.partition(".site")
                raise (InputError(error.reason, f"site{rest}") if site and key.startswith("bents") else error) from None
    except ConvergenceError as error:
        raise AnalysisError(joined([key, error], COLON)) from None


def analysis_context(project: Project) -> AnalysisContext:
    """With each unit that has monolithic bents solved as a frame, whose reactions replace those of a beam on props."""
    context, bridge = AnalysisContext.of(project), project.bridge
    if not (bridge and bridge.frames):
        return context
    from pushover.analysis.frame_statics import solve_frame

    frames, bents = {}, list(bridge.bents)
    for unit in bridge.frames:
        columns = {place: _loaded_bent(project, place, context).columns for place in bridge.monolithic_in(unit)}
        with project_error_context(project, bridge.key(unit)):
            frames[unit] = solve_frame(unit, columns, context)
    # Rounded so that bents which differ by round-off alone have the same M-φ curve.
    reactions = {unit: [float(f"{force:.7g}") for force in own.dead.reactions] for unit, own in frames.items()}
    solved = replace(bridge, frame_reactions=reactions)
    for place, (bent, propped) in enumerate(zip(bridge.bents, support_reactions(bridge.decks)[1:], strict=False), 1):
        if bent.dead_load == propped:
            bents[place - 1] = replace(bent, dead_load=sum(row.reaction for row in solved.rows[place]))
    return replace(context, bridge=replace(solved, bents=tuple(bents)), frames=frames)


def gravity_state(project: Project, number: int, context: AnalysisContext) -> GravityState:
    """The bent with this number, counted from 1, under its dead load. `context` is the `analysis_context`."""
    state = _loaded_bent(project, number, context)
    if not (context.bridge and state.bent.is_monolithic):
        return state
    fixity = context.frames[context.bridge.rows[number][0].unit].fixities[number]
    return replace(state, columns=tuple(replace(one, fixity=fixity) for one in state.columns))


def _loaded_bent(project: Project, number: int, context: AnalysisContext) -> GravityState:
    bridge = context.bridge
    bent = (bridge or project).bents[number - 1]
    if bridge and bent.eccentricity is None and (eccentricity := bridge.eccentricity(number)):
        bent = replace(bent, eccentricity=eccentricity)
    if isinstance(bent.cap, DesignedCap):
        from pushover.assessment.caps.design import with_adopted_cap

        bent = with_adopted_cap(bent)
    for section in bent.sections:
        with project_error_context(project, f"sections.{section.name}".rstrip(".")):
            section.require_core()
            section.concrete.require_mander()
    with project_error_context(project, f"bents[{number}]"):
        columns, rows = load_columns(bent, context), []
        loads = [bridge.load(row) for row in bridge.rows[number]] if bridge else [bent.dead_load]
        for order, load in enumerate(loads):  # one plain table stands for each row
            key = ("bearings.back", "bearings.ahead")[order] if len(bent.rows) > 1 else "bearings"
            rows.append(bearing_stiffness(bent.rows[-order], context.code, key, load))
    return GravityState(bent, columns, tuple(rows))


def _springs(
    project: Project, bridge: Bridge, states: Sequence[GravityState], context: AnalysisContext
) -> list[tuple[SupportStiffness, ...]]:
    """Of each of the bridge's rows, which together must hold every unit."""
    ends = []
    for place, end in zip((0, bridge.last), bridge.ends, strict=True):
        with project_error_context(project, bridge.abutment_key(place)):
            ends.append((abutment_stiffness(end, context.code, bridge.rows[place][0].reaction),))
    springs = with_needed_keys(bridge, [ends[0], *(one.rows for one in states), ends[1]])
    with project_error_context(project, ""):
        require_held(bridge, springs)
    return springs


def _demands(
    states: Sequence[GravityState], bridge: SpectrumResult | None, context: AnalysisContext, rules: ModellingRules
) -> list[BentDemand | None]:
    """One for each support of the bridge, abutments included."""
    hazard = context.hazard
    places = range(len(states) + 2)
    return [BentDemand(bridge, place, hazard, context.code, rules) if bridge and hazard else None for place in places]


def _lone_demand(gravity: GravityState, context: AnalysisContext, rules: ModellingRules) -> BentDemand | None:
    hazard = context.hazard
    if hazard is None or not hazard.spectra:
        return None
    require_mass_held(gravity)
    alone = analyse_lone_bent(gravity, hazard, context)
    return BentDemand(alone, 0, hazard, context.code, rules) if alone else None


def deck_restraint_of(gravity: GravityState, number: int, context: AnalysisContext) -> DeckRestraint | None:
    """A transition pier is pushed under the unit that loads it more."""
    bridge = context.bridge
    if bridge is None or context.analysis.push == "alone" or gravity.bent.is_monolithic:
        return None
    row = max(bridge.rows[number], key=lambda row: (round(row.reaction), bridge.decks[row.unit].torsion_constant or 0))
    deck, place = bridge.decks[row.unit], number - bridge.starts[row.unit]
    return DeckRestraint(
        deck, place, gravity.rows[row.order].stiffness, context.analysis.unit_weight, bridge.skew(number)
    )


def _analyse_bridge(
    project: Project, states: Sequence[GravityState], context: AnalysisContext
) -> SpectrumResult | None:
    bridge, hazard = context.bridge, context.hazard
    if not (bridge and hazard and hazard.spectra):
        return None
    springs = _springs(project, bridge, states, context)
    with project_error_context(project, ""):
        return analyse_bridge(bridge, states, springs, hazard, context)


def _in_settled_soil(
    project: Project, states: list[GravityState], context: AnalysisContext, rules: ModellingRules
) -> list[GravityState]:
    """With any p-y springs at their secants at the demand."""
    pushes = {}
    for number, one in enumerate(states, 1):
        if (piling := one.columns[0].piling) and not piling.is_linear:
            with project_error_context(project, f"bents[{number}]"):
                sways = assess_directions(one, context, rules, None, deck_restraint_of(one, number, context), False)
            pushes[number - 1] = {sway.direction: sway.analysis.push for sway in sways}
    if not pushes:
        return states
    from pushover.assessment.piles.secants import with_secants

    def demands(trial: Sequence[GravityState]) -> Sequence[BentDemand | None]:
        if context.bridge:
            return _demands(trial, _analyse_bridge(project, trial, context), context, rules)[1:]
        found = []
        for place, one in enumerate(trial):
            with project_error_context(project, f"bents[{place + 1}]"):
                found.append(_lone_demand(one, context, rules) if place in pushes else None)
        return found

    return with_secants(states, pushes, demands)


def _with_its_deck(
    result: BentResult,
    place: int,
    springs: Sequence[Sequence[SupportStiffness]],
    passed: "Passed",
    project: Project,
    context: AnalysisContext,
) -> BentResult:
    """With the rows that follow from how the deck bears on it, and from what the bridge's analysis left out."""
    bridge, hazard, sways = context.bridge, context.hazard, [way.sway for way in result.directions]
    by_spectrum = bool(bridge and hazard and hazard.spectra) and context.analysis.demand != "history"
    checks: Sequence[Check] = [*result.checks, *eccentric_checks(result.bent, sways, by_spectrum)]
    checks = [*checks, *spectrum_file_checks(project.site)]
    if passed:
        from pushover.assessment.monolithic.neighbours import with_deck_forces

        checks = with_deck_forces(checks, sways, place, passed)
    if bridge:
        checks = unless_keys_wait(checks, bridge, place, springs)
    if bridge and result.bent.is_monolithic:
        checks = unless_depth_lacks(checks, bridge, bridge.rows[place][0].unit)
    return replace(result, checks=excused(sorted(checks, key=reading_order), project.elsewhere))


def check(project: Project, *, cross_check: bool = True, side_by_side: bool = True) -> CheckResult:
    """Find every bent's capacity and demand in both directions, and apply the code's checks.

    Args:
        cross_check: Whether to push with the other kind of hinge as well. Without it, a pass that it would put
            in doubt stands.
        side_by_side: Whether the records of ``analysis.demand = "history"`` run on every core, or in turn.

    Raises:
        InputError: If the project lacks what the check needs, or describes a bridge that cannot stand.
        AnalysisError: If a push or a time history does not converge, or OpenSees cannot be loaded.
    """
    return assess(project, cross_check, side_by_side)


class Analysed(NamedTuple):
    """Each bent's capacity and its demand by the spectrum, before any check. `demands` are by place."""

    context: AnalysisContext
    rules: ModellingRules
    states: list[GravityState]
    springs: list[tuple[SupportStiffness, ...]]
    elastic: SpectrumResult | None
    demands: list[BentDemand | None]
    sways: list[list[DirectionAssessment]]


def analysed(project: Project, cross_check: bool, figures_only: bool = False) -> Analysed:
    with project_error_context(project, "bents"):
        if not (project.bents or project.bridge):
            raise InputError(Text("is missing; add a [[bents]] table to check"))
    context = replace(analysis_context(project), figures_only=figures_only)
    rules, bridge = context.code.modelling_rules(context.hazard), context.bridge
    if project.analysis.demand == "history":
        from pushover.assessment.history.demands import require_earthquake

        require_earthquake(project, context, rules)
    states = [gravity_state(project, number, context) for number in range(1, len(project.bents) + 1)]
    springs = _springs(project, bridge, states, context) if bridge else []
    states = _in_settled_soil(project, states, context, rules)
    elastic = _analyse_bridge(project, states, context)
    demands, sways = _demands(states, elastic, context, rules), []
    for number, one in enumerate(states, 1):
        with project_error_context(project, f"bents[{number}]"):
            demands[number] = demands[number] if bridge else _lone_demand(one, context, rules)
            restraint = deck_restraint_of(one, number, context)
            sways.append(assess_directions(one, context, rules, demands[number], restraint, cross_check))
    return Analysed(context, rules, states, springs, elastic, demands, sways)


def assess(project: Project, cross_check: bool, side_by_side: bool, figures_only: bool = False) -> CheckResult:
    """As `check`; `figures_only` is that of `AnalysisContext`."""
    context, rules, states, springs, elastic, demands, sways = analysed(project, cross_check, figures_only)
    bridge, hazard = context.bridge, context.hazard
    if by_records := project.analysis.demand == "history":
        from pushover.assessment.history.demands import from_records
        from pushover.assessment.record_findings import with_records

        records, sways, demands = from_records(project, states, sways, demands, context, side_by_side)
    every = [] if bridge else [lone_support(*own, context) for own in zip(states, sways, demands[1:-1], strict=True)]
    supports = [[support] for support in every]
    whole = lone_findings(every, rules, context.code)
    cautions = list(hazard.warnings if hazard else ())
    if bridge:
        with project_error_context(project, bridge.abutment_key(0)):
            every = bridge_supports(bridge, [one.bent for one in states], springs, sways, demands, context)
            joints, reactions = find_joints(bridge, every), find_reactions(bridge, every, sways, context.code)
            whole = bridge_findings(bridge, every, joints, elastic, rules, context)
        supports = [[one for one in every if one.row.place == place] for place in range(1, bridge.last)]
        cautions += bridge_cautions(bridge, context)
    frames = []
    for unit in context.frames:
        from pushover.assessment.monolithic.frames import assess_frame

        with project_error_context(project, "bents"):
            frames.append(assess_frame(unit, states, dict(enumerate(sways, 1)), every, reactions, context, cross_check))
        cautions += frames[-1].warnings
    passed: Passed = {}
    if bridge and frames:
        from pushover.assessment.monolithic.neighbours import passed_by_decks, reaction_with

        passed = passed_by_decks(sways, context)
        reactions = tuple(reaction_with(*pair, passed) for pair in zip(reactions, every, strict=True))
        frames = [replace(one, checks=tuple(unless_depth_lacks(one.checks, bridge, one.unit))) for one in frames]
    results = []
    for number, (one, own, rows) in enumerate(zip(states, sways, supports, strict=True), 1):
        with project_error_context(project, f"bents[{number}]"):
            checked = check_bent(one, own, rows, context, project.elsewhere)
            results.append(_with_its_deck(checked, number, springs, passed, project, context))
    of_the_site = [] if results else spectrum_file_checks(project.site)  # else each bent has it
    decks, of_frames = decks_in_plan(demands[0]), [check for frame in frames for check in frame.checks]
    result = CheckResult(
        project=project,
        bents=tuple(results),
        elastic=elastic,
        bridge_checks=excused([*of_frames, *whole.checks, *of_the_site], project.elsewhere),
        assumptions=(*assumptions_of(project), *unchecked_decks(project, decks)),
        remark=rules.remark,
        bridge_warnings=(*cautions, *whole.warnings),
        joints=joints if bridge else (),
        reactions=reactions if bridge else (),
        frames=tuple(frames),
        decks=decks,
    )
    result = with_records(result, records, every) if by_records else result
    return with_premises(result, [one.rows for one in states], springs).reviewed()


def push(project: Project, angle: float, bent: str | int | None = None) -> AngledPush:
    """Push one bent, alone, along a line in plan, with hinges that couple P, Mx and My.

    Args:
        angle: In degrees from the bent's own y toward its x: 0 is longitudinal and 90 transverse.
        bent: Its name, or its position from 1; it may be left out where there is only one.
    """
    if not math.isfinite(angle):
        raise InputError(Text("must be a number of degrees"), "angle")
    with project_error_context(project, ""):
        number = project.bent_number(bent)
    context = analysis_context(project)
    gravity = gravity_state(project, number, context)
    with project_error_context(project, f"bents[{number}]"):
        result = push_at(gravity.bent, gravity.columns, angle, context)
    found = [caution for section in gravity.bent.sections for caution in section_cautions(section, context.code)]
    curves = [curve for loaded in gravity.columns for pair in loaded.curves.values() for curve in pair]
    found += [caution for curve in curves for caution in curve_cautions(curve)]
    return replace(result, project=project, warnings=tuple(dict.fromkeys((*found, *result.warnings))))
