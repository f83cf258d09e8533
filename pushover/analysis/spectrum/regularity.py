"""Whether the code calls a bridge regular, and so allows an analysis with one mode."""

from collections.abc import Sequence

import numpy as np

from codes.base.facts import LayoutFacts, PierLayout
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.spectrum.model import GravityState, lone_influence, resists_alone
from pushover.core.names import DIRECTION_NAMES
from pushover.model.directions import DIRECTIONS
from sections.text import Text


def bent_stiffness(standing: GravityState, context: AnalysisContext) -> tuple[float | None, float | None]:
    """At the deck, with cracked columns and the bearings in series; None where the bent holds nothing."""
    if not any(resists_alone(standing)):
        return None, None
    model = lone_influence(standing, context)(True)
    # The deck's node comes first, with a force for each direction in which it is free.
    flexibilities = iter(model.flexibility.displace(np.eye(len(model.mass))).diagonal().tolist())
    across, along = (1 / next(flexibilities) if stands else None for stands in resists_alone(standing))
    return across, along


def irregularities(
    bents: Sequence[GravityState], stiffnesses: Sequence[tuple[float | None, float | None]], context: AnalysisContext
) -> tuple[Text, ...]:
    decks = context.bridge.decks if context.bridge else ()
    if len(decks) > 1:
        return (Text("it has {count} units").fill(count=len(decks)),)
    restraining = {
        DIRECTION_NAMES[way]: [own for pair in stiffnesses if (own := pair[axis])]
        for axis, way in enumerate(DIRECTIONS)
    }
    piers = (
        PierLayout(
            one.bent.name,
            any(row.type == "sliding" for row in one.bent.rows),
            tuple((s, loaded.column.height, loaded.axial) for loaded in one.columns for s in loaded.column.sections),
        )
        for one in bents
    )
    layout = LayoutFacts(spans=decks[0].spans if decks else (), stiffnesses=restraining, piers=tuple(piers))
    return tuple(dict.fromkeys(context.code.irregularities(layout)))
