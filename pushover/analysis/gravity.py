"""A bent under gravity: each column's axial force, and the cracked stiffness that goes with it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from codes.base.hazard import Hazard
from codes.base.seismic import SeismicCode
from codes.base.units import fixed
from pushover.core.errors import InputError
from pushover.core.units import Units
from pushover.model.analysis import Analysis
from pushover.model.bent import ANGLES, DIRECTIONS, Bent, Column, Direction
from pushover.model.bridge import Bridge
from pushover.model.foundation import Flexibility
from pushover.model.project import Project
from pushover.opensees.statics import solve_statics
from pushover.structure.axes import RZ, X, Y
from pushover.structure.bent import BentProperties, BentStructure, build_bent
from pushover.structure.cap import CapStructure
from pushover.structure.frame import beam_volume_at
from pushover.structure.parts import Member
from pushover.structure.structure import Responses, Structure
from sections import MomentCurvature, Section, SectionError, axial_range
from sections.analysis.bilinear import BilinearFit
from sections.analysis.mphi import exchanged, moment_curvatures
from sections.text import Text

if TYPE_CHECKING:
    from pushover.analysis.deck_forces import FrameStatics
    from pushover.structure.monolithic import DeckFixity
    from pushover.structure.piling import Piling

_FIRST_GUESS = 0.35  # of the gross stiffness
_SETTLED = 2e-3

_FAILED = Text("{bent}: the gravity analysis failed")
_CANNOT_BEND = Text(
    "puts {force} on column {number}, under which it cannot bend; with no bending at all its section carries from "
    "{least} (tension) to {greatest}"
)


@dataclass(frozen=True)
class AnalysisContext:
    """What every analysis of a bent takes from its project.

    Attributes:
        frames: Each monolithic unit, once solved.
        figures_only: Whether the result is kept as a line of figures, so that no cross-check's curve is drawn.
    """

    code: SeismicCode
    analysis: Analysis
    units: Units
    hazard: Hazard | None = None
    bridge: Bridge | None = None
    frames: "Mapping[int, FrameStatics]" = field(default_factory=dict)
    figures_only: bool = False

    @classmethod
    def of(cls, project: Project) -> "AnalysisContext":
        return cls(project.rules, project.analysis, project.display, project.hazard, project.bridge)

    def mass_height(self, bent: Bent) -> float:
        """Of the deck's centre of mass above the cap: zero where nothing says, and below it in a monolithic one."""
        depth = self.deck_depth(bent) or 0.0
        above_soffit = depth / 2 if bent.mass_height is None else bent.mass_height
        return above_soffit - (depth if bent.is_monolithic and bent.cap else 0.0)

    def deck_depth(self, bent: Bent) -> float | None:
        return self.bridge.depth(self.bridge.place_of(bent)) if self.bridge else None

    def skew(self, bent: Bent) -> float:
        """In degrees."""
        return self.bridge.skew(self.bridge.place_of(bent)) if self.bridge else 0.0


Curves = Mapping[Direction, tuple[MomentCurvature, MomentCurvature]]


@dataclass(frozen=True, eq=False)
class LoadedColumn:
    """A column under dead load. `curves` has M-φ at the base for each direction, in its + and − senses.

    `upper` has those of each other section, where it first occurs. `piling` and `fixity` are the whole bent's.
    """

    column: Column
    axial: float
    top_axial: float
    curves: Curves
    upper: Mapping[Section, Curves] = field(default_factory=dict)
    piling: "Piling | None" = None
    fixity: "DeckFixity | None" = None

    def top_stiffness(self, bent: Bent, direction: Direction) -> float | None:
        """Of a monolithic deck, against the whole bent's turning; None where a cap does that work, or nothing does."""
        if self.fixity is None or bent.overturns(direction):
            return None
        axis = DIRECTIONS.index(direction)
        own = (3 + (bent.base == "fixed")) * self.stiffness(DIRECTIONS[1 - axis]) / self.column.height
        return self.fixity.stiffness(axis, float("inf") if bent.columns > 1 else own)

    def ground(self, bent: Bent, direction: Direction) -> Flexibility:
        """At its base, as it yields."""
        if self.piling:
            return self.piling.under_column(self.column, DIRECTIONS.index(direction))
        return bent.foundation.flexibility(self.column.section, direction == "transverse")

    def vertical_flexibility(self, bent: Bent) -> float:
        """Of its base beside the other columns', so none on a pile cap."""
        vertical = self.piling.axial_stiffness if self.piling and not bent.foundation.group else None
        return 1 / (vertical or bent.foundation.vertical or float("inf"))

    def plastic_moment(self, direction: Direction) -> float:
        """At its base, in the stronger sense."""
        return max(curve.plastic_moment for curve in self.curves[direction])

    def curves_of(self, section: Section) -> Curves:
        return self.upper.get(section, self.curves)

    def stiffness(self, direction: Direction, section: Section | None = None, sense: int = 0) -> float:
        """Cracked EI, at the base unless a section is named; the mean of both senses unless one is."""
        curves = self.curves_of(section or self.column.section)[direction]
        return _stiffness([curves[sense < 0]] if sense else curves)

    def gross_stiffness(self, direction: Direction) -> float:
        section = self.column.section
        return section.concrete.Ec * (section.outline.iy if direction == "transverse" else section.outline.ix)

    def stiffness_factor(self, direction: Direction) -> float:
        return self.stiffness(direction) / self.gross_stiffness(direction)

    def to_dict(self) -> dict[str, Any]:
        return {
            "number": self.column.number,
            "section": self.column.section.name,
            "x_mm": self.column.x,
            "height_mm": self.column.height,
            "dead_axial_kN": fixed(self.axial, "force"),
        }


