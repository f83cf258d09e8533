"""Planes of strain that carry a given axial force, for strain gradients of known direction.

Axial forces are columns, one row a case. A plane that does not exist is NaN.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sections.arrays import Floats, Mask
from sections.materials.piecewise_laws import CORE_OVERRUN
from sections.solver.fibres import Fibres
from sections.solver.resultants import SectionIntegrator
from sections.solver.roots import newton

_FORCE_TOLERANCE = 2e-7  # of the squash load
_GREATEST_TENSILE_STRAIN = 0.5
_NEAR = 1.5  # how far a curvature may lie from that at a nearby angle
_SCAN = np.linspace(0, 1, 96)
_MANY = 50  # planes, among which it pays to leave out those that have settled
_ROUGH_TRIALS = 2  # from a first guess, the third is nearly always the first to settle
_NEVER = 1e30  # a curvature

# Planes about a pin, close enough to bracket the one that carries a given force. About a bar in tension, the strain at
# the core's top is a part of the bar's own, rising to zero, and then a part of eps_cu.
_OF_BAR = np.concatenate([1 - np.array([1e-5, 0.25, 0.5, 0.75, 1.0]), np.zeros(15)])
_OF_CRUSHING = np.concatenate(
    [np.zeros(5), [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9], np.linspace(1, CORE_OVERRUN, 6)]
)
_BOTH_ENDS = np.arange(2)[:, None, None]
_SPREADS = np.geomspace(2e-4, _GREATEST_TENSILE_STRAIN, len(_OF_BAR))


class Plane(NamedTuple):
    centre: Floats
    curvature: Floats


@dataclass(frozen=True)
class KeyPins:
    """Which pin gives each of first yield, the ultimate point, the concrete's limit and the steel's limit."""

    index: NDArray[np.intp]
    bar_yields_first: Mask
    concrete_governs: Mask

    def of(self, values: Floats) -> Floats:
        """Those four columns, out of one for each pin."""
        return values.reshape(*values.shape[:-2], -1).take(self.index, axis=-1)


@dataclass(frozen=True)
class PinnedPlanes:
    """A column for each of the section's pins. From `solved`, a solution at a nearby angle can start.

    `planes` differs from it where the section gives way before a pin is reached; it then `collapses`.
    """

    planes: Plane
    solved: Floats
    collapses: Mask
    moments: Floats | None = None


def force_tolerance(fibres: Fibres) -> float:
    return _FORCE_TOLERANCE * fibres.squash


def _bold(bending: SectionIntegrator) -> int:
    return _ROUGH_TRIALS if bending.is_single else 0


def _for_trial(bending: SectionIntegrator, earlier: int) -> Callable[[Floats, Floats], Floats]:
    """The moments are taken with the force in any trial that may well be the last."""
    return bending.forces if bending.is_single and earlier >= _ROUGH_TRIALS else bending.axial


def _moments(total: Floats) -> Floats | None:
    return total[3:] if len(total) > 3 else None


def _scan(bending: SectionIntegrator) -> Floats:
    """Curvatures about each pin, the axial force at each, and its rate of change: (3, angles, pins, steps)."""
    strain, depth = bending.fibres.pins.strain[:, None], bending.pin_depths[..., None]
    height = bending.height[..., None]
    far_strain = strain * _OF_BAR + bending.fibres.core.concrete.eps_cu * _OF_CRUSHING
    lever = np.maximum(bending.core_top[..., None] - depth, 0.02 * height)
    grid = np.where(strain > 0, _SPREADS / height, (far_strain - strain) / lever)
    total = bending.axial((strain - grid * depth).reshape(len(grid), -1), grid.reshape(len(grid), -1))
    scan = total.reshape(3, *grid.shape)
    return np.array([grid, scan[0], scan[2] - scan[1] * depth])


_kept_scan = lru_cache(maxsize=64)(_scan)


def _bracket_pins(bending: SectionIntegrator, axial: Floats, sense: Floats) -> tuple[Floats, Floats, Floats, Mask]:
    """Curvatures either side of each pin's, a guess between them, and whether there is one."""
    scan = (_kept_scan if bending.is_single else _scan)(bending)
    is_short = (scan[1] - axial[..., None]) * sense[:, None] < 0
    step = (is_short[..., :-1] > is_short[..., 1:]).argmax(axis=-1)
    step += np.arange(0, scan[0].size, scan.shape[-1]).reshape(scan.shape[1:-1])
    ends = scan.reshape(3, -1).take(step + _BOTH_ENDS, axis=1)
    below, above, excess = ends[0, 0], ends[0, 1], (ends[1] - axial) * sense
    found = (excess[0] < 0) & (excess[1] >= 0)
    width, rise = above - below, np.maximum(excess[1] - excess[0], 1e-30)
    part = excess[0] * found / -rise
    # The curvature as a cubic in the force, whose end slopes are kept where it cannot leave the bracket.
    bends = rise / np.maximum(ends[2] * (sense * width), rise / 3) - 1.0
    rest = 1.0 - part
    return below, above, below + width * part * (1.0 + rest * (rest * bends[0] - part * bends[1])), found


