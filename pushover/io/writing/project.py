"""Any project in the shape of a project file. What is written is read back, and refused if it differs."""

import math
from contextlib import suppress
from dataclasses import replace
from itertools import count
from typing import Any

from pushover.core.errors import InputError, error_context
from pushover.io.keys import spelling
from pushover.io.schema.bents import BentTable
from pushover.io.schema.caps import CapBeamTable
from pushover.io.schema.deck import AbutmentTable, DeckTable
from pushover.io.schema.project import FORMAT_VERSION, AnalysisTable, build_project
from pushover.io.schema.sections import SectionTable
from pushover.io.schema.soils import SoilTable
from pushover.io.schema.strength import StrengthTable
from pushover.io.writing.differences import alike, first_difference
from pushover.io.writing.entries import Entries, in_units, plain, stated
from pushover.io.writing.materials import concrete_entries
from pushover.io.writing.sections import section_entries
from pushover.model.bent import Bent
from pushover.model.caps.beam import DesignedCap
from pushover.model.deck import Abutment, Deck
from pushover.model.directions import DIRECTIONS
from pushover.model.foundation import Foundation
from pushover.model.history import History
from pushover.model.project import Project
from pushover.model.soil import Soil
from pushover.model.source import Source
from pushover.model.strength import StrengthCase
from sections import Section
from sections.text import Text

_NO_KEY = Text("cannot be written: a project file has no way to say it")
_REFUSED = Text("cannot be written, since in a project file it {reason}")


def _one_or_list(values: list[Any]) -> Any:
    return values[0] if len(set(values)) == 1 else values or None


def _skew(degrees: float | None) -> Entries:
    return {"skew": None if degrees is None else math.radians(degrees)}


def _soil_names(project: Project) -> dict[Soil, str]:
    names: dict[Soil, str] = {}
    for soil in dict.fromkeys(bent.foundation.soil for bent in project.bents if bent.foundation.soil):
        numbered = (f"{soil.name} {number}" if number > 1 else soil.name for number in count(1))
        names[soil] = next(name for name in numbered if name not in names.values())
    return names


def _soil(soil: Soil) -> Entries:
    return stated(soil, "name", "layers") | {"layers": [stated(layer) for layer in soil.layers]}


def _foundation(foundation: Foundation, names: dict[Section, str], soils: dict[Soil, str]) -> Entries:
    entries, pile = stated(foundation, "soil", "pile"), foundation.pile
    if pile and foundation.soil:
        entries |= {"soil": soils[foundation.soil], "pile": {"section": names[pile.section]} | stated(pile, "section")}
    return entries


def _bent(bent: Bent, names: dict[Section, str], soils: dict[Soil, str]) -> Entries:
    columns, cap = bent.members, bent.cap
    entries = {
        "name": bent.name,
        "section": _one_or_list([names[column.section] for column in columns if not bent.segments]),
        "height": _one_or_list([column.height for column in columns]),
        "spacing": bent.spacing,
        "segments": [
            {"section": names[one.section], "length": one.length, "to": one.to and names[one.to]}
            for one in bent.segments
        ]
        or None,
        "tie_beams": [stated(one, "section") | {"section": names[one.section]} for one in bent.tie_beams] or None,
        "foundation": _foundation(bent.foundation, names, soils) or None,
    } | stated(bent, "section", "height", "spacing", "cap", "segments", "tie_beams", "foundation")
    entries |= _skew(bent.skew)
    if isinstance(cap, DesignedCap):
        return entries | {"cap": cap.beam.name, "girders": bent.girders}
    if cap:
        entries["cap"] = stated(cap, "concrete") | {"concrete": cap.concrete and concrete_entries(cap.concrete)}
    return entries


def _abutment(abutment: Abutment) -> Entries:
    springs = {way: own for way in DIRECTIONS if (own := abutment.stated(way)) and not isinstance(own, str)}
    return (
        stated(abutment)
        | _skew(abutment.skew)
        | {way: f"{float(stiffness)!r} N/mm" for way, stiffness in springs.items()}
    )


def _deck(deck: Deck) -> Entries:
    first, last = map(plain, map(_abutment, deck.ends))
    return stated(deck, "concrete", "abutments", "skew") | {
        "concrete": concrete_entries(deck.concrete),
        "skew": math.radians(deck.skew) or None,
        "abutments": first or None if first == last else [first, last],
    }


