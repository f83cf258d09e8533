"""Laminated and sliding bearings: their stiffness, movement and friction."""

import math
from collections.abc import Sequence

from codes.base.evidence import STATICS, Citation, Constant, RuleError
from codes.base.seismic import SeismicCode
from codes.base.working import Rule, Working
from sections.text import Text

SLIDING_FRICTION = Constant("sliding_friction", 0.02, Text("Friction of a sliding bearing"), greatest=0.2)
ISOLATION_DAMPING = Constant(
    "isolation_damping",
    0.3,
    Text("Damping above which isolators need a time history"),
    greatest=0.65,
)


def laminated_stiffness(code: SeismicCode, *, count: int, area: float, thickness: float, modulus: float | None) -> Rule:
    """Of a row in shear; `thickness` is that of the rubber alone. With no `modulus` the code's own is taken."""
    work = code.working()
    work.positive("", n=count)
    work.positive("mm²", A_r=area)
    work.positive("mm", t=thickness)
    if modulus is not None:
        work.positive("MPa", G_d=modulus)
    elif "bearing_stiffness" in code.citations:
        work.constants(G_d=code.constant("bearing_shear_modulus"))
    else:
        raise RuleError(Text("is missing; {code} gives no shear modulus for the rubber").fill(code=code.name))
    work.step("k", "n * G_d * A_r / t", "kN/m")
    citation = code.citations["bearing_stiffness"] if modulus is None else STATICS
    return work.rule("bearing_stiffness", Text("Shear stiffness of the bearings"), citation)


def sliding_bearing(code: SeismicCode, *, reaction: float) -> Rule:
    """The friction ``F_max``, and the stiffness before it slips, which a linear analysis leaves out."""
    work = code.working()
    work.given("kN", R=reaction)
    work.constants(mu=SLIDING_FRICTION)
    work.step("F_max", "mu * R", "kN")
    work.step("k", "F_max / 0.002", "kN/m")
    citation = code.citations.get("sliding_friction", STATICS)
    return work.rule("sliding_bearing", Text("Friction of the sliding bearings"), citation)


def design_travel(code: SeismicCode, *, seismic: float, permanent: float, thermal: float) -> Rule:
    work = code.working()
    work.given("mm", X_D=seismic, X_H=permanent, X_T=thermal)
    work.step("X_B", "X_D + X_H + 0.5 * X_T", "mm")
    return work.rule("bearing_travel", Text("Travel of the bearings"), code.citations["bearing_rating"])


def laminated_citation(code: SeismicCode) -> Citation:
    return code.citations.get("laminated_bearing", STATICS)


def deformation(code: SeismicCode, *, force: float, stiffness: float, permanent: float, thermal: float) -> Rule:
    """XB of a row of laminated bearings under its seismic force."""
    work = code.working()
    work.given("kN", E=force)
    work.positive("kN/m", k=stiffness)
    work.given("mm", X_H=permanent, X_T=thermal)
    work.step("X_B", "1000 * E / k + X_H + 0.5 * X_T", "mm")
    return work.rule("bearing_deformation", Text("Bearing deformation"), laminated_citation(code))


def allowed_deformation(code: SeismicCode, *, thickness: float, shear_strain: float | None) -> Rule | None:
    """None where neither the project nor the code gives the strain."""
    work = code.working()
    work.positive("mm", t=thickness)
    if shear_strain:
        work.given("", gamma=shear_strain)
    elif "laminated_bearing" in code.citations:
        work.constants(gamma=code.constant("bearing_shear_strain"))
    else:
        return None
    work.step("X_u", "gamma * t", "mm")
    title = Text("Allowed bearing deformation")
    return work.rule("allowed_deformation", title, laminated_citation(code))


def sliding_force(code: SeismicCode, *, force: float, stiffness: float, permanent: float, thermal: float) -> Rule:
    work = code.working()
    work.given("kN", E=force)
    work.positive("kN/m", k=stiffness)
    work.given("m", X_H=permanent, X_T=thermal)
    work.step("E_hzb", "E + k * (X_H + 0.5 * X_T)", "kN")
    return work.rule("sliding_force", Text("Force on the bearings"), laminated_citation(code))


