"""The units of a spectrum's columns: by the header, the key `units` or a note, which may not disagree."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pushover.core.errors import InputError
from pushover.io.spectra.headings import ABSCISSAE, ROLE_NAMES, Heading, Role, Unit, unit_named
from pushover.io.spectra.qualifiers import scale_factor
from pushover.io.text.quantities import plain_text
from sections.text import Text

_USUAL = {"period": "s", "frequency": "Hz", "acceleration": "g"}
_OTHER_THAN_G = re.compile(r"(?i)(?<=unit&type)\W+(?!grav)\w+")
_UNIT_WORD = re.compile(r"(?:%|[×x]?10\^\S+ ?)?[A-Za-z][A-Za-z\d_/^·*?-]*|[毫厘]?米[/每](?:秒\^?2|(?:二次方|平方)秒)")
_WITH_FACTOR = re.compile(r"(\d{0,6}\.?\d{1,9}) ?[*×]? ?([a-df-wA-DF-W%].*)")
_UNAPPLIED = Text(
    'says "{line}", and THAT FACTOR WAS NOT APPLIED; give units = "{factor:g} {unit}" to apply it, or '
    'units = "1 {unit}" if the numbers include it'
)


def _units_in(text: str) -> Iterator[Unit]:
    for word in _UNIT_WORD.findall(plain_text(text)[:500]):
        if unit := unit_named(word.rstrip("-*")) or unit_named(word.rstrip("-*?")):
            yield unit


def _by_titles(role: Role, usual: Unit, titles: Sequence[str]) -> Unit:
    for title in titles:
        others = [unit for unit in _units_in(title) if unit.role == role and not unit.agrees(usual)]
        stated = re.match(r"(?i)\W*(units?|单位)\s*[:=]", plain_text(title))
        if stated and len(others) == 1:
            return others[0]
        lengths = stated and any(unit.role == "motion" for unit in _units_in(title))
        if others or (role == "acceleration" and (lengths or _OTHER_THAN_G.search(title))):
            raise InputError(
                Text(
                    'would have its {role} read in {usual}, but a line says "{title}"; give the unit, as in '
                    'units = "{unit}"'
                ).fill(
                    role=ROLE_NAMES[role],
                    usual=usual.text,
                    title=title[:100],
                    unit=others[0].text if others else "m/s2",
                )
            )
    return usual


@dataclass(frozen=True)
class GivenUnits:
    """The key `units`. `factor` multiplies the accelerations, and is written before their unit: "1.3 g"."""

    by_role: Mapping[Role, Unit]
    factor: float | None

    def unit(self, role: Role, heading: Heading, titles: Sequence[str]) -> Unit:
        own, given = heading.unit, self.by_role.get(role)
        excused = heading.named == "motion" and role == "acceleration" and not heading.is_motion
        for other in (own and own.role, None if excused else heading.named):
            if other and other != role:
                raise InputError(
                    Text('has "{heading}" for its {role}, but that heading speaks of {what}').fill(
                        heading=heading.text, role=ROLE_NAMES[role], what=ROLE_NAMES[other]
                    )
                )
        if own and given and not own.agrees(given):
            raise InputError(
                Text('has the heading "{heading}", but units says {unit}; correct one of them').fill(
                    heading=heading.text, unit=given.text
                )
            )
        if heading.unknown and (own or not given):
            scaled = role == "acceleration" and re.fullmatch(r"[\d.]+ ?g", heading.unknown)
            hint = Text(", or give the unit, as in units = '{unit}'")
            raise InputError(
                Text(
                    'has the heading "{heading}", in which "{word}" is not read as a unit of {role}; correct it{hint}'
                ).fill(
                    heading=heading.text,
                    word=heading.unknown,
                    role=ROLE_NAMES[role],
                    hint="" if own else hint.fill(unit=heading.unknown if scaled else _USUAL[role]),
                )
            )
        usual = unit_named("rad/s" if heading.circular else _USUAL[role])
        assert usual is not None
        return own or given or _by_titles(role, usual, titles)

    def unapplied(self, unit: Unit, lines: Sequence[str]) -> Text | None:
        """Where the file speaks of a factor, and the key does not say whether to apply it."""
        for line in lines if self.factor is None else ():
            if (factor := scale_factor(line)) is not None:
                return _UNAPPLIED.fill(line=line[:100], factor=factor, unit=unit.text)
        return None


def read_units(given: str | None) -> GivenUnits:
    units: dict[Role, Unit] = {}
    factor = None
    for word in re.split(r"\s*[,;、]\s*", plain_text(given)) if given else ():
        scaled = _WITH_FACTOR.fullmatch(word)
        unit = unit_named((scaled[2] if scaled else word)[:40])
        if unit and scaled:
            factor = float(scaled[1])
            unit = unit if unit.role == "acceleration" and factor else None
        if not unit or unit.role in ("motion", *units) or {unit.role, *units} >= set(ABSCISSAE):
            reason = Text('must be s, Hz or rad/s, and a unit of acceleration, as in "Hz,m/s2"; or one of the two')
            raise InputError(reason, "units", given or "")
        units[unit.role] = unit
    return GivenUnits(units, factor)
