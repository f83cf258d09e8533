"""What an elastic analysis found of the isolators. N, mm and seconds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from codes import Rule
from codes.base.units import fixed
from pushover.model.directions import Direction


class Seated(NamedTuple):
    """A row of bearings, by its support's place and its order on that support."""

    place: int
    row: int


class SettledIsolator(NamedTuple):
    """One row, under shaking in one direction. `system` and `reduction` are of the mode that moves it most."""

    effective: Rule
    system: Rule
    reduction: Rule

    @property
    def movement(self) -> float:
        return self.effective["d"]

    @property
    def stiffness(self) -> float:
        return self.effective["K_eff"]

    def to_dict(self) -> dict[str, Any]:
        return {
            "movement_mm": self.movement,
            "effective_stiffness_kN_per_m": fixed(self.stiffness, "stiffness"),
            "force_kN": fixed(self.stiffness * self.movement, "force"),
            "damping": self.effective.value,
            "period_s": self.system["T_eff"],
            "system_damping": self.system.value,
            "spectrum_factor": self.reduction.value,
        }


class Trial(NamedTuple):
    """One step of the iteration, at the row that moves most in the end."""

    assumed: float
    period: float
    damping: float
    found: float

    def to_dict(self) -> dict[str, Any]:
        return {"assumed_mm": self.assumed, "period_s": self.period, "damping": self.damping, "found_mm": self.found}


@dataclass(frozen=True, eq=False, kw_only=True)
class Isolation:
    """Of one earthquake, with every joint open and every shear key free.

    Attributes:
        reductions: Of the spectrum, by the direction of shaking and the period of each mode that has one.
        onsets: The share of the earthquake at which the isolators begin to slip, by a bent's place and the direction
            of shaking, wherever that gives the bent more sway or shear than the whole earthquake does.
    """

    rows: Mapping[tuple[Seated, Direction], SettledIsolator]
    trials: Mapping[Direction, tuple[Trial, ...]]
    reductions: Mapping[tuple[Direction, float], Rule]
    onsets: Mapping[tuple[int, Direction], float] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        return {
            "rows": [
                {"support": seated.place, "row": seated.row + 1, "direction": way} | own.to_dict()
                for (seated, way), own in self.rows.items()
            ],
            "trials": {way: [trial.to_dict() for trial in own] for way, own in self.trials.items()},
        }


class Unmagnified(NamedTuple):
    """Where isolators, and no hinge, limit the response to a direction of shaking.

    Attributes:
        piers: The places of the bents that only isolators load.
        rows: Those of each unit that only isolators, on such bents or on abutments, and the abutments hold.
    """

    piers: frozenset[int] = frozenset()
    rows: frozenset[Seated] = frozenset()
