"""The response spectrum analysis of a bridge or a lone bent, by the method that is asked for or allowed."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from codes.base.hazard import Hazard
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.spectrum.device_results import Seated
from pushover.analysis.spectrum.devices import Devices
from pushover.analysis.spectrum.level import Hold, LevelAnalysis, hold_of
from pushover.analysis.spectrum.methods import Method, unit_periods
from pushover.analysis.spectrum.model import GravityState, Influence, bridge_influence, lone_influence, resists_alone
from pushover.analysis.spectrum.one_mode import falls_short, goes_astray, with_bending, with_missed_forces
from pushover.analysis.spectrum.regularity import bent_stiffness, irregularities
from pushover.analysis.spectrum.results import HazardLevelResult, SpectrumResult
from pushover.analysis.spectrum.supports import SupportStiffness
from pushover.core.errors import InputError
from pushover.core.names import DIRECTION_NAMES
from pushover.model.bridge import Bridge
from pushover.model.directions import DIRECTIONS, Direction
from sections.copies import replace
from sections.text import Text

if TYPE_CHECKING:
    from pushover.analysis.spectrum.joints import Magnification

_LONGEST_PERIOD = 30.0

METHOD_NAMES: dict[Method, Text] = {
    "single-mode": Text("single-mode"),
    "uniform-load": Text("uniform-load"),
    "multimode": Text("multimode (CQC)"),
}
_ASKED = Text("as the project asks")
_REGULAR = Text("the code allows one mode for a regular bridge")
_IRREGULAR = Text("the code does not call it regular")
_ONE_MODE_SHORT = Text("it is regular, but one mode gives a bent over 5% less sway than all the modes do")
_ONE_MODE_ASTRAY = Text(
    "it is regular, but on its skew one mode mixes the two directions, and sways a bent far more than all the modes do"
)
_OVERRATES = Text(
    "the {method} method, which analysis.demand asks for, mixes the two directions of this skew bridge, and can be far "
    'out either way; use "multimode"'
)
_NOT_ALLOWED = Text("the code allows the {method} method for a regular bridge only, and {reason}")
_UNDERRATES = Text(
    "the {method} method, which analysis.demand asks for, gives a bent over 5% less sway than all the modes do"
)
_ONE_MODE_FOR_UNITS = Text(
    'is "{method}", but one mode cannot show several units moving against one another; use "multimode"'
)
_ISOLATED = Text("it has isolators")
_ONE_MODE_FOR_ISOLATORS = Text(
    'is "{method}", but under isolators the piers sway in modes of their own; use "multimode"'
)
_TOO_SOFT = Text(
    "next to nothing holds the bridge: its period is {period:.3g} s. Check the bearings, the foundations and the "
    "abutments, and their units"
)
_NO_MASS = Text("must be above zero, since with no [deck] it is the bent's mass")
_SLIDES = Text(
    "slide in the {direction} direction, so nothing holds the deck of a bent that stands alone; add the [deck] and "
    "its other bents, or give demand.{key}"
)


def _analyses(
    build: Callable[[bool], Influence], holds: Sequence[Hold], hazard: Hazard, key: str
) -> dict[str, LevelAnalysis]:
    """`key` is that of what is at fault if the model is too soft."""
    analyses = {}
    for name, spectrum in hazard.spectra.items():
        table = "spectrum" if name == "design" else "spectrum_e1"
        source = f"site.{table}" if getattr(hazard.site, table) else "site"
        analyses[name] = LevelAnalysis(build(name == "design"), spectrum, source, holds, hazard.site.damping)
        if not (period := analyses[name].modes.periods[0]) < _LONGEST_PERIOD:
            raise InputError(_TOO_SOFT.fill(period=period), key)
    return analyses


def _analyse(
    analyses: dict[str, LevelAnalysis],
    bents: Sequence[GravityState],
    stiffnesses: Sequence[tuple[float | None, float | None]],
    context: AnalysisContext,
    isolated: bool,
) -> SpectrumResult:
    reasons = (_ISOLATED,) if isolated else irregularities(bents, stiffnesses, context)
    asked = context.analysis.spectrum_method
    method: Method = asked if asked != "auto" else "multimode" if reasons else "single-mode"
    reason = _ASKED if asked != "auto" else _IRREGULAR if reasons else _REGULAR
    levels = {name: analysis.level(method) for name, analysis in analyses.items()}
    warnings = []
    if method != "multimode":
        full = {name: analysis.level("multimode") for name, analysis in analyses.items()}
        levels = {name: with_bending(level, full[name]) for name, level in levels.items()}
        short = any(falls_short(levels[name], full[name]) for name in levels)
        is_skew = any(context.skew(state.bent) for state in bents)
        astray = is_skew and any(goes_astray(levels[name], full[name]) for name in levels)
        if asked != "auto":
            warnings = [_NOT_ALLOWED.fill(method=METHOD_NAMES[method], reason=why) for why in reasons]
            faults = (fault for fault, is_found in ((_UNDERRATES, short), (_OVERRATES, astray)) if is_found)
            warnings += [fault.fill(method=METHOD_NAMES[method]) for fault in faults]
        elif short or astray:
            method, reason, levels = "multimode", _ONE_MODE_SHORT if short else _ONE_MODE_ASTRAY, full
        else:
            levels = {name: with_missed_forces(level, full[name]) for name, level in levels.items()}
    return SpectrumResult(
        method=method,
        reason=reason,
        irregularities=reasons,
        stiffnesses=tuple(stiffnesses),
        e1=levels.get("e1"),
        design=levels.get("design"),
        warnings=tuple(warnings),
    )


def require_mass_held(state: GravityState) -> None:
    """Refuse a lone bent that has a capacity in some direction, but no way to find a demand there."""
    bent = state.bent
    if not min(map(bent.weight_held, DIRECTIONS)) > 0:
        raise InputError(_NO_MASS, "dead_load")
    direction: Direction
    for direction, resists in zip(DIRECTIONS, resists_alone(state), strict=True):
        if not (resists or bent.is_mechanism(direction) or bent.demand.along(direction) is not None):
            raise InputError(_SLIDES.fill(direction=DIRECTION_NAMES[direction], key=direction), "bearings")


def _settled(
    analyses: dict[str, LevelAnalysis], devices: Devices, context: AnalysisContext
) -> dict[str, LevelAnalysis]:
    if not devices.has_isolators:
        return analyses
    if context.analysis.spectrum_method not in ("auto", "multimode"):
        raise InputError(_ONE_MODE_FOR_ISOLATORS.fill(method=context.analysis.spectrum_method), "analysis.demand")
    from pushover.analysis.spectrum.isolators import with_isolators

    return {name: with_isolators(one, devices.springs, context.code) for name, one in analyses.items()}


def analyse_lone_bent(state: GravityState, hazard: Hazard, context: AnalysisContext) -> SpectrumResult | None:
    if not any(resists_alone(state)):
        return None
    hold, devices = hold_of(state.rows, [state.bent.dead_load], context.code, on_bent=True), Devices.of_lone_bent(state)
    analyses = _analyses(lone_influence(state, context), [hold], hazard, "")
    analyses = _settled(analyses, devices, context)
    found = _analyse(analyses, [state], [], context, devices.has_isolators)
    return _enveloped(found, analyses, devices, hazard, context)


def _magnification(hazard: Hazard, context: AnalysisContext, applies: bool) -> "Magnification":
    from pushover.analysis.spectrum.joints import Magnification

    @cache
    def factor(period: float) -> float:
        return context.code.magnifier(hazard, period=period, ductility=None).value if applies else 1.0

    return Magnification(factor, context.code.modelling_rules(hazard), context.code.overrides)


def _with_joints(
    analysis: LevelAnalysis, level: HazardLevelResult, hazard: Hazard, context: AnalysisContext, magnified: bool
) -> HazardLevelResult:
    """The worst of the joints open and shut."""
    bridge = context.bridge
    if bridge is None or all(bridge.gap(place) is None for place in (0, *bridge.joints, bridge.last)):
        return level
    from pushover.analysis.spectrum.joints import with_joints_shut

    return with_joints_shut(analysis, level, bridge, _magnification(hazard, context, magnified))


def _with_gaps(
    analysis: LevelAnalysis, level: HazardLevelResult, devices: Devices, hazard: Hazard, context: AnalysisContext
) -> HazardLevelResult:
    """With the units' own periods, and the worst of every gap open and closed."""
    if len(devices.units) > 1:
        periods = tuple(dict(zip(DIRECTIONS, own, strict=True)) for own in unit_periods(analysis.model).tolist())
        level = replace(level, unit_periods=periods)
    is_design = analysis.spectrum is hazard.design
    magnified = is_design and not devices.isolates_all
    found = _with_joints(analysis, level, hazard, context, magnified)
    if devices.gaps:
        from pushover.analysis.spectrum.shear_keys import with_keys_engaged

        def solve(engaged: LevelAnalysis) -> HazardLevelResult:
            return _with_joints(engaged, engaged.level("multimode"), hazard, context, is_design)

        when_free, design = (_magnification(hazard, context, applies) for applies in (magnified, is_design))
        found = with_keys_engaged(analysis, found, devices.gaps, when_free, design, solve)
    if not (unmagnified := devices.unmagnified(found.keyed)):
        return found
    # The envelope scales a sway to the governing case's magnifier, which these piers do not take.
    responses = [dict(own) for own in found.responses]
    for way, place in [(one, pier) for one in level.periods for pier in unmagnified[one].piers]:
        own = responses[place][way]
        responses[place][way] = replace(own, sway=np.maximum(own.sway, level.responses[place][way].sway))
    return replace(found, responses=tuple(responses), unmagnified=unmagnified)


