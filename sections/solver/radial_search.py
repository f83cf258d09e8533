"""Newton's method for where rays meet the ultimate surface. It is quick, and says which rays it could not settle."""

from functools import lru_cache

import numpy as np

from sections.arrays import Floats, Mask
from sections.solver.ultimate import Ultimate

_TOLERANCE = 1e-11
_NUDGE = 1e-7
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
        ahead = ray @ forces.T - (origin * ray).sum(axis=1, keepdims=True)
        squared = forces**2 @ np.ones(3) - 2 * origin @ forces.T + (origin**2).sum(axis=1, keepdims=True)
        nearest[first : first + _RAYS_AT_ONCE] = (ahead / np.sqrt(np.maximum(squared, 1e-18))).argmax(axis=1)
    return _ANGLES.take(nearest), _PROFILES.take(nearest)


def shoot(ultimate: Ultimate, origins: Floats, steps: Floats) -> tuple[Floats, Floats, Mask]:
    """The axis angle and profile met by each ray, a row of N, Mx and My from its own origin; and which were found."""
    origins, rays = origins / ultimate.scale, steps / ultimate.scale
    rays = rays / np.linalg.norm(rays, axis=1, keepdims=True)
    normals = np.linalg.svd(rays[:, None, :])[2][:, 1:]
    axis_angle, profile = _starts(ultimate, origins, rays)
    found, rows = np.zeros(len(rays), dtype=bool), np.arange(len(rays))
    for _ in range(_STEPS if len(rays) else 0):
        here, at = axis_angle[rows], profile[rows]
        tried = ultimate.forces(np.concatenate([here, here + _NUDGE, here]), np.concatenate([at, at, at + _NUDGE]))
        reached = (tried / ultimate.scale).reshape(3, -1, 3) - origins[rows]
        miss, turned, raised = np.einsum("rij,krj->kir", normals[rows], reached)
        ahead = (reached[0] * rays[rows]).sum(axis=1)
        found[rows] = settled = np.abs(miss).max(axis=0) < _TOLERANCE * ahead
        if settled.all():
            break
        (a, c), (b, d) = (turned - miss) / _NUDGE, (raised - miss) / _NUDGE
        determinant = a * d - b * c
        going = ~settled & (np.abs(determinant) > 1e-14)
        turn, rise = np.array([b * miss[1] - d * miss[0], c * miss[0] - a * miss[1]])[:, going] / determinant[going]
        damping = np.maximum(1, np.maximum(np.abs(turn) / 0.25, np.abs(rise) / np.minimum(0.5 * at[going], 0.08)))
        rows = rows[going]
        axis_angle[rows] += turn / damping
        profile[rows] = np.minimum(profile[rows] + rise / damping, 0.99)
        if not len(rows):
            break
    return axis_angle, profile, found
