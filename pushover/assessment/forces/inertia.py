"""A pier's own inertia adds shear low down, to that of its mechanism at overstrength."""

from collections.abc import Iterable
from dataclasses import replace

from codes.common.capacity_design import part_shear_with_inertia, shear_with_inertia
from pushover.analysis.design_forces import DesignForces, PartForces
from pushover.analysis.spectrum.results import MOMENT, SHEAR
from pushover.assessment.forces.elastic import Elastic, combined, under
from pushover.assessment.forces.sway import BentSway
from pushover.assessment.forces.yielding import yields, yields_under
from pushover.model.frame import Part

_Cases = Iterable[tuple[Elastic, bool]]  # the elastic forces of each shaking, and whether it yields the bent

_OWN_INERTIA = 1.05  # up to which the codes' M/H stands for a column's shear
_RIGID = 0.01  # of the mechanism's sway


def _raised(own: PartForces, shear: float, mean: float) -> PartForces:
    if not mean or shear / mean <= _OWN_INERTIA:
        return own
    rule = part_shear_with_inertia(shear=own.shear, elastic_shear=shear, mean_shear=mean)
    return own._replace(shear=rule.value, rules=(*own.rules, rule))


def _under_one(mechanism: DesignForces, elastic: Elastic, hinges: bool, axis: int) -> dict[Part, PartForces]:
    shears = {part: elastic.parts[part][:, SHEAR + part.axis(axis)] for part in mechanism.parts}
    if not hinges:
        return {part: own._replace(shear=float(shears[part].max())) for part, own in mechanism.parts.items()}

    # The bent is elastic up to its first hinge, so it takes at least that share of every elastic shear.
    moments = {part: float(elastic.parts[part][:, MOMENT + part.axis(axis)].max()) for part in mechanism.parts}
    hinged = (part for part, own in mechanism.parts.items() if own.hinged and moments[part])
    share = min([1.0, *(max(mechanism.parts[part].moments) / moments[part] for part in hinged)])

    def in_storey(part: Part) -> tuple[float, float]:
        """Its elastic shear, and the one that it would have if all the load were at the top."""
        own = {p: f for p, f in mechanism.parts.items() if not p.is_beam and p.clear.column == part.clear.column}
        work = sum(f.drift * f.shear for f in own.values())
        scale = sum(f.drift * float(shears[p].mean()) for p, f in own.items()) / work if work else 0.0
        return float(shears[part].max()), (min(scale, 1 / share) if share else scale) * mechanism.parts[part].shear

    # A tie beam that hinges can deliver no more.
    return {
        part: own if part.is_beam and own.hinged else _raised(own, *in_storey(part))
        for part, own in mechanism.parts.items()
    }


def _in_parts(mechanism: DesignForces, cases: _Cases, axis: int) -> DesignForces:
    options = [mechanism.parts, *(_under_one(mechanism, elastic, hinges, axis) for elastic, hinges in cases)]
    parts = {part: max((one[part] for one in options), key=lambda own: own.shear) for part in mechanism.parts}
    lowest, moments = [], list(mechanism.base_moment)
    for index in range(len(moments)):
        own = [part for part in parts if not part.is_beam and part.clear.column == index + 1]
        lowest.append(parts[own[0]])
        # Below the lowest hinge, nothing limits the moment that the added shear brings to a fixed base.
        for part in own if moments[index] > _RIGID * max(parts[own[0]].moments) else ():
            if parts[part].hinged and parts[part].drift > _RIGID:
                break
            moments[index] += (parts[part].shear - mechanism.parts[part].shear) * (part.end - part.start)
    shears, rules = tuple(own.shear for own in lowest), tuple(own.rules for own in lowest)
    return replace(mechanism, parts=parts, shear=shears, rules=rules, base_moment=tuple(moments))


def _in_columns(sway: BentSway, mechanism: DesignForces, cases: _Cases) -> DesignForces:
    bent = sway.bent
    frame = sway.analysis.case.top_hinges if bent.is_monolithic else bent.is_frame(sway.direction)
    shears, rules = list(mechanism.shear), list(mechanism.rules)
    for elastic, hinges in cases:
        for index, (column, forces) in enumerate(zip(bent.members, elastic.columns, strict=True)):
            shear, moment = forces[:, SHEAR + sway.axis].max(), forces[: 1 + frame, MOMENT + sway.axis].sum()
            height = column.height + bent.cap_half_depth * (not frame)
            if not hinges:
                shears[index] = max(shears[index], float(shear))
            elif moment and shear * height / moment > _OWN_INERTIA:
                rule = shear_with_inertia(
                    shear=mechanism.shear[index], elastic_shear=shear, elastic_moment=moment, height=height
                )
                if rule.value > shears[index]:
                    shears[index], rules[index] = rule.value, (*mechanism.rules[index], rule)
    return replace(mechanism, shear=tuple(shears), rules=tuple(rules))


def with_inertia(sway: BentSway, mechanism: DesignForces) -> DesignForces:
    """With each shear no less than the elastic one, scaled to the moments at overstrength if the bent yields."""
    if sway.bent_demand is None or not sway.is_analysed:
        return mechanism
    cases = [(under(sway, shaking), yields_under(sway, shaking)) for shaking in sway.leading]
    cases = cases or [(combined(sway, sway.bent_demand), yields(sway))]
    return _in_parts(mechanism, cases, sway.axis) if mechanism.parts else _in_columns(sway, mechanism, cases)
