"""The strength of a column of any section under axial force and bending, with each load's eccentricity held."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np

from codes import Evidence, Rule, RuleError
from codes.base.check import Check
from codes.base.evidence import Citation
from codes.gb50010.concrete import PARABOLA_CITATION
from codes.jtg3362.column_slenderness import AXIAL_CITATION, TENSION_STRESS_LIMIT
from pushover.assessment.strength.section_load import CheckedLoad
from pushover.assessment.strength.slender import SlenderColumn, Trial
from pushover.core.errors import InputError
from pushover.model.strength import EffectiveLength, Load
from sections import Bars, Parabola, Section, StrengthPoint, eccentric_capacities
from sections.arrays import Floats, Mask
from sections.copies import replace
from sections.solver.ultimate import Law
from sections.text import Text

BLOCK_BASIS = Citation("JTG 3362-2018 5.1.3 to 5.1.5", Evidence.TEXT)

_TITLE = Text("Strength under axial force and bending")
_NOMINAL_TITLE = Text("Nominal strength under axial force and bending")
_AXIAL_GOVERNS = Text("axial compression, 0.9φ, governs")
_TOO_SLENDER = Text("too slender for the code: {reason}")


@dataclass(frozen=True)
class LoadResult:
    """One load's check.

    Attributes:
        design: N, Mx and My as checked: with γ0, the least eccentricity and η.
        resistance: Where that load, growing, meets the surface; None for a load of nothing.
        mode: The range of failure there, or ``axial compression`` where 0.9φ governs.
    """

    load: Load
    design: tuple[float, float, float]
    eta_x: float
    eta_y: float
    resistance: StrengthPoint | None
    mode: str | None
    check: Check

    @property
    def ratio(self) -> float:
        return self.check.ratio or 0.0

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.load.name,
            "axial_kN": self.load.axial / 1e3,
            "mx_kNm": self.load.mx / 1e6,
            "my_kNm": self.load.my / 1e6,
            "design": {
                "axial_kN": self.design[0] / 1e3,
                "mx_kNm": self.design[1] / 1e6,
                "my_kNm": self.design[2] / 1e6,
            },
            "eta_x": self.eta_x,
            "eta_y": self.eta_y,
            "resistance": self.resistance and self.resistance.to_dict(),
            "mode": self.mode,
            "ratio": None if self.ratio == math.inf else self.ratio,
            "passed": self.check.passed,
        }


@lru_cache(maxsize=32)
def in_direct_tension(section: Section) -> Section:
    """The section with its bars held to the code's limit for axial and small-eccentricity tension."""

    def held(group: Bars) -> Bars:
        if group.prestrain or group.steel.fsd <= TENSION_STRESS_LIMIT:
            return group
        return Bars(group.at, group.diameter, group.steel.but(fsd=TENSION_STRESS_LIMIT), area=group.area)

    bars = tuple(map(held, section.bars))
    return section if bars == section.bars else replace(section, bars=bars)


def pulls_between_bars(section: Section, rays: Floats) -> Mask:
    """Which rows of N, Mx and My are tensions that act within the bars, and meet a lower stress limit there."""
    within = np.asarray(rays[:, 0] < 0) & (in_direct_tension(section) is not section)
    if within.any():
        import shapely

        hull = shapely.MultiPoint(np.concatenate([group.at for group in section.bars])).convex_hull.buffer(1.0)
        at = rays[within][:, [2, 1]] / rays[within][:, :1] + section.outline.centroid
        within[within] = shapely.intersects_xy(hull, at[:, 0], at[:, 1])
    return np.asarray(within)


def _resistances(section: Section, rays: Floats, law: Law, nominal: bool) -> list[StrengthPoint | None]:
    direct = np.zeros(len(rays), dtype=bool) if nominal else pulls_between_bars(section, rays)
    points: list[StrengthPoint | None] = [None] * len(rays)
    for chosen, own in ((rays.any(axis=1) & ~direct, section), (direct, in_direct_tension(section))):
        if chosen.any():
            found = eccentric_capacities(own, rays[chosen], law, strengths="specified" if nominal else "design")
            for row, point in zip(np.flatnonzero(chosen), found, strict=True):
                points[row] = point
    return points


def surface_ratios(section: Section, loads: Floats, law: Law) -> Floats:
    """Each row of N, Mx and My over the design resistance at its eccentricity, with no factor added."""
    points = _resistances(section, loads, law, nominal=False)
    reached = np.array([(point.axial, point.mx, point.my) if point else (1.0, 0.0, 0.0) for point in points])
    weights = np.array([section.outline.least_dimension, 1.0, 1.0])
    return np.asarray(np.linalg.norm(loads * weights, axis=1) / np.linalg.norm(reached * weights, axis=1))


def _result(
    section: Section, load: Load, trial: Trial, point: StrengthPoint | None, gamma0: float, blank: Check
) -> LoadResult:
    design = gamma0 * load.axial, gamma0 * trial.mx, gamma0 * trial.my
    moment = math.hypot(*design[1:])
    if point is None:
        check = replace(blank, demand=0.0, capacity=0.0)
    elif abs(design[0]) * section.outline.least_dimension * 100 > moment:
        check = replace(blank, demand=abs(design[0]), capacity=abs(point.axial), rules=trial.rules)
    else:
        check = replace(blank, kind="moment", demand=moment, capacity=point.moment, rules=trial.rules)
    return LoadResult(load, design, trial.eta_x, trial.eta_y, point, point.failure if point else None, check)