def _own_ends(project: Project) -> tuple[Abutment, ...]:
    ends = project.bridge.ends if project.bridge and project.abutments is not None else ()
    return ends[:1] if ends and ends[0] == ends[1] else ends


def _strength(name: str, case: StrengthCase) -> Entries:
    length = case.effective_length
    return stated(case, "loads", "effective_length", "file", "warnings") | {
        "section": name,
        "effective_length": length and {way: getattr(length, way) for way in DIRECTIONS},
        "loads": [stated(load) for load in case.loads],
    }


def _history(history: History) -> Entries:
    """In g and seconds under either system."""
    return stated(history, "records") | ({"records": list(map(stated, history.records))} if history.records else {})


def _with_all_parts(project: Project) -> Project:
    """With a name for every section and cap that a bent uses."""
    sections, caps = dict(project.sections), dict(project.caps)
    for bent in project.bents:
        for section in bent.sections:
            if section not in sections.values():
                stem = section.name or "column"
                numbered = (f"{stem} {number}" if number > 1 else stem for number in count(1))
                sections[next(name for name in numbered if name not in sections)] = section
        if isinstance(bent.cap, DesignedCap):
            caps.setdefault(bent.cap.beam.name, bent.cap.beam)
    return replace(project, sections=sections, caps=caps)


def _from_objects(project: Project, loaded: Project | None) -> Entries:
    """A section or a table of loads that is still as `loaded` keeps the user's keys, and so the file that it names."""
    units, own = project.display, plain(loaded.source.data) if loaded and loaded.units == project.units else {}
    sections = {}
    for name, section in project.sections.items():
        with error_context(f"sections.{name}"):
            if own and loaded and alike(section, loaded.sections.get(name)):
                sections[name] = own[spelling(own, "sections")][name]
            else:
                sections[name] = in_units(SectionTable, section_entries(section), units)
    cases = project.strength.cases if project.strength else {}
    strength = [in_units(StrengthTable, _strength(name, case), units) for name, case in cases.items()]
    if own and loaded and loaded.sections.keys() == sections.keys() and alike(project.strength, loaded.strength):
        strength = own.get(spelling(own, "strength"), [])
    names = {section: name for name, section in reversed(list(project.sections.items()))}
    analysis, soils = stated(project.analysis), _soil_names(project)
    if not isinstance(length := project.analysis.hinge_length, str):
        analysis["hinge_length"] = f"{float(length)!r} mm"
    data = {
        "format": FORMAT_VERSION,
        "title": project.title,
        "code": project.code,
        "units": project.units,
        "site": project.site and stated(project.site, "warnings"),  # in g and seconds under either system
        "deck": project.deck and in_units(DeckTable, _deck(project.deck), units),
        "decks": [in_units(DeckTable, _deck(deck), units) for deck in project.decks],
        "abutments": [in_units(AbutmentTable, _abutment(end), units) for end in _own_ends(project)],
        "sections": sections,
        "soils": {name: in_units(SoilTable, _soil(soil), units) for soil, name in soils.items()},
        "caps": {name: in_units(CapBeamTable, cap.keys, units) for name, cap in project.caps.items()},
        "bents": [in_units(BentTable, _bent(bent, names, soils), units) for bent in project.bents],
        "strength": strength,
        "analysis": in_units(AnalysisTable, analysis, units),
        "history": _history(project.history),
        "office": project.office and project.office.path.as_posix(),
        "constants": project.constants,
        "elsewhere": project.elsewhere,
    }
    return {key: plain(value) for key, value in data.items() if value or (key == "site" and project.site)}


def as_written(project: Project) -> Project:
    """The same project, with a `source` that says all of it.

    Raises:
        InputError: Naming any part that a project file cannot express.
    """
    loaded = None
    if project.source.data:
        with suppress(InputError):  # a file that it names may have gone since
            loaded = build_project(project.source)
    if loaded and alike(project, loaded):
        return loaded
    whole = _with_all_parts(project)
    data = _from_objects(whole, loaded)
    try:
        again = build_project(Source(data, project.source.path))
    except InputError as error:
        raise InputError(_REFUSED.fill(reason=error.reason), error.key, error.value) from None
    if key := first_difference(whole, again):
        raise InputError(_NO_KEY, key)
    return again