def sliding_resistance(code: SeismicCode, *, reaction: float, surface: str, friction: float | None) -> Rule | None:
    """None where neither the project nor the code gives the friction."""
    work = code.working()
    work.given("kN", R_b=reaction)
    if friction:
        work.given("", mu_d=friction)
    elif "laminated_bearing" in code.citations:
        work.constants(mu_d=code.constant(f"bearing_friction_{surface}"))
    else:
        return None
    work.step("F_r", "mu_d * R_b", "kN")
    title = Text("Friction under the bearings")
    return work.rule("sliding_resistance", title, laminated_citation(code))


def travel_off_seat(*, along: float, across: float, skew: float, permanent: float, thermal: float) -> Rule:
    """Along the girders. Movement across the bridge also draws a girder off a skew seat."""
    work = Working()
    work.given("mm", X_D=along, X_H=permanent, X_T=thermal)
    if skew and across:
        work.given("mm", Y_D=across)
        work.given("rad", theta=math.radians(abs(skew)))
    work.step("X_s", f"X_D + X_H + 0.5 * X_T{' + Y_D * tan(theta)' if skew and across else ''}", "mm")
    return work.rule("travel_off_seat", Text("Travel of the girder's end"), STATICS)


def effect_in_plan(
    unit: str,
    *,
    along: float,
    across: float,
    correlation: float,
    angle: float,
    hinged: float,
    share: float = 0.0,
    counts: tuple[int, int] = (1, 1),
) -> Rule:
    """A row's force or movement at `angle` to the bridge; it may reach `hinged`, a yielding bent's force there.

    `share` is the part of one direction that acts with the other. `counts` are the bearings that hold the deck across
    and along the bridge; where they differ, the force is that on the fewer, which hold it both ways.
    """
    work, parts = Working(), ("", "")
    work.given(unit, S_L=along, S_T=across)
    work.given("", rho=correlation)
    work.given("rad", alpha=angle)
    if counts[0] != counts[1]:
        work.given("", n_L=counts[1], n_T=counts[0], n=min(counts))
        parts = " * n / n_L", " * n / n_T"
    work.step("S_1", f"S_L{parts[0]} * cos(alpha)", unit)
    work.step("S_2", f"S_T{parts[1]} * sin(alpha)", unit)
    formula = "sqrt(S_1**2 + S_2**2 + 2 * rho * S_1 * S_2)"
    if share > correlation:  # else the root is the greatest
        work.given("", k=share)
        formula = f"max({formula}, S_1 + k * S_2, k * S_1 + S_2)"
    if hinged:
        work.given(unit, V_o=hinged)
    work.step("S", f"min(max({formula}, V_o), S_1 + S_2)" if hinged else formula, unit)
    return work.rule("effect_in_plan", Text("Both components, at the worst angle"), STATICS)


def overturning_moment(*, force: float, height: float) -> Rule:
    work = Working()
    work.given("kN", E=force)
    work.positive("m", h=height)
    work.step("M_E", "E * h", "kN·m")
    return work.rule("overturning_moment", Text("Overturning of the deck"), STATICS)


def moment_at_lift_off(*, reaction: float, hold_down: float, girders: Sequence[float]) -> Rule:
    """At which the outer girder of a rigid deck lifts. `hold_down` is the whole row's."""
    offsets = [x - sum(girders) / len(girders) for x in girders]
    work = Working()
    work.given("kN", R=reaction, T=hold_down)
    work.positive("", n=len(girders))
    work.positive("m", x=max(map(abs, offsets)))
    work.positive("m²", J=sum(x * x for x in offsets))
    work.step("M_u", "(R + T) / n * J / x", "kN·m")
    return work.rule("moment_at_lift_off", Text("Moment that lifts the outer girder"), STATICS)