def _at_pins(bending: SectionIntegrator, axial: Floats, near: Floats | None = None) -> tuple[Plane, Floats | None]:
    """In a column for each pin, the plane at which bending first reaches it; and moments, if they came on the way."""
    depth, strain = bending.pin_depths, bending.fibres.pins.strain
    # About a bar in tension the force rises with the curvature; about a crushing edge it falls.
    sense = -bending.fibres.pins.sign
    if near is None:
        below, above, guess, found = _bracket_pins(bending, axial, sense)
    else:
        found = ~np.isnan(near)
        guess = np.where(found, near, 1e-6)
        below, above = guess / _NEAR, guess * _NEAR
    counted, trials = sense * found, list[Floats]()

    def equation(curvature: Floats) -> tuple[Floats, Floats]:
        total = _for_trial(bending, len(trials))(strain - curvature * depth, curvature)
        trials.append(total)
        return (total[0] - axial) * counted, (total[2] - total[1] * depth) * sense

    tolerance = force_tolerance(bending.fibres)
    curvature, done = newton(equation, below, above, guess, tolerance, 100 if near is None else 8, _bold(bending))
    if near is not None and not done.all():
        return _at_pins(bending, axial)
    curvature = np.where(found & done, curvature, np.nan)
    return Plane(strain - curvature * depth, curvature), _moments(trials[-1])


def _choose(condition: Mask, chosen: Plane, other: Plane) -> Plane:
    return Plane(
        np.where(condition, chosen.centre, other.centre), np.where(condition, chosen.curvature, other.curvature)
    )


def pinned_planes(bending: SectionIntegrator, axial: Floats, near: Floats | None = None) -> PinnedPlanes:
    """Yield and the limits, each solved for by pinning its strain. `near` is `solved` at almost this angle."""
    pins, softens = bending.fibres.pins, bending.fibres.softens(axial)
    solved, moments = _at_pins(bending, axial, None if softens else near)
    if not softens:
        return PinnedPlanes(solved, solved.curvature, np.zeros(len(axial), dtype=bool), moments)
    first = key_pins(bending.fibres, solved.curvature).index[:, 2:3]
    concrete, collapses = _limit_with_softening(bending, axial, Plane(*(values.take(first) for values in solved)))
    concrete, moment_lost = _limit_by_lost_moment(bending, axial, concrete)
    planes = np.array(solved)
    planes[:, ~_is_stable(bending, Plane(*planes[..., pins.cover]))[:, 0], pins.cover] = np.nan
    planes[..., pins.crushing] = concrete
    return PinnedPlanes(Plane(*planes), solved.curvature, (collapses | moment_lost)[:, 0])


@lru_cache(maxsize=32)
def _barred(crushing: int, breaking: int, count: int) -> Floats:
    """A row for each key point, infinite at the pins that cannot give it. A limit that comes first is yield too."""
    barred = np.full((4, count), np.inf)
    barred[0] = barred[1, crushing:] = barred[2, crushing:breaking] = barred[3, breaking:] = 0.0
    return barred


def key_pins(fibres: Fibres, curvature: Floats) -> KeyPins:
    """The earliest of each kind, from the curvature at every pin."""
    barred = _barred(fibres.pins.crushing.start, fibres.pins.breaking.start, curvature.shape[1])
    first = (np.fmin(curvature, _NEVER)[:, None] + barred).argmin(axis=-1)
    index = first + np.arange(0, curvature.size, curvature.shape[1])[:, None]
    exists = curvature.take(index) < _NEVER
    return KeyPins(
        index,
        exists[:, 0] & (first[:, 0] < fibres.pins.yielding.stop),
        exists[:, 1] & (first[:, 1] < fibres.pins.crushing.stop),
    )


def _is_stable(bending: SectionIntegrator, plane: Plane) -> Mask:
    """Whether more strain would carry more force, as it must on the path that a loaded section follows."""
    exists = ~np.isnan(plane.curvature)
    slope = bending.axial(np.where(exists, plane.centre, 0.0), np.where(exists, plane.curvature, 1e-6))[1]
    return np.asarray(exists & (slope > 0))


def _limit_with_softening(bending: SectionIntegrator, axial: Floats, crushing: Plane) -> tuple[Plane, Mask]:
    """A section may shed a heavy load before its core crushes: the last curvature in equilibrium is then the limit."""
    collapses = (axial > bending.fibres.softening_force) & ~_is_stable(bending, crushing)
    if not collapses.any():
        return crushing, collapses
    size = bending.height * np.ones_like(axial)
    stable, unstable = 1e-6 / size, _GREATEST_TENSILE_STRAIN / size
    for _ in range(20):
        trial = np.sqrt(stable * unstable)
        carried = _first_bracket(bending, axial, trial)[2]
        stable, unstable = np.where(carried, trial, stable), np.where(carried, unstable, trial)
    centre = centre_strains(bending, axial, stable, None)[0]
    return _choose(collapses, Plane(centre, np.where(np.isnan(centre), np.nan, stable)), crushing), collapses


