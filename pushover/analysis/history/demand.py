"""What a suite of records asks of one support: the code's statistic of each peak, laid out as a spectrum's are."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from codes.base.evidence import Citation
from codes.base.working import Rule, Working
from pushover.analysis.history.results import Extremes, HingeHistory, RowHistory, Shaking, SupportHistory
from pushover.analysis.records.suite import Suite
from pushover.analysis.spectrum.bent_demand import BentDemand, Moving
from pushover.analysis.spectrum.device_results import Seated
from pushover.analysis.spectrum.results import AXIAL, HazardLevelResult, Movement, Response, RowResponse
from pushover.model.directions import DIRECTIONS, Direction
from sections.arrays import Floats
from sections.text import Text

Runs = Mapping[Direction, Sequence[SupportHistory]]

_TITLES = {
    "mean": Text("Mean of the records' peaks"),
    "greatest": Text("Greatest of the records' peaks"),
}
_OPPOSED = -0.9  # a correlation, below which a shear and a moment act against each other
_EITHER = -0.5  # one that has both senses tried


def _statistic(suite: Suite, peaks: Iterable[Any]) -> Floats:
    each = np.array(list(peaks))
    found = [suite.demand(own) for own in each.reshape(len(each), -1).T.tolist()]
    return np.reshape(found, each.shape[1:])


def _has_hinged(runs: Iterable[SupportHistory]) -> bool:
    return any(hinge.yielding >= 1 for support in runs for hinge in support.hinges)


def _past_dead_load(forces: Extremes) -> Floats:
    """A hinge sheds its dead-load moment, so that moment on top of the whole swing would count twice."""
    added = forces.total - np.abs(forces.dead)
    added[..., AXIAL] = forces.peak[..., AXIAL]
    return np.asarray(added)


def _response(suite: Suite, runs: Sequence[SupportHistory], spectrum: Response) -> Response:
    """The periods stay those of `spectrum`, since a history has none."""
    hinged = _has_hinged(runs)

    def forces(each: Iterable[Extremes]) -> Floats:
        return _statistic(suite, (_past_dead_load(own) if hinged else own.peak for own in each))

    def peak(each: Iterable[Extremes | None]) -> Floats:
        return _statistic(suite, (own.peak if own else 0.0 for own in each))

    def row(order: int, elastic: RowResponse) -> RowResponse:
        own = [run.rows[order] for run in runs]
        return RowResponse(
            peak(one.with_keys for one in own),
            peak(one.passed_on for one in own),
            elastic.slip._replace(size=peak(one.slip for one in own)),
            elastic.deck._replace(size=peak(one.deck for one in own)),
        )

    def bending(each: Iterable[Extremes]) -> Floats:
        """The hinges have limited what they can already, so none of it counts as unrelated to them."""
        whole, bow = _statistic(suite, (own.total - np.abs(own.dead) for own in each))
        return np.array([whole, 0 * whole, bow])

    senses = np.array([run.footing_senses for run in runs])
    agree = (senses >= 0).all(axis=0) | (senses < _OPPOSED).all(axis=0)
    return Response(
        period=spectrum.period,
        sway=_statistic(suite, (_moved(run, "pier", 0) for run in runs)),
        forces=forces(run.forces for run in runs),
        reaction=peak(run.reaction for run in runs),
        rows=tuple(row(*own) for own in enumerate(spectrum.rows)),
        joint=Movement(peak(run.joint for run in runs), spectrum.period) if runs[0].joint else None,
        contact=float(peak(run.contact for run in runs)),
        parts={part: forces(run.parts[part] for run in runs) for part in runs[0].parts},
        bending={one: bending(run.bending[one] for run in runs) for one in runs[0].bending},
        footings=forces(run.footings for run in runs),
        footing_senses=np.where(agree, senses.mean(axis=0), _EITHER),
    )


def _moved(run: SupportHistory, of: Moving, order: int) -> Floats:
    if of == "pier":
        return np.asarray(run.sway.peak.max(axis=0, initial=0.0))
    row = run.rows[order]
    return (row.slip if of == "bearings" else row.deck if of in ("deck", "frame") else run.joint or row.slip).peak


def _level(suite: Suite, places: Sequence[Runs], spectrum: HazardLevelResult) -> HazardLevelResult:
    """A gap counts as closed if any record closes it."""
    every = [run for own in places for runs in own.values() for run in runs]
    return replace(
        spectrum,
        responses=tuple(
            {way: _response(suite, own[way], response) for way, response in elastic.items()}
            for own, elastic in zip(places, spectrum.responses, strict=True)
        ),
        shut=frozenset(run.place for run in every if run.contact and run.contact.peak > 0),
        keyed=frozenset(Seated(run.place, n) for run in every for n, row in enumerate(run.rows) if row.key.peak > 0),
        backfill={},
        unmagnified={},
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class RecordDemand:
    """One support under every record.

    Attributes:
        runs: One for each motion, in each direction of shaking.
        level: Of the whole bridge, or the lone bent, in place of the spectrum's design earthquake.
        shakings: All those of that bridge or bent.
    """

    suite: Suite
    citation: Citation
    runs: Runs
    level: HazardLevelResult
    shakings: tuple[Shaking, ...]

    @property
    def unfinished(self) -> list[Shaking]:
        """With any of these, each peak is only a least value."""
        return [shaking for shaking in self.shakings if not shaking.finished]

    def has_hinged(self, shaking: Direction) -> bool:
        """Under any one record."""
        return _has_hinged(self.runs.get(shaking, ()))

    def over_hinges(self, shaking: Direction, pick: Callable[[HingeHistory], float]) -> Floats:
        return _statistic(self.suite, ([pick(hinge) for hinge in run.hinges] for run in self.runs[shaking]))

    def rotation(self, shaking: Direction) -> float:
        """The plastic one, of the hinge that turns most."""
        return float(self.over_hinges(shaking, lambda hinge: hinge.rotation).max(initial=0.0))

    def yielding(self, shaking: Direction) -> float:
        """Curvature over that at yield, in the hinge where that is greatest."""
        return float(self.over_hinges(shaking, lambda hinge: hinge.yielding).max(initial=0.0))

    def rows(self, shaking: Direction, order: int) -> list[RowHistory]:
        return [run.rows[order] for run in self.runs.get(shaking, ())]

    def slides(self, shaking: Direction, order: int) -> list[bool]:
        """Whether each record takes that row to its friction."""
        return [row.slid for row in self.rows(shaking, order)]

    def friction(self, shaking: Direction, order: int) -> float | None:
        """The greatest force in a row that some record slides."""
        forces = (float(row.force.peak[DIRECTIONS.index(shaking)]) for row in self.rows(shaking, order))
        return max(forces) if any(self.slides(shaking, order)) else None

    def working(self, symbol: str, unit: str, peaks: Sequence[float]) -> Rule:
        work, names = Working(), [f"{symbol}_{number}" for number in range(1, len(peaks) + 1)]
        work.given(unit, **dict(zip(names, peaks, strict=True)))
        greatest = f"max({', '.join(names)})" if names[1:] else names[0]
        mean = f"({' + '.join(names)}) / {len(names)}"
        work.step(f"{symbol}_h", mean if self.suite.statistic == "mean" else greatest, unit)
        return work.rule("record_demand", _TITLES[self.suite.statistic], self.citation)

    def movement(self, shaking: Direction, axis: int, of: Moving, order: int) -> Rule:
        return self.working("Delta", "mm", [float(_moved(run, of, order)[axis]) for run in self.runs[shaking]])


def records_of(demand: BentDemand | None) -> RecordDemand | None:
    return demand.records if demand and isinstance(demand.records, RecordDemand) else None


def at_greatest(demand: BentDemand) -> BentDemand:
    """With the greatest of its records' peaks, where the code takes their mean."""
    records = records_of(demand)
    if records is None or records.suite.statistic != "mean":
        return demand
    suite, responses = replace(records.suite, statistic="greatest"), list(records.level.responses)
    own = responses[demand.support]
    responses[demand.support] = {way: _response(suite, records.runs[way], mean) for way, mean in own.items()}
    level = replace(records.level, responses=tuple(responses))
    return replace(demand, records=replace(records, suite=suite, level=level))


def record_demands(
    suite: Suite, shakings: Sequence[Shaking], spectrum: HazardLevelResult, citation: Citation
) -> list[RecordDemand]:
    """By place. `shakings` are those of one bridge or lone bent, each in one direction, in the motions' order."""
    ways = dict.fromkeys(way for shaking in shakings for way in shaking.directions)
    places = [
        {way: [one.supports[place] for one in shakings if way in one.directions] for way in ways}
        for place in range(len(spectrum.responses))
    ]
    level = _level(suite, places, spectrum)
    return [
        RecordDemand(suite=suite, citation=citation, runs=runs, level=level, shakings=tuple(shakings))
        for runs in places
    ]