def _stiffness(senses: Sequence[MomentCurvature]) -> float:
    """The mean over those senses of bending."""
    return sum(curve.plastic_moment / curve.yield_curvature for curve in senses) / len(senses)


@lru_cache(maxsize=256)
def _curves(
    section: Section, forces: tuple[float, ...], direction: Direction, refine: int, fit: BilinearFit
) -> dict[float, tuple[MomentCurvature, MomentCurvature]]:
    is_symmetric = section.is_symmetric(0 if direction == "transverse" else 1)
    if direction == "transverse" and is_symmetric and section.is_alike_both_ways:
        along = _curves(section, forces, "longitudinal", refine, fit)
        forward = backward = [exchanged(along[force][0]) for force in forces]
    else:
        forward = backward = moment_curvatures(section, forces, ANGLES[direction], 100, refine=refine, fit=fit)
    if not is_symmetric:
        backward = moment_curvatures(section, forces, ANGLES[direction] + 180, 100, refine=refine, fit=fit)
    return dict(zip(forces, zip(forward, backward, strict=True), strict=True))


def weight_below(bent: Bent, column: Column, station: float, context: AnalysisContext) -> float:
    """Of a column and its share of the tie beams."""
    beams = sum(
        beam_volume_at(bent, column, joint.tie_beam)
        for joint in bent.joints(column)
        if joint.low and joint.axis < station
    )
    return context.analysis.acting_weight * (column.volume_between(0.0, station) + beams)


def beam_curves(section: Section, context: AnalysisContext) -> tuple[MomentCurvature, MomentCurvature]:
    """Of a tie beam, under no axial force."""
    return _curves(section, (0.0,), "longitudinal", context.analysis.refine, context.analysis.bilinear)[0.0]


def beam_stiffness(section: Section, context: AnalysisContext) -> float:
    return _stiffness(beam_curves(section, context))


def _section_curves(
    column: Column, section: Section, axial: float, together: tuple[float, ...], context: AnalysisContext
) -> Curves:
    """`together` has every force on this section in the bent, since their curves are traced at once."""
    units, analysis = context.units, context.analysis
    try:
        return {
            direction: _curves(section, together, direction, analysis.refine, analysis.bilinear)[axial]
            for direction in DIRECTIONS
        }
    except SectionError as error:
        if len(together) > 1:  # the fault may be another column's
            return _section_curves(column, section, axial, (axial,), context)
        if error.key != "axial":
            raise
        least, greatest = (units.show(force, "force") for force in axial_range(section))
        reason = _CANNOT_BEND.fill(
            force=units.show(axial, "force"), number=column.number, least=least, greatest=greatest
        )
        raise InputError(reason, "dead_load") from None


def _section_forces(bent: Bent, column: Column, axial: float, context: AnalysisContext) -> dict[Section, float]:
    """On each of a column's sections, where it first occurs."""
    starts = {piece.section: piece.start for piece in reversed(column.pieces)}
    return {section: axial - weight_below(bent, column, start, context) for section, start in starts.items()}


