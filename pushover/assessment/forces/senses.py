"""The signs that a push lends to elastic forces, which an analysis gives as sizes only."""

import numpy as np

from sections.arrays import Floats

_SLIGHT = 0.05  # of the greatest change; a lesser one may be round-off or P-Δ, and says nothing of the earthquake's


def senses_of(changes: Floats) -> Floats:
    """+1 or −1 for each of a push's changes in one kind of force; 0 where the earthquake's may have either sign."""
    sizes = np.abs(changes)
    return np.asarray(np.sign(changes) * (sizes > _SLIGHT * sizes.max()))


def either(sense: float) -> tuple[float, ...]:
    return (sense,) if sense else (1.0, -1.0)
