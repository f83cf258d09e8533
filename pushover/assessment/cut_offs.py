"""A weaker section outside the confined length, such as a bar cut-off, must not yield under the design forces."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from codes import Rule
from codes.base.check import Check, worst_of_each
from pushover.analysis.design_forces import PartForces
from pushover.assessment.bending import bending_of
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.own_inertia import AT_LEVEL, UNSEEN
from pushover.assessment.yield_moment import yield_moment
from pushover.model.frame import Part
from sections import Section
from sections.text import SEMICOLON, Text, joined

_WEAKER = 0.995
_MORE = 1.001

_TITLE = Text("Column flexure outside the hinges")
_OF_INERTIA = Text("with the pier's own inertia, from all the modes")
_OF_RECORDS = Text("with the pier's own inertia, from the records")
_YIELDS = Text("it would yield outside the confined length; carry the bars or the close hoops further")


def _hinging_ends(sway: DirectionAssessment, part: Part) -> tuple[Section | None, Section | None]:
    """The sections at the base and the top of its storey, where those can hinge."""
    pieces = part.clear.pieces
    base = sway.bent.base == "fixed" or part.clear.start > 0
    return pieces[0].section if base else None, pieces[-1].section if sway.analysis.case.top_hinges else None


def _is_weaker(sway: DirectionAssessment, part: Part, other: Section | None) -> bool:
    if other is None:
        return False
    angles = sway.analysis.case.angle, sway.analysis.case.angle + 180
    laws, axial = sway.analysis.case.laws, sway.analysis.case.dead_axial(part.clear, part.start)
    return any(
        laws[part.section].at(axial, angle).plastic_moment < _WEAKER * laws[other].at(axial, angle).plastic_moment
        for angle in angles
    )


def _edges(sway: DirectionAssessment, part: Part) -> tuple[float, float]:
    """Of the confined lengths of its storey."""
    clear, confined, ends = part.clear, sway.bent.detailing.confined_length or 0.0, _hinging_ends(sway, part)
    return clear.start + confined * bool(ends[0]), clear.end - confined * bool(ends[1])


def _unconfined(sway: DirectionAssessment, part: Part) -> tuple[float, float]:
    low, high = _edges(sway, part)
    return max(part.start, low), min(part.end, high)


def _stations(sway: DirectionAssessment, part: Part) -> list[float]:
    """The ends of its unconfined length. Beside a hinge that is no stronger, the code's confined length protects it."""
    edges, (low, high) = _edges(sway, part), _unconfined(sway, part)
    weaker = [_is_weaker(sway, part, end) for end in _hinging_ends(sway, part)]
    if low >= high or not any(weaker):
        return []
    return [at for at, edge, own in zip((low, high), edges, weaker, strict=True) if own or at != edge]


def _is_hinge_zone(sway: DirectionAssessment, part: Part) -> bool:
    """Whether its hoops never widen, and are checked as a hinge's or are those of one."""
    hoops, wide = part.section.hoops, sway.bent.detailing.spacing_outside
    if hoops is None or wide is None or hoops.spacing < wide:
        return False
    formed = any(hinge.lies_in(part) for push in sway.pushes for hinge in push.hinge_order)
    return formed or all(end.hoops == hoops for end in _hinging_ends(sway, part) if end)


class _Moment(NamedTuple):
    """With the angles at which it may bend the section, and the axial forces that may go with it."""

    station: float
    size: float
    turns: tuple[int, ...]
    axials: tuple[float, ...]
    rules: tuple[Rule, ...]
    note: Text | None