def _loaded(
    bent: Bent, forces: Sequence[float], piling: "Piling | None", context: AnalysisContext
) -> tuple[LoadedColumn, ...]:
    carried = [_section_forces(bent, *pair, context) for pair in zip(bent.members, forces, strict=True)]
    loaded = []
    for column, axial, own in zip(bent.members, forces, carried, strict=True):
        curves = {}
        for section, force in own.items():
            together = tuple(sorted({other[section] for other in carried if section in other}))
            curves[section] = _section_curves(column, section, force, together, context)
        top_axial = axial - weight_below(bent, column, column.height, context)
        loaded.append(LoadedColumn(column, axial, top_axial, curves.pop(column.section), curves, piling))
    return tuple(loaded)


def _properties(
    bent: Bent,
    cracked: Callable[[Column, Section], tuple[float, float]],
    piling: "Piling | None",
    context: AnalysisContext,
) -> BentProperties:
    return BentProperties(
        bent,
        [cracked(column, column.section) for column in bent.members],
        context.analysis.acting_weight,
        context.code.cap_stiffness_factor,
        context.mass_height(bent),
        {column.number: {s: cracked(column, s) for s in column.sections[1:]} for column in bent.members},
        {beam.section: beam_stiffness(beam.section, context) for beam in bent.tie_beams},
        piling,
    )


def cracked_properties(
    bent: Bent, columns: Sequence[LoadedColumn], context: AnalysisContext, senses: tuple[int, int] = (0, 0)
) -> BentProperties:
    """`senses` are those of `LoadedColumn.stiffness`, along the bridge and across it."""

    def cracked(column: Column, section: Section) -> tuple[float, float]:
        loaded = columns[column.number - 1]
        return loaded.stiffness("longitudinal", section, senses[0]), loaded.stiffness("transverse", section, senses[1])

    return _properties(bent, cracked, columns[0].piling, context)


def solve_gravity(properties: BentProperties) -> tuple[BentStructure, Responses]:
    """The bent, and its columns' forces under dead load. The deck keeps it in its own plane."""
    built = build_bent(properties)
    return built, _under_gravity(properties.bent, built.structure, built.columns, built.cap)


@lru_cache(maxsize=2)
def _under_gravity(bent: Bent, structure: Structure, columns: tuple[Member, ...], cap: CapStructure) -> Responses:
    """The cap's check asks again for the last analysis of `load_columns`."""
    dofs = (X, Y, RZ) if (bent.base, bent.columns) == ("pinned", 1) else (Y, RZ)
    return solve_statics(structure + cap.fixed(*dofs), _FAILED.fill(bent=bent.name), members=columns, nodes=cap.joints)


def _base_forces(properties: BentProperties) -> list[float]:
    bent, column = properties.bent, properties.bent.members[0]
    if bent.columns == 1:
        forces = [bent.dead_load + properties.unit_weight * (bent.cap_volume + column.volume_between(0, column.height))]
    else:
        built, responses = solve_gravity(properties)
        forces = [float(responses.end_forces[own][0, 0, 0]) for own in built.columns]
    # Rounded so that columns which differ by round-off alone have the same M-φ curve.
    return [float(f"{force:.7g}") if abs(force) > 1e-3 else 0.0 for force in forces]


def load_columns(bent: Bent, context: AnalysisContext) -> tuple[LoadedColumn, ...]:
    """Stiffness follows force and, in a frame, force follows stiffness: iterate until they agree."""

    def guess(_: Column, s: Section) -> tuple[float, float]:
        return _FIRST_GUESS * s.concrete.Ec * s.outline.ix, _FIRST_GUESS * s.concrete.Ec * s.outline.iy

    piling = None
    if bent.foundation.pile:
        from pushover.structure.piling import lay_piles

        piling = lay_piles(bent, context.analysis.refine, context.code.overrides)
    forces = _base_forces(_properties(bent, guess, piling, context))
    for _ in range(5):
        loaded = _loaded(bent, forces, piling, context)
        if bent.columns == 1:
            break
        before, forces = forces, _base_forces(cracked_properties(bent, loaded, context))
        if max(abs(old - new) for old, new in zip(before, forces, strict=True)) <= _SETTLED * max(map(abs, forces)):
            break
    if piling:
        from pushover.analysis.piles import at_yield

        piling = at_yield(piling, [[one.plastic_moment(way) for way in DIRECTIONS] for one in loaded], context.code)
        loaded = tuple(replace(one, piling=piling) for one in loaded)
    return loaded
