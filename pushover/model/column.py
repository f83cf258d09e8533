"""A column, and the segments of which it may be made."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from pushover.core.errors import InputError, error_context
from pushover.model.directions import Direction
from pushover.model.guards import positive
from pushover.model.taper import taper_sections
from sections import Section
from sections.text import Text

SHORTEST = 50.0  # mm, of a segment or a clear length
MAX_SEGMENTS = 12
_TAPER_STEPS = 6
_ADDS_UP = 1.0  # mm

_TWO_OPEN = Text("only one segment may leave out its length")
_TOO_MANY = Text("takes at most {most} segments")
_WRONG_SUM = Text(
    "add up to {total:g} mm, but column {number} is {height:g} mm high; leave out one length, and it takes the rest"
)
_NO_REST = Text(
    "add up to {total:g} mm, which leaves nothing of column {number}'s {height:g} mm for the one with no length"
)


@dataclass(frozen=True)
class Segment:
    """A length of column, mm. With no `length` it takes what the others leave; with `to`, it tapers to that section."""

    section: Section
    length: float | None = None
    to: Section | None = None

    def __post_init__(self) -> None:
        positive(length=self.length)


class Piece(NamedTuple):
    """A prismatic length, between two heights above a column's base. A taper is a flight of them."""

    start: float
    end: float
    section: Section
    tapered: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    """`number` counts from 1 at −x; `x` is the centroid's position from the middle of the row.

    Attributes:
        section: At its base.
        steps: Its pieces, where the section changes.
    """

    number: int
    section: Section
    height: float
    x: float
    steps: tuple[Piece, ...] = ()

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return self.steps or (Piece(0.0, self.height, self.section),)

    @property
    def sections(self) -> tuple[Section, ...]:
        """From the base up, with those within its tapers."""
        return tuple(dict.fromkeys(piece.section for piece in self.steps)) if self.steps else (self.section,)

    @property
    def top_section(self) -> Section:
        return self.steps[-1].section if self.steps else self.section

    def section_at(self, station: float) -> Section:
        return next((piece.section for piece in self.pieces if station < piece.end), self.top_section)

    def volume_between(self, start: float, end: float) -> float:
        return sum(max(0.0, min(end, p.end) - max(start, p.start)) * p.section.outline.area for p in self.pieces)

    def depth(self, direction: Direction) -> float:
        """Of its section along the sway; the least, where that changes."""
        return min(s.outline.width if direction == "transverse" else s.outline.depth for s in self.sections)

    def faces_of(self, section: Section) -> tuple[float, float]:
        left, _, right, _ = section.outline.bounds
        shift = self.x - float(section.outline.centroid[0])
        return left + shift, right + shift

    @property
    def faces(self) -> tuple[float, float]:
        """Under the cap."""
        return self.faces_of(self.top_section)


def _lengths(segments: Sequence[Segment], number: int, height: float) -> list[float]:
    total, left_out = sum(one.length or 0.0 for one in segments), sum(one.length is None for one in segments)
    if len(segments) > MAX_SEGMENTS:
        raise InputError(_TOO_MANY.fill(most=MAX_SEGMENTS), "segments")
    if left_out > 1:
        raise InputError(_TWO_OPEN, "segments")
    if height - total < SHORTEST if left_out else abs(height - total) > _ADDS_UP:
        reason = _NO_REST if left_out else _WRONG_SUM
        raise InputError(reason.fill(total=total, number=number, height=height), "segments")
    return [one.length or height - total for one in segments]


def segmented_column(number: int, segments: Sequence[Segment], height: float, x: float) -> Column:
    pieces: list[Piece] = []
    for place, (segment, length) in enumerate(zip(segments, _lengths(segments, number, height), strict=True), 1):
        start = pieces[-1].end if pieces else 0.0
        if segment.to is not None and segment.to is not segment.section:
            with error_context(f"segments[{place}]"):
                sections = taper_sections(segment.section, segment.to, _TAPER_STEPS)
            # Each step is centred on its section, so that the taper's ends have their own.
            cuts = [0.0, *((step + 0.5) * length / _TAPER_STEPS for step in range(_TAPER_STEPS)), length]
            pieces += [Piece(start + a, start + b, s, True) for (a, b), s in zip(pairwise(cuts), sections, strict=True)]
        elif pieces and pieces[-1].section is segment.section and not pieces[-1].tapered:
            pieces[-1] = pieces[-1]._replace(end=start + length)
        else:
            pieces.append(Piece(start, start + length, segment.section))
    pieces[-1] = pieces[-1]._replace(end=height)
    return Column(number, pieces[0].section, height, x, tuple(pieces) if len(pieces) > 1 else ())
