"""One record, read and scaled, with its spectrum beside a site's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from pushover.analysis.records.response import STANDARD_DAMPING, response_spectrum
from pushover.analysis.records.scaling import Goal, scale_records, site_goal
from pushover.core.arguments import argument
from pushover.core.displayed import Displayed
from pushover.core.errors import InputError
from pushover.io.records.reading import read_record
from pushover.model.history import RecordFile, require_period_range
from pushover.model.project import Project
from pushover.model.record import Record
from sections.text import Text

PERIODS = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0)
_SHORTEST, _LONGEST, _MOST = 0.001, 100.0, 2000

_PERIODS = Text("takes up to {most:,} periods, each 0 or from {least:g} to {greatest:g} s")
_VERTICAL = Text("{name} is a vertical component; the site's spectrum is horizontal")
_NO_SPECTRUM = Text("the project's site has no spectrum to compare with")
_OTHER_DAMPING = Text(
    "the site's table is for {damping:.1%} damping, at which records are scaled; the record's spectrum is shown at 5%"
)


@dataclass(frozen=True, kw_only=True, eq=False)
class RecordStudy(Displayed):
    """`accelerations` are the record's 5% pseudo-accelerations at `periods`, in g."""

    record: Record
    periods: tuple[float, ...]
    accelerations: tuple[float, ...]
    project: Project | None
    goal: Goal | None
    warnings: tuple[Text, ...]

    def site_acceleration(self, period: float) -> float | None:
        return self.goal.spectrum.acceleration(period) if self.goal and period <= self.goal.spectrum.longest else None

    def to_dict(self) -> dict[str, Any]:
        record = self.record
        return {
            "name": record.name,
            "format": str(record.form),
            "pga_g": record.peak,
            "step_s": record.step,
            "points": record.points,
            "duration_s": record.duration,
            "strong_duration_s": record.strong_duration,
            "scale": record.factor,
            "spectrum": [
                {"period_s": period, "acceleration_g": found, "site_g": self.site_acceleration(period)}
                for period, found in zip(self.periods, self.accelerations, strict=True)
            ],
            "warnings": list(map(str, self.warnings)),
        }


def study_record(
    source: RecordFile,
    project: Project | None = None,
    periods: Sequence[float] = PERIODS,
    over: Sequence[float] | None = None,
) -> RecordStudy:
    """`over` has the shortest and the longest period of the scaling, in place of the project's."""
    if not 0 < len(periods) <= _MOST or not all(one == 0 or _SHORTEST <= one <= _LONGEST for one in periods):
        raise InputError(_PERIODS.fill(most=_MOST, least=_SHORTEST, greatest=_LONGEST), argument("periods"))
    if over is not None:
        require_period_range(argument("over"), over)
    goal = None
    if project:
        goal = site_goal(replace(project, history=replace(project.history, periods=over or project.history.periods)))
    (record,) = scale_records([read_record(source)], source, goal)
    warnings = [*record.warnings, *(project.site.warnings if project and project.site else ())]
    if project and not goal:
        warnings.append(_NO_SPECTRUM)
    if goal and record.vertical:
        warnings.append(_VERTICAL.fill(name=record.name))
    if goal and goal.damping != STANDARD_DAMPING:
        warnings.append(_OTHER_DAMPING.fill(damping=goal.damping))
    return RecordStudy(
        record=record,
        periods=tuple(periods),
        accelerations=tuple(response_spectrum(record, periods).tolist()),
        project=project,
        goal=goal,
        warnings=tuple(warnings),
    )
