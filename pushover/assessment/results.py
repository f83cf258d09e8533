"""The frozen result of `check`, of which every output is a view. Attributes are in N, mm and MPa."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from codes.base.check import Check, Verdict, tally, verdict_of
from codes.base.hinges import ClosedFormCurvatures
from codes.base.units import fixed
from pushover.analysis.gravity import LoadedColumn
from pushover.analysis.pushover.capacity import Capacity
from pushover.analysis.spectrum.results import SpectrumResult
from pushover.assessment.assumptions import Assumption
from pushover.assessment.damage import Damage
from pushover.assessment.deck_in_plan import DeckInPlan
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.joints import Joint
from pushover.assessment.reactions import Reaction
from pushover.assessment.shear import part_shear_checks, shear_envelope
from pushover.assessment.tested import TestedCapacity
from pushover.core.displayed import Displayed
from pushover.model.bent import Bent, Direction
from pushover.model.foundation import Flexibility
from pushover.model.frame import Part
from pushover.model.project import Project
from pushover.version import __version__
from sections.arrays import Floats
from sections.text import Text

if TYPE_CHECKING:
    from pushover.assessment.history.demands import RecordsResult
    from pushover.assessment.monolithic.frames import FrameResult
    from pushover.assessment.piles.checks import PileResult


@dataclass(frozen=True, eq=False, kw_only=True)
class DirectionResult(Displayed):
    """`closed_forms` has the code's own φy and φu for each column; it is empty where the code has none."""

    sway: DirectionAssessment
    closed_forms: tuple[ClosedFormCurvatures, ...]
    damage: Damage
    tested: TestedCapacity
    piles: "PileResult | None" = None

    @property
    def direction(self) -> Direction:
        return self.sway.direction

    @property
    def analysis(self) -> Capacity:
        return self.sway.analysis

    @property
    def demand(self) -> float | None:
        return self.sway.demand

    @property
    def period(self) -> float | None:
        """Where the demand was computed."""
        return self.sway.computed.period if self.sway.computed else None

    @cached_property
    def shear_limit(self) -> tuple[Floats, Floats] | None:
        """Displacements, and the base shear at which a column would fail in shear at each."""
        displacements = np.linspace(0, max(self.capacity, self.demand or 0.0), 25)
        limit = shear_envelope(self.sway, displacements) if self.sway.rules.design_earthquake or self.demand else None
        return None if limit is None else (displacements, limit)

    @property
    def capacity(self) -> float:
        return self.analysis.push.capacity

    @cached_property
    def part_shears(self) -> dict[Part, Check]:
        """The shear check of each storey, segment and tie beam; none in a plain bent."""
        return part_shear_checks(self.sway) if self.sway.is_loaded and not self.sway.bent.is_plain else {}

    @property
    def foundation(self) -> Flexibility | None:
        """At the columns' bases or the pile cap's soffit, where it is softest; None on rigid ground."""
        bent = self.sway.bent
        if self.piles:
            return self.piles.piling.flexibility(self.sway.axis)
        return max(one.ground(bent, self.direction) for one in self.sway.columns) if bent.foundation.sways else None

    def _foundation_row(self) -> dict[str, Any] | None:
        if (ground := self.foundation) is None:
            return None
        row = {"hh_m_per_kN": ground.sway, "hm_rad_per_kN": ground.coupling * 1e3, "mm_rad_per_kNm": ground.turn * 1e6}
        return row | (self.piles.to_dict(self.sway.axis) if self.piles else {})

    def _column_rows(self) -> list[dict[str, Any]]:
        rows = []
        for index, (loaded, length) in enumerate(zip(self.analysis.case.columns, self.analysis.lengths, strict=True)):
            curve = loaded.curves[self.direction][self.analysis.push.sense < 0]
            closed = self.closed_forms[index] if self.closed_forms else ClosedFormCurvatures()
            rows.append(
                {
                    "number": loaded.column.number,
                    "hinge_length_mm": length.value,
                    "stiffness_factor": loaded.stiffness_factor(self.direction),
                    "mp_kNm": fixed(curve.plastic_moment, "moment"),
                    "phi_y_per_m": fixed(curve.yield_curvature, "curvature"),
                    "phi_u_per_m": fixed(curve.ultimate.curvature, "curvature"),
                    "closed_form_phi_y_per_m": fixed(closed.phi_y, "curvature"),
                    "closed_form_phi_u_per_m": fixed(closed.phi_u, "curvature"),
                    "shape_levels_mm": self.analysis.push.levels[index].tolist(),
                }
            )
        return rows

    def figures(self) -> dict[str, Any]:
        """The part of `to_dict` that is neither a table nor a record of the push."""
        analysis, push = self.analysis, self.analysis.push
        return {
            "capacity_mm": push.capacity,
            "demand_mm": self.demand,
            "period_s": self.period,
            "magnifier": self.sway.computed and self.sway.computed.magnifier,
            "yield_mm": push.yield_displacement,
            "idealised_capacity_mm": analysis.capacities.get("idealised"),
            "fibre_capacity_mm": analysis.capacities.get("fibre"),
            "hand_capacity_mm": analysis.hand and analysis.hand.capacity,
            "alone_capacity_mm": analysis.alone,
            "spalling_mm": self.damage.spalling,
            "bar_buckling_mm": self.damage.bar_buckling,
            **self.tested.to_dict(),
            "base_shear_kN": fixed(push.base_shear[-1], "force"),
            "peak_base_shear_kN": fixed(push.base_shear.max(), "force"),
            "axial_kN": [fixed(force, "force") for force in push.axial[-1]],
            "hinge_length_mm": push.hinge_length(self.sway.bent),
            "limited_by": push.limited_by,
            "method": push.method,
            "sense": push.sense,
            "governing_hinge": push.governing and push.governing.place(),
            "protected_by": "elastic" if self.sway.is_elastic_design else "overstrength",
            "foundation": self._foundation_row(),
        }

    def to_dict(self) -> dict[str, Any]:
        analysis, push = self.analysis, self.analysis.push
        return {
            **self.figures(),
            "hinge_order": [
                {**hinge.place(), "displacement_mm": hinge.yield_displacement} for hinge in push.hinge_order
            ],
            "pushes": [
                {"method": one.method, "sense": one.sense, "capacity_mm": one.capacity} for one in analysis.pushes
            ],
            "overstrength": [mechanism.to_dict() for mechanism in self.sway.overstrength],
            "columns": self._column_rows(),
            "curve": push.curve_rows(),
            "steps": push.step_rows(),
        } | ({"part_shears": [check.to_dict() for check in self.part_shears.values()]} if self.part_shears else {})


