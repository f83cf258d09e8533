"""The mechanism that a bent really forms at overstrength, found by pushing it."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from codes.base.seismic import SeismicCode
from pushover.analysis.design_forces import DesignForces, PartForces
from pushover.analysis.pushover.pushing import PushCase, PushSetup
from pushover.analysis.pushover.record import PushoverResult, bent_view
from pushover.analysis.pushover.sites import INSIDE
from pushover.analysis.pushover.solver import push_structure
from pushover.analysis.spectrum.results import AXIAL, MOMENT, SHEAR
from pushover.core.errors import AnalysisError
from pushover.model.frame import Part
from pushover.structure.hinge_laws import HingeLaw
from pushover.structure.parts import Member, Node
from pushover.structure.rigidity import rigid_beside
from pushover.structure.structure import Structure
from sections import axial_range
from sections.arrays import Floats
from sections.text import Text

_ROTATIONS = (0.05, 0.15, 0.45)  # rad, of the first hinge to get there; most bents are a mechanism by the first
_STEPS = (1500, 5000)  # in a sway of the bent's height; longer ones let the axial forces wander
_PASSING = 1.05
_PULL = 20
_FLAT = 2e-3  # the most that the last tenth of the push may add
_SPENT = 0.01  # of its first stiffness: what a mechanism may keep at the last of those rotations
_BEYOND_ANY = 0.15  # rad, which no hinge survives; a slight slope goes on shifting shear for far longer
_SETTLED = 5e-3  # of the greatest shear: the most by which it may change that of any one part

_PUSH = Text("the push of {bent} at overstrength")
_NO_MECHANISM = Text("{push} formed no mechanism")
_TITLE = Text("Shear in the mechanism at overstrength")


@dataclass(frozen=True)
class _Overstrength:
    """A hinge's law with its moments raised, and one far limit on its curvature."""

    law: HingeLaw
    factor: float
    on_peak: bool
    curvature: float
    is_beam: bool

    def rows(self, angle: float, safety_factor: float) -> list[list[float]]:
        forces = self.law.table(angle).axial
        moments = np.zeros(len(forces))
        # Too little confinement is not safe here, so the most that the section may have counts too.
        for section in {self.law.section, self.law.section.most_confined}:
            law = self.law
            if section is not law.section:  # it has another lattice, which must reach as far as these rows do
                law = replace(law, section=section, least=float(forces[0]), greatest=float(forces[-1]))
            table = law.table(angle)
            own = np.maximum(table.plastic_moment, table.peak_moment) if self.on_peak else table.plastic_moment
            moments = np.maximum(moments, np.interp(forces, table.axial, own))
        pairs = zip(forces.tolist(), moments.tolist(), strict=True)
        rows = [[axial, self.factor * moment, self.curvature, self.curvature] for axial, moment in pairs]
        if self.is_beam and self.law.least <= axial_range(self.law.section)[0]:
            # On a slope a tie beam may yield in tension. To let it pull on errs toward a stronger bent.
            rows.insert(0, [_PULL * rows[0][0], *rows[0][1:]])
        return rows

    def covering(self, axial: float) -> "_Overstrength":
        return replace(self, law=self.law.covering(axial))


def _raised(setup: PushSetup, case: PushCase, rotation: float) -> PushSetup:
    """The codes take overstrength at the faces, so the hinges move there."""
    code = case.context.code
    on_peak = code.modelling_rules(case.context.hazard).overstrength_on_peak
    length, places = min(hinge.length for hinge in setup.places), {}
    for hinge, site in setup.places.items():
        factor = code.overstrength_factor(site.section).value(code.overrides)
        law = _Overstrength(case.laws[site.section], factor, on_peak, rotation / length, site.member == "tie_beam")
        station = site.face + np.sign(site.station - site.face) * INSIDE if site.part else hinge.station
        places[replace(hinge, station=float(station), length=length, law=law)] = site
    return setup._replace(structure=replace(setup.structure, hinges=tuple(places)), places=places)


def _loaded_above(setup: PushSetup, case: PushCase, height: float) -> PushSetup:
    """With the force on a rigid post over each column of a frame."""
    rise = height - case.bent.cap_half_depth
    if not (case.top_hinges and case.bent.columns > 1 and rise > 0) or case.bent.is_monolithic:
        return setup
    posts = []
    for number, (joint, column) in enumerate(zip(setup.bent.joints, setup.bent.columns, strict=True), 1):
        x, y, z = joint.position
        ends = joint, Node((x, y, z + rise))
        posts.append(Member.prismatic(f"post {number}", "offset", ends, rigid_beside(case.bent), column.local_z))
    control = setup.control._replace(forces=[(post.nodes[-1], 1.0) for post in posts])
    return setup._replace(structure=setup.structure + Structure(members=tuple(posts)), control=control)


def _push_to(case: PushCase, sense: int, height: float, rotation: float, steps: int) -> PushoverResult:
    bent = case.bent
    setup = _loaded_above(_raised(case.setup("idealised", sense), case, rotation), case, height)
    tallest, title = max(column.height for column in bent.members), _PUSH.fill(bent=bent.name)
    control = setup.control._replace(step=tallest / steps * (1 if case.top_hinges else 8), reach=10 * tallest)
    history = push_structure(
        setup.structure, setup.idealisation._replace(p_delta=False), control, case.context.units, title
    )
    return bent_view(history, bent, setup.bent, setup.places, "idealised", sense, case.dof, case.angle)


