"""The `[deck]`, `[[decks]]` and `[abutments]` tables, and the `bearings` of the abutments and of the bents."""

import math
from collections.abc import Mapping
from typing import Annotated, Any, get_args

from pushover.core.errors import InputError, error_context
from pushover.io.fields import (
    ONE_OR_MORE,
    Table,
    about,
    count,
    measure,
    option,
    option_or,
    small_length,
)
from pushover.io.schema.materials import ConcreteTable
from pushover.model.bearings import MAX_BEARINGS, Bearings, BearingType, JointBearings, Surface, Ways
from pushover.model.deck import Abutment, Backwall, Deck
from pushover.model.devices import ShearKeys
from pushover.model.directions import ByDirection
from pushover.model.provisions import DeckResistance
from sections.text import Text

Force = Annotated[float, measure("force", 0)]
Moment = Annotated[float, measure("moment", 0)]
Count = Annotated[int, count(1, MAX_BEARINGS)]
Pad = Annotated[float, measure("length", 50, 3000)]
Movement = Annotated[float, small_length(3000)]
Seat = Annotated[float, measure("length", 100, 10_000)]
Inertia = Annotated[float, measure("inertia", 1e9, 1e19)]
Skew = Annotated[float, measure("angle")]

_TYPES = {"pinned": "fixed", "elastomeric": "laminated", "固定": "fixed", "板式橡胶": "laminated", "滑动": "sliding"}
_TYPES |= {"integral": "monolithic", "固结": "monolithic"}
_TYPES |= {"lrb": "lead-rubber", "铅芯橡胶": "lead-rubber", "friction-pendulum": "pendulum", "摩擦摆": "pendulum"}
Slope = Annotated[float, measure("stiffness", 20, 1e9)]


class GuidedTable(Table):
    """A number for each direction, or one for both."""

    transverse: Count | None = about(Text("Those that hold the deck across the bridge"), None)
    longitudinal: Count | None = about(Text("Those that hold the deck along the bridge"), None)

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        return {"transverse": value, "longitudinal": value}


class ShearKeysTable(Table):
    gap: Movement = about(Text("Gap from the deck to each key"))
    strength: Annotated[float, measure("force", 1e3, 1e9)] | None = about(
        Text("Strength of the keys on one side"), None
    )

    def build(self) -> ShearKeys:
        return ShearKeys(**self.given())


KEYS_HELP = Text("Shear keys, across the bridge")


class BearingsTable(Table):
    defaults_from = Bearings

    type: Annotated[str, option(get_args(BearingType), Text("type of bearing"), _TYPES)] | None = about(
        Text("Type of bearing"), None
    )
    count: Count | None = about(Text("Number of bearings in the row"), None)
    stiffness: Annotated[float, measure("stiffness", 20, 1e15)] | None = about(
        Text("Shear stiffness of one laminated bearing, in place of its plan size"),
        None,
    )
    diameter: Pad | None = about(Text("Diameter of a round bearing"), None)
    width: Pad | None = about(Text("Width of a rectangular bearing"), None)
    length: Pad | None = about(Text("Length of a rectangular bearing"), None)
    thickness: Annotated[float, measure("length", 5, 600)] | None = about(Text("Total thickness of the rubber"), None)
    shear_modulus: Annotated[float, measure("stress", 0.2, 5)] | None = about(
        Text("Shear modulus of the rubber; the code's, if it has one, when left out"),
        None,
    )
    moves: Annotated[str, option(get_args(Ways))] | None = about(Text("Directions in which it shears or slides"), None)
    surface: Annotated[str, option(get_args(Surface))] | None = about(
        Text("Surface on which a laminated bearing sits"), None
    )
    anchored: bool | None = about(Text("Whether bolts anchor a laminated bearing"), None)
    strength: Annotated[float, measure("force", 1e3, 1e9)] | None = about(
        Text("Rated horizontal force of one bearing"), None
    )
    uplift_strength: Annotated[float, measure("force", 1e3, 1e9)] | None = about(
        Text("Rated tension of one bearing"), None
    )
    shear_strain: Annotated[float, measure("number")] | None = about(
        Text("Allowed shear strain of the rubber, in place of the code's"), None
    )
    friction: Annotated[float, measure("number")] | None = about(
        Text("Friction of a pendulum; or under a laminated bearing, in place of the code's"),
        None,
    )
    travel: Movement | None = about(
        Text("Rated movement of an isolator or a bearing that slides, each way"),
        None,
    )
    characteristic_strength: Annotated[float, measure("force", 1e3, 1e8)] | None = about(
        Text("Qd of one lead-rubber bearing: its force at no displacement"), None
    )
    post_yield_stiffness: Slope | None = about(Text("Kd of one lead-rubber bearing"), None)
    initial_stiffness: Slope | None = about(Text("Ku of one lead-rubber bearing"), None)
    radius: Annotated[float, measure("length", 300, 30_000)] | None = about(
        Text("Effective radius of a pendulum"), None
    )
    guided: GuidedTable | None = about(
        Text("How many take the force where the row is fixed; all if left out"),
        None,
    )
    permanent_displacement: Movement | None = about(
        Text("Longitudinal movement from shrinkage, creep and prestress"), None
    )
    thermal_displacement: Movement | None = about(Text("Longitudinal movement from uniform temperature change"), None)
    offset: Annotated[float, small_length(10_000)] | None = about(
        Text("Under a joint, from the bent's axis to the row; a quarter of the cap's width if left out"),
        None,
    )

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        return {"type": value}

    def build(self, key: str = "bearings") -> Bearings:
        with error_context(key):
            return Bearings(**self.given("guided"), guided=ByDirection(**self.guided.given() if self.guided else {}))


