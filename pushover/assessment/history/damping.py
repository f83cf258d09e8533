"""Where a time history's damping may misjudge the demand."""

from collections.abc import Iterator, Sequence

from pushover.analysis.history.results import Run, SupportHistory
from pushover.analysis.records.response import STANDARD_DAMPING
from pushover.core.names import DIRECTION_NAMES
from pushover.model.project import Project
from sections.text import Text

_MORE = Text(
    "history.damping is {own:.1%}, which is more than the {spectrum:.1%} of the spectrum (site.damping), and lowers "
    "every demand; hinges and bearings add their own damping in a time history"
)
_SLIDING = Text(
    "laminated bearings slide, and the damping on the deck's mass goes on braking it, which shortens their travel; "
    "history.damping = 0 shows by how much"
)
_LESS = Text(
    "with both directions at once, the {direction} one has {found:.1%} of damping and not {own:.1%}, which raises its "
    "demands; shaking it alone gives it the whole"
)
_MUCH_LESS = 0.8


def _slides(project: Project, support: SupportHistory) -> bool:
    if support.number:
        given = list(project.bents[support.number - 1].rows)
    else:
        end = project.bridge.abutment(support.place) if project.bridge else None
        given = [end.bearings] if end and end.bearings else []
    return any(row.slid and own.type == "laminated" for row, own in zip(support.rows, given * 2, strict=False))


def damping_cautions(project: Project, runs: Sequence[Run]) -> Iterator[Text]:
    own, spectrum = project.history.damping, project.site.damping if project.site else STANDARD_DAMPING
    if own > spectrum:
        yield _MORE.fill(own=own, spectrum=spectrum)
    if own and any(_slides(project, one) for run in runs for shaking in run.shakings for one in shaking.supports):
        yield _SLIDING
    each = [(one.damping.ratio(way), way) for run in runs for one in run.shakings for way in one.directions]
    if each and (least := min(each))[0] < _MUCH_LESS * own:
        yield _LESS.fill(direction=DIRECTION_NAMES[least[1]], found=least[0], own=own)
