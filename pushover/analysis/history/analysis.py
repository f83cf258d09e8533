"""Shakes bridges and lone bents with a suite of motions."""

import json
import math
from collections.abc import Sequence
from itertools import islice
from typing import Any

import numpy as np

from codes.base.units import GRAVITY
from pushover.analysis.history.damping import rayleigh
from pushover.analysis.history.gauging import SupportGauges
from pushover.analysis.history.jobs import Execute, ShakeJob, on_threads
from pushover.analysis.history.results import Run, Shaking
from pushover.analysis.history.subject import ShakenBent, Subject
from pushover.analysis.records.suite import Motion
from pushover.analysis.spectrum.supports import row_shares
from pushover.core.errors import AnalysisError
from pushover.core.names import abutment_name
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.history import History
from pushover.opensees.gauges import unpack
from pushover.opensees.shaking import ShakeModel
from sections.arrays import Floats
from sections.text import COLON, Text, joined

COLLAPSE_DRIFT = 0.2  # of a bent's height
_STEPS_IN_PERIOD = 60
_COARSEST, _FINEST = 0.01, 0.001  # s
_STILL = 5.0, 2.0, 20.0  # main periods for which it swings on after the record, and the least and most seconds
_SETTLING = 0.6  # the last part of that, over which its resting place is found

_UNSTABLE = Text(
    "{name} cannot stand under its dead load in the time history's model, which has P-Δ and bearings that slide"
)
_BRIDGE = Text("the bridge")


def _height(shaken: ShakenBent) -> float:
    """From the cap down to where the bent turns."""
    bent, levels = shaken.state.bent, [-site.level for case in shaken.cases.values() for site in case.shaft_sites]
    below = bent.foundation.pile.free_length if bent.foundation.pile else bent.foundation.fixity_depth or 0.0
    return max([below + max(column.height for column in bent.members), *levels]) + bent.cap_half_depth


class Prepared:
    """A subject ready for any motion in those directions."""

    def __init__(
        self, subject: Subject, directions: Sequence[Direction], options: History, whole_laws: bool = False
    ) -> None:
        self.subject, self.directions, self.options = subject, tuple(directions), options
        self.fineness = subject.context.analysis.refine  # divides the step
        self.setup = setup = subject.setup(directions, options.hinge, whole_laws)
        self.damping = rayleigh(setup.structure, setup.masses, directions, options.damping)
        self.model = ShakeModel(setup.structure, setup.idealisation, setup.masses)
        traced: list[int] = []
        pairs: list[list[int]] = []
        self.gauges = [
            SupportGauges(self.model, support, self._shares(place), traced, pairs)
            for place, support in enumerate(setup.supports)
        ]
        tops = [support.built.joints[0] for support in setup.supports if support.built]
        self.collapses = [(top, COLLAPSE_DRIFT * _height(bent)) for top, bent in zip(tops, subject.bents, strict=True)]
        groups = {hinge: place for place, support in enumerate(setup.supports) for hinge in support.hinges}
        in_series = [own for support in setup.supports for own in support.in_series()]
        self.plan = self.model.plan(groups, self.collapses, in_series) | {"traced": traced, "pairs": pairs}

    def _shares(self, place: int) -> Floats:
        bridge = self.subject.context.bridge
        loads = [bridge.load(row) for row in bridge.rows[place]] if bridge else [1.0]
        return np.array([row_shares(self.subject.springs[place], loads, way) for way in DIRECTIONS]).T

    @property
    def periods(self) -> list[float]:
        return [mode.period for mode in self.damping.modes.values()]

    def step(self, motion: Motion) -> float:
        """A whole part of the record's, so that no sample is passed over."""
        own = min(record.step for record in motion.components)
        wanted = min(max(min(self.periods) / _STEPS_IN_PERIOD, _FINEST), _COARSEST)
        return own / math.ceil(own / wanted - 1e-9) / self.fineness

    def shaking_by(self, motion: Motion) -> dict[str, Any]:
        """The rest of the plan. Of two components the first acts across the bridge."""
        step, still = self.step(motion), min(max(_STILL[0] * max(self.periods), _STILL[1]), _STILL[2])
        ground = []
        for axis in map(DIRECTIONS.index, self.directions):
            record = motion.components[min(axis, len(motion.components) - 1)]
            ground.append((axis + 1, record.step, (GRAVITY * record.accelerations).tolist()))
        timing = {"step": step, "steps": math.ceil((motion.duration + still) / step), "settling": _SETTLING * still}
        return timing | {"ground": ground, "damping": self.damping[:2]}

    def job(self, motion: Motion) -> ShakeJob:
        return ShakeJob(self.model.script.commands, self.plan | self.shaking_by(motion))

    def read(self, motion: Motion, answer: str | Exception) -> Shaking:
        if isinstance(answer, Exception):
            raise AnalysisError(joined([motion.name, answer], COLON))
        found, subject = json.loads(answer), self.subject
        if found["ending"] == "gravity":
            raise AnalysisError(
                _UNSTABLE.fill(name=_BRIDGE if subject.context.bridge else subject.bents[0].state.bent.name)
            )
        found |= {key: np.array(found[key]) for key in ("extremes", "resultants", "correlations")}
        found["traces"], hinges, supports = unpack(found["traces"]), iter(found["hinges"]), []
        for place, gauges in enumerate(self.gauges):
            bent, own = subject.bent_at(place), list(islice(hinges, len(gauges.support.hinges)))
            name = bent.state.bent.name if bent else abutment_name(place)
            supports.append(gauges.read(found, own, name, place, bent.number if bent else None))
        ending, fallen = (
            found["ending"],
            None if found["fallen"] is None else subject.bents[found["fallen"]].state.bent.name,
        )
        if ending == "finished" and (crushed := [one for one in supports if not all(h.in_range for h in one.hinges)]):
            ending, fallen = "crushed", crushed[0].name
        return Shaking(
            motion=motion,
            directions=self.directions,
            ending=ending,
            reached=found["reached"],
            fallen=fallen,
            step=self.step(motion),
            interval=found["interval"],
            damping=self.damping,
            supports=tuple(supports),
        )


def prepare(
    subjects: Sequence[Subject], directions: Sequence[Direction], together: bool, options: History
) -> list[Prepared]:
    """Each subject in those of the `directions` in which it can be shaken: one by one, or `together`."""
    found = []
    for subject in subjects:
        ways = [way for way in subject.directions if way in directions]
        found += [Prepared(subject, own, options) for own in ([ways] if together else [[way] for way in ways]) if own]
    return found


def shake(prepared: Sequence[Prepared], motions: Sequence[Motion], execute: Execute = on_threads) -> tuple[Run, ...]:
    """One run for each motion. A shaking that outruns its hinges' tables is done again with whole ones."""

    def carry_out(pairs: Sequence[tuple[Prepared, Motion]]) -> list[Shaking]:
        answers = execute([one.job(motion) for one, motion in pairs]) if pairs else ()
        return [one.read(motion, answer) for (one, motion), answer in zip(pairs, answers, strict=True)]

    pairs = [(one, motion) for motion in motions for one in prepared]
    found = dict(zip(pairs, carry_out(pairs), strict=True))
    again = [pair for pair, own in found.items() if not all(h.in_range for bent in own.bents for h in bent.hinges)]
    wider = {one: Prepared(one.subject, one.directions, one.options, whole_laws=True) for one in dict(again)}
    found |= zip(again, carry_out([(wider[one], motion) for one, motion in again]), strict=True)
    return tuple(Run(motion, tuple(found[one, motion] for one in prepared)) for motion in motions)