def _enveloped(
    found: SpectrumResult,
    analyses: dict[str, LevelAnalysis],
    devices: Devices,
    hazard: Hazard,
    context: AnalysisContext,
) -> SpectrumResult:
    e1, design = (
        level and _with_gaps(analyses[name], level, devices, hazard, context)
        for name, level in (("e1", found.e1), ("design", found.design))
    )
    return replace(found, e1=e1, design=design)


def _as_settled(state: GravityState, place: int, level: HazardLevelResult | None) -> GravityState:
    """With its isolators at their effective stiffness."""
    settled, rows = level.isolation.rows if level and level.isolation else {}, []
    for row, own in enumerate(state.rows):
        found = [settled.get((Seated(place, row), way)) for way in DIRECTIONS]
        across, along = (one.stiffness if one else given for one, given in zip(found, own.stiffness, strict=True))
        rows.append(replace(own, stiffness=(across, along)))
    return replace(state, rows=tuple(rows))


def analyse_bridge(
    bridge: Bridge,
    bents: Sequence[GravityState],
    springs: Sequence[Sequence[SupportStiffness]],
    hazard: Hazard,
    context: AnalysisContext,
) -> SpectrumResult:
    """`springs` has one for each of the bridge's `rows`."""
    if bridge.joints and context.analysis.spectrum_method not in ("auto", "multimode"):
        raise InputError(_ONE_MODE_FOR_UNITS.fill(method=context.analysis.spectrum_method), "analysis.demand")
    holds = [
        hold_of(own, [bridge.load(row) for row in rows], context.code, on_bent=not bridge.abutment(place))
        for place, (rows, own) in enumerate(zip(bridge.rows, springs, strict=True))
    ]
    analyses = _analyses(
        lambda cracked: bridge_influence(bridge, bents, springs, context, cracked), holds, hazard, bridge.table
    )
    devices = Devices.of_bridge(bridge, springs)
    analyses, isolated = _settled(analyses, devices, context), devices.has_isolators
    # Only a bridge with no isolators needs its bents' stiffnesses to choose the method.
    stiffnesses = [] if isolated else [bent_stiffness(state, context) for state in bents]
    found = _analyse(analyses, bents, stiffnesses, context, isolated)
    if isolated:
        settled = (_as_settled(state, place, found.design or found.e1) for place, state in enumerate(bents, 1))
        found = replace(found, stiffnesses=tuple(bent_stiffness(state, context) for state in settled))
    return _enveloped(found, analyses, devices, hazard, context)
