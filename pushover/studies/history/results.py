"""The frozen result of `history`, of which every output is a view."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from pushover.analysis.history.results import Run, Shaking, SupportHistory
from pushover.analysis.records.suite import Suite
from pushover.assessment.direction import DirectionAssessment
from pushover.core.displayed import Displayed
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.project import Project
from pushover.studies.history.records import run_record
from pushover.version import __version__
from sections.text import Text


class Demand(NamedTuple):
    """Of one bent in one direction, over all the runs. mm.

    Attributes:
        runs: One for each motion.
        peak: The suite's statistic, as are `bearing_peak` and `hinge_ratio`. None unless every run finished.
        spectrum: What the spectrum analysis gives for `peak`, and `spectrum_bearing` for `bearing_peak`.
    """

    name: str
    direction: Direction
    runs: tuple[tuple[Shaking, SupportHistory], ...]
    peak: float | None
    bearing_peak: float | None
    hinge_ratio: float | None
    spectrum: float | None
    spectrum_bearing: float | None
    capacity: float | None

    @property
    def worst_run(self) -> tuple[Shaking, SupportHistory]:
        return max(self.runs, key=lambda run: run[1].peak(self.direction))

    def to_dict(self) -> dict[str, Any]:
        return {
            "bent": self.name,
            "direction": self.direction,
            "peak_mm": self.peak,
            "spectrum_mm": self.spectrum,
            "capacity_mm": self.capacity,
            "hinge_ratio": self.hinge_ratio,
            "bearing_peak_mm": self.bearing_peak,
            "spectrum_bearing_mm": self.spectrum_bearing,
        }


def _spectrum_bearing(sway: DirectionAssessment | None, rows: int) -> float | None:
    if not (sway and (demand := sway.bent_demand)):
        return None
    moves = (replace(demand, row=row).displacement(sway.direction, "bearings") for row in range(rows))
    return max((own.value for own in moves if own), default=None)


@dataclass(frozen=True, eq=False, kw_only=True)
class HistoryResult(Displayed):
    """`sways` has each bent's pushes and spectrum analysis. `together` says that the `directions` shook at once."""

    project: Project
    sways: Sequence[Sequence[DirectionAssessment]]
    suite: Suite
    runs: tuple[Run, ...]
    directions: tuple[Direction, ...]
    together: bool
    resumed: int = 0
    warnings: tuple[Text, ...] = ()

    @property
    def converged(self) -> bool:
        """Whether every run reached its end, with no collapse."""
        return all(run.finished for run in self.runs)

    @property
    def shakings(self) -> Iterator[Shaking]:
        return (shaking for run in self.runs for shaking in run.shakings)

    def _demand(self, number: int, way: Direction) -> Demand | None:
        runs = tuple(filter(None, (run.of_bent(number, way) for run in self.runs)))
        if not runs:
            return None

        def over_runs(peak: Callable[[SupportHistory], float]) -> float | None:
            return self.suite.demand([peak(bent) for _, bent in runs]) if all(one.finished for one, _ in runs) else None

        own = next((sway for sway in self.sways[number - 1] if sway.direction == way), None)
        return Demand(
            name=self.project.bents[number - 1].name,
            direction=way,
            runs=runs,
            peak=over_runs(lambda one: one.peak(way)),
            bearing_peak=over_runs(lambda one: one.bearing_peak(way)),
            hinge_ratio=over_runs(lambda one: one.worst_hinge.ratio if one.worst_hinge else 0.0),
            spectrum=own.computed.value if own and own.computed else None,
            spectrum_bearing=_spectrum_bearing(own, len(runs[0][1].rows)),
            capacity=own.analysis.push.capacity if own else None,
        )

    @cached_property
    def demands(self) -> tuple[Demand, ...]:
        numbers = range(1, len(self.sways) + 1)
        return tuple(filter(None, (self._demand(number, way) for number in numbers for way in DIRECTIONS)))

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `pushover history` prints."""
        return {
            "version": __version__,
            "title": self.project.title,
            "code": self.project.code,
            "converged": self.converged,
            "hinge": self.project.history.hinge,
            "damping": self.project.history.damping,
            "both_at_once": self.together,
            "generated": self.suite.generated,
            "statistic": self.suite.statistic,
            "warnings": list(map(str, self.warnings)),
            "record_checks": [check.to_dict() for check in self.suite.checks],
            "demands": [demand.to_dict() for demand in self.demands],
            "runs": list(map(run_record, self.runs)),
        }
