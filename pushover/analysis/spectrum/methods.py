"""The three methods of elastic analysis. Each finds the forces that ground motion along one axis puts on the masses."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from codes.base.spectrum import Spectrum
from codes.base.units import GRAVITY
from pushover.analysis.spectrum.flexibility import Indices
from pushover.analysis.spectrum.model import Influence
from sections.arrays import Floats, Mask
from sections.copies import replace

Method = Literal["single-mode", "uniform-load", "multimode"]

_MASSLESS = 1e-12  # of the whole mass
_STILL = 1e-3  # mm
_MOST_MODES = 1000  # beyond which Ritz vectors stand for them
_RITZ_VECTORS = 400
_FEW_RITZ_VECTORS = 100
_SPENT = 1e-9  # of a vector, left once the earlier ones are taken from it


@dataclass(frozen=True, eq=False)
class ModalForces:
    """`forces` has a column for each mode, and `correlation` combines their effects."""

    period: float
    periods: Floats
    forces: Floats
    correlation: Floats

    def at(self, places: Indices | slice) -> "ModalForces":
        return replace(self, forces=self.forces[places])

    def peak(self, influence: Floats) -> Floats:
        """The greatest size of each response, given its values under the unit forces."""
        modal = influence @ self.forces
        if len(self.periods) == 1:
            return np.asarray(abs(modal[..., 0]))
        return np.asarray(np.sqrt(np.maximum(((modal @ self.correlation) * modal).sum(axis=-1), 0.0)))

    def correlation_of(self, one: Floats, other: Floats) -> Floats:
        """Of two responses: 1 where they peak together in the same sense, and −1 in opposite senses."""
        both = (((one @ self.forces) @ self.correlation) * (other @ self.forces)).sum(axis=-1)
        return np.asarray(both / (self.peak(one) * self.peak(other)).clip(min=1e-300))

    def period_of(self, movement: Floats) -> float:
        """That of the mode which gives most of a movement in plan, laid out as (places, 2, forces)."""
        if not len(movement) or self.periods.tolist() == [self.period]:
            return self.period
        modal = movement @ self.forces
        sizes = np.hypot(modal[:, 0], modal[:, 1]).ravel()
        greatest = sizes.argmax()
        return float(self.periods[greatest % len(self.periods)]) if sizes[greatest] > _STILL else self.period


@dataclass(frozen=True, eq=False)
class Modes:
    """Every mode, longest first, of unit generalised mass. `factors` and the mass `shares` have a row for each axis.

    `shapes` has a row for each of `points`, which moves along its `axes` entry, and is of the deck if `on_deck`.
    """

    periods: Floats
    shapes: Floats
    factors: Floats
    shares: Floats
    points: Floats
    axes: Floats
    on_deck: Mask

    def needed(self, fraction: float = 0.9) -> int:
        """How many modes make up that fraction of the mass along each axis that has any."""
        totals = [row.cumsum() for row in self.shares if row.any()]
        return max(min(int((total < fraction).sum()) + 1, len(total)) for total in totals)


def _ritz_basis(apply: Callable[[Floats], Floats], starts: Floats, most: int) -> tuple[Floats, Floats]:
    """Orthonormal rows that span the `starts` and what `apply` makes of them again and again; and their images."""
    basis, images = np.zeros((2, most, starts.shape[1]))
    count = 0
    while len(starts) and count + len(starts) <= most:
        first = count
        for start in starts:
            vector = start - (basis[:count] @ start) @ basis[:count]
            vector -= (basis[:count] @ vector) @ basis[:count]  # again, for round-off
            if (size := np.linalg.norm(vector)) > _SPENT * np.linalg.norm(start):
                basis[count], count = vector / size, count + 1
        starts = images[first:count] = apply(basis[first:count].T).T
    return basis[:count], images[:count]


def find_modes(model: Influence, is_trial: bool = False) -> Modes:
    """A long bridge takes Ritz vectors grown from the ground's own loading, which hold all of its mass too.

    A trial takes fewer, since it needs only a movement, which the longest modes give.
    """
    massive = model.mass > _MASSLESS * model.mass.sum()
    root = np.sqrt(model.mass[massive])

    def apply(vectors: Floats) -> Floats:
        forces = np.zeros((len(massive), vectors.shape[1]))
        forces[massive] = root[:, None] * vectors
        return np.asarray(root[:, None] * model.flexibility.displace(forces)[massive])

    if len(root) <= _MOST_MODES:
        matrix = apply(np.eye(len(root)))
        values, vectors = np.linalg.eigh((matrix + matrix.T) / 2)
    else:
        starts = np.array([root * (model.axis[massive] == axis) for axis in (0, 1)])
        basis, images = _ritz_basis(apply, starts, _FEW_RITZ_VECTORS if is_trial else _RITZ_VECTORS)
        matrix = basis @ images.T
        values, vectors = np.linalg.eigh((matrix + matrix.T) / 2)
        vectors = basis.T @ vectors
    shapes = np.zeros((len(massive), len(values)))
    shapes[massive] = vectors[:, ::-1] / root[:, None]
    along = np.array([model.mass * (model.axis == axis) for axis in (0, 1)])
    moving = along * (1 - model.grounded)
    shares = (moving @ shapes) ** 2 / np.maximum(moving.sum(axis=1, keepdims=True), 1e-300)
    # Round-off can leave a rigid link's flexibility just below zero.
    periods = 2 * math.pi * np.sqrt(np.maximum(values[::-1], 1e-14 * values[-1]))
    return Modes(periods, shapes, along @ shapes, shares, model.points, model.axis, model.deck_mass > 0)


def correlation(periods: Floats, damping: float | Floats) -> Floats:
    """Der Kiureghian's CQC coefficients, for one damping or each mode's own."""
    r = periods[:, None] / periods
    i, j = (damping[:, None], damping) if isinstance(damping, np.ndarray) else (damping, damping)
    squared = r**2
    apart = (1 - squared) ** 2 + 4 * i * j * r * (1 + squared) + 4 * (i**2 + j**2) * squared
    return np.asarray(8 * np.sqrt(i * j) * (i + r * j) * r**1.5 / apart)


def multimode(model: Influence, modes: Modes, axis: int, spectrum: Spectrum, damping: float) -> ModalForces:
    """Every mode that ground motion along this axis excites, so all the mass takes part."""
    factors = modes.factors[axis]
    used = factors**2 > _MASSLESS * model.mass.sum()
    accelerations = np.array([spectrum.acceleration(period) for period in modes.periods[used].tolist()])
    forces = model.mass[:, None] * modes.shapes[:, used] * (factors[used] * accelerations * GRAVITY)
    period = float(modes.periods[modes.shares[axis].argmax()])
    return ModalForces(period, modes.periods[used], forces, correlation(modes.periods[used], damping))


def _static(period: float, masses: Floats, spectrum: Spectrum) -> ModalForces:
    forces = masses * spectrum.acceleration(period) * GRAVITY
    return ModalForces(period, np.array([period]), forces[:, None], np.ones((1, 1)))


def _uniform(model: Influence, axis: int) -> tuple[Floats, Floats]:
    """A unit force spread evenly along the deck, and the displacements that it causes."""
    load = model.deck_mass * (model.axis == axis)
    load /= load.sum()
    return load, model.flexibility.displace(load)


def single_mode(model: Influence, axis: int, spectrum: Spectrum) -> ModalForces:
    """Rayleigh's method, with the shape that a uniform load gives."""
    load, shape = _uniform(model, axis)
    beta, gamma = (model.mass * (model.axis == axis)) @ shape, model.mass @ shape**2
    return _static(2 * math.pi * math.sqrt(gamma / (load @ shape)), beta / gamma * model.mass * shape, spectrum)


