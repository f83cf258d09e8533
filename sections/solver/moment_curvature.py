"""Whole M-φ curves for many axial forces at once, with the neutral axis turned until the moment points as asked."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from sections.arrays import Floats, Mask, everywhere
from sections.solver.equilibrium import Plane, centre_strains, key_pins, pinned_planes
from sections.solver.fibres import Fibres
from sections.solver.resultants import SectionIntegrator
from sections.solver.roots import secant
from sections.solver.skew import Aim, turn_curves, turn_pins

FIRST_YIELD, ULTIMATE, CONCRETE_LIMIT, STEEL_LIMIT = range(4)

_GREATEST_SKEW = np.radians(89.9)
_NEAR_ANGLE = 0.05  # radians, within which the key points need not be searched for afresh
_SLIGHT = 10  # times the tolerance: with no more skew at the key points, most of a curve needs none

_Solve = Callable[[SectionIntegrator, Mask], Plane]


class States(NamedTuple):
    """Planes of strain and their moments, (cases, points). `skew` is the gradient's angle less the moment's."""

    centre: Floats
    curvature: Floats
    skew: Floats
    moment: Floats

    @property
    def curvature_in_plane(self) -> Floats:
        """The part of the curvature on which the moment does work."""
        return np.asarray(self.curvature * np.cos(self.skew))


@dataclass(frozen=True, eq=False)
class Traces:
    """`keys` has the columns FIRST_YIELD to STEEL_LIMIT. `curve` runs from no curvature to the ultimate point."""

    keys: States
    curve: States
    yield_index: int
    bar_yields_first: Mask
    concrete_governs: Mask
    collapses: Mask


@lru_cache(maxsize=64)
def bending_at(fibres: Fibres, angle: float) -> SectionIntegrator:
    return SectionIntegrator(fibres, np.array([[angle]]))


@lru_cache(maxsize=16)
def _spacing(points: int) -> tuple[int, Floats]:
    """First yield's place on a curve; and each other inner point's shares of no curvature, that, and the ultimate."""
    elastic = max(1, round(points / 7))
    before, even = np.arange(1, elastic) / elastic, np.arange(1, points - 1 - elastic) / (points - 1 - elastic)
    after = even * (0.2 + 0.8 * even)
    return elastic, np.hstack([[1 - before, before, 0 * before], [0 * after, 1 - after, after]])


class _Tracer:
    """States are arrays here, of centre strain, curvature, skew and moment: (4, cases, points)."""

    def __init__(self, fibres: Fibres, axial: Floats, angle: float, tolerance: float) -> None:
        self.fibres = fibres
        self.axial = axial[:, None]
        self.straight = bending_at(fibres, angle)
        self.aim = Aim(angle, tolerance, -1e-3 * fibres.tension * self.straight.height.item())
        self.softens = fibres.softens(axial)

    def _states(
        self, bending: SectionIntegrator, plane: Plane, moments: Floats | None = None
    ) -> tuple[Floats, Floats | None]:
        """The states, and by about how many radians each moment misses its direction; None where none can."""
        states, absent, miss = np.zeros((4, *plane.centre.shape)), np.isnan(plane.centre), None
        states[0], states[1] = plane
        if moments is None:
            if np.count_nonzero(absent):
                plane = Plane(np.where(absent, 0.0, plane.centre), np.where(absent, 1e-6, plane.curvature))
            moments = bending.forces(*plane)[3:]
        if bending is self.straight and bending.is_symmetric:
            states[3] = moments[0]
        else:
            states[2] = skew = bending.angle - self.aim.angle
            states[3], _, miss = self.aim.resolve(moments, skew)
            np.putmask(miss, absent, 0.0)
        np.putmask(states[3], absent, np.nan)
        return states, miss

    def _search(self, solve: _Solve, guess: Floats, known: Floats | None = None) -> Floats:
        """Turn each point's neutral axis on its own until it settles, which is slow but sure.

        Args:
            solve: Sees the points as one column, and is told which rows of it are wanted.
            known: The states at the guess, and then their misses.
        """
        start = guess.reshape(-1, 1)
        found = np.full((5, *start.shape), np.nan) if known is None else known.reshape(5, -1, 1)
        centre, _, tried, _, miss = found

        def miss_at(skew: Floats) -> Floats:
            if (rows := (skew != tried)[:, 0]).any():
                bending = SectionIntegrator(self.fibres, self.aim.angle + skew[rows])
                found[:4, rows], miss[rows] = self._states(bending, solve(bending, rows))
                tried[rows] = skew[rows]
            # A plane that is lost by turning too far sends the search back.
            return np.where(np.isnan(centre), skew - start, miss)

        bound = np.full_like(start, _GREATEST_SKEW)
        _, done = secant(miss_at, -bound, bound, start, self.aim.tolerance)
        return np.where(done, found[:4], np.nan).reshape(4, *guess.shape)

    def keys(self) -> tuple[Floats, Mask]:
        """The states; and rows of whether a bar yields first, the concrete governs, and it would collapse."""
        pinned = pinned_planes(self.straight, self.axial)
        chosen = key_pins(self.fibres, pinned.planes.curvature)
        moments = None if pinned.moments is None else chosen.of(pinned.moments)
        states, miss = self._states(self.straight, Plane(*map(chosen.of, pinned.planes)), moments)
        flags = np.array([chosen.bar_yields_first, chosen.concrete_governs, pinned.collapses])
        if miss is None:
            return states, flags
        cases = np.flatnonzero((np.abs(miss) > self.aim.tolerance).any(axis=1))
        known = np.concatenate([states, miss[None]])
        if len(cases) and not self.softens:
            straight = pinned.solved[cases]
            turned = turn_pins(self.fibres, self.aim, self.axial[cases], straight)
            chosen = key_pins(self.fibres, States(*turned).curvature_in_plane)
            states[:, cases] = chosen.of(turned)
            flags[:2, cases] = chosen.bar_yields_first, chosen.concrete_governs
            cases = cases[(np.isnan(turned[1]) > np.isnan(straight)).any(axis=1)]
        if len(cases):
            searched = self._search_keys(self.axial[cases], pinned.solved[cases], known[:, cases], flags[:, cases])
            states[:, cases], flags[:, cases] = searched
        return states, flags

    def _search_keys(self, forces: Floats, straight: Floats, known: Floats, flags: Mask) -> tuple[Floats, Mask]:
        """As `keys`, from what was found with no skew."""
        axial, solved = np.repeat(forces, 4, axis=0), np.repeat(straight, 4, axis=0)
        own, scanned = np.tile(np.arange(4), len(forces))[:, None], np.full(axial.shape, self.aim.angle)
        flags = np.repeat(flags, 4, axis=1)

        def solve(bending: SectionIntegrator, rows: Mask) -> Plane:
            is_near = np.abs(bending.angle - scanned[rows]).max() <= _NEAR_ANGLE
            turned = pinned_planes(bending, axial[rows], solved[rows] if is_near else None)
            if not is_near:
                scanned[rows] = bending.angle
            chosen = key_pins(self.fibres, turned.planes.curvature)
            solved[rows] = turned.solved
            flags[:, rows] = chosen.bar_yields_first, chosen.concrete_governs, turned.collapses
            return Plane(*(np.take_along_axis(chosen.of(values), own[rows], 1) for values in turned.planes))

        states = self._search(solve, np.zeros((len(forces), 4)), known)
        return states, np.array([flags[0, FIRST_YIELD::4], *flags[1:, ULTIMATE::4]])

    def between(self, ends: Floats, shares: Floats) -> Floats:
        """States at `shares` of the `ends`: no curvature, first yield and the ultimate point."""
        known = ends[:3].copy()
        known[1] *= np.cos(known[2])
        known[2, :, 0] = known[2, :, 1]
        spread = known.reshape(-1, 3).dot(shares).reshape(3, len(self.axial), -1)
        axial, usable = self.axial, ~np.isnan(spread[0, :, :1])
        if not everywhere(usable):
            axial, spread = axial * usable, np.where(usable, spread, np.array([0.0, 1e-7, 0.0])[:, None, None])
        guess, in_plane, skew = spread
        # Each curve's way to its answer is its own, so that it is the same whatever others are traced with it.
        slight = np.abs(ends[2]).max(axis=1, keepdims=True) <= (0.0 if self.softens else _SLIGHT * self.aim.tolerance)
        if np.count_nonzero(slight):
            centre, moments = centre_strains(self.straight, axial, in_plane, guess)
            states, miss = self._states(self.straight, Plane(np.where(usable, centre, np.nan), in_plane), moments)
            if miss is None:
                return states
            left = usable & (~slight | (np.abs(miss) > self.aim.tolerance))
            guess = np.where(slight & ~np.isnan(centre), centre, guess)
        else:
            states, left = np.full((4, *skew.shape), np.nan), usable.repeat(skew.shape[1], axis=1)
        if np.count_nonzero(left):
            states[:, left] = self._turn(axial.take(left.nonzero()[0]), in_plane[left], guess[left], skew[left])
        return states

    def _turn(self, axial: Floats, in_plane: Floats, guess: Floats, skew: Floats) -> Floats:
        """(4, points), for flat arrays of forces and of curvatures in the moment's plane."""
        states = np.full((4, len(axial)), np.nan)
        if not self.softens:
            states = turn_curves(self.fibres, self.aim, axial, in_plane, guess, skew)
        left = np.isnan(states[0])
        if not np.count_nonzero(left):
            return states
        axial, in_plane, guess = axial[left, None], in_plane[left, None], guess[left, None]

        def solve(bending: SectionIntegrator, rows: Mask) -> Plane:
            curvature = in_plane[rows] / np.cos(bending.angle - self.aim.angle)
            centre = centre_strains(bending, axial[rows], curvature, guess[rows])[0]
            guess[rows] = np.where(np.isnan(centre), guess[rows], centre)
            return Plane(centre, curvature)

        states[:, left] = self._search(solve, skew[left])
        return states

    def unbent(self) -> Floats:
        states = np.zeros((4, *self.axial.shape))
        states[0] = centre = self.fibres.uniform_strain(self.axial)
        if self.fibres.is_eccentric:
            mx, my = self.fibres.uniform_moments(centre)
            moment = mx * np.cos(self.aim.angle) + my * np.sin(self.aim.angle)
            states[3] = np.where(np.abs(moment) < 1e-6 * self.aim.least_moment, 0.0, moment)
        return states


def trace(fibres: Fibres, axial: Floats, angle: float, points: int, tolerance: float) -> Traces:
    """Curves of `points` points each, closest together where they bend most.

    Args:
        axial: Forces within the section's range, N.
        angle: Of the moment, radians.
        tolerance: By how many radians the moment may miss that angle.
    """
    tracer = _Tracer(fibres, axial, angle, tolerance)
    keys, (bar_yields_first, concrete_governs, collapses) = tracer.keys()
    start, (elastic, shares) = tracer.unbent(), _spacing(points)
    inner = tracer.between(np.concatenate([start, keys[..., :2]], axis=2), shares)
    cut = elastic - 1
    curve = np.concatenate([start, inner[..., :cut], keys[..., :1], inner[..., cut:], keys[..., 1:2]], axis=2)
    return Traces(
        States(*keys), States(*curve), elastic, bar_yields_first, concrete_governs, collapses & concrete_governs
    )
