"""A bent: columns in a row across the bridge, under one cap."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Literal

from pushover.core.errors import InputError, error_context
from pushover.model.bearings import PINNED, Bearings, JointBearings
from pushover.model.cap import Cap, CapPiece
from pushover.model.column import Column as Column
from pushover.model.column import Segment, segmented_column
from pushover.model.devices import ShearKeys
from pushover.model.directions import ANGLES as ANGLES
from pushover.model.directions import DIRECTIONS as DIRECTIONS
from pushover.model.directions import ByDirection
from pushover.model.directions import Direction as Direction
from pushover.model.foundation import Foundation
from pushover.model.frame import ClearLength, Joint, Part, TieBeam, beam_spans, joints_of, require_room, storeys
from pushover.model.guards import not_negative, one_each, one_of, positive, within_skew
from pushover.model.provisions import Detailing, Resistance
from sections import Section
from sections.text import Text

FROM_DECK = float("nan")  # known by its identity
MAX_COLUMNS = 12
MAX_GIRDERS = 100
_MAX_SLENDERNESS = 60
_BOWING = 1e5  # mm, of H²/D; below it, 1 g on its own mass bends a column by under about a quarter of its strength


@dataclass(frozen=True, kw_only=True)
class Demand(ByDirection):
    """Displacements of the pier top, mm, from another analysis."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Bent:
    """N and mm. `section`, `height` and `spacing` each take one value, or a list that runs from −x to +x.

    Attributes:
        height: Clear height; the column tops are level.
        dead_load: From the superstructure, on the whole bent. Left out, the project puts in its deck's reaction.
        eccentricity: Of `dead_load` from the columns' axis, toward +y; under a joint, that of the two rows' reactions.
        bearings: Under a joint, one plain row stands for each of the two.
        skew: In place of the deck's.
        cap: None for one that is rigid, weightless and of no depth.
        girders: Positions from the middle of the row that share the dead load equally; else the column tops do.
        mass_height: Of the deck's centre of mass above the cap, or above the soffit of a monolithic deck; half the
            deck's depth unless given.
        effective_length: l0 of the columns for the strength checks, in place of the one that their ends give.
        seismic_weight: Of the superstructure that a single bent carries in each direction; `dead_load` unless given.
        segments: Of every column from its base up, in place of `section`.
    """

    name: str
    section: Section | Sequence[Section] = ()
    height: float | Sequence[float]
    dead_load: float = field(default_factory=lambda: FROM_DECK)
    columns: int = 1
    spacing: float | Sequence[float] | None = None
    base: Literal["fixed", "pinned"] = "fixed"
    foundation: Foundation = field(default_factory=Foundation)
    cap: Cap | None = None
    girders: Sequence[float] = ()
    demand: Demand = field(default_factory=Demand)
    bearings: Bearings | JointBearings = PINNED
    mass_height: float | None = None
    effective_length: ByDirection = field(default_factory=ByDirection)
    seismic_weight: ByDirection = field(default_factory=ByDirection)
    detailing: Detailing = field(default_factory=Detailing)
    resistance: Resistance = field(default_factory=Resistance)
    skew: float | None = None
    eccentricity: float | None = None
    segments: Sequence[Segment] = ()
    tie_beams: Sequence[TieBeam] = ()
    shear_keys: ShearKeys | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.columns <= MAX_COLUMNS:
            raise InputError(
                Text("must be from 1 to {max_columns}").fill(max_columns=MAX_COLUMNS),
                "columns",
            )
        one_of("base", self.base, ("fixed", "pinned"))
        for key in ("rotational", "fixity_depth"):
            if self.base == "pinned" and getattr(self.foundation, key) is not None:
                raise InputError(
                    Text('contradicts base = "pinned"; keep one of them'),
                    f"foundation.{key}",
                )
        not_negative(mass_height=self.mass_height)
        within_skew(self.skew)
        if not math.isfinite(self.eccentricity or 0.0):
            raise InputError(Text("must be a finite length"), "eccentricity")
        if self.dead_load is not FROM_DECK and not math.isfinite(self.dead_load):
            raise InputError(Text("must be a finite force"), "dead_load")
        positive(**{f"seismic_weight.{way}": self.seismic_weight.along(way) for way in DIRECTIONS})
        if bool(self.segments) == bool(self.section):
            both = Text("takes the place of section; keep one of them")
            neither = Text("is missing; give it, or segments")
            raise InputError(both, "segments") if self.segments else InputError(neither, "section")
        self._check_columns()
        require_room(self.members, self.tie_beams, bool(self.foundation.pile and not self.foundation.group))
        with error_context("foundation"):
            self.foundation.require_fit(self.members)
        self._check_cap()
        self._check_demand()

    @cached_property
    def members(self) -> tuple[Column, ...]:
        if self.spacing is None and self.columns > 1:
            raise InputError(
                Text("is missing; give the distance between the columns' centres"),
                "spacing",
            )
        if self.columns == 1 and self.spacing:
            raise InputError(
                Text("is given, but the bent has one column; set `columns`, or drop the spacing"),
                "spacing",
            )
        gaps: tuple[float, ...] = one_each(
            "spacing", self.spacing or 0.0, self.columns - 1, Text("gaps between columns")
        )
        heights: tuple[float, ...] = one_each("height", self.height, self.columns, Text("columns"))
        positions = [x - sum(gaps) / 2 for x in accumulate(gaps, initial=0.0)]
        if self.segments:
            places = enumerate(zip(heights, positions, strict=True), 1)
            return tuple(segmented_column(number, self.segments, float(h), float(x)) for number, (h, x) in places)
        sections: tuple[Section, ...] = one_each("section", self.section, self.columns, Text("columns"))
        rows = zip(sections, heights, positions, strict=True)
        return tuple(Column(number, section, float(h), float(x)) for number, (section, h, x) in enumerate(rows, 1))

    @property
    def sections(self) -> tuple[Section, ...]:
        """Those that it names, its tie beams' and its piles' included; not those within a taper."""
        own = [column.section for column in self.members]
        own += [section for segment in self.segments for section in (segment.section, segment.to) if section]
        own += [part.section for part in (*self.tie_beams, self.foundation.pile) if part]
        return tuple(dict.fromkeys(own))

    @cached_property
    def is_plain(self) -> bool:
        """Whether it has neither a tie beam nor a change of section."""
        return self.is_prismatic("transverse")

    def is_prismatic(self, direction: Direction) -> bool:
        """Whether each column sways as one clear length of one section, as the codes' formulas assume."""
        return not (self.members[0].steps or (self.tie_beams and direction == "transverse"))

    def joints(self, column: Column) -> tuple[Joint, ...]:
        return joints_of(column, self.members, self.tie_beams)

    @cached_property
    def spans(self) -> tuple[ClearLength, ...]:
        """Of the tie beams."""
        return tuple(beam_spans(self.members, self.tie_beams))

    def clear_lengths(self, direction: Direction) -> tuple[ClearLength, ...]:
        """Across the bridge, the storeys and the tie beams' spans; along it, the whole columns."""
        across = direction == "transverse"
        own = (storey for column in self.members for storey in storeys(column, self.joints(column) if across else ()))
        return (*own, *(self.spans if across else ()))

    def parts(self, direction: Direction) -> tuple[Part, ...]:
        return tuple(part for clear in self.clear_lengths(direction) for part in clear.parts)

    def bowing(self, direction: Direction) -> tuple[ClearLength, ...]:
        """The storeys or columns whose moments are found all along, since their own inertia may bend them."""
        if self.is_plain and all(c.height**2 < _BOWING * c.section.outline.least_dimension for c in self.members):
            return ()
        return tuple(clear for clear in self.clear_lengths(direction) if clear.member == "column")

    @cached_property
    def traced_parts(self) -> tuple[Part, ...]:
        """Those whose forces each analysis finds. A plain bent needs only those at its columns' ends."""
        return () if self.is_plain else tuple(dict.fromkeys(part for way in DIRECTIONS for part in self.parts(way)))

    def _check_columns(self) -> None:
        for column in self.members:
            positive(height=column.height)
            least = min(section.outline.least_dimension for section in column.sections)
            if not least <= column.height <= _MAX_SLENDERNESS * least:
                raise InputError(
                    Text(
                        "{height:g} mm is no height for a column {least:g} mm thick, which takes from 1 to "
                        '{max_slenderness} times that; write the unit if in doubt, as in "8 m" or "26 ft"'
                    ).fill(height=column.height, least=least, max_slenderness=_MAX_SLENDERNESS),
                    "height",
                )
        for left, right in pairwise(self.members):
            overlap = max(left.faces_of(s)[1] for s in left.sections) - min(
                right.faces_of(s)[0] for s in right.sections
            )
            if not overlap < 0:
                raise InputError(
                    Text(
                        "columns {number} and {number2} overlap: their centres are {value:g} mm apart and need over "
                        '{value2:g} mm; if in doubt write the unit: "7 m"'
                    ).fill(
                        number=left.number,
                        number2=right.number,
                        value=right.x - left.x,
                        value2=right.x - left.x + overlap,
                    ),
                    "spacing",
                )

    def _check_cap(self) -> None:
        first, last = self.members[0], self.members[-1]
        if self.cap and self.cap.overhang is not None:
            least = max(first.x - first.faces[0], last.faces[1] - last.x)
            if self.cap.overhang < least * (1 - 1e-9):
                raise InputError(
                    Text("is measured from the column's centre, so at least {least:g} mm").fill(least=least),
                    "cap.overhang",
                )
        if len(self.girders) > MAX_GIRDERS:
            raise InputError(
                Text("takes at most {max_girders} positions").fill(max_girders=MAX_GIRDERS),
                "girders",
            )
        left, right = self.tips
        for x in self.girders:
            if not math.isfinite(x) or (self.cap and not left - 1e-6 <= x <= right + 1e-6):
                raise InputError(
                    Text(
                        "the girder at {x:g} mm is off the cap, which runs from {left:g} to {right:g} mm about the "
                        "middle of the columns; lengthen cap.overhang or move the girder"
                    ).fill(x=x, left=left, right=right),
                    "girders",
                )

    def _check_demand(self) -> None:
        for direction in DIRECTIONS:
            demand = self.demand.along(direction)
            if demand is None:
                continue
            if self.is_mechanism(direction):
                raise InputError(
                    Text(
                        "cannot be checked: with a pinned base and a free top the bent is a mechanism in this "
                        'direction; remove this demand, or set base = "fixed"'
                    ),
                    f"demand.{direction}",
                )
            if demand > max(column.height for column in self.members):
                raise InputError(
                    Text("exceeds the height of the bent; check its unit"),
                    f"demand.{direction}",
                )

    @property
    def tips(self) -> tuple[float, float]:
        first, last = self.members[0], self.members[-1]
        if self.cap and self.cap.overhang is not None:
            return first.x - self.cap.overhang, last.x + self.cap.overhang
        return first.faces[0], last.faces[1]

    @cached_property
    def cap_pieces(self) -> tuple[CapPiece, ...]:
        return self.cap.pieces(*self.tips) if self.cap else ()

    @property
    def cap_volume(self) -> float:
        return sum((piece.end - piece.start) * piece.area for piece in self.cap_pieces)

    @property
    def cap_half_depth(self) -> float:
        """From the column tops to mid-depth of the cap, where the bent is pushed and its displacement taken."""
        return self.cap.depth / 2 if self.cap else 0.0

    arm = cap_half_depth  # its released name

    @property
    def rows(self) -> tuple[Bearings, ...]:
        """Its bearings as they were given: one row, or the back one and the one ahead."""
        own = self.bearings
        return (own.back, own.ahead) if isinstance(own, JointBearings) else (own,)

    @property
    def dead_moment(self) -> float:
        """Of the dead load about the cap's axis; positive where it tips the bent toward +y."""
        return self.dead_load * (self.eccentricity or 0.0)

    @property
    def leaning_force(self) -> float:
        """Toward its +y at the top of the cap: on pinned bases, only the deck can resist `dead_moment`."""
        if not (self.dead_moment and self.is_mechanism("longitudinal")):
            return 0.0
        return sum(self.dead_moment / self.columns / (one.height + 2 * self.cap_half_depth) for one in self.members)

    def weight_held(self, direction: Direction) -> float:
        """Of the superstructure, where the bent has no deck."""
        return self.seismic_weight.along(direction) or self.dead_load

    def is_frame(self, direction: Direction) -> bool:
        """Whether the cap or the deck restrains the column tops against rotation, so that they can hinge.

        Across the bridge a lone column with a fixed base counts as a cantilever, however the deck's torsion helps it.
        """
        return self.overturns(direction) or (
            self.is_monolithic and (direction != "transverse" or self.base == "pinned")
        )

    def overturns(self, direction: Direction) -> bool:
        """Whether its sway lifts some of its columns and presses on the others."""
        return direction == "transverse" and self.columns > 1

    @cached_property
    def is_monolithic(self) -> bool:
        return any(row.type == "monolithic" for row in self.rows)

    def is_mechanism(self, direction: Direction) -> bool:
        return self.base == "pinned" and not self.is_frame(direction)

    def hinge_count(self, direction: Direction) -> int:
        """How many ends of each column can hinge."""
        return (self.base == "fixed") + self.is_frame(direction)

    def shear_span(self, column: Column, direction: Direction) -> float:
        """From a hinging end to the point of contraflexure."""
        return (
            column.height / self.hinge_count(direction)
            if self.is_frame(direction)
            else column.height + self.cap_half_depth
        )

    def is_symmetric(self, direction: Direction) -> bool:
        """Whether pushes in the two senses are mirror images."""
        axis = 0 if direction == "transverse" else 1
        if self.is_monolithic:  # the deck's weight bends its columns
            return False
        if not all(section.is_symmetric(axis) for section in {s for column in self.members for s in column.sections}):
            return False
        if direction == "longitudinal":
            return not self.dead_moment
        rows: list[tuple[float, ...]] = [(c.x, c.height, id(c.section), 0) for c in self.members]
        rows += [(x, 0, 0, 1) for x in self.girders]
        rows += [
            ((piece.start + piece.end) / 2, piece.area, piece.inertia / piece.area, 2) for piece in self.cap_pieces
        ]
        here, mirrored = (
            sorted((round(sign * x, 3), *(round(v, 3) for v in rest)) for x, *rest in rows) for sign in (1, -1)
        )
        return here == mirrored
