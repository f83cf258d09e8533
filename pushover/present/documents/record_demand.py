"""What the document of `check` says of a demand that records gave."""

from pushover.assessment.history.demands import RecordsResult
from pushover.assessment.results import CheckResult
from pushover.core.names import DIRECTION_NAMES
from pushover.model.directions import DIRECTIONS
from pushover.present import plots
from pushover.present.document import Block, Chapter, Picture, full
from pushover.present.documents.motion import records_table
from pushover.present.tables import history_tables as tables
from pushover.present.tables.table import Cell, Heading, Table
from pushover.studies.history.results import HistoryResult
from sections.text import Text

_STATISTICS = {
    "mean": Text(
        "The design earthquake's demands are the mean of the {count} records' peaks, with no short-period magnifier."
    ),
    "greatest": Text(
        "The design earthquake's demands are the greatest over the records ({count}), with no short-period magnifier."
    ),
}
_METHOD = Text(
    "The model has the pushover's hinges with cyclic laws, bearings that slide or yield, and gaps that close. It is "
    "shaken in each direction in turn, with {damping:.1%} damping at the main period. A bent that hinges under any "
    "record has its protected members checked for both overstrength and the records' forces."
)
_MOVING = {"pier": Text("pier's top"), "bearings": Text("deck on its bearings")}
_NO_DEMAND = Text("A dash stands where a run did not finish.")


def _comparison(found: RecordsResult) -> Table:
    headings = [
        Heading(Text("Support", context="history")),
        Heading(Text("Movement of")),
        Heading(Text("Direction", context="history")),
        Heading(Text("By the records"), "length"),
        Heading(Text("By spectrum"), "length"),
        Heading(Text("Spectrum over records"), "number", 3),
    ]
    rows: list[list[Cell]] = [
        [
            *(one.name, _MOVING[one.of], DIRECTION_NAMES[one.direction]),
            *(one.history if one.finished else None, one.spectrum),
            one.spectrum / one.history if one.finished and one.history else None,
        ]
        for one in found.compared
    ]
    notes = [_STATISTICS[found.suite.statistic].fill(count=len(found.runs)), *found.sources]
    notes += [] if all(run.finished for run in found.runs) else [_NO_DEMAND]
    return Table(Text("Demands by the records and by the spectrum"), headings, rows, notes)


def _runs(result: CheckResult, found: RecordsResult) -> list[Block]:
    project, suite = result.project, found.suite
    sways = [[own.sway for own in bent.directions] for bent in result.bents]
    shaken = HistoryResult(
        project=project, sways=sways, suite=suite, runs=found.runs, directions=DIRECTIONS, together=False
    )
    motions = Picture(
        Text("The first record, and the spectra of all"),
        lambda style: plots.motion_plots.motion_figure(suite.records, suite.goal, style),
    )
    of_bents = [tables.runs_table(shaken), tables.hinges_table(shaken)] if result.bents else []
    return [
        _METHOD.fill(damping=project.history.damping),
        *(records_table(suite.records), motions, tables.models_table(shaken)),
        *of_bents,
        *filter(None, (tables.bearings_table(shaken), tables.joints_table(shaken))),
    ]


def records_chapter(result: CheckResult, found: RecordsResult) -> Chapter:
    title = Text("Nonlinear time history")
    return Chapter(title, [_comparison(found), full(lambda: _runs(result, found))])