def _of_forces(sway: DirectionAssessment, part: Part, forces: PartForces, station: float) -> Iterator[_Moment]:
    """Step by step, since the two ends of a part peak at different times."""
    share, axials = (station - part.start) / (part.end - part.start), (forces.least_axial, forces.greatest_axial)
    if not forces.steps:
        size = (1 - share) * forces.moments[0] + share * forces.moments[1]
        yield _Moment(station, size, (0, 180), axials, forces.rules, sway.forces_note)
        return
    low, high, *ends = np.transpose(forces.steps)
    case = sway.analysis.case
    law = case.laws[part.section].covering(float(np.min(ends))).covering(float(np.max(ends)))
    for turn, sense in ((0, 1), (180, -1)):
        moments, table = sense * ((1 - share) * low + share * high), law.table(case.angle + turn)
        step = (moments / np.interp(ends, table.axial, table.plastic_moment).min(axis=0).clip(min=1.0)).argmax()
        for size, own in ((moments[-1], axials), (moments[step], tuple(float(end[step]) for end in ends))):
            if size >= 0:
                yield _Moment(station, float(size), (turn,), own, forces.rules, sway.forces_note)


def _of_inertia(sway: DirectionAssessment, part: Part, stations: Sequence[float]) -> Iterator[_Moment]:
    """At those stations, and at any crest between the ends of its unconfined length."""
    if not (bending := bending_of(sway, part.clear)):
        return
    (low, high), every, moments = _unconfined(sway, part), bending.stations, bending.design
    crests = every[1:-1][(moments[1:-1] > moments[:-2]) & (moments[1:-1] >= moments[2:])]
    each = [forces.parts[part] for forces in sway.forces]
    axials = min(own.least_axial for own in each), max(own.greatest_axial for own in each)
    for station in (*stations, *(crest for crest in crests.tolist() if low < crest < high)):
        size = float(np.interp(station, every, moments))
        # The push has the signs and the axial forces that go together, so it stands unless this is more.
        if size > _MORE * max(one.size for own in each for one in _of_forces(sway, part, own, station)):
            yield _Moment(station, size, (0, 180), axials, (), _OF_RECORDS if sway.is_shaken else _OF_INERTIA)


def _check(sway: DirectionAssessment, part: Part, moment: _Moment) -> Check:
    law, angle = sway.analysis.case.laws[part.section], sway.analysis.case.angle
    cases = product(moment.axials, moment.turns)
    strengths = (yield_moment(law.covering(axial), axial, angle + turn) for axial, turn in cases)
    strength = min(strengths, key=lambda rule: rule.value)
    where = AT_LEVEL.fill(level=sway.context.units.show(moment.station, "span"))
    check = replace(
        sway.blank("column_moment_outside", _TITLE, "protection", "moment"),
        member=part.name,
        demand=moment.size,
        capacity=strength.value,
        rules=(*moment.rules, strength),
        note=joined([where, moment.note], SEMICOLON),
    )
    if check.passed:
        return check
    unknown = (key for key in ("confined_length", "spacing_outside") if getattr(sway.bent.detailing, key) is None)
    missing = sway.lacking if sway.may_stay_elastic else next((f"detailing.{key}" for key in unknown), None)
    if missing:
        return replace(check, capacity=None, missing=missing)
    return replace(check, note=joined([check.note, _YIELDS], SEMICOLON))


def _each(sway: DirectionAssessment) -> Iterator[Check]:
    for part in sway.bent.parts(sway.direction):
        if part.is_beam or len(part.clear.pieces) == 1 or _is_hinge_zone(sway, part):
            continue
        if stations := _stations(sway, part):
            cases = product(stations, sway.forces)
            moments = [one for at, forces in cases for one in _of_forces(sway, part, forces.parts[part], at)]
            yield from (_check(sway, part, one) for one in (*moments, *_of_inertia(sway, part, stations)))


def cut_off_checks(sway: DirectionAssessment, is_unseen: bool) -> list[Check]:
    """The row of the worst such section, if there is one. `is_unseen` says that the pier yields by its own inertia."""
    checks = [] if sway.bent.is_plain else worst_of_each(_each(sway))
    return [check.unless_failed(UNSEEN) if is_unseen and check.passed else check for check in checks]