def uniform_load(model: Influence, axis: int, spectrum: Spectrum) -> ModalForces:
    """The deck's whole mass on the stiffness at its softest point; a bent's counts by the square of its movement."""
    load, shape = _uniform(model, axis)
    greatest = np.abs(shape[load > 0]).max()
    mass = model.deck_mass[load > 0].sum() + (model.mass - model.deck_mass) @ (shape / greatest) ** 2
    return _static(2 * math.pi * math.sqrt(mass * greatest), mass * load, spectrum)


def unit_periods(model: Influence) -> Floats:
    """Each unit's own, across and along the bridge, by Rayleigh's method: only its deck is loaded, or has mass."""
    slices = model.flexibility.slices
    periods = np.zeros((len(slices[::2]), 2))
    for unit, axis in np.ndindex(periods.shape):
        own, load = slices[2 * unit], np.zeros(len(model.mass))
        load[own] = model.deck_mass[own] * (model.axis[own] == axis)
        shape = model.flexibility.displace(load)
        with_piers = slice(slices[max(2 * unit - 1, 0)].start, slices[min(2 * unit + 1, len(slices) - 1)].stop)
        periods[unit, axis] = 2 * math.pi * math.sqrt(model.mass[with_piers] @ shape[with_piers] ** 2 / (load @ shape))
    return periods
