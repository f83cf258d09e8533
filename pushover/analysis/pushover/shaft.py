"""The hand method for a cantilever that hinges in the ground: its sway as that hinge forms, then the hinge's turn."""

from codes import Rule
from codes.base.working import Working
from pushover.analysis.pushover.hand_method import HandResult, share_left, standing_moment
from pushover.analysis.pushover.pushing import PushCase
from pushover.model.directions import Direction
from sections.text import Text

_TITLE = Text("Displacement capacity with a hinge in the ground")


def _workings(case: PushCase, direction: Direction, sense: int) -> list[tuple[Rule, ...]]:
    bent, code, found = case.bent, case.context.code, []
    standing = standing_moment(bent, case.columns, direction, sense, case.context)
    for site, hinge in case.shaft_hinges.items():
        loaded = case.columns[site.column - 1]
        moment, _, phi_y, phi_u = case.laws[site.section].at(loaded.axial, case.angle + 90 * (1 - sense))
        rotation = code.allowable_rotation(hinge_length=site.length, phi_y=phi_y, phi_u=max(phi_u, phi_y))
        height, work = loaded.column.height + bent.cap_half_depth, Working()
        rigidity = loaded.stiffness(direction, sense=sense)
        flexibility = height**3 / (3 * rigidity) + loaded.ground(bent, direction).at_height(height)
        work.given("kN", V_y=hinge.load.shear * share_left(moment, standing))
        work.given("kN/m", k=1 / flexibility)
        work.given("m", L=site.shear_span)
        work.given("rad", theta_u=rotation.value)
        work.step("Delta_y", "V_y / k", "m")
        work.step("Delta_u", "Delta_y + L * theta_u", "m")
        found.append(
            (*site.rules, rotation, work.rule("shaft_capacity", _TITLE, code.citations["cantilever_capacity"]))
        )
    return found


def hinging_shaft(case: PushCase, direction: Direction, sense: int) -> HandResult:
    """The soil above the hinge gives no more once it has formed."""
    workings = _workings(case, direction, sense)
    rules = min(workings, key=lambda own: own[-1].value)
    capacity, shear = rules[-1].value, sum(own[-1]["V_y"] for own in workings)
    softening = sum(loaded.axial / own[-1]["L"] for loaded, own in zip(case.columns, workings, strict=True))
    if case.context.analysis.p_delta and softening > 0:
        capacity = min(capacity, shear / softening)
        shear -= softening * capacity
    return HandResult(capacity, shear, tuple(loaded.axial for loaded in case.columns), rules)