class BentBearingsTable(BearingsTable):
    back: BearingsTable | None = about(Text("Under a joint, the row of the unit that ends there"), None)
    ahead: BearingsTable | None = about(Text("Under a joint, the row of the unit that begins there"), None)

    def build_rows(self) -> Bearings | JointBearings:
        if not (self.back or self.ahead):
            return self.build()
        for key in sorted(self.given("back", "ahead")):
            reason = Text("cannot stand beside back and ahead; give it within each")
            raise InputError(reason, f"bearings.{key}")
        if not (self.back and self.ahead):
            reason = Text("is missing; a joint has two rows, back and ahead")
            raise InputError(reason, "bearings.ahead" if self.back else "bearings.back")
        return JointBearings(back=self.back.build("bearings.back"), ahead=self.ahead.build("bearings.ahead"))


def in_degrees(skew: float | None) -> dict[str, Any]:
    """As the plain objects take it; empty where it was left out."""
    return {} if skew is None else {"skew": round(math.degrees(skew), 9)}


_RESTRAINTS = {"sliding": "free", "pinned": "fixed"}
Restraint = Annotated[
    str | float,
    option_or(("free", "fixed"), Text("restraint or stiffness"), measure("stiffness", 20, 1e15), _RESTRAINTS),
]


class ForcesTable(Table):
    """A force for each direction, or one for both."""

    transverse: Force | None = about(Text("Transverse force"), None)
    longitudinal: Force | None = about(Text("Longitudinal force"), None)

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        return {"transverse": value, "longitudinal": value}


class BackwallTable(Table):
    width: Annotated[float, measure("length", 1000, 100_000)] = about(Text("Width, square to the bridge"))
    height: Annotated[float, measure("length", 200, 10_000)] = about(Text("Height that bears on the backfill"))
    stiffness: Annotated[float, measure("stiffness", 20, 1e9)] | None = about(
        Text("Stiffness of the backfill behind the whole wall, in place of the formula's"),
        None,
    )
    strength: Annotated[float, measure("force", 1e3, 1e9)] | None = about(
        Text("Passive strength of that backfill, in place of the formula's"), None
    )


