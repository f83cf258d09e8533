"""A bent to be pushed along one line: its structure, its hinges, and how the deck guides it."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from pushover.analysis.gravity import AnalysisContext, LoadedColumn, cracked_properties, weight_below
from pushover.analysis.pushover.cantilevers import Cantilevers, as_cantilevers
from pushover.analysis.pushover.record import PushoverResult, bent_view
from pushover.analysis.pushover.sites import HingeSite, SiteFinder
from pushover.analysis.pushover.solver import push_structure, push_to_limit
from pushover.core.names import pile_name
from pushover.core.units import Units
from pushover.model.analysis import HingeModel
from pushover.model.bent import DIRECTIONS, Bent, Direction
from pushover.model.frame import ClearLength
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.pushing import PushControl, PushModel, push_model
from pushover.structure.axes import RZ, Placement, X, Y
from pushover.structure.bent import BentProperties, BentStructure, build_bent
from pushover.structure.bridge import DeckRestraint
from pushover.structure.hinge_laws import HingeLaw
from pushover.structure.parts import Hinge, Tie
from pushover.structure.structure import Structure
from sections import Section
from sections.text import Text

if TYPE_CHECKING:
    from pushover.analysis.piles import ShaftHinge

STEPS = 30

METHOD_NAMES = {
    "idealised": Text("idealised hinges"),
    "fibre": Text("fibre hinges"),
    "hand": Text("hand method"),
}
_TITLES = {
    0: Text("the longitudinal push with {method}"),
    1: Text("the transverse push with {method}"),
    None: Text("the push at {angle:g}° with {method}"),
}
_FRAME_ADVICE = Text("Widen the spacing or strengthen the column")
_COLUMN_ADVICE = Text("Check the dead load, or strengthen the column")


def held_by_deck(bent: Bent, columns: Sequence[LoadedColumn], deck: DeckRestraint | None) -> list[Direction]:
    """The directions in which the bent is no frame, and yet the deck's torsion keeps its top from turning."""
    if fixity := columns[0].fixity:
        return [way for way in DIRECTIONS if fixity.holds_across and not bent.is_frame(way)]
    return [way for way in DIRECTIONS if deck and deck.restrains_top(bent.columns, way == "transverse")]


class PushSetup(NamedTuple):
    structure: Structure
    idealisation: Idealisation
    control: PushControl
    bent: BentStructure
    places: dict[Hinge, HingeSite]


