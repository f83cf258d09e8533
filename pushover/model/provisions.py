"""What a bent provides beyond its sections. A check that needs a value left out here reads "not checked"."""

from dataclasses import dataclass, field

from pushover.core.errors import InputError
from pushover.model.directions import ByDirection
from pushover.model.guards import positive
from sections.text import Text


@dataclass(frozen=True, kw_only=True)
class Detailing:
    """mm.

    Attributes:
        confined_length: Over which the section's hoops run from each hinging end.
        spacing_outside: Of the same hoops beyond that.
        embedment: Of the column's bars in the cap and the footing.
        joint_hoop_ratio: Volumetric, within the joint of column and cap.
        pile_hoop_ratio: Volumetric, in an oversized shaft.
        seat: From a girder's end to the edge of the cap, where spans end on this bent.
    """

    confined_length: float | None = None
    spacing_outside: float | None = None
    embedment: float | None = None
    joint_hoop_ratio: float | None = None
    pile_hoop_ratio: float | None = None
    seat: float | None = None

    def __post_init__(self) -> None:
        positive(**vars(self))
        for key in ("joint_hoop_ratio", "pile_hoop_ratio"):
            if (getattr(self, key) or 0) > 0.1:
                raise InputError(Text('must be a fraction, such as 0.006 or "0.6 %"'), key)


@dataclass(frozen=True, kw_only=True)
class Resistance:
    """Resistances worked out elsewhere, in N and mm. Those of the foundation are for one column's.

    Attributes:
        cap_moment: The lesser of the cap's sagging and hogging resistances.
        joint_shear: The horizontal force through a monolithic joint, where the code has no rule of its own.
        pile_moment: Of one pile, like the three after it. For piles in soil they replace the computed ones.
        pile_cap_moment: Of the whole pile cap, the least of its two directions; its shear and punching likewise.
        column_shear: Of one column, in place of the code's formula; needed for shapes that have none.
    """

    cap_moment: float | None = None
    cap_shear: float | None = None
    cap_torsion: float | None = None
    joint_shear: float | None = None
    foundation_moment: float | None = None
    foundation_shear: float | None = None
    foundation_axial: float | None = None
    foundation_uplift: float | None = None
    pile_moment: float | None = None
    pile_shear: float | None = None
    pile_compression: float | None = None
    pile_tension: float | None = None
    pile_cap_moment: float | None = None
    pile_cap_shear: float | None = None
    pile_cap_punching: float | None = None
    column_shear: ByDirection = field(default_factory=ByDirection)

    def __post_init__(self) -> None:
        positive(**{key: value for key, value in vars(self).items() if key != "column_shear"})


@dataclass(frozen=True, kw_only=True)
class DeckResistance:
    """Of the whole section of a deck on monolithic bents, in N and mm; the least along the unit.

    Attributes:
        hogging: At the supports, as is `sagging`; `span_moment` is the sagging resistance between them.
        plan_moment: About the vertical axis.
    """

    hogging: float | None = None
    sagging: float | None = None
    span_moment: float | None = None
    shear: float | None = None
    torsion: float | None = None
    plan_moment: float | None = None

    def __post_init__(self) -> None:
        positive(**vars(self))
