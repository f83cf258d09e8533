"""One elastic model under one spectrum: the peak responses of each of its supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from codes import RuleError
from codes.base.seismic import SeismicCode
from codes.base.spectrum import Spectrum
from codes.common.bearings import sliding_bearing
from pushover.analysis.bending import bow_of
from pushover.analysis.spectrum import methods
from pushover.analysis.spectrum.methods import Method, ModalForces
from pushover.analysis.spectrum.model import Influence, SupportInfluence
from pushover.analysis.spectrum.results import Correlation, HazardLevelResult, Movement, Response, RowResponse
from pushover.analysis.spectrum.supports import SupportStiffness, row_shares
from pushover.core.errors import InputError
from pushover.model.directions import DIRECTIONS
from pushover.model.frame import ClearLength
from sections.arrays import Floats
from sections.copies import replace
from sections.text import Text, as_text

_ROUND_OFF = 1e-6
_STARTS_LATE = Text("the spectrum starts at {start:g} s, after the period found, {period:.3g} s")


class Hold(NamedTuple):
    """How a support's rows hold the deck, across and along the bridge.

    Attributes:
        shares: Each row's part of the support's force, (rows, 2).
        friction: Of the rows that slide on a bent; None where none does.
    """

    shares: Floats
    friction: tuple[float | None, ...]


def hold_of(rows: Sequence[SupportStiffness], loads: Sequence[float], code: SeismicCode, on_bent: bool) -> Hold:
    sliding = [[load for row, load in zip(rows, loads, strict=True) if not row.along(way)] for way in DIRECTIONS]
    friction = (sliding_bearing(code, reaction=sum(own))["F_max"] if own and on_bent else None for own in sliding)
    return Hold(np.array([row_shares(rows, loads, way) for way in DIRECTIONS]).T, tuple(friction))


def _together(modal: methods.ModalForces, values: Floats, peaks: Floats) -> tuple[float, float]:
    """The least and the greatest correlation of a response's two components, whose `peaks` include static forces.

    Those act throughout, in either sense. On a square bridge one component is round-off.
    """
    least, greatest = sorted(peaks.tolist())
    if not least > _ROUND_OFF * greatest:
        return 0.0, 0.0
    shaken = float(modal.peak(values).prod()) / (least * greatest)
    related = shaken * float(modal.correlation_of(*values))
    return related - (1 - shaken), related + (1 - shaken)


@dataclass(frozen=True, eq=False)
class LevelAnalysis:
    """`key` is that of the spectrum. `contacts` numbers, by place, the carried force across each joint that is shut.

    Attributes:
        thrust: The place of a skew abutment that the deck bears on, and the force with which that pushes it aside.
    """

    model: Influence
    spectrum: Spectrum
    key: str
    holds: Sequence[Hold]
    damping: float
    contacts: Mapping[int, int] = field(default_factory=dict)
    is_trial: bool = field(default=False, kw_only=True)
    thrust: tuple[int, float] | None = field(default=None, kw_only=True)

    @cached_property
    def modes(self) -> methods.Modes:
        return methods.find_modes(self.model, self.is_trial)

    @cached_property
    def _found(self) -> dict[tuple[Method, int], ModalForces]:
        return {}

    def shut(self, stiffnesses: Mapping[int, float | None]) -> "LevelAnalysis":
        """With a spring across the joint at each of these places; None for a rigid one."""
        model, springs = self.model, []
        for place, stiffness in stiffnesses.items():
            contact = model.supports[place].contact
            assert contact
            springs.append(contact._replace(stiffness=stiffness or contact.stiffness))
        first = model.flexibility.size + len(model.flexibility.couplings)
        contacts = {place: number for number, place in enumerate(stiffnesses, first)}
        return replace(
            self, model=replace(model, flexibility=model.flexibility.with_couplings(springs)), contacts=contacts
        )

    def _multimode(self, axis: int) -> ModalForces:
        return methods.multimode(self.model, self.modes, axis, self.spectrum, self.damping)

    def _modal_forces(self, method: Method, axis: int) -> ModalForces:
        """As the model carries them."""
        model, spectrum = self.model, self.spectrum
        if (method, axis) in self._found:
            return self._found[method, axis]
        try:
            if method == "multimode":
                modal = self._multimode(axis)
            else:
                static = methods.single_mode if method == "single-mode" else methods.uniform_load
                modal = static(model, axis, spectrum)
        except RuleError as error:
            raise InputError(as_text(error), self.key) from None
        if modal.period < spectrum.shortest:
            raise InputError(_STARTS_LATE.fill(start=spectrum.shortest, period=modal.period), self.key)
        return self._found.setdefault((method, axis), replace(modal, forces=model.flexibility.carry(modal.forces)))

    def _friction(self, support: SupportInfluence, axis: int, force: float | None) -> list[Floats]:
        if force is None:
            return []
        forces = np.zeros(len(self.model.mass))
        forces[support.seat[axis]] = force
        return [self.model.flexibility.carry(forces)[support.felt]]

    @cached_property
    def _static(self) -> list[Floats]:
        """As the model carries them: the permanent forces first, if there are any, and then the thrust."""
        model = self.model
        cases = [] if model.permanent is None else [model.permanent]
        if self.thrust:
            place, force = self.thrust
            cases.append(force * (np.arange(len(model.mass)) == model.supports[place].rows[0].places[0]))
        return [model.flexibility.carry(forces) for forces in cases]

    def response(self, place: int, axis: int, method: Method) -> Response:
        support, hold = self.model.supports[place], self.holds[place]
        # Under sliding bearings a bent sways in modes of its own, and is loaded by their friction.
        whole = self._modal_forces(method if hold.friction[axis] is None else "multimode", axis)
        modal, friction = whole.at(support.felt), self._friction(support, axis, hold.friction[axis])

        # Static forces go with the shaking along the bridge, so that combining the directions counts them once.
        static = [forces[support.felt] for forces in self._static]

        def peak(values: Floats) -> Floats:
            found = modal.peak(values) if len(values) else np.zeros(values.shape[:-1])
            for own in friction + static * axis:
                found += np.abs(values @ own)
            return found

        def in_columns(values: Floats) -> Floats:
            """Their strength is checked under each direction alone, so both need the permanent forces."""
            lacks = not axis and self.model.permanent is not None
            return peak(values) + np.abs(values @ static[0]) if lacks else peak(values)

        def bending(clear: ClearLength, values: Floats) -> Floats:
            sizes = modal.peak(values)
            related = modal.correlation_of(values, values[0 if sizes[0] >= sizes[-1] else -1])
            return np.array([peak(values), sizes * np.sqrt(1 - related.clip(-1, 1) ** 2), peak(bow_of(clear, values))])

        def movement(values: Floats) -> Movement:
            return Movement(peak(values), modal.period_of(values[None]))

        total = reduce(np.add, (row.force for row in support.rows))
        rows = []
        for row, share in zip(support.rows, hold.shares, strict=True):
            force, slip, passed_on = peak(row.force), movement(row.slip), peak(row.force - share[:, None] * total)
            together = map(Correlation, _together(modal, row.force, force), _together(modal, row.slip, slip.size))
            rows.append(RowResponse(force, passed_on, slip, movement(row.deck), tuple(dict.fromkeys(together))))
        reaction, contact = peak(total), 0.0
        if place in self.contacts:
            across = whole.at(np.append(support.felt, self.contacts[place]))
            contact = float(across.peak(np.append(0 * total[1], 1.0)))
            if len(rows) == 1:  # an abutment takes it
                reaction[1] = across.peak(np.append(total[1], 1.0)) + sum(abs(total[1] @ own) for own in static * axis)
        apart = support.rows[-1].deck - support.rows[0].deck if len(rows) > 1 else support.rows[0].deck
        shears, moments = support.footings[:, 1:3], support.footings[:, 3:]
        return Response(
            period=modal.period_of(support.sway),
            sway=peak(support.sway).max(axis=0, initial=0.0),
            forces=in_columns(support.forces),
            parts={part: in_columns(values) for part, values in support.parts.items()},
            bending={one: bending(one[0], values) for one, values in support.bending.items()},
            footings=peak(support.footings),
            footing_senses=modal.correlation_of(shears, moments) if len(shears) else np.zeros((0, 2)),
            reaction=reaction,
            rows=tuple(rows),
            joint=movement(apart) if support.contact else None,
            contact=contact,
        )

    def _plan_moments(self, unit: int, axis: int) -> Floats:
        """Always over all the modes, since the higher ones bend the deck far more than they move it."""
        values, own = self.model.plan_moments[unit], self.model.flexibility.slices[2 * unit]
        found = self._modal_forces("multimode", axis).at(own).peak(values)
        return np.asarray(found + sum(np.abs(values @ forces[own]) for forces in self._static * axis))

    def level(self, method: Method) -> HazardLevelResult:
        model = self.model
        excited = {way: axis for axis, way in enumerate(DIRECTIONS) if (model.deck_mass * (model.axis == axis)).any()}
        periods = {way: self._modal_forces(method, axis).period for way, axis in excited.items()}
        responses = tuple(
            {way: self.response(place, axis, method) for way, axis in excited.items()}
            for place in range(len(model.supports))
        )
        bending = tuple(
            {way: self._plan_moments(unit, axis) for way, axis in excited.items()}
            for unit in range(len(model.plan_moments))
        )
        return HazardLevelResult(
            spectrum=self.spectrum, modes=self.modes, periods=periods, responses=responses, plan_moments=bending
        )
