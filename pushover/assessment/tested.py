"""The bent's displacement when its first column reaches the drift at which tested columns lost 20% of their strength.

Each column hinge is the base of a cantilever like those tested, which ends at the point of contraflexure. The push
gives that cantilever's drift against the bent's displacement, so whatever else bends or rocks is counted.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from codes import Rule
from codes.common.hoops import hoop_ratio
from codes.common.tested import Specimen, drift_at_strength_loss, outside
from pushover.analysis.pushover.record import HingeHistory, PushoverResult
from pushover.assessment.direction import DirectionAssessment
from sections import Section
from sections.arrays import Floats
from sections.text import SEMICOLON, Text, joined

_LAST = 0.95  # of the capacity: from here on, the push shows how it would go on
_FLAT = 0.05  # of the elastic rate, under which a hinge's moment has stopped growing

_PASSES = Text(
    "the demand, {demand}, passes {bound}, by which 1 in 20 tested columns had lost 20% of their strength "
    "(their median is {median}; the code's capacity is {capacity}). This decides no check{range}"
)
_EXTRAPOLATED = Text(", and the column lies outside the tests' range")
_OUTSIDE = Text("outside the tests' range: {what}")
_BEYOND = Text("{name} {value} (tests: {low} to {high})")
_NO_HINGE = Text("no tested capacity, since no column hinges before the push ends")
_UNTESTED = Text(
    "no tested capacity, since section {name} is outside the tests' range: they were of solid circles and tied "
    "rectangles, with no prestress"
)
_SHAPED = Text("an outline taken as a tied rectangle")
_TAPERED = Text("a hinge in a taper")
_COLUMNS_ONLY = Text("the tested capacity is the columns' alone; hinges in tie beams or piles may fail sooner")
_OVERTURNS = Text("the tested capacity is cut to where P-Δ takes all the bent's resistance")
_NAMES = {
    "depth": Text("depth"),
    "aspect": Text("width over depth"),
    "slenderness": Text("shear span over depth"),
    "axial_ratio": Text("axial load ratio"),
    "confinement": Text("ρs·fyh/fc"),
    "spacing": Text("hoop spacing over bar diameter"),
    "steel_ratio": Text("ratio of main bars"),
    "fy": Text("fy"),
    "fc": Text("fc"),
}


@dataclass(frozen=True)
class TestedCapacity:
    """At the point where the code's capacity is taken. The figures are None where `notes` says why.

    Attributes:
        lower_bound: The 5% fractile.
        drift: The working, at the hinge that sets the bound.
        in_range: Whether every hinge that counts is like those tested.
    """

    median: float | None = None
    lower_bound: float | None = None
    drift: Rule | None = None
    in_range: bool = False
    notes: tuple[Text, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "tested_capacity_mm": self.median,
            "tested_lower_bound_mm": self.lower_bound,
            "tested_in_range": self.in_range,
            "tested_notes": [str(note) for note in self.notes],
        }


def _hoop_volume(section: Section) -> float | None:
    """None for a kind of section that was not tested."""
    ratios = [hoop_ratio(section, axis) or 0.0 for axis in (0, 1)]
    if not all(ratios) or any(group.prestrain for group in section.bars):
        return None
    return ratios[0] if section.outline.shape == "circle" else sum(ratios)


def _shear_span(sway: DirectionAssessment, push: PushoverResult, hinge: HingeHistory) -> float:
    """The usual one, or longer where the column's other end is softer than that supposes."""
    if not sway.bent.is_prismatic(sway.direction):
        return hinge.shear_span
    moments = push.end_moments[-1, hinge.column - 1]
    own = float(moments[int(hinge.end == "top")])
    share = own / max(float(moments.sum()), own / 2) if own > 0 else 0.0
    return max(hinge.shear_span, share * sway.bent.members[hinge.column - 1].height)


def _specimen(sway: DirectionAssessment, hinge: HingeHistory, span: float) -> Specimen | None:
    section, volume = hinge.section, _hoop_volume(hinge.section)
    if volume is None or section.hoops is None:
        return None
    outline, fc = section.outline, section.concrete.fc
    depth, width = (outline.width, outline.depth) if sway.direction == "transverse" else (outline.depth, outline.width)
    return Specimen(
        depth=depth,
        aspect=1.0 if outline.shape == "circle" else width / depth,
        slenderness=span / depth,
        axial_ratio=float(hinge.axial[-1]) / (outline.area * fc),
        confinement=volume * section.hoops.steel.fy / fc,
        spacing=section.hoops.spacing / section.main_bars.diameter,
        steel_ratio=section.steel_area / outline.area,
        fy=section.main_bars.steel.fy,
        fc=fc,
    )


def _final_rate(push: PushoverResult, values: Floats) -> float:
    end = push.capacity
    return float(values[-1] - np.interp(_LAST * end, push.displacement, values)) / ((1 - _LAST) * end)


