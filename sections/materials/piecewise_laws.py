"""The material laws as tables of straight pieces, which the solver integrates exactly.

A piece is a row of b, a, c and d. At a strain x on it the stress is a + b x, the stress's integral from no strain is
c + a x + b x²/2, and that integral's own is d + c x + a x²/2 + b x³/6.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from sections.arrays import Floats
from sections.materials.concrete import Concrete, ConfinedConcrete
from sections.materials.steel import Steel

STRAIN_STEP = 2.5e-5
# The core's law is kept this far past eps_cu, so that the steel's limit can be found when it comes second.
CORE_OVERRUN = 4.0

_MANY_STRAINS = 400
_COVER_KNOTS = np.linspace(0, 0.004, 33)
_RISING_KNOTS = np.linspace(0, 1, 21) ** 1.5
_FALLING_KNOTS = np.linspace(0, 1, 25)[1:]


@dataclass(frozen=True, eq=False)
class EvenTable:
    """A law on even steps of strain from zero, with no stress beyond either end."""

    stress: Floats
    pieces: Floats
    offset = 1.0  # the first piece is that of tension

    def find(self, place: Floats, out: Floats) -> None:
        """Put in `out` the piece at each place, which is a strain counted in steps, plus `offset`."""
        self.pieces.take(place.astype(np.intp), axis=0, mode="clip", out=out)


@dataclass(frozen=True, eq=False)
class BarTable:
    """A bar's stress less that of the concrete it displaces. Its pieces lie between knots, and have no integrals.

    Attributes:
        ends: The place at which each piece ends.
        first: The piece in which each step of strain starts.
        crowding: The most knots in one step.
    """

    knots: Floats
    stress: Floats
    pieces: Floats
    offset: float
    ends: Floats
    first: NDArray[np.intp]
    crowding: int

    def find(self, place: Floats, out: Floats) -> None:
        """As `EvenTable.find`."""
        if place.size < _MANY_STRAINS:
            piece = self.ends.searchsorted(place)
        else:  # more calls, but no search
            piece = self.first.take(place.astype(np.intp), mode="clip")
            for _ in range(self.crowding):
                piece += place > self.ends.take(piece)
        self.pieces.take(piece, axis=0, mode="clip", out=out)


def _even_table(stress: Floats) -> EvenTable:
    """Each change of slope adds a ramp that starts there, and the ramp's integrals."""
    slope, pieces = np.zeros(len(stress) + 1), np.zeros((4, len(stress) + 1))
    slope[1:-1] = (stress[1:] - stress[:-1]) / STRAIN_STEP
    pieces[0, 1:], back = slope[1:] - slope[:-1], np.arange(-1.0, len(stress)) * -STRAIN_STEP
    for power in (1, 2, 3):
        np.multiply(pieces[power - 1], back / power, out=pieces[power])
    return EvenTable(stress, pieces.T.cumsum(axis=0, out=np.empty((len(slope), 4))))


@lru_cache(maxsize=64)
def _cover_table(concrete: Concrete) -> EvenTable:
    return _even_table(concrete.stress(np.arange(int(concrete.eps_spall / STRAIN_STEP) + 2) * STRAIN_STEP))


@lru_cache(maxsize=64)
def concrete_tables(core: ConfinedConcrete) -> tuple[EvenTable, EvenTable]:
    """The cover's law, and what confinement adds to it."""
    size = int(max(CORE_OVERRUN * core.eps_cu, core.unconfined.eps_spall) / STRAIN_STEP) + 3
    stress, cover = core.stress(np.arange(size) * STRAIN_STEP), _cover_table(core.unconfined)
    stress[: len(cover.stress)] -= cover.stress
    stress[-1] = 0.0
    return cover, _even_table(stress)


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
    pieces = np.zeros((len(knots) + 1, 4))
    pieces[1:-1, 0] = (stress[1:] - stress[:-1]) / (knots[1:] - knots[:-1])
    pieces[0, 1], pieces[1:, 1] = stress[0], stress - pieces[1:, 0] * knots
    offset = 1.0 - float(knots[0]) / STRAIN_STEP
    ends = np.concatenate([knots / STRAIN_STEP + offset, [np.inf]])
    steps = np.concatenate([[-1], ends[:-1].astype(np.intp), [int(ends[-2]) + 1]])
    first = np.arange(len(pieces)).repeat(steps[1:] - steps[:-1])
    crowding = int((first.take(steps[1:-1] + 1) - first.take(steps[1:-1])).max())
    return BarTable(knots, stress, pieces, offset, ends, first, crowding)
