"""When a frame that is pushed along the bridge is no more than a row of cantilevers, whose tops the deck ties."""

from collections.abc import Sequence
from typing import NamedTuple

from pushover.analysis.gravity import AnalysisContext, LoadedColumn, cracked_properties, solve_gravity
from pushover.model.analysis import HingeModel
from pushover.model.bent import Bent

_SMALL_MOMENT = 0.1  # of Mp


class Cantilevers(NamedTuple):
    """The dead load that the cap puts on each column, and the methods to which it does nothing else."""

    loads: tuple[float, ...]
    methods: tuple[HingeModel, ...]


def as_cantilevers(bent: Bent, columns: Sequence[LoadedColumn], context: AnalysisContext) -> Cantilevers | None:
    """None for a lone column, and where the columns' forces across the bridge are read from this push.

    Idealised hinges neither lengthen nor feel a moment across the bridge. Fibres do both, so they keep the cap if they
    decide, if that moment is large, or if three or more unlike columns would prop one another as they lengthen.
    """
    if bent.columns == 1 or not bent.is_plain or columns[0].piling:
        return None
    built, responses = solve_gravity(cracked_properties(bent, columns, context))
    bases, tops = zip(*(responses.end_forces[column][0].tolist() for column in built.columns), strict=True)
    is_upright = all(
        abs(about_z) <= _SMALL_MOMENT * loaded.plastic_moment("transverse") and loaded.column.section.is_symmetric(0)
        for loaded, (*_, about_z) in zip(columns, bases, strict=True)
    )
    lengthen_freely = bent.columns == 2 or len({(column.height, column.section) for column in bent.members}) == 1
    by_fibres = is_upright and lengthen_freely and context.analysis.hinge != "fibre"
    return Cantilevers(tuple(-axial for axial, *_ in tops), ("idealised", "fibre") if by_fibres else ("idealised",))
