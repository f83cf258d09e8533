"""The pushover of any structure, until a hinge reaches its curvature limit or P-Δ takes all resistance."""

import math
from dataclasses import replace

from pushover.analysis.pushover.history import PushHistory, read_history
from pushover.core.errors import AnalysisError, InputError
from pushover.core.units import SI, Units
from pushover.opensees.driver import Step
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.pushing import Push, PushControl, PushModel, push_model
from pushover.structure.parts import Hinge
from pushover.structure.structure import Structure
from sections.text import Text

_DIVISORS = (1, 3, 10)
_LEAP = 0.2
_CLOSE = 0.005  # of the limit
_UNBALANCED = 0.02
_SLIP, _SHORT = 0.03, 0.97

_PUSH = Text("the push")
_STRENGTHEN = Text("Strengthen that member")
_BUCKLES = Text("buckles the cracked bent: with P-Δ it has no lateral stiffness left; use a larger or a shorter column")
_FAILS_AT_REST = Text("bends {member} past its limit before any push; check the girders and the cap")
_NO_EQUILIBRIUM = Text("{push} found no equilibrium under gravity alone")
_REACHED = Text("it reached {displacement} and {shear}, with the worst hinge at {ratio:.0%} of its limit")
_OUT_OF_RANGE = Text("{push} put {force} on {member}, under which its section cannot bend; {reached}. {advice}")
_DIVERGED = Text("{push} did not converge; {reached}")


def _leapt(before: Step, last: Step) -> bool:
    """Whether a hinge and a force both changed more in one step than a structure can."""
    pairs = list(zip(before.hinges, last.hinges, strict=True))
    if all(abs(new.curvature_ratio - old.curvature_ratio) < _LEAP for old, new in pairs):
        return False
    scale = abs(before.shear) + max(abs(old.axial) for old, _ in pairs)
    return last.shear < (1 - _LEAP) * before.shear or any(abs(new.axial - old.axial) > scale / 2 for old, new in pairs)


def _first_unbalanced(push: Push, model: PushModel) -> int | None:
    """The first step at which a hinge's axial force parts from its element's, which statics forbids."""
    if not push.length:
        return None
    axial, hosts = push.state("axial"), push.forces[:, model.hosts, 0]
    added = hosts - hosts[0]
    least = abs(axial[0]) + push.state("plastic_moment")[0] / [hinge.length for hinge in model.hinges]
    balanced = (abs(axial - axial[0] - added) <= _UNBALANCED * (least + abs(added))).all(axis=1)
    return None if balanced.all() else max(int(balanced.argmin()), 1)


def _first_slipped(push: Push) -> int | None:
    """The first step in which a lumped hinge turns far, although it is short of its strength."""
    if push.length < 2:
        return None
    plastic, ratio = abs(push.state("plastic_curvature")), push.state("curvature_ratio")
    is_short = push.state("moment") < _SHORT * push.state("plastic_moment")
    turned = (ratio[1:] - ratio[:-1] > _SLIP) & (plastic[1:] - plastic[:-1] > _SLIP * plastic[1:])
    slipped = (turned & is_short[1:]).any(axis=1)
    return int(slipped.argmax()) + 1 if slipped.any() else None


def _leap_to_limit(model: PushModel) -> Push | None:
    """None unless it kept its balance, and either came up to a hinge's limit from close by or needs wider laws."""
    push = model.run(leaping=True)
    if push.ending not in ("hinge", "range") or push.length < 2 or _first_unbalanced(push, model):
        return None
    if push.ending == "range":
        return push if _widened(model, push.step(-1)) else None
    before, last = push.state("curvature_ratio")[-2:].max(axis=1).tolist()
    return push if min(1 - before, last - 1) < _CLOSE and last - before < _LEAP else None


def _run(model: PushModel, fibre: bool) -> Push:
    """Where an element has accepted a state that cannot be, the push is made again with other steps.

    As its cover spalls, a fibre section can leap to a far, crushed equilibrium. In a long step, an element with several
    lumped hinges can return with its sections out of balance.
    """
    for divisor, careful in ((1, False), *((own, True) for own in _DIVISORS)):
        push = model.run(divisor, careful)
        if index := _first_unbalanced(push, model) if fibre else _first_slipped(push):
            push = push.diverged_at(index)
        elif fibre and push.length > 2 and _leapt(push.step(-2), push.step(-1)):
            push = push.diverged_at(-1)
        if push.ending != "diverged" and (careful or push.ending != "gravity"):
            break
    return push


