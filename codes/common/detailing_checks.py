"""Hoops and bars against a code's limits. For a least value, the demand is the limit and the capacity is provided."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from codes.base.check import Check, worst
from codes.base.facts import BentFacts, ColumnFacts, DirectionFacts
from codes.base.seismic import SeismicCode
from codes.base.units import Kind
from codes.base.working import Rule
from codes.common.detailing import STEEL_MAX, spacing_outside
from codes.common.hoops import NO_FORMULA, shape_note
from sections.copies import replace
from sections.text import Text

_TITLES: dict[str, tuple[Text, Kind]] = {
    "steel_ratio_min": (Text("Least longitudinal steel"), "number"),
    "steel_ratio_max": (Text("Greatest longitudinal steel"), "number"),
    "hoop_ratio": (Text("Hoop ratio"), "number"),
    "hoop_spacing": (Text("Hoop spacing"), "length"),
    "hoop_diameter": (Text("Hoop diameter"), "length"),
    "hoop_legs": (Text("Distance between legs"), "length"),
    "confined_length": (Text("Confined length"), "length"),
    "hoops_outside": (Text("Hoop spacing elsewhere"), "length"),
    "anchorage": (Text("Anchorage of the bars"), "length"),
    "bar_bond": (Text("Bar diameter for bond"), "length"),
}


@dataclass(frozen=True)
class ColumnDetailing:
    """One column, for sway in one direction."""

    code: SeismicCode
    bent: BentFacts
    along: DirectionFacts
    column: ColumnFacts

    @property
    def steel_ratio(self) -> float:
        section = self.column.section
        return sum(group.total_area for group in section.bars if not group.prestrain) / section.outline.area

    @property
    def smallest_bar(self) -> float:
        return min(group.diameter for group, _ in self.column.section.bundles)

    @property
    def _hoop_key(self) -> str:
        return f"sections.{self.column.section.name}.hoops"

    def _blank(self, name: str, rule: Rule | None = None) -> Check:
        title, kind = _TITLES[name]
        citation = rule.citation if rule else self.code.citations[name]
        rules = (rule,) if rule else ()
        note = shape_note(self.column.section) if name in ("hoop_ratio", "hoop_legs") else None
        member = self.column.name
        return Check(name=name, title=title, citation=citation, kind=kind, member=member, rules=rules, note=note)

    def at_least(self, name: str, rule: Rule, provided: float | None, key: str = "") -> Check:
        return replace(self._blank(name, rule), demand=rule.value, capacity=provided, missing=None if provided else key)

    def at_most(self, name: str, rule: Rule, provided: float | None, key: str = "") -> Check:
        return replace(self._blank(name, rule), demand=provided, capacity=rule.value, missing=None if provided else key)

    def greatest_steel(self, clause: str) -> Check:
        return self.at_most("steel_ratio_max", self.code.limit(clause, "rho_max", STEEL_MAX), self.steel_ratio)

    def hoop_spacing(self, greatest: Rule) -> Check:
        hoops = self.column.section.hoops
        return self.at_most("hoop_spacing", greatest, hoops.spacing if hoops else None, self._hoop_key)

    def hoop_diameter(self, least: Rule) -> Check:
        hoops = self.column.section.hoops
        return self.at_least("hoop_diameter", least, hoops.diameter if hoops else None, self._hoop_key)

    def no_hoop_ratio(self) -> Check:
        blank = self._blank("hoop_ratio")
        return replace(blank, note=NO_FORMULA) if self.column.section.hoops else replace(blank, missing=self._hoop_key)

    def hoops_between_zones(self) -> Iterator[Check]:
        """Of a segment that is no hinge zone, against the closest-spaced of the bent's zones."""
        zones = [one.section.hoops.spacing for one in self.along.lengths if one.hinge_zone and one.section.hoops]
        if zones:
            hoops, rule = self.column.section.hoops, spacing_outside(self.code, spacing=min(zones))
            provided = max(hoops.spacing, self.bent.spacing_outside or 0.0) if hoops else None
            yield self.at_most("hoops_outside", rule, provided, self._hoop_key)

    def confined_zone(self, least: Rule, whole_height: bool) -> Iterator[Check]:
        """The confined length, and the hoops beyond it if the zones leave any of the column."""
        room, hoops, provided = self.column.height / self.along.hinges, self.column.section.hoops, self.bent
        needed = room if whole_height else min(least.value, room)
        check = self.at_least("confined_length", least, provided.confined_length, "detailing.confined_length")
        yield replace(check, demand=needed)
        if hoops and max(needed, provided.confined_length or 0.0) < room:
            rule = spacing_outside(self.code, spacing=hoops.spacing)
            yield self.at_most("hoops_outside", rule, provided.spacing_outside, "detailing.spacing_outside")


def each_column(code: SeismicCode, bent: BentFacts) -> list[ColumnDetailing]:
    return [ColumnDetailing(code, bent, along, column) for along in bent.directions for column in along.lengths]


def governing_detailing(checks: Iterable[Check], lacking: str | None) -> list[Check]:
    """Each rule once, at its worst column and direction. Without the `lacking` key, none is known to apply."""
    found = list(checks)
    kept = [worst(alike) for name in _TITLES if (alike := [check for check in found if check.name == name])]
    if lacking:
        return [replace(c, demand=None, capacity=None, member=None, rules=(), note=None, missing=lacking) for c in kept]
    return kept
