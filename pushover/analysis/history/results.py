"""What a time history found. N, mm and seconds; pairs are across and along the bridge, unless they are a bent's own."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from pushover.analysis.bending import Bowed
from pushover.analysis.history.damping import Damping
from pushover.analysis.pushover.sites import HingeSite
from pushover.analysis.records.suite import Motion
from pushover.analysis.spectrum.results import Movement, Response, RowResponse
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.frame import Part
from sections.arrays import Floats
from sections.text import Text

# ``crushed``: a hinge's axial force went past any under which its section can bend.
Ending = Literal["finished", "collapsed", "crushed", "diverged"]


class Extremes(NamedTuple):
    """Of some quantities. All but `dead`, their value under dead load, are changes from that.

    Attributes:
        resting: Where they settle once the ground is still; meaningless unless the run finished.
        time: Of the `peak`.
        trace: Their course, with time as a last axis, every `Shaking.interval`; kept for a few only.
    """

    dead: Floats
    least: Floats
    greatest: Floats
    resting: Floats
    time: Floats
    trace: Floats | None = None

    @property
    def peak(self) -> Floats:
        """Unsigned, of the earthquake's part."""
        return np.asarray(np.maximum(-self.least, self.greatest) + 0.0)

    @property
    def total(self) -> Floats:
        """The unsigned peak with the dead load's part."""
        return np.asarray(np.maximum(np.abs(self.dead + self.least), np.abs(self.dead + self.greatest)))


@dataclass(frozen=True, eq=False, kw_only=True)
class HingeHistory:
    """One hinge.

    Attributes:
        ratio: The greatest of its plastic rotation over the limit for its axial force and moment's angle then.
        allowed: That limit, at that `time`.
        rotation: Its greatest plastic one.
        yielding: Its greatest curvature over that at yield.
        loop: Mx and My, then their curvatures, (4, samples); kept for the worst hinge of each bent.
    """

    site: HingeSite
    ratio: float
    allowed: float
    time: float
    rotation: float
    moment: float
    yielding: float
    least_axial: float
    greatest_axial: float
    in_range: bool
    loop: Floats | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class RowHistory:
    """One row of bearings.

    Attributes:
        force: In the bearings alone; `with_keys` adds that in the shear keys, which is `key`.
        passed_on: As `RowResponse` has it.
        slip: Of the deck on the row, with `travel` its greatest resultant; `deck` is the deck's over the ground.
        slid: Whether the bearings reached their friction, or yielded.
        key_yield: By how much a shear key was pushed past its strength, which it keeps in the model.
    """

    force: Extremes
    key: Extremes
    with_keys: Extremes
    passed_on: Extremes
    slip: Extremes
    deck: Extremes
    travel: float
    slid: bool
    has_keys: bool
    key_yield: float


@dataclass(frozen=True, eq=False, kw_only=True)
class SupportHistory:
    """A bent, or an abutment if it has no `number`. Shapes are those of `Response`.

    Attributes:
        sway: Over each column at mid-depth of the cap, in the bent's own x and y, (columns, 2).
        resultant: The greatest sway in any direction.
        shear: Of all the columns at their bases, in the bent's own axes.
        joint: Of one unit's end past the other's, or of the deck past its abutment.
        contact: The force across the joint, square to it; None where no gap was modelled.
    """

    name: Text | str
    place: int
    number: int | None
    sway: Extremes
    resultant: float
    shear: Extremes
    forces: Extremes
    parts: Mapping[Part, Extremes]
    footings: Extremes
    bending: Mapping[Bowed, Extremes]
    footing_senses: Floats
    reaction: Extremes
    rows: tuple[RowHistory, ...]
    joint: Extremes | None
    contact: Extremes | None
    hinges: tuple[HingeHistory, ...]

    @property
    def worst_hinge(self) -> HingeHistory | None:
        return max(self.hinges[::-1], key=lambda hinge: (hinge.ratio, hinge.yielding), default=None)

    def peak(self, direction: Direction) -> float:
        return float(self.sway.peak[:, DIRECTIONS.index(direction)].max())

    def residual(self, direction: Direction) -> float:
        """Signed, over the column that is left furthest out."""
        return float(max(self.sway.resting[:, DIRECTIONS.index(direction)].tolist(), key=abs))

    def bearing_peak(self, direction: Direction) -> float:
        return max(float(row.slip.peak[DIRECTIONS.index(direction)]) for row in self.rows)

    def response(self, period: float) -> Response:
        """Its peaks without the dead load's part, as a spectrum analysis gives them. They need no magnifier."""

        def movement(extremes: Extremes) -> Movement:
            return Movement(extremes.peak, period)

        rows = (RowResponse(r.with_keys.peak, r.passed_on.peak, movement(r.slip), movement(r.deck)) for r in self.rows)
        return Response(
            period=period,
            sway=self.sway.peak.max(axis=0, initial=0.0),
            forces=self.forces.peak,
            reaction=self.reaction.peak,
            rows=tuple(rows),
            joint=movement(self.joint) if self.joint else None,
            contact=float(self.contact.peak) if self.contact else 0.0,
            parts={part: own.peak for part, own in self.parts.items()},
            footings=self.footings.peak,
            footing_senses=self.footing_senses,
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class Shaking:
    """One bridge or lone bent under one motion, in one direction or in both at once.

    Attributes:
        reached: The time at which it ended. Unless it finished, its peaks are only those up to then.
        fallen: The name of the bent that collapsed or was crushed.
        supports: By place; a lone bent is at 0.
    """

    motion: Motion
    directions: tuple[Direction, ...]
    ending: Ending
    reached: float
    fallen: str | None
    step: float
    interval: float
    damping: Damping
    supports: tuple[SupportHistory, ...]

    @property
    def finished(self) -> bool:
        return self.ending == "finished"

    @property
    def bents(self) -> tuple[SupportHistory, ...]:
        return tuple(support for support in self.supports if support.number)

    @property
    def responses(self) -> tuple[Response, ...]:
        """By place."""
        period = max(mode.period for mode in self.damping.modes.values())
        return tuple(support.response(period) for support in self.supports)


@dataclass(frozen=True, eq=False)
class Run:
    """All the shakings under one motion."""

    motion: Motion
    shakings: tuple[Shaking, ...]

    @property
    def finished(self) -> bool:
        return all(shaking.finished for shaking in self.shakings)

    def of_bent(self, number: int, direction: Direction) -> tuple[Shaking, SupportHistory] | None:
        """None where it was not shaken in that direction."""
        shaken = (shaking for shaking in self.shakings if direction in shaking.directions)
        return next(((one, bent) for one in shaken for bent in one.bents if bent.number == number), None)