def _converged(case: PushCase, sense: int, height: float, rotation: float) -> PushoverResult:
    for steps in _STEPS[:-1]:
        with suppress(AnalysisError):
            return _push_to(case, sense, height, rotation, steps)
    return _push_to(case, sense, height, rotation, _STEPS[-1])


def _is_shared_out(push: PushoverResult) -> bool:
    """On a slope the whole shear levels off long before the columns have finished sharing it out."""
    shears = np.stack([forces[..., SHEAR : SHEAR + 2] for forces in push.part_forces.values()], axis=1)
    return bool(np.abs(shears[-1] - push.at(0.9 * push.capacity, shears)).max() <= _SETTLED * np.abs(shears[-1]).max())


def _push(case: PushCase, sense: int, height: float) -> PushoverResult:
    if not (case.top_hinges and case.bent.columns == 1):
        case = replace(case, deck_restraint=None)
    levelled = False
    for rotation in _ROTATIONS:
        push = _converged(case, sense, height, rotation)
        levelled |= bool(push.base_shear[-1] <= (1 + _FLAT) * push.at(0.9 * push.capacity, push.base_shear))
        if levelled and (rotation >= _BEYOND_ANY or _is_shared_out(push)):
            return push
    # On soft ground a slight slope shifts the shear without end, long after the mechanism has formed.
    gain = (push.base_shear[-1] - push.at(0.9 * push.capacity, push.base_shear)) / (0.1 * push.capacity)
    if gain < _SPENT * push.base_shear[1] / push.displacement[1]:
        return push
    raise AnalysisError(_NO_MECHANISM.fill(push=_PUSH.fill(bent=case.bent.name)))


def _step(values: Floats) -> int:
    """The last, which is the codes' mechanism; unless the force was well above that on the way."""
    sizes = np.abs(values)
    return -1 if sizes.max() <= _PASSING * sizes[-1] else int(sizes.argmax())


def _extreme(values: Floats) -> Floats:
    """Of each column of a table of steps, with its sign."""
    return np.array([own[_step(own)] for own in values.T])


def _drift(push: PushoverResult, part: Part) -> float:
    """Its share of the sway that is added once the mechanism has formed."""
    index = part.clear.column - 1
    sway = (push.shape[-1] - push.at(0.9 * push.capacity, push.shape))[index, :, 0]
    low, high = np.interp([part.start, part.end], push.levels[index] - push.levels[index, 0], sway)
    return max(0.0, float(high - low)) / (0.1 * push.capacity)


def _envelope(code: SeismicCode, push: PushoverResult, part: Part, axis: int) -> PartForces:
    forces, length = push.part_forces[part], part.end - part.start
    shears, moments = np.abs(forces[..., SHEAR + axis]).max(axis=1), forces[..., MOMENT + axis]
    step = _step(shears)
    first, second = moments[step].tolist()
    work = code.working()
    work.constants(phi_0=code.overstrength_factor(part.section))
    work.given("kN·m", M_o1=first, M_o2=second)
    work.positive("m", L=length)
    if part.is_beam:
        work.given("kN", V_G=max(0.0, shears[step] - abs(first - second) / length))
    shear = work.step("V_o", "abs(M_o1 - M_o2) / L" + " + V_G" * part.is_beam, "kN")
    low, high = np.abs(_extreme(moments)).tolist()
    return PartForces(
        shear=shear,
        moments=(low, high),
        least_axial=float(forces[[step, -1], :, AXIAL].min()),
        greatest_axial=float(forces[..., AXIAL].max()),
        rules=(work.rule("mechanism_shear", _TITLE, code.citations["overstrength"]),),
        drift=0.0 if part.is_beam else _drift(push, part),
        steps=tuple(map(tuple, np.column_stack([moments, forces[..., AXIAL]]).tolist())),
        hinged=any(hinge.part == part for hinge in push.hinge_order),
    )


def pushed_mechanism(case: PushCase, sense: int, height: float) -> DesignForces:
    """With no P-Δ, under a force at `height` above the column tops."""
    bent, push, axis = case.bent, _push(case, sense, height), 0 if case.plane else 1
    parts = {
        part: _envelope(case.context.code, push, part, part.axis(axis))
        for part in bent.parts("transverse" if case.plane else "longitudinal")
    }
    columns = [[part for part in parts if not part.is_beam and part.clear.column == c.number] for c in bent.members]
    base, top = (_extreme(push.end_moments[..., end]) for end in (0, 1))
    added = _extreme(push.axial - push.axial[0])
    return DesignForces(
        sense=sense,
        top_moment=tuple((top * case.top_hinges).tolist()),
        base_moment=tuple(np.abs(base).tolist()),
        shear=tuple(parts[own[0]].shear for own in columns),
        top_shear=tuple(parts[own[-1]].shear for own in columns),
        axial=tuple((added + [loaded.axial for loaded in case.columns]).tolist()),
        overturning=tuple(added.tolist()),
        load_height=height,
        rules=tuple(parts[own[0]].rules for own in columns),
        parts=parts,
        footings=push.footings,
    )
