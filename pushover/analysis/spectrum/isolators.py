"""Isolators as linear springs, iterated to the stiffness and damping of the movement that they then make.

Each mode has the damping of the isolators in the share of its strain energy that they hold. For one mass that is the
codes' formula for the system, and it stays right where only some units, or some supports, are isolated.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.seismic import SeismicCode
from codes.base.spectrum import Spectrum
from codes.common import isolation as rules
from pushover.analysis.spectrum import methods
from pushover.analysis.spectrum.device_results import Isolation, Seated, SettledIsolator, Trial
from pushover.analysis.spectrum.level import LevelAnalysis
from pushover.analysis.spectrum.methods import Method, ModalForces
from pushover.analysis.spectrum.model import Influence
from pushover.analysis.spectrum.onset import Onset, at_onset
from pushover.analysis.spectrum.results import HazardLevelResult
from pushover.analysis.spectrum.row_springs import is_free, stiffened
from pushover.analysis.spectrum.supports import SupportStiffness
from pushover.core.errors import AnalysisError, InputError
from pushover.model.devices import IsolatorLaw
from pushover.model.directions import DIRECTIONS, Direction
from sections.arrays import Floats
from sections.text import Text

MOST_TRIALS = 300

_SETTLED = 1e-4  # of each row's movement
_FADE = 0.05  # of the effective period, over which a mode comes to count; a step could leave no solution
_FIRST = 250.0  # mm beyond yield; from above, the iteration meets the greatest solution first
_BOLDEST = 3.0  # times the plain step
_UNSETTLED = Text(
    "the isolators' movement did not settle in {count} trials, so there is no demand; the bridge needs a time history"
)
_NO_RULE = Text("has no rule for the damping of isolators built in")


class _Isolator(NamedTuple):
    """One row along one axis."""

    seated: Seated
    axis: int
    law: IsolatorLaw


class _Damped(NamedTuple):
    """The modes that one direction of shaking excites.

    Attributes:
        slips: Of each isolator in each mode, under the reduced spectrum.
        systems: The working of each mode's damping, by its number; `reductions` likewise of its factor.
    """

    modal: ModalForces
    slips: Floats
    systems: Callable[[int], Rule]
    reductions: Callable[[int], Rule]
    dampings: Floats


@dataclass(frozen=True, kw_only=True)
class _Extended(Spectrum):
    """A trial may pass the end of a spectrum within which the answer lies."""

    within: Spectrum

    def _at(self, period: float) -> Rule:
        return self.within.at(min(period, self.within.longest))


@dataclass(frozen=True, eq=False, kw_only=True)
class IsolatedAnalysis(LevelAnalysis):
    """`effective` has the working of each of the `isolators`, whose stiffness the model has.

    The `onsets` are those of the `open_model`. With a gap shut the periods differ, and so would their magnifier.
    """

    code: SeismicCode
    isolators: Sequence[_Isolator]
    effective: Sequence[Rule]
    trials: Mapping[Direction, tuple[Trial, ...]]
    onsets: Mapping[tuple[int, Direction], Sequence[Onset]] = field(default_factory=dict)
    open_model: Influence | None = None

    def _slips(self, forces: Floats) -> Floats:
        carried = self.model.flexibility.carry(forces)
        supports = [self.model.supports[one.seated.place] for one in self.isolators]
        pairs = zip(supports, self.isolators, strict=True)
        return np.array([own.rows[one.seated.row].slip[one.axis] @ carried[own.felt] for own, one in pairs])

    def _damp(self, axis: int) -> _Damped:
        plain = super()._multimode(axis)
        periods, slips = plain.periods, self._slips(plain.forces)
        # With shapes of unit generalised mass, twice a mode's strain energy follows from its forces alone.
        energies = (plain.forces**2 / self.model.mass.clip(min=1e-300)[:, None]).sum(axis=0) * (periods / math.tau) ** 2
        own_periods = slips**2 @ periods / (slips**2).sum(axis=1).clip(min=1e-300)
        counted = ((periods / own_periods.clip(min=1e-9)[:, None] - rules.ISOLATED_MODES) / _FADE).clip(0, 1)
        stiffness, damping = np.array([(rule["K_eff"], rule.value) for rule in self.effective]).T
        held = counted * stiffness[:, None] * slips**2 / energies
        shares, lost = held.sum(axis=0), damping @ held
        dampings = np.maximum(lost, self.damping)

        def system(mode: int) -> Rule:
            mean = lost[mode] / shares[mode] if shares[mode] else 0.0
            return rules.system_damping(
                self.code, period=periods[mode], share=shares[mode], damping=mean, least=self.damping
            )

        def reduction(mode: int) -> Rule:
            rule = self.code.damping_factor(
                period=periods[mode], corner=self.spectrum.corner, damping=dampings[mode], drawn_at=self.damping
            )
            if rule is None:
                raise InputError(_NO_RULE, "code")
            return rule

        factors = [reduction(mode).value if own > self.damping else 1.0 for mode, own in enumerate(dampings)]
        modal = replace(plain, forces=plain.forces * factors, correlation=methods.correlation(periods, dampings))
        return _Damped(modal, slips * factors, system, reduction, dampings)

    @cached_property
    def damped(self) -> Callable[[int], _Damped]:
        found: dict[int, _Damped] = {}
        return lambda axis: found.get(axis) or found.setdefault(axis, self._damp(axis))

    def _multimode(self, axis: int) -> ModalForces:
        return self.damped(axis).modal

    def outcome(self, number: int) -> tuple[float, int]:
        """An isolator's movement under shaking along its axis, and the mode that gives most of it."""
        damped = self.damped(self.isolators[number].axis)
        slips = damped.slips[number]
        return math.sqrt(max(0.0, slips @ damped.modal.correlation @ slips)), int(np.abs(slips).argmax())

    def level(self, method: Method) -> HazardLevelResult:
        level, rows = super().level(method), {}
        for number, one in enumerate(self.isolators):
            (movement, mode), damped = self.outcome(number), self.damped(one.axis)
            effective = _effective(one.law, movement, self.code)
            rows[one.seated, DIRECTIONS[one.axis]] = SettledIsolator(
                effective, damped.systems(mode), damped.reductions(mode)
            )
        reductions = {
            (way, float(damped.modal.periods[mode])): damped.reductions(mode)
            for way, damped in ((way, self.damped(DIRECTIONS.index(way))) for way in level.periods)
            for mode in np.flatnonzero(damped.dampings > self.damping).tolist()
        }
        responses, shares = [dict(own) for own in level.responses], {}
        onsets = self.onsets if self.model is self.open_model else {}
        for (place, way), onset in ((key, one) for key, own in onsets.items() for one in own):
            if onset.governs(responses[place][way], DIRECTIONS.index(way)):
                shares[place, way] = onset.share
            responses[place][way] = onset.raised(responses[place][way])
        isolation = Isolation(rows=rows, trials=self.trials, reductions=reductions, onsets=shares)
        return replace(level, responses=tuple(responses), isolation=isolation)


