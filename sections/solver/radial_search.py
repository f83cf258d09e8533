"""Newton's method for where rays meet the ultimate surface. It is quick, and says which rays it could not settle."""

from functools import lru_cache

import numpy as np

from sections.arrays import Floats, Mask, everywhere
from sections.solver.ultimate import Ultimate

_TOLERANCE = 1e-11
_NUDGE = 1e-7
_NUDGES = _NUDGE * np.eye(3)[1:, :, None]  # none, one to the axis angle, and one to the profile
_IDENTITY = np.eye(3)
_STEPS = 14
_RAYS_AT_ONCE = 200

_TURNS = np.arange(32)
_ANGLES, _PROFILES = np.meshgrid(_TURNS * np.pi / 16, 0.6 * np.linspace(0.06, 1, 16) ** 1.5, indexing="ij")
_IN_FIRST_QUARTER = 8 - abs(_TURNS % 16 - 8)
_MIRRORED = np.copysign(1, np.stack([1 + _ANGLES, np.cos(_ANGLES), np.sin(_ANGLES)], axis=-1))


@lru_cache(maxsize=32)
def _grid(ultimate: Ultimate) -> Floats:
    """The scaled forces at the axis angles and profiles from which to start."""
    if ultimate.section.is_symmetric(0) and ultimate.section.is_symmetric(1):
        quarter = ultimate.forces(_ANGLES[:9].ravel(), _PROFILES[:9].ravel()).reshape(9, -1, 3)
        return np.asarray((quarter[_IN_FIRST_QUARTER] * _MIRRORED).reshape(-1, 3) / ultimate.scale)
    return np.asarray(ultimate.forces(_ANGLES.ravel(), _PROFILES.ravel()) / ultimate.scale)


def _starts(ultimate: Ultimate, origins: Floats, rays: Floats) -> tuple[Floats, Floats]:
    forces, nearest = _grid(ultimate), np.zeros(len(rays), dtype=np.intp)
    for first in range(0, len(rays), _RAYS_AT_ONCE):
        origin, ray = origins[first : first + _RAYS_AT_ONCE], rays[first : first + _RAYS_AT_ONCE]
        ahead, squared = ray @ forces.T, np.vecdot(forces, forces)
        if np.count_nonzero(origin):
            ahead -= np.vecdot(origin, ray)[:, None]
            squared = squared - 2 * origin @ forces.T + np.vecdot(origin, origin)[:, None]
        nearest[first : first + _RAYS_AT_ONCE] = (ahead / np.sqrt(np.maximum(squared, 1e-18))).argmax(axis=1)
    return _ANGLES.take(nearest), _PROFILES.take(nearest)


def _frames(rays: Floats) -> Floats:
    """For each unit ray, rows of itself and of two unit normals, which Householder's reflection gives."""
    mirror = rays.copy()
    mirror[:, 0] += np.copysign(1.0, rays[:, 0])
    frames = _IDENTITY - mirror[:, :, None] * (mirror / np.abs(mirror[:, :1]))[:, None]
    frames[:, 0] = rays
    return np.asarray(frames)


def shoot(ultimate: Ultimate, origins: Floats, steps: Floats) -> tuple[Floats, Floats, Mask]:
    """The axis angle and profile met by each ray, a row of N, Mx and My from its own origin; and which were found."""
    origins, rays = origins / ultimate.scale, steps / ultimate.scale
    rays = rays / np.sqrt(np.vecdot(rays, rays))[:, None]
    frames, unknowns = _frames(rays), np.array(_starts(ultimate, origins, rays))
    found, rows = np.zeros(len(rays), dtype=bool), np.arange(len(rays))
    for _ in range(_STEPS if len(rays) else 0):
        here = unknowns.take(rows, axis=1)
        tried = ultimate.forces(*(here[:, None] + _NUDGES).reshape(2, -1))
        reached = (tried / ultimate.scale).reshape(3, -1, 3) - origins.take(rows, axis=0)
        seen = (frames.take(rows, axis=0) @ reached.transpose(1, 2, 0)).T
        ahead, miss = seen[0, 0], seen[0, 1:]
        found[rows] = settled = np.maximum(*np.abs(miss)) < _TOLERANCE * ahead
        if everywhere(settled):
            break
        (a, c), (b, d) = (seen[1:, 1:] - miss) / _NUDGE
        determinant = a * d - b * c
        (going,) = (~settled & (np.abs(determinant) > 1e-14)).nonzero()
        if not len(going):
            break
        step = np.array([b * miss[1] - d * miss[0], c * miss[0] - a * miss[1]]).take(going, axis=1)
        step /= determinant.take(going)
        here, rows, (turn, rise) = here.take(going, axis=1), rows.take(going), np.abs(step)
        here += step / np.maximum(1.0, np.maximum(turn / 0.25, rise / np.minimum(0.5 * here[1], 0.08)))
        unknowns[0, rows], unknowns[1, rows] = here[0], np.minimum(here[1], 0.99)
    return unknowns[0], unknowns[1], found