@dataclass(frozen=True, eq=False, kw_only=True)
class BentResult(Displayed):
    """A direction is None where the bent is a mechanism in it. `elastic` is its analysis, if it stands alone."""

    bent: Bent
    columns: tuple[LoadedColumn, ...]
    transverse: DirectionResult | None
    longitudinal: DirectionResult | None
    elastic: SpectrumResult | None
    checks: tuple[Check, ...]
    warnings: tuple[Text, ...]

    @property
    def name(self) -> str:
        return self.bent.name

    @property
    def directions(self) -> tuple[DirectionResult, ...]:
        return tuple(result for result in (self.transverse, self.longitudinal) if result)

    @property
    def passed(self) -> bool:
        """Whether no check fails; some may not have been checked."""
        return all(check.passed is not False for check in self.checks)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdict": self.verdict,
            "passed": self.passed,
            "dead_load_kN": fixed(self.bent.dead_load, "force"),
            "dead_moment_kNm": fixed(self.bent.dead_moment, "moment"),
            "columns": [column.to_dict() for column in self.columns],
            "transverse": self.transverse and self.transverse.to_dict(),
            "longitudinal": self.longitudinal and self.longitudinal.to_dict(),
            "demand_analysis": self.elastic and self.elastic.to_dict(),
            "checks": [check.to_dict() for check in self.checks],
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class CheckResult(Displayed):
    """`elastic` is the analysis of the whole bridge, and `remark` says which checks its category leaves out."""

    project: Project
    bents: tuple[BentResult, ...]
    elastic: SpectrumResult | None
    bridge_checks: tuple[Check, ...]
    bridge_warnings: tuple[Text, ...]
    remark: Text | None
    assumptions: tuple[Assumption, ...] = ()
    joints: tuple[Joint, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    frames: "tuple[FrameResult, ...]" = ()
    history: "RecordsResult | None" = None
    decks: tuple[DeckInPlan, ...] = ()

    @property
    def checks(self) -> tuple[Check, ...]:
        return (*(check for bent in self.bents for check in bent.checks), *self.bridge_checks)

    @property
    def passed(self) -> bool:
        """Whether no check fails; some may not have been checked."""
        return all(check.passed is not False for check in self.checks)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks)

    @property
    def warnings(self) -> tuple[Text, ...]:
        analyses = [self.elastic, *(bent.elastic for bent in self.bents)]
        found = [warning for analysis in analyses if analysis for warning in analysis.warnings]
        found += [warning for bent in self.bents for warning in bent.warnings]
        return tuple(dict.fromkeys([*self.bridge_warnings, *found]))

    def reviewed(self) -> "CheckResult":
        """With the rules that the project's office has confirmed marked so, and a warning for each that has lapsed."""
        if (review := self.project.review) is None:
            return self
        return replace(
            self,
            bents=tuple(replace(bent, checks=tuple(map(review.check, bent.checks))) for bent in self.bents),
            bridge_checks=tuple(map(review.check, self.bridge_checks)),
            bridge_warnings=(*review.warnings, *self.bridge_warnings),
        )

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `pushover check` prints."""
        return {
            "version": __version__,
            "title": self.project.title,
            "code": self.project.code,
            "verdict": self.verdict,
            "passed": self.passed,
            "not_checked": tally(self.checks)["not checked"],
            "warnings": [str(warning) for warning in self.warnings],
            "assumptions": [assumption.to_dict() for assumption in self.assumptions],
            "office": self.project.review and self.project.review.office_dict(),
            "remark": self.remark and str(self.remark),
            "site": self.project.hazard and self.project.hazard.to_dict(),
            "demand_analysis": self.elastic and self.elastic.to_dict(),
            "checks": [check.to_dict() for check in self.bridge_checks],
            "joints": [joint.to_dict() for joint in self.joints],
            "reactions": [reaction.to_dict() for reaction in self.reactions],
            "decks": [deck.to_dict() for deck in self.decks],
            "frames": [frame.to_dict() for frame in self.frames],
            "bents": [bent.to_dict() for bent in self.bents],
        } | ({"history": self.history.to_dict()} if self.history else {})
