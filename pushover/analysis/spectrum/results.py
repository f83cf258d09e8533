"""What an elastic analysis found. N, mm and seconds."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from codes import Rule
from codes.base.spectrum import Spectrum
from codes.base.units import fixed
from pushover.analysis.bending import Bowed
from pushover.analysis.spectrum.device_results import Isolation, Seated, Unmagnified
from pushover.analysis.spectrum.methods import Method, Modes
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.frame import Part
from sections.arrays import Floats
from sections.text import Text

AXIAL, SHEAR, MOMENT = 0, 1, 3  # in `Response.forces`; add the axis of the sway to the last two


class Movement(NamedTuple):
    """Its peak across and along the bridge, and the period of the mode that gives most of it."""

    size: Floats
    period: float


class Correlation(NamedTuple):
    """Of a row's components across and along the bridge, as `ModalForces.correlation_of` gives it."""

    force: float
    slip: float


class RowResponse(NamedTuple):
    """Of one row of bearings, across and along the bridge.

    Attributes:
        passed_on: The part of `force` that goes to the other row under a joint, which no hinge of the bent limits.
        slip: Of the deck on the row; `deck` is the deck's over the ground.
        correlations: Of every case of which these are the greatest; none where only the peaks are known.
    """

    force: Floats
    passed_on: Floats
    slip: Movement
    deck: Movement
    correlations: tuple[Correlation, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Response:
    """A support's peak responses to ground motion in one direction, as `SupportInfluence` lays them out.

    Attributes:
        period: That of the mode which sways this support most.
        sway: The greatest over its columns, in its own x and y.
        reaction: The deck's whole force on it, across and along the bridge.
        joint: Of one unit's end past the other's, or past the abutment; None on a bent with no joint.
        contact: The force across that joint when it is shut.
        footing_senses: The correlation of each footing's shear with its moment, along each axis, (footings, 2).
        bending: Along each of the bent's `bowing` lengths, (3, stations): the moment; its part that is unrelated to
            the greater end's; and its part beyond the straight line between the ends.
    """

    period: float
    sway: Floats
    forces: Floats
    reaction: Floats
    rows: tuple[RowResponse, ...]
    joint: Movement | None = None
    contact: float = 0.0
    parts: Mapping[Part, Floats] = field(default_factory=dict)
    footings: Floats = field(default_factory=lambda: np.zeros((0, 5)))
    footing_senses: Floats = field(default_factory=lambda: np.zeros((0, 2)))
    bending: Mapping[Bowed, Floats] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, kw_only=True)
class HazardLevelResult:
    """One earthquake, E1 on gross columns or the design earthquake on cracked ones.

    Attributes:
        modes: With every joint open, as are `periods`.
        responses: By place; the worst of the joints open and shut.
        plan_moments: The deck's at stations along each unit, by the direction of shaking; the worst likewise.
        unit_periods: Of each unit by itself, where there are several.
        shut: The places whose gaps close.
        backfill: The working of each backfill that the deck reaches, by place.
        keyed: The rows whose shear keys engage.
        unmagnified: By the direction of shaking; empty with no isolators.
    """

    spectrum: Spectrum
    modes: Modes
    periods: Mapping[Direction, float]
    responses: tuple[dict[Direction, Response], ...]
    plan_moments: tuple[dict[Direction, Floats], ...] = ()
    unit_periods: tuple[Mapping[Direction, float], ...] = ()
    shut: frozenset[int] = frozenset()
    backfill: Mapping[int, tuple[Rule, ...]] = field(default_factory=dict)
    keyed: frozenset[Seated] = frozenset()
    isolation: Isolation | None = None
    unmagnified: Mapping[Direction, Unmagnified] = field(default_factory=dict)

    def at(self, shaking: Direction, period: float) -> tuple[Rule, ...]:
        """A mode's acceleration, and then any factor on it for the isolators' damping."""
        factor = self.isolation and self.isolation.reductions.get((shaking, period))
        return self.spectrum.at(period), *([factor] if factor else [])

    def acceleration(self, shaking: Direction) -> float:
        """Of that direction's main mode."""
        return math.prod(rule.value for rule in self.at(shaking, self.periods[shaking]))

    def to_dict(self) -> dict[str, Any]:
        modes, count = self.modes, self.modes.needed()
        rows = zip(modes.periods[:count].tolist(), *modes.shares[:, :count].round(9).tolist(), strict=True)
        directions: dict[str, Any] = {
            way: {"period_s": period, "acceleration_g": self.acceleration(way)} for way, period in self.periods.items()
        }
        return {
            **dict.fromkeys(DIRECTIONS),
            **directions,
            "modes": [{"period_s": t, "transverse_mass_share": x, "longitudinal_mass_share": y} for t, x, y in rows],
            "unit_periods_s": [dict(own) for own in self.unit_periods],
            "isolators": self.isolation and self.isolation.to_dict(),
            "shear_keys_engaged": [{"support": place, "row": row + 1} for place, row in sorted(self.keyed)],
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class SpectrumResult:
    """The analysis of a bridge, or of a bent alone.

    Attributes:
        irregularities: Why the code does not call it regular; empty if it does.
        reason: Why this method was used.
        stiffnesses: Of each bent with its bearings, cracked, across and along; None where it gives no restraint.
    """

    method: Method
    reason: Text
    irregularities: tuple[Text, ...]
    stiffnesses: tuple[tuple[float | None, float | None], ...]
    e1: HazardLevelResult | None
    design: HazardLevelResult | None
    warnings: tuple[Text, ...]

    def to_dict(self) -> dict[str, Any]:
        return {
            "method": self.method,
            "reason": str(self.reason),
            "regular": not self.irregularities,
            "irregularities": [str(reason) for reason in self.irregularities],
            "bent_stiffness_kN_per_m": [
                {way: fixed(value, "stiffness") for way, value in zip(DIRECTIONS, pair, strict=True)}
                for pair in self.stiffnesses
            ],
            "e1": self.e1 and self.e1.to_dict(),
            "design": self.design and self.design.to_dict(),
        }


@dataclass(frozen=True, kw_only=True)
class Displacement:
    """A design displacement: elastic, magnified, and combined over the directions of ground motion."""

    value: float
    period: float
    magnifier: float
    rules: tuple[Rule, ...]


def combine(values: list[Floats], fraction: float | None) -> Floats:
    """The effects of the two directions of ground motion: by SRSS, or one with a `fraction` of the other."""
    if fraction is None:
        return np.asarray(np.sqrt(sum(own**2 for own in values)))
    return np.asarray(fraction * sum(values) + (1 - fraction) * reduce(np.maximum, values))