class AbutmentTable(Table):
    longitudinal: Restraint | None = about(
        Text("Longitudinal restraint, or a stiffness; follows the bearings if left out"),
        None,
    )
    transverse: Restraint | None = about(
        Text("Transverse restraint, or a stiffness; follows the bearings if left out"),
        None,
    )
    bearings: BearingsTable | None = about(Text("Bearings on the abutment"), None)
    seat: Seat | None = about(Text("Support length, from the girder's end to the edge of its support"), None)
    resistance: ForcesTable | None = about(Text("Resistance to the deck's horizontal force"), None)
    gap: Movement | None = about(Text("Gap from the deck's end to the backwall, along the bridge"), None)
    backwall: BackwallTable | None = about(Text("Backwall, whose backfill resists once the gap has closed"), None)
    skew: Skew | None = about(Text("Skew, in place of the deck's"), None)
    girders: list[Annotated[float, measure("length", -200_000, 200_000)]] | None = about(
        Text("Girder positions; those of the nearest bent if left out"), None
    )
    shear_keys: ShearKeysTable | None = about(KEYS_HELP, None)

    def build(self) -> Abutment:
        return Abutment(
            **self.given("bearings", "resistance", "backwall", "shear_keys") | in_degrees(self.skew),
            bearings=self.bearings.build() if self.bearings else None,
            resistance=ByDirection(**self.resistance.given() if self.resistance else {}),
            backwall=Backwall(**self.backwall.given()) if self.backwall else None,
            shear_keys=self.shear_keys.build() if self.shear_keys else None,
        )


def build_abutments(tables: list[AbutmentTable]) -> Abutment | tuple[Abutment, ...]:
    ends = []
    for number, abutment in enumerate(tables, 1):
        with error_context(f"abutments[{number}]"):
            ends.append(abutment.build())
    return ends[0] if len(ends) == 1 else tuple(ends)


class DeckResistanceTable(Table):
    hogging: Moment | None = about(Text("Hogging resistance at the supports"), None)
    sagging: Moment | None = about(Text("Sagging resistance at the supports"), None)
    span_moment: Moment | None = about(Text("Sagging resistance within the spans"), None)
    shear: Force | None = about(Text("Shear resistance of the deck"), None)
    torsion: Moment | None = about(Text("Torsional resistance of the deck"), None)
    plan_moment: Moment | None = about(Text("Resistance of the deck to bending in plan"), None)


class DeckTable(Table):
    defaults_from = Deck

    spans: Annotated[list[Annotated[float, measure("length", 2000, 500_000)]], ONE_OR_MORE] = about(
        Text("Span lengths")
    )
    weight: Annotated[float, measure("line_load", 1, 10_000)] = about(Text("Permanent load per length"))
    concrete: ConcreteTable = about(Text("Concrete, for its modulus"))
    lateral_inertia: Inertia = about(Text("Second moment of area about the vertical axis"))
    area: Annotated[float, measure("area", 1e5, 5e8)] | None = about(
        Text("Area for axial stiffness; from the weight if left out"), None
    )
    depth: Annotated[float, measure("length", 100, 20_000)] | None = about(
        Text("Depth; the centre of mass is at half of it"), None
    )
    torsion_constant: Inertia | None = about(
        Text("Torsion constant, for monolithic bents or a push in the bridge"),
        None,
    )
    vertical_inertia: Inertia | None = about(
        Text("Second moment of area for vertical bending, for monolithic bents"), None
    )
    resistance: DeckResistanceTable | None = about(Text("Resistances of a deck on monolithic bents"), None)
    continuous: bool | None = about(
        Text("Whether the girders are continuous, or simple spans linked by the slab"),
        None,
    )
    skew: Skew | None = about(Text("Skew of all supports, anticlockwise from square"), None)
    abutments: Annotated[list[AbutmentTable], ONE_OR_MORE] | None = about(
        Text("One table for both abutments, or one for each"), None
    )
    gap: Movement | None = about(Text("Gap to the next unit, along the bridge"), None)

    def build(self) -> Deck:
        fields = self.given() | in_degrees(self.skew)
        with error_context("concrete"):
            fields["concrete"] = self.concrete.build()
        if self.resistance:
            with error_context("resistance"):
                fields["resistance"] = DeckResistance(**self.resistance.given())
        if self.abutments is not None:
            fields["abutments"] = build_abutments(self.abutments)
        return Deck(**fields)
