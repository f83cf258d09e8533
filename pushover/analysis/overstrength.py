"""A bent's mechanism with every hinge at overstrength, iterated for the axial forces that its sway causes."""

from dataclasses import replace

import numpy as np

from codes import Rule
from codes.common.capacity_design import overstrength_shear
from pushover.analysis.design_forces import DesignForces
from pushover.analysis.mechanism import pushed_mechanism
from pushover.analysis.pushover.hand_method import overturning
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import PushoverResult
from pushover.core.errors import AnalysisError
from sections.arrays import Floats
from sections.text import Text

_NOISE = 1e-3  # of Mp
_SETTLED = 1e-3  # the codes ask for 10%
_UNSETTLED = Text("{bent}: the axial forces at overstrength did not settle")


def load_height(case: PushCase) -> float:
    """Of the lateral force above the column tops: the deck's centre of mass if it is known, else the code's default."""
    bent, context = case.bent, case.context
    above, at_top = context.mass_height(bent), context.code.modelling_rules(context.hazard).force_at_cap_top
    return 2 * bent.cap_half_depth + above if above or at_top or bent.is_monolithic else bent.cap_half_depth


def _axial_per_moment(case: PushCase, push: PushoverResult) -> Floats:
    """How the frame shares an overturning moment among its columns, as the push found it."""
    bent = case.bent
    if bent.columns == 1 or not case.top_hinges:
        return np.zeros(bent.columns)
    added = push.axial[-1] - push.axial[0]
    if case.plane == 0 and bent.is_monolithic:  # a skew deck rocks the bent as it sways
        return np.asarray(added / (push.end_moments[-1, :, 1].sum() + push.column_shear[-1].sum() * load_height(case)))
    moment = push.sense * float(added @ [column.x for column in bent.members])
    return added / moment if moment > 0 else push.sense * overturning(bent, case.columns, 1.0)[0]


def _lift_per_moment(case: PushCase, sense: int) -> float:
    """What a monolithic deck adds to each column's compression, as the bents' moments bend it."""
    fixity = case.columns[0].fixity
    return sense * fixity.lift[not case.plane] / case.bent.columns if fixity and case.top_hinges else 0.0


def _lifted(case: PushCase, forces: DesignForces) -> DesignForces:
    moment = sum(map(abs, forces.top_moment)) + forces.load_height * sum(forces.top_shear)
    if not (added := _lift_per_moment(case, forces.sense) * moment):
        return forces
    parts = {
        part: own._replace(
            least_axial=own.least_axial + added,
            greatest_axial=own.greatest_axial + added,
            steps=tuple((*step[:2], *(axial + added for axial in step[2:])) for step in own.steps),
        )
        for part, own in forces.parts.items()
        if not part.is_beam
    }
    axial, overturning = (tuple(force + added for force in own) for own in (forces.axial, forces.overturning))
    return replace(forces, axial=axial, overturning=overturning, parts={**forces.parts, **parts})


def _column(case: PushCase, index: int, added: float, push: PushoverResult, on_peak: bool) -> Rule:
    bent, code, loaded = case.bent, case.context.code, case.columns[index]
    section, angle = loaded.column.section, case.angle + (0 if push.sense > 0 else 180)
    dead = 0.0 if case.top_hinges else float(push.end_moments[0, index, 0])

    def strength(axial: float, angle: float) -> float:
        return case.laws[section].strength(axial, angle, on_peak)

    base = strength(loaded.axial + added, angle) if bent.base == "fixed" else 0.0
    if any(site.column == index + 1 for site in case.shaft_sites):
        base = min(base, float(push.end_moments[:, index, 0].max()))  # all that a hinge in the ground lets through
    top = strength(loaded.top_axial + added, angle + 180) if case.top_hinges else 0.0
    hinged = any(hinge.end == "top" for hinge in push.hinge_order)
    if bent.is_monolithic and case.plane == 1 and not (bent.is_frame("transverse") or hinged):
        top = min(top, max(0.0, float(push.end_moments[:, index, 1].max())))  # all that the deck's torsion can give
    return overstrength_shear(
        code,
        factor=code.overstrength_factor(section),
        axial=loaded.axial + added,
        base=base,
        top=top,
        height=loaded.column.height + (0.0 if case.top_hinges else bent.cap_half_depth),
        dead=dead if abs(dead) > _NOISE * loaded.curves["transverse"][0].plastic_moment else 0.0,
    )


def _moments(rules: list[Rule], symbol: str) -> tuple[float, ...]:
    return tuple(rule[symbol] if symbol in [term.symbol for term in rule.terms] else 0.0 for rule in rules)


def overstrength_mechanism(case: PushCase, push: PushoverResult) -> DesignForces:
    """In the sense of `push`."""
    if not case.bent.is_plain:
        return _lifted(case, pushed_mechanism(case, push.sense, load_height(case)))
    height, per_moment = load_height(case), _axial_per_moment(case, push) + _lift_per_moment(case, push.sense)
    added = np.zeros(case.bent.columns)
    on_peak = case.context.code.modelling_rules(case.context.hazard).overstrength_on_peak
    for _ in range(100):
        rules = [_column(case, index, float(extra), push, on_peak) for index, extra in enumerate(added)]
        after = per_moment * (sum(_moments(rules, "M_ot")) + height * sum(rule.value for rule in rules))
        if np.abs(after - added).max() <= _SETTLED * np.abs(after).max():
            break
        added = after if not added.any() else (added + 2 * after) / 3  # damped, for columns that stand close
    else:
        raise AnalysisError(_UNSETTLED.fill(bent=case.bent.name))
    return DesignForces(
        sense=push.sense,
        top_moment=_moments(rules, "M_ot"),
        base_moment=_moments(rules, "M_ob"),
        shear=tuple(rule.value for rule in rules),
        axial=tuple(rule["P"] for rule in rules),
        overturning=tuple(added.tolist()),
        load_height=height,
        rules=tuple((rule,) for rule in rules),
    )
