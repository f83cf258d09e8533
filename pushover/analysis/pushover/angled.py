"""A push at any angle in plan, with hinges that couple P, Mx and My."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from codes.base.units import fixed
from pushover.analysis.gravity import AnalysisContext, LoadedColumn
from pushover.analysis.pushover.capacity import Comparison, compare_methods, hinge_laws, weakening
from pushover.analysis.pushover.hand_method import hand_capacity
from pushover.analysis.pushover.hinge_length import hinge_length
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.record import HingeHistory, PushoverResult
from pushover.core.displayed import Displayed
from pushover.core.errors import InputError
from pushover.core.names import DIRECTION_NAMES
from pushover.model.analysis import HingeModel
from pushover.model.bent import Bent
from pushover.model.directions import DIRECTIONS
from pushover.model.project import Project
from pushover.structure.hinge_laws import equivalent_angle
from sections import MomentCurvature, Section, axial_range, moment_curvature
from sections.analysis.backbones import backbones
from sections.analysis.bilinear import BilinearFit
from sections.arrays import Floats, frozen
from sections.text import Text

_CONTOUR_ANGLES = np.arange(0, 361, 15)
_LEVELS = np.array([-0.6, -0.3, 0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6])  # of the tensile yield force, then of squash

_MECHANISM = Text("makes the bent a mechanism in the {direction} direction, so at {angle:g}° too")


@dataclass(frozen=True, eq=False, kw_only=True)
class AngledPush(Displayed):
    """N and mm. `push` is the deciding method's, in the weaker of the two senses along the line.

    Attributes:
        angle: Degrees: 0 is along the bridge toward +y, and 90 across it toward +x.
        backbone: The M-φ of `hinge`, under its axial force and at its moment's angle at the capacity.
        yield_surface: Its `yield_contours`, from tension up to 60% of the squash load.
        contour_forces: Its axial forces under dead load and at the capacity, to the kN; `contours` are at those.
    """

    angle: float
    push: PushoverResult
    pushes: tuple[PushoverResult, ...]
    case: PushCase
    backbone: MomentCurvature
    yield_surface: Floats
    contour_forces: Floats
    contours: Floats
    warnings: tuple[Text, ...]
    project: Project | None = None

    @property
    def capacity(self) -> float:
        return self.push.capacity

    @property
    def hinge(self) -> HingeHistory:
        """The one that ended the push, or else the nearest to its limit."""
        return _critical_hinge(self.push)

    @property
    def section(self) -> Section:
        return self.hinge.section

    def yield_contours(self, axial: Floats) -> Floats:
        """P, Mx and My round that hinge's yield surface at each force, (forces, angles, 3); NaN where it has none."""
        return _yield_contours(self.section, axial, self.case.context.analysis.bilinear)

    def by(self, method: str) -> float | None:
        return min((push.capacity for push in self.pushes if push.method == method), default=None)

    def to_dict(self) -> dict[str, Any]:
        push, hinge = self.push, self.hinge
        return {
            "name": self.case.bent.name,
            "angle_deg": self.angle,
            "sense": push.sense,
            "method": push.method,
            "capacity_mm": push.capacity,
            "yield_mm": push.yield_displacement,
            "idealised_capacity_mm": self.by("idealised"),
            "fibre_capacity_mm": self.by("fibre"),
            "base_shear_kN": fixed(push.base_shear[-1], "force"),
            "axial_kN": [fixed(force, "force") for force in push.axial[-1]],
            "hinge_length_mm": push.hinge_length(self.case.bent),
            "limited_by": push.limited_by,
            "governing_hinge": {**hinge.place(), "moment_angle_deg": float(hinge.angle[-1])},
            "warnings": [str(warning) for warning in self.warnings],
            "curve": push.curve_rows(),
            "steps": push.step_rows(),
        }


def _critical_hinge(push: PushoverResult) -> HingeHistory:
    return push.governing or max(push.hinges, key=lambda hinge: float(hinge.curvature_ratio[-1]))


