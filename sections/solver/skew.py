"""Newton's method for the axial force and the moment's direction together. It is quick, and gives up soon.

Each plane has two unknowns. One is its skew, the gradient's angle less the moment's.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sections.arrays import Floats, everywhere
from sections.materials.piecewise_laws import CORE_OVERRUN
from sections.solver.any_angle import any_angle
from sections.solver.equilibrium import force_tolerance
from sections.solver.fibres import Fibres
from sections.solver.resultants import SectionIntegrator

_STEPS = 10
_GREATEST_SKEW = 0.25  # radians; farther round, other pins may govern than those found with none

# From the unknown and the skew: centre strain and curvature, and the rates at which each of the two changes the strain
# at the centre and the gradients along u and v.
_Planes = Callable[[Floats, Floats], tuple[Floats, Floats, Floats]]


class Aim(NamedTuple):
    """The moment's angle, and by how much it may miss, in radians.

    `least_moment` keeps the measure of a moment's direction finite where the moment itself vanishes.
    """

    angle: float
    tolerance: float
    least_moment: float

    def resolve(self, moments: Floats, skew: Floats) -> tuple[Floats, Floats, Floats]:
        """Parts along the gradient and across it as those of the aim; and by about how many radians it is missed."""
        sin, cos = np.sin(skew), np.cos(skew)
        along, across = moments[0] * cos - moments[1] * sin, moments[0] * sin + moments[1] * cos
        return along, across, across / np.maximum(np.hypot(along, across), self.least_moment)


def _solve(fibres: Fibres, aim: Aim, axial: Floats, planes: _Planes, guess: Floats, skew: Floats) -> Floats:
    """Rows of centre strain, curvature, skew and moment; NaN where the guess is, or where it does not settle."""
    integrator, found = any_angle(fibres), np.full((4, len(guess)), np.nan)
    unknowns, going = np.array([guess, skew]), ~np.isnan(guess)
    for _ in range(_STEPS):
        centre, curvature, rates = planes(*unknowns)
        rows = (going & (curvature > 0) & (np.abs(unknowns[1]) < _GREATEST_SKEW)).nonzero()[0]
        if not len(rows):
            break
        centre, curvature, skew = centre.take(rows), curvature.take(rows), unknowns[1].take(rows)
        forces, stiffness = integrator.integrate(centre, curvature, aim.angle + skew)
        along, across, miss = aim.resolve(forces[1:], skew)
        excess = forces[0] - axial.take(rows)
        settled = (np.abs(excess) <= force_tolerance(fibres)) & (np.abs(miss) <= aim.tolerance)
        if np.count_nonzero(settled):
            found[:, rows[settled]] = np.array([centre, curvature, skew, along]).compress(settled, axis=1)
        if everywhere(settled):
            break
        change = np.einsum("abn,kbn->akn", stiffness, rates.take(rows, axis=-1))
        (a, b), (c, d) = change[0], change[1] * np.sin(skew) + change[2] * np.cos(skew)
        determinant = a * d - b * c
        going[rows] = moves = ~settled & (determinant != 0)
        step = np.array([d * excess - b * across, a * across - c * excess])
        unknowns[:, rows] -= step / np.where(moves, determinant, np.inf)
    return found


def _pin_places(fibres: Fibres, angle: Floats) -> tuple[Floats, Floats]:
    """The u and v of each pin, at angles that have a column for each."""
    pins = fibres.pins
    sin, cos = np.sin(angle), np.cos(angle)
    x, y, r = pins.points.transpose(2, 0, 1)
    farthest = ((x * sin[..., None] + y * cos[..., None] + r) * pins.strain[:, None]).argmax(axis=-1)
    x, y, r = pins.points[np.arange(len(x)), farthest].transpose(2, 0, 1)
    return x * sin + y * cos + r, x * cos - y * sin


def turn_pins(fibres: Fibres, aim: Aim, axial: Floats, curvature: Floats) -> Floats:
    """(4, cases, pins), as `_solve` gives them, from each pin's curvature with no skew."""
    shape, strain = curvature.shape, np.tile(fibres.pins.strain, len(curvature))

    def planes(curvature: Floats, skew: Floats) -> tuple[Floats, Floats, Floats]:
        u, v = (values.ravel() for values in _pin_places(fibres, aim.angle + skew.reshape(shape)))
        rates = np.zeros((2, 3, len(skew)))
        rates[0, 0], rates[0, 1], rates[1, 0], rates[1, 2] = -u, 1.0, -curvature * v, curvature
        return strain - curvature * u, curvature, rates

    found = _solve(fibres, aim, axial.repeat(shape[1]), planes, curvature.ravel(), np.zeros(curvature.size))
    core_top = SectionIntegrator(fibres, aim.angle + found[2, :, None]).core_top[:, 0]
    found[:, found[0] + found[1] * core_top > CORE_OVERRUN * fibres.core.concrete.eps_cu] = np.nan
    return found.reshape(4, *shape)


def turn_curves(fibres: Fibres, aim: Aim, axial: Floats, in_plane: Floats, centre: Floats, skew: Floats) -> Floats:
    """As `_solve`, for flat arrays of forces and of curvatures in the moment's plane. The rest are guesses."""

    def planes(centre: Floats, skew: Floats) -> tuple[Floats, Floats, Floats]:
        curvature, rates = in_plane / np.cos(skew), np.zeros((2, 3, len(skew)))
        rates[0, 0], rates[1, 1], rates[1, 2] = 1.0, curvature * np.tan(skew), curvature
        return centre, curvature, rates

    return _solve(fibres, aim, axial, planes, centre, skew)
