"""The tables of a bridge's input: its bents, deck, supports and site."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from codes.base.units import Kind
from pushover.core.names import DIRECTION_NAMES, abutment_name, row_name, unit_name
from pushover.core.units import Units
from pushover.model.bearings import PINNED, Bearings
from pushover.model.bent import Bent
from pushover.model.bridge import Bridge
from pushover.model.deck import Abutment, Deck
from pushover.model.directions import DIRECTIONS, Direction
from pushover.model.project import Project
from pushover.model.site import Site
from pushover.present.documents import provisions
from pushover.present.documents.devices import guided_inputs, isolator_inputs, key_inputs
from pushover.present.documents.pile_inputs import pile_tables
from pushover.present.documents.sections import given_table, paired_table
from pushover.present.tables.pier_tables import segment_table, tie_beam_table
from pushover.present.tables.table import Cell, Heading, Measure, Table, heading
from sections.text import Text, verbatim

_BASES = {"fixed": Text("fixed"), "pinned": Text("pinned")}
_ACTIONS = {
    "fixed": Text("fixed", context="inputs"),
    "free": Text("free"),
    "laminated": Text("laminated"),
    "sliding": Text("sliding"),
    "lead-rubber": Text("lead-rubber"),
    "pendulum": Text("pendulum"),
    "monolithic": Text("monolithic", context="inputs"),
}


def _deck_table(title: Text, deck: Deck, units: Units) -> Table:
    spans = " + ".join(f"{span / units.size('span'):g}" for span in deck.spans)
    kind = Text("continuous") if deck.continuous and len(deck.spans) > 1 else Text("simply supported")
    entries: list[tuple[Text, Cell]] = [
        (Text("Spans"), f"{spans} {units.unit('span')}"),
        (Text("Structure"), kind),
        (Text("Weight"), Measure(deck.weight, "line_load")),
        (Text("Modulus Ec"), Measure(deck.concrete.Ec, "stress")),
        (Text("Lateral inertia"), Measure(deck.lateral_inertia, "inertia")),
        (Text("Vertical inertia"), Measure(deck.vertical_inertia, "inertia")),
        (Text("Area"), Measure(deck.area, "area")),
        (Text("Torsion constant"), Measure(deck.torsion_constant, "inertia")),
        (Text("Depth"), Measure(deck.depth, "span")),
        (Text("Skew"), f"{deck.skew:g}°"),
        (Text("Gap to the next unit"), Measure(deck.gap, "length")),
        (
            Text("Hogging resistance at the supports"),
            Measure(deck.resistance.hogging, "moment"),
        ),
        (
            Text("Sagging resistance at the supports"),
            Measure(deck.resistance.sagging, "moment"),
        ),
        (
            Text("Sagging resistance within the spans"),
            Measure(deck.resistance.span_moment, "moment"),
        ),
        (Text("Shear resistance of the deck"), Measure(deck.resistance.shear, "force")),
        (Text("Torsional resistance of the deck"), Measure(deck.resistance.torsion, "moment")),
        (
            Text("Resistance of the deck to bending in plan"),
            Measure(deck.resistance.plan_moment, "moment"),
        ),
    ]
    return paired_table(title, entries)


def _deck_tables(project: Project) -> list[Table]:
    """One for each run of units that are alike."""
    decks = project.bridge.decks if project.bridge else ()
    if len(decks) < 2:
        return [_deck_table(Text("Deck"), deck, project.display) for deck in decks]
    tables, each = [], [_deck_table(unit_name(unit), deck, project.display) for unit, deck in enumerate(decks)]
    for _, run in groupby(enumerate(each, 1), key=lambda pair: pair[1].rows):
        (first, table), *others = run
        title = Text("Deck, unit {numbers}")
        tables.append(replace(table, title=title.fill(numbers=f"{first}–{others[-1][0]}" if others else first)))
    return tables


def _rows(bents: Sequence[Bent]) -> list[tuple[Text, Bearings]]:
    return [
        (row_name(verbatim(bent.name), side if len(bent.rows) > 1 else None), row)
        for bent in bents
        for side, row in zip(("back", "ahead"), bent.rows, strict=False)
    ]


def _ends(bridge: Bridge | None) -> list[tuple[Text, Abutment]]:
    return [(abutment_name(place), end) for place, end in enumerate(bridge.ends if bridge else ())]


def _restraint(end: Abutment, direction: Direction) -> Cell:
    stated = end.stated(direction)
    if stated is not None:
        return _ACTIONS[stated] if isinstance(stated, str) else Measure(stated, "stiffness")
    if end.bearings:
        return _ACTIONS[end.bearings.acts_as(direction)]
    return _ACTIONS["fixed" if direction == "transverse" else "free"]


def _bearing_table(project: Project) -> Table:
    def sizes(one: Bearings | None) -> list[Cell]:
        if one is None:
            return [None] * 7
        return [one.count, one.stiffness, one.diameter, one.width, one.length, one.thickness, one.offset]

    headings = [
        heading(Text("Support")),
        heading(Text("Transverse")),
        heading(Text("Longitudinal")),
        heading(Text("Count")),
        heading(Text("Stiffness of one"), "stiffness"),
        heading(Text("Diameter"), "length", 3),
        heading(Text("Width"), "length", 3),
        heading(Text("Length", context="inputs"), "length", 3),
        heading(Text("Rubber"), "length", 3),
        heading(Text("Offset from the axis"), "length", 3),
    ]
    rows: list[list[Cell]] = [
        [
            name,
            *(_ACTIONS[row.type if row.type == "monolithic" else row.acts_as(way)] for way in DIRECTIONS),
            *sizes(row),
        ]
        for name, row in _rows(project.bents)
        if project.bridge or row.count or row.type != "fixed"
    ]
    if project.bridge:
        first, last = (
            [name, *(_restraint(end, way) for way in DIRECTIONS), *sizes(end.bearings)]
            for name, end in _ends(project.bridge)
        )
        rows = [first, *rows, last]
    return given_table(Text("Bearings"), headings, rows)


def _foundation_table(bents: Sequence[Bent]) -> Table:
    headings = [
        heading(Text("Bent")),
        heading(Text("Lateral"), "stiffness"),
        heading(Text("Rotational"), "rotational_stiffness"),
        heading(Text("Vertical"), "stiffness"),
        heading(Text("Depth of fixity"), "span"),
        heading(Text("Pile diameter"), "span"),
        heading(Text("Footing's weight"), "force"),
    ]
    grounds = [(bent.name, bent.foundation) for bent in bents]
    rows: list[list[Cell]] = [
        [name, one.lateral, one.rotational, one.vertical, one.fixity_depth, one.pile_diameter, one.weight]
        for name, one in grounds
    ]
    return given_table(Text("Foundation of each column"), headings, rows)


def _site_input(site: Site) -> Table:
    entries: list[tuple[Text, Cell]] = [
        (Text("Peak ground acceleration"), Measure(site.pga, "acceleration", 3)),
        (verbatim("Ss"), Measure(site.ss, "acceleration", 3)),
        (verbatim("S1"), Measure(site.s1, "acceleration", 3)),
        (Text("Site class"), site.site_class),
        (Text("Period on the zoning map"), Measure(site.zone_period, "time", 2)),
        (Text("Category"), site.category),
        (Text("Damping ratio"), Measure(site.damping, "number", 2)),
        (Text("Spectrum"), Text("the project's table") if site.spectrum else None),
    ]
    return paired_table(Text("Site"), entries)


def _bent_table(bents: Sequence[Bent]) -> Table:
    headings = [
        heading(Text("Bent")),
        heading(Text("Columns")),
        heading(Text("Section")),
        heading(Text("Clear height"), "span"),
        heading(Text("Spacing"), "span"),
        heading(Text("Cap width"), "span"),
        heading(Text("Cap depth"), "span"),
        heading(Text("Base")),
        heading(Text("Dead load"), "force"),
    ]
    rows: list[list[Cell]] = []
    for bent in bents:
        members, cap, ground = bent.members, bent.cap, bent.foundation
        gaps = [round(right.x - left.x, 6) for left, right in pairwise(members)]
        base = _BASES[bent.base]
        if ground.sways or ground.vertical:
            base = Text("{base} to a flexible foundation").fill(base=base)
        whole: list[Cell] = [*((cap.width, cap.depth) if cap else (None, None)), base]
        whole.append(bent.dead_load)
        first, in_segments = members[0], Text("in segments") if bent.segments else None
        if len(members) > 1 and len(set(gaps)) == len({(column.section, column.height) for column in members}) == 1:
            rows.append(
                [bent.name, f"1–{len(members)}", in_segments or first.section.name, first.height, gaps[0], *whole]
            )
            continue
        for column, gap in zip(members, [*gaps, None], strict=True):
            own: list[Cell] = [bent.name, str(column.number), in_segments or column.section.name, column.height, gap]
            rows.append([*own, *(whole if column is first else [""] * len(whole))])
    return Table(Text("Bents"), headings, rows)


def _loading_table(bents: Sequence[Bent]) -> Table:
    headings = [heading(Text("Bent")), heading(Text("Height of mass"), "span")]
    directional: list[tuple[Text, Kind]] = [
        (Text("Seismic weight, {way}"), "force"),
        (Text("Displacement demand, {way}"), "length"),
        (Text("Effective length, {way}"), "span"),
    ]
    headings += [Heading(name.fill(way=DIRECTION_NAMES[way]), kind) for name, kind in directional for way in DIRECTIONS]
    headings += [heading(Text("Skew")), heading(Text("Eccentricity of the dead load"), "length")]
    rows: list[list[Cell]] = []
    for bent in bents:
        pairs = [
            one.along(way) for one in (bent.seismic_weight, bent.demand, bent.effective_length) for way in DIRECTIONS
        ]
        rows.append([bent.name, bent.mass_height, *pairs, provisions.degrees(bent.skew), bent.eccentricity])
    return given_table(Text("Further input of the bents"), headings, rows)


def bent_tables(bents: Sequence[Bent]) -> list[Table]:
    """What an analysis of the bents reads."""
    return [
        _bent_table(bents),
        segment_table(bents),
        tie_beam_table(bents),
        _loading_table(bents),
        _foundation_table(bents),
        *pile_tables(bents),
    ]


def provision_tables(bents: Sequence[Bent], bridge: Bridge | None = None) -> list[Table]:
    """What only the checks read."""
    ends = _ends(bridge)
    outer = [(name, end.bearings or PINNED) for name, end in ends]
    supports = [*outer[:1], *_rows(bents), *outer[1:]]
    keys = [(name, end.shear_keys) for name, end in ends]
    keys[1:1] = [(verbatim(bent.name), bent.shear_keys) for bent in bents]
    devices = [isolator_inputs(supports), guided_inputs(supports), key_inputs(keys)]
    return [
        *(table for table in devices if table.rows),
        provisions.bearing_limit_table(supports),
        provisions.abutment_table(ends),
        provisions.resistance_table(bents),
        provisions.detailing_table(bents),
    ]


def project_tables(project: Project, loaded: Sequence[Bent] = ()) -> list[Table]:
    """`loaded` has the bents under the dead loads that an analysis found for them."""
    bents, site = loaded or project.bents, [_site_input(project.site)] if project.site else []
    return [
        *bent_tables(bents),
        *_deck_tables(project),
        _bearing_table(project),
        *provision_tables(bents, project.bridge),
        *site,
    ]