def _moment(bending: SectionIntegrator, plane: Plane) -> Floats:
    """The moment's part along the strain gradient; -inf where there is no plane."""
    exists = ~np.isnan(plane.centre)
    moment = bending.forces(np.where(exists, plane.centre, 0.0), np.where(exists, plane.curvature, 1e-6))[3]
    return np.where(exists, moment, -np.inf)


def _limit_by_lost_moment(bending: SectionIntegrator, axial: Floats, limit: Plane) -> tuple[Plane, Mask]:
    """A brittle section may lose all its moment before it reaches a limit: it has then failed at its peak."""
    moment_lost = (axial > bending.fibres.softening_force) & ~np.isnan(limit.centre) & (_moment(bending, limit) <= 0)
    if not moment_lost.any():
        return limit, moment_lost
    low, high = np.zeros(axial.shape), np.where(moment_lost, limit.curvature, 1e-6)
    for _ in range(8):
        trials = low + (high - low) * np.linspace(0, 1, 7)[1:-1]
        centres = centre_strains(bending, axial, trials, None)[0]
        best = _moment(bending, Plane(centres, trials)).argmax(axis=1, keepdims=True)
        peak = Plane(np.take_along_axis(centres, best, 1), np.take_along_axis(trials, best, 1))
        low, high = peak.curvature - (high - low) / 6, peak.curvature + (high - low) / 6
    return _choose(moment_lost, peak, limit), moment_lost


def _centre_bounds(bending: SectionIntegrator, curvature: Floats) -> tuple[Floats, Floats]:
    """Centre strains at which every bar yields in tension, and at which the concrete crushes."""
    pins, stretched = bending.fibres.pins, max(bars.group.steel.eps_y for bars in bending.fibres.bar_sets)
    crushing = reduce(
        np.minimum,
        (
            pins.strain[pin] - curvature * bending.pin_depths[:, pin, None]
            for pin in range(pins.crushing.start, pins.crushing.stop)
        ),
    )
    return -stretched - curvature * bending.top, crushing


def _first_bracket(bending: SectionIntegrator, axial: Floats, curvature: Floats) -> tuple[Floats, Floats, Mask]:
    """Centre strains either side of the least one that carries the force, and whether there is one."""
    least, greatest = _centre_bounds(bending, curvature)
    untouched = -curvature * bending.top  # below this the concrete carries nothing, so there is nothing to scan
    centre = untouched[..., None] + (greatest - untouched)[..., None] * _SCAN
    centre[..., 0] = least
    rows = len(centre)
    force = bending.axial(centre.reshape(rows, -1), np.repeat(curvature, len(_SCAN), axis=1))[0]
    carries = force.reshape(centre.shape) >= axial[..., None]
    step = carries.argmax(axis=-1, keepdims=True).clip(min=1)
    below, above = (np.take_along_axis(centre, index, -1)[..., 0] for index in (step - 1, step))
    return below, above, np.asarray(carries.any(axis=-1))


def centre_strains(
    bending: SectionIntegrator, axial: Floats, curvature: Floats, guess: Floats | None
) -> tuple[Floats, Floats | None]:
    """The least centre strain that carries the force at each curvature, and its moments if they came on the way.

    A `guess` spares the scan for the first of several solutions, which only a softening section needs.
    """
    found = None
    if guess is None or bending.fibres.softens(axial):
        below, above, found = _first_bracket(bending, axial, curvature)
        guess = (below + above) / 2
    else:
        below, above = _centre_bounds(bending, curvature)
    skips = bending.is_single and curvature.size > _MANY
    tried: list[Floats] = []
    total = np.empty(0)

    def equation(centre: Floats) -> tuple[Floats, Floats]:
        nonlocal total
        integrate = _for_trial(bending, len(tried))
        if skips and len(tried) > _ROUGH_TRIALS:
            rows = (centre != tried[-1]).ravel().nonzero()[0][None]
            total.reshape(5, -1)[:, rows] = integrate(centre.take(rows), curvature.take(rows))
        else:
            total = integrate(centre, curvature)
        tried.append(centre)
        return total[0] - axial if found is None else (total[0] - axial) * found, total[1]

    guess = np.minimum(np.maximum(guess, below), above)
    centre, done = newton(equation, below, above, guess, force_tolerance(bending.fibres), bold=_bold(bending))
    return np.where(done if found is None else found & done, centre, np.nan), _moments(total)
