"""From a project and its records to the runs of a time history."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Unpack

from pushover.analysis.history.analysis import Prepared, prepare, shake
from pushover.analysis.history.jobs import run_shake
from pushover.analysis.records.suite import Suite
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.run import analysed
from pushover.assessment.shaken import subjects_of, suite_for
from pushover.core.arguments import argument
from pushover.core.errors import InputError
from pushover.io.options import read_direction
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.history import RecordFile
from pushover.model.project import Project
from pushover.studies.batch.runner import Options, running
from pushover.studies.history.cautions import cautions
from pushover.studies.history.results import HistoryResult
from sections.text import Text

Records = Sequence[RecordFile | str | os.PathLike[str]]

_BOTH = ("both", "双向")
_NOTHING_TO_SHAKE = Text(
    "no bent holds its deck in that direction: each is a mechanism there, or has bearings that slide"
)


class Shakeable(NamedTuple):
    """A project's spectrum analysis, its models and its records, before any is shaken."""

    sways: Sequence[Sequence[DirectionAssessment]]
    prepared: list[Prepared]
    suite: Suite
    directions: tuple[Direction, ...]
    together: bool


def is_both(direction: str | None) -> bool:
    return direction is not None and direction.strip().casefold() in _BOTH


def made_ready(project: Project, records: Records = (), direction: str | None = None, scale: float = 1.0) -> Shakeable:
    together = is_both(direction)
    ways = DIRECTIONS if direction is None or together else (read_direction(direction),)
    listed = [records] if isinstance(records, str | os.PathLike | RecordFile) else records
    files = [one if isinstance(one, RecordFile) else RecordFile(one) for one in listed]
    on_spectrum = replace(project.analysis, demand=project.analysis.spectrum_method)
    found = analysed(replace(project, analysis=on_spectrum), cross_check=False)
    bents = [(one.bent, one.columns, own) for one, own in zip(found.states, found.sways, strict=True)]
    with project.source.quoting():
        prepared = prepare(subjects_of(bents, found.context), ways, together, project.history)
    if not prepared:
        raise InputError(_NOTHING_TO_SHAKE, argument("direction") if direction else "bents", direction or "")
    suite = suite_for(project, prepared, files, together, scale)
    return Shakeable(found.sways, prepared, suite, tuple(ways), together)


def shaken(project: Project, ready: Shakeable, **options: Unpack[Options]) -> HistoryResult:
    with running(**options) as runner:
        runs = shake(ready.prepared, ready.suite.motions, partial(runner.gather, run_shake))
    result = HistoryResult(
        project=project,
        sways=ready.sways,
        suite=ready.suite,
        runs=runs,
        directions=ready.directions,
        together=ready.together,
        resumed=runner.resumed,
    )
    return replace(result, warnings=tuple(dict.fromkeys(cautions(result))))


def history(
    project: Project,
    *,
    records: Records = (),
    direction: str | None = None,
    scale: float = 1.0,
    **options: Unpack[Options],
) -> HistoryResult:
    """Shake the bridge, or each lone bent, with each record: a nonlinear time history.

    Args:
        records: Files in place of the project's. With none at all, records are generated to the site's spectrum.
        direction: ``transverse``, ``longitudinal``, or ``both`` at once. Left out, each is shaken in turn.
        scale: Multiplies every record.
        options: `jobs`, `scheduler`, `journal`, `fresh` and `progress`, as `sweep` takes them.

    Raises:
        InputError: If a record cannot be read, or the project describes a bridge that cannot stand.
        AnalysisError: If OpenSees cannot be run. A run that collapses or does not converge raises nothing, and says so.
    """
    return shaken(project, made_ready(project, records, direction, scale), **options)
