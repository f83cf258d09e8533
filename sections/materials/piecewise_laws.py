"""The material laws as tables of straight pieces, which the solver integrates exactly."""

import threading
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from sections.arrays import Floats
from sections.materials.concrete import Concrete, ConfinedConcrete
from sections.materials.steel import Steel

STRAIN_STEP = 2.5e-5
# The core's law is kept this far past eps_cu, so that the steel's limit can be found when it comes second.
CORE_OVERRUN = 4.0

_MANY_STRAINS = 300
_COVER_KNOTS = np.linspace(0, 0.004, 33)
_RISING_KNOTS = np.linspace(0, 1, 21) ** 1.5
_FALLING_KNOTS = np.linspace(0, 1, 25)[1:]


class _Scratch(threading.local):
    """Working arrays, kept: the system takes back fresh ones, and faulting them in again costs more than the sums."""

    memory = np.empty(0)

    def like(self, values: Floats) -> Floats:
        if self.memory.size < 5 * values.size:
            self.memory = np.empty(5 * values.size)
        return self.memory[: 5 * values.size].reshape(5, *values.shape)


_SCRATCH = _Scratch()


@dataclass(frozen=True, eq=False)
class ConcreteTable:
    """The cover's law, then what confinement adds to it, each on `size` even steps of strain.

    The integrals are over strain counted in steps, and each law is zero past the table's end.
    """

    size: int
    stress: Floats
    half_rise: Floats
    integral: Floats
    second_integral: Floats

    def at(self, place: Floats, core: slice, twice: bool) -> tuple[Floats, Floats, Floats]:
        """The stress, its integral, and its second integral if `twice`, at strains counted in steps.

        The rows `core` take what confinement adds. This is every analysis's inner loop, so all is in place, `place`
        too, and the results last only until the next call.
        """
        scratch = _SCRATCH.like(place)
        rise, stress, integral, second, piece = (
            scratch[0],
            scratch[1],
            scratch[2],
            scratch[3],
            scratch[4].view(np.int64),
        )
        place.clip(0.0, self.size - 1.0, out=place)
        place -= np.floor(place, out=rise)
        piece[...] = rise
        piece[core] += self.size
        # Every piece is within the table, and "wrap" is the quickest way to take it.
        self.half_rise.take(piece, mode="wrap", out=rise)
        self.stress.take(piece, mode="wrap", out=stress)
        self.integral.take(piece, mode="wrap", out=integral)
        rise *= place
        if twice:
            np.multiply(rise, 2 / 3, out=second)
            second += stress
            second *= place
            second *= 0.5
            second += integral
            second *= place
            second += self.second_integral.take(piece, mode="wrap")
        stress += rise
        place *= stress
        place += integral
        stress += rise
        return stress, place, second


@lru_cache(maxsize=64)
def concrete_table(core: ConfinedConcrete) -> ConcreteTable:
    size = int(max(CORE_OVERRUN * core.eps_cu, core.unconfined.eps_spall) / STRAIN_STEP) + 3
    strain = np.arange(size) * STRAIN_STEP
    stress = np.zeros((2, size))
    spalled = int(core.unconfined.eps_spall / STRAIN_STEP) + 1
    stress[0, :spalled] = core.unconfined.stress(strain[:spalled])
    stress[1, :-1] = core.stress(strain[:-1]) - stress[0, :-1]
    half_rise, integral, second = np.zeros((3, 2, size))
    half_rise[:, :-1] = (stress[:, 1:] - stress[:, :-1]) / 2
    integral[:, 1:] = (stress + half_rise)[:, :-1].cumsum(axis=1)
    second[:, 1:] = (integral + stress / 2 + half_rise / 3)[:, :-1].cumsum(axis=1)
    return ConcreteTable(size, stress.ravel(), half_rise.ravel(), integral.ravel(), second.ravel())


@dataclass(frozen=True, eq=False)
class BarTable:
    """A bar's stress less that of the concrete it displaces: intercept + slope × strain between knots."""

    knots: Floats
    stress: Floats
    intercept: Floats
    slope: Floats
    pieces: Floats  # the number of the one that starts at each knot

    def at(self, strain: Floats) -> tuple[Floats, Floats]:
        """Stress and tangent."""
        if strain.size < _MANY_STRAINS:
            piece = self.knots.searchsorted(strain)
        else:  # this search starts from the last one's result, and neighbours are alike
            piece = np.interp(strain, self.knots, self.pieces, 0.0).astype(np.intp)
        slope = self.slope.take(piece)
        stress = slope * strain
        stress += self.intercept.take(piece)
        return stress, slope


def concrete_knots(law: Concrete | ConfinedConcrete) -> Floats:
    """Strains between which straight lines follow the law to a few parts in a thousand of its peak."""
    if isinstance(law, Concrete):
        return np.append(_COVER_KNOTS, law.eps_spall)
    falling = (CORE_OVERRUN * max(law.eps_cu / law.eps_cc, 1)) ** _FALLING_KNOTS
    return np.concatenate([_RISING_KNOTS, falling]) * law.eps_cc


@lru_cache(maxsize=64)
def bar_table(steel: Steel, prestrain: float, displaced: Concrete | ConfinedConcrete | None) -> BarTable:
    knots = np.concatenate([steel.knots + prestrain, concrete_knots(displaced) if displaced else [0.0]]).round(12)
    knots.sort()
    knots = np.concatenate([knots[:1], knots[1:][knots[1:] > knots[:-1]]])
    stress = steel.stress(knots - prestrain) - (displaced.stress(knots) if displaced else 0.0)
    slope = np.zeros(len(knots) + 1)
    slope[1:-1] = (stress[1:] - stress[:-1]) / (knots[1:] - knots[:-1])
    intercept = np.concatenate([stress[:1], stress - slope[1:] * knots])
    return BarTable(knots, stress, intercept, slope, np.arange(1.0, len(slope)))
