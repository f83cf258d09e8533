"""The `[[bents]]` tables."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from pushover.core.errors import InputError, error_context
from pushover.io.fields import (
    LABEL,
    ONE_OR_MORE,
    Table,
    about,
    count,
    measure,
    option,
    small_length,
)
from pushover.io.schema.deck import (
    KEYS_HELP,
    BentBearingsTable,
    Force,
    ForcesTable,
    Moment,
    Seat,
    ShearKeysTable,
    Skew,
    in_degrees,
)
from pushover.io.schema.foundations import FoundationTable
from pushover.io.schema.materials import ConcreteTable
from pushover.model.bent import MAX_COLUMNS, Bent, Demand
from pushover.model.cap import Cap
from pushover.model.column import Segment
from pushover.model.devices import ShearKeys
from pushover.model.directions import ByDirection
from pushover.model.frame import TieBeam
from pushover.model.project import match_name
from pushover.model.provisions import Detailing, Resistance
from pushover.model.soil import Soil
from sections import Section
from sections.text import Text

if TYPE_CHECKING:
    from pushover.model.caps.beam import CapBeam

T = TypeVar("T")

CapSize = Annotated[float, measure("length", 50, 20_000)]
Height = Annotated[float, measure("length", 50, 300_000)]

_UNNAMED = Text("Bent {number}")


class CapTable(Table):
    name: Annotated[str, LABEL] | None = about(Text("Name of a [caps] table, in place of the other keys"), None)
    width: CapSize | None = about(Text("Width, along the bridge"), None)
    depth: CapSize | None = about(Text("Depth", context="bents"), None)
    overhang: Annotated[float, measure("length", 25, 50_000)] | None = about(
        Text("From an outer column's centre to the tip; flush if left out"),
        None,
    )
    concrete: ConcreteTable | None = about(Text("Concrete; the first column's if left out"), None)
    stiffness_factor: Annotated[float, measure("number")] | None = about(
        Text("Factor on the gross inertia; the code's if left out"), None
    )

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        return {"name": value}

    def build(self, caps: Mapping[str, "CapBeam"], column_x: list[float]) -> Cap:
        if self.name is not None:
            for key in self.given("name"):
                raise InputError(
                    Text("cannot be given with the name of a [caps] table, which describes the whole cap"),
                    key,
                )
            return caps[match_name(self.name, list(caps), Text("cap"), "name")].for_bent(column_x)
        for key in sorted({"width", "depth"} - self.model_fields_set):
            raise InputError(Text("is missing"), key)
        with error_context("concrete"):
            concrete = self.concrete.build() if self.concrete else None
        return Cap(**self.given("concrete"), concrete=concrete)


class DemandTable(Table):
    transverse: Annotated[float, small_length(20_000)] | None = about(
        Text("Transverse displacement at mid-depth of the cap"), None
    )
    longitudinal: Annotated[float, small_length(20_000)] | None = about(
        Text("Longitudinal displacement at mid-depth of the cap"), None
    )


class EffectiveLengthTable(Table):
    transverse: Height | None = about(Text("Transverse effective length l0"), None)
    longitudinal: Height | None = about(Text("Longitudinal effective length l0"), None)


class DetailingTable(Table):
    confined_length: Height | None = about(Text("Length of the confined zone at each hinging end"), None)
    spacing_outside: Annotated[float, measure("length", 10, 2000)] | None = about(
        Text("Hoop spacing outside the confined zones"), None
    )
    embedment: CapSize | None = about(Text("Embedment of the column's bars in the cap and the footing"), None)
    joint_hoop_ratio: Annotated[float, measure("number")] | None = about(
        Text("Volumetric hoop ratio in the joint"), None
    )
    pile_hoop_ratio: Annotated[float, measure("number")] | None = about(
        Text("Volumetric hoop ratio in an oversized shaft"), None
    )
    seat: Seat | None = about(Text("Support length, from a girder's end to the cap's edge"), None)


class ResistanceTable(Table):
    cap_moment: Moment | None = about(Text("The lesser of the cap's sagging and hogging resistances"), None)
    cap_shear: Force | None = about(Text("Shear resistance of the cap"), None)
    cap_torsion: Moment | None = about(Text("Torsional resistance of a monolithic or eccentrically loaded cap"), None)
    joint_shear: Force | None = about(
        Text("Horizontal shear resistance of a monolithic joint, where the code has no rule"),
        None,
    )
    foundation_moment: Moment | None = about(Text("Moment resistance of one column's foundation"), None)
    foundation_shear: Force | None = about(Text("Shear resistance of one column's foundation"), None)
    foundation_axial: Force | None = about(Text("Bearing resistance of one column's foundation"), None)
    foundation_uplift: Force | None = about(Text("Uplift resistance of one column's foundation"), None)
    pile_moment: Moment | None = about(Text("Moment resistance of the pile below ground"), None)
    pile_shear: Force | None = about(Text("Shear resistance of one pile"), None)
    pile_compression: Force | None = about(Text("Seismic capacity of one pile in compression"), None)
    pile_tension: Force | None = about(Text("Seismic capacity of one pile in tension"), None)
    pile_cap_moment: Moment | None = about(Text("Least moment resistance of the pile cap"), None)
    pile_cap_shear: Force | None = about(Text("Least shear resistance of the pile cap"), None)
    pile_cap_punching: Force | None = about(
        Text("Least punching resistance of the pile cap, at a column or a pile"),
        None,
    )
    column_shear: ForcesTable | None = about(
        Text("Shear resistance of one column, in place of the code's formula"),
        None,
    )


def _resistance(column_shear: ForcesTable | None = None, **others: Any) -> Resistance:
    return Resistance(**others, column_shear=ByDirection(**column_shear.given() if column_shear else {}))


_PARTS: dict[str, Callable[..., object]] = {
    "demand": Demand,
    "effective_length": ByDirection,
    "seismic_weight": ByDirection,
    "detailing": Detailing,
    "shear_keys": ShearKeys,
    "resistance": _resistance,
}


def _one_or_list(values: list[T]) -> T | list[T]:
    return values[0] if len(values) == 1 else values


def _named(name: str, sections: Mapping[str, Section], key: str = "section") -> Section:
    return sections[match_name(name, list(sections), Text("section"), key)]


class SegmentTable(Table):
    section: Annotated[str, LABEL] = about(Text("Name of its section, at its lower end"))
    length: Height | None = about(Text("Length; the rest of the column if left out"), None)
    to: Annotated[str, LABEL] | None = about(Text("Section of the same shape, to which it tapers"), None)

    def build(self, sections: Mapping[str, Section]) -> Segment:
        to = None if self.to is None else _named(self.to, sections, "to")
        return Segment(_named(self.section, sections), self.length, to)


class TieBeamTable(Table):
    level: Annotated[float, small_length(300_000)] = about(Text("Height of its axis above the lowest column base"))
    section: Annotated[str, LABEL] = about(Text("Name of its section, whose depth is vertical"))
    spacing_outside: Annotated[float, measure("length", 10, 2000)] | None = about(
        Text("Hoop spacing away from its ends; the section's if left out"), None
    )

    def build(self, sections: Mapping[str, Section]) -> TieBeam:
        return TieBeam(self.level, _named(self.section, sections), self.spacing_outside)


class BentTable(Table):
    defaults_from = Bent

    name: Annotated[str, LABEL] | None = about(Text("Name of the bent"), None)
    section: Annotated[list[Annotated[str, LABEL]], ONE_OR_MORE] | None = about(
        Text("A section's name, or one for each column"), None
    )
    segments: Annotated[list[SegmentTable], ONE_OR_MORE] | None = about(
        Text("Lengths of column from the base up, in place of section"), None
    )
    tie_beams: Annotated[list[TieBeamTable], ONE_OR_MORE] | None = about(Text("Tie beams between the columns"), None)
    columns: Annotated[int, count(1, MAX_COLUMNS)] | None = about(Text("Number of columns"), None)
    spacing: Annotated[list[Annotated[float, measure("length", 0, 100_000)]], ONE_OR_MORE] | None = about(
        Text("Distance between the columns' centres, or one for each gap"), None
    )
    height: Annotated[list[Height], ONE_OR_MORE] = about(Text("Clear height, or one for each column"))
    base: Annotated[str, option(("fixed", "pinned"))] | None = about(Text("Restraint at the columns' bases"), None)
    foundation: FoundationTable | None = about(Text("Foundation under each column; rigid if left out"), None)
    dead_load: Annotated[float, measure("force")] | None = about(
        Text("Superstructure's load on the whole bent; the deck's reaction if left out"),
        None,
    )
    cap: CapTable | None = about(Text("Cap beam; rigid and weightless if left out"), None)
    girders: list[Annotated[float, measure("length", -200_000, 200_000)]] | None = about(
        Text("Girder positions, from the middle of the row of columns"), None
    )
    demand: DemandTable | None = about(
        Text("Displacements from another analysis; they override the computed demand"),
        None,
    )
    bearings: BentBearingsTable | None = about(Text("Bearings; the deck is pinned to the cap if left out"), None)
    shear_keys: ShearKeysTable | None = about(KEYS_HELP, None)
    skew: Skew | None = about(Text("Skew, in place of the deck's"), None)
    eccentricity: Annotated[float, measure("length", -10_000, 10_000)] | None = about(
        Text("Of the dead load along the bridge, positive ahead; under a joint, from the two rows if left out"),
        None,
    )
    mass_height: Annotated[float, small_length(20_000)] | None = about(
        Text("Height of the deck's centre of mass above the cap, or above a monolithic deck's soffit"),
        None,
    )
    effective_length: EffectiveLengthTable | None = about(Text("Effective length for the strength checks"), None)
    seismic_weight: ForcesTable | None = about(
        Text("Superstructure weight on a bent with no deck; dead_load if left out"),
        None,
    )
    detailing: DetailingTable | None = about(Text("Detailing provided"), None)
    resistance: ResistanceTable | None = about(Text("Resistances calculated elsewhere"), None)

    def build(
        self,
        number: int,
        sections: Mapping[str, Section],
        caps: Mapping[str, "CapBeam"],
        soils: Mapping[str, Soil],
        reaction: float | None,
    ) -> Bent:
        """`reaction` is the deck's on this bent, where there is a deck."""
        if self.dead_load is None and reaction is None:
            raise InputError(
                Text("is missing; give the superstructure's load on the whole bent, or a [deck]"),
                "dead_load",
            )
        fields: dict[str, Any] = {
            "name": _UNNAMED.fill(number=number),
            "columns": max(len(self.section or ()), len(self.height)),
        }
        fields |= {"dead_load": reaction} | self.given() | in_degrees(self.skew)
        fields["section"] = _one_or_list([_named(name, sections) for name in self.section or ()])
        for key in ("segments", "tie_beams"):
            tables, fields[key] = fields.get(key, ()), ()
            for place, table in enumerate(tables, 1):
                with error_context(f"{key}[{place}]"):
                    fields[key] += (table.build(sections),)
        fields["height"] = _one_or_list(self.height)
        if self.spacing is not None:
            fields["spacing"] = _one_or_list(self.spacing)
        for key, make in _PARTS.items():
            if key in fields:
                with error_context(key):
                    fields[key] = make(**fields[key].given())
        if self.foundation:
            with error_context("foundation"):
                fields["foundation"] = self.foundation.build(sections, soils)
        if self.bearings:
            fields["bearings"] = self.bearings.build_rows()
        if self.cap:
            del fields["cap"]
            bare = Bent(**fields)
            with error_context("cap"):
                fields["cap"] = self.cap.build(caps, [column.x for column in bare.members])
            fields.setdefault("girders", fields["cap"].girders)
        return Bent(**fields)
