"""The bridge with its shear keys engaged, wherever the earthquake closes their gap; and the worst of that and free."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from pushover.analysis.spectrum.device_results import Seated
from pushover.analysis.spectrum.joints import Magnification, worst_of
from pushover.analysis.spectrum.level import LevelAnalysis
from pushover.analysis.spectrum.results import HazardLevelResult
from pushover.analysis.spectrum.row_springs import is_free, stiffened

_ACROSS = 0
_ENGAGED = 1e10  # N/mm, which is rigid beside any pier


def with_keys_engaged(
    analysis: LevelAnalysis,
    free: HazardLevelResult,
    gaps: Mapping[Seated, float],
    when_free: Magnification,
    design: Magnification,
    solve: Callable[[LevelAnalysis], HazardLevelResult],
) -> HazardLevelResult:
    """`gaps` are those beside the rows that move across the bridge.

    The narrowest close first, and may then hold the deck off the others, so each stage is a case of its own.
    """

    def closed(level: HazardLevelResult) -> frozenset[Seated]:
        movement = (when_free if level is free else design).of
        return frozenset(
            seated
            for seated, gap in gaps.items()
            if is_free(analysis.model, seated, _ACROSS)
            and movement([own.rows[seated.row].slip for own in level.responses[seated.place].values()])[_ACROSS] > gap
        )

    def engage(keys: frozenset[Seated]) -> HazardLevelResult:
        added = {(seated, _ACROSS): analysis.model.behind_keys.get(seated.place, _ENGAGED) for seated in sorted(keys)}
        return solve(replace(analysis, model=stiffened(analysis.model, added)))

    cases, engaged = [free], frozenset[Seated]()
    while more := closed(cases[-1]) - engaged:
        narrowest = min(gaps[seated] for seated in more)
        engaged |= {seated for seated in more if gaps[seated] == narrowest}
        cases.append(engage(engaged))
    if not engaged:
        return free
    if (every := engaged.union(*map(closed, cases))) != engaged:
        cases.append(engage(every))
    return replace(worst_of(cases, design), shut=frozenset[int]().union(*(case.shut for case in cases)), keyed=every)
