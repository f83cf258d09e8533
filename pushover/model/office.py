"""An office's corrections and confirmations of the codes' rules, and where each rule stands by them."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from codes.base.check import Check
from codes.base.checklist import PARTS, Entry, Part
from codes.base.evidence import Citation, Overrides
from codes.base.seismic import SeismicCode
from codes.base.working import Rule
from codes.catalogue import checklist
from sections.text import ENUMERATION, Text, joined, verbatim

Status = Literal["confirmed", "lapsed", "open"]

_PART_NAMES: dict[Part, Text] = {
    "clause": Text("its clause"),
    "formula": Text("its formulas"),
    "constants": Text("its constants"),
}
_LAPSED = Text(
    "{office}'s confirmation of {name} has lapsed, after a change in {parts}; compare it with the code again"
)
_OWN_SPECTRUM = Text(
    "{office}'s confirmation of spectrum does not hold here: the project replaces the code's tables with {keys}"
)
_OVERRULED = Text("the project's {name} = {own:g} overrules {office}'s correction, {value:g}")


@dataclass(frozen=True, kw_only=True)
class Confirmation:
    """That somebody found a rule, as its `fingerprint` had it, in the printed code. `clause` is where, if elsewhere."""

    by: str
    fingerprint: str
    date: str = ""
    clause: str = ""
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Office:
    """As its file said when it was read. Both mappings are by the code's name, and then by a constant's or a rule's."""

    name: str
    path: Path
    digest: str
    constants: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    confirmations: Mapping[str, Mapping[str, Confirmation]] = field(default_factory=dict)


@dataclass(frozen=True)
class Standing:
    """One rule as it is now, with any confirmation that was made of it. A site may have `own_tables` for it."""

    entry: Entry
    fingerprint: str
    confirmation: Confirmation | None
    own_tables: bool = False

    @property
    def changed(self) -> list[Part]:
        then = self.confirmation.fingerprint if self.confirmation else self.fingerprint
        each = zip(PARTS, then.split("-"), self.fingerprint.split("-"), strict=True)
        replaced = "constants" if self.confirmation and self.own_tables else None
        return [part for part, one, other in each if one != other or part == replaced]

    @property
    def changes(self) -> Text:
        return joined((_PART_NAMES[part] for part in self.changed), ENUMERATION)

    @property
    def status(self) -> Status:
        return "open" if self.confirmation is None else "lapsed" if self.changed else "confirmed"

    @property
    def clause(self) -> str:
        """The office's number stands only with its confirmation, so that it never passes for this program's."""
        ours = self.entry.citation.clause
        if not (self.status == "confirmed" and self.confirmation and (theirs := self.confirmation.clause)):
            return ours
        standard = re.match(r"AASHTO \w+ |.*\d{4},? ", ours)
        return verbatim(standard[0] + theirs if standard and not re.match(r"[A-Z]{2}", theirs) else theirs)

    def to_dict(self) -> dict[str, Any]:
        made = self.confirmation
        return {
            "name": self.entry.name,
            "clause": str(self.clause),
            "evidence": self.entry.citation.evidence.value,
            "status": self.status,
            "changed": self.changed,
            "fingerprint": self.fingerprint,
            "confirmation": made and {"by": made.by, "date": made.date, "clause": made.clause, "note": made.note},
        }


class Review:
    """A code's rules by an office's file, if there is one.

    Args:
        own: The constants that the project itself replaces.
        site_keys: Those by which it replaces the tables of the spectrum.
    """

    def __init__(
        self, code: SeismicCode, office: Office | None, own: Overrides, site_keys: Collection[str] = ()
    ) -> None:
        self.code, self.office, self.name = code, office, office.name if office else ""
        made = office.confirmations.get(code.name, {}) if office else {}
        given = office.constants.get(code.name, {}) if office else {}
        self.corrections = {name: value for name, value in given.items() if own.get(name, value) == value}
        self.overruled = {name: value for name, value in given.items() if name not in self.corrections}
        self._site_keys, own_tables = site_keys, "spectrum" if site_keys else None
        self.standings = {
            entry.name: Standing(
                entry, entry.fingerprint(code.overrides), made.get(entry.name), entry.name == own_tables
            )
            for entry in checklist(type(code))
        }
        self._confirmed = {name: one for name, one in self.standings.items() if one.status == "confirmed"}

    @property
    def warnings(self) -> list[Text]:
        if self.office and self.code.name not in self.office.constants:
            words = Text("{file} says nothing of {code}")
            return [words.fill(file=self.office.path.name, code=self.code.name)]
        lapsed = [one for one in self.standings.values() if one.status == "lapsed"]
        found = [
            _OWN_SPECTRUM.fill(office=self.name, keys=", ".join(self._site_keys))
            if one.own_tables
            else _LAPSED.fill(office=self.name, name=one.entry.name, parts=one.changes)
            for one in lapsed
        ]
        return found + [
            _OVERRULED.fill(name=name, own=self.code.overrides[name], office=self.name, value=value)
            for name, value in self.overruled.items()
        ]

    def rule(self, rule: Rule) -> Rule:
        """Marked with the office's name, on its corrections, and as a whole if it is confirmed."""
        terms = (t._replace(corrected_by=self.name) if t.constant in self.corrections else t for t in rule.terms)
        marked, standing = replace(rule, terms=tuple(terms)), self._confirmed.get(rule.basis)
        if standing and standing.entry.covers(rule):
            return replace(marked, clause=standing.clause, confirmed_by=self.name)
        return marked

    def _citation(self, citation: Citation) -> Citation:
        standing = self._confirmed.get(citation.name)
        return replace(citation, clause=standing.clause, confirmed_by=self.name) if standing else citation

    def check(self, check: Check) -> Check:
        rules, premises = (tuple(map(self.rule, each)) for each in (check.rules, check.premises))
        return replace(check, citation=self._citation(check.citation), rules=rules, premises=premises)

    def office_dict(self) -> dict[str, Any] | None:
        if self.office is None:
            return None
        return {
            "name": self.name,
            "file": self.office.path.name,
            "sha256": self.office.digest,
            "corrections": self.corrections,
            "rules": [one.to_dict() for one in self.standings.values() if one.confirmation],
        }

    def _entry_dict(self, standing: Standing) -> dict[str, Any]:
        entry, note = standing.entry, standing.entry.note
        return standing.to_dict() | {
            "title": str(note.title),
            "statement": note.statement and str(note.statement),
            "formulas": [
                {"rule": form.name, "symbol": term.symbol, "formula": term.formula, "unit": term.unit}
                for form in entry.forms
                for term in form.terms
                if term.formula
            ],
            "constants": [
                {
                    "name": one.name,
                    "meaning": str(one.meaning),
                    "value": one.value(self.code.overrides),
                    "default": one.default,
                    "unit": one.unit,
                }
                for one in entry.constants
            ],
            "tables": [{"title": str(title), "header": header, "rows": rows} for title, header, rows in note.tables],
        }

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `pushover rules` prints."""
        return {
            "code": self.code.name,
            "office": self.office_dict(),
            "warnings": [str(warning) for warning in self.warnings],
            "rules": [self._entry_dict(one) for one in self.standings.values()],
        }
