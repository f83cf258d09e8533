"""What a run took for granted where the project left out a key whose default may be on the unsafe side."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from pushover.model.analysis import Analysis
from pushover.model.bearings import PINNED, Bearings
from pushover.model.bent import Bent
from pushover.model.bridge import Bridge, support_reactions
from pushover.model.directions import DIRECTIONS
from pushover.model.pile import Pile
from pushover.model.project import Project
from pushover.model.soil import Soil
from sections.text import Text, verbatim

_BY_THE_CODE = Text("computed by the code's rules")


class Assumption(NamedTuple):
    """`members` names the bents or sections that it concerns; it is empty for the whole project."""

    key: str
    meaning: Text
    members: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, object]:
        return {"key": self.key, "assumed": str(self.meaning), "members": list(self.members)}


def _of_bearings(bearings: Bearings) -> Iterator[tuple[str, Text]]:
    if bearings.acts_as("longitudinal") != "fixed":
        if not bearings.thermal_displacement:
            yield "thermal_displacement", Text("no movement from temperature")
        if not bearings.permanent_displacement:
            yield "permanent_displacement", Text("no movement from shrinkage or creep")
    if bearings.type != "fixed" and bearings.moves is None:
        ways = Text("they slide along the bridge only")
        yield (
            "moves",
            ways
            if bearings.type == "sliding"
            else Text("they move both ways")
            if bearings.is_isolator
            else Text("they shear both ways"),
        )
    fixed = [way for way in DIRECTIONS if bearings.acts_as(way) == "fixed"]
    if bearings.strength and (bearings.count or 1) > 1 and None in map(bearings.guided.along, fixed):
        yield (
            "guided",
            Text("where the row is fixed, all its bearings share the force"),
        )
    if bearings.type == "laminated" and bearings.surface == "concrete" and not (bearings.anchored or bearings.friction):
        yield "surface", Text("they rest on concrete, unanchored")


def _on_bridge(bent: Bent, bridge: Bridge) -> Iterator[tuple[str, Text]]:
    place = bridge.place_of(bent)
    if bent.mass_height is None and bridge.depth(place):
        yield "mass_height", Text("the deck's mass is at half its depth")
    elif bent.mass_height is None:
        yield f"{bridge.table}.depth", Text("the deck's mass is at the cap's top")
    if bent.dead_load == support_reactions(bridge.decks)[place]:
        yield "dead_load", Text("the reaction of the deck's weight")
    if bent.is_monolithic and bridge.depth(place) and not bridge.decks_on(place)[0].depth:
        meaning = Text("that of its shallowest monolithic cap, or with no cap twice mass_height")
        yield f"{bridge.table}.depth", meaning
    if bent.is_monolithic:
        cast = Text("the frame is cast whole, and prestress, creep and temperature bend no column")
        yield "bearings", cast
    elif place not in bridge.joints:
        if bridge.decks_on(place)[0].continuous and bent.detailing.seat is None:
            yield "detailing.seat", Text("no span ends on the bent")
    elif bent.eccentricity is None and any(row.offset is None for row in bent.rows):
        meaning = Text("each row is a quarter of the pier top's width off its axis")
        yield "bearings.offset", meaning


def _of_piles(pile: Pile, soil: Soil) -> Iterator[tuple[str, Text]]:
    layers = [stratum.layer for stratum in soil.strata(pile.length)]
    if not pile.free_length:
        yield "foundation.pile.free_length", Text("no scour")
    if pile.spacing_outside is None:
        yield "foundation.pile.spacing_outside", Text("the section's hoops run to the tip")
    if any(layer.m for layer in layers) and soil.dynamic_factor == Soil.dynamic_factor:
        yield (
            f"soils.{soil.name}.dynamic_factor",
            Text("m is doubled in an earthquake"),
        )
    if any(layer.kind for layer in layers) and not soil.cyclic:
        yield f"soils.{soil.name}.cyclic", Text("the p-y curves are the static ones")
    if not (layers[-1].m or layers[-1].tip_m or layers[-1].rock_strength):
        yield f"soils.{soil.name}.layers.tip_m", Text("the tip does not settle")
    if pile.tip == "soil" and (layers[-1].m or layers[-1].tip_m) and any(one.friction_angle is None for one in layers):
        spread = Text("the tip's load does not spread, which softens the piles and lowers a group's axial forces")
        yield f"soils.{soil.name}.layers.friction_angle", spread
    if layers[-1].bearing and layers[-1].grading is None:
        yield f"soils.{soil.name}.layers.grading", Text("no limit on the tip's resistance")


def _of_foundation(bent: Bent) -> Iterator[tuple[str, Text]]:
    foundation = bent.foundation
    if bent.base == "fixed" and not foundation.sways:
        yield "foundation", Text("the columns' bases are fixed, on rigid ground")
    elif foundation.sways and not foundation.fixity_depth:
        for key in ("lateral", "rotational")[: 1 + (bent.base == "fixed")]:
            yield from [(f"foundation.{key}", Text("rigid"))] if getattr(foundation, key) is None else []
    if foundation.sways and bent.columns > 1 and foundation.vertical is None:
        yield "foundation.vertical", Text("rigid")
    if foundation.fixity_depth and foundation.pile_diameter is None:
        yield "foundation.pile_diameter", Text("the pile has the column's outline")
    if foundation.weight is None:
        yield "foundation.weight", Text("no footing adds its inertia")


def _of_bent(bent: Bent, bridge: Bridge | None) -> Iterator[tuple[str, Text]]:
    pile, soil = bent.foundation.pile, bent.foundation.soil
    yield from _of_piles(pile, soil) if pile and soil else _of_foundation(bent)
    if bent.cap is None:
        yield "cap", Text("the cap is rigid, with no depth and no weight")
    elif bent.cap.overhang is None:
        yield "cap.overhang", Text("the cap ends at the outer columns' faces")
    if bridge:
        yield from _on_bridge(bent, bridge)
    elif bent.mass_height is None:
        yield "mass_height", Text("the deck's mass is at the cap's top")
    if None in map(bent.demand.along, DIRECTIONS):
        yield "demand", _BY_THE_CODE
    if None in map(bent.effective_length.along, DIRECTIONS):
        yield "effective_length", _BY_THE_CODE
    if None in map(bent.resistance.column_shear.along, DIRECTIONS):
        yield "resistance.column_shear", _BY_THE_CODE
    if any(map(bent.resistance.column_shear.along, DIRECTIONS)) and not bent.detailing.spacing_outside:
        yield "detailing.spacing_outside", Text("the shear resistance given holds over the whole column")
    if bent.tie_beams:
        beside = Text("the columns are confined above and below each tie beam too")
        yield "detailing.confined_length", beside
    if any(beam.spacing_outside is None for beam in bent.tie_beams):
        yield "tie_beams.spacing_outside", Text("the hoops keep their spacing all along")
    if any(one.hoops and one.hoops.steel.label == one.main_bars.steel.label for one in bent.sections):
        yield "hoops.steel", Text("the hoops are of the bars' grade")
    if PINNED in bent.rows:
        yield "bearings", Text("the deck is pinned to the cap")
    yield from dict.fromkeys((f"bearings.{key}", meaning) for row in bent.rows for key, meaning in _of_bearings(row))


def _is_taken_as_square(bridge: Bridge, place: int) -> bool:
    return (bridge.abutment(place) or bridge.bents[place - 1]).skew is None and not bridge.skew(place)


def _of_bridge(bridge: Bridge) -> Iterator[tuple[str, Text]]:
    if not any(map(bridge.skew, range(bridge.last + 1))):
        yield f"{bridge.table}.skew", Text("the supports are square")
    elif any(_is_taken_as_square(bridge, place) for place in range(bridge.last + 1)):
        yield f"{bridge.table}.skew", Text("the supports with no skew of their own are square")
    if any(deck.continuous and len(deck.spans) > 1 for deck in bridge.decks):
        yield f"{bridge.table}.continuous", Text("the girders run on over the bents")
    if any(deck.area is None for deck in bridge.decks):
        yield f"{bridge.table}.area", Text("that of its weight in solid concrete")
    for place, end in zip((0, bridge.last), bridge.ends, strict=True):
        table = bridge.abutment_key(place)
        if end.bearings:
            yield from ((f"{table}.bearings.{key}", meaning) for key, meaning in _of_bearings(end.bearings))
        else:
            if end.longitudinal is None:
                yield f"{table}.longitudinal", Text("the deck slides freely")
            if end.transverse is None and not end.waits_for_keys:
                yield f"{table}.transverse", Text("the deck is pinned")
        if end.gap is None and end.backwall:
            yield f"{table}.gap", Text("the deck touches the backwall")
        elif end.gap is None and not bridge.is_held_still(place):
            yield f"{table}.gap", Text("the deck never reaches the backwall")


def _of_project(project: Project) -> Iterator[tuple[str, Text]]:
    yield from _of_bridge(project.bridge) if project.bridge else ()
    if project.site and project.site.damping == 0.05:
        yield "site.damping", Text("5% of critical")
    for key in ("ci_e1", "ci_e2", "characteristic_period", "category", "spectrum", "spectrum_e1"):
        if project.site and key in project.rules.site_keys and project.site.get(key) is None:
            yield f"site.{key}", _BY_THE_CODE
    if project.analysis.unit_weight == Analysis.unit_weight:
        yield "analysis.unit_weight", verbatim("25 kN/m³")
    if project.analysis.hinge_length == Analysis.hinge_length:
        yield "analysis.hinge_length", _BY_THE_CODE
    defaults = [
        key
        for key in ("hinge", "hinge_position", "bilinear", "demand", "push")
        if getattr(project.analysis, key) == getattr(Analysis, key)
    ]
    yield from ((f"analysis.{key}", Text("the program's defaults")) for key in defaults)
    if not project.rules.overrides:
        yield "constants", _BY_THE_CODE


def _gathered(bents: list[Bent], find: Callable[[Bent], Iterator[tuple[str, Text]]]) -> list[Assumption]:
    found: dict[tuple[str, Text], list[str]] = {}
    for bent in bents:
        for entry in find(bent):
            found.setdefault(entry, []).append(bent.name)
    return [Assumption(key, meaning, tuple(names)) for (key, meaning), names in found.items()]


def assumptions_of(project: Project) -> tuple[Assumption, ...]:
    whole = [Assumption(*entry) for entry in dict.fromkeys(_of_project(project))]
    return (*whole, *_gathered(list(project.bents), lambda bent: _of_bent(bent, project.bridge)))
