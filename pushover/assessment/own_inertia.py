"""A tall pier that bends under its own inertia, which the sway of its top does not show."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from codes import Rule
from codes.base.check import Check, worst_of_each
from codes.base.evidence import STATICS
from pushover.analysis.spectrum.bent_demand import BentDemand
from pushover.assessment.bending import Bending, bending_of, elastic_bending
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.yield_moment import yield_moment
from pushover.model.bent import Bent
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.frame import ClearLength
from sections.arrays import Floats, Mask
from sections.text import SEMICOLON, Text, joined

_BOWS = 0.2  # of Mp, from which a column's own bending gets a row
_BEYOND_THE_PUSH = 1.5  # times the moment that the top's sway accounts for; a uniform load on a cantilever gives 4/3
_ADDS = 1.05
_LUMPED = 1 / 9  # of the bow: masses at the third points give a propped column wH²/9 at its base, for wH²/8

_TITLE = Text("Column flexure under its own inertia")
AT_LEVEL = Text("{level} above the base")
UNSEEN = Text(
    "the pier yields under its own inertia, which the sway of its top does not show, so the displacement and "
    'ductility rows do not cover it; run a time history, with analysis.demand = "history"'
)
_LEANS = Text("between its pinned base and the deck, the column must stay elastic under this moment")
_NO_HINGE = Text("the records yield it between its ends, where the model may have no hinge; strengthen it there")


def _strengths(sway: DirectionAssessment, clear: ClearLength, stations: Floats) -> list[Rule]:
    """In the weaker sense, and of the weaker section where two meet; with the overturning either way."""
    case = sway.analysis.case
    added = [forces.overturning[clear.column - 1] for forces in sway.forces]
    if sway.bent.overturns(sway.direction) and sway.bent.is_symmetric(sway.direction):
        added += [-own for own in added]

    def each(station: float) -> Iterator[Rule]:
        dead = case.dead_axial(clear, station)
        for law in (case.laws[piece.section] for piece in clear.pieces if piece.start <= station <= piece.end):
            for axial in sorted({dead + min(added), dead + max(added)}):
                yield from (yield_moment(law.covering(axial), axial, case.angle + turn) for turn in (0, 180))

    return [min(each(station), key=lambda rule: rule.value) for station in stations.tolist()]


def _bows(sway: DirectionAssessment, clear: ClearLength, bending: Bending) -> bool:
    case = sway.analysis.case
    laws = ((case.laws[piece.section], case.dead_axial(clear, piece.start)) for piece in clear.pieces)
    return bool(bending.bow.max() >= _BOWS * min(law.at(axial, case.angle).plastic_moment for law, axial in laws))


def _fixed_ends(sway: DirectionAssessment, clear: ClearLength) -> tuple[bool, bool]:
    return sway.bent.base == "fixed" or clear.start > 0, sway.analysis.case.top_hinges


def _unconfined(sway: DirectionAssessment, clear: ClearLength, stations: Floats) -> Mask:
    confined = sway.bent.detailing.confined_length or 0.0
    base, top = _fixed_ends(sway, clear)
    return (stations > clear.start + confined * base) & (stations < clear.end - confined * top)


def _unseen(sway: DirectionAssessment, clear: ClearLength, bending: Bending, strengths: Floats) -> tuple[Floats, Mask]:
    """Its moments, and the stations at which no other row accounts for them."""
    stations, whole = bending.stations, bending.whole
    if sway.is_shaken:  # the ends have their hinges, whose rotations are checked
        beyond = whole > _ADDS * np.interp(stations, stations[[0, -1]], whole[[0, -1]])
        beyond[1:-1] |= (whole[1:-1] > whole[:-2]) & (whole[1:-1] > whole[2:])
        return bending.design, beyond & _unconfined(sway, clear, stations)
    by_sway = (sway.ductility_demand or 0.0) / sway.first_hinge
    if (whole > _BEYOND_THE_PUSH * by_sway * (strengths - bending.dead)).any():
        moments = bending.dead + whole
        moments[[0, -1]] += _LUMPED * bending.bow.max() * np.array(_fixed_ends(sway, clear))
        return moments, np.full(len(stations), True)
    higher_modes = np.hypot(bending.limited, bending.free) > _ADDS * bending.limited
    return bending.design, higher_modes & _unconfined(sway, clear, stations)


def _each(sway: DirectionAssessment) -> Iterator[Check]:
    for clear in sway.bent.bowing(sway.direction):
        if not ((bending := bending_of(sway, clear)) and _bows(sway, clear, bending)):
            continue
        rules = _strengths(sway, clear, bending.stations)
        strengths = np.array([rule.value for rule in rules])
        moments, counts = _unseen(sway, clear, bending, strengths)
        if not counts.any():
            continue
        worst = int(np.where(counts, moments / np.maximum(strengths, 1.0), -1.0).argmax())
        where = AT_LEVEL.fill(level=sway.context.units.show(float(bending.stations[worst]), "span"))
        check = replace(
            sway.blank("column_own_inertia", _TITLE, STATICS, "moment"),
            member=clear.name,
            demand=float(moments[worst]),
            capacity=rules[worst].value,
            rules=(rules[worst],),
            note=where,
        )
        why = _NO_HINGE if sway.is_shaken else UNSEEN
        yield check if check.passed else replace(check, capacity=None, note=joined([where, why], SEMICOLON))


def own_inertia_checks(sway: DirectionAssessment) -> list[Check]:
    """The row of the worst column, if any bends itself much. Once it yields so, an elastic analysis cannot judge it."""
    return worst_of_each(_each(sway))


def leaning_checks(bent: Bent, direction: Direction, demand: BentDemand | None) -> list[Check]:
    """A bent on pinned bases has no push in that direction, but its own inertia still bends it between its ends."""
    if not (demand and demand.design):
        return []
    blank = Check(name="column_own_inertia", title=_TITLE, citation=STATICS, kind="moment", direction=direction)
    moments = {clear: elastic_bending(demand, clear, DIRECTIONS.index(direction)) for clear in bent.bowing(direction)}
    return worst_of_each(
        replace(blank, member=clear.name, demand=float(own[0].max()), note=_LEANS) for clear, own in moments.items()
    )
