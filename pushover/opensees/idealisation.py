"""How a structure is to be modelled in one analysis."""

from functools import lru_cache
from typing import Literal, NamedTuple

from pushover.model.analysis import HingeModel
from pushover.structure.axes import Vector, is_parallel
from pushover.structure.parts import Member, Rigidity, Segment

_P_DELTA_ROLES = ("column", "offset", "shaft")


class Idealisation(NamedTuple):
    """Elastic with ``gross`` or ``cracked`` members; or cracked between ``idealised`` or ``fibre`` hinges.

    Attributes:
        p_delta: Acts on columns, their rigid offsets, and piles in soil.
        bending_axis: In a plane analysis, the global axis about which hinges turn. None couples their two moments.
        safety_factor: Divides the hinges' plastic curvature at failure.
        refine: Multiplies the fibres.
        cyclic: Whether hinges and nonlinear links unload and reload by their own laws, as in a time history.
        mirrored: Whether no section bends out of the plane of the analysis unless a load or a member leaves it.
    """

    kind: Literal["gross", "cracked"] | HingeModel
    p_delta: bool = False
    bending_axis: Vector | None = None
    safety_factor: float = 1.0
    refine: int = 1
    cyclic: bool = False
    mirrored: bool = False

    @property
    def has_hinges(self) -> bool:
        return self.kind not in ("gross", "cracked")

    def rigidity(self, segment: Segment) -> Rigidity:
        return segment.rigidity if self.kind == "gross" else segment.cracked or segment.rigidity

    def has_p_delta(self, member: Member) -> bool:
        return self.p_delta and member.role in _P_DELTA_ROLES

    def plane(self, member: Member) -> int | None:
        """0 or 1 where only the section's Mx or only its My yields the member's hinges, else None."""
        if member.role == "beam":
            return 0  # a tie beam bends in its bent's plane only
        if self.bending_axis is None:
            return None
        return _plane(member.axes, self.bending_axis)


@lru_cache(maxsize=64)
def _plane(axes: tuple[Vector, Vector, Vector], bending_axis: Vector) -> int | None:
    return next((plane for plane in (0, 1) if is_parallel(axes[plane + 1], bending_axis)), None)
