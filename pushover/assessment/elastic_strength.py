"""The Chinese codes' strength checks of columns that are to stay elastic: under E1, and squat ones under E2."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from codes import RuleError
from codes.base.check import Check, worst
from codes.base.evidence import STATICS
from codes.base.working import Rule, Working
from pushover.analysis.gravity import LoadedColumn
from pushover.analysis.spectrum.results import AXIAL, MOMENT
from pushover.assessment.biaxial import coupled
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.forces.elastic import along_axis, of_sway, under
from pushover.assessment.frame_buckling import section_length
from pushover.core.names import end_name, hinge_name
from pushover.model.bent import Bent
from pushover.model.frame import Part
from pushover.model.strength import EffectiveLength, Load
from sections import Section
from sections.arrays import Floats
from sections.copies import replace
from sections.text import Text

if TYPE_CHECKING:
    from pushover.assessment.strength.column import LoadResult

# Of each column, its result under each load, or why it has none.
_Tried = dict[tuple[Section, EffectiveLength], "dict[Load, LoadResult] | Text"]

_E1 = Text("E1 strength")
_TIE_BEAM = Text("E1 strength of the tie beams")
_E2 = Text("E2 strength of a squat pier")
_TOO_SLENDER = Text("too slender for JTG 3362: {reason}")
_FORCES = Text("Permanent and seismic forces")


def _signs(matters: bool) -> tuple[int, ...]:
    return (1, -1) if matters else (1,)


def _loads(section: Section, axial: float, dead_my: float, seismic: Floats, dead_mx: float = 0.0) -> Iterator[Load]:
    """The dead load with the seismic forces in every sense that could govern."""
    added, my, mx = seismic[[AXIAL, MOMENT, MOMENT + 1]].tolist()
    noise = 1e-6 * max(mx, my, abs(axial) * section.outline.least_dimension)
    my, mx, dead_my, dead_mx = (value if abs(value) > noise else 0.0 for value in (my, mx, dead_my, dead_mx))
    added = added if added > 1e-6 * abs(axial) else 0.0
    uneven = [not section.is_symmetric(axis) for axis in (0, 1)]
    for p, y, x in product(_signs(added > 0), _signs(uneven[0] and my > 0), _signs(uneven[1] and mx > 0)):
        yield Load(
            axial + p * added,
            (dead_mx if uneven[1] else abs(dead_mx)) + x * mx,
            (dead_my if uneven[0] else abs(dead_my)) + y * my,
        )


def _working(load: Load, dead: float) -> Rule:
    work = Working()
    work.given("kN", N_G=dead, N_E=abs(load.axial - dead))
    work.step("N_d", "N_G + N_E" if load.axial >= dead else "N_G - N_E", "kN")
    work.given("kN·m", M_x=load.mx, M_y=load.my)
    return work.rule("seismic_combination", _FORCES, STATICS)


class _Loaded(NamedTuple):
    """One end of a member under one combination. `dead` is its axial force under gravity alone."""

    section: Section
    length: EffectiveLength
    load: Load
    name: Text
    dead: float


def _lengths(bent: Bent, loaded: LoadedColumn, section: Section) -> EffectiveLength:
    return EffectiveLength(*(section_length(bent, loaded, section, way) for way in ("longitudinal", "transverse")))


def _eccentric_moment(bent: Bent) -> float:
    """Mx, all down each column."""
    return bent.dead_moment / bent.columns


def _frame_moments(sway: DirectionAssessment) -> Floats:
    """Mx at each column's base and top, which the weight of a monolithic deck causes."""
    along = sway if sway.direction == "longitudinal" else sway.partner
    assert along
    return np.asarray(along.analysis.push.sense * along.analysis.push.end_moments[0] * [1, -1])


def _column_ends(sway: DirectionAssessment, forces: Floats, dead_moments: Floats) -> Iterator[_Loaded]:
    for index, loaded in enumerate(sway.columns):
        column = loaded.column
        length = _lengths(sway.bent, loaded, column.section)
        for end, (name, axial) in enumerate((("base", loaded.axial), ("top", loaded.top_axial))):
            dead_mx = _eccentric_moment(sway.bent) if end or sway.bent.base == "fixed" else 0.0
            dead_mx = float(_frame_moments(sway)[index, end]) if sway.bent.is_monolithic else dead_mx
            for load in _loads(column.section, axial, float(dead_moments[index, end]), forces[index, end], dead_mx):
                yield _Loaded(column.section, length, load, hinge_name(column.number, name), axial)


def _part_ends(sway: DirectionAssessment, parts: Iterable[Part], forces: Mapping[Part, Floats]) -> Iterator[_Loaded]:
    bent = sway.bent
    for part in parts:
        loaded = sway.columns[part.clear.column - 1]
        length = EffectiveLength() if part.is_beam else _lengths(bent, loaded, part.section)
        ends = ("left", "right") if part.is_beam else ("base", "top")
        for end, dead, seismic in zip(ends, sway.analysis.push.part_forces[part][0], forces[part], strict=True):
            axial, my, mx = dead[[AXIAL, MOMENT, MOMENT + 1]].tolist()
            if part.is_beam:  # it bends in the bent's plane only
                my, seismic = 0.0, along_axis(part, seismic, 0, overturning=True)
            elif bent.dead_moment:  # a push across the bridge props the bent along it
                mx = _eccentric_moment(bent)
            for load in _loads(part.section, axial, my, seismic, mx):
                yield _Loaded(part.section, length, load, end_name(part.name, end), axial)


