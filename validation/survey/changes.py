"""Changes to a project whose effect is known beforehand. Each gives None where it does not apply."""

import copy
from collections.abc import Iterator

from survey.dice import Dice, Table
from survey.properties import decks_of
from survey.sites import ACCELERATIONS

# Optional keys. One that makes a member, such as `tie_beams`, is not among them: without it, it is another bridge.
_OPTIONAL = """
    site.damping site.characteristic_period site.ci_e1 site.spectrum_e1 analysis.unit_weight analysis.hinge_length
    analysis.hinge analysis.hinge_position analysis.bilinear analysis.demand analysis.push sections.hoops.steel
    soils.dynamic_factor soils.cyclic bents.foundation bents.foundation.weight bents.foundation.vertical
    bents.foundation.pile_diameter bents.foundation.pile.free_length bents.foundation.pile.spacing_outside
    bents.foundation.pile.confined_depth bents.cap bents.cap.overhang bents.girders bents.mass_height
    bents.effective_length bents.demand bents.seismic_weight bents.bearings bents.bearings.strength
    bents.bearings.guided bents.bearings.travel bents.bearings.surface bents.bearings.moves
    bents.bearings.thermal_displacement bents.bearings.permanent_displacement bents.shear_keys.strength
    bents.tie_beams.spacing_outside bents.resistance bents.resistance.column_shear bents.detailing.confined_length
    bents.detailing.spacing_outside bents.detailing.embedment bents.detailing.seat deck.depth deck.skew
    deck.continuous deck.area deck.resistance decks.depth decks.skew decks.gap decks.continuous abutments.seat
    abutments.resistance abutments.gap abutments.longitudinal abutments.transverse abutments.bearings.strength
    abutments.bearings.travel abutments.bearings.thermal_displacement
"""
OPTIONAL = _OPTIONAL.split()


def _turn_skews(data: Table) -> None:
    for table in (*decks_of(data), *data.get("abutments", ()), *data["bents"]):
        table |= {"skew": -table["skew"]} if "skew" in table else {}


def mirrored_across(data: Table, dice: Dice) -> Table | None:
    """In the bridge's centreline, about which every section that is drawn is symmetric."""
    image = copy.deepcopy(data)
    _turn_skews(image)
    caps = list(image.get("caps", {}).values())
    for table in (*image["bents"], *caps, *(cap["frame"] for cap in caps)):
        for key in ("height", "spacing", "section", "spans", "column_height"):
            table |= {key: table[key][::-1]} if isinstance(table.get(key), list) else {}
        table |= {"girders": [-x for x in reversed(table["girders"])]} if "girders" in table else {}
    return None if image == data else image


def _has_a_front(section: Table) -> bool:
    bars = section["bars"] if isinstance(section["bars"], list) else [section["bars"]]
    return section["shape"] == "T" or any(group.get("count", 0) % 2 for group in bars)


def mirrored_along(data: Table, dice: Dice) -> Table | None:
    """End for end."""
    if any(map(_has_a_front, data["sections"].values())):
        return None
    image = copy.deepcopy(data)
    _turn_skews(image)
    decks = decks_of(image)
    gaps = [deck.pop("gap", None) for deck in decks[:-1]]
    for row in (decks, *(deck["spans"] for deck in decks), image.get("abutments", []), image["bents"]):
        row.reverse()
    for deck, gap in zip(decks, reversed(gaps), strict=False):
        deck |= {"gap": gap} if gap else {}
    for bent in image["bents"]:
        bent |= {"eccentricity": -bent["eccentricity"]} if "eccentricity" in bent else {}
        if "back" in bent.get("bearings", ()):
            bent["bearings"] = {"back": bent["bearings"]["ahead"], "ahead": bent["bearings"]["back"]}
    return None if image == data else image


def shaken_harder(data: Table, dice: Dice) -> Table | None:
    if "site" not in data:
        return None
    site, factor = copy.deepcopy(data["site"]), dice.uniform(1.03, 1.5)
    if "zone_period" in site:
        if not (higher := [level for level in ACCELERATIONS if level > site["pga"]]):
            return None
        factor, site["pga"] = higher[0] / site["pga"], higher[0]
    elif "ss" in site:
        if site["site_class"] == "E":  # its Fa falls faster than Ss rises, so the spectrum need not rise
            return None
        site |= {key: factor * site[key] for key in ("pga", "ss", "s1")}
    for key in site.keys() & {"spectrum", "spectrum_e1"}:
        site[key] = [[one[0], factor * one[1]] if isinstance(one, list) else factor * one for one in site[key]]
    return data | {"site": site}


def with_fewer_hoops(data: Table, dice: Dice) -> Table | None:
    """Further apart, since a thinner hoop would move the bars too."""
    less, factor = copy.deepcopy(data), dice.uniform(1.1, 1.3)
    for section in less["sections"].values():
        section["hoops"]["spacing"] = round(factor * section["hoops"]["spacing"])
    for table in _holders(less, "bents.detailing.spacing_outside"):
        table["spacing_outside"] = round(factor * table["spacing_outside"])
    return less if data["bents"] else None


def _holders(data: Table, key: str) -> Iterator[Table]:
    """The tables that have that key."""
    *path, last = key.split(".")
    tables = [data]
    for name in path:
        inner = [table[name] for table in tables if name in table]
        inner = [list(one.values()) if name in ("sections", "soils") else one for one in inner]
        tables = [
            one for each in inner for one in (each if isinstance(each, list) else [each]) if isinstance(one, dict)
        ]
    return (table for table in tables if last in table)


def without_a_key(data: Table, dice: Dice) -> Table | None:
    less = copy.deepcopy(data)
    if not (keys := [key for key in OPTIONAL if any(_holders(data, key))]):
        return None
    for table in _holders(less, key := dice.choice(keys)):
        del table[key.rpartition(".")[2]]
    return less


def deleted_key(data: Table, less: Table) -> str:
    return next(key for key in OPTIONAL if any(_holders(data, key)) and not any(_holders(less, key)))
