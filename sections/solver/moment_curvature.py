"""Whole M-φ curves for many axial forces at once, with the neutral axis turned until the moment points as asked."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from sections.arrays import Floats, Mask, everywhere
from sections.solver.equilibrium import PinnedPlanes, Plane, centre_strains, key_pins, pinned_planes
from sections.solver.fibres import Fibres
from sections.solver.resultants import SectionIntegrator
from sections.solver.roots import secant
from sections.solver.skew import Aim, turn_curves, turn_pins

FIRST_YIELD, ULTIMATE, CONCRETE_LIMIT, STEEL_LIMIT = range(4)

_GREATEST_SKEW = np.radians(89.9)
_NEAR_ANGLE = 0.05  # radians, within which the key points need not be searched for afresh

_Solve = Callable[[SectionIntegrator, Mask], Plane]


@dataclass(frozen=True, eq=False)
class States:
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

    def _states(self, bending: SectionIntegrator, plane: Plane) -> tuple[Floats, Floats | None]:
        """The states, and by about how many radians each moment misses its direction; None where none can."""
        states, exists = np.zeros((4, *plane.centre.shape)), plane.centre == plane.centre
        states[0], states[1] = plane
        if not everywhere(exists):
            plane = Plane(np.where(exists, plane.centre, 0.0), np.where(exists, plane.curvature, 1e-6))
        forces, miss = bending.forces(*plane), None
        if bending is self.straight and bending.is_symmetric:
            states[3] = forces[1]
        else:
            states[2] = skew = bending.angle - self.aim.angle
            states[3], _, miss = self.aim.resolve(forces, skew)
            miss *= exists
        np.putmask(states[3], ~exists, np.nan)
        return states, miss

    def _hits(self, miss: Floats | None) -> bool:
        return miss is None or everywhere(np.abs(miss) <= self.aim.tolerance)

    def _search(self, solve: _Solve, guess: Floats) -> Floats:
        """Turn each point's neutral axis on its own until it settles, which is slow but sure.

        `solve` sees the points as one column, and is told which rows of it are wanted.
        """
        start = guess.reshape(-1, 1)
        found = np.full((5, *start.shape), np.nan)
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

    def keys(self) -> tuple[Floats, Mask, Mask, Mask]:
        """The states, whether a bar yields first, whether the concrete governs, and whether it would collapse."""
        pinned = pinned_planes(self.straight, self.axial)
        chosen = key_pins(self.fibres, pinned.planes.curvature)
        states, miss = self._states(self.straight, Plane(*map(chosen.of, pinned.planes)))
        if not self._hits(miss):
            turned = None if self.softens else turn_pins(self.fibres, self.aim, self.axial, pinned.solved)
            if turned is None:
                return self._search_keys(pinned)
            chosen = key_pins(self.fibres, States(*turned).curvature_in_plane)
            states = np.array([chosen.of(values) for values in turned])
        return states, chosen.bar_yields_first, chosen.concrete_governs, pinned.collapses

    def _search_keys(self, straight: PinnedPlanes) -> tuple[Floats, Mask, Mask, Mask]:
        axial, solved = np.repeat(self.axial, 4, axis=0), np.repeat(straight.solved, 4, axis=0)
        own, scanned = np.tile(np.arange(4), len(self.axial))[:, None], np.full(axial.shape, self.aim.angle)
        flags = np.zeros((3, len(axial)), dtype=bool)

        def solve(bending: SectionIntegrator, rows: Mask) -> Plane:
            is_near = np.abs(bending.angle - scanned[rows]).max() <= _NEAR_ANGLE
            turned = pinned_planes(bending, axial[rows], solved[rows] if is_near else None)
            if not is_near:
                scanned[rows] = bending.angle
            chosen = key_pins(self.fibres, turned.planes.curvature)
            solved[rows] = turned.solved
            flags[:, rows] = chosen.bar_yields_first, chosen.concrete_governs, turned.collapses
            return Plane(*(np.take_along_axis(chosen.of(values), own[rows], 1) for values in turned.planes))

        states = self._search(solve, np.zeros((len(self.axial), 4)))
        return states, flags[0, FIRST_YIELD::4], flags[1, ULTIMATE::4], flags[2, ULTIMATE::4]

    def between(self, ends: Floats, shares: Floats) -> Floats:
        """States at `shares` of the `ends`: no curvature, first yield and the ultimate point."""
        known = ends[:3].copy()
        known[1] *= np.cos(known[2])
        known[2, :, 0] = known[2, :, 1]
        spread = known.reshape(-1, 3).dot(shares).reshape(3, len(self.axial), -1)
        axial, usable = self.axial, spread[0, :, :1] == spread[0, :, :1]
        if not everywhere(usable):
            axial, spread = axial * usable, np.where(usable, spread, np.array([0.0, 1e-7, 0.0])[:, None, None])
        guess, in_plane, skew = spread
        if not np.count_nonzero(skew):
            centre = centre_strains(self.straight, axial, in_plane, guess)
            states, miss = self._states(self.straight, Plane(np.where(usable, centre, np.nan), in_plane))
            if self._hits(miss):
                return states
            guess = np.where(np.isnan(centre), guess, centre)
        if not self.softens:
            turned = turn_curves(self.fibres, self.aim, axial, in_plane, np.where(usable, guess, np.nan), skew)
            if turned is not None:
                return turned
        axial, in_plane, guess, wanted = (
            np.broadcast_to(values, skew.shape).reshape(-1, 1).copy() for values in (axial, in_plane, guess, usable)
        )

        def solve(bending: SectionIntegrator, rows: Mask) -> Plane:
            curvature = in_plane[rows] / np.cos(bending.angle - self.aim.angle)
            centre = centre_strains(bending, axial[rows], curvature, guess[rows])
            guess[rows] = np.where(np.isnan(centre), guess[rows], centre)
            return Plane(np.where(wanted[rows], centre, np.nan), curvature)

        return self._search(solve, skew)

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
    keys, bar_yields_first, concrete_governs, collapses = tracer.keys()
    start, (elastic, shares) = tracer.unbent(), _spacing(points)
    inner = tracer.between(np.concatenate([start, keys[..., :2]], axis=2), shares)
    cut = elastic - 1
    curve = np.concatenate([start, inner[..., :cut], keys[..., :1], inner[..., cut:], keys[..., 1:2]], axis=2)
    return Traces(
        States(*keys), States(*curve), elastic, bar_yields_first, concrete_governs, collapses & concrete_governs
    )
