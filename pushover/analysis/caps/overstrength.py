"""The forces in any cap under dead load, with its columns' hinges at overstrength.

Two states are enveloped. In the mechanism itself each column's top moment is its overstrength moment and no more. The
Chinese codes instead add that moment to the elastic frame's dead-load moment, which can give more.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from codes.base.units import fixed
from pushover.analysis.caps.reactions import column_reactions, with_reactions
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.gravity import AnalysisContext, LoadedColumn, cracked_properties, load_columns, solve_gravity
from pushover.model.bent import Bent
from pushover.model.cap import CapPiece
from pushover.model.caps.statics import SAME_PLACE, Loading, Point, cuts
from pushover.structure.bent import cap_dead_load
from pushover.structure.centreline import CapSupport, CentrelineBent, build_centreline_bent
from pushover.structure.parts import Rigidity
from pushover.structure.rigidity import RIGID

_RELEASED = 1e-9
_DIVISIONS = 20  # of a clear span
_NOISE = 1e-6  # of the greatest force


class CapDemand(NamedTuple):
    """The greatest forces at one position, all as magnitudes."""

    x: float
    sagging: float
    hogging: float
    shear: float


@dataclass(frozen=True)
class OverstrengthForces:
    """N and mm; `along` covers the cap outside the columns' faces."""

    along: tuple[CapDemand, ...]

    @property
    def sagging(self) -> float:
        return max(demand.sagging for demand in self.along)

    @property
    def hogging(self) -> float:
        return max(demand.hogging for demand in self.along)

    @property
    def shear(self) -> float:
        return max(demand.shear for demand in self.along)

    def to_dict(self) -> dict[str, Any]:
        return {
            "sagging_kNm": fixed(self.sagging, "moment"),
            "hogging_kNm": fixed(self.hogging, "moment"),
            "shear_kN": fixed(self.shear, "force"),
        }


def _sway(bent: Bent, mechanism: DesignForces) -> Loading:
    """The hinges' moments at the cap's axis, and the couple of a lateral force that acts above that axis."""
    rows = zip(bent.members, mechanism.top_moment, mechanism.top_shear or mechanism.shear, strict=True)
    points = [
        Point(column.x, couple=mechanism.sense * (moment + shear * bent.cap_half_depth))
        for column, moment, shear in rows
    ]
    couple = mechanism.sense * sum(mechanism.shear) * (mechanism.load_height - bent.cap_half_depth)
    if bent.is_monolithic and bent.columns == 1:  # the deck's torsion takes a lone column's moment
        couple = -points[0].couple
    places = bent.girders if len(set(bent.girders)) > 1 else [column.x for column in bent.members]
    middle = sum(places) / len(places)
    if spread := sum((x - middle) ** 2 for x in places):
        points += [Point(x, couple * (x - middle) / spread) for x in places]
    return Loading(tuple(points))


def _on_props(bent: Bent, columns: Sequence[LoadedColumn], context: AnalysisContext) -> CentrelineBent:
    """The cap on columns that have hinged, and so give it vertical support only."""
    first = bent.members[0].top_section
    supports = []
    for column, loaded in zip(bent.members, columns, strict=True):
        modulus, outline = column.section.concrete.Ec, column.section.outline
        flexibility = column.height / (modulus * outline.area) + loaded.vertical_flexibility(bent)
        released = _RELEASED * modulus * outline.iy
        supports.append(
            CapSupport(column.x, column.height, Rigidity(column.height / flexibility, released, released, released))
        )
    if bent.cap is None:
        left, right = bent.tips
        inertia = RIGID * first.outline.area / bent.members[0].height * (right - left) ** 3
        pieces: Sequence[CapPiece] = [CapPiece(left, right, first.outline.area, inertia)]
        modulus = first.concrete.Ec
    else:
        factor = bent.cap.stiffness_factor or context.code.cap_stiffness_factor
        pieces, modulus = bent.cap_pieces, factor * (bent.cap.concrete or first.concrete).Ec
    return build_centreline_bent(pieces, modulus, modulus * pieces[0].inertia, supports, braced=True)


def _positions(bent: Bent, also: Sequence[float]) -> list[float]:
    faces = [column.faces for column in bent.members]
    places = [*(face for pair in faces for face in pair), *bent.girders, *also]
    for (_, start), (end, _) in pairwise(faces):
        places += [start + (end - start) * step / _DIVISIONS for step in range(1, _DIVISIONS)]
    for left, right in faces:
        places = [x for x in places if not left + SAME_PLACE < x < right - SAME_PLACE]
    return sorted(set(places))


def overstrength_forces(
    bent: Bent,
    mechanisms: Sequence[DesignForces],
    context: AnalysisContext,
    also: Sequence[float] = (),
    columns: Sequence[LoadedColumn] = (),
) -> OverstrengthForces:
    """The envelope over the transverse `mechanisms`, at the faces, the girders, along the spans and at `also`.

    The bent's `columns` under dead load spare finding them again.
    """
    if bent.cap and bent.cap.girders and not bent.girders:
        bent, columns = replace(bent, girders=bent.cap.girders), ()
    dead = cap_dead_load(bent, context.analysis.acting_weight)
    if not columns or bent.foundation.pile:  # the demand may have softened the soil of those given
        columns = load_columns(bent, context)
    propped, *sways = with_reactions(
        _on_props(bent, columns, context), [dead, *(_sway(bent, own) for own in mechanisms)]
    )
    bases = [propped]
    if bent.columns > 1:
        built, responses = solve_gravity(cracked_properties(bent, columns, context))
        bases.append(dead + column_reactions(built.cap, built.columns, responses))
    states = [base + sway for base in bases for sway in sways or [Loading()]]
    places = _positions(bent, also)
    moments, shears = cuts(states, places)
    sizes = np.abs(moments)
    moments = np.where(sizes > _NOISE * sizes.max(), moments, 0.0)
    sagging, hogging = moments.max(axis=(0, 1), initial=0.0), np.abs(moments.min(axis=(0, 1), initial=0.0))
    greatest = sagging.tolist(), hogging.tolist(), np.abs(shears).max(axis=(0, 1)).tolist()
    return OverstrengthForces(tuple(map(CapDemand, places, *greatest)))
