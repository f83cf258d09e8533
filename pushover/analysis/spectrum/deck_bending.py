"""The deck's moments in plan under each unit force, from the movements that are read at its nodes in any case."""

from collections.abc import Mapping

import numpy as np

from pushover.structure.axes import RZ, X
from pushover.structure.deck import DeckStructure
from pushover.structure.parts import Node
from sections.arrays import Floats


def moments_in_plan(deck: DeckStructure, displacements: Mapping[Node, Floats]) -> Floats:
    """At each node of each span, (stations, forces). By slope-deflection, which is exact with loads at the nodes."""
    found = []
    for span in deck.structure.members:
        moved = np.array([displacements[node] for node in span.nodes])
        step, slopes = span.length / (len(span.nodes) - 1), -moved[..., RZ - 1]
        chords = np.diff(moved[..., X - 1], axis=0) / step
        starts = 6 * chords - 4 * slopes[:-1] - 2 * slopes[1:]
        end = 4 * slopes[-1:] + 2 * slopes[-2:-1] - 6 * chords[-1:]
        # At a pin, the node turns with the span behind it.
        found += [deck.rigidity.about_z / step * own for own in (starts[span.pinned_start :], end)]
    return np.concatenate(found)
