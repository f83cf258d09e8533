"""The piece of its law on which each node of a section lies. This is every analysis's inner loop."""

import threading
from collections.abc import Sequence

import numpy as np

from sections.arrays import Floats
from sections.materials.piecewise_laws import BarTable, EvenTable

Laws = Sequence[tuple[EvenTable | BarTable, slice]]  # each with the nodes that follow it

_BLOCK = 12_000  # nodes times planes, few enough to stay in the processor's cache


class _Scratch(threading.local):
    """Working memory, kept: the system takes back fresh arrays, and faulting them in costs more than the sums."""

    memory = np.empty(0)


_SCRATCH = _Scratch()


def block_size(nodes: int) -> int:
    """How many planes to take at a time."""
    return max(_BLOCK // nodes, 16)


def pieces_at(laws: Laws, place: Floats) -> Floats:
    """(nodes, planes, 4), for places as each law's `find` takes them. The result lasts only until the next call."""
    size = 4 * place.size
    if _SCRATCH.memory.size < size:
        _SCRATCH.memory = np.empty(size)
    pieces = _SCRATCH.memory[:size].reshape(*place.shape, 4)
    for law, nodes in laws:
        law.find(place[nodes], pieces[nodes])
    return pieces
