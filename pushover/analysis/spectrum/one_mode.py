"""Where a method of one mode misses what all the modes find, and how it is mended."""

from collections.abc import Callable

import numpy as np

from pushover.analysis.spectrum.results import MOMENT, SHEAR, HazardLevelResult, Response, RowResponse
from sections.arrays import Floats
from sections.copies import replace

_SHORTFALL = 0.05  # of the multimode sway, past which `auto` gives up the single mode
_SHEAR_SHORTFALL = 0.2  # of its base shear, to which a tall pier's own mode adds much, and little to its sway
_REAL_PART = 0.02
_ASTRAY = 1.5  # times the multimode sway
_MATTERS = 0.2  # of the bent's greatest sway under either direction of shaking


def falls_short(one: HazardLevelResult, every: HazardLevelResult) -> bool:
    """Along the ground motion, or along the bent's other axis where skew gives that a real part of the sway."""
    for single, multiple in zip(one.responses, every.responses, strict=True):
        for way, response in multiple.items():
            counts = response.sway >= _REAL_PART * response.sway.max()
            if (single[way].sway < (1 - _SHORTFALL) * response.sway)[counts].any():
                return True
    return False


def goes_astray(one: HazardLevelResult, every: HazardLevelResult) -> bool:
    """On a skew, one shape can put the stiff direction's strong shaking on the soft direction."""
    for single, multiple in zip(one.responses, every.responses, strict=True):
        sways = {way: response.sway.max(initial=0.0) for way, response in multiple.items()}
        slack = _MATTERS * max(sways.values(), default=0.0)
        if any(single[way].sway.max(initial=0.0) > _ASTRAY * sway + slack for way, sway in sways.items()):
            return True
    return False


def _each(
    one: HazardLevelResult, every: HazardLevelResult, mend: Callable[[Response, Response], Response]
) -> HazardLevelResult:
    both = zip(one.responses, every.responses, strict=True)
    return replace(one, responses=tuple({way: mend(own[way], full[way]) for way in own} for own, full in both))


def _misses(found: Floats, whole: Floats, share: float) -> bool:
    """Whether by over that share, in any component that is a real part of the whole."""
    return bool((found < (1 - share) * whole)[whole > _REAL_PART * whole.max()].any())


def _with_own_inertia(single: Response, multiple: Response) -> Response:
    found, whole = (own.forces[:, 0, SHEAR:MOMENT].sum(axis=0) for own in (single, multiple))
    if not _misses(found, whole, _SHEAR_SHORTFALL):
        return single
    parts = {part: np.maximum(forces, multiple.parts[part]) for part, forces in single.parts.items()}
    return replace(single, forces=np.maximum(single.forces, multiple.forces), parts=parts)


def _greater(single: RowResponse, multiple: RowResponse) -> RowResponse:
    return single._replace(
        force=np.maximum(single.force, multiple.force),
        slip=single.slip._replace(size=np.maximum(single.slip.size, multiple.slip.size)),
        correlations=(*single.correlations, *multiple.correlations),
    )


def _with_reaction(single: Response, multiple: Response) -> Response:
    found, whole = single.reaction, multiple.reaction
    if not _misses(found, whole, _SHORTFALL):
        return single
    return replace(single, reaction=np.maximum(found, whole), rows=tuple(map(_greater, single.rows, multiple.rows)))


def with_missed_forces(one: HazardLevelResult, every: HazardLevelResult) -> HazardLevelResult:
    """With the forces of all the modes, where one misses much of a bent's base shear or of a support's reaction."""
    return _each(one, every, lambda single, multiple: _with_reaction(_with_own_inertia(single, multiple), multiple))


def with_bending(one: HazardLevelResult, every: HazardLevelResult) -> HazardLevelResult:
    """A pier bends between its ends in modes of its own, which a method of one mode never finds."""
    if not any(response.bending for own in every.responses for response in own.values()):
        return one
    return _each(one, every, lambda single, multiple: replace(single, bending=multiple.bending))