def _with_axial_limit(result: LoadResult, rules: tuple[Rule, Rule]) -> LoadResult:
    if result.design[0] <= 0:
        return result
    check = replace(result.check, rules=(*result.check.rules, *rules))
    if result.design[0] <= result.ratio * rules[1].value:
        return replace(result, check=check)
    check = replace(
        check,
        citation=AXIAL_CITATION,
        kind="force",
        demand=result.design[0],
        capacity=max(0.0, rules[1].value),
        note=_AXIAL_GOVERNS,
    )
    return replace(result, mode="axial compression", check=check)


def _on_its_curve(result: LoadResult, section: Section, law: Law, limit: Rule | None) -> LoadResult:
    """A nominal strength has no `limit` on compression."""
    if result.resistance is None:
        return result
    meet = partial(_resistances, section, law=law, nominal=limit is None)
    load = CheckedLoad(result.design, result.resistance, meet, limit.value if limit else None)
    return replace(result, check=replace(result.check, load=load))


def _blank(law: Law, nominal: Citation | None = None) -> Check:
    block = nominal or BLOCK_BASIS
    citation = PARABOLA_CITATION if law == "parabola" or isinstance(law, Parabola) else block
    return Check(name="column_strength", title=_NOMINAL_TITLE if nominal else _TITLE, citation=citation, kind="force")


def check_loads(
    section: Section, loads: Sequence[Load], length: EffectiveLength, gamma0: float, law: Law = "block"
) -> list[LoadResult]:
    """As `check_column`, for many loads in one batch. Raises `RuleError` for a column that is too slender."""
    if not 0 < gamma0 < math.inf:
        raise InputError(Text("must be a number above zero"), "gamma0")
    column = SlenderColumn(section, length)
    return check_slender_columns(section, [(column, load) for load in loads], gamma0, law)


def check_slender_columns(
    section: Section, loads: Sequence[tuple[SlenderColumn, Load]], gamma0: float, law: Law = "block"
) -> list[LoadResult]:
    """Columns of one section and any lengths, each under its load. One search serves for them all."""
    trials = [column.trials(load) for column, load in loads]
    rays = [(load.axial, trial.mx, trial.my) for (_, load), own in zip(loads, trials, strict=True) for trial in own]
    points = iter(_resistances(section, np.array(rays, dtype=float).reshape(-1, 3), law, nominal=False))
    results, blank = [], _blank(law)
    for (column, load), own in zip(loads, trials, strict=True):
        tried = [_result(section, load, trial, next(points), gamma0, blank) for trial in own]
        worst = max(tried, key=lambda result: float(f"{result.ratio:.7g}"))
        limited = _with_axial_limit(worst, (column.stability, column.axial))
        results.append(_on_its_curve(limited, section, law, column.axial))
    return results


def check_nominal_loads(section: Section, loads: Sequence[Load], law: Law, citation: Citation) -> list[LoadResult]:
    """Each load as it stands against the nominal strength: specified strengths, and no factor of any kind."""
    rays = np.reshape([(load.axial, load.mx, load.my) for load in loads], (-1, 3)).astype(float)
    blank = _blank(law, citation)
    return [
        _on_its_curve(_result(section, load, Trial(load.mx, load.my), point, 1.0, blank), section, law, None)
        for load, point in zip(loads, _resistances(section, rays, law, nominal=True), strict=True)
    ]


def check_column(
    section: Section,
    axial: float,
    mx: float = 0.0,
    my: float = 0.0,
    *,
    longitudinal_length: float = 0.0,
    transverse_length: float = 0.0,
    gamma0: float = 1.0,
    law: Law = "block",
) -> Check:
    """Check one load on any section to JTG 3362, with design strengths. N and mm.

    A compression takes the least eccentricity and η in each plane that it bends (5.3.9), and is compared with the
    resistance at that eccentricity and with 0.9 φ N0 (5.3.1). A tension is taken as it stands. The moments keep their
    signs, so try both senses on an unsymmetric section.

    Args:
        axial: Compression positive, without γ0.
        mx: First-order, about the gross centroid, compressing +y: that of a longitudinal push.
        my: Likewise, compressing +x: that of a transverse push.
        longitudinal_length: The effective length l0 for bending by `mx`; 0 for a short column. Both lengths count
            for φ, whichever way the load bends.
        transverse_length: The same for `my`.
        gamma0: The importance factor, by which all three forces are multiplied.

    Returns:
        A check named ``column_strength`` of γ0 |N| against the resistance; of moments, in (nearly) pure bending. A
        column beyond the code's table of φ is not checked, and the note says so. Give the check another `name`,
        `title`, `direction` or `member` with `dataclasses.replace`.
    """
    length = EffectiveLength(longitudinal_length, transverse_length)
    try:
        return check_loads(section, [Load(axial, mx, my)], length, gamma0, law)[0].check
    except RuleError as error:
        return replace(_blank(law), demand=gamma0 * abs(axial), note=_TOO_SLENDER.fill(reason=error))
