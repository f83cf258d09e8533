"""The hand method for a cantilever whose section changes: moment-area up to its first hinge, then that hinge's turn."""

from codes import Rule
from codes.base.working import Working
from pushover.analysis.gravity import LoadedColumn
from pushover.analysis.pushover.hand_method import HandResult, share_left, standing_moment
from pushover.analysis.pushover.pushing import PushCase
from pushover.model.directions import Direction
from sections.text import Text

_TITLE = Text("Displacement capacity of a cantilever of changing section")


def column_working(case: PushCase, loaded: LoadedColumn, sense: int, at: str | None = None) -> tuple[Rule, ...]:
    """With one section, this is the codes' closed form. It hinges where it is weakest, or `at` the site so named."""
    bent, column, code = case.bent, loaded.column, case.context.code
    direction: Direction = "transverse" if case.plane else "longitudinal"
    top, angle = column.height + bent.cap_half_depth, case.angle + 90 * (1 - sense)
    backbones = {
        site: case.laws[site.section].at(case.dead_axial(site.part.clear, site.face), angle)
        for site in case.sites
        if site.part and site.column == column.number and at in (None, site.name)
    }
    standing = standing_moment(bent, case.columns, direction, sense, case.context)
    site = min(backbones, key=lambda site: (backbones[site].plastic_moment - standing) / (top - site.station))
    moment, _, phi_y, phi_u = backbones[site]
    flexibility = loaded.ground(bent, direction).at_height(top) + sum(
        ((top - piece.start) ** 3 - (top - piece.end) ** 3) / (3 * loaded.stiffness(direction, piece.section, sense))
        for piece in column.pieces
    )
    rotation = code.allowable_rotation(hinge_length=site.length, phi_y=phi_y, phi_u=max(phi_u, phi_y))
    work = Working()
    work.given("kN·m", M_y=moment)
    work.given("kN/m", k=1 / flexibility)
    work.given("m", H=top - site.face, e=site.offset)
    work.given("rad", theta_u=rotation.value)
    if standing:
        work.given("kN·m", M_G=moment * (1 - share_left(moment, standing)))
    work.step("V_y", "(M_y - M_G) / H" if standing else "M_y / H", "kN")
    work.step("Delta_y", "V_y / k", "m")
    work.step("Delta_u", "Delta_y + (H - e) * theta_u", "m")
    return *site.rules, rotation, work.rule("stepped_cantilever", _TITLE, code.citations["cantilever_capacity"])


def stepped_cantilever(case: PushCase, sense: int) -> HandResult:
    workings = [column_working(case, loaded, sense) for loaded in case.columns]
    rules = min(workings, key=lambda rules: rules[-1].value)
    capacity = rules[-1].value
    shear = sum(own[-1]["V_y"] * min(1.0, capacity / own[-1]["Delta_y"]) for own in workings)
    softening = sum((c.axial + c.top_axial) / 2 / (c.column.height + case.bent.cap_half_depth) for c in case.columns)
    if case.context.analysis.p_delta and softening > 0:
        capacity = min(capacity, shear / softening)
        shear -= softening * capacity
    return HandResult(capacity, shear, tuple(loaded.axial for loaded in case.columns), rules)
