"""A bridge or a lone bent to be shaken: its structure with hinges and nonlinear links, for one direction or both."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from pushover.analysis.gravity import AnalysisContext, cracked_properties
from pushover.analysis.history.lean import condensed_pile, lumped
from pushover.analysis.history.links import joint_link, key_links, row_law, row_link
from pushover.analysis.pushover.frame_push import frame_dead_load
from pushover.analysis.pushover.pushing import PushCase
from pushover.analysis.pushover.sites import HingeSite
from pushover.analysis.spectrum.devices import Devices
from pushover.analysis.spectrum.model import GravityState, resists_alone
from pushover.analysis.spectrum.supports import SupportStiffness
from pushover.core.errors import error_context
from pushover.model.analysis import HingeModel
from pushover.model.directions import DIRECTIONS, Direction
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.shaking import Masses
from pushover.structure.bent import BentProperties, BentStructure
from pushover.structure.bridge import BridgeStructure, Support, build_bridge, build_lone_bent
from pushover.structure.hinge_laws import HingeLaw
from pushover.structure.link_laws import NonlinearLink
from pushover.structure.parts import Hinge, Link, Node
from pushover.structure.structure import Structure
from sections import Section, axial_range

_AXES = {"transverse": (0.0, 1.0, 0.0), "longitudinal": (1.0, 0.0, 0.0)}  # about which hinges turn
_MARGIN = 0.25  # of the range of axial force that a push was ready for
_FRAME_ACTION = 0.3  # of its dead load, by which a monolithic bent's axial force is first expected to swing
_SPAN_PARTS = 8


class ShakenBent(NamedTuple):
    """`number` is its own in the project. `cases` has its push in each direction in which it is no mechanism."""

    number: int
    state: GravityState
    cases: Mapping[Direction, PushCase]


class ShakenRow(NamedTuple):
    deck: Node
    links: tuple[Link, ...]
    keys: tuple[NonlinearLink, ...]


class ShakenSupport(NamedTuple):
    """An abutment, if `built` is None. `contact` is what its joint closes on."""

    built: BentStructure | None
    seat: Node
    rows: tuple[ShakenRow, ...]
    contact: NonlinearLink | None
    hinges: Mapping[Hinge, HingeSite]

    def in_series(self) -> Iterator[tuple[Hinge, Hinge, int]]:
        """Each hinge that has the other direction's beside it, that one, and 0 if its own is along the bridge, else 1.

        A column with tie beams is one clear length along the bridge and several across it, each with its own hinges.
        """
        clears = {hinge: site.part.clear for hinge, site in self.hinges.items() if site.part}
        for hinge, own in clears.items():
            near = {
                other: abs(other.station - hinge.station)
                for other, clear in clears.items()
                if other.member is hinge.member
                and clear != own
                and max(clear.start, own.start) < min(clear.end, own.end)
                and self.hinges[other].end == self.hinges[hinge].end
            }
            if near and near[other := min(near, key=near.__getitem__)] < hinge.length + other.length:
                yield hinge, other, int(own.length < clears[other].length)


class Setup(NamedTuple):
    structure: Structure
    idealisation: Idealisation
    masses: Masses
    supports: tuple[ShakenSupport, ...]


def _laws(cases: Iterable[PushCase], whole: bool) -> dict[Section, HingeLaw]:
    """One for each section, wide enough for every bent. Shaking may overturn a bent further than its push did."""
    laws: dict[Section, HingeLaw] = {}
    for case in cases:
        for law in case.hinge_laws:
            margin = _MARGIN * (law.greatest - law.least) + _FRAME_ACTION * case.bent.is_monolithic * abs(law.greatest)
            other = laws.get(law.section, law)
            own = min(law.least - margin, other.least), max(law.greatest + margin, other.greatest)
            least, greatest = axial_range(law.section) if whole else own
            laws[law.section] = replace(law, least=least, greatest=greatest)
    return laws


def _hinges(
    cases: Sequence[PushCase], built: BentStructure, laws: Mapping[Section, HingeLaw]
) -> dict[Hinge, HingeSite]:
    """Those of every push. Where two have one at the same place the shorter stands, whose limit is the lower."""
    found: dict[object, tuple[Hinge, HingeSite]] = {}
    for case in cases:
        for hinge, site in case.hinges(built):
            key = site.member, site.column, site.end, site.part
            if key not in found or (site.part and site.length < found[key][1].length):
                found[key] = replace(hinge, law=laws[site.section]), site
    return dict(found.values())


@dataclass(frozen=True, eq=False)
class Subject:
    """A whole bridge, or one bent alone. `springs` has one for each row of each support."""

    bents: tuple[ShakenBent, ...]
    springs: Sequence[Sequence[SupportStiffness]]
    context: AnalysisContext

    @property
    def directions(self) -> tuple[Direction, ...]:
        """Those in which it can be shaken."""
        resists = (True, True) if self.context.bridge else resists_alone(self.bents[0].state)
        return tuple(way for way, own in zip(DIRECTIONS, resists, strict=True) if own)

    def bent_at(self, place: int) -> ShakenBent | None:
        bridge = self.context.bridge
        return self.bents[0] if bridge is None else None if bridge.abutment(place) else self.bents[place - 1]

    def _build(self, properties: Sequence[BentProperties]) -> BridgeStructure:
        context = self.context
        if context.bridge is None:
            state = self.bents[0].state
            return build_lone_bent(properties[0], state.bearings.stiffness, state.columns[0].fixity)
        bearings = [[row.stiffness for row in rows] for rows in self.springs]
        return build_bridge(context.bridge, properties, bearings, context.analysis.unit_weight)

    def _rows(self, place: int, support: Support, ways: Sequence[Direction]) -> tuple[ShakenRow, ...]:
        """`ways` are those in which the rows can move at all."""
        bridge, bent, rows = self.context.bridge, self.bent_at(place), []
        if bent and bent.state.bent.is_monolithic:
            return tuple(ShakenRow(row.deck, row.links, ()) for row in support.rows)
        gaps = (Devices.of_bridge(bridge, self.springs) if bridge else Devices.of_lone_bent(self.bents[0].state)).gaps
        end = bridge.abutment(place) if bridge else None
        keys = end.shear_keys if end else bent.state.bent.shear_keys if bent else None
        for order, (row, own) in enumerate(zip(support.rows, self.springs[place], strict=True)):
            links = row.links
            if bridge:
                bearings, load = bridge.rows[place][order].bearings, bridge.load(bridge.rows[place][order])
            else:
                bearings, load = self.bents[0].state.bent.rows[0], self.bents[0].state.bent.dead_load
            with error_context(f"bents[{bent.number}]" if bent else bridge.abutment_key(place) if bridge else ""):
                laws = {way: row_law(bearings, own, way, load, end, self.context.code) for way in ways}
            if any(laws.values()):
                given = {spring.dof: spring.stiffness for link in links for spring in link.springs}
                link = row_link((support.seat, row.deck), (given.get(1, 0.0), given.get(2, 0.0)), laws)
                links = (link,) if link else ()
            keyed = keys and (place, order) in gaps and "transverse" in ways
            stops = key_links(support.seat, row.deck, keys, own.behind_keys) if keys and keyed else ()
            rows.append(ShakenRow(row.deck, links, stops))
        return tuple(rows)

    def _contact(self, place: int, support: Support) -> NonlinearLink | None:
        bridge, first, last = self.context.bridge, support.rows[0].deck, support.rows[-1].deck
        if bridge is None or place not in (0, *bridge.joints, bridge.last):
            return None
        return joint_link(
            bridge, place, (first if place else support.seat, support.seat if place == bridge.last else last)
        )

    def setup(self, directions: Sequence[Direction], hinge: HingeModel, whole_laws: bool = False) -> Setup:
        """`whole_laws` tabulates every hinge over all the axial forces that its section can take."""
        context, bridge = self.context, self.context.bridge
        skew = bridge is not None and any(map(bridge.skew, range(bridge.last + 1)))
        ways = self.directions if skew or len(directions) > 1 else tuple(directions)
        cases = {bent.number: [bent.cases[way] for way in ways if way in bent.cases] for bent in self.bents}
        built = self._build(
            [
                own[0].properties(hinge) if own else cracked_properties(bent.state.bent, bent.state.columns, context)
                for bent, own in zip(self.bents, cases.values(), strict=True)
            ]
        )
        structure, supports = built.structure, []
        for unit in bridge.frames if bridge else ():
            states = {bent.number: bent.state for bent in self.bents}
            structure += Structure(load_cases=frame_dead_load(unit, built.decks[unit], states, context))
        laws = _laws((case for own in cases.values() for case in own), whole_laws)
        for place, support in enumerate(built.supports):
            rows, own, bent = self._rows(place, support, ways), support.bent, self.bent_at(place)
            contact = self._contact(place, support) if "longitudinal" in ways else None
            hinges = _hinges(cases[bent.number], own, laws) if bent and own else {}
            links = [link for link in structure.links if link not in support.links]
            links += [link for row in rows for link in (*row.links, *row.keys)] + ([contact] if contact else [])
            structure = replace(structure, links=tuple(links), hinges=(*structure.hinges, *hinges))
            if own and own.footings:
                structure, own = _on_lean_piles(structure, own)
            supports.append(ShakenSupport(own, support.seat, rows, contact, hinges))
        # Along the bridge a deck is all but rigid, unless it is struck.
        moves_as_one = ways == ("longitudinal",) and not any(support.contact for support in supports)
        structure, masses = lumped(structure, _SPAN_PARTS if moves_as_one else 2)
        analysis, axis = context.analysis, _AXES[ways[0]] if len(ways) == 1 else None
        factor = context.code.safety_factor.value(context.code.overrides)
        idealisation = Idealisation(hinge, analysis.p_delta, axis, factor, analysis.refine, cyclic=True)
        return Setup(structure, idealisation, masses, tuple(supports))


def _on_lean_piles(structure: Structure, built: BentStructure) -> tuple[Structure, BentStructure]:
    footings = []
    for footing in built.footings:
        structure, post = condensed_pile(structure, footing.buried, built.cap.placement)
        footings.append(footing._replace(buried=post, head=post if footing.head is footing.buried else footing.head))
    return structure, built._replace(footings=tuple(footings))