def _cross_check(model: PushModel, control: PushControl) -> Push:
    """Its curve ends on the leaps' own steps, so that a bent has one capacity, whether or not the curve is wanted."""
    leaps = _leap_to_limit(model)
    if leaps and (control.limit_only or leaps.ending == "range"):
        return leaps
    push = _run(model, fibre=True)
    if leaps and push.ending == "hinge" and abs(leaps.limit / push.limit - 1) < _CLOSE:
        return push.ending_as(leaps)
    return push


def _widened(model: PushModel, step: Step) -> tuple[Hinge, ...] | None:
    """The hinges with laws that reach the step's axial forces; None if no law can reach further than it does."""
    laws, grew = {hinge.law: hinge.law for hinge in model.hinges}, False
    for hinge, data, state in zip(model.hinges, model.plan["hinges"], step.hinges, strict=True):
        if not state.in_range and math.isfinite(state.axial):
            laws[hinge.law] = laws[hinge.law].covering(state.axial)
            grew |= len(laws[hinge.law].rows(data["first_angle"], 1.0)) > len(data["laws"][0])
    return tuple(replace(hinge, law=laws[hinge.law]) for hinge in model.hinges) if grew else None


def _ended_by_tension(push: Push, model: PushModel) -> Push:
    """A beam that is pulled to the whole strength of its bars has reached a limit, since a hinge cannot stretch."""
    if push.ending != "range" or push.length < 2:
        return push
    states = push.states.copy()
    for index, (hinge, old, new) in enumerate(
        zip(model.hinges, push.step(-2).hinges, push.step(-1).hinges, strict=True)
    ):
        if new.in_range:
            continue
        least = max(rows[0][0] for rows in model.plan["hinges"][index]["laws"])
        if hinge.member.role != "beam" or not new.axial < min(least, 0):
            return push
        # Its ratio is set so as to reach 1 where, along the last step, its force reaches that strength.
        way = max((least - old.axial) / (new.axial - old.axial), 1e-6)
        ratio = max(new.curvature_ratio, old.curvature_ratio + (1 - old.curvature_ratio) / way)
        states[-1, index] = new._replace(curvature_ratio=ratio, steel_governs=True)
    return push._replace(ending="hinge", states=states)


def push_structure(
    structure: Structure,
    idealisation: Idealisation,
    control: PushControl,
    units: Units = SI,
    title: Text = _PUSH,
    advice: Text = _STRENGTHEN,
) -> PushHistory:
    """Each hinge's strength and limit follow its own axial force.

    Args:
        title: What an error calls this push.
        advice: Ends the error for an axial force under which a member cannot bend.
    """
    push, model = push_to_limit(structure, idealisation, control, units, title, advice)
    return read_history(push, model, structure.hinges, control.nodes)


def push_to_limit(
    structure: Structure, idealisation: Idealisation, control: PushControl, units: Units, title: Text, advice: Text
) -> tuple[Push, PushModel]:
    """As `push_structure`, with its steps left as the driver took them."""
    hinges: tuple[Hinge, ...] | None = structure.hinges
    while hinges is not None:
        own = structure if hinges is structure.hinges else replace(structure, hinges=hinges)
        model = push_model(own, idealisation, control)
        push = _cross_check(model, control) if control.is_cross_check else _run(model, idealisation.kind == "fibre")
        hinges = _widened(model, push.step(-1)) if push.ending == "range" else None
    push = _ended_by_tension(push, model)
    ending = push.ending
    if ending == "gravity":
        raise AnalysisError(_NO_EQUILIBRIUM.fill(push=title))
    if ending == "resistance" and push.shear[1:].max() <= 0:
        raise InputError(_BUCKLES, "dead_load")
    if ending in ("hinge", "resistance") and push.length > 1:
        return push, model
    last = push.step(-1)
    worst, hinge = max(zip(last.hinges, model.hinges, strict=True), key=lambda pair: pair[0].curvature_ratio)
    if ending == "hinge":
        raise InputError(_FAILS_AT_REST.fill(member=hinge.member.name), "dead_load")
    reached = _REACHED.fill(
        displacement=units.show(last.displacement, "length"),
        shear=units.show(last.shear, "force"),
        ratio=max(0.0, worst.curvature_ratio),
    )
    if ending != "range":
        raise AnalysisError(_DIVERGED.fill(push=title, reached=reached))
    state, hinge = next(pair for pair in zip(last.hinges, model.hinges, strict=True) if not pair[0].in_range)
    force = units.show(state.axial, "force")
    raise AnalysisError(
        _OUT_OF_RANGE.fill(push=title, force=force, member=hinge.member.name, reached=reached, advice=advice)
    )