def _yield_contours(section: Section, axial: Floats, fit: BilinearFit) -> Floats:
    rings = np.full((len(axial), len(_CONTOUR_ANGLES), 3), np.nan)
    images = [equivalent_angle(section, angle) for angle in _CONTOUR_ANGLES.tolist()]
    tables = {image: backbones(section, np.unique(axial), image, fit=fit) for image in set(images)}
    for index, (angle, table) in enumerate(zip(_CONTOUR_ANGLES.tolist(), map(tables.__getitem__, images), strict=True)):
        found = np.isin(axial, table.axial)
        moment = table.plastic_moment[np.searchsorted(table.axial, axial[found])]
        parts = [moment * part(math.radians(angle)) for part in (math.cos, math.sin)]
        rings[found, index] = np.column_stack([axial[found], *parts])
    return frozen(rings)


def _finished(angle: float, case: PushCase, comparison: Comparison) -> AngledPush:
    push, pushes, _, warnings = comparison
    hinge, analysis = _critical_hinge(push), case.context.analysis
    section = hinge.section
    tension, squash = axial_range(section)
    levels, forces = _LEVELS * np.where(_LEVELS < 0, -tension, squash), np.unique(hinge.axial[[0, -1]].round(-3))
    rings = _yield_contours(section, np.concatenate([levels, forces]), analysis.bilinear)
    axial, moment_angle = float(hinge.axial[-1]), float(hinge.angle[-1])
    return AngledPush(
        angle=angle,
        push=push,
        pushes=pushes,
        case=case.after(pushes),
        backbone=moment_curvature(section, axial, moment_angle, refine=analysis.refine, fit=analysis.bilinear),
        yield_surface=rings[: len(levels)],
        contour_forces=frozen(forces),
        contours=rings[len(levels) :],
        warnings=(*warnings, *weakening(push)),
    )


def _case_at(bent: Bent, columns: tuple[LoadedColumn, ...], angle: float, context: AnalysisContext) -> PushCase:
    """The cap is kept on the line of the push. Lp goes from one direction's to the other's with sin² of the angle."""
    across = round(math.sin(math.radians(angle)) ** 2, 12)
    weights = {way: weight for way, weight in zip(DIRECTIONS, (across, 1 - across), strict=True) if weight}
    for way in weights:
        if bent.is_mechanism(way):
            raise InputError(_MECHANISM.fill(direction=DIRECTION_NAMES[way], angle=angle), "base")
    own = {way: [hinge_length(bent, column, way, context).value for column in bent.members] for way in weights}
    lengths = np.array(list(weights.values())) @ np.array(list(own.values()))
    laws = hinge_laws(bent, columns, bent.columns > 1, context)
    estimate = min(hand_capacity(bent, columns, way, 1, own[way], laws, context).capacity for way in weights)
    coupled = bent.base == "fixed" or bent.is_monolithic
    line = angle % 360 if coupled else 90.0  # a pinned frame resists only in its own plane
    return PushCase(bent, columns, context, line, tuple(lengths.tolist()), tuple(laws.values()), estimate, coupled)


def _senses(bent: Bent) -> tuple[int, ...]:
    return (1,) if all(map(bent.is_symmetric, DIRECTIONS)) else (1, -1)


def push_at(bent: Bent, columns: tuple[LoadedColumn, ...], angle: float, context: AnalysisContext) -> AngledPush:
    case = _case_at(bent, columns, angle, context)
    return _finished(angle, case, compare_methods(case, _senses(bent), {}, cross_check=True))


def capacities_at(
    bent: Bent, columns: tuple[LoadedColumn, ...], angle: float, context: AnalysisContext
) -> Callable[[HingeModel], float]:
    """For a method, the least on that line and on its mirror image."""
    angles = (angle,) if any(map(bent.is_symmetric, DIRECTIONS)) else (angle, -angle)
    cases = [_case_at(bent, columns, own, context) for own in angles]
    return lambda method: min(case.capacity(method, sense) for case in cases for sense in _senses(bent))