def _tried(ends: Iterable[_Loaded]) -> _Tried:
    """All the loads on a section are tried together, since a search takes hardly longer for many than for one."""
    from pushover.assessment.strength.column import check_slender_columns
    from pushover.assessment.strength.slender import SlenderColumn

    loads: dict[Section, dict[EffectiveLength, list[Load]]] = {}
    for one in ends:
        loads.setdefault(one.section, {}).setdefault(one.length, []).append(one.load)
    tried: _Tried = {}
    for section, by_length in loads.items():
        columns = {}
        for length in by_length:
            try:
                columns[length] = SlenderColumn(section, length)
            except RuleError as error:
                tried[section, length] = _TOO_SLENDER.fill(reason=error)
        distinct = {length: dict.fromkeys(by_length[length]) for length in columns}
        pairs = [(columns[length], load) for length, own in distinct.items() for load in own]
        results = iter(check_slender_columns(section, pairs, 1.0))
        tried |= {(section, length): {load: next(results) for load in own} for length, own in distinct.items()}
    return tried


def _strength(blank: Check, ends: Iterable[_Loaded], tried: _Tried) -> Check:
    checks = []
    batches: dict[tuple[Section, EffectiveLength], list[_Loaded]] = {}
    for one in ends:
        batches.setdefault((one.section, one.length), []).append(one)
    for column, own in batches.items():
        if isinstance(results := tried[column], Text):
            checks.append(replace(blank, note=results, missing="effective_length"))
            continue
        result, end = max(((results[one.load], one) for one in own), key=lambda pair: float(f"{pair[0].ratio:.7g}"))
        found = result.check
        rules = (_working(end.load, end.dead), *found.rules)
        named = replace(blank, kind=found.kind, member=end.name, note=found.note, load=found.load)
        checks.append(replace(named, demand=found.demand, capacity=found.capacity, rules=rules))
    return worst(checks)


def dead_load_moments(bent: Bent, transverse: DirectionAssessment | None) -> Floats:
    """My at each column's base and top, in the section's own sign."""
    if transverse is None:
        return np.zeros((bent.columns, 2))
    push = transverse.analysis.push
    return np.asarray(push.sense * push.end_moments[0] * [1, -1])


def _under_e1(sway: DirectionAssessment, dead_moments: Floats, of_tie_beams: bool) -> list[_Loaded]:
    """Empty where E1 was not analysed."""
    response = sway.bent_demand.e1.get(sway.direction) if sway.bent_demand else None
    if response is None:
        return []
    if sway.bent.is_plain:
        return list(_column_ends(sway, response.forces, dead_moments))
    parts = (part for part in sway.bent.parts("transverse") if part.is_beam == of_tie_beams)
    return list(_part_ends(sway, parts, response.parts))


def _e1_check(sway: DirectionAssessment, of_tie_beams: bool, ends: Sequence[_Loaded], tried: _Tried) -> Check:
    blank = sway.blank("e1_strength", _E1, "e1_strength", "force")
    if of_tie_beams:
        blank = replace(blank, name="tie_beam_strength", title=_TIE_BEAM)
    if ends and sway.bent_demand and (level := sway.bent_demand.elastic.e1):
        check, period = _strength(blank, ends, tried), sway.bent_demand.e1[sway.direction].period
        return replace(check, rules=(*level.spectrum.rules, *level.at(sway.direction, period), *check.rules))
    hazard = sway.context.hazard
    return replace(blank, missing="site" if hazard is None else "deck" if hazard.e1 else "site.spectrum_e1")


def e1_checks(sways: Sequence[DirectionAssessment], dead_moments: Floats) -> list[Check]:
    """Of the columns under one direction of shaking at a time, and of any tie beams."""
    wanted = [(sway, False) for sway in sways]
    wanted += [(sway, True) for sway in sways if sway.bent.tie_beams and sway.direction == "transverse"]
    ends = {(sway, beams): _under_e1(sway, dead_moments, beams) for sway, beams in wanted if sway.rules.e1_strength}
    tried = _tried(chain.from_iterable(ends.values())) if any(ends.values()) else {}
    return [_e1_check(sway, beams, own, tried) for (sway, beams), own in ends.items()]


def squat_check(sway: DirectionAssessment, dead_moments: Floats) -> Check:
    blank = sway.blank("e2_strength", _E2, "squat", "force")
    if sway.demand is None:
        return replace(blank, missing=sway.lacking)
    cases = [*(of_sway(sway, push) for push in sway.pushes), *(under(sway, shaking) for shaking in coupled(sway))]
    if sway.bent.is_plain:
        ends = [list(_column_ends(sway, own.columns, dead_moments)) for own in cases]
    else:
        ends = [list(_part_ends(sway, sway.bent.parts(sway.direction), own.parts)) for own in cases]
    tried = _tried(chain.from_iterable(ends))
    return worst(_strength(blank, own, tried) for own in ends)