def _is_mechanism(push: PushoverResult) -> bool:
    """Whether no more hinges would form, so that the push would go on as it ends."""
    elastic = push.yield_displacement or push.capacity
    rates = [(one, _final_rate(push, one.moment) * elastic / float(one.plastic_moment[-1])) for one in push.hinges]
    return all((abs(rate) if one.yield_displacement is None else rate) < _FLAT for one, rate in rates)


def _sway_at(
    sway: DirectionAssessment, push: PushoverResult, hinge: HingeHistory, span: float, drifts: Floats, settled: bool
) -> Floats:
    """The bent's displacements at which the hinge's cantilever has these drifts."""
    arm = max(1 - hinge.offset / span, 0.5)
    elastic_curvature = (hinge.curvature - hinge.plastic_rotation / hinge.length) / arm
    drift = np.maximum.accumulate(elastic_curvature * span / 3 + hinge.plastic_rotation * arm)
    # Past the push's end, all further sway is put in this storey, unless a whole mechanism shows that it is shared.
    on_pin = sway.bent.base == "pinned" and hinge.part is not None and hinge.part.clear.start == 0
    cantilevers = 2 if sway.analysis.case.top_hinges and not on_pin else 1
    lever = cantilevers * max(hinge.shear_span - hinge.offset, hinge.shear_span / 2) / arm
    if settled and (rate := _final_rate(push, drift)) > 0:
        lever = max(lever, 1 / rate)
    return np.asarray(np.interp(drifts, drift, push.displacement) + lever * np.maximum(drifts - drift[-1], 0))


def _overturning_sway(sway: DirectionAssessment, push: PushoverResult) -> float:
    """The tests' strengths are net of P-Δ, which goes on taking from the bent's."""
    heights = [column.height + sway.bent.cap_half_depth for column in sway.bent.members]
    loss = float((push.axial[0] / heights).sum()) if sway.context.analysis.p_delta else 0.0
    return push.capacity + max(float(push.base_shear[-1]), 0.0) / loss if loss > 0 else np.inf


def _differences(
    sway: DirectionAssessment, hinge: HingeHistory, column: Specimen, said: dict[str, Text]
) -> dict[str, Text]:
    """How the column is unlike every test, with what was `said` of earlier hinges, which stands."""
    found = {"shape": _SHAPED} if hinge.section.equivalent_rectangle else {}
    if hinge.part and hinge.part.tapered:
        found["taper"] = _TAPERED
    show = sway.context.units.show
    for name, *figures in outside(column, hinge.section.outline.shape == "circle"):
        if name in said:
            found[name] = said[name]
            continue
        value, low, high = (
            show(one, "length") if name == "depth" else show(one, "stress") if name in ("fy", "fc") else f"{one:.4g}"
            for one in figures
        )
        found[name] = _BEYOND.fill(name=_NAMES[name], value=value, low=low, high=high)
    return found | said


def find_tested_capacity(sway: DirectionAssessment) -> TestedCapacity:
    reached: list[tuple[float, float, Rule]] = []
    unlike: dict[str, Text] = {}
    for push in sway.pushes:
        if not any(hinge.member == "column" and hinge.yield_displacement is not None for hinge in push.hinges):
            continue
        settled = _is_mechanism(push)
        for hinge in (hinge for hinge in push.hinges if hinge.member == "column"):
            if hinge.yield_displacement is None and (settled or not hinge.is_at_end):
                continue
            span = _shear_span(sway, push, hinge)
            column = _specimen(sway, hinge, span)
            if column is None:
                return TestedCapacity(notes=(_UNTESTED.fill(name=hinge.section.name),))
            rule = drift_at_strength_loss(column, hinge.section.outline.shape == "circle")
            median, bound = _sway_at(sway, push, hinge, span, np.array([rule["delta_50"], rule.value]), settled)
            reached.append((float(median), float(bound), rule))
            unlike = _differences(sway, hinge, column, unlike)
    if not reached:
        return TestedCapacity(notes=(_NO_HINGE,))
    median, (_, bound, rule) = min(one[0] for one in reached), min(reached, key=lambda one: one[1])
    limit = min(_overturning_sway(sway, push) for push in sway.pushes)
    notes = [_OUTSIDE.fill(what=joined(unlike.values(), SEMICOLON))] if unlike else []
    if any(hinge.member != "column" for push in sway.pushes for hinge in push.hinges):
        notes.append(_COLUMNS_ONLY)
    if limit < median:
        notes.append(_OVERTURNS)
    return TestedCapacity(min(median, limit), min(bound, limit), rule, not unlike, tuple(notes))


def tested_warnings(sway: DirectionAssessment, found: TestedCapacity) -> list[Text]:
    if sway.demand is None or found.median is None or found.lower_bound is None or sway.demand <= found.lower_bound:
        return []
    lengths = {
        "demand": sway.demand,
        "bound": found.lower_bound,
        "median": found.median,
        "capacity": sway.analysis.push.capacity,
    }
    shown = {name: sway.context.units.show(value, "length") for name, value in lengths.items()}
    return [_PASSES.fill(**shown, range="" if found.in_range else _EXTRAPOLATED)]