def _effective(law: IsolatorLaw, movement: float, code: SeismicCode) -> Rule:
    return rules.effective_isolator(
        code, strength=law.strength, slope=law.post_yield_stiffness, yielding=law.yield_displacement, movement=movement
    )


def _trials(isolators: Sequence[_Isolator], steps: Sequence[Sequence[Trial]]) -> dict[Direction, tuple[Trial, ...]]:
    found = {}
    for axis, way in enumerate(DIRECTIONS):
        if own := [number for number, one in enumerate(isolators) if one.axis == axis]:
            greatest = max(own, key=lambda number: steps[-1][number].found)
            found[way] = tuple(step[greatest] for step in steps)
    return found


def with_isolators(
    analysis: LevelAnalysis, springs: Sequence[Sequence[SupportStiffness]], code: SeismicCode
) -> LevelAnalysis:
    """`analysis` has each isolator at its slope after yield, as `springs` give it for the rows of each place."""
    isolators = [
        _Isolator(Seated(place, row), axis, law)
        for place, rows in enumerate(springs)
        for row, own in enumerate(rows)
        for axis, law in enumerate(own.laws)
        if law and is_free(analysis.model, Seated(place, row), axis)
    ]
    if not isolators:
        return analysis
    spectrum, plain = analysis.spectrum, {one.name: getattr(analysis, one.name) for one in fields(analysis)}
    plain["spectrum"] = _Extended(peak=spectrum.peak, corner=spectrum.corner, longest=math.inf, within=spectrum)
    least = np.array([one.law.yield_displacement for one in isolators])
    assumed, boldness, last, steps = least + _FIRST, np.ones(len(least)), np.zeros(len(least)), []

    def at(movements: Floats) -> IsolatedAnalysis:
        effective = [_effective(one.law, moved, code) for one, moved in zip(isolators, movements.tolist(), strict=True)]
        added = {one[:2]: rule["K_eff"] - rule["K_d"] for one, rule in zip(isolators, effective, strict=True)}
        plain["model"] = stiffened(analysis.model, added)
        return IsolatedAnalysis(**plain, code=code, isolators=isolators, effective=effective, trials={})

    for _ in range(MOST_TRIALS):
        trial = at(assumed)
        step = []
        for number, one in enumerate(isolators):
            (movement, mode), damped = trial.outcome(number), trial.damped(one.axis)
            period, damping = float(damped.modal.periods[mode]), float(damped.dampings[mode])
            step.append(Trial(float(assumed[number]), period, damping, movement))
        steps.append(step)
        error = np.log(np.maximum([one.found for one in step], least) / assumed)
        if np.abs(error).max() < _SETTLED:
            yielding = {one[:2]: one.law.yield_displacement for one in isolators}
            onsets = at_onset(lambda multiple: at(multiple * least), yielding)
            trials = _trials(isolators, steps)
            return replace(trial, spectrum=spectrum, trials=trials, onsets=onsets, open_model=trial.model)
        # Near yield the plain iteration swings, and where a row hardly slips it creeps.
        boldness = np.where(error * last < 0, boldness / 2, np.minimum(boldness * (1 + 0.2 * (last != 0)), _BOLDEST))
        assumed, last = np.maximum(assumed * np.exp((boldness * error).clip(-1, 1)), least), error
    raise AnalysisError(_UNSETTLED.fill(count=MOST_TRIALS))