@dataclass(frozen=True, eq=False)
class PushCase:
    """A bent about to be pushed along one line.

    Attributes:
        angle: Of the line: 0 is along the bridge and 90 across it.
        lengths: Lp of each column of a plain bent.
        hinge_laws: One for each section.
        estimate: Of the capacity, which sets the step.
        coupled: Whether the hinges yield under Mx and My together, as they must off the bent's own axes.
        deck_restraint: The rest of the bridge, where the bent is pushed in it.
    """

    bent: Bent
    columns: tuple[LoadedColumn, ...]
    context: AnalysisContext
    angle: float
    lengths: tuple[float, ...]
    hinge_laws: tuple[HingeLaw, ...]
    estimate: float
    coupled: bool = False
    deck_restraint: DeckRestraint | None = None

    @property
    def setting(self) -> AnalysisContext:
        """The released name of `context`."""
        return self.context

    @property
    def surroundings(self) -> DeckRestraint | None:
        """The released name of `deck_restraint`."""
        return self.deck_restraint

    @property
    def laws(self) -> Mapping[Section, HingeLaw]:
        return {law.section: law for law in self.hinge_laws}

    @property
    def plane(self) -> int | None:
        return None if self.coupled else {0.0: 0, 90.0: 1}[self.angle]

    @property
    def top_hinges(self) -> bool:
        deck, across = self.deck_restraint, self.plane != 0
        if fixity := self.columns[0].fixity:
            return self.plane != 1 or self.bent.columns > 1 or fixity.holds_across
        return (deck is not None and deck.restrains_top(self.bent.columns, across)) or (
            self.bent.columns > 1 and across
        )

    @property
    def dof(self) -> int:
        return Y if self.plane == 0 else X

    def model(self, method: HingeModel, sense: int) -> PushModel:
        setup = self.setup(method, sense)
        return push_model(setup.structure, setup.idealisation, setup.control)

    def push(self, method: HingeModel, sense: int) -> PushoverResult:
        setup = self.setup(method, sense)
        history = push_structure(setup.structure, setup.idealisation, setup.control, *self._wording(method))
        return bent_view(history, self.bent, setup.bent, setup.places, method, sense, self.dof, self.angle)

    def capacity(self, method: HingeModel, sense: int) -> float:
        """That of `push`, to the last digit, without its record."""
        setup = self.setup(method, sense)
        control = setup.control._replace(limit_only=True)
        return push_to_limit(setup.structure, setup.idealisation, control, *self._wording(method))[0].limit

    def _wording(self, method: HingeModel) -> tuple[Units, Text, Text]:
        title = _TITLES[self.plane].fill(method=METHOD_NAMES[method], angle=self.angle)
        return self.context.units, title, _FRAME_ADVICE if self.bent.columns > 1 else _COLUMN_ADVICE

    def after(self, pushes: Iterable[PushoverResult]) -> "PushCase":
        """With laws as wide as those pushes needed."""
        laws = dict(self.laws)
        for law in (hinge.law for push in pushes for hinge in push.hinges):
            if isinstance(law, HingeLaw) and law is not laws[law.section]:
                own = laws[law.section]
                laws[law.section] = replace(
                    own, least=min(own.least, law.least), greatest=max(own.greatest, law.greatest)
                )
        return self if laws == self.laws else replace(self, hinge_laws=tuple(laws.values()))

    def bending_sense(self, sense: int) -> int:
        """A column that bends one way only has that way's EI. Zero where it bends both ways, or they are alike."""
        if self.plane is None or self._bends_alike:
            return 0
        if self.top_hinges:
            return -sense if self.bent.base == "pinned" and not self.bent.tie_beams else 0
        return sense

    @cached_property
    def _bends_alike(self) -> bool:
        sections = (section for column in self.bent.members for section in column.sections)
        return all(section.is_symmetric(0 if self.plane else 1) for section in sections)

    def properties(self, method: HingeModel, bending_sense: int = 0) -> BentProperties:
        senses = (0, bending_sense) if self.plane else (bending_sense, 0)
        properties = cracked_properties(self.bent, self.columns, self.context, senses)
        if properties.piling and self.shaft_hinges:
            from pushover.structure.piling import GroundHinge

            # Linear soil would go on resisting without end, and drive the hinge up to the ground line.
            hinges = {
                site.column - 1: GroundHinge(hinge.depth, hinge.movements, method == "fibre")
                for site, hinge in self.shaft_hinges.items()
            }
            properties = properties._replace(piling=replace(properties.piling, hinges=hinges))
        return properties

    def setup(self, method: HingeModel, sense: int) -> PushSetup:
        is_shared = not self.shaft_hinges and self.is_capless("idealised") == self.is_capless(method)
        setup = _setup(self, "idealised" if is_shared else method, self.bending_sense(sense))
        control = setup.control._replace(sense=sense, is_cross_check=method == "fibre" != self.context.analysis.hinge)
        idealisation = setup.idealisation._replace(kind=method, mirrored=self._is_plane(method))
        return setup._replace(idealisation=idealisation, control=control)

    def new_setup(self, method: HingeModel, bending_sense: int) -> PushSetup:
        """In the + sense."""
        analysis, code = self.context.analysis, self.context.code
        properties, fixity = self.properties(method, bending_sense), self.columns[0].fixity
        # A skew push runs along global x, with the bent turned to suit.
        placement = Placement(heading=self.angle - 90 if self.coupled else 0.0)
        built = build_bent(properties, placement, stiff_in_plan=self._is_alone)
        places = dict(self.hinges(built))
        apart = self.cantilevers if self.is_capless(method) else None
        structure = built.without_cap(apart.loads) if apart else built.structure
        structure += Structure(hinges=tuple(places)) + self._guides(built, has_cap=not apart)
        loaded = built.joints[0]
        if fixity:
            deck, loaded = fixity.build(properties, built)
            structure += deck
        elif self.deck_restraint:
            deck, loaded = self.deck_restraint.build(properties, built, self.dof)
            structure += deck
        axis = None if self.coupled else (1.0, 0.0, 0.0) if self.dof == Y else (0.0, 1.0, 0.0)
        factor = code.safety_factor.value(code.overrides)
        control = PushControl(
            node=built.joints[0],
            dof=self.dof,
            sense=1,
            forces=((loaded, 1.0),),
            step=self.estimate / (STEPS * analysis.refine),
            reach=(8 if self.bent.is_plain and not self.shaft_sites else 40) * self.estimate,
            nodes=(
                *(column.nodes[end] for column in built.columns for end in (0, -1)),
                *built.joints,
                *(node for beam in built.beams.values() for node in beam.nodes),
            ),
            members=built.recorded,
            traced=built.traced,
        )
        idealisation = Idealisation(method, analysis.p_delta, axis, factor, analysis.refine)
        return PushSetup(structure, idealisation, control, built, places)

    @cached_property
    def is_mirrored(self) -> bool:
        """Whether nothing bends a column out of the plane of the push, as a frame's dead load does along the bridge."""
        if self.coupled or self.columns[0].fixity or (self.deck_restraint and self.deck_restraint.skew):
            return False
        if (pile := self.bent.foundation.pile) and not pile.section.is_symmetric(self.plane or 0):
            return False
        if self.plane == 1:
            if not all(beam.section.is_symmetric(0) for beam in self.bent.tie_beams):
                return False
            return self.deck_restraint is None and self.bent.is_symmetric("longitudinal")
        return self.bent.columns == 1 and self.bent.is_symmetric("transverse")

    @cached_property
    def cantilevers(self) -> Cantilevers | None:
        """Where the bent's columns can be pushed without their cap."""
        return as_cantilevers(self.bent, self.columns, self.context) if self.plane == 0 and self._is_alone else None

    @property
    def _is_alone(self) -> bool:
        """Whether the model has no deck."""
        return not (self.deck_restraint or self.columns[0].fixity)

    def is_capless(self, method: HingeModel) -> bool:
        return self.cantilevers is not None and method in self.cantilevers.methods

    def _is_plane(self, method: HingeModel) -> bool:
        """Idealised hinges bend about one axis, however their bars lie, so only their loads can leave the plane."""
        is_uniaxial = method == "idealised" and not self.coupled
        return self.is_mirrored or self.is_capless(method) or (is_uniaxial and self._is_alone)

    @cached_property
    def sites(self) -> tuple[HingeSite, ...]:
        """In the columns and the tie beams."""
        across = round(math.sin(math.radians(self.angle)) ** 2, 12)
        weights = {way: weight for way, weight in zip(DIRECTIONS, (across, 1 - across), strict=True) if weight}
        held = held_by_deck(self.bent, self.columns, self.deck_restraint)
        return SiteFinder(self.bent, self.columns, self.context, weights, self.top_hinges, held).sites(self.lengths)

    @cached_property
    def shaft_hinges(self) -> "dict[HingeSite, ShaftHinge]":
        """In the ground, where the code lets a shaft hinge. Off the bent's axes they are those of the nearer one."""
        if (piling := self.columns[0].piling) is None:
            return {}
        from pushover.analysis.piles import shaft_hinge

        axis, found = int(math.sin(math.radians(self.angle)) ** 2 < 0.5), {}
        held = self.top_hinges and (axis == 0 or self.bent.columns == 1 or self.bent.is_monolithic)
        for loaded in self.columns:
            column, pile, strength = loaded.column, piling.pile, loaded.plastic_moment(DIRECTIONS[axis])
            if hinge := shaft_hinge(piling, column, axis, strength, held, self.context.code):
                site = HingeSite(
                    member="pile",
                    name=pile_name(column.number),
                    column=column.number,
                    end="base",
                    section=column.section,
                    length=hinge.length.value,
                    offset=0.0,
                    station=pile.length - hinge.depth,
                    x=column.x,
                    level=-column.height - pile.free_length - hinge.depth,
                    shear_span=hinge.contraflexure + hinge.depth,
                    rules=(hinge.length,),
                )
                found[site] = hinge
        return found

    @property
    def shaft_sites(self) -> tuple[HingeSite, ...]:
        return tuple(self.shaft_hinges)

    def dead_axial(self, clear: ClearLength, station: float) -> float:
        if clear.member == "tie_beam":
            return 0.0
        loaded = self.columns[clear.column - 1]
        return loaded.axial - weight_below(self.bent, loaded.column, station, self.context)

    def hinges(self, built: BentStructure) -> Iterator[tuple[Hinge, HingeSite]]:
        for site in self.sites:
            assert site.part
            member, axial = built.member_of(site.part.clear), self.dead_axial(site.part.clear, site.face)
            yield Hinge(site.name, member, site.station, site.length, self.laws[site.section], axial), site
        for site in self.shaft_sites:
            member, axial = built.footings[site.column - 1].buried, self.columns[site.column - 1].axial
            law, column = self.laws[site.section], built.columns[site.column - 1]
            yield Hinge(site.name, member, site.station, site.length, law, axial, column), site

    def _guides(self, built: BentStructure, has_cap: bool) -> Structure:
        """The deck keeps the cap on the line of the push, and from turning in plan."""
        sways_freely = self.plane == 0 and self.bent.columns > 1 and has_cap
        fixed = built.joints_fixed(RZ) if sways_freely else built.joints_fixed(Y if self.dof == X else X, RZ)
        first, *others = built.joints
        return fixed + Structure(ties=tuple(Tie((first, joint), (self.dof,)) for joint in others))


_setup = lru_cache(maxsize=1)(PushCase.new_setup)
