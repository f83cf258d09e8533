"""Tie beams, and the clear lengths into which they divide a bent: its storeys and the beams' own spans."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from pushover.core.errors import InputError
from pushover.core.names import column_name, storey_name, tie_beam_name
from pushover.model.column import SHORTEST, Column, Piece
from pushover.model.guards import not_negative, positive
from sections import Section
from sections.text import Text

MemberKind = Literal["column", "tie_beam", "pile"]

MAX_TIE_BEAMS = 10
_AT_BASE = 0.01  # mm
_SLIVER = 5.0  # mm; a change of section as near as this to a joint's face is at that face

_ONE_COLUMN = Text("need two columns or more to join, and the bent has one")
_TOO_MANY = Text("takes at most {most} tie beams")
_OUTSIDE = Text(
    "puts the tie beam outside column {number}: with its depth, its axis must lie from {least:g} to {greatest:g} mm "
    'above the lowest base; if in doubt write the unit: "8 m"'
)
_TOUCHING = Text("makes the tie beam touch tie_beams[{other}]: their axes must be at least {least:g} mm apart")
_NO_SPAN = Text("leaves the tie beam no clear span between the columns")


@dataclass(frozen=True)
class TieBeam:
    """Between each column and the next, mm. Its section's depth is vertical, with +y up.

    Attributes:
        level: Of its axis, above the lowest column base.
        spacing_outside: Of its hoops away from its ends; the section's own spacing unless given.
    """

    level: float
    section: Section
    spacing_outside: float | None = None

    def __post_init__(self) -> None:
        not_negative(level=self.level)
        positive(spacing_outside=self.spacing_outside)

    @property
    def reach(self) -> tuple[float, float]:
        """From its axis down to its soffit, and up to its top."""
        (_, low, _, high), axis = self.section.outline.bounds, float(self.section.outline.centroid[1])
        return axis - low, high - axis


class Joint(NamedTuple):
    """Where a tie beam meets a column: its soffit, axis and top above that column's base. `tie_beam` counts from 1."""

    tie_beam: int
    low: float
    axis: float
    high: float


class ClearLength(NamedTuple):
    """A storey of a column, a whole column, or a span of a tie beam.

    Attributes:
        column: Its number; for a tie beam, that of the column at its −x end, from whose axis its stations count.
        number: Of the storey from the base, or of the tie beam as listed; 0 for a whole column.
    """

    member: MemberKind
    column: int
    number: int
    pieces: tuple[Piece, ...]

    @property
    def start(self) -> float:
        return self.pieces[0].start

    @property
    def end(self) -> float:
        return self.pieces[-1].end

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def name(self) -> Text:
        if self.member == "tie_beam":
            return tie_beam_name(self.number, self.column)
        return storey_name(self.column, self.number) if self.number else column_name(self.column)

    @property
    def parts(self) -> tuple["Part", ...]:
        return tuple(Part(self, *piece) for piece in self.pieces)


class Part(NamedTuple):
    """A piece of a clear length: what forces are found for, at both of its ends, and what is checked."""

    clear: ClearLength
    start: float
    end: float
    section: Section
    tapered: bool

    @property
    def is_beam(self) -> bool:
        return self.clear.member == "tie_beam"

    @property
    def name(self) -> Text:
        if len(self.clear.pieces) == 1:
            return self.clear.name
        return Text("{member} ({section})").fill(member=self.clear.name, section=self.section.name)

    def overlaps(self, other: "Part") -> bool:
        """Whether both are of one column, and share a length of it."""
        alike = not (self.is_beam or other.is_beam) and self.clear.column == other.clear.column
        return alike and min(self.end, other.end) - max(self.start, other.start) > _SLIVER

    def axis(self, sway: int) -> int:
        """Its section's axis along which it is sheared, by sway along that axis of the bent."""
        return 1 - sway if self.is_beam else sway


def joints_of(column: Column, columns: Sequence[Column], beams: Sequence[TieBeam]) -> tuple[Joint, ...]:
    """From the base up. One that leaves no storey below it reaches down to the base."""
    if not beams:
        return ()
    base = max(one.height for one in columns) - column.height
    found = (
        Joint(number, beam.level - base - beam.reach[0], beam.level - base, beam.level - base + beam.reach[1])
        for number, beam in enumerate(beams, 1)
    )
    found = (
        one._replace(low=0.0, axis=one.axis * (one.axis > _AT_BASE)) if one.low < SHORTEST - _AT_BASE else one
        for one in found
    )
    return tuple(sorted(found, key=lambda joint: joint.axis))


def pieces_between(column: Column, start: float, end: float) -> tuple[Piece, ...]:
    cuts = [start, *(piece.end for piece in column.pieces if start + _SLIVER < piece.end < end - _SLIVER), end]
    return tuple(
        next(piece for piece in column.pieces if (low + high) / 2 < piece.end)._replace(start=low, end=high)
        for low, high in pairwise(cuts)
    )


def storeys(column: Column, joints: Sequence[Joint]) -> Iterator[ClearLength]:
    starts, ends = [0.0, *(joint.high for joint in joints)], [*(joint.low for joint in joints), column.height]
    for number, (start, end) in enumerate((pair for pair in zip(starts, ends, strict=True) if pair[1]), 1):
        yield ClearLength("column", column.number, number if joints else 0, pieces_between(column, start, end))


def beam_spans(columns: Sequence[Column], beams: Sequence[TieBeam]) -> Iterator[ClearLength]:
    tallest = max(column.height for column in columns)
    for number, beam in enumerate(beams, 1):
        faces = [column.faces_of(column.section_at(beam.level - tallest + column.height)) for column in columns]
        for column, ((_, start), (end, _)) in zip(columns, pairwise(faces), strict=False):
            yield ClearLength(
                "tie_beam", column.number, number, (Piece(start - column.x, end - column.x, beam.section),)
            )


def require_room(columns: Sequence[Column], beams: Sequence[TieBeam], on_piles: bool) -> None:
    """Over piles of their own, a tie beam may join the columns at their very bases."""
    if beams and len(columns) == 1:
        raise InputError(_ONE_COLUMN, "tie_beams")
    if len(beams) > MAX_TIE_BEAMS:
        raise InputError(_TOO_MANY.fill(most=MAX_TIE_BEAMS), "tie_beams")
    shortest, tallest = min(columns, key=lambda column: column.height), max(column.height for column in columns)
    for number, beam in enumerate(beams, 1):
        least, greatest = tallest - shortest.height + beam.reach[0] + SHORTEST, tallest - beam.reach[1] - SHORTEST
        above = beam.level - (tallest - shortest.height)
        at_base = on_piles and (abs(above) <= _AT_BASE or above >= SHORTEST)
        if not ((at_base or least <= beam.level) and beam.level <= greatest):
            reason = _OUTSIDE.fill(number=shortest.number, least=least, greatest=greatest)
            raise InputError(reason, f"tie_beams[{number}].level")
        for other, before in enumerate(beams[: number - 1], 1):
            lower, upper = sorted((before, beam), key=lambda one: one.level)
            if upper.level - lower.level < (least := lower.reach[1] + upper.reach[0] + SHORTEST):
                raise InputError(_TOUCHING.fill(other=other, least=least), f"tie_beams[{number}].level")
    for span in beam_spans(columns, beams):
        if span.length < SHORTEST:
            raise InputError(_NO_SPAN, f"tie_beams[{span.number}].level")
